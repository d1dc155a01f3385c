"""The view on one connected element. The member comes in from the right; its end is at x = 0, on the plate."""

from __future__ import annotations

import math
from collections.abc import Mapping

from calcs.catalog.lengths import FIXED
from calcs.drawing.layers import Layer
from calcs.drawing.space import Box
from calcs.drawing.view import Span, View
from calcs.geometry.layout import Fastening, Layout, Plate
from calcs.geometry.plies import Ply
from calcs.geometry.polygons import Point
from calcs.geometry.welded import is_butted
from calcs.project.model.connection import Eyebar

Counted = Mapping[Ply, Span]  # the Whitmore section of each plate that has one


def cover_box(layout: Layout) -> Box | None:
    """A tube's cover plate, which is centered on the end of its slot."""
    spec, cover = layout.connection.reinforcement, layout.cover
    if not (spec and cover):
        return None
    slot, width = layout.slot_length, layout.fastenings[0].element.width
    return slot - spec.length, (width - cover.shape.b) / 2, slot + spec.length, (width + cover.shape.b) / 2


class Panel:
    """One connected element on its plate: how far each reaches, in inches, and how to draw their steel."""

    def __init__(self, layout: Layout, fastening: Fastening, counted: Counted, name: str) -> None:
        self.name = name  # of the member
        self.layout, self.fastening, self.plate = layout, fastening, fastening.plate
        ply, width, plate, connection = fastening.ply, fastening.element.width, fastening.plate, layout.connection
        butt = bool(connection.welds and is_butted(connection.welds))
        self.is_pair = layout.shape.pieces == 2 and not fastening.element.straddles  # side by side
        self.sides: Span = (-layout.gap - width if self.is_pair else 0, width)
        self.lap = (ply.last + (plate.end if plate else 0)) or (0 if butt else width / 2)
        self.end = self.lap + max(0.18 * self.lap, (0.3 if ply.last else 1) * width)
        self.cover = cover_box(layout)
        if self.cover:
            self.end = max(self.end, self.cover[2] + 0.3 * width)
        elif layout.slot:
            self.end = max(self.end, layout.slot_length + 0.15 * width)
        if drilled := fastening.erection:
            self.end = max(self.end, drilled.last + drilled.hole.along + 0.15 * width)
        if bar := connection.eyebar:
            self.sides = (width - bar.head) / 2, (width + bar.head) / 2
            self.end = max(self.end, ply.first + _neck(bar, width)[1] + width / 2)
        self.back = -max(0.1 * self.end, (0.8 if butt else 0.25) * width) if plate else 0
        self.joint = FIXED[layout.system].setback if plate and plate.name == "splice" and not butt else 0
        if self.joint:
            self.back = -self.joint - (_first_row(ply) + 1.5 * ply.hole.along if ply.points else 0.35 * self.lap)
        self.start = self.back
        outside = bool(plate and (plate.both_faces or (self.joint and not fastening.element.straddles)))
        self.in_front = bool(plate and plate.narrow) or (outside and bool(connection.bolts))  # the plate, of the member
        if layout.hanger:
            self.back, self.start = self.lap - layout.hanger.d + layout.hanger.tf, self.lap - layout.hanger.d
        self.counted = counted.get(plate.ply) if plate else None
        self.edges = self._edges(plate) if plate else self.sides
        self.top, self.bottom = min(self.edges[0], self.sides[0]), max(self.edges[1], self.sides[1])

    def _edges(self, plate: Plate) -> Span:
        """The y of a plate's edges. With no width given, it is as wide as it is counted, or a little wider than the member."""
        if plate.width:
            return plate.edges
        margin = 0.16 * self.fastening.element.width
        low, high = self.counted or (self.sides[0] - margin, self.sides[1] + margin)
        ply = plate.ply
        return low if ply.low.kind == "open" else ply.low.y, high if ply.high.kind == "open" else ply.high.y

    def draw(self, view: View) -> None:
        self._member(view, 0, self.end)
        if self.joint:
            self._member(view, -self.joint, self.back)
            shown = ((-self.joint - x, y) for x, y in self.holes if x <= _first_row(self.ply))
            view.holes(shown, self.ply.hole)
            view.line("center", *((-self.joint / 2, y) for y in (self.top - 3 / view.scale, self.bottom)))
        if self.plate:
            self._plate(view)
        view.holes(self.holes, self.ply.hole)
        for y in dict.fromkeys(y for _, y in self.holes):
            view.line("center", (0, y), (self.ply.last + self.ply.hole.along, y))
        if drilled := self.fastening.erection:
            view.holes(drilled.points, drilled.hole)
        self._welds(view)
        if cover := self.cover:
            view.box("over", *cover)
            for y in cover[1::2]:
                view.line("weld", (cover[0], y), (cover[2], y))

    @property
    def ply(self) -> Ply:
        return self.fastening.ply

    @property
    def holes(self) -> list[Point]:
        other = [(x, -self.layout.gap - y) for x, y in self.ply.points if self.is_pair]
        return [*other, *self.ply.points]

    @property
    def end_weld_at(self) -> float:
        """The x of the end weld: at the member's end, or at that of a plate that is narrower."""
        return self.lap if self.plate and self.plate.narrow else 0

    def _member(self, view: View, start: float, end: float) -> None:
        element, shape = self.fastening.element, self.layout.shape
        if bar := self.layout.connection.eyebar:
            if end > 0:
                view.line("steel", *self.eyebar_outline(bar), closed=True)
            return
        lines = [y for zone in element.taken for y in zone]
        if shape.hollow:
            lines = [shape.tdes, element.width - shape.tdes]
        elif element.key == "web":
            lines = [shape.tf, element.width - shape.tf * (element.gages_from == "center")]
        for origin, sign in ((0, 1), (-self.layout.gap, -1))[: 1 + self.is_pair]:
            view.broken("steel", start, origin, end, origin + sign * element.width)
            for y in (origin + sign * y for y in lines if 0 < y < element.width):
                seen = start  # from here on, no plate is in front of it
                if self.in_front and self.edges[0] < y < self.edges[1]:
                    seen = min(self.lap, end)
                    view.line("hidden", (start, y), (seen, y))
                view.line("hidden" if shape.hollow else "thin", (seen, y), (end, y))

    def eyebar_outline(self, bar: Eyebar) -> list[Point]:
        head, half = bar.head / 2, self.fastening.element.width / 2
        turn, neck = _neck(bar, 2 * half)
        around = [math.pi - (math.pi - turn) * i / 24 for i in range(25)]
        blend = [turn + (math.pi / 2 - turn) * i / 10 for i in range(11)]
        edge = [(head * math.cos(a), head * math.sin(a)) for a in around]
        edge += [(neck - bar.radius * math.cos(a), half + bar.radius * (1 - math.sin(a))) for a in blend]
        edge.append((self.end - head, half))
        return [(head + x, half + y) for x, y in (*edge, *((x, -y) for x, y in reversed(edge)))]

    def _plate(self, view: View) -> None:
        low, high = self.edges
        layer: Layer = "over" if self.in_front else "plate"
        if self.layout.hanger:
            view.box(layer, self.back, low, self.lap, high)
            view.box("plate", self.start, low, self.back, high)
        else:
            view.broken(layer, self.lap, low, self.back, high)
        if self.in_front:
            for x in {0, -self.joint}:
                view.line("hidden", (x, max(low, self.sides[0])), (x, min(high, self.sides[1])))
            for y in (y for y in self.sides if low < y < high):
                view.line("hidden", (0, y), (self.lap, y))
                if self.joint:
                    view.line("hidden", (-self.joint, y), (self.back, y))
            return
        view.line("hidden", (self.lap, max(low, self.sides[0])), (self.lap, min(high, self.sides[1])))
        for y in (y for y in (low, high) if self.sides[0] < y < self.sides[1]):
            view.line("hidden", (self.back if self.joint else 0, y), (self.lap, y))

    def _welds(self, view: View) -> None:
        for line in (line for line in self.ply.lines if line.weld):
            view.line("weld", (0, line.y), (line.weld, line.y))
            if self.joint:
                view.line("weld", (-self.joint, line.y), (max(self.back, -self.joint - line.weld), line.y))
        if self.fastening.end_weld:
            view.line("weld", *((self.end_weld_at, line.y) for line in self.ply.lines))


def _first_row(ply: Ply) -> float:
    """From the loaded end to where every line has had its first hole."""
    return max((line.stations[0] for line in ply.lines if line.stations), default=0)


def _neck(bar: Eyebar, body: float) -> tuple[float, float]:
    """The angle at which an eyebar's transition leaves its head, and how far from the pin it meets the body."""
    turn = math.asin((body / 2 + bar.radius) / (bar.head / 2 + bar.radius))
    return turn, (bar.head / 2 + bar.radius) * math.cos(turn)
