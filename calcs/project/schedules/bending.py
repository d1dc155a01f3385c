"""The columns of a schedule that bend a member: moments, shears, and the member's keys for bending.

A schedule may hold such columns for another purpose, so one that its header alone names is never an error. It is read,
or the member is told why it could not be.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model.loads import BENDING, GIVEN
from calcs.project.schedules.headings import ColumnHeading
from calcs.project.schedules.keys import bending_names, read_of
from calcs.project.schedules.words import OTHER_STEEL, PARTS, Words, word_set, words
from calcs.project.tables.blocks import squeezed
from calcs.units.bending import line_load_unit, moment_unit, without_bending_unit
from calcs.units.kinds import FORCE
from calcs.units.parse import find_unit
from calcs.units.senses import BOTH_SIGNS

_SYMBOL = re.compile(r"(?P<action>[mv])(?P<level>[uafr]?)(?P<axis>[xyz]{0,2})")
_FACTORED = re.compile(r"\b[MV]u[xy]?(?![a-z])")
_LEVELS = {"u": "lrfd", "f": "lrfd", "a": "asd", "r": "unclear"}  # Mr is required in one code, and resists in another
_MEANS = {"moments": "moment", "bending": "moment", "flexure": "moment", "mom": "moment", "shears": "shear",
          "strong": "major", "weak": "minor", "xx": "x", "yy": "y", "zz": "z", "33": "3", "22": "2"}  # fmt: skip
_PLAIN = word_set(
    "member force design required governing envelope total axis about applied strength beam column chord "
    "values data input information"
)
_AXES = word_set("x y z 1 2 3 major minor")
_OF_A_LEVEL = word_set("lrfd asd service unfactored")
# These leave it a moment or a shear on the member, but not the one required strength.
_QUALIFIERS = word_set(
    "unclear end ends left right start top bottom mid midspan i j min minimum positive negative pos neg connection "
    "dead live roof snow rain wind seismic d l lr s w e dl ll sl wl eq self"
)
_RESULTS = word_set(
    "capacity available allowable nominal resistance plastic yield φ phi φmn φbmn phimn mn mnx mny mp mpx mpy mc mcx mcy "
    "vn φvn φmnx φmny φmp ratio dcr check inertia torque"
)
_ALONG_A_SPAN = word_set("wu wa udl transverse")
_NUMBER = re.compile(r"[-+−±( /]*[.,]?\d|#")


class BendingColumn(NamedTuple):
    """A column and its `key`. Without a key it cannot be read: `doubt` says why, and `likely` is the key to offer.

    `assumed`: its method is not in its header, and is that of the axial forces.
    """

    heading: ColumnHeading
    key: str = ""
    doubt: str = ""
    likely: str = ""
    assumed: Method | None = None


def unit_of(heading: ColumnHeading) -> str:
    """The unit of a column of moments, of shears or of loads along a span."""
    stated = (without_bending_unit(text)[1] for text in (heading.under, heading.text, heading.over))
    return next(filter(None, stated), heading.unit)


def find_bending(cells: Mapping[ColumnHeading, Sequence[str]], taken: Collection[str]) -> list[BendingColumn]:
    """`cells` has the values of each column that has no other meaning, and `taken` the keys that the others give."""
    terms = {heading: _terms(heading) for heading in cells}
    actions = {heading: action for heading in cells if (action := _action(heading, terms[heading], cells[heading]))}
    methods = [method for method, keys in GIVEN.items() if any(f"loads.{key}" in taken for key in keys)]
    axes = frozenset().union(*(terms[heading] & _AXES for heading in actions))
    found: list[BendingColumn] = []
    for heading, action in actions.items():
        column = _column(heading, action, terms[heading], axes, methods)
        if column.key and column.key in (*taken, *(one.key for one in found)):
            column = BendingColumn(heading, doubt=Message("Another column also gives `{}`.", column.key))
        found.append(column)
    keys = {heading: _member_key(heading, cells[heading]) for heading in cells if heading not in actions}
    # A slope only matters to a load along the member. Without one, it may be a roof's.
    is_loaded = any(key.startswith(("loads.transverse", "member.self_weight")) for key in (*taken, *keys.values()))
    for heading, key in keys.items():
        if key and key not in (*taken, *(one.key for one in found)) and (is_loaded or key != "member.slope"):
            found.append(BendingColumn(heading, key))
    return found


def _terms(heading: ColumnHeading) -> Words:
    """Its words, with each symbol spelled out: Mux is a moment, by LRFD, about x."""
    own, under, over = (without_bending_unit(text)[0] for text in (heading.text, heading.under, heading.over))
    own = re.sub(r"\b([MV])(?:[_ ,]?([ua]))?(?:[-_ ,]?([xyz])(?:-\3)?)?(?:[_,]?max)?\b", r"\1\2\3", own)
    # As a word, Max is dropped. Only with nothing else can it be Ma about x.
    own = "Ma x" if squeezed(re.sub(r"[()\[\],±]", "", own)) == "max" else own
    terms: set[str] = set()
    for word in words(f"{own} {under}") | (words(over) if heading.sure else words(over) & _OF_A_LEVEL):
        if symbol := _SYMBOL.fullmatch(word):
            action = "moment" if symbol["action"] == "m" else "shear"
            terms |= {action, _LEVELS.get(symbol["level"], ""), _MEANS.get(symbol["axis"], symbol["axis"])}
        elif not (unit := find_unit(word)) or unit[0] != FORCE or word in _RESULTS:
            terms.add(_MEANS.get(word, word))
    if re.search(r"(?<!\w)[-+]|[-+](?!\w)", re.sub(BOTH_SIGNS, "", f"{own} {under}").replace(" - ", " ")):
        terms.add("unclear")  # one of two columns, each with a sense
    return frozenset(terms - {""})


def _action(heading: ColumnHeading, terms: Words, cells: Sequence[str]) -> str:
    """'moment', 'shear' or 'other' for a column that clearly holds what bends or twists the member."""
    if not cells or terms & (_RESULTS | PARTS | OTHER_STEEL - _PLAIN) or "remarks" in terms:
        return ""
    unit, units = unit_of(heading), {without_bending_unit(cell)[1] for cell in cells if _NUMBER.match(cell)}
    has_numbers = any(map(_NUMBER.match, cells))
    if any(map(moment_unit, (unit, *units))) and (has_numbers or "moment" in terms):
        return "moment" if "moment" in terms and "shear" not in terms else "other"
    if terms & _ALONG_A_SPAN and any(map(line_load_unit, (unit, *units))):
        return "other"
    named = terms & {"moment", "shear"}
    # Brackets may hold a unit that is not known, and no other words make Mu or Vu anything else.
    unexplained = terms - named - _PLAIN - _AXES - _OF_A_LEVEL - _QUALIFIERS - words(heading.bracketed)
    if len(named) != 1 or (unexplained and not _FACTORED.search(heading.name)):
        return ""
    if squeezed(heading.name) in ("m", "v", "max", "may", "mr") or not has_numbers:
        return ""  # V may be a force's vertical part, and the others are as often words
    known = find_unit(unit)
    if known and (known[0] != FORCE or named == {"moment"}) and not re.search(r"(?i)moment|mu", heading.name):
        return ""
    is_a_count = not unit and ("connection" in terms or (terms == {"shear"} and set(cells) <= {"1", "2"}))
    return "" if is_a_count else next(iter(named))


def _column(heading: ColumnHeading, action: str, terms: Words, axes: Words, methods: list[Method]) -> BendingColumn:
    """`axes` are those that any such column names, and `methods` those of the schedule's axial forces."""
    if action == "other":
        return BendingColumn(heading, doubt="It bends or twists the member, but its header is no load's name.")
    stated: list[Method] = [method for method in BENDING if method.lower() in terms]
    method: Method = next(iter(stated or methods), "LRFD")
    axis = _axis(action, terms & _AXES, axes)
    key = f"loads.{BENDING[method][2 * (action == 'shear') + (axis or 0)]}"
    if not terms <= {action} | _PLAIN | _AXES | _OF_A_LEVEL:
        doubt = f"Its header does not say that it is the member's whole required {action}."
    elif axis is None:
        doubt = "Its header does not tell which of the section's axes is meant."
    elif squeezed(heading.name).startswith("max") and terms == {"moment", "asd", "x"} and "ASD" not in methods:
        doubt, key = "Max may mean a maximum, or Ma about x.", "loads.Mux"
    elif len(stated or methods) != 1 or (terms & {"service", "unfactored"} and stated != ["ASD"]):
        doubt = "Its header does not say whether it is for LRFD or for ASD."
    else:
        return BendingColumn(heading, key, assumed=None if stated else method)
    return BendingColumn(heading, doubt=doubt, likely=key)


def _axis(action: str, named: Words, axes: Words) -> int | None:
    """0 for the major axis, 1 for the minor, and None where offices differ."""
    if len(plain := named & {"major", "minor"} or named) != 1:
        return None if plain else 0
    meanings = {"major": 0, "minor": 1}
    if action == "moment" and "z" not in axes:  # beside Mz, Mx is a torsion and My may be the major moment
        meanings |= {"x": 0, "y": 1}
    if "3" in axes and "1" not in axes:  # otherwise M1 and M2 are the moments at the ends
        meanings |= {"3": 0, "2": 1} if action == "moment" else {"2": 0, "3": 1}
    return meanings.get(next(iter(plain)))


def _member_key(heading: ColumnHeading, cells: Sequence[str]) -> str:
    """The key of a header such as Cb or Stem, if any cell is a value of it."""
    key = bending_names().get(squeezed(heading.name), "")
    if not key.startswith("member.") or (heading.sure and words(heading.group) & (PARTS | OTHER_STEEL - _PLAIN)):
        return ""
    if heading.unit and read_of(key).form != "quantity":
        return ""  # Self weight (lb)
    unit = heading.unit or heading.bracketed
    for typed in (form for cell in cells[:100] for form in (cell, f"{cell} {unit}")):
        try:
            read_of(key).parse(typed.replace(",", "."))
        except Refusal:
            continue
        return key
    return ""
