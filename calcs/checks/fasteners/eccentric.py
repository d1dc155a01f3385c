"""What eccentric groups of bolts and of welds share: where the force acts, and the table that proves equilibrium."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcs.checks.calculation import Calculation
from calcs.checks.working import Work
from calcs.geometry.layout import Fastening
from calcs.geometry.plies import Ply
from calcs.geometry.rotation import Point, Reaction
from calcs.limit_states import eccentric
from calcs.results.checks import Tabulation
from calcs.results.figures import RotationFigure
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, LENGTH, MOMENT, Kind

CONCENTRIC = 1e-3  # in: no offset that a shop could lay out


def is_eccentric(calc: Calculation, fastening: Fastening, centroid: float) -> bool:
    """Whether a group whose centroid is at y = `centroid` is off the line of the force. J1.7 exempts angles."""
    return calc.shape.family != "angle" and abs(centroid - calc.layout.force_line(fastening)) > CONCENTRIC


def eccentricity(work: Work, fastening: Fastening, centroid: float) -> float:
    """Work the distance from the group's centroid to the line of the force."""
    calc = work.calc
    alone = len(calc.layout.fastenings) == 1
    carrier = calc.held.noun if alone else fastening.element.name
    origin = "heel" if fastening.element.gages_from == "heel" else "edge"
    work.note(
        f"x runs from the {calc.held.noun}'s end, and y from the {origin} of the {fastening.element.name}. "
        f"The group's centroid is at y_g. The force acts at y_P, the centroid of the {carrier}."
    )
    line = calc.layout.force_line(fastening)
    if alone and fastening.element.gages_from == "heel":
        calc.property("y_P", line, LENGTH)
    return work.run(eccentric.group_eccentricity, ref="placement", y_g=centroid, y_P=line)


def state_center(work: Work, line: float, center: Point, found: Sequence[Reaction], ply: Ply | None) -> None:
    """Print where the instantaneous center is; with a figure, if the group lies on a `ply` along the force."""
    x, y = (quantity(value, LENGTH, work.calc.system, 5).replace("-", "−") for value in center)
    if ply:
        work.add(RotationFigure(ply, tuple((one.x, one.y, one.Rx, one.Ry) for one in found), center, line))
    work.note(f"The instantaneous center, found by trial, is at x = {x}, y = {y}. r is the distance from it.")


def coefficient(
    work: Work,
    line: float,
    what: str,
    center: Point,
    found: Sequence[Reaction],
    between: Sequence[tuple[str, Kind, Sequence[float]]],
    unit: tuple[str, float],
) -> float:
    """Print the table of reactions with its sums, and return the group's strength in multiples of `unit`.

    `what` names a row, `between` has further columns, and `unit` is a symbol with its value.
    """
    columns: list[tuple[str, Kind, Sequence[float]]] = [
        *((name, LENGTH, [getattr(one, name) for one in found]) for name in ("x", "y", "r")),
        *between,
        ("R", FORCE, [one.R for one in found]),
        ("R_x", FORCE, [one.Rx for one in found]),
        ("R_y", FORCE, [one.Ry for one in found]),
        ("R__×__r", MOMENT, [one.R * one.r for one in found]),
    ]
    along, across, moment = (math.fsum(values) for *_, values in columns[-3:])
    rows = tuple(zip(*(values for *_, values in columns), strict=True))
    sums = (*[None] * (len(columns) - 3), along, across, moment)
    work.add(Tabulation(what, tuple((name, kind) for name, kind, _ in columns), rows, sums))
    arm = abs(line - center[1])
    system = work.calc.system
    work.note(
        f"Equilibrium: the forces along y add up to zero, and those along x to {quantity(along, FORCE, system)}. "
        f"Their moment M about the center, over the lever arm a of the force, is {quantity(moment / arm, FORCE, system)} too."
    )
    # The table is of these very strengths, so in a workbook the coefficient does not follow a change of them.
    return work.run(eccentric.group_coefficient, symbols={"R_0": unit[0]}, M=moment, a=arm, R_0=float(unit[1]))
