"""Bolt sizes, holes and edge distances (Tables J3.3 to J3.5), and grade names. Everything is in inches."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcs.errors import Refusal, by_its_values
from calcs.message import Message
from calcs.units.format import dimension, fraction
from calcs.units.kinds import LENGTH, MM, System
from calcs.units.parse import parse_quantity, tidy

OWN = "own"
HoleType = Literal["standard", "oversized", "short slot", "long slot"]


@dataclass(frozen=True)
class BoltSize:
    """`system` is the bolt's own: an inch bolt keeps its inch tables in an SI project."""

    nominal: float  # inches or millimeters: the key to the tables
    system: System
    standard: float
    standard_before_2016: float
    oversized: float
    short_slot: float
    long_slot: float
    edge: float
    sheared_edge: float
    oversized_increment: float
    slot_increment: float

    @property
    def d(self) -> float:
        return self.nominal * (MM if self.system == "SI" else 1)

    @property
    def is_small(self) -> bool:
        """Whether it is under 1/2 in, where the Specification's tables begin."""
        return self.system == "US" and self.nominal < 0.5

    @property
    def across_flats(self) -> float:
        """Of a heavy hex head or nut (ASME B18.2.6). A metric one is within about a millimeter of this."""
        return 1.5 * self.d + 1 / 8

    @property
    def head_height(self) -> float:
        return 0.625 * self.d

    @property
    def name(self) -> str:
        """As the project file spells it."""
        return f"M{self.nominal:g}" if self.system == "SI" else f"{fraction(self.d)} in"

    @property
    def label(self) -> str:
        return self.name if self.system == "SI" else f"{dimension(self.d, 'US')} in"


def _inch(d: int, *sixteenths: float) -> BoltSize:
    return BoltSize(d / 16, "US", *(value / 16 for value in sixteenths))


def _small(d: int) -> BoltSize:
    """An A307 bolt below the tables, with the rules of a 1/2 in one carried down: its hole, and its edges in diameters."""
    return _inch(d, *(d + 1,) * 5, 1.5 * d, 1.75 * d, 0, 0)


def _metric(d: int, standard: float, *millimeters: float) -> BoltSize:
    return BoltSize(d, "SI", *(value * MM for value in (standard, standard, *millimeters)))


SIZES = (
    # d, standard hole, the same before 2016, oversized, short slot, long slot, edge, sheared edge, C2, C2 of a slot
    *(_small(d) for d in (4, 5, 6, 7)),
    _inch(8, 9, 9, 10, 11, 20, 12, 14, 1, 2),
    _inch(10, 11, 11, 13, 14, 25, 14, 18, 1, 2),
    _inch(12, 13, 13, 15, 16, 30, 16, 20, 1, 2),
    _inch(14, 15, 15, 17, 18, 35, 18, 24, 1, 2),
    _inch(16, 18, 17, 20, 21, 40, 20, 28, 2, 2),
    _inch(18, 20, 19, 23, 24, 45, 24, 32, 2, 3),
    _inch(20, 22, 21, 25, 26, 50, 26, 36, 2, 3),
    _inch(22, 24, 23, 27, 28, 55, 27.5, 38.5, 2, 3),
    _inch(24, 26, 25, 29, 30, 60, 30, 42, 2, 3),
    _metric(12, 14, 16, 18, 30, 18, 18, 2, 3),
    _metric(16, 18, 20, 22, 40, 22, 28, 2, 3),
    _metric(20, 22, 24, 26, 50, 26, 34, 2, 3),
    _metric(22, 24, 28, 30, 55, 28, 38, 2, 3),
    _metric(24, 27, 30, 32, 60, 30, 42, 3, 3),
    _metric(27, 30, 35, 37, 67, 34, 48, 3, 5),
    _metric(30, 33, 38, 40, 75, 38, 52, 3, 5),
    _metric(36, 39, 44, 46, 90, 46, 64, 3, 5),
)
# The threads leave 0.648 of a 1/4 in bolt's area and 0.723 of a 1/2 in one's, so Table J3.2 is too high by their ratio.
SMALL_BOLT_FACTOR = 0.89


class BoltRules(NamedTuple):
    """The lengths that the bolt rules print separately in each system."""

    hole_allowance: float
    filler_free: float
    filler_slope: float
    thickest_filler: float
    grip_step: float
    maximum_edge: float


RULES: dict[System, BoltRules] = {
    "US": BoltRules(1 / 16, 0.25, 0.4, 0.75, 1 / 16, 6),
    "SI": BoltRules(2 * MM, 6 * MM, 0.0154 / MM, 19 * MM, 2 * MM, 150 * MM),
}


def find_bolt(typed: object) -> BoltSize:
    if isinstance(typed, BoltSize):
        return typed
    metric = re.fullmatch(r"[Mm] ?([0-9]{1,3})", tidy(str(typed)))
    d = int(metric[1]) * MM if metric else parse_quantity(typed, LENGTH)
    for size in SIZES:
        if abs(size.d - d) < 0.0003:
            return size
    names = ", ".join(size.name for size in SIZES)
    raise Refusal("", f"'{str(typed)[:60]}' is not a structural bolt size.", f"Use one of: {names}.")


@dataclass(frozen=True)
class Grade:
    group: str  # the row of Table J3.2, or OWN
    threads: str  # N, in the shear plane, or X, excluded; empty for the engineer's own
    name: str
    threads_stated: bool = True
    Fnv: float = 0  # of the engineer's own
    Fnt: float = 0
    rivet: bool = False  # it fills its hole

    @property
    def noun(self) -> str:
        """What the sheets call one of them."""
        return "rivet" if self.rivet else "bolt"

    @property
    def label(self) -> str:
        return self.name if self.group in ("A307", OWN) else f"{self.name}-{self.threads}"


USUAL_GRADES = ("A325-N", "A325-X", "A490-N", "A490-X", "A307")
_GROUPS = {
    "A307": ("A307",),
    "A325": ("A325", "A325M", "F1852", "A354 BC", "Group A", "Group 120"),
    "144": ("F3148", "Group 144"),
    "A490": ("A490", "A490M", "F2280", "A354 BD", "Group B", "Group 150"),
    "200": ("F3043", "F3111", "Group C", "Group 200"),
}


def _key(name: str) -> str:
    return re.sub(r"^(ASTM ?)?(F3125M?)?|GRADE|GR(?=[. ])|GROUP|[^A-Z0-9]", "", tidy(name).upper())


_GRADES = {
    _key(name) + threads: Grade(group, threads or "N", name, bool(threads) or group == "A307")
    for group, names in _GROUPS.items()
    for name in names
    for threads in ("", "N", "X")
}
_GRADES |= dict.fromkeys(("A307A", "A307B"), _GRADES["A307"])


def find_grade(typed: object) -> Grade:
    if isinstance(typed, Grade):
        return typed
    key = _key(str(typed))
    if key not in _GRADES:
        raise Refusal("", f"'{str(typed)[:60]}' is not a known bolt grade.", _remedy(str(typed), key))
    return _GRADES[key]


def _remedy(typed: str, key: str) -> str:
    """A grade is offered only where the name begins with it, and then with its threads in the shear plane."""
    begins = re.match(r"A354B[CD]|[AF]\d{3,4}(?!\d)", key)
    grade = _GRADES.get(begins[0]) if begins else None
    if grade and grade.group != "A307" and "SC" in key:
        return Message(
            "For a slip-critical joint write {}, and add 'slip: class A'.",
            grade.label,
            form="For a slip-critical joint choose {}, and set `slip` to class A.",
        )
    offer = f"Did you mean {grade.label}?" if grade else f"The usual grades are {', '.join(USUAL_GRADES)}."
    return Message("{} {}", offer, by_its_values(typed, "Fnv", "Fnt"))
