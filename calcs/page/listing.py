"""The job's list as the user has filtered and sorted it."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calcs.catalog.shapes import find_shape
from calcs.errors import Refusal
from calcs.page.job import ERROR, OPEN, UNKNOWN, Job, Row
from calcs.page.subjects import Subject
from calcs.units.parse import tidy

STATUSES = ("OK", "NO LOAD", OPEN, UNKNOWN, "INCOMPLETE", "NG", ERROR)  # from the best to the worst
_A_STATUS = re.compile(rf"(?<!\S)({'|'.join(STATUSES)})(?!\S)", re.IGNORECASE | re.ASCII)


def _natural(text: str) -> list[str]:
    """BR-2 comes before BR-10."""
    return [part.zfill(12) if part.isdecimal() else part for part in re.split(r"(\d+)", text.casefold())]


def ratio_of(row: Row) -> float:
    return row.digest.rank[1] if row.digest else -1


def severity(row: Row) -> tuple[int, float]:
    return STATUSES.index(row.status), ratio_of(row)


_ORDERS: dict[str, Callable[[Row], Any]] = {
    "id": lambda row: _natural(row.subject.name),
    "member": lambda row: _natural(_plain(row.digest.member if row.digest else row.shape)),
    "governs": lambda row: row.digest.governs if row.digest else "",
    "ratio": ratio_of,
    "status": severity,
}


def _plain(text: str) -> str:
    """As it is typed on any keyboard, in one case."""
    return tidy(text).replace("×", "x").casefold()


@functools.lru_cache(maxsize=4096)
def _names_of(shape: str) -> tuple[str, ...]:
    """Its name in the table, and its metric name. There are none for what is no shape."""
    try:
        found = find_shape(shape)
    except Refusal:
        return ()
    return tuple(_plain(name) for name in (found.name, found.metric) if name)


def _has(row: Row, words: Iterable[str]) -> bool:
    """Each word is part of what the row says, or is any other spelling of its shape."""
    names, found = _names_of(row.shape), row.digest
    said = [row.subject.name, row.title, row.detail, row.shape, *(one.cause for one in row.problems)]
    text = _plain(" ".join((*said, *names, *((found.member, found.governs, found.drawing) if found else ()))))
    return all(word in text or not set(names).isdisjoint(_names_of(word)) for word in words)


class Listing(NamedTuple):
    """It is part of the address of every view, so that each tab keeps its own."""

    find: str = ""
    status: str = ""
    sort: str = ""

    @classmethod
    def of(cls, query: Mapping[str, str]) -> Listing:
        return cls(*(query.get(key, "") for key in cls._fields))

    @property
    def query(self) -> dict[str, str]:
        return {key: value for key, value in self._asdict().items() if value}

    def rows(self, job: Job) -> list[Row]:
        """A word of the filter that is a status stands for that alone. Of several, any will do."""
        typed = _plain(self.find)
        statuses, words = {one.upper() for one in _A_STATUS.findall(typed)}, _A_STATUS.sub("", typed).split()
        rows = [row for row in job.rows if self.status in ("", row.status) and row.status in (statuses or STATUSES)]
        rows = [row for row in rows if _has(row, words)] if words else rows
        if key := _ORDERS.get(self.sort.lstrip("-")):
            rows.sort(key=key, reverse=self.sort.startswith("-"))
        return rows

    def neighbor(self, job: Job, subject: Subject, step: int, as_shown: Sequence[Subject]) -> Subject:
        """In the list `as_shown`, so that mending a row neither moves it nor takes it out. Rows that have come since follow."""
        if self.query:
            every = dict.fromkeys(row.subject for row in job.rows)
            listed = [
                one for one in dict.fromkeys((*as_shown, *(row.subject for row in self.rows(job)))) if one in every
            ]
        else:  # no connection need be checked for this
            listed = [one for one in job.subjects.values() if one.kind != "structures"]
            listed += (row.subject for row in job.structure_rows.values())
        if subject in listed:
            return listed[(listed.index(subject) + step) % len(listed)]
        return listed[0 if step > 0 else -1] if listed else subject
