"""From the `schedule` key to the tables of its file."""

from __future__ import annotations

import functools
from dataclasses import replace

from calcs.errors import KeyCause, Refusal, nearest, nearest_key, refuse_all
from calcs.message import Message
from calcs.project.folder import Folder
from calcs.project.model.sources import Schedule
from calcs.project.notices import some
from calcs.project.schedules.bending import unit_of
from calcs.project.schedules.headings import Headed, headed, header_parts
from calcs.project.schedules.keys import BOLT_COUNT, CALLOUTS, SENSE, by_name, key_of, names, phrases, short
from calcs.project.schedules.words import words
from calcs.project.tables.blocks import HEADER_WITHIN, Block, find_blocks, split_header, squeezed
from calcs.project.tables.opening import open_sheets
from calcs.project.tables.sheet import letters
from calcs.units.bending import inch_kips
from calcs.units.parse import find_unit


def open_schedule(folder: Folder, source: Schedule) -> list[Headed]:
    """Raises Refusal where the file as a whole cannot be used."""
    _refuse_unknown_keys(source)
    named = {squeezed(split_header(header)[0]): key_of(key) for key, header in source.columns.items()}
    blocks = _blocks(folder, source, named, drafted=False) or _blocks(folder, source, named, drafted=True)
    if not blocks:
        cause = Message("{} has no header row with an `'id'` column in its first {} rows.", source.file, HEADER_WITHIN)
        remedy = Message(
            "Head the column of marks 'id', or name its header in 'schedule', as in columns: {{id: Item}}.",
            form="Head the column of marks Id, or choose that for it under Spreadsheets.",
        )
        raise Refusal("file", cause, remedy)
    if len(sheets := list(dict.fromkeys(block.sheet.name for block in blocks))) > 1:
        remedy = Message(
            "Choose one, as in {{file: {}, sheet: {}}}, or list each.",
            source.file,
            sheets[0],
            form="Choose its `sheet` under Spreadsheets.",
        )
        raise Refusal("sheet", f"Several sheets of {source.file} hold a schedule: {some(sheets)}.", remedy)
    tables: list[Headed] = []
    for block in (block for block in blocks if block.rows):
        ranks = _id_ranks(block.header.cells, named, drafted=True)
        tables.append(headed(block, min(ranks, key=ranks.__getitem__), tables[-1] if tables else None))
    tables = [table for table in tables if table.block.rows]
    if not tables:
        raise Refusal("file", f"{source.file} has no rows under its header.", "Give one row for each member.")
    _refuse_unknown_headers(source, tables)
    for table in tables:
        _give_units(source, table)
    return tables


def _give_units(source: Schedule, table: Headed) -> None:
    """A column that states a unit keeps it, so a newer table in other units is never read in the old ones."""
    for header, unit in source.column_units.items():
        for heading in table.matching(header):
            stated = unit_of(heading) or heading.under
            if not stated:
                table.headings[heading.index] = replace(heading, under=unit, is_unit_given=True)
            elif _size(stated) != _size(unit):
                cause = f"{source.file} says {stated[:20]} for '{heading.shown[:60]}', and the project says {unit}."
                raise Refusal(f"column_units.{header}", cause, "Take that unit out of the project.")


def _size(unit: str) -> object:
    return find_unit(unit) or inch_kips(unit) or squeezed(unit)


def _blocks(folder: Folder, source: Schedule, named: dict[str, str], drafted: bool) -> list[Block]:
    """`drafted`: a phrase such as Piece Mark may head the ids. It is tried last, since a title may have one too."""
    score = functools.partial(_score, named=named, drafted=drafted)
    blocks = [block for sheet in open_sheets(folder, source, score) for block in find_blocks(sheet, score)]
    best = max((min(2, score(block.header.cells)) for block in blocks), default=0)
    if best == 1 and not drafted:  # MEMBER alone may head a group of columns, over the true header
        better = _blocks(folder, source, named, drafted=True)
        if better and _score(better[0].header.cells, named, drafted=True) > 1:
            return better
    return [block for block in blocks if min(2, score(block.header.cells)) == best]


def _id_ranks(cells: list[str], named: dict[str, str], drafted: bool) -> dict[int, int]:
    """The columns that may hold the ids."""
    ranks = {}
    for index, cell in enumerate(cells):
        name = split_header(cell)[0]
        found = by_name(name) or (phrases().get(words(name)) if drafted else None)
        if named.get(squeezed(name)) == "id" or (found and named.get(f"column{letters(index).lower()}") == "id"):
            ranks[index] = -1
        elif found and found.key == "id":
            ranks[index] = found.rank
    return ranks


def _score(cells: list[str], named: dict[str, str], drafted: bool) -> int:
    ids = _id_ranks(cells, named, drafted)
    if not ids:
        return 0
    known = (by_name(header_parts(cell).name) or squeezed(split_header(cell)[0]) in named for cell in cells)
    return sum(bool(one) or index in ids for index, one in enumerate(known))


def _refuse_unknown_keys(source: Schedule) -> None:
    faults, seen = [], set()
    for typed in source.columns:
        if not (key := key_of(typed)):
            known = [SENSE, BOLT_COUNT, *CALLOUTS, *(short(one.key) for one in names().values())]
            remedy = nearest_key(typed, known) or Message(
                "Write the key first, then its header, as in {{Pu: Axial}}.",
                form="Choose what the column gives under Spreadsheets.",
            )
            faults.append(Refusal(f"columns.{typed[:60]}", KeyCause.UNKNOWN, remedy))
        elif key in seen:
            faults.append(Refusal(f"columns.{typed}", Message("`{}` is named twice.", key), "Keep one."))
        seen.add(key)
    refuse_all(faults)


def _refuse_unknown_headers(source: Schedule, tables: list[Headed]) -> None:
    faults = []
    named = [(f"columns.{key}", header) for key, header in source.columns.items()]
    for key, header in [*named, *((f"column_units.{header}", header) for header in source.column_units)]:
        if not any(table.matching(header) for table in tables):
            headers = [heading.shown[:60] for table in tables for heading in table.headings]
            cause = f"{source.file} has no column '{header[:60]}'."
            faults.append(Refusal(key, cause, nearest(header, headers) or "Type its header."))
    refuse_all(faults)
