"""The columns of a force table that hold moments, shears and stations, and reading their cells."""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.forces.bending.headers import MOMENTS, OTHER, PLAIN, SHEARS, Convention, Quantity, usual_headers
from calcs.project.forces.units import length_size, moment_size, size_of_force
from calcs.project.model.force_tables import ForceTableKeys
from calcs.project.tables.blocks import UNIT_LABELS, Block, split_header, squeezed
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import SheetRow, Stored
from calcs.project.tables.shown import NumberRules
from calcs.units.parse import LARGEST, find_unit, parse_numeral, tidy

_ZERO = 1e-5  # noise in any unit
_BENDS = re.compile(r"m[xyz123]{1,2}|v[xyz23]{1,2}|[fq][yz]|([xyz]{1,2}|bending)?(mom|moment|shear)[xyz23]{0,2}")
_POINTED = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?")
_SIZES = dict.fromkeys((*MOMENTS, "torsion"), moment_size) | dict.fromkeys(SHEARS, size_of_force)
_UNIT_KEYS = dict.fromkeys(
    (*MOMENTS, "torsion"), Message("moment_unit: kip-ft", form="`forces.moment_unit`")
) | dict.fromkeys(SHEARS, Message("unit: kip", form="`forces.unit`"))


class Column(NamedTuple):
    """One column, with its header's name and the unit that the table states. `is_usual`: its program heads it so."""

    number: int
    name: str
    unit: str
    is_usual: bool = False


def name_and_unit(header: str) -> tuple[str, str]:
    """Of `M3 (kip-ft)`, and of `Mz kip-in` or `Mz kN m`, which have no brackets."""
    words = tidy(header[:200]).split()
    for count in (2, 1):
        if len(words) > count and moment_size(unit := " ".join(words[-count:])):
            return " ".join(words[:-count]).rstrip(","), unit
    return split_header(header)


class BendingColumns:
    """Where a table has each quantity. `unplaced` are columns of moments or shears whose axis is not known.

    `taken` are the columns that serve the axial force. Raises Refusal where a header under `columns` is not in the table.
    """

    def __init__(self, block: Block, source: ForceTableKeys, convention: Convention, taken: set[int | None]) -> None:
        self.block, self.source, self.convention = block, source, convention
        every = [self._column(number) for number, cell in enumerate(block.header.cells) if cell]
        free = [column for column in every if column.number not in taken]
        names = {squeezed(column.name) for column in every}
        usual = usual_headers(names) if convention is OTHER else convention.headers
        self.found: dict[Quantity, Column] = {}
        for quantity in PLAIN:
            if typed := getattr(source.columns, quantity):
                if not (named := _under(free, (name_and_unit(typed)[0],))):
                    cause = Message("The table has no column '{}' for `'columns.{}'`.", typed[:60], quantity)
                    raise Refusal(
                        "",
                        cause,
                        Message(
                            "Type its header, and give each column one key.",
                            form="Type its header, and give each column one meaning.",
                        ),
                    )
                self.found[quantity] = named
                free.remove(named)
        for quantity, plain in PLAIN.items():
            own = _under(free, usual.get(quantity, ()))
            if quantity not in self.found and (column := own or _under(free, plain)):
                self.found[quantity] = column._replace(is_usual=bool(own))
                free.remove(column)
        self.unplaced = [one for one in free if _bends(one)]

    def _column(self, number: int) -> Column:
        name, above = name_and_unit(self.block.header.cell(number))
        below = tidy(self.block.units.cell(number)[:200]).strip("()[]-— ") if self.block.units else ""
        if squeezed(below) in (*UNIT_LABELS, squeezed(name)):
            return Column(number, name, above)
        agree = not above or all(size(above) == size(below) for size in (moment_size, size_of_force, length_size))
        return Column(number, name, below if agree else f"{above} over {below}")

    @property
    def is_as_usual(self) -> bool:
        """Whether the program's own columns give every moment and shear, so that its signs hold."""
        return all(self.found[key].is_usual for key in (*MOMENTS, *SHEARS) if key in self.found)


def _bends(column: Column) -> bool:
    """Fy (ksi) is no shear."""
    is_other = find_unit(column.unit) and not size_of_force(column.unit)
    return bool(moment_size(column.unit) or (_BENDS.fullmatch(squeezed(column.name)) and not is_other))


def _under(columns: list[Column], words: tuple[str, ...]) -> Column | None:
    return next((one for word in map(squeezed, words) for one in columns if squeezed(one.name) == word), None)


class BendingCells:
    """Reads those columns, in kip and inches. `numbers` and `force_unit` are those of the table's axial forces."""

    def __init__(self, columns: BendingColumns, numbers: Numbers, force_unit: str) -> None:
        self.columns, self._of_forces = columns, numbers
        source = columns.source
        stated = dict.fromkeys((*MOMENTS, "torsion"), source.moment_unit) | dict.fromkeys(SHEARS, force_unit)
        self._units = {key: one.unit or stated.get(key, source.station_unit) for key, one in columns.found.items()}
        self._sizes = {key: _SIZES.get(key, length_size)(unit) for key, unit in self._units.items()}
        given = moment_size(source.moment_unit)
        self._disputed = {key for key in MOMENTS if given and self._sizes.get(key) not in (None, given)}

    @functools.cached_property
    def _numbers(self) -> Numbers:
        """Where the axial forces prove no decimal mark, these columns may."""
        if "," in self._of_forces.lone:
            return self._of_forces
        block, numbers = self.columns.block, [one.number for one in self.columns.found.values()]
        cells = (row.cell(number) for row in block.rows for number in numbers)
        return Numbers(cells, block.sheet.delimiter, self.columns.source.decimal, "forces")

    def value(self, row: SheetRow, quantity: Quantity) -> float:
        """Zero where the table has no such column. Raises Refusal, which names the place."""
        if not (column := self.columns.found.get(quantity)):
            return 0.0
        try:
            number, own_unit = self._number(row.cell(column.number), self._units[quantity])
        except Refusal as refusal:
            where = self.columns.block.sheet.where(row.number, column.number)
            raise Refusal(
                "", Message("{}, {}: {}", self.columns.source.file, where.cell, refusal.cause), refusal.remedy
            ) from None
        size = _SIZES.get(quantity, length_size)(own_unit) if own_unit else self._sizes[quantity]
        if size and quantity not in self._disputed:
            return number * size
        if abs(number) < _ZERO:
            return 0.0
        raise self._no_unit(quantity, own_unit or self._units[quantity])

    def _no_unit(self, quantity: Quantity, unit: str) -> Refusal:
        source = self.columns.source
        place = f"The column {self.columns.found[quantity].name[:40]} of {source.file}"
        if quantity in self._disputed:
            cause = Message("{} is in {}, but `'forces.moment_unit'` says {}.", place, unit[:20], source.moment_unit)
            return Refusal("", cause, Message("Remove `'moment_unit'`."))
        if unit:
            return Refusal("", f"{place} is in '{unit[:40]}', which is no unit for it.", "Correct its unit.")
        key = _UNIT_KEYS.get(quantity, Message("station_unit: ft", form="`forces.station_unit`"))
        return Refusal(
            "",
            f"{place} has no unit.",
            Message(
                "Export the units too, or add one such as '{}' to 'forces'.",
                key,
                form="Export the units too, or give {}.",
            ),
        )

    def _number(self, cell: str, unit: str) -> tuple[float, str]:
        if cell == "0":
            return 0.0, ""
        if not cell:
            raise Refusal("", "The cell is empty.", "Export the table again, or write 0.")
        if type(cell) is Stored or (type(cell) is str and _POINTED.fullmatch(cell) and self._has_points):
            number, own_unit = float(cell), ""
        else:
            text, own_unit = self._numbers.split(cell, reading=NumberRules(unit))
            number = parse_numeral(re.sub("^[-+]", "", text)) * (-1 if text[:1] == "-" else 1)
        if not abs(number) < LARGEST**2:
            raise Refusal("", f"'{cell[:40]}' is beyond any real structure.", "Check the number and its unit.")
        return number, own_unit

    @functools.cached_property
    def _has_points(self) -> bool:
        return self._numbers.lone.get(".") == "."

    def is_zero(self, row: SheetRow, column: Column) -> bool:
        """Whether a cell that is not read holds nothing that could matter."""
        cell = row.cell(column.number)
        try:
            return not cell or abs(self._number(cell, column.unit)[0]) < _ZERO
        except Refusal:
            return False
