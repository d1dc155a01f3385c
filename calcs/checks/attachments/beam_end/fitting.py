"""The part of a fitting that lies on the beam's web: a tab, or one leg of each angle."""

from __future__ import annotations

from calcs.checks.attachments.beam_end.bolts import places
from calcs.checks.attachments.beam_end.forces import has_axial_force, pull_of, resultant_of
from calcs.checks.attachments.beam_end.sections import Moments, SectionStrengths, under_all_forces
from calcs.checks.attachments.holes import Block, Planes, block_under_both, hole_width
from calcs.checks.calculation import Calculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, normal_of
from calcs.checks.frame.sections import Cut, shear_rupture, shear_yielding, tensile_rupture
from calcs.checks.plates.buckling import SWAY, Strut, plate_column
from calcs.checks.plates.flexure import moment_on_edge
from calcs.checks.working import BaseWork, Work
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import areas, beam_ends, bolts, flexure, interaction, statics, strength
from calcs.model.parts import Role
from calcs.results.names import Title

_GRADIENT = 1.84  # Cb
_UNEVEN = 0.5  # U_bs, where there are several lines of bolts


def section_of(end: BeamEnd) -> Cut:
    """The fitting's section along the web."""
    fitting = end.fitting
    name, count = ("tab", 1) if fitting.kind == "tab" else ("clip angle", 2)
    return Cut(Role.BEAM_END, "fitting", Title("", element=name), count, end.edge.length, fitting.t, fitting.steel)


def net_area(work: BaseWork, end: BeamEnd, gross: float) -> float:
    """The fitting's area through a line of holes."""
    cut = section_of(end)
    holes = [(cut.n * end.fitting.bolts.per_line, hole_width(work, end.fitting), cut.t)]
    return work.run(areas.net_area, A_g=gross, holes=holes, staggers=[])


def block_at(end: BeamEnd, count: int, to_the_end: float, to_the_side: float) -> Block:
    """The block around the web's bolts in `count` like plies, whose edges are so far from the nearest bolts."""
    span, rows, lines = end.fitting.span, end.fitting.bolts.per_line, len(end.lines)
    across = to_the_side + end.lines[-1] - end.lines[0] if lines > 1 else to_the_side
    return Block(
        Planes(count, to_the_end + span, rows - 0.5),
        Planes(count, across, lines - 0.5),
        Planes(count, span, rows - 1),
        _UNEVEN if lines > 1 else 1,
    )


def tab_in_shear(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check a tab for yielding and rupture in shear, under the resultant."""
    cut = section_of(end)
    work, title = cut.check(calc, "shear", "shear yielding")
    gross = cut.area(work)
    shear_yielding(work, title, loadings, cut.steel.Fy, gross, resultant_of)
    work, title = cut.check(calc, "shear_rupture", "shear rupture")
    nominal = shear_rupture(work, cut.steel.Fu, net_area(work, end, gross), "A_n")
    against_force(work, title, provisions.SHEAR_RUPTURE, loadings, resultant_of, nominal)


def on_the_web(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check the tab or the legs under the axial force, and their block around any bolts."""
    cut = section_of(end)
    if has_axial_force(loadings):
        work, title = cut.check(calc, "tension", "axial yielding")
        gross = cut.area(work)
        names = {"P_n": "R_n"}
        nominal = work.run(
            strength.tensile_yielding, ref="plate yielding eq", symbols=names, F_y=cut.steel.Fy, A_g=gross
        )
        against_force(work, title, provisions.PLATE_YIELDING, loadings, normal_of, nominal)
        work, title = cut.check(calc, "rupture", "tensile rupture")
        nominal = tensile_rupture(work, cut.steel.Fu, net_area(work, end, gross) if end.lines else gross, "A_n")
        against_force(work, title, provisions.PLATE_RUPTURE, loadings, pull_of, nominal)
    if end.lines:
        is_tab = end.fitting.kind == "tab"
        work = Work(calc, Role.BEAM_END, "fitting_block_shear" if is_tab else "leg_block_shear")
        title = cut.heading._replace(limit_state="block shear", detail="" if is_tab else ", legs on the web")
        block = block_at(end, cut.n, end.edge.first_bolt, end.beyond_bolts)
        block_under_both(work, title, cut, hole_width(work, end.fitting), block, loadings)


def in_flexure(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check a fitting whose bolts take the moment of the shear: its gross section, and that through its holes."""
    _gross_section(calc, end, loadings)
    _net_section(calc, end, loadings)


def _is_bent_sideways(calc: Calculation, end: BeamEnd, loadings: Loadings) -> bool:
    """Whether the axial force bends the tab about its weak axis, across the lap."""
    if end.fitting.kind != "tab" or not has_axial_force(loadings):
        return False
    if end.spec.braced:
        calc.findings.assume(
            "A slab holds the beam's end sideways, so the lap does not bend the tab about its weak axis."
        )
    return not end.spec.braced


def _moments(work: Work, end: BeamEnd, M_n: float, M_ny: float | None) -> Moments:
    """The moments at the first line of bolts. With an `M_ny`, the lap's offset adds one about the weak axis."""
    offset = 0.0
    if M_ny:
        x_bar = work.run(areas.plate_eccentricity, t=end.fitting.t)
        offset = work.run(interaction.lap_offset, symbols={"t_p": "t_w"}, x_bar=x_bar, t_fil=0, t_p=end.shape.tw)

    def moments(work: Work, loading: Loading) -> list[tuple[float, float]]:
        label, shear = f"Moment at the {end.fitting.bolts.grade.noun}s", [(loading.V, end.lines[0])]
        found = [(work.run(statics.moment_sum, label=label, symbols={"F": "V"}, forces=shear, couples=[]), M_n)]
        if M_ny:
            names, axial = {"F": "N", "a": "e", "M": "M_ry"}, [(loading.N, offset)]
            found.append(
                (work.run(statics.moment_sum, label="From the lap", symbols=names, forces=axial, couples=[]), M_ny)
            )
        return found

    return moments


def _gross_section(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check yielding and buckling of the fitting between the support and its bolts."""
    work, cut, a = Work(calc, Role.BEAM_END, "fitting_yielding"), section_of(end), end.lines[0]
    F_y, area = cut.steel.Fy, cut.area(work)
    work.note(
        f"The {cut.heading.element} is d deep, and unbraced from the support to its "
        f"{end.fitting.bolts.grade.noun}s, with C_b = {_GRADIENT}."
    )
    M_n, M_ny = moment_on_edge(work, cut.length, cut.t, F_y, a, _GRADIENT), None
    if cut.n == 2:
        M_n = work.run(flexure.both_pieces, symbols={"M_n1": "M_n"}, M_n1=M_n)
    if _is_bent_sideways(calc, end, loadings):
        names = {"M_n": "M_ny", "b": "L"}
        M_ny = work.run(
            interaction.plate_moment, label="About its weak axis", symbols=names, F_y=F_y, b=cut.length, t=cut.t
        )
    names = {"A_gv": "A_g", "R_n": "V_n"}
    V_n = work.run(
        strength.shear_yielding, ref="shear yielding eq", label="In shear", symbols=names, F_y=F_y, A_gv=area
    )
    names = {"P_n": "N_n"}
    N_n = work.run(
        strength.tensile_yielding, ref="plate yielding eq", label="In tension", symbols=names, F_y=F_y, A_g=area
    )
    P_n = None
    if any(one.N and not one.pulls for one in loadings.each()):
        work.note(f"In compression it sways, with K = {SWAY}.")
        P_n, _ = plate_column(work, Strut(cut.n, cut.length, cut.t, F_y, a, SWAY, area))
    title = f"{cut.heading.element.capitalize()} yielding and buckling, under all its forces"
    under_all_forces(work, title, loadings, SectionStrengths(V_n, N_n, P_n), _moments(work, end, M_n, M_ny))


def _net_section(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check rupture of the fitting through its first line of holes."""
    work, cut = Work(calc, Role.BEAM_END, "fitting_net_section"), section_of(end)
    F_u, net = cut.steel.Fu, net_area(work, end, cut.area(work))
    pairs = [y for x, y in places(end) if x == end.lines[0] and y > 1e-9]
    t = work.run(bolts.total_thickness, symbols={"n": "n_p"}, n=2, t_1=cut.t) if cut.n == 2 else cut.t
    sizes = {"t": t, "L": cut.length, "d_w": hole_width(work, end.fitting)}
    Z_net = work.run(beam_ends.net_plastic_modulus, n_0=end.fitting.bolts.per_line % 2, holes=pairs, **sizes)
    M_n, M_ny = work.run(beam_ends.rupture_moment, F_u=F_u, Z_net=Z_net), None
    if _is_bent_sideways(calc, end, loadings):
        Z_y = work.run(beam_ends.flat_modulus, A_n=net, t=cut.t)
        M_ny = work.run(beam_ends.rupture_moment, symbols={"M_n": "M_ny", "Z_net": "Z_y"}, F_u=F_u, Z_net=Z_y)
    names = {"A_nv": "A_n", "R_n": "V_n"}
    V_n = work.run(strength.shear_rupture, ref="shear rupture eq", label="In shear", symbols=names, F_u=F_u, A_nv=net)
    names = {"A_e": "A_n", "P_n": "N_n"}
    N_n = work.run(
        strength.tensile_rupture, ref="plate rupture eq", label="In tension", symbols=names, F_u=F_u, A_e=net
    )
    section = SectionStrengths(V_n, N_n, by_rupture=True)
    under_all_forces(
        work,
        f"{cut.heading.element.capitalize()} rupture, under all its forces",
        loadings,
        section,
        _moments(work, end, M_n, M_ny),
    )
