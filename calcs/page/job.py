"""One state of the project, read and checked as far as each view needs."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from calcs.checks.project import each_result, open_project
from calcs.design.project import Design, design_project
from calcs.errors import InputError, Problem, Refusal
from calcs.page.structures import CheckedStructure, all_of_its_input, checked_structure
from calcs.page.subjects import LISTED, Subject, get, listed, members_of
from calcs.plugin.loading import Plugins
from calcs.project.assembly.entries import id_of
from calcs.project.draft import Draft
from calcs.project.folder import no_such_file
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.project.model.project import Entry, Project
from calcs.project.raw import located
from calcs.project.reading import read_project
from calcs.project.yaml.editing import YamlFile
from calcs.report.front.digest import Digest, digest
from calcs.report.front.structures import structure_digest
from calcs.report.sources import afresh, named_files

OPEN, ERROR, UNKNOWN = "OPEN", "ERROR", "NOT CHECKED"
_MOST_KEPT = 40_000


class Reading(NamedTuple):
    """Without a `project` there are faults, and the `entries` say only what was typed: they are never checked."""

    project: Project | None
    entries: dict[str, Entry]
    problems: list[Problem]


class Row(NamedTuple):
    """One line of the job at a glance. It has a `digest` if it could be checked.

    `structure` is the id of the one that it is, or is a part of. It `is_member` if it can take a detail.
    """

    subject: Subject
    title: str
    detail: str
    status: str
    digest: Digest | None = None
    problems: tuple[Problem, ...] = ()
    structure: str = ""
    is_member: bool = False


@dataclass(eq=False)
class Memory:
    """What outlasts an edit, until a spreadsheet or a plug-in changes."""

    plugins: Plugins
    tables: dict[str, Any] = field(default_factory=dict)
    digests: dict[str, Digest] = field(default_factory=dict)
    structures: dict[str, tuple[str, CheckedStructure]] = field(default_factory=dict)  # the latest, with its input
    previews: dict[object, tuple[object, Any]] = field(default_factory=dict)  # each spreadsheet's, with its keys
    is_sound: bool = False  # the last whole reading found no fault but those of single connections


class Job:
    def __init__(self, path: Path, file: YamlFile, memory: Memory) -> None:
        self.path, self.file, self.memory = path, file, memory
        self._designs: dict[tuple[str, ...], list[Design]] = {}

    def draft(self, only: frozenset[str] | None = None) -> Draft:
        return Draft(self.path, self.file, only, self.memory.tables)

    def _read(self, only: frozenset[str] | None) -> Reading:
        try:
            project, entries, problems = read_project(self.draft(only))
        except InputError as error:
            return Reading(None, {}, list(error.problems))
        return Reading(project, {entry.connection.id: entry for entry in reversed(entries)}, problems)

    @functools.cached_property
    def whole(self) -> Reading:
        reading = self._read(None)
        return reading._replace(entries=dict(reversed(reading.entries.items())))

    def reading_of(self, name: str, quick: bool) -> Reading:
        """A fault in another connection does not hide this one's result. Any other fault does."""
        if not quick or not self.memory.is_sound:
            self.memory.is_sound = self._faults.keys() <= self.subjects.keys()
            if self.whole.project or not self.memory.is_sound:
                return self.whole
        part = self._read(self._tied({name}))
        # A joint with no members yet would seem to be a project with no connections.
        return self.whole if any(problem.key == "connections" for problem in part.problems) else part

    @functools.cached_property
    def _faults(self) -> dict[str, list[Problem]]:
        """By the id that each names, or else by its key."""
        faults: dict[str, list[Problem]] = {}
        for problem in self.whole.problems:
            owner = problem.key.rpartition(": ")[0] or problem.key
            if owner not in self.subjects:  # a fault in a structure's members is named as in T1.top
                owner = next((name for name in self._structure_ids if owner.startswith(f"{name}.")), owner)
            faults.setdefault(owner, []).append(problem)
        return faults

    def _tied(self, names: set[str]) -> frozenset[str]:
        """`names`, and all that is tied to them through joints."""
        ties = [{id_of(joint), *members_of(joint)} for _, joint in listed(self.file.root, "joints")]
        while more := set().union(*(tie for tie in ties if tie & names)) - names:
            names = names | more
        return frozenset(names)

    @functools.cached_property
    def _structure_ids(self) -> list[str]:
        return [name for _, one in listed(self.file.root, "structures") if (name := id_of(one))]

    @functools.cached_property
    def subjects(self) -> dict[str, Subject]:
        """Each connection, joint and structure by its id, in the package's order."""
        own, joints = (
            {id_of(one): Subject(kind, id_of(one)) for _, one in listed(self.file.root, kind)} for kind in LISTED
        )
        scheduled = (name for name, entry in self.whole.entries.items() if entry.raw.where.file != self.file.name)
        rows = {name: Subject("connections", name) for name in scheduled}
        found = {name: subject for name, subject in (own | rows | joints).items() if name}
        return found | {name: Subject("structures", name) for name in self._structure_ids if name not in found}

    @functools.cached_property
    def sound(self) -> Reading:
        """All that has no fault of its own, and is tied to none."""
        if self._faults and self._faults.keys() <= self.subjects.keys():
            return self._read(frozenset(self.subjects) - self._tied(set(self._faults)))
        return self.whole

    @functools.cached_property
    def rows(self) -> list[Row]:
        entries, faults = self.sound.entries if self.sound.project else {}, self._faults
        rows = (
            self._checked(subject, entries[name]) if name in entries else self._unchecked(subject, faults.get(name, []))
            for name, subject in self.subjects.items()
            if subject.kind != "structures"
        )
        return [
            *(row._replace(is_member=row.subject.kind == "connections") for row in rows),
            *self.structure_rows.values(),
        ]

    @functools.cached_property
    def structures(self) -> dict[str, CheckedStructure]:
        """Those that could be read. One with a fault is checked each time, so that the fault has its present line."""
        project, memory, found = self.sound.project, self.memory, {}
        for structure in project.structures if project else ():
            assert project
            key, (earlier, checked) = (
                all_of_its_input(project, structure),
                memory.structures.get(structure.id, ("", None)),
            )
            if key != earlier or not checked or checked.problems:
                checked = checked_structure(project, structure, memory.plugins())
            found[structure.id] = key, checked
        memory.structures = found or memory.structures
        return {name: checked for name, (_, checked) in found.items()}

    @functools.cached_property
    def structure_rows(self) -> dict[str, Row]:
        """Each structure and then its members and joints, by id."""
        rows = []
        for name, subject in ((name, one) for name, one in self.subjects.items() if one.kind == "structures"):
            checked = self.structures.get(name)
            problems = checked.problems if checked else tuple(self._faults.get(name, ()))
            own = structure_digest(checked.result, False) if checked and checked.result else None
            status = own.status if own else ERROR if problems else OPEN if checked else UNKNOWN
            rows.append(Row(subject, own.title if own else "", "", status, own, problems, name))
            for part, (entry, found) in checked.parts.items() if checked else ():
                keys = subject._replace(name=part), found.title, entry.connection.detail, found.status, found
                rows.append(Row(*keys, structure=name, is_member=not entry.is_joint))
        return {row.subject.name: row for row in rows}

    def reading_of_part(self, structure: str) -> Reading:
        """The members and joints of one structure. There are none while it has a fault."""
        if checked := self.structures.get(structure):
            entries = {name: entry for name, (entry, _) in checked.parts.items()}
            return Reading(self.sound.project, entries, list(checked.problems))
        return Reading(None, {}, self._faults.get(structure) or self.whole.problems)

    def _unchecked(self, subject: Subject, problems: list[Problem]) -> Row:
        entry = self.whole.entries.get(subject.name)
        typed = entry.raw if entry else subject.keys_in(self.file.root)
        title, detail = (text if isinstance(text := get(typed, key), str) else "" for key in ("title", "detail"))
        return Row(subject, title, detail, ERROR if problems else UNKNOWN, problems=tuple(problems))

    def _checked(self, subject: Subject, entry: Entry) -> Row:
        connection, digests = entry.connection, self.memory.digests
        row = Row(subject, connection.title, connection.detail, OPEN)
        if is_open(entry):
            return row
        key = ""  # a joint rests on its members too, so it is checked each time
        if isinstance(connection, Connection):
            key = repr((entry.raw, connection.inherited, connection.loads.imported, connection.at_joints))
        if not key or (found := digests.get(key)) is None:
            try:
                (result,) = each_result([entry], self.memory.plugins())
            except InputError as error:
                return row._replace(status=ERROR, problems=error.problems)
            if len(digests) > _MOST_KEPT:
                digests.clear()
            found = digests[key] = digest(result)
        return row._replace(status=found.status, digest=found)

    @property
    def problems(self) -> list[Problem]:
        """All that stands in the way of a package, but for values that are left open."""
        if not self.subjects and [problem.key for problem in self.whole.problems] == ["connections"]:
            return []
        of_rows = (one for row in self.rows for one in row.problems)
        return list(InputError([*self.whole.problems, *of_rows, *self._missing_files()]).problems)

    def _missing_files(self) -> Iterator[Problem]:
        """Of those that only a build reads."""
        if (project := self.whole.project) is None:
            return
        for path, name in named_files(project):
            try:
                if not project.folder.path(name).exists():
                    raise no_such_file(name)
            except Refusal as refusal:
                yield from located(project.raw, refusal, path=path)

    def tied_to(self, name: str) -> list[Row]:
        """A member's joints, or a joint's members."""
        meetings = {id_of(joint): members_of(joint) for _, joint in listed(self.file.root, "joints")}
        names = meetings.get(name) or [joint for joint, members in meetings.items() if name in members]
        return [row for row in self.rows if row.subject.name in names] if names else []

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:
        try:
            return open_project(self.draft()).warnings if self.whole.project else ()
        except InputError:  # a structure cannot be analyzed, as its row says
            return ()

    def designs(self, *names: str) -> list[Design]:
        """The picks for all that shares their open values. Raises InputError."""
        if self.whole.project is None:
            raise InputError(self.whole.problems)
        if names not in self._designs:
            self._designs[names] = design_project(afresh(self.whole.project), names, self.memory.plugins())
        return self._designs[names]


def is_open(entry: Entry) -> bool:
    """Whether it waits for a pick, its own or that of one of a joint's members."""
    connection = entry.connection
    members = connection.connections if isinstance(connection, Joint) else ()
    return any(one.left_open for one in (connection, *members))
