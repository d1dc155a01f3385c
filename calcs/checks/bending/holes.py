"""Holes in the flanges of a member that bends: where they are, and rupture of the section through them."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.lengths import system_of_size
from calcs.checks.bending.flexure.holes import refuse_unsound_holes
from calcs.checks.bending.nominal import HoledFlange
from calcs.checks.bending.points import Point
from calcs.checks.calculation import Calculation
from calcs.checks.member.net_section import hole_width, less_holes
from calcs.checks.member.section import gross_area
from calcs.checks.working import Work
from calcs.limit_states import areas, strength
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Measured
from calcs.results.demands import Resists
from calcs.units.kinds import AREA


def typed_holes(work: Work | None, calc: Calculation) -> HoledFlange | None:
    """The holes of `member.flange_holes`. With a `work`, their width is printed where it is first needed."""
    typed = calc.connection.member.flange_holes
    if not typed:
        return None
    allowance = calc.edition.bolt_rules[system_of_size(typed.diameter)].hole_allowance
    sizes = {"d_h": typed.diameter, "c_h": allowance}
    if work is None:
        return HoledFlange(typed.count, areas.hole_width.plain(**sizes))
    width = work.once("flange hole", lambda: work.run(areas.hole_width, label="Hole in the flange", **sizes))
    return HoledFlange(typed.count, width)


def end_holes(work: Work | None, calc: Calculation) -> HoledFlange | None:
    """The holes of the end's bolts in each flange of an I-shape or a channel. Every line is counted."""
    if calc.shape.family not in ("I", "channel"):
        return None
    for fastening in calc.layout.fastenings:
        ply = fastening.erection or fastening.ply
        if fastening.element.key == "flanges" and ply.points:
            return HoledFlange(len(ply.lines), hole_width(work or Work(calc.scratch()), ply.hole.across))
    return None


def holes_at(work: Work | None, calc: Calculation, point: Point) -> HoledFlange | None:
    """The holes that weaken the flange at one place. Typed holes may be anywhere, and those of the bolts are at the ends."""
    every = [typed_holes(work, calc), end_holes(work, calc) if point.profile.is_at_an_end(point.station) else None]
    return max(filter(None, every), key=lambda holes: holes.number * holes.width, default=None)


def rupture_at_holes(calc: Calculation) -> None:
    """Check tensile rupture through the holes of `member.flange_holes`, which are taken to be in both flanges."""
    work = Work(calc, Role.MEMBER, "rupture_at_holes")
    if not (holes := typed_holes(work, calc)):
        return
    refuse_unsound_holes(work, holes)
    calc.findings.assume(
        Advised(
            "Both flanges have the given holes, in one cross section, at the maximum moment.",
            keyed=Message(
                "Both flanges have the holes of `member.flange_holes`, in one cross section, at the maximum moment."
            ),
        )
    )
    rows = [(2 * calc.shape.pieces * holes.number, holes.width, calc.shape.tf)]
    net = less_holes(work, "Net area at the holes", gross_area(work), rows)
    nominal = work.run(strength.tensile_rupture, ref="rupture eq", symbols={"A_e": "A_n"}, F_u=calc.steel.Fu, A_e=net)
    title, clause = work.title("tensile rupture", ", at the flange holes"), work.cite("rupture", "net area")
    values = {"An": Measured(net, AREA)}
    work.strength(title, clause, Resists.MEMBER_TENSION, nominal, calc.factors["rupture"], values, "P_n")
