"""What reading a project finds on the way: faults, and things that the engineer should know."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from calcs.advice import Sentence
from calcs.errors import PROJECT, InputError, Owner, Problem, Where
from calcs.message import Message, joined
from calcs.project.reach import WITH_IDS, Reach, source_of
from calcs.project.tables.sheet import Cells

MOST_PROBLEMS = 1000


@dataclass
class Notices:
    """`column_maps` say which column of each schedule became which key.

    With `only`, the `problems` are those that reach one of these ids. Any other is held until one of them rests on it.
    """

    problems: list[Problem] = field(default_factory=list)
    warnings: list[Sentence] = field(default_factory=list)
    hand_cells: list[Cells] = field(default_factory=list)
    column_maps: list[Sentence] = field(default_factory=list)
    only: frozenset[str] | None = None
    reach: Reach = field(default_factory=Reach)
    _seen: set[Problem] = field(default_factory=set)
    _held: dict[Owner, list[Problem]] = field(default_factory=dict)
    _needed: set[Owner] = field(default_factory=lambda: {PROJECT})

    def add(self, *problems: Problem, spoiling: Owner | None = None) -> None:
        """A fault that many connections share counts once.

        `spoiling` is the connection in which it was found, where each that it spoils will find it too.
        """
        for problem in problems:
            source = spoiling or source_of(problem)
            self.reach.faults.append((source, problem))
            if self.only is None or source in self._needed or (source.kind in WITH_IDS and source.name in self.only):
                self._report(problem)
            else:
                self._held.setdefault(source, []).append(problem)

    def rests(self, name: str, on: Owner) -> None:
        """Note that the connection, joint or structure `name` takes input from `on`."""
        self.reach.grounds[name].add(on)
        if self.only is not None and name in self.only:
            self._needed.add(on)
            for problem in self._held.pop(on, ()):
                self._report(problem)

    def _report(self, problem: Problem) -> None:
        if problem not in self._seen:
            self._seen.add(problem)
            self.problems.append(problem)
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
