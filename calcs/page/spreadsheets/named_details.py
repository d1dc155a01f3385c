"""The typical details that the schedules name, and what their rows give in each one's place."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcs.catalog.shapes import find_shape
from calcs.errors import Refusal
from calcs.page.details import mentions_of, parted
from calcs.page.edits import with_value
from calcs.page.job import Job
from calcs.page.spreadsheets.reading import schedule_of
from calcs.page.spreadsheets.sources import sources_of
from calcs.page.subjects import Subject, detail_names, get
from calcs.project.assembly.entries import NO_DETAIL, id_of
from calcs.project.model.fields import fold
from calcs.project.notices import some
from calcs.project.raw import flatten
from calcs.project.schedules.job import ScheduleRow
from calcs.project.schedules.keys import BOLT_COUNT, CALLOUTS
from calcs.project.yaml.editing import YamlFile

_PARTS = {"bolts": "bolts", "welds": "welds", "gusset": "a gusset", "splice": "splice plates"}


@dataclass
class NamedDetail:
    """`keys` are the dotted keys that the `files` have columns for, or that a callout in any of their rows gives."""

    name: str
    is_missing: bool
    rows: list[ScheduleRow] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)

    @property
    def members(self) -> str:
        return some(map(id_of, self.rows), 6)

    @property
    def shapes(self) -> list[str]:
        typed = (get(row.get("member"), "shape") for row in self.rows)
        return list(dict.fromkeys(name for name in typed if isinstance(name, str)))

    def unlike(self, keys: dict[str, object]) -> str:
        """How a connection with these `keys` differs in kind from the rows. Nothing where it suits them."""
        theirs, own = set(filter(None, map(_kind, self.shapes))), _kind(get(keys.get("member"), "shape"))
        if theirs and own not in theirs:
            return f"The rows have {some(self.shapes, 2)}."
        given = {part for row in self.rows for part in (*row, *["bolts"] * row.counts_bolts)}
        return next((f"The rows give {_PARTS[part]}." for part in CALLOUTS if part in given - keys.keys()), "")


def _kind(name: object) -> tuple[str, int] | None:
    for system in ("US", "SI") if isinstance(name, str) else ():
        with suppress(Refusal):
            shape = find_shape(str(name), system)
            return "hollow" if shape.hollow else shape.family, shape.pieces
    return None


def named_details(job: Job) -> dict[str, NamedDetail]:
    """By folded name, as the reader matches them."""
    root, found = job.file.root, dict[str, NamedDetail]()
    there = set(map(fold, detail_names(root)))
    for source in sources_of(root, "schedule"):
        preview = schedule_of(job, source)
        every = [row for rows in preview.users.values() for row in rows]
        keys = {key for row in every for key in flatten(row)} | preview.keys - set(CALLOUTS)
        if BOLT_COUNT in preview.keys or any(row.counts_bolts for row in every):
            keys.add("bolts.per_line")
        for name, rows in preview.users.items():
            if name and (fold(name) != NO_DETAIL or NO_DETAIL in there):
                detail = found.setdefault(fold(name), NamedDetail(name, fold(name) not in there))
                detail.rows += rows
                detail.files.append(source.file(root))
                detail.keys |= keys
    return found


def without_samples(job: Job, samples: Mapping[str, Mapping[str, str]]) -> YamlFile:
    """The file without those of a card's `samples`, by detail, that a schedule has since gained a column for.

    A detail that the project file itself takes keeps them.
    """
    file = job.file
    named = named_details(job) if samples else {}
    for name in (name for name in samples if fold(name) in named and not mentions_of(job.file.root, name)):
        detail = Subject("details", name)
        for key, value in flatten(parted(detail.keys_in(file.root) or {}, named[fold(name)].keys)[1] or None).items():
            if samples[name].get(key) == value:
                file = with_value(file, detail, tuple(key.split(".")), None)
    return file


def missing_details(job: Job) -> list[str]:
    """Those that a schedule names and the project lacks."""
    return [one.name for one in named_details(job).values() if one.is_missing] if job.whole.problems else []
