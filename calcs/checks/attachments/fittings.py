"""A plate that is bolted to its support: by clip angles, an end plate or a shear tab.

The checks belong to the edge's role, whose noun names the support. The plate is a gusset, or a beam's web.
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.catalog.lengths import FIXED
from calcs.catalog.steels import Steel
from calcs.checks.attachments.holes import Planes, bearing_and_tearout, block_strength, hole_width
from calcs.checks.attachments.inclined import along_the_resultant
from calcs.checks.attachments.tab import shear_tab
from calcs.checks.attachments.wrench import wrench_at_gusset
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolt_detailing import EdgeDistance, minimum_edge, spacing
from calcs.checks.fasteners.bolts import bolt_stress, in_its_grip
from calcs.checks.fasteners.eccentric_welds import WeldRun, segments_of, weld_coefficient
from calcs.checks.fit import shelf_of_the_angles
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import (
    Force,
    Loading,
    Loadings,
    against_force,
    against_load,
    force_at_factor,
    load_factor,
    shear_of,
)
from calcs.checks.frame.sections import beside_edge, plate_section, shear_rupture, shear_yielding
from calcs.checks.frame.supporting import check_supporting_element
from calcs.checks.frame.welds import edge_weld, filler_strength, weld_rules
from calcs.checks.plates.prying import PryingGeometry, prying_factor, prying_geometry
from calcs.checks.working import BaseWork, Work, no_less, no_more
from calcs.errors import Refusal
from calcs.geometry.frame import Edge, Fitting, Frame, HeldPlate
from calcs.geometry.plies import FastenerLine, Hole, Ply, Side
from calcs.limit_states import areas, blocks, bolts, detailing, edges, inclined, prying, strength, welds
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Measured, Values
from calcs.results.names import Title
from calcs.units.kinds import AREA, FORCE, LENGTH, LINE_LOAD, NUMBER, STRESS


def bolted_edge(calc: Calculation, frame: Frame, edge: Edge, loadings: Loadings) -> None:
    """Check an edge that a fitting bolts to the column, and the column at that fitting."""
    fitting = edge.fitting
    assert fitting
    if frame.plates > 1:
        cause = "A fitting holds one gusset, and this member has two."
        raise Refusal(edge.key, cause, "Connect the member to one gusset.")
    gusset = HeldPlate("gusset", frame.t, frame.steel, FIXED[calc.system].setback)
    bolt_rules(calc, gusset, edge, fitting)
    if fitting.kind == "tab":
        shear_tab(calc, frame, edge, fitting, loadings)
    else:
        _in_two_lines(calc, gusset, edge, fitting, loadings)
        plate_section(calc, beside_edge(frame, edge), loadings)
    check_supporting_element(calc, frame, edge, loadings)
    wrench_at_gusset(calc, frame, edge)
    state_the_other_side(calc, edge)


def state_the_other_side(calc: Calculation, edge: Edge, is_crossed: bool = False) -> None:
    """State what may frame opposite a fitting. Something does, if the support `is_crossed` by a transfer force."""
    assert edge.fitting
    if edge.supporting.face == "flange":
        return
    where = f"the other side of the {edge.role.noun}"
    if edge.fitting.is_alone and not is_crossed:
        calc.findings.assume(f"Nothing frames into {where}, opposite the {edge.fitting.name}.")
        return
    if edge.fitting.is_alone:
        calc.findings.warn(
            Advised(
                f"The transfer force goes to a beam on {where}, whatever is given as opposite.",
                keyed=Message("`{}.opposite` is not used: the transfer force goes to a beam on {}.", edge.key, where),
            )
        )
    calc.findings.not_checked(f"Fasteners or steel that a connection on {where} shares.")


def _in_two_lines(calc: Calculation, held: HeldPlate, edge: Edge, fitting: Fitting, loadings: Loadings) -> None:
    """Check clip angles or an end plate, which have a line of bolts on each side of the gusset."""
    bolt_group = support_bolts(calc, edge, fitting, loadings)
    support_bearing(calc, edge, fitting, loadings)
    fitting_prying(calc, held, edge, fitting, loadings, bolt_group)
    fitting_in_shear(calc, edge, fitting, loadings)
    if fitting.kind == "angles":
        angle_welds(calc, held, edge, fitting, loadings)
    else:
        tributary = min(edge.length, fitting.bolts.per_line * fitting.bolts.pitch)
        edge_weld(calc, edge, loadings, 1, held.t, tributary, ductile=False)
        weld_rules(calc, edge, (held.t, fitting.t))


def bolt_rules(
    calc: Calculation,
    held: HeldPlate,
    edge: Edge,
    fitting: Fitting,
    lines_in_the_plate: Sequence[float] = (),
    further: Sequence[tuple[str, float, bool]] = (),
) -> None:
    """Check the spacing and the edge distances of a fitting's bolts. Holes that leave the steel are refused.

    `further` has any other edge distances, each with its place and whether that edge is rolled.
    """
    spec, gage, name = fitting.bolts, fitting.gage, fitting.name.capitalize()
    stations = tuple(edge.first_bolt + i * spec.pitch for i in range(spec.per_line))
    lines = tuple(FastenerLine(y, stations) for y in ((0,) if fitting.kind == "tab" else (0, gage)))
    hole = Hole("standard", "", fitting.hole, fitting.hole)
    ply = Ply(fitting.t, 1, Side(0, "cut"), Side(gage, "cut"), (), lines, hole)
    distances = [EdgeDistance(f"{name}, end", edge.first_bolt, ply, 0)]
    if fitting.kind == "tab":
        distances.append(EdgeDistance("Tab, side", fitting.beyond_bolts, ply, 1))
        distances.append(EdgeDistance(f"{held.name.capitalize()}, side", gage - held.setback, ply, 1))
    else:
        assert edge.supporting.shape
        distances.append(EdgeDistance(f"{name}, side", (fitting.width - gage) / 2, ply, 1, fitting.kind == "angles"))
        if edge.supporting.face == "flange":
            distances.append(
                EdgeDistance(
                    f"{edge.role.noun.capitalize()} flange, toe", (edge.supporting.shape.bf - gage) / 2, ply, 1, True
                )
            )
    distances += (EdgeDistance(place, distance, ply, 1, is_rolled) for place, distance, is_rolled in further)
    in_the_plate = replace(ply, lines=tuple(FastenerLine(y, stations) for y in lines_in_the_plate))
    if cut := next((one for one in distances if one.distance <= fitting.hole / 2), None):
        cause = f"The holes break out of the steel ({cut.place.lower()})."
        raise Refusal(f"{edge.key}.bolts", cause, "Change the gage or the sizes.")
    if fitting.kind != "tab":
        _heads(calc, held, edge, fitting)
    spacing(calc, edge.role, spec.diameter, [(name, ply), (held.name.capitalize(), in_the_plate)])
    minimum_edge(calc, edge.role, spec.diameter, distances, sheared=True)


def _heads(calc: Calculation, held: HeldPlate, edge: Edge, fitting: Fitting) -> None:
    """Check that the heads and nuts of the support's bolts have room."""
    assert edge.supporting.shape
    head = fitting.bolts.diameter.across_flats / 2
    to_gusset = (fitting.gage - held.t) / 2
    if fitting.kind == "angles":
        rules = [no_less("Center to the angle's other leg, for a head", to_gusset - fitting.t, head)]
        if edge.role is Role.COLUMN:
            rules.append(shelf_of_the_angles(calc.layout, edge, held.setback))
    else:
        rules = [no_less(f"Center to the {held.name}'s weld, for a head", to_gusset - edge.weld, head)]
    if edge.supporting.face == "flange":
        to_web, beside = (
            fitting.gage / 2 - edge.supporting.beside_the_web,
            "doubler or fillet" if edge.supporting.doubler else "fillet",
        )
        rules.append(no_less(f"Center to the {edge.role.noun}'s {beside}, for a nut", to_web, head))
    Work(calc, edge.role, "fit", detailing=True).limit(
        Title("fit", f"{edge.role.label} {fitting.bolts.grade.noun}s:"), "Geometry", rules
    )


class BoltGroup(NamedTuple):
    """The bolts in the support: their number, the nominal tensile strength of one, and the nominal shear strength of all."""

    number: int
    r_nt: float
    V_n: float


def plies_at_the_support(edge: Edge, fitting: Fitting) -> list[tuple[float, float]]:
    """The number and the thickness of the plies that a bolt in the support grips."""
    supporting = edge.supporting
    assert supporting.shape
    return [(1, fitting.t), (1, supporting.shape.tw if supporting.face == "web" else supporting.t)]


def support_bolts(calc: Calculation, edge: Edge, fitting: Fitting, loadings: Loadings) -> BoltGroup:
    """Check the support's bolts in shear and tension together."""
    work, spec, factors = Work(calc, edge.role, "bolts"), fitting.bolts, calc.factors["bolts"]
    count = 2 * spec.per_line
    area = work.run(areas.round_area, d=spec.diameter.d)
    plies = plies_at_the_support(edge, fitting)
    F_nv = in_its_grip(work, spec, plies, float(bolt_stress(calc, spec, True)))
    F_nt = in_its_grip(work, spec, plies, float(bolt_stress(calc, spec, False)), "F_nt")
    r_nv = work.run(bolts.bolt_shear, F_nv=F_nv, A_b=area, n_s=1)
    r_nt = work.run(bolts.bolt_tension, F_nt=F_nt, A_b=area)
    names = {"r_n": "r_nv", "R_n": "V_n"}
    V_n = work.run(bolts.bolt_group, label="All, in shear", symbols=names, bolts=[(count, r_nv)])
    names = {"r_n": "r_nt", "R_n": "N_n"}
    N_n = work.run(bolts.bolt_group, label="All, in tension", symbols=names, bolts=[(count, r_nt)])
    values = {"Fnv": Measured(F_nv, STRESS), "Fnt": Measured(F_nt, STRESS), "count": Measured(count, NUMBER)}

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        V_c = work.available(method, V_n, factors, "V_n")
        N_c = work.available(method, N_n, factors, "N_n")
        pull = loading.N if loading.pulls else 0
        if loading.N and not pull:
            work.note(f"The fitting bears on the {edge.role.noun}, so the {fitting.bolts.grade.noun}s take no tension.")
        k = work.run(edges.bolt_load_factor, V=max(loading.V, 1e-9), V_c=V_c, N=pull, N_c=N_c)
        return force_at_factor(work, loading, k), values

    against_load(
        work,
        work.title(f"{fitting.bolts.grade.noun}s in shear and tension"),
        provisions.BOLT_INTERACTION,
        loadings,
        at_strength,
    )
    return BoltGroup(count, r_nt, V_n)


def support_bearing(calc: Calculation, edge: Edge, fitting: Fitting, loadings: Loadings) -> None:
    """Check bearing and tearout at the support's bolts, in the fitting and in the support."""
    work, spec, column = Work(calc, edge.role, "bearing"), fitting.bolts, edge.supporting
    work.note(
        f"The minimum of these is used for every {fitting.bolts.grade.noun}, in the direction of the {edge.role.noun}."
    )
    between = work.run(bolts.clear_pitch, s=spec.pitch, d_h=fitting.hole)
    at_end = work.run(bolts.clear_end, symbols={"l_c": "l_ce"}, l_e=edge.first_bolt, d_h=fitting.hole)
    strengths = bearing_and_tearout(work, "fitting", spec.diameter.d, fitting.t, fitting.steel, min(between, at_end))
    strengths += bearing_and_tearout(work, edge.role.noun, spec.diameter.d, column.t, column.steel, between)
    r_n = work.run(bolts.least_strength, strengths=strengths)
    nominal = work.run(bolts.bolt_group, bolts=[(2 * spec.per_line, r_n)])
    against_force(
        work,
        work.title(f"{fitting.bolts.grade.noun}s: bearing and tearout"),
        provisions.BOLT_BEARING,
        loadings,
        shear_of,
        nominal,
    )


def fitting_prying(
    calc: Calculation, held: HeldPlate, edge: Edge, fitting: Fitting, loadings: Loadings, group: BoltGroup
) -> None:
    """Check prying action in the fitting and in the support's flange, under the loadings that pull on the bolts."""
    pulled = loadings.where(lambda one: one.pulls and one.N)
    column, gage, on_a_flange = edge.supporting.shape, fitting.gage, edge.supporting.face == "flange"
    assert column
    if not pulled:
        return

    def geometry(work: Work, b: float, end: float) -> PryingGeometry:
        narrower = min(column.bf, fitting.width) if on_a_flange else fitting.width
        a = work.run(
            prying.toe_distance,
            label=f"{fitting.bolts.grade.noun.capitalize()} to the nearer edge",
            b_f=narrower,
            g=gage,
        )
        return prying_geometry(work, f"{edge.key}.bolts.gage", fitting.bolts, a, b, gage, end, fitting.hole)

    work = Work(calc, edge.role, "prying")
    if fitting.kind == "angles":
        b = work.run(edges.angle_arm, g=gage, t_g=held.t, t=fitting.t)
    else:
        b = work.run(prying.stem_distance, symbols={"t_w": "t_g"}, g=gage, t_w=held.t)
    flange = geometry(work, b, edge.first_bolt)
    _pried(work, f"Prying in the {fitting.name}", pulled, flange, fitting.t, fitting.steel, group)
    if not on_a_flange:
        return

    work = Work(calc, edge.role, "flange_prying")
    flange = geometry(work, work.run(prying.stem_distance, g=gage, t_w=column.tw), fitting.bolts.pitch / 2)
    _pried(work, f"Prying in the {edge.role.noun} flange", pulled, flange, column.tf, edge.supporting.steel, group)


def _pried(
    work: Work, title: str, loadings: Loadings, flange: PryingGeometry, t: float, steel: Steel, group: BoltGroup
) -> None:
    """Check the bolts' tension with the prying action of one flange, which is `t` thick."""
    factors = work.calc.factors["bolts"]
    work.note(
        "The fasteners' tension falls as their shear grows. k is the factor on the load that uses them up, found by trial."
    )

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        B_0 = work.available(method, group.r_nt, factors, "r_nt", "B_0")
        V_c = work.available(method, group.V_n, factors, "V_n")

        def held(work: Work, k: float) -> tuple[float, Values]:
            B = work.run(edges.tension_beside_shear, B_0=B_0, k=k, V=loading.V, V_c=V_c)
            if B <= 0:
                return 1e-12, {}
            t_c, Q = prying_factor(work, method, flange, B, t, steel)
            label, names = "Tension that they hold", {"R_c": "N_k"}
            tension = work.run(prying.tension_with_prying, label=label, symbols=names, n=group.number, B=B, Q=Q)
            return tension, {"B": Measured(B, FORCE), "tc": Measured(t_c, LENGTH), "Q": Measured(Q, NUMBER)}

        k = load_factor(lambda k: k * loading.N / held(work.draft(), k)[0])
        tension, values = held(work, k)
        work.run(edges.force_factor, label="That factor again", N=loading.N, N_c=tension)
        return work.run(
            edges.scaled_force, symbols={"P": loading.demand.symbol}, k=k, P=float(loading.demand.required)
        ), values

    against_load(work, title, provisions.PRYING, loadings, at_strength)


def fitting_in_shear(
    calc: Calculation, edge: Edge, fitting: Fitting, loadings: Loadings, force: Force[BaseWork] = shear_of
) -> None:
    """Check shear yielding, shear rupture and block shear of the clip angles or the end plate.

    `force` is what their sections resist. The block takes the shear.
    """
    name = "clip angle" if fitting.kind == "angles" else "end plate"
    steel, t, per_line = fitting.steel, fitting.t, fitting.bolts.per_line
    work = Work(calc, edge.role, "fitting_shear")
    gross = work.run(blocks.gross_shear_area, planes=[(2, edge.length, t)])
    shear_yielding(work, Title("shear yielding", element=name), loadings, steel.Fy, gross, force)

    work, title = Work(calc, edge.role, "fitting_shear_rupture"), Title("shear rupture", element=name)
    hole = hole_width(work, fitting)
    names, holes = {"A_g": "A_gv", "A_n": "A_nv"}, [(2 * per_line, hole, t)]
    net = work.run(areas.net_area, label="Net shear area", symbols=names, A_g=gross, holes=holes, staggers=[])
    nominal = shear_rupture(work, steel.Fu, net)
    against_force(work, title, provisions.SHEAR_RUPTURE, loadings, force, nominal, {"Anv": Measured(net, AREA)})

    work, title = Work(calc, edge.role, "fitting_block_shear"), Title("block shear", element=name)
    in_shear = Planes(2, (edge.length + fitting.span) / 2, per_line - 0.5)
    in_tension = Planes(2, (fitting.width - fitting.gage) / 2, 0.5)
    nominal = block_strength(work, steel, t, hole, in_shear, in_tension)
    against_force(work, title, provisions.BLOCK_SHEAR, loadings, shear_of, nominal)


def angle_welds(calc: Calculation, held: HeldPlate, edge: Edge, fitting: Fitting, loadings: Loadings) -> None:
    """Check the welds of the clip angles to the plate, as an eccentric group."""
    work, fixed = Work(calc, edge.role, "weld"), FIXED[calc.system]
    work.note(f"Each angle is welded along its toe and its two ends. The forces act at the {edge.role.noun}'s face.")
    l_r = fitting.out - held.setback  # of each return
    half = edge.length / 2
    corners = [(held.setback, -half), (fitting.out, -half), (fitting.out, half), (held.setback, half)]
    e_x = work.run(edges.channel_weld_centroid, symbols={"e": "e_x"}, b=fitting.out, L=edge.length, l_r=l_r)
    L_w = work.run(inclined.channel_weld_length, L=edge.length, l_r=l_r)
    throat = work.run(welds.fillet_throat, w=edge.weld)
    area = work.run(welds.weld_area, symbols={"l": "L_w"}, welds=[(2, L_w, throat)])
    label, F_EXX = "As if all were longitudinal", filler_strength(calc, edge)
    R_0 = work.run(welds.weld_strength, ref="fillet eq", label=label, symbols={"R_nw": "R_0"}, F_EXX=F_EXX, A_we=area)
    label, names = f"{held.name.capitalize()}, along the welds", {"l_v": "L_w"}
    A_gv = work.run(blocks.gross_shear_area, label=label, symbols=names, planes=[(1, L_w, held.t)])
    label, names = "Its shear rupture", {"R_n": "R_BM", "A_nv": "A_gv"}
    R_BM = work.run(
        strength.shear_rupture, ref="shear rupture eq", label=label, symbols=names, F_u=held.steel.Fu, A_nv=A_gv
    )
    lesser = {"r": ("R_0", "R_BM"), "r_n": "R_w"}
    R_w = work.run(bolts.least_strength, label="The lesser", symbols=lesser, strengths=[R_0, R_BM])

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        R, points = along_the_resultant(work, loading, e_x, corners, edge.role.noun)
        segments = segments_of([WeldRun(*ends) for ends in itertools.pairwise(points)], [l_r, edge.length, l_r])
        C = weld_coefficient(work, segments, 0, edge.weld, R_0, key=edge.key)
        R_eq = work.run(inclined.concentric_force, ref="manual welds", R_r=R, C=C)
        f_w = work.run(edges.line_force, symbols={"F": "R_eq", "L": "L_w", "f": "f_w"}, F=R_eq, L=L_w)
        names = {"P": loading.demand.symbol, "L": "L_w"}
        nominal = work.run(edges.force_at_strength, symbols=names, R_w=R_w, f_w=f_w, L=L_w, P=loading.demand.required)
        available = work.available(method, nominal, calc.factors["welds"], name="R_c")
        needed = edges.size_required.plain(edge.weld, loading.demand.required * R_w / R_0, available)
        values = {"f": Measured(f_w, LINE_LOAD), "size_required": Measured(needed, LENGTH)}
        return available, values if loading.is_applied else {}

    against_load(work, Title("welds", element="clip angle"), provisions.ECCENTRIC_WELDS, loadings, at_strength)
    largest = Work(calc).run(detailing.maximum_fillet, t=fitting.t, t_0=fixed.thin_edge, c=fixed.clearance)
    weld_rules(calc, edge, (held.t, fitting.t), (no_more("Size, along the angle's edge", edge.weld, largest),))
