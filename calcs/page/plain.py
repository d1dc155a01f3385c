"""Lists and named values as a field takes and shows them: with commas, and with no brackets.

Commas part entries, a colon follows a name, and semicolons part pairs or groups. A comma between two digits parts nothing.
"""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

from calcs.errors import InputError, Problem, Refusal
from calcs.page.keys import Key
from calcs.project.yaml.reader import read_yaml
from calcs.project.yaml.style import Style

_QUOTED = re.compile(r'"((?:[^"]|"")*)"|\'((?:[^\']|\'\')*)\'|“([^”]*)”')
_NAMED = re.compile(r"([\w+-][^:{]*?) *:(.*)", re.DOTALL)
_IN_A_NUMBER = re.compile(r"(?<=[0-9]),(?=[0-9])")
# In a list of sizes, 150,100 mm is as likely to be two of them as one of 150 m.
_ONE_OR_SEVERAL = re.compile(r"[0-9]{1,3}(,[1-9][0-9]{2})+ ?mm", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"""[0-9]+ ?(ft|feet|foot|') ?, ?[0-9][0-9 ./-]*(in|inch|inches|")""", re.IGNORECASE)
_IN_PARENTHESES = re.compile(r"\([^()]*\)(\s*[,;]?\s*\([^()]*\))*")


class _Unclear(Exception):
    """The text has no one reading. It is kept as it is, for the model to refuse."""


def typed_value(key: Key, text: str) -> Any:
    """What a field's text means in the file."""
    text, key = text.strip(), key.word or key
    if key.choices and text in key.keys:
        return {text: {}}
    if not text or not (key.takes_list or key.takes_names):
        return text or None
    if key.takes_list and _is_measured(key) and _ONE_OR_SEVERAL.fullmatch(text):
        return text.split(",")  # the first has no unit, so it is refused
    if _is_measured(key) and (_FEET_AND_INCHES.fullmatch(text) or meaning(key, text) is not None):
        return text
    with suppress(_Unclear):
        return _value(key, text)
    return text


def shown(key: Key, value: Any) -> str:
    """A value of the file's as its field shows it. Typed again, it means the same."""
    if not (key.takes_list or key.takes_names) or not value:
        return field_text(value)
    exact = _quoted(value) if isinstance(value, str) else field_text(value)
    for text in (value if isinstance(value, str) else _plain(value), exact):
        again = typed_value(key, text)
        if again == value or ((meant := meaning(key, value)) is not None and meaning(key, again) == meant):
            return text
    return exact


def field_text(value: Any) -> str:
    """As the file has it, brackets and all."""
    return Style().flow(value) if isinstance(value, dict | list) else value or ""


def in_words(value: Any) -> str:
    """A value or a whole section of the file's, to be read and not typed."""
    if isinstance(value, dict):
        entries = ((Key(name, "value").label, in_words(one), isinstance(one, dict)) for name, one in value.items())
        return ", ".join(f"{label} ({text})" if is_group else f"{label}: {text}" for label, text, is_group in entries)
    if isinstance(value, list):
        return ("; " if any(isinstance(one, dict | list) for one in value) else ", ").join(map(in_words, value))
    return value or ""


def without_brackets(text: str) -> str:
    """A value that the program spelled for the file, as a remedy's or a pick's is."""
    with suppress(InputError):
        return in_words(read_yaml(text, "", [])) if text.startswith(("[", "{")) else text
    return text


def comma_advice(key: Key, text: str) -> str:
    """How to part the entries, for a field whose text has a comma and is refused."""
    if "," not in text or text.startswith(("[", "{")) or not (key.takes_list or key.takes_names):
        return ""
    if _FEET_AND_INCHES.fullmatch(text):
        return "This could be one length or two. Write one with no comma, or two in the same unit."
    if key.takes_pairs:
        return "Put a comma and a space within each pair, and a semicolon between pairs. Each value has its own unit."
    if not key.takes_list:
        return "Give each of several values its own name, with a colon. Write a number with no comma."
    if not _is_measured(key):
        is_parted = not re.search(r",\S", text)
        return "" if is_parted else "Put a space after each comma of a list, and quotes around a name that has a comma."
    units = ", and give each entry its unit" if key.read and key.read.form == "quantity" else ""
    return f"Put a space after each comma of a list{units}. Write one number with no comma."


def _is_measured(key: Key) -> bool:
    """Whether its entries are numbers. A field of names accepts any text."""
    return key.read is not None and key.read.form != "text"


def meaning(key: Key, value: Any) -> Any:
    """None where the model refuses it."""
    with suppress(Refusal, ValueError):
        return key.read.parse(value) if key.read else None
    return None


def _value(key: Key, text: str) -> Any:
    if text.startswith(("[", "{")):
        with suppress(_Unclear):
            return _entry(text)
    if _is_measured(key) and key.takes_list and _IN_PARENTHESES.fullmatch(text):
        text = ";".join(re.findall(r"\(([^()]*)\)", text))
    groups = [_group(key, part) for part in _parted(text, ";")] if key.takes_list else [_group(key, text)]
    if key.takes_pairs and not text.startswith("["):
        return groups
    if len(groups) == 1:
        return groups[0]
    return [entry for group in groups for entry in (group if isinstance(group, list) else [group])]


def _group(key: Key, text: str) -> Any:
    """One value, a list, or named values. An entry with no name belongs with the name before it."""
    parts = _parted(text, ",")
    names = [_NAMED.fullmatch(part) if key.takes_names else None for part in parts]
    if not any(names):
        if len(parts) > 1 and not key.takes_list:
            raise _Unclear
        return _one_or_all([_entry(part) for part in parts])
    named: dict[str, list[Any]] = {}
    for part, found in zip(parts, names, strict=True):
        if found and found[1] not in named:
            named[found[1]] = [_entry(found[2].strip())]
        elif found or not named:
            raise _Unclear
        else:
            named[next(reversed(named))].append(_entry(part))
    return {name: _one_or_all(entries) for name, entries in named.items()}


def _one_or_all(entries: list[Any]) -> Any:
    return entries[0] if len(entries) == 1 else entries


def _entry(text: str) -> Any:
    if quoted := _QUOTED.fullmatch(text):
        return quoted[quoted.lastindex or 0].replace(text[0] * 2, text[0])
    if not text.startswith(("[", "{")):
        return text
    with suppress(InputError):
        repeated: list[Problem] = []
        value = read_yaml(text, "", repeated)
        if not repeated:
            return value
    raise _Unclear


def _parted(text: str, mark: str) -> list[str]:
    """The parts between each `mark` that is not within brackets, quotes or a number. One may trail, as while typing."""
    parts, start, depth, at, may_open = [], 0, 0, 0, True
    while at < len(text):
        letter = text[at]
        if may_open and (quoted := _QUOTED.match(text, at)):  # elsewhere a quote is an inch or a foot
            at, may_open = quoted.end(), False
            continue
        depth += (letter in "[{(") - (letter in "]})")
        if letter == mark and depth <= 0 and not _IN_A_NUMBER.match(text, at):
            parts.append(text[start:at].strip())
            start = at + 1
        at, may_open = at + 1, letter in ",;:[{" or (may_open and letter.isspace())
    parts += filter(None, [text[start:].strip()])
    if not parts or not all(parts):
        raise _Unclear
    return parts


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _plain(value: Any, is_within: bool = False) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{name}: {_plain(one, True)}" for name, one in value.items())
    if not isinstance(value, list):
        text = value or ""
        is_parted = re.search(r";|(?<![0-9]),|,(?![0-9])", text) or text.startswith(("[", "{", '"', "'", "“"))
        return _quoted(text) if is_parted else text
    if not any(isinstance(one, dict | list) for one in value):
        return ", ".join(map(_plain, value))
    return field_text(value) if is_within else "; ".join(map(_plain, value))
