"""The column, the girder or the plate that supports a beam's end."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calcs.catalog.combinations import Method
from calcs.checks.attachments.beam_end.forces import EndForces, has_axial_force
from calcs.checks.calculation import Calculation
from calcs.checks.frame import provisions
from calcs.checks.frame.doublers import with_doubler
from calcs.checks.frame.loading import Loading, Loadings, against_force, normal_of, shear_of
from calcs.checks.frame.provisions import Provision
from calcs.checks.frame.stiffeners import FULL_DEPTH, stiffened
from calcs.checks.frame.supporting import check_supporting_element
from calcs.checks.frame.titles import supporting_title
from calcs.checks.frame.webs import web_bending
from calcs.checks.working import BaseWork
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import beam_ends, chords, supports
from calcs.model.parts import Role
from calcs.project.model.connection import FarSide
from calcs.results.demands import Demand


def far_side(calc: Calculation) -> FarSide:
    """What a structure has on the support's other side. Of any other support, nothing is known."""
    place = calc.connection.in_structure
    return place.far_side if place else FarSide()


def shares_its_web(calc: Calculation, end: BeamEnd) -> bool:
    """Whether another beam frames into the same web, from its other side."""
    return end.edge.supporting.face == "web" and far_side(calc).has_a_beam


def on_its_share(calc: Calculation, end: BeamEnd) -> BeamEnd:
    """The end, with half of the thickness of a web that it shares."""
    if not shares_its_web(calc, end):
        return end
    calc.findings.assume(
        "A beam frames into the other side of the support's web, so half of its thickness counts at the "
        f"{end.fitting.bolts.grade.noun}s or welds."
    )
    web = end.edge.supporting
    return replace(end, edge=replace(end.edge, supporting=replace(web, t=web.t / 2)))


def end_support(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check the support under the forces of the fitting."""
    edge, fitting, supporting = end.edge, end.fitting, end.edge.supporting
    if supporting.face == "web" and fitting.kind != "tab" and has_axial_force(loadings) and supporting.from_end:
        _web_under_bolts(calc, end, loadings)
        return
    check_supporting_element(calc, end.web, edge, loadings)
    if supporting.face == "wall":
        work, sizes = BaseWork(calc, Role.BEAM_END, "wall_under_shear"), {"t": supporting.t, "L": edge.length}
        work.note(f"The wall is taken to hold the moment of the shear about the {end.fitting.bolts.grade.noun}s.")
        e = sum(end.lines) / len(end.lines)
        nominal = work.run(beam_ends.wall_punching_shear, F_u=supporting.steel.Fu, e=e, **sizes)
        title = supporting_title(edge, "wall punching, under the shear")
        against_force(work, title, Provision(["single plate"], "rupture"), loadings, shear_of, nominal)


def _web_under_bolts(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Bolts load a web as a plate would that covers them. A push comes through the heel of the fitting."""
    fitting, width = end.fitting, end.fitting.gage
    if any(one.N and not one.pulls for one in loadings.each()):
        width = min(width, end.shape.tw + 2 * fitting.t)
    across, along = sorted((width, fitting.span))  # the weaker way, so it serves a column and a girder alike
    web_bending(calc, replace(end.edge, length=along), loadings, across)


def squeezed_web(calc: Calculation, end: BeamEnd, forces: Mapping[Method, EndForces]) -> None:
    """Check web compression buckling of a column, under the force that crosses it from one flange to the other."""
    column = end.edge.supporting
    shape, x = column.shape, column.from_end
    if not (shape and x and column.has_web_in_line and any(one.crossing for one in forces.values())):
        return
    work = BaseWork(calc, Role.BEAM_END, "web_buckling")
    h = work.run(supports.clear_web, symbols={"w": "h"}, d=shape.d, k=shape.k)

    def each(t_w: float, F_y: float, own: dict[str, str]) -> float:
        return work.run(
            chords.web_buckling, symbols={"x": "l_e"} | own, t_w=t_w, E=calc.E, F_y=F_y, h=h, x=x, d=shape.d
        )

    def pushed(force: float) -> Loading:
        return Loading(
            0, force, 0, False, Demand("", "compression", "N", force, "the force across the column"), is_own=True
        )

    loadings = Loadings({method: [pushed(one.crossing)] for method, one in forces.items()})
    title = supporting_title(end.edge, "web compression buckling")
    stiffen = stiffened(column, len(end.edge.stiffened_at), FULL_DEPTH)
    nominal = with_doubler(work, column, each)
    against_force(work, title, provisions.WEB_BUCKLING, loadings, normal_of, nominal, None, stiffen)
