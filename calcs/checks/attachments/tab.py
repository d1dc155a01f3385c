"""A shear tab between a gusset and its support. It is checked as the shear tab of a beam is."""

from __future__ import annotations

from calcs.catalog.combinations import Method
from calcs.catalog.lengths import FIXED
from calcs.checks.attachments.holes import Block, Planes, bearing_and_tearout, block_under_both, hole_width
from calcs.checks.attachments.inclined import along_the_resultant
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolts import bolt_stress, in_its_grip
from calcs.checks.fasteners.eccentric_bolts import bolt_coefficient
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, against_load, force_at_factor
from calcs.checks.frame.sections import Cut, beside_edge, plate_section, tensile_rupture
from calcs.checks.frame.welds import edge_weld, weld_rules
from calcs.checks.interaction import BeamColumn, eccentric_strength
from calcs.checks.plates.buckling import SWAY, Strut, plate_column
from calcs.checks.working import BaseWork, Work
from calcs.geometry.frame import Edge, Fitting, Frame
from calcs.limit_states import areas, bolts, edges, inclined, interaction, statics
from calcs.results.checks import Measured, Values
from calcs.results.names import Title
from calcs.units.kinds import LENGTH


def shear_tab(calc: Calculation, frame: Frame, edge: Edge, fitting: Fitting, loadings: Loadings) -> None:
    """Check a tab's bolts and welds, and the sections of the tab and of the gusset at those bolts."""
    calc.findings.assume(
        f"The tab is hinged at the {edge.role.noun}, so its {fitting.bolts.grade.noun}s take the moment of the shear."
    )
    tab = Cut(edge.role, "tab", Title("", element="tab"), 1, edge.length, fitting.t, fitting.steel)
    # Each ply has its section, and the distance from the bolts to its side.
    plies = [(tab, fitting.end), (beside_edge(frame, edge), fitting.gage - FIXED[calc.system].setback)]
    _bolts(calc, edge, fitting, plies, loadings)
    edge_weld(calc, edge, loadings, 1, fitting.t, edge.length, ductile=True)
    weld_rules(calc, edge, (fitting.t, edge.supporting.t))

    def at_bolts(loading: Loading) -> Loading:
        label, shear = f"Moment at the {fitting.bolts.grade.noun}s", [(loading.V, fitting.gage)]
        M = Work(calc).run(statics.moment_sum, label=label, symbols={"F": "V", "a": "a"}, forces=shear, couples=[])
        return loading._replace(M=M)

    bent = Loadings({method: [at_bolts(one) for one in every] for method, every in loadings.items()})
    for cut, side in plies:
        plate_section(calc, cut, bent, rupture=False)
        net_section(calc, cut, fitting, bent)
        line_blocks(calc, cut, fitting, edge.first_bolt, side, loadings)
    _buckling(calc, frame, edge, fitting, loadings)


def weakest_bolt(
    work: Work, edge: Edge, fitting: Fitting, plies: list[tuple[Cut, float]], k_f: float | None = None
) -> float:
    """The least of one bolt's strengths in shear, bearing and tearout. `k_f` is the reduction for any filler."""
    spec = fitting.bolts
    work.note(
        f"The {fitting.bolts.grade.noun} forces vary in direction, so the minimum clear distance is used for "
        f"every {fitting.bolts.grade.noun}."
    )
    area = work.run(areas.round_area, d=spec.diameter.d)
    gripped = [(1.0, cut.t) for cut, _ in plies] + [(1.0, fitting.filler)] * bool(fitting.filler)
    F_nv = in_its_grip(work, spec, gripped, float(bolt_stress(work.calc, spec, True)))
    if k_f is not None:
        F_nv = work.run(bolts.reduced_stress, symbols={"k": "k_f"}, F_0=F_nv, k=k_f)
    least = [work.run(bolts.bolt_shear, F_nv=F_nv, A_b=area, n_s=1)]
    between = work.run(bolts.clear_pitch, s=spec.pitch, d_h=fitting.hole)
    for cut, side in plies:
        clear = min(between, work.run(bolts.clear_end, l_e=min(edge.first_bolt, side), d_h=fitting.hole))
        least += bearing_and_tearout(work, cut.heading.element, spec.diameter.d, cut.t, cut.steel, clear)
    return work.run(bolts.least_strength, strengths=least)


def _bolts(calc: Calculation, edge: Edge, fitting: Fitting, plies: list[tuple[Cut, float]], loadings: Loadings) -> None:
    """Check the tab's bolts as an eccentric group."""
    work, spec = Work(calc, edge.role, "bolts"), fitting.bolts
    r_n = weakest_bolt(work, edge, fitting, plies)
    places = [(fitting.gage, (i - (spec.per_line - 1) / 2) * spec.pitch) for i in range(spec.per_line)]

    def force(work: Work, method: Method, loading: Loading) -> tuple[float, str]:
        if not (loading.V or loading.N):
            return 0, "R_eq"
        R, points = along_the_resultant(work, loading, fitting.gage, places, edge.role.noun)
        C, _ = bolt_coefficient(work, tuple(points), 0, r_n, f"{edge.key}.bolts")
        return work.run(
            inclined.concentric_force, ref="manual bolts", label=f"For one {fitting.bolts.grade.noun}", R_r=R, C=C
        ), "R_eq"

    title = Title(f"{spec.grade.noun}s", element="tab", detail=", as an eccentric group")
    against_force(work, title, provisions.ECCENTRIC_BOLTS, loadings, force, r_n)


def net_section(calc: Calculation, cut: Cut, fitting: Fitting, loadings: Loadings) -> None:
    """Check rupture of the section through the line of holes."""
    work, title = cut.check(calc, "rupture", "rupture through the holes")
    gross = cut.area(work)
    holes = [(fitting.bolts.per_line, hole_width(work, fitting), cut.t)]
    net = work.run(areas.net_area, A_g=gross, holes=holes, staggers=[])
    nominal = tensile_rupture(work, cut.steel.Fu, net, "A_n")

    def force(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        return work.run(edges.net_modulus_force, N=loading.N, M=loading.M, V=loading.V, L=cut.length), "R"

    against_force(work, title, provisions.NET_SECTION, loadings, force, nominal)


def line_blocks(calc: Calculation, cut: Cut, fitting: Fitting, first: float, side: float, loadings: Loadings) -> None:
    """Check block shear under shear and tension together. `first` and `side` are the bolts' end and side distances."""
    work, title = cut.check(calc, "block_shear", "block shear")
    per_line = fitting.bolts.per_line
    block = Block(
        Planes(1, first + fitting.span, per_line - 0.5), Planes(1, side, 0.5), Planes(1, fitting.span, per_line - 1)
    )
    block_under_both(work, title, cut, hole_width(work, fitting), block, loadings)


def _buckling(calc: Calculation, frame: Frame, edge: Edge, fitting: Fitting, loadings: Loadings) -> None:
    """Check the tab as a single lap, under the loadings that push on it."""
    pushed = loadings.where(lambda one: not one.pulls and one.N)
    if calc.forces.tension_only or not calc.forces.arises("compression") or not pushed:
        return
    work = Work(calc, edge.role, "tab_buckling")
    work.note(
        f"The tab sways between the {edge.role.noun} and its {fitting.bolts.grade.noun}s, with K = {SWAY}, as "
        "a single lap."
    )
    P_n, _ = plate_column(work, Strut(1, edge.length, fitting.t, fitting.steel.Fy, fitting.gage, SWAY))
    e = work.run(interaction.lap_offset, x_bar=work.run(areas.plate_eccentricity, t=fitting.t), t_fil=0, t_p=frame.t)
    M_n = work.run(interaction.plate_moment, F_y=fitting.steel.Fy, b=edge.length, t=fitting.t)
    bent = BeamColumn(P_n, M_n, work.run(interaction.hinge_arm, e=e))

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        N_c = eccentric_strength(work, method, bent, "e_h", "N_c")
        k = work.run(edges.force_factor, N=loading.N, N_c=N_c)
        return force_at_factor(work, loading, k), {"e": Measured(e, LENGTH)}

    against_load(work, "Tab buckling", provisions.LAP_BUCKLING, pushed, at_strength)
