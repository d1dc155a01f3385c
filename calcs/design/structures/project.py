"""Designing the structures of a project."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import every_result
from calcs.design.keys import CONNECTORS, SHAPE, Choice
from calcs.design.open_connection import Progress, SearchTerms
from calcs.design.reasons import LIGHTER_SHOWN
from calcs.design.structures.members import linked
from calcs.design.structures.search import StructureSearch, Stuck
from calcs.design.structures.trial import Failure, OpenStructures, Trial
from calcs.design.structures.values import OpenValue, Picked, open_values
from calcs.errors import Fault, InputError
from calcs.message import Message
from calcs.project.model.project import Project
from calcs.results.checks import Status
from calcs.results.connections import Result
from calcs.results.structures import StructureResult


class Smaller(NamedTuple):
    """A lesser choice for one value, and what rejects it."""

    value: OpenValue
    choice: Choice
    failure: Failure


@dataclass(frozen=True)
class StructureDesign:
    """The outcome for one structure, or for several that share open values. `results` has those of `calcs check`, by id.

    Where nothing was found to pass, `nearest` says why, `trial` is of that candidate, and there are no `results`.
    """

    trial: Trial
    results: Mapping[str, Result | StructureResult]
    rejected: Sequence[Smaller] = ()
    nearest: Failure | None = None

    @property
    def ids(self) -> list[str]:
        return [structure.id for structure in self.trial.open.structures]

    @property
    def picks(self) -> Picked:
        """In the order of the input."""
        return {value: self.trial.picks[value] for value in self.trial.open.values if value in self.trial.picks}

    @property
    def missing(self) -> list[str]:
        """What cannot be checked: each sentence once, with the first part that has it."""
        found: dict[str, str] = {}
        for name, result in self.results.items():
            found |= {sentence: name for sentence in result.incomplete if sentence not in found}
        return [Message("{}: {}", name, sentence) for sentence, name in found.items()]

    @property
    def settled(self) -> bool:
        """Whether the picks pass every check, and so may be written.

        A structure that carries only its own weight is NO LOAD, though each of its parts passes under that.
        """
        passing = dict.fromkeys(self.trial.analyses, ("OK", "NO LOAD"))
        return not self.nearest and all(self.status(name) in passing.get(name, ("OK",)) for name in self.ids)

    def status(self, name: str) -> Status:
        return "NG" if self.nearest else self.results[name].status


def design_structures(
    project: Project, only: Sequence[str] = (), options: Options | None = None, progress: Progress | None = None
) -> list[StructureDesign]:
    """Pick every value that a structure leaves open. A structure is designed whole, though `only` names but one of its parts.

    Raises InputError.
    """
    terms, found = SearchTerms(options or Options(), provisional=True, progress=progress), []
    for values in linked(open_values(project), lambda value: value.structures):
        structures = [one for one in project.structures if any(one in value.structures for value in values)]
        if not only or any(name in one.ids for one in structures for name in only):
            found.append(_designed(OpenStructures(project, structures, values, terms)))
    return found


def with_designs(project: Project, designs: Sequence[StructureDesign]) -> Project:
    """The project with each structure that has picks as they make it, and with its parts among the entries."""
    return _with_trials(project, [design.trial for design in designs if not design.nearest])


def _with_trials(project: Project, trials: Sequence[Trial]) -> Project:
    analyses = {name: analyzed for trial in trials for name, analyzed in trial.analyses.items()}
    entries = (*project.entries, *(entry for trial in trials for entry in trial.entries.values()))
    order = {"": -1} | {structure.id: i for i, structure in enumerate(project.structures)}
    return replace(
        project,
        entries=tuple(sorted(entries, key=lambda entry: order[entry.structure])),
        structures=tuple(analyses[one.id].structure if one.id in analyses else one for one in project.structures),
        analyses={**project.analyses, **analyses},
    )


def _designed(open_structures: OpenStructures) -> StructureDesign:
    search = StructureSearch(open_structures)
    found = search.solve()
    if isinstance(found, Stuck):
        # What the checks refuse of every candidate is a fault of the input.
        refusal = found.failure.obstacles[0].refusal
        if found.failure.problems and not (refusal and refusal.fault is Fault.TOO_SHORT_FOR_SHEAR_LAG):
            raise InputError(found.failure.problems)
        return StructureDesign(found.trial, {}, nearest=found.failure)
    alone = replace(open_structures.project, entries=(), structures=tuple(open_structures.structures))
    results = every_result(_with_trials(alone, [found]), open_structures.terms.options)
    by_id = {one.id if isinstance(one, StructureResult) else one.connection.id: one for one in results}
    return StructureDesign(found, by_id, list(_smaller(search, found)))


def _smaller(search: StructureSearch, trial: Trial) -> Iterator[Smaller]:
    """The next lighter shapes of each group, each other value one step less, and the next wider spacing."""
    for value in (one for one in trial.open.values if one in trial.picks):
        if value.key is SHAPE:
            below = [one for one in search.shapes.of(value) if one.size < trial.picks[value].size]
            for choice in reversed(below[-LIGHTER_SHOWN:]):
                if isinstance(found := search.with_shape(trial, value, choice), Failure):
                    yield Smaller(value, choice, found)
        else:
            picks = search.ends.stepped(trial.picks, value, 1 if value.key is CONNECTORS else -1)
            if picks and (failure := search.ends.failure(trial.with_picks(picks))):
                yield Smaller(value, picks[value], failure)
