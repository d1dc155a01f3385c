"""The callouts and the force at a member's end, and how they are stacked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from calcs.drawing.annotations import Arrow, WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.text import LINE, TEXT, Text
from calcs.geometry.polygons import Point


class Callout(NamedTuple):
    """Lines of text or a weld symbol, with the point on the canvas that it is about."""

    says: Sequence[str] | WeldSymbol
    tip: Point

    @property
    def depth(self) -> float:
        """The distance from its leader's start to that of a callout under it."""
        return 15 if isinstance(self.says, WeldSymbol) else LINE * len(self.says) + 2.5

    def draw(self, canvas: Canvas, x: float, y: float) -> None:
        if isinstance(self.says, WeldSymbol):
            canvas.annotate(WeldCallout(self.says, self.tip, (x, y)))
        else:
            canvas.annotate(Arrow("leader", [(x + 4, y), (x, y), self.tip], Text((x + 6, y), self.says)))


class Force(NamedTuple):
    """The force on a member: an arrow for each sense, and the lines of text beside them."""

    senses: Sequence[str] = ("tension",)
    lines: Sequence[str] = ("P",)
    short_lines: Sequence[str] = ()  # the same, with a line for each sense

    def on_short_lines(self) -> Force:
        return self._replace(lines=self.short_lines or self.lines)

    def draw(self, canvas: Canvas, end: Point) -> None:
        """Draw it to the right of a member's `end`."""
        near, far = (end[0] + 6, end[1]), (end[0] + 24, end[1])
        if "tension" in self.senses:
            canvas.arrow(near, far)
        if "compression" in self.senses:
            canvas.arrow(far, near)
        canvas.annotate(Text((far[0] + 3, far[1] - LINE * (len(self.lines) - 1) / 2), self.lines))


def column(
    canvas: Canvas, end: Point, force: Force | None, above: Sequence[Callout], below: Sequence[Callout]
) -> float:
    """Stack callouts to the right of a member's `end`, outward from its force. Returns the level of the highest."""
    x, half = end[0] + 12, LINE * len(force.lines) / 2 if force else 0
    if force:
        force.draw(canvas, end)
    top = end[1] - half + TEXT / 2 - 1
    for callout in above:
        top = min(top - callout.depth, callout.tip[1] - (12 if isinstance(callout.says, WeldSymbol) else 6))
        callout.draw(canvas, x, top)
    level = end[1] + half + TEXT
    for callout in below:
        level = max(level, callout.tip[1] + 4)
        callout.draw(canvas, x, level)
        level += callout.depth
    return top
