"""The member in tension: yielding and rupture."""

from __future__ import annotations

from calcs.checks.calculation import Calculation
from calcs.checks.member.covers import CoveredRupture, covered_section
from calcs.checks.member.net_section import (
    hole_width,
    least_net_area,
    less_erection_holes,
    less_holes,
    path_alternatives,
)
from calcs.checks.member.section import gross_area
from calcs.checks.member.shear_lag import shear_lag_factor, unity, whole_section
from calcs.checks.seismic.stresses import at_expected_stresses
from calcs.checks.working import Work, no_less
from calcs.errors import Refusal
from calcs.geometry.strips import member_strips
from calcs.limit_states import areas, pins, seismic, strength
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Measured
from calcs.results.demands import Resists
from calcs.results.figures import CutFigure, PathFigure
from calcs.units.kinds import AREA, NUMBER, at_most


def yielding_strength(work: Work) -> tuple[float, float]:
    """The nominal strength in tensile yielding, and the area that gives it."""
    calc, shape = work.calc, work.calc.shape
    if calc.layout.end == "eyebar" and not calc.given.Ag:
        width = work.once("eyebar width", lambda: work.run(pins.eyebar_width, w=shape.b, t=shape.t))
        area = work.once(
            "eyebar area", lambda: work.run(areas.plate_area, ref="eyebar", n=shape.pieces, b=width, t=shape.t)
        )
    else:
        area = gross_area(work)
    return work.run(strength.tensile_yielding, ref="yielding eq", F_y=calc.steel.Fy, A_g=area), area


def yielding(calc: Calculation) -> float:
    """Check tensile yielding of the member or the link, and return the area that yields."""
    work = Work(calc, calc.held, "yielding")
    nominal, area = yielding_strength(work)
    title = work.title("tensile yielding")
    values = {"Ag": Measured(area, AREA)}
    resists = Resists.MEMBER_TENSION if calc.held is Role.MEMBER else Resists.TENSION
    work.strength(title, work.cite("yielding"), resists, nominal, calc.factors["yielding"], values, "P_n")
    return area


def rupture(calc: Calculation) -> CoveredRupture | None:
    """Check tensile rupture of the net section. Return what the checks of any cover plates need of it."""
    given, layout = calc.given, calc.layout
    continuous = layout.end == "none" and calc.connection.member.continuous
    if layout.end == "none" and not continuous and not (given.states("An") and given.states("U")):
        _without_an_end(calc)
        return None
    work = Work(calc, calc.held, "rupture")
    gross = gross_area(work)
    if given.An and not at_most(given.An, gross):
        raise Refusal("member.given.An", "An is larger than the gross area.", "Give the net area of the whole member.")
    if given.Ag and not given.U and layout.fastenings and not (whole_section(work) or calc.shape.hollow):
        _refuse_below_connected(calc, given.Ag)
    others: list[tuple[float, PathFigure]] = []
    if given.An:
        net = _given_net_area(work, given.An)
    elif continuous:
        net = less_holes(work, "Net area, no holes", gross)
    elif layout.end == "bolted":
        width = hole_width(work, layout.fastenings[0].ply.hole.across)
        net, others = least_net_area(work, gross, member_strips(layout, width))
    else:
        net = less_erection_holes(work, _welded_net_area(work, gross))
    if net <= 0:
        raise Refusal("member", "The holes leave no net area.", "Check the holes and the sizes.")
    F_u, covered = calc.steel.Fu, None
    if layout.cover:
        covered = covered_section(work, layout.cover, net)
        net, F_u = covered.net, covered.F_u
    if given.U is None and continuous:
        work.note("The member is continuous here, so every element carries the force.")
        U = unity(work, 1)
    elif given.U is None and _one_bolt_per_line(work):
        U = _connected_net_share(work, gross, net)
    elif given.U is None and _has_transverse_welds_only(work):
        U = unity(work, 1 if _welded_all_over(work) else 3)
    else:
        U = shear_lag_factor(work, covered)
    A_e = work.run(areas.effective_area, A_n=net, U=U)
    resists = Resists.TENSION
    is_reinforced = covered or (given.An and layout.fastenings)  # a given An may count steel that is not described
    if calc.expected and calc.held is Role.MEMBER and not is_reinforced and at_most(gross, A_e):
        work.note(
            "Nothing reduces the section, so it is no weaker than the brace's length and takes the member's force."
        )
        resists = Resists.MEMBER_TENSION
    steel, names = at_expected_stresses(work, calc.steel) if resists is Resists.TENSION else (calc.steel, {})
    if names and covered and layout.cover:
        sizes = {"A_h": covered.slotted, "F_ur": layout.cover.steel.Fu, "A_r": covered.plates}
        nominal = work.run(seismic.covered_rupture, U=U, F_ue=steel.Fu, **sizes)
    else:
        F_u = steel.Fu if names else F_u
        nominal = work.run(strength.tensile_rupture, ref="rupture eq", symbols=names, F_u=F_u, A_e=A_e)
    values = {
        "Ag": Measured(gross, AREA),
        "An": Measured(net, AREA),
        "U": Measured(U, NUMBER),
        "Ae": Measured(A_e, AREA),
    }
    paths = path_alternatives(others, lambda other: nominal * other / net)
    title, clause = work.title("tensile rupture"), work.cite("rupture", "effective area", "net area")
    work.strength(title, clause, resists, nominal, calc.factors["rupture"], values, "P_n", paths)
    _minimum_shear_lag(calc, U)
    return CoveredRupture(covered, gross, U, A_e) if covered else None


def _given_net_area(work: Work, given: float) -> float:
    work.note("A_n is as given by the engineer.")
    net = work.calc.property("A_n", given, AREA, given=True)
    if _has_transverse_welds_only(work) and not _welded_all_over(work) and work.calc.given.U is None:
        noun = work.calc.held.noun
        work.note(f"It is that of the whole {noun}, and a weld across the end makes only what it holds effective.")
        return work.run(areas.lesser_area, A_0=net, A_c=_welded_area(work, "A_c"))
    return net


def _without_an_end(calc: Calculation) -> None:
    if calc.connection.in_structure:  # which says for itself that the member has no end
        calc.findings.not_checked("Tensile rupture of the member, since no end is described.")
        return
    if any(tension.required for tension, _ in calc.forces.member.values()):
        cause = "A member in tension, as a positive force is, needs its end connection, or rupture cannot be checked."
        remedy = Message(
            "Add bolts, welds, pin or threads; 'continuous: true' for a chord; or 'given: {{An: …, U: …}}'.",
            form="Add bolts, welds, pin or threads; set `member.continuous` to true for a chord; or type An and U "
            "under `member.given`.",
        )
        raise Refusal("member", cause, remedy)
    if calc.forces:
        calc.findings.not_checked("The end connections: none is given, and the member is never in tension.")
    else:
        calc.findings.not_checked(
            "Tensile rupture of the member: it has no end connection, and An and U are not both given."
        )


def _refuse_below_connected(calc: Calculation, gross: float) -> None:
    element = calc.layout.fastenings[0].element
    if not at_most(areas.plate_area.plain(*element.rectangle), gross):
        cause = f"Ag is less than the area of the connected {element.name} alone."
        raise Refusal("member.given.Ag", cause, "Give the gross area of the whole member, or give U too.")


def _welded_all_over(work: Work) -> bool:
    return whole_section(work) and not any(p.plate and any(p.plate.welded_edges) for p in work.calc.layout.fastenings)


def _has_transverse_welds_only(work: Work) -> bool:
    return work.calc.layout.end == "welded" and not work.calc.layout.fastenings[0].ply.last


def _welded_area(work: Work, symbol: str) -> float:
    welded = [(fastening.ply.count, fastening.end_weld, fastening.ply.t) for fastening in work.calc.layout.fastenings]
    return work.run(areas.welded_area, ref="case 3", symbols={"A_n": symbol}, elements=welded)


def _welded_net_area(work: Work, gross: float) -> float:
    layout = work.calc.layout
    work.add(CutFigure())
    if layout.slot:
        slots = [(2, layout.slot, layout.shape.tdes)]
        names = {"d_w": "w_s", "A_n": "A_h" if layout.cover else "A_n"}
        return less_holes(work, "Net area at the slot", gross, slots, names)
    if _has_transverse_welds_only(work) and not _welded_all_over(work):
        return _welded_area(work, "A_n")
    return less_holes(work, "Net area, no holes", gross)


def _one_bolt_per_line(work: Work) -> bool:
    layout = work.calc.layout
    if layout.end != "bolted" or whole_section(work):
        return False
    return all(len(line.stations) == 1 for line in layout.fastenings[0].ply.lines)


def _connected_net_share(work: Work, gross: float, net: float) -> float:
    work.note(
        "With one fastener in a line the connection has no length, so only the connected element's net area counts."
    )
    own = work.run(areas.connected_net_area, A_c=work.element_area(work.calc.layout.fastenings[0]), A_g=gross, A_n=net)
    return work.run(areas.area_share, label="Shear lag", symbols={"A_c": "A_cn", "A_g": "A_n"}, A_c=own, A_g=net)


def _minimum_shear_lag(calc: Calculation, factor: float) -> None:
    if calc.edition.minimum_shear_lag and calc.shape.family in ("angle", "tee"):
        work = Work(calc, calc.held, "shear_lag", detailing=True)
        rule = no_less("U of an angle or tee", factor, calc.edition.minimum_shear_lag, kind=NUMBER)
        if rule.status == "NG":
            work.note("A smaller U needs a design for the eccentricity by H1.2 or H2, which is not made here.")
        work.limit("Minimum shear lag factor", work.cite("effective area"), [rule])
