"""A gusset's one welded edge and the support behind it. One member's `support` and a joint are both checked here."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame.loading import Loading, Loadings
from calcs.checks.frame.sections import beside_edge, plate_section
from calcs.checks.frame.supporting import check_supporting_element
from calcs.checks.frame.titles import supporting_title
from calcs.checks.frame.webs import web_shear, web_shear_beyond
from calcs.checks.frame.welds import edge_weld, matching_filler, weld_rules
from calcs.checks.working import BaseWork
from calcs.equations.signature import Symbols
from calcs.geometry.frame import Edge, Frame
from calcs.limit_states import statics
from calcs.message import Message
from calcs.model.actions import Actions
from calcs.model.findings import Topic
from calcs.model.parts import Role
from calcs.project.model.frame import Support
from calcs.project.model.loads import for_method
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, FORCE


def edge_actions(work: BaseWork, case: str, members: Sequence[tuple[float, float, float]], names: Symbols) -> Actions:
    """The forces at the middle of an edge, from each member's force, its angle, and where its line crosses the edge."""
    leaning = [(force, angle) for force, angle, _ in members]
    V = work.run(statics.along_edge, symbols=names, members=leaning)
    N = work.run(statics.across_edge, symbols=names, members=leaning)
    return Actions(case, N, V, work.run(statics.edge_moment, symbols=names, members=members))


def welded_edge(calc: BaseCalculation, frame: Frame, edge: Edge, loadings: Loadings) -> None:
    """Check an edge's welds, the gusset's section beside them, and the element that supports it."""
    edge_weld(calc, edge, loadings, frame.plates, frame.t, edge.length, ductile=True)
    weld_rules(calc, edge, (frame.t, edge.supporting.t))
    if not edge.weld and edge.spec.states("electrode"):
        matching_filler(calc, frame, edge)
    plate_section(calc, beside_edge(frame, edge), loadings)
    check_supporting_element(calc, frame, edge, loadings)


def check_support(calc: BaseCalculation, frame: Frame, support: Support, loadings: Loadings) -> None:
    """Check a gusset that has one welded edge, and its support."""
    (edge,) = frame.edges
    welded_edge(calc, frame, edge, loadings)
    _web_shear(calc, edge, support, loadings, "gusset")
    state_support_forces(calc, loadings)
    state_web_clearance(calc, frame)


def support_as_a_member(calc: BaseCalculation, edge: Edge, loadings: Loadings) -> None:
    """Check the shear of a support that has no gusset on it, and leave the rest of its design to others."""
    _web_shear(calc, edge, cast(Support, edge.spec), loadings, "load")
    state_support_forces(calc, loadings)


def state_support_forces(calc: BaseCalculation, loadings: Loadings) -> None:
    calc.findings.not_checked(f"The support as a member{maxima(calc, loadings)}.", Topic.SUPPORT_FORCES)


def own_shear(calc: BaseCalculation, support: Support, method: Method, loading: Loading) -> float:
    """The shear that the support has apart from this gusset."""
    if (case := loading.demand.case) and case.own_shear is not None:
        return case.own_shear
    if support.shear is None:
        calc.findings.assume("The support has no shear of its own at the joint, and no gusset on its other side.")
    return for_method(support.shear, method)


def _web_shear(calc: BaseCalculation, edge: Edge, support: Support, loadings: Loadings, under: str) -> None:
    if not edge.supporting.has_web_in_line:
        calc.findings.not_checked(f"Shear in the support under the {under}.")
        return
    calc.findings.assume(
        Advised(
            "Half of the force across the edge goes each way along the support. Any more is in the support's given shear.",
            keyed=Message(
                "Half of the force across the edge goes each way along the support. Any more is in `{}.shear`.",
                edge.supporting.key,
            ),
        )
    )

    def shear(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        work.note("V_0 is the shear that it has of its own.")
        V_0 = own_shear(calc, support, method, loading)
        return work.run(statics.chevron_shear, M=loading.M, L=edge.length, N=loading.N, V_0=V_0), "V_b"

    title = supporting_title(edge, f"web shear under the {under}")
    web_shear(BaseWork(calc, Role.EDGE, "web_shear"), title, edge.supporting, loadings, shear)

    def beyond(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        return shear(work, method, loading._replace(M=0))

    web_shear_beyond(BaseWork(calc, Role.EDGE, "web_shear_beyond"), title, edge.supporting, loadings, beyond)


def maxima(calc: BaseCalculation, loadings: Loadings) -> str:
    """The end of a sentence: the maximum of each force on the edge, by method."""
    listed = []
    for method, every in loadings.items():
        applied = [one for one in every if one.is_applied]
        maxima = (
            ("V", max((one.V for one in applied), default=0), FORCE),
            ("pull", max((one.N for one in applied if one.pulls), default=0), FORCE),
            ("push", max((one.N for one in applied if not one.pulls), default=0), FORCE),
            ("M", max((one.M for one in applied), default=0), COUPLE),
        )
        if words := [f"{name} = {quantity(force, kind, calc.system)}" for name, force, kind in maxima if force > 0.005]:
            listed.append(f"{', '.join(words)} ({method})")
    return f", for these maxima on the edge: {' and '.join(listed)}" if listed else ""


def state_web_clearance(calc: BaseCalculation, frame: Frame) -> None:
    """State that the member's clearance is not checked, where a gusset is on a web."""
    if any(edge.supporting.face == "web" for edge in frame.edges):
        calc.findings.not_checked("The member's clearance between the flanges of the shape whose web holds the gusset.")
