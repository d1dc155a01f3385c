"""The result of a structure: its own checks, what it asks of its supports and its bracing, and how its parts have fared."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.model.findings import Finding, Stated
from calcs.project.model.analyzed import Analyzed
from calcs.results.checks import Check, Item, Status, worst
from calcs.results.connections import Result
from calcs.results.failures import unmet
from calcs.results.names import capitalized


class PartResult(NamedTuple):
    """What a structure keeps of the result of one of its members or joints. `governs` is the title of its governing check."""

    id: str
    status: Status
    ratio: float | None
    governs: str


def part_result(result: Result) -> PartResult:
    broken = (check for check in result.checks.values() if check.rules and check.status == "NG")
    strongest = max(result.governs.items(), key=lambda one: one[1].ratio.get(one[0], 0))[1]
    governs = strongest if strongest.status == "NG" else next(broken, strongest)
    words = unmet([governs], result.layout.system)
    title = capitalized(words[0]) if words else governs.title
    return PartResult(result.connection.id, result.status, result.ratio, title)


class Working(NamedTuple):
    """A section of a structure's sheets that is no check, such as its notional loads or the forces on its bracing."""

    title: str
    clause: str
    work: tuple[Item, ...]


class Deflection(NamedTuple):
    """The maximum movement under some loads, and where it is. `limit` is None where it is only reported, as for camber."""

    loads: str
    size: float
    place: str
    limit: float | None = None
    is_drift: bool = False  # it is horizontal


class BraceForce(NamedTuple):
    """What a brace must have to hold a point out of the plane, by Appendix 6: a strength, and a stiffness in kip/in."""

    place: str
    method: Method
    compression: float
    length: float
    strength: float
    stiffness: float


class Sums(NamedTuple):
    """The resultant of some forces. Its moment is about the first support, and is positive counterclockwise."""

    x: float
    y: float
    moment: float


class Balance(NamedTuple):
    """The loads of one case and its reactions, which add up to nothing."""

    case: str
    loads: Sums
    reactions: Sums


@dataclass(frozen=True)
class StructureResult(Stated):
    """`status` is the worst of its own checks and of its `parts`, which are by id. `weight` is that of its members, in kip."""

    analyzed: Analyzed
    status: Status
    checks: Mapping[str, Check]
    findings: tuple[Finding, ...]
    parts: Mapping[str, PartResult]
    weight: float
    working: tuple[Working, ...] = ()
    deflections: tuple[Deflection, ...] = ()
    bracing: tuple[BraceForce, ...] = ()
    balances: tuple[Balance, ...] = ()

    @property
    def id(self) -> str:
        return self.analyzed.structure.id

    @property
    def worst_part(self) -> PartResult | None:
        """The member or joint with the worst status and, among those, the maximum ratio."""
        status = worst(part.status for part in self.parts.values())
        alike = (part for part in self.parts.values() if part.status == status)
        return max(alike, key=lambda part: round(part.ratio or 0, 9), default=None)

    @property
    def ratio(self) -> float | None:
        """The maximum of its members and joints."""
        return max((part.ratio for part in self.parts.values() if part.ratio is not None), default=None)
