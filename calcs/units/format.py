"""Printing numbers and quantities. Rounding is half up, and happens only here."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from calcs.units.kinds import DEGREES, FACTOR, LENGTH, MM, RATIO, Kind, System, at_most

DIGITS = 4
_WIDE = Context(prec=400)


def fixed(value: float, places: int) -> str:
    # Twelve digits first, so that 4.3124999999999996 rounds as the 4.3125 that it stands for.
    rounded = Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)
    return f"{rounded if rounded else abs(rounded):f}"


def number(value: float, digits: int = DIGITS) -> str:
    """`digits` significant figures and every whole digit. A value that is exact with fewer is not padded."""
    # Finer digits than these are the noise of converting units.
    exact = Decimal(f"{value:.9g}" if digits < 8 else f"{value:.12g}")
    if abs(value) < 1e-11:
        return "0"
    text = fixed(value, max(0, digits - 1 - exact.adjusted()))
    return text.rstrip("0").rstrip(".") if "." in text and Decimal(text) == exact else text


def ratio(value: float) -> str:
    """Two decimals, or as many as show why a ratio just over one fails."""
    places = 2
    while not at_most(value, 1) and float(fixed(value, places)) <= 1:
        places += 1
    return fixed(value, places)


def magnitude(value: float, kind: Kind, system: System, digits: int = DIGITS) -> str:
    if kind == RATIO:
        return ratio(value)
    text = number(kind.convert(value, system), digits)
    return fixed(value, 2) if kind == FACTOR and len(text.partition(".")[2]) < 2 else text


def quantity(value: float, kind: Kind, system: System, digits: int = DIGITS) -> str:
    space = "" if kind == DEGREES else " "
    return f"{magnitude(value, kind, system, digits)}{space}{kind.unit(system)}".strip()


def fraction(inches: float) -> str:
    """1-1/2, 13/16; a decimal where the size is no multiple of 1/32 in."""
    if abs(inches * 32 - round(inches * 32)) > 1e-6:
        return number(inches)
    whole, part = divmod(Fraction(abs(round(inches * 32)), 32), 1)
    digits = "-".join(str(piece) for piece in (whole, part) if piece)
    return "-" * (inches < 0) + digits if digits else "0"


def dimension(value: float, system: System) -> str:
    """A length as it is, without its unit: 2-1/4, 0.355, 12.7."""
    return number(round(value / MM, 3)) if system == "SI" else fraction(value)


def size(value: float, system: System) -> str:
    """A length as it is, with its unit: 3/4 in, 20 mm."""
    return f"{dimension(value, system)} {LENGTH.unit(system)}"


def to_shop(value: float, system: System, parts: int = 16, up: bool = False) -> float:
    """A length as the shop lays it out: to one of `parts` of an inch, or to a millimeter. A minimum is rounded `up`."""
    step = MM if system == "SI" else 1 / parts
    steps = round(value / step, 6)
    return step * (math.ceil(steps) if up else math.floor(steps + 0.5))


def shop(value: float, system: System, parts: int = 16, up: bool = False) -> str:
    """That length written, without its unit."""
    return dimension(to_shop(value, system, parts, up), system)
