"""The section that lists the checks whose working is on earlier sheets, each with its own ratio."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from calcs.catalog.combinations import Method
from calcs.equations.typeset import HtmlWriter
from calcs.report.parts import SAME_WORKING
from calcs.report.sheets.printer import Printer
from calcs.report.sheets.summary import anchor
from calcs.report.sheets.working import section
from calcs.report.templates import render
from calcs.report.wording import with_unit
from calcs.results.checks import Check, Verdict


def referred_section(checks: Sequence[Check], signatures: Mapping[str, str], printer: Printer) -> dict[str, Any]:
    """It has the keys of any section of connection.html. `signatures` has that of each check, by its key."""
    rows = [
        {
            "key": anchor(check),
            "title": check.title,
            "link": SAME_WORKING + signatures[check.key],
            "changed": printer.marks.has(check.key),
            "methods": [_in_method(check, method, printer) for method in check.available],
        }
        for check in checks
    ]
    table = render("referred.html", printer.theme, rows=rows)
    return section("referred", "Limit states calculated on earlier sheets", "", table) | {"equations": len(rows)}


def _in_method(check: Check, method: Method, printer: Printer) -> dict[str, Any]:
    writer = HtmlWriter(printer.system)
    verdicts = [item for item in check.work if isinstance(item, Verdict) and item.method == method]
    return {
        "method": method,
        "available": with_unit(check, check.available[method], printer.system),
        "ratios": [Markup(" =\u00a0".join(writer.sides(line))) for one in verdicts for line in one.step.lines()],
        "status": verdicts[-1].status if verdicts else "–",
    }
