"""A connection or a joint with open values, as a search holds it: with the candidates that it has tried."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcs.catalog.shapes import Shape
from calcs.checks.bending.nominal import OutsideChapterF
from calcs.checks.calculation import Options
from calcs.design import connectors
from calcs.design.alone import member_alone
from calcs.design.bounds import Box, ruled_out
from calcs.design.covers import sized_covers
from calcs.design.groups import Variable
from calcs.design.keys import BOLT_COUNTS, CONNECTORS, EDGE_LENGTHS, SHAPE, Choice, OpenKey, Stage, Values, with_values
from calcs.design.obstacles import Attempt, Obstacle, Reason, attempt, excess
from calcs.errors import InputError, Refusal
from calcs.geometry.plates import resolve_shape
from calcs.message import Message
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Subject
from calcs.project.model.project import Entry
from calcs.results.connections import ConnectionResult

Picks = Mapping[Variable, Choice]
Domains = Mapping[Variable, Sequence[Choice]]  # the choices of each variable, least first
Obstacles = tuple[Obstacle, ...]
Progress = Callable[[str], None]  # is told the connection's id whenever a candidate is checked


class SearchTerms(NamedTuple):
    """How a search checks its candidates. A `provisional` one lets pass what waits for a missing key."""

    options: Options
    provisional: bool = False
    progress: Progress | None = None


class Rejected(NamedTuple):
    """A candidate, the connection that it suits least, and why."""

    picks: Picks
    by: OpenConnection
    obstacles: Obstacles
    longer: Rejected | None = None  # the next longer connection, where that does not fit

    @property
    def refusal(self) -> Refusal | None:
        return self.obstacles[0].refusal if self.obstacles else None

    def excess(self) -> list[float]:
        return excess(self.obstacles)


def worst_of(found: Iterable[Rejected]) -> Rejected:
    return max(found, key=Rejected.excess)


class OpenConnection:
    """A connection or a joint in a search.

    Its `late` variables are a gusset's edges, and all that a joint leaves open. They are settled after the `early` ones,
    which only a member has. Until then they stand as in `for_now`: the edges are long, and are not checked.
    """

    def __init__(self, entry: Entry, variables: Sequence[Variable], domains: Domains, terms: SearchTerms) -> None:
        self.entry, self.id, self.domains, self.terms = entry, entry.connection.id, domains, terms
        self.early = [one for one in variables if one.is_early]
        self.late = [one for one in variables if one.is_late]
        self.shape = next((one for one in variables if one.key is SHAPE), None)
        self.spacing = next((one for one in variables if one.key is CONNECTORS), None)
        self.for_now = {one.key: domains[one][-1 if one.key in EDGE_LENGTHS.values() else 0] for one in self.late}
        self.covers = [one for one in variables if one.key.stage is Stage.COVERS]
        self.for_now |= {one.key: domains[one][0] for one in self.covers}
        self.has_edges = True
        self._with_edges: dict[tuple[Choice, ...], Obstacles] = {}

    def values(self, picks: Picks) -> dict[OpenKey, Choice]:
        """Its own share of `picks`."""
        return {one.key: picks[one] for one in (*self.early, *self.late, *self.covers) if one in picks}

    def candidate(self, picks: Picks, edges: bool) -> Subject:
        values = self.for_now | self.values(picks)
        if not edges and not self.entry.is_joint:  # its start waits for them
            values |= {key: choice._replace(value=None) for key, choice in values.items() if key.follows}
        return with_values(self.entry.connection, values)

    def run(self, picks: Picks, edges: bool = True) -> Attempt:
        """Check a candidate."""
        if self.terms.progress:
            self.terms.progress(self.id)
        connection = self.candidate(picks, edges)
        return attempt(connection, bool(self.shape), replace(self.terms.options, edges=edges), self.terms.provisional)

    def with_edges(self, picks: Picks) -> Rejected:
        """What rejects a candidate, if anything, with its edges checked."""
        key = tuple(self.values(picks).values())
        if key not in self._with_edges:
            self._with_edges[key] = self.run(picks).obstacles
        return Rejected(picks, self, self._with_edges[key])


class OpenMember(OpenConnection):
    """A member with its end. It also remembers what its trials rule out.

    Until its connectors are picked, they stand at their closest.
    """

    def __init__(
        self, entry: Entry, connection: Connection, variables: Sequence[Variable], domains: Domains, terms: SearchTerms
    ) -> None:
        super().__init__(entry, variables, domains, terms)
        self.connection = connection
        self.has_edges = bool(
            connection.beam_end or connection.support or connection.corner or connection.base or connection.horizontal
        )
        self._alone: dict[Choice, Obstacles] = {}
        self._without_edges: dict[tuple[Choice, ...], Obstacles] = {}
        self._boxes: dict[Choice | None, list[Box]] = {}  # by shape
        self._covers: dict[tuple[Choice, ...], Values] = {}
        self._probed: set[Choice | None] = set()

    def values(self, picks: Picks) -> dict[OpenKey, Choice]:
        found = super().values(picks)
        if self.spacing and (self.connection.member.connectors or (SHAPE in found and self._shape(found).pieces == 2)):
            found[CONNECTORS] = picks.get(self.spacing, self.domains[self.spacing][0])
        return found

    def _shape(self, values: Values) -> Shape:
        name = values[SHAPE].value if self.shape else self.connection.member.shape
        try:
            return resolve_shape(name or "", str(SHAPE), self.connection.units)
        except Refusal as refusal:
            raise InputError(self.entry.problems(refusal)) from None

    def run(self, picks: Picks, edges: bool = True) -> Attempt:
        obstacles, result = super().run({**self.covers_for(picks), **picks}, edges)
        counts = [choice.size for key, choice in self.values(picks).items() if key in BOLT_COUNTS]
        fastenings = result.layout.fastenings if isinstance(result, ConnectionResult) else ()
        if 1 in counts and sum(fastening.bolt_count for fastening in fastenings) == 1:
            obstacles += (Obstacle(Reason.ONE_BOLT, "A connection has two bolts at least", 2),)
        return Attempt(obstacles, result)

    def covers_for(self, picks: Picks) -> Picks:
        """Its open cover plates, sized for its other values."""
        if not self.covers:
            return {}
        early = self.values({one: picks[one] for one in self.early if one in picks})
        if (known := tuple(early.values())) not in self._covers:
            connection = with_values(self.connection, self.for_now | early)
            self._covers[known] = sized_covers(connection, [one.key for one in self.covers], self.terms.options)
        return {one: self._covers[known][one.key] for one in self.covers}

    def alone(self, shape: Choice) -> Rejected:
        """What rejects a shape whatever its ends are, if anything."""
        assert self.shape
        picks = {self.shape: shape}
        if shape not in self._alone:
            self._alone[shape] = member_alone(with_values(self.connection, self.values(picks)))
        return Rejected(picks, self, self._alone[shape])

    def rule_out(self, shape: Choice, obstacles: Obstacles) -> None:
        """Reject a shape from now on, for what stands in the way of its end."""
        self._alone[shape] = obstacles

    def without_edges(self, picks: Picks) -> Rejected:
        """What rejects a candidate, if anything, with the closest connectors and with its edges left out."""
        early = {one: picks[one] for one in self.early}
        values = self.values(early)
        key = tuple(values.values())
        if key not in self._without_edges:
            tried = self.run(early, edges=False)
            boxes = ruled_out(tried, values, self.connection, self._shape(values))
            self._boxes.setdefault(values.get(SHAPE), []).extend(map(self._trimmed, boxes))
            self._without_edges[key] = tried.obstacles
        return Rejected(picks, self, self._without_edges[key])

    def with_connectors(self, picks: Picks) -> Rejected:
        """What rejects a spacing: any obstacle, or else advice on slenderness that the closest connectors would keep."""
        obstacles, result = self.run(picks)
        broken = list(connectors.too_slender(result))
        if broken and not obstacles:
            closest = self.run({one: picks[one] for one in (*self.early, *self.late)})
            anyway = {obstacle.about for obstacle in connectors.too_slender(closest.result)}
            obstacles = tuple(obstacle for obstacle in broken if obstacle.about not in anyway)
        return Rejected(picks, self, obstacles)

    def _trimmed(self, box: Box) -> Box:
        """A box without the keys whose every choice it holds, so that it applies before they have a value."""
        ends = {one.key: (self.domains[one][0].size, self.domains[one][-1].size) for one in self.early}
        return {key: (low, high) for key, (low, high) in box.items() if low > ends[key][0] or high < ends[key][1]}

    def _is_ruled_out(self, values: Values) -> bool:
        return any(
            all(key in values and low <= values[key].size <= high for key, (low, high) in box.items())
            for box in self._boxes.get(values.get(SHAPE), ())
        )

    def may_pass(self, picks: Picks) -> bool:
        """False if nothing that extends `picks` passes. Once every value is there, True means that it passes."""
        values = {one.key: picks[one] for one in self.early if one in picks}
        shape = values.get(SHAPE)
        if self.shape and not shape:
            return True
        if shape and self.alone(shape).obstacles:
            return False
        if len(values) == len(self.early):
            return not self._is_ruled_out(values) and not self.without_edges(picks).obstacles
        if shape not in self._probed:
            # The longest connection comes first, because its failure says most about the others.
            self._probed.add(shape)
            start = {self.shape: shape} if self.shape and shape else {}
            any(map(self.may_pass, longest_connections(start, self.early, self.domains)))
        return not self._is_ruled_out(values)

    def passed_over(self) -> Iterator[str]:
        """A warning for each lack in the input, or in Chapter F, that kept some shapes from being checked."""
        met = [obstacle for obstacles in self._without_edges.values() for obstacle in obstacles]
        if self.shape and any(one.refusal and one.refusal.key == "member.connected" for one in met):
            yield Message("Some shapes were passed over because `member.connected` does not suit them or is not given.")
        missing = [one.text for one in met if one.about is Reason.MISSING_KEY]
        missing += [one.text for one in met if self.shape and isinstance(one.refusal, OutsideChapterF)]
        yield from (Message("Some shapes were passed over. {}.", text) for text in dict.fromkeys(missing))


def longest_connections(
    start: Picks, variables: Sequence[Variable], domains: Domains, back: int = 0
) -> Iterator[Picks]:
    """`start` with the most fasteners, or `back` steps fewer, and with each plate from the thinnest up."""
    fasteners = [one for one in variables if one.key.stage is Stage.FASTENERS]
    longest = {one: domains[one][max(0, len(domains[one]) - 1 - back)] for one in fasteners}
    plates = [one for one in variables if one.key.stage is Stage.PLATE]
    rows = zip(*(domains[one] for one in plates), strict=False) if plates else [()]
    for row in rows:
        yield {**longest, **dict(zip(plates, row, strict=True)), **start}
