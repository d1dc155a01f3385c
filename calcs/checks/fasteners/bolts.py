"""Bolts in shear and slip."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.catalog.bolts import OWN, SMALL_BOLT_FACTOR, Grade
from calcs.catalog.editions import Factors
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, available_symbol
from calcs.errors import Refusal
from calcs.geometry.layout import Fastening
from calcs.geometry.plies import Hole
from calcs.limit_states import areas, bolts
from calcs.project.model.connection import Bolts, HangerBolts
from calcs.project.model.frame import ColumnBolts
from calcs.results.checks import Measured, Values
from calcs.results.demands import Resists
from calcs.results.names import capitalized
from calcs.units.format import size
from calcs.units.kinds import AREA, FORCE, KN, MPA, NUMBER, STRESS, at_most

_MEAN_PRETENSION = 1.13  # Du


def bolt_stress(calc: Calculation, spec: Bolts | HangerBolts | ColumnBolts, shear: bool) -> float:
    """A bolt's nominal stress in shear or in tension: as given, or from Table J3.2 in the bolt's own system."""
    if spec.grade.group == OWN:
        value = spec.grade.Fnv if shear else spec.grade.Fnt
    else:
        stresses = calc.edition.bolt_stresses[spec.grade.group]
        column = "NX".index(spec.grade.threads) + 1 if shear else 0  # tension, then shear with threads in and out
        value = stresses.ksi[column] if spec.diameter.system == "US" else stresses.mpa[column] * MPA
        value *= SMALL_BOLT_FACTOR if spec.diameter.is_small else 1
    if spec.diameter.is_small:
        _state_small(calc, spec.grade)
    return calc.traced(value, "bolts.Fnv" if shear else "hanger.bolts.Fnt")


def _state_small(calc: Calculation, grade: Grade) -> None:
    """State the rules that are taken for a bolt that the Specification's tables leave out."""
    calc.findings.assume(
        "The Specification tabulates no fastener under 1/2 in, so the rules for that size are carried down: "
        "a hole of d + 1/16 in, a spacing of 2-2/3 d, and an edge distance of 1.5 d (1.75 d where a sheared "
        "edge needs more)."
    )
    if grade.group != OWN:
        calc.findings.assume(
            f"A fastener under 1/2 in has {SMALL_BOLT_FACTOR} of the stresses of Table J3.2, since its threads "
            "take more of its area."
        )


def bolt_clause(work: Work, grade: Grade) -> str:
    """The clauses of a bolt's strength. Stresses that the engineer gives are not from the table."""
    return work.cite("bolt strength") if grade.group == OWN else work.cite("bolt strength", "bolt table")


def shear(calc: Calculation, spec: Bolts) -> dict[str, float]:
    """Check all bolts in shear, and return the strength of one by element."""
    work = Work(calc, calc.bolts, "shear")
    area = work.run(areas.round_area, d=spec.diameter.d)
    k_f = filler_factor(work, spec)
    noun = spec.grade.noun
    each = {}

    def one(fastening: Fastening) -> tuple[float, Values]:
        stress = _grip(work, spec, fastening, _long_joint(work, spec, fastening))
        if k_f is not None:
            stress = work.run(bolts.reduced_stress, symbols={"k": "k_f"}, F_0=stress, k=k_f)
        each[fastening.element.key] = bolt = work.run(
            bolts.bolt_shear, label=f"Shear, one {noun}", F_nv=stress, A_b=area, n_s=fastening.shear_planes
        )
        values = {
            "Fnv": Measured(stress, STRESS),
            "Ab": Measured(area, AREA),
            "planes": Measured(fastening.shear_planes, NUMBER),
            "count": Measured(sum(other.bolt_count for other in calc.layout.fastenings), NUMBER),
        }
        return work.run(bolts.bolt_group, symbols={"r_n": "r_nv"}, bolts=[(fastening.bolt_count, bolt)]), values

    nominal, values = work.by_element(one)
    title = f"{noun.capitalize()} shear"
    work.strength(title, bolt_clause(work, spec.grade), Resists.EITHER, nominal, calc.factors["bolts"], values)
    return each


def _long_joint(work: Work, spec: Bolts, fastening: Fastening) -> float:
    """The nominal shear stress, reduced where the joint is long."""
    edition = work.calc.edition
    stress = bolt_stress(work.calc, spec, shear=True)
    limit = edition.long_joint[spec.diameter.system]
    if at_most(fastening.ply.last - fastening.ply.first, limit):
        return stress
    label = f"Joint over {size(limit, spec.diameter.system)}"
    return work.run(bolts.reduced_stress, ref="bolt table", label=label, F_0=stress, k=edition.long_joint_factor)


def _grip(work: Work, spec: Bolts, fastening: Fastening, stress: float) -> float:
    """The `stress`, reduced where an A307 bolt, or a fastener of the engineer's own grade, has a long grip."""
    if spec.grade.group not in ("A307", OWN):
        return stress
    plies = [(part.per_bolt(fastening), part.ply(fastening).t) for part in work.calc.layout.parts]
    if not fastening.plate:
        which = "A307 bolts" if spec.grade.group == "A307" else "the fasteners"
        work.calc.findings.not_checked(
            f"The reduction of {which} for a long grip, beyond the {work.calc.held.noun}'s own thickness."
        )
    if spec.filler:
        plies.append((spec.filler.count, spec.filler.thickness))
    return in_its_grip(work, spec, plies, stress)


def in_its_grip(
    work: Work,
    spec: Bolts | HangerBolts | ColumnBolts,
    plies: Sequence[tuple[float, float]],
    stress: float,
    symbol: str = "F_nv",
) -> float:
    """The `stress` of a bolt through these `plies`, each a number and a thickness. A long grip lowers that of some grades."""
    if spec.grade.group not in ("A307", OWN):
        return stress
    step = work.calc.edition.bolt_rules[spec.diameter.system].grip_step
    if bolts.grip_reduction.plain(bolts.grip.plain(plies), spec.diameter.d, step) >= 1:
        return stress
    factor = work.once(
        ("long grip", work.id, tuple(plies)),
        lambda: work.run(bolts.grip_reduction, l_g=work.run(bolts.grip, plies=plies), d=spec.diameter.d, c=step),
    )
    return work.run(bolts.reduced_stress, symbols={"k": "k_g", "F_nv": symbol}, F_0=stress, k=factor)


def filler_factor(work: Work, spec: Bolts) -> float | None:
    """The reduction of the shear strength for fillers; None where there is none."""
    if spec.filler is None:
        return None
    calc, filler = work.calc, spec.filler
    rules, floor = calc.edition.bolt_rules[spec.diameter.system], calc.edition.filler_floor
    calc.findings.assume("The fillers are not developed, and all of them lie in one shear plane.")
    total = filler.thickness
    if filler.count > 1:
        names = {"t": "t_f"}
        total = work.run(bolts.total_thickness, label="Fillers together", symbols=names, n=filler.count, t_1=total)
    if at_most(total, rules.filler_free):
        free = size(rules.filler_free, spec.diameter.system)
        work.note(f"Fillers up to {free} thick take nothing from the {spec.grade.noun}s.")
        return None
    if floor is None and not at_most(total, rules.thickest_filler):
        thickest = size(rules.thickest_filler, spec.diameter.system)
        if not spec.slip:
            cause = f"{calc.edition.name} has no reduction for undeveloped fillers over {thickest}."
            raise Refusal("bolts.filler", cause, "Make the joint slip-critical, or use thinner fillers.")
        work.note(f"The joint is slip-critical, as fillers over {thickest} need. Shear is reduced as for {thickest}.")
        total = rules.thickest_filler
    names = {"k_f": "k_1"} if floor else {}
    factor = work.run(bolts.filler_reduction, symbols=names, t_f=total, t_0=rules.filler_free, c=rules.filler_slope)
    return work.run(bolts.limited_filler_reduction, k_1=factor, k_min=floor) if floor else factor


def _holes(calc: Calculation) -> list[Hole]:
    return [part.ply(fastening).hole for fastening in calc.layout.fastenings for part in calc.layout.parts]


def slip_factors(calc: Calculation) -> Factors:
    """The resistance and safety factors for slip, which the worst type of hole sets."""
    return min(calc.edition.slip_factors[hole.name] for hole in _holes(calc))


def slip(calc: Calculation, spec: Bolts) -> dict[str, float]:
    """Check all bolts for slip, and return the resistance of one by element."""
    work = Work(calc, calc.bolts, "slip")
    edition, holes = calc.edition, _holes(calc)
    assert spec.slip
    h, symbol = 1.0, "h_f"
    if edition.slip_hole_factors:
        h, symbol = min(edition.slip_hole_factors[hole.type] for hole in holes), "h_sc"
    elif edition.slip_filler_factor and spec.filler and spec.filler.count > 1:
        h = edition.slip_filler_factor
    unit = KN if spec.diameter.system == "SI" else 1
    pretension = edition.pretension[spec.grade.group][spec.diameter.nominal] * unit
    mu = edition.slip_coefficients[spec.slip]
    kinds = " and ".join(dict.fromkeys(hole.name + (" the force" if hole.slots else "") for hole in holes))
    work.note(f"{capitalized(spec.slip)} surfaces; holes: {kinds}. T_b is from Table J3.1.")
    each = {}

    def one(fastening: Fastening) -> tuple[float, Values]:
        sizes = {"mu": mu, "D_u": _MEAN_PRETENSION, "h": h, "T_b": pretension, "n_s": fastening.shear_planes}
        each[fastening.element.key] = bolt = work.run(bolts.bolt_slip, symbols={"h": symbol}, **sizes)
        values = {"mu": Measured(mu, NUMBER), "Tb": Measured(pretension, FORCE)}
        return work.run(bolts.bolt_group, bolts=[(fastening.bolt_count, bolt)]), values

    nominal, values = work.by_element(one)
    if calc.forces.on_slip:
        _slip_of_a_brace(work, nominal, values)
    else:
        work.strength("Bolt slip", work.cite("slip"), Resists.EITHER, nominal, slip_factors(calc), values)
    return each


def _slip_of_a_brace(work: Work, nominal: float, values: Values) -> None:
    """Under AISC 341, slip takes a lesser force than the connection's strengths do."""
    work.note("Slip need not take the connection's whole seismic force (341 F1.6a and F2.6c).")
    for method, demand in work.calc.forces.on_slip.items():
        if demand.built_on and demand.step:
            work.add(demand.step)
        available = work.available(method, nominal, slip_factors(work.calc))
        work.compare_with(method, demand, available, available_symbol(method, "R_n"))
    work.finish("Bolt slip", work.cite("slip"), None, nominal, values)
