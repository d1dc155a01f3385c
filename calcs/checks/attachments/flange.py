"""A beam's own steel at a horizontal gusset's bolts: a flange that the gusset is bolted to, and a web near its end."""

from __future__ import annotations

import math

from calcs.catalog.combinations import Method
from calcs.checks.attachments.holes import Planes, bearing_and_tearout, block_strength, hole_width
from calcs.checks.attachments.tab import line_blocks, net_section, weakest_bolt
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolt_detailing import EdgeDistance, minimum_edge, spacing
from calcs.checks.fasteners.bolts import filler_factor
from calcs.checks.fasteners.eccentric import CONCENTRIC
from calcs.checks.fasteners.eccentric_bolts import bolt_coefficient
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, shear_of
from calcs.checks.frame.sections import Cut, beside_edge, plate_section
from calcs.checks.working import Work, no_less
from calcs.errors import Refusal
from calcs.geometry.frame import Edge, Fitting, Frame
from calcs.geometry.plies import FastenerLine, Hole, Ply, Side
from calcs.limit_states import bolts, eccentric, horizontal, statics
from calcs.project.model.connection import Bolts, Filler
from calcs.results.checks import Measured
from calcs.results.names import Title
from calcs.units.kinds import NUMBER


def flange_edge(calc: Calculation, frame: Frame, edge: Edge, loadings: Loadings) -> None:
    """Check one line of bolts through the gusset and a flange, and both plies at those bolts."""
    fitting = edge.fitting
    assert fitting
    flange = Cut(edge.role, "flange", Title("", edge.role.label, "flange"), 1, edge.length, fitting.t, fitting.steel)
    gusset, to_toe = beside_edge(frame, edge), fitting.out - fitting.gage
    _rules(calc, edge, fitting, to_toe)
    work = Work(calc, edge.role, "bolts")
    r_n = weakest_bolt(work, edge, fitting, [(flange, to_toe), (gusset, fitting.end)], _filler(work, edge, fitting))

    def at_the_bolts(work: Work, loading: Loading) -> float:
        """The moment about the middle of the line of bolts."""
        names, forces = {"F": "V", "a": "a"}, [(loading.V, fitting.gage)]
        if not frame.edges[1:]:
            x_0, gamma = frame.work_point[0] - edge.middle, frame.members[0].angle
            s = abs(statics.crossing.plain(x_0, fitting.gage, gamma))
            names, forces = {"F": "N", "a": "s_b"}, [(loading.N, s if s > CONCENTRIC else 0)]
        return work.run(
            statics.moment_sum,
            label=f"Moment at the {fitting.bolts.grade.noun}s",
            symbols=names,
            forces=forces,
            couples=[],
        )

    if frame.edges[1:]:
        work.note(f"The force acts on the beam's center line, and the {fitting.bolts.grade.noun}s stand a from it.")
    else:
        work.note(
            f"s_b runs from the middle of the {fitting.bolts.grade.noun}s to where the brace's line crosses their line."
        )
    leading = next(loadings.each())  # every other loading is in proportion to it
    C = _coefficient(work, edge, fitting, leading, at_the_bolts(work, leading), r_n)
    nominal = work.run(eccentric.eccentric_strength, symbols={"R_0": "r_n"}, n=1, C=C, R_0=r_n)
    title, values = work.title(f"{fitting.bolts.grade.noun}s", ", in the flange"), {"C": Measured(C, NUMBER)}
    against_force(work, title, provisions.ECCENTRIC_BOLTS, loadings, _resultant, nominal, values)
    bent = Loadings(
        {
            method: [one._replace(M=at_the_bolts(work.draft(), one)) for one in every]
            for method, every in loadings.items()
        }
    )
    plate_section(calc, gusset, bent, rupture=False)
    net_section(calc, gusset, fitting, bent)
    line_blocks(calc, gusset, fitting, edge.first_bolt, fitting.end, loadings)
    line_blocks(calc, flange, fitting, _to_its_end(edge, fitting), to_toe, loadings)
    calc.findings.not_checked(f"The {edge.role.noun}'s flexural strength at the holes in its flange (Section F13.1).")


def _resultant(work: Work, method: Method | None, loading: Loading) -> tuple[float, str]:
    return work.run(statics.resultant, symbols={"R": "R_r"}, V=loading.V, N=loading.N), "R_r"


def _coefficient(work: Work, edge: Edge, fitting: Fitting, loading: Loading, M: float, r_n: float) -> float:
    """The strength of the line of bolts, in multiples of one bolt's. `M` is the loading's moment about their middle."""
    count, pitch = fitting.bolts.per_line, fitting.bolts.pitch
    if not M:
        work.note(f"The force passes through the middle of the {fitting.bolts.grade.noun}s, so C is their number.")
        return count
    e = round(work.run(horizontal.force_offset, M=M, R_r=_resultant(work, None, loading)[0]), 9)
    work.note("x runs along the resultant, and y across it.")
    angle, along = round(math.atan2(loading.N, loading.V), 9), ((i - (count - 1) / 2) * pitch for i in range(count))
    points = tuple((u * math.cos(angle), e - u * math.sin(angle)) for u in along)
    return bolt_coefficient(work, points, 0, r_n, f"{edge.key}.bolts")[0]


def _to_its_end(edge: Edge, fitting: Fitting) -> float:
    """From the beam's nearer end to the first bolt. A beam that ends sooner than its edge fails the check of fit."""
    return max((edge.supporting.from_end or 0) - fitting.span / 2, edge.first_bolt)


def _filler(work: Work, edge: Edge, fitting: Fitting) -> float | None:
    """The reduction of the bolts' shear strength for a filler between the gusset and the flange, if there is one."""
    if not fitting.filler:
        return None
    filler = Filler.model_construct(thickness=fitting.filler)
    try:
        return filler_factor(
            work, Bolts.model_construct(diameter=fitting.bolts.diameter, grade=fitting.bolts.grade, filler=filler)
        )
    except Refusal as refusal:
        raise Refusal(f"{edge.key}.filler", refusal.cause, "Use a thinner filler, or clip angles.") from None


def _rules(calc: Calculation, edge: Edge, fitting: Fitting, to_toe: float) -> None:
    """Check the spacing of the bolts in a flange, their edge distances, and the room for their nuts."""
    spec, shape = fitting.bolts, edge.supporting.shape
    assert shape
    line = FastenerLine(0, tuple(edge.first_bolt + i * spec.pitch for i in range(spec.per_line)))
    hole = Hole("standard", "", fitting.hole, fitting.hole)
    ply = Ply(fitting.t, 1, Side(0, "cut"), Side(fitting.gage, "cut"), (), (line,), hole)
    distances = [
        EdgeDistance("Gusset, end", edge.first_bolt, ply, 0),
        EdgeDistance("Gusset, side", fitting.end, ply, 1),
        EdgeDistance("Flange, toe", to_toe, ply, 1, True),
    ]
    nut = no_less("Center to the web, for a nut", fitting.gage - shape.tw / 2, spec.diameter.across_flats / 2)
    fillet = shape.tw / 2 + shape.k - shape.tf
    flat = no_less("Center to the web's fillet, for a hole", fitting.gage - fillet, fitting.hole / 2)
    Work(calc, edge.role, "fit", detailing=True).limit(
        f"{edge.role.label} {fitting.bolts.grade.noun}s: fit", "Geometry", [nut, flat]
    )
    spacing(calc, edge.role, spec.diameter, [("Flange", ply)])
    minimum_edge(calc, edge.role, spec.diameter, distances, sheared=True)


def web_near_its_end(calc: Calculation, edge: Edge, loadings: Loadings) -> None:
    """Check the two lines of clip angles' bolts, which may tear through the web toward the beam's end."""
    fitting, beam = edge.fitting, edge.supporting
    assert fitting
    spec, end = fitting.bolts, _to_its_end(edge, fitting)
    work = Work(calc, edge.role, "web_tearout")
    work.note(
        f"l_e runs from the beam's nearer end to its first {fitting.bolts.grade.noun}s. The force is taken "
        "toward that end."
    )

    def one_bolt(name: str, symbol: str, clear: float) -> float:
        strengths = bearing_and_tearout(work, name, spec.diameter.d, beam.t, beam.steel, clear)
        return work.run(bolts.least_strength, symbols={"r_n": symbol}, strengths=strengths)

    r_e = one_bolt(f"end {fitting.bolts.grade.noun}", "r_n1", work.run(bolts.clear_end, l_e=end, d_h=fitting.hole))
    r_i = one_bolt(
        f"other {fitting.bolts.grade.noun}s", "r_n2", work.run(bolts.clear_pitch, s=spec.pitch, d_h=fitting.hole)
    )
    counts = [(2, r_e), (2 * (spec.per_line - 1), r_i)]
    nominal = work.run(bolts.bolt_group, symbols={"r_n": ("r_n1", "r_n2")}, bolts=counts)
    against_force(work, work.title("web tearout at its end"), provisions.BOLT_BEARING, loadings, shear_of, nominal)

    work = Work(calc, edge.role, "web_block_shear")
    work.note(
        f"The block lies between the two lines of {fitting.bolts.grade.noun}s, and runs to the beam's nearer end."
    )
    along, between = Planes(2, end + fitting.span, spec.per_line - 0.5), Planes(1, fitting.gage, 1)
    nominal = block_strength(work, beam.steel, beam.t, hole_width(work, fitting), along, between)
    against_force(work, work.title("web block shear"), provisions.BLOCK_SHEAR, loadings, shear_of, nominal)
