"""One structure as a whole: its stability, its deflection, and what it asks of its supports and its bracing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from calcs.checks.calculation import Options, StructureCalculation
from calcs.checks.seismic.k_braces import check_k_braces
from calcs.checks.structures.bracing import brace_forces
from calcs.checks.structures.deflection import check_deflection
from calcs.checks.structures.stability import check_stability
from calcs.checks.structures.statements import state_structure
from calcs.model.framing import Framing, NodeLoad
from calcs.project.model.analyzed import Analyzed
from calcs.results.checks import Status, worst
from calcs.results.structures import Balance, PartResult, StructureResult, Sums


def check_structure(analyzed: Analyzed, parts: Mapping[str, PartResult], options: Options) -> StructureResult:
    """`parts` are the results of its members and joints, by id."""
    calc, framing = StructureCalculation(analyzed, options), analyzed.structure.framing
    state_structure(calc)
    check_stability(calc)
    check_k_braces(calc)
    deflections = check_deflection(calc)
    bracing, working = brace_forces(calc)
    statuses: list[Status] = [part.status for part in parts.values()] + [one.status for one in calc.checks.values()]
    if not (analyzed.structure.is_loaded and any(analyzed.combinations.values())):
        statuses = [status for status in statuses if status != "OK"]
    return StructureResult(
        analyzed,
        worst(statuses + ["INCOMPLETE"] * bool(calc.findings.gaps)),
        calc.checks,
        tuple(calc.findings),
        parts,
        sum(analyzed.sections[name].weight * panel.length for name, panel in framing.panels.items()),
        working,
        deflections,
        bracing,
        tuple(_balances(analyzed)),
    )


def _balances(analyzed: Analyzed) -> Iterator[Balance]:
    framing = analyzed.structure.framing
    for key, (case, response) in analyzed.cases.items():
        loads = _sums(framing, [*case.on_nodes, *framing.at_nodes(case.on_panels)])
        reactions = [NodeLoad(node, one.x, one.y) for node, one in response.reactions.items()]
        yield Balance(key, loads, _sums(framing, reactions, sum(one.moment for one in response.reactions.values())))


def _sums(framing: Framing, forces: list[NodeLoad], couples: float = 0) -> Sums:
    pivot = framing.nodes[next(iter(framing.supports))]
    moments = (y * (framing.nodes[node].x - pivot.x) - x * (framing.nodes[node].y - pivot.y) for node, x, y in forces)
    return Sums(sum(force.x for force in forces), sum(force.y for force in forces), sum(moments) + couples)
