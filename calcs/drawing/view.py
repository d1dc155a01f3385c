"""One view of a drawing: draws steel in inches, and dimensions it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcs.drawing.annotations import Dimension
from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.shapes import Circle, Polyline, Slot, Viewport
from calcs.drawing.space import box_around
from calcs.drawing.text import TEXT, Text, text_width
from calcs.geometry.plies import Hole
from calcs.geometry.polygons import Point
from calcs.units.format import shop
from calcs.units.kinds import System

Span = tuple[float, float]


class Turn(NamedTuple):
    """The ways on the paper in which a view's x and y run. Each is to the right, to the left, up or down."""

    x: Point = (1, 0)
    y: Point = (0, 1)

    def of(self, point: Point) -> Point:
        return point[0] * self.x[0] + point[1] * self.y[0], point[0] * self.x[1] + point[1] * self.y[1]


AS_IT_IS = Turn()


@dataclass(frozen=True)
class View:
    """Draws on a canvas through one viewport. Its dimensions are given in `system`, to one of `parts` of an inch.

    With a `turn`, all that it draws is turned or mirrored, and its lettering stays upright.
    """

    canvas: Canvas
    viewport: Viewport
    system: System
    parts: int = 16
    turn: Turn = AS_IT_IS

    @classmethod
    def fit(
        cls,
        canvas: Canvas,
        world: Sequence[float],
        box: Sequence[float],
        system: System,
        flip: int = 1,
        turn: Turn = AS_IT_IS,
    ) -> View:
        """The view at which `world` fills `box`.

        `world` is (x from, y from, x to, y to) in inches. `box` is (left, width, height) in points, about the line y = 0.
        """
        world = box_around((turn.of((world[0], world[1])), turn.of((world[2], world[3]))))
        scale = min(box[1] / (world[2] - world[0]), box[2] / (world[3] - world[1]))
        x0 = box[0] - scale * (world[0] if flip > 0 else -world[2])
        return cls(canvas, Viewport(scale, x0, -scale * (world[1] + world[3]) / 2, flip), system, turn=turn)

    @property
    def scale(self) -> float:
        return self.viewport.scale

    def at(self, x: float, y: float) -> Point:
        return self.viewport.at(*self.turn.of((x, y)))

    def line(self, layer: Layer, *points: Point, closed: bool = False) -> None:
        self.canvas.draw(self.viewport, Polyline(layer, [self.turn.of(point) for point in points], closed))

    def circle(self, layer: Layer, center: Point, diameter: float, smallest: float = 0) -> None:
        self.canvas.draw(self.viewport, Circle(layer, self.turn.of(center), diameter, smallest))

    def box(self, layer: Layer, x0: float, y0: float, x1: float, y1: float) -> None:
        (x0, x1), (y0, y1) = sorted((x0, x1)), sorted((y0, y1))  # one winding, so that overlaps stay filled
        self.line(layer, (x0, y0), (x1, y0), (x1, y1), (x0, y1), closed=True)

    def shear(self, a: Point, b: Point) -> None:
        self.line("clearing", a, b)
        self.line("shear", a, b)

    def threads(self, d: float) -> None:
        for i in range(16):
            self.line("thin", (i * d / 6, 0), ((i + 0.6) * d / 6, d))

    def holes(self, points: Iterable[Point], hole: Hole, angle: float = 0) -> None:
        """The size of each `along` lies at `angle`, in degrees from x toward y."""
        dx, dy = self.turn.of((math.cos(math.radians(angle)), math.sin(math.radians(angle))))
        for point in points:
            if hole.along == hole.across:
                self.circle("hole", point, hole.along)
            else:
                slot = Slot("hole", self.turn.of(point), hole.along, hole.across, math.degrees(math.atan2(dy, dx)))
                self.canvas.draw(self.viewport, slot)

    def broken_strip(self, x0: float, y0: float, x1: float, y1: float) -> list[Point]:
        """The outline of a strip that goes on past x1, where a break line ends it."""
        middle, d = (y0 + y1) / 2, min(2.5 / self.scale, (y1 - y0) / 6)
        zigzag = [(x1, middle - 2 * d), (x1 + d, middle - d), (x1 - d, middle + d), (x1, middle + 2 * d)]
        return [(x0, y0), (x1, y0), *zigzag, (x1, y1), (x0, y1)]

    def broken(self, layer: Layer, x0: float, y0: float, x1: float, y1: float) -> None:
        self.line(layer, *self.broken_strip(x0, y0, x1, y1), closed=True)

    def _spans(self, marks: Iterable[float], room: Callable[[str], float]) -> list[tuple[float, float, str]]:
        """Consecutive dimensions. A run of equal ones that would crowd becomes `4 @ 3`."""
        ordered = sorted({round(mark, 6) for mark in marks})
        spans = []
        for step, group in itertools.groupby(itertools.pairwise(ordered), lambda pair: round(pair[1] - pair[0], 4)):
            pairs = list(group)
            label = shop(pairs[0][1] - pairs[0][0], self.system, self.parts)
            if len(pairs) > 1 and (len(pairs) > 4 or step * self.scale < room(label)):
                spans.append((pairs[0][0], pairs[-1][1], f"{len(pairs)} @ {label}"))
            else:
                spans += [(a, b, "" if label == "0" else label) for a, b in pairs]
        return spans

    def along(self, marks: Iterable[float], y: float, away: float, label: str = "") -> None:
        """A dimension string `away` points below (or, if negative, above) the edge at `y`. `label` words a single one."""
        way, side = sum(self.turn.x), sum(self.turn.y)
        string = self._level if self.turn.x[0] else self._upright
        string([way * mark for mark in marks], side * y, side * away, [label] if label else ())

    def across(self, marks: Iterable[float], x: float, away: float, label: Sequence[str] = ()) -> float:
        """A dimension string `away` points to the right (or, if negative, the left) of `x`. Returns how far it reaches."""
        way, side = sum(self.turn.y), sum(self.turn.x)
        string = self._upright if self.turn.x[0] else self._level
        return string([way * mark for mark in marks], side * x, side * away, label)

    def _level(self, marks: Iterable[float], y: float, away: float, lines: Sequence[str]) -> float:
        label = " ".join(lines)
        spans, sign = self._spans(marks, lambda text: text_width(text) + 2), 1 if away > 0 else -1
        level, figures = self.viewport.at(0, y)[1] + away, []
        row_ends = [-1e9] * 3  # a figure that would cover the one before it goes in a further row
        for i, (a, b, own) in enumerate(spans):
            x, half = self.viewport.at((a + b) / 2, y)[0], text_width(label or own) / 2 + 1.5
            # A figure at either end that is too long for its span stands out past that end.
            x += max(0, half - (b - a) * self.scale / 2) * ((i == len(spans) - 1) - (i == 0))
            row = next((i for i, end in enumerate(row_ends) if x - half >= end - 0.5), row_ends.index(min(row_ends)))
            row_ends[row] = x + half
            figures.append(Text((x, level + sign * (6.5 + row * TEXT)), [label or own], "middle"))
        ends = [spans[0][0], *(b for _, b, _ in spans)]
        self.canvas.annotate(Dimension(self.viewport, True, ends, y, away, figures))
        return abs(away) + 3 + TEXT * sum(end > -1e9 for end in row_ends)

    def _upright(self, marks: Iterable[float], x: float, away: float, label: Sequence[str]) -> float:
        spans, sign = self._spans(marks, lambda _: TEXT), 1 if away > 0 else -1
        level, figures, y = self.viewport.at(x, 0)[0] + away, [], -1e9
        for a, b, own in spans:
            y = max(self.viewport.at(x, (a + b) / 2)[1], y + TEXT)
            figures.append(Text((level + 3.5 * sign, y), label or [own], "start" if sign > 0 else "end"))
        ends = [spans[0][0], *(b for _, b, _ in spans)]
        self.canvas.annotate(Dimension(self.viewport, False, ends, x, away, figures))
        return abs(away) + 3.5 + max(text_width(line) for figure in figures for line in figure.lines)
