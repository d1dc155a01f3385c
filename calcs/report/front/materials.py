"""The steels, bolts and electrodes of a connection, for the table of materials."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from calcs.catalog.steels import Steel
from calcs.catalog.welds import GivenElectrode, electrode_strength
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.frame import Frame, SupportingElement
from calcs.geometry.layout import JointLayout, Layout
from calcs.project.model.connection import Bolts, HangerBolts, Welds
from calcs.project.model.frame import Attached, ColumnBolts
from calcs.units.format import quantity
from calcs.units.kinds import STRESS, System

USES = ("Members", "Plates", "Pins", "Anchor rods", "Concrete", "Bolts", "Rivets", "Welds")  # in the table's order
Material = tuple[str, str, str, str]  # its use, its name, Fy, and Fu or another strength


def _steel(use: str, steel: Steel, system: System) -> Material:
    return use, steel.label, quantity(steel.Fy, STRESS, system), quantity(steel.Fu, STRESS, system)


def _bolts(bolts: Bolts | HangerBolts | ColumnBolts, system: System) -> Material:
    grade, given = bolts.grade, {"Fnv": bolts.grade.Fnv, "Fnt": bolts.grade.Fnt}
    stresses = ", ".join(f"{name} {quantity(value, STRESS, system)}" for name, value in given.items() if value)
    return f"{grade.noun.capitalize()}s", f"{bolts.diameter.label} {grade.label}", "–", stresses or "Table J3.2"


def _electrode(spec: Welds | Attached, system: System) -> Material:
    name = (
        f"Electrode {spec.electrode}" if isinstance(spec.electrode, GivenElectrode) else f"{spec.electrode} electrodes"
    )
    return "Welds", name, "–", quantity(electrode_strength(spec.electrode, system), STRESS, system)


def _of_support(supporting: SupportingElement, system: System) -> Iterator[Material]:
    yield _steel("Members" if supporting.shape else "Plates", supporting.steel, system)
    yield from (_steel("Plates", one.steel, system) for one in (supporting.stiffeners, supporting.doubler) if one)


def _on_edges(frame: Frame, system: System) -> Iterator[Material]:
    """A gusset, the steel behind each of its edges, and what fastens them."""
    yield _steel("Members" if frame.is_stem else "Plates", frame.steel, system)
    for edge in frame.edges:
        yield from _of_support(edge.supporting, system)
        if edge.fitting:
            yield from (_steel("Plates", edge.fitting.steel, system), _bolts(edge.fitting.bolts, system))
    if not frame.is_stem:
        yield _electrode(frame.edges[0].spec, system)


def _at_a_base(frame: Frame, system: System) -> Iterator[Material]:
    assert frame.base
    yield from _on_edges(frame, system)
    yield _steel("Anchor rods", frame.base.rods.steel, system)
    yield "Concrete", "Under base plates", "–", f"f′c {quantity(frame.base.fc, STRESS, system)}"
    yield _steel("Plates", frame.base.rods.washer.steel, system)
    if frame.base.lug:
        yield _steel("Plates", frame.base.lug.steel, system)


def _at_a_beam_end(end: BeamEnd, system: System) -> Iterator[Material]:
    yield from _of_support(end.edge.supporting, system)
    yield from (_steel("Plates", end.fitting.steel, system), _bolts(end.fitting.bolts, system))
    if end.edge.weld:
        yield _electrode(end.edge.spec, system)


# For each section of an end's input, and for each kind of attachment: what it adds.
_OF_SECTION: dict[str, Callable[[Layout, Any], Material | None]] = {
    "bolts": lambda end, bolts: _bolts(bolts, end.system),
    "welds": lambda end, welds: _electrode(welds, end.system),
    "hanger": lambda end, hanger: _bolts(hanger.bolts, end.system),
    "reinforcement": lambda end, _: _steel("Plates", end.cover.steel, end.system) if end.cover else None,
    "pin": lambda end, _: _steel("Pins", end.pin_steel, end.system) if end.pin_steel else None,
}
_OF_ATTACHMENT = {
    "support": _on_edges,
    "corner": _on_edges,
    "base": _at_a_base,
    "horizontal": _on_edges,
    "joint": _on_edges,
}


def materials(layout: Layout | JointLayout) -> Iterator[Material]:
    yield _steel("Members", layout.steel, layout.system)
    for end in filter(None, (layout, layout.link)) if isinstance(layout, Layout) else ():
        yield from (_steel("Plates", one.plate.steel, end.system) for one in end.fastenings if one.plate)
        for key, material in _OF_SECTION.items():
            if (spec := getattr(end.connection, key)) and (found := material(end, spec)):
                yield found
        if end.beam_end:
            yield from _at_a_beam_end(end.beam_end, end.system)
        if end.direct:
            yield from _of_support(end.direct.supporting, end.system)
    if layout.frame:
        yield from _OF_ATTACHMENT[layout.frame.kind](layout.frame, layout.system)
