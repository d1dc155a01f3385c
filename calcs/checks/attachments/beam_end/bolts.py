"""The bolts of a beam's end in shear, bearing and tearout: those through its web, and those in its support."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.catalog.lengths import FIXED
from calcs.catalog.steels import Steel
from calcs.checks.attachments.fittings import plies_at_the_support
from calcs.checks.attachments.holes import bearing, bearing_and_tearout, tearout
from calcs.checks.attachments.inclined import along_the_resultant
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolts import bolt_stress, in_its_grip
from calcs.checks.fasteners.eccentric_bolts import bolt_coefficient
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, against_load, shear_of
from calcs.checks.frame.provisions import Provision
from calcs.checks.working import Work
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.rotation import Point
from calcs.limit_states import areas, beam_ends, bolts, eccentric
from calcs.model.parts import Role
from calcs.results.checks import Measured, Values
from calcs.units.kinds import FORCE, LENGTH, NUMBER, at_most

_CONCENTRIC = Provision(["bolt strength", "bearing"], "bolts")
_CONVENTIONAL = Provision(["bolt strength", "bearing", "single plate"], "bolts")
_NO_ARM = 0.01  # in: a resultant that passes so near to the bolts' centroid does not turn them


class BoltedPly(NamedTuple):
    """A ply on the bolts. `end` runs along their line to its edge, and `side` across it; each is None without such an edge."""

    name: str
    t: float
    steel: Steel
    end: float | None
    side: float | None = None


def web_edge(work: Work, end: BeamEnd) -> float:
    """The distance from the first line of bolts to the end of a beam that is as short as it may be."""
    sizes = {"l_0": round(end.lines[0] - end.setback, 12), "l_u": end.underrun}
    return work.once("web edge", lambda: work.run(beam_ends.less_underrun, symbols={"l_e": "l_eh"}, **sizes))


def places(end: BeamEnd) -> list[Point]:
    """Each bolt in the web: from the support's face, and from the middle of the fitting."""
    return [(x, round(y - end.edge.middle, 12)) for x in end.lines for y in end.rows]


def one_in_shear(work: Work, end: BeamEnd, planes: int, plies: Sequence[tuple[float, float]] = ()) -> float:
    """The nominal shear strength of one bolt. It grips these `plies`, or else the web and the fitting on it."""
    spec = end.fitting.bolts
    area = work.run(areas.round_area, d=spec.diameter.d)
    plies = plies or [(planes, end.fitting.t), (1, end.shape.tw)]
    F_nv = in_its_grip(work, spec, plies, float(bolt_stress(work.calc, spec, True)))
    return work.run(bolts.bolt_shear, F_nv=F_nv, A_b=area, n_s=planes)


def is_concentric(calc: Calculation, end: BeamEnd) -> bool:
    """Whether the web's bolts are one line in double angles, so near to the support that their eccentricity is neglected."""
    is_near = at_most(end.lines[0], FIXED[calc.system].concentric_gage)
    return end.fitting.kind == "angles" and not end.lines[1:] and is_near


def web_bolts(calc: Calculation, end: BeamEnd, loadings: Loadings, is_conventional: bool) -> None:
    """Check the bolts through the web under the resultant."""
    work, fitting = Work(calc, Role.BEAM_END, "web_bolts"), end.fitting
    planes = 2 if fitting.kind == "angles" else 1
    r_nv = one_in_shear(work, end, planes)
    t = work.run(bolts.total_thickness, symbols={"n": "n_p"}, n=2, t_1=fitting.t) if planes == 2 else fitting.t
    plies = [
        BoltedPly(fitting.name, t, fitting.steel, end.edge.first_bolt, end.beyond_bolts),
        BoltedPly("web", end.shape.tw, end.steel, end.to_a_cope, web_edge(work, end)),
    ]
    if concentric := is_concentric(calc, end):
        calc.findings.assume(
            f"The eccentricity of one line of {end.fitting.bolts.grade.noun}s in double angles is neglected, as "
            "the Manual allows."
        )
    centroid = sum(end.lines) / len(end.lines)

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        if is_conventional:
            nominal, values = _conventional(work, end, plies, r_nv, loading)
        elif concentric or centroid * loading.V / loading.demand.required < _NO_ARM:
            nominal, values = _bolt_by_bolt(work, end, plies, r_nv, loading, len(end.lines)), {}
        else:
            nominal, values = _eccentric(work, end, plies, r_nv, loading, centroid)
        return work.available(method, nominal, calc.factors["bolts"], name="R_c"), values

    provision = _CONVENTIONAL if is_conventional else _CONCENTRIC if concentric else provisions.ECCENTRIC_BOLTS
    against_load(work, f"{end.fitting.bolts.grade.noun.capitalize()}s in the web", provision, loadings, at_strength)


def bolts_in_the_support(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check the two lines of bolts in the support under the shear."""
    work, fitting, supporting = Work(calc, Role.BEAM_END, "bearing"), end.fitting, end.edge.supporting
    plies = [
        BoltedPly(fitting.name, fitting.t, fitting.steel, end.edge.first_bolt),
        BoltedPly("support", supporting.t, supporting.steel, None),
    ]
    shear_alone = next(loadings.each())._replace(V=1, N=0)
    r_nv = one_in_shear(work, end, 1, plies_at_the_support(end.edge, fitting))
    nominal = _bolt_by_bolt(work, end, plies, r_nv, shear_alone, 2)
    against_force(
        work,
        f"{end.fitting.bolts.grade.noun.capitalize()}s in the support: shear, bearing and tearout",
        _CONCENTRIC,
        loadings,
        shear_of,
        nominal,
    )


def _between(work: Work, end: BeamEnd, across: bool) -> float:
    """The clear distance between holes: along a line or, if it is less and the force may act `across`, between lines."""
    pitch = min((end.fitting.bolts.pitch, *(end.spec.bolts.lines if across else ())))
    return work.run(bolts.clear_pitch, s=pitch, d_h=end.fitting.hole)


def _bolt_by_bolt(
    work: Work, end: BeamEnd, plies: Sequence[BoltedPly], r_nv: float, loading: Loading, lines: int
) -> float:
    """The sum of each bolt's least strength, with tearout along the resultant.

    The shear pushes the two plies opposite ways, so each ply that has an end tears out at a bolt of its own.
    """
    fitting, deformation = end.fitting, end.spec.bolts.deformation

    def along(distance: float, component: float, symbol: str) -> float:
        if not (loading.V and loading.N):
            return work.run(bolts.clear_end, l_e=distance, d_h=fitting.hole)
        sizes = {"l_e": distance, "R_r": loading.demand.required, "F": component, "d_h": fitting.hole}
        return work.run(beam_ends.clear_along, symbols={"F": symbol}, **sizes)

    between, every = _between(work, end, bool(loading.N)), [r_nv]
    for ply in plies:
        clear = between
        if ply.side and loading.pulls and loading.N:
            clear = min(between, along(ply.side, loading.N, "N"))
        every.append(bearing(work, ply.name, fitting.bolts.diameter.d, ply.t, ply.steel, deformation))
        every.append(tearout(work, ply.name, ply.t, ply.steel, clear, deformation))
    inner, at_the_ends = (
        work.run(bolts.least_strength, label=f"An inner {end.fitting.bolts.grade.noun}", strengths=every),
        [],
    )
    for ply in plies if loading.V else ():
        if ply.end:
            torn = tearout(
                work, f"end of the {ply.name}", ply.t, ply.steel, along(ply.end, loading.V, "V"), deformation
            )
            at_the_ends.append(
                (
                    lines,
                    work.run(
                        bolts.least_strength,
                        label=f"That end's {end.fitting.bolts.grade.noun}",
                        strengths=[inner, torn],
                    ),
                )
            )
    others = lines * (fitting.bolts.per_line - len(at_the_ends))
    return work.run(bolts.bolt_group, bolts=[*at_the_ends, *[(others, inner)] * bool(others)])


def _conventional(
    work: Work, end: BeamEnd, plies: Sequence[BoltedPly], r_nv: float, loading: Loading
) -> tuple[float, Values]:
    """The strength of the bolts of a conventional single plate, at the Manual's reduced eccentricity."""
    count = end.fitting.bolts.per_line
    total = _bolt_by_bolt(work, end, plies, r_nv, loading, 1)
    e = work.run(beam_ends.conventional_eccentricity, a=end.lines[0], n_b=count)
    work.note("x runs along the shear, and y across it from its line.")
    C, _ = bolt_coefficient(work, tuple((y, float(e)) for _, y in places(end)), 0, r_nv, f"{end.key}.bolts")
    nominal = work.run(beam_ends.conventional_bolts, C=C, n_b=count, R_0=total)
    return nominal, {"e": Measured(e, LENGTH), "C": Measured(C, NUMBER)}


def _eccentric(
    work: Work, end: BeamEnd, plies: Sequence[BoltedPly], r_nv: float, loading: Loading, centroid: float
) -> tuple[float, Values]:
    """The strength of a group that takes the moment of the shear about the support's face."""
    fitting, every = end.fitting, [r_nv]
    work.note(
        f"The {end.fitting.bolts.grade.noun} forces vary in direction, so the minimum clear distance is used "
        f"for every {end.fitting.bolts.grade.noun}."
    )
    between = _between(work, end, True)
    for ply in plies:
        nearest = min(ply.end or math.inf, ply.side or math.inf)
        clear = min(between, work.run(bolts.clear_end, l_e=nearest, d_h=fitting.hole))
        d, deformation = fitting.bolts.diameter.d, end.spec.bolts.deformation
        every += bearing_and_tearout(work, ply.name, d, ply.t, ply.steel, clear, deformation)
    r_n = work.run(bolts.least_strength, strengths=every)
    _, points = along_the_resultant(work, loading, centroid, places(end), "support")
    C, _ = bolt_coefficient(work, tuple(points), 0, r_n, f"{end.key}.bolts")
    nominal = work.run(eccentric.eccentric_strength, symbols={"R_0": "r_n"}, n=1, C=C, R_0=r_n)
    return nominal, {"e": Measured(centroid, LENGTH), "C": Measured(C, NUMBER), "rn": Measured(r_n, FORCE)}
