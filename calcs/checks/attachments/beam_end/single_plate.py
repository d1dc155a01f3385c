"""A single plate at a beam's end, conventional or extended, by Part 10 of the Manual."""

from __future__ import annotations

import math

from calcs.catalog.bolts import OWN
from calcs.catalog.lengths import FIXED
from calcs.checks.attachments.beam_end.bolts import one_in_shear, places, web_bolts
from calcs.checks.attachments.beam_end.fitting import in_flexure, on_the_web, tab_in_shear
from calcs.checks.attachments.beam_end.forces import has_axial_force
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.eccentric_bolts import bolt_forces
from calcs.checks.frame.loading import Loadings, against_force, shear_of
from calcs.checks.frame.provisions import Provision
from calcs.checks.frame.welds import edge_weld, weld_rules
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import beam_ends, edges
from calcs.model.parts import Role
from calcs.results.checks import Tabulation
from calcs.units.kinds import FORCE, LENGTH, MOMENT, at_least, at_most

_MOST_BOLTS = 12  # of a conventional plate
_TWISTING = 1500  # ksi


def single_plate(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check a tab with its bolts and its welds."""
    edge, fitting = end.edge, end.fitting
    is_near = not end.lines[1:] and at_most(end.lines[0], FIXED[calc.system].conventional_reach)
    is_conventional = is_near and not has_axial_force(loadings) and fitting.bolts.per_line <= _MOST_BOLTS
    if is_conventional := is_conventional and _bolts_plow(calc, end, fitting.bolts.per_line):
        calc.findings.assume("The tab is within the Manual's limits for a conventional single plate.")
    else:
        calc.findings.assume(
            f"The tab is hinged at the support, so its {end.fitting.bolts.grade.noun}s take the moment of the shear."
        )
    web_bolts(calc, end, loadings, is_conventional)
    tab_in_shear(calc, end, loadings)
    on_the_web(calc, end, loadings)
    if not is_conventional:
        in_flexure(calc, end, loadings)
        if not (is_near or end.spec.braced):
            _twisting(calc, end, loadings)
    edge_weld(calc, edge, loadings, 1, fitting.t, edge.length, ductile=False)
    weld_rules(calc, edge, (fitting.t, edge.supporting.t))
    _ductility(calc, end, fitting.bolts.per_line if is_conventional else 0)


def _plowing_thickness(work: Work, end: BeamEnd, count: int) -> float:
    """The thickest ply in which the bolts plow. A `count` of 0 is for a plate that is not conventional, whatever its bolts."""
    diameter = end.fitting.bolts.diameter
    c = FIXED[diameter.system].clearance
    return work.run(beam_ends.plowing_thickness, d=diameter.d, n_b=count or 1, c=c)


def _bolts_plow(calc: Calculation, end: BeamEnd, count: int) -> bool:
    """Whether the holes can stretch to let the beam's end turn: a ply is thin, and both have steel beside the bolts.

    The Manual's thickness is for high-strength bolts. A weaker bolt would shear first.
    """
    if end.fitting.bolts.grade.group in ("A307", OWN):
        return False
    thickest, plies = _plowing_thickness(Work(calc), end, count), (end.fitting.t, end.shape.tw)
    is_thin = len(end.lines) <= 2 and at_most(max(plies) if end.lines[1:] else min(plies), thickest)
    return is_thin and at_least(min(end.beyond_bolts, end.lines[0] - end.setback), 2 * end.fitting.bolts.diameter.d)


def _ductility(calc: Calculation, end: BeamEnd, count: int) -> None:
    """Check that neither the welds nor the bolts break before the beam's end can turn."""
    work, fitting = Work(calc, Role.BEAM_END, "ductility", detailing=True), end.fitting
    rules = [no_less("Fillets, to develop the tab", end.edge.weld, work.run(edges.developing_fillet, t=fitting.t))]
    if _bolts_plow(calc, end, count):
        plies, d = (fitting.t, end.shape.tw), fitting.bolts.diameter.d
        place, t = ("Thicker", max(plies)) if end.lines[1:] else ("Thinner", min(plies))
        limit = _plowing_thickness(work if count else work.draft(), end, count)
        rules.append(no_more(f"{place} of the tab and the web", t, limit))
        rules.append(
            no_less(
                f"{end.fitting.bolts.grade.noun.capitalize()}s to the side of each",
                min(end.beyond_bolts, end.lines[0] - end.setback),
                2 * d,
            )
        )
    else:
        work.note(
            "The holes are not counted on to stretch, so the tab must yield before its "
            f"{end.fitting.bolts.grade.noun}s fail under a moment."
        )
        M_b = _under_a_moment(work, end)
        thickest = work.run(beam_ends.yielding_thickness, M_b=M_b, F_y=fitting.steel.Fy, L=end.edge.length)
        rules.append(no_more("Thickness of the tab", fitting.t, thickest))
    work.limit("Ductility of the tab", work.cite("single plate"), rules)


def _under_a_moment(work: Work, end: BeamEnd) -> float:
    """The nominal moment of the bolts in shear, as they turn about their centroid."""
    points, center = tuple(places(end)), (sum(end.lines) / len(end.lines), 0.0)
    forces = bolt_forces(points, float(one_in_shear(work, end, 1)), center)
    rows = tuple((r, R, R * r) for r, R in zip((math.dist(one, center) for one in points), forces, strict=True))
    total = math.fsum(row[2] for row in rows)
    work.note(
        f"r runs from the {end.fitting.bolts.grade.noun}s' centroid, and the farthest "
        f"{end.fitting.bolts.grade.noun} is at fracture. M_b is the sum of R r."
    )
    work.add(
        Tabulation(
            end.fitting.bolts.grade.noun.capitalize(),
            (("r", LENGTH), ("R", FORCE), ("R__×__r", MOMENT)),
            rows,
            (None, None, total),
        )
    )
    return total


def _twisting(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check that an extended plate needs no stabilizer."""
    work = Work(calc, Role.BEAM_END, "fitting_twisting")
    sizes = {"L": end.edge.length, "t": end.fitting.t, "a": end.lines[0]}
    nominal = work.run(beam_ends.unstabilized_shear, F_0=_TWISTING, **sizes)
    provision = Provision(["single plate"], "flexure")
    against_force(work, "Tab twisting, without a stabilizer", provision, loadings, shear_of, nominal)
    calc.findings.not_checked("Torsion of the tab from its lap on the web, where no slab holds the beam's end.")
