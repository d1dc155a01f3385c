"""A pinned end: a plate, an eyebar or a clevis, with one pin through it and its gusset."""

from __future__ import annotations

from dataclasses import replace

from calcs.catalog.lengths import system_of_size
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.ends.lap import Lap
from calcs.geometry.layout import Fastening, Layout
from calcs.geometry.materials import warn_of_steel
from calcs.geometry.plates import bolted_plate, resolve_steel
from calcs.geometry.plies import FastenerLine, Hole
from calcs.geometry.rods import fit_clevis
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.units.format import size
from calcs.units.kinds import at_least


def lay_out_pin(layout: Layout, lap: Lap) -> Layout:
    pin, element, bare = layout.connection.pin, lap.elements[0], lap.plates[0]
    assert pin
    eyebar, clevis, faults = layout.connection.eyebar, layout.connection.clevis, []
    if not pin.states("hole"):
        fit = size(pin.hole - pin.diameter, system_of_size(pin.diameter))
        lap.findings.assume(f"The hole is {fit} larger than the pin.")
    if not at_least(pin.hole, pin.diameter):
        faults.append(Refusal("pin.hole", "The hole is smaller than the pin.", "Make it 1/32 in (1 mm) larger."))
    if not clevis and at_least(pin.hole, eyebar.head if eyebar else element.width):
        faults.append(Refusal("pin.hole", "The hole leaves the steel.", "Widen the plate or its head."))
    if eyebar and not at_least(eyebar.head, element.width):
        faults.append(Refusal("eyebar.head", "The head is narrower than the body.", "Give the head's diameter."))
    if pin.clear_end and eyebar:
        faults.append(
            Refusal(
                "pin.clear_end",
                Message("This key has no use.", form="This has no use."),
                "Remove it: an eyebar's hole is centered in its head.",
            )
        )
    elif pin.clear_end and clevis:
        remedy = Message("Remove it. Give the lug's edge as `gusset.end`, from the pin's center.")
        faults.append(Refusal("pin.clear_end", "A clevis has an eye of its own.", remedy))
    elif not (pin.clear_end or eyebar or clevis):
        faults.append(Refusal("pin.clear_end", KeyCause.MISSING, Message("Add `'clear_end'`.")))
    refuse_all(faults)
    x = pin.clear_end + pin.hole / 2 if pin.clear_end else (eyebar.head if eyebar else element.width) / 2
    hole = Hole("pin", "", pin.hole, pin.hole)
    element = replace(element, ply=replace(element.ply, lines=(FastenerLine(element.width / 2, (x,)),), hole=hole))
    if bare and isinstance(bare.spec.width, tuple):
        raise Refusal(bare.at("width"), "A pin's hole is centered in the plate.", "Give one width.")
    if bare and not bare.spec.width:
        raise Refusal(bare.at("width"), "A pinned plate is checked across its width.", "Give the plate's width.")
    if bare and bare.spec.end is None:
        lap.findings.assume(
            f"The {bare.name}'s edge is {size(x, layout.system)} from the pin's center.", Topic.PLATE_END
        )
    fastening = Fastening(element, bolted_plate(bare, element, hole, None) if bare else None)
    layout = replace(layout, fastenings=(fastening,), clevis_fit=fit_clevis(clevis, layout.gap) if clevis else None)
    if pin.steel:
        steel = resolve_steel(pin.steel, "pin", layout.system, pin.diameter)
        warn_of_steel(lap.findings, "A pin", steel, "rod", pin.diameter, layout.system)
        layout = replace(layout, pin_steel=steel)
    return layout
