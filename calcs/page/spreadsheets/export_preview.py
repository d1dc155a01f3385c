"""An analysis export as its reader takes it, and the combinations that may be ticked in it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, get_args

from calcs.catalog.combinations import Method
from calcs.errors import InputError, Refusal
from calcs.page.spreadsheets.preview import (
    FIRST_ROWS,
    FORCE_UNITS,
    LENGTH_UNITS,
    MOMENT_UNITS,
    Column,
    Grid,
    Preview,
    has_bare_numbers,
    likely_block,
    sheets_in,
)
from calcs.page.spreadsheets.sources import UnfinishedKeys
from calcs.project.folder import Folder
from calcs.project.forces.bending.columns import BendingColumns, name_and_unit
from calcs.project.forces.combinations import Cases
from calcs.project.forces.layouts import ColumnIndexes, ExportFormat, columns_under
from calcs.project.forces.matching import export_sheets, force_blocks
from calcs.project.forces.order import in_order
from calcs.project.forces.rows import ForceRow, ForceTable
from calcs.project.model.force_tables import ForceTableKeys, Program
from calcs.project.model.sources import TableFile
from calcs.project.notices import Notices
from calcs.project.tables.blocks import Block
from calcs.project.tables.sheet import Worksheet, letters

ROLES = {
    "id": "Member",
    "combination": "Combination",
    "force": "Axial force",
    "moment": "Moment about x",
    "moment_minor": "Moment about y",
    "shear": "Shear, major",
    "shear_minor": "Shear, minor",
    "torsion": "Torsion",
    "station": "Station",
}
AXIAL = ("id", "combination", "force")
METHODS: tuple[Method, Method] = ("LRFD", "ASD")
# The key that gives a column's unit where the table states none, and what is offered for it.
UNIT_KEYS = {
    "force": ("unit", (*FORCE_UNITS, "tonf", "kgf")),
    **dict.fromkeys(("moment", "moment_minor", "torsion"), ("moment_unit", MOMENT_UNITS)),
    "station": ("station_unit", LENGTH_UNITS),
}


@dataclass
class ExportPreview(Preview):
    """`programs` are those whose headers it has. `kinds` has each case or combination with its type, and `names` the members'.

    `roles` has, for each grid, the key of `columns` that each column serves, by its number.
    """

    programs: list[Program] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=dict)
    names: set[str] = field(default_factory=set)
    roles: list[dict[int, str]] = field(default_factory=list)
    is_envelope: bool = False
    bends: bool = False


class Combination(NamedTuple):
    """One line of the list to tick. `methods` are those that take it. One that `is_absent` is listed, but is in no row.

    One that `is_case` but no plain load case is nonlinear, and may be a combination that was run as a case.
    """

    name: str
    kind: str
    methods: tuple[Method, ...]
    is_case: bool = False
    is_load_case: bool = False
    is_absent: bool = False


def _blocks_of(program: Program, folder: Folder, source: TableFile, sheets: list[Worksheet]) -> list[Block]:
    """A workbook's `sheets` serve for any program. Text is read anew, since each has its own kinds."""
    keys = UnfinishedKeys.model_construct(file=source.file, sheet=source.sheet, program=program)
    with suppress(Refusal, InputError):
        return force_blocks(keys, sheets if sheets and sheets[0].name else export_sheets(keys, folder))[1]
    return []


def programs_that_fit(folder: Folder, source: TableFile, sheets: list[Worksheet]) -> list[Program]:
    return [program for program in get_args(Program) if _blocks_of(program, folder, source, sheets)]


def preview_export(source: ForceTableKeys, folder: Folder) -> ExportPreview:
    preview, sheets = ExportPreview(sheets_in(folder, source.file)), []
    try:
        sheets = export_sheets(source, folder)
        if source.program or all(getattr(source.columns, role) for role in AXIAL):
            layout, blocks = force_blocks(source, sheets)
            for block in (block for block in blocks if block.rows):
                _add_table(preview, source, layout, block)
    except Refusal as refusal:
        preview.refused(refusal)
    except InputError:  # too many faults, which the reading of the project names
        pass
    preview.programs = (
        [source.program] if source.program and preview.grids else programs_that_fit(folder, source, sheets)
    )
    if not preview.grids and (likely := _likely(source, folder, sheets, preview.programs)):
        _add_grid(preview, source, likely, _named(source, likely), {})
    return preview


def _likely(source: ForceTableKeys, folder: Folder, sheets: list[Worksheet], programs: list[Program]) -> Block | None:
    """The table to show until the reader is told how to find it."""
    if not programs:
        return likely_block(sheets)
    return next(block for block in _blocks_of(programs[0], folder, source, sheets) if block.rows)


def _named(source: ForceTableKeys, block: Block) -> dict[int, str]:
    cells = block.header.cells
    return {number: role for role, header in source.columns if header for number in columns_under(cells, (header,))}


def _add_table(preview: ExportPreview, source: ForceTableKeys, layout: ExportFormat, block: Block) -> None:
    found, lines = Notices(), list[ForceRow]()
    try:
        table = ForceTable(block, source, layout)
        for member, own in table.lines(preview.kinds, found).items():
            preview.names |= member.names
            lines += in_order(own, found)
    except Refusal as refusal:
        preview.refused(refusal)
    at = ColumnIndexes(layout, block.header.cells)
    preview.is_envelope |= at.envelope
    roles, units = {}, {}
    with suppress(Refusal):
        bending = BendingColumns(block, source, layout.bending, {at.member, at.combination, at.force})
        preview.bends |= bool(bending.unplaced or bending.found.keys() - {"station"})
        for role, column in bending.found.items() if source.moments else ():
            roles[column.number], units[column.number] = str(role), column.unit
    with suppress(Refusal):
        units[at.force] = block.unit(at.force)
    axial = zip((at.member, at.combination, at.force), AXIAL, strict=True)
    roles |= {number: role for number, role in axial if number is not None}
    if grid := _add_grid(preview, source, block, roles, units):
        helping = {at.story: "Story", at.label: "Label", at.case_type: "Type of case", at.step: "Max or min"}
        for one in grid.columns:
            one.became = one.became or (helping | {at.station: "Place on the member"}).get(one.number, "")
        shown = {row.number for row in block.rows[:FIRST_ROWS]}
        signed = lines if source.program or source.tension else ()
        grid.readings = {line.row.number: _reading(line) for line in signed if line.row.number in shown}


def _reading(line: ForceRow) -> str:
    with suppress(Refusal):
        force = line.force()
        return force.text.lstrip("-") + (" tension" if force.kip > 0 else " compression" if force.kip < 0 else "")
    return ""


def _add_grid(
    preview: ExportPreview, source: ForceTableKeys, block: Block, roles: dict[int, str], units: dict[int, str]
) -> Grid | None:
    """None where the table only goes on under a repeated header."""
    named, columns = _named(source, block), []
    for number, cell in enumerate(block.header.cells):
        if cell or any(row.cell(number) for row in block.rows[:FIRST_ROWS]):
            role, name = roles.get(number, ""), str(cell)
            column = Column(number, name[:80] or f"column {letters(number)}", name, ROLES.get(role, ""))
            column.chosen, column.unit = named.get(number, ""), units.get(number, name_and_unit(name)[1])
            if role in UNIT_KEYS and number in units:
                key, offered = UNIT_KEYS[role]
                column.given, column.units = getattr(source, key), () if column.unit else offered
                is_unsaid = not (column.unit or column.given or role == "station")
                column.lacks_unit = is_unsaid and has_bare_numbers(block, number)
            columns.append(column)
    for earlier in preview.grids:
        if (earlier.sheet, earlier.columns) == (block.sheet.name, columns):
            earlier.count += len(block.rows)
            return None
    preview.grids.append(Grid.of(block, columns))
    preview.roles.append(roles)
    return preview.grids[-1]


def with_role(source: ForceTableKeys, header: str, role: str) -> dict[str, dict[str, str]]:
    """Its `columns`, with `header` for that role alone, or for none."""
    others = {key: one for key, one in source.columns if one and not columns_under([header], (one,))}
    return {"columns": others | ({role: header} if role else {})}


def combinations_of(source: ForceTableKeys, kinds: dict[str, str]) -> list[Combination]:
    cases = Cases(kinds, (*source.LRFD, *source.ASD))
    taken = {method: set(cases.taken(getattr(source, method))) for method in METHODS}
    found = [
        Combination(
            name,
            kind,
            tuple(method for method in METHODS if name in taken[method]),
            name in cases.load_cases,
            name in cases.load_cases and name not in cases.matched(name).taken,
        )
        for name, kind in kinds.items()
    ]
    for method in METHODS if kinds else ():
        entries = (entry for typed in getattr(source, method) for entry in cases.entries(typed))
        found += (Combination(one, "", (method,), is_absent=True) for one in entries if not cases.matched(one).taken)
    return found


def ticked(source: ForceTableKeys, kinds: dict[str, str], method: Method, names: list[str]) -> dict[str, list[str]]:
    """The lists with `names` under `method`, and so not under the other."""
    lists: dict[str, list[str]] = {}
    for other in (one for one in METHODS if one != method):
        lists |= unticked(source, kinds, other, names)
    cases, listed = Cases(kinds, (*source.LRFD, *source.ASD)), [*getattr(source, method)]
    taken = set(cases.taken(listed))
    for name in names:
        if name not in taken:
            listed.append(name)
            taken.update(cases.matched(name).taken)
    return lists | {method: listed}


def unticked(source: ForceTableKeys, kinds: dict[str, str], method: Method, names: list[str]) -> dict[str, list[str]]:
    """A pattern that takes one of `names` gives way to the others that it took. Nothing where the list stays as it is."""
    cases, listed = Cases(kinds, (*source.LRFD, *source.ASD)), []
    dropped = {*names, *(one for name in names if name in kinds for one in cases.matched(name).taken)}
    entries = [entry for typed in getattr(source, method) for entry in cases.entries(typed)]
    for entry in entries:
        taken = cases.matched(entry).taken
        listed += [entry] if dropped.isdisjoint((entry, *taken)) else [one for one in taken if one not in dropped]
    return {} if listed == entries else {method: listed}
