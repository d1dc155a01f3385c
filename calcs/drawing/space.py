"""The space on the paper that is taken, and the search for a clear place. Lengths are in points."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Iterator

from calcs.geometry.polygons import Point, Polygon, gap, hull

Box = tuple[float, float, float, float]  # left, top, right and bottom


def box_around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def sliver(a: Point, b: Point) -> Polygon:
    """A line, as an outline that others can be kept from."""
    length = math.dist(a, b)
    if length < 0.1:
        return hull((a[0] + dx, a[1] + dy) for dx, dy in ((0, 0), (0.1, 0), (0, 0.1)))
    dx, dy = 0.05 * (b[1] - a[1]) / length, 0.05 * (a[0] - b[0]) / length
    return (a[0] + dx, a[1] + dy), (b[0] + dx, b[1] + dy), (b[0] - dx, b[1] - dy), (a[0] - dx, a[1] - dy)


class Space:
    """Convex outlines that are taken. Each may have an owner, whose own outlines are never in its way."""

    def __init__(self, outlines: Iterable[Polygon] = ()) -> None:
        self._taken: list[tuple[Box, Polygon, object]] = []
        self.take(outlines)

    def __iter__(self) -> Iterator[Polygon]:
        return (outline for _, outline, _ in self._taken)

    def take(self, outlines: Iterable[Polygon], owner: object = None) -> None:
        self._taken += [(box_around(outline), outline, owner) for outline in outlines]

    def release(self, owner: object) -> None:
        self._taken = [one for one in self._taken if one[2] is not owner]

    def is_clear(self, outline: Polygon, by: float = 0.5, owner: object = None) -> bool:
        """Whether an outline stands more than `by` from all that is taken."""
        left, top, right, bottom = box_around(outline)
        left, top, right, bottom = left - by, top - by, right + by, bottom + by
        return all(
            gap(outline, other) > by
            for (x0, y0, x1, y1), other, whose in self._taken
            if x0 <= right and left <= x1 and y0 <= bottom and top <= y1 and (whose is None or whose is not owner)
        )


@functools.cache
def moves(reach: int) -> tuple[Point, ...]:
    """Steps in every direction, from none to `reach`, the shortest first. They grow coarser as they grow longer."""
    found, radius = [(0.0, 0.0)], 2.0
    while radius <= reach:
        count = 8 if radius < 8 else 16 if radius < 40 else 24
        turns = sorted((2 * math.pi * i / count for i in range(count)), key=lambda turn: round(abs(math.sin(turn)), 6))
        found += [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]
        radius += max(2, radius / 6)
    return tuple(found)
