"""A gusset in its frame, in elevation.

x runs along the welded edge from its middle, and y away from the support's face. In a corner they run from the column's face
and the beam's flange.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from calcs.catalog.shapes import Shape
from calcs.catalog.steels import Steel
from calcs.geometry.base_plate import BasePlan
from calcs.geometry.cutout import Cutout
from calcs.geometry.polygons import Point, Polygon, clipped, hull, inside, reach, rectangle
from calcs.geometry.stiffening import Doubler, Sidesway, Stiffeners, between_rows, pairs_along
from calcs.model.parts import Role
from calcs.project.model.frame import UPRIGHT, Attached, ColumnBolts, Face

_REACH = 500  # in: farther than a member reaches along a stem


@dataclass(frozen=True)
class SupportingElement:
    """The steel behind an edge. `t` is what the edge is fastened to, and `depth` runs from that face to the far one."""

    key: str  # where the input describes it
    face: Face
    shape: Shape | None
    steel: Steel
    t: float
    depth: float
    center: float  # from the face to its center line
    width: float = 0  # of an HSS's wall, or its diameter
    from_end: float | None = None
    utilization: float | None = None
    is_analyzed: bool = False  # it is a chord of a structure, so all else that acts on it is known
    is_squeezed: bool = False  # it is pushed on both flanges, and is checked for that
    stiffeners: Stiffeners | None = None
    doubler: Doubler | None = None
    sidesway: Sidesway | None = None

    @property
    def has_web_in_line(self) -> bool:
        return self.face == "flange" and self.shape is not None and self.shape.family == "I"

    @property
    def beside_the_web(self) -> float:
        """From the middle of the web to where the inside of a flange is flat: past its fillet, and any doubler's weld."""
        shape, doubler = self.shape, self.doubler
        assert shape
        return shape.tw / 2 + max(shape.k - shape.tf, doubler.t + doubler.weld if doubler else 0)


class HeldPlate(NamedTuple):
    """What a fitting holds: a gusset, or a beam's web. Its edge stands `setback` from the support."""

    name: str
    t: float
    steel: Steel
    setback: float
    plates: int = 1


@dataclass(frozen=True)
class Fitting:
    """What bolts a plate to its support. `out` is how far it stands from the support, and `width` how wide it is on it."""

    kind: Literal["angles", "end_plate", "tab", "flange"]
    label: str
    t: float
    steel: Steel
    out: float
    width: float
    bolts: ColumnBolts
    gage: float  # across the two lines; in a tab, from the support to its first line
    end: float
    hole: float
    filler: float = 0  # between a gusset and a flange
    spaces: tuple[float, ...] = ()  # between a tab's lines, where it has several
    is_alone: bool = False  # no connection on the support's other side shares its bolts or its steel

    @property
    def beyond_bolts(self) -> float:
        """The distance from a tab's last line of bolts to its free edge."""
        return round(self.out - self.gage - sum(self.spaces), 12)

    @property
    def name(self) -> str:
        """The kind of fitting, in words."""
        return self.kind.replace("_", " ")

    @property
    def span(self) -> float:
        """The distance from the first bolt of a line to the last."""
        return (self.bolts.per_line - 1) * self.bolts.pitch


@dataclass(frozen=True)
class Edge:
    """One edge of a gusset. `weld` is the fillet on each face, or 0 for a CJP weld.

    A chord may turn toward the plate by the angle `kink` on each side of its face's `apex`, as at a ridge.
    """

    role: Role  # EDGE; or in a corner, BEAM or COLUMN
    key: str
    start: float
    length: float
    weld: float
    supporting: SupportingElement
    spec: Attached  # the input, for its electrode and how it is drawn
    fitting: Fitting | None = None
    kink: float = 0
    apex: Point = (0, 0)
    far_end: float = 0  # where a horizontal gusset ends along this edge's beam
    pairs: tuple[float, ...] = ()  # from its middle: where any stiffeners stand, if not each under an equal part

    @property
    def is_upright(self) -> bool:
        return self.role in (Role.COLUMN, Role.BRACED_COLUMN, Role.BEAM_2)

    @property
    def middle(self) -> float:
        return self.start + self.length / 2

    @property
    def stiffened_at(self) -> list[float]:
        """Where along the edge each pair of stiffeners stands behind it, if there are any."""
        if not self.supporting.stiffeners:
            return []
        pairs = list(self.pairs) or pairs_along(self.length, self.supporting.depth)
        if (fitting := self.fitting) and fitting.kind != "tab":
            pairs = between_rows(pairs, fitting.bolts.per_line, fitting.bolts.pitch)
        return [self.middle + along for along in pairs]

    @property
    def first_bolt(self) -> float:
        """The distance from the end of the edge to its fitting's first bolt. The bolts are centered on the edge."""
        assert self.fitting
        return (self.length - self.fitting.span) / 2

    @property
    def footprint(self) -> Polygon:
        """What its fitting covers, with the weld along the fitting's far side."""
        assert self.fitting
        ends, out = (self.start, self.start + self.length), self.fitting.out + self.weld
        return hull(self.at(along, off) for along in ends for off in (0, out))

    def at(self, along: float, off: float = 0) -> Point:
        return (off, along) if self.is_upright else (along, off)

    def distance(self, point: Point) -> float:
        """From the face."""
        return point[0 if self.is_upright else 1]

    def on_face(self, x: float, off: float = 0) -> Point:
        """The point at `x` that stands `off` from the face of a level edge, which follows any kink."""
        kink = math.radians(self.kink)
        return x, self.apex[1] + abs(x - self.apex[0]) * math.tan(kink) + off / math.cos(kink)

    def above(self, point: Point) -> float:
        """From the face of a level edge, which follows any kink."""
        return (point[1] - self.on_face(point[0])[1]) * math.cos(math.radians(self.kink))

    def into_face(self, side: int) -> Point:
        """The way into the face of a level edge, on its left (`side` -1) or its right (1)."""
        return side * math.sin(math.radians(self.kink)), -math.cos(math.radians(self.kink))

    def cut_to_kink(self, outline: Polygon) -> Polygon:
        """A rectangle that stands on y = 0, as it is cut to stand on the face."""
        if not self.kink:
            return outline
        (left, _), _, (right, top), _ = outline
        outline = rectangle(left, self.apex[1] - 1, right, top)
        return clipped(clipped(outline, self.apex, self.into_face(-1)), self.apex, self.into_face(1))


@dataclass(frozen=True)
class Placed:
    """A member on the plate. s runs along its line from its work point, and y is that of its ply."""

    id: str
    label: str
    angle: float
    work_point: Point
    start: float
    is_settled: bool  # whether `start` is relied on, and not only drawn
    line: float  # the y of its line
    facing: int  # 1 where y grows to the left of the line, seen from the work point
    sides: tuple[float, float]  # its own, as y
    shoulders: tuple[float, float]  # the plate's beside it, as y
    lap: float
    holes: tuple[Point, ...]  # from its end, and y
    welds: tuple[Point, ...]  # length, and y
    hole: float
    fillet: float
    behind: tuple[Point, ...] = ()  # for a link: the corners of its member's end, from its own end, and y

    @property
    def direction(self) -> Point:
        return math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))

    @property
    def across(self) -> Point:
        """The way in which y grows."""
        return -self.facing * self.direction[1], self.facing * self.direction[0]

    def at(self, from_end: float, y: float) -> Point:
        s, u, (dx, dy), (ax, ay) = self.start + from_end, y - self.line, self.direction, self.across
        return self.work_point[0] + s * dx + u * ax, self.work_point[1] + s * dy + u * ay

    def body(self, length: float) -> Polygon:
        return hull(self.at(x, y) for x in (0, length) for y in self.sides)

    def envelope(self, length: float) -> Polygon:
        """All that must be clear of other steel: its body and, for a link, its member."""
        member = (self.at(along, y) for x, y in self.behind for along in (x, length))
        return hull([*self.body(length), *member])

    def on_plate(self, outline: Polygon) -> float:
        """From its end to where both of its sides have left the plate."""
        ends = (self.at(self.lap, y) for y in self.sides)
        return self.lap + max(
            (reach(outline, end, self.direction) for end in ends if inside(outline, end) > 0), default=0
        )

    @property
    def section(self) -> float:
        """From its end to the plate's Whitmore section."""
        return min((x for x, _ in self.holes), default=0)

    @property
    def fasteners(self) -> list[Point]:
        """Each hole, and each end of each weld."""
        return [
            *(self.at(*hole) for hole in self.holes),
            *(self.at(x, y) for length, y in self.welds for x in (0, length)),
        ]


@dataclass(frozen=True)
class Frame:
    """`plates` gussets alike, each `t` thick. `height` is a joint's, from its support's face."""

    kind: Literal["support", "corner", "base", "horizontal", "joint"]
    edges: tuple[Edge, ...]
    members: tuple[Placed, ...]
    outline: Polygon
    plates: int
    t: float
    steel: Steel
    work_point: Point
    height: float = 0
    column: SupportingElement | None = None  # in a corner, attached or not
    base: BasePlan | None = None  # under the first edge, at a base
    cutout: Cutout | None = None  # what is cut from the outline, around a column

    @property
    def is_stem(self) -> bool:
        return self.edges[0].supporting.face == "stem"

    @property
    def leaning_apart(self) -> list[tuple[int, int]]:
        """Each two members, by their places in the list, of which one leans to the left and the other to the right."""
        leaning = [(i, one.angle < 90) for i, one in enumerate(self.members) if abs(one.angle - 90) >= UPRIGHT]
        return [(i, j) for (i, one), (j, other) in itertools.combinations(leaning, 2) if one != other]

    def heel_of(self, member: Placed) -> str:
        """Where the heel of an angle or a tee is; or nothing."""
        if math.isclose(member.line, sum(member.sides) / 2):
            return ""
        if member.angle != 90:
            return f"heel {'away from' if (member.facing < 0) == (member.angle < 90) else 'toward'} the support"
        if self.edges[0].spec.drawn in ("left", "right"):  # on a column
            return f"heel {'below' if member.facing < 0 else 'above'}"
        return f"heel on the {'left' if member.facing < 0 else 'right'}"

    def within(self, point: Point) -> float:
        """From a point to the plate's nearest edge; negative off the plate."""
        return min(inside(self.outline, point), self.cutout.distance(point) if self.cutout else math.inf)

    def under(self, member: Placed) -> Frame:
        """The frame as one member has it. A stem with a kink is no convex outline, so a member that leans takes its own side's."""
        edge, tee = self.edges[0], self.edges[0].supporting.shape
        if not (edge.kink and self.is_stem and tee) or self.height or member.angle == 90:
            return self
        x, y = edge.into_face(1 if member.angle < 90 else -1)
        wedge = edge.cut_to_kink(rectangle(-_REACH, 0, _REACH, 2 * _REACH))
        return replace(self, outline=clipped(wedge, edge.on_face(edge.apex[0], tee.d - tee.tf), (-x, -y)))

    def run(self, member: Placed, y: float) -> float:
        """Along a member, from its Whitmore section back to the first edge that is held."""
        point = member.at(member.section, y)
        if (edge := self.edges[0]).kink:
            (x, y), (dx, dy) = edge.into_face(1 if member.angle < 90 else -1), member.direction
            return max(0.0, edge.above(point) / -(x * dx + y * dy))
        runs = (edge.distance(point) / max(edge.distance(member.direction), 1e-9) for edge in self.edges)
        return max(0.0, min(runs))

    def holes_across(self, x: float | None = None) -> list[float]:
        """The holes that a cut across the plate meets at `x`; or at the place where they are most."""
        holes = [(member.at(*hole)[0], member.hole) for member in self.members for hole in member.holes]
        cuts = [x] if x is not None else [at + width for at, width in holes]
        # A cut that may wander by a hole's width to each side.
        return max(
            ([width for at, width in holes if abs(at - cut) <= width + 1e-9] for cut in cuts), key=sum, default=[]
        )
