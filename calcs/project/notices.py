"""What reading a project finds on the way: faults, and things that the engineer should know."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcs.errors import InputError, Problem, Where
from calcs.message import Message, joined
from calcs.model.advice import Sentence
from calcs.project.tables.sheet import Cells

MOST_PROBLEMS = 1000


@dataclass
class Notices:
    """`column_maps` say which column of each schedule became which key."""

    problems: list[Problem] = field(default_factory=list)
    warnings: list[Sentence] = field(default_factory=list)
    hand_cells: list[Cells] = field(default_factory=list)
    column_maps: list[Sentence] = field(default_factory=list)
    _seen: set[Problem] = field(default_factory=set)

    def add(self, *problems: Problem) -> None:
        """A fault that many connections share counts once."""
        for problem in problems:
            if problem not in self._seen:
                self._seen.add(problem)
                self.problems.append(problem)
        self.stop_if_many()

    def stop_if_many(self) -> None:
        if len(self.problems) > MOST_PROBLEMS:
            last = Problem(
                Where(),
                "",
                f"Reading stopped after {MOST_PROBLEMS:,} errors.",
                Message("Mend these and run again.", form="Mend these to see the rest."),
            )
            raise InputError([*self.problems[:MOST_PROBLEMS], last])


def some(names: Iterable[str], most: int = 12) -> str:
    """The first few of the different names, and how many more there are."""
    listed = list(dict.fromkeys(names))
    more = f" and {len(listed) - most} more" if len(listed) > most else ""
    return joined(", ", (name[:80] if name[80:] else name for name in listed[:most])) + more
