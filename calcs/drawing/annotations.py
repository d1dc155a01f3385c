"""Arrows, leaders, dimensions and weld symbols. Each gives its `parts`: the plain shapes that show it, in points on the paper."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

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
        yield from self._leader().parts()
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

    def _leader(self) -> Arrow:
        """The leader of a bevel is broken, and its last leg points at the part to be beveled."""
        start, tip = self.start, self.tip
        if self.symbol.type not in ("CJP", "PJP"):
            return Arrow("leader", [start, tip])
        dx, dy = self.symbol.beveled
        aside = math.copysign(8, (start[0] - tip[0]) * dy - (start[1] - tip[1]) * dx)
        knee = tip[0] - 10 * dx + aside * dy, tip[1] - 10 * dy - aside * dx
        return Arrow("leader", [start, knee, tip])


Annotation = Shape | Arrow | Dimension | WeldCallout


def shapes_of(annotation: Annotation) -> list[Shape]:
    return list(annotation.parts()) if isinstance(annotation, Arrow | Dimension | WeldCallout) else [annotation]


def letters_of(annotation: Annotation) -> list[Polygon]:
    """A box around each line of its text."""
    return [box for shape in shapes_of(annotation) if isinstance(shape, Text) for box in shape.outlines()]


def strokes_of(annotation: Annotation) -> list[Polygon]:
    """Each of its straight lines, as an outline."""
    lines = (shape.points for shape in shapes_of(annotation) if isinstance(shape, Polyline))
    return [sliver(a, b) for points in lines for a, b in itertools.pairwise(points)]
