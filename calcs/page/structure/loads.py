"""Which field of a structure's loads a fault belongs to."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcs.errors import KeyPath, Problem, Refusal
from calcs.page.items import Item
from calcs.page.structure.unfolding import Load, folded_load, unfolded_cases
from calcs.page.subjects import get
from calcs.project.model.loads import refuse_bad_name
from calcs.project.model.structure_loads import typed_load

_FIELDS = {"node": "on", "member": "on", "down": "down", "right": "right", "at": "at"}


def field_of(problem: Problem, keys: Mapping[str, Any]) -> KeyPath:
    """The reader stops at the first load that it cannot read, and does not say which. So each is read again."""
    section, kind, *rest = (*problem.path, "")[:2] + problem.path[2:]
    cases = unfolded_cases(get(keys.get(str(section)), str(kind)))
    for number, case in enumerate(cases):
        if case["name"] and _is_bad_name(case["name"]):
            return section, kind, number, "name"
    for number, case in enumerate(cases):
        for part, load in enumerate(case["parts"]):
            if field := _unread(load):
                return section, kind, number, "parts", part, field
    number = next((i for i, case in enumerate(cases) if [case["name"]] == rest[:1]), 0)
    if cases[number]["name"] and not (rest := rest[1:]) and cases[number]["parts"][1:]:
        return section, kind, number, "name"
    part = rest[0] if rest and isinstance(rest[0], int) else 0
    if section == "loads" and _lacks_a_place(cases[number]["parts"][part], keys):
        return section, kind, number, "parts", part, "on"
    return section, kind, number, "parts", part, _FIELDS.get(str(rest[-1]), "down") if rest else "down"


def _lacks_a_place(load: Load, keys: Mapping[str, Any]) -> bool:
    """Only a truss has a roof, and that takes no force."""
    if not load or load.get("on"):
        return False
    down = typed_load(folded_load(load)).down
    return not keys.get("truss") or bool(down and down.per == "point")


def _is_bad_name(name: str) -> bool:
    try:
        refuse_bad_name(name)
    except Refusal:
        return True
    return False


def _unread(load: Load) -> str:
    """The field that keeps a load from being read, if one does."""
    try:
        typed_load(folded_load(load))
    except Refusal as refusal:
        is_sized = load.get("down") or load.get("right")
        return _FIELDS.get(refusal.key) or ("on" if is_sized and isinstance(folded_load(load), dict) else "down")
    return ""


def in_the_form_s_words(problem: Problem, item: Item, is_truss: bool) -> Problem:
    """A remedy that shows how the file writes a load gives way to one about its fields."""
    if "{" not in problem.remedy and item.text:
        return problem
    if item.key.name == "on" and not item.text:
        return replace(problem, remedy="Choose a node or a member under On.")
    if not item.text:
        return replace(problem, remedy="Type it with its unit, or remove this load.")
    roof = ", or on the roof" * is_truss
    remedy = (
        f"A force acts on a node, or on a member at a distance. A load by length or area acts along a member{roof}."
    )
    return replace(problem, remedy=remedy)
