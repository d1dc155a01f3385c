"""Making a typical detail and renaming one, as changes to the project file."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from calcs.errors import CalcsError, KeyPath
from calcs.page import edits
from calcs.page.subjects import Kind, Subject, detail_names, get, listed, spelled
from calcs.project.assembly.entries import id_of
from calcs.project.assembly.merging import overlay
from calcs.project.model.connection import Connection
from calcs.project.model.fields import fold
from calcs.project.model.keys import respelled
from calcs.project.model.materials import WHOLE
from calcs.project.notices import Notices
from calcs.project.raw import Table
from calcs.project.yaml.editing import YamlFile, value_at

# Each member has its own of these, so a detail that is made here has none.
OF_A_MEMBER = ("id", "detail", "title", "notes", "analysis_id", "loads", "hand_calc", "member.length")
_INSTEAD = {"member.shape": "member.select", "member.select": "member.shape"}
_TAKING_DETAILS = ("defaults", "connections", "joints", "structures")
Keys = dict[str, Any]


def parted(keys: Mapping[str, Any], given: Collection[str], prefix: str = "") -> tuple[Keys, Keys]:
    """`keys` without the dotted keys that are `given` elsewhere, and those. An emptied section stays, to say that it is there."""
    rest, taken = Keys(), Keys()
    for key, value in keys.items():
        dotted = prefix + key
        has_parts = any(one.startswith(f"{dotted}.") for one in given)
        if dotted in given or _INSTEAD.get(dotted) in given or (has_parts and key in WHOLE):
            taken[key] = value
        elif has_parts and isinstance(value, dict):
            rest[key], inner = parted(value, given, f"{dotted}.")
            taken |= {key: inner} if inner else {}
        else:
            rest[key] = {} if value is None and not prefix else value
    return rest, taken


def _detail_of(root: Table, typed: Any) -> str:
    """The name of the detail that `typed` means, as the reader finds it, or nothing."""
    names = detail_names(root)
    alike = [name for name in names if isinstance(typed, str) and fold(name) == fold(typed)]
    return typed if typed in names else alike[0] if len(alike) == 1 else ""


def keys_of(root: Table, connection: Subject) -> Keys:
    """A connection's keys over those of its detail, in the model's spelling. The defaults stay where they are."""
    own = connection.keys_in(root)
    if not isinstance(own, Table):
        raise CalcsError("Choose a connection of the project file.")
    found = Notices()
    name = _detail_of(root, get(own, "detail") or get(get(root, "defaults"), "detail"))
    detail = Subject("details", name).keys_in(root) if name else None
    keys = respelled(own, Connection, found)
    if isinstance(detail, Table):
        keys = overlay(respelled(detail, Connection, found), keys)
    if found.problems:
        raise CalcsError(f"{connection.name} has a value that is not known. Correct it first.")
    return dict(keys)


def with_detail(file: YamlFile, name: str, keys: Keys) -> YamlFile:
    if any(fold(name) == fold(one) for one in detail_names(file.root)):
        raise CalcsError(f"There already is a detail {name}.")
    return file.with_value((spelled(file.root, "details"), name), keys)


def following(file: YamlFile, connection: Subject, name: str, kept: Keys) -> YamlFile:
    """The connection with only the keys that it has `kept`, and the rest from the detail."""
    home = connection.home(file.root)
    assert home
    file = edits.with_value(file, connection, ("detail",), name)
    own = value_at(file.root, home)
    kept = {spelled(own, key): value for key, value in kept.items()} | {spelled(own, "detail"): name}
    for key in own | kept:
        file = file.with_value((*home, key), kept.get(key))
    return file


def _mentions(node: Any, path: KeyPath) -> Iterator[KeyPath]:
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if isinstance(value, str) and fold(str(key)) == "detail":
            yield (*path, key)
        yield from _mentions(value, (*path, key))


def _places_naming(root: Table, name: str) -> Iterator[KeyPath]:
    for top in (spelled(root, key) for key in _TAKING_DETAILS):
        yield from (path for path in _mentions(root.get(top), (top,)) if _detail_of(root, value_at(root, path)) == name)


def mentions_of(root: Table, name: str) -> list[Subject]:
    """The defaults, and the connections and structures of the project file, as far as they name this detail."""
    places = [*_places_naming(root, name)]
    found = [Subject("defaults")] if any(path[0] == spelled(root, "defaults") for path in places) else []
    entries = {path[:2] for path in places}
    kinds: tuple[Kind, ...] = ("connections", "structures")
    return found + [
        Subject(kind, id_of(own))
        for kind in kinds
        for i, own in listed(root, kind)
        if (spelled(root, kind), i) in entries
    ]


def renamed(file: YamlFile, old: str, new: str) -> YamlFile:
    """Whatever takes it in the project file follows."""
    root, home = file.root, Subject("details", old).home(file.root)
    if home is None:
        raise CalcsError(f"There is no detail {old}.")
    for path in _places_naming(root, old):
        file = file.with_value(path, new)
    return file.with_key(home, new)
