"""The keys that a schedule's column may be given, in the form's labels."""

from __future__ import annotations

import functools
import re

from calcs.errors import Refusal
from calcs.page.labels import field_label
from calcs.page.spreadsheets.preview import FORCE_UNITS, LENGTH_UNITS, MOMENT_UNITS, Choice
from calcs.page.subjects import Subject
from calcs.project.model.connection import Connection
from calcs.project.model.keys import leaves
from calcs.project.schedules.keys import BOLT_COUNT, CALLOUTS, MEANS, SENSE, key_of, read_of

IGNORE = "ignore"
_UNITS = (*FORCE_UNITS, *LENGTH_UNITS, "ksi", "MPa", "deg", *MOMENT_UNITS, "kip/ft", "kN/m")
_OWN = {SENSE: "Tension or compression", BOLT_COUNT: "Bolts: Number at one end"}
_FIRST = ("", "member", "loads", *CALLOUTS)
_WITH_CASES = ("L", "Lr", "S", "W", "E")


def label_of(dotted: str) -> str:
    """Bolts: Per line, for `bolts.per_line`."""
    label = _OWN.get(dotted) or field_label(Subject("connections"), tuple(dotted.split(".")))
    return f"{label}: Callout" if dotted in CALLOUTS else label


def choice_of(key: str) -> Choice:
    """With what the column must hold, where the label leaves a doubt."""
    label, meant = label_of(key), MEANS.get(key, "")
    section = field_label(Subject("connections"), (key.partition(".")[0],)) if ": " in label else ""
    if meant:
        label = f"{section}: {meant}" if section == "Loads" else f"{label} ({meant})"
    return Choice(key, label, section)


@functools.cache
def usual_choices() -> list[Choice]:
    """A key that lies deeper is read from a header that spells it out."""

    def rank(key: str) -> int:
        section = key.partition(".")[0] if "." in key or key in CALLOUTS else ""
        return _FIRST.index(section) if section in _FIRST else len(_FIRST)

    near = (key for key in leaves(Connection) if key.count(".") < 2 or key.startswith(("member.", "loads.")))
    keys = [key for key in (*CALLOUTS, BOLT_COUNT, *near, SENSE) if key_of(key) == key]
    return [choice_of(key) for key in sorted(dict.fromkeys(keys), key=rank)]


def case_choices(header: str) -> list[Choice]:
    """The column as one of several cases that never act together, named after its header."""
    name = "-".join(re.findall(r"[A-Za-z0-9]+", header))[:20]
    keys = (f"loads.{case}.{name}" for case in _WITH_CASES)
    group = "One of several cases that never act together"
    return [Choice(key, label_of(key), group) for key in keys if key_of(key) == key]


@functools.cache
def units_for(key: str) -> tuple[str, ...]:
    """Those that the key's own reader takes."""
    read = read_of(key)

    def takes(unit: str) -> bool:
        for number in (1, 20, 1000):
            try:
                read.parse(f"{number} {unit}")
            except Refusal:
                continue
            return True
        return False

    return tuple(filter(takes, _UNITS)) if read.form == "quantity" and not key.startswith("hand_calc.") else ()
