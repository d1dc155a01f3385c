"""Every connected part is made of plies: flat strips with lines of holes or welds.

x runs along the force from the ply's loaded end, and y across it.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple


@dataclass(frozen=True)
class Hole:
    """A hole's type, and its nominal size along and across the force."""

    type: str = "standard"
    slots: str = ""
    along: float = 0
    across: float = 0

    @property
    def name(self) -> str:
        """Its type, with the direction of a slot."""
        return f"{self.type} {self.slots}".strip()


@dataclass(frozen=True)
class FastenerLine:
    """A line of fasteners along the force, at `y`: holes at the distances `stations` from the end, or a weld `weld` long."""

    y: float
    stations: tuple[float, ...] = ()
    weld: float = 0

    @property
    def reach(self) -> float:
        """From the loaded end to the innermost hole, or to the end of the weld."""
        return self.stations[-1] if self.stations else self.weld


@dataclass(frozen=True)
class Side:
    """One of a ply's two long edges, at `y`.

    It is a `rolled` toe, a `cut` edge, `joined` to another element, or `held` by a weld to the frame. A plate whose
    width is not given has `open` sides, or `bounded` ones where other steel is in its way.
    """

    y: float
    kind: Literal["rolled", "cut", "joined", "open", "bounded", "held"]

    @property
    def ends_a_block(self) -> bool:
        """Whether a block of steel can tear out up to this side."""
        return self.kind not in ("open", "held")

    @property
    def free(self) -> bool:
        """Whether it is a free edge, toward which a bolt can tear out."""
        return self.kind in ("rolled", "cut", "bounded")


@dataclass(frozen=True)
class Junction:
    """A place, at `y`, where another element meets the ply. The strip there tears only if a plane `t` thick shears too.

    With `fillets`, the steel of the junction tears with the strip.
    """

    y: float
    t: float
    fillets: bool = False


@dataclass(frozen=True)
class Ply:
    """A flat strip of steel, `t` thick, with its fasteners. `count` like plies act together, as two angles or two flanges do."""

    t: float
    count: int
    low: Side
    high: Side
    junctions: tuple[Junction, ...] = ()
    lines: tuple[FastenerLine, ...] = ()
    hole: Hole = Hole()

    @functools.cached_property
    def points(self) -> tuple[tuple[float, float], ...]:
        """The center of each hole. A welded ply has none."""
        return tuple((x, line.y) for line in self.lines for x in line.stations)

    @property
    def first(self) -> float:
        """The distance from the loaded end to the nearest hole."""
        return min(line.stations[0] for line in self.lines)

    @property
    def last(self) -> float:
        """The distance from the loaded end to the farthest hole, or to the end of the longer weld."""
        return max(line.reach for line in self.lines)

    @property
    def spread(self) -> float:
        """The distance between the outer lines."""
        return self.lines[-1].y - self.lines[0].y

    @property
    def fasteners(self) -> str:
        """What holds it, in a word."""
        return "fasteners" if self.points else "welds"

    @property
    def middle(self) -> float:
        """Halfway between the outer lines."""
        return (self.lines[0].y + self.lines[-1].y) / 2

    def strip_of(self, junction: Junction) -> int:
        """The strip that holds a junction. The lines cut the ply into strips, counted from 0 at the low side."""
        return sum(line.y < junction.y for line in self.lines)


@functools.lru_cache(maxsize=256)
def closest_holes(lines: tuple[FastenerLine, ...], hole: Hole) -> tuple[float, float] | None:
    """The minimum distance between centers and the minimum clear distance, or None for a single hole."""
    width = min(hole.along, hole.across)
    centers = clear = math.inf
    for i, line in enumerate(lines):
        for other in lines[i:]:
            dy = other.y - line.y
            if dy >= centers and dy - hole.across >= clear:
                break
            pairs: Iterable[tuple[float, float]] = itertools.product(line.stations, other.stations)
            if other is line:
                pairs = itertools.pairwise(line.stations)
            dx = min((abs(a - b) for a, b in pairs), default=math.inf)
            centers = min(centers, math.hypot(dx, dy))
            clear = min(clear, math.hypot(max(0, dx - hole.along + width), max(0, dy - hole.across + width)) - width)
    return None if centers == math.inf else (centers, clear)


def least_clear_distance(ply: Ply) -> float:
    """The minimum distance from the edge of a hole to the ply's end, to a free side or to another hole."""
    found = [ply.first - ply.hole.along / 2]
    sides = ((ply.low, ply.lines[0]), (ply.high, ply.lines[-1]))
    found += [abs(side.y - line.y) - ply.hole.across / 2 for side, line in sides if side.free]
    if closest := closest_holes(ply.lines, ply.hole):
        found.append(closest[1])
    return min(found)


class Ahead(NamedTuple):
    """What lies ahead of a hole along the force: the ply's end or another hole, and the distance to it."""

    is_end: bool
    distance: float


def room_ahead(ply: Ply) -> dict[tuple[float, float], Ahead]:
    """For each hole, what its bolt would tear out toward."""
    found = {}
    for line in ply.lines:
        band = ply.hole.across - 1e-9
        in_band = [x for other in ply.lines if abs(other.y - line.y) < band for x in other.stations]
        for x in line.stations:
            before = [other for other in in_band if other < x - 1e-9]
            found[x, line.y] = Ahead(not before, round(x - max(before, default=0), 9))
    return found
