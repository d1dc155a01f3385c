"""Which rows of the job each fault spoils."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcs.errors import Owner, Problem
from calcs.project.reach import Reach, is_own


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
