"""The hinge zone of an SCBF's gusset, shaded and dimensioned in its elevation."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcs.drawing.annotations import Arrow
from calcs.drawing.text import LINE, Text, text_width
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.hinge import Fold, HingeZone, hinge_zones
from calcs.geometry.polygons import Point, Polygon, clipped
from calcs.report.drawings.frame_view import FrameView
from calcs.units.format import shop

_ARC = 24  # straight pieces in a quarter of an ellipse
_ON_THE_PLATE = 1e-6  # in


def draw_hinge_zones(drawn: FrameView, braces: Sequence[Placed]) -> list[str]:
    """Draw the zone that each brace's check relies on, and return the note. Braces that share a zone have it drawn once."""
    zones: dict[object, tuple[HingeZone, Placed]] = {}
    for brace in braces:
        zone = hinge_zones(drawn.frame, brace)[0]
        zones.setdefault(brace.id if zone.fold is Fold.LINEAR else zone.fold, (zone, brace))
    for zone, brace in zones.values():
        if zone.clearance > 0 and len(band := _band(drawn.frame, zone, brace)) > 2:
            drawn.line("hinge", *band, closed=True)
        _dimension(drawn, zone, _across(zone, brace))
    return ["The whole gusset is a protected zone. Keep its hinge zone, which is shaded, free of all other work"]


def _band(frame: Frame, zone: HingeZone, brace: Placed) -> Sequence[Point]:
    if zone.fold is Fold.LINEAR:
        dx, dy = brace.direction
        return clipped(clipped(frame.outline, zone.end, (dx, dy)), zone.held, (-dx, -dy))
    if zone.fold is Fold.MIDSPAN:
        return clipped(frame.outline, zone.end, (0, 1))
    (x, y), (x_0, y_0), c = zone.center, zone.held, zone.clearance
    turns = (math.pi / 2 * i / _ARC for i in range(_ARC + 1))
    arc = [(x - (x - x_0 - c) * math.cos(turn), y - (y - y_0 - c) * math.sin(turn)) for turn in turns]
    return _within([(x_0, y), *arc, (x, y_0), zone.held], frame.outline)


def _within(points: list[Point], outline: Polygon) -> list[Point]:
    """What lies within a convex outline, of a shape that need not be convex."""
    for (x, y), (to_x, to_y) in zip(outline, (*outline[1:], outline[0]), strict=True):
        beyond = [(u - x) * (to_y - y) - (v - y) * (to_x - x) - _ON_THE_PLATE for u, v in points]
        kept = []
        for i, (a, b) in enumerate(zip(points, (*points[1:], *points[:1]), strict=True)):
            one, other = beyond[i], beyond[(i + 1) % len(points)]
            kept += [a] * (one <= 0)
            if one * other < 0:
                share = one / (one - other)
                kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
        points = kept
    return points


def _across(zone: HingeZone, brace: Placed) -> tuple[Point, Point]:
    """The two ends of the band's dimension."""
    c = zone.clearance
    if c <= 0:
        return zone.end, zone.end
    if zone.fold is Fold.LINEAR:
        (x, y), (dx, dy) = zone.end, brace.direction
        return zone.end, (x - c * dx, y - c * dy)
    if zone.fold is Fold.MIDSPAN:
        return zone.end, zone.held
    (x, _), (_, y) = zone.center, zone.held
    return (x, y + c), (x, y)


def _dimension(drawn: FrameView, zone: HingeZone, ends: tuple[Point, Point]) -> None:
    """An arrow each way across the band, and a leader from there to the nearest clear place for its figure."""
    canvas, (a, b) = drawn.canvas, map(drawn.at, ends)
    x, _ = middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
    canvas.line("dimension", a, b)
    for u, v in (a, b):
        canvas.line("symbol", (u - 1.8, v + 1.8), (u + 1.8, v - 1.8))
    lines = [f"{shop(zone.clearance, drawn.system)} clear, {zone.fold.value}", f"({zone.thicknesses:g}t min.)"]
    if zone.clearance <= 0:
        lines = ["no clearance for", "a hinge zone"]
    drawn.reserve(drawn.frame.outline)
    half = max(map(text_width, lines)) / 2 + 2
    u, v = canvas.clear_place(middle, 2 * half + 2, 2 * LINE + 2)
    way = math.copysign(1, u - x)
    start = u - way * half, v - LINE / 2
    label = Text((start[0] + 2 * way, start[1]), lines, "start" if way > 0 else "end")
    canvas.annotate(Arrow("leader", [start, middle], label))
