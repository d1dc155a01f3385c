"""Tags on a sketch that give the greatest ratio at each station of the load path. A CAD file has none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcs.drawing.annotations import WeldCallout, letters_of, strokes_of
from calcs.drawing.canvas import Canvas
from calcs.drawing.shapes import Circle, Polyline
from calcs.drawing.space import Space
from calcs.drawing.text import Text, text_width
from calcs.geometry.polygons import Point, Polygon, hull, rectangle
from calcs.results.load_path import Stage, Station

_HEIGHT, _FRAME, _AROUND, _DOT = (
    9,
    1.3,
    1.3,
    2.4,
)  # points: the tag, the frame of one that fails, its clearance, its dot


class Tag(NamedTuple):
    """`text` has its letter in the summary and its ratio, and any status but OK."""

    station: Station
    text: str
    fails: bool

    @property
    def size(self) -> tuple[float, float]:
        frame = 2 * _FRAME * self.fails
        return text_width(self.text) + 4 + frame, _HEIGHT + frame


def tag_ratios(canvases: Sequence[Canvas], tags: Sequence[Tag]) -> None:
    """Put each tag on the first drawing that shows its station. One that none shows stands in a corner of the last."""
    for canvas in canvases:
        own = [tag for tag in tags if tag.station in canvas.landmarks]
        tags = [tag for tag in tags if tag not in own]
        opened = _opened(canvas, [canvas.landmarks[tag.station] for tag in own]) if own else canvas
        for tag in own:
            _point_at(opened, tag, canvas.landmarks[tag.station])
    for tag in tags:
        left, _, _, bottom = canvases[-1].bounds
        _draw(canvases[-1], tag, canvases[-1].clear_place((left, bottom), *_room(tag)))


def _opened(canvas: Canvas, tips: Sequence[Point]) -> Canvas:
    """The same canvas, with its steel and its center lines free for tags. What is annotated on one is on the other."""
    taken = Space(box for one in canvas.annotations for box in (*letters_of(one), *strokes_of(one)))
    taken.take(one.outline() for one in canvas.annotations if isinstance(one, WeldCallout))
    for tip in tips:
        taken.take([_box(tip, _DOT, _DOT)])
    views = {view: [one for one in shapes if one.layer != "center"] for view, shapes in canvas.views.items()}
    return replace(canvas, views=views, taken=taken)


def _room(tag: Tag) -> tuple[float, float]:
    return tag.size[0] + 2 * _AROUND, tag.size[1] + 2 * _AROUND


def _box(middle: Point, width: float, height: float) -> Polygon:
    return rectangle(middle[0] - width / 2, middle[1] - height / 2, middle[0] + width / 2, middle[1] + height / 2)


def _members(canvas: Canvas) -> list[Polygon]:
    """Their outlines. A tag that lay on one would read as its ratio."""
    shapes = (view.on_paper(one) for view, own in canvas.views.items() for one in own if one.layer == "steel")
    outlines = (hull(one.points) for one in shapes if isinstance(one, Polyline) and one.closed)
    return [outline for outline in outlines if len(outline) > 2]


def _point_at(canvas: Canvas, tag: Tag, tip: Point) -> None:
    is_the_member_s = tag.station.stage in (Stage.MEMBER, Stage.END)
    middle = canvas.clear_place(tip, *_room(tag), on_steel=True, off=() if is_the_member_s else _members(canvas))
    canvas.annotate(Polyline("leader", [middle, tip]))
    canvas.annotate(Circle("arrowhead", tip, _DOT))
    _draw(canvas, tag, middle)


def _draw(canvas: Canvas, tag: Tag, middle: Point) -> None:
    """One that fails has a heavy frame, which shows in gray too."""
    (width, height), inset = tag.size, 2 * _FRAME
    canvas.annotate(Polyline("ratio over" if tag.fails else "ratio middle", _box(middle, width, height), closed=True))
    if tag.fails:
        canvas.annotate(Polyline("hole", _box(middle, width - inset, height - inset), closed=True))
    canvas.annotate(Text(middle, [tag.text], "middle"))
    canvas.taken.take([_box(middle, width, height)])
