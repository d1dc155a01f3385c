"""Stiffeners and doublers, in the elevation of the steel that they reinforce."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.drawing.layers import Layer
from calcs.drawing.text import Text, wrapped
from calcs.geometry.frame import Edge
from calcs.geometry.stiffening import Doubler, Stiffeners
from calcs.model.parts import Role
from calcs.report.drawings import words
from calcs.report.drawings.frame_view import FrameView
from calcs.units.format import dimension, shop
from calcs.units.kinds import System

_SHORTEST_LINE = 220  # points


def stiffener_text(plates: Stiffeners, pairs: int, system: System) -> list[str]:
    length = "full depth" if plates.is_full_depth else f"{shop(plates.length, system)} long"
    clips = f"{shop(plates.flange_clip, system)}×{shop(plates.web_clip, system, up=True)} clips"
    return [
        f"{words.plate_label(2 * pairs, plates.t, system, plates.width)} stiffeners, {length}",
        f"{dimension(plates.weld, system)} fillets on both faces, {clips}",
    ]


def doubler_text(doubler: Doubler, system: System) -> list[str]:
    weld = f"{dimension(doubler.weld, system)} fillets" if doubler.weld else "CJP"
    return [f"{words.plate_label(1, doubler.t, system)} doubler, {weld} to the flanges"]


def draw_reinforcement(
    drawn: FrameView, edge: Edge, span: tuple[float, float], more: Sequence[float] = ()
) -> list[str]:
    """Draw what reinforces the web behind an edge, within the `span` of it that is drawn. Returns the lines of its note.

    `more` are the places of any pairs of stiffeners that are not under the edge.
    """
    web, shape, said = edge.supporting, edge.supporting.shape, []
    if not shape:
        return []

    def plate(layer: Layer, low: float, high: float, depth: float) -> None:
        corners = ((low, 0), (high, 0), (high, depth), (low, depth))
        at = edge.on_face if edge.kink else edge.at
        drawn.line(layer, *(at(along, -shape.tf - off) for along, off in corners), closed=True)

    if doubler := web.doubler:
        is_corner = edge.role in (Role.BEAM, Role.COLUMN)
        low, high = span[0] if is_corner else edge.start - shape.d, edge.start + edge.length + shape.d
        reach = "past the gusset, and on through the joint" if is_corner else "past each end of the load"
        plate("over", max(low, span[0]), min(high, span[1]), shape.d - 2 * shape.tf)
        said.append(f"{doubler_text(doubler, drawn.system)[0]}, {shop(shape.d, drawn.system, up=True)} {reach}")
    places = sorted({*edge.stiffened_at, *more})
    if (plates := web.stiffeners) and places:
        for along in places:
            plate("cut weld", along - plates.t / 2, along + plates.t / 2, plates.length)
        sizes, welds = stiffener_text(plates, len(places), drawn.system)
        said += [sizes, f"{welds}. {_places_text(edge, places, drawn.system)}"]
    return [f"{edge.role.label}: {said[0]}", *said[1:]] if said else []


def _places_text(edge: Edge, places: Sequence[float], system: System) -> str:
    """Where the pairs stand. On one edge, a distance serves both sides of its middle."""
    origin = "the corner"
    if edge.role is Role.EDGE:
        origin = "the middle of the edge" if edge.length else "the node"
    each = (shop(abs(along), system) + " back" * (along < 0 and edge.is_upright) for along in places)
    return f"Pairs at {', '.join(dict.fromkeys(each))} from {origin}"


def write_notes(drawn: FrameView, lines: Sequence[str]) -> None:
    """Write notes under a finished drawing, in lines that are about as long as it is wide."""
    left, _, right, bottom = drawn.canvas.bounds
    if lines := [part for line in lines for part in wrapped(line, max(right - left, _SHORTEST_LINE))]:
        drawn.canvas.annotate(Text((right, bottom + 6), lines, "end"))
