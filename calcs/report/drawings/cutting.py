"""The cutting outline of a gusset: the plate alone with its holes, as it lies in its elevation."""

from __future__ import annotations

from collections import Counter

from calcs.drawing.canvas import Canvas
from calcs.drawing.text import LINE, Text
from calcs.drawing.untangle import untangled
from calcs.geometry.cutting import CutPlate
from calcs.geometry.layout import JointLayout, Layout
from calcs.report.drawings import words
from calcs.report.drawings.frame_view import FrameView
from calcs.units.format import dimension

_ROOM = (290, 200)  # points


def cutting_outline(layout: Layout | JointLayout, plate: CutPlate) -> Canvas:
    """Its corners are dimensioned below it and to its left, and its whole size above it and to its right."""
    drawn = FrameView(layout, plate.outline, _ROOM)
    view, frame, system = drawn.view, drawn.frame, drawn.system
    drawn.line("plate", *plate.outline, closed=True)
    for center, hole, angle in plate.holes:
        view.holes([drawn.in_view(center)], hole, -drawn.up * angle)
    xs, ys = zip(*map(drawn.in_view, plate.outline), strict=True)
    view.along([min(xs), max(xs)], min(ys), -10)
    view.across([min(ys), max(ys)], max(xs), 10)
    if len({round(x, 6) for x in xs}) > 2:
        view.along(xs, max(ys), 10)
    if len({round(y, 6) for y in ys}) > 2:
        view.across(ys, min(xs), -10)
    notes = [f"{words.plate_label(frame.plates, frame.t, system)}, {frame.steel.label}"]
    for sizes, count in Counter(tuple(sorted({one.hole.along, one.hole.across})) for one in plate.holes).items():
        size = "×".join(dimension(one, system) for one in sizes)
        notes.append(f"({count}) {size} {'slot' if sizes[1:] else 'hole'}{'s' * (count > 1)}")
    left, _, _, bottom = drawn.canvas.bounds
    drawn.canvas.annotate(Text((left, bottom + LINE), [*notes, words.units_note(system)]))
    return untangled(drawn.canvas)
