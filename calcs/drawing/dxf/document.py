"""A DXF file whose model space holds scenes at full size, each under its title."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ezdxf import units
from ezdxf.document import Drawing
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.filemanagement import new

from calcs.drawing.annotations import AlignedDimension, Dimension, Shape, shapes_of
from calcs.drawing.dxf import layers
from calcs.drawing.dxf.dimensions import Figures, add_dimensions
from calcs.drawing.dxf.entities import FONT, Placement
from calcs.drawing.dxf.layers import CadLayer
from calcs.drawing.scene import Scene
from calcs.drawing.shapes import Circle, Polyline
from calcs.drawing.text import LINE, Text, text_width
from calcs.geometry.polygons import Point
from calcs.units.kinds import LENGTH, System

_TITLE = 1.4  # times the size of other text
_AROUND = 30  # points, to the right of a drawing and under it
_DIAGRAM = 5  # points to the inch, for a scene that has no scale
_INCHES = Figures("US")


@dataclass(frozen=True)
class Titled:
    """A scene under the lines of its title. In one that `is_to_cut`, the plate and its holes are a cutting outline."""

    title: Sequence[str]
    scene: Scene
    figures: Figures = _INCHES
    is_to_cut: bool = False

    @property
    def scale(self) -> float:
        """In points to the inch. The views of a scene share their annotations, so they must share one scale."""
        if not (self.scene.is_to_scale and self.scene.views):
            return _DIAGRAM
        (scale,) = {viewport.scale for viewport in self.scene.views}
        return scale

    @property
    def headroom(self) -> float:
        """The height of its title, in points."""
        return _TITLE * LINE * (len(self.title) + 1)

    @property
    def room(self) -> tuple[float, float]:
        """The width and the height that it takes, in inches."""
        left, top, right, bottom = self.scene.bounds
        width = max(right - left, _TITLE * max(map(text_width, self.title)))
        return (width + _AROUND) / self.scale, (bottom - top + self.headroom + _AROUND) / self.scale


def dxf(rows: Sequence[Sequence[Titled]], system: System) -> bytes:
    """The file, in inches or in millimeters. The drawings of a row stand side by side, and each is a group."""
    document, unit = _empty(system), LENGTH.convert(1, system)
    width = height = 0.0
    for number, (one, (x, y), (wide, tall)) in enumerate(_arranged(rows), 1):
        size, (left, top, _, _) = unit / one.scale, one.scene.bounds
        place = Placement((unit * x - size * left, -unit * y + size * (top - one.headroom)), size)
        title = Text((left, top - one.headroom + LINE), one.title)
        entities = [place.text(document.modelspace(), title, layers.TITLES, _TITLE)]
        entities += _entities(document, place, one, system)
        document.groups.new(f"DRAWING-{number}").extend(entities)
        width, height = max(width, unit * (x + wide)), max(height, unit * (y + tall))
    document.modelspace().reset_extents((0, -height, 0), (width, 0, 0))
    document.set_modelspace_vport(max(height, width / 1.5), (width / 2, -height / 2))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _empty(system: System) -> Drawing:
    document = new("R2010", units=units.MM if system == "SI" else units.IN)
    document.header["$MEASUREMENT"] = int(system == "SI")
    document.styles.add(FONT, font="arial.ttf")
    for name, dashes in layers.LINETYPES.items():
        document.linetypes.add(name, [sum(map(abs, dashes)), *dashes], description=name.capitalize())
    for layer in layers.EVERY:
        document.layers.add(layer.name, color=layer.color, linetype=layer.linetype, lineweight=layer.weight)
    return document


def _arranged(rows: Sequence[Sequence[Titled]]) -> Iterator[tuple[Titled, Point, tuple[float, float]]]:
    """Each drawing, with its top left corner and its room, in inches with y downward.

    The rows run down in columns, which together are about square.
    """
    rooms = [[one.room for one in row] for row in rows]
    heights = [max(tall for _, tall in row) for row in rooms]
    area = sum(tall * sum(wide for wide, _ in row) for tall, row in zip(heights, rooms, strict=True))
    left = right = y = 0.0
    for row, own, height in zip(rows, rooms, heights, strict=True):
        if y > 1.3 * math.sqrt(area):
            left, y = right, 0
        x = left
        for one, room in zip(row, own, strict=True):
            yield one, (x, y), room
            x += room[0]
        right, y = max(right, x), y + height


def _entities(document: Drawing, place: Placement, one: Titled, system: System) -> Iterator[DXFGraphic]:
    """A scene that is not to scale has nothing to measure, so it is all plain lines on a layer that says so."""
    scene = one.scene

    def add(shape: Shape, layer: CadLayer) -> Iterator[DXFGraphic]:
        if shape.layer != "clearing":  # it only whitens the paper
            yield from place.add(document.modelspace(), shape, layer if scene.is_to_scale else layers.NOT_TO_SCALE)

    kinds = layers.IN_A_VIEW | layers.TO_CUT if one.is_to_cut else layers.IN_A_VIEW
    for viewport, shapes in scene.views.items():
        for steel in shapes:
            true = replace(steel, smallest=0) if isinstance(steel, Circle) else steel
            is_hardware = steel.layer == "hole" and isinstance(steel, Polyline)  # a bolt or a pin, from the side
            layer = layers.HARDWARE if is_hardware else kinds.get(steel.layer, layers.THIN)
            yield from add(viewport.on_paper(true), layer)
    for annotation in scene.annotations:
        if isinstance(annotation, Dimension | AlignedDimension) and scene.is_to_scale:
            yield from add_dimensions(document, place, annotation, one.figures, system)
        else:
            for shape in shapes_of(annotation):
                yield from add(shape, layers.ON_THE_PAPER.get(shape.layer, layers.SYMBOLS))
