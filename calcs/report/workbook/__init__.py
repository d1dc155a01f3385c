"""The calculation as a workbook: a summary, and for each connection its equations as live formulas."""

from __future__ import annotations

from dataclasses import replace

from calcs.checks.calculation import Options
from calcs.checks.project import every_result
from calcs.outputs import Output
from calcs.project.model.project import Project
from calcs.report.front.identity import latest_revision
from calcs.report.structure_text import kind_of
from calcs.report.wording import not_met
from calcs.report.workbook.connection import ALARMS, ConnectionSheet
from calcs.report.workbook.sheets import Book, Formula, Sheet, digits
from calcs.report.workbook.structure import StructureSheets
from calcs.report.workbook.working import CHANGED
from calcs.results.connections import Result
from calcs.results.names import capitalized
from calcs.results.structures import StructureResult
from calcs.version import PROGRAM

_COLUMNS = {
    "Id": 16,
    "Title": 30,
    "Member": 20,
    "Code": 13,
    "Method": 10,
    "Required": 10,
    "Available": 10,
    "Unit": 7,
    "Ratio": 7,
    "Status": 15,
    "Governs": 36,
    "Not met, as exported": 24,
}
_PLAIN = Options()
_LEGEND = (
    "Each connection has a sheet. Boxed cells are inputs: change one, and every formula follows.",
    "Gray italic values are fixed. They come from the geometry, from a table, or from the path, block or loading that a search chose.",
    f"After a change the status is NG or {CHANGED}, never OK: put the change in the project file and run calcs again.",
    "This workbook is an aid to checking. The calculation package is the record.",
)
_OF_STRUCTURES = "A structure's analysis is not live: the forces and the lengths of its members and joints are fixed."


def write_workbook(project: Project, output: Output, options: Options = _PLAIN) -> dict[str, Result | StructureResult]:
    """Returns the results that it holds, by id."""
    options = replace(options, every_bolt=True)
    results = list(every_result(project, options))
    identity = project.settings.project
    book = Book(identity.name, project.settings.paper)
    summary = book.sheet("Summary", list(_COLUMNS.values()), "HJ")
    summary.add(identity.name, style="title")
    revision = f"revision {latest.id}" if (latest := latest_revision(identity)) else ""
    summary.add(", ".join(filter(None, (identity.number, revision, identity.status, PROGRAM))))
    summary.heading(*_COLUMNS, F="right", G="right", I="right")
    summary.sheet.freeze_panes(summary.row, 1)
    entries = {entry.connection.id: entry for entry in project.entries}
    checked = {one.connection.id: one for one in results if not isinstance(one, StructureResult)}
    structures = [one for one in results if isinstance(one, StructureResult)]
    of_structures = {name for structure in structures for name in structure.parts}
    for name in (name for name in checked if name not in of_structures):
        _summarize(summary, ConnectionSheet(book, entries[name], checked[name], options))
    for structure in structures:
        sheets = StructureSheets(book, structure.analyzed)
        parts = [ConnectionSheet(book, entries[name], checked[name], options) for name in structure.parts]
        _summarize_structure(summary, structure, sheets.sheet, *sheets.write(structure, parts))
        for part in parts:
            _summarize(summary, part)
    summary.flag(f"J1:J{summary.row}", ALARMS)
    summary.row += 1
    for sentence in (
        *_LEGEND,
        *[_OF_STRUCTURES] * any(entry.structure for entry in project.entries),
        *project.warnings,
    ):
        summary.paragraph(sentence)
    output.write(book.finish())
    return {**checked, **{one.id: one for one in structures}}


def _summarize_structure(
    summary: Sheet, result: StructureResult, sheet: Sheet, status: Formula, ratio: Formula | None
) -> None:
    structure = result.analyzed.structure
    named = structure.keys.title, kind_of(structure), structure.keys.code, "/".join(structure.keys.methods)
    broken = ", ".join(check.title for check in result.checks.values() if check.status != "OK")
    governs = f"As exported: {result.worst_part.id}" if result.worst_part else ""
    row = summary.add("", *named, "", "", "", ratio, status, governs, broken, style="bold", I="3dp")
    summary.link(f"A{row}", sheet, result.id)


def _summarize(summary: Sheet, own: ConnectionSheet) -> None:
    result = own.result
    connection, layout = result.connection, result.layout
    broken = ", ".join(map(capitalized, not_met(result)))
    for method, outcome in own.outcomes.items():
        places = digits(float(outcome.available.value))
        named = connection.title, layout.shape.label(layout.system), layout.edition.name, method
        figures = outcome.required, outcome.available, outcome.unit, outcome.ratio
        row = summary.add(
            "", *named, *figures, own.status, outcome.governs, broken, F=places, G=places, I="3dp", J="bold"
        )
        summary.link(f"A{row}", own.sheet, connection.id)
