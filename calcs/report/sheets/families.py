"""The order and the headings of the working, which are those of the summary's groups along the load path."""

from __future__ import annotations

import itertools
import string
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.equations.decorator import Step
from calcs.report.sheets.summary import PathGroup, title_within
from calcs.report.wording import listed
from calcs.results.checks import Check
from calcs.results.load_path import Stage
from calcs.results.names import capitalized, in_sentence

Twins = Sequence[Check]  # the checks that share a section. The first gives its equations


class InFamily(NamedTuple):
    """A check's place under a heading that it shares: "Beam edge [D]", then "b", "Gusset shear yielding"."""

    heading: str
    letter: str
    name: str


def _groups_of(twins: Twins, groups: Sequence[PathGroup]) -> list[PathGroup]:
    keys = {twin.key for twin in twins}
    return [group for group in groups if any(check.key in keys for check in group.checks)]


def _tagged(words: str, groups: Sequence[PathGroup]) -> str:
    letters = ", ".join(group.letter for group in groups if group.letter)
    return f"{words} [{letters}]" if letters else words


def title_of(twins: Twins, groups: Sequence[PathGroup]) -> str:
    """That of a section that stands alone. At a joint, it starts with the members that it is of."""
    members, own = listed(twin.id.member for twin in twins), twins[0].name.text
    return _tagged(f"{members}, {in_sentence(own)}" if members else capitalized(own), _groups_of(twins, groups))


def in_order(sections: Sequence[Twins], groups: Sequence[PathGroup]) -> list[Twins]:
    """Along the load path; but a check that takes up another's working waits for it. A group that is begun is finished first."""
    place = {check.key: number for number, group in enumerate(groups) for check in group.checks}
    owner, needs = dict[Step, str](), dict[str, set[str]]()
    for check, *_ in sections:
        own = {item for item in check.work if isinstance(item, Step)}
        needs[check.key] = {
            owner[one] for step in own for one in step.with_sources() if one in owner and one not in own
        }
        owner = dict.fromkeys(own, check.key) | owner
    waiting, found, last = {twins[0].key: twins for twins in sections}, [], 0
    while waiting:
        ready = (key for key in waiting if needs[key].isdisjoint(waiting))
        _, last, _, key = min((place[key] != last, place[key], i, key) for i, key in enumerate(ready))
        found.append(waiting.pop(key))
    return found


def families(sections: Sequence[Twins], groups: Sequence[PathGroup]) -> Iterator[tuple[str, InFamily]]:
    """The key and the place of each check that shares a heading."""
    for own, run in itertools.groupby(sections, key=lambda twins: _groups_of(twins, groups)):
        checks, (group, *others) = [twins[0] for twins in run], own
        if group.station.stage is not Stage.OFFICE and 1 < len(checks) <= len(string.ascii_lowercase):
            heading = _tagged(listed([group.name, *(one.station.member for one in others)]), own)
            for letter, check in zip(string.ascii_lowercase, checks, strict=False):
                yield check.key, InFamily(heading, letter, title_within(group, check))
