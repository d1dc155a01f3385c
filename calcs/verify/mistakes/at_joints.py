"""A member's mistakes, made in the checks that a joint holds of that member."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from calcs.geometry.layout import Layout
from calcs.project.model.joint import Joint, Subject
from calcs.results.checks import Check
from calcs.results.connections import ConnectionResult, JointResult
from calcs.verify.mistakes.mistake import Mistake
from calcs.verify.targets import Target, checks_read

InConnection = Callable[[ConnectionResult, Target], Iterable[Mistake]]


def on_the_plate(mistakes: InConnection, result: JointResult, target: Target) -> Iterator[Mistake]:
    """`mistakes` in the member that the target is of. A figure of the whole joint is of the member that governs it."""
    check = _behind(result, target)
    for end in result.layout.ends:
        if check and end.connection.id == check.id.member:
            own = replace(target, check=target.check and target.check._replace(member=""))
            yield from (_at_the_joint(one, end) for one in mistakes(_of_member(result, end), own))


def _behind(result: JointResult, target: Target) -> Check | None:
    read = checks_read(result, target)
    if read and not target.check and target.is_ratio:
        return result.governs.get(target.method)
    return min(read, key=lambda check: check.available.get(target.method, 0), default=None)


def _as_its_own(check: Check, end: Layout) -> Check:
    """As the member's own result would have it, where only the checks at a link's far end name a layout."""
    return replace(check, id=check.id._replace(member=""), layout=None if check.layout is end else check.layout)


def _of_member(result: JointResult, end: Layout) -> ConnectionResult:
    own = (_as_its_own(check, end) for check in result.checks.values() if check.id.member == end.connection.id)
    checks = {check.key: check for check in own}
    return ConnectionResult(result.status, result.forces, checks, result.governs, (), frozenset(), None, end, ())


def _at_the_joint(mistake: Mistake, end: Layout) -> Mistake:
    """An override stays as it is, since the member's equations run under the member's own ids."""
    name, change, misread = end.connection.id, mistake.update, mistake.edit

    def update(joint: Subject) -> Subject:
        assert change and isinstance(joint, Joint)
        members = tuple(change(one) if one.id == name else one for one in joint.connections)
        return joint.model_copy(update={"connections": members})

    def edit(check: Check) -> Check | None:
        if misread is None or check.id.member != name:
            return check
        edited = misread(_as_its_own(check, end))
        return edited and replace(edited, id=check.id, layout=check.layout)

    figure = mistake.figure and (mistake.figure[0]._replace(member=name), mistake.figure[1])
    return replace(mistake, update=update if change else None, edit=edit if misread else None, figure=figure)
