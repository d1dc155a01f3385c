"""Bolts off the line of the force, by the instantaneous center method."""

from __future__ import annotations

import functools
import math

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bearing import bearing_and_tearout
from calcs.checks.fasteners.bolts import slip_factors
from calcs.checks.fasteners.eccentric import coefficient, eccentricity, is_eccentric, state_center
from calcs.checks.working import Work, no_more
from calcs.equations.signature import Symbols
from calcs.geometry.layout import Fastening
from calcs.geometry.plies import Ply
from calcs.geometry.rotation import Point, Reaction, instantaneous_center, reactions
from calcs.limit_states import bolts, eccentric
from calcs.project.model.connection import Bolts
from calcs.results.checks import Measured, Values
from calcs.results.demands import Resists
from calcs.units.format import size
from calcs.units.kinds import DEGREES, LENGTH, NUMBER

_AT_FRACTURE, _STIFFNESS = 0.34, 10  # in, and 1/in: Manual Part 7
_SQUARE_TO_A_SLOT = 10  # degrees


def _centroid(fastening: Fastening) -> float:
    return sum(y for _, y in fastening.ply.points) / len(fastening.ply.points)


def _deformations(points: tuple[Point, ...], center: Point) -> list[float]:
    radii = [math.dist(point, center) for point in points]
    farthest = max(radii)
    return [eccentric.deformation.plain(_AT_FRACTURE, r, farthest) for r in radii]


def bolt_forces(points: tuple[Point, ...], r_n: float, center: Point) -> list[float]:
    """The force on each bolt when the group fails by turning about `center`. `r_n` is one bolt's strength."""
    return [eccentric.bolt_force.plain(r_n, _STIFFNESS, delta) for delta in _deformations(points, center)]


@functools.lru_cache(maxsize=256)
def bolt_center(points: tuple[Point, ...], line: float, key: str = "bolts") -> Point:
    """The instantaneous center of bolts under a force along y = `line`. A refusal names the input's `key`."""
    return instantaneous_center(points, line, functools.partial(bolt_forces, points, 1), key)


def eccentric_bolts(calc: Calculation, spec: Bolts, shear: dict[str, float], slip: dict[str, float]) -> None:
    """Check any group that is off the line of the force. `shear` and `slip` are the strengths of one bolt, by element."""
    noun = spec.grade.noun
    groups = []
    for fastening in (one for one in calc.layout.fastenings if is_eccentric(calc, one, _centroid(one))):
        if len(fastening.ply.points) > 1:
            groups.append(fastening)
            continue
        e = size(abs(_centroid(fastening) - calc.layout.force_line(fastening)), calc.system)
        calc.findings.incomplete(
            Advised(f"One {noun} {e} off the line of the force cannot take the moment.", f"Center it, or add {noun}s.")
        )
    if not groups:
        return
    coefficients: dict[str, float] = {}
    in_slots: list[Reaction] = []

    def with_coefficient(work: Work, fastening: Fastening, r_n: float) -> tuple[float, Values]:
        C = coefficients[fastening.element.key]
        nominal = work.run(eccentric.eccentric_strength, symbols={"R_0": "r_n"}, n=fastening.element.sets, C=C, R_0=r_n)
        return nominal, {"C": Measured(C, NUMBER)}

    def in_bearing(fastening: Fastening) -> tuple[float, Values]:
        e = eccentricity(work, fastening, _centroid(fastening))
        r_n = _weakest_bolt(work, spec, fastening, shear[fastening.element.key])
        line = calc.layout.force_line(fastening)
        C, found = bolt_coefficient(work, fastening.ply.points, line, r_n, ply=fastening.ply)
        coefficients[fastening.element.key] = C
        if any(part.ply(fastening).hole.slots == "across" for part in calc.layout.parts):
            in_slots.extend(found)
        nominal, values = with_coefficient(work, fastening, r_n)
        return nominal, {"e": Measured(e, LENGTH)} | values

    work = Work(calc, calc.bolts, "eccentric")
    nominal, values = work.by_element(in_bearing, groups)
    clause = work.cite("placement", "manual bolts")
    work.strength(f"Eccentric {noun} group", clause, Resists.EITHER, nominal, calc.factors["bolts"], values)
    if spec.slip:
        work = Work(calc, calc.bolts, "eccentric_slip")
        nominal, values = work.by_element(lambda one: with_coefficient(work, one, slip[one.element.key]), groups)
        clause = work.cite("slip", "manual bolts")
        work.strength("Slip of the eccentric bolt group", clause, Resists.EITHER, nominal, slip_factors(calc), values)
    elif in_slots:
        _square_to_slots(calc, in_slots)
    calc.findings.not_checked(f"The moment that the eccentric {noun}s hand on to the supporting part.")


def _weakest_bolt(work: Work, spec: Bolts, fastening: Fastening, shear: float) -> float:
    """The strength of one bolt in any direction: the minimum of its `shear`, and of bearing and tearout in each part."""
    work.note(f"The forces vary in direction, so the minimum clear distance is used for every {spec.grade.noun}.")
    strengths, names = [shear], ["r_nv"]
    for part in work.calc.layout.parts:
        found = bearing_and_tearout(work, spec, part, fastening)
        names.append(f"r_n_{part.name[0]}")
        symbols: Symbols = {"r": ("r_nb", "r_nto"), "r_n": names[-1]}
        strengths.append(work.run(bolts.least_strength, label=f"Lesser, {part.name}", symbols=symbols, strengths=found))
    return work.run(bolts.least_strength, symbols={"r": tuple(names)}, strengths=strengths)


def bolt_coefficient(
    work: Work, points: tuple[Point, ...], line: float, r_n: float, key: str = "bolts", ply: Ply | None = None
) -> tuple[float, list[Reaction]]:
    """The strength of bolts under a force along y = `line`, in multiples of one bolt's; and the force on each."""
    center = bolt_center(points, line, key)
    found = reactions(points, center, functools.partial(bolt_forces, points, r_n))
    state_center(work, line, center, found, ply)
    work.note("The farthest fastener, at r_c, is at fracture. Fastener 1 is worked, and the table gives each.")
    delta = work.run(eccentric.deformation, Delta_c=_AT_FRACTURE, r=found[0].r, r_c=max(one.r for one in found))
    work.run(eccentric.bolt_force, r_n=r_n, k=_STIFFNESS, Delta=delta)
    between = [("Delta", LENGTH, _deformations(points, center))]
    return coefficient(work, line, "Fastener", center, found, between, ("r_n", r_n)), found


def _square_to_slots(calc: Calculation, found: list[Reaction]) -> None:
    """Check that each bolt's force is normal to its slot, as a bearing-type joint needs."""
    work = Work(calc, calc.bolts, "slot_direction", detailing=True)
    angle = max(math.degrees(math.atan2(abs(one.Ry), abs(one.Rx))) for one in found)
    rule = no_more("A fastener's force, off the normal to its slot", angle, _SQUARE_TO_A_SLOT, kind=DEGREES)
    if rule.status == "NG":
        work.note(
            Advised(
                "The eccentricity pushes fasteners along their slots.", "Use standard holes, or a slip-critical joint."
            )
        )
    work.limit("Direction of the slots", work.cite("holes"), [rule])
