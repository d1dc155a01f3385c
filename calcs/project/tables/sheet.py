"""A sheet of cells, and the limits on its size. A cell is text; its class tells what a workbook stored."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcs.errors import PROJECT, KeyPath, Owner, Problem, Refusal, Where
from calcs.units.parse import visible

LARGEST_TABLE = 50 * 2**20
MOST = {"rows": 500_000, "columns": 500, "cells": 5_000_000}
SMALLER = "Export only the members and combinations that you need, or split the table."


class Stored(str):
    """A number that a workbook holds as one, so that its point is a decimal point."""

    __slots__ = ()


class Formatted(Stored):
    """A number that its format shows otherwise: 007, ±60, 60 kip, or 60 for 60000. `digits` has no sign."""

    before: str
    digits: str
    after: str

    @property
    def shown(self) -> str:
        return trimmed(self.before + self.digits + self.after)


class Unusable(str):
    """A cell that holds no value to use: an error, a date, or a formula that was never calculated."""

    refusal: Refusal


def unusable(text: str, cause: str, remedy: str) -> Unusable:
    cell = Unusable(text)
    cell.refusal = Refusal("", cause, remedy)
    return cell


def made_a_date(shown: str) -> Unusable:
    cause = f"The cell holds a date, {shown}: a spreadsheet makes one of an entry such as 3/4 or 1-2."
    return unusable(shown, cause, "Format the column as Text and type it again, or write 0.75 or 3/4 in.")


def name_in(cell: str) -> str:
    """The cell as a name: as the spreadsheet shows it."""
    if isinstance(cell, Unusable):
        raise cell.refusal
    return cell.shown if isinstance(cell, Formatted) and cell.shown else str(cell)


class SheetRow(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def first(self) -> str:
        return next(filter(None, self.cells), "")

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")

    @property
    def is_total(self) -> bool:
        return self.first.lower().rstrip(":s") in ("total", "grand total", "subtotal", "sub-total", "sum")


@dataclass(frozen=True)
class Worksheet:
    """`rows` leaves out the blank ones. A CSV file has a `delimiter` and no `name`. `merged` has spans such as D1:E1."""

    file: str
    rows: list[SheetRow]
    name: str = ""
    delimiter: str = ""
    merged: tuple[str, ...] = ()

    @functools.cached_property
    def last_columns(self) -> dict[str, str]:
        """The letters of the last column of each merged cell, by its first cell: {"D1": "E"}."""
        return {first: last.rstrip("0123456789") for first, _, last in (span.partition(":") for span in self.merged)}

    def where(self, row: int, column: int | None = None) -> Where:
        sheet = f"sheet '{self.name}', " if self.name else ""
        named = "" if column is None else letters(column)
        return Where(self.file, row, f"{sheet}row {row}" + (named and f", column {named}"), self.name, named)

    def problem(
        self, row: int, column: int | None, key: str, refusal: Refusal, owner: Owner = PROJECT, path: KeyPath = ()
    ) -> Problem:
        return Problem(self.where(row, column), key, refusal.cause, refusal.remedy, owner, path)


class Cells(NamedTuple):
    """Some columns of some rows of a sheet. `file` is its name within the project's folder."""

    file: str
    sheet: Worksheet
    rows: range
    columns: frozenset[int]


def letters(column: int) -> str:
    """A, B, … Z, AA for 0, 1, … 25, 26."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def limit(count: int, what: Literal["rows", "columns", "cells"]) -> None:
    """Refuse a table that has so many."""
    if count > MOST[what]:
        raise Refusal("", f"The table has more than the limit of {MOST[what]:,} {what}.", SMALLER)


class CellCount:
    """Counts the cells of all the sheets of one file, and refuses too many. Other costly items count as several cells."""

    total = 0

    def add(self, cells: int) -> None:
        self.total += cells
        limit(self.total, "cells")


def numbered_lines(text: str, longest: int) -> Iterator[tuple[int, str]]:
    """The lines of a program's printed output, each cut to `longest` characters."""
    limit(text.count("\n"), "rows")
    return enumerate((line[:longest] for line in text.split("\n")), 1)


def trimmed(text: str) -> str:
    return text.strip() if text.isascii() else visible(text).replace("\u00a0", " ").strip()
