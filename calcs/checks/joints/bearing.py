"""A structure's reaction, checked into the chord that bears on the support; and a web that is pushed from both sides."""

from __future__ import annotations

from typing import NamedTuple

from calcs.advice import Advised
from calcs.checks.calculation import JointCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.doublers import doubler_rules, with_doubler
from calcs.checks.frame.stiffeners import FULL_DEPTH, THREE_QUARTERS, stiffened, stiffener_rules
from calcs.checks.frame.webs import crippling_strength, yielding_strength
from calcs.checks.joints.node import against_node, arises, place_of
from calcs.checks.plates.buckling import SWAY, Strut, plate_column
from calcs.checks.working import BaseWork, no_less
from calcs.geometry.frame import Frame, SupportingElement
from calcs.limit_states import areas, chords, strength, supports
from calcs.model.parts import Role
from calcs.project.model.node import Bearing, NodeCase

_CORNER = 1.5  # of an HSS's thickness: the radius of its corner, which is its k


class Webs(NamedTuple):
    """The `number` elements of a chord that lie in the plane, with the flange or the wall that they stand on."""

    number: int
    t_w: float
    t_f: float
    k: float
    d: float


def webs_of(chord: SupportingElement) -> Webs | None:
    """There are none in a round tube, or in an I-shape on its side."""
    shape = chord.shape
    assert shape
    if shape.OD or chord.face == "web":
        return None
    if shape.family == "box":
        return Webs(2, chord.t, chord.t, _CORNER * chord.t, chord.depth)
    if chord.face == "legs":
        return Webs(2, chord.t, chord.t, shape.k, chord.depth)
    return Webs(1, shape.tw, shape.tf, shape.k, shape.d)


def _to_the_end(calc: JointCalculation, frame: Frame) -> float:
    """From the node to the chord's nearer end."""
    place, from_end = place_of(calc), frame.edges[0].supporting.from_end
    return from_end - place.end * frame.work_point[0] if place.end and from_end else place.to_end


def _of_all(work: BaseWork, webs: Webs, one: float, Q_f: float = 1) -> float:
    return work.run(chords.both_webs, R_0=one, Q_f=Q_f) if webs.number == 2 else one


def _stress_factor(work: BaseWork, chord: SupportingElement) -> float:
    return work.run(supports.chord_stress_factor, U=chord.utilization) if chord.utilization else 1


def check_bearing(calc: JointCalculation, frame: Frame, bearing: Bearing) -> None:
    chord, x = frame.edges[0].supporting, _to_the_end(calc, frame)
    assert chord.shape
    webs = webs_of(chord)
    if webs is None:
        calc.findings.incomplete(
            Advised(
                f"A bearing under {chord.shape.label(calc.system)} needs a saddle or stiffeners, which are outside the method.",
                "Use another section for this chord, or check its bearing elsewhere.",
            )
        )
        return
    rule = no_less("From the chord's end to the middle of the bearing", x, bearing.length / 2)
    BaseWork(calc, Role.CHORD, "bearing", detailing=True).limit("Length of the bearing", "Geometry", [rule])
    calc.findings.assume("The bearing is centered on the node, and the chord cannot roll over there.")
    is_on_its_edge = bearing.is_inside == (chord.face in ("stem", "legs")) and chord.shape.family in ("tee", "angle")
    if is_on_its_edge:
        _on_an_edge(calc, frame, bearing, webs)
    else:
        _on_a_flange(calc, chord, bearing, webs, x)
    seat = ", and its clearance from the members" * (bearing.is_inside and bool(frame.members))
    calc.findings.not_checked(f"The seat under the chord, with what holds the chord down and along{seat}.")


def _either_way(work: BaseWork, node: NodeCase) -> tuple[float, str]:
    return abs(node.reaction[1]), "R"


def _push(bearing: Bearing, node: NodeCase) -> tuple[float, str]:
    return node.reaction[1] * (-1 if bearing.is_inside else 1), "R"


def _on_a_flange(calc: JointCalculation, chord: SupportingElement, bearing: Bearing, webs: Webs, x: float) -> None:
    """Web local yielding and crippling, by Section J10."""
    names = {"x": "l_e", "R_n": "R_0" if webs.number == 2 else "R_n"}
    sizes = {"F_y": chord.steel.Fy, "t_w": webs.t_w, "d": webs.d, "l_b": bearing.length, "x": x}
    work = BaseWork(calc, Role.CHORD, "bearing_yielding")
    work.note("R is the reaction across the chord, and l_e runs from the chord's end to it.")
    if chord.has_web_in_line:
        nominal = yielding_strength(work, chord, bearing.length, x)
    else:
        nominal = _of_all(work, webs, work.run(supports.web_yielding, symbols=names, k=webs.k, **sizes))
    title = work.title("web local yielding", ", at the bearing")
    against_node(work, title, provisions.WEB_YIELDING, _either_way, nominal, stiffen=stiffened(chord, 1))
    work = BaseWork(calc, Role.CHORD, "bearing_crippling")
    if chord.has_web_in_line:
        nominal = crippling_strength(work, chord, bearing.length, x)
    else:
        one = work.run(supports.web_crippling, symbols=names, t_f=webs.t_f, E=calc.E, **sizes)
        nominal = _of_all(work, webs, one, _stress_factor(work, chord))
    title = work.title("web local crippling", ", at the bearing")
    against_node(
        work,
        title,
        provisions.WEB_CRIPPLING,
        lambda _, node: _push(bearing, node),
        nominal,
        stiffen=stiffened(chord, 1, THREE_QUARTERS),
    )
    doubler_rules(calc, Role.CHORD, chord)
    stiffener_rules(calc, Role.CHORD, chord)


def _on_an_edge(calc: JointCalculation, frame: Frame, bearing: Bearing, webs: Webs) -> None:
    """The seat is welded to the edge of a stem. Only the strip over it counts, as a column that may sway."""
    t, F_y, height = webs.t_w, frame.edges[0].supporting.steel.Fy, webs.d - webs.k
    if frame.is_stem and frame.height:
        t, F_y, height = min(t, frame.t), min(F_y, frame.steel.Fy), height + frame.height
    calc.findings.assume(f"The seat is welded to the edge of the chord, whose strip over it may sway: K = {SWAY}.")
    work = BaseWork(calc, Role.CHORD, "bearing_yielding")
    work.note("R is the reaction across the chord.")
    area = work.run(areas.plate_area, symbols={"b": "l_b"}, n=webs.number, b=bearing.length, t=t)
    nominal = work.run(strength.tensile_yielding, ref="plate yielding eq", symbols={"P_n": "R_n"}, F_y=F_y, A_g=area)
    against_node(work, work.title("yielding", ", over the seat"), provisions.PLATE_YIELDING, _either_way, nominal)
    work = BaseWork(calc, Role.CHORD, "bearing_buckling")
    nominal, values = plate_column(work, Strut(webs.number, bearing.length, t, F_y, height, SWAY))
    title = work.title("buckling", ", over the seat")
    against_node(work, title, provisions.PLATE_BUCKLING, lambda _, node: _push(bearing, node), nominal, values)


def squeezed_web(calc: JointCalculation, frame: Frame) -> None:
    """Check web compression buckling, where the members push on one flange and a load or a reaction on the other."""
    chord, place = frame.edges[0].supporting, place_of(calc)
    webs = webs_of(chord)
    if not webs or not (chord.has_web_in_line or chord.face == "wall"):
        return

    def squeeze(work: BaseWork, node: NodeCase) -> tuple[float, str]:
        inside = -sum(P * member.direction[1] for P, member in zip(node.members, frame.members, strict=True))
        if place.is_heel:
            (P, V_c, _), angle = node.chords[1], place.chords[1].angle
            inside = -chords.across_seam.plain(P, V_c, 90 - abs(angle - 90))
        reaction = node.reaction[1]
        if place.bearing and place.bearing.is_inside:
            inside, reaction = inside - reaction, 0
        return min(inside, node.load[1] + reaction), "R"

    if not arises(calc, squeeze):
        return
    work = BaseWork(calc, Role.CHORD, "web_buckling")
    work.note("R is the lesser of the pushes on the chord's two faces, and l_e runs from the chord's end to the node.")
    h = work.run(supports.clear_web, symbols={"w": "h"}, d=webs.d, k=webs.k)
    names = {"x": "l_e", "R_n": "R_0" if webs.number == 2 else "R_n"}
    sizes = {"t_w": webs.t_w, "F_y": chord.steel.Fy, "h": h, "x": _to_the_end(calc, frame), "d": webs.d}
    if chord.doubler:

        def each(t_w: float, F_y: float, own: dict[str, str]) -> float:
            return work.run(chords.web_buckling, symbols=names | own, E=calc.E, **sizes | {"t_w": t_w, "F_y": F_y})

        nominal = with_doubler(work, chord, each)
    else:
        one = work.run(chords.web_buckling, symbols=names, E=calc.E, **sizes)
        nominal = _of_all(work, webs, one, _stress_factor(work, chord))
    pairs = 1 if place.bearing else len(frame.edges[0].stiffened_at)
    stiffen = stiffened(chord, pairs, FULL_DEPTH)
    against_node(
        work, work.title("web compression buckling"), provisions.WEB_BUCKLING, squeeze, nominal, stiffen=stiffen
    )
