"""Reading a connection's `hand_calc` section against its results."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import get_args

from calcs.errors import InputError, Owner, Problem, Refusal
from calcs.message import Message
from calcs.project.model.fields import fold
from calcs.project.model.project import Entry
from calcs.project.raw import Table, located
from calcs.results.checks import Status
from calcs.results.connections import Result
from calcs.units.beams import BEAM_MOMENT, WEIGHT
from calcs.units.bending import inch_kips, moment_unit
from calcs.units.kinds import FORCE, MOMENT, NUMBER, SPAN, TOLERANCE, Kind, System
from calcs.units.parse import NUMERAL, find_unit, parse_numeral, parse_quantity, tidy
from calcs.verify.targets import Target, check_at, demand_at, targets
from calcs.verify.unknown import refuse_unknown

USUAL_TOLERANCE = 0.01
GREATEST_TOLERANCE = 0.10
GREATEST_ROUNDING = 0.05  # of the value: what two significant figures can hide
_NOTE = ".note"
_SIGNED = ("Pr", "Mrx", "Mry", "Mrw", "Mrz")
_SPANS = ("Lb", "Lp", "Lr", "Lv")
_NUMBER = re.compile(rf"[-+]? ?({NUMERAL}) ?([^0-9]*2?)")


@dataclass(frozen=True)
class HandValue:
    """One value of a hand calculation. `value` is in kip, in and ksi, or is a word. `rounding` is half of the last digit typed."""

    key: str
    target: Target
    typed: str
    value: float | str
    rounding: float = 0
    note: str = ""

    @property
    def shown_as(self) -> Kind:
        """The kind in which to print a figure beside it. A moment, a weight or a beam's length follows the unit that is typed."""
        kind = self.target.kind or NUMBER
        if _is_moment(kind):
            unit = moment_unit(re.sub(rf"^-?({NUMERAL}) ?", "", tidy(self.typed)))
            return BEAM_MOMENT if unit and unit[1] == SPAN.us_size else kind
        if self.target.field == "weight" and re.search(r"(lbs?|kgf?|#)$", self.typed, re.IGNORECASE):
            return WEIGHT
        if self.target.field in _SPANS and (found := _NUMBER.fullmatch(tidy(self.typed))):
            length = find_unit(found[2])
            return SPAN if length and length[1] >= SPAN.us_size else kind
        return kind

    @property
    def number(self) -> float:
        assert not isinstance(self.value, str)
        return self.value

    def within(self, figure: float, tolerance: float) -> bool:
        return abs(self.number - figure) <= (tolerance + TOLERANCE) * abs(figure)

    def agrees(self, figure: float, tolerance: float) -> bool:
        """Whether it is within the tolerance of `figure`, or is `figure` rounded to the digits typed."""
        return self.within(figure, tolerance) or abs(self.number - figure) <= self.rounding * (1 + TOLERANCE)


@dataclass(frozen=True)
class HandCalc:
    """A connection's `hand_calc` section. Its `values` are in the order of the calculation."""

    source: str
    tolerance: float
    values: tuple[HandValue, ...]


Reading = tuple[Target, float | str, float]
"""What a key names, the value that is typed for it, and its rounding."""


class ValueReader:
    """Reads hand values against the results of one connection or joint."""

    def __init__(self, result: Result) -> None:
        self.result, self.known = result, targets(result)

    def read(self, key: str, typed: str) -> Reading:
        target = self.known.get(key) or refuse_unknown(key, self.known, self.result)
        return target, *_value(typed, target, self.result)

    def in_order(self, values: Iterable[HandValue]) -> tuple[HandValue, ...]:
        order = list(self.known.values())
        return tuple(sorted(values, key=lambda value: order.index(value.target)))


def read_hand_calc(entry: Entry, result: Result, faults: list[Problem] | None = None) -> HandCalc:
    """Read a connection's hand values. Raises InputError with every fault of the section, unless `faults` takes them."""
    reader, owner = ValueReader(result), replace(entry.owner, label=result.connection.id if entry.structure else "")
    found = read_section(
        entry.raw,
        owner,
        result.connection.hand_calc,
        reader.read,
        faults,
    )
    return replace(found, values=reader.in_order(found.values))


def read_section(
    raw: Table,
    owner: Owner,
    typed: Mapping[str, str],
    read: Callable[[str, str], Reading | None],
    faults: list[Problem] | None = None,
) -> HandCalc:
    """The `hand_calc` of `raw`, in the order typed. `read` takes a key and its text, and may pass over it."""
    problems: list[Problem] = []
    values, tolerance = [], USUAL_TOLERANCE
    # An empty value never reaches the model, and would otherwise pass for one that agrees.
    for key in {**(raw.get("hand_calc") or {}), **typed}:
        try:
            if key == "tolerance" and key in typed:
                tolerance = _tolerance(typed[key])
            elif key.endswith(_NOTE) and key.removesuffix(_NOTE) not in typed:
                raise Refusal(
                    "",
                    "This note belongs to no hand value.",
                    Message("Add '{}' too.", key.removesuffix(_NOTE), form="Add that value too, or remove the note."),
                )
            elif key in ("source", "tolerance") or key.endswith(_NOTE):
                continue
            elif reading := read(key, typed.get(key, "")):
                target, value, rounding = reading
                values.append(HandValue(key, target, typed[key], value, rounding, typed.get(key + _NOTE, "")))
        except Refusal as refusal:
            problems += located(raw, refusal, owner, ("hand_calc", key))
    if faults is not None:
        faults += problems
    elif problems:
        raise InputError(problems)
    return HandCalc(typed.get("source", ""), tolerance, tuple(values))


def _tolerance(typed: str) -> float:
    text = tidy(typed)
    remedy = f"Write a percentage from 0 % to {GREATEST_TOLERANCE * 100:g} %, such as 2 %."
    if not re.fullmatch(rf"({NUMERAL}) ?%?", text):
        raise Refusal("", f"'{text[:60]}' is not a tolerance.", remedy)
    share = parse_numeral(text.rstrip("% ")) / (100 if text.endswith("%") else 1)
    if share > GREATEST_TOLERANCE:
        raise Refusal("", f"'{text}' would allow a difference of {share * 100:g} %.", remedy)
    return share


def no_value() -> Refusal:
    """The refusal of a hand value that is left empty."""
    remedy = Message(
        "Give the hand calculation's value, or remove the key.",
        form="Give the hand calculation's value, or remove it.",
    )
    return Refusal("", "No value is given.", remedy)


def _value(typed: str, target: Target, result: Result) -> tuple[float | str, float]:
    if not typed:
        raise no_value()
    check = check_at(result, target)
    # A moment or a shear that is required may be typed with its sign, as in `loads`.
    is_demand = bool(check and check.bending_demands) and (target.is_force or target.field in _SIGNED)
    if target.kind and _is_moment(target.kind):
        return read_moment(tidy(typed).removeprefix("-") if is_demand else tidy(typed))
    if target.kind:
        value, rounding = read_number(tidy(typed), target.kind, result.connection.units)
        demand = demand_at(result, target)  # a compression may be typed with its sign, as in `loads`
        return (abs(value) if is_demand or (demand and demand.sense == "compression") else value), rounding
    strengths = [key for key, check in result.checks.items() if check.available]
    return read_word(typed, strengths if target.field == "governs" else get_args(Status)), 0


def read_word(typed: str, choices: Iterable[str]) -> str:
    words = {fold(word): word for word in choices}
    if fold(typed) not in words:
        raise Refusal("", f"'{typed[:60]}' is not a choice here.", f"Use one of: {', '.join(words.values())}.")
    return words[fold(typed)]


def _is_moment(kind: Kind) -> bool:
    return (kind.force, kind.length) == (MOMENT.force, MOMENT.length)


def read_moment(text: str) -> tuple[float, float]:
    """A typed moment and its rounding. Its two units may come in either order: kip-in, ft-kip, kN·m."""
    found = re.fullmatch(rf"({NUMERAL}) ?([^0-9]+)", text)
    size = inch_kips(found[2]) if found else None
    if not found or not size:
        remedy = "Write its magnitude, such as 10 kip-ft, 120 kip-in or 13.6 kN-m."
        raise Refusal("", f"'{text[:60]}' is not a moment.", remedy)
    force, rounding = read_number(f"{found[1]} kip", FORCE, "US")
    return force * size, rounding * size


def read_number(text: str, kind: Kind, system: System) -> tuple[float, float]:
    found = _NUMBER.fullmatch(text)
    if kind.unit(system):
        if found and not found[2] and parse_numeral(found[1]):
            raise Refusal("", f"'{text}' has no unit.", f"Write '{text} {kind.unit(system)}', if that is its unit.")
        value = parse_quantity(text, kind)
    elif not found or found[2] or text.startswith("-"):
        raise Refusal("", f"'{text[:60]}' is not a plain positive number.", "This value has no unit: write it as 0.85.")
    else:
        value = parse_numeral(found[1])
    if abs(value) > 1e9:
        raise Refusal("", f"'{text}' is beyond any real structure.", "Check the number.")
    # A fraction is exact. So is a factor or a ratio of 1, which is a statement and no rounding of 0.96 or 1.04.
    if not found or "/" in found[1] or (value == 1 and not kind.unit(system)):
        return value, 0
    unit = find_unit(found[2])
    return value, min(_last_digit(found[1]) / 2 * (unit[1] if unit else 1), GREATEST_ROUNDING * abs(value))


def _last_digit(numeral: str) -> float:
    """The place value of the last digit that counts.

    Zeros that end a whole number count up to its third figure: 130 is to the nearest 1, and 1430 to the nearest 10.
    """
    digits = numeral.replace(",", "").lstrip("0")
    if digits.isdigit():
        return 10.0 ** max(0, len(digits) - max(3, len(digits.rstrip("0"))))
    return 10.0 ** min(9, int(Decimal(numeral.replace(",", "")).as_tuple().exponent))
