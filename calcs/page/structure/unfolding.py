"""The parts of a structure that the file writes in several forms, each unfolded into one form that has a field for every value.

Folding gives the shortest form that says the same.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calcs.catalog.combinations import CASES
from calcs.page.subjects import get
from calcs.project.model.fields import fold

BY_OTHERS = "by others"
Load = dict[str, Any]
Case = dict[str, Any]
_PLACES, _SIZES = ("node", "member"), ("down", "right", "at")
_STRAY = "stray"  # the keys of a load that have no field: they stay, for the reader to refuse


def unfolded_cases(typed: Any) -> list[Case]:
    """There is always a case, and it always has a load, which may be empty."""
    is_named = isinstance(typed, dict) and typed and not any(fold(key) in _PLACES for key in typed)
    cases = typed if is_named else {"": typed}
    return [
        {
            "name": name,
            "parts": [_unfolded_load(one) for one in (loads if loads and isinstance(loads, list) else [loads])],
        }
        for name, loads in cases.items()
    ]


def _unfolded_load(typed: Any) -> Load:
    if not isinstance(typed, dict):
        return {"down": typed} if typed else {}
    on = next((f"{place} {name}" for place in _PLACES if (name := get(typed, place))), None)
    keys = {"on": on, _STRAY: {key: value for key, value in typed.items() if fold(key) not in (*_PLACES, *_SIZES)}}
    return {key: value for key, value in (keys | {key: get(typed, key) for key in _SIZES}).items() if value}


def folded_load(load: Load) -> Any:
    """One that has no place yet is on a member without a name, which the reader asks for."""
    sizes = {key: load[key] for key in _SIZES if load.get(key)} | load.get(_STRAY, {})
    if not load.get("on") and list(sizes) == ["down"]:
        return sizes["down"]
    place, _, name = (load.get("on") or "").partition(" ")
    return {place if place in _PLACES else "member": name} | sizes


def folded_cases(cases: list[Case]) -> Any:
    """None where there is no load."""
    named = {}
    for case in (one for one in cases if one["parts"]):
        loads = [folded_load(one) for one in case["parts"]]
        named[case.get("name") or ""] = loads if loads[1:] else loads[0]
    if list(named) == [""]:
        return None if named[""] == folded_load({}) else named[""]
    return named or None


def is_by_others(typed: Any) -> bool:
    return isinstance(typed, str) and fold(typed) == fold(BY_OTHERS)


def _unfolded_member(entry: Any) -> dict[str, Any]:
    """Its own keys alone. Those of a connection have a form of their own."""
    ends = get(entry, "ends")
    by_node = ends if isinstance(ends, dict) else {}
    others = "all" if is_by_others(ends) else ", ".join(node for node, end in by_node.items() if is_by_others(end))
    described: dict[str, Any] = {node: {} for node, end in by_node.items() if not is_by_others(end)}
    own = {key: get(entry, key) for key in ("from", "to", "through", "axis")}
    return own | {"by_others": others or None, "ends": described}


def folded_ends(ends: Any, by_others: str) -> Any:
    """A member's `ends`, with the nodes that are typed as left to others. An end that is described stays as it is."""
    described = {node: end for node, end in ends.items() if not is_by_others(end)} if isinstance(ends, dict) else {}
    if fold(by_others) in ("all", "both") and not described:
        return BY_OTHERS
    nodes = by_others.replace(",", " ").split()
    return described | {node: BY_OTHERS for node in nodes if node not in described} or None


def place_of(node: Any) -> list[Any]:
    """A node's x and y."""
    return [*(node if isinstance(node, list) else [node or ""]), "", ""][:2]


def unfolded(keys: Mapping[str, Any]) -> dict[str, Any]:
    """What takes the place of those of a structure's `keys` that have several forms."""
    loads, leaning, bracing, nodes, members = (
        keys.get(key) for key in ("loads", "leaning", "bracing", "nodes", "members")
    )
    return {
        "loads": {kind: unfolded_cases(get(loads, kind)) for kind in CASES} | {"one_way": get(loads, "one_way")},
        "leaning": {kind: unfolded_cases(get(leaning, kind)) for kind in CASES}
        | {"none": "true" if isinstance(leaning, str) else None},
        "bracing": bracing if isinstance(bracing, dict) else {"nodes": bracing},
        "nodes": {name: dict(zip("xy", place_of(one), strict=True)) for name, one in _named(nodes).items()},
        "members": {name: _unfolded_member(one) for name, one in _named(members).items()},
    }


def _named(section: Any) -> dict[str, Any]:
    return section if isinstance(section, dict) else {}
