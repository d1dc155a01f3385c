"""Erection bolts in a welded end. They take no force, but their holes must fit."""

from __future__ import annotations

from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.bolt_detailing import EdgeDistance, edges_of, minimum_edge, spacing
from calcs.checks.working import Work, no_less
from calcs.model.parts import Role
from calcs.project.model.connection import Bolts


def erection_bolts(calc: Calculation, spec: Bolts) -> None:
    """Check the spacing and edge distances of the erection bolts, and that their holes lie within the lap."""
    plies, edges, rules = [], list[EdgeDistance](), []
    for fastening in calc.layout.fastenings:
        ply = fastening.erection
        name = fastening.element.name.capitalize()
        assert ply
        plies.append((name, ply))
        edges += edges_of(name, ply)
        if plate := fastening.plate:
            label = plate.name.capitalize()
            edges.append(EdgeDistance(f"{label}, end, at the end of the welds", fastening.ply.last - ply.last, ply, 0))
            if plate.width:
                edges.append(EdgeDistance(f"{label}, side", ply.lines[0].y - plate.edges[0], ply, -1))
                edges.append(EdgeDistance(f"{label}, side", plate.edges[1] - ply.lines[-1].y, ply, 1))
        rules.append(no_less(f"{name}: the lap, for its holes", fastening.ply.last, ply.last + ply.hole.along / 2))
    spacing(calc, Role.ERECTION_BOLTS, spec.diameter, plies)
    sheared = calc.edition.sheared_edges and spec.edges == "sheared"
    minimum_edge(calc, Role.ERECTION_BOLTS, spec.diameter, edges, sheared)
    Work(calc, Role.ERECTION_BOLTS, "fit", detailing=True).limit("Erection bolts: fit", "Geometry", rules)
    calc.findings.assume("The erection bolts take no force once the welds are made.")
    calc.findings.never_checked("The erection bolts under the loads of construction.")
