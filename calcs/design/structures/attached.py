"""The search for members of a structure that end in a corner or at a base, whose attachments follow from their edges."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcs.design.edges import EdgeSearch
from calcs.design.groups import Variable
from calcs.design.keys import EDGE_LENGTHS, Choice, Stage, with_values
from calcs.design.obstacles import Attempt, Obstacle, Reason
from calcs.design.open_connection import Domains, OpenConnection, OpenMember, Picks, Rejected, SearchTerms
from calcs.design.search import DesignSearch, Solution
from calcs.errors import InputError
from calcs.message import as_clause
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Connection
from calcs.project.model.project import Entry
from calcs.structures.corners import with_corners
from calcs.structures.members import member_entries

ATTACHED_BY = ("corner", "support")
_LONGER = 1.25  # each length of an edge against the last, where they are tried in long steps


def is_attached(connection: Connection) -> bool:
    return any(getattr(connection, key) for key in ATTACHED_BY)


class AttachedMember(OpenMember):
    """Its `corner` and `support` stand as they are typed. The structure fills them in anew for each candidate."""

    def __init__(
        self, analyzed: Analyzed, entry: Entry, variables: Sequence[Variable], domains: Domains, terms: SearchTerms
    ) -> None:
        super().__init__(entry, entry.as_connection, variables, domains, terms)
        self.analyzed = analyzed

    @functools.cached_property
    def unattached(self) -> Entry:
        """Its panel's entry, before that is parted into one for each attachment."""
        ours = self.connection.in_structure
        assert ours
        places = ((entry, entry.as_connection.in_structure) for entry in member_entries(self.analyzed))
        return next(
            entry for entry, at in places if at and at.panel == ours.panel and {*ours.end_nodes} <= {*at.end_nodes}
        )

    def candidate(self, picks: Picks, edges: bool) -> Connection:
        """Raises InputError."""
        connection = with_values(self.connection, self.for_now | self.values(picks))
        attachments = dict.fromkeys(ATTACHED_BY)
        if edges:
            typed = {key: getattr(connection, key) for key in ("member", *ATTACHED_BY)}
            entry = replace(self.unattached, connection=self.unattached.connection.model_copy(update=typed))
            _, ends, _ = with_corners(self.analyzed, [entry])
            own = next(one.connection for one in ends if one.connection.id == self.id)
            attachments = {key: getattr(own, key) for key in ATTACHED_BY}
        return connection.model_copy(update=attachments)

    def run(self, picks: Picks, edges: bool = True) -> Attempt:
        try:
            return super().run(picks, edges)
        except InputError as error:
            return Attempt((Obstacle(Reason.REFUSED, as_clause(error.problems[0].cause), math.inf),))


class SearchInStructure(DesignSearch):
    """`analyses` is by the id of each structure. `likely` has edges to try before any are searched for."""

    def __init__(
        self,
        variables: Sequence[Variable],
        terms: SearchTerms,
        held: Picks,
        analyses: Mapping[str, Analyzed],
        likely: Picks,
    ) -> None:
        self.analyses, self.likely = analyses, likely
        super().__init__(variables, terms, held)

    def _opened(self, entry: Entry, variables: Sequence[Variable], terms: SearchTerms) -> OpenConnection:
        if is_attached(entry.as_connection):
            return AttachedMember(self.analyses[entry.structure], entry, variables, self.domains, terms)
        return super()._opened(entry, variables, terms)

    def _finished(self, solution: Solution, widen: bool) -> Solution | None:
        """The least edges are slow to find, so until the end any that pass will do."""
        if widen or not any(one.has_edges for one in self.connections):
            return super()._finished(solution, widen)
        found = self._any_edges(solution.picks)
        if isinstance(found, Rejected):
            self.stuck = found
            return None
        return Solution(found, solution.attempts)

    def _any_edges(self, picks: Picks) -> Picks | Rejected:
        """The likely edges; or else edges that are grown in long steps, on ever thicker plates for as long as that helps."""
        coarse = {one: _coarse(own) if one.key in EDGE_LENGTHS.values() else own for one, own in self.domains.items()}
        edges = EdgeSearch(self.connections, coarse)
        if not edges.failing({**picks, **self.likely}):
            return {**picks, **self.likely}
        picks = edges.placed({**picks, **{one: coarse[one][0] for one in edges.late}})
        before: set[tuple[object, float]] = set()
        while isinstance(found := edges.grown(picks), Rejected):
            thicker: Picks = picks
            for plate in (one for one in found.by.early if one.key.stage is Stage.PLATE):
                thicker = edges.stepped(thicker, plate, 1) or thicker
            now = {(one.about, round(one.excess, 3)) for one in edges.incurable(found)}
            if thicker == picks or not before.isdisjoint(now):
                break
            picks, before = thicker, {*now}
        return found


def _coarse(lengths: Sequence[Choice]) -> list[Choice]:
    found = [lengths[0]]
    for length in lengths:
        found += [length] * (length.size >= _LONGER * found[-1].size)
    return found
