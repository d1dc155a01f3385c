"""The plate that holds each element: a gusset, a splice plate, or the stem of a hanger."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

from calcs.advice import Advised
from calcs.catalog.shapes import Shape, find_shape
from calcs.catalog.steels import Steel, find_steel
from calcs.errors import Fault, KeyCause, Refusal, refuse_all
from calcs.geometry.elements import Element, stray_sections
from calcs.geometry.layout import Plate
from calcs.geometry.plies import FastenerLine, Hole, Ply, Side
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.connection import Connection, Gusset, Link, PlateInput
from calcs.project.model.materials import Strengths
from calcs.project.model.views import layered
from calcs.units.format import size
from calcs.units.kinds import System, Traced, at_least


def resolve_steel(
    spec: str | Strengths, key: str, system: System, part: float | Shape, early_round: bool = False
) -> Steel:
    """The steel of the input's section `key`. Its strength may depend on `part`: a shape, or a plate's thickness."""
    thickness = part.thickest if isinstance(part, Shape) else part
    rolled = isinstance(part, Shape) and part.family not in ("plate", "rod") and not part.by_dimensions
    try:
        if isinstance(spec, Strengths):
            steel = Steel("", spec.Fy, spec.Fu, spec.name, spec.Ry, spec.Rt)
        else:
            steel = find_steel(spec, system, thickness, early_round, rolled)
    except Refusal as refusal:
        raise Refusal(f"{key}.steel", refusal.cause, refusal.remedy) from None
    return replace(steel, Fy=Traced(steel.Fy, f"{key}.steel.Fy"), Fu=Traced(steel.Fu, f"{key}.steel.Fu"))


def resolve_shape(spec: str | Shape, key: str, system: System) -> Shape:
    """The shape that the input names, or gives by its dimensions, at `key`."""
    try:
        return spec if isinstance(spec, Shape) else find_shape(spec, system)
    except Refusal as refusal:
        raise Refusal(key, refusal.cause, refusal.remedy) from None


@dataclass(frozen=True)
class BarePlate:
    """A plate as the input describes it, before it has holes or welds."""

    role: Role
    key: str
    spec: PlateInput
    t: float
    steel: Steel
    system: System
    count: int | None = None  # for this element, where the input says

    @property
    def name(self) -> str:
        """What a sentence calls it."""
        return self.role.noun

    def at(self, key: str) -> str:
        """The key of the input that gives this plate's `key`. A link's sizes are in its shape."""
        if self.role is Role.LINK_END and key in ("thickness", "width", "count"):
            return "link.shape"
        return f"{self.key}.{'length' if self.role is Role.STEM_AS_GUSSET and key == 'width' else key}"

    def counted(self, element: Element, usual: int, around: bool) -> int:
        """The number of plates on an element. With `around`, there may be one on each of its faces."""
        allowed = (usual, 2 * usual) if around else (usual,)
        if self.count not in (None, *allowed):
            why = "A pair straddles one plate" if element.straddles else f"That many cannot hold the {element.name}"
            counts = " or ".join(map(str, allowed))
            remedy = f"Use a count of {counts} for it."
            if self.role is Role.LINK_END:
                remedy = "Make it one plate." if allowed == (1,) else f"Make it {counts} plates."
            raise Refusal(self.at("count"), f"{why}.", remedy)
        return self.count or usual

    def edges(self, middle: float) -> tuple[float, float]:
        """The y of its two sides, where its fasteners are centered on `middle`. Without a width they are at infinity."""
        width = self.spec.width or math.inf
        low, high = width if isinstance(width, tuple) else (width / 2, width / 2)
        return middle - low, middle + high

    def plate(self, count: int, lines: tuple[FastenerLine, ...], hole: Hole, middle: float, end: float) -> Plate:
        """The plate with these lines of fasteners."""
        edges = self.edges(middle)
        low, high = Side(lines[0].y, "open"), Side(lines[-1].y, "open")
        if self.spec.width:
            low, high = Side(edges[0], "cut"), Side(edges[1], "cut")
        ply = Ply(self.t, count, low, high, (), lines, hole)
        unbraced = self.spec.unbraced and Traced(self.spec.unbraced, self.at("unbraced"))
        K = self.spec.K and Traced(self.spec.K, self.at("K"))
        return Plate(self.role, self.key, ply, self.steel, edges, end, unbraced=unbraced, K=K)


def bare_plates(
    connection: Connection, shape: Shape, elements: tuple[Element, ...], tee: Shape | None, findings: Findings
) -> list[BarePlate | None]:
    """The plate of each element, or None where the input has none."""
    system = connection.units
    if connection.hanger and tee:
        if len(elements) > 1 or (elements[0].key == "flanges" and elements[0].sets > 1):
            raise Refusal("hanger", "A hanger's stem holds one element.", "Connect the member by one leg or its web.")
        hanger = connection.hanger
        stem = PlateInput.model_construct(width=hanger.length, end=hanger.end if connection.bolts else None)
        steel = resolve_steel(hanger.steel, "hanger", system, tee)
        return [BarePlate(Role.STEM_AS_GUSSET, "hanger", stem, tee.tw, steel, system)]
    if connection.link:
        return [_bare_link(connection, connection.link, elements)]
    role = Role.SPLICE if connection.splice else Role.GUSSET
    name = role.key
    section = connection.splice or connection.gusset
    if section is None:
        return [None] * len(elements)
    several = len(elements) > 1
    faults = stray_sections(name, section, elements)
    counts = _shared_counts(name, section, shape, elements, findings) if several else (section.count,)
    needed = ("thickness", "steel", "width") if role is Role.SPLICE else ("thickness", "steel")
    found: list[BarePlate | None] = []
    for element, count in zip(elements, counts, strict=True):
        own = getattr(section, element.key) if several else None
        key = f"{name}.{element.key}" if own else name
        spec: PlateInput = layered(own, section)
        missing = [one for one in needed if not spec.states(one)]
        faults += [Refusal(f"{key}.{one}", KeyCause.MISSING, f"Add the {name}'s {one}.") for one in missing]
        if isinstance(spec.thickness, float) and spec.steel:
            steel = resolve_steel(spec.steel, key, system, spec.thickness)
            found.append(BarePlate(role, key, spec, Traced(spec.thickness, f"{key}.thickness"), steel, system, count))
    refuse_all(faults)
    return found


def link_shape(link: Link, system: System) -> Shape:
    """The shape of a link, which must be one plate or two."""
    shape = resolve_shape(link.shape, "link.shape", system)
    if shape.family != "plate":
        raise Refusal(
            "link.shape", f"A link of {shape.name} is outside the method.", "Use plates: PL3/4x8, or 2PL3/8x8."
        )
    return shape


def _bare_link(connection: Connection, link: Link, elements: tuple[Element, ...]) -> BarePlate:
    if len(elements) > 1:
        raise Refusal("link", "A link holds one element.", "Connect the member by one leg, flange or web.")
    system = connection.units
    shape = link_shape(link, system)
    end = link.end if connection.bolts else None
    spec = PlateInput.model_construct(width=shape.b, end=end, unbraced=link.unbraced, K=link.K)
    steel = resolve_steel(link.steel, "link", system, shape)
    return BarePlate(Role.LINK_END, "link", spec, shape.t, steel, system, shape.pieces)


def _shared_counts(
    name: str, section: Gusset, shape: Shape, elements: tuple[Element, ...], findings: Findings
) -> tuple[int | None, ...]:
    """The number of plates on each element. The section's own `count` is that of the plates in all."""
    own = tuple(plate.count if (plate := getattr(section, element.key)) else None for element in elements)
    total = section.count
    if total is None:
        return own
    usual = [(1,) if shape.pieces == 2 else (element.sets, 2 * element.sets) for element in elements]
    choices = [(count,) if count else counts for count, counts in zip(own, usual, strict=True)]
    ways = list(itertools.product(*choices))
    fitting = [way for way in ways if sum(way) == total]
    if len(fitting) == 1:
        return fitting[0]
    names = " and the ".join(element.name for element in elements)
    if total < sum(ways[0]):
        findings.incomplete(
            Advised(
                f"The count of {name} plates is {total} in all, but the {names} need {sum(ways[0])} plates, and the "
                "checks count that many.",
                f"Make it {sum(ways[0])}, or connect fewer elements.",
                keyed=Message(
                    "`{}.count` is {} in all, but the {} need {} plates, and the checks count that many.",
                    name,
                    total,
                    names,
                    sum(ways[0]),
                ),
            ),
            remedy_keys=[f"{name}.count", "member.connected"],
        )
        return ways[0]
    cause = f"{total} plates in all cannot be shared in just one way between the {names}."
    raise Refusal(
        f"{name}.count",
        cause,
        Message(
            "Give each its own, as in '{}: {{count: 1}}'.",
            elements[-1].key,
            form="Give each its own, under `{}` and the others.",
        ),
    )


def bolted_plate(bare: BarePlate, element: Element, hole: Hole, gap: float | None) -> Plate:
    """The plate with the element's holes, mirrored because it is loaded from the other end.

    With a `gap`, it lies across the outstanding legs of two angles that are so far apart.
    """
    ply = element.ply
    end = bare.spec.end or ply.first
    lines = tuple(
        FastenerLine(line.y, tuple(round(ply.last + end - x, 10) for x in reversed(line.stations)))
        for line in ply.lines
    )
    usual = element.sets if gap is None else 1
    count = bare.counted(element, usual, around=gap is None and not element.straddles)
    if gap is not None:
        lines = (*(replace(line, y=-gap - line.y) for line in reversed(lines)), *lines)
    plate = replace(bare.plate(count, lines, hole, (lines[0].y + lines[-1].y) / 2, end), both_faces=count > usual)
    faults = []
    if at_least(hole.along / 2, end):
        cause = f"A hole {size(end, bare.system)} from the {bare.name}'s edge breaks out of it."
        faults.append(Refusal(bare.at("end"), cause, "Give a greater end distance."))
    if at_least(hole.across / 2, min(lines[0].y - plate.edges[0], plate.edges[1] - lines[-1].y)):
        faults.append(Refusal(bare.at("width"), "The holes leave a plate of this width.", "Widen it."))
    if not plate.width and all(len(line.stations) == 1 for line in lines):
        cause = "With one bolt in a line there is no Whitmore section."
        faults.append(Refusal(bare.at("width"), cause, "Give the gusset's width.", Fault.NO_WHITMORE_SECTION))
    refuse_all(faults)
    return plate
