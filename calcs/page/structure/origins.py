"""Where the values of one group of a structure's members come from."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from calcs.errors import KeyPath, Refusal
from calcs.page.origins import Origin, Origins, spelled_right
from calcs.page.structure.keys import OWN_KEYS
from calcs.page.subjects import Subject, detail_names
from calcs.project.assembly.entries import Assembler
from calcs.project.assembly.merging import complete, overlay
from calcs.project.model.connection import Connection
from calcs.project.model.fields import fold
from calcs.project.model.project import ProjectFile
from calcs.project.notices import Notices
from calcs.project.raw import Table
from calcs.project.yaml.editing import YamlFile, value_at


def connection_keys(file: YamlFile, home: KeyPath) -> Table:
    """Those of an entry under `members`, or of one of its `ends`."""
    typed, table = value_at(file.root, home), Table(file.root.where)
    if isinstance(typed, Table):
        table = Table(typed.where).take(typed, (key for key in typed if fold(key) not in OWN_KEYS))
    return spelled_right(table, Connection, table.where)


class GroupOrigins(Origins):
    """`refines` are the more general entries, the nearest first, each with its name. `read` is what the reader made of them all."""

    def __init__(self, file: YamlFile, home: KeyPath, refines: Sequence[tuple[str, Table]], read: Table | None) -> None:
        self.file, self.home, self.refines = file, home, refines
        root = spelled_right(file.root, ProjectFile, file.root.where)
        self.own = merged = connection_keys(file, home)
        for _, general in refines:
            merged = overlay(general, merged)
        self.layers = [(Subject("defaults"), root.get("defaults")), (Subject("project"), root)]
        details = {name: spelled_right(root["details"][name], Connection, root.where) for name in detail_names(root)}
        self.detail = ""
        with suppress(Refusal):
            self.detail = Assembler(root, details, Notices(), None).detail_of(merged)
        if self.detail:
            self.layers.insert(0, (Subject("details", self.detail), details[self.detail]))
            merged = overlay(details[self.detail], merged)
        self.merged = complete(merged, root) if read is None else read

    def of(self, path: KeyPath) -> Origin | None:
        if value_at(self.own, path) is not None or value_at(self.merged, path) is None:
            return None
        general = next((name for name, keys in self.refines if value_at(keys, path) is not None), None)
        return Origin(f"From {general}") if general else super().of(path) or Origin("From the structure")
