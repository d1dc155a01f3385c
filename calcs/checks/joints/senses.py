"""The senses of two braces that lean apart: their forces along the edge cancel in one sense, and add in opposite senses."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.advice import Advised
from calcs.catalog.combinations import REVERSIBLE
from calcs.checks.calculation import BaseCalculation
from calcs.checks.joints.forces import JointForces
from calcs.message import Message
from calcs.project.model.connection import Connection
from calcs.project.model.loads import LoadCase

_UNBALANCED = 0.5  # of the force that two braces put across the edge


def warn_of_senses(calc: BaseCalculation, forces: JointForces, members: Sequence[Connection]) -> None:
    """Where two such braces are given one sense only; or where a check fails with both in one sense, which they need not have."""
    sets = [one for method, own in forces.sets.items() if forces.is_loaded[method] for one in own]
    failing = (check for check in calc.checks.values() if check.status == "NG")
    under = [demand.case for check in failing for demand in check.demands.values() if demand.case]
    _warn_of_missing_cases(calc, members)
    for i, j in forces.frame.leaning_apart:
        pair = f"{members[i].id} and {members[j].id}"
        signs = {(force > 0) - (force < 0) for one in sets for force in (*one.options[i], *one.options[j])}
        with_load_cases = [bool(members[k].loads.cases) for k in (i, j)]
        if signs in ({1}, {-1}) and not all(with_load_cases):
            calc.findings.warn(
                Advised(
                    f"{pair} are given the same one sense of force, so their forces along the edge cancel.",
                    "If they are braces that reverse, give each force with ±.",
                )
            )
        if all(with_load_cases):
            _warn_of_magnitudes(calc, forces, members, (i, j))
        fails_alike = any(case.is_a_choice and case.forces[i] * case.forces[j] > 0 for case in under)
        if fails_alike and {1, -1} <= signs and not any(with_load_cases):
            calc.findings.warn(
                Advised(
                    f"A check fails with {pair} acting in one sense.",
                    Message(
                        "If one always pulls while the other pushes, add 'senses: opposite' to the joint.",
                        form="If one always pulls while the other pushes, set the joint's `senses` to opposite.",
                    ),
                )
            )


def _lateral(member: Connection) -> dict[str, LoadCase]:
    """Its cases of wind and earthquake, by their keys in any letter case."""
    return {case.key.casefold(): case for case in member.loads.cases if case.kind in REVERSIBLE}


def _warn_of_missing_cases(calc: BaseCalculation, members: Sequence[Connection]) -> None:
    """A case that one member has and another lacks may be one case under two names."""
    each = {member.id: _lateral(member) for member in members if _lateral(member)}
    every = {key: case for cases in each.values() for key, case in cases.items()}
    for name, cases in each.items():
        if lacking := [case.key for key, case in every.items() if key not in cases]:
            calc.findings.warn(
                Advised(
                    f"{name} has no {' or '.join(lacking)}, which another member has. Cases act together only under one name.",
                    "Give it the case, with 0 if it has no force in it.",
                )
            )


def _warn_of_magnitudes(
    calc: BaseCalculation, forces: JointForces, members: Sequence[Connection], pair: tuple[int, int]
) -> None:
    """Two braces that have one sign in a lateral case, which no other member balances, may have been typed as magnitudes."""
    for key, case in _lateral(members[pair[0]]).items():
        typed = [own[key].force if key in (own := _lateral(member)) else 0 for member in members]
        across = [force * place.direction[1] for force, place in zip(typed, forces.frame.members, strict=True)]
        of_the_pair = sum(across[i] for i in pair)
        takes_every_sign = case.reverses and min(typed) * max(typed) >= 0
        if typed[pair[0]] * typed[pair[1]] > 0 and sum(across) / of_the_pair > _UNBALANCED and not takes_every_sign:
            calc.findings.warn(
                Advised(
                    f"{' and '.join(members[i].id for i in pair)} have the same sense in {case.key}, so their forces along "
                    "the edge cancel.",
                    "If one pulls while the other pushes, give each its own sign.",
                )
            )
