"""The rows of a force table, gathered by member."""

from __future__ import annotations

import re
from collections import defaultdict
from contextlib import suppress
from typing import NamedTuple

from calcs.errors import PROJECT, Owner, Problem, Refusal, Where
from calcs.message import Message
from calcs.project.forces.bending.columns import BendingCells, BendingColumns
from calcs.project.forces.layouts import ColumnIndexes, ExportFormat
from calcs.project.forces.names import AnalysisMember, halves, whole
from calcs.project.forces.units import force_unit
from calcs.project.model.force_tables import ForceTableKeys
from calcs.project.notices import Notices
from calcs.project.tables.blocks import Block
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import SheetRow, name_in
from calcs.project.tables.shown import NumberRules
from calcs.units.kinds import FORCE
from calcs.units.parse import parse_numeral, parse_quantity

FORCES = ("forces",)  # the path of a fault in a force table


class AxialForce(NamedTuple):
    """One row's axial force. Tension is positive in `kip` and in `text`, which is in the table's unit."""

    kip: float
    text: str
    line: ForceRow


class ForceRow(NamedTuple):
    """One row of a force table. `order` counts the table's rows of forces. `half` is max or min in an envelope."""

    table: ForceTable
    row: SheetRow
    combination: str
    sign: int
    order: int
    half: str

    @property
    def where(self) -> Where:
        return self.table.block.sheet.where(self.row.number, self.table.columns.force)

    def force(self) -> AxialForce:
        table, cell = self.table, self.row.cell(self.table.columns.force)
        if not cell:
            raise Refusal("", "The force is empty.", "Export the table again, or write the force.")
        reading = table.reading if self.sign > 0 else table.reading._replace(positive="C", negative="T")
        number, unit = table.numbers.split(cell, table.unit[1] if table.unit[0] == 1 else "", reading=reading)
        size = parse_numeral(re.sub("^[-+]", "", number))
        factor, unit = force_unit(unit) if unit else table.unit
        text = f"{(-size if number[0] == '-' else size) * self.sign * factor + 0.0:.12g} {unit}"
        return AxialForce(parse_quantity(text, FORCE), text, self)


class ForceTable:
    """One table of forces. Raises Refusal where its header or its unit cannot be used."""

    def __init__(self, block: Block, source: ForceTableKeys, layout: ExportFormat) -> None:
        self.block, self.source, self.layout = block, source, layout
        self.columns = columns = ColumnIndexes(layout, block.header.cells)
        block.take_units(columns.member, [columns.force])
        cells, own_unit = [row.cell(columns.force) for row in block.rows], block.unit(columns.force)
        stated = [force_unit(name) for name in (own_unit, source.unit) if name]
        if len({round(parse_quantity(f"{factor} {unit}", FORCE), 9) for factor, unit in stated}) > 1:
            cause = Message("The table's forces are in {}, but `'forces.unit'` says {}.", own_unit, source.unit)
            raise Refusal("", cause, Message("Remove `'unit'`."))
        if not stated and not all(cell[-1].isalpha() for cell in cells if cell.strip("0")):
            remedy = Message(
                "Export the row of units too, or add 'unit: kip' to 'forces'.",
                form="Export the row of units too, or give `forces.unit`.",
            )
            raise Refusal("", "The forces have no unit.", remedy)
        self.unit = stated[0] if stated else (1, "kip")
        self.numbers = Numbers(cells, block.sheet.delimiter, source.decimal, "forces")
        named = own_unit or source.unit
        self.reading = NumberRules(named, words=f"{block.header.cell(columns.force)} {named}")
        self.only_sheet = True  # of its file's force tables, so that a row's number is enough to find it
        self.unread: set[AnalysisMember] = set()  # the members that have a row with no combination
        self.bending = BendingColumns(
            block, source, layout.bending, {columns.member, columns.combination, columns.force}
        )
        self.cells = BendingCells(self.bending, self.numbers, named)

    def piece(self, row: SheetRow) -> str:
        """The frame that a row is of, where several may share its member's name."""
        return "".join(whole(row.cell(column)) for column in self.columns.pieces)

    def problem(self, row: SheetRow, column: int | None, refusal: Refusal, owner: Owner = PROJECT) -> Problem:
        """Without an `owner`, the fault puts the whole table in doubt."""
        return self.block.sheet.problem(row.number, column, "forces", refusal, owner, FORCES)

    def lines(self, kinds: dict[str, str], found: Notices) -> dict[AnalysisMember, list[ForceRow]]:
        """Each member's rows. `kinds` gains the type of each case or combination, or '' where the table gives none."""
        columns, members = self.columns, defaultdict(list)
        sign = 1 if self.layout.tension == "positive" else -1
        last = dict.fromkeys((columns.member, columns.combination), "")
        halves_in_names = columns.step is None and not self.layout.repeats_blank
        for order, row in enumerate(filter(self._holds_a_force, self.block.rows)):
            column = None
            try:
                self.block.refuse_shifted(row)
                for column in last:
                    carried = self.layout.repeats_blank and not (columns.envelope and column == columns.combination)
                    last[column] = whole(name_in(row.cell(column))) or (last[column] if carried else "")
                    if not last[column]:
                        raise Refusal("", "The cell is empty.", "Name the member and the combination in every row.")
                column = None
                story, label = (whole(name_in(row.cell(i))) for i in (columns.story, columns.label))
            except Refusal as refusal:
                found.add(self.problem(row, column, refusal, self._spoiled(row, column, last[columns.member])))
                continue
            name, step = last[columns.combination], row.cell(columns.step).lower()
            half = step if step in ("max", "min") else halves(name)[1] if halves_in_names else ""
            if columns.case_type is None and name.endswith((" Max", " Min")):
                name = name[:-4]  # older ETABS versions have no column for the step
            kinds[name] = (
                kinds.get(name)
                or row.cell(columns.case_type)
                or ("Combination" if self.layout.only_combinations else "")
            )
            member = AnalysisMember(last[columns.member], story, label, columns.link)
            members[member].append(ForceRow(self, row, name, sign, order, half))
        return members

    def _spoiled(self, row: SheetRow, column: int | None, name: str) -> Owner:
        """Whose row it is that cannot be read. Unless only its combination is at fault, it may be any member's."""
        if column == self.columns.combination and not self.layout.repeats_blank:
            with suppress(Refusal):
                story, label = (whole(name_in(row.cell(i))) for i in (self.columns.story, self.columns.label))
                self.unread.add(member := AnalysisMember(name, story, label, self.columns.link))
                return member.owner
        return PROJECT

    def _holds_a_force(self, row: SheetRow) -> bool:
        """Any other row is a title, a note or a sum."""
        columns = self.columns
        unnamed = not (row.cell(columns.combination) or row.cell(columns.station) or row.cell(columns.step))
        if row.cell(columns.force):
            return not (unnamed and row.is_total)
        return not (unnamed or row.filled == 1)
