"""Reading a row's cells under the headers that bending.py finds. A fault in one stops nothing, and is never silent."""

from __future__ import annotations

from typing import Any

from calcs.advice import Advised, Sentence
from calcs.errors import Refusal, Where
from calcs.message import Message
from calcs.project.model.loads import BENDING_KEYS
from calcs.project.model.sources import Schedule
from calcs.project.notices import some
from calcs.project.raw import Table
from calcs.project.schedules import cells
from calcs.project.schedules.bending import BendingColumn
from calcs.project.schedules.bending_cells import bending_value
from calcs.project.schedules.columns import ScheduleColumn, ScheduleColumns
from calcs.project.schedules.headings import Headed
from calcs.project.schedules.job import Job, ScheduleRow
from calcs.project.schedules.keys import short_name
from calcs.project.schedules.remarks import NOTHING
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import SheetRow, Unusable

Value = tuple[ScheduleColumn, Any, Where]


class BendingRows:
    """Those columns of one table. `unread` gathers the sentences that its rows were given."""

    def __init__(self, table: Headed, columns: ScheduleColumns, source: Schedule, job: Job) -> None:
        self.table, self.source, self.job, self.columns = table, source, job, columns.bending
        self.keyed = {one: ScheduleColumn(one.heading, one.key) for one in columns.bending if one.key}
        numeric = [one.index for one in (*columns.read, *self.keyed.values()) if one.read.form != "text"]
        typed = (row.cell(index) for index in numeric if self.keyed for row in table.block.rows)
        self.numbers = Numbers(typed, table.block.sheet.delimiter, source.decimal, "schedule")
        self.unread: list[Advised] = []

    def values(self, row: SheetRow, own: ScheduleRow) -> list[Value]:
        """The values to put into `own`, which is told of each moment or shear that is not among them."""
        found: list[Value] = []
        bent = False
        for one in self.columns:
            cell, where = row.cell(one.heading.index), self.table.block.sheet.where(row.number, one.heading.index)
            if not cell or cell.lower() in NOTHING:
                continue
            if not (column := self.keyed.get(one)):
                own.unread_bending += [] if _is_zero(cell) else [self.sentence(one, one.doubt, self.offer(one))]
                continue
            is_load = column.path[0] == "loads"
            try:
                read = bending_value(cell, column, self.numbers) if is_load else self.of_member(cell, column, where)
                parsed = column.read.parse(read)
            except Refusal as refusal:
                sentence = self.sentence(
                    one, refusal.cause, refusal.remedy, None if isinstance(refusal, cells.NoUnit) else row
                )
                (own.unread_bending if is_load else self.unread).append(sentence)
                continue
            bent = bent or (is_load and parsed.value != 0)
            found.append((column, read, where))
        self.unread += own.unread_bending
        # A row of zeros is an axial member, unless the zeros stand against a default.
        return found if bent or self.has_default(own) else [one for one in found if one[0].path[0] != "loads"]

    def of_member(self, cell: str, column: ScheduleColumn, where: Where) -> Any:
        value = cells.value(cell, column, self.numbers, where)
        in_degrees = column.key == "member.slope" and column.heading.bracketed and value.replace(".", "").isdigit()
        return f"{value} {column.heading.bracketed}" if in_degrees else value

    def has_default(self, own: ScheduleRow) -> bool:
        if not self.keyed:
            return False
        bare, own.reads_its_detail = Table(own.where), True
        bare.put("loads", None, own.where)
        try:
            return not self.job.filled(bare).section("loads").keys().isdisjoint(BENDING_KEYS)
        except Refusal:
            return False

    def offer(self, column: BendingColumn) -> str:
        if not column.likely:
            return Message(
                "Give the member's required moments and shears under Mux, Muy, Vu and Vu_minor, or their ASD keys.",
                form="Give the member's required moments and shears in columns for `Mux`, `Muy`, `Vu` and `Vu_minor`, or "
                "those of ASD.",
            )
        line = self.job.schedule_line(self.source, {column.likely: self.table.reference(column.heading)})
        return Message(
            "If it gives {}, write {}.",
            short_name(column.likely),
            line,
            form="If it gives {}, choose that for it under Spreadsheets.",
        )

    def sentence(self, column: BendingColumn, cause: str, remedy: str, row: SheetRow | None = None) -> Advised:
        place = f"The column '{column.heading.shown[:60]}' of {self.source.file} is not read"
        line = self.job.schedule_line(self.source, {}, [self.table.reference(column.heading)])
        place += f" in row {row.number}" if row else ""
        return Advised(
            f"{place}.",
            Message(
                "{} {} To leave it out, write {}.",
                cause,
                remedy,
                line,
                form="{} {} To leave it out, ignore it under Spreadsheets.",
            ),
        )

    def warnings(self) -> list[Sentence]:
        found: list[Sentence] = [*list(dict.fromkeys(self.unread))[:12]]
        for method in dict.fromkeys(one.assumed for one in self.columns if one.assumed):
            headers = some(one.heading.shown for one in self.columns if one.assumed)
            found.append(f"{self.source.file}: taken as {method}, as its axial forces are: {headers}.")
        return [*found, *self.numbers.notices(self.source.file)]


def _is_zero(cell: str) -> bool:
    return not isinstance(cell, Unusable) and "0" in cell and not set(cell) & set("123456789")
