"""One state of the project, read and checked as far as each view needs."""

from __future__ import annotations

import functools
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from calcs.checks.project import each_result, open_project
from calcs.design.project import Design, design_project
from calcs.errors import PROJECT, InputError, Problem
from calcs.page.faults import Faults, missing_files
from calcs.page.structures import CheckedStructure, all_of_its_input, checked_structure
from calcs.page.subjects import LISTED, Subject, get, listed
from calcs.plugin.loading import Plugins
from calcs.project.assembly.entries import id_of
from calcs.project.assembly.joints import members_of
from calcs.project.draft import Draft
from calcs.project.model.joint import Joint
from calcs.project.model.project import Entry, Project
from calcs.project.notices import Notices
from calcs.project.reach import Reach
from calcs.project.reading import read_project
from calcs.project.yaml.editing import YamlFile
from calcs.report.front.digest import Digest, digest
from calcs.report.front.structures import structure_digest
from calcs.report.sources import afresh

OPEN, ERROR, UNKNOWN = "OPEN", "ERROR", "NOT CHECKED"
_MOST_KEPT = 40_000


@dataclass(frozen=True)
class Reading:
    """Without a `project` there are faults, and the `entries` say only what was typed: they are never checked.

    `only` has the ids that were read, if not all were.
    """

    project: Project | None
    entries: dict[str, Entry]
    problems: list[Problem]
    found: Notices = field(default_factory=Notices)
    only: frozenset[str] | None = None

    @property
    def reach(self) -> Reach:
        return self.found.reach


class Row(NamedTuple):
    """One line of the job at a glance. It has a `digest` if it could be checked.

    `structure` is the id of the one that it is, or is a part of. It `is_member` if it can take a detail.
    `shape` is its member's as typed, and `waits_for` has the faults elsewhere that keep it from being checked.
    """

    subject: Subject
    title: str
    detail: str
    status: str
    digest: Digest | None = None
    problems: tuple[Problem, ...] = ()
    structure: str = ""
    is_member: bool = False
    shape: str = ""
    waits_for: tuple[Problem, ...] = ()


@dataclass(eq=False)
class Memory:
    """What outlasts an edit, until a spreadsheet or a plug-in changes."""

    plugins: Plugins
    tables: dict[str, Any] = field(default_factory=dict)
    digests: dict[str, Digest] = field(default_factory=dict)
    structures: dict[str, tuple[str, CheckedStructure]] = field(default_factory=dict)  # the latest, with its input
    previews: dict[object, tuple[object, Any]] = field(default_factory=dict)  # each spreadsheet's, with its keys
    waiting: frozenset[str] | None = None  # the ids that a fault elsewhere reached, when the whole was last read


class Job:
    def __init__(self, path: Path, file: YamlFile, memory: Memory) -> None:
        self.path, self.file, self.memory = path, file, memory
        self._designs: dict[tuple[str, ...], list[Design]] = {}

    def draft(self, only: frozenset[str] | None = None) -> Draft:
        return Draft(self.path, self.file, only, self.memory.tables)

    def _read(self, only: frozenset[str] | None) -> Reading:
        found = Notices()
        try:
            project, entries, problems = read_project(self.draft(only), found)
        except InputError as error:  # the reading stopped short, so nothing is known to be sound
            found.reach.faults += ((PROJECT, problem) for problem in error.problems)
            return Reading(None, {}, list(error.problems), found, only)
        by_id: dict[str, Entry] = {}
        for entry in entries:
            by_id.setdefault(entry.connection.id, entry)
        return Reading(project, by_id, problems, found, only)

    @functools.cached_property
    def whole(self) -> Reading:
        return self._read(None)

    def reading_of(self, name: str, quick: bool) -> Reading:
        """Only a fault that reaches it hides its result. With `quick`, only it and a joint's members are read."""
        waiting = self.memory.waiting
        if quick and waiting is not None and name not in waiting:
            part = self._read(frozenset((name, *self.meetings.get(name, ()))))
            if part.problems or name in part.entries:
                return part
        if problems := self.faults.reaching(name):
            return Reading(None, self.whole.entries, problems)
        return self.sound

    @functools.cached_property
    def meetings(self) -> dict[str, list[str]]:
        """The members of each joint, by its id."""
        return {id_of(joint): members_of(joint) for _, joint in listed(self.file.root, "joints")}

    def tied(self, names: set[str]) -> frozenset[str]:
        """`names`, and all that is tied to them through joints."""
        ties = [{joint, *members} for joint, members in self.meetings.items()]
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
        rows = {name: Subject("connections", name) for name in self.whole.reach.rows}
        found = {name: subject for name, subject in (own | rows | joints).items() if name}
        return found | {name: Subject("structures", name) for name in self._structure_ids if name not in found}

    @functools.cached_property
    def _sifted(self) -> tuple[Reading, Faults]:
        """What no fault reaches is read again by itself. That may find more faults, since some are sought only in sound input."""
        reading, faults, names = self.whole, Faults(self.meetings), frozenset(self.subjects)
        while reading.project is None:
            faults.learn(reading.reach)
            names = frozenset(name for name in names if not faults.reaching(name))
            if not names or names == reading.only:
                break
            reading = self._read(names)
        spoiled = self.subjects.keys() - names
        self.memory.waiting = frozenset(name for name in spoiled if faults.reaching(name) != faults.own(name))
        return reading, faults

    @property
    def sound(self) -> Reading:
        """All that no fault reaches."""
        return self._sifted[0]

    @property
    def faults(self) -> Faults:
        return self._sifted[1]

    @functools.cached_property
    def rows(self) -> list[Row]:
        entries = self.sound.entries if self.sound.project else {}
        rows = (
            self._checked(subject, entries[name]) if name in entries else self._unchecked(subject)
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
            problems = checked.problems if checked else tuple(self.faults.own(name))
            own = structure_digest(checked.result, False) if checked and checked.result else None
            status = own.status if own else ERROR if problems else OPEN if checked else UNKNOWN
            waits_for = () if problems else tuple(self.faults.reaching(name))
            rows.append(Row(subject, own.title if own else "", "", status, own, problems, name, waits_for=waits_for))
            for part, (entry, found) in checked.parts.items() if checked else ():
                keys = subject._replace(name=part), found.title, entry.connection.detail, found.status, found
                rows.append(Row(*keys, structure=name, is_member=not entry.is_joint, shape=_shape(entry.raw)))
        return {row.subject.name: row for row in rows}

    def reading_of_part(self, structure: str) -> Reading:
        """The members and joints of one structure. There are none while it has a fault."""
        if checked := self.structures.get(structure):
            entries = {name: entry for name, (entry, _) in checked.parts.items()}
            return Reading(self.sound.project, entries, list(checked.problems))
        return Reading(None, {}, self.faults.reaching(structure) or self.whole.problems)

    def _unchecked(self, subject: Subject) -> Row:
        name, whole = subject.name, self.whole
        entry, own = whole.entries.get(name), tuple(self.faults.own(name))
        typed = entry.raw if entry else subject.keys_in(self.file.root) or whole.reach.rows.get(name)
        detail = self.detail_of(name) or _text(typed, "detail")
        row = Row(subject, _text(typed, "title"), detail, ERROR if own else UNKNOWN, problems=own, shape=_shape(typed))
        return row if own else row._replace(waits_for=tuple(self.faults.reaching(name)))

    def detail_of(self, name: str) -> str:
        """That of a connection, even of one that has a fault."""
        return next((one.name for one in self.whole.reach.rested_on(name) if one.kind == "details"), "")

    def _checked(self, subject: Subject, entry: Entry) -> Row:
        connection, digests = entry.connection, self.memory.digests
        row = Row(subject, connection.title, connection.detail, OPEN, shape=_shape(entry.raw))
        if is_open(entry):
            return row
        key = "" if entry.is_joint else entry.all_of_its_input  # a joint rests on its members too, so it is not kept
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
        if not self.subjects and [problem.path for problem in self.whole.problems] == [("connections",)]:
            return []
        of_rows = (one for row in self.rows for one in (*row.problems, *row.waits_for))
        return list(InputError([*self.whole.problems, *of_rows, *missing_files(self.sound.project)]).problems)

    def tied_to(self, name: str) -> list[Row]:
        """A member's joints, or a joint's members."""
        meetings = self.meetings
        names = meetings.get(name) or [joint for joint, members in meetings.items() if name in members]
        return [row for row in self.rows if row.subject.name in names] if names else []

    @functools.cached_property
    def warnings(self) -> tuple[str, ...]:
        """While a fault stands, only those that the reading gives."""
        if self.whole.project:
            with suppress(InputError):  # a structure cannot be analyzed, as its row says
                return open_project(self.draft()).warnings
        return tuple(dict.fromkeys(map(str, self.whole.found.warnings)))

    @functools.cached_property
    def for_picks(self) -> Reading:
        """What is sound, without any structure that cannot be analyzed: picks are proved by reading all of this again."""
        failing = {name for name, checked in self.structures.items() if checked.problems}
        return self._read(frozenset(self.sound.only or self.subjects) - failing) if failing else self.sound

    def designs(self, *names: str) -> list[Design]:
        """The picks for all that shares their open values. Raises InputError."""
        project, problems = self.for_picks.project, [one for name in names for one in self.faults.reaching(name)]
        if project is None or problems:
            raise InputError(problems or self.whole.problems)
        if names not in self._designs:
            self._designs[names] = design_project(afresh(project), names, self.memory.plugins())
        return self._designs[names]


def _text(section: Any, key: str) -> str:
    return text if isinstance(text := get(section, key), str) else ""


def _shape(typed: Any) -> str:
    member = get(typed, "member") or get(typed, "support")
    return _text(member, "shape") or _text(member, "select")


def is_open(entry: Entry) -> bool:
    """Whether it waits for a pick, its own or that of one of a joint's members."""
    connection = entry.connection
    members = connection.connections if isinstance(connection, Joint) else ()
    return any(one.left_open for one in (connection, *members))
