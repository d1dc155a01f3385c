"""The wording of callouts. A size that the engineer chose is given as it is; only what is laid out is rounded."""

from __future__ import annotations

from calcs.drawing.annotations import WeldSymbol
from calcs.geometry.layout import Layout, Plate
from calcs.geometry.plies import Hole
from calcs.project.model.connection import Bolts, HangerBolts, Welds
from calcs.project.model.frame import ColumnBolts
from calcs.report.drawings.symbols import Force
from calcs.report.wording import is_a_beam
from calcs.results.connections import Result
from calcs.results.demands import SENSES, Resists
from calcs.units.format import dimension, quantity, shop
from calcs.units.kinds import FORCE, System


def units_note(system: System) -> str:
    return f"To scale; dimensions in {'millimeters' if system == 'SI' else 'inches'}"


def force_of(result: Result) -> Force:
    """The connection's required strength, by method and sense."""
    if is_a_beam(result):
        return Force((), ())
    senses, lines, short = set(), [], []
    for method in result.forces.connection:
        demands = (result.forces.in_sense(Resists.EITHER, method, sense) for sense in SENSES)
        acting = [demand for demand in demands if demand and demand.required]
        senses |= {demand.sense for demand in acting}
        values = [f"{quantity(one.required, FORCE, result.layout.system)} {one.sense[0].upper()}" for one in acting]
        lines += [f"{', '.join(values)} ({method})"] if values else []
        short += [f"{value} ({method})" for value in values]
    return Force(sorted(senses), lines, short) if lines else Force()


def bolts_text(bolts: Bolts | ColumnBolts | HangerBolts, count: int) -> str:
    return f"({count}) {bolts.diameter.label} {bolts.grade.label} {bolts.grade.noun}s"


def holes_text(hole: Hole, bolts: Bolts) -> str:
    """The size of the holes, in the bolt's own units."""
    system = bolts.diameter.system
    sizes = "×".join(dict.fromkeys(dimension(d, system) for d in sorted((hole.along, hole.across))))
    return f"{sizes} {'mm' if system == 'SI' else 'in'} {'slots' if hole.slots else 'holes'}"


def pin_lines(layout: Layout) -> list[str]:
    pin, system = layout.connection.pin, layout.system
    assert pin
    return [f"{dimension(pin.diameter, system)} dia. pin", f"{shop(pin.hole, system, 32)} hole"]


def plate_label(count: int, t: float, system: System, width: float | None = None) -> str:
    sizes = "×".join(dimension(size, system) for size in (t, width) if size)
    return f"{f'({count}) ' if count > 1 else ''}PL{sizes}"


def plate_text(layout: Layout, plate: Plate) -> str:
    if layout.hanger:
        return f"{layout.hanger.label(layout.system)} stem"
    width = None if plate.is_outlined else plate.width
    return f"{plate_label(plate.ply.count, plate.ply.t, layout.system, width)} {plate.name}"


def cover_text(layout: Layout) -> str:
    assert layout.cover
    return f"{plate_label(2, layout.cover.shape.t, layout.system, layout.cover.shape.b)} cover"


def weld_symbol(welds: Welds, system: System, length: float, places: int) -> WeldSymbol:
    size = f"({dimension(welds.throat, system)})" if welds.throat else ""
    if welds.type == "fillet":
        size = dimension(welds.size or 0, system)
    remarks = (welds.type if welds.type in ("CJP", "PJP") else "", f"{places} places" if places > 1 else "")
    return WeldSymbol(
        welds.type, size, shop(length, system, up=True) if length else "", ", ".join(filter(None, remarks))
    )


def slot_text(layout: Layout) -> str:
    if not layout.fastenings[0].plate:
        return f"slot {dimension(layout.slot, layout.system)} wide, to clear the plate"
    sizes = f"{dimension(layout.slot, layout.system)} × {shop(layout.slot_length, layout.system, up=True)}"
    return f"slot {sizes}" if layout.cover else f"slot {sizes} min."  # cover plates are placed by its end
