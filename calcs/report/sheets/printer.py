"""The items of a check's working as the rows of a sheet, and its rules as the rows of a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from markupsafe import Markup

from calcs.drawing.svg import inline_svg, svg_image
from calcs.equations.decorator import Step
from calcs.equations.typeset import HtmlWriter
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.beside import Block, html_of
from calcs.report.sheets.rows import NoteRow, Row, rows_of
from calcs.report.sheets.tabulation import cells, units_of
from calcs.report.templates import Theme, render
from calcs.report.wording import rule_sides
from calcs.results.checks import Check, Heading, Item, Note, Tabulation, Verdict
from calcs.units.kinds import System


class Printer:
    """Prints each step once. Only a subclass that has a layout to draw can print a figure."""

    def __init__(self, system: System, theme: Theme, marks: Marks, for_pdf: bool) -> None:
        self.system, self.theme, self.marks = system, theme, marks
        self.for_pdf, self.svg = for_pdf, svg_image if for_pdf else inline_svg
        self.printed: set[Step] = set()

    def items(self, items: Iterable[Item]) -> Markup:
        return html_of([self.block(item) for item in items])

    def symbol(self, name: str) -> Markup:
        return Markup(HtmlWriter(self.system).name(name))

    def rows(self, step: Step, status: str = "") -> list[Row]:
        return rows_of(step, self.system, status, self.for_pdf)

    def block(self, item: Item) -> Block:
        match item:
            case Step():
                # What a sheet of lesser depth leaves out is printed where it is first needed.
                steps = [step for step in item.with_sources() if step not in self.printed]
                self.printed.update(steps)
                return [row for step in steps for row in self.rows(step)]
            case Verdict():
                return self.rows(item.step, item.status)
            case Note():
                return [NoteRow.of(item.text, self.system)]
            case Tabulation():
                heads = list(
                    zip((self.symbol(name) for name, _ in item.columns), units_of(item, self.system), strict=True)
                )
                rows = cells(item, self.system)
                sums = rows.pop() if item.sums else []
                table = {"heads": heads, "rows": rows, "sums": sums, "governing": item.governing}
                return [render("tabulation.html", self.theme, what=item.what, **table)]
            case Heading():
                return [Markup("<h3>{}</h3>").format(item.text)]
        raise TypeError(f"A {type(item).__name__} needs a layout.")

    def rule_rows(self, checks: Iterable[Check]) -> list[dict[str, Any]]:
        return [
            {
                "title": check.title if rule is check.rules[0] else "",
                "clause": check.clause if rule is check.rules[0] else "",
                "place": rule.place,
                "sides": rule_sides(rule, self.system),
                "status": rule.status,
                "changed": self.marks.has(check.key),
            }
            for check in checks
            for rule in check.rules
        ]
