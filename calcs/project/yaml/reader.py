"""YAML to located text. No scalar is interpreted, so `no`, `007` and `1.10` stay as typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import yaml

from calcs.errors import InputError, Problem, Where, given_twice
from calcs.project.notices import MOST_PROBLEMS
from calcs.project.raw import DEEPEST, MOST_VALUES, Items, Table
from calcs.project.yaml.mending import Mended, first_tab, without_tabs

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"Sections are nested more than {DEEPEST} deep.", "No key needs that: flatten it."
_NULLS = ("", "~", "null", "Null", "NULL")
_CHARACTERS_PER_VALUE = 20  # a long text counts as several values, so that aliases cannot multiply it


def read_yaml(text: str, file: str, problems: list[Problem]) -> Any:
    """The document. Repeated keys join `problems`; text that is no YAML raises InputError."""
    mended = Mended(text)
    try:
        readings = [_read(mended.text, mended, file)]
    except yaml.YAMLError as error:
        tab = first_tab(mended.text)
        readings = list(_with_spaces(mended, file)) if tab else []
        if readings and any(reading[0] != readings[0][0] for reading in readings):
            cause = "Tabs and spaces are mixed, and the meaning depends on the width of a tab."
            raise InputError([Problem(Where(file, tab), "", cause, "Indent with spaces only.")]) from None
        if not readings:
            raise InputError([_invalid(error, mended.text, file)]) from None
    problems += readings[0][1]
    return readings[0][0]


def _read(text: str, mended: Mended, file: str) -> tuple[Any, list[Problem]]:
    reader = _EventReader(yaml.parse(text, Loader=_LOADER), mended, file)
    return reader.document(), reader.problems


def _with_spaces(mended: Mended, file: str) -> Iterator[tuple[Any, list[Problem]]]:
    """The document under each usual width of a tab that makes it valid."""
    for width in (2, 4, 8):
        try:
            yield _read(without_tabs(mended.text, width), mended, file)
        except yaml.YAMLError:
            continue


def _invalid(error: yaml.YAMLError, text: str, file: str) -> Problem:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line + 1 if mark else text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
    cause = f"This is not valid YAML: {getattr(error, 'problem', None) or getattr(error, 'reason', error)}."
    remedy = "Check the indentation and brackets here and just above, and put text with ': ' or '#' in quotes."
    if "nesting" in cause:  # the YAML library's own limit, met while it looks ahead
        cause, remedy = _TOO_DEEP
    elif "escape" in cause or "hexdecimal" in cause:
        remedy = "Write a path with /, or put it in single quotes."
    elif first_tab("".join(text.split("\n")[line - 1 : line])):
        remedy = f"Indent with spaces, not tabs. {remedy}"
    elif opened and re.search("flow|quoted", getattr(error, "context", None) or ""):
        remedy = (
            f"Close the bracket or quote that opens on line {opened.line + 1}, and put text with ': ' or '#' in quotes."
        )
    return Problem(Where(file, line), "", cause, remedy)


class _EventReader:
    def __init__(self, events: Iterator[Any], mended: Mended, file: str) -> None:
        self.events, self.mended, self.file = events, mended, file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the value, its size and its height
        self.count = self.deepest = 0

    def where(self, event: Any) -> Where:
        return Where(self.file, event.start_mark.line + 1)

    def stop(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError([*self.problems, Problem(self.where(event), "", cause, remedy)])

    def document(self) -> Any:
        found = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, 0)
                if found is not None and value is not None:
                    raise self.stop(event, "The file holds a second document.", "Remove the '---' line above.")
                found = found if value is None else value
        return found

    def value(self, event: Any, depth: int) -> Any:
        before, deepest = self.count, self.deepest
        self.count += 1
        self.deepest = depth
        value: Any = None
        if isinstance(event, yaml.ScalarEvent):
            self.count += len(event.value) // _CHARACTERS_PER_VALUE
            if event.style or event.value not in _NULLS:
                value = self.mended.restore(event.value, not event.style)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.stop(event, f"*{event.anchor} refers to no anchor above it.", "Put text with * in quotes.")
            value, size, height = self.anchors[event.anchor or ""]
            self.count += size
            self.deepest += height
        elif depth <= DEEPEST:
            value = self.items(depth) if isinstance(event, yaml.SequenceStartEvent) else self.table(event, depth)
        if self.deepest > DEEPEST:
            raise self.stop(event, *_TOO_DEEP)
        if self.count > MOST_VALUES:
            remedy = "Use fewer aliases, or list the members in a schedule."
            raise self.stop(event, f"The file expands to more than {MOST_VALUES:,} values.", remedy)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.count - before, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return value

    def items(self, depth: int) -> Items:
        items = Items()
        while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
            items.put(self.value(item, depth + 1), self.where(item))
        return items

    def table(self, start: Any, depth: int) -> Table:
        table, merged = Table(self.where(start)), []
        last_key, last = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, where = self.value(event, depth + 1), self.where(event)
            value = self.value(after := next(self.events), depth + 1)
            if not isinstance(key, str):
                raise self.stop(event, "A key must be a word.", "Put text with brackets or braces in quotes.")
            if start.flow_style and value is None and one_number(last, event):
                table[last_key] += f",{key}"
                last = event
                continue
            last_key, last = key, None
            if key == "<<" and all(isinstance(part, Table) for part in _listed(value)):
                merged += _listed(value)
            elif key not in table:
                table.put(key, value, where)
                last = after
            elif len(self.problems) < MOST_PROBLEMS:
                cause = given_twice(table.places[key], where)
                self.problems.append(Problem(where, key[:60], cause, "Keep one of the two."))
        for part in merged:
            table.take(part, [key for key in part if key not in table])
        return table


def one_number(before: Any, after: Any) -> bool:
    """Whether YAML has parted a number at its comma, as in {D: 30,000 lb}."""
    plain = all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, after))
    touching = plain and before.end_mark.index + 1 == after.start_mark.index
    return bool(touching and before.value[-1:].isdigit() and after.value[:1].isdigit())


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list) else [value]
