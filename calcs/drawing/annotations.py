"""Arrows, leaders, dimensions and weld symbols. Each gives its `parts`: the plain shapes that show it, in points on the paper."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcs.drawing.layers import Layer
from calcs.drawing.shapes import Arc, Polyline, Steel, Viewport
from calcs.drawing.space import sliver
from calcs.drawing.text import Text, text_width
from calcs.geometry.polygons import Point, Polygon, rectangle

Shape = Steel | Arc | Text


@dataclass(frozen=True)
class Arrow:
    """Lines through `points`, with a head at the last. A leader is an arrow with its `text`."""

    layer: Layer
    points: Sequence[Point]
    text: Text | None = None

    def moved(self, dx: float, dy: float) -> Arrow:
        """With its head where it was. Text that would then lie over the line goes to the other side of its start."""
        *points, tip = self.points
        points, text = [(x + dx, y + dy) for x, y in points], self.text and self.text.moved(dx, dy)
        if text and text.anchor != "middle" and (text.anchor == "start") == (tip[0] > text.at[0]):
            knee = 2 * points[-1][0]
            points = [(knee - x, y) for x, y in points]
            text = replace(
                text, at=(knee - text.at[0], text.at[1]), anchor="end" if text.anchor == "start" else "start"
            )
        return Arrow(self.layer, [*points, tip], text)

    def parts(self) -> Iterator[Shape]:
        for ends in itertools.pairwise(self.points):
            yield Polyline(self.layer, ends)
        (tail_x, tail_y), (x, y) = self.points[-2:]
        length = math.hypot(x - tail_x, y - tail_y) or 1
        dx, dy = 4.5 * (x - tail_x) / length, 4.5 * (y - tail_y) / length
        head = (x, y), (x - dx - dy / 3, y - dy + dx / 3), (x - dx + dy / 3, y - dy - dx / 3)
        yield Polyline("arrowhead", head, closed=True)
        if self.text:
            yield self.text


@dataclass(frozen=True)
class Dimension:
    """A string of dimensions between `marks`, taken from the steel's `edge`. Both are in the inches of `viewport`.

    Its line lies `away` points below the edge, or to its right; the other way, if that is negative. The extension lines
    begin `gap` points from the edge. `figures` has one text for each space between two marks.
    """

    viewport: Viewport
    is_horizontal: bool
    marks: Sequence[float]
    edge: float
    away: float
    figures: Sequence[Text]
    gap: float = 2
    layer: Layer = "dimension"

    def parts(self) -> Iterator[Shape]:
        def point(along: float, across: float) -> Point:
            return (along, across) if self.is_horizontal else (across, along)

        places = [point(*self.viewport.at(*point(mark, self.edge))) for mark in self.marks]
        ends, edge = sorted(along for along, _ in places), places[0][1]
        level, sign = edge + self.away, math.copysign(1, self.away)
        yield Polyline(self.layer, [point(ends[0] - 2, level), point(ends[-1] + 2, level)])
        for end in ends:
            yield Polyline(self.layer, [point(end, edge + self.gap * sign), point(end, level + 2 * sign)])
            x, y = point(end, level)
            yield Polyline("symbol", [(x - 1.8, y + 1.8), (x + 1.8, y - 1.8)])
        yield from self.figures


@dataclass(frozen=True)
class AlignedDimension:
    """The distance between two `ends`, which are in the inches of `viewport`, along the line that joins them.

    Its line lies `away` points to the left of the way from the first to the second; to the right, if that is negative.
    """

    viewport: Viewport
    ends: tuple[Point, Point]
    away: float
    figures: Sequence[Text]
    gap: float = 1.5
    layer: Layer = "dimension"

    def _beside(self, end: int, out: float, along: float = 0) -> Point:
        a, b = (self.viewport.at(*point) for point in self.ends)
        dx, dy = ((b[i] - a[i]) / math.dist(a, b) for i in (0, 1))
        (x, y), out = (a, b)[end], math.copysign(out, self.away)
        return x + out * dy + along * dx, y - out * dx + along * dy

    @property
    def line(self) -> tuple[Point, Point]:
        return self._beside(0, self.away), self._beside(1, self.away)

    def parts(self) -> Iterator[Shape]:
        away = abs(self.away)
        yield Polyline(self.layer, self.line)
        for end in (0, 1):
            yield Polyline(self.layer, [self._beside(end, self.gap), self._beside(end, away + 2)])
            yield Polyline("symbol", [self._beside(end, away + tick, tick) for tick in (-1.5, 1.5)])
        yield from self.figures


@dataclass(frozen=True)
class WeldSymbol:
    """What a weld symbol says, to AWS A2.4: the size to the left of the mark, the length to its right, and remarks in the tail."""

    type: str
    size: str = ""
    length: str = ""
    tail: str = ""
    both_sides: bool = False
    beveled: Point = (1, 0)  # the way from the joint to the part that is beveled


@dataclass(frozen=True)
class WeldCallout:
    """A weld symbol that points at `tip`. Its reference line runs from `start` to the right; or to the left, if `sign` is -1."""

    symbol: WeldSymbol
    tip: Point
    start: Point
    sign: int = 1
    layer: Layer = "symbol"

    @property
    def _reference_length(self) -> float:
        return text_width(self.symbol.size) + text_width(self.symbol.length) + 19

    def moved(self, dx: float, dy: float) -> WeldCallout:
        """With its arrow's head where it was, and its reference line running away from that."""
        start = self.start[0] + dx, self.start[1] + dy
        return replace(self, start=start, sign=1 if start[0] >= self.tip[0] else -1)

    def body(self) -> Polygon:
        """The box around its reference line and its marks."""
        x, y = self.start
        left, right = sorted((x, x + self.sign * (self._reference_length + 4 * bool(self.symbol.tail))))
        return rectangle(left, y - (7 if self.symbol.both_sides else 4 * bool(self.symbol.tail)), right, y + 7)

    def outline(self) -> Polygon:
        """The space that it takes, without its leader."""
        (x, y), symbol = self.start, self.symbol
        reach = self._reference_length + (6 + text_width(symbol.tail) if symbol.tail else 0)
        left, right = sorted((x, x + self.sign * reach))
        return rectangle(left, y - (9 if symbol.both_sides else 4), right, y + 9)

    def parts(self) -> Iterator[Shape]:
        (x, y), symbol, sign = self.start, self.symbol, self.sign
        stop = x + sign * self._reference_length
        mark = min(x, stop) + text_width(symbol.size) + 6
        yield from self.leader().parts()
        yield Polyline(self.layer, [self.start, (stop, y)])
        for side in (1, -1) if symbol.both_sides else (1,):
            for stroke in self._mark():
                yield Polyline(self.layer, [(mark + u, y + side * v) for u, v in stroke])
            yield Text((mark - 2, y + 5 * side), [symbol.size], "end")
            yield Text((mark + 9, y + 5 * side), [symbol.length])
        if symbol.tail:
            yield Polyline(self.layer, [(stop + 4 * sign, y - 4), (stop, y), (stop + 4 * sign, y + 4)])
            yield Text((stop + 6 * sign, y), [symbol.tail], "start" if sign > 0 else "end")

    def _mark(self) -> list[list[Point]]:
        if self.symbol.type == "fillet":
            return [[(0, 0), (0, 7), (7, 0)]]
        if self.symbol.type == "flare bevel":
            return [[(0, 0), (0, 7)], [(2 + 5 * (1 - math.cos(a / 4)), 7 * math.sin(a / 4)) for a in range(7)]]
        return [[(0, 7), (0, 0), (6, 7)]]

    def leader(self) -> Arrow:
        """The leader of a bevel is broken, and its last leg points at the part to be beveled."""
        start, tip = self.start, self.tip
        if self.symbol.type not in ("CJP", "PJP"):
            return Arrow("leader", [start, tip])
        dx, dy = self.symbol.beveled
        aside = math.copysign(8, (start[0] - tip[0]) * dy - (start[1] - tip[1]) * dx)
        knee = tip[0] - 10 * dx + aside * dy, tip[1] - 10 * dy - aside * dx
        return Arrow("leader", [start, knee, tip])


Annotation = Shape | Arrow | Dimension | AlignedDimension | WeldCallout


def shapes_of(annotation: Annotation) -> list[Shape]:
    return [annotation] if isinstance(annotation, Shape) else list(annotation.parts())


def letters_of(annotation: Annotation) -> list[Polygon]:
    """A box around each line of its text."""
    return [box for shape in shapes_of(annotation) if isinstance(shape, Text) for box in shape.outlines()]


def strokes_of(annotation: Annotation, layer: Layer | None = None) -> list[Polygon]:
    """Each of its straight lines as an outline, or each of those on one `layer`."""
    lines = (one.points for one in shapes_of(annotation) if isinstance(one, Polyline) and layer in (None, one.layer))
    return [sliver(a, b) for points in lines for a, b in itertools.pairwise(points)]
