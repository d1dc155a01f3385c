"""A schedule as its reader takes it, and the keys that change how a column is taken."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from calcs.errors import InputError, Refusal
from calcs.page.spreadsheets.column_keys import IGNORE, case_choices, choice_of, label_of, units_for
from calcs.page.spreadsheets.preview import Column, Grid, Preview, has_bare_numbers, likely_block, sheets_in
from calcs.project.folder import Folder
from calcs.project.model.sources import Schedule
from calcs.project.notices import Notices
from calcs.project.schedules.bending import unit_of
from calcs.project.schedules.columns import ScheduleColumns, find_columns
from calcs.project.schedules.headings import ColumnHeading, Headed
from calcs.project.schedules.job import Job, ScheduleRow
from calcs.project.schedules.keys import MEANS, key_of, short
from calcs.project.schedules.opening import open_schedule
from calcs.project.schedules.rows import read_schedule
from calcs.project.tables.opening import open_sheets


@dataclass
class SchedulePreview(Preview):
    """`tables` go with the `grids`. `keys` are those that its columns give, and `users` its rows, by the detail that each names."""

    tables: list[Headed] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)
    users: dict[str, list[ScheduleRow]] = field(default_factory=lambda: defaultdict(list))


def preview_schedule(source: Schedule, folder: Folder, job: Job) -> SchedulePreview:
    preview, found = SchedulePreview(sheets_in(folder, source.file)), Notices()
    try:
        for row in read_schedule(source, folder, job, found):
            preview.users[name if isinstance(name := row.get("detail"), str) else ""].append(row)
    except Refusal as refusal:
        preview.refused(refusal)
    except InputError:  # too many faults, which the reading of the project names
        pass
    for table in _tables(source, folder):
        if all(table.headings != one.headings for one in preview.tables):
            columns = ScheduleColumns()
            with suppress(Refusal):
                columns = ScheduleColumns() if preview.faults else find_columns(table, source, job)
            preview.keys |= {one.key for one in columns.read} | {one.key for one in columns.bending if one.key}
            filled = (one for one in table.headings if one.text or any(row.cell(one.index) for row in table.block.rows))
            preview.grids.append(Grid.of(table.block, [_column(table, one, source, columns, found) for one in filled]))
            preview.tables.append(table)
        else:  # a header that is repeated
            preview.grids[[one.headings for one in preview.tables].index(table.headings)].count += len(table.block.rows)
    return preview


def _tables(source: Schedule, folder: Folder) -> list[Headed]:
    """Where the reader refuses the file, as much as lets the user see why."""
    for tried in (source, source.model_copy(update={"columns": {}, "column_units": {}})):
        with suppress(Refusal):
            return open_schedule(folder, tried)
    with suppress(Refusal):
        if block := likely_block(open_sheets(folder, source, lambda cells: 0)):
            return [Headed(block, [ColumnHeading(i, str(cell)) for i, cell in enumerate(block.header.cells)])]
    return []


def _column(
    table: Headed, heading: ColumnHeading, source: Schedule, columns: ScheduleColumns, found: Notices
) -> Column:
    column = Column(heading.index, heading.shown[:80], table.reference(heading))
    key = next((one.key for one in columns.read if one.heading == heading), "")
    likely = [key_of(typed) for typed, header in source.columns.items() if heading in table.matching(header)]
    is_ignored = any(heading in table.listed(typed) for typed in source.ignore)
    column.chosen = likely[0] if likely else IGNORE * is_ignored
    at_header = table.block.sheet.where(table.block.header.number, heading.index)
    column.fault = next((problem.cause for problem in found.problems if problem.where == at_header), "")
    if ambiguity := columns.ambiguous.get(heading):
        likely, key = [*likely, *ambiguity.keys], ""
    for bending in (one for one in columns.bending if one.heading == heading):
        key, column.fault = bending.key, column.fault or bending.doubt
        likely.append(bending.likely)
    column.became, column.meant = label_of(key) if key else "", MEANS.get(key, "")
    column.likely = [choice_of(one)._replace(group="Likely") for one in dict.fromkeys(likely) if one]
    column.likely += (one for one in case_choices(heading.name) if one.value not in likely)
    column.given = next((unit for name, unit in source.column_units.items() if heading in table.matching(name)), "")
    column.unit = "" if heading.is_unit_given else unit_of(heading)
    column.units = units_for(key) if key and not column.unit else ()
    column.lacks_unit = bool(column.units and not column.given and has_bare_numbers(table.block, heading.index))
    return column


def column_changes(source: Schedule, table: Headed, heading: ColumnHeading, choice: str) -> dict[str, Any]:
    """The keys of `source` that make the column a key, or ignore it. With no `choice`, its header decides."""
    name = table.reference(heading) if choice == "id" else table.lasting_reference(heading)  # ids find the header
    columns = {
        key: header
        for key, header in source.columns.items()
        if heading not in table.matching(header) and key_of(key) != choice
    }
    ignore = []
    for typed in source.ignore:
        matches = table.listed(typed)
        others = [table.lasting_reference(one) for one in matches if one != heading]
        ignore += others if heading in matches else [typed]
    if choice == IGNORE:
        ignore.append(name)
    elif choice:
        columns[short(choice) if key_of(short(choice)) == choice else choice] = name
    changes = {"columns": columns, "ignore": ignore}
    return {key: new for key, new in changes.items() if new != {"columns": source.columns}.get(key, [*source.ignore])}


def unit_changes(source: Schedule, table: Headed, heading: ColumnHeading, unit: str) -> dict[str, Any]:
    units = {name: one for name, one in source.column_units.items() if heading not in table.matching(name)}
    return {"column_units": units | ({table.lasting_reference(heading): unit} if unit else {})}
