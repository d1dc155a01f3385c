"""Fields, places and messages in the form's words. A field is named as in "BR-1, Bolts: Per line"."""

from __future__ import annotations

import functools
from pathlib import PurePath
from typing import Any, get_args

from calcs.advice import Advised, Sentence
from calcs.errors import KeyPath, Where
from calcs.message import Message, for_the_form
from calcs.page.keys import Key
from calcs.page.subjects import Kind, Subject, spelled
from calcs.project.model.key_words import key_in_words
from calcs.project.raw import undotted
from calcs.report.templates import shown

_HAND_CALC = "hand_calc"


def _labels(key: Key | None, path: KeyPath) -> list[str]:
    """Of each group on the way, and of the field. A name of the user's own, or one that no field has, stays as typed."""
    labels: list[str] = []
    for at, part in enumerate(path):
        if key and key.kind == "list" and isinstance(part, str):  # one file may stand for a list of them
            key = key.entry
        if key and key.name == _HAND_CALC:  # the name of a result, which the page wrote
            return [*labels, key_in_words(".".join(map(str, path[at:])))]
        if isinstance(part, int):
            key, label = key and key.entry, f"No. {part + 1}"
        elif key and (known := key.keys.get(spelled(key.keys, part))):
            key, label = known, known.label
        else:
            key, label = key and key.entry, part
        labels.append(label)
    return labels


def _joined(labels: list[str]) -> str:
    return ": ".join(filter(None, (", ".join(labels[:-1]), *labels[-1:])))


def _labels_in(subject: Subject, path: KeyPath) -> list[str]:
    """A structure's form has the loads of a case as rows, with no numbers and no group around them."""
    labels = _labels(subject.key, path)
    if subject.kind == "structures" and path[:1] in (("loads",), ("leaning",)):
        return [label for part, label in zip(path, labels, strict=True) if isinstance(part, str) and part != "parts"]
    return labels


def field_label(subject: Subject, path: KeyPath) -> str:
    """Within its own form."""
    return _joined(_labels_in(subject, path))


def field_name(subject: Subject, path: KeyPath) -> str:
    """With the form that it is in. The project's form begins with a group of that same name."""
    labels = _labels_in(subject, path)
    return _joined(labels if labels[:1] == [subject.title] and not subject.name else [subject.title, *labels])


@functools.lru_cache(maxsize=4096)
def key_label(dotted: str) -> str:
    """For a key that the program wrote, which may begin at any group of any form."""
    path = undotted(dotted)
    if path[:1] == ("defaults",) and path[1:]:
        return field_name(Subject("defaults"), path[1:])
    for top in (Subject(kind).key for kind in get_args(Kind)):
        if path and path[0] in top.keys and (labels := _labels(top, path))[-1] != path[-1]:
            return _joined(labels)
    return _joined([Key(part, "value").label if isinstance(part, str) else f"No. {part + 1}" for part in path])


def said(sentence: Sentence) -> str:
    """A message, with each key that its writer marked as a label in quotes. Any other text stays as it is."""
    text = str(sentence)
    return for_the_form(text, lambda key: f"“{key_label(key)}”") if isinstance(text, Message) else text


def on_the_page(value: Any) -> Any:
    """Whatever a template prints goes through this."""
    return shown(said(value) if isinstance(value, Message | Advised) else value)


def place(where: Where) -> str:
    """As its own program shows it: a spreadsheet's file, sheet and cell, or another file and its line."""
    sheet = f"sheet '{where.sheet}'" if where.sheet else ""
    line = f"cell {where.column}" if where.column else "row " if where.cell else "line "
    return ", ".join(filter(None, (PurePath(where.file).name, sheet, f"{line}{where.line}" if where.line else "")))
