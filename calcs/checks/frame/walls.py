"""The wall of an HSS that supports a gusset or a tab, by Chapter K."""

from __future__ import annotations

from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, equivalent, equivalent_on
from calcs.checks.frame.sections import shear_yielding
from calcs.checks.frame.titles import edge_title, supporting_title
from calcs.checks.frame.webs import with_end_effect
from calcs.checks.working import BaseWork, no_more
from calcs.geometry.frame import Edge, Fitting, Frame, HeldPlate
from calcs.limit_states import blocks, slender, supports
from calcs.results.checks import Measured
from calcs.units.kinds import NUMBER, STRESS

_MAXIMUM_D_OVER_T = 50
_MAXIMUM_FY = 52  # ksi
_MAXIMUM_FY_OVER_FU = 0.8


def hss_wall(calc: BaseCalculation, edge: Edge, loadings: Loadings, plate: Fitting | Frame | HeldPlate) -> None:
    """Check plastification and punching of the wall, under a plate that is welded along it."""
    work, supporting = BaseWork(calc, edge.role, "wall"), edge.supporting
    assert supporting.shape and supporting.utilization is not None
    is_round = bool(supporting.shape.OD)
    by_2010_rule = not is_round and calc.edition.hss_wall == "part"
    B, t = supporting.width, plate.t
    sizes = {"F_y": supporting.steel.Fy, "t": supporting.t, "L": edge.length}
    if not wall_is_within_limits(calc, edge, loadings, plate):
        return
    work.note("U is the support's utilization, taken to be in compression on this face.")
    stress_factor = supports.box_stress_factor if by_2010_rule else supports.chord_stress_factor
    Q_f = work.run(stress_factor, U=supporting.utilization)
    names = {"B": "D"} if is_round else {}
    beta = work.run(supports.width_share, symbols=names, t_p=t, B=B)
    end_distance = supports.round_end_distance if is_round else supports.box_end_distance
    needed = work.run(end_distance, symbols=names, B=B, beta=beta)

    def plastification(symbol: str) -> float:
        if is_round:
            return work.run(supports.round_wall, symbols={"R_n": symbol}, D=B, Q_f=Q_f, **sizes)
        equation = supports.box_wall_2010 if by_2010_rule else supports.box_wall
        return work.run(equation, symbols={"R_n": symbol}, beta=beta, B=B, Q_f=Q_f, **sizes)

    def force(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        if is_round and loading.M:
            return work.run(supports.round_wall_force, N=loading.N, M=loading.M, L=edge.length), "N_e"
        return equivalent(work, loading, edge.length)

    nominal = with_end_effect(work, edge, plastification, needed)
    title = supporting_title(edge, "wall plastification")
    provision = provisions.ROUND_WALL if is_round else provisions.BOX_WALL
    against_force(work, title, provision, loadings, force, nominal, {"Qf": Measured(Q_f, NUMBER)})

    work = BaseWork(calc, edge.role, "wall_punching")
    area = work.run(blocks.gross_shear_area, planes=[(2, edge.length, supporting.t), (2, t, supporting.t)])
    title = supporting_title(edge, "wall punching")
    shear_yielding(work, title, loadings, supporting.steel.Fy, area, equivalent_on(edge.length))


def wall_is_within_limits(
    calc: BaseCalculation, edge: Edge, loadings: Loadings, plate: Fitting | Frame | HeldPlate
) -> bool:
    """Check Chapter K's limits of applicability, and return whether its strengths may be used."""
    work, supporting, steel = BaseWork(calc, edge.role, "wall_limits"), edge.supporting, edge.supporting.steel
    assert supporting.shape
    side, limit = ("D", _MAXIMUM_D_OVER_T) if supporting.shape.OD else ("B", calc.edition.maximum_wall_ratio)
    names = {"b": side, "lamda": f"{side}/t"}
    ratio = work.run(
        slender.width_ratio, label="Wall of the support", symbols=names, b=supporting.width, t=supporting.t
    )
    rules = [
        no_more(f"{side}/t", ratio, limit, "INCOMPLETE", NUMBER),
        no_more("Fy", steel.Fy, _MAXIMUM_FY, "INCOMPLETE", STRESS),
        no_more("Plate, against the wall's width", plate.t, supporting.width / 2, "INCOMPLETE"),
    ]
    if not steel.name.startswith("A500"):
        rules.append(no_more("Fy/Fu", steel.Fy / steel.Fu, _MAXIMUM_FY_OVER_FU, "INCOMPLETE", NUMBER))
    unmet = [rule.place for rule in rules if rule.status != "OK"]
    if calc.edition.thin_plate_on_hss and any(one.V for one in loadings.each()):
        thickest = work.run(supports.punching_thickness, F_u=steel.Fu, t=supporting.t, F_yp=plate.steel.Fy)
        rules.append(no_more("Plate in shear", plate.t, thickest))
    work.limit(edge_title(edge, "limits of the rules for a wall"), work.cite("wall limits"), rules)
    if unmet:
        calc.findings.incomplete(
            f"The wall of {supporting.shape.name} is outside the limits of Chapter K ({'; '.join(unmet)}).",
            remedy_keys=[f"{supporting.key}.shape"],
        )
    return not unmet
