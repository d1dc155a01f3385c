"""A cell's value as the project file would give it: with its unit, and as a list where it is one."""

from __future__ import annotations

import re
from typing import Any

from calcs.catalog.combinations import REVERSIBLE
from calcs.catalog.spellings import plain_name
from calcs.errors import InputError, Problem, Refusal, Where
from calcs.message import Message
from calcs.project.raw import from_python
from calcs.project.schedules.columns import ScheduleColumn
from calcs.project.schedules.headings import FEET_AND_INCHES
from calcs.project.schedules.remarks import NOTHING
from calcs.project.tables.numbers import Numbers
from calcs.project.tables.sheet import Formatted, Stored, made_a_date, name_in
from calcs.project.tables.shown import NumberRules, shows_both_signs
from calcs.project.yaml.reader import read_yaml
from calcs.units.parse import NUMERAL, find_unit
from calcs.units.senses import respelled_senses

_USUAL_UNITS = {"loads": "kip", "connection_force": "kip"} | dict.fromkeys(
    ("member.length", "member.Lc", "member.Lb", "member.Lv"), "ft"
)
_DAY_NUMBERS = range(36526, 55154)  # 2000 to 2050, as a spreadsheet counts days
_SMALL_PARTS = ("bolts", "welds", "gusset", "splice")  # a fraction among their sizes is in inches


class NoUnit(Refusal):
    """A fault of a whole column, which is named once, at its header."""


def value(cell: str, column: ScheduleColumn, numbers: Numbers, where: Where, sense: str = "") -> Any:
    """The value of a cell. `sense` is the row's, from a column of its own."""
    if not cell:
        remedy = "Give the member's id." if column.key == "id" else "Write 0 or a dash if this load does not act."
        raise Refusal("", "The cell is empty.", remedy)
    if column.path[0] == "loads" and cell.lower() in NOTHING:
        return "0"
    if column.path[0] == "loads" and column.read.form == "quantity" and type(cell) is str:
        both = respelled_senses(cell, lambda force: _each(force, column, numbers))
        if both is not None:
            return both
    if column.path[0] == "loads" and column.read.form == "quantity" and isinstance(cell, Formatted):
        return _formatted_load(cell, column, numbers, sense)
    may_list = column.read.several or (column.read.form == "quantity" and cell.startswith("["))
    if may_list and (items := _listed(cell, numbers)) is not None:
        return from_python(_each(items, column, numbers), where)
    return _each(cell, column, numbers)


def _formatted_load(cell: Formatted, column: ScheduleColumn, numbers: Numbers, sense: str) -> str:
    """A format's ± takes in the stored sign, so it is read. Any other sense must be the one that the number has here."""
    kind = column.path[1]
    both = kind in ("Pu", "Pa", *REVERSIBLE) and shows_both_signs(cell)
    positive, negative = "T", "C"
    if both:
        positive = negative = "TC"
    elif kind in ("Cu", "Ca"):
        positive = "C"
    elif kind in ("Pu", "Pa") and (sense or column.signs == "±"):
        positive = sense if sense in ("T", "C") else "TC"
    level = {"u": "LRFD factored ult", "a": "ASD service"}.get(kind[-1], "unfactored")
    reading = _reading(column)._replace(positive=positive, negative=negative)
    number, unit = numbers.split(cell, reading=reading._replace(words=f"{reading.words} {level}"))
    force = f"{number} {unit or _unit(number, column, 'kip')}".strip()
    return f"±{force.lstrip('-')}" if both and float(cell) else force


def _reading(column: ScheduleColumn) -> NumberRules:
    unit = column.unit if find_unit(column.unit) else ""
    return NumberRules(unit, words=f"{column.heading.shown} {column.key}", unitless=column.read.form == "number")


def _listed(cell: str, numbers: Numbers) -> Any:
    """The entries of `2.25, 2.5`, `2.25; 2.5` or `[2.25 in, 2.5 in]`, or None for a single value."""
    if cell.startswith("["):
        try:
            return read_yaml(cell, "", list[Problem]())
        except InputError:
            raise Refusal(
                "",
                f"'{cell[:60]}' is not a list.",
                Message("Write it as [2.25 in, 2.5 in].", form="Write it as 2.25 in; 2.5 in."),
            ) from None
    if len(items := re.split(r";|,(?!\d)|(?<!\d),", cell)) > 1:
        return [item.strip() for item in items]
    if "," in cell and not numbers.commas:
        remedy = "Put a space after the comma for a list, or use a decimal point."
        raise Refusal("", f"'{cell[:60]}' could be one number or a list.", remedy)
    return None


def _each(cell: Any, column: ScheduleColumn, numbers: Numbers) -> Any:
    if not isinstance(cell, str):
        return [_each(item, column, numbers) for item in cell] if isinstance(cell, list) else cell
    if column.read.form == "text":
        has_unit = column.path[-1] == "shape" and find_unit(column.unit)
        sized = has_unit and re.fullmatch(r"(2?PL|ROD).*\d", plain_name(cell))
        return f"{plain_name(cell)} {column.unit}" if sized else name_in(cell)
    usual = _USUAL_UNITS.get(column.path[0]) or _USUAL_UNITS.get(".".join(column.path[:2]), "in")
    usual = "ksi" if column.path[-1] in ("Fy", "Fu", "Fnv", "Fnt", "FEXX") else usual
    if isinstance(cell, Formatted) and cell.before == "M" and column.path[-1] == "diameter":
        return cell.shown
    reading = _reading(column) if isinstance(cell, Formatted) else None
    number, unit = numbers.split(cell, column.unit, usual == "ft", reading)
    if column.unit == FEET_AND_INCHES and re.fullmatch(r"\d+ ?- ?\d+( \d+/\d+)?", number):
        return number.replace("-", "'-")
    if column.read.form == "number" or unit or not re.fullmatch(rf"[-+]? ?(?:{NUMERAL})", number[:80]):
        return f"{number} {unit}".strip()
    unit = _unit(number, column, usual)
    in_inches = find_unit(unit) == find_unit("in")
    if in_inches and isinstance(cell, Stored) and number.isdigit() and int(number) in _DAY_NUMBERS:
        raise made_a_date(f"day number {number}").refusal
    return f"{number} {unit}".strip()


def _unit(number: str, column: ScheduleColumn, usual: str) -> str:
    """Of a number that has none of its own."""
    if column.path[0] == "hand_calc":
        return column.unit or column.heading.bracketed
    if find_unit(column.unit) or not number.strip("+-0."):
        return column.unit if find_unit(column.unit) else ""
    if column.path[0] in _SMALL_PARTS and "steel" not in column.path and re.search(r"/(2|4|8|16|32)$", number):
        return "in"
    remedy = Message(
        "Put it in the header, as in '{} ({})', in a row below it, or in each cell.",
        column.key,
        usual,
        form="Choose it under Spreadsheets, or put it in the header, as ({1}).",
    )
    raise NoUnit("", "The numbers in this column have no unit.", remedy)
