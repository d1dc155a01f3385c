"""A cell that holds a moment, a shear or loads along a span, as the project file would give it."""

from __future__ import annotations

import re

from calcs.message import Message
from calcs.project.schedules.bending import unit_of
from calcs.project.schedules.cells import NoUnit
from calcs.project.schedules.columns import ScheduleColumn
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import Formatted
from calcs.project.tables.shown import NumberRules, shows_both_signs
from calcs.units.bending import inch_kips, line_load_unit, moment_unit, without_bending_unit
from calcs.units.kinds import FORCE
from calcs.units.parse import NUMERAL, find_unit
from calcs.units.senses import BOTH_SIGNS, without_both_signs

_AT = re.compile(r" at |@", re.IGNORECASE)


def bending_value(cell: str, column: ScheduleColumn, numbers: Numbers) -> str | list[str]:
    if column.path[1] == "transverse":
        loads = re.split(r";|,(?!\d)", cell.strip("[]")) if type(cell) is str else [cell]
        typed = [_span_load(load, column, numbers) for load in loads]
        return typed if len(typed) > 1 else typed[0]
    heading, size = column.heading, without_both_signs(cell) if type(cell) is str else None
    shown = isinstance(cell, Formatted) and shows_both_signs(cell)
    value = _with_unit(size or cell, column, numbers, both=shown)
    reverses = size or shown or re.search(BOTH_SIGNS, f"{heading.over} {heading.text} {heading.under}")
    return f"±{value.lstrip('-+')}" if reverses else value


def _span_load(load: str, column: ScheduleColumn, numbers: Numbers) -> str:
    if len(parts := _AT.split(load)) == 2:
        return " at ".join(" ".join(numbers.split(part.strip())).strip() for part in parts)
    return _with_unit(load, column, numbers)


def _with_unit(cell: str, column: ScheduleColumn, numbers: Numbers, both: bool = False) -> str:
    """The number with its own unit, or else with the column's."""
    stated, above = unit_of(column.heading), without_bending_unit(column.heading.text)[1]
    if inch_kips(above) not in (None, inch_kips(stated)):
        raise NoUnit("", f"The header says {above}, and the row below it {stated}.", "Keep the right one.")
    if column.path[1] == "transverse":
        usual, fits = "kip/ft", bool(line_load_unit(stated))
    elif column.path[1].startswith("M"):
        usual, fits = "kip-ft", bool(moment_unit(stated))
    else:
        usual, fits = "kip", (find_unit(stated) or (None,))[0] == FORCE
    senses = ("TC", "TC") if both else ("T", "C")
    number, unit = numbers.split(cell, stated, reading=NumberRules(stated if fits else "", *senses))
    if unit or not re.fullmatch(rf"[-+]? ?(?:{NUMERAL})", number[:80]) or not number.strip("+-0."):
        return f"{number} {unit}".strip()
    if not fits:
        remedy = Message(
            "Put it in the header, as in '{} ({})', in a row below it, or in each cell.",
            column.key,
            usual,
            form="Put it in the header, as ({1}), in a row below it, or in each cell.",
        )
        raise NoUnit("", "The numbers in this column have no unit.", remedy)
    return f"{number} {stated}"
