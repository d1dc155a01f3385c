"""Reading a structure's `hand_calc` section: its own values, and those of its members and joints."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import get_args

from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model.fields import fold
from calcs.project.model.structure import Structure
from calcs.project.notices import some
from calcs.results.checks import Status
from calcs.results.connections import Result
from calcs.units.kinds import COUPLE
from calcs.units.parse import tidy
from calcs.verify.hand import (
    HandCalc,
    Reading,
    ValueReader,
    no_value,
    read_moment,
    read_number,
    read_section,
    read_word,
)
from calcs.verify.structure_figures import SIGNS, StructureFigure
from calcs.verify.targets import Target


class StructureReader:
    """`parts` are the results of its members and joints, by id. Without `figures` only some of those were chosen."""

    def __init__(
        self, structure: Structure, figures: Mapping[str, StructureFigure], parts: Mapping[str, Result]
    ) -> None:
        self.structure, self.figures, self.parts = structure, figures, parts
        self.readers: dict[str, ValueReader] = {}
        self.part_of: dict[str, str] = {}  # by the key as it is typed

    def hand_calcs(self) -> dict[str, HandCalc]:
        """By the id of the structure and of each part. Raises InputError with every fault of the section."""
        structure = self.structure
        whole = read_section(structure.raw, structure.owner, structure.keys.hand_calc, self.read)
        order = {key: place for place, key in enumerate(self.figures)}
        own = sorted((one for one in whole.values if one.key in order), key=lambda one: order[one.key])
        found = {name: replace(whole, values=()) for name in self.parts}
        for name, reader in self.readers.items():
            values = (one for one in whole.values if self.part_of.get(one.key) == name)
            found[name] = replace(whole, values=reader.in_order(values))
        return found | {structure.id: replace(whole, values=tuple(own))}

    def read(self, key: str, typed: str) -> Reading | None:
        if figure := self.figures.get(key):
            target = Target(None, key, self.structure.keys.methods[0], figure.kind, True, title=figure.title)
            return target, *self.value(tidy(typed), figure)
        part, slash, own = key.rpartition("/")
        name = part if part in self.parts else self.structure.id_of(part)
        if slash and name in self.parts:
            self.part_of[key] = name
            if name not in self.readers:
                self.readers[name] = ValueReader(self.parts[name])
            return self.readers[name].read(own, typed)
        if not self.figures:
            return None
        names = [one.removeprefix(self.structure.id_of("")) for one in self.parts]
        if slash and not key.startswith("analysis."):
            offer = _closest(part, names)
            remedy = f"Did you mean {offer}/{own[:80]}?" if offer else f"It has {some(names)}."
            raise Refusal("", f"The structure has no member or joint '{part[:60]}'.", remedy)
        raise Refusal("", "The structure has no such result.", self.remedy(key, names))

    def value(self, text: str, figure: StructureFigure) -> tuple[float | str, float]:
        """A magnitude may be typed with a sign, and an axial force with T or C after it."""
        if not text:
            raise no_value()
        if figure.kind is None:
            return read_word(text, get_args(Status)), 0
        sense = re.fullmatch(r"([0-9.].*?) \(?([TC])\)?", text, re.IGNORECASE) if figure.nature == "axial" else None
        is_negative = sense[2] in "Cc" if sense else text.startswith("-")
        size = sense[1] if sense else re.sub(r"^[-+] ?(?=[0-9.])", "", text)
        system = self.structure.keys.units
        value, rounding = read_moment(size) if figure.kind == COUPLE else read_number(size, figure.kind, system)
        return (-value if is_negative and value and figure.nature in SIGNS else value), rounding

    def remedy(self, key: str, parts: list[str]) -> str:
        """The nearest key, or else the words that may stand in the place of its first unknown one."""
        words = key[:200].split(".")
        if words[0] in parts and words[1:]:
            return f"Did you mean {words[0]}/{'.'.join(words[1:])}?"
        if words[:2] == ["structure", "deflection"] and "structure.deflection" not in self.figures:
            return Message("Deflection is not checked. Give a limit under `'deflection'`, or remove the value.")
        rests, known = [*self.figures, "source", "tolerance"], 0
        while known < len(words) and (further := _after(words[known], rests)):
            rests, known = further, known + 1
        stem = "".join(f"{word}." for word in words[:known])
        following = list(dict.fromkeys(rest.partition(".")[0] for rest in rests))
        if words[known:] and (offer := _closest(words[known], following)):
            words[known] = offer
        alike = [rest for rest in rests if rest.rpartition(".")[2] == words[-1]]
        if close := get_close_matches(".".join(words[known:]), alike, 1, 0.75):
            return Message("Did you mean {}{}?", stem, close[0], form="Remove it, and choose one from the list.")
        if not stem:
            return Message(
                "Its keys start with {}. Write that of a part as {}/member.yielding.",
                some(following),
                parts[0],
                form="Remove it, and choose one from the list.",
            )
        return Message(
            "After '{}' comes {}{}.",
            stem,
            "one of " * bool(following[1:]),
            some(following),
            form="Remove it, and choose one from the list.",
        )


def _after(word: str, keys: list[str]) -> list[str]:
    return [key[len(word) + 1 :] for key in keys if key.startswith(f"{word}.")]


def _closest(typed: str, names: Collection[str]) -> str:
    """A member that is named with its nodes in the other order is found too."""
    word = fold(typed[:60])
    turned = {word[i:] + word[:i] for i in range(len(word))}
    alike = [name for name in names if fold(name) == word] or [name for name in names if fold(name) in turned]
    return next(iter(alike or get_close_matches(typed[:60], names, 1)), "")
