"""The help for a key: its sentence and its examples, which depend on where the key stands."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeVar

from calcs.project.model.examples import EXAMPLES, Example
from calcs.project.model.hints import HINTS

T = TypeVar("T")
_LIKE = {"StructureMember": "Member", "NodeSupport": "Support", "NodeGusset": "Gusset"}  # whose help they share


class Hint(NamedTuple):
    sentence: str
    examples: tuple[Example, ...]


@functools.cache
def hint(section: str, key: str, above: tuple[str, ...] = ()) -> Hint:
    """For a key of the model's class named `section`. `above` are the keys that lead to it, where they are known."""
    places = [".".join((*above[i:], key)) for i in range(len(above))]
    names = [*places, f"{section}.{key}", f"{_LIKE.get(section)}.{key}", key]
    examples = (one for one in _first(EXAMPLES, names, ()) if set(above).isdisjoint(one.not_under))
    return Hint(_first(HINTS, names, ""), tuple(examples))


def _first(table: Mapping[str, T], names: Iterable[str], otherwise: T) -> T:
    return next((table[name] for name in names if name in table), otherwise)


def description(section: str, key: str) -> str:
    """The whole hint in one line, for an editor that knows neither the shape nor the units."""
    sentence, examples = hint(section, key)
    parts = [sentence]
    for lead, group in itertools.groupby(examples, lambda one: one.lead):
        parts.append(f"{lead} {' or '.join(map(_in_both_systems, group))}.")
    return " ".join(filter(None, parts))


def _in_both_systems(example: Example) -> str:
    metric = f" (SI: {example.si})" if example.si else ""
    limit = f", but not under {' or '.join(example.not_under)}" if example.not_under else ""
    return example.us + metric + limit
