"""The rules of AISC 341 for the brace itself: its steel, its walls, its slenderness, its connectors and its net area."""

from __future__ import annotations

import math
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.seismic import DuctileElement
from calcs.checks.calculation import Calculation
from calcs.checks.member import axes, built_up
from calcs.checks.member.elements import ElementCase, with_ratios
from calcs.checks.member.section import is_single_angle, piece_radius
from calcs.checks.member.tension import yielding_strength
from calcs.checks.seismic.expected import radii
from calcs.checks.working import Work, no_less, no_more
from calcs.limit_states import seismic
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.views import unwatched
from calcs.results.checks import Rule
from calcs.results.names import CheckId
from calcs.results.seismic import Expected
from calcs.units.format import quantity
from calcs.units.kinds import AREA, CONDITION, FORCE, MPA, NUMBER, STRESS, Traced, at_most

_ROWS: dict[ElementCase, DuctileElement] = {"web": "web", "wall": "wall", "round": "round"}  # the rest are as flanges
_LEAST_CONNECTORS = 2


class _Slenderness(NamedTuple):
    """Lc/r of the section as one, and the greater ratio that its connectors or Section E5 may give it."""

    plain: float
    governing: float


def check_brace(calc: Calculation) -> None:
    """Check the rules that no end changes, if the member is a brace under AISC 341."""
    if not (expected := calc.expected):
        return
    _steel(calc, expected)
    _configuration(calc, expected)
    work = Work(calc, Role.SEISMIC, "slenderness")
    slenderness = _find_slenderness(work)
    _width_to_thickness(calc, expected, slenderness)
    if slenderness and expected.system == "OCBF":
        _ordinary_slenderness(work, expected, slenderness.governing)
    elif slenderness:
        rule = no_more("Lc/r", slenderness.governing, expected.code.slenderness, kind=NUMBER)
        work.limit(work.title("slenderness"), "341 F2.5b", [rule])
        if calc.shape.pieces == 2:
            _built_up(calc, expected)


def permitted(place: str, is_met: bool) -> Rule:
    """A rule that is a condition, and not a dimension."""
    return Rule(place, is_met, True, True, CONDITION, "OK" if is_met else "NG")


def _steel(calc: Calculation, expected: Expected) -> None:
    ksi, mpa = expected.code.strongest_Fy[expected.system]
    work = Work(calc, Role.SEISMIC, "steel")
    limit = ksi if calc.system == "US" else mpa * MPA
    rule = no_more(f"Fy, in an {expected.system}", calc.steel.Fy, limit, kind=STRESS)
    work.limit(work.title("yield stress"), "341 A3.1", [rule])
    if not calc.steel.name:
        calc.findings.not_checked("That AISC 341 permits the brace's steel, which is given by its values.")


def _configuration(calc: Calculation, expected: Expected) -> None:
    if expected.system == "SCBF" and calc.connection.member.compression == "tension only":
        work = Work(calc, Role.SEISMIC, "configuration")
        work.limit(work.title("configuration"), "341 F2.4d", [permitted("Not tension only, in an SCBF", False)])


def _find_slenderness(work: Work) -> _Slenderness | None:
    calc = work.calc
    if axes.lacks_length(calc):
        calc.findings.incomplete(
            Advised(
                "The slenderness of a brace under AISC 341 needs its length, which is not given.",
                keyed=Message("The slenderness of a brace under AISC 341 needs `member.length`."),
            ),
            ["member.length"],
        )
        return None
    buckling = calc.checks.get(CheckId(Role.MEMBER, "buckling").key)
    own = work.draft() if buckling else work  # the check of buckling has printed it
    lengths = axes.flexural_lengths(own)
    if is_single_angle(calc.shape):
        plain = axes.axis(own, "", max(lengths), piece_radius(own), ("L_c", "r_z")).ratio
    else:
        plain = max(about.ratio for about in axes.both_axes(own, lengths, radii(own)))
    worked = buckling.values.get("slenderness") if buckling else None
    return _Slenderness(plain, max(plain, worked.value) if worked else plain)


def _width_to_thickness(calc: Calculation, expected: Expected, slenderness: _Slenderness | None) -> None:
    work, code = Work(calc, Role.SEISMIC, "width_thickness"), expected.code
    title, clause = work.title("width to thickness"), f"341 {code.ductility_table}"
    is_slack = expected.system == "OCBF" and calc.connection.member.compression == "tension only"
    if is_slack and slenderness and not at_most(slenderness.plain, code.slenderness):
        rule = no_less("No limit: tension only, at this Lc/r", slenderness.plain, code.slenderness, kind=NUMBER)
        work.limit(title, "341 F1.5a", [rule])
        return
    if calc.shape.family == "plate":
        calc.findings.incomplete(
            Advised(
                "AISC 341 lists no limit of width to thickness for a flat bar as a brace.",
                f"Use a shape; or, in an OCBF, make it tension only with Lc/r over {code.slenderness:g}.",
            ),
            remedy_keys=["member.shape", "member.compression"],
        )
        return
    rules, limits = [], {}
    name = "lamda_hd" if expected.system == "SCBF" else "lamda_md"
    for element in with_ratios(work.draft() if calc.has(Role.MEMBER, "buckling") else work):
        row = _ROWS.get(element.case, "flange")
        if row not in limits:
            equation = seismic.ductile_round_ratio if row == "round" else seismic.ductile_ratio
            sizes = {"c": code.ductility[expected.system][row], "E": calc.E, "F_ye": expected.yield_stress}
            label = "Highly ductile" if expected.system == "SCBF" else "Moderately ductile"
            limits[row] = work.run(equation, label=label, symbols={"lamda_d": name}, **sizes)
        rules.append(no_more(element.name.capitalize(), element.ratio, limits[row], kind=NUMBER))
    if rules:
        work.limit(title, clause, rules)


def _ordinary_slenderness(work: Work, expected: Expected, ratio: float) -> None:
    """An OCBF limits only the braces of a V. Where the input does not show the frame, one that is over must not be in one."""
    calc = work.calc
    place, joints = calc.connection.in_structure, unwatched(calc.connection).at_joints
    frame = calc.layout.at_gusset.frame
    at_a_V = any(one.is_a_V for one in joints) or bool(frame and frame.leaning_apart)
    is_in_a_V = place.is_in_a_V if place else at_a_V
    if place and not is_in_a_V:
        return
    if not is_in_a_V:
        calc.findings.not_checked(
            "If the brace is part of a V or an inverted V, the unbalanced force on its beam (341 F1.4a)."
        )
    sizes = {"c": expected.code.chevron_slenderness, "E": calc.E, "F_y": calc.steel.Fy}
    limit = work.run(seismic.chevron_slenderness, **sizes)
    if is_in_a_V or at_most(ratio, limit):
        rule = no_more("Lc/r, in a V or an inverted V", ratio, limit, kind=NUMBER)
    else:
        calc.findings.assume("The brace is not part of a V or an inverted V, for which it is too slender.")
        if calc.connection.member.compression == "tension only":
            return
        rule = no_more("This brace must not be used in a V or an inverted V. Its Lc/r", ratio, limit, "WARN", NUMBER)
    work.limit(work.title("slenderness"), "341 F1.5b", [rule])


def _built_up(calc: Calculation, expected: Expected) -> None:
    """The connectors of a pair in an SCBF. The rules lapse where it buckles about the axis that does not shear them."""
    member, work = calc.connection.member, Work(calc, Role.SEISMIC, "connectors")
    length = expected.clear_length or member.length
    if not (member.connectors and length):
        key = "member.length" if member.connectors else "member.connectors"
        lacks = "its length" if member.connectors else "the spacing of its connectors"
        calc.findings.incomplete(
            Advised(
                f"A built-up brace in an SCBF needs {lacks}, which is not given.",
                keyed=Message("A built-up brace in an SCBF needs `{}`.", key),
            ),
            [key],
        )
        return
    trial = work.draft()
    as_one, (x, y) = built_up.pair_axes(trial, axes.flexural_lengths(trial))
    buckling = calc.checks.get(CheckId(Role.MEMBER, "buckling").key)
    twists_first = (
        buckling and "Fe" in buckling.values and not at_most(axes.euler(trial, x), buckling.values["Fe"].value)
    )
    title = work.title("connectors")
    if not (at_most(x.ratio, y.ratio) or twists_first):
        work.limit(title, "341 F2.5b", [permitted("It buckles about x, which does not shear them", True)])
        return
    spacing, governing = Traced(member.connectors, "member.connectors"), max(as_one, key=lambda about: about.ratio)
    sizes = {"c": expected.code.connector_share, "r_i": piece_radius(work), "L_over_r": governing.ratio}
    widest = work.run(seismic.brace_connector_spacing, symbols={"L_over_r": governing.symbol}, **sizes)
    middle = work.run(seismic.middle_quarter, symbols={} if expected.clear_length else {"L_b": "L"}, L_b=length)
    count = math.ceil(length / spacing - 1e-9) - 1
    rules = [
        no_more("Spacing", spacing, widest),
        no_less("Spacing, to clear the middle quarter", spacing, middle),
        no_less("Number", count, _LEAST_CONNECTORS, kind=NUMBER),
    ]
    work.limit(title, "341 F2.5b", rules)
    calc.findings.assume("The connectors are evenly spaced, with a space at the middle of the brace.")
    whole = yielding_strength(trial)[0]
    each = (
        f"{quantity(trial.available(method, whole / 2, calc.factors['yielding']), FORCE, calc.system)} ({method})"
        for method in calc.methods
    )
    calc.findings.not_checked(
        f"The connectors in shear. Together they must carry the available tension of one piece, {' and '.join(each)}."
    )


def check_net_area(calc: Calculation) -> None:
    """An SCBF's brace must yield along its length before it ruptures at its end, so Ae is at least Ag whatever the force."""
    if not calc.expected or calc.expected.system != "SCBF":
        return
    work, rupture = Work(calc, Role.SEISMIC, "net_area"), calc.checks.get(CheckId(Role.MEMBER, "rupture").key)
    if calc.layout.end == "none" and not (rupture and calc.given.An):
        calc.findings.not_checked(
            "That the brace's effective net area is at least its gross area, since no end is given."
        )
    elif rupture and {"Ae", "Ag"} <= rupture.values.keys():
        rules = [no_less("Ae, against Ag", rupture.values["Ae"].value, rupture.values["Ag"].value, kind=AREA)]
        if cover := calc.layout.cover:
            is_as_strong = at_most(calc.steel.Fy, cover.steel.Fy)
            rules += [] if is_as_strong else [no_less("Fy of the plates", cover.steel.Fy, calc.steel.Fy, kind=STRESS)]
        work.limit(work.title("effective net area"), "341 F2.5b", rules)
    elif calc.shape.family == "rod":
        work.limit(work.title("effective net area"), "341 F2.5b", [permitted("No threads reduce the section", False)])
    else:
        calc.findings.incomplete(
            Advised("An SCBF's brace needs Ae at least Ag, which is not worked out at a pin.", "Weld its end.")
        )
