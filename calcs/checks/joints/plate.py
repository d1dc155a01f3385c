"""A joint's plate, cut across: at the middle of its edge, and between its members."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Sequence

from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Force, Loading, Loadings, against_force, pull_or_push, shear_of
from calcs.checks.frame.sections import Cut, plate_section, shear_rupture
from calcs.checks.joints.forces import JointForces, Place
from calcs.checks.working import BaseWork
from calcs.geometry.cuts import PlateCut, middle_cut, other_cuts
from calcs.geometry.frame import Frame
from calcs.limit_states import areas, buckling, cuts, slender, statics
from calcs.model.actions import Actions, Case
from calcs.model.parts import Role
from calcs.results.checks import Measured
from calcs.results.names import Title
from calcs.units.format import size
from calcs.units.kinds import NUMBER, at_most

_OUTSTANDING = 0.45  # b/t over √(E/Fy), up to which a leg is not slender
_NO_PUSH = 1e-6  # kip
_SYMBOLS = ("V_s", "N_s", "M_s")


def middle_section(calc: BaseCalculation, frame: Frame, forces: JointForces) -> Loadings:
    """Checks the cut at the middle of the edge, and returns the forces on it."""
    shares, L, h = middle_cut(frame).shares, frame.edges[0].length, frame.height
    calc.findings.assume(
        "The plate is cut across at the middle of its edge, and midway between neighbors. Each member's force enters at the "
        "middle of its lap."
    )
    for member in (member for member, share in zip(frame.members, shares, strict=True) if share == 0.5):
        calc.findings.assume(
            f"{member.id} stands on the middle section, so half of its force is on each side there. On the section beside it, "
            "all of its force is on one side."
        )

    def actions(case: Case) -> Actions:
        work, names = BaseWork(calc), {"V_1": "V_h", "N_1": "N_h", "M_1": "M_h"}
        (_, N, V, M), (_, N_1, V_1, M_1) = forces.on_edge(case), forces.resultant(case, shares, "_h")
        shear = work.run(statics.section_shear, symbols=names, N_1=N_1, N=N, M=M, L=L)
        normal = work.run(statics.section_normal, symbols=names, V_1=V_1, V=V)
        moment = work.run(statics.section_moment, symbols=names, M_1=M_1, V_1=V_1, V=V, N=N, M=M, L=L, h=h)
        return Actions(case.label, normal, shear, moment)

    loadings, title = (
        forces.loadings([Place(functools.cache(actions), _SYMBOLS)]),
        Title("", "Middle section:", "gusset"),
    )
    plate_section(calc, Cut(Role.SECTION, "plate", title, frame.plates, h, frame.t, frame.steel, "h"), loadings)
    net_shear(BaseWork(calc, Role.SECTION, "holes"), title, frame, frame.holes_across(0), loadings, shear_of)
    _buckling(BaseWork(calc, Role.SECTION, "buckling"), title, frame, loadings)
    return loadings


def other_sections(calc: BaseCalculation, frame: Frame, forces: JointForces) -> None:
    """The cuts between neighbors. Each check takes the worst cut under the worst case."""
    every, L, h = other_cuts(frame), frame.edges[0].length, frame.height
    if not every:
        return

    def actions(cut: PlateCut, case: Case) -> Actions:
        work, c = BaseWork(calc), cut.x
        (_, N, V, M), (_, N_h, V_h, M_h) = forces.on_edge(case), forces.resultant(case, cut.shares, "_h")
        a = work.run(cuts.edge_beyond, L=L, c=c)
        shear = work.run(cuts.cut_shear, N_h=N_h, N=N, M=M, a=a, c=c, L=L)
        normal = work.run(cuts.cut_normal, V_h=V_h, V=V, a=a, L=L)
        M_a = work.run(cuts.edge_moment_beyond, N=N, M=M, a=a, c=c, L=L)
        moment = work.run(cuts.cut_moment, M_h=M_h, N_h=N_h, c=c, N_s=normal, h=h, M_a=M_a)
        return Actions(case.label, normal, shear, moment)

    def place(cut: PlateCut) -> Place:
        name = f"the cut {cut.place}, at c = {size(cut.x, calc.system)} from the middle"
        return Place(functools.cache(functools.partial(actions, cut)), _SYMBOLS, name)

    loadings, title = forces.loadings([place(cut) for cut in every]), Title("", "Section beside a member:", "gusset")
    holes = max((frame.holes_across(cut.x) for cut in every), key=sum)
    plate_section(calc, Cut(Role.SECTION, "between", title, frame.plates, h, frame.t, frame.steel, "h"), loadings)
    net_shear(BaseWork(calc, Role.SECTION, "between_holes"), title, frame, holes, loadings, shear_of)
    _buckling(BaseWork(calc, Role.SECTION, "between_buckling"), title, frame, loadings)


def net_shear(
    work: BaseWork, title: Title, frame: Frame, holes: Sequence[float], loadings: Loadings, force: Force[BaseWork]
) -> None:
    """Shear rupture across the plate, or across the stem with any extension, through the members' holes."""
    calc, tee = work.calc, frame.edges[0].supporting
    if not holes:
        return
    t, depth, F_u = frame.t, frame.height, frame.steel.Fu
    if frame.is_stem and tee.shape:
        t, depth, F_u = min(t, tee.t), depth + tee.shape.d, min(F_u, tee.steel.Fu)
    work.note(f"The cut may wander by a hole's width to each side, and so meets {len(holes)} of them.")
    names = {"A_g": "A_gv", "A_n": "A_nv", "b": "h"}
    gross = work.run(areas.plate_area, label="Area of the section", symbols=names, n=frame.plates, b=depth, t=t)
    allowance = calc.edition.bolt_rules[calc.system].hole_allowance
    rows = [
        (count * frame.plates, work.run(areas.hole_width, d_h=hole, c_h=allowance), t)
        for hole, count in Counter(holes).items()
    ]
    net = work.run(areas.net_area, label="Net shear area", symbols=names, A_g=gross, holes=rows, staggers=[])
    nominal = shear_rupture(work, F_u, max(net, 1e-6))
    title = title._replace(limit_state="shear rupture through the holes")
    against_force(work, title, provisions.SHEAR_RUPTURE, loadings, force, nominal)


def _buckling(work: BaseWork, title: Title, frame: Frame, loadings: Loadings) -> None:
    """The plate as an outstanding leg. Under a net pull, only a moment that compresses the free edge, a positive one, counts."""
    calc = work.calc

    def push(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        return pull_or_push(
            work,
            loading if loading.M_is_positive or not loading.pulls else loading._replace(M=0),
            frame.height,
            pulls=False,
            symbol="h",
        )

    def size(method: Method, loading: Loading) -> float:
        return push(work.draft(), method, loading)[0] if loading.is_applied else 0

    pushes = (size(m, one) for m in calc.methods for one in loadings.candidates(m, functools.partial(size, m)))
    if max(pushes) < _NO_PUSH:
        return
    work.note(
        "The plate between the members stands out from its edge, as the leg of an angle does, however long it is. "
        "Under a net pull, a moment counts only if it compresses the free edge. Q is that of AISC 360-10, Section E7.1(c)."
    )
    ratio = work.run(slender.width_ratio, symbols={"b": "h"}, b=frame.height, t=frame.t)
    u, Q = work.run(slender.relative_ratio, lamda=ratio, F_y=frame.steel.Fy, E=calc.E), 1.0
    if not at_most(u, _OUTSTANDING):
        Q = work.run(slender.leg_reduction, symbols={"Q_s": "Q"}, u=u)
    gross = work.run(areas.plate_area, symbols={"b": "h"}, n=frame.plates, b=frame.height, t=frame.t)
    area, names = work.run(slender.round_area, Q=Q, A_g=gross), {"P_n": "R_n", "F_n": "F_y", "A": "A_e"}
    nominal = work.run(buckling.compressive_strength, symbols=names, F_n=frame.steel.Fy, A=area)
    title = title._replace(limit_state="buckling")
    against_force(work, title, provisions.PLATE_BUCKLING, loadings, push, nominal, {"Q": Measured(Q, NUMBER)})
