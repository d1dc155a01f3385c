"""The model's keys, and input brought to their spelling from any letter case or spacing."""

from __future__ import annotations

import difflib
import functools
from collections.abc import Iterator
from typing import Any, get_args, get_origin

from calcs.errors import PROJECT, KeyCause, KeyPath, Owner, given_twice, nearest_key
from calcs.message import Message, key_names
from calcs.project.model.fields import ListEntry, Read, Section, fold
from calcs.project.model.loads import OTHER_KEYS, Loads, Transverse
from calcs.project.notices import Notices
from calcs.project.raw import Items, Table, problem_of

_NEVER_TYPED = ("imported", "unread_bending", "inherited", "at_joints", "starts", "in_structure")
_UNCLEAR_LOADS = {
    "rl": "Write Lr for a roof live load, or R for rain.",
    **dict.fromkeys(("sdl", "sd", "sidl", "superdead", "sw", "selfweight"), "Add it into D."),
}


def _hints(model: type[Section], key: str) -> Iterator[Any]:
    field = model.model_fields.get(key)
    waiting: list[Any] = [field.annotation, *field.metadata] if field else []
    while waiting:
        yield (hint := waiting.pop())
        waiting += [hint.section] if isinstance(hint, Read) else get_args(hint)


@functools.lru_cache(maxsize=4096)
def section_of(model: type[Section], key: str) -> type[Section] | None:
    """The section that `key` of `model` holds, alone or in a list."""
    return next((hint for hint in _hints(model, key) if isinstance(hint, type) and issubclass(hint, Section)), None)


def read_of(model: type[Section], key: str) -> Read | None:
    """How the value of `key` is read; for a section of named values, how each is."""
    return next((hint for hint in _hints(model, key) if isinstance(hint, Read)), None)


def keys_at(model: type[Section], path: KeyPath) -> list[str]:
    for part in path:
        model = model if isinstance(part, int) else section_of(model, part) or model
    return [key for key in model.model_fields if key not in _NEVER_TYPED]


@functools.cache
def leaves(model: type[Section]) -> dict[str, Read]:
    """How each dotted key that takes a value is read."""
    found: dict[str, Read] = {}
    for key in keys_at(model, ()):
        # A shape's dimensions are no columns: "Shape Type" and "Shape Name" mean something else in a schedule.
        if key != "shape" and (section := section_of(model, key)) and not issubclass(section, ListEntry):
            found |= {f"{key}.{below}": read for below, read in leaves(section).items()}
        read = read_of(model, key)
        if read and key != "hand_calc":
            found[key] = read
    return found


@functools.cache
def _spellings(model: type[Section]) -> dict[str, str]:
    others = {fold(word): key for word, key in OTHER_KEYS.items()} if issubclass(model, Loads | Transverse) else {}
    return others | {spelling: key for key in keys_at(model, ()) for spelling in (key, fold(key))}


def respelled(value: Any, model: type[Section], found: Notices, path: KeyPath = (), owner: Owner = PROJECT) -> Any:
    """`value` with the model's own keys, and no others. A section that needs no change is not copied.

    A misspelled key is reported, then read as the one that it resembles, so that its value's faults show in the same run.
    """
    if isinstance(value, Items):
        items = Items()
        for i, (item, where) in enumerate(zip(value, value.places, strict=True)):
            items.put(respelled(item, model, found, (*path, i), owner), where)
        return value if all(a is b for a, b in zip(items, value, strict=True)) else items
    if not isinstance(value, Table):
        return value
    known, table = _spellings(model), Table(value.where)
    keys = [known.get(typed) or known.get(fold(typed[:100])) for typed in value]
    stated = set(keys)
    for key, (typed, item) in zip(keys, value.items(), strict=True):
        where = value.places[typed]
        if key is None or key in table:
            at = (*path, typed[:60])
            if key:
                found.add(problem_of(owner, where, at, given_twice(table.places[key], where), "Keep one."))
                continue
            found.add(problem_of(owner, where, at, KeyCause.UNKNOWN, _remedy(typed, item, model)))
            free = set(known.values()) - stated - table.keys()
            if not (close := difflib.get_close_matches(typed[:60].lower(), sorted(free), 1, 0.75)) or item is None:
                continue
            key = close[0]
        if section := section_of(model, key):
            if get_origin(model.model_fields[key].annotation) is dict:
                item = _each_respelled(item, section, found, (*path, key), owner)
            else:
                item = respelled(item, section, found, (*path, key), owner)
        table.put(key, item, where)
    return value if len(table) == len(value) and all(table.get(k, table) is v for k, v in value.items()) else table


def _each_respelled(named: Any, model: type[Section], found: Notices, path: KeyPath, owner: Owner) -> Any:
    """Sections that stand under names of the user's own."""
    if not isinstance(named, Table):
        return named
    table = Table(named.where)
    for name, item in named.items():
        table.put(name, respelled(item, model, found, (*path, name), owner), named.places[name])
    return table


def _remedy(typed: str, item: Any, model: type[Section]) -> str:
    keys = keys_at(model, ())
    if item is None and ":" in typed:
        return Message("Put a space after the colon.", form="Remove it, and type the value in its field.")
    if issubclass(model, Loads | Transverse) and fold(typed[:100]) in _UNCLEAR_LOADS:
        return _UNCLEAR_LOADS[fold(typed[:100])]
    if homes := [key for key in leaves(model) if key.count(".") == 1 and fold(key.split(".")[1]) == fold(typed[:100])]:
        return Message(
            "It belongs under {}: check the indentation.",
            key_names((key.split(".")[0] for key in homes), " or "),
            form="It belongs under {}.",
        )
    offer = nearest_key(typed, keys) if keys else "Remove it."
    return (
        Message(
            "If it is the rest of a text with a comma, put that text in quotes. {}",
            offer,
            form="It may be the rest of a text with a comma: remove it, and type that text again. {}",
        )
        if item is None
        else offer
    )
