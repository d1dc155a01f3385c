"""The section of dimensional requirements: the equations of their limits, and then their table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from calcs.model.parts import Role
from calcs.report.sheets.printer import Printer
from calcs.report.sheets.rows import Row
from calcs.report.sheets.widths import label_width
from calcs.report.wording import listed
from calcs.results.checks import Check, Note
from calcs.results.names import capitalized, in_sentence

_ENDS = {Role.BOLTS: "Member end", Role.LINK_BOLTS: "Link"}  # they may be rivets
_TABLE, _PADDING = 491, 4  # points, on A4
_TITLES, _CLAUSES = range(90, 191, 10), (44, 64, 80)  # the widths that are tried


def detailing_section(checks: Sequence[Check], printer: Printer, has_equations: bool = True) -> dict[str, Any]:
    rules = printer.rule_rows(checks)
    return {"rows": _limits(checks, printer, has_equations), "rules": rules, "widths": _widths(rules)}


def _limits(checks: Iterable[Check], printer: Printer, has_equations: bool) -> Markup:
    """An equation that several parts share stands once. One whose label is not its own names its parts, before its clause."""
    found: dict[object, tuple[Any, list[str]]] = {}
    for check in checks:
        items = (item for item in check.work if has_equations or isinstance(item, Note))
        for row in (row for item in items for row in printer.block(item)):
            found.setdefault(row.__html__() if isinstance(row, Row) else len(found), (row, []))[1].append(_whose(check))
    uses = Counter(row.label for row, parts in found.values() if isinstance(row, Row) for _ in parts)
    return Markup().join(
        _naming(row, parts) if isinstance(row, Row) and uses[row.label] > 1 else row for row, parts in found.values()
    )


def _whose(check: Check) -> str:
    part = in_sentence(check.name.lead.removesuffix(":") or _ENDS.get(check.id.part, check.id.part.label))
    return " ".join(filter(None, (check.id.member, part)))


def _naming(row: Row, parts: Sequence[str]) -> Row:
    whose = capitalized(listed(dict.fromkeys(parts)))
    named = replace(row, aside="; ".join(filter(None, (whose, row.aside))))
    return named if named.height() == row.height() else replace(row, label=f"{row.label}: {in_sentence(whose)}")


def _widths(rules: Sequence[Mapping[str, Any]]) -> list[int]:
    """Those of the table's columns with which it has the fewest lines. The location takes what is left."""
    sides = [round(max([40, *(label_width(rule["sides"][side]) for rule in rules)])) + 2 * _PADDING for side in (0, 1)]
    status = {"OK": 22, "NG": 22, "WARN": 38}
    fixed = [*(min(side, 64) for side in sides), max([22, *(status.get(rule["status"], 56) for rule in rules)])]
    texts = [[label_width(rule[cell]) for cell in ("title", "clause", "place")] for rule in rules]

    def lines(widths: tuple[int, int]) -> float:
        rooms = [width - _PADDING for width in (*widths, _TABLE - sum(widths) - sum(fixed))]
        return sum(max(text // room for text, room in zip(row, rooms, strict=True)) for row in texts)

    return [*min(((title, clause) for title in _TITLES for clause in _CLAUSES), key=lines), 0, *fixed]
