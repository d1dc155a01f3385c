"""Which rows of the job each fault spoils."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcs.errors import PROJECT, Owner, Problem, Refusal
from calcs.project.folder import no_such_file
from calcs.project.model.project import Project
from calcs.project.notices import some
from calcs.project.raw import located
from calcs.project.reach import FORCE_TABLES, SCHEDULES, Reach, is_own, source_of
from calcs.report.sources import named_files

_SHARED = {SCHEDULES: "the schedule", FORCE_TABLES: "the force table", PROJECT: "the project"}


@dataclass
class Faults:
    """What the readings of one state have found. `meetings` has the members of each joint, by its id."""

    meetings: Mapping[str, Sequence[str]]
    _readings: list[tuple[Reach, dict[Owner, list[Problem]]]] = field(default_factory=list)

    def learn(self, reach: Reach) -> None:
        by_source = defaultdict(list)
        for source, problem in reach.faults:
            by_source[source].append(problem)
        if by_source:
            self._readings.append((reach, by_source))

    def _on(self, name: str, own: bool) -> list[Problem]:
        return [
            problem
            for reach, by_source in self._readings
            for source in sorted(reach.rested_on(name) & by_source.keys(), key=repr)
            if is_own(source, name) == own
            for problem in by_source[source]
        ]

    def own(self, name: str) -> list[Problem]:
        """Those that make its row an ERROR. One that it only inherits is not among them."""
        shared = set(self._on(name, own=False))
        return [problem for problem in dict.fromkeys(self._on(name, own=True)) if problem not in shared]

    def reaching(self, name: str) -> list[Problem]:
        """All that keep it from being checked, its own first. A joint waits for each of its members."""
        names = (name, *self.meetings.get(name, ()))
        return list(dict.fromkeys(problem for one in names for own in (True, False) for problem in self._on(one, own)))


def places_of(problems: Iterable[Problem]) -> str:
    """Where they stand, in words."""
    return some(map(_place_of, problems), 4) or _SHARED[PROJECT]


def _place_of(problem: Problem) -> str:
    owner = problem.owner
    named = {"defaults": "the defaults", "details": f"detail {owner.name}", "analysis members": _SHARED[FORCE_TABLES]}
    return named.get(owner.kind) or _SHARED.get(source_of(problem)) or owner.name


def missing_files(project: Project | None) -> Iterator[Problem]:
    """Of those that only a build reads."""
    if project is None:
        return
    for path, name in named_files(project):
        try:
            if not project.folder.path(name).exists():
                raise no_such_file(name)
        except Refusal as refusal:
            yield from located(project.raw, refusal, path=path)
