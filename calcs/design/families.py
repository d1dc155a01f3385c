"""The shapes that a family's name stands for: W, W8, L4x4, 2L, square HSS, Pipe XS, PL1/2, ROD."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple

from calcs.catalog.shapes import Shape, find_shape, table
from calcs.design import stock
from calcs.errors import Fault, Refusal
from calcs.message import sentences
from calcs.units.kinds import LENGTH, System, at_most
from calcs.units.parse import NUMERAL, parse_numeral, tidy

_OUTLINES: dict[str, Callable[[Shape], bool]] = {
    "": lambda shape: True,
    "ROUND": lambda shape: shape.family == "round",
    "SQUARE": lambda shape: shape.family == "box" and shape.Ht == shape.B,
    "RECTANGULAR": lambda shape: shape.family == "box" and shape.Ht != shape.B,
}
_OUTLINE = re.compile(r"(?<![A-Z])(ROUND|SQUARE|RECT(?:ANGULAR)?)(?![A-Z])|(?<=HSS)(ROUND|SQUARE|RECT(?:ANGULAR)?)")
_ROLLED = re.compile(r"(2?)[ -]?([A-Z]+?) ?([0-9.][0-9./X *-]*?)?[ X-]*?(LLBB|SLBB|STD|XXS|XS)?")
_BAR = re.compile(rf"(2?[ -]?PL|ROD) ?({NUMERAL})? ?(IN|\"|MM)? ?X?")
_SYSTEMS: dict[str, System] = {"MM": "SI", "IN": "US", '"': "US"}
_HINT = "Write a family such as W, W8, L4x4, 2L, WT, square HSS, Pipe, PL1/2 or ROD, or a shape's whole name."


class Candidate(NamedTuple):
    """A shape, and its name as the project file will spell it."""

    name: str
    shape: Shape

    @property
    def weight(self) -> float:
        return round(self.shape.weight * self.shape.pieces, 9)


def depth(shape: Shape) -> float:
    """The depth of an I-shape, tee or channel; the longer side of an angle, HSS or plate; a diameter."""
    return max(shape.d, shape.b, shape.Ht, shape.OD)


def lightest_first(names: Iterable[str], system: System, back: str = "LLBB") -> list[Candidate]:
    """Every shape of several families or names, once. Of equal weights the shallower comes first."""
    found = {one.shape.name: one for name in names for one in family(name, system, back)}
    return sorted(found.values(), key=lambda one: (one.weight, depth(one.shape), -one.shape.area))


@functools.lru_cache(maxsize=256)
def family(typed: str, system: System, back: str = "LLBB") -> tuple[Candidate, ...]:
    """The shapes of a family, in the database's order. `back` is for unequal double angles, if the name does not say."""
    text = tidy(typed).upper()[:60]
    if bar := _BAR.fullmatch(text):
        return _bars(bar, system)
    with suppress(Refusal):
        if found := _rolled(text, system, back):
            return found
    try:
        return (Candidate(typed, find_shape(typed, system)),)
    except Refusal as refusal:
        if refusal.fault not in (Fault.UNKNOWN_SHAPE, Fault.MISSPELLED_SHAPE):
            raise
        guess = refusal.remedy if refusal.fault is Fault.MISSPELLED_SHAPE and "X" in text else ""
        raise Refusal("", f"'{typed[:60]}' is neither a family nor a shape.", sentences(guess, _HINT)) from None


def _bars(found: re.Match[str], system: System) -> tuple[Candidate, ...]:
    prefix, size, unit = found.groups("")
    own = _SYSTEMS.get(unit, system)
    if size and own == "SI" and "/" in size:
        raise Refusal(
            "", f"'{found[0]}' has a fraction but would be read in millimeters.", f"Write '{prefix}{size} in'."
        )
    if prefix == "ROD":
        sizes = [size] if size else [f"{d:g}" for d in stock.RODS[own]]
    else:
        thicknesses = [parse_numeral(size)] if size else stock.PLATES[own]
        sizes = [f"{t!r}x{b:g}" for t in thicknesses for b in stock.WIDTHS[own] if at_most(t, b)]
    if not sizes:
        raise Refusal("", f"'{found[0]}' is thicker than any stock plate is wide.", "Check its unit.")
    shapes = (find_shape(f"{prefix}{name} {LENGTH.unit(own)}", system) for name in sizes)
    return tuple(Candidate(shape.name, shape) for shape in shapes)


def _numbers(text: str) -> tuple[float, ...]:
    return tuple(parse_numeral(part.strip()) for part in re.split("[X*]", text) if part.strip())


@functools.cache
def _leading(name: str) -> tuple[float, ...]:
    """The sizes in a name that a family may fix: all but a weight or a thickness."""
    sizes = _numbers(re.sub("^[A-Z]+|STD|X?XS", "", name.upper()))
    return sizes[:-1] or sizes


def _rolled(text: str, system: System, back: str) -> tuple[Candidate, ...]:
    word = _OUTLINE.search(text)
    outline = next(name for name in _OUTLINES if name[:4] == (word[0][:4] if word else ""))
    found = _ROLLED.fullmatch(_OUTLINE.sub("", text).strip(" -_"))
    if not found:
        return ()
    pair, prefix, sizes, suffix = found.groups("")
    legs = suffix.endswith("BB")
    if (pair and prefix not in ("L", "C", "MC")) or (legs and pair + prefix != "2L"):
        return ()
    if prefix == "HSS" and not outline and re.fullmatch(r"\d+\.\d{3}", sizes):
        outline = "ROUND"
    shapes = [
        shape
        for shape in _by_prefix().get(prefix, ())
        if _OUTLINES[outline](shape) and (legs or not suffix or re.search(rf"\d{suffix}$", shape.name))
    ]
    wanted = _numbers(sizes)
    for metric in (system == "SI", system != "SI"):
        named = [(shape.metric or shape.name if metric else shape.name, shape) for shape in shapes]
        if named := [row for row in named if not wanted or _starts(row[0], wanted, 0.51 if metric else 1e-9)]:
            return tuple(_paired(*row, suffix if legs else back, system) if pair else Candidate(*row) for row in named)
    return ()


def _starts(name: str, wanted: tuple[float, ...], slack: float) -> bool:
    sizes = _leading(name)
    return len(wanted) <= len(sizes) and all(abs(a - b) <= slack for a, b in zip(wanted, sizes, strict=False))


def _paired(name: str, shape: Shape, back: str, system: System) -> Candidate:
    name = f"2{name} {back}" if shape.family == "angle" and shape.b != shape.d else f"2{name}"
    return Candidate(name, find_shape(name, system))


@functools.cache
def _by_prefix() -> dict[str, list[Shape]]:
    found: dict[str, list[Shape]] = {}
    for shape in table():
        found.setdefault(shape.prefix.upper(), []).append(shape)
    return found
