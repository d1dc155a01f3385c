"""How far a fault reaches: which connections, joints and structures rest on the input that holds it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from calcs.errors import PROJECT, Owner, OwnerKind, Problem
from calcs.project.model.fields import fold
from calcs.project.raw import Table

COVER_KEYS = ("project", "paper", "narrative", "attachments", "letter", "since", "qa")  # no check reads them
# The other keys of the top level that may change a row's result, folded.
SHARED_KEYS = frozenset(
    map(fold, ["code", "method", "units", "combinations", "seismic", "connection_force", "defaults", "forces"])
)
COVER, SCHEDULES, FORCE_TABLES = (Owner("project", name) for name in ("cover", "schedule", "forces"))
_BY_KEY = {**dict.fromkeys(COVER_KEYS, COVER), "schedule": SCHEDULES, "forces": FORCE_TABLES}
WITH_IDS: tuple[OwnerKind, ...] = ("connections", "joints", "structures")


def source_of(problem: Problem) -> Owner:
    """The part of the input that it spoils. Everything rests on the defaults, and on any key that is not known to be harmless."""
    if _is_misplaced(problem):
        return PROJECT
    if problem.owner == PROJECT:
        return _BY_KEY.get(str(problem.path[0]), PROJECT) if problem.path else PROJECT
    return PROJECT if problem.owner.kind == "defaults" else problem.owner


def _is_misplaced(problem: Problem) -> bool:
    """Whether it may be a key of the whole project, indented by mistake under the section above it."""
    if problem.owner.kind == "details" and not problem.path:
        return fold(problem.owner.name) in SHARED_KEYS
    return problem.owner == PROJECT and len(problem.path) == 2 and fold(str(problem.path[1])) in SHARED_KEYS


@dataclass
class Reach:
    """What one reading learns of it.

    `faults` has each fault with the input that it spoils, once for each such input. `grounds` has what each id rests on
    besides its own keys, and `rows` each row of a schedule by its id, as far as it could be read.
    """

    faults: list[tuple[Owner, Problem]] = field(default_factory=list)
    grounds: dict[str, set[Owner]] = field(default_factory=lambda: defaultdict(set))
    rows: dict[str, Table] = field(default_factory=dict)

    def rested_on(self, name: str) -> set[Owner]:
        return {PROJECT, *(Owner(kind, name) for kind in WITH_IDS), *self.grounds.get(name, ())}


def is_own(source: Owner, name: str) -> bool:
    """Whether it is the input of this id alone: its own keys, or its member's rows in a force table."""
    return source.kind == "analysis members" or (source.kind in WITH_IDS and source.name == name)
