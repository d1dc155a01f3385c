"""A subject's form: the model's keys with their values, origins and errors."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcs.errors import KeyCause, KeyPath, Problem, Refusal
from calcs.message import keys_in
from calcs.page.guidance import Guide
from calcs.page.items import Item
from calcs.page.keys import Key, text_of
from calcs.page.origins import Origins
from calcs.page.plain import field_text, shown
from calcs.page.relevance import Relevance
from calcs.page.subjects import Subject
from calcs.project.model.fields import flag
from calcs.project.raw import dotted


class Form:
    """`read` are the keys that the checks ask for; without it every field applies. `owner` is the id in their errors."""

    def __init__(
        self, subject: Subject, origins: Origins, problems: Iterable[Problem], read: frozenset[str] | None, owner: str
    ) -> None:
        self.subject, self.origins = subject, origins
        self.top = self._item(subject.key, (), subject.title, origins.own, origins.merged)
        self.by_name = {item.name: item for item in self.top.walk() if item.path}
        self.prefixes = {
            "project": [""],
            "defaults": ["defaults.", f"{owner}: "],
            "details": [f"details.{subject.name}.", "defaults.", f"{owner}: "],
        }.get(subject.kind, [f"{owner}: ", f"details.{origins.detail}.", "defaults."])
        self.placed = [self._place(problem) for problem in dict.fromkeys(problems)]
        self._note_anchors(self.top, [])
        Relevance(subject, self.by_name, read).put_away(self.top)
        for problem, item in self.placed:
            self.reveal(problem.remedy, item.path if item else ())

    @functools.cached_property
    def guide(self) -> Guide:
        return Guide(self.top, self.origins.file.root)

    def reveal(self, advice: str, at: KeyPath = ()) -> None:
        """Bring into view each field that `advice` names: in the section `at`, or else in the nearest around it."""
        for key in keys_in(advice):
            names = (dotted((*at[:depth], key)) for depth in range(len(at), -1, -1))
            if item := next(filter(None, map(self.by_name.get, names)), None):
                item.spare, item.is_named = False, True

    def _item(self, key: Key, path: KeyPath, label: str, own: Any, merged: Any) -> Item:
        if key.word and (isinstance(merged, str) or (merged is None and key.word.default)):
            key = key.word
        item = Item(key, path, label)
        if key.kind == "value":
            item.text, item.origin = _shown(key, own), self.origins.of(path)
            item.inherited = _shown(key, merged) if item.origin else ""
            return item
        item.present = not key.optional or _is_there(key, merged)
        item.removable = own is not None and (key.optional or key.word is not None)
        own, merged = _written_out(key, own), _written_out(key, merged)
        if key.kind == "section" and item.present:
            own |= {name: {} for name, one in key.keys.items() if one.keys and own.get(name, "") is None}  # "gusset:"
            item.items = [
                self._item(one, (*path, name), one.label, own.get(name), merged.get(name))
                for name, one in key.keys.items()
            ]
            if key.short and not own and (origin := self.origins.of(path)):
                item.items[0].origin, item.items[0].inherited = origin, field_text(merged.get(key.short))
        elif key.entry:
            for part, value in merged.items():
                label = f"No. {part + 1}" if isinstance(part, int) else part
                item.items.append(entry := self._item(key.entry, (*path, part), label, own.get(part), value))
                entry.removable = part in own
        return item

    def _note_anchors(self, group: Item, noted: list[str]) -> None:
        """Each is noted once, on the outermost item that it holds for."""
        for item in group.items:
            anchors = self.origins.shared(item.path) if item.is_given else []
            item.anchors = [name for name in anchors if name not in noted]
            self._note_anchors(item, anchors)

    def _place(self, problem: Problem) -> tuple[Problem, Item | None]:
        """Give a problem to the field that its key names, or else to the nearest group."""
        name = self.name_in(problem)
        while name:
            # One file may stand for a list of files, and then its errors have no index.
            item = self.by_name.get(name) or self.by_name.get(name.replace(".", "[1].", 1))
            if item:
                is_its_own = name == self.name_in(problem)
                item.problems.append(_in_the_form_s_words(problem, item) if is_its_own else problem)
                return item.problems[-1], item
            name = name[: max(name.rfind("."), name.rfind("["), 0)]
        return problem, None

    def name_in(self, problem: Problem) -> str:
        return next((problem.key.removeprefix(one) for one in self.prefixes if problem.key.startswith(one)), "")

    def stray(self, problem: Problem) -> KeyPath | None:
        """The path of a key of the subject's own that the model does not know."""
        above, _, last = self.name_in(problem).rpartition(".")
        section = self.by_name.get(above) if above else self.top
        is_own = problem.key.startswith(self.prefixes[0]) and self.origins.home is not None
        return (*section.path, last) if section and is_own and problem.cause == KeyCause.UNKNOWN else None


def _in_the_form_s_words(problem: Problem, item: Item) -> Problem:
    """The reader's remedies for what is missing tell how to write it in the file."""
    if item.key.kind == "named" and not item.items:
        return replace(problem, remedy=f"Choose one under {item.label}, and add it.")
    if item.name == "loads.transverse" and not any(one.is_given for one in item.items):
        return replace(problem, remedy=f"Type one under {item.label}, or remove that section.")
    if problem.cause == KeyCause.MISSING and item.key.kind == "value":
        return replace(problem, cause="This needs a value.", remedy="" if item.key.required else problem.remedy)
    return problem


def _shown(key: Key, value: Any) -> str:
    """A choice has the model's spelling, so that its list shows it."""
    if key.choices and key.read and isinstance(value, str):
        with suppress(Refusal):
            return text_of(key.read.parse(value))
    return shown(key, value)


def _is_there(key: Key, value: Any) -> bool:
    """A section that needs no keys may be typed as yes or no."""
    if not key.short and isinstance(value, str):
        with suppress(Refusal):
            return flag(value)
    return value is not None


def _written_out(key: Key, value: Any) -> dict[Any, Any]:
    """A group's entries, whatever short form they are typed in."""
    if key.kind == "list":
        return dict(enumerate(value if isinstance(value, list) else [] if value is None else [value]))
    if isinstance(value, dict):
        return dict(value)
    return {key.short: value} if key.short and value is not None else {}
