"""The model's keys as a form needs them. Nothing here names a section: a new one gets its fields from the model."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field, replace
from typing import Any, Literal, get_origin

from calcs.project.model.fields import POINTS, TEXT, Read, Section, choice, word_or_section
from calcs.project.model.help import hint
from calcs.project.model.key_words import key_in_words
from calcs.project.model.keys import keys_at, read_of, section_of

_SECTION_OR_ITS_VALUE = {"anyOf": [TEXT, {"type": "object"}]}
_FILE = "file"


@dataclass(frozen=True, eq=False)
class Key:
    """A `list` has numbered entries and a `named` has the user's own names; each entry is like `entry`.

    An `optional` section may be absent. One with a `short` key may be typed as that key's value alone. One with a
    `word` may be that field instead.
    """

    name: str
    kind: Literal["value", "section", "list", "named"]
    help: str = ""
    required: bool = False
    optional: bool = False
    default: str = ""
    read: Read | None = None
    keys: dict[str, Key] = field(default_factory=dict)
    entry: Key | None = None
    short: str = ""
    word: Key | None = None
    owner: str = ""  # the name of the model's class that has it

    @property
    def label(self) -> str:
        """A symbol of the code keeps its letter case, and a Greek one is written as the sheets write it."""
        if self.name in ("rho", "x_bar", "Omega0"):
            return key_in_words(self.name)
        words, is_symbol = self.name.replace("_", " "), len(self.name) < 2 or not self.name.islower()
        return "QA" if self.name == "qa" else words if is_symbol else words.capitalize()

    @property
    def choices(self) -> list[str]:
        """All that it may be, where that is a closed list."""
        schema = self.read.schema if self.read else {}
        return ["true", "false"] if schema.get("type") == "boolean" else list(schema.get("enum", ()))

    @property
    def suggestions(self) -> list[str]:
        return [name for form in self._forms for name in form.get("enum", ())]

    @property
    def takes_list(self) -> bool:
        return any("array" in form.get("type", "") for form in self._forms)

    @property
    def takes_names(self) -> bool:
        return any("object" in form.get("type", "") for form in self._forms)

    @property
    def takes_pairs(self) -> bool:
        return self._forms == [POINTS]

    @property
    def _forms(self) -> list[dict[str, Any]]:
        return self.read.schema.get("anyOf", [self.read.schema]) if self.read else []

    def child(self, part: str | int) -> Key:
        """Raises KeyError."""
        if self.entry and isinstance(part, int) == (self.kind == "list"):
            return self.entry
        return self.keys[str(part)]


@functools.cache
def section_key(model: type[Section]) -> Key:
    keys = sorted((_key(model, name) for name in keys_at(model, ())), key=_rank)
    return Key("", "section", keys={key.name: key for key in keys})


def _rank(key: Key) -> int:
    """What a part is, and what must be given, come first; what has a default comes last."""
    if key.kind == "value" and (key.required or key.name in ("shape", "select", "thickness", "steel")):
        return 0
    return 2 if key.default else 1


def _key(model: type[Section], name: str) -> Key:
    info, read, section = model.model_fields[name], read_of(model, name), section_of(model, name)
    key = Key(name, "value", hint(model.__name__, name).sentence, info.is_required(), info.default is None)
    key = replace(key, read=read, owner=model.__name__)
    if section and read and key.suggestions and read.schema == word_or_section(*key.suggestions):
        return _word_or_section(key, section_key(section).keys, text_of(info.default))
    inner = section_key(section) if section and (not read or read.schema == _SECTION_OR_ITS_VALUE) else None
    if inner and read:
        inner = replace(inner, short=next(iter(inner.keys)))
    origin = get_origin(info.annotation)
    if origin is dict and read not in info.metadata:
        return replace(key, kind="named", entry=inner or Key("", "value", read=read))
    if inner and origin is tuple:
        return replace(key, kind="list", entry=replace(inner, short=_FILE if _FILE in inner.keys else ""))
    if inner:
        return replace(key, kind="section", keys=inner.keys, short=inner.short)
    return replace(key, default="" if info.is_required() or info.default_factory else text_of(info.default))


def _word_or_section(key: Key, keys: dict[str, Key], default: str) -> Key:
    """Each section that it must have is one more choice of the word, as a lug is of what takes a base's shear."""
    words = [*key.suggestions, *(name for name, one in keys.items() if one.required)]
    return replace(key, kind="section", keys=keys, word=replace(key, read=choice(words), default=default, keys=keys))


def text_of(value: Any) -> str:
    """A value of the model's that is a word or a number, as it would be typed."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value:g}"
    return value if isinstance(value, str) else getattr(value, "label", "")
