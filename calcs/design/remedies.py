"""The least single changes that make an NG connection pass, each proved by running the checks on it."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.catalog.shapes import with_unit_like
from calcs.checks.calculation import Options
from calcs.checks.project import check_connection
from calcs.design.alone import ENDS, checked_alone
from calcs.design.at_joints import Effect, JointTrials
from calcs.design.beam_end_changes import beam_end_changes
from calcs.design.beams import is_bent, keeps_slenderness
from calcs.design.bracing import bracing_changes
from calcs.design.changes import REACH, Change, changes
from calcs.design.check_sets import AS_A_COLUMN, BENDING, BRACE_SLENDERNESS, OF_A_BRACE, RUPTURE, SLENDERNESS
from calcs.design.end_changes import end_changes
from calcs.design.fit import Misfit, misfits
from calcs.design.frame_changes import frame_changes, joint_changes
from calcs.design.keys import SHAPE, Choice, Path, with_value
from calcs.design.seismic_changes import seismic_changes
from calcs.errors import Refusal
from calcs.limit_states.strength import strength_ratio
from calcs.model.findings import Finding, FindingKind, of_kind
from calcs.model.parts import Role
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint, Subject
from calcs.project.raw import dotted
from calcs.results.checks import Check
from calcs.results.connections import ConnectionResult, JointResult, Result
from calcs.results.demands import SENSES, Forces, Resists
from calcs.results.names import CheckId
from calcs.units.kinds import at_least, at_most

_MOST_STEPS = 8  # of a change that must be tried step by step
_MOST_PATIENT_STEPS = 24
_MOST_HARMFUL = 4  # steps that pass but harm a joint, after which no further one is tried
_BY_THE_SECTION = AS_A_COLUMN | BENDING | OF_A_BRACE | BRACE_SLENDERNESS
_MOST_IDLE_STEPS = 2  # in a row that do not lower a joint's worst ratio, after which no further one is tried
_LOWER = 0.995  # of the ratio before: the most that counts as lower
_MOST_KEPT = 20_000
_ROUNDING = 1.001  # a shape is passed over unchecked only if its strength alone is over by more


class Remedy(NamedTuple):
    """A change that ends an NG. `value` is as the project file spells it, and `ratio` is the connection's after it.

    It `passes` unless the connection is then INCOMPLETE, or one of its joints does not pass. Its description says which.
    """

    key: str
    value: str
    description: str
    ratio: float | None
    path: Path = ()
    passes: bool = True

    def as_json(self) -> dict[str, object]:
        return {"key": self.key, "value": self.value, "description": self.description, "ratio": self.ratio}


class _Strengths(NamedTuple):
    """What the checks give for a connection, whatever the size of its forces."""

    available: Mapping[CheckId, tuple[Resists | None, Mapping[Method, float]]]
    broken: frozenset[CheckId] = frozenset()
    doubts: frozenset[tuple[CheckId | Misfit, Hashable]] = frozenset()  # each WARN and misfit, and where it is
    incomplete: frozenset[Finding] = frozenset()
    joint_length: float = 0
    forces: Forces | None = None  # only where the change alters them
    own_ratios: tuple[tuple[CheckId, float], ...] = ()  # of the checks that have a force of their own


def _available(checks: Iterable[Check]) -> dict[CheckId, tuple[Resists | None, Mapping[Method, float]]]:
    return {
        check.id: (check.resists, check.available) for check in checks if check.available and not check.has_own_force
    }


def _own_ratios(checks: Iterable[Check]) -> tuple[tuple[CheckId, float], ...]:
    return tuple((check.id, max(check.ratio.values(), default=0)) for check in checks if check.has_own_force)


def _is_broken(check: Check) -> bool:
    """Whether it is NG for another reason than its ratio: a rule, or a compression that is just the Euler load."""
    return check.status == "NG" and (bool(check.rules) or at_most(max(check.ratio.values(), default=0), 1))


def _strengths(result: Result) -> _Strengths:
    checks = result.checks.values()
    fastenings = result.layout.fastenings if isinstance(result, ConnectionResult) else ()
    doubts = {(check.id, rule.place) for check in checks for rule in check.rules if rule.status == "WARN"}
    return _Strengths(
        _available(checks),
        frozenset(check.id for check in checks if _is_broken(check)),
        frozenset(doubts | {(misfit, "") for misfit, *_ in misfits(result.layout)}),
        frozenset(of_kind(result.findings, FindingKind.INCOMPLETE)),
        max((fastening.ply.last for fastening in fastenings), default=0),
        own_ratios=_own_ratios(checks),
    )


def _kind(result: ConnectionResult) -> Hashable:
    """All that settles which checks a connection gets and their strengths, but for its length."""
    connection, forces = result.connection, result.forces
    member = connection.member.model_copy(update={"length": None})
    basis = connection.code, connection.method, connection.units
    senses = bool(forces), *(forces.arises(sense) for sense in SENSES)
    ends = (getattr(connection, key) for key in ENDS)
    return basis, member, *ends, connection.at_joints, senses, result.incomplete


def _loading(connection: Connection, forces: Forces) -> Hashable:
    """All that settles the forces, whatever the shape: each that the loads give, and what raises the connection's."""
    demands = (demand for method in forces.member for demand in forces.listed(method))
    return tuple((demand.symbol, demand.sense, demand.required) for demand in demands), connection.connection_force


class Remedies:
    """Finds remedies. Like connections, as those of a typical detail are, share the strengths of their trials.

    Each compares those strengths with its own forces, check by check. A member's remedies are also tried at those of the
    `joints` that it meets at.
    """

    def __init__(self, options: Options | None = None, joints: Iterable[Joint] = ()) -> None:
        self.options = options or Options()
        self.joints = JointTrials(joints, self.options)
        self.known: dict[Hashable, dict[Hashable, _Strengths | None]] = {}
        self.kept = 0

    def __call__(self, result: Result) -> list[Remedy]:
        if self.kept > _MOST_KEPT:
            self.known, self.kept = {}, 0
        known = {}
        if isinstance(result, JointResult):
            offered = list(joint_changes(result))
        else:
            offered = [*changes(result), *end_changes(result), *frame_changes(result), *bracing_changes(result)]
            offered += seismic_changes(result)
            offered += beam_end_changes(result)
            # Nothing is shared where a plug-in may go by the id, or a check by the size of the force.
            by_its_forces = any(
                (
                    result.layout.frame,
                    result.layout.beam_end,
                    result.layout.at_gusset.direct,
                    result.connection.pin,
                    result.layout.cover,
                )
            )
            if not (self.options.extra or by_its_forces or result.expected or is_bent(result.connection)):
                known = self.known.setdefault(_kind(result), {})
        self.kept -= len(known)
        case = _Failure(result, known, self.options)
        found: dict[tuple[Path, str], Remedy] = {}
        for change in offered:
            if (change.path, change.words) not in found and (remedy := case.least(change, self.joints)):
                found[change.path, change.words] = remedy
        self.kept += len(known)
        return list(found.values())


class _Failure:
    """One connection that is NG, and the changes that are tried on it.

    `known` has the trials that are run already, and that like connections may share. A trial with a ratio that only these
    loads give, such as an eccentric angle's interaction, is kept apart in `own`.
    """

    def __init__(self, result: Result, known: dict[Hashable, _Strengths | None], options: Options) -> None:
        self.result, self.connection, self.known, self.options = result, result.connection, known, options
        self.length = self.connection.member.length if isinstance(self.connection, Connection) else None
        self.is_bent = isinstance(self.connection, Connection) and is_bent(self.connection)
        self.is_seismic = isinstance(result, ConnectionResult) and bool(result.expected)
        self.own: dict[Hashable, _Strengths] = {}
        self.now = _strengths(result)
        self.failing = self.failures(self.now)

    def ratios(self, found: _Strengths) -> dict[CheckId, float]:
        forces = found.forces or self.result.forces
        ratios = dict(found.own_ratios)
        for key, (resists, available) in found.available.items():
            demands = ((forces.on(resists, method), strength) for method, strength in available.items())
            each = (strength_ratio.plain(demand.required, strength) for demand, strength in demands if demand)
            ratios[key] = max(each, default=0)
        return ratios

    def failures(self, found: _Strengths) -> dict[CheckId, float]:
        over = {key: ratio for key, ratio in self.ratios(found).items() if not at_most(ratio, 1)}
        return over | dict.fromkeys(found.broken, 0)

    def subject(self, change: Change) -> Subject:
        """The connection to try a change on: without its length where that cannot matter, so that more share it."""
        connection = self.connection
        buckles = self.result.find(Role.MEMBER, "buckling") or self.result.incomplete or self.is_seismic
        may_be_too_slender = change.path == SHAPE.path and connection.design.slenderness
        if isinstance(connection, Joint) or buckles or self.is_bent or may_be_too_slender or self.options.extra:
            return connection
        return connection.model_copy(update={"member": connection.member.model_copy(update={"length": None})})

    def run(self, change: Change, step: Choice) -> _Strengths | None:
        """The strengths after one step of a change; None where the checks refuse it."""
        subject = self.subject(change)
        length = loads = None
        if isinstance(subject, Connection):
            length = subject.member.length
            # A connection that develops a share of the member's strength has another force with another shape.
            # So has that of a seismic brace.
            if change.path == SHAPE.path and (subject.connection_force.develop or self.is_seismic):
                loads = _loading(subject, self.result.forces)

        def trial() -> _Strengths | None:
            try:
                result = check_connection(with_value(subject, change.path, step.value), self.options)
            except Refusal:
                return None
            return _strengths(result)._replace(forces=result.forces if loads else None)

        return self.once((change.path, step.typed, length, loads), trial)

    def once(self, key: Hashable, trial: Callable[[], _Strengths | None]) -> _Strengths | None:
        if key not in self.own and key not in self.known:
            found = trial()
            if found and found.own_ratios:
                self.own[key] = found
            else:
                self.known[key] = found
        return self.own.get(key) or self.known[key]

    def may_carry(self, step: Choice) -> bool:
        """Whether a shape is strong enough without its ends, which is far quicker to find."""

        def trial() -> _Strengths | None:
            assert isinstance(self.connection, Connection)
            calc = checked_alone(with_value(self.connection, SHAPE.path, step.value))
            if not calc or calc.findings.gaps:
                return None
            doubted = {about for about, _ in self.now.doubts}
            of_a_brace = (check for check in calc.checks.values() if check.id.part is Role.SEISMIC)
            if any(one.status == "NG" or (one.status == "WARN" and one.id not in doubted) for one in of_a_brace):
                return None
            return _Strengths(_available(calc.checks.values()), own_ratios=_own_ratios(calc.checks.values()))

        found = self.once(("alone", step.typed, self.length), trial)
        if found is None:
            return bool(self.result.incomplete)
        return max(self.ratios(found).values()) <= _ROUNDING

    def new_doubts(self, found: _Strengths) -> set[CheckId | Misfit]:
        new = {about for about, _ in found.doubts - self.now.doubts}
        return {about for about in new if keeps_slenderness(self.connection) or about not in SLENDERNESS}

    def mends(self, change: Change, step: Choice) -> bool:
        """Whether what fails today passes, whatever else may then fail."""
        found = self.run(change, step)
        return found is None or not (self.failures(found).keys() | self.new_doubts(found)) & self.failing.keys()

    def passes(self, found: _Strengths) -> bool:
        """Whether it passes, fits its member, and brings no new warning, misfit or thing that cannot be checked."""
        if self.length and not at_most(found.joint_length, self.length):
            return False
        return not self.failures(found) and not self.new_doubts(found) and found.incomplete <= self.now.incomplete

    def least(self, change: Change, joints: JointTrials) -> Remedy | None:
        """The least step that passes and harms no joint; or else the least that passes, which says what it harms."""
        helped = all(check.part is Role.OFFICE or check in change.helps for check in self.failing)
        if not helped or self.hopeless(change) or self.is_of_another_member(change):
            return None
        # Many a shape that is strong enough alone fails in bending for its end's offset, or for the gap of its pair.
        tries_all = change.path == SHAPE.path and any(check in BENDING for check in self.failing)
        most = _MOST_PATIENT_STEPS if change.patient else _MOST_STEPS
        harmful: list[Remedy] = []
        is_placing = change.patient and isinstance(self.connection, Joint)
        idle, worst = 0, max(self.failing.values(), default=0)
        for step in itertools.islice(self.worth_trying(change), None if tries_all else most):
            found = self.run(change, step)
            if found and is_placing:
                # A joint is slow to check, so a way that does not lower its worst ratio is soon given up.
                ratio = max(self.failures(found).values(), default=0)
                idle, worst = (idle + 1 if ratio and ratio > _LOWER * worst else 0), ratio
                if idle == _MOST_IDLE_STEPS:
                    break
            if found and self.passes(found):
                effects = self.effects(change, step, joints)
                remedy = self.remedy(change, step, found, effects)
                if not any(effect.is_harm for effect in effects):
                    return remedy
                harmful.append(remedy)
                if len(harmful) == _MOST_HARMFUL:
                    break
        return harmful[0] if harmful else None

    def effects(self, change: Change, step: Choice, joints: JointTrials) -> list[Effect]:
        if isinstance(self.connection, Joint) or not self.connection.at_joints:
            return []
        return joints.effects(with_value(self.connection, change.path, step.value))

    def remedy(self, change: Change, step: Choice, found: _Strengths, effects: Sequence[Effect]) -> Remedy:
        ratio = max(self.ratios(found).values()) if self.result.forces else None
        remarks = "; ".join(
            filter(None, ("still INCOMPLETE" * bool(found.incomplete), *(one.words for one in effects)))
        )
        words = f"{change.words} ({remarks})" if remarks else change.words
        return Remedy(dotted(change.path), self.spelled(change, step), words, ratio, change.path, not remarks)

    def spelled(self, change: Change, step: Choice) -> str:
        """A plate or a rod that was typed with its unit keeps it."""
        if change.path[1:] != ("shape",):
            return step.typed
        now = getattr(getattr(self.connection, str(change.path[0])), "shape", None)
        return with_unit_like(step.typed, [now], self.connection.units)

    def worth_trying(self, change: Change) -> Iterable[Choice]:
        need = max((ratio for check, ratio in self.failing.items() if self.scales(check, change)), default=0)
        steps = [step for step in change.steps if at_least(step.size, need)]
        if change.steady:
            return self.first_to_mend(change, steps)
        if change.path == SHAPE.path and any(check in _BY_THE_SECTION for check in self.failing):
            # Weight says little of a column's or a beam's strength, so many shapes may lie between this one and the next to do.
            return (step for step in steps if at_most(step.size, REACH) and self.may_carry(step))
        return steps

    def scales(self, check: CheckId, change: Change) -> bool:
        resists = self.result.checks[check.key].resists
        return bool(resists and resists.tension) and check in change.scales

    def is_of_another_member(self, change: Change) -> bool:
        """Whether it moves one member of a joint, where a strength of another falls short."""
        weak = {check.member for check, ratio in self.failing.items() if check.member and ratio}
        return change.path[0] == "members" and bool(change.path[1:] and weak - {change.path[1]})

    def hopeless(self, change: Change) -> bool:
        """Whether the member would still rupture with U at 1, past which no longer connection can raise it."""
        if RUPTURE not in self.failing or not change.lengthens:
            return False
        factor = self.result.checks[RUPTURE.key].values.get("U")
        return factor is None or not at_most(self.failing[RUPTURE] * factor.value, 1)

    def first_to_mend(self, change: Change, steps: Sequence[Choice]) -> list[Choice]:
        """The least step that mends, by bisection, and the next, in case that one leaves a warning."""
        if not steps or self.mends(change, steps[0]):
            return list(steps[:2])
        if not self.mends(change, steps[-1]):
            return []
        first = bisect.bisect_left(steps, True, 1, len(steps) - 1, key=lambda step: self.mends(change, step))
        return list(steps[first : first + 2])
