"""A welded end: its lines of weld, and the slot of an HSS."""

from __future__ import annotations

from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED
from calcs.errors import Refusal
from calcs.geometry.ends.lap import Lap
from calcs.geometry.layout import Layout
from calcs.geometry.welded import refuse_unsound, welded_fastening
from calcs.message import Message
from calcs.units.format import size
from calcs.units.kinds import at_least


def lay_out_welds(layout: Layout, lap: Lap) -> Layout:
    welds = layout.connection.welds
    assert welds
    refuse_unsound(welds, layout.shape, lap.findings)
    if (
        layout.shape.family == "box"
        and layout.shape.Ht != layout.shape.B
        and not layout.connection.member.states("plane")
    ):
        lap.findings.assume("The plate lies along the long side of the HSS.")
        if layout.shape.turned:
            lap.findings.warn(
                Advised(
                    "The HSS has its short side first, and the plate is taken along its long side.",
                    Message("Give `member.plane`."),
                )
            )
    fastenings = tuple(
        welded_fastening(e, bare, welds, layout.shape, layout.connected, layout.roles[0])
        for e, bare in zip(lap.elements, lap.plates, strict=True)
    )
    for fastening in fastenings:
        if not fastening.plate and fastening.element.key == "web" and welds.length and fastening.ply.lines[0].y:
            spacing = size(fastening.ply.spread, layout.system)
            sentence = f"The welds are {spacing} apart, on the flat of the {fastening.element.name}."
            lap.findings.assume(sentence)
    slot = _slot(layout, lap) if layout.connected == "slotted" else 0
    return replace(layout, fastenings=fastenings, slot=slot)


def _slot(layout: Layout, lap: Lap) -> float:
    """The width of the slot: as given, or the thickness of the thickest plate that it takes, with a clearance."""
    bare, element = lap.plates[0], lap.elements[0]
    given, clearance = layout.connection.member.slot, FIXED[layout.system].clearance
    if bare is None:
        if given is None and (joints := layout.connection.at_joints):
            if not any(joint.thickness for joint in joints):
                cause = f"It follows the plate of {joints[0].id}, which has no thickness."
                raise Refusal(
                    "member.slot",
                    cause,
                    Message(
                        "Give that plate one, or run 'calcs design --write'.",
                        form="Give that plate one, or apply the joint's picks.",
                    ),
                )
            given = max(joint.thickness for joint in joints) + clearance
        if given is None or given <= clearance:
            raise Refusal(
                "member.slot", "A slotted HSS needs its gusset or its slot.", Message("Add `'gusset'` or `'slot'`.")
            )
        lap.findings.assume(f"The gusset is {size(clearance, layout.system)} thinner than the slot.")
    elif given is None:
        given = bare.t + clearance
        lap.findings.assume(f"The slot is {size(clearance, layout.system)} wider than the {bare.name}.")
    elif not at_least(given, bare.t):
        raise Refusal("member.slot", "The slot is narrower than the gusset.", "Widen it.")
    across = layout.shape.OD or layout.shape.Ht + layout.shape.B - element.width
    if at_least(given, across - 2 * layout.shape.tdes):
        key = "member.slot" if layout.connection.member.slot or not bare else bare.at("thickness")
        raise Refusal(key, f"The slot is too wide for {layout.shape.name}.", "Use a thinner gusset or a larger HSS.")
    return given
