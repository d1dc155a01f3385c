"""A bolted end: the holes in the member, and those in the plate that holds it."""

from __future__ import annotations

from dataclasses import replace

from calcs.advice import Advised
from calcs.errors import Refusal, refuse_all
from calcs.geometry.ends.lap import Lap
from calcs.geometry.layout import Fastening, Layout
from calcs.geometry.patterns import HoleLayout, in_fillet, nominal_hole, overlaps, slot_direction
from calcs.geometry.plates import bolted_plate
from calcs.geometry.plies import Hole
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.project.model.connection import Bolts
from calcs.units.format import size
from calcs.units.kinds import at_least


def lay_out_bolts(layout: Layout, lap: Lap) -> Layout:
    bolts = layout.connection.bolts
    assert bolts
    hole = nominal_hole(bolts.diameter, bolts.holes, slot_direction(bolts.holes, bolts), layout.edition, bolts.hole)
    _refuse_unfilled(bolts, hole, "bolts.holes")
    listed = layout.edition.pretension.get(bolts.grade.group)
    if listed and bolts.diameter.nominal not in listed:
        lap.findings.warn(
            Advised(f"Table J3.1 has no {bolts.diameter.label} {bolts.grade.name} bolt.", "Confirm the size.")
        )
    standard = nominal_hole(bolts.diameter, "standard", "", layout.edition).across
    if bolts.hole and at_least(standard if bolts.holes == "oversized" else bolts.diameter.d, bolts.hole):
        lap.findings.warn(
            Advised(
                f"The given size of hole is too small for {bolts.holes} holes.",
                "Give the size that is made.",
                keyed=Message("`bolts.hole` is too small for {} holes.", bolts.holes),
            )
        )
    hole_layout = HoleLayout(bolts, layout.shape, hole, layout.system)
    elements = hole_layout.drill(lap.elements)
    lap.findings.add(hole_layout.findings)
    fastenings = []
    for element, bare in zip(elements, lap.plates, strict=True):
        if in_fillet(element):
            lap.findings.warn(
                Advised(f"Holes reach the fillet of the {element.name}.", f"Confirm that the {bolts.grade.noun}s fit.")
            )
        if bare is None:
            fastenings.append(Fastening(element, None))
            continue
        spec = bare.spec
        own, holes = hole, spec.holes or bolts.holes
        if spec.holes or slot_direction(holes, spec):
            slots = slot_direction(holes, spec) or slot_direction(holes, bolts)
            own = nominal_hole(bolts.diameter, holes, slots, layout.edition)
            _refuse_unfilled(bolts, own, bare.at("holes"))
        outstanding = layout.shape.pieces == 2 and not element.straddles
        plate = bolted_plate(bare, element, own, layout.gap if outstanding else None)
        refuse_all([Refusal(bare.at("holes"), f.cause, f.remedy) for f in overlaps(plate.ply, False, layout.system)])
        if spec.end is None:
            sentence = (
                f"The {bare.name}'s end distance is the {layout.roles[0].noun}'s, {size(plate.end, layout.system)}."
            )
            lap.findings.assume(sentence, Topic.PLATE_END)
        fastenings.append(Fastening(element, plate))
    return replace(layout, fastenings=tuple(fastenings))


def _refuse_unfilled(bolts: Bolts, hole: Hole, key: str) -> None:
    if bolts.grade.rivet and hole.type != "standard":
        raise Refusal(key, "A rivet fills only a standard hole.", "Use standard holes.")
