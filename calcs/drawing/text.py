"""The lettering of a drawing. Lengths are in points."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from calcs.assets import FONTS
from calcs.drawing.layers import Layer
from calcs.geometry.polygons import Point, Polygon, rectangle

TEXT, LINE = 7.5, 8.5  # the size of the letters, and from one line of them to the next
Anchor = Literal["start", "middle", "end"]


@functools.cache
def _advances() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(FONTS[0], lazy=True) as font:
        widths, em = font["hmtx"], font["head"].unitsPerEm
        return {chr(code): widths[name][0] / em for code, name in font.getBestCmap().items()}


@functools.lru_cache(4096)
def text_width(text: str) -> float:
    return TEXT * sum(_advances().get(letter, 1) for letter in text)


def wrapped(text: str, width: float) -> list[str]:
    """The text in lines that are no wider than `width`, unless one word is."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(longer := f"{lines[-1]} {word}") <= width:
            lines[-1] = longer
        else:
            lines.append(word)
    return lines


@dataclass(frozen=True)
class Text:
    """Lines of text, downward from the first. `at` is that line's start, middle or end, halfway up its letters.

    The whole is then turned about `at` by `angle`, clockwise in degrees.
    """

    at: Point
    lines: Sequence[str]
    anchor: Anchor = "start"
    layer: Layer = "text"
    angle: float = 0

    def moved(self, dx: float, dy: float) -> Text:
        return replace(self, at=(self.at[0] + dx, self.at[1] + dy))

    def placed_lines(self) -> Iterator[tuple[float, float, str]]:
        """Each line that is not empty, after the x and y of its left end before it is turned."""
        x, y = self.at
        share = {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        for number, line in enumerate(self.lines):
            if line:
                yield x - share * text_width(line), y + number * LINE, line

    def outlines(self, half: float = TEXT / 2, beyond: float = 0) -> Iterator[Polygon]:
        """A box for each line, which reaches `half` above and below its middle, and `beyond` each of its ends."""
        (u, v), cos, sin = self.at, math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        for left, level, line in self.placed_lines():
            box = rectangle(left - beyond, level - half, left + text_width(line) + beyond, level + half)
            turned = ((u + (x - u) * cos - (y - v) * sin, v + (x - u) * sin + (y - v) * cos) for x, y in box)
            yield tuple(turned) if self.angle else box

    def extent(self) -> Iterator[Point]:
        for outline in self.outlines(TEXT * 0.6):
            xs, ys = zip(*outline, strict=True)
            yield from ((min(xs), min(ys)), (max(xs), max(ys)))
