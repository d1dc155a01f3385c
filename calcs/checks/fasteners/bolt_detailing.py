"""The dimensional rules for bolts: holes, spacing and edge distance."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.bolts import BoltSize
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.layout import Fastening
from calcs.geometry.patterns import nominal_hole
from calcs.geometry.plies import Hole, Ply, closest_holes
from calcs.limit_states import detailing
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.connection import Bolts
from calcs.results.checks import Dimension, Rule
from calcs.results.names import Title
from calcs.units.kinds import NUMBER, at_least


class EdgeDistance(NamedTuple):
    """The distance from an edge of a ply to the nearest bolt."""

    place: str
    distance: float
    ply: Ply
    side: int  # 0 for the loaded end; -1 and 1 for the low and high sides
    rolled: bool = False
    bounded: bool = False  # as far out as it can be, in a plate whose width is not given


def edges_of(name: str, ply: Ply) -> Iterator[EdgeDistance]:
    """The distances from a ply's bolts to its loaded end and to each free side."""
    yield EdgeDistance(f"{name}, end", ply.first, ply, 0)
    for sign, side, line in ((-1, ply.low, ply.lines[0]), (1, ply.high, ply.lines[-1])):
        if side.free:
            rolled = side.kind == "rolled"
            place = f"{name}, {'toe' if rolled else 'side'}"
            yield EdgeDistance(place, abs(side.y - line.y), ply, sign, rolled, side.kind == "bounded")


def _plies(calc: Calculation, fastening: Fastening) -> list[tuple[str, Ply]]:
    """The plies on one element's bolts, each with its name on the sheet."""
    several = len(calc.layout.fastenings) > 1
    found = [(fastening.element.name.capitalize() if several else calc.held.label, fastening.ply)]
    if plate := fastening.plate:
        where = f" at the {fastening.element.name}" if several else ""
        found.append((plate.name.capitalize() + where, plate.ply))
    return found


def bolt_detailing(calc: Calculation, spec: Bolts) -> None:
    """Check the spacing, the edge distances and the holes of the bolts that carry the force."""
    plies = [row for fastening in calc.layout.fastenings for row in _plies(calc, fastening)]
    spacing(calc, calc.bolts, spec.diameter, plies)
    strips = [(f"Inner {p.plate.name}", ply) for p in calc.layout.fastenings if p.plate for ply in p.plate.inner_strips]
    edges = [edge for row in (*plies, *strips) for edge in edges_of(*row)]
    frame, place = calc.layout.frame, calc.layout.place
    if frame and place and place.is_settled:  # the plate's outline takes the place of its sides
        name, plate = plies[-1]
        edges = [edge for edge in edges if edge.ply is not plate or edge.side == 0]
        nearest = min(map(frame.within, place.fasteners))
        edges.append(EdgeDistance(f"{name}, its outline", nearest, plate, 1))
    minimum_edge(calc, calc.bolts, spec.diameter, edges, calc.edition.sheared_edges and spec.edges == "sheared")
    _maximum_spacing(calc, spec)
    _maximum_edge(calc, spec)
    _holes(calc, spec, plies)


def _noun(calc: Calculation, part: Role) -> str:
    """What the fasteners of a part's fitting, or of a hanger, are called."""
    layout, hanger = calc.layout.at_gusset, calc.connection.hanger
    edges = [*(layout.frame.edges if layout.frame else ()), *([layout.beam_end.edge] if layout.beam_end else ())]
    grades = [edge.fitting.bolts.grade for edge in edges if edge.role is part and edge.fitting]
    grades += [hanger.bolts.grade] if hanger and part is Role.HANGER else []
    return grades[0].noun if grades else "bolt"


def _titled(calc: Calculation, part: Role, limit_state: str) -> Title:
    """The title of a rule. Bolts that do not hold the member or its link say whose they are."""
    return Title(limit_state, "" if part in (Role.BOLTS, Role.LINK_BOLTS) else f"{part.label} {_noun(calc, part)}s:")


def spacing(calc: Calculation, part: Role, bolt: BoltSize, plies: list[tuple[str, Ply]]) -> None:
    """Check the minimum distances between centers and between holes, in each of the named plies."""
    closest: dict[tuple[float, ...], tuple[str, float, float]] = {}
    for name, ply in plies:
        if found := closest_holes(ply.lines, ply.hole):
            closest.setdefault((round(found[0], 9), round(found[1], 9)), (name, *found))
    if not closest:
        return
    work = Work(calc, part, "spacing", detailing=True)
    limit = work.run(detailing.minimum_spacing, d=bolt.d)
    rules = [no_less(f"{name}, between centers", centers, limit) for name, centers, _ in closest.values()]
    work.limit(_titled(calc, part, "minimum spacing"), work.cite("spacing"), rules)
    if calc.edition.clear_spacing:
        work = Work(calc, part, "clear_spacing", detailing=True)
        rules = [no_less(f"{name}, between holes", clear, bolt.d) for name, _, clear in closest.values()]
        work.limit(_titled(calc, part, "minimum clear distance"), work.cite("spacing"), rules)


def minimum_edge(calc: Calculation, part: Role, bolt: BoltSize, edges: list[EdgeDistance], sheared: bool) -> None:
    """Check the minimum edge distances of Table J3.4. With `sheared`, any edge that is not rolled is a sheared one."""
    work = Work(calc, part, "edge", detailing=True)
    rules: dict[str, Rule] = {}
    for edge in edges:
        limit = bolt.sheared_edge if sheared and calc.edition.sheared_edges and not edge.rolled else bolt.edge
        limit = _with_increment(work, bolt, edge.ply.hole, edge.side == 0, limit)
        rule = no_less(edge.place, edge.distance, limit, "WARN" if at_least(edge.distance, bolt.d) else "NG")
        if edge.place not in rules or rule.provided < rules[edge.place].provided:
            rules[edge.place] = rule.of(_dimension(calc, edge))
    if any(rule.status != "OK" for rule in rules.values()):
        work.note(
            "Lesser edge distances are permitted, down to one fastener diameter, if bearing, tearout and block "
            "shear are met."
        )
    work.limit(_titled(calc, part, "minimum edge distance"), work.cite("edge"), list(rules.values()))


def _dimension(calc: Calculation, edge: EdgeDistance) -> Dimension | None:
    if edge.side == 0:
        return Dimension.END_DISTANCE
    plates = (one.plate for one in calc.layout.fastenings if one.plate and one.plate.role is not Role.LINK_END)
    return Dimension.PLATE_SIDE_DISTANCE if any(plate.ply is edge.ply for plate in plates) else None


def _with_increment(work: Work, bolt: BoltSize, hole: Hole, at_end: bool, base: float) -> float:
    """The minimum edge distance, with what Table J3.5 adds for an oversized hole or a slot that points at the edge."""
    if hole.type == "standard" or (hole.slots and (hole.slots == "along") != at_end):
        return base
    if hole.type == "long slot":
        increment = work.once("C_2", lambda: work.run(detailing.long_slot_increment, d=bolt.d))
    else:
        increment = bolt.oversized_increment if hole.type == "oversized" else bolt.slot_increment
    return work.once(("edge", base, increment), lambda: work.run(detailing.minimum_edge, l_0=base, C_2=increment))


def _maximum_spacing(calc: Calculation, spec: Bolts) -> None:
    work = Work(calc, calc.bolts, "max_spacing", detailing=True)
    cap = calc.edition.maximum_pitch[spec.diameter.system]
    rules = []
    for fastening in calc.layout.fastenings:
        if pitches := [b - a for line in fastening.ply.lines for a, b in itertools.pairwise(line.stations)]:
            plies = _plies(calc, fastening)
            t = min(ply.t for _, ply in plies)
            limit = work.once(("maximum pitch", t), partial(work.run, detailing.maximum_pitch, t=t, s_0=cap))
            rules.append(no_more(f"{plies[0][0]}, pitch", max(pitches), limit))
    if rules:
        work.limit("Maximum spacing", work.cite("maxima"), rules)
        calc.findings.assume(
            f"The steel is painted or not subject to corrosion, for the maximum {spec.grade.noun} spacing."
        )


def _edges_in_contact(calc: Calculation, fastening: Fastening) -> list[EdgeDistance]:
    """The edges up to which the parts are in contact: both ends and, on each side, the nearer edge. A heel is no edge."""
    ply = fastening.ply
    edges = [edge for row in _plies(calc, fastening) for edge in edges_of(*row) if not edge.bounded]
    found = [edge for edge in edges if edge.side == 0]
    for sign, side, reach in ((-1, ply.low, ply.lines[0].y), (1, ply.high, fastening.element.width - ply.lines[-1].y)):
        # A plate across the outstanding legs of a pair has the other angle, not an edge, beyond this one's heel.
        beside = [edge for edge in edges if edge.side == sign and (sign > 0 or len(edge.ply.lines) == len(ply.lines))]
        nearest = min(beside, key=lambda edge: edge.distance, default=None)
        if nearest and (side.free or nearest.distance < reach):
            found.append(nearest)
    return sorted(found, key=lambda edge: edge.distance)


def _maximum_edge(calc: Calculation, spec: Bolts) -> None:
    """Check the maximum edge distance. The sheet shows the worst edge, and any other that fails."""
    work = Work(calc, calc.bolts, "max_edge", detailing=True)
    cap = calc.edition.bolt_rules[spec.diameter.system].maximum_edge
    rules = {}
    for fastening in calc.layout.fastenings:
        for edge in _edges_in_contact(calc, fastening):
            t = edge.ply.t
            limit = work.once(("maximum edge", t), partial(work.run, detailing.maximum_edge, t=t, l_0=cap))
            rules[edge.place] = no_more(f"{edge.place}, to the nearest {spec.grade.noun}", edge.distance, limit)
    worst = max(rules.values(), key=lambda rule: rule.use)
    shown = [rule for rule in rules.values() if rule is worst or rule.status != "OK"]
    used = [getattr(rule.limit, "origin", None) for rule in shown]
    work.items = [item for item in work.items if item in used]
    work.limit("Maximum edge distance", work.cite("maxima"), shown)


def _holes(calc: Calculation, spec: Bolts, plies: list[tuple[str, Ply]]) -> None:
    work = Work(calc, calc.bolts, "holes", detailing=True)
    rules = []
    if spec.hole:
        table = nominal_hole(spec.diameter, spec.holes, "across", calc.edition).along
        rules.append(no_more(f"Size of a {spec.holes} hole", spec.hole, table))
    for name, ply in plies:
        if not spec.slip and (ply.hole.type == "oversized" or ply.hole.slots == "along"):
            standard = nominal_hole(spec.diameter, "standard", "", calc.edition).along
            rules.append(no_more(f"{name}, hole along the force in a bearing-type joint", ply.hole.along, standard))
            calc.findings.warn("Oversized holes, and slots along the force, are for slip-critical joints only.")
    for fastening in calc.layout.fastenings:
        slotted = sum(ply.hole.type == "long slot" for _, ply in _plies(calc, fastening))
        if slotted:
            rules.append(no_more("Plies with long slots at a faying surface", slotted, 1, kind=NUMBER))
        if slotted > 1:
            calc.findings.warn(
                Advised("Only one ply may have long slots.", Message("Give the plate its own `'holes'`."))
            )
    if rules:
        work.limit("Size and use of holes", work.cite("holes"), rules)
