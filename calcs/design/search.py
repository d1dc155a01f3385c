"""The search: the lightest shape, then the fewest fasteners, the thinnest plate, its edges and the fewest connectors."""

from __future__ import annotations

import bisect
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.design import connectors
from calcs.design.alone import takes_buckling
from calcs.design.choices import candidates, edge_sizes, fastener_choices, plate_sizes, refuse_given, shape_choices
from calcs.design.covers import stand_in
from calcs.design.edges import EdgeSearch
from calcs.design.groups import Variable
from calcs.design.keys import CONNECTORS, SHAPE, Choice, Stage, with_value
from calcs.design.obstacles import Attempt, excess
from calcs.design.open_connection import OpenConnection, OpenMember, Picks, Rejected, SearchTerms
from calcs.errors import InputError, Refusal
from calcs.message import Message
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint, Subject
from calcs.project.model.loads import GIVEN
from calcs.project.model.project import Entry

_MOST_BEAMS = 40  # shapes that are strong enough, and are tried for an end that suits them


class Solution(NamedTuple):
    """The picks, and each connection as it was checked with them."""

    picks: Picks
    attempts: dict[OpenConnection, Attempt]


class DesignSearch:
    """The search for one group of variables.

    Of its `connections`, the `members` are those that are not joints. Only the `active` ones steer the search, and a
    member that the pick does not suit joins them. A variable that is `held` has only that choice.
    """

    def __init__(self, variables: Sequence[Variable], terms: SearchTerms, held: Picks | None = None) -> None:
        in_order, held = sorted(variables, key=lambda one: one.key.stage), held or {}
        self.domains = {one: domain for one in in_order if (domain := [held[one]] if one in held else choices_of(one))}
        self.early = [one for one in self.domains if one.is_early]
        taken: dict[str, tuple[Entry, list[Variable]]] = {}
        for variable in self.domains:
            for entry in variable.entries:
                taken.setdefault(entry.connection.id, (entry, []))[1].append(variable)
        self.connections = [self._opened(entry, own, terms) for entry, own in taken.values()]
        self.members = [one for one in self.connections if isinstance(one, OpenMember)]
        by_id = {member.id: member for member in self.members}
        likely = (max(one.members, key=guess) for one in self.domains if one.members for guess in (_load, _length))
        self.active = list(dict.fromkeys(by_id[connection.id] for connection in likely))
        self.beams_tried = 0
        self.stuck: Rejected | None = None  # the nearest candidate, where only the edges cannot be settled

    def _opened(self, entry: Entry, variables: Sequence[Variable], terms: SearchTerms) -> OpenConnection:
        if isinstance(entry.connection, Connection):
            return OpenMember(entry, entry.connection, variables, self.domains, terms)
        return OpenConnection(entry, variables, self.domains, terms)

    def solve(self, widen: bool = True) -> Solution | None:
        """Unless it is to `widen` them, the connectors stay at their closest and are left out of the picks."""
        while (picks := self._least()) is not None:
            attempts = {member: member.run(picks, edges=False) for member in self.members}
            worst = max(attempts, key=lambda member: excess(attempts[member].obstacles), default=None)
            if not worst or not attempts[worst].obstacles:
                first_stuck = self.stuck
                solution = self._finished(Solution(picks, dict(attempts.items())), widen)
                tries_again = solution is None and self._rules_out_the_beam(picks)
                self.stuck = None if solution else first_stuck or self.stuck
                if tries_again:
                    continue
                return solution and self._covered(solution)
            assert worst not in self.active
            self.active.insert(0, worst)
        return None

    def _rules_out_the_beam(self, picks: Picks) -> bool:
        """Whether the search goes on to a heavier beam, since no end of this one passes."""
        stuck, self.beams_tried = self.stuck, self.beams_tried + 1
        if not (stuck and isinstance(beam := stuck.by, OpenMember) and beam.shape and beam.connection.beam_end):
            return False
        beam.rule_out(picks[beam.shape], stuck.obstacles)
        self.active = list(dict.fromkeys((beam, *self.active)))
        return self.beams_tried < _MOST_BEAMS

    def _finished(self, solution: Solution, widen: bool) -> Solution | None:
        """A solution with its edges settled, and then its connectors."""
        picks, attempts = solution
        if any(one.has_edges for one in self.connections):
            settled = EdgeSearch(self.connections, self.domains).settle(picks)
            if isinstance(settled, Rejected):
                self.stuck = settled
                return None
            picks = settled
            attempts = {one: one.run(picks) for one in self.connections}
        if not widen:
            return Solution(picks, attempts)
        users: dict[Variable, list[OpenMember]] = {}
        for member in dict.fromkeys((*self.active, *self.members)):
            if member.spacing and CONNECTORS in member.values(picks):
                users.setdefault(member.spacing, []).append(member)
        for spacing, members in users.items():
            picks = {**picks, spacing: self._widest(spacing, picks, members)}
            attempts |= {member: member.run(picks) for member in members}
        return Solution(picks, attempts)

    def _covered(self, solution: Solution) -> Solution | None:
        """A solution with its cover plates. Members that share them take the greatest of what each needs."""
        members, covers = [one for one in self.members if one.covers], dict[Variable, Choice]()
        for variable, choice in (pick for one in members for pick in one.covers_for(solution.picks).items()):
            covers[variable] = max(covers.get(variable, choice), choice, key=lambda one: one.size)
        picks, attempts = {**solution.picks, **covers}, dict(solution.attempts)
        for member in (one for one in members if not one.covers_for(picks).items() <= covers.items()):
            attempts[member] = member.run(picks)
            if attempts[member].obstacles:
                self.stuck = Rejected(picks, member, attempts[member].obstacles)
                return None
        return Solution(picks, attempts)

    def _widest(self, spacing: Variable, picks: Picks, members: Sequence[OpenMember]) -> Choice:
        """The widest spacing that passes. The closest is known to."""

        def fails(choice: Choice) -> bool:
            return any(member.with_connectors({**picks, spacing: choice}).obstacles for member in members)

        offered = self.domains[spacing]
        return offered[bisect.bisect_left(offered, True, lo=1, key=fails) - 1]

    def _least(self) -> Picks | None:
        """The least early values with which the active members pass."""
        users: dict[Variable, list[OpenMember]] = {one: [] for one in self.early}
        for member in self.active:
            for variable in member.early:
                users[variable].append(member)
        shared = [one for one in self.early if len(users[one]) > 1]
        best = self._extend({}, shared, self.active)
        if best is None:
            return None
        settled: dict[Variable, Choice] = {}
        for variable in self.early:
            near = {own: settled[own] for member in users[variable] for own in member.early if own in settled}
            # A lesser value that the order of the search passed over, or an equal weight that needs less of an end.
            for choice in self.domains[variable]:
                if choice.size > best[variable].size:
                    break
                if choice != best[variable] and self._extend({**near, variable: choice}, shared, users[variable]):
                    found = self._extend({**settled, variable: choice}, shared, self.active)
                    best = min(best, found or best, key=lambda picks: [picks[one].size for one in self.early])
            settled[variable] = best[variable]
        return best

    def _extend(self, picks: Picks, shared: Sequence[Variable], members: Sequence[OpenMember]) -> Picks | None:
        """`picks` with the other values with which all `members` pass: the shared ones first, then each one's own."""
        first = [one for one in shared if one not in picks and any(one in member.early for member in members)]
        for common in self._passing(picks, first, members):
            whole = dict(common)
            for member in members:
                known = {one: common[one] for one in member.early if one in common}
                found = next(self._passing(known, [one for one in member.early if one not in known], [member]), None)
                if found is None:
                    break
                whole.update(found)
            else:
                return whole
        return None

    def _passing(self, picks: Picks, variables: Sequence[Variable], members: Sequence[OpenMember]) -> Iterator[Picks]:
        """`picks` with each mix of values of `variables` that may pass, least first."""
        if not all(member.may_pass(picks) for member in members):
            return
        if not variables:
            yield picks
            return
        for choice in self.domains[variables[0]]:
            yield from self._passing({**picks, variables[0]: choice}, variables[1:], members)


def _load(connection: Subject) -> float:
    """A guess at how much a member is loaded, to find the one that governs. A wrong guess costs only time."""
    if isinstance(connection, Joint) or not connection.loads.any:
        return -math.inf
    given = (force for method in GIVEN for force in connection.loads.given(method) or ())
    pushes = (one.compression for one in connection.loads.imported.values() if connection.in_structure)
    return math.fsum((*(abs(case.force) for case in connection.loads.cases), *given, *pushes))


def _length(connection: Connection) -> tuple[float, float]:
    return connection.member.length or 0, _load(connection)


def choices_of(variable: Variable) -> list[Choice]:
    """The choices that suit every connection. Empty for connectors that are neither asked for nor needed."""
    key = variable.key
    entry = max(variable.entries, key=lambda one: _load(one.connection))  # whichever is in hand takes the blame
    try:
        if key is CONNECTORS and not any(map(_wants_connectors, variable.members)):
            return []
        members = entry.connection.connections if isinstance(entry.connection, Joint) else [entry.connection]
        if not any(one.loads.any for one in members):
            cause = "There is no load to design for."
            if entry.is_joint:
                raise Refusal("members", cause, "Give its members their loads, or fix what is left open.")
            raise Refusal("loads", cause, Message("Add `'loads'`, or fix what is left open."))
        if key is CONNECTORS:
            return connectors.spacings(variable.members)
        if key.stage is Stage.COVERS:
            return [stand_in(key, entry.connection.units)]
        if key.stage is Stage.PLATE:
            return plate_sizes(entry.connection.units)
        if key.stage is Stage.EDGE:
            return min((edge_sizes(key, one.connection) for one in (entry, *variable.entries)), key=len)
        found = shape_choices(members[0]) if key is SHAPE else fastener_choices(key, members[0])
        for entry, member in zip(variable.entries, variable.members, strict=True):  # noqa: B007
            if key is SHAPE:
                refuse_given(member)
            else:
                found = fastener_choices(key, member, found)
        return found
    except Refusal as refusal:
        raise InputError(entry.problems(refusal)) from None


def _wants_connectors(connection: Connection) -> bool:
    """Whether they are left open; or the shape is, and may be a pair in compression with a length to divide."""
    if connection.member.connectors:
        return True
    pair = next((one.name for one in candidates(connection) if one.shape.pieces == 2), None)
    return bool(pair and connection.member.length) and takes_buckling(with_value(connection, SHAPE.path, pair))
