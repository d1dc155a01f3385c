"""From the number of bolts at one end, as a schedule gives it, to the bolts in each line."""

from __future__ import annotations

from typing import Any

from calcs.catalog.shapes import find_shape
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.connection import ELEMENTS, MOST_BOLTS, Member
from calcs.project.model.validation import validate
from calcs.project.raw import Table
from calcs.units.kinds import System

_OWN_COLUMN = Message(
    "Add a column bolts.per_line, with the bolts in each line along the force.",
    form="Add a column for `bolts.per_line`, with the bolts in each line along the force.",
)


def per_line(typed: str, raw: Table, is_given: bool) -> str | list[str] | None:
    """The bolts in each line, or None where the detail's stand. `is_given`: the row has its own per_line."""
    if typed.lower() == "auto":
        return None if is_given else "auto"
    count, bolts = f.count(MOST_BOLTS)(typed), raw["bolts"]
    member, _ = validate(Member, raw["member"]) if isinstance(raw.get("member"), Table) else (None, [])
    if member is None:
        return None  # its fault is named with the member's
    pattern = _pattern(member, bolts, "SI" if f.fold(str(raw.get("units"))) in ("si", "metric") else "US")
    if pattern is None or "splice" in raw or "hanger" in raw:
        if is_given:
            return None
        cause = f"This connection has several groups of bolts, so {count} does not tell how many are in a line."
        raise Refusal("", cause, _OWN_COLUMN)
    lines, groups = pattern
    if bolts.get("at"):
        if count != groups * len(bolts["at"]):
            cause = Message("The row has {} bolts, and `'at'` places {}.", count, groups * len(bolts["at"]))
            raise Refusal("", cause, "Make the two agree, or use another detail.")
        return None
    present = _total(bolts.get("per_line"), lines)
    if present and count == groups * present:
        return None
    if is_given:
        cause = Message(
            "The row has {} bolts in all, which is not what its `bolts.per_line` gives in {} line(s).",
            count,
            lines * groups,
        )
        raise Refusal("", cause, "Make the two agree. The gage sets the number of lines.")
    if count % (lines * groups):
        remedy = Message(
            "Add a column bolts.per_line with a count for each line, such as 3; 2, or give a gage with other lines.",
            form="Add a column for `bolts.per_line` with a count for each line, such as 3; 2, or give a gage with other lines.",
        )
        raise Refusal("", f"{count} bolts do not divide among {lines * groups} lines.", remedy)
    each = str(count // (lines * groups))
    return [each] * lines if isinstance(bolts.get("per_line"), list) else each


def _total(typed: Any, lines: int) -> int:
    """The bolts in one group; 0 where `per_line` is absent, open or faulty."""
    counts = typed if isinstance(typed, list) else [typed] * lines
    try:
        return sum(map(f.count(MOST_BOLTS), counts))
    except Refusal:
        return 0


def _pattern(member: Member, bolts: Table, system: System) -> tuple[int, int] | None:
    """The lines in a group of bolts, and the number of like groups, as the geometry lays them out; None for unlike groups."""
    shape = find_shape(member.shape, system) if member.shape else None
    family, connected = shape.family if shape else "", member.connected
    gages = len(bolts["gage"]) if isinstance(bolts.get("gage"), list) else int(bool(bolts.get("gage")))
    listed = max([1, *(len(bolts[key]) for key in ("per_line", "stagger") if isinstance(bolts.get(key), list))])
    if any(bolts.get(key) for key in ELEMENTS) or (connected in ("both legs", "all") and family != "plate"):
        return None
    if shape is None:  # yet to be selected
        simple = not gages and connected in (None, "long leg", "short leg", "web", "stem") and member.pair != "one face"
        return (listed, 1) if simple else None
    if family == "angle":
        outstanding = bool(shape.back) and connected not in (None, shape.back)
        return gages or listed, 2 if shape.pieces == 2 and (member.pair == "one face" or outstanding) else 1
    if connected == "stem" or (family, connected) == ("channel", "flanges"):
        return gages or listed, 1 if connected == "stem" else 2
    if connected in ("flange", "flanges"):
        return (gages or 1) + 1, 2 if family == "I" else 1
    return None if shape.hollow else (gages + 1, 1)
