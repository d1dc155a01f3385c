"""The net area across the governing chain of holes, for members and plates alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

from calcs.checks.working import Work
from calcs.equations.signature import Symbols
from calcs.geometry.layout import Fastening
from calcs.geometry.paths import Chain, Stagger, Strip, StripHole, weakest_chains
from calcs.geometry.plies import Ply
from calcs.limit_states import areas
from calcs.results.checks import Alternative, Measured
from calcs.results.figures import PathFigure
from calcs.units.kinds import AREA

MOST_ALTERNATIVES = 10


def loss(hole: StripHole | None, step: Stagger | None) -> float:
    """The area that a hole takes away, or (negative) that a diagonal step gives back."""
    return -areas.net_area.plain(0, [(1, hole.width, hole.t)] if hole else [], [(1, *step)] if step else [])


def less_holes(
    work: Work, label: str, gross: float, holes: Sequence[tuple[float, ...]] = (), symbols: Symbols | None = None
) -> float:
    """The net area of a straight cut. Each row of `holes` has their number, their width and the thickness."""
    return work.run(areas.net_area, label=label, symbols=symbols, A_g=gross, holes=list(holes), staggers=[])


def hole_width(work: Work, nominal: float) -> float:
    """The width of a hole for net area: its `nominal` size, with the allowance for damage."""
    calc = work.calc
    bolts = calc.connection.bolts or calc.connection.erection_bolts
    assert bolts
    allowance = calc.edition.bolt_rules[bolts.diameter.system].hole_allowance
    hole = (calc.layout.fastenings[0].erection or calc.layout.fastenings[0].ply).hole
    label = "Slot length with allowance" if hole.slots and nominal == max(hole.along, hole.across) else ""
    return work.once(("hole", nominal), lambda: work.run(areas.hole_width, label=label, d_h=nominal, c_h=allowance))


def erection_holes(work: Work, fastening: Fastening, ply: Ply) -> list[tuple[float, float, float]]:
    """The erection holes that a cut across `ply` meets, one in each line: their number, width and thickness."""
    drilled = fastening.erection
    return [(ply.count * len(drilled.lines), hole_width(work, drilled.hole.across), ply.t)] if drilled else []


def less_erection_holes(work: Work, net: float) -> float:
    """The member's net area at its welds, less the holes of any erection bolts."""
    holes = [row for one in work.calc.layout.fastenings for row in erection_holes(work, one, one.ply)]
    if not holes:
        return net
    work.note(
        "The erection bolts take no force. Their holes are deducted where the force is whole, which is on the safe side."
    )
    return less_holes(work, "Less the erection holes", net, holes, {"A_g": "A_n", "A_n": "A_nh"})


def least_net_area(
    work: Work, gross: float, strips: Sequence[Strip], in_plate: bool = False
) -> tuple[float, list[tuple[float, PathFigure]]]:
    """Find, draw and print the minimum net area. Return it, and the areas of the other paths in rising order."""
    found = [weakest_chains(strip.spots, loss) for strip in strips]
    best = [(strip, chains[0]) for strip, chains in zip(strips, found, strict=True)]
    work.add(PathFigure(tuple(best), in_plate))
    net = work.run(areas.net_area, label="Net area", A_g=gross, **_terms(best))
    others = []
    for i, chains in enumerate(found):
        for chain in chains[1:]:
            path = [*best[:i], (strips[i], chain), *best[i + 1 :]]
            others.append((areas.net_area.plain(gross, **_terms(path)), PathFigure(tuple(path), in_plate)))
    return net, sorted(others, key=lambda row: row[0])[:MOST_ALTERNATIVES]


def _terms(path: Sequence[tuple[Strip, Chain]]) -> dict[str, Any]:
    """The holes and the staggers of a path, as the equation of net area takes them."""
    holes, staggers = Counter[tuple[float, ...]](), Counter[tuple[float, ...]]()
    for strip, chain in path:
        # The search is cached, so a chain's numbers may be another connection's equal ones: take this strip's own.
        own = {spot: spot for spot in strip.spots}
        for spot in chain.spots:
            holes[own[spot].width, own[spot].t] += strip.count
        for step in Chain(tuple(own[spot] for spot in chain.spots), 0).staggers:
            staggers[step] += strip.count
    return {"holes": [(n, *key) for key, n in holes.items()], "staggers": [(n, *key) for key, n in staggers.items()]}


def path_alternatives(
    others: Sequence[tuple[float, PathFigure]], nominal: Callable[[float], float]
) -> list[Alternative]:
    """The paths that do not govern. `nominal` gives the strength of a net area."""
    return [Alternative(_label(figure), nominal(net), {"An": Measured(net, AREA)}, figure) for net, figure in others]


def _label(figure: PathFigure) -> str:
    holes = sum(len(chain.spots) for strip, chain in figure.chains)
    steps = sum(len(chain.staggers) for strip, chain in figure.chains)
    course = {0: "straight", 1: "1 diagonal"}.get(steps, f"{steps} diagonals")
    return f"{holes} hole{'s' if holes > 1 else ''}, {course}"
