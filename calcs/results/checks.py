"""One check as it was made: its working, its rules and its verdict."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Literal, NamedTuple

from calcs.catalog.combinations import Method
from calcs.equations.decorator import Step
from calcs.geometry.layout import Layout
from calcs.model.parts import Role
from calcs.results.demands import BendingDemand, Demand, Resists, Sense
from calcs.results.figures import Figure
from calcs.results.names import CheckId, Title, in_sentence
from calcs.units.kinds import FORCE, RATIO, Kind, at_most

Status = Literal["NG", "INCOMPLETE", "OK", "NO LOAD", "WARN"]
_PRECEDENCE: tuple[Status, ...] = ("NG", "INCOMPLETE", "OK", "NO LOAD")


def worst(statuses: Iterable[Status]) -> Status:
    found = set(statuses)
    return next((status for status in _PRECEDENCE if status in found), "NO LOAD")


class Measured(NamedTuple):
    value: float
    kind: Kind


Values = dict[str, Measured]


@dataclass(frozen=True)
class Note:
    """A remark in the working. Only the terminal prints its `advice`."""

    text: str
    advice: str = ""
    names_case: bool = False  # it says which loads the check's required strength is from


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Verdict:
    """The ratio of one method, and what it means."""

    method: Method
    step: Step
    status: Status


@dataclass(frozen=True)
class Tabulation:
    """The equations above it, worked for each of many. `sums` has the total of a column, or None."""

    what: str
    columns: tuple[tuple[str, Kind], ...]  # symbol and kind
    rows: tuple[tuple[float, ...], ...]
    sums: tuple[float | None, ...] = ()
    labels: tuple[str, ...] = ()  # of the rows, which are otherwise numbered
    governing: tuple[tuple[int, int], ...] = ()  # the row and the column of each value that governs


Item = Step | Note | Heading | Verdict | Tabulation | Figure


@dataclass(frozen=True)
class Alternative:
    """A path or block that does not govern."""

    label: str
    nominal: float
    values: Values
    figure: Figure


class Dimension(Enum):
    """What a rule measures, for the few that other code must tell from their check's other rules."""

    BOLT_COUNT = auto()
    SLENDERNESS = auto()
    LEG_RATIO = auto()  # of an angle's long leg to its short one
    END_DISTANCE = auto()
    PLATE_SIDE_DISTANCE = auto()  # from a bolt to the side of a gusset or a splice plate
    LENGTH = auto()  # of a connection, or of an edge's weld


@dataclass(frozen=True)
class Rule:
    """A dimension against its limit, at one place. `limit` is None where the code sets none."""

    place: str
    provided: float
    is_minimum: bool
    limit: float | None
    kind: Kind
    status: Status
    dimension: Dimension | None = None

    def of(self, dimension: Dimension | None) -> Rule:
        """The same rule, saying what it measures."""
        return replace(self, dimension=dimension)

    @property
    def use(self) -> float:
        """How much of the limit is taken: over 1, the rule is broken."""
        if self.limit is None:
            return 0
        needed, there = (self.limit, self.provided) if self.is_minimum else (self.provided, self.limit)
        return needed / max(there, 1e-9) if there >= 0 else 1 - there


@dataclass(frozen=True)
class Check:
    """A strength (it has `available`) or a dimensional rule (it has `rules`)."""

    id: CheckId
    name: Title
    clause: str
    status: Status
    work: tuple[Item, ...]
    values: Values
    nominal: float | None = None
    available: Mapping[Method, float] = field(default_factory=dict)
    ratio: Mapping[Method, float] = field(default_factory=dict)
    alternatives: tuple[Alternative, ...] = ()
    rules: tuple[Rule, ...] = ()
    resists: Resists | None = None
    required: Mapping[Method, float] = field(default_factory=dict)
    demands: Mapping[Method, Demand] = field(default_factory=dict)
    # Where it resists a force that is derived from the connection's: the connection's force that uses it up.
    limits: Mapping[tuple[Method, Sense], float] = field(default_factory=dict)
    layout: Layout | None = None  # where it is not the connection's: that of a link, or of a member of a joint
    # What `nominal`, `available` and `required` measure: FORCE, COUPLE for a moment, or RATIO for an interaction, of which
    # 1 is available. A check of bending has `bending_demands` in place of `demands`.
    kind: Kind = FORCE
    bending_demands: Mapping[Method, BendingDemand] = field(default_factory=dict)
    # Its part takes other forces, so its strength is given as the member's force at which those use it up.
    is_as_member_force: bool = False

    @property
    def key(self) -> str:
        return self.id.key

    @property
    def title(self) -> str:
        return self.titled(self.name.text)

    def titled(self, own: str) -> str:
        """At a joint, the title of a member's check starts with its id."""
        return f"{self.id.member}, {in_sentence(own)}" if self.id.member else own

    @property
    def user_supplied(self) -> bool:
        return self.id.part is Role.OFFICE

    @property
    def is_bolt_group(self) -> bool:
        return self.id.part in (Role.BOLTS, Role.LINK_BOLTS) and self.id.limit_state == "group"

    @property
    def is_interaction(self) -> bool:
        """Whether it has only a ratio, and no strength of its own."""
        return self.kind == RATIO

    def demand(self, method: Method) -> Demand | BendingDemand | None:
        """What it is compared with by one method."""
        return self.demands.get(method) or self.bending_demands.get(method)

    def strength_in(self, method: Method, sense: Sense) -> float | None:
        """The force in the member that it allows; None where that sense does not load it."""
        if self.limits or self.resists is None:
            return self.limits.get((method, sense))
        takes = self.resists.tension if sense == "tension" else self.resists.compression
        return self.available[method] if takes else None

    def is_like(self, other: Check) -> bool:
        """Whether its working stands for the other's, but for the ratio. A check of bending works out its own force too."""
        if self.bending_demands and self.required != other.required:
            return False
        return (self.key, self.available, self.values, self.rules) == (
            other.key,
            other.available,
            other.values,
            other.rules,
        )

    @property
    def has_own_force(self) -> bool:
        """Whether it is compared with another force than the member's or the connection's."""
        return bool(self.available) and (bool(self.limits) or self.resists is None)


def weakest(checks: Iterable[Check], method: Method, sense: Sense) -> tuple[Check, float]:
    """With the force that it allows."""
    found = [(check, strength) for check in checks if (strength := check.strength_in(method, sense)) is not None]
    least = min(strength for _, strength in found)
    return first_of([check for check, strength in found if at_most(strength, least)]), least


def first_of(tied: Sequence[Check]) -> Check:
    """Of several that tie, the bolt group, which takes in the others; or else the first."""
    return next((check for check in tied if check.is_bolt_group), tied[0])
