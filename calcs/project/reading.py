"""From a path or a dict to a Project, gathering every fault on the way."""

from __future__ import annotations

import functools
import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcs.errors import BY_HAND, START_EACH_WITH_ID, START_WITH_ID, InputError, Owner, Problem, Refusal, Where
from calcs.message import Message
from calcs.project.assembly.entries import Assembler, owner_of
from calcs.project.assembly.joints import with_joints
from calcs.project.draft import Draft, YamlText
from calcs.project.folder import Folder, read_bytes
from calcs.project.forces.loading import Loader
from calcs.project.forces.matching import read_export
from calcs.project.model.connection import Connection
from calcs.project.model.fields import fold
from calcs.project.model.keys import respelled
from calcs.project.model.project import Entry, Project, ProjectFile, Settings, Tables
from calcs.project.model.structure import Structure
from calcs.project.model.validation import S, validate
from calcs.project.notices import Notices, some
from calcs.project.raw import LEFT_OUT, Items, Table, from_python, located
from calcs.project.reach import COVER_KEYS
from calcs.project.schedules.job import Job
from calcs.project.schedules.rows import read_schedule

LARGEST_PROJECT_FILE = 10 * 2**20
MOST_CONNECTIONS = 20_000
Source = str | os.PathLike[str] | Mapping[str, Any] | Draft


def read_project(
    source: Source, found: Notices | None = None
) -> tuple[Project | None, tuple[Entry, ...], list[Problem]]:
    """The project, its connections and no faults; or None, as much of each connection as can be checked, and the faults.

    `found` gains all that the reading learns.
    """
    found, draft = found or Notices(), source if isinstance(source, Draft) else None
    if isinstance(source, Mapping):
        folder, file, name = Folder(Path.cwd()), "", "project"
        typed = from_python(source, Where())
    else:
        path = source.path if isinstance(source, Draft) else project_file(Path(source))
        folder, file = Folder(path.parent), path.name
        name = path.resolve().parent.name if path.stem == "project" else path.stem
        typed = (draft or Draft(path, YamlText(project_bytes(path), str(path)))).root(folder, found)
    root = respelled(typed, ProjectFile, found)
    reader = _ProjectReader(root, folder, found, draft)
    settings = reader.settings()
    entries = with_joints(root, reader.entries(), found)
    structures = reader.structures(entries)
    if found.problems or settings is None:
        return None, entries, found.problems
    notices, columns = tuple(dict.fromkeys(found.warnings)), tuple(dict.fromkeys(found.column_maps))
    project = Project(
        settings, entries, root, folder, name, file, notices, columns, structures, tuple(found.hand_cells)
    )
    return project, entries, []


def project_file(path: Path) -> Path:
    if not os.path.isdir(path):
        return path
    usual, other = path / "project.yaml", path / "project.yml"
    return other if other.exists() and not usual.exists() else usual


def project_bytes(path: Path) -> bytes:
    try:
        return read_bytes(path, str(path), LARGEST_PROJECT_FILE)
    except Refusal as refusal:
        raise InputError([Problem(Where(str(path)), "", refusal.cause, refusal.remedy)]) from None


@dataclass
class _ProjectReader:
    """Reads the parts of one project file, and the tables that it names. Each fault goes to `found`."""

    root: Table
    folder: Folder
    found: Notices
    draft: Draft | None
    assembler: Assembler | None = None

    def refuse(self, refusal: Refusal, *path: str | int) -> None:
        """Where one file is given in place of a list of files, its keys have no index."""
        alone = path[1:2] == (0,) and not isinstance(self.root.get(str(path[0])), Items)
        self.found.add(*located(self.root, refusal, path=(path[0], *path[2:]) if alone else path))

    def part(self, model: type[S], keys: Iterable[str]) -> S | None:
        part, faults = validate(model, Table(self.root.where).take(self.root, keys))
        for path, refusal in faults:
            self.refuse(refusal, *path)
        return part

    def settings(self) -> Settings | None:
        """A preview does without a cover that has a fault."""
        settings = self.part(Settings, Settings.model_fields)
        if settings or self.found.only is None:
            return settings
        basis = Table(self.root.where).take(self.root, (key for key in Settings.model_fields if key not in COVER_KEYS))
        return validate(Settings, basis | {"project": {"name": "?"}})[0]

    def entries(self) -> tuple[Entry, ...]:
        found = self.found
        if not isinstance(self.root.get("defaults"), Table | None):
            self.refuse(
                Refusal("defaults", "A section is needed here.", Message("Write {{key: value, …}}.", form=BY_HAND))
            )
        known = len(found.problems)
        loader = self.loader()
        may_finish = len(found.problems) == known and not (self.draft and self.draft.only is not None)
        self.assembler = assembler = Assembler(self.root, self.details(), found, loader)
        assembler.check_shared()
        listed = list(itertools.islice(self.connections(assembler), MOST_CONNECTIONS + 1))
        if len(listed) > MOST_CONNECTIONS:
            cause = f"There are more than the limit of {MOST_CONNECTIONS:,} connections."
            raise InputError([Problem(listed[-1].where, "", cause, "Split the project.")])
        entries = tuple(filter(None, map(assembler.entry, listed)))
        for refusal in loader.finish() if loader and entries and may_finish else ():
            self.refuse(refusal)
        loaded = loader or any(entry.as_connection.loads.any for entry in entries)
        faulty = {source.name for source, _ in found.reach.faults if source.kind == "connections"}
        expected = (one for one in entries if (loaded or one.raw.where.cell) and one.connection.id not in faulty)
        if unloaded := [entry.connection.id for entry in expected if not entry.as_connection.loads.any]:
            count = f"{len(unloaded)} member{'s have' if unloaded[1:] else ' has'}"
            found.warnings.insert(0, f"{count} no forces, and so the status NO LOAD at best: {some(unloaded, 40)}.")
        if not listed and not found.problems and found.only is None and not self.root.get("structures"):
            remedy = Message(
                "Start each with '- id: …' under 'connections', or name a 'schedule'.",
                form="Add a connection, or a schedule.",
            )
            self.refuse(Refusal("connections", "No connection is listed.", remedy))
        return entries

    def structures(self, entries: Iterable[Entry]) -> tuple[Structure, ...]:
        """Their code is loaded only for a project that has one."""
        if self.root.get("structures") is None or self.assembler is None:
            return ()
        from calcs.project.structures.reading import read_structures

        return read_structures(self.assembler, [entry.connection.id for entry in entries])

    def loader(self) -> Loader | None:
        tables = self.part(Tables, ["forces"]) if "forces" in self.root else None
        exports = []
        for i, source in enumerate(tables.forces if tables else ()):
            try:
                read = functools.partial(read_export, source, self.folder, self.found)
                exports.append(self.draft.table(source, read, self.found) if self.draft else read())
            except Refusal as refusal:
                self.refuse(refusal, "forces", i)
        return Loader(list(filter(None, exports)), self.found) if exports else None

    def details(self) -> dict[str, Table]:
        typed, details = self.root.section("details"), {}
        if not isinstance(self.root.get("details"), Table | None):
            remedy = Message("Write each as 'name: {{member: …, bolts: …}}', with no dash before it.", form=BY_HAND)
            self.refuse(Refusal("details", "A section of named details is needed here.", remedy))
        for name, detail in typed.items():
            path = ("details", name)
            if not isinstance(detail, Table):
                self.refuse(Refusal("", "This is not a detail.", "Give its member and its end."), *path)
                continue
            details[name] = typed[name] = respelled(detail, Connection, self.found, path)
            for key in details[name].keys() & {"id", "loads", "detail"}:
                self.refuse(
                    Refusal(key, Message("A detail has no `{}` of its own.", key), "Give it with each connection."),
                    *path,
                )
        return details

    def connections(self, assembler: Assembler) -> Iterator[Table]:
        """Each connection's own keys: first those of the project file, then the rows of each schedule."""
        listed, found = self.root.get("connections"), self.found
        if not isinstance(listed, Items | None):
            self.refuse(Refusal("connections", "A list is needed here.", START_EACH_WITH_ID))
        for i, (own, where) in enumerate(zip(listed, listed.places, strict=True) if isinstance(listed, Items) else ()):
            if own is LEFT_OUT:
                continue
            if isinstance(own, Table):
                self.root["connections"][i] = own = respelled(own, Connection, found, owner=owner_of(own))
                yield own
            else:
                cause, remedy = "This entry is not a connection.", START_WITH_ID
                found.add(Problem(where, "connections", cause, remedy, Owner("connections")))
        exports = assembler.loader.exports if assembler.loader else []
        job = Job(
            details=frozenset(map(fold, assembler.details)),
            analysis_names=frozenset(name for export in exports for member in export.members for name in member.names),
            several_schedules=isinstance(self.root.get("schedule"), Items),
            filled=assembler.filled,
        )
        tables = self.part(Tables, ["schedule"]) if "schedule" in self.root else None
        for i, source in enumerate(tables.schedule if tables else ()):
            try:
                read = functools.partial(read_schedule, source, self.folder, job, found)
                yield from self.draft.rows(source, read, found) if self.draft else read()
            except Refusal as refusal:
                self.refuse(refusal, "schedule", i)
