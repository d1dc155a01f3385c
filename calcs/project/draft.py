"""A project file that is held in memory, and may be read for a few of its connections alone."""

from __future__ import annotations

import copy
import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from calcs.errors import InputError, Owner, Problem, Refusal, Where
from calcs.project.assembly.entries import id_of
from calcs.project.assembly.joints import members_of
from calcs.project.folder import Folder
from calcs.project.model.fields import Section, fold
from calcs.project.notices import Notices
from calcs.project.raw import LEFT_OUT, Items, Table
from calcs.project.schedules.job import ScheduleRow
from calcs.project.text import decode
from calcs.project.yaml.reader import read_yaml

T = TypeVar("T")


class YamlText:
    """A project file's bytes, read once. `name` is what errors call it."""

    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self.repeated: list[Problem] = []  # known once `root` is

    @functools.cached_property
    def root(self) -> Table:
        """Raises InputError."""
        try:
            root = read_yaml(decode(self.data), self.name, self.repeated)
            if not isinstance(root, Table):
                raise Refusal("", "This is not a project file.", "It needs the keys project, code and connections.")
        except Refusal as refusal:
            raise InputError([Problem(Where(self.name), "", refusal.cause, refusal.remedy)]) from None
        return root


@dataclass(frozen=True)
class Draft:
    """`text` as if it stood at `path`.

    With `only`, other connections, joints and structures are left out, and so are the faults that do not reach these. Another
    joint gives only its plate, to those of its members that are read. Spreadsheets are then taken from `kept`, which a reading
    of the whole fills. That is a preview: whatever is printed comes from the whole.
    """

    path: Path
    text: YamlText
    only: frozenset[str] | None = None
    kept: dict[str, Any] = field(default_factory=dict)

    def root(self, folder: Folder, found: Notices) -> Table:
        """A copy as far as reading changes it. Each connection and joint keeps its place in its list."""
        folder.read_files[self.path.name] = self.text.data
        root = copy.copy(self.text.root)
        found.only = self.only
        found.add(*self.text.repeated)
        for key, value in root.items():
            if isinstance(value, Items) and fold(key) in ("connections", "joints", "structures"):
                root[key] = Items()
                for own, where in zip(value, value.places, strict=True):
                    if self._reads(own, fold(key)):
                        root[key].put(copy.copy(own), where)
                    elif fold(key) != "structures":
                        root[key].put(LEFT_OUT, where)
            elif fold(key) == "details":
                root[key] = copy.copy(value)
        return root

    def _reads(self, own: Any, kind: str) -> bool:
        if self.only is None or not isinstance(own, Table):
            return self.only is None
        return id_of(own) in self.only or (kind == "joints" and not self.only.isdisjoint(members_of(own)))

    def table(self, source: Section, read: Callable[[], T], found: Notices) -> T:
        """A table is kept with its faults, so that each reading names them."""
        key, known = repr(source), len(found.reach.faults)
        kept: tuple[T, list[tuple[Owner, Problem]]] | None = None if self.only is None else self.kept.get(key)
        if kept is None:
            self.kept.pop(key, None)
            kept = self.kept[key] = read(), found.reach.faults[known:]
        else:
            for spoiled, problem in kept[1]:
                found.add(problem, spoiling=spoiled)
        return kept[0]

    def rows(self, source: Section, read: Callable[[], Iterable[ScheduleRow]], found: Notices) -> list[ScheduleRow]:
        """A kept row that was read with its detail in view serves only until a detail or the defaults change."""
        shared = repr([value for key, value in self.text.root.items() if fold(key) in ("details", "defaults")])
        if kept := self.kept.get(repr(source)):
            earlier, rows = kept[0]
            if earlier != shared and any(row.reads_its_detail for row in self._wanted(rows)):
                self.kept.pop(repr(source), None)
        return self._wanted(self.table(source, lambda: (shared, list(read())), found)[1])

    def _wanted(self, rows: list[ScheduleRow]) -> list[ScheduleRow]:
        return [row for row in rows if self.only is None or id_of(row) in self.only]
