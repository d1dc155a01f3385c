"""The web of the shape that supports a gusset: local yielding, crippling, bending out of its plane, and shear."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.doublers import counted_thickness, doubler_rules, with_doubler
from calcs.checks.frame.loading import Force, Loading, Loadings, W, against_force, equivalent_on, pull_or_push
from calcs.checks.frame.sidesway import web_sidesway
from calcs.checks.frame.stiffeners import THREE_QUARTERS, clear_of_bolts, stiffened, stiffener_rules
from calcs.checks.frame.titles import supporting_title
from calcs.checks.working import BaseWork, no_less, no_more
from calcs.equations.decorator import symbol_of
from calcs.geometry.frame import Edge, SupportingElement
from calcs.limit_states import areas, shear, slender, statics, strength, supports
from calcs.results.checks import Measured
from calcs.results.names import Title
from calcs.units.format import size
from calcs.units.kinds import AREA, LENGTH, at_least, at_most

_COMPACT_WEB = 2.24  # h/tw over √(E/Fy)
_UNSTIFFENED = 5  # kv, as 360-10 has it. No later edition gives a lower Cv


def yielding_strength(work: BaseWork, web: SupportingElement, l_b: float, x: float, length: str = "l_b") -> float:
    """The nominal strength in web local yielding, with any doubler. `length` is the symbol of the loaded length."""
    assert web.shape
    sizes, names = {"k": web.shape.k, "d": web.shape.d, "l_b": l_b, "x": x}, {"l_b": length, "x": "l_e"}
    return with_doubler(
        work, web, lambda t, F_y, own: work.run(supports.web_yielding, symbols=names | own, t_w=t, F_y=F_y, **sizes)
    )


def crippling_strength(work: BaseWork, web: SupportingElement, l_b: float, x: float, length: str = "l_b") -> float:
    """The same, in web local crippling."""
    assert web.shape
    sizes = {"t_f": web.shape.tf, "E": work.calc.E, "d": web.shape.d, "l_b": l_b, "x": x}
    names = {"l_b": length, "x": "l_e"}
    return with_doubler(
        work, web, lambda t, F_y, own: work.run(supports.web_crippling, symbols=names | own, t_w=t, F_y=F_y, **sizes)
    )


def reinforcement_rules(calc: BaseCalculation, edge: Edge, t: float) -> None:
    """Check the rules for what reinforces the web behind an edge, whose plate is `t` thick."""
    web, fitting, places = edge.supporting, edge.fitting, edge.stiffened_at
    doubler_rules(calc, edge.role, web)
    if not (plates := web.stiffeners):
        return
    gaps = [b - a - plates.t for a, b in itertools.pairwise(places)]
    further = [no_less("Between pairs, for their welds", min(gaps), 2 * plates.weld)] if gaps else []
    if web.from_end:
        reach = max(abs(place - edge.middle) for place in places) + plates.t / 2
        further.append(no_more(f"From the load to the farthest pair, within the {edge.role.noun}", reach, web.from_end))
    if fitting and fitting.kind != "tab":
        rows = [edge.start + edge.first_bolt + i * fitting.bolts.pitch for i in range(fitting.bolts.per_line)]
        further.append(clear_of_bolts(plates, places, rows, fitting.bolts.diameter))
    delivers = (fitting.width if fitting.kind != "tab" else fitting.t, fitting.t) if fitting else (t, t)
    stiffener_rules(calc, edge.role, web, delivers, further)


def web_under_flange(calc: BaseCalculation, edge: Edge, loadings: Loadings, t: float = 0) -> None:
    """Check the web under an edge that is on the flange, by Section J10, with any stiffeners and doubler.

    `t` is the thickness of a plate that is welded to the flange.
    """
    web, pairs = edge.supporting, len(edge.stiffened_at)
    shape, x = web.shape, web.from_end
    assert shape and x
    work = BaseWork(calc, edge.role, "web_yielding")
    bent = [one for one in loadings.each() if one.M and one.is_applied]
    is_shifted = bool(bent) and not at_least(x - edge.length / 4, shape.d * 1.001)
    work.note(
        f"{'l_m' if is_shifted else 'l_e'} runs from the {edge.role.noun}'s nearer end to the middle of the edge."
    )
    if is_shifted:
        most = max(bent, key=lambda one: one.M / statics.equivalent_force.plain(one.N, one.M, edge.length))
        work.note("The moment loads one half of the edge, which is taken to be the half toward that end.")
        if loadings.search:
            work.note("Of so many cases, one may have that moment alone, so N is taken as 0 here.")
        N = 0 if loadings.search else float(most.N)
        names = {"l_0": "l_m", "N": symbol_of(most.N, "N"), "M": symbol_of(most.M, "M")}
        x = work.run(supports.force_from_end, symbols=names, l_0=x, N=N, M=float(most.M), L=edge.length)
    if pairs and not edge.pairs:
        calc.findings.assume(
            "Each pair of stiffeners serves an equal part of the edge, whose plate and welds bring it that part's force."
        )
    values = {"x": Measured(x, LENGTH)}
    nominal = yielding_strength(work, web, edge.length, x, "L")
    title = supporting_title(edge, "web local yielding")
    force, stiffen = equivalent_on(edge.length), stiffened(web, pairs)
    against_force(work, title, provisions.WEB_YIELDING, loadings, force, nominal, values, stiffen)

    def push(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        return pull_or_push(work, loading, edge.length, pulls=False)

    pushed = any(
        one.is_applied and pull_or_push(work.draft(), one, edge.length, pulls=False)[0] for one in loadings.each()
    )
    if shape.family == "tee":
        if pushed:
            calc.findings.incomplete(
                Advised("A push on a tee's flange buckles its stem, which J10 does not cover.", "Use an I-shape."),
                remedy_keys=[f"{edge.supporting.key}.shape"],
            )
        return
    work = BaseWork(calc, edge.role, "web_crippling")
    nominal = crippling_strength(work, web, edge.length, x, "L")
    title = supporting_title(edge, "web local crippling")
    against_force(
        work, title, provisions.WEB_CRIPPLING, loadings, push, nominal, values, stiffened(web, pairs, THREE_QUARTERS)
    )
    if pushed:
        web_sidesway(calc, edge.role, supporting_title(edge, "web sidesway buckling"), web, loadings, push, pairs)
        if not (web.is_analyzed or web.is_squeezed):
            calc.findings.assume(f"Nothing pushes on the {edge.role.noun}'s other flange here.")
    reinforcement_rules(calc, edge, t)


def with_end_effect(work: BaseWork, edge: Edge, nominal: Callable[[str], float], needed: float) -> float:
    """A yield-line strength, halved if the support ends within `needed` of the plate.

    `nominal` works the full strength, under the symbol that it is given.
    """
    beyond = (edge.supporting.from_end or 0) - edge.length / 2
    support, distance = edge.role.noun, size(max(beyond, 0), work.calc.system)
    if at_least(beyond, needed):
        work.note(f"The {support} goes on for {distance} beyond the plate, which is enough.")
        return nominal("R_n")
    work.note(f"The {support} ends {distance} beyond the plate, so half of its strength counts.")
    return work.run(supports.near_an_end, R_0=nominal("R_0"))


def web_bending(calc: BaseCalculation, edge: Edge, loadings: Loadings, t: float) -> None:
    """Check a web out of its plane by yield lines, under a plate `t` thick that is welded to it."""
    work, shape = BaseWork(calc, edge.role, "web_bending"), edge.supporting.shape
    assert shape
    calc.findings.assume(f"The plate is taken in the middle of the {edge.role.noun}'s web, which has no stiffener.")
    w = work.run(supports.clear_web, d=shape.d, k=shape.k)
    a = work.run(supports.beside_plate, w=w, t=t)
    if a <= 0:
        calc.findings.incomplete(
            f"The plate is as thick as the {edge.role.noun}'s web is deep, which is outside the method.",
            remedy_keys=[f"{edge.supporting.key}.shape"],
        )
        return

    def lines(symbol: str) -> float:
        sizes = {"F_y": edge.supporting.steel.Fy, "t_w": shape.tw, "w": w, "a": a, "b": a, "L": edge.length}
        return work.run(supports.web_yield_lines, symbols={"R_n": symbol, "b": "a"}, **sizes)

    nominal = with_end_effect(work, edge, lines, work.run(supports.yield_line_reach, w=w, a=a))
    title = supporting_title(edge, "web bending")
    against_force(work, title, provisions.WEB_BENDING, loadings, equivalent_on(edge.length), nominal)


def web_shear(work: W, title: Title, supporting: SupportingElement, loadings: Loadings, force: Force[W]) -> None:
    """Check the web of an I-shape in shear, by Chapter G. Any doubler adds its own strength."""
    calc, shape, F_y = work.calc, supporting.shape, supporting.steel.Fy
    assert shape
    names = {"A_g": "A_w", "b": "d", "t": "t_w"}
    area = work.run(areas.plate_area, label="Area of the web", symbols=names, n=1, b=shape.d, t=shape.tw)
    compact = at_most(shape.h_tw, work.run(slender.limiting_ratio, ref="web shear", c=_COMPACT_WEB, E=calc.E, F_y=F_y))
    work.note(f"h/t_w is {shape.h_tw:g}, {'within' if compact else 'over'} this limit.")
    own = "R_web" if supporting.doubler else "R_n"
    names = {"A_gv": "A_w", "R_n": own if compact else "R_0"}
    label = "" if compact else "Shear yielding"
    nominal = work.run(strength.shear_yielding, ref="web shear", label=label, symbols=names, F_y=F_y, A_gv=area)
    if not compact:
        sizes = {"lamda": shape.h_tw, "k_v": _UNSTIFFENED, "E": calc.E, "F_y": F_y}
        C_v = work.run(shear.buckling_coefficient, ref="web shear", symbols={"lamda": "h/t_w"}, **sizes)
        nominal = work.run(supports.reduced_shear, symbols={"R_n": own}, C_v=C_v, R_0=nominal)
    if supporting.doubler:
        added = _doubler_shear(work, supporting)
        nominal = work.run(supports.summed_strength, parts=[nominal, added])
        doubler_rules(calc, work.id.part, supporting)
    provision = provisions.COMPACT_WEB_SHEAR if compact and not supporting.doubler else provisions.SLENDER_WEB_SHEAR
    against_force(work, title, provision, loadings, force, nominal, {"Aw": Measured(area, AREA)})


def _doubler_shear(work: BaseWork, supporting: SupportingElement) -> float:
    """The nominal shear strength of a doubler, which buckles by its own slenderness."""
    shape, doubler = supporting.shape, supporting.doubler
    assert shape and doubler
    work.note(
        "The doubler's own strength is added. It is no rolled web, so the sum takes the factors of a built-up one."
    )
    t, F_y = counted_thickness(work, supporting), doubler.steel.Fy
    names = {"A_g": "A_d", "b": "d", "t": "t_de"}
    area = work.run(areas.plate_area, label="Area of the doubler", symbols=names, n=1, b=shape.d, t=t)
    names = {"A_gv": "A_d", "R_n": "R_0"}
    R_0 = work.run(strength.shear_yielding, ref="web shear", label="Shear yielding", symbols=names, F_y=F_y, A_gv=area)
    names = {"b": "h", "t": "t_d", "lamda": "h/t_d"}
    ratio = work.run(slender.width_ratio, label="Its slenderness", symbols=names, b=shape.d - 2 * shape.tf, t=doubler.t)
    sizes = {"lamda": ratio, "k_v": _UNSTIFFENED, "E": work.calc.E, "F_y": F_y}
    C_v = work.run(shear.buckling_coefficient, ref="web shear", symbols={"lamda": "h/t_d"}, **sizes)
    return work.run(supports.reduced_shear, symbols={"R_n": "R_d"}, C_v=C_v, R_0=R_0)


def web_shear_beyond(work: W, title: Title, supporting: SupportingElement, loadings: Loadings, force: Force[W]) -> None:
    """Check the bare web past the end of a doubler, if there is one."""
    if supporting.doubler:
        title = title._replace(limit_state="web shear beyond the doubler")
        web_shear(work, title, replace(supporting, doubler=None), loadings, force)
