"""A member in the elevation of its frame: its steel, its label and its weld symbols."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

from calcs.drawing.annotations import Arrow, WeldCallout, WeldSymbol, letters_of
from calcs.drawing.layers import Layer
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Circle
from calcs.drawing.space import Space, box_around, sliver
from calcs.drawing.text import LINE, Anchor, Text, text_width
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.layout import Layout
from calcs.geometry.links import member_on_link
from calcs.geometry.placing import room_on_the_plate
from calcs.geometry.polygons import Point, Polygon, gap, hull, rectangle
from calcs.report.drawings import words
from calcs.report.drawings.frame_view import FrameView
from calcs.report.drawings.panel import cover_box
from calcs.report.drawings.rods import clevis_outline, clevis_sizes
from calcs.units.format import number, shop
from calcs.units.kinds import System

_STUB = 4  # points: of a center line, past the member
_WIDEST = WIDEST - 25  # points: what labels may take, with some left for those that follow


class DrawnMember:
    """One member of an elevation.

    `layout` is what lies on the plate. Where that is a link, `carried` is the member beyond it.
    `extra` is how far the frame is drawn past the plate.
    """

    def __init__(self, frame: Frame, place: Placed, layout: Layout, carried: Layout | None, extra: float) -> None:
        self.frame, self.place, self.layout, self.carried, self.extra = frame, place, layout, carried, extra
        self.far = place.on_plate(frame.outline) + 0.45 * extra  # until both of its sides are off the plate
        if layout.clevis_fit:
            eye, to_nut, nut = clevis_sizes(layout)
            self.far = eye / 2 + to_nut + nut + extra
        self.cover = None if carried else cover_box(layout)
        if self.cover:
            self.far = max(self.far, self.cover[2] + 0.25 * extra)
        self.sides, self.own_end, self.start, self.shift = place.sides, self.far, 0.0, 0.0
        if carried:
            self.start, self.own_end, self.shift = member_on_link(carried, layout)
            self.far = self.own_end + 0.6 * extra
            self.sides = self.shift, self.shift + carried.fastenings[0].element.width

    @property
    def body(self) -> Polygon:
        return hull(self.place.at(x, y) for x in (0, self.far) for y in (*self.place.sides, *self.sides))

    def draw(self, drawn: FrameView) -> None:
        place = self.place

        def strip(layer: Layer, *points: Point) -> None:
            drawn.line(layer, *(place.at(*point) for point in points), closed=True)

        (low, high), start, far = self.sides, self.start, self.far
        body = drawn.view.broken_strip(start, low, far, high)
        holes, welds = list(place.holes), [((0.0, y), (length, y)) for length, y in place.welds]
        if place.welds and self.layout.fastenings[0].end_weld:
            welds.append(((0, place.welds[0][1]), (0, place.welds[-1][1])))
        if self.carried:
            a, b = place.sides
            link = (0, a), (self.own_end, a), (self.own_end, b), (0, b)
            strip("steel", *link)
            strip("hidden", *link)
            ply = self.carried.fastenings[0].ply
            holes += [(start + x, self.shift + y) for x, y in ply.points]
            lines = ((line.weld, self.shift + line.y) for line in ply.lines if line.weld)
            welds += [((start, y), (start + length, y)) for length, y in lines]
        strip("front" if self.carried else "steel", *(self._with_clevis() or body))
        if cover := self.cover:
            strip("over", *rectangle(*cover))
            welds += [((cover[0], y), (cover[2], y)) for y in cover[1::2]]
        drawn.line("center", place.work_point, self._tip(drawn))
        for hole in holes:
            drawn.hole(place.at(*hole), place.hole)
        for ends in welds:
            drawn.line("weld", *(place.at(*end) for end in ends))
        drawn.canvas.annotate(Circle("hole", drawn.at(place.work_point), 3.5))
        drawn.reserve(self.body)

    def _tip(self, drawn: FrameView) -> Point:
        """The end of its center line."""
        return self.place.at(self.far + _STUB / drawn.view.scale, self.place.line)

    def _with_clevis(self) -> list[Point]:
        """The outline of a clevis with its rod, where the member has one."""
        if not self.layout.clevis_fit:
            return []
        (eye, reach, nut), d, (pin,) = clevis_sizes(self.layout), self.layout.shape.d, self.place.holes
        outline, far = clevis_outline(eye, reach, nut, d), self.far - pin[0]
        rod = [(reach + nut, d / 2), (far, d / 2), (far, -d / 2), (reach + nut, -d / 2)]
        half = len(outline) // 2
        return [(pin[0] + x, pin[1] + y) for x, y in (*outline[:half], *rod, *outline[half:])]

    def _lines(self, is_on_a_column: bool) -> Iterator[str]:
        place, layout, system, at_joint = self.place, self.layout, self.layout.system, self.frame.kind == "joint"
        name = f"{self.carried.shape.label(system)} on {place.label} link" if self.carried else place.label
        yield f"{place.id}: {name}" if at_joint else name
        if place.angle != 90:
            yield _slope(place.angle, system, is_on_a_column)
        if at_joint and layout.connection.bolts:
            yield words.bolts_text(layout.connection.bolts, layout.fastenings[0].bolt_count)
        if layout.slot:
            yield words.slot_text(layout)
        if at_joint and layout.cover:
            yield words.cover_text(layout)
        if at_joint and room_on_the_plate(place, self.frame) < 0:
            yield f"its {'holes' if place.holes else 'welds'} do not fit on the plate"
        if place.is_settled:
            yield f"{'link ' if self.carried else ''}end {shop(place.start, system)} from W.P."

    def label(self, drawn: FrameView) -> None:
        """Name it beside its end where that is clear, which keeps the drawing low; and else beyond it, or by a leader."""
        place, lines = self.place, list(self._lines(not drawn.view.turn.x[0]))
        tip = self._tip(drawn)
        leans = round(math.copysign(1, 90 - place.angle)) * (place.angle != 90)
        lift = 5 + drawn.view.scale * (self.sides[1] - self.sides[0]) / 2 * abs(place.direction[0]) / 2
        anchors: dict[int, Anchor] = {1: "start", 0: "middle", -1: "end"}
        beyond = drawn.text(tip, lines, 8 * leans, -lift, anchors[leans])
        left, top, right, bottom = box_around(map(drawn.at, (tip, *(place.at(self.far, y) for y in self.sides))))
        (x, y), (from_x, from_y), tall = drawn.at(tip), drawn.at(place.work_point), LINE * (len(lines) - 1)
        level, back = (top + 3, 1) if y < from_y else (bottom - 3 - tall, -1)
        edge, way = (right, 1) if x >= from_x - 1 else (left, -1)
        beside = (
            Text((edge + way * out, level + back * down), lines, anchors[way])
            for out, down in itertools.product((5, 10, 16, 22), (0, -LINE))
        )
        steel = Space(drawn.canvas.steel(is_solid=True))

        def is_clear(text: Text) -> bool:
            return all(drawn.canvas.is_clear(box) and steel.is_clear(box) for box in text.outlines(LINE / 2, 1))

        def is_free(text: Text) -> bool:
            (x0, _, x1, _), (u0, _, u1, _) = box_around(text.extent()), drawn.canvas.bounds
            return max(x1, u1) - min(x0, u0) < _WIDEST and is_clear(text)

        def with_a_leader() -> Arrow:
            width = max(map(text_width, lines))
            u, v = drawn.canvas.clear_place((x, y), width + 4, tall + LINE + 4)
            start = min(max(x, u - width / 2), u + width / 2), v + math.copysign(tall / 2 + 5, y - v)
            return Arrow("leader", [start, (x, y)], Text((u, v - tall / 2), lines, "middle"))

        near = next(filter(is_free, beside), None) or (beyond if is_clear(beyond) else None)
        drawn.canvas.annotate(near or with_a_leader())

    def weld_symbols(self, drawn: FrameView) -> None:
        """Draw one symbol for both sides where they are alike, and else one for each."""
        welds, sets = self.layout.connection.welds, self.layout.fastenings[0].weld_sets
        if not welds or not self.place.welds:
            return
        (a, low), (b, high) = self.place.welds[0], self.place.welds[-1]
        groups = [(a, 2 * sets, [(low, -1), (high, 1)])]
        if a != b:
            groups = [(a, sets, [(low, -1)]), (b, sets, [(high, 1)])]
        for length, places, sides in (group for group in groups if group[0]):
            tips = [((0.8 * length, y), side) for y, side in sides]
            self._symbol(drawn, words.weld_symbol(welds, drawn.system, length, places), tips)
        if self.layout.fastenings[0].end_weld:
            tips = [((0, 0.75 * low + 0.25 * high), -1), ((0, 0.25 * low + 0.75 * high), 1)]
            self._symbol(drawn, words.weld_symbol(welds, drawn.system, 0, sets), tips)

    def _symbol(self, drawn: FrameView, symbol: WeldSymbol, tips: list[tuple[Point, int]]) -> None:
        """Put a symbol at the nearest spot where it covers nothing, and if it can be where its leader crosses no other member."""
        place, scale, spots = self.place, drawn.view.scale, []
        others = [hull(map(drawn.at, other.body(self.far))) for other in self.frame.members if other.id != place.id]
        for (x, y), side in tips:
            tip = drawn.at(place.at(x, y))
            for along in range(-24, 150, 8):
                for out in (12, 18, 24, 32, 45, 60, 80):
                    start = drawn.at(place.at(x + along / scale, y + side * out / scale))
                    spots.append((math.hypot(1.5 * along, out), tip, start))
            way = math.copysign(1, drawn.at(place.at(x, y + side))[0] - tip[0])
            spots += [
                (0.8 * out + abs(v) + 2, tip, (tip[0] + way * out, tip[1] + v))
                for out in range(20, 150, 8)
                for v in (-8, 8, -26, 26)
            ]
        spots.sort()
        letters = Space(box for one in drawn.canvas.annotations for box in letters_of(one))

        steel = Space(drawn.canvas.steel(but_for="center"))

        def has_room(callout: WeldCallout) -> bool:
            box = callout.outline()
            is_clear = drawn.canvas.taken.is_clear(box, 1.5) and steel.is_clear(box)
            return is_clear and letters.is_clear(sliver(callout.tip, callout.start))

        def callouts() -> Iterator[WeldCallout]:
            return (WeldCallout(symbol, tip, start, 1 if start[0] > tip[0] else -1) for _, tip, start in spots)

        apart = (one for one in callouts() if all(gap(sliver(one.tip, one.start), other) > 0 for other in others))
        drawn.canvas.annotate(next(filter(has_room, itertools.chain(apart, callouts())), next(callouts())))


def _slope(angle: float, system: System, is_on_a_column: bool) -> str:
    """A slope as a detailer gives it, on a base of 12, and its angle to the support."""
    acute = min(angle, 180 - angle)
    degrees = f"{number(acute, 3)}°{' to the column' * is_on_a_column}"
    if system == "SI":
        return degrees
    rise = shop(12 * math.tan(math.radians(min(acute, 90 - acute))), "US")
    is_shallow = acute >= 45 if is_on_a_column else acute <= 45
    return f"{rise} in 12 ({degrees})" if is_shallow else f"12 in {rise} ({degrees})"
