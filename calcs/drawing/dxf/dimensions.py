"""A string of dimensions as DIMENSION entities, each of which measures the steel."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension as DimensionEntity
from ezdxf.entities.dxfgfx import DXFGraphic

from calcs.drawing.annotations import AlignedDimension, Dimension
from calcs.drawing.dxf.entities import CAPITALS, FONT, Placement, literal
from calcs.drawing.dxf.layers import DIMENSIONS
from calcs.drawing.text import LINE, Text, text_width
from calcs.geometry.polygons import Point
from calcs.units.format import shop
from calcs.units.kinds import LENGTH, System

_LINEAR_WITH_PLACED_TEXT = 32 | 128
_MEASURED = "<>"  # stands for what the CAD program measures
# In points on the paper: ticks, and level figures that stay where they are put.
_LOOK = {"dimtxt": CAPITALS, "dimtsz": 1.8, "dimasz": 1.8, "dimexe": 2, "dimdle": 2, "dimgap": 1}
_LEVEL = {"dimtih": 1, "dimtoh": 1, "dimtmove": 2, "dimtxsty": FONT}
_FORMATS = {
    "MILLIMETERS": {"dimlunit": 2, "dimdec": 0},
    "INCHES": {"dimlunit": 5, "dimdec": 4, "dimfrac": 2},  # sixteenths, not stacked
    "FEET": {"dimlunit": 4, "dimdec": 4, "dimfrac": 2, "dimzin": 1},
}


class Figures(NamedTuple):
    """How a drawing writes a length. Its `system` may differ from the file's, and in US units it may be `in_feet`."""

    system: System
    written: Callable[[float, System], str] = shop
    in_feet: bool = False

    @property
    def style(self) -> str:
        return "MILLIMETERS" if self.system == "SI" else "FEET" if self.in_feet else "INCHES"


def add_dimensions(
    document: Drawing, place: Placement, string: Dimension | AlignedDimension, figures: Figures, system: System
) -> Iterator[DXFGraphic]:
    """One entity for each space of the string.

    A figure that is only the length is left for the CAD program to measure. One that says more, as `4 @ 3` does, is kept.
    """
    style = figures.style
    if style not in document.dimstyles:
        factor = LENGTH.convert(1, figures.system) / LENGTH.convert(1, system)
        document.dimstyles.add(style, dxfattribs={**_LOOK, **_LEVEL, **_FORMATS[style], "dimlfac": factor})
    for one, length in _spaces(string):
        (figure,) = one.figures
        is_plain = list(figure.lines) == [figures.written(length, figures.system)]
        entity = _dimension(document, place, one, style)
        entity.dxf.text = _MEASURED if is_plain else literal(figure.lines) or " "
        yield entity


def _spaces(string: Dimension | AlignedDimension) -> Iterator[tuple[Dimension | AlignedDimension, float]]:
    """Each space as a dimension of its own, with its length in inches."""
    if isinstance(string, AlignedDimension):
        yield string, math.dist(*string.ends)
        return
    for marks, figure in zip(itertools.pairwise(string.marks), string.figures, strict=True):
        yield replace(string, marks=marks, figures=[figure]), abs(marks[1] - marks[0])


def _dimension(document: Drawing, place: Placement, one: Dimension | AlignedDimension, style: str) -> DimensionEntity:
    """Its block shows it as the sheets do, until the CAD program draws it again."""
    block = document.blocks.new_anonymous_block("D")
    for shape in one.parts():
        list(place.add(block, shape, DIMENSIONS))
    look: dict[str, float] = {"dimscale": place.size, "dimexo": max(one.gap, 0)}
    if isinstance(one, AlignedDimension):
        (a, b), on_its_line = (one.viewport.at(*end) for end in one.ends), one.line[1]
        angle = math.degrees(math.atan2(a[1] - b[1], b[0] - a[0])) % 180
        look |= {"dimtih": 0, "dimtoh": 0}  # its figure runs along it
    else:
        a, b = (one.viewport.at(*((mark, one.edge) if one.is_horizontal else (one.edge, mark))) for mark in one.marks)
        on_its_line = (b[0], b[1] + one.away) if one.is_horizontal else (b[0] + one.away, b[1])
        angle = 0 if one.is_horizontal else 90
    attributes = {
        "layer": DIMENSIONS.name,
        "dimstyle": style,
        "geometry": block.name,
        "dimtype": _LINEAR_WITH_PLACED_TEXT,
        "angle": angle,
        "defpoint": place.at(on_its_line),
        "defpoint2": place.at(a),
        "defpoint3": place.at(b),
        "text_midpoint": place.at(_middle(one.figures[0])),
        "actual_measurement": place.size * math.dist(a, b),
    }
    entity = document.modelspace().new_entity("DIMENSION", attributes)
    assert isinstance(entity, DimensionEntity)
    own = entity.override()
    own.update(look)
    own.commit()
    return entity


def _middle(text: Text) -> Point:
    way = {"start": 1, "middle": 0, "end": -1}[text.anchor]
    return text.at[0] + way * max(map(text_width, text.lines)) / 2, text.at[1] + LINE * (len(text.lines) - 1) / 2
