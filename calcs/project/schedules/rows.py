"""A schedule's rows as connections, each value with its cell."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from calcs.advice import Advised
from calcs.catalog.combinations import CASES, REVERSIBLE
from calcs.errors import Owner, Refusal, Where
from calcs.message import Message
from calcs.project.assembly.entries import id_of
from calcs.project.folder import Folder
from calcs.project.model.key_words import key_in_words
from calcs.project.model.sources import Schedule
from calcs.project.notices import Notices, some
from calcs.project.raw import Table, flatten, from_python
from calcs.project.schedules import bolt_count, cells, senses
from calcs.project.schedules.bending_cells import bending_value
from calcs.project.schedules.bending_rows import BendingRows
from calcs.project.schedules.callouts import ANY_CLASS, Values, read_callout
from calcs.project.schedules.columns import ScheduleColumn, find_columns
from calcs.project.schedules.headings import Headed
from calcs.project.schedules.job import SCHEDULE, Job, ScheduleRow
from calcs.project.schedules.keys import BOLT_COUNT, CALLOUTS, SENSE, bends, by_name, is_for_bending, read_of
from calcs.project.schedules.opening import open_schedule
from calcs.project.schedules.remarks import NOTHING, Remarks
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import Cells, Formatted, SheetRow, name_in

# A column of one of these may hold a whole callout: 3/4"Ø A325 under Bolt Size.
_IN_CALLOUTS = ("bolts.diameter", "bolts.grade", "welds.size", "gusset.thickness", "splice.thickness")
_ENDS = ("bolts", "welds", "pin", "threads")


def read_schedule(source: Schedule, folder: Folder, job: Job, found: Notices) -> Iterator[ScheduleRow]:
    """Raises Refusal where the file as a whole cannot be used."""
    for table in open_schedule(folder, source):
        rows, block = _Rows(table, source, job, found), table.block
        if columns := frozenset(one.index for one in rows.columns.read if one.path[0] == "hand_calc"):
            numbers = range(block.header.number, block.rows[-1].number + 1)
            found.hand_cells.append(Cells(folder.relative(source.file), block.sheet, numbers, columns))
        yield from rows.connections()


class _Rows:
    """One table of a schedule, with what holds for all of its rows."""

    def __init__(self, table: Headed, source: Schedule, job: Job, found: Notices) -> None:
        self.table, self.source, self.job, self.found = table, source, job, found
        self.block = block = table.block
        self.columns = find_columns(table, source, job)
        self.by_key = {column.key: column for column in self.columns.read}
        # In a workbook, 2,3 under a gage is as likely a list, and proves no decimal comma.
        numeric = [column for column in self.columns.read if column.read.form != "text"]
        numeric = [column for column in numeric if block.sheet.delimiter or not column.read.several]
        typed = (row.cell(column.index) for column in numeric for row in block.rows)
        self.numbers = Numbers(typed, block.sheet.delimiter, source.decimal, "schedule")
        self.bending = BendingRows(table, self.columns, source, job)

    def connections(self) -> Iterator[ScheduleRow]:
        block, file, found = self.block, self.source.file, self.found
        found.add(*self.columns.problems)
        self.refuse_mixed_signs()
        remarks, passed = Remarks(self.job.details, len(self.by_key) > 1), []
        for row in block.rows:
            filled = {key: cell for key, column in self.by_key.items() if (cell := row.cell(column.index))}
            if remarks.is_remark(row, filled):
                passed.append(f"{row.number} ('{row.first[:30]}')")
                continue
            one = _Row(self, row)
            found.reach.rows.setdefault(one.owner.name, one.own)
            try:
                block.refuse_shifted(row)
                yield one.connection()
            except Refusal as refusal:
                found.add(block.sheet.problem(row.number, None, filled.get("id", "")[:60], refusal, one.owner))
        sheet = f", sheet '{block.sheet.name}'" if self.source.sheet and block.sheet.name else ""
        in_words, keyed = (f"{file}{sheet}: {self.columns.listed(name)}" for name in (key_in_words, str))
        found.column_maps.append(Advised(in_words, keyed=keyed))
        if self.columns.unread:
            found.warnings.append(f"{file}: columns that are not read: {some(self.columns.unread)}.")
        if passed:
            found.warnings.append(f"{file}: rows taken as headings or notes, not members: {some(passed)}.")
        found.warnings += (*self.numbers.notices(file), *self.bending.warnings())

    def refuse_mixed_signs(self) -> None:
        """Cu drops a sign. Under Pu (compression), a sign that only some forces have may mean tension."""
        for column in (column for column in self.columns.read if column.key in ("loads.Cu", "loads.Ca")):
            named = by_name(column.heading.name)
            typed = (row.cell(column.index) for row in self.block.rows if not row.is_total)
            signs = {cell[0] in "-−(" for cell in typed if len(cell) < 20 and set(cell) & set("123456789")}
            if len(signs) > 1 and not (named and named.key == column.key):
                cause = "This column is taken as compression, but its forces have both signs."
                remedy = "Give compression alone here, with one sign, and tension in a column Tu or Ta."
                refusal = Refusal("", cause, remedy)
                self.found.add(
                    self.block.sheet.problem(self.block.header.number, column.index, column.key, refusal, path=SCHEDULE)
                )


class _Row:
    """One row, while its cells are read into `own`."""

    def __init__(self, rows: _Rows, row: SheetRow) -> None:
        self.rows, self.row, self.sheet = rows, row, rows.block.sheet
        self.own = ScheduleRow(self.sheet.where(row.number))
        self.name = row.cell(rows.by_key["id"].index)[:60]
        self.callouts: list[tuple[ScheduleColumn, Values]] = []
        self.sense = ""

    @functools.cached_property
    def owner(self) -> Owner:
        """By its id as that is read, whichever cells have been read so far."""
        column, named = self.rows.by_key["id"], Table(self.own.where)
        with suppress(Refusal):
            named["id"] = cells.value(self.row.cell(column.index), column, self.rows.numbers, self.where(column))
        return Owner("connections", id_of(named))

    def cell(self, column: ScheduleColumn) -> str:
        """Nothing for a dash."""
        cell = self.row.cell(column.index)
        return "" if cell.lower() in NOTHING else cell

    def where(self, column: ScheduleColumn) -> Where:
        return self.sheet.where(self.row.number, column.index)

    def connection(self) -> ScheduleRow:
        columns = self.rows.columns.read
        cases = [column for column in columns if column.path[0] == "loads" and column.path[1] in CASES]
        by_case = any(map(self.cell, cases))
        for column in sorted(columns, key=lambda column: column.key != SENSE):
            if self.cell(column) or column.key == "id" or (by_case and column in cases):
                with self.naming_faults(column):
                    self.read(column)
        if self.sense and "loads" in self.own and not self.own.unreadable:
            with self.naming_faults(self.rows.by_key[SENSE]):
                self.refuse_unused_sense()
        for column, value, where in self.rows.bending.values(self.row, self.own):
            _put(self.own, column.path, value, where)
        for column, values in self.callouts:
            with self.naming_faults(column):
                self.put_callout(column, values)
        counts = {values.get("count") for column, values in self.callouts if column.path[0] == "bolts"} - {None}
        for column, values in self.callouts:
            if column.path[0] == "bolts" and "count" in values and not self.own.unreadable:
                with self.naming_faults(column):
                    if len(counts) > 1:
                        raise Refusal("", "Two columns give different numbers of bolts.", "Make the two agree.")
                    self.put_bolt_count(column, values["count"])
        return self.own

    @contextmanager
    def naming_faults(self, column: ScheduleColumn) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.own.unreadable.append(("loads",) if column.key == SENSE else column.path)
            rows, remedy = self.rows, refusal.remedy
            if column.key in (SENSE, BOLT_COUNT, *CALLOUTS) or is_for_bending(column.key):
                line = rows.job.schedule_line(rows.source, {}, [rows.table.reference(column.heading)])
                remedy += Message(
                    " If the column is no input, write {}.",
                    line,
                    form=" If the column is no input, ignore it under Spreadsheets.",
                )
            number, key = self.row.number, f"{self.name}: {column.key}".lstrip(": ")
            if isinstance(refusal, cells.NoUnit):
                number, key = rows.block.header.number, column.key
            rows.found.add(
                self.sheet.problem(
                    number, column.index, key, Refusal("", refusal.cause, remedy), self.owner, column.path
                )
            )

    def read(self, column: ScheduleColumn) -> None:
        cell, numbers, where = self.row.cell(column.index), self.rows.numbers, self.where(column)
        if column.key == SENSE:
            self.sense = senses.sense_of(name_in(cell))
            if not self.sense:
                raise Refusal("", f"'{cell[:60]}' is neither tension nor compression.", "Write T, C or T/C.")
        elif column.key in (BOLT_COUNT, *CALLOUTS):
            cell = cell.shown if isinstance(cell, Formatted) and (cell.before + cell.after).strip() else cell
            number, unit = numbers.split(cell) if cell[0] != "(" else (cell, "")
            number = number.removesuffix(".0")
            self.callouts.append((column, read_callout(f"{number} {unit}".strip(), column.path[0], column.unit)))
        elif column.key in ("loads.Pu", "loads.Pa"):
            _put(self.own, column.path, self.required(column), where)
        elif bends(column.key):
            _put(self.own, column.path, from_python(bending_value(cell, column, numbers), where), where)
        elif values := self.callout_in(column):
            self.callouts.append((column, values))
        else:
            value = cells.value(cell, column, numbers, where)
            _put(self.own, column.path, self.without_own_sense(value, column), where)

    def callout_in(self, column: ScheduleColumn) -> Values:
        """Nothing where the cell is a plain value of its key, or no callout either."""
        if column.key not in _IN_CALLOUTS:
            return {}
        cell = self.cell(column)
        plain = cells.value(cell, column, self.rows.numbers, self.where(column))
        with suppress(Refusal):
            column.read.parse(plain)
            return {}
        with suppress(Refusal):
            values = read_callout(cell, column.path[0], column.unit)
            return values if column.path[1] in values or values.get("type") == "CJP" else {}
        return {}

    def required(self, column: ScheduleColumn) -> Any:
        """Pu or Pa, in the sense that the T / C column or the header gives it."""
        cell = senses.marked_pair(self.cell(column), self.sense or column.signs)
        force = cells.value(cell, column, self.rows.numbers, self.where(column), self.sense)
        if self.sense:
            return senses.with_sense(force if isinstance(force, str) else " / ".join(map(str, force)), self.sense)
        if not isinstance(force, str) or not senses.is_unmarked(force):
            return force
        if column.signs == "±":
            return f"±{force}"
        if column.signs in ("T/C", "C/T") or (SENSE in self.rows.by_key and not self.own.unreadable):
            cause = f"Nothing says whether {force} is tension or compression."
            raise Refusal("", cause, f"Write {cell} T, {cell} C or ±{cell}.")
        return force

    def without_own_sense(self, force: Any, column: ScheduleColumn) -> Any:
        """The force without a sense that only repeats its column's, as the C of 30 C under Cu does."""
        if column.key not in ("loads.Tu", "loads.Ta", "loads.Cu", "loads.Ca") or not isinstance(force, str):
            return force
        size, _, sense = force.rpartition(" ")
        return size if senses.sense_of(sense) == column.path[1][0] and "/" not in size else force

    def refuse_unused_sense(self) -> None:
        """Load cases, Tu and Cu have their own senses, among which the stated one must be."""
        given: set[str] = set()
        for key, force in flatten(self.own["loads"]).items():
            with suppress(Refusal):
                own = set() if bends(f"loads.{key}") else senses.senses_in(force)
                if own and key[0] == "C":
                    own = {"C"}
                given |= {"T", "C"} if own and key[0] in REVERSIBLE and self.sense != "C" else own
        if given and not set(self.sense.replace("±", "TC")) - {"/"} <= given:
            cause = f"The sense is given as {self.sense}, which the row's loads do not bear out."
            raise Refusal("", cause, "Write a load case in compression with a minus sign, or give Tu and Cu.")

    def filled(self) -> Table | None:
        """The row so far, with its detail. None where the detail is unknown, which is an error of its own."""
        self.own.reads_its_detail = True
        try:
            return self.rows.job.filled(self.own)
        except Refusal:
            return None

    def put_callout(self, column: ScheduleColumn, values: Values) -> None:
        section, where = column.path[0], self.where(column)
        raw = self.filled() or Table(where)
        if values and section in _ENDS and (other := next((end for end in _ENDS if end in raw and end != section), "")):
            cause = f"The row gives {section}, but this connection holds its member by {other}."
            raise Refusal("", cause, f"Use a detail with {section}, or empty the cell.")
        for name, typed in values.items():
            if (section, name) == ("bolts", "count"):
                continue
            if typed == ANY_CLASS:
                typed = raw.section("bolts").get("slip") or "class A"
            present = self.own.get(section, {}).get(name)
            if present is None:
                _put(self.own, (section, name), typed, where)
            elif typed != "auto" and not _agree(f"{section}.{name}", typed, present):
                cause = Message(
                    "The callout has {} for `{}.{}`, and another column gives it otherwise.", typed, section, name
                )
                raise Refusal("", cause, "Make the two agree.")

    def put_bolt_count(self, column: ScheduleColumn, count: str) -> None:
        where = self.where(column)
        had_bolts, self.own.counts_bolts = "bolts" in self.own, True
        self.own.setdefault("bolts", Table(where))
        self.own.places.setdefault("bolts", where)
        raw = self.filled()
        counts = bolt_count.per_line(count, raw, "per_line" in self.own["bolts"]) if raw else None
        if counts:
            _put(self.own, ("bolts", "per_line"), from_python(counts, where), where)
        elif not had_bolts and not self.own["bolts"]:
            del self.own["bolts"]


def _agree(key: str, one: Any, other: Any) -> bool:
    parse = read_of(key).parse
    return not isinstance(other, Table) and bool(parse(one) == parse(other))


def _put(table: Table, path: tuple[str, ...], value: Any, where: Where) -> None:
    if len(path) > 1 and path[0] not in table:
        table.put(path[0], Table(where), where)
    if len(path) > 1 and isinstance(table[path[0]], Table):
        _put(table[path[0]], path[1:], value, where)
    elif path[0] in table:
        raise Refusal(
            "", Message("The row gives `'{}'` both as a whole and by its parts.", path[0]), "Keep one of the two."
        )
    else:
        table.put(path[0], value, where)
