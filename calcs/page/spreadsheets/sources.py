"""The spreadsheets that the project names, and changing what it says of each."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple, Self

from pydantic import model_validator

from calcs.errors import CalcsError, KeyPath, Where
from calcs.page.subjects import get, spelled
from calcs.project.model.force_tables import ForceTableKeys
from calcs.project.model.keys import respelled
from calcs.project.model.sources import Schedule
from calcs.project.model.validation import S, validate
from calcs.project.notices import Notices
from calcs.project.raw import Table, from_python
from calcs.project.yaml.editing import YamlFile

Use = Literal["schedule", "forces"]
USES: tuple[Use, Use] = ("schedule", "forces")
GONE = "That spreadsheet is no longer in the project. Load the page again."


class UnfinishedKeys(ForceTableKeys):
    """The keys of an export as far as they are given, so that its table can be shown while the rest are chosen."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        return self


class Source(NamedTuple):
    """One entry of `schedule` or of `forces`."""

    use: Use
    number: int

    def typed(self, root: Table) -> dict[str, Any]:
        entries = _entries(root, self.use)
        if self.number >= len(entries):
            raise CalcsError(GONE)
        entry = entries[self.number]
        return entry if isinstance(entry, dict) else {"file": entry}

    def file(self, root: Table) -> str:
        return name if isinstance(name := get(self.typed(root), "file"), str) else ""

    def schedule(self, root: Table) -> Schedule:
        return self.read(root, Schedule)

    def export(self, root: Table) -> UnfinishedKeys:
        return self.read(root, UnfinishedKeys)

    def read(self, root: Table, model: type[S]) -> S:
        """Without any key that has a fault. The reading of the project names those."""
        typed = dict(respelled(from_python(self.typed(root), Where()), model, Notices()))
        keys, faults = validate(model, typed)
        if keys is None:
            faulty = {path[0] for path, _ in faults}
            sound = {key: value for key, value in typed.items() if key not in faulty}
            keys, _ = validate(model, {"file": "?"} | sound)
        assert keys
        return keys

    def with_keys(self, file: YamlFile, changes: Mapping[str, Any]) -> YamlFile:
        """An empty value removes its key."""
        for key, value in changes.items():
            typed, place = self.typed(file.root), self._place(file.root)
            if isinstance(_entries(file.root, self.use)[self.number], dict):
                file = file.with_value((*place, spelled(typed, key)), value or None)
            elif value:
                file = file.with_value(place, value if key == "file" else typed | {key: value})
        return file

    def removed(self, file: YamlFile) -> YamlFile:
        self.typed(file.root)
        place = self._place(file.root)
        return file.with_value(place if _entries(file.root, self.use)[1:] else place[:1], None)

    def _place(self, root: Table) -> KeyPath:
        top = spelled(root, self.use)
        return (top, self.number) if isinstance(root.get(top), list) else (top,)


def _entries(root: Table, use: Use) -> list[Any]:
    typed = get(root, use)
    return typed if isinstance(typed, list) else [] if typed is None else [typed]


def sources_of(root: Table, use: Use) -> list[Source]:
    return [Source(use, number) for number in range(len(_entries(root, use)))]


def with_source(file: YamlFile, use: Use, name: str) -> YamlFile:
    top, entry = spelled(file.root, use), {"file": name}
    there = file.root.get(top)
    if isinstance(there, list):
        return file.with_value((top, len(there)), entry)
    return file.with_value((top,), entry if there is None else [there, entry])
