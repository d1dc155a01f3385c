"""The picks for a structure, and for all that shares an open detail with it. They are searched for in the background."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from calcs.design.output import design_text
from calcs.design.project import design_project
from calcs.design.writing import picked
from calcs.errors import CalcsError, InputError, Problem
from calcs.page.job import Job
from calcs.page.labels import key_label, said
from calcs.page.needs import Need, needs_of, needs_of_structure
from calcs.page.subjects import Subject
from calcs.project.model.project import Project
from calcs.project.notices import some
from calcs.report.sources import afresh
from calcs.results.connections import Result
from calcs.results.structures import StructureResult

if TYPE_CHECKING:
    from calcs.design.structures.project import StructureDesign
    from calcs.design.structures.values import OpenValue


class Picked(NamedTuple):
    """`proved` gives the project file with the picks in. Without it, `obstacle` or the `problems` say why."""

    values: tuple[tuple[str, str], ...] = ()
    reasons: str = ""
    obstacle: str = ""
    proved: Callable[[], bytes] | None = None
    problems: tuple[Problem, ...] = ()
    needs: tuple[Need, ...] = ()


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


def structure_waiting(job: Job, subject: Subject) -> str:
    """The id of a structure whose picks go with those of a connection, a joint or a detail. Empty if there is none."""
    project = job.sound.project
    for structure in project.structures if project else ():
        assert project
        details = {described.connection.detail for described, _ in structure.left_open}
        if subject.name in (details if subject.kind == "details" else sharing(project, structure.id)):
            return structure.id if subject.name else ""
    return ""


def _group(value: OpenValue, designs: list[StructureDesign]) -> str:
    """Whose value it is. The structure is named only where there are several."""
    are_several = sum(len(one.ids) for one in designs) > 1
    names = (f"{one.id} " * are_several + group for one in value.structures for group in value.groups(one))
    return ", ".join(
        name.replace("details.", "detail ").replace(".ends.", " at ").replace("joints.", "joints: ") for name in names
    )


def picks_for(job: Job, name: str, progress: Callable[[str], None] | None = None) -> Picked:
    """Raises CalcsError."""
    from calcs.design.structures import output  # the analysis is loaded only for a structure
    from calcs.design.structures.project import design_structures

    reading, problems = job.for_picks, job.faults.reaching(name)
    if reading.project is None or problems:
        raise InputError(problems or job.whole.problems)
    project, options = afresh(reading.project), job.memory.plugins()
    names = sharing(project, name)
    designs = design_project(project, names, options, progress)
    sized = design_structures(project, names, options, progress)
    values = [
        (f"{one.governing.id}, {key_label(str(slot.key))}", choice.typed)
        for one in designs
        for slot, choice in one.picks.items()
    ]
    values += [
        (f"{_group(value, sized)}, {key_label(str(value.key))}", choice.typed)
        for one in sized
        for value, choice in one.picks.items()
    ]
    lines = [*(line for one in sized for line in output.design_text(one, said))]
    reasons = "\n".join([*lines, *(line for one in designs for line in design_text(one, said))])
    results = [
        *(result for one in sized for result in one.results.values()),
        *(r for one in designs for r in one.results.values()),
    ]
    needs = tuple(need for result in results if result for need in _waited_for(result))
    if not sized or any(one.nearest for one in designs) or any(one.nearest for one in sized):
        return Picked((), reasons, "Nothing passes. See what stops the nearest candidate, below.")
    if not all(one.settled for one in designs) or not all(one.settled for one in sized):
        obstacle = "These are provisional, and may change once what they wait for is given."
        return Picked(tuple(values), reasons, obstacle, needs=needs)
    if spoiled := _spoiled_sharers(job, project, names):
        obstacle = f"These are provisional, since they must also serve {some(spoiled, 6)}, which cannot be checked yet."
        return Picked(tuple(values), reasons, obstacle)
    return Picked(
        tuple(values), reasons, proved=lambda: picked(project, designs, options, reading.only, sized), needs=needs
    )


def _waited_for(result: Result | StructureResult) -> list[Need]:
    return needs_of_structure(result) if isinstance(result, StructureResult) else needs_of(result, is_a_pick=True)


def _spoiled_sharers(job: Job, project: Project, names: list[str]) -> list[str]:
    """Those that were left out of the reading for a fault, and take a detail whose picks are sought."""
    details = {one.connection.detail for own in project.structures if own.id in names for one, _ in own.left_open}
    left_out = (name for name in job.subjects if name not in (job.for_picks.only or job.subjects))
    rests = {name: job.whole.reach.rested_on(name) for name in left_out}
    return [name for name, on in rests.items() if any(one.kind == "details" and one.name in details for one in on)]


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
    """Runs one search at a time. `current` gives the project file as it now is, and a search for any other state stops."""

    def __init__(self, current: Callable[[], bytes]) -> None:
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
            if self.search is not search or self.current() != search.job.file.data:
                raise _OvertakenError

        try:
            search.found = picks_for(search.job, search.name, progress)
        except _OvertakenError:
            self.search = None if self.search is search else self.search
        except InputError as error:
            search.found = Picked(obstacle="Nothing can be picked until this is corrected.", problems=error.problems)
        except CalcsError as error:
            search.found = Picked(obstacle=said(str(error)))
        except Exception as error:  # the page must not wait for ever
            search.found = Picked(obstacle=f"The program failed: {error!r}. Your edits are still there.")
        finally:
            search.over.set()
