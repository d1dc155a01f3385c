"""What a form is about, and where that stands in the project file."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from calcs.errors import KeyPath, Refusal
from calcs.page.keys import Key, section_key
from calcs.page.structure.keys import structure_key
from calcs.project.assembly.entries import id_of
from calcs.project.model.connection import Connection
from calcs.project.model.fields import Section, fold
from calcs.project.model.joint import JointKeys
from calcs.project.model.keys import read_of
from calcs.project.model.loads import OTHER_KEYS
from calcs.project.model.project import ProjectFile
from calcs.project.model.structure import StructureKeys
from calcs.project.raw import Table
from calcs.project.yaml.editing import value_at
from calcs.units.kinds import System

Kind = Literal["connections", "joints", "details", "defaults", "project", "structures"]
"""The subject `structures` is a structure, or a member or a joint of one. Only the structure has a form."""
LISTED: tuple[Kind, Kind] = ("connections", "joints")
WITH_IDS: tuple[Kind, ...] = (*LISTED, "structures")
_NOT_IN_FORM = {
    "project": ("connections", "joints", "structures", "details", "defaults"),
    "details": ("id", "loads", "detail", "analysis_id", "hand_calc"),
    "defaults": ("id", "title", "loads", "analysis_id", "hand_calc"),
}


class Subject(NamedTuple):
    kind: Kind
    name: str = ""

    @property
    def model(self) -> type[Section]:
        models: dict[str, type[Section]] = {"project": ProjectFile, "joints": JointKeys, "structures": StructureKeys}
        return models.get(self.kind, Connection)

    @property
    def key(self) -> Key:
        if self.kind == "structures":
            return structure_key()
        whole, left_out = section_key(self.model), _NOT_IN_FORM.get(self.kind, ())
        return replace(whole, keys={name: key for name, key in whole.keys.items() if name not in left_out})

    @property
    def title(self) -> str:
        return f"Detail {self.name}" if self.kind == "details" else self.name or self.kind.capitalize()

    def home(self, root: Table) -> KeyPath | None:
        """Its path, as the file spells it. None for a schedule's row or a part of a structure, or if it is not there."""
        top = spelled(root, self.kind)
        if self.kind in ("project", "defaults"):
            return (top,) if self.kind == "defaults" else ()
        if self.kind == "details":
            return (top, self.name) if isinstance(root.get(top), Table) and self.name in root[top] else None
        return next(((top, i) for i, own in listed(root, self.kind) if id_of(own) == self.name), None)

    def keys_in(self, root: Table) -> Any:
        """What its form edits, as the file has it. None where the file has none of it."""
        if self.kind == "project":
            return {key: value for key, value in root.items() if fold(key) not in _NOT_IN_FORM["project"]}
        home = self.home(root)
        return None if home is None else value_at(root, home)


def spelled(section: Any, key: str) -> str:
    """`key` as `section` has it, in whatever case or spacing, or by another word for a load."""
    if not isinstance(section, dict) or key in section:
        return key
    words = {fold(key), *(fold(word) for word, case in OTHER_KEYS.items() if case == key)}
    return next((str(typed) for typed in section if fold(typed[:100]) in words), key)


def get(section: Any, key: str) -> Any:
    return section.get(spelled(section, key)) if isinstance(section, dict) else None


def units_of(root: Table) -> System:
    """Those that a new connection takes: the defaults', or else the project's."""
    typed, read = get(get(root, "defaults"), "units") or get(root, "units"), read_of(Connection, "units")
    with suppress(Refusal):
        return "SI" if read and read.parse(typed) == "SI" else "US"
    return "US"


def listed(root: Table, kind: str) -> list[tuple[int, Table]]:
    items = get(root, kind)
    return [(i, own) for i, own in enumerate(items if isinstance(items, list) else ()) if isinstance(own, Table)]


def detail_names(root: Table) -> list[str]:
    details = get(root, "details")
    return list(details) if isinstance(details, Table) else []
