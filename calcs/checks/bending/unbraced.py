"""A member's unbraced lengths in bending, and the factors Cb and Cm that its moment diagram gives."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from calcs.advice import Advised
from calcs.checks.bending.running import Run
from calcs.checks.calculation import Calculation
from calcs.checks.member.axes import stated_length
from calcs.limit_states import combined
from calcs.message import Message
from calcs.units.kinds import Traced, at_least, at_most

_MOST_SEGMENTS = 24
_WHOLE_NUMBER = 0.005  # a third of 35 ft is typed as 11.67 ft
_ROUNDED = 0.01  # a typed factor that is this near to the diagram's is the same one
_STRAIGHT = 0.005  # of the greater end moment: a diagram that keeps this close to its chord has no load along it


def default_length(calc: Calculation) -> float | None:
    """Lb where none is given: the member's length, or a greater effective length about y."""
    length, sideways = calc.connection.member.length, stated_length(calc, "y")
    if length and at_most(sideways or 0, length):
        return Traced(length, "member.length")
    return sideways


def unbraced_length(calc: Calculation, side: int) -> float | None:
    """Lb of the top (`side` 1) or of the bottom (-1). Where the compressed side is not known (0), it is the greater."""
    typed = calc.connection.member.Lb
    if typed is None:
        return default_length(calc)
    if isinstance(typed, float):
        return Traced(typed, "member.Lb")
    lengths = []
    for name in {1: ("top",), -1: ("bottom",), 0: ("top", "bottom")}[side]:
        value = getattr(typed, name)
        length = default_length(calc) if value is None else Traced(value, f"member.Lb.{name}")
        if length is None:
            return None
        lengths.append(length)
    return max(lengths)


def segments_in(calc: Calculation, L_b: float | None) -> int | None:
    """How many equal unbraced lengths make up the member; None where the places of its braces cannot be told."""
    length = calc.connection.member.length
    if not (length and L_b):
        return None
    count = round(length / L_b)
    return count if 1 <= count <= _MOST_SEGMENTS and abs(count * L_b - length) <= _WHOLE_NUMBER * length else None


def equal_segments(calc: Calculation) -> list[int]:
    """The number of unbraced lengths along the top and along the bottom, or 1 where it is not known."""
    return [segments_in(calc, unbraced_length(calc, side)) or 1 for side in (1, -1)]


def may_sway(calc: Calculation) -> bool:
    """Whether an effective length is over the member's length, as a cantilever's is. Cb and Cm are then 1."""
    length = calc.connection.member.length or 0
    return not all(at_most(stated_length(calc, axis) or 0, length) for axis in "xy")


class Curve(NamedTuple):
    """A moment diagram about one axis: x, the moment and its slope at each station.

    Between two stations an exact curve is the parabola that their slopes give. Of any other, only a bound is known.
    """

    points: Sequence[tuple[float, float, float]]
    is_exact: bool

    def magnitude(self, x: float) -> float:
        """The magnitude of the moment at `x`, or a bound on it."""
        near = 1e-6 * self.points[-1][0]
        if at_station := [abs(moment) for at, moment, _ in self.points if abs(at - x) <= near]:
            return max(at_station)
        (x_1, M_1, V_1), (x_2, M_2, V_2) = next(pair for pair in itertools.pairwise(self.points) if x < pair[1][0])
        along, apart = x - x_1, x_2 - x_1
        if self.is_exact:
            return abs(M_1 + V_1 * along + (V_2 - V_1) * along**2 / (2 * apart))
        if not (V_1 and V_2):
            return max(abs(M_1), abs(M_2))
        tangents = M_1 + V_1 * along, M_2 - V_2 * (apart - along)
        return max(abs(M_1 + (M_2 - M_1) * along / apart), abs(min(tangents) if V_1 > V_2 else max(tangents)))

    def maximum(self, start: float, end: float) -> float:
        within = [abs(moment) for at, moment, _ in self.points if start <= at <= end]
        return max([self.magnitude(start), self.magnitude(end), *within])

    @property
    def is_straight(self) -> bool:
        """Whether the end moments alone bend the member."""
        (_, first, _), (length, last, _) = self.points[0], self.points[-1]
        slope, allowed = (last - first) / length, _STRAIGHT * max(abs(first), abs(last))
        return allowed > 0 and all(
            abs(moment - first - slope * x) <= allowed and abs(shear - slope) * length / 4 <= allowed
            for x, moment, shear in self.points
        )


def moment_gradient(run: Run, calc: Calculation, curve: Curve, start: float, end: float) -> float:
    """Cb of the unbraced length from `start` to `end`."""
    M_A, M_B, M_C = (curve.magnitude(start + (end - start) * quarter / 4) for quarter in (1, 2, 3))
    moments = {"M_max": max(curve.maximum(start, end), M_A, M_B, M_C), "M_A": M_A, "M_B": M_B, "M_C": M_C}
    maximum = calc.edition.maximum_moment_gradient
    if maximum and at_least(combined.moment_gradient.plain(**moments), maximum):
        C_b0 = run(combined.moment_gradient, symbols={"C_b": "C_b0"}, **moments)
        return run(combined.limited_gradient, C_b0=C_b0, C_max=maximum)
    return run(combined.moment_gradient, **moments)


def typed_or_found(calc: Calculation, key: str, typed: float, found: float, is_safe: bool) -> float:
    """A typed Cb or Cm, where the moment diagram gives one too. One from the defaults or a detail counts only if it `is_safe`."""
    if is_safe or abs(typed / found - 1) <= _ROUNDED:
        return typed
    if f"member.{key}" in calc.connection.inherited or calc.connection.detail:
        calc.findings.assume(
            Advised(
                f"Where the moments give a less favorable {key} than the given one, theirs is taken.",
                keyed=Message(
                    "Where the moments give a less favorable {} than `member.{}`, theirs is taken.", key, key
                ),
            )
        )
        return found
    calc.findings.warn(
        Advised(
            f"The given {key} is more favorable than the one that the member's moments give.",
            "Confirm it.",
            keyed=Message("`member.{}` is more favorable than the one that the member's moments give.", key),
        )
    )
    return typed


def equivalent_moment(run: Run, curve: Curve, axis: str) -> float:
    """Cm of a member that its end moments alone bend."""
    smaller, greater = sorted((curve.points[0][1], curve.points[-1][1]), key=abs)
    M_1 = abs(smaller) if smaller * greater < 0 else -abs(smaller)
    return run(combined.equivalent_moment, symbols={"C_m": f"C_m{axis}"}, M_1=M_1, M_2=abs(greater))
