"""What the page shows of a spreadsheet: its first rows, and what each column became."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.errors import Refusal
from calcs.project.folder import Folder
from calcs.project.tables.blocks import HEADER_WITHIN, Block
from calcs.project.tables.opening import sheet_names
from calcs.project.tables.sheet import LARGEST_TABLE, Formatted, SheetRow, Worksheet

FIRST_ROWS = 6
FORCE_UNITS = ("kip", "lb", "kN", "N")
LENGTH_UNITS = ("ft", "in", "m", "mm")
MOMENT_UNITS = ("kip-ft", "kip-in", "kN-m")


class Choice(NamedTuple):
    value: str
    label: str
    group: str = ""


@dataclass
class Column:
    """`name` is what the project file calls it. It `became` a key, in words, and the project has `chosen` that or not.

    `unit` is the table's own. Where it has none and could, `units` are offered, and the project may have `given` one.
    `likely` are the choices that come first for this column. A `fault` waits for the user.
    """

    number: int
    header: str
    name: str
    became: str = ""
    meant: str = ""  # what it is taken to hold, where the key's label leaves a doubt
    chosen: str = ""
    unit: str = ""
    units: Sequence[str] = ()
    given: str = ""
    lacks_unit: bool = False
    likely: list[Choice] = field(default_factory=list)
    fault: str = ""


@dataclass
class Grid:
    """The first rows of one table. `readings` say, by a row's number, what force it was read as."""

    sheet: str
    columns: list[Column]
    rows: list[tuple[int, list[str]]]
    count: int
    readings: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of(cls, block: Block, columns: list[Column]) -> Grid:
        rows = [(row.number, [_shown(row.cell(one.number)) for one in columns]) for row in block.rows[:FIRST_ROWS]]
        return cls(block.sheet.name, columns, rows, len(block.rows))


@dataclass
class Preview:
    """`faults` are those of the file as a whole."""

    sheets: list[str] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    faults: list[Refusal] = field(default_factory=list)

    def refused(self, refusal: Refusal) -> None:
        self.faults += [one for one in refusal.each() if all(one.cause != known.cause for known in self.faults)]


def _shown(cell: str) -> str:
    return (cell.shown if isinstance(cell, Formatted) else str(cell))[:80]


def has_bare_numbers(block: Block, column: int) -> bool:
    """Whether a number other than zero stands in the column with no unit beside it."""
    return any(re.fullmatch(r"[-+±]?[\d.,]*[1-9][\d.,]*", _shown(row.cell(column))) for row in block.rows)


def sheets_in(folder: Folder, name: str) -> list[str]:
    with suppress(Refusal):  # reading its table names the fault
        return sheet_names(folder.read(name, LARGEST_TABLE), name)
    return []


def likely_block(sheets: Iterable[Worksheet]) -> Block | None:
    """Only to show a table that the reader does not yet know: under the first row that has the most words."""

    def words(row: SheetRow) -> int:
        return sum(bool(re.match(r"[^\W\d]", cell)) for cell in row.cells)

    for sheet in (sheet for sheet in sheets if sheet.rows[1:]):
        header = max(sheet.rows[:-1][:HEADER_WITHIN], key=words)
        if header.filled > 1:
            return Block(sheet, header, [row for row in sheet.rows if row.number > header.number])
    return None
