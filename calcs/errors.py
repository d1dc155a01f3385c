"""Errors that a user can mend: each says where, why and what to do."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Literal

from calcs.message import Message, joined, key_name, reworded, sentences

KeyPath = tuple[str | int, ...]

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """`text` with control characters spelled out, so that they show and do nothing."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


@dataclass(frozen=True)
class Where:
    """A place in an input file. `cell` names a spreadsheet's `sheet`, its row, which is `line`, and its `column`."""

    file: str = ""
    line: int | None = None
    cell: str = ""
    sheet: str = ""
    column: str = ""

    @property
    def row(self) -> Where:
        """The whole row of a cell."""
        return Where(self.file, self.line, self.cell.removesuffix(f", column {self.column}"), self.sheet)

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}, {self.cell}"
        return self.file if self.line is None else f"{self.file}:{self.line}"


class KeyCause:
    """The two causes of a problem that the page must recognize."""

    MISSING = Message("This key is missing.", form="This is needed.")
    UNKNOWN = Message("This key is not known.", form="There is no such field.")


BY_HAND = "Remove it in a text editor, and add it here."  # for the form, where the file has no field for a fault
START_WITH_ID = Message("Start it with 'id: …'.", form=BY_HAND)
START_EACH_WITH_ID = Message("Start each with '- id: …'.", form=BY_HAND)
REMOVE_KEY = Message("Remove this key.", form="Remove it.")
FILL_IT_IN = Message("Run 'calcs design --write' to fill it in.", form="Apply its picks, or type a value.")


OwnerKind = Literal["project", "defaults", "details", "connections", "joints", "structures", "analysis members"]


@dataclass(frozen=True)
class Owner:
    """Whose input holds a fault. `name` is the id, the name of the detail, or that of the member of a force table.

    `label` is what a message calls it, where that is not its name: T1.top for the top chord of the structure T1.
    """

    kind: OwnerKind = "project"
    name: str = ""
    label: str = field(default="", compare=False)


PROJECT = Owner()


@dataclass(frozen=True)
class Problem:
    """One fault of the input. `key` is only for the user to read: code asks for the `owner`, and the `path` among its keys.

    Where the owner has a label, the path is among the keys of the part that the label names.
    """

    where: Where
    key: str
    cause: str
    remedy: str = ""
    owner: Owner = field(default=PROJECT, compare=False)
    path: KeyPath = field(default=(), compare=False)

    def __str__(self) -> str:
        head = ": ".join(part for part in (str(self.where), self.key, self.cause) if part)
        return printable(f"{head} {self.remedy}".strip())


class CalcsError(Exception):
    """A failure with a plain message. The command exits with status 2."""


class InputError(CalcsError):
    """Everything that is wrong with a project's input."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (p.where.file, p.where.line or 0)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Fault(Enum):
    """What is wrong, for the few refusals that other code must recognize. No code reads a refusal's words."""

    TOO_SHORT_FOR_SHEAR_LAG = auto()
    NO_WHITMORE_SECTION = auto()
    UNKNOWN_SHAPE = auto()
    MISSPELLED_SHAPE = auto()  # unknown too, and the remedy offers the names that are near it


class Refusal(ValueError):
    """Input that cannot be used, named by its dotted key. Whoever holds the file adds the place."""

    def __init__(self, key: str, cause: str, remedy: str = "", fault: Fault | None = None) -> None:
        super().__init__(key, cause, remedy)
        self.key, self.cause, self.remedy, self.fault = key, cause, remedy, fault

    def __str__(self) -> str:
        return reworded(sentences(self.cause, self.remedy), str.lstrip, str.rstrip)

    def each(self) -> tuple[Refusal, ...]:
        return (self,)


class Refusals(Refusal):
    """Several refusals, found in one pass."""

    def __init__(self, found: Iterable[Refusal]) -> None:
        self.found = tuple(one for refusal in found for one in refusal.each())
        first = self.found[0]
        super().__init__(first.key, first.cause, first.remedy, first.fault)

    def each(self) -> tuple[Refusal, ...]:
        return self.found


def refuse_all(found: list[Refusal]) -> None:
    if found:
        raise Refusals(found)


def given_twice(first: Where, again: Where) -> str:
    """The cause of a repeated key. The form cannot show both, so it names their lines."""
    return Message(
        "This key is also on line {}.",
        first.line,
        again.line,
        form="The project file has this twice, on lines {} and {}, which only a text editor shows.",
    )


def by_its_values(name: str, *keys: str) -> str:
    """The remedy for a material that is not listed. It holds no numbers, since any would be a guess."""
    named = [f"name: {name}"] if re.fullmatch(r"\w[\w ./+-]{0,39}", name) else []
    values = ", ".join(named + [f"{key}: …" for key in keys])
    return Message(
        "For one that is not listed, write {{{}}}.", values, form="For one that is not listed, type its values, as {}"
    )


def nearest(word: str, names: Iterable[str], count: int = 3) -> str:
    """A remedy that offers the names closest to `word`, or all of them where none is close and they are few."""
    by_fold = {name.casefold(): name for name in names}
    close = difflib.get_close_matches(word.casefold()[:60], by_fold, n=count, cutoff=0.6)
    if close:
        return Message("Did you mean {}?", joined(" or ", (by_fold[name] for name in close)))
    return Message("Use one of: {}.", joined(", ", by_fold.values())) if len(by_fold) <= 45 else ""


def nearest_key(word: str, keys: Iterable[str]) -> str:
    """The same, where the names are keys."""
    return nearest(word, map(key_name, keys))
