"""The cutting outline of a plate: the plate alone with its holes. A gusset lies as it does in its elevation."""

from __future__ import annotations

from collections import Counter

from calcs.drawing.canvas import Canvas
from calcs.drawing.space import box_around
from calcs.drawing.text import LINE, Text
from calcs.drawing.untangle import untangled
from calcs.drawing.view import View
from calcs.geometry.cutting import CutHole, CutPlate
from calcs.geometry.flat_plates import FlatPlate
from calcs.geometry.layout import JointLayout, Layout
from calcs.report.drawings import words
from calcs.report.drawings.frame_view import FrameView
from calcs.units.format import dimension, shop
from calcs.units.kinds import System

_ROOM = (290, 200)  # points


def cutting_outline(layout: Layout | JointLayout, plate: CutPlate) -> Canvas:
    drawn = FrameView(layout, plate.outline, _ROOM)
    frame = drawn.frame
    holes = [CutHole(drawn.in_view(center), hole, -drawn.up * angle) for center, hole, angle in plate.holes]
    name = f"{words.plate_label(frame.plates, frame.t, drawn.system)}, {frame.steel.label}"
    return _outline(drawn.view, CutPlate([drawn.in_view(point) for point in plate.outline], holes), [name])


def flat_outline(plate: FlatPlate, system: System) -> Canvas:
    """Its holes are dimensioned too, since they stand in rows that are square to its sides."""
    left, top, right, bottom = box_around(plate.cut.outline)
    view = View.fit(Canvas(), (left, top, right, bottom), (0, *_ROOM), system)
    if centers := [hole.center for hole in plate.cut.holes]:
        view.along([left, *(x for x, _ in centers), right], bottom, 10)
        view.across([top, *(y for _, y in centers), bottom], left, -10)
    notes = [f"{words.plate_label(plate.plates, plate.t, system)}, {plate.steel.label}"]
    if plate.gap is not None:
        notes.append(f"For a gap of {shop(plate.gap, system)} between the members, which is not an input")
    return _outline(view, plate.cut, notes)


def _outline(view: View, plate: CutPlate, notes: list[str]) -> Canvas:
    """Its corners are dimensioned below it and to its left, and its whole size above it and to its right."""
    system = view.system
    view.line("plate", *plate.outline, closed=True)
    for center, hole, angle in plate.holes:
        view.holes([center], hole, angle)
    xs, ys = zip(*plate.outline, strict=True)
    view.along([min(xs), max(xs)], min(ys), -10)
    view.across([min(ys), max(ys)], max(xs), 10)
    if len({round(x, 6) for x in xs}) > 2:
        view.along(xs, max(ys), 10)
    if len({round(y, 6) for y in ys}) > 2:
        view.across(ys, min(xs), -10)
    for sizes, count in Counter(tuple(sorted({one.hole.along, one.hole.across})) for one in plate.holes).items():
        size = "×".join(dimension(one, system) for one in sizes)
        notes.append(f"({count}) {size} {'slot' if sizes[1:] else 'hole'}{'s' * (count > 1)}")
    left, _, _, bottom = view.canvas.bounds
    view.canvas.annotate(Text((left, bottom + LINE), [*notes, words.units_note(system)]))
    return untangled(view.canvas)
