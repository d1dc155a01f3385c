"""From a file that the project names to the sheets in it."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Literal

from calcs.errors import Refusal, nearest
from calcs.message import Message
from calcs.project.folder import Folder
from calcs.project.model.fields import fold
from calcs.project.model.sources import TableFile
from calcs.project.tables.delimited import Score, read_delimited
from calcs.project.tables.ods import OdsWorkbook, is_ods
from calcs.project.tables.sheet import LARGEST_TABLE, Worksheet
from calcs.project.tables.xlsx import XlsxWorkbook
from calcs.project.text import decode

if TYPE_CHECKING:
    from calcs.project.tables.xls import XlsWorkbook

Report = Callable[[str, str], list[Worksheet] | None]
"""Reads a program's own text file, given the text and the file's name. None where the text is of another kind."""
_DAMAGED = {
    "xls": (
        "This workbook has a password, or is a damaged file in the old .xls format.",
        "Open it and save it again as .xlsx or CSV, with no password.",
    ),
    "ods": ("This .ods workbook has a password, or is damaged.", "Open it and save it again, with no password."),
    "xlsx": ("This is not an xlsx workbook, or it is damaged.", "Open it and save it again as .xlsx or CSV."),
}


def format_of(data: bytes, name: str) -> Literal["xls", "ods", "xlsx", "text"]:
    """By the content where that tells, since programs save text under the ending .xls."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return "xls"
    if is_ods(data) or (name.lower().endswith(".ods") and not data.startswith(b"PK")):
        return "ods"
    return "xlsx" if data.startswith(b"PK\x03\x04") or name.lower().endswith((".xlsx", ".xlsm")) else "text"


def open_sheets(folder: Folder, source: TableFile, score: Score, report: Report | None = None) -> list[Worksheet]:
    """The sheets of a file that the project names. Each refusal names the file."""
    try:
        data = folder.read(source.file, LARGEST_TABLE)
    except Refusal as refusal:
        raise Refusal("file", refusal.cause, refusal.remedy) from None
    try:
        file = os.path.normpath(folder.root / source.file.replace("\\", "/"))
        return read_sheets(data, file, source.sheet, score, report)
    except Refusal as refusal:
        raise Refusal(refusal.key or "file", Message("{}: {}", source.file, refusal.cause), refusal.remedy) from None


def read_sheets(data: bytes, file: str, wanted: str, score: Score, report: Report | None) -> list[Worksheet]:
    """The sheet that is `wanted`, or else each visible one. `score` finds a CSV file's delimiter."""
    kind = format_of(data, file)
    if kind == "text":
        text = decode(data)
        sheets = report(text, file) if report else None
        return [read_delimited(text, file, score)] if sheets is None else sheets
    with _workbook(data, kind) as book:
        names = _named(wanted, book.sheets) if wanted else [name for name in book.sheets if name not in book.hidden]
        return [book.grid(name).sheet(file, name) for name in names]


def sheet_names(data: bytes, file: str) -> list[str]:
    """Those of a workbook, hidden or not. Text has none. Raises Refusal."""
    if (kind := format_of(data, file)) == "text":
        return []
    with _workbook(data, kind) as book:
        return list(book.sheets)


@contextmanager
def _workbook(data: bytes, kind: str) -> Iterator[XlsWorkbook | OdsWorkbook | XlsxWorkbook]:
    from calcs.project.tables.xls import XlsWorkbook  # xlrd is loaded only for a workbook

    try:
        yield XlsWorkbook(data) if kind == "xls" else OdsWorkbook(data) if kind == "ods" else XlsxWorkbook(data)
    except Refusal:
        raise
    except Exception:  # on a damaged file, zipfile, expat and xlrd raise whatever their parsing runs into
        raise Refusal("", *_DAMAGED[kind]) from None


def _named(wanted: str, sheets: Collection[str]) -> list[str]:
    names = [wanted] if wanted in sheets else [name for name in sheets if fold(name) == fold(wanted)]
    if not names:
        raise Refusal("sheet", f"There is no sheet '{wanted[:60]}'.", nearest(wanted, sheets))
    return names
