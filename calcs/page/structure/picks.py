"""The picks for a structure, and for all that shares an open detail with it. They are searched for in the background."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.design.output import design_text
from calcs.design.project import design_project
from calcs.design.writing import picked
from calcs.errors import CalcsError, InputError, Problem
from calcs.page.job import Job
from calcs.project.model.project import Project
from calcs.report.sources import afresh


class Picked(NamedTuple):
    """`data` is the project file with the picks in. Without it, `obstacle` or the `problems` say why."""

    values: tuple[tuple[str, str], ...] = ()
    reasons: str = ""
    obstacle: str = ""
    data: bytes = b""
    problems: tuple[Problem, ...] = ()


def sharing(project: Project, name: str) -> list[str]:
    """`name`, and each connection and structure that waits for the picks of the same detail."""
    takes = {one.id: {described.connection.detail for described, _ in one.left_open} for one in project.structures}
    waiting = (entry.connection for entry in project.entries if entry.connection.left_open)
    takes |= {one.id: {one.detail} for one in waiting}
    found = [name]
    for one in found:
        details = takes.get(one, set()) - {""}
        found += [other for other, theirs in takes.items() if theirs & details and other not in found]
    return found


def picks_for(job: Job, name: str, progress: Callable[[str], None] | None = None) -> Picked:
    """Raises CalcsError."""
    from calcs.design.structures import output  # the analysis is loaded only for a structure
    from calcs.design.structures.project import design_structures

    if job.whole.project is None:
        raise InputError(job.whole.problems)
    project, options = afresh(job.whole.project), job.memory.plugins()
    names = sharing(project, name)
    designs = design_project(project, names, options, progress)
    sized = design_structures(project, names, options, progress)
    values = [(f"{one.governing.id}: {slot.key}", choice.typed) for one in designs for slot, choice in one.picks.items()]
    values += [
        (f"{output.group_of(value, one)}: {value.key}", choice.typed)
        for one in sized
        for value, choice in one.picks.items()
    ]
    lines = [*(line for one in sized for line in output.design_text(one))]
    reasons = "\n".join([*lines, *(line for one in designs for line in design_text(one))])
    if not sized or any(one.nearest for one in designs) or any(one.nearest for one in sized):
        return Picked((), reasons, "Nothing passes. See what stops the nearest candidate, below.")
    if not all(one.settled for one in designs) or not all(one.settled for one in sized):
        missing = [*(text for one in designs for text in one.missing), *(text for one in sized for text in one.missing)]
        return Picked(tuple(values), reasons, f"These are provisional. {' '.join(dict.fromkeys(missing))}")
    if any(slot.home is None for one in designs for slot in one.picks):
        return Picked(tuple(values), reasons, "Some belong in a spreadsheet's rows, which the page does not write.")
    return Picked(tuple(values), reasons, data=picked(project, designs, options, sized))


class _OvertakenError(Exception):
    """The project has changed, so the search is of no use."""


@dataclass(eq=False)
class Search:
    """One search, for one state of the project. It is over once it has `found` something."""

    job: Job
    name: str
    tried: int = 0
    found: Picked | None = None
    began: float = field(default_factory=time.monotonic)
    over: threading.Event = field(default_factory=threading.Event)

    @property
    def seconds(self) -> int:
        return int(time.monotonic() - self.began)


class Picker:
    """Runs one search at a time. `current` gives the project as it now is, and a search for any other state stops."""

    def __init__(self, current: Callable[[], Job]) -> None:
        self.current = current
        self.search: Search | None = None

    def of(self, job: Job, name: str) -> Search:
        """The search for these picks, which is begun if it has not been."""
        search = self.search
        if search is None or search.job is not job or search.name != name:
            search = self.search = Search(job, name)
            threading.Thread(target=self._run, args=(search,), daemon=True).start()
        return search

    @property
    def stamp(self) -> object:
        """It changes each second while a search goes on, and when it ends."""
        return self.search and ("over" if self.search.over.is_set() else self.search.seconds)

    def _run(self, search: Search) -> None:
        def progress(_: str) -> None:
            search.tried += 1
            if self.search is not search or self.current() is not search.job:
                raise _OvertakenError

        try:
            search.found = picks_for(search.job, search.name, progress)
        except _OvertakenError:
            self.search = None if self.search is search else self.search
        except InputError as error:
            search.found = Picked(obstacle="Nothing can be picked until this is corrected.", problems=error.problems)
        except CalcsError as error:
            search.found = Picked(obstacle=str(error))
        except Exception as error:  # the page must not wait for ever
            search.found = Picked(obstacle=f"The program failed: {error!r}. Your edits are still there.")
        finally:
            search.over.set()
