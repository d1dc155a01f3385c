"""What holds a structure out of its plane: its supports, the nodes that are listed, and a truss's purlins."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.framing import Framing, Panel, Spot
from calcs.project.model.fields import fold
from calcs.project.model.structure import MOST_NODES, ChordBracing, StructureKeys
from calcs.project.structures.by_nodes import find_name

_AT_A_NODE = 0.5  # in: a purlin this near to a panel point is on it, since a spacing is typed to few digits


def braced(framing: Framing, keys: StructureKeys) -> Framing:
    """The framing with its held nodes and its purlins. Raises Refusal."""
    held, bracing = set(framing.supports), keys.bracing or ()
    if not isinstance(bracing, ChordBracing):
        held |= _listed(bracing, list(framing.nodes), "bracing", "node")
    elif not keys.truss:
        raise Refusal(
            "bracing",
            "Only a truss has a top and a bottom chord.",
            Message("List the nodes that are held: [B, C].", form="List the nodes that are held, as B, C."),
        )
    else:
        for chord in ("top", "bottom"):
            names = [node.name for node in framing.piece_named[chord].nodes]
            held |= _listed(
                getattr(bracing, chord) or (), names, f"bracing.{chord}", f"node of the {chord} chord named"
            )
    if not keys.truss:
        if keys.purlins:
            raise Refusal(
                "purlins", "Only a truss has purlins.", Message("Give each as a load on a member, with `'at'`.")
            )
        return replace(framing, held=frozenset(held))
    by_purlins = not (isinstance(bracing, ChordBracing) and bracing.top)
    purlins = _purlins(framing, keys.truss.span, keys.purlins)
    if by_purlins:
        held |= {spot.panel.start.name for spot in purlins if not spot.along}
        held |= {spot.panel.end.name for spot in purlins if spot.along == spot.panel.length}
    return replace(framing, held=frozenset(held), purlins=purlins, purlins_brace=by_purlins)


def _listed(typed: Sequence[str], names: Sequence[str], key: str, what: str) -> set[str]:
    words = [fold(one) for one in typed]
    if words in (["all"], ["none"]):
        return set(names) if words == ["all"] else set()
    return {find_name(one, names, key, what) for one in typed}


def _purlins(framing: Framing, span: float, spacing: float | None) -> tuple[Spot, ...]:
    """At the panel points; or at a spacing from each support toward midspan, with one at each end of the top chord."""
    chord = framing.piece_named["top"]
    places = [node.x for node in chord.nodes]
    if spacing:
        if span / spacing > 2 * MOST_NODES:
            raise Refusal("purlins", "The purlins are too close for this span.", "Give their spacing, such as 5 ft.")
        half = [spacing * i for i in range(math.floor((span / 2 + _AT_A_NODE) / spacing) + 1)]
        has_ridge = len({node.y for node in chord.nodes}) > 1
        middle = [span / 2] if has_ridge or span - 2 * half[-1] > spacing + _AT_A_NODE else []
        spaced = [*middle, *half, *(span - x for x in half)]
        places = [places[0], places[-1], *(x for x in spaced if places[0] < x < places[-1])]
    kept: list[float] = []
    for x in places:
        if all(abs(x - other) > 2 * _AT_A_NODE for other in kept):
            kept.append(x)
    return tuple(_on(chord.panels, x) for x in sorted(kept))


def _on(panels: Sequence[Panel], x: float) -> Spot:
    panel = next((one for one in panels if x < one.end.x - _AT_A_NODE), panels[-1])
    if x >= panel.end.x - _AT_A_NODE:
        return Spot(panel, panel.length)
    return Spot(panel, 0.0 if x <= panel.start.x + _AT_A_NODE else (x - panel.start.x) / panel.direction[0])
