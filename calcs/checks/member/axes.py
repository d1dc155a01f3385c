"""A compression member's effective lengths, and its slenderness about each axis."""

from __future__ import annotations

from typing import NamedTuple

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work
from calcs.limit_states import buckling, strength
from calcs.message import Message
from calcs.units.format import quantity
from calcs.units.kinds import LENGTH, SPAN, Traced, at_most, same


class Axis(NamedTuple):
    """An axis of buckling, with its effective length, its radius of gyration, their ratio, and the ratio's symbol.

    `name` is x or y. It is empty where the two axes are alike, or where one ratio stands for both.
    """

    name: str
    length: float
    radius: float
    ratio: float
    symbol: str


def typed(calc: Calculation, key: str, axis: str) -> float | None:
    """K or Lc about one axis, as it is given. A single value serves x and y, and not twist."""
    value = getattr(calc.connection.member, key)
    if value is None or isinstance(value, float):
        return Traced(value, f"member.{key}") if value and axis != "z" else None
    value = getattr(value, axis)
    return Traced(value, f"member.{key}.{axis}") if value else None


def lacks_length(calc: Calculation) -> bool:
    """Whether the input gives neither the member's length nor Lc about both axes."""
    return calc.connection.member.length is None and not (typed(calc, "Lc", "x") and typed(calc, "Lc", "y"))


def stated_length(calc: Calculation, axis: str) -> float | None:
    """The effective length about an axis, where K or Lc gives one. It is not printed."""
    factor = typed(calc, "K", axis)
    length = calc.connection.member.length
    return buckling.effective_length.plain(factor, length) if factor and length else typed(calc, "Lc", axis)


def flexural_lengths(work: Work) -> tuple[float, float]:
    """The effective lengths about x and about y."""
    calc, member = work.calc, work.calc.connection.member
    if unstated := [axis for axis in "xy" if not stated_length(calc, axis)]:
        where = "both axes" if len(unstated) == 2 else unstated[0]
        calc.findings.assume(f"K = 1 on the whole length, about {where}.")
    longest = max(stated_length(calc, axis) or member.length or 0 for axis in "xy")
    if member.length and longest < member.length / 2:
        short = (
            Message("`member.Lc` is less than half of `member.length`")
            if member.Lc
            else Message("`member.K` is less than 0.5")
        )
        statement = "The given effective length is less than half of the member's length about both axes."
        calc.findings.warn(
            Advised(statement, "Confirm that the member is braced so.", Message("{} about both axes.", short))
        )
    if isinstance(member.K, float) or (member.K is None and member.Lc is None):
        return (_length(work, "x", ""),) * 2
    return _length(work, "x", "x"), _length(work, "y", "y")


def _length(work: Work, axis: str, subscript: str) -> float:
    if given := typed(work.calc, "Lc", axis):
        return given
    length = Traced(work.calc.connection.member.length or 0, "member.length")
    names = {"L_c": f"L_c{subscript}", "K": f"K_{subscript}".rstrip("_")}
    return work.run(buckling.effective_length, symbols=names, K=typed(work.calc, "K", axis) or 1, L=length)


def twist_length(work: Work, flexural: tuple[float, float]) -> float:
    """The effective length for twist. If none is given, it is the whole length, or a greater flexural length."""
    calc, length = work.calc, work.calc.connection.member.length
    if stated_length(calc, "z"):
        return _length(work, "z", "z")
    whole = Traced(length, "member.length") if length else max(flexural)
    coupled = max(flexural) if calc.shape.family == "channel" and calc.shape.pieces == 1 else flexural[1]
    longest = whole if at_most(coupled, whole) else coupled
    said = "the whole length" if longest is whole and length else quantity(longest, SPAN, calc.system)
    calc.findings.assume(f"The length for twist is {said}.")
    return longest


def axis(work: Work, name: str, length: float, radius: float, symbols: tuple[str, str]) -> Axis:
    """Work the slenderness about one axis. `symbols` are those of the length and the radius."""
    names = {"L": symbols[0], "r": symbols[1], "L_over_r": "/".join(symbols)}
    label = f"Slenderness about {name}" if name else ""
    ratio = work.run(strength.slenderness, label=label, symbols=names, L=length, r=radius)
    return Axis(name, length, radius, ratio, names["L_over_r"])


def both_axes(work: Work, lengths: tuple[float, float], radii: tuple[float, float]) -> list[Axis]:
    """Work the slenderness about x and about y. One axis stands for both where they are alike."""
    radii = within_given(work, *radii)
    if same(*lengths) and same(*radii) and work.calc.shape.family in ("rod", "round", "box"):
        return [axis(work, "", lengths[0], radii[0], ("L_c", "r"))]
    return [
        axis(work, name, length, radius, ("L_c" if same(*lengths) else f"L_c{name}", f"r_{name}"))
        for name, length, radius in zip("xy", lengths, radii, strict=True)
    ]


def within_given(work: Work, r_x: float, r_y: float) -> tuple[float, float]:
    """The radii for buckling. `given.r` may lower the minimum radius but not raise it, since its axis is not known."""
    calc, given = work.calc, work.calc.given.r
    if not given:
        return r_x, r_y
    if at_most(min(r_x, r_y), given):
        calc.findings.assume("Buckling takes the shape's own radii of gyration, not the one that is given.")
        return r_x, r_y
    own = calc.property("r", given, LENGTH, given=True)
    return (own if at_most(r_x, r_y) else r_x), (own if at_most(r_y, r_x) else r_y)


def euler(work: Work, about: Axis, symbol: str = "") -> float:
    """The elastic flexural buckling stress about one axis."""
    names = {"L_over_r": about.symbol, "F_e": symbol or f"F_e{about.name}"}
    label = f"Flexural, about {about.name}" if about.name else "Flexural"
    return work.run(buckling.euler_stress, label=label, symbols=names, E=work.calc.E, L_over_r=about.ratio)
