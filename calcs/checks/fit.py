"""Whether the connection can be built: no two solids of its cross-section overlap, and each weld has steel to lie on."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calcs.checks.calculation import Calculation
from calcs.checks.frame.clearances import clearances
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.cross_section import Room, Solid, erection_heads, room_for, solids_of
from calcs.geometry.frame import Edge
from calcs.geometry.layout import Fastening, Layout
from calcs.geometry.placing import FAR, places_open_to
from calcs.geometry.shelves import around_the_angles, beside_the_weld
from calcs.geometry.welded import fillet_size
from calcs.model.parts import Role
from calcs.results.checks import Dimension, Rule
from calcs.units.kinds import same


def fit(calc: Calculation) -> None:
    """Check that the parts fit together. The sheet shows the tightest clearance at each place."""
    solids = solids_of(calc.layout)
    noun = calc.connection.bolts.grade.noun if calc.connection.bolts else "bolt"
    found = [rule for solid in solids if solid.fastening for rule in _clear(solid, room_for(solid, solids), noun)]
    steel = [solid for solid in solids if solid.kind == "member"]
    found += [rule for head in erection_heads(calc.layout) for rule in _clear(head, room_for(head, steel), "bolt")]
    found += [rule for fastening in calc.layout.fastenings for rule in _shelves(calc, fastening)]
    found += [*_heels(calc), *_hanger_bolts(calc, solids), *_within_member(calc)]
    if calc.layout.frame and calc.layout.frame.kind != "joint":
        found += clearances(calc.layout.frame, calc.held)
    tightest: dict[str, Rule] = {}
    for rule in sorted(found, key=lambda rule: -rule.use):
        tightest.setdefault(rule.place, rule)
    if not tightest:
        return
    work = Work(calc, calc.held, "fit", detailing=True)
    if any(rule.status == "NG" for rule in found):
        work.note("This cannot be built as it is given. The strengths count only the steel that fits.")
    work.limit("Fit of the parts", "Geometry", list(tightest.values()))


def _name(obstacle: Solid | None, noun: str) -> str:
    """What the sheet calls the solid that is in the way."""
    if obstacle and obstacle.fastening:
        what = {"plate": "plate on", "weld": "weld on", "head": f"{noun} in"}[obstacle.kind]
        return f"the {what} the {obstacle.fastening.element.name}"
    return "the fillet" if obstacle and obstacle.kind == "fillet" else "the member"


def _clear(solid: Solid, room: Room, noun: str) -> Iterator[Rule]:
    """The rules that hold a solid's reach, to each side of its anchor, within its room there."""
    fastening = solid.fastening
    low, high = solid.ys
    assert fastening
    sides = [
        (solid.anchor - low, solid.anchor - room.low, room.at_low),
        (high - solid.anchor, room.high - solid.anchor, room.at_high),
    ]
    for reach, there, obstacle in sides:
        if math.isinf(there) or reach <= 0:
            continue
        element, stop = fastening.element.name, _name(obstacle, noun)
        if solid.kind == "head":
            yield no_less(f"{noun.capitalize()} in the {element}: center to {stop}, for its head", there, reach)
        elif solid.kind == "weld":
            yield no_less(f"Weld on the {element}: room up to {stop}", there, reach)
        elif fastening.plate:
            name = "Hanger" if fastening.plate.role is Role.STEM_AS_GUSSET else fastening.plate.name.capitalize()
            if same(sides[0][0], sides[1][0]):
                rule = no_more(f"{name} on the {element}: width, clear of {stop}", 2 * reach, 2 * there)
            else:
                rule = no_more(f"{name} on the {element}: fasteners to edge, clear of {stop}", reach, there)
            given_its_room = not fastening.plate.width or (fastening.plate.inner_strips and same(reach, there))
            if rule.status == "NG" or not given_its_room:
                yield rule


def _shelves(calc: Calculation, fastening: Fastening) -> Iterator[Rule]:
    """The shelf of each fillet: a weld along an edge needs as much of the other part beyond that edge as it is large."""
    welds, plate = calc.connection.welds, fastening.plate
    if not (welds and welds.length and plate and fillet_size(welds)):
        return
    first, second = (line.y for line in fastening.ply.lines)
    on_element = first, fastening.element.width - second
    given = first - plate.edges[0], plate.edges[1] - second
    on_plate = map(min, given, _within_the_outline(calc.layout))
    for own_edge, element, beyond in zip(plate.welded_edges, on_element, on_plate, strict=True):
        if math.isinf(beyond):
            continue
        if own_edge:
            yield no_less(f"Weld: {fastening.element.name} beyond the {plate.name}", element, fillet_size(welds))
        else:
            yield no_less(f"Weld: {plate.name} beyond the {fastening.element.name}", beyond, fillet_size(welds))


def _within_the_outline(layout: Layout) -> tuple[float, float]:
    """The least plate beside the welds on each side, over their length. A joint's member with no start has its best place."""
    frame, place = layout.frame, layout.place
    if not (frame and place and place.welds) or not (place.is_settled or frame.kind == "joint"):
        return math.inf, math.inf
    low, *_, high = sorted(place.welds, key=lambda weld: weld[1])
    found = [
        (beside_the_weld(frame, one, *low, side=-1), beside_the_weld(frame, one, *high, side=1))
        for one in places_open_to(place, frame)
    ]
    low_side, high_side = (room if room < FAR / 100 else math.inf for room in max(found, key=min))
    return low_side, high_side


def shelf_of_the_angles(layout: Layout, edge: Edge, setback: float) -> Rule:
    """The shelf of the clip angles' welds. Without a start the outline is not known, but the beam still limits it."""
    assert layout.frame and layout.place
    if not layout.place.is_settled:
        return no_less("From the angles to the beam, for their weld", edge.start, edge.weld)
    shelf = around_the_angles(layout.frame, edge, setback)
    return no_less("Gusset beyond the angles, for their weld", shelf, edge.weld)


def _heels(calc: Calculation) -> Iterator[Rule]:
    """The gap between two angles that are welded by their outstanding legs, which must hold their heel welds."""
    welds = calc.connection.welds
    outstanding = calc.shape.pieces == 2 and not all(one.element.straddles for one in calc.layout.fastenings)
    if welds and welds.length and fillet_size(welds) and outstanding:
        yield no_less("Gap between the angles, for their heel welds", calc.layout.gap, 2 * fillet_size(welds))


def _hanger_bolts(calc: Calculation, solids: list[Solid]) -> Iterator[Rule]:
    """The heads of a hanger's bolts must clear its stem, and the end of the member."""
    hanger, tee, flange = calc.connection.hanger, calc.layout.hanger, calc.layout.hanger_flange
    if not (hanger and tee and flange):
        return
    bolt, fastening = hanger.bolts.diameter, calc.layout.fastenings[0]
    half = bolt.across_flats / 2
    yield no_less(
        f"{hanger.bolts.grade.noun.capitalize()} in the hanger: center to the stem, for its head",
        (flange.spread - tee.tw) / 2,
        half,
    )
    stem = next((solid for solid in solids if solid.kind == "plate"), None)
    if stem is None or fastening.plate is None:
        return
    # The flange's bolts as the member's cross-section sees them.
    depth = sum(stem.face.spans(stem.box)[0]) / 2
    start = fastening.plate.edges[0]
    heads = [(depth + y - tee.bf / 2, start + x) for x, y in flange.points]
    member = [stem.face.spans(solid.box) for solid in solids if solid.kind == "member"]
    if any(a - half < u < b + half and c - half < v < d + half for u, v in heads for (a, b), (c, d) in member):
        clear = tee.d - tee.tf - fastening.ply.last - fastening.plate.end
        yield no_less(
            f"{calc.held.label}'s end to the hanger's flange, for a {hanger.bolts.grade.noun}'s head",
            clear,
            bolt.head_height,
        )


def _within_member(calc: Calculation) -> list[Rule]:
    """The connection must lie within the member. Only a wrong unit breaks this, so it is not listed where it is met."""
    if not (length := calc.connection.member.length):
        return []
    rules = [no_more("Connection, within the member's length", one.ply.last, length) for one in calc.layout.fastenings]
    return [rule.of(Dimension.LENGTH) for rule in rules if rule.status == "NG"]
