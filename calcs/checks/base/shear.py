"""A base's shear where the rods do not take it: by friction, or by a lug."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.catalog.references import Citation
from calcs.checks.base.judging import BaseChecks, Basis, Compared, factored, in_flexure, show
from calcs.checks.base.rods import anchor_strength
from calcs.checks.base.statics import NOTHING, Followed
from calcs.checks.base.welds import fillet_strength, on_fillets
from calcs.checks.frame.sections import shear_rupture
from calcs.checks.working import Work
from calcs.geometry.base_plate import ShearLug
from calcs.limit_states import anchor_rods, areas, statics, strength
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Rule
from calcs.results.names import Title
from calcs.units.kinds import COUPLE, FORCE, MPA

_FRICTION = 0.4
_MOST_FRICTION = {"US": 0.8, "SI": 5.5 * MPA}  # ksi, on the plate's area


def check_friction(base: BaseChecks, is_seismic: bool) -> None:
    """Check friction on the compression that acts with each shear. A shear with none fails."""
    calc, plan = base.calc, base.plan
    if is_seismic:
        calc.findings.incomplete(
            Advised(
                "Friction is not counted on under seismic load.", Message("Set `base.shear` to rods, or give it a lug.")
            ),
            remedy_keys=["base.shear"],
        )
    if "ASD" in calc.methods:
        calc.findings.assume("By ASD, friction takes the safety factor for bearing on concrete.")
    calc.findings.assume("The shear passes by friction alone, with μ = 0.40, and none of it is seismic.")

    def compare(work: Work, method: Method, one: Followed) -> Compared | None:
        if one.P <= NOTHING:
            return None
        sizes = {"f_prime_c": plan.fc, "F_max": _MOST_FRICTION[calc.system], "B": plan.width, "N": plan.length}
        nominal = work.run(anchor_rods.friction, mu=_FRICTION, P=one.P, **sizes)
        return factored(work, method, one.V_size, "V", nominal, "concrete")

    base.judge(Basis("friction", Title("friction", "Base"), [anchor_rods.GUIDE]), compare)
    if lifted := [one for one in base.each() if one.P <= NOTHING < one.V_size]:
        worst, work = min(lifted, key=lambda one: one.P), Work(calc, Role.BASE, "friction", detailing=True)
        rule = Rule(f"Compression with the shear: {worst.case.label}", min(worst.P, -NOTHING), True, 0, FORCE, "NG")
        work.limit(Title("compression for friction", "Base"), work.cite(anchor_rods.GUIDE), [rule])


def check_lug(base: BaseChecks, lug: ShearLug) -> None:
    """Check a lug's bearing on the concrete, its section at the plate, and its fillets."""
    draft, rods = base.statics.draft, base.plan.rods
    base.calc.findings.assume(
        "The lug stands under the column's center, across the brace's plane, and takes all the shear."
    )
    N_sa = anchor_strength(draft, rods)
    area = draft.run(areas.plate_area, label="Area of the lug", n=1, b=lug.width, t=lug.t)
    yielding = draft.run(
        strength.shear_yielding, ref="shear yielding eq", symbols={"A_gv": "A_g"}, F_y=lug.steel.Fy, A_gv=area
    )
    rupture, fillet = shear_rupture(draft, lug.steel.Fu, area, "A_g"), fillet_strength(base, lug.weld, 1, lug.width)

    def bearing(work: Work, method: Method, one: Followed) -> Compared | None:
        psi = work.run(anchor_rods.lug_uplift_factor, P=one.P, n=len(rods.places), N_sa=N_sa)
        if psi <= 0:
            return None  # the rods have failed
        nominal = work.run(
            anchor_rods.lug_bearing, f_prime_c=base.plan.fc, b=lug.width, h=lug.embedment, t=lug.t, psi=psi
        )
        return factored(work, method, one.V_size, "V", nominal, "anchor shear")

    def moment(work: Work, one: Followed) -> float:
        show(work, one.V_size)
        names, lever = {"M": "M_r", "F": "V", "a": "a_l"}, [(one.V_size, base.statics.lug_arm)]
        return work.run(statics.moment_sum, label="Moment in the lug", symbols=names, forces=lever, couples=[])

    def welds(work: Work, method: Method, one: Followed) -> Compared:
        work.note("Each fillet takes half of the shear and one force of the couple. Both act across it.")
        names = {"M": "M_r", "N": "N_m"}
        N = work.run(anchor_rods.lug_weld_force, symbols=names, M=moment(work, one), t=lug.t, w=lug.weld)
        V = work.run(anchor_rods.rod_shear, label="Shear, one fillet", V=one.V_size, n=2)
        across = work.run(statics.resultant, symbols={"V": "V_r", "R": "N"}, V=V, N=N)
        return on_fillets(work, method, across, 0.0, fillet)

    base.judge(Basis("lug_bearing", Title("bearing on the concrete", "Lug"), [Citation("ACI 318-19 17.11.2")]), bearing)
    base.judge(
        Basis("lug_shear", Title("shear yielding", "Lug"), ["shear yielding"]),
        lambda work, method, one: factored(work, method, one.V_size, "V", yielding, "shear yielding"),
    )
    base.judge(
        Basis("lug_shear_rupture", Title("shear rupture", "Lug"), ["shear rupture"]),
        lambda work, method, one: factored(work, method, one.V_size, "V", rupture, "rupture"),
    )
    base.judge(
        Basis("lug_flexure", Title("flexure", "Lug"), ["plate flexure"], COUPLE),
        lambda work, method, one: in_flexure(work, method, moment(work, one), lug.steel.Fy, lug.width, lug.t),
    )
    base.judge(
        Basis("plate_at_lug", Title("flexure at the lug", "Base plate"), ["plate flexure"], COUPLE),
        lambda work, method, one: in_flexure(
            work, method, moment(work, one), base.plan.steel.Fy, lug.width, base.plan.t
        ),
    )
    base.judge(Basis("lug_weld", Title("welds", "Lug"), ["welds", anchor_rods.GUIDE]), welds)
