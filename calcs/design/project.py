"""Designing a whole project."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcs.checks.calculation import Options
from calcs.design import reasons
from calcs.design.beams import is_beam
from calcs.design.check_sets import BENDING, SLENDERNESS
from calcs.design.choices import plate_sizes
from calcs.design.fit import Misfit, misfits
from calcs.design.fittings import OF_THE_FITTING
from calcs.design.groups import Variable, find_groups
from calcs.design.keys import GUSSET_THICKNESS, SHAPE, Choice, Stage, Values, open_keys, with_values
from calcs.design.open_connection import OpenConnection, OpenMember, Picks, Progress, Rejected, SearchTerms
from calcs.design.remedies import Remedies, Remedy
from calcs.design.required import NEEDS, Need
from calcs.design.search import DesignSearch, Solution
from calcs.errors import Fault, InputError, Problem
from calcs.message import Message
from calcs.project.assembly.joints import linked
from calcs.project.model.joint import Joint
from calcs.project.model.project import Project
from calcs.results.checks import Check, Status
from calcs.results.connections import ConnectionResult, Result


@dataclass(frozen=True)
class Design:
    """The outcome for one connection, or for several that share their open values.

    Where nothing passes, `nearest` says why, and `picks` and `results` are of that candidate. Where a check waits for
    a key that is `missing`, here or in a connection that shares a value, the picks pass only the other checks.
    """

    picks: Picks
    results: dict[OpenConnection, Result | None]
    governing: OpenConnection
    rejected: Sequence[Rejected] = ()
    nearest: Rejected | None = None
    missing: Sequence[str] = ()
    remedies: Sequence[Remedy] = ()  # for a fitting that is all that fails, and has no open value to cure it

    @property
    def settled(self) -> bool:
        """Whether the picks pass every check, and so may be written."""
        return not self.nearest and not self.missing

    @property
    def members(self) -> list[OpenMember]:
        """Its connections that are not joints."""
        return [one for one in self.results if isinstance(one, OpenMember)]

    def status(self, connection: OpenConnection) -> Status:
        result = self.results[connection]
        return result.status if result and not self.nearest else "NG"

    @functools.cached_property
    def governed_by(self) -> dict[Need, ConnectionResult]:
        """The member with the greatest ratio in each sense and in bending, and the most slender, as far as there are any."""
        results = [one for one in self.results.values() if isinstance(one, ConnectionResult)]
        found = {}
        for need in NEEDS:
            if measured := [(value, one) for one in results if (value := _measure(one, need))]:
                found[need] = max(measured, key=lambda pair: pair[0])[1]
        return found

    def warnings(self, one: OpenConnection) -> list[str]:
        result = self.results[one]
        if result is None:
            return []
        if self.nearest:
            return list(result.incomplete)
        found = list(result.warnings)
        if not isinstance(one, OpenMember):
            return found
        if not one.shape:
            found += [f"{text}." for misfit, text, _ in misfits(result.layout) if misfit is Misfit.WRENCH]
        found += one.passed_over()
        if one.spacing in self.picks and one.connection.member.compression == "checked elsewhere":
            found.append("The connectors are picked for tension alone. Compression may need them closer.")
        if one is self.governing and any(map(self._only_spreads, self.rejected)):
            found.append("The plate is this thick only to spread the pair. Fix a thinner one to get a heavier shape.")
        return found

    def _only_spreads(self, one: Rejected) -> bool:
        """Whether this is the pick on a thinner plate, and fails only for the narrower gap between its pair."""
        changed = {own.key.stage for own, choice in one.picks.items() if self.picks.get(own, choice) != choice}
        return changed == {Stage.PLATE} and bool(one.by.shape) and all(own.by_the_gap for own in one.obstacles)


def governing_in_bending(result: ConnectionResult) -> Check | None:
    """The check of flexure, shear or interaction that has the maximum ratio."""
    checks = (check for check in result.checks.values() if check.id in BENDING)
    return max(checks, key=lambda check: max(check.ratio.values()), default=None)


def _measure(result: ConnectionResult, need: Need) -> float:
    """A member's ratio in tension, compression or bending, or for "length" how slender it is against the advice."""
    if need == "bending":
        check = governing_in_bending(result)
        return max(check.ratio.values()) if check else 0
    if need != "length":
        found = result.governing_in(need)
        return found.ratio if found else 0
    if is_beam(result.connection):
        return 0
    rules = (rule for check in result.checks.values() if check.id in SLENDERNESS for rule in check.rules)
    return max((rule.use for rule in rules), default=0)


def design_project(
    project: Project, only: Sequence[str] = (), options: Options | None = None, progress: Progress | None = None
) -> list[Design]:
    """Pick every open value. A detail or a joint is designed with all its members, though `only` names but one.

    Members come before their joints. A joint's plate sets their slots and gaps, so they are picked again if it grows.
    The parts of a structure are left to its own design. Raises InputError.
    """
    project = replace(project, entries=tuple(entry for entry in project.entries if not entry.structure))
    terms = SearchTerms(options or Options(), provisional=True, progress=progress)
    joints = [entry.connection for entry in project.entries if isinstance(entry.connection, Joint)]
    wanted = _with_their_joints(joints, only)
    plates = {joint.id: plate_sizes(joint.units)[0] for joint in joints if GUSSET_THICKNESS in open_keys(joint)}
    found: list[Design] = []
    before = None
    while True:
        assumed = _filled(project, {name: {GUSSET_THICKNESS: plate} for name, plate in plates.items()})
        members = _designed(_groups(assumed, wanted, of_joints=False), terms)
        if not joints:
            return members
        if _values(members) != before:
            before = _values(members)
            groups = _groups(with_picks(project, members), wanted, of_joints=True)
            _no_thinner(groups, plates)
            found = _designed(groups, terms)
        picked = {name: values[GUSSET_THICKNESS] for name, values in _values(found).items() if name in plates}
        if not members or picked.items() <= plates.items():
            return [*members, *(_waiting(design, members) for design in found)]
        plates |= picked


def with_picks(project: Project, designs: Sequence[Design]) -> Project:
    return _filled(project, _values(designs))


def _values(designs: Sequence[Design]) -> dict[str, Values]:
    return {one.id: one.for_now | one.values(design.picks) for design in designs for one in design.results}


def _filled(project: Project, values: Mapping[str, Values]) -> Project:
    entries = [
        replace(entry, connection=with_values(entry.connection, values.get(entry.connection.id, {})))
        for entry in project.entries
        if not entry.structure
    ]
    return replace(project, entries=(*linked(entries), *(entry for entry in project.entries if entry.structure)))


def _with_their_joints(joints: Iterable[Joint], only: Sequence[str]) -> set[str]:
    """Each of `only`, and all that is tied to it through joints."""
    found = set(only)
    ties = [{joint.id, *joint.members} for joint in joints]
    while more := set().union(*(tie for tie in ties if tie & found)) - found:
        found |= more
    return found


def _groups(project: Project, only: set[str], of_joints: bool) -> list[list[Variable]]:
    """The groups of the joints, or else of the members, as far as `only` asks for them."""
    groups = [group for group in find_groups(project) if group[0].entries[0].is_joint == of_joints]
    return [
        group
        for group in groups
        if not only or any(entry.connection.id in only for variable in group for entry in variable.entries)
    ]


def _no_thinner(groups: Iterable[Sequence[Variable]], plates: Mapping[str, Choice]) -> None:
    """Keep each joint's plate as thick as the one that its members were picked for."""
    for variable in (one for group in groups for one in group if one.key is GUSSET_THICKNESS):
        variable.minimum = max(plates[entry.connection.id].size for entry in variable.entries)


def _designed(groups: Iterable[Sequence[Variable]], terms: SearchTerms) -> list[Design]:
    found: list[Design] = []
    problems: list[Problem] = []
    for group in groups:
        try:
            found += _designs(*_searched(group, terms))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return found


def _waiting(joint: Design, members: Sequence[Design]) -> Design:
    """A joint's design, made provisional if that of one of its members is not settled."""
    ours = {one.id for one in joint.results}
    unsettled = (one.connection for design in members if not design.settled for one in design.members)
    names = [one.id for one in unsettled if any(at.id in ours for at in one.at_joints)]
    return replace(joint, missing=[*joint.missing, *(f"{name} has no settled pick." for name in names)])


def _searched(group: Sequence[Variable], terms: SearchTerms) -> tuple[DesignSearch, Solution | None]:
    """A search and what it found. A provisional pick stands only if every shape that passes lacks a key too."""
    search = DesignSearch(group, terms)
    solution = search.solve()
    if solution and _missing(solution) and any(variable.key is SHAPE for variable in group):
        strict = DesignSearch(group, terms._replace(provisional=False))
        if complete := strict.solve():
            return strict, complete
    return search, solution


def _missing(solution: Solution) -> list[str]:
    """What cannot be checked: each sentence once, with the first connection that has it."""
    found: dict[str, str] = {}
    for one, (_, result) in solution.attempts.items():
        for sentence in result.incomplete if result else ():
            found.setdefault(sentence, one.id)
    return [Message("{}: {}", name, sentence) for sentence, name in found.items()]


def _designs(search: DesignSearch, solution: Solution | None) -> Iterator[Design]:
    """A design for each set of connections that have the same variables."""
    alike: dict[tuple[Variable, ...], list[OpenConnection]] = {}
    for one in search.connections:
        alike.setdefault(tuple(filter(None, (*one.early, *one.late, *one.covers, one.spacing))), []).append(one)
    missing = _missing(solution) if solution else []
    for variables, connections in alike.items():
        members = [one for one in connections if isinstance(one, OpenMember)]
        steering = [member for member in search.active if member in members] or members[:1]
        if solution is None:
            yield _failed(search, connections, steering)
            continue
        picks = {variable: solution.picks[variable] for variable in variables if variable in solution.picks}
        results = {one: solution.attempts[one].result for one in connections}
        governing = max(connections, key=lambda one: getattr(results[one], "ratio", None) or 0)
        # A member with other open values may be what holds a shared shape up.
        others = [member for member in search.active if member.shape and member.shape is governing.shape]
        users = [*(member for member in members if member is governing), *steering, *others]
        rejected = [one for variable in picks for one in reasons.smaller(search, solution.picks, variable, users)]
        yield Design(picks, results, governing, rejected, missing=missing)


def _failed(search: DesignSearch, connections: Sequence[OpenConnection], steering: Sequence[OpenMember]) -> Design:
    """The design where nothing passes. What the checks refuse of every candidate is a fault of the input."""
    nearest = search.stuck or reasons.nearest(search, steering)
    if nearest.refusal and nearest.refusal.fault is not Fault.TOO_SHORT_FOR_SHEAR_LAG:
        raise InputError(nearest.by.entry.problems(nearest.refusal))
    results = {one: one.run(nearest.picks, edges=bool(search.stuck)).result for one in connections}
    result, remedies = results.get(nearest.by), list[Remedy]()
    if result and all(one.about in OF_THE_FITTING for one in nearest.obstacles):
        remedies = Remedies(nearest.by.terms.options)(result)
    return Design(nearest.picks, results, nearest.by, nearest=nearest, remedies=remedies)
