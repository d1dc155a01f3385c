"""Cutting each plate down to the steel that fits, so that no check counts any other."""

from __future__ import annotations

import math
from dataclasses import replace

from calcs.geometry.cross_section import Solid, room_for, solids_of, strips_beside_web
from calcs.geometry.layout import Fastening, Layout, Plate
from calcs.geometry.plies import Ply, Side
from calcs.model.findings import Findings
from calcs.units.kinds import same


def fitted(layout: Layout, findings: Findings) -> Layout:
    """The layout with each plate cut to fit: first within the member, then clear of the steel on the other elements."""
    if not any(fastening.plate for fastening in layout.fastenings):
        return layout
    layout = _cut(layout, among_others=False)
    if len(layout.fastenings) > 1:
        layout = _cut(layout, among_others=True)
    return replace(layout, fastenings=tuple(_with_strips(fastening, findings) for fastening in layout.fastenings))


def _cut(layout: Layout, among_others: bool) -> Layout:
    solids = solids_of(layout)
    fastenings = []
    for fastening in layout.fastenings:
        plate = fastening.held_by
        obstacles = [
            solid for solid in solids if not solid.fastening or (among_others and _is_in_the_way(solid, plate))
        ]
        ply = plate.ply
        for piece in (solid for solid in solids if solid.kind == "plate" and solid.fastening is fastening):
            room = room_for(piece, obstacles)
            # A strip beside a web bounds the plates at its outer edge alone.
            low = room.low if piece.anchor <= ply.middle else -math.inf
            high = room.high if piece.anchor >= ply.middle else math.inf
            ply = _within(ply, low, high)
        fastenings.append(replace(fastening, plate=replace(plate, ply=ply)))
    return replace(layout, fastenings=tuple(fastenings))


def _is_in_the_way(solid: Solid, against: Plate) -> bool:
    """Whether a solid limits a plate. A plate of no given width yields to one that has one, or that spans a pair."""
    unsized = solid.kind == "plate" and solid.fastening and solid.fastening.plate and not solid.fastening.plate.width
    return not (unsized and (against.width or against.ply.lines[0].y < 0))


def _within(ply: Ply, low: float, high: float) -> Ply:
    """The ply cut to lie between `low` and `high`. Its holes stay in it, so the checks of fit and edge distance may fail."""
    half = ply.hole.across / 2
    if low > (-math.inf if ply.low.kind == "open" else ply.low.y + 1e-9):
        ply = replace(ply, low=Side(min(low, ply.lines[0].y - half), "cut" if ply.low.kind == "cut" else "bounded"))
    if high < (math.inf if ply.high.kind == "open" else ply.high.y - 1e-9):
        ply = replace(ply, high=Side(max(high, ply.lines[-1].y + half), "cut" if ply.high.kind == "cut" else "bounded"))
    return ply


def _with_strips(fastening: Fastening, findings: Findings) -> Fastening:
    """The fastening with the plates inside a flange as two strips, one on each side of the web."""
    plate = fastening.plate
    toes = strips_beside_web(fastening)
    if not (plate and plate.both_faces and toes):
        return fastening
    ply, width = plate.ply, fastening.element.width
    mirrored = all(
        same(a.y + b.y, width) and len(a.stations) == len(b.stations)
        for a, b in zip(ply.lines, reversed(ply.lines), strict=True)
    )
    if not mirrored:
        findings.warn(
            f"The fasteners differ on the two sides of the web, so the inner {plate.name} plates are not counted."
        )
        return replace(fastening, plate=replace(plate, ply=replace(ply, count=ply.count // 2), both_faces=False))
    half = len(ply.lines) // 2
    low = replace(ply, count=2 * ply.count, lines=ply.lines[:half], high=Side(ply.lines[half - 1].y, "open"))
    high = replace(ply, count=2 * ply.count, lines=ply.lines[half:], low=Side(ply.lines[half].y, "open"))
    strips = _within(low, -math.inf, toes[0]), _within(high, toes[1], math.inf)
    return replace(fastening, plate=replace(plate, inner_strips=strips))
