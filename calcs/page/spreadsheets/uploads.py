"""Copying a spreadsheet into the project's folder. It replaces nothing, and what is no table leaves nothing behind."""

from __future__ import annotations

import itertools
import os
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from calcs.errors import CalcsError, InputError, Refusal
from calcs.files import DEVICE, cannot_write, reachable, write_whole
from calcs.page.spreadsheets.export_preview import programs_that_fit
from calcs.project.folder import Folder
from calcs.project.model.sources import Schedule, TableFile
from calcs.project.schedules.opening import open_schedule
from calcs.project.tables.opening import open_sheets
from calcs.project.tables.sheet import LARGEST_TABLE, SMALLER, Worksheet

ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".s2k", ".anl", ".out")
_LONGEST_STEM = 60
_A_TABLE = "Save it from the spreadsheet or the analysis program as .xlsx or CSV."


@dataclass
class Upload:
    """A file on its way. It comes in pieces, so that no request is larger than the guard allows."""

    ticket: str = ""
    data: bytearray = field(default_factory=bytearray)

    def add(self, ticket: str, name: str, size: int, start: int, piece: bytes) -> bytes | None:
        """The whole file, once `piece` is its last. Raises CalcsError."""
        safe_name(name)
        if size > LARGEST_TABLE:
            raise CalcsError(f"{name[:80]} is larger than the limit of {LARGEST_TABLE // 2**20} MB. {SMALLER}")
        if start == 0:
            self.ticket, self.data = ticket, bytearray()
        if (ticket, start) != (self.ticket, len(self.data)) or start + len(piece) > size:
            raise CalcsError(f"The copy of {name[:80]} was interrupted, and nothing was kept. Choose it again.")
        self.data += piece
        if len(self.data) < size:
            return None
        whole, self.ticket, self.data = bytes(self.data), "", bytearray()
        return whole


def safe_name(name: str) -> PurePosixPath:
    """A name with no folder in it, which every system allows and none hides. Raises CalcsError."""
    stem, dot, ending = unicodedata.normalize("NFC", re.split(r"[/\\]", name)[-1]).strip().rpartition(".")
    if f"{dot}{ending.lower()}" not in ENDINGS:
        raise CalcsError(f"{name[:80]} is not a table, and was not copied. {_A_TABLE}")
    stem = re.sub(r"[^\w .()+&-]+", "-", stem)[:_LONGEST_STEM].strip(" .-") or "table"
    return PurePosixPath(f"{'table-' * bool(DEVICE.fullmatch(stem))}{stem}.{ending.lower()}")


def tables_in(root: Path) -> list[str]:
    """The files of the folder itself that may be tables. A link that leads out of it is none."""
    folder, found = Folder(root), []
    with suppress(OSError):
        for name in sorted(os.listdir(root), key=str.casefold):
            with suppress(Refusal, OSError):
                is_named_so = name.lower().endswith(ENDINGS) and not name.startswith((".", "~$"))
                if is_named_so and name.isprintable() and folder.path(name).is_file():
                    found.append(name)
    return found


def copy_in(root: Path, name: str, data: bytes) -> str:
    """The file's name in the folder. Raises CalcsError."""
    wanted = safe_name(name)
    for there in sorted(tables_in(root), key=lambda one: one != wanted.name):
        with suppress(OSError):
            is_alike = there.lower().endswith(wanted.suffix) and (root / there).stat().st_size == len(data)
            if is_alike and (root / there).read_bytes() == data:
                refuse_no_table(Folder(root), there)
                return there
    try:
        taken = {one.casefold() for one in os.listdir(root)}
        names = (f"{wanted.stem}{f'-{n}' if n > 1 else ''}{wanted.suffix}" for n in itertools.count(1))
        path = root / next(one for one in names if one.casefold() not in taken)
        refuse_no_table(Folder(root, {path.name: data}), path.name, name[:80])
        reachable(path).touch(exist_ok=False)  # so that a file which has just come is not replaced
    except OSError as error:
        raise cannot_write(root / wanted, error) from None
    try:
        write_whole(path, data)
    except CalcsError:
        with suppress(OSError):
            reachable(path).unlink()
        raise
    return path.name


def refuse_no_table(folder: Folder, name: str, called: str = "") -> None:
    """A table is what the reader knows as one, or has rows of like width. Raises CalcsError."""
    try:
        sheets = open_sheets(folder, TableFile(file=name), lambda cells: 0)
        cause = f"{called or name} holds no table. {_A_TABLE}"
    except Refusal as refusal:
        sheets, cause = [], str(refusal)
    if any(map(_is_regular, sheets)) or programs_that_fit(folder, TableFile(file=name), sheets):
        return
    with suppress(Refusal, InputError):
        open_schedule(folder, Schedule(file=name))
        return
    raise CalcsError("That file was not taken. " + cause)


def _is_regular(sheet: Worksheet) -> bool:
    widths = Counter(len(row.cells) for row in sheet.rows if row.filled > 1)
    alike = widths.total() if sheet.name else max(widths.values(), default=0)
    return alike > 1 and 2 * alike > len(sheet.rows)
