"""The deflection of a structure under service loads, and its drift."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calcs.advice import Advised
from calcs.checks.calculation import StructureCalculation
from calcs.checks.working import BaseWork, no_more
from calcs.limit_states import stability
from calcs.message import Message
from calcs.model.framing import Framing, Panel
from calcs.model.parts import Role
from calcs.model.response import Response
from calcs.project.model.analyzed import Analyzed, SolvedCombination
from calcs.project.model.structure import DeflectionRule
from calcs.project.structures.trusses import CHORDS
from calcs.results.checks import Rule
from calcs.results.structures import Deflection
from calcs.units.format import quantity
from calcs.units.kinds import SPAN, same

_FLAT = 0.7  # the cosine of the steepest member that sags as a beam does


class Moved(NamedTuple):
    """How far one place moves, and the span or the height that a limit is a share of."""

    size: float
    place: str
    length: float


def check_deflection(calc: StructureCalculation) -> tuple[Deflection, ...]:
    """Check each limit that is given. Returns what was found for each, and then the dead load's, for camber."""
    analyzed, work = calc.analyzed, BaseWork(calc, Role.STRUCTURE, "deflection")
    found, rules = list[Deflection](), list[Rule]()
    for rule in analyzed.structure.deflection:
        for way, movements in (("Deflection", _vertical), ("Drift", _sideways)):
            each = [(one, moved) for one in analyzed.service[rule.label] for moved in movements(calc, rule, one)]
            if each:
                worst, moved = max(
                    each, key=lambda row: round(row[1].size / (row[1].length if rule.limit.ratio else 1), 9)
                )
                limit = _limit(work, rule, moved, way)
                rules.append(no_more(f"{way} under {worst.label}, {moved.place}", moved.size, limit))
                found.append(Deflection(worst.label, moved.size, moved.place, limit, way == "Drift"))
    if rules:
        work.note("The loads are unfactored but as each limit says, and the analysis is of the first order.")
        work.limit("Deflection", work.cite("deflection"), rules)
    else:
        calc.findings.not_checked(
            Advised(
                "Deflection: no limit is given.",
                Message(
                    "State one under 'deflection', as 'S: L/240'.",
                    form="State one under `'deflection'`, such as L/240 for S.",
                ),
            )
        )
    if "D" in analyzed.cases and (sags := list(_sags(calc, analyzed.cases["D"].response))):
        greatest = max(sags, key=lambda one: round(one.size, 9))
        found.append(Deflection("D", greatest.size, greatest.place))
    return tuple(found)


def _limit(work: BaseWork, rule: DeflectionRule, moved: Moved, way: str) -> float:
    if rule.limit.size is not None:
        return rule.limit.size
    names = {"L": "H"} if way == "Drift" else {}
    label = f"{way}, {rule.label}"
    return work.run(stability.deflection_limit, label=label, symbols=names, L=moved.length, n=rule.limit.ratio)


def _vertical(calc: StructureCalculation, rule: DeflectionRule, one: SolvedCombination) -> Iterator[Moved]:
    """A structure without a span, as a post is, has a deflection only to compare with a length."""
    return (moved for moved in _sags(calc, one.response) if moved.length or rule.limit.size)


def _sags(calc: StructureCalculation, response: Response) -> Iterator[Moved]:
    """The vertical movement of each node, and of the places between the nodes of a chord or a beam."""
    analyzed, framing = calc.analyzed, calc.analyzed.structure.framing
    for node in framing.nodes.values():
        yield Moved(abs(response.displacements[node.name].y), f"at {node.name}", _span_at(framing, node.x))
    for panel in (panel for panel in framing.panels.values() if sags_as_a_beam(analyzed, panel)):
        curve = response.deflected(panel, calc.E * analyzed.sections[panel.name].inertia, 40)
        along, movement = max(curve, key=lambda row: abs(row[1].y))
        place = f"on {panel.name}, {quantity(along, SPAN, calc.system, 3)} from {panel.start.name}"
        yield Moved(abs(movement.y), place, _span_at(framing, panel.point(along)[0]))
        if not framing.piece_named[panel.piece].panels[1:] and not analyzed.structure.keys.truss:
            # A beam is also a span of its own, whatever holds its ends.
            first, last = curve[0][1].y, curve[-1][1].y
            sag = max(abs(one.y - first - (last - first) * x / panel.length) for x, one in curve)
            yield Moved(sag, f"on {panel.name}, between its ends", panel.length)


def sags_as_a_beam(analyzed: Analyzed, panel: Panel) -> bool:
    """Whether the places between a panel's nodes count toward the structure's deflection."""
    structure = analyzed.structure
    if analyzed.sections[panel.name].is_tension_only:
        return False
    if structure.keys.truss:
        return structure.framing.piece_named[panel.piece].group in CHORDS
    is_loaded = any(load.panel == panel.name for case in structure.cases for load in case.on_panels)
    return is_loaded or abs(panel.direction[0]) > _FLAT


def _span_at(framing: Framing, x: float) -> float:
    """The distance between the supports on each side of a place, or twice the length of its overhang."""
    supports = [framing.nodes[name].x for name, kind in framing.supports.items() if kind != "roller x"]
    reach = [node.x for node in framing.nodes.values()]
    left = max((one for one in supports if one < x and not same(one, x)), default=None)
    right = min((one for one in supports if one > x and not same(one, x)), default=None)
    if any(same(one, x) for one in supports):
        return max(x - left if left is not None else 0, right - x if right is not None else 0)
    if left is None:
        return 2 * (min(supports) - min(reach))
    return 2 * (max(reach) - left) if right is None else right - left


def _sideways(calc: StructureCalculation, rule: DeflectionRule, one: SolvedCombination) -> Iterator[Moved]:
    """Under horizontal loads: each story's drift against its height, or else each node's movement against the whole height."""
    analyzed, response = calc.analyzed, one.response
    cases = [analyzed.cases[key].case for key in one.factors]
    if analyzed.structure.keys.truss or not any(case.is_lateral for case in cases):
        return
    nodes = analyzed.structure.framing.nodes.values()
    height = max(node.y for node in nodes) - min(node.y for node in nodes)
    if height or rule.limit.size:
        yield from (Moved(abs(response.displacements[node.name].x), f"at {node.name}", height) for node in nodes)
    for level in analyzed.levels if rule.limit.ratio else ():
        for column in level.columns:
            yield Moved(abs(response.tilt(column)) * level.height, f"along {column.name}", level.height)
