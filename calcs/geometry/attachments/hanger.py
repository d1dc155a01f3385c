"""A hanger: a tee whose stem holds the member, and whose flange is bolted to the steel above."""

from __future__ import annotations

from dataclasses import replace

from calcs.catalog.shapes import Shape
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.attachments.direct import above_a_tee
from calcs.geometry.layout import Layout
from calcs.geometry.patterns import nominal_hole
from calcs.geometry.plates import resolve_shape
from calcs.geometry.plies import FastenerLine, Hole, Ply, Side
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.project.model.connection import Connection
from calcs.units.format import size
from calcs.units.kinds import at_least


def hanger_tee(connection: Connection) -> Shape | None:
    if connection.hanger is None:
        return None
    tee = resolve_shape(connection.hanger.shape, "hanger.shape", connection.units)
    if tee.family != "tee":
        raise Refusal("hanger.shape", f"{tee.name} is not a tee.", "Use a WT, MT or ST.")
    return tee


def lay_out_hanger(layout: Layout, findings: Findings) -> Layout:
    hanger, tee, fastening = layout.connection.hanger, hanger_tee(layout.connection), layout.fastenings[0]
    assert hanger and tee
    bolts = hanger.bolts
    gage = bolts.gage or tee.WGi
    hole = nominal_hole(bolts.diameter, "standard", "", layout.edition).across
    pitch = bolts.pitch or 0 if bolts.per_line > 1 else 0
    span = (bolts.per_line - 1) * pitch
    faults = []
    if not gage:
        faults.append(Refusal("hanger.bolts.gage", f"{tee.name} has no workable gage.", Message("Add `'gage'`.")))
    elif at_least(tee.tw + hole, gage) or at_least(gage + hole, tee.bf):
        faults.append(Refusal("hanger.bolts.gage", "The holes run into the stem or leave the flange.", "Change it."))
    if bolts.per_line > 1 and at_least(hole, pitch):
        cause = "Holes overlap." if bolts.pitch else KeyCause.MISSING
        faults.append(Refusal("hanger.bolts.pitch", cause, "Give a pitch of 3 diameters or more."))
    if at_least(span + hole, hanger.length):
        faults.append(Refusal("hanger.length", "The holes leave a tee of this length.", "Lengthen it."))
    lap = fastening.ply.last + (fastening.plate.end if fastening.plate else 0)
    if not at_least(tee.d - tee.k, lap):
        stem = size(tee.d - tee.k, layout.system)
        cause = f"The {layout.roles[0].noun} laps {size(lap, layout.system)}, more than the stem's {stem}."
        faults.append(Refusal("hanger.shape", cause, "Use a deeper tee or a shorter connection."))
    refuse_all(faults)
    if not bolts.gage:
        findings.assume(
            f"The hanger's {hanger.bolts.grade.noun}s stand on its workable gage, {size(gage, layout.system)}."
        )
    stations = tuple((hanger.length - span) / 2 + i * pitch for i in range(bolts.per_line))
    lines = tuple(FastenerLine((tee.bf + sign * gage) / 2, stations) for sign in (-1, 1))
    flange = Ply(tee.tf, 1, Side(0, "rolled"), Side(tee.bf, "rolled"), (), lines, Hole("standard", "", hole, hole))
    beam = above_a_tee(layout, hanger.support, flange, hanger.length, findings) if hanger.support else None
    return replace(layout, hanger=tee, hanger_flange=flange, direct=beam)
