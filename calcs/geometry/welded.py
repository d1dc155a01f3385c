"""From the `welds` section to weld lines on each element and on its plate."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Literal

from calcs.advice import Advised
from calcs.catalog.shapes import Shape
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.elements import Element
from calcs.geometry.layout import Fastening
from calcs.geometry.plates import BarePlate
from calcs.geometry.plies import FastenerLine, Hole, Side
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.connection import Welds
from calcs.project.model.views import unwatched
from calcs.units.format import size
from calcs.units.kinds import Traced, at_least


def weld_lengths(welds: Welds) -> tuple[float, float]:
    """The two longitudinal welds, heel first; zeros where there are none."""
    if not isinstance(welds.length, tuple):
        return 0, 0
    if len(welds.length) == 1:
        return (Traced(welds.length[0], "welds.length"),) * 2
    return Traced(welds.length[0], "welds.length (heel)"), Traced(welds.length[1], "welds.length (toe)")


def refuse_unsound(welds: Welds, shape: Shape, findings: Findings) -> None:
    """Refuse a `welds` section that describes no weld, or one that is outside the method."""
    welds = unwatched(welds)
    faults = []
    needed = {"fillet": "size", "PJP": "throat"}.get(welds.type)
    if needed and getattr(welds, needed) is None:
        faults.append(Refusal(f"welds.{needed}", KeyCause.MISSING, f"A {welds.type} weld needs its {needed}."))
    if (welds.type == "flare bevel") != (shape.family == "rod"):
        cause = "A rod is held by flare-bevel welds along its sides, and no other shape is."
        if shape.family == "rod":
            raise Refusal(
                "welds.type",
                cause,
                Message(
                    "Write 'type: flare bevel' and 'length'.", form="Set `type` to flare bevel, and give a `length`."
                ),
            )
        raise Refusal("welds.type", cause, "Use fillets, or give a PJP weld's throat.")
    if shape.family == "rod" and len(set(welds.length or ())) != 1:
        faults.append(Refusal("welds.length", "A rod has two welds of one length.", "Give that length."))
    if welds.throat and welds.type not in ("PJP", "flare bevel"):
        cause = "Only a PJP weld is given by its throat."
        faults.append(
            Refusal(
                "welds.throat", cause, Message("Add 'type: PJP' or remove it.", form="Set `type` to PJP, or remove it.")
            )
        )
    if welds.type == "fillet" and not welds.length and not welds.transverse:
        faults.append(
            Refusal(
                "welds.length",
                "No weld is described.",
                Message(
                    "Give 'length', 'transverse: true' or both.",
                    form="Give a `length`, set `transverse` to true, or both.",
                ),
            )
        )
    if welds.type != "fillet" and welds.length and welds.transverse:
        cause = "Groove welds along and across the force in one joint are outside the method."
        faults.append(Refusal("welds.transverse", cause, "Count one of the two."))
    if is_butted(welds) and welds.states("transverse") and not welds.transverse:
        findings.warn(
            Advised(
                "No weld is given across the end, but a groove weld without a length runs across it.",
                keyed=Message("`welds.transverse` is false, but a groove weld without a length runs across the end."),
            )
        )
    if shape.hollow and (welds.transverse or not welds.length):
        cause = "An HSS is held by four longitudinal welds only."
        faults.append(Refusal("welds.length", cause, "Give their length alone."))
    refuse_all(faults)


def fillet_size(welds: Welds) -> float:
    """The leg of the fillets, or 0 for a groove weld."""
    return (welds.size or 0) if welds.type == "fillet" else 0


def is_butted(welds: Welds) -> bool:
    """Whether a groove weld across the force joins the member to a plate in line with it. Any other weld is on a lap."""
    return welds.type != "fillet" and not welds.length


def _span(element: Element, shape: Shape, welds: Welds, lapped: bool) -> tuple[float, float]:
    """The part of an element that can be welded. A plate on a web or stem stays clear of the flanges and their fillets."""
    if element.key != "web" or element.counted == element.width:
        return 0, element.width
    if lapped and shape.family == "channel":
        return 0, element.width  # its plate is on the back of the web
    inset = max(shape.k, shape.tf + fillet_size(welds)) if lapped else shape.tf
    return inset, element.width - inset * (shape.family != "tee")


def _weld_lines(
    element: Element, bare: BarePlate, span: tuple[float, float], shape: Shape, welds: Welds, connected: str
) -> tuple[float, float]:
    """The y of the two welds. Each runs along the edge of the element, or along that of a plate that stops short of it."""
    low, high = bare.edges(sum(span) / 2)
    if math.isinf(low) and shape.family in ("angle", "channel") and connected in ("both legs", "all"):
        # Two plates meet at each heel, so neither can pass it.
        inset = 0 if is_butted(welds) else fillet_size(welds)
        low = inset
        if element.key == "web":
            high = element.width - inset
    return max(low, span[0]), min(high, span[1])


def welded_fastening(
    element: Element, bare: BarePlate | None, welds: Welds, shape: Shape, connected: str, held: Role
) -> Fastening:
    """An element with its welds, and its plate if it has one. `held` is the member or the link."""
    lapped = bool(welds.length) or (bare is not None and not is_butted(welds))
    low, high = span = _span(element, shape, welds, lapped)
    if bare:
        low, high = _weld_lines(element, bare, span, shape, welds, connected)
        short = not at_least(high - low, span[1] - span[0]) and bool(bare.spec.width)
        must_cover = connected == "slotted" or element.straddles or bare.role is Role.STEM_AS_GUSSET
        if short and (must_cover or welds.type != "fillet"):
            cause = f"The plate is narrower than the {size(span[1] - span[0], bare.system)} between the welds."
            raise Refusal(bare.at("width"), cause, "Widen it.")
    lengths = weld_lengths(welds)
    if held is not Role.MEMBER:  # no workbook changes a link's
        lengths = float(lengths[0]), float(lengths[1])
    lines = tuple(FastenerLine(y, weld=length) for y, length in zip((low, high), lengths, strict=True))
    end_weld = high - low if welds.transverse or not welds.length else 0
    welded = replace(element, ply=replace(element.ply, lines=lines))
    if bare is None:
        return Fastening(welded, None, element.ply.count, end_weld)
    if shape.pieces == 2 and not element.straddles:
        cause = "Welds on the outstanding legs of a pair are outside the method for the plate."
        raise Refusal("member.connected", cause, "Weld the back-to-back legs, or bolt the pair.")
    own_edges = (lapped and low > 1e-9, lapped and high < element.width - 1e-9)
    usual = 1 if connected == "slotted" else element.sets
    count = bare.counted(element, usual, around=all(own_edges) and not shape.hollow)
    plate = bare.plate(count, lines, Hole(), sum(span) / 2, 0)
    kind: Literal["cut", "bounded"] = "cut" if plate.width else "bounded"
    ply = replace(
        plate.ply,
        low=Side(low, kind) if own_edges[0] else plate.ply.low,
        high=Side(high, kind) if own_edges[1] else plate.ply.high,
    )
    plate = replace(plate, ply=ply, both_faces=count > usual, welded_edges=own_edges)
    return Fastening(welded, plate, max(count, element.ply.count), end_weld)
