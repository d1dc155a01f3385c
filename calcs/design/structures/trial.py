"""One set of picks, with its structures analyzed. Each part is checked when it is first asked about."""

from __future__ import annotations

import functools
import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.checks.structures.structure import check_structure
from calcs.design.keys import SHAPE
from calcs.design.obstacles import Obstacle, Reason, attempt, of_gaps, of_rule, worst_first
from calcs.design.open_connection import Obstacles, SearchTerms
from calcs.design.structures.filling import filled
from calcs.design.structures.values import OpenValue, Picked, Taker
from calcs.errors import InputError, Problem
from calcs.message import as_clause
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint, Subject
from calcs.project.model.project import Entry, Project
from calcs.project.model.structure import Structure
from calcs.results.structures import StructureResult
from calcs.structures.parts import parts_of

_MOST_KEPT = 8  # trials
_FAR = 100  # the excess that stands for what has no measure
_EACH = 0.01  # what an obstacle counts for at the least


class Focus(NamedTuple):
    """A few parts, and the nodes whose joints they rest on, each after the id of its structure."""

    parts: frozenset[str]
    nodes: frozenset[tuple[str, str]]


@dataclass(eq=False)
class OpenStructures:
    """Structures that are designed together, because they share open values. Most often there is one.

    A member that takes a `strict` value may not wait for a missing key, since another of its shapes needs none. `lasting`
    counts, by id, the gaps in a structure's own checks that no pick would close. So many are let pass, as a missing key is.
    """

    project: Project
    structures: Sequence[Structure]
    values: Sequence[OpenValue]
    terms: SearchTerms
    strict: set[OpenValue] = field(default_factory=set)
    lasting: dict[str, int] = field(default_factory=dict)
    _recent: dict[object, Trial] = field(default_factory=dict)

    def trial(self, picks: Picked, focus: Focus | None = None) -> Trial:
        key = frozenset(picks.items()), focus
        self._recent[key] = self._recent.pop(key) if key in self._recent else Trial(self, picks, focus)
        if len(self._recent) > _MOST_KEPT:
            del self._recent[next(iter(self._recent))]
        return self._recent[key]

    @functools.cached_property
    def shapes(self) -> list[OpenValue]:
        return [value for value in self.values if value.key is SHAPE]

    @functools.cached_property
    def _by_taker(self) -> dict[Taker, list[OpenValue]]:
        found: dict[Taker, list[OpenValue]] = {}
        for value in self.values:
            for taker in value.takers:
                found.setdefault(taker, []).append(value)
        return found

    def taker_of(self, member: Connection) -> Taker:
        place = member.in_structure
        assert place
        structure = next(one for one in self.structures if one.id == place.structure)
        described = (node for node in place.end_nodes if node in structure.steel[place.panel].ends)
        return Taker(structure, place.panel, next(described, ""))

    def values_of(self, part: Subject) -> list[OpenValue]:
        """Those that a member or a joint itself leaves open."""
        if isinstance(part, Connection):
            return self._by_taker.get(self.taker_of(part), [])
        return [one for one in self.values if any(structure.id_of(node) == part.id for structure, node in one.nodes)]

    def values_at(self, structure: Structure, node: str) -> list[OpenValue]:
        """Those of the members that meet at a node, and that of its plate."""
        panels = (one.name for one in structure.framing.panels_at[node])
        takers = (Taker(structure, name, node if node in structure.steel[name].ends else "") for name in panels)
        plates = (one for one in self.values if (structure, node) in one.nodes)
        return list(dict.fromkeys((*(value for taker in takers for value in self._by_taker.get(taker, ())), *plates)))


class Failure(NamedTuple):
    """Some picks, and a part that does not pass with them: a member, a joint, or a structure as a whole."""

    picks: Picked
    part: str
    obstacles: Obstacles
    problems: tuple[Problem, ...] = ()  # where the picks are refused

    @property
    def shortfall(self) -> float:
        """One measure of how far the part is from passing."""
        return sum(min(obstacle.excess, _FAR) - 1 + _EACH for obstacle in self.obstacles)


class Trial:
    """If the picks are refused, it has `problems` and no entries, and every part fails for the first of them.

    With a `focus` it has only those parts. That is enough to reject most candidates, and far quicker than making every joint.
    """

    def __init__(self, open_structures: OpenStructures, picks: Picked, focus: Focus | None) -> None:
        self.open, self.picks, self.focus = open_structures, picks, focus
        self.analyses: dict[str, Analyzed] = {}
        self.entries: dict[str, Entry] = {}
        self.problems: tuple[Problem, ...] = ()
        self._obstacles: dict[str, Obstacles] = {}
        self._whole: dict[str, StructureResult] = {}
        if progress := open_structures.terms.progress:
            progress(open_structures.structures[0].id)
        try:
            for structure in filled(open_structures.project, open_structures.structures, picks):
                nodes = sorted(node for name, node in focus.nodes if name == structure.id) if focus else None
                self.analyses[structure.id], parts = parts_of(structure, nodes)
                self.entries |= {one.connection.id: one for one in parts if self._has(one.connection.id)}
        except InputError as error:
            self.analyses, self.entries, self.problems = {}, {}, error.problems

    def _has(self, part: str) -> bool:
        return not self.focus or part in self.focus.parts

    def with_picks(self, picks: Picked) -> Trial:
        return self.open.trial(picks, self.focus)

    def focus_on(self, parts: Collection[str]) -> Focus:
        """Some of its parts, with the members of each joint among them."""
        subjects = [self.entries[part].connection for part in parts if part in self.entries]
        members = [own for one in subjects for own in (one.connections if isinstance(one, Joint) else [one])]
        nodes = {end for one in members for end in self._jointed_nodes(one)}
        nodes |= {
            (here.structure, here.node) for one in subjects if isinstance(one, Joint) and (here := one.in_structure)
        }
        return Focus(frozenset((*parts, *(one.id for one in members))), frozenset(nodes))

    def _jointed_nodes(self, member: Connection) -> list[tuple[str, str]]:
        """The nodes whose joints bear on a member's own checks. A chord runs on past them, unless it is of one panel."""
        place = member.in_structure
        assert place
        framing = self.analyses[place.structure].structure.framing
        piece = framing.piece_named[framing.panels[place.panel].piece]
        nodes = place.end_nodes if piece.panels[1:] else [node.name for node in piece.nodes]
        return [(place.structure, node) for node in nodes]

    @property
    def parts(self) -> list[str]:
        return [*self.entries, *filter(self._has, (one.id for one in self.open.structures))]

    def gaps(self, name: str) -> list[Obstacle]:
        """What a structure as a whole cannot check, though no key is missing."""
        return list(of_gaps(self.whole(name).findings, provisional=True))

    def has_open_ends(self, values: Iterable[OpenValue]) -> bool:
        """Whether any value is to be picked other than a shape. Connectors that are not asked for need a pair."""
        others = [value for value in values if value.key is not SHAPE]
        sections = (self.analyses[one.structure.id].sections[one.panel] for value in others for one in value.panels)
        return any(value.is_asked_for for value in others) or any(one.shape.pieces == 2 for one in sections)

    def members(self, value: OpenValue) -> list[Entry]:
        """The members that take a value."""
        members = (entry for entry in self.entries.values() if not entry.is_joint)
        return [entry for entry in members if value in self.open.values_of(entry.as_connection)]

    def near(self, part: str) -> list[OpenValue]:
        """The values that bear on a part other than through its forces: its own, and those of all that meets it."""
        if part not in self.entries:
            return list(self.open.values)
        entry = self.entries[part]
        structure = next(one for one in self.open.structures if one.id == entry.structure)
        if isinstance(entry.connection, Joint):
            assert entry.connection.in_structure
            nodes = [entry.connection.in_structure.node]
        else:
            panel = structure.framing.panels[self.open.taker_of(entry.connection).panel]
            nodes = [panel.start.name, panel.end.name]
        return list(dict.fromkeys(value for node in nodes for value in self.open.values_at(structure, node)))

    def rests_on(self, part: str, shape: OpenValue) -> bool:
        """Whether a part is a member that takes a shape, or a joint of such a member."""
        if part not in self.entries:
            return False
        entry = self.entries[part]
        return shape in (self.near(part) if entry.is_joint else self.open.values_of(entry.connection))

    def obstacles(self, part: str) -> Obstacles:
        """Those of a member or a joint."""
        if part not in self._obstacles:
            subject, terms = self.entries[part].connection, self.open.terms
            own = self.open.values_of(subject)
            is_open = any(value.key is SHAPE for value in own)
            tried = attempt(subject, is_open, terms.options, self.open.strict.isdisjoint(own))
            # No key is missing that is the design's own to pick.
            ours = {str(value.key) for value in own}
            unpicked = (
                one for one in (tried.result.findings if tried.result else ()) if not ours.isdisjoint(one.needs)
            )
            self._obstacles[part] = tried.obstacles or tuple(of_gaps(unpicked, provisional=False))
        return self._obstacles[part]

    def whole(self, name: str) -> StructureResult:
        """A structure's own checks, without its parts."""
        if name not in self._whole:
            self._whole[name] = check_structure(self.analyses[name], {}, self.open.terms.options)
        return self._whole[name]

    def failure(self, part: str) -> Failure | None:
        """None if the part passes, or if these picks make no such part."""
        problems: Sequence[Problem] = self.problems
        if problems:
            part = self.open.structures[0].id
            obstacles: Obstacles = (Obstacle(Reason.REFUSED, as_clause(problems[0].cause), math.inf),)
        elif part in self.analyses and self._has(part):
            gaps = self.gaps(part)
            is_lasting = len(gaps) <= self.open.lasting.get(part, 0)
            obstacles = worst_first((*_broken_rules(self.whole(part)), *(() if is_lasting else gaps)))
        else:
            obstacles = self.obstacles(part) if part in self.entries else ()
            if obstacles and (refusal := obstacles[0].refusal):
                problems = self.entries[part].problems(refusal)
        return Failure(self.picks, part, obstacles, tuple(problems)) if obstacles else None


def _broken_rules(result: StructureResult) -> Iterator[Obstacle]:
    for check in result.checks.values():
        broken = (rule for rule in check.rules if rule.status in ("NG", "INCOMPLETE"))
        yield from (of_rule(check, rule, result.analyzed.structure.keys.units) for rule in broken)
