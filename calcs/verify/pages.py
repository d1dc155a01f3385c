"""The comparisons as pages: a QA record by itself, or an appendix of the package."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from calcs.advice import statement_of
from calcs.checks.calculation import Options
from calcs.drawing.svg import svg_image
from calcs.errors import InputError
from calcs.outputs import Output
from calcs.project.model.key_words import key_in_words
from calcs.project.model.project import Project
from calcs.report.documents import is_html, write_document
from calcs.report.drawings.figures import figure_scene
from calcs.report.for_page import for_page
from calcs.report.front.narrative import Papers
from calcs.report.parts import Part
from calcs.report.revisions.structure_inputs import structure_inputs
from calcs.report.sheets.inputs import input_rows
from calcs.report.structure_text import structure_verdict
from calcs.report.templates import Theme, render, theme_of
from calcs.report.wording import verdict
from calcs.results.connections import Result
from calcs.results.figures import BlockFigure, Figure, PathFigure
from calcs.results.structures import StructureResult
from calcs.verify import output
from calcs.verify.compare import Comparison, Verified
from calcs.verify.hand import HandValue
from calcs.verify.project import verify_project, with_hand_values
from calcs.verify.targets import title_of

TITLE = "QA record"
_PER_PART = 100  # connections laid out together
_MOST_DRAWN = 3  # paths or blocks beside the governing one
_PLAIN = Options()


def appendix(project: Project, options: Options = _PLAIN) -> list[Part]:
    """The QA record as parts of a package; none if there are no hand values. Raises InputError for a fault in any."""
    verified = verify_project(with_hand_values(project), options)
    if not any(one.comparisons for one in verified):
        return []
    theme = theme_of(project)
    return [_summary(project, theme, verified), *_comparisons(theme, verified, None)]


def write_record(project: Project, verified: Sequence[Verified], record: Output) -> list[str]:
    """Write the QA record by itself, with the project's narrative and each connection's input. Returns any warnings."""
    theme = theme_of(project)
    papers = Papers(project, theme, is_html(record.path))
    notes = papers.read()
    if papers.problems:
        raise InputError(papers.problems)
    narrative = [part for placed in papers.placed.values() for part in placed if not part.attachment]
    parts = [_summary(project, theme, verified), *narrative, *_comparisons(theme, verified, notes)]
    return write_document(parts, record, project, TITLE)


def _summary(project: Project, theme: Theme, verified: Sequence[Verified]) -> Part:
    rows = []
    for one in (one for one in verified if one.comparisons):
        sized = [comparison for comparison in one.comparisons if comparison.difference is not None]
        largest = max(sized, key=lambda comparison: abs(comparison.difference or 0), default=None)
        rows.append(
            {
                "id": one.subject.id,
                "source": one.hand_calc.source,
                "status": one.result.status,
                "count": len(one.comparisons),
                "differ": len(one.differing),
                "unexplained": sum(not comparison.explained for comparison in one.differing),
                "largest": output.difference_text(largest) if largest else "–",
            }
        )
    tally, without = (
        output.tally(verified, key_in_words),
        len(project.entries) - sum(bool(one.comparisons) for one in verified if not one.is_structure),
    )
    body = render("verification_summary.html", theme, title=TITLE, tally=tally, rows=rows, without=without)
    return Part("qa-summary", f"{TITLE}: summary and sign-off", "QA1", body)


def _comparisons(theme: Theme, verified: Sequence[Verified], notes: Mapping[str, Markup] | None) -> list[Part]:
    connections = [_connection(one, notes) for one in verified if one.comparisons]
    parts = []
    for number, start in enumerate(range(0, len(connections), _PER_PART), 2):
        title = f"{TITLE}: comparisons" + (", continued" if start else "")
        body = render("verification.html", theme, title=title, connections=connections[start : start + _PER_PART])
        parts.append(Part(f"qa-{number}", title, f"QA{number}", body))
    return parts


def _connection(one: Verified, notes: Mapping[str, Markup] | None) -> dict[str, Any]:
    result, connection = for_page(one.result), one.subject
    drawn: list[Figure] = []

    def title(hand: HandValue) -> str:
        return hand.target.title if isinstance(result, StructureResult) else title_of(result, hand.target)

    return {
        "id": connection.id,
        "title": connection.title,
        "source": one.hand_calc.source,
        "tolerance": f"{one.hand_calc.tolerance * 100:g} %",
        "status": result.status,
        "verdict": structure_verdict(result) if isinstance(result, StructureResult) else verdict(result),
        "inputs": [] if notes is None else _inputs(result),
        "notes": "" if notes is None else notes.get(connection.id, ""),
        "rows": [
            {
                "title": title(comparison.hand),
                "hand": output.hand_text(one, comparison),
                "computed": output.computed_text(one, comparison),
                "difference": output.difference_text(comparison),
                "agrees": comparison.agrees,
                "verdict": output.verdict_text(one, comparison),
                "findings": output.findings(comparison, lambda hand: f"“{title(hand)}”", statement_of),
                "note": comparison.hand.note,
                "figures": [] if isinstance(result, StructureResult) else _figures(result, comparison, drawn),
            }
            for comparison in one.comparisons
        ],
    }


def _inputs(result: Result | StructureResult) -> list[dict[str, Any]]:
    """A structure's input is as typed, in a row for each of its keys and for each entry under `members`."""
    if not isinstance(result, StructureResult):
        return [row._asdict() for row in input_rows(result)]
    rows: dict[str, list[str]] = {}
    for key, text in structure_inputs(result.analyzed.structure).items():
        label, _, rest = key.removeprefix("members.").partition(".")
        if label not in ("title", "notes", "hand_calc"):
            rows.setdefault(label, []).append(f"{key_in_words(rest)}: {text}" if rest else text)
    return [{"label": key_in_words(label), "text": "; ".join(texts)} for label, texts in rows.items()]


def _figures(result: Result, comparison: Comparison, drawn: list[Figure]) -> list[dict[str, Any]]:
    """Each path or block that a cause took and that is not yet drawn, and then the one that governs its check."""
    taken = [pair for cause in comparison.causes for pair in cause.figures if pair[1] not in drawn][:_MOST_DRAWN]
    drawn += [figure for _, figure in taken]
    governing = [
        (check, item)
        for check in dict.fromkeys(check for check, _ in taken)
        for item in result.checks[check.key].work
        if isinstance(item, PathFigure | BlockFigure)
    ]
    return [
        {
            "svg": svg_image(figure_scene(figure, result.checks[check.key].layout or result.layout, small=True)),
            "caption": f"The {'block' if isinstance(figure, BlockFigure) else 'path'} that {what}",
        }
        for figures, what in ((taken, "gives the source's value"), (governing, "governs"))
        for check, figure in figures
    ]
