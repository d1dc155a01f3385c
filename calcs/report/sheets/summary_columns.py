"""The widths of the columns of a summary of checks, measured so that each row takes one line. They are in points."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from calcs.drawing.scene import WIDEST
from calcs.drawing.text import TEXT, text_width

Cells = Mapping[str, Any]  # a row or a group, as check_summary.html takes it
_TYPE, _BOLD = 8.5, 1.045  # the size of the table's letters, and the most by which bold ones are wider
_GAP = 4  # from the text of one column to the next
_LETTER, _BAR, _SHORTEST_BAR = 13, 26, 14


class Columns(NamedTuple):
    """A width of 0 is a column that is left out. Without one for `group`, each group has a row for its name.

    `title` takes the rest of the page, and has at least its width here.
    """

    group: float
    title: float
    clause: float
    strengths: tuple[float, ...]
    unit: float
    ratio: float
    bar: float
    status: float
    sheet: float
    joined: frozenset[tuple[str, str]]  # each title and clause that must share their two columns


def _width(text: str, is_bold: bool = False) -> int:
    return math.ceil(text_width(text) * _TYPE / TEXT * (_BOLD if is_bold else 1)) + _GAP


def _widest(heading: str, cells: Iterable[tuple[str, bool]]) -> int:
    return max(_width(heading, True), *(_width(*cell) for cell in cells))


def _strengths(rows: Sequence[Cells], has_units: bool) -> tuple[int, ...]:
    """Required and available; or with two methods, both for each method."""
    if len(rows[0]["strengths"]) > 1:
        return tuple(
            _widest("req. / avail.", ((" / ".join(row["strengths"][i]), row["governs"]) for row in rows)) + _GAP * i
            for i in range(2)
        )
    return tuple(
        _widest(heading + ", kip" * (not has_units), ((row["strengths"][0][i], row["governs"]) for row in rows))
        for i, heading in enumerate(("Req.", "Avail."))
    )


def columns_for(groups: Sequence[Cells], has_units: bool, prefix: str) -> Columns:
    """Where the page is too narrow for all, the bars shorten and give way first, and then the column of the groups' names."""
    rows = [row for group in groups for row in group["rows"]]
    strengths = _strengths(rows, has_units)
    unit = _widest("Unit", ((row["unit"], row["governs"]) for row in rows)) if has_units else 0
    ratio = _widest("Greater" if len(rows[0]["strengths"]) > 1 else "Ratio", ((row["ratio"], True) for row in rows))
    status = _widest("OK", ((row["status"], True) for row in rows)) + 3
    sheet = _widest("Sheet", [(f"{prefix}00", True)]) + 4
    room = WIDEST - sum(strengths) - unit - ratio - status - sheet
    words = {
        (row["title"], row["clause"]): (_width(row["title"], row["governs"]), _width(row["clause"], row["governs"]))
        for row in sorted(rows, key=lambda row: row["governs"])
    }
    spare = room - max(map(sum, words.values()))
    name = max(_width(one["name"], True) + _LETTER * bool(one["letter"]) for one in groups) if groups[1:] else 0
    name *= name <= spare
    bar = min(_BAR, spare - name) * (spare - name >= _SHORTEST_BAR)
    room -= name + bar

    def overflowing(clause: float) -> frozenset[tuple[str, str]]:
        return frozenset(key for key, (first, second) in words.items() if first > room - clause or second > clause)

    widths = sorted({_width("Section", True), *(max(second, _width("Section", True)) for _, second in words.values())})
    clause = min(widths, key=lambda one: len(overflowing(one)))
    return Columns(name, room - clause, clause, strengths, unit, ratio, bar, status, sheet, overflowing(clause))
