"""The checks that stand under one heading: those of one part of the load path that follow each other."""

from __future__ import annotations

import itertools
import string
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.report.wording import listed
from calcs.results.checks import Check
from calcs.results.names import capitalized, in_sentence


class InFamily(NamedTuple):
    """A check's place under a heading that it shares: "Beam edge", then "b", "Gusset shear yielding"."""

    heading: str
    letter: str
    name: str


def titled(twins: Sequence[Check], own: str) -> str:
    """At a joint, a title starts with the members that it is of."""
    members = listed(twin.id.member for twin in twins)
    return f"{members}, {in_sentence(own)}" if members else capitalized(own)


def families(sections: Sequence[Sequence[Check]]) -> Iterator[tuple[str, InFamily]]:
    """The key and the place of each check that shares a heading. Each of `sections` is a check, with its twins."""
    for (heading, _), run in itertools.groupby(sections, key=lambda twins: (_heading(twins), twins[0].id.part)):
        checks = [twins[0] for twins in run]
        if heading and 1 < len(checks) <= len(string.ascii_lowercase):
            for letter, check in zip(string.ascii_lowercase, checks, strict=False):
                yield check.key, InFamily(heading, letter, _name(check))


def _heading(twins: Sequence[Check]) -> str:
    """It is empty for a check whose title does not name its part."""
    name = twins[0].name
    part = name.lead.removesuffix(":") or name.element
    return titled(twins, part) if part and name.limit_state else ""


def _name(check: Check) -> str:
    name = check.name
    return (name._replace(lead="") if name.lead else name._replace(element="")).text
