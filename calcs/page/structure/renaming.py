"""Giving a node or a member of a structure another name, wherever the structure uses it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from calcs.errors import CalcsError, KeyPath
from calcs.page.subjects import Subject, get, spelled
from calcs.project.model.fields import fold
from calcs.project.structures.by_nodes import NAME
from calcs.project.structures.joints import EVERY
from calcs.project.yaml.editing import YamlFile, value_at

_OWN_TO_A_LOAD = ("node", "member")
_OF_THE_ANALYSIS = ("reactions", "displacements", "axial", "moment")


def renamed(file: YamlFile, subject: Subject, old: str, new: str) -> YamlFile:
    """No node has a member's name, so `old` says which is meant. Raises CalcsError."""
    home = subject.home(file.root) or ()
    keys = value_at(file.root, home)
    taken = [*_names(get(keys, "nodes")), *_names(get(keys, "members"))]
    if old not in taken or get(keys, "truss"):
        raise CalcsError("That is no longer there. Load the page again.")
    if not NAME.fullmatch(new):
        raise CalcsError("A name has up to 20 letters and digits, with no point or space.")
    if new.casefold() in {name.casefold() for name in (*taken, EVERY) if name != old}:
        raise CalcsError(f"The name {new} is taken. Give each node and member its own.")
    # The reader takes a name in any letter case, where that is clear.
    is_clear = sum(name.casefold() == old.casefold() for name in taken) == 1
    word = f"(?{'i' * is_clear}:{re.escape(old)})"
    name = re.compile(rf"{word}(?=(\.\d+)?$)")  # a panel has its member's name and a number
    # As in F1-X1-A/ratio or analysis.D.reactions.A.y, where D is a case and no name.
    own = rf"^(?:{re.escape(subject.name)}-)?"
    part = re.compile(rf"({own}(?:[^/-]+-(?=[^/-]+(?:/|$)))??|\.(?:{'|'.join(_OF_THE_ANALYSIS)})\.){word}(?=$|[./-])")

    for place in list(_values(keys)):
        if isinstance(typed := value_at(keys, place), str) and name.match(typed):
            file = file.with_value((*home, *place), name.sub(new, typed, 1))
    for place, has_parts in list(_sections(keys)):
        for key in _names(value_at(keys, place)):
            changed = (
                part.sub(rf"\g<1>{new}", key, 1) if has_parts else name.sub(new, key, 1) if name.match(key) else key
            )
            if changed != key:
                file = file.with_key((*home, *place, key), changed)
    return file


def _names(section: Any) -> list[str]:
    return list(section) if isinstance(section, dict) else []


def _leaves(value: Any, place: KeyPath) -> Iterator[KeyPath]:
    if not isinstance(value, dict | list):
        yield place
        return
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield from _leaves(inner, (*place, key))


def _values(keys: Any) -> Iterator[KeyPath]:
    """The places of the values that name a node or a member."""
    for place in _leaves(keys, ()):
        match [fold(str(one)) for one in place]:
            case ["bracing", *_] | ["members", _, "from" | "to" | "through", *_]:
                yield place
            case ["loads" | "leaning", *_, last] if last in _OWN_TO_A_LOAD:
                yield place


def _sections(keys: Any) -> Iterator[tuple[KeyPath, bool]]:
    """The sections that go by name, the inner ones first, each with whether a name is only a part of its keys."""
    for outer, inner in (("members", "ends"), ("joints", "members"), ("joints", "hand_calc")):
        for name in _names(section := get(keys, outer)):
            yield (spelled(keys, outer), name, spelled(section[name], inner)), outer == "joints"
    for outer in ("nodes", "supports", "members", "joints", "hand_calc"):
        yield (spelled(keys, outer),), outer == "hand_calc"
