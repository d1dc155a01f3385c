"""A field of a form, or a group of fields."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field

from calcs.errors import KeyPath, Problem
from calcs.page.keys import Key
from calcs.page.origins import Origin
from calcs.page.plain import comma_advice
from calcs.project.raw import dotted


@dataclass
class Item:
    """A field, or with `items` a group of them. One that does not apply is `spare`: it is there, but put away.

    `is_moment` marks a moment or a shear that the loads may take. Those that are spare have an offer of their own.
    One that a verdict or a pick waits for `is_asked_for`, and may have the `reasons` beside it.
    """

    key: Key
    path: KeyPath
    label: str
    text: str = ""
    inherited: str = ""
    origin: Origin | None = None
    spare: bool = False
    present: bool = True
    removable: bool = False
    is_asked_for: bool = False
    is_named: bool = False  # in a remedy or in advice
    is_moment: bool = False
    problems: list[Problem] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    anchors: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return dotted(self.path)

    @property
    def id(self) -> str:
        return "f" + hashlib.sha256(ascii(self.path).encode()).hexdigest()[:10]

    @property
    def is_given(self) -> bool:
        return bool(self.text or self.inherited or self.problems or any(one.is_given for one in self.items))

    @property
    def comma_advice(self) -> str:
        return comma_advice(self.key, self.text) if self.problems else ""

    @property
    def is_wanted(self) -> bool:
        """Whether it holds an error or something that is asked for or named, and so must not be closed."""
        return any(one.problems or one.is_asked_for or one.is_named for one in self.walk())

    def walk(self) -> Iterator[Item]:
        yield self
        for item in self.items:
            yield from item.walk()
