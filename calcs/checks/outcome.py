"""What follows from all of a connection's checks together: which governs, and its status."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import Calculation, JointCalculation
from calcs.checks.working import Work, no_less
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Check, Status, first_of, weakest
from calcs.units.kinds import FORCE, at_least


def minimum_strength(calc: Calculation) -> None:
    """Compare the connection's strength with the minimum of the editions that have one.

    Lacing, sag rods and girts are exempt. The input does not say whether a member is one, so a shortfall is only a warning.
    """
    checks = [check for check in calc.checks.values() if "LRFD" in check.available]
    strengths = [strength for check in checks if (strength := check.strength_in("LRFD", "tension"))]
    if calc.edition.minimum_strength and calc.layout.end != "none" and strengths:
        work = Work(calc, Role.MEMBER, "minimum_strength", detailing=True)
        place = "Design strength, except of lacing, sag rods and girts (unconfirmed)"
        rule = no_less(place, min(strengths), calc.edition.minimum_strength, "WARN", FORCE)
        work.limit("Minimum strength of a connection", work.cite("minimum strength"), [rule])


def governing(strengths: Sequence[Check], method: Method) -> Check:
    """The check that governs: the one with the maximum ratio or, without a force, the minimum tensile strength."""
    greatest = max(check.ratio.get(method, 0) for check in strengths)
    if greatest > 0:
        return first_of([check for check in strengths if at_least(check.ratio.get(method, 0) / greatest, 1)])
    return weakest(strengths, method, "tension")[0]


def office_checks(calc: Calculation | JointCalculation) -> None:
    """Add the checks of an office's plug-ins."""
    for plug_in in calc.options.extra:
        calc.checks.update((check.key, check) for check in plug_in(calc))


def outcome(calc: Calculation | JointCalculation, unread: Sequence[str]) -> dict[str, Any]:
    """The fields that every result has. `unread` are the keys of its input that no check took."""
    for key in unread:
        if key not in calc.connection.inherited:  # a default need not suit every connection
            calc.findings.warn(Advised("", keyed=Message("`{}` is not used by any check of this connection.", key)))
    strengths = [check for check in calc.checks.values() if check.available]
    status: Status = "OK" if calc.forces.has_loads else "NO LOAD"
    if any(check.status == "NG" for check in calc.checks.values()):
        status = "NG"
    elif calc.findings.gaps:
        status = "INCOMPLETE"
    return {
        "status": status,
        "forces": calc.forces,
        "checks": calc.checks,
        "governs": {method: governing(strengths, method) for method in calc.methods},
        "findings": tuple(calc.findings),
        "unread": frozenset(unread),
        "statics": calc.statics,
    }
