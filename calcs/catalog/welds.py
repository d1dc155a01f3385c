"""Electrodes and weld size tables, in each system's own printed values."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from calcs.errors import Refusal, by_its_values
from calcs.message import Message
from calcs.units.kinds import MM, MPA, System, at_most
from calcs.units.parse import tidy

ELECTRODES = {
    "E60": (60, 415),
    "E70": (70, 485),
    "E80": (80, 550),
    "E90": (90, 620),
    "E100": (100, 690),
    "E110": (110, 760),
}

SizeTable = dict[System, tuple[tuple[float, float], ...]]
MAXIMUM_ROOT_GAP: dict[System, float] = {"US": 3 / 16, "SI": 5 * MM}  # under a fillet, AWS D1.1
MINIMUM_FILLET: SizeTable = {  # Table J2.4: thickness up to, size
    "US": ((1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (math.inf, 5 / 16)),
    "SI": ((6, 3), (13, 5), (19, 6), (math.inf, 8)),
}
MINIMUM_THROAT: SizeTable = {  # Table J2.3
    "US": (*MINIMUM_FILLET["US"][:3], (1.5, 5 / 16), (2.25, 3 / 8), (6, 1 / 2), (math.inf, 5 / 8)),
    "SI": (*MINIMUM_FILLET["SI"][:3], (38, 8), (57, 10), (150, 13), (math.inf, 16)),
}


@dataclass(frozen=True)
class GivenElectrode:
    name: str
    FEXX: float

    def __str__(self) -> str:
        return self.name


def electrode_name(typed: str) -> str:
    key = re.sub("[ -]", "", tidy(typed).upper())
    if found := re.fullmatch(r"(E(?:1[01]|[6-9])0)(XX|\d\d)?", key):
        return found[1]
    raise Refusal("", f"'{typed[:60]}' is not a known electrode.", _remedy(typed, key))


def _remedy(typed: str, key: str) -> str:
    """By the strength that a classification states: in tens of ksi, as E71T-1, or of MPa, as E49XX."""
    if metric := re.fullmatch(r"E(43|48|49|55)(0?XX|\d\d)?", key):
        return Message(
            "Write {{name: {}, FEXX: {}0 MPa}}.", key, metric[1], form="Type its strength, as name: {}, FEXX: {}0 MPa."
        )
    inch = re.match(r"ER?(1[01]|[6-9])(?:[01][TSC]|0\d\d)", key)
    offer = f"Did you mean E{inch[1]}0?" if inch else f"The listed electrodes are {', '.join(ELECTRODES)}."
    return Message("{} {}", offer, by_its_values(typed, "FEXX"))


def electrode_strength(electrode: str | GivenElectrode, system: System) -> float:
    if isinstance(electrode, GivenElectrode):
        return electrode.FEXX
    return ELECTRODES[electrode][0] if system == "US" else ELECTRODES[electrode][1] * MPA


def minimum_size(table: SizeTable, thickness: float, system: System) -> float:
    unit = MM if system == "SI" else 1
    return next(size * unit for limit, size in table[system] if at_most(thickness, limit * unit))
