"""What a structure's verdict rests on that only the engineer can confirm. A card or a default may have supplied it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calcs.errors import KeyPath
from calcs.project.model.structure import Structure
from calcs.project.notices import some


class Premise(NamedTuple):
    """`label` and `path` are those of the group of the form that decides it."""

    label: str
    path: KeyPath
    text: str


def premises(structure: Structure) -> Iterator[Premise]:
    keys, framing = structure.keys, structure.framing
    if levels := _levels(structure):
        yield Premise("Loads", ("loads",), levels)
    if not keys.truss and not any(case.kind in ("W", "E") for case in structure.cases):
        yield Premise("Loads", ("loads",), "No wind or seismic load is given.")
    if keys.truss and not keys.purlins:
        yield Premise("Purlins", ("purlins",), "At the panel points alone. No roof load acts between them.")
    held = [node for node in framing.nodes if node in framing.held]
    places = some([node for node in held if not (framing.purlins_brace and node.startswith("U"))], 12)
    purlins = ", and the top chord at each purlin" * framing.purlins_brace
    yield Premise("Bracing", ("bracing",), f"Held out of the plane: {places}{purlins}.")
    if not keys.truss:
        supports = some([f"{node} {kind}" for node, kind in framing.supports.items()], 12)
        yield Premise("Supports", ("supports",), f"{supports}.")
    if left := [f"{name} at {node}" for name, steel in structure.steel.items() for node in sorted(steel.by_others)]:
        yield Premise("Members", ("members",), f"Ends that are left to others, and not checked: {some(left, 12)}.")
    if keys.seismic.is_braced_frame and not keys.truss:
        text = "AISC 341 is applied to the braces alone. What it asks of the beams and columns is not checked."
        yield Premise("Seismic", ("seismic",), text)
    if not keys.deflection:
        limited = "deflection" if keys.truss else "deflection or drift"
        yield Premise(
            "Deflection", ("deflection",), f"No limit is given, so {limited} is not checked and binds no pick."
        )


def _levels(structure: Structure) -> str:
    """A load at service level, typed where the standard takes one at strength level, would be far too small."""
    from calcs.structures.combinations import standard_of  # the analysis is loaded only for a structure

    standard, kinds = standard_of(structure.keys), {case.kind for case in structure.cases}
    high = [kind for kind in standard.strength_level if kind in kinds]
    return f"Taken at strength level, as in {standard.name}: {', '.join(high)}." if high else ""
