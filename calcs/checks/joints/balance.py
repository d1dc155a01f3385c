"""Whether the forces that are typed for a joint's members balance the load that is stated on its node.

Only the sum across the support is tried. The support takes any force along itself, and every member has a part across it.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.combinations import CASES, REVERSIBLE, Method
from calcs.checks.calculation import JointCalculation
from calcs.message import Message
from calcs.project.model.connection import Connection
from calcs.project.model.joint import JointLoad
from calcs.project.model.loads import GIVEN, LoadCase, Loads
from calcs.project.model.views import unwatched
from calcs.units.format import quantity
from calcs.units.kinds import FORCE

_PLAINLY = 0.1  # of the greatest force across the support in a case; a continuous chord's shear may be nearly so much
_ROUNDING = 0.01  # of the greatest in any case
_MOST_NAMED = 3  # cases, in one warning

Range = tuple[float, float]  # the minimum and the maximum along a member


class _Acting(NamedTuple):
    """The forces that act together in one case or combination. Those that `may_be_magnitudes` can each have either sign."""

    label: str
    members: tuple[Range, ...]
    load: float
    may_be_magnitudes: bool = False

    def greatest(self, shares: Sequence[float]) -> float:
        across = (abs(force) * share for own, share in zip(self.members, shares, strict=True) for force in own)
        return max(abs(self.load), *across)

    def needed(self, shares: Sequence[float]) -> float:
        """Of the loads that the members' forces could balance, the nearest to that which is stated."""
        found = []
        for signs in itertools.product((1, -1) if self.may_be_magnitudes else (1,), repeat=len(shares)):
            across = [
                [-sign * share * force for force in own]
                for sign, share, own in zip(signs, shares, self.members, strict=True)
            ]
            found.append(min(max(self.load, sum(map(min, across))), sum(map(max, across))))
        return min(found, key=lambda load: abs(load - self.load))


def warn_of_imbalance(calc: JointCalculation, members: Sequence[Connection]) -> None:
    """Nothing is said of a joint that does not state its load, as one of a structure never does."""
    if (load := calc.connection.load) is None:
        return
    every = list(_acting([unwatched(member).loads for member in members], load, calc.methods))
    if not every:
        calc.findings.not_checked(
            "The balance of the members' forces with the joint's load, since the input does not say which act together."
        )
        return
    shares = [place.direction[1] for place in calc.layout.frame.members]
    rounding = _ROUNDING * max(one.greatest(shares) for one in every)
    off = [one for one in every if abs(one.needed(shares) - one.load) > max(_PLAINLY * one.greatest(shares), rounding)]
    if not off:
        calc.findings.assume(
            f"The members' forces balance the stated load across the support, within {100 * _PLAINLY:g} %, "
            "in each case that the input lets be compared."
        )
        return
    off.sort(key=lambda one: -abs(one.needed(shares) - one.load))
    listed = [
        f"Under {one.label} they need a load of {quantity(one.needed(shares), FORCE, calc.system)}, "
        f"and the joint has {quantity(one.load, FORCE, calc.system)}."
        for one in off[:_MOST_NAMED]
    ]
    listed += [f"{len(off) - _MOST_NAMED} more do not balance."] * (len(off) > _MOST_NAMED)
    calc.findings.warn(
        Advised(
            f"The forces of {', '.join(member.id for member in members)} do not balance across the support. "
            + " ".join(listed),
            Message(
                "Check each force, sign and angle, and the joint's `'load'`, which is positive toward the members."
            ),
        )
    )


def _acting(members: Sequence[Loads], load: JointLoad, methods: Sequence[Method]) -> Iterator[_Acting]:
    """Each set of forces that is known to act together with a known load."""
    if all(one.cases for one in members) and not load.is_combined:
        for kind in CASES:
            yield from _by_case(kind, [*members, load.as_loads])
    for method in methods:
        if not load.as_loads.any:
            yield from _by_combination(members, method)
        elif (force := getattr(load, GIVEN[method][0])) is not None:
            yield from _as_given(members, force, method)


def _by_case(kind: str, owners: Sequence[Loads]) -> Iterator[_Acting]:
    """The cases of one load, if their names match. The last owner is the node. Gravity with no name acts in each named case."""
    each = [{case.name.casefold(): case for case in one.cases if case.kind == kind} for one in owners]
    names = {frozenset(own) for own in each if own}
    if kind not in REVERSIBLE and len(names) > 1:
        names.discard(frozenset({""}))
    if len(names) != 1:
        return
    for name in sorted(names.pop()):
        *cases, load = (own.get(name) or own.get("") or LoadCase(kind, "", 0.0, False) for own in each)
        acting = [case for case in cases if case.force]
        is_unsigned = len({case.force > 0 for case in acting}) == 1 and any(case.reverses for case in acting)
        label = next(own[name].key for own in each if name in own)
        yield _Acting(label, tuple((case.force, case.force) for case in cases), load.force, is_unsigned)


def _by_combination(members: Sequence[Loads], method: Method) -> Iterator[_Acting]:
    """The combinations of a force table that every member has, at a node with no load."""
    imported = [None if one.cases else one.imported.get(method) for one in members]
    tables = [{name: (low, high) for name, low, high in one.by_combination} if one else {} for one in imported]
    for name in tables[0]:
        if all(name in table for table in tables):
            yield _Acting(name, tuple(table[name] for table in tables), 0.0)


def _as_given(members: Sequence[Loads], load: float, method: Method) -> Iterator[_Acting]:
    """Required strengths of one sense each. A load that is given as they are says that they are of one combination."""
    given = [None if one.imported else one.given(method) for one in members]
    forces = [one.tension - one.compression for one in given if one and not (one.tension and one.compression)]
    if len(forces) == len(members):
        yield _Acting(f"the given forces ({method})", tuple((force, force) for force in forces), load)
