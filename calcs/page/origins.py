"""A subject's values, and where each comes from: itself, a detail, the defaults, the project or a spreadsheet."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

from calcs.errors import InputError, KeyPath, Refusal, Where
from calcs.page.labels import place
from calcs.page.subjects import Subject, detail_names, spelled
from calcs.project.assembly.entries import Assembler
from calcs.project.assembly.merging import complete, overlay
from calcs.project.model.connection import Connection
from calcs.project.model.keys import respelled
from calcs.project.model.project import Entry, ProjectFile
from calcs.project.notices import Notices
from calcs.project.raw import Table, locate
from calcs.project.yaml.editing import YamlFile, value_at


class Origin(NamedTuple):
    """`subject` is the form where the value is edited; a spreadsheet has none."""

    text: str
    subject: Subject | None = None


def spelled_right(typed: Any, model: Any, where: Where) -> Table:
    with suppress(InputError):
        if isinstance(typed, Table):
            table: Table = respelled(typed, model, Notices())
            return table
    return Table(where)


class Origins:
    """`own` is what the file says of the subject, and `merged` what it then has. Both have the model's spelling."""

    def __init__(self, file: YamlFile, subject: Subject, entry: Entry | None) -> None:
        self.file, self.home = file, subject.home(file.root)
        root = spelled_right(file.root, ProjectFile, file.root.where)
        self.own = spelled_right(
            None if self.home is None else value_at(file.root, self.home), subject.model, root.where
        )
        self.layers = [(Subject("defaults"), root.get("defaults")), (Subject("project"), root)]
        self.merged, self.detail = self.own, ""
        if subject.kind in ("connections", "details"):
            details = {
                name: spelled_right(root["details"][name], Connection, root.where) for name in detail_names(root)
            }
            with suppress(Refusal):
                if subject.kind == "connections":
                    self.detail = Assembler(root, details, Notices(), None).detail_of(entry.raw if entry else self.own)
            if self.detail:
                self.layers.insert(0, (Subject("details", self.detail), details[self.detail]))
            self.merged = complete(overlay(details[self.detail], self.own) if self.detail else self.own, root)
        if entry and entry.connection.id == subject.name and subject.kind != "details":
            self.merged = entry.raw

    def of(self, path: KeyPath) -> Origin | None:
        """None for a value that is the subject's own, or that nothing gives."""
        if value_at(self.own, path) is not None or value_at(self.merged, path) is None:
            return None
        where = locate(self.merged, path)
        if where.cell or where.file != self.file.name:
            return Origin(f"From {place(where)}")
        for subject, layer in self.layers:
            if value_at(layer, path) is not None:
                name = f"detail {subject.name}" if subject.name else f"the {subject.kind}"
                return Origin(f"From {name}", subject)
        return None

    def shared(self, path: KeyPath) -> list[str]:
        """The anchors under which one of the subject's values or sections stands."""
        if self.home is None or b"&" not in self.file.data:
            return []
        place = self.home
        for part in path:
            place = (*place, spelled(value_at(self.file.root, place), part) if isinstance(part, str) else part)
        return self.file.anchors_on(place)
