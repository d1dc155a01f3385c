"""Each column's heading, from a header of one row or several: GUSSET PLATE over Thk over (in)."""

from __future__ import annotations

import bisect
import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcs.project.schedules.keys import by_name, read_of
from calcs.project.schedules.words import KNOWN, OTHER_STEEL, PARTS, Words, word_set, words
from calcs.project.tables.blocks import UNIT_LABELS, Block, split_header, squeezed
from calcs.project.tables.sheet import SheetRow, letters
from calcs.units.bending import without_bending_unit
from calcs.units.parse import find_unit, tidy

FEET_AND_INCHES = "ft-in"
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BENDING_SYMBOL = re.compile(r"M[uxy]|Mu[xy]|Ma|Vu|Va")
_COUNTED = re.compile(r".* \[[0-9]+ of [0-9]+\]")
_OF_AN_ID = word_set("id mark count label name member")


class HeaderParts(NamedTuple):
    """Pu, kips and tension, for the header `Pu (kips, tension)`."""

    name: str
    unit: str
    remark: str


@functools.lru_cache(maxsize=4096)
def header_parts(header: str) -> HeaderParts:
    text = tidy(header[:200])
    name, unit, remark = tidy(_BRACKETS.sub(" ", text)).rstrip(":* "), "", []
    for part in (part.strip() for bracket in _BRACKETS.findall(text) for part in re.split("[,;]", bracket)):
        if re.fullmatch(r"(?i)(ft|feet)\.? ?[-/&] ?in(ches)?\.?", part):
            unit = FEET_AND_INCHES
        elif find_unit(part):
            unit = part
        elif not part.isdigit():  # the number of a note
            units = [word for word in part.split() if find_unit(word) and word.lower() != "in"]
            unit = units[-1] if units else unit
            remark.append(" ".join(word for word in part.split() if word not in units))
    if not _BRACKETS.search(text) or not unit:
        name, last = split_header(name)
        unit = last or unit
    return HeaderParts(name, unit, " ".join(remark))


@dataclass(frozen=True)
class ColumnHeading:
    """What stands over one column, in all the rows of the header."""

    index: int
    text: str
    over: str = ""  # the heading of its group of columns
    sure: bool = True  # False where that heading stands to its left, and nothing shows how far it reaches
    under: str = ""  # its cell in a row of units
    is_unit_given: bool = False  # `under` is from the project file, since the table states no unit

    @property
    def name(self) -> str:
        return header_parts(self.text).name

    @property
    def group(self) -> str:
        return header_parts(self.over).name

    @property
    def bracketed(self) -> str:
        """What its own brackets say besides the unit."""
        return f"{header_parts(self.text).remark} {header_parts(f'({self.under})').remark}".strip()

    @property
    def unit(self) -> str:
        return header_parts(f"({self.under})").unit or header_parts(self.text).unit or header_parts(self.over).unit

    @property
    def in_feet_or_meters(self) -> bool:
        return find_unit(self.unit) in (find_unit("ft"), find_unit("m"))

    @property
    def words(self) -> Words:
        """Its own words, with those of its group where it surely stands under that."""
        return words(f"{self.group if self.sure else ''} {self.name} {self.bracketed}")

    @property
    def shown(self) -> str:
        return " ".join(f"{self.over if self.sure else ''} {self.text}".split()) or self.letter

    @property
    def own_or_none(self) -> str:
        """The start of its header, or that it has none."""
        return "no header" if self.shown == self.letter else self.shown[:60]

    @property
    def letter(self) -> str:
        return f"column {letters(self.index)}"


@dataclass
class Headed:
    """A table with the heading of each column. Its `block.rows` no longer hold any row of its header."""

    block: Block
    headings: list[ColumnHeading]

    def matching(self, typed: str) -> list[ColumnHeading]:
        """The columns that an entry of `columns` or `ignore` names: by the whole header, its name alone, or its letter."""
        if _COUNTED.fullmatch(typed):
            return [one for one in self.headings if squeezed(self._counted(one)) == squeezed(typed)]
        whole, name = squeezed(typed), squeezed(split_header(typed)[0])
        exact = [one for one in self.headings if whole in (squeezed(one.shown), squeezed(one.letter))]
        if exact and whole != name:
            return exact
        return [
            one
            for one in self.headings
            if one in exact or name in map(squeezed, (one.name, split_header(one.text)[0], split_header(one.shown)[0]))
        ]

    def listed(self, typed: str) -> list[ColumnHeading]:
        """The same, for an entry that may be several headers with commas between them."""
        parts = () if _COUNTED.fullmatch(typed) else typed.split(",")
        return self.matching(typed) or [one for part in parts if part.strip() for one in self.matching(part)]

    def reference(self, heading: ColumnHeading) -> str:
        """How `columns` or `ignore` names this column and no other."""
        is_unique = len(heading.shown) <= 80 and self.matching(heading.shown) == [heading]
        return heading.shown if is_unique else heading.letter

    def lasting_reference(self, heading: ColumnHeading) -> str:
        """The same, but never by its letter, which names another column once one is put in before it."""
        return heading.shown if heading.letter != self.reference(heading) else self._counted(heading)

    def _counted(self, heading: ColumnHeading) -> str:
        """Force (kip) [2 of 2], for the second of two with that header."""
        alike = [one for one in self.headings if squeezed(one.own_or_none) == squeezed(heading.own_or_none)]
        return f"{heading.own_or_none} [{alike.index(heading) + 1} of {len(alike)}]"


def headed(block: Block, id_column: int, earlier: Headed | None) -> Headed:
    """Read the header of `block`. `earlier` is the table before it, which gives up the rows that head this one."""
    above = _rows_above(block, id_column, earlier)
    lower = [block.rows.pop(0)] if _heads_columns(block, id_column) else []
    units = block.rows.pop(0) if _gives_units(block, id_column) else SheetRow(0, [])
    width = max(len(row.cells) for row in (*above, block.header, *lower, *block.rows))
    headings = [_heading(index, block.header.cell(index), "") for index in range(width)]
    for row in lower:
        below = [_heading(index, row.cell(index), block.header.cell(index)) for index in range(width)]
        headings = _under(block, block.header, below, id_column)
    for row in reversed(above):
        headings = _under(block, row, headings, id_column)
    headings = [one if one.text else ColumnHeading(one.index, block.header.cell(one.index)) for one in headings]
    headings = [_with_unit(heading, units.cell(heading.index)) for heading in headings]
    if earlier and not any(one.over for one in headings):  # a header that is repeated without the row over it
        pairs = list(zip(headings, earlier.headings, strict=False))
        if all(new.text == old.text for new, old in pairs if new.text and old.text):
            headings[: len(pairs)] = [replace(new, over=old.over, sure=old.sure) for new, old in pairs]
    return Headed(block, headings)


def _heading(index: int, cell: str, above: str) -> ColumnHeading:
    if squeezed(cell.strip("()[]—")) in UNIT_LABELS and (above or not cell):
        return ColumnHeading(index, "")
    name, unit, remark = header_parts(cell)
    is_symbol = cell.lower() == "n" or (cell.lower() in ("tf", "mn") and not _is_measured(above))
    if find_unit(cell) and not is_symbol and (not by_name(cell) or (above and cell.lower() == "lb")):
        return ColumnHeading(index, "", under=cell)
    return (
        ColumnHeading(index, cell) if name else ColumnHeading(index, "", under=", ".join(filter(None, (unit, remark))))
    )


def _with_unit(heading: ColumnHeading, cell: str) -> ColumnHeading:
    below = tidy(cell[:200]).strip("()[]— ")
    if squeezed(below) in (*UNIT_LABELS, squeezed(heading.text)):
        return heading
    return replace(heading, under=below) if _is_unit(below) or _is_measured(heading.text) else heading


def _is_unit(text: str) -> bool:
    rest, unit = without_bending_unit(text)
    return bool(find_unit(text) or (unit and not rest))


def _is_measured(header: str) -> bool:
    found = by_name(header_parts(header).name)
    return found is not None and read_of(found.key).form == "quantity"


def _first_row_names_no_member(block: Block, id_column: int) -> bool:
    if not block.rows:
        return False
    name = block.rows[0].cell(id_column)
    if squeezed(name.strip("()[]#—")) in (*UNIT_LABELS, squeezed(block.header.cell(id_column))):
        return True
    return len(name) > 1 and bool(words(name) - {"member"}) and words(name) <= _OF_AN_ID


def _has_number(cell: str) -> bool:
    return bool(re.match(r"[-+±(. ]*\d", tidy(cell[:80])))


def _is_header_word(cell: str) -> bool:
    name = header_parts(cell).name or cell.strip("()[]")
    terms = words(name)
    return (name == "TF" or not find_unit(name)) and bool(
        by_name(name) or _BENDING_SYMBOL.fullmatch(name) or (terms & KNOWN and terms <= KNOWN | _OF_AN_ID)
    )


def _heads_columns(block: Block, id_column: int) -> bool:
    """Whether the first row is the header's second."""
    row, header = block.rows[0], block.header
    if any(re.search(r"\d", header_parts(cell).name) and not _is_header_word(cell) for cell in row.cells):
        return False
    known = [i for i, cell in enumerate(row.cells) if cell != header.cell(i) and _is_header_word(cell)]
    if not _first_row_names_no_member(block, id_column):
        return id_column in known and len(known) > 3  # MEMBER over Size was taken for the column of ids
    if row.filled == 1 and known:  # it may head the rows below, not its column
        above = header.cell(known[0])
        return bool(above) and (_is_measured(above) or not by_name(above))
    return bool(known)


def _gives_units(block: Block, id_column: int) -> bool:
    if not _first_row_names_no_member(block, id_column):
        return False
    cells = [
        cell
        for index, cell in enumerate(block.rows[0].cells)
        if cell and (_is_unit(cell.strip("()[]")) or _is_measured(block.header.cell(index)))
    ]
    return bool(cells) and not any(map(_has_number, cells))


def _is_title(cell: str) -> bool:
    name = header_parts(cell).name
    return not name or len(name.split()) > 5 or bool(re.search(r"(?i)schedule|:| is | are ", name)) or _has_number(name)


def _is_known(cell: str) -> bool:
    return bool(words(cell) & KNOWN) and not _is_title(cell)


def _is_short(cell: str, most: int) -> bool:
    name = header_parts(cell).name
    return len(name.split()) <= most and not _is_title(cell) and not re.search(r"\d", name)


def _rows_above(block: Block, id_column: int, earlier: Headed | None) -> list[SheetRow]:
    """Up to two rows over the header, with only the cells that head columns, not those of a title."""
    rows, header = block.sheet.rows, block.header
    at = bisect.bisect_left(rows, header.number, key=lambda row: row.number)
    found: list[SheetRow] = []
    for row in reversed(rows[max(0, at - 2) : at]):
        gap = (found[0] if found else header).number - row.number
        start = [cell for i, cell in enumerate(row.cells[: id_column + 1]) if cell and cell != header.cell(i)]
        # Words that are not known head columns only in a row that is plainly no title.
        plain = gap == 1 and not found and all(_is_known(cell) and len(cell.split()) < 3 for cell in start)
        most = 0 if not plain else 5 if any(map(_is_known, row.cells)) else 1
        cells = [cell if _is_known(cell) or _is_short(cell, most) else "" for cell in row.cells]
        if gap > 2 or not any(cells):
            break
        if earlier and earlier.block.rows[-1:] == [row]:
            if any(re.search(r"\d", header_parts(cell).name) for cell in row.cells) or not all(map(_is_known, start)):
                break
            if not any(map(_is_known, row.cells[id_column + 1 :])) or (start and earlier.block.rows[:1] == [row]):
                break
            earlier.block.rows.pop()
        elif earlier and row.number <= max(one.number for one in (earlier.block.header, *earlier.block.rows[-1:])):
            break
        found.insert(0, SheetRow(row.number, cells))
    return found


def _under(block: Block, row: SheetRow, headings: list[ColumnHeading], id_column: int) -> list[ColumnHeading]:
    """The headings with the cells of `row` put over them."""
    found = list(headings)
    for index, cell, sure in _reach(block, row, headings, id_column):
        heading = found[index]
        if not heading.text:
            found[index] = replace(heading, text=cell)
        elif cell not in (heading.text, heading.over) and (sure or not heading.over):
            found[index] = replace(heading, over=f"{cell} {heading.over}".strip(), sure=sure and heading.sure)
    return found


def _reach(
    block: Block, row: SheetRow, headings: list[ColumnHeading], id_column: int
) -> Iterator[tuple[int, str, bool]]:
    """Each column that a cell of `row` may stand over, and whether it surely does."""
    is_header = row is block.header  # then every column with a heading of its own has it in this row
    for start, cell in enumerate(row.cells):
        if not cell or (start == id_column and not is_header):
            continue
        last = block.sheet.last_columns.get(f"{letters(start)}{row.number}")
        if start < id_column and last and (len(last), last) >= (len(letters(id_column)), letters(id_column)):
            continue  # a title
        yield start, cell, True
        for heading in headings[start + 1 :]:
            if letters(heading.index - 1) == last or row.cell(heading.index) or not heading.text:
                break
            if not (last or is_header) and (not _is_known(cell) or _ends_group(cell, heading)):
                break
            yield heading.index, cell, bool(last) or is_header


def _ends_group(cell: str, heading: ColumnHeading) -> bool:
    """A force or a mark is no property of a plate or a bolt."""
    found = by_name(heading.name)
    return bool(words(cell) & (PARTS | OTHER_STEEL)) and found is not None and not found.key.startswith("member.")
