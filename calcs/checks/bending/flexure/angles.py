"""The nominal flexural strength of a single angle, F10."""

from __future__ import annotations

from typing import NamedTuple

from calcs.checks.bending.flexure.compactness import Classified
from calcs.checks.bending.flexure.moments import Mode
from calcs.checks.bending.flexure.outstands import (
    LEG_LIMITS,
    Modulus,
    WholeMoments,
    classify_outstand,
    leg_buckling,
    workable_length,
)
from calcs.checks.bending.nominal import Bending, NominalMoment, OutsideChapterF
from calcs.checks.member.section import own_area
from calcs.checks.working import Work
from calcs.limit_states import angle_flexure, flexure, tee_flexure
from calcs.message import Message
from calcs.units.kinds import AREA, INERTIA, LENGTH, MODULUS, NUMBER


class Leg(NamedTuple):
    """A leg of an angle. `point` is its toe as the tables name it, and `mark` is the subscript of its symbols."""

    name: str
    width: float
    point: str
    mark: str


def angle_moment(work: Work, bending: Bending, symbol: str = "M_n") -> NominalMoment:
    """Print the working of Mn for one angle, about a principal or a geometric axis. `symbol` is that of the result."""
    about = {"w": _about_major, "z": _about_minor, "x": _about_geometric, "y": _about_geometric}[bending.axis]
    return about(work, bending).nominal(symbol)


def _legs(work: Work) -> tuple[Leg, Leg]:
    """The long leg and the short one."""
    shape = work.calc.shape
    if shape.b == shape.d:
        return Leg("leg", shape.b, "C", ""), Leg("leg", shape.d, "A", "")
    return Leg("long leg", shape.b, "C", "l"), Leg("short leg", shape.d, "A", "s")


def _classified(work: Work, leg: Leg) -> Classified:
    symbols = f"b_{leg.mark}".rstrip("_"), "t"
    return classify_outstand(work, leg.name, (leg.width, work.calc.shape.t), symbols, LEG_LIMITS)


def _tabulated(work: Work, subscript: str) -> Modulus:
    symbol = f"S_{subscript}"
    return Modulus(work.calc.property(symbol, getattr(work.calc.shape, f"S{subscript}"), MODULUS), symbol)


def _minimum_modulus(work: Work, axis: str) -> Modulus:
    """The modulus to the point that is farthest from a principal axis. A point on the axis has none."""
    moduli = [_tabulated(work, axis + point) for point in "ABC" if getattr(work.calc.shape, f"S{axis}{point}")]
    names = {"S": tuple(one.symbol for one in moduli), "S_min": f"S_{axis}"}
    return Modulus(
        work.run(angle_flexure.minimum_modulus, symbols=names, moduli=[one.value for one in moduli]), f"S_{axis}"
    )


def _yielding(work: Work, S: Modulus) -> WholeMoments:
    M_y = work.run(tee_flexure.first_yield, symbols={"S": S.symbol}, F_y=work.calc.steel.Fy, S=S.value)
    M_p = work.run(angle_flexure.angle_plastic_moment, ref="angle yielding eq", M_y=M_y)
    return WholeMoments(work, "angle flexure", M_p, M_y)


def _buckling_arguments(moments: WholeMoments, bending: Bending) -> dict[str, float]:
    """The arguments that every equation for Mcr takes, with Cb at its limit for an angle."""
    calc, C_b = moments.work.calc, moments.work.run(angle_flexure.angle_moment_gradient, C_b=bending.C_b)
    moments.keep(NUMBER, Cb=C_b)
    return {"E": calc.E, "t": calc.shape.t, "C_b": C_b, "L_b": workable_length(bending)}


def _about_major(work: Work, bending: Bending) -> WholeMoments:
    leg = _legs(work)[0 if bending.sense > 0 else 1]
    work.note(f"About w, the toe of {'the' if leg.mark else 'one'} {leg.name} is in compression.")
    element = _classified(work, leg)
    moments = _yielding(work, _minimum_modulus(work, "w"))
    if moments.unbraced_length(bending):
        moments.add_lateral(_major_critical_moment(moments, bending))
    if element.compactness != "compact":
        moments.add(Mode.WALL, leg_buckling(work, element, _tabulated(work, f"w{leg.point}")))
    return moments


def _major_critical_moment(moments: WholeMoments, bending: Bending) -> float:
    work, calc, shape = moments.work, moments.work.calc, moments.work.calc.shape
    sizes, names = _buckling_arguments(moments, bending), {"C_b": "C_ba"}
    by_legs = calc.edition.angle_lateral_buckling == "by legs"
    if by_legs and shape.b == shape.d:
        return work.run(angle_flexure.equal_leg_critical_moment, symbols=names, b=shape.b, **sizes)
    beta_w = calc.property("beta_w", shape.beta_w, LENGTH)
    if beta_w and (bending.sense > 0 or bending.reverses):
        if bending.sense < 0:
            work.note("The long leg is in compression elsewhere in the unbraced length.")
        beta_w, names["beta_w"] = work.run(angle_flexure.long_leg_in_compression, beta_w=beta_w), "beta_wc"
    sizes |= {"beta_w": beta_w, "r_z": calc.property("r_z", shape.rz, LENGTH)}
    if by_legs:
        I_z = calc.property("I_z", shape.Iz, INERTIA)
        return work.run(angle_flexure.unequal_leg_critical_moment, symbols=names, I_z=I_z, **sizes)
    if shape.pieces == 1:
        area = own_area(work)
    else:
        area, names["A_g"] = calc.property("A_1", shape.area, AREA), "A_1"
    return work.run(angle_flexure.major_critical_moment, symbols=names, A_g=area, **sizes)


def _about_minor(work: Work, bending: Bending) -> WholeMoments:
    shape = work.calc.shape
    if bending.sense > 0:
        work.note("About z, the heel is in compression and both toes are in tension, so only yielding applies.")
        return _yielding(work, _minimum_modulus(work, "z"))
    work.note("About z, both toes are in compression. Lateral-torsional buckling does not apply.")
    long, short = _legs(work)
    legs = [long, short] if shape.b != shape.d else [long if shape.SzC <= shape.SzA else short]
    thin = [(leg, element) for leg in legs if (element := _classified(work, leg)).compactness != "compact"]
    moments = _yielding(work, _minimum_modulus(work, "z"))
    symbols = ("M_lbl", "M_lbs") if len(thin) == 2 else ("M_lb",)
    each = [
        leg_buckling(work, element, _tabulated(work, f"z{leg.point}"), symbol)
        for (leg, element), symbol in zip(thin, symbols, strict=False)
    ]
    if len(each) == 2:
        names = {"M": symbols, "M_n": "M_lb"}
        each = [work.run(flexure.least_moment, label="Leg buckling", symbols=names, moments=each)]
    if each:
        moments.add(Mode.WALL, each[0])
    return moments


def _about_geometric(work: Work, bending: Bending) -> WholeMoments:
    """Bending about x or y. The web leg stands across the axis, and the flange leg lies along it."""
    calc, shape = work.calc, work.calc.shape
    if bending.L_b and shape.b != shape.d:
        raise OutsideChapterF(
            "member.axes",
            "An angle with unequal legs may be bent about its geometric axes only where it is restrained continuously (F10).",
            Message(
                "Set member.axes to 'principal', or give 'Lb: 0 ft' if it is so restrained.",
                form="Set `member.axes` to 'principal', or type 0 for `member.Lb` if it is so restrained.",
            ),
        )
    long, short = _legs(work)
    web, flange = (long, short) if bending.axis == "x" else (short, long)
    at_toe = (bending.sense < 0) == (bending.axis == "x")
    unrestrained = bool(bending.L_b) and calc.connection.member.lateral_restraint == "none"
    work.note(
        f"The toe of the {web.name} that stands across the {bending.axis} axis is in "
        f"{'compression' if at_toe else 'tension'}."
    )
    # An angle that is free to deflect sideways has both toes stressed alike. One that is held has them opposite.
    element = None if unrestrained and not at_toe else _classified(work, web if at_toe else flange)
    S = _tabulated(work, bending.axis)
    if unrestrained:
        S = Modulus(work.run(angle_flexure.unrestrained_modulus, symbols={"S": S.symbol}, S=S.value), "S_u")
    moments = _yielding(work, S)
    if moments.unbraced_length(bending):
        moments.add_lateral(_geometric_critical_moment(moments, bending, at_toe, unrestrained))
    if element and element.compactness != "compact":
        moments.add(Mode.WALL, leg_buckling(work, element, S if at_toe else _to_flange_leg(work, bending.axis)))
    return moments


def _geometric_critical_moment(moments: WholeMoments, bending: Bending, at_toe: bool, unrestrained: bool) -> float:
    work, calc = moments.work, moments.work.calc
    if bending.reverses and not at_toe:
        work.note("That toe is in compression elsewhere in the unbraced length, so M_cr is taken for compression.")
    if calc.edition.angle_lateral_buckling == "by legs":
        compression, tension = angle_flexure.toe_in_compression_2010, angle_flexure.toe_in_tension_2010
    else:
        compression, tension = angle_flexure.toe_in_compression, angle_flexure.toe_in_tension
    names = {"C_b": "C_ba", "M_cr": "M_cr" if unrestrained else "M_cro"}
    equation = compression if at_toe or bending.reverses else tension
    M_cr = work.run(equation, symbols=names, b=calc.shape.b, **_buckling_arguments(moments, bending))
    if unrestrained:
        return M_cr
    work.note("The angle is restrained against lateral-torsional buckling at the point of maximum moment.")
    return work.run(angle_flexure.restrained_critical_moment, M_cro=M_cr)


def _to_flange_leg(work: Work, axis: str) -> Modulus:
    """The modulus to the back of the leg that lies along a geometric axis."""
    calc, shape = work.calc, work.calc.shape
    work.note("The restraint puts the whole of the other leg in compression, its toe too.")
    inertia, offset, symbol = (shape.Ix, shape.y, "y_bar") if axis == "x" else (shape.Iy, shape.x, "x_bar_1")
    sizes = {"I": calc.property(f"I_{axis}", inertia, INERTIA), "c": calc.property(symbol, offset, LENGTH)}
    names = {"I": f"I_{axis}", "c": symbol, "S": "S_c"}
    return Modulus(work.run(tee_flexure.section_modulus, symbols=names, **sizes), "S_c")
