"""The spacings that a pair's connectors may have.

Closer connectors weaken nothing. So every other value is picked with the closest, and the spacing is widened last.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from calcs.design import stock
from calcs.design.beams import keeps_slenderness
from calcs.design.check_sets import SLENDERNESS
from calcs.design.choices import candidates
from calcs.design.keys import Choice
from calcs.design.obstacles import Obstacle, of_rule
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model.connection import Connection
from calcs.results.connections import Result
from calcs.units.kinds import LENGTH, System

_STEP: dict[System, float] = {"US": 1 / 4, "SI": 5}
_CLOSEST: dict[System, float] = {"US": 12, "SI": 300}
_CLOSEST_IN_PLATES: dict[System, float] = {"US": 4, "SI": 100}  # they must also keep the maximum pitch of bolts
_SPACES_IN_A_SHORT_MEMBER = 8
_NOISE = 1e-9


def closest(length: float, plates: bool, system: System) -> float:
    """The closest spacing that is offered. No member is made lighter by closer connectors than this."""
    limit = (_CLOSEST_IN_PLATES if plates else _CLOSEST)[system] * LENGTH.size(system)
    return min(limit, length / _SPACES_IN_A_SHORT_MEMBER)


def spacings(connections: Sequence[Connection]) -> list[Choice]:
    """The spacings that divide each length equally, closest first.

    They are rounded up, so that what is checked is no closer than what is built. Raises Refusal.
    """
    lengths = {connection.member.length for connection in connections if connection.member.length}
    if not lengths:
        raise Refusal("member.length", "The connectors divide a length that is not given.", Message("Add `'length'`."))
    system = connections[0].units
    plates = any(one.shape.family == "plate" for one in candidates(connections[0]))
    least = closest(min(lengths), plates, system)
    equal = (length / n for length in lengths for n in range(1, spaces(length, least) + 1))
    step = _STEP[system]
    unit = LENGTH.size(system)
    rounded = {spaces(spacing, step * unit) * step * unit for spacing in equal}
    return [Choice(spacing, spacing, stock.typed(spacing, system)) for spacing in sorted(rounded)]


def spaces(length: float, spacing: float) -> int:
    """The number of spaces in a length, if none is longer than `spacing`."""
    return max(1, math.ceil(length / spacing - _NOISE))


def too_slender(result: Result | None) -> Iterator[Obstacle]:
    """The advice on slenderness that is not kept, unless it is waived."""
    if result and keeps_slenderness(result.connection):
        for check in result.checks.values():
            if check.id in SLENDERNESS and check.status == "WARN":
                yield of_rule(check, check.rules[0], result.layout.system)
