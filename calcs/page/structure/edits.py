"""The changes to those fields of a structure that the file does not hold as they are shown. The others are a connection's."""

from __future__ import annotations

import itertools
from typing import Any

from calcs.errors import CalcsError, KeyPath, Refusal
from calcs.page import edits
from calcs.page.plain import typed_value
from calcs.page.structure.unfolding import Case, folded_cases, folded_ends, place_of, unfolded_cases
from calcs.page.subjects import Subject, spelled
from calcs.project.model.fields import fold
from calcs.project.yaml.editing import YamlFile, value_at
from calcs.units.kinds import LENGTH
from calcs.units.parse import parse_quantity

AXES = {"span": 0, "height": 1}
_GONE = "That is no longer there. Load the page again."


def is_unfolded(path: KeyPath) -> bool:
    match path:
        case ("loads", "one_way"):
            return False
        case ("loads" | "leaning" | "bracing" | "nodes" | "size", _, *_) | ("members", _, "by_others"):
            return True
    return False


def _place(file: YamlFile, subject: Subject, *keys: str) -> KeyPath:
    place = subject.home(file.root)
    if place is None:
        raise CalcsError(_GONE)
    for key in keys:
        place = (*place, spelled(value_at(file.root, place), key))
    return place


def _towards(file: YamlFile, place: KeyPath, new: Any) -> YamlFile:
    """The least change, so that what stands beside it keeps its form and its comments."""
    old = value_at(file.root, place)
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() & new.keys():
        for key in (*new, *(key for key in old if key not in new)):
            file = _towards(file, (*place, key), new.get(key))
        return file
    if isinstance(old, list) and isinstance(new, list) and new:
        if len(new) < len(old):
            gone = next((i for i, one in enumerate(new) if one != old[i]), len(new))
            return _towards(file.with_value((*place, gone), None), place, new)
        for i, one in enumerate(new):
            file = _towards(file, (*place, i), one)
        return file
    return file if old == new else file.with_value(place, new)


def with_text(file: YamlFile, subject: Subject, path: KeyPath, text: str) -> YamlFile:
    value = typed_value(edits.key_at(subject, path), text)
    match path:
        case ("leaning", "none"):
            return _with_one_form(file, _place(file, subject, "leaning"), value and "none")
        case ("bracing", "nodes"):
            return _with_one_form(file, _place(file, subject, "bracing"), value)
        case ("bracing", str(chord)):
            return _within(file, _place(file, subject, "bracing", chord), value)
        case ("nodes", str(node), axis):
            place = (*_place(file, subject, "nodes"), node)
            point = place_of(value_at(file.root, place))
            point["xy".index(str(axis))] = value or ""
            return _towards(file, place, point)
        case ("size", str(name)):
            return _stretched(file, _place(file, subject, "nodes"), AXES[name], text)
        case ("members", name, "by_others"):
            entry = (*_place(file, subject, "members"), name)
            place = (*entry, spelled(value_at(file.root, entry), "ends"))
            return _towards(file, place, folded_ends(value_at(file.root, place), text))
    return _with_cases(file, subject, path, "set", value)


def with_entry(file: YamlFile, subject: Subject, path: KeyPath) -> YamlFile:
    """Another node, case or load."""
    if path[0] == "nodes":
        place = (*_place(file, subject, "nodes"), path[1])
        return file if value_at(file.root, place) else file.with_value(place, ["", ""])
    return _with_cases(file, subject, path, "add")


def newest(file: YamlFile, subject: Subject, path: KeyPath) -> KeyPath:
    """The first field to type in, of what was just added at `path`."""
    if path[0] == "nodes":
        return *path, "x"
    cases = unfolded_cases(value_at(file.root, _place(file, subject, str(path[0]), str(path[1]))))
    return (*path, len(cases[int(path[2])]["parts"]) - 1, "down") if path[2:] else (*path, len(cases) - 1, "name")


def without(file: YamlFile, subject: Subject, path: KeyPath) -> YamlFile:
    if path[0] == "nodes":
        return file.with_value((*_place(file, subject, "nodes"), path[1]), None)
    return _with_cases(file, subject, path, "remove")


def _with_one_form(file: YamlFile, place: KeyPath, value: Any) -> YamlFile:
    """Emptying the field of one form leaves a section of the other form as it is."""
    return file if value is None and isinstance(value_at(file.root, place), dict) else file.with_value(place, value)


def _within(file: YamlFile, place: KeyPath, value: Any) -> YamlFile:
    """A section goes with its last value, since an empty one may say something: no load leans on the structure."""
    section = value_at(file.root, place[:-1])
    if value is None and isinstance(section, dict) and list(section) == [place[-1]]:
        return file.with_value(place[:-1], None)
    return _towards(file, place, value)


def _with_cases(file: YamlFile, subject: Subject, path: KeyPath, change: str, value: Any = None) -> YamlFile:
    place = _place(file, subject, str(path[0]), str(path[1]))
    cases = unfolded_cases(value_at(file.root, place))
    try:
        match change, path[2:]:
            case "set", (int(case), "name"):
                return _with_name(file, place, cases, case, value or "")
            case "set", (int(case), "parts", int(load), key):
                cases[case]["parts"][load][key] = value
            case "add", ():
                _add_case(cases)
            case "add", (int(case), "parts"):
                cases[case]["parts"].append({})
            case "remove", (int(case), "parts", int(load)):
                del cases[case]["parts"][load]
            case _:
                raise CalcsError(_GONE)
    except IndexError:
        raise CalcsError(_GONE) from None
    return _within(file, place, folded_cases(cases))


def _add_case(cases: list[Case]) -> None:
    """Cases that never act together each need a name."""
    cases.append({"name": "", "parts": [{}]})
    for case in (one for one in cases if not one["name"]):
        taken = {one["name"] for one in cases}
        case["name"] = next(name for number in itertools.count(1) if (name := f"case {number}") not in taken)


def _with_name(file: YamlFile, place: KeyPath, cases: list[Case], number: int, name: str) -> YamlFile:
    """A name that the file cannot hold, as on the way to a longer one, is held with a question mark, which the reader refuses."""
    old, others = cases[number]["name"], {one["name"] for i, one in enumerate(cases) if i != number}
    while name in others or fold(name) in ("node", "member") or (others and not name):
        name += "?"
    if old and name:
        return file if name == old else file.with_key((*place, old), name)
    cases[number]["name"] = name
    return file.with_value(place, folded_cases(cases))


def extent(nodes: Any, axis: int) -> tuple[float, float] | None:
    """The minimum and the maximum x or y, in inches. None unless every node has its place."""
    try:
        places = [parse_quantity(place_of(one)[axis], LENGTH) for one in nodes.values()]
    except (Refusal, AttributeError):
        return None
    return (min(places), max(places)) if places and max(places) > min(places) else None


def length_text(inches: float, like: str) -> str:
    """In the unit of `like` where that is plain, and otherwise in feet."""
    unit = next((unit for unit in ("mm", "cm", "m", "in") if fold(like).endswith(unit) and "ft" not in like), "ft")
    return f"{inches / parse_quantity(f'1 {unit}', LENGTH):.7g} {unit}"


def _stretched(file: YamlFile, place: KeyPath, axis: int, text: str) -> YamlFile:
    """Raises Refusal for a size that is not a length."""
    nodes, size = value_at(file.root, place), parse_quantity(text, LENGTH)
    if size <= 0:
        raise Refusal("", "A size is greater than zero.", "Type a length with its unit.")
    if not (ends := extent(nodes, axis)):
        raise CalcsError("Give every node its place first.")
    for name, node in nodes.items():
        old = parse_quantity(place_of(node)[axis], LENGTH)
        new = ends[0] + (old - ends[0]) * size / (ends[1] - ends[0])
        if abs(new - old) > 1e-9:
            file = file.with_value((*place, name, axis), length_text(new, text.strip()))
    return file


def with_ids_of(file: YamlFile, subject: Subject, old: str) -> YamlFile:
    """A joint's members and a hand value may name a part by its id, which began with the structure's `old` one."""
    joints = _place(file, subject, "joints")
    entries = value_at(file.root, joints)
    places = (
        [(*joints, node, spelled(one, "members")) for node, one in entries.items()] if isinstance(entries, dict) else []
    )
    for place in (*places, _place(file, subject, "hand_calc")):
        section = value_at(file.root, place)
        for name in (one for one in (section if isinstance(section, dict) else ()) if one.startswith(f"{old}-")):
            file = file.with_key((*place, name), subject.name + name.removeprefix(old))
    return file
