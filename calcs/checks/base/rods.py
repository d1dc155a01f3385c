"""The steel of a base's anchor rods in tension, shear and bending, and the plate or the washers that they bear on."""

from __future__ import annotations

import math
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.anchor_rods import hardware_for, thread_pitch
from calcs.catalog.combinations import Method
from calcs.catalog.lengths import FIXED
from calcs.catalog.references import Citation
from calcs.checks.base.judging import BaseChecks, Basis, Compared, factored, show
from calcs.checks.base.statics import NOTHING, Followed
from calcs.checks.base.welds import fillet_strength
from calcs.checks.working import Work
from calcs.equations.decorator import LimitState
from calcs.geometry.base_plate import AnchorRods, BasePlan
from calcs.limit_states import anchor_rods, areas, bolts, edges, statics
from calcs.results.checks import Measured
from calcs.results.names import Title
from calcs.units.format import size
from calcs.units.kinds import FORCE, MPA, at_least

_IN_LOOSE_HOLES = 2  # rods that are counted on to bear in oversized holes
_STRONGEST = {"US": 125, "SI": 860 * MPA}  # futa
_USUAL_WASHER_FU = 90  # ksi: the tabulated washers are not relied on for stronger rods


def check_rods(base: BaseChecks) -> None:
    _state(base)
    _by_the_specification(base)
    _as_anchors(base)
    if base.plan.shear == "rods":
        _bearing(base)
        if base.plan.rods.washer.weld:
            _washer_welds(base)


def _state(base: BaseChecks) -> None:
    calc, rods = base.calc, base.plan.rods
    calc.findings.assume("The rods have coarse threads, which cross the shear plane.")
    if base.plan.shear == "rods" and rods.washer.weld:
        calc.findings.assume("The washers are A36, with standard holes. They are welded, so all rods share the shear.")
    elif base.plan.shear == "rods":
        calc.findings.assume(
            "The washers are not welded, so the base slips in its holes until two rods take all the shear."
        )
    if not any(one.T for one in base.each()):
        return
    usual = hardware_for(rods.d, "US").washer_thickness
    if rods.steel.Fu > _USUAL_WASHER_FU or not at_least(rods.washer.t, 0.94 * usual) or _is_enlarged(rods):
        calc.findings.not_checked("Bending of the plate washers over their holes.")
    if not at_least(rods.washer.t, 0.94 * usual):  # 0.94 lets the nearest metric plate pass
        calc.findings.incomplete(
            Advised(
                "The rods pull on washers that are thinner than Design Guide 1 lists.",
                f"Make them {size(usual, calc.system)} thick.",
            ),
            remedy_keys=["base.rods.washers.thickness"],
        )


def _is_enlarged(rods: AnchorRods) -> bool:
    return not at_least(hardware_for(rods.d, "US").hole, rods.hole)


def _shear(work: Work, plan: BasePlan, one: Followed) -> float:
    """The shear on one rod."""
    if plan.shear != "rods":
        return 0.0
    count = len(plan.rods.places) if plan.rods.washer.weld else _IN_LOOSE_HOLES
    return work.run(anchor_rods.rod_shear, V=one.V_size, n=count)


def _together(work: Work, factor: LimitState, V: float, V_c: float, T: float, T_c: float, symbol: str) -> Compared:
    """The resultant on a rod, against that at which an interaction is reached. `symbol` is that of its tension."""
    names = {"V": "V_r", "N": symbol, "N_c": "T_c"}
    k = work.run(factor, symbols=names, V=V, V_c=V_c, N=T, N_c=T_c)
    R = work.run(statics.resultant, symbols=names, V=V, N=T)
    return Compared(R, "R", 0, work.run(edges.scaled_force, symbols={"P": "R"}, k=k, P=R))


def _by_the_specification(base: BaseChecks) -> None:
    calc, plan, rods = base.calc, base.plan, base.plan.rods
    draft, factors = base.statics.draft, calc.factors["bolts"]
    A_b = draft.run(areas.round_area, label="Area of one rod", d=rods.d)
    r_nt = draft.run(
        bolts.bolt_tension, label="Tension, one rod", F_nt=draft.run(bolts.threaded_stress, F_u=rods.steel.Fu), A_b=A_b
    )
    F_nv = draft.run(anchor_rods.threaded_shear_stress, k=calc.edition.threaded_shear, F_u=rods.steel.Fu)
    r_nv = draft.run(bolts.bolt_shear, label="Shear, one rod", F_nv=F_nv, A_b=A_b, n_s=1)

    def compare(work: Work, method: Method, one: Followed) -> Compared:
        show(work, one.T)
        V, T, symbol = _shear(work, plan, one), one.T, "T"
        values = {"T": Measured(T, FORCE), "V": Measured(V, FORCE)}
        if V <= NOTHING:
            return replace(factored(work, method, T, "T", r_nt, "bolts", "r_nt"), values=values)
        if rods.washer.weld:
            sizes = {"t": plan.t, "t_w": rods.washer.t, "d": rods.d, "A_b": A_b}
            T, symbol = work.run(anchor_rods.bent_rod_tension, T=T, V_r=V, **sizes), "T_e"
        T_c, V_c = (
            work.available(method, r_nt, factors, "r_nt", "T_c"),
            work.available(method, r_nv, factors, "r_nv"),
        )
        found = _together(work, edges.bolt_load_factor, V, V_c, T, T_c, symbol)
        return replace(found, nominal=found.available * r_nt / T_c, values=values)

    forces = "tension"
    if plan.shear == "rods":
        forces = "tension, shear and bending" if rods.washer.weld else "tension and shear"
    clauses = ["anchor rods", "bolt strength", *["bolt interaction"] * (plan.shear == "rods")]
    base.judge(Basis("rods", Title(f"in {forces}", "Anchor rods"), clauses), compare)


def anchor_strength(work: Work, rods: AnchorRods) -> float:
    """Nsa, the nominal tensile strength of one rod on its stress area."""

    def compute() -> float:
        A_se = work.run(anchor_rods.stress_area, d=rods.d, p=thread_pitch(rods.d))
        stresses = {"F_u": rods.steel.Fu, "F_y": rods.steel.Fy, "F_max": _STRONGEST[work.calc.system]}
        return work.run(anchor_rods.anchor_tension, A_se=A_se, **stresses)

    return work.once("anchor strength", compute)


def _as_anchors(base: BaseChecks) -> None:
    """Check the rods' steel by ACI 318 too, which allows less in shear on a grout pad."""
    calc, plan = base.calc, base.plan
    N_sa = anchor_strength(base.statics.draft, plan.rods)
    V_sa = base.statics.draft.run(anchor_rods.anchor_shear, N_sa=N_sa)

    def compare(work: Work, method: Method, one: Followed) -> Compared:
        show(work, one.T)
        V = _shear(work, plan, one)
        if V <= NOTHING:
            return factored(work, method, one.T, "T", N_sa, "anchor tension", "N_sa")
        T_c = work.available(method, N_sa, calc.factors["anchor tension"], "N_sa", "T_c")
        V_c = work.available(method, V_sa, calc.factors["anchor shear"], "V_sa")
        found = _together(work, anchor_rods.anchor_load_factor, V, V_c, one.T, T_c, "T")
        return replace(found, nominal=found.available * N_sa / T_c)

    if "ASD" in calc.methods:
        calc.findings.assume("ACI 318 has no safety factors, so by ASD its strengths at the base take Ω = 1.5/φ.")
    title = Title("on their stress area", "Anchor rods")
    base.judge(Basis("rods_as_anchors", title, [Citation("ACI 318-19 Ch. 17")]), compare)


def _bearing(base: BaseChecks) -> None:
    """Check bearing and tearout of the washer that a rod bears on; or of the plate, where the washers are loose."""
    plan, rods, draft = base.plan, base.plan.rods, base.statics.draft
    name, t, F_u, hole = "plate", plan.t, plan.steel.Fu, rods.hole
    end = plan.length / 2 - max(map(abs, rods.rows))
    spacing = min(
        b[0] - a[0] if b[0] > a[0] and abs(b[1] - a[1]) < hole else math.inf for a in rods.places for b in rods.places
    )
    if rods.washer.weld:
        name, t, F_u = "washer", rods.washer.t, rods.washer.steel.Fu
        end, spacing, hole = rods.washer.width / 2, math.inf, rods.d + 2 * FIXED[base.calc.system].clearance
    if end <= hole / 2 or spacing <= hole:
        return  # the rules of fit fail it
    if spacing - hole < end - hole / 2:
        l_c = draft.run(bolts.clear_pitch, s=spacing, d_h=hole)
    else:
        l_c = draft.run(bolts.clear_end, l_e=end, d_h=hole)
    r_nb = draft.run(
        bolts.bolt_bearing, ref="bearing eq deformation", label="Bearing, one rod", C=2.4, d=rods.d, t=t, F_u=F_u
    )
    r_nto = draft.run(
        bolts.bolt_tearout, ref="tearout eq deformation", label="Tearout, one rod", C=1.2, l_c=l_c, t=t, F_u=F_u
    )
    r_n = draft.run(
        bolts.least_strength, label="Minimum, one rod", symbols={"r": ("r_nb", "r_nto")}, strengths=[r_nb, r_nto]
    )

    def compare(work: Work, method: Method, one: Followed) -> Compared:
        return factored(work, method, _shear(work, plan, one), "V_r", r_n, "bolts", "r_n")

    base.judge(Basis("rod_bearing", Title(f"bearing and tearout in the {name}", "Anchor rod"), ["bearing"]), compare)


def _washer_welds(base: BaseChecks) -> None:
    washer = base.plan.rods.washer
    nominal = fillet_strength(base, washer.weld, 4, washer.width)

    def compare(work: Work, method: Method, one: Followed) -> Compared:
        return factored(work, method, _shear(work, base.plan, one), "V_r", nominal, "welds", "R_nw")

    base.judge(Basis("washer_weld", Title("welds", "Plate washer"), ["welds"]), compare)
