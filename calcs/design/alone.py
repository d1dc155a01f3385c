"""The member without its ends. This rules a shape out whatever they are, at far less cost than a whole check."""

from __future__ import annotations

import math
from dataclasses import replace

from calcs.catalog.editions import EDITIONS
from calcs.checks.bending.member import check_member_bending
from calcs.checks.bending.scope import refuse_unsound_loads, state_unused_moments
from calcs.checks.bending.sources import find_loadings
from calcs.checks.calculation import Calculation, Options
from calcs.checks.forces.required import find_forces
from calcs.checks.member import axes, tension
from calcs.checks.member.column import curve, on_gross_area
from calcs.checks.member.section import is_single_angle, pair_section
from calcs.checks.member.slenderness import slenderness
from calcs.checks.seismic.brace import check_brace
from calcs.checks.working import Work
from calcs.design.check_sets import (
    AS_A_COLUMN,
    BRACE_SLENDERNESS,
    FLEXURE,
    INTERACTION,
    OF_A_BRACE,
    CheckSet,
    strengths,
)
from calcs.design.obstacles import Obstacle, Reason, of_checks, too_deep, worst_first
from calcs.errors import Refusal
from calcs.geometry.resolve import resolve
from calcs.geometry.scope import end_of, refuse_out_of_scope
from calcs.message import as_clause
from calcs.model.parts import Role
from calcs.project.model.connection import ELEMENTS, Bolts, Connection
from calcs.project.model.loads import Loads
from calcs.results.demands import Resists

_FASTENERS = ("bolts", "welds", "pin", "eyebar", "beam_end", "threads", "clevis", "turnbuckle", "erection_bolts")
ENDS = (*_FASTENERS, "gusset", "splice", "hanger", "reinforcement", "link", "support", "corner", "base", "horizontal")
# The two branches of the column curve meet 0.05 % apart, so a slender section may be that far above the gross one.
_STEP_IN_THE_CURVE = 1.001


def member_alone(connection: Connection) -> tuple[Obstacle, ...]:
    """What stands in the way of a member without its ends: yielding, buckling, bending, slenderness and depth."""
    calc = checked_alone(connection)
    if calc is None:
        return ()
    found = [*of_checks(calc.checks.values(), calc.layout, True), *too_deep(calc.layout), *_unused_moments(calc)]
    return worst_first(one for one in found if not one.by_the_gap or one.excess > _STEP_IN_THE_CURVE)


def checked_alone(connection: Connection) -> Calculation | None:
    """The checks that no end makes better. None for a refusal, which is left for the whole check to name."""
    try:
        calc = _without_ends(connection)
        tension.yielding(calc)
        if not connection.member.connectors:  # a stitched pair's radius depends on the gusset
            slenderness(calc)
        if calc.shape.pieces == 1:
            check_member_bending(calc, find_loadings(calc))
            unsure = _may_gain_by_an_end(calc)
            calc.checks = {key: check for key, check in calc.checks.items() if check.id not in unsure}
        elif connection.member.connectors and calc.wants_buckling() and not axes.lacks_length(calc):
            _pair_about_x(calc)
        if calc.expected:
            _as_a_brace(calc)
    except Refusal:
        return None
    return calc


def _as_a_brace(calc: Calculation) -> None:
    """Add the rules of AISC 341, but for those that the gap of a pair may change."""
    trial = calc.scratch()
    trial.checks = {}
    check_brace(trial)
    is_sure = calc.shape.pieces == 1 or not calc.forces.tension_only
    sure = (OF_A_BRACE if is_sure else CheckSet()) | (BRACE_SLENDERNESS if calc.shape.pieces == 1 else CheckSet())
    calc.checks |= {key: check for key, check in trial.checks.items() if check.id in sure}


def _may_gain_by_an_end(calc: Calculation) -> CheckSet:
    """The checks of a member of one piece that its end could make better. The others can only lose by its holes and offset."""
    if calc.has(Role.MEMBER, "eccentric"):  # the lever arm depends on the plate
        return strengths(Role.MEMBER, "eccentric") | FLEXURE | INTERACTION
    bolts = calc.connection.bolts
    if calc.has(Role.MEMBER, "single_angle") and bolts and _may_be_one(bolts):  # which takes it out of E5
        return AS_A_COLUMN
    # The terms of an angle's interaction have signs, so a smaller Pc may give a smaller sum.
    return INTERACTION if is_single_angle(calc.shape) else CheckSet()


def _may_be_one(bolts: Bolts) -> bool:
    """Whether the input may fix a single bolt. An open count never becomes one."""
    patterns = [bolts, *(own for name in ELEMENTS if (own := getattr(bolts, name)))]
    return any(one.per_line in (1, (1,)) or len(one.at or ()) == 1 for one in patterns)


def _unused_moments(calc: Calculation) -> list[Obstacle]:
    """The moments that cannot be checked with any end, unless they wait for a key."""
    trial = calc.scratch()
    state_unused_moments(trial)
    return [
        Obstacle(Reason.OUT_OF_REACH, as_clause(gap.told), math.inf) for gap in trial.findings.gaps if not gap.needs
    ]


def takes_buckling(connection: Connection) -> bool:
    try:
        return _without_ends(connection).wants_buckling(connection.member.K, connection.member.Lc)
    except Refusal:
        return False


def _without_ends(connection: Connection) -> Calculation:
    bare = {**dict.fromkeys(ENDS), "loads": Loads(), "member": connection.member.model_copy(update={"slot": None})}
    layout = resolve(connection.model_copy(update=bare), EDITIONS[connection.code])
    refuse_out_of_scope(connection, layout.shape, layout.edition, end_of(connection))
    calc = Calculation(replace(layout, connection=connection), Options())
    refuse_unsound_loads(calc)
    calc.forces = find_forces(calc)
    return calc


def _pair_about_x(calc: Calculation) -> None:
    """Check the one mode that neither the gap nor the connectors change. Other modes and slender elements only take away."""
    work = Work(calc, Role.MEMBER, "buckling")
    about = axes.axis(work, "x", axes.flexural_lengths(work)[0], pair_section(work).r_x, ("L_cx", "r_x"))
    nominal = on_gross_area(work, curve(work, calc.steel.Fy, axes.euler(work, about))).nominal
    title = "Member flexural buckling about x, on the gross area"
    work.strength(title, work.cite("flexural"), Resists.MEMBER_COMPRESSION, nominal, calc.factors["compression"], {})
