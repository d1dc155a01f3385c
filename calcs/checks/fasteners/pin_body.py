"""The pin itself, in shear, bending and bearing.

Where a ply on the pin is not given, it is taken at its most favorable. The strengths are then upper bounds, which can
fail a pin but cannot pass one.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.hardware import STRONGEST_PIN
from calcs.catalog.lengths import FIXED, system_of_size
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_more
from calcs.equations.signature import Symbols
from calcs.geometry.plies import Ply
from calcs.limit_states import areas, bolts, pins
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.connection import Pin
from calcs.results.checks import Heading, Measured, Values
from calcs.results.demands import Resists
from calcs.results.figures import PinBodyFigure
from calcs.units.format import quantity, size
from calcs.units.kinds import AREA, COUPLE, LENGTH, MPA, NUMBER, STRESS

_TRIAL_YIELD = {"US": 50.0, "SI": 350 * MPA}


class _Mode(NamedTuple):
    """One limit state of the pin. `nominal` works its strength, for a yield stress and under a symbol."""

    name: str
    nominal: Callable[[Work, Pin, float, str], tuple[float, Values]]
    topic: str
    factors: str
    symbol: str


def pin_body(calc: Calculation, pin: Pin) -> None:
    """Check the pin's own strength; or, where its steel is not given, find the yield stress that it needs."""
    own, plate = _plies(calc)
    modes = [_Mode("shear", _shear, "shear yielding", "shear yielding", "R_v")]
    if own or plate:
        modes.append(_Mode("bending", _bending, "bar flexure", "flexure", "R_b"))
        modes.append(_Mode("bearing", _bearing, "pin bearing", "rupture", "R_p"))
    is_bound = not (own and plate)
    if steel := calc.layout.pin_steel:
        for mode in modes:
            work = Work(calc, Role.PIN, mode.name)
            nominal, values = mode.nominal(work, pin, steel.Fy, "R_n")
            title = work.title(mode.name, ", upper bound" if is_bound else "")
            work.strength(title, work.cite(mode.topic), Resists.EITHER, nominal, calc.factors[mode.factors], values)
        if not plate:
            calc.findings.incomplete("The pin's shear and bending need a gusset.", remedy_keys=["gusset"])
        elif not own:
            calc.findings.incomplete(
                Advised(
                    "The pin's shear and bending need the thickness of the clevis's ears, which is not given.",
                    keyed=Message("The pin's shear and bending need `clevis.ear`."),
                ),
                ["clevis.ear"],
            )
        return
    unchecked = "The pin itself, in shear and bending:"
    if is_bound:
        lacks = "the thickness of the clevis's ears" if plate else "the plate that it passes through"
        keyed = Message("{} `clevis.ear` is not given.", unchecked) if plate else ""
        calc.findings.not_checked(Advised(f"{unchecked} {lacks} is not given.", keyed=keyed))
    if calc.forces:
        F_y = quantity(_needed_yield(calc, pin, modes), STRESS, calc.system) + (" or more" if is_bound else "")
        calc.findings.not_checked(
            Advised(
                f"{unchecked} it needs Fy = {F_y}, and its steel is not given.",
                keyed=Message("{} it needs Fy = {}, and `pin.steel` is not given.", unchecked, F_y),
            )
        )
    elif not is_bound:
        calc.findings.not_checked(
            Advised(f"{unchecked} its steel is not given.", keyed=Message("{} `pin.steel` is not given.", unchecked))
        )


def _plies(calc: Calculation) -> tuple[Ply | None, Ply | None]:
    """The plies on the pin, where they are given: the member's or its clevis's, and the plate's."""
    (fastening,) = calc.layout.fastenings
    clevis = calc.layout.clevis_fit
    own = None if clevis and not clevis.ear else fastening.ply
    return own, fastening.plate.ply if fastening.plate else None


def _shear_planes(calc: Calculation) -> int:
    (fastening,) = calc.layout.fastenings
    return fastening.shear_planes if fastening.plate else 2


def _shear(work: Work, pin: Pin, F_y: float, symbol: str) -> tuple[float, Values]:
    area = work.run(areas.round_area, label="Area of the pin", symbols={"A_b": "A"}, d=pin.diameter)
    if work.calc.layout.fastenings[0].plate is None:
        work.note("No plate is given, so the pin is taken in double shear, which needs the least steel.")
    planes = _shear_planes(work.calc)
    nominal = work.run(pins.pin_shear, symbols={"R_n": symbol}, n_s=planes, F_y=F_y, A=area)
    return nominal, {"A": Measured(area, AREA), "planes": Measured(planes, NUMBER)}


def _gap(work: Work, pin: Pin, plate: Ply) -> float:
    """The gap between the plate and the next ply on the pin."""
    calc = work.calc
    if calc.layout.clevis_fit:
        return max(0.0, work.run(pins.clevis_gap, grip=calc.layout.clevis_fit.grip, t=plate.t))
    if pin.gap is not None:
        return pin.gap
    gap = FIXED[system_of_size(pin.diameter)].clearance
    calc.findings.assume(f"The plies on the pin are {size(gap, calc.system)} apart.")
    return gap


def _bending(work: Work, pin: Pin, F_y: float, symbol: str) -> tuple[float, Values]:
    own, plate = _plies(work.calc)
    planes = _shear_planes(work.calc)
    gap = _gap(work, pin, plate) if plate else 0
    inner, outer = (ply.t if ply else 0 for ply in (own, plate))
    if work.calc.layout.fastenings[0].element.straddles:
        inner, outer = outer, inner
    if own and plate:
        work.add(PinBodyFigure(inner, outer, gap, planes, pin.diameter))
    else:
        work.note("What is not given is taken as 0, in double shear, which bends the pin the least.")
    if planes == 1:
        work.note(
            "With one ply on each side the pin is a cantilever. t_i and t_o are their thicknesses, and g the gap."
        )
    else:
        work.note("t_i is the thickness of the inner ply, t_o that of each outer one, and g the gap between them.")
    arm = work.run(pins.single_shear_arm if planes == 1 else pins.double_shear_arm, t_i=inner, t_o=outer, g=gap)
    moment = work.run(pins.round_moment, F_y=F_y, d=pin.diameter, c=work.calc.edition.shape_factor)
    nominal = work.run(pins.force_of_moment, symbols={"R_n": symbol}, M_n=moment, e=arm)
    return nominal, {"e": Measured(arm, LENGTH), "Mn": Measured(moment, COUPLE)}


def _bearing(work: Work, pin: Pin, F_y: float, symbol: str) -> tuple[float, Values]:
    own, plate = _plies(work.calc)
    thinner = min(filter(None, (plate, own)), key=lambda ply: ply.count * ply.t)
    return bearing_on_pin(work, pin, thinner, F_y, symbol)


def bearing_on_pin(work: Work, pin: Pin, ply: Ply, F_y: float, symbol: str = "R_n") -> tuple[float, Values]:
    """The nominal bearing strength between the pin and a ply, with the projected area."""
    names = {"A_g": "A_pb", "b": "d"}
    area = work.run(areas.plate_area, label="Projected area", symbols=names, n=ply.count, b=pin.diameter, t=ply.t)
    return work.run(pins.pin_bearing, symbols={"R_n": symbol}, F_y=F_y, A_pb=area), {"Apb": Measured(area, AREA)}


def _needed_yield(calc: Calculation, pin: Pin, modes: list[_Mode]) -> float:
    """Find the yield stress that the pin needs, and check that some usual steel has it."""
    work = Work(calc, Role.PIN, "pin_steel", detailing=True)
    trial = _TRIAL_YIELD[calc.system]
    work.add(Heading("The steel that the pin needs"))
    work.note(
        f"Its strengths are found for a yield stress F_0 of {quantity(trial, STRESS, calc.system)}, and scaled to the force."
    )
    nominals = {mode: mode.nominal(work, pin, trial, mode.symbol)[0] for mode in modes}
    needed = 0.0
    for method in calc.methods:
        demand = calc.forces.on(Resists.EITHER, method)
        assert demand
        each = [
            work.available(method, nominal, calc.factors[mode.factors], mode.symbol, f"{mode.symbol}c")
            for mode, nominal in nominals.items()
        ]
        R_c, symbol = each[0], "R_vc"
        if len(each) > 1:
            names: Symbols = {"r": tuple(f"{mode.symbol}c" for mode in modes), "r_n": "R_c"}
            R_c = work.run(bolts.least_strength, label=f"Minimum, {method}", symbols=names, strengths=each)
            symbol = "R_c"
        names = {"P": demand.symbol, "R_c": symbol}
        needed = max(needed, work.run(pins.needed_yield, symbols=names, F_0=trial, P=demand.required, R_c=R_c))
    rule = no_more("Yield stress needed, against the strongest usual steel", needed, STRONGEST_PIN, kind=STRESS)
    if rule.status == "NG":
        work.note(
            Advised(
                "The pin is too small for any usual steel.",
                Message("Use a larger pin; or, if its steel is stronger than this, give that as `pin.steel`."),
            )
        )
    clause = work.cite("shear yielding", "bar flexure")
    work.limit("Yield stress that the pin needs", clause, [rule], {"Fy": Measured(needed, STRESS)})
    return needed
