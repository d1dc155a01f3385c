"""The section of a beam that its copes leave: shear, flexure, local buckling, and all its forces together."""

from __future__ import annotations

from calcs.checks.attachments.beam_end.forces import has_axial_force
from calcs.checks.attachments.beam_end.sections import SectionStrengths, under_all_forces
from calcs.checks.attachments.holes import hole_width
from calcs.checks.calculation import Calculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, shear_of
from calcs.checks.frame.provisions import Provision
from calcs.checks.frame.sections import shear_rupture
from calcs.checks.plates.buckling import SWAY, Strut, plate_column
from calcs.checks.plates.flexure import moment_on_edge
from calcs.checks.working import Work
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import areas, copes, slender, statics, strength
from calcs.model.parts import Role
from calcs.results.checks import Measured, Values
from calcs.units.kinds import COUPLE, LENGTH, MODULUS, NUMBER


def coped_depth(work: Work, end: BeamEnd) -> float:
    """The depth of the beam that is left."""
    sizes = {"d": end.shape.d, "d_ct": end.copes.top, "d_cb": end.copes.bottom}
    return work.once("coped depth", lambda: work.run(copes.coped_depth, **sizes))


def coped_area(work: Work, end: BeamEnd, depth: float) -> float:
    """The area that is left: a tee's, or that of the web alone."""
    shape = end.shape
    parts = (
        [(1, depth, shape.tw)] if end.copes.flanges == 2 else [(1, depth - shape.tf, shape.tw), (1, shape.bf, shape.tf)]
    )
    label, names = "Area at the cope", {"A_n": "A_g"}
    return work.once("coped area", lambda: work.run(areas.welded_area, label=label, symbols=names, elements=parts))


def coped_section(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check the beam at the end of its copes, where the forces at the support's face bend it most."""
    shape, steel = end.shape, end.steel
    work = Work(calc, Role.BEAM_END, "cope_shear")
    depth, names = coped_depth(work, end), {"A_g": "A_gv", "b": "h_c", "t": "t_w"}
    gross = work.run(areas.plate_area, label="Web at the cope", symbols=names, n=1, b=depth, t=shape.tw)
    V_n = work.run(strength.shear_yielding, ref="shear yielding eq", F_y=steel.Fy, A_gv=gross)
    against_force(work, "Coped web shear yielding", provisions.SHEAR_YIELDING, loadings, shear_of, V_n)

    work = Work(calc, Role.BEAM_END, "cope_shear_rupture")
    holes = [(end.fitting.bolts.per_line, hole_width(work, end.fitting), shape.tw)] if end.lines else []
    names = {"A_g": "A_gv", "A_n": "A_nv"}
    net = work.run(areas.net_area, label="Net shear area", symbols=names, A_g=gross, holes=holes, staggers=[])
    nominal = shear_rupture(work, steel.Fu, net)
    against_force(work, "Coped web shear rupture", provisions.SHEAR_RUPTURE, loadings, shear_of, nominal)

    work = Work(calc, Role.BEAM_END, "cope_flexure")
    area = coped_area(work, end, depth)
    M_n, y_c, values = (
        _both_flanges(work, end, depth) if end.copes.flanges == 2 else _one_flange(work, end, depth, area)
    )
    label, names = "Support to the cope's end", {"e": "l_s", "a": "c", "l": "e"}
    e = work.run(statics.lever, label=label, symbols=names, e=end.setback, a=end.copes.length)
    values |= {"Mn": Measured(M_n, COUPLE), "e": Measured(e, LENGTH)}
    nominal, provision = work.run(copes.cope_reaction, M_n=M_n, e=e), Provision(["coped beam"], "flexure")
    against_force(work, "Flexure and buckling at the cope", provision, loadings, shear_of, nominal, values)
    if not has_axial_force(loadings) and not any(one.M for one in loadings.each()):
        return

    work = Work(calc, Role.BEAM_END, "cope")
    e_c = work.run(copes.centroid_shift, d_c=end.copes.top or end.copes.bottom, y_c=y_c, d=shape.d)
    names = {"P_n": "N_n"}
    N_n = work.run(
        strength.tensile_yielding, ref="plate yielding eq", label="In tension", symbols=names, F_y=steel.Fy, A_g=area
    )
    P_n = None
    if any(one.N and not one.pulls for one in loadings.each()):
        work.note(
            f"In compression the web alone is counted. It sways from the support to the cope's end, with K = {SWAY}."
        )
        P_n, _ = plate_column(work, Strut(1, depth, shape.tw, steel.Fy, e, SWAY))

    def moments(work: Work, loading: Loading) -> list[tuple[float, float]]:
        names = {"F": ("V", "N"), "a": ("e", "e_c"), "C": "M_e"}
        terms = {"forces": [(loading.V, e), (loading.N, e_c)], "couples": [loading.M] * bool(loading.M)}
        return [(work.run(statics.moment_sum, label="Moment at the cope", symbols=names, **terms), M_n)]

    under_all_forces(work, "Coped section, under all its forces", loadings, SectionStrengths(V_n, N_n, P_n), moments)


def _one_flange(work: Work, end: BeamEnd, depth: float, area: float) -> tuple[float, float, Values]:
    """The tee's nominal moment, the distance from the cope to its centroid, and the values that the check reports."""
    shape, c = end.shape, end.copes.length
    work.note("The coped edge is taken to be in compression, whichever way the shear acts.")
    tee = {"h_w": depth - shape.tf, "t_w": shape.tw, "b_f": shape.bf, "t_f": shape.tf}
    y_c = work.run(copes.tee_centroid, **tee)
    S_c, Z_c = work.run(copes.tee_modulus, y_c=y_c, **tee), work.run(copes.tee_plastic_modulus, A_g=area, **tee)
    k_1 = work.run(copes.cope_coefficient, f=work.run(copes.cope_adjustment, c=c, d=shape.d), c=c, h_c=depth)
    ratio = work.run(
        slender.width_ratio, label="Web at the cope", symbols={"b": "h_c", "t": "t_w"}, b=depth, t=shape.tw
    )
    M_n = work.run(copes.coped_moment, lamda=ratio, k_1=k_1, E=work.calc.E, F_y=end.steel.Fy, S_c=S_c, Z_c=Z_c)
    return M_n, y_c, {"Sc": Measured(S_c, MODULUS), "Zc": Measured(Z_c, MODULUS), "k1": Measured(k_1, NUMBER)}


def _both_flanges(work: Work, end: BeamEnd, depth: float) -> tuple[float, float, Values]:
    """The same, of a web that has lost both of its flanges."""
    cut = end.copes
    work.note("The deeper cope is taken to be on the side in compression, whichever way the shear acts.")
    C_b = work.run(copes.cope_gradient, L_b=cut.length, d=end.shape.d, d_ct=max(cut.top, cut.bottom))
    M_n = moment_on_edge(work, depth, end.shape.tw, end.steel.Fy, cut.length, C_b)
    return M_n, depth / 2, {"Cb": Measured(C_b, NUMBER)}
