"""Input as typed: text in mappings and lists that remember where each entry stands."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Mapping
from typing import Any

from calcs.errors import PROJECT, InputError, KeyPath, Owner, Problem, Refusal, Where

DEEPEST = 20
MOST_VALUES = 2_000_000  # counted with every alias written out


class Table(dict[str, Any]):
    """A section of the input. `unreadable` lists the keys of a schedule's row whose cells could not be read."""

    def __init__(self, where: Where) -> None:
        super().__init__()
        self.where = where
        self.places: dict[str, Where] = {}
        self.unreadable: list[KeyPath] = []

    def put(self, key: str, value: Any, where: Where) -> None:
        self[key] = value
        self.places[key] = where

    def take(self, source: Table, keys: Iterable[str]) -> Table:
        """Put in those of `keys` that `source` has, each with its place. Returns this table."""
        for key in filter(source.__contains__, keys):
            self.put(key, source[key], source.places[key])
        return self

    def section(self, key: str) -> Table:
        """The section under `key`, or an empty one where there is none."""
        return found if isinstance(found := self.get(key), Table) else Table(self.where)

    def __reduce__(self) -> tuple[Any, ...]:
        return Table, (self.where,), self.__dict__, None, iter(self.items())


LEFT_OUT = Table(Where())
"""It holds the place of an entry that is not read."""


class Items(list[Any]):
    """A list in the input."""

    def __init__(self) -> None:
        super().__init__()
        self.places: list[Where] = []

    def put(self, value: Any, where: Where) -> None:
        self.append(value)
        self.places.append(where)


def from_python(value: Any, where: Where) -> Any:
    """A caller's dict, as if it had been read from a file."""
    count = itertools.count()

    def convert(node: Any, depth: int) -> Any:
        if depth > DEEPEST or next(count) > MOST_VALUES:
            cause = f"The input is nested more than {DEEPEST} deep, or has more than {MOST_VALUES:,} values."
            raise InputError([Problem(where, "", cause, "See that no part of it holds itself.")])
        if isinstance(node, Mapping):
            table = Table(where)
            for key, item in node.items():
                table.put(str(key), convert(item, depth + 1), where)
            return table
        if isinstance(node, list | tuple):
            items = Items()
            for item in node:
                items.put(convert(item, depth + 1), where)
            return items
        return node if node is None else str(node)

    return convert(value, 0)


def holds(node: Any, path: KeyPath) -> bool:
    """Whether the input gives a value at `path`."""
    for part in path:
        if part not in (node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ()):
            return False
        node = node[part]
    return True


def locate(root: Table, path: KeyPath) -> Where:
    """The place of the value at `path`, or of the nearest section that holds it."""
    node: Any = root
    where = root.where
    for part in path:
        if isinstance(node, Table) and part in node:
            where, node = node.places[str(part)], node[str(part)]
        elif isinstance(node, Items) and isinstance(part, int) and part < len(node):
            where, node = node.places[part], node[part]
        else:
            break
    return where


def dotted(path: KeyPath) -> str:
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def undotted(key: str) -> KeyPath:
    """The path that `dotted` writes as `key`."""
    parts = filter(None, re.split(r"\.|(\[[0-9]+\])", key))
    return tuple(int(part[1:-1]) - 1 if re.fullmatch(r"\[[0-9]+\]", part) else part for part in parts)


def problem_of(owner: Owner, where: Where, path: KeyPath, cause: str, remedy: str = "") -> Problem:
    """A fault of the owner's value at `path`. One that the project has under its defaults or a detail is theirs."""
    if owner == PROJECT and path[:1] == ("defaults",):
        owner, path = Owner("defaults"), path[1:]
    elif owner == PROJECT and path[:1] == ("details",) and path[1:] and isinstance(path[1], str):
        owner, path = Owner("details", path[1]), path[2:]
    if owner.kind in ("defaults", "details"):
        key = dotted(("details", owner.name, *path) if owner.kind == "details" else ("defaults", *path))
    else:
        key = ": ".join(filter(None, (owner.label or owner.name, dotted(path))))
    return Problem(where, key, cause, remedy, owner, path)


def located(root: Table, refusal: Refusal, owner: Owner = PROJECT, path: KeyPath = ()) -> list[Problem]:
    """Each refusal with its file and line. `root` has the keys of the `owner`."""
    problems = []
    for one in refusal.each():
        full = (*path, *undotted(one.key))
        problems.append(problem_of(owner, locate(root, full), full, one.cause, one.remedy))
    return problems


def flatten(value: Any, prefix: str = "") -> dict[str, str]:
    """Every value by its dotted key; a list is one value, but for that of a horizontal gusset's beams."""
    if isinstance(value, list) and prefix.endswith("horizontal.beams."):
        return {k: v for i, beam in enumerate(value, 1) for k, v in flatten(beam, f"{prefix[:-1]}[{i}].").items()}
    if isinstance(value, dict):
        found = {k: v for key, item in value.items() for k, v in flatten(item, f"{prefix}{key}.").items()}
        return found or {prefix[:-1]: "{}"}
    return {} if value is None else {prefix[:-1]: _text(value)}


def _text(value: Any) -> str:
    return f"[{', '.join(map(_text, value))}]" if isinstance(value, list) else str(value)
