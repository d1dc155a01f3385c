"""Single angles in compression: E5 for one that is loaded through a leg, with each of its conditions."""

from __future__ import annotations

from typing import Literal

from calcs.advice import Advised
from calcs.catalog.lengths import MAXIMUM_COLUMN_SLENDERNESS
from calcs.checks.calculation import Calculation
from calcs.checks.member.axes import Axis, axis, stated_length, within_given
from calcs.checks.working import Work, no_less, no_more
from calcs.limit_states import buckling, slender
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.results.checks import Dimension, Rule, Status
from calcs.results.names import CheckId
from calcs.units.kinds import CONDITION, LENGTH, NUMBER, Traced, at_least, at_most

_MAXIMUM_LEG_RATIO = 1.7
_OUTSIDE = {
    Dimension.SLENDERNESS: "its effective slenderness is over 200",
    Dimension.LEG_RATIO: "its long leg is 1.7 times its short leg or more",
    Dimension.BOLT_COUNT: "it has one fastener",
    None: "its effective length is over its length",
}
# The equation, and for a short leg what is added to it and the share of L/rz that it cannot be below.
_TRUSSES = {"planar": (buckling.planar_angle, 4, 0.95), "space": (buckling.space_angle, 6, 0.82)}

Transverse = Literal["none", "slight", "loaded"]
"""What bends an angle along its length: nothing; no more than its own weight would; or more, which E5 does not allow."""


def connected_leg(calc: Calculation) -> str:
    """The leg that is loaded: as the end or the input says, or else the vertical one."""
    usual = "long leg" if calc.shape.b == calc.shape.d else calc.shape.vertical
    return calc.layout.connected or calc.connection.member.connected or usual


def find_what_it_lacks(calc: Calculation, found: Findings) -> None:
    """Add what keeps a single angle's buckling from being checked, with its remedy."""
    kind = calc.connection.member.single_angle
    if kind == "concentric":
        return
    if kind is None:
        text = Advised(
            "The buckling of a single angle depends on how it is loaded, which is not given.",
            keyed=Message(
                "A single angle in compression needs `member.single_angle`: planar, space, eccentric or concentric."
            ),
        )
        found.incomplete(text, ["member.single_angle"])
    elif not calc.edition.single_angle_rule:
        text = Advised(
            f"{calc.edition.name} has no rule for an angle that is loaded through one leg. It needs Chapter H, which "
            "is not checked here.",
            keyed=Message(
                "{} has no rule for an angle that is loaded through one leg. It needs Chapter H, which is not "
                "checked here: set `member.compression` to 'checked elsewhere'.",
                calc.edition.name,
            ),
        )
        found.incomplete(text, remedy_keys=["member.compression"])
    elif connected_leg(calc) not in ("long leg", "short leg"):
        text = Advised(
            "The angle is taken as loaded through one leg, but that leg is not given.",
            Message("Name it under `member.connected`."),
            keyed=Message(
                "member.single_angle: {} is for an angle that is loaded through one leg.",
                kind,
                form="“{}”, under `member.single_angle`, is for an angle that is loaded through one leg.",
            ),
        )
        found.incomplete(text, ["member.connected"], ["member.single_angle"])
    elif kind != "eccentric" and not calc.connection.member.length:
        found.incomplete(
            Advised(
                "E5 needs the member's length between work points, which is not given.",
                keyed=Message("E5 needs `member.length`, between work points."),
            ),
            ["member.length"],
        )


def method_for(work: Work, transverse: Transverse) -> Literal["E5", "eccentric", "concentric"]:
    """How the angle is checked. One that is outside the conditions of E5 is eccentric, and the sheet says why."""
    calc, kind = work.calc, work.calc.connection.member.single_angle
    if kind == "concentric" or kind == "eccentric":
        return kind
    trial = calc.scratch()
    effective_axis(Work(trial, Role.MEMBER, "buckling"))
    rules = trial.checks[CheckId(Role.MEMBER, "single_angle").key].rules
    reasons = [_OUTSIDE[rule.dimension] for rule in rules if rule.status != "OK"]
    reasons += ["it has a transverse load or a moment"] * (transverse == "loaded")
    if not reasons:
        return "E5"
    calc.findings.assume(f"The angle is checked as eccentric by H2, since it is outside E5: {', and '.join(reasons)}.")
    return "eccentric"


def concentric_axes(work: Work, lengths: tuple[float, float]) -> list[Axis]:
    """The axes of a concentric angle. They lie askew to any brace, so both take the maximum length that is given."""
    calc = work.calc
    length = max(*lengths, stated_length(calc, "z") or 0)
    is_by_leg = connected_leg(calc) in ("long leg", "short leg") and (
        calc.layout.fastenings or calc.connection.member.connected
    )
    if is_by_leg and calc.connection.member.single_angle == "concentric":
        calc.findings.incomplete(
            Advised(
                "The angle is given as loaded at its centroid, but it is connected by one leg, which bends it.",
                "Use planar, space or eccentric.",
                keyed=Message(
                    "`member.single_angle` is concentric, but the angle is connected by one leg, which bends it."
                ),
            ),
            remedy_keys=["member.single_angle"],
        )
    return principal_axes(work, length)


def principal_axes(work: Work, length: float, symbol: str = "L_c") -> list[Axis]:
    """Work the slenderness about the angle's major and minor axes. `symbol` is that of the length."""
    calc, shape = work.calc, work.calc.shape
    tabulated = {"r_x": shape.rx, "r_y": shape.ry, "r_z": shape.rz}
    radii = {name: calc.property(name, r, LENGTH) for name, r in tabulated.items()}
    work.note(
        "In F_ex, F_ey, x_o and y_o, x and y are the angle's major and minor principal axes, which its tables call w and z."
    )
    major, minor = within_given(work, work.run(buckling.major_radius, **radii), radii["r_z"])
    return [axis(work, "x", length, major, (symbol, "r_w")), axis(work, "y", length, minor, (symbol, "r_z"))]


def effective_axis(work: Work) -> Axis:
    """The effective slenderness of E5, which allows for the eccentricity. Its conditions are checked too."""
    calc, shape, member = work.calc, work.calc.shape, work.calc.connection.member
    equation, added, floor = _TRUSSES[member.single_angle or ""]
    length = Traced(member.length or 0, "member.length")
    short = connected_leg(calc) == "short leg" and shape.b != shape.d
    leg = "its short" if short else "its long"
    if shape.b == shape.d:
        leg = "one"
    work.note(f"The angle is loaded through {leg} leg, and r_a is about the axis along that leg.")
    if shape.vertical and not calc.layout.connected and not member.connected:
        calc.findings.assume(f"The angle is loaded through its {shape.vertical}, which is vertical.")
    radius = calc.property("r_a", shape.rx if short else shape.ry, LENGTH)
    names = {"L_over_r": "L_c/r"}
    ratio = work.run(equation, symbols={"L_over_r": "L_c1/r"} if short else names, L=length, r_a=radius)
    if short:
        legs = {"b_l": shape.b, "b_s": shape.d, "r_z": calc.property("r_z", shape.rz, LENGTH)}
        names["s"] = "L_c1/r"
        ratio = work.run(buckling.short_leg_angle, symbols=names, s=ratio, c=added, k=floor, L=length, **legs)
    _check_conditions(calc, ratio)
    return Axis("", length, radius, ratio, "L_c/r")


def _check_conditions(calc: Calculation, slenderness: float) -> None:
    """Check the conditions of E5, and state as assumptions those that the input cannot show."""
    work = Work(calc, Role.MEMBER, "single_angle")
    shape, member = calc.shape, calc.connection.member
    names = {"b": "b_l", "t": "b_s", "lamda": "b_l/b_s"}
    legs = work.run(
        slender.width_ratio, ref="single angle", label="Ratio of the legs", symbols=names, b=shape.b, t=shape.d
    )
    status: Status = "INCOMPLETE" if at_least(legs, _MAXIMUM_LEG_RATIO) else "OK"
    by_legs = Rule("Long leg over short leg, less than", legs, False, _MAXIMUM_LEG_RATIO, NUMBER, status)
    rules = [
        no_more("Lc/r", slenderness, MAXIMUM_COLUMN_SLENDERNESS, "INCOMPLETE", NUMBER).of(Dimension.SLENDERNESS),
        by_legs.of(Dimension.LEG_RATIO),
    ]
    assumed = [
        "is loaded through the same leg at both ends",
        "has no transverse load but its weight",
        "is no part of an X-brace",
    ]
    if calc.layout.end == "bolted":
        count = calc.layout.fastenings[0].bolt_count
        rules.append(no_less("Fasteners at the end", count, 2, "INCOMPLETE", NUMBER).of(Dimension.BOLT_COUNT))
    elif calc.layout.end == "welded":
        rules.append(Rule("Welded, or with two fasteners or more", True, True, True, CONDITION, "OK"))
    else:
        assumed.append("is welded or has two fasteners or more")
    if stated := [length for name in "xyz" if (length := stated_length(calc, name))]:
        rules.append(no_more("Lc as given, against L", max(stated), member.length or 0, "INCOMPLETE"))
        if not all(at_most(member.length or 0, length) for length in stated):
            calc.findings.warn(
                Advised(
                    "E5 takes the length between work points, so a given K or Lc does not shorten it.",
                    keyed=Message(
                        "E5 takes the length between work points, so `member.K` and `member.Lc` do not shorten it."
                    ),
                )
            )
    where = "stands alone or in a planar truss" if member.single_angle == "planar" else "stands in a box or space truss"
    calc.findings.assume(
        f"For E5 the angle {', '.join(assumed)}, and {where}, with adjacent web members on the same side of the "
        "gusset or chord. Its length is between work points."
    )
    work.limit("Conditions for a single angle", work.cite("single angle"), rules)
