"""A sentence that names keys. The terminal gets them as the file spells them, and the form as its labels."""

from __future__ import annotations

import functools
import string
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, SupportsIndex


class KeyName(NamedTuple):
    """A dotted key within a sentence."""

    key: str


Part = str | KeyName


class Message(str):
    """A `str` in the terminal's words, whose `parts` are the same in the form's.

    `text` is a template for `str.format`, in which each key stands between backticks: "Add `'pitch'` to `{}`." Quotes
    within them are for the terminal alone. Where the form needs other words, as it does for YAML or a command, `form`
    is their template. No value is searched for keys, so a user's text stays as it is typed.

    A message keeps its parts as a value of another, and through `+`, `*`, `joined` and `reworded`. An f-string loses them.
    """

    parts: tuple[Part, ...]

    def __new__(cls, text: str, *values: object, form: str | None = None) -> Message:
        return _made(text.replace("`", "").format(*values), _parts(text if form is None else form, values))

    def __str__(self) -> str:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return _made, (plain(self), self.parts)

    def __add__(self, other: str) -> str:
        if type(other) not in (str, Message):  # markup escapes what it is added to
            return NotImplemented
        return joined("", (self, other))

    def __mul__(self, times: SupportsIndex) -> str:
        return joined("", [self] * times)

    def __radd__(self, other: str) -> str:
        return joined("", (other, self))


def _made(text: str, parts: Iterable[Part]) -> Message:
    message = str.__new__(Message, text)
    message.parts = tuple(filter(None, parts))
    return message


def _parts_of(text: str) -> tuple[Part, ...]:
    return text.parts if isinstance(text, Message) else (text,)


@functools.cache
def _pieces(template: str) -> list[list[tuple[str, int | None, str]]]:
    """What stands between its backticks, in turn words and a key: each literal, and the value and format after it."""
    pieces, count = [], 0
    for number, piece in enumerate(template.split("`")):
        fields: list[tuple[str, int | None, str]] = []
        for literal, name, spec, _ in string.Formatter().parse(piece.strip("'") if number % 2 else piece):
            fields.append((literal, None if name is None else int(name or count), spec or ""))
            count += name is not None
        pieces.append(fields)
    return pieces


def _parts(template: str, values: tuple[object, ...]) -> list[Part]:
    parts: list[Part] = []
    for number, fields in enumerate(_pieces(template)):
        texts: list[str] = []
        for literal, index, spec in fields:
            value = "" if index is None else values[index]
            texts += literal, value if isinstance(value, Message) else format(value, spec)
        parts += [KeyName("".join(texts))] if number % 2 else (part for text in texts for part in _parts_of(text))
    return parts


def key_name(key: str) -> Message:
    """A dotted key by itself, to be a value of a message."""
    return Message("`{}`", key)


def key_names(keys: Iterable[str], between: str = ", ") -> str:
    return joined(between, map(key_name, keys))


def joined(between: str, texts: Iterable[str]) -> str:
    """As `between.join`, and a message if any of them is one."""
    texts = list(texts)
    whole = between.join(texts)
    if not any(isinstance(text, Message) for text in texts):
        return whole
    return _made(whole, [part for text in texts for part in (between, *_parts_of(text))][1:])


def sentences(*texts: str) -> str:
    """Those that are not empty, one after another."""
    return joined(" ", filter(None, texts))


def reworded(text: str, first: Callable[[str], str] = str, last: Callable[[str], str] = str) -> str:
    """`text` with a change to how it starts, or to how it ends. A key that stands there is not changed for the form."""
    whole = last(first(plain(text)))
    if not isinstance(text, Message) or not text.parts:
        return whole
    parts = list(text.parts)
    for index, change in ((0, first), (-1, last)):
        if isinstance(part := parts[index], str):
            parts[index] = change(part)
    return _made(whole, parts)


def as_clause(text: str) -> str:
    """Without its period."""
    return reworded(text, last=lambda words: words.rstrip("."))


def plain(text: str) -> str:
    """The terminal's words as a `str` and no more, for a caller's own code: YAML and some other writers refuse a subclass."""
    return str.__str__(text)


def keys_in(text: str) -> list[str]:
    """Those that it names to the form."""
    return [part.key for part in _parts_of(text) if isinstance(part, KeyName)]


def for_the_form(text: str, label: Callable[[str], str]) -> str:
    """`label` gives the words for a dotted key."""
    return "".join(part if isinstance(part, str) else label(part.key) for part in _parts_of(text)).strip()
