"""The nominal moment of a member that its end holds on one face, under an edition whose Chapter F is not held."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.member.buckling import Buckled
from calcs.checks.member.one_face import face_to_centroid, is_lapped_flat
from calcs.checks.member.section import own_area
from calcs.checks.member.twist import torsional_constant
from calcs.checks.working import Work
from calcs.limit_states import interaction, slender, strength, tee_flexure
from calcs.message import Message


def first_yield_moment(work: Work, buckled: Buckled) -> float | None:
    """Mn at first yield, or a plate's plastic moment. It is None where local buckling may come first."""
    calc, shape = work.calc, work.calc.shape
    # First yield is below local buckling for every tabulated shape, but need not be for thinner ones.
    if thin := [one.name for one in buckled.elements if one.slender and one.case != "stem" and shape.by_dimensions]:
        calc.findings.incomplete(
            Advised(
                f"The member is held on one face, and local buckling of its slender {thin[0]} in bending is not checked here.",
                Message("Thicken it, or set `member.compression` to 'checked elsewhere'."),
            ),
            remedy_keys=["member.compression"],
        )
        return None
    if shape.family == "plate":
        return work.run(interaction.plate_moment, F_y=calc.steel.Fy, b=shape.b, t=shape.t)
    work.note(
        "M_n is taken no higher than first yield at the far edge. That is on the safe side, local buckling included."
    )
    depth = shape.bf if shape.family == "channel" else shape.d
    if shape.family == "angle" and shape.back != "short leg":
        depth = shape.b
    if is_lapped_flat(calc):
        far = work.run(slender.half_flange, symbols={"b": "c"}, b_f=shape.bf)
    else:
        names = {"x_bar": "y_bar"} if shape.pieces == 2 else {}
        far = work.run(interaction.far_edge, symbols=names, d=depth, x_bar=face_to_centroid(work))
    about = buckled.axes[0 if shape.family in ("tee", "angle") else 1]
    names = {"A": "A_g", "r": f"r_{about.name}"}
    sizes = {"F_y": calc.steel.Fy, "A": own_area(work), "r": about.radius, "c": far}
    if about.name == "y":
        return work.run(strength.yield_moment, ref="weak flexure", symbols=names, **sizes)
    M_y = work.run(strength.yield_moment, ref="tee flexure", symbols=names | {"M_n": "M_y"}, **sizes)
    L_b = max(buckled.sideways.length, calc.connection.member.length or 0)
    names = {"I": "I_y", "r": "r_y"}
    I_y = work.run(tee_flexure.inertia_from_radius, symbols=names, A_g=own_area(work), r=buckled.sideways.radius)
    section = {"L_b": L_b, "I_y": I_y, "J": torsional_constant(work)}
    B = work.run(tee_flexure.stem_in_tension, d=depth, **section)
    M_cr = work.run(tee_flexure.tee_critical_moment, E=calc.E, B=B, **section)
    return work.run(interaction.lesser_moment, M_y=M_y, M_cr=M_cr)
