"""Which checks a sheet calculates in print, and which of them only repeat another."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal

from calcs.equations.decorator import Step
from calcs.model.parts import Role
from calcs.report.wording import takes_compression
from calcs.results.checks import Check, Verdict
from calcs.results.connections import JointResult, Result
from calcs.results.demands import SENSES
from calcs.results.names import CheckId
from calcs.units.kinds import COUPLE

Depth = Literal["full", "governing", "summary"]
_SHEAR, _NEXT_TO_NONE = CheckId(Role.MEMBER, "shear"), 0.005  # a ratio that prints as 0.00


def is_idle(result: Result, check: Check) -> bool:
    """A limit state that no force reaches: one of tension in a member that is only compressed or bent, or one of its frame.

    So is the shear that a structure's member has from little more than its own weight.
    """
    if check.id == _SHEAR and result.connection.in_structure and max(check.ratio.values()) < _NEXT_TO_NONE:
        return all(check is not one for one in result.governs.values())
    may_idle = takes_compression(result) or check.has_own_force or bool(result.bending_checks)
    return may_idle and not any(check.required.values()) and bool(result.ratio)


def worked_checks(result: Result, depth: Depth, only: Sequence[str] | None = None) -> list[Check]:
    """The strength checks whose equations are printed. `only` narrows them to some, by their keys."""
    strengths = [check for check in result.checks.values() if check.available]
    if only is not None and depth != "summary":
        keys = _with_those_drawn_on([result.checks[key] for key in only], strengths)
        return [check for check in strengths if check.key in keys]
    if depth == "governing":
        by_sense = (found.check for sense in SENSES if (found := result.governing_in(sense)))
        governing = [*result.governs.values(), *by_sense]
        if bent := result.governing_in_bending():
            governing.append(bent[1])
        keys = _with_those_drawn_on(governing, strengths)
        return [check for check in strengths if check.key in keys]
    full = [check for check in strengths if depth == "full" and not is_idle(result, check)]
    return _once_each(full, list(result.governs.values())) if is_worked_by_limit_state(result) else full


def is_worked_by_limit_state(result: Result) -> bool:
    """Whether it is a joint of a structure with several members, which works each limit state for only one of them."""
    return isinstance(result, JointResult) and bool(
        result.connection.in_structure and result.connection.connections[1:]
    )


def _once_each(checks: Sequence[Check], governing: Sequence[Check]) -> list[Check]:
    """Each limit state for the member that governs it, and for any other that fails it."""
    keys, worst = {check.key for check in governing}, dict[CheckId, Check]()
    for check in sorted(checks, key=lambda one: (one.key not in keys, -round(max(one.ratio.values(), default=0), 9))):
        worst.setdefault(check.id._replace(member=""), check)
    keys |= {check.key for check in worst.values()}
    return [check for check in checks if check.status == "NG" or check.key in keys]


def _with_those_drawn_on(chosen: Sequence[Check], strengths: Sequence[Check]) -> set[str]:
    """The keys of the `chosen` checks, and of each other one whose working a check of bending among them takes up.

    An interaction takes up every check of flexure.
    """
    keys = {check.key for check in chosen}
    for check in reversed(strengths):  # a check draws only on those before it
        if check.key in keys and check.bending_demands:
            own = _steps(check)
            sources = {source for step in own for source in step.with_sources()} - own
            keys.update(
                other.key
                for other in strengths
                if sources & _steps(other) or (check.is_interaction and other.kind == COUPLE)
            )
    return keys


def _steps(check: Check) -> set[Step]:
    return {item.step if isinstance(item, Verdict) else item for item in check.work if isinstance(item, Step | Verdict)}


def _rounded(values: Iterable[float]) -> tuple[str, ...]:
    """Mirrored geometry gives the same values but for their last bits."""
    return tuple(f"{value:.9g}" for value in values)


def equals_bolt_shear(check: Check, printed: Sequence[Check]) -> bool:
    """Whether it is a bolt group with the strength of a bolt shear check that is among `printed`."""
    shear = check.id._replace(limit_state="shear")
    return check.is_bolt_group and any(
        other.id == shear and _rounded(other.available.values()) == _rounded(check.available.values())
        for other in printed
    )


def with_twins(checks: Sequence[Check]) -> list[list[Check]]:
    """Each check, with those of a joint's other members whose every equation gives the same result."""
    alike: dict[object, list[Check]] = {}
    for check in checks:
        likeness: object = check.key
        if check.id.member:
            steps = [item for item in check.work if isinstance(item, Step)]
            results = _rounded((*(step.value for step in steps), *check.available.values()))
            equations, methods = tuple(step.equation for step in steps), tuple(check.ratio)
            likeness = (check.id._replace(member=""), check.name, equations, results, methods)
        alike.setdefault(likeness, []).append(check)
    return list(alike.values())
