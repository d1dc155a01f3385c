"""Weld metal and the base metal beside it."""

from __future__ import annotations

from collections import Counter
from functools import partial

from calcs.catalog.steels import Steel
from calcs.catalog.welds import electrode_strength
from calcs.checks.calculation import Calculation
from calcs.checks.member.net_section import less_holes
from calcs.checks.seismic.stresses import at_expected_stresses
from calcs.checks.working import Work
from calcs.geometry.layout import Fastening, Part
from calcs.geometry.plies import Ply
from calcs.limit_states import areas, blocks, detailing, strength, welds
from calcs.model.parts import Role
from calcs.project.model.connection import Welds
from calcs.results.checks import Check, Measured, Values
from calcs.results.demands import Resists
from calcs.results.figures import ShearFigure
from calcs.units.kinds import AREA, LENGTH, STRESS, at_least, at_most

_LONG, _VERY_LONG = 100, 300  # lengths of an end-loaded fillet, in multiples of its size


def weld_metal(calc: Calculation, spec: Welds) -> list[Check]:
    """Check the welds under a concentric force, with the base metal of a groove weld. Return the checks."""
    work = Work(calc, calc.welds, "strength")
    if spec.type == "CJP":
        work.note("A CJP weld of matching filler metal is as strong as the base metal that it joins.")
        return [_groove_base(work, spec, "CJP weld: base metal")]
    F_EXX = calc.traced(electrode_strength(spec.electrode, calc.system), "welds.FEXX")
    one = _fillets if spec.type == "fillet" else _partial_penetration
    nominal, values = work.by_element(lambda fastening: one(work, spec, fastening, F_EXX))
    if spec.type == "fillet" and calc.shape.family == "angle" and len(calc.layout.fastenings) == 1 and spec.length:
        values |= _balanced(work, calc.layout.fastenings[0])
    in_tension = spec.type == "PJP" and not spec.length
    title = {"fillet": "Fillet welds", "flare bevel": "Flare-bevel welds"}.get(spec.type, "PJP weld: weld metal")
    values["FEXX"] = Measured(F_EXX, STRESS)
    factors = calc.factors["PJP tension" if in_tension else "welds"]
    metal = work.strength(title, work.cite("welds", "weld table"), Resists.EITHER, nominal, factors, values)
    if in_tension:
        return [metal, _groove_base(Work(calc, calc.welds, "base_metal"), spec, "PJP weld: base metal")]
    return [metal]


def fillet_leg(work: Work, spec: Welds) -> float:
    """The leg of the fillets that counts: their size, less any gap beside the plate in a slot."""
    size = work.calc.traced(spec.size or 0, "welds.size")
    if 0 < (gap := work.calc.layout.slot_gap) < size:
        work.note("g is the gap on each side of the plate, in the slot.")
        return work.run(welds.leg_across_gap, w=size, g=gap)
    return size


def effective_fillet(work: Work, size: float, length: float, end_loaded: bool) -> tuple[float, float]:
    """A fillet's effective length and throat."""
    if not at_least(length, detailing.minimum_fillet_length.plain(size)):
        reduced = work.run(welds.short_weld_size, l=length)
        return length, work.run(welds.fillet_throat, symbols={"w": "w_e"}, w=reduced)
    throat = work.once(
        ("throat", size, work.id.part is Role.COVER_PLATES), lambda: work.run(welds.fillet_throat, w=size)
    )
    if not end_loaded or at_most(length, _LONG * size):
        return length, throat
    if at_most(length, _VERY_LONG * size):
        return work.run(welds.long_weld, l=length, w=size), throat
    if work.calc.edition.very_long_weld_by_size:
        return work.run(welds.very_long_weld, l=length, w=size), throat
    return work.run(welds.very_long_weld_2005, l=length), throat


def _fillets(work: Work, spec: Welds, fastening: Fastening, F_EXX: float) -> tuple[float, Values]:
    """The strength of one element's fillets: longitudinal, transverse, or both."""
    size = fillet_leg(work, spec)
    sets = fastening.weld_sets
    lengths = Counter(line.weld for line in fastening.ply.lines if line.weld)
    along = [(n * sets, *effective_fillet(work, size, length, end_loaded=True)) for length, n in lengths.items()]

    def strength_of(which: str, runs: list[tuple[int, float, float]], symbol: str) -> tuple[float, float]:
        A_we = work.run(welds.weld_area, label=f"{which}, area", welds=runs)
        label = which if fastening.end_weld else "Nominal strength"
        names = {"R_nw": symbol}
        return work.run(welds.weld_strength, ref="fillet eq", label=label, symbols=names, F_EXX=F_EXX, A_we=A_we), A_we

    if not fastening.end_weld:
        nominal, area = strength_of("Longitudinal welds", along, "R_n")
        return nominal, {"Awe": Measured(float(area), AREA)}
    across = [(sets, *effective_fillet(work, size, fastening.end_weld, end_loaded=False))]
    R_nwl, A_l = strength_of("Longitudinal welds", along, "R_nwl") if along else (0, 0)
    R_nwt, A_t = strength_of("Transverse weld", across, "R_nwt")
    values = {"Awe": Measured(A_l + A_t, AREA)}
    if along:
        group = welds.mixed_weld_group if work.calc.edition.mixed_weld_increase else welds.summed_weld_group
        return work.run(group, R_nwl=R_nwl, R_nwt=R_nwt), values
    k_ds = work.run(welds.directional_factor, theta=90)
    return work.run(welds.directional_strength, symbols={"R_nw": "R_nwt"}, k_ds=k_ds, R_nw=R_nwt), values


def weld_runs(fastening: Fastening) -> list[tuple[int, float]]:
    """How many welds there are of each length on one ply, the one across the end too."""
    lengths = Counter((*(line.weld for line in fastening.ply.lines), fastening.end_weld))
    return [(n, length) for length, n in lengths.items() if length]


def weaker_part(calc: Calculation, fastening: Fastening, by_yield: bool = False) -> tuple[Ply, Steel]:
    """The ply and the steel of the weaker of the parts that a weld joins, by its F_u or its F_y."""
    joined = [(part.ply(fastening), part.steel(fastening)) for part in calc.layout.parts]
    return min(joined, key=lambda one: one[0].count * one[0].t * (one[1].Fy if by_yield else one[1].Fu))


def _partial_penetration(work: Work, spec: Welds, fastening: Fastening, F_EXX: float) -> tuple[float, Values]:
    throat = work.calc.traced(spec.throat or 0, "welds.throat") or work.run(
        welds.flare_bevel_throat, d=work.calc.shape.d
    )
    runs = [(n * fastening.weld_sets, length, throat) for n, length in weld_runs(fastening)]
    area = work.run(welds.weld_area, welds=runs)
    names = {"R_nw": "R_n"}
    nominal = work.run(
        welds.weld_strength, ref="weld table", label="Nominal strength", symbols=names, F_EXX=F_EXX, A_we=area
    )
    return nominal, {"Awe": Measured(area, AREA)}


def _groove_base(work: Work, spec: Welds, title: str) -> Check:
    """Check the weaker of the two parts at a groove weld: in shear along the force, in tension across it."""
    calc = work.calc
    mode = "shear" if spec.length else calc.edition.groove_base[spec.type]

    def one(fastening: Fastening) -> tuple[float, Values]:
        ply, steel = weaker_part(calc, fastening, by_yield=mode == "yielding")
        rows = [(n * ply.count, length, ply.t) for n, length in weld_runs(fastening)]
        area = work.run(areas.welded_area, label="Base metal, weaker part", symbols={"A_n": "A_BM"}, elements=rows)
        names = {"P_n": "R_n", "A_g": "A_BM", "A_e": "A_BM", "A_nv": "A_BM"}
        if mode == "shear":
            nominal = work.run(strength.shear_rupture, ref="weld table", symbols=names, F_u=steel.Fu, A_nv=area)
        elif mode == "yielding":
            nominal = work.run(strength.tensile_yielding, ref="weld table", symbols=names, F_y=steel.Fy, A_g=area)
        else:
            nominal = work.run(strength.tensile_rupture, ref="weld table", symbols=names, F_u=steel.Fu, A_e=area)
        return nominal, {"ABM": Measured(area, AREA)}

    nominal, values = work.by_element(one)
    factors = calc.factors["yielding" if mode == "yielding" else "rupture"]
    return work.strength(title, work.cite("welds", "weld table"), Resists.EITHER, nominal, factors, values)


def _balanced(work: Work, fastening: Fastening) -> Values:
    """Print the weld lengths that would balance an angle about its centroid, for information."""
    if fastening.plate and any(fastening.plate.welded_edges):
        return {}
    heel, toe = (line.weld for line in fastening.ply.lines)
    c = work.calc.property("c", work.calc.layout.force_line(fastening), LENGTH)
    at_toe = work.run(welds.balanced_toe, l_1=heel, l_2=toe, l_t=fastening.end_weld, c=c, b=fastening.element.width)
    at_heel = work.run(welds.balanced_heel, l_1=heel, l_2=toe, l_toe=at_toe)
    work.note(
        "l_1 and l_2 are the lengths given at the heel and the toe, and c is from the heel to the centroid."
        " Under static load the welds need not be balanced."
        + (" The end weld alone overbalances the toe." if at_toe < 0 else "")
    )
    return {"balanced_heel": Measured(at_heel, LENGTH), "balanced_toe": Measured(at_toe, LENGTH)}


def base_metal(calc: Calculation, part: Part) -> list[Check]:
    """Check a part in shear along the longitudinal welds, with tension at a transverse one. Return the checks.

    Opposite welds on a plate share one plane.
    """
    planes: dict[str, tuple[float, float]] = {}  # by element, the areas in shear and in tension

    def yielding(work: Work, fastening: Fastening) -> tuple[float, Values]:
        steel, names = at_expected_stresses(work, part.steel(fastening))
        ply, F_y = part.ply(fastening), steel.Fy
        work.add(ShearFigure(ply, bool(fastening.end_weld), part.is_plate))
        lengths = Counter(line.weld for line in fastening.ply.lines)
        A_gv = work.run(blocks.gross_shear_area, planes=[(n * ply.count, l, ply.t) for l, n in lengths.items()])
        values = {"Agv": Measured(A_gv, AREA)}
        if not fastening.end_weld:
            planes[fastening.element.key] = A_gv, 0
            return work.run(strength.shear_yielding, ref="shear yielding eq", symbols=names, F_y=F_y, A_gv=A_gv), values
        A_gt = work.run(blocks.gross_tension_area, planes=[(ply.count, fastening.end_weld, ply.t)], fillets=[])
        planes[fastening.element.key] = A_gv, A_gt
        work.note("The steel at the transverse weld is in tension. k_t gives it the resistance factor for tension.")
        k_t = calc.factors["yielding"].phi / calc.factors["shear yielding"].phi
        nominal = work.run(strength.base_metal_yielding, symbols=names, F_y=F_y, A_gv=A_gv, A_gt=A_gt, k_t=k_t)
        return nominal, values | {"Agt": Measured(A_gt, AREA)}

    def rupture(work: Work, fastening: Fastening) -> tuple[float, Values]:
        A_gv, A_gt = planes[fastening.element.key]
        A_nv = less_holes(work, "Net shear area", A_gv, symbols={"A_g": "A_gv", "A_n": "A_nv"})
        A_nt = A_gt and less_holes(work, "Net tension area", A_gt, symbols={"A_g": "A_gt", "A_n": "A_nt"})
        steel, names = at_expected_stresses(work, part.steel(fastening))
        F_u = steel.Fu
        values = {"Anv": Measured(A_nv, AREA)}
        if not A_nt:
            return work.run(strength.shear_rupture, ref="shear rupture eq", symbols=names, F_u=F_u, A_nv=A_nv), values
        nominal = work.run(strength.base_metal_rupture, symbols=names, F_u=F_u, A_nv=A_nv, A_nt=A_nt)
        return nominal, values | {"Ant": Measured(A_nt, AREA)}

    checks = []
    for mode, one, factors in (("yielding", yielding, "shear yielding"), ("rupture", rupture, "rupture")):
        work = Work(calc, part.role, f"shear_{mode}")
        nominal, values = work.by_element(partial(one, work))
        title, clause = work.title(f"shear {mode} at the welds"), work.cite(f"shear {mode}")
        checks.append(work.strength(title, clause, Resists.EITHER, nominal, calc.factors[factors], values))
    return checks
