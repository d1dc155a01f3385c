"""The flange of a tee hanger: its bolts in tension, prying, and shear."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from calcs.catalog.editions import Factors
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import Steel
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolt_detailing import edges_of, minimum_edge, spacing
from calcs.checks.fasteners.bolts import bolt_clause, bolt_stress, in_its_grip
from calcs.checks.frame.stiffeners import clear_of_bolts
from calcs.checks.member.net_section import less_holes
from calcs.checks.plates.prying import prying_factor, prying_geometry
from calcs.checks.working import Work, no_less
from calcs.geometry.frame import SupportingElement
from calcs.geometry.plies import Ply
from calcs.limit_states import areas, blocks, bolts, prying, strength
from calcs.model.parts import Role
from calcs.project.model.connection import Hanger
from calcs.results.checks import Heading, Measured, Values
from calcs.results.demands import Resists
from calcs.results.names import Title
from calcs.units.kinds import AREA, LENGTH, NUMBER, STRESS, at_least, at_most


class _Bolted(NamedTuple):
    """The `number` of bolts that count, of the nominal strength `each`. `narrower` is the width of the narrower flange."""

    spec: Hanger
    flange: Ply
    number: int
    each: float
    narrower: float


def check_hanger(calc: Calculation) -> float:
    """Check a tee hanger's bolts, and the flanges that they join. Its stem is checked as the member's gusset.

    Returns the length of the support that the bolts load.
    """
    spec, whole = calc.connection.hanger, calc.layout.hanger_flange
    assert spec and whole
    steel = calc.layout.fastenings[0].held_by.steel
    work = Work(calc, Role.HANGER, "bolts")
    flange, reach = _reached(work, spec, whole)
    area = work.run(areas.round_area, d=spec.bolts.diameter.d)
    tee, beam = calc.layout.hanger, calc.layout.direct.supporting if calc.layout.direct else None
    assert tee
    plies = [(1.0, tee.tf), (1.0, beam.t)] if beam else [(1.0, tee.tf)]
    stress = in_its_grip(work, spec.bolts, plies, bolt_stress(calc, spec.bolts, shear=False), "F_nt")
    if not beam and spec.bolts.grade.group == "A307":
        calc.findings.not_checked("The reduction of the hanger's A307 bolts for a long grip, beyond the tee's flange.")
    each = work.run(bolts.bolt_tension, F_nt=stress, A_b=area)
    nominal = work.run(bolts.bolt_group, symbols={"r_n": "r_nt"}, bolts=[(len(flange.points), each)])
    title = work.title(f"{spec.bolts.grade.noun}s in tension", ", without prying")
    values = {"Fnt": Measured(stress, STRESS), "Ab": Measured(area, AREA)}
    work.strength(title, bolt_clause(work, spec.bolts.grade), Resists.TENSION, nominal, calc.factors["bolts"], values)
    narrower = min(tee.bf, beam.shape.bf) if beam and beam.shape else tee.bf
    pried = _Bolted(spec, whole, len(flange.points), each, narrower)
    work = Work(calc, Role.HANGER, "prying")
    p = _prying(work, work.title(f"{spec.bolts.grade.noun}s and flange", ", with prying"), pried, tee, steel)
    _flange_shear(calc, spec, flange, steel, reach)
    if not at_most(flange.last - flange.first, reach):
        _bending(calc, flange.last - flange.first, steel)
    spacing(calc, Role.HANGER, spec.bolts.diameter, [("Hanger", whole)])
    minimum_edge(calc, Role.HANGER, spec.bolts.diameter, list(edges_of("Hanger", whole)), sheared=True)
    calc.findings.assume(
        f"The hanger's {spec.bolts.grade.noun}s are in standard holes, centered on the tee. Those reached "
        "share the force equally."
    )
    if not spec.bolts.states("grade"):
        calc.findings.assume(f"The hanger's {spec.bolts.grade.noun}s are {spec.bolts.grade.name}.")
    if beam and beam.shape:
        work = Work(calc, Role.EDGE, "flange_prying")
        p = _prying(
            work,
            Title(f"flange and {spec.bolts.grade.noun}s", element="support", detail=", with prying"),
            pried,
            beam.shape,
            beam.steel,
        )
        _place_in_the_support(calc, spec, whole, beam)
    return min(spec.length, flange.last - flange.first + p)


def _place_in_the_support(calc: Calculation, spec: Hanger, flange: Ply, beam: SupportingElement) -> None:
    """Check that the bolts clear the support's toes, its fillets and any stiffeners, and that the tee is under it."""
    shape, bolt, direct = beam.shape, spec.bolts.diameter, calc.layout.direct
    assert shape and direct
    toe = (shape.bf - flange.spread) / 2
    rules = [
        no_less(
            f"{spec.bolts.grade.noun.capitalize()} to the toe of the support's flange",
            toe,
            bolt.edge,
            "WARN" if at_least(toe, bolt.d) else "NG",
        ),
        no_less(
            f"{spec.bolts.grade.noun.capitalize()} to the support's fillet, for its nut",
            flange.spread / 2 - beam.beside_the_web,
            bolt.across_flats / 2,
        ),
    ]
    if beam.from_end:
        rules.append(no_less("From the support's end to the middle of the tee", beam.from_end, spec.length / 2))
    if beam.stiffeners:
        rows = [x - spec.length / 2 for x in flange.lines[0].stations]
        rules.append(clear_of_bolts(beam.stiffeners, direct.edge.stiffened_at, rows, bolt))
    work = Work(calc, Role.EDGE, "bolts", detailing=True)
    work.limit(Title(f"place of the {spec.bolts.grade.noun}s", "Support:"), work.cite("edge"), rules)


def _reached(work: Work, spec: Hanger, flange: Ply) -> tuple[Ply, float]:
    """The flange with the bolts that the force reaches through the stem, or else the nearest; and the length reached."""
    tee, stem = work.calc.layout.hanger, work.calc.layout.fastenings[0].plate
    assert tee and stem
    start = stem.ply.first if stem.ply.points else 0
    depth = work.run(prying.spread_depth, d=tee.d, t_f=tee.tf, l_e=start)
    reach = work.run(prying.spread_length, symbols={"g": "g_s"}, g=stem.ply.spread, h=depth)
    stations = flange.lines[0].stations
    offsets = [abs(x - spec.length / 2) for x in stations]
    kept = tuple(x for x, off in zip(stations, offsets, strict=True) if at_most(off, max(reach / 2, min(offsets))))
    if not at_most(min(offsets), reach / 2):
        work.note(
            f"The force, spreading at 45°, reaches no {spec.bolts.grade.noun}. The tee spans between the two "
            "nearest rows."
        )
    else:
        work.note(
            f"The force, spreading at 45°, reaches {len(kept)} of the {len(stations)} rows of {spec.bolts.grade.noun}s."
        )
    return replace(flange, lines=tuple(replace(line, stations=kept) for line in flange.lines)), reach


def _bending(calc: Calculation, span: float, steel: Steel) -> None:
    """Check the tee as a beam between the rows of bolts, where the force spreads to none of them."""
    work = Work(calc, Role.HANGER, "bending")
    tee = calc.layout.hanger
    assert tee
    work.note("The tee is a simple span with the force at its middle, and its stem in tension.")
    moment = work.run(strength.yield_moment, ref="tee flexure", F_y=steel.Fy, A=tee.area, r=tee.rx, c=tee.d - tee.y)
    nominal = work.run(strength.midspan_force, M_n=moment, s=span)
    title = work.title("bending between its fasteners")
    values = {"s": Measured(span, LENGTH)}
    work.strength(title, work.cite("tee flexure"), Resists.TENSION, nominal, calc.factors["flexure"], values)
    _shear_yielding(Work(calc, Role.HANGER, "stem_shear"), "stem", tee.d, tee.tw, steel, calc.factors["yielding"])


def _shear_yielding(work: Work, element: str, length: float, t: float, steel: Steel, factors: Factors) -> float:
    """Check the tee's stem or flange on two planes, one each side of the force. Return their gross area."""
    area = work.run(blocks.gross_shear_area, planes=[(2, length, t)])
    nominal = work.run(strength.shear_yielding, ref="shear yielding eq", F_y=steel.Fy, A_gv=area)
    title = work.title(f"{element} shear yielding")
    work.strength(title, work.cite("shear yielding"), Resists.TENSION, nominal, factors, {"Agv": Measured(area, AREA)})
    return area


def _prying(work: Work, title: Title, bolted: _Bolted, shape: Shape, steel: Steel) -> float:
    """Check the bolts together with one flange that pries on them: that of `shape`. Returns a bolt's length of it."""
    calc, (spec, flange, count, each, narrower) = work.calc, bolted
    b = work.run(prying.stem_distance, g=flange.spread, t_w=shape.tw)
    a = work.run(
        prying.toe_distance, label="Fastener to the nearer edge" * (narrower < shape.bf), b_f=narrower, g=flange.spread
    )
    pried = prying_geometry(work, "hanger.bolts.gage", spec.bolts, a, b, flange.spread, flange.first, flange.hole.along)
    values: Values = {"b": Measured(b, LENGTH), "a": Measured(a, LENGTH), "p": Measured(pried.p, LENGTH)}

    for method in calc.methods:
        if len(calc.methods) > 1:
            work.add(Heading(method))
        B = work.available(method, each, calc.factors["bolts"], "r_nt", "B")
        t_c, Q = prying_factor(work, method, pried, B, shape.tf, steel)
        values.setdefault("tc", Measured(t_c, LENGTH))
        values.setdefault("Q", Measured(Q, NUMBER))
        work.compare(method, Resists.TENSION, work.run(prying.tension_with_prying, n=count, B=B, Q=Q))
    nominal = prying.tension_with_prying.plain(count, each, values["Q"].value)
    work.finish(title, work.cite("manual"), Resists.TENSION, nominal, values)
    return pried.p


def _flange_shear(calc: Calculation, spec: Hanger, flange: Ply, steel: Steel, reach: float) -> None:
    work = Work(calc, Role.HANGER, "shear_yielding")
    gross = _shear_yielding(work, "flange", min(spec.length, reach), flange.t, steel, calc.factors["shear yielding"])
    work = Work(calc, Role.HANGER, "shear_rupture")
    allowance = calc.edition.bolt_rules[spec.bolts.diameter.system].hole_allowance
    holes = [(len(flange.points), work.run(areas.hole_width, d_h=flange.hole.along, c_h=allowance), flange.t)]
    net = less_holes(work, "Net shear area", gross, holes, {"A_g": "A_gv", "A_n": "A_nv"})
    nominal = work.run(strength.shear_rupture, ref="shear rupture eq", F_u=steel.Fu, A_nv=net)
    title = work.title("flange shear rupture")
    values = {"Anv": Measured(net, AREA)}
    work.strength(title, work.cite("shear rupture"), Resists.TENSION, nominal, calc.factors["rupture"], values)
