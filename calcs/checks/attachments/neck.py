"""A gusset between its edges and its brace, where it may be narrower than at either, or off the brace's line."""

from __future__ import annotations

import math

from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import Loading, Loadings, load_factor
from calcs.checks.frame.sections import Cut, section_in_one_check
from calcs.checks.frame.support import edge_actions
from calcs.checks.working import Work
from calcs.geometry.frame import Frame
from calcs.geometry.necks import Neck, necks
from calcs.limit_states import edges, strength
from calcs.model.parts import Role
from calcs.results.names import Title
from calcs.units.format import quantity
from calcs.units.kinds import LENGTH


def check_neck(calc: Calculation, frame: Frame, on_an_edge: Loadings) -> None:
    """Check the weakest cut that carries the brace's whole force. `on_an_edge` has each force of the brace alone."""
    if not frame.members[0].is_settled or not (neck := _weakest(calc, frame)):
        return
    calc.findings.assume(
        f"The gusset's neck is its weakest cut between the {calc.held.noun if frame.kind == 'support' else 'brace'} "
        f"and what holds it: a straight cut {quantity(neck.length, LENGTH, calc.system)} long."
    )

    def on_the_cut(loading: Loading) -> Loading:
        demand = loading.demand
        brace = [(demand.required, neck.angle, neck.offset)]
        _, N, V, M = edge_actions(Work(calc), demand.source, brace, {"P": demand.symbol})
        return loading._replace(V=V, N=N, M=M, pulls=demand.sense == "tension")

    loadings = Loadings({method: [on_the_cut(one) for one in every] for method, every in on_an_edge.items()})
    heading = Title("", element="gusset", detail=", at its neck")
    cut = Cut(Role.GUSSET, "neck", heading, frame.plates, neck.length, frame.t, frame.steel)
    section_in_one_check(calc, cut, loadings)


def _weakest(calc: Calculation, frame: Frame) -> Neck | None:
    """The cut whose interaction reaches 1 under the least force."""
    F_y, weakest, least = frame.steel.Fy, None, math.inf
    phi, phi_v = calc.factors["flexure"].phi, calc.factors["shear yielding"].phi
    for neck in necks(frame):
        area, angle = neck.length * frame.t, math.radians(neck.angle)
        terms = {
            "M": math.sin(angle) * neck.offset,
            "M_c": phi * edges.in_plane_moment.plain(F_y, area, neck.length),
            "N": math.sin(angle),
            "N_c": phi * strength.tensile_yielding.plain(F_y, area),
            "V": math.cos(angle),
            "V_c": phi_v * strength.shear_yielding.plain(F_y, area),
        }
        if weakest is None or edges.plate_interaction.plain(least, **terms) > 1 + 1e-9:
            weakest, least = neck, _at_its_strength(terms)
    return weakest


def _at_its_strength(terms: dict[str, float]) -> float:
    return load_factor(lambda k: edges.plate_interaction.plain(k, **terms))
