"""The view of a member on its support, where there is no gusset. y runs down, from the face that the member meets."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from calcs.catalog.shapes import Shape
from calcs.drawing.canvas import Canvas
from calcs.drawing.view import AS_IT_IS, Turn, View
from calcs.geometry.direct import Direct, Way
from calcs.geometry.frame import SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.polygons import Point
from calcs.report.drawings import landmarks, words
from calcs.report.drawings.frame_view import turn_of
from calcs.report.drawings.stiffening import doubler_text, stiffener_text
from calcs.report.drawings.symbols import Callout
from calcs.units.format import number, shop

_ROOM = (0, 220, 140)  # points: the left, the width and the height of the steel


def direct_view(layout: Layout, direct: Direct) -> Canvas:
    canvas = Canvas()
    caption, callouts = _BY_WAY[direct.way](canvas, layout, direct)
    x, level = canvas.bounds[2] + 10, -1e9
    for callout in sorted(callouts, key=lambda one: one.tip[1]):
        level = max(level, callout.tip[1] - 6)
        callout.draw(canvas, x, level)
        level += callout.depth + 3
    _, _, right, bottom = canvas.bounds
    canvas.text(right, bottom + 7, f"{caption}. {words.units_note(layout.system)}", "end")
    return canvas


def _name(support: SupportingElement, layout: Layout) -> str:
    return support.shape.label(layout.system) if support.shape else words.plate_label(1, support.t, layout.system)


def _beam_section(view: View, layout: Layout, direct: Direct) -> list[Callout]:
    """The beam above y = 0, with what reinforces its web."""
    support, beam = direct.supporting, direct.supporting.shape
    assert beam
    landmarks.on_beam(view, layout, direct)
    is_an_i = beam.family == "I"
    view.box("cut", -beam.bf / 2, -beam.tf, beam.bf / 2, 0)
    view.box("cut", -beam.tw / 2, -beam.d, beam.tw / 2, 0)
    if is_an_i:
        view.box("cut", -beam.bf / 2, -beam.d, beam.bf / 2, beam.tf - beam.d)
    callouts = [Callout([_name(support, layout)], view.at(beam.bf / 2 if is_an_i else beam.tw / 2, -beam.d))]
    if doubler := support.doubler:
        view.box("cut plate", beam.tw / 2, beam.tf - beam.d, beam.tw / 2 + doubler.t, -beam.tf)
        callouts.append(Callout(doubler_text(doubler, layout.system), view.at(beam.tw / 2 + doubler.t, -0.75 * beam.d)))
    if plates := support.stiffeners:
        top, out = -beam.tf - plates.length, plates.width
        far = [(plates.flange_clip, top), (0, top + plates.web_clip)] if plates.is_full_depth else [(0, top)]
        outline = [(0, -beam.tf - plates.web_clip), (plates.flange_clip, -beam.tf), (out, -beam.tf), (out, top), *far]
        for side in (-1, 1):
            root = beam.tw / 2 + (doubler.t if doubler and side > 0 else 0)
            view.line("plate", *((side * (root + x), y) for x, y in outline), closed=True)
        text = stiffener_text(plates, len(direct.edge.stiffened_at), layout.system)
        at = " and ".join(dict.fromkeys(shop(abs(x), layout.system) for x in direct.edge.stiffened_at if x))
        text.append(f"at {at} each side of the hanger" if at else "on the hanger's center")
        callouts.append(Callout(text, view.at(root + out, -0.45 * beam.d)))
    return callouts


def _fitted(canvas: Canvas, layout: Layout, beam: Shape, half: float, below: float) -> View:
    half = max(half, beam.bf / 2)
    return View.fit(canvas, (-half, -beam.d, half, below), _ROOM, layout.system)


def _tee(canvas: Canvas, layout: Layout, direct: Direct) -> tuple[str, list[Callout]]:
    tee, beam, hanger, g = layout.hanger, direct.supporting.shape, layout.connection.hanger, direct.gage
    assert tee and beam and hanger and layout.hanger_flange
    view, bolt = _fitted(canvas, layout, beam, tee.bf / 2, tee.d), hanger.bolts.diameter
    callouts = _beam_section(view, layout, direct)
    view.box("cut plate", -tee.bf / 2, 0, tee.bf / 2, tee.tf)
    view.box("cut plate", -tee.tw / 2, tee.tf, tee.tw / 2, tee.d)
    for x in (-g, g):
        view.box("hole", x - bolt.d / 2, -beam.tf, x + bolt.d / 2, tee.tf)
        for y, far in ((tee.tf, tee.tf + bolt.head_height), (-beam.tf, -beam.tf - bolt.d)):
            view.box("hole", x - bolt.across_flats / 2, y, x + bolt.across_flats / 2, far)
    view.along([-g, g], tee.tf + bolt.head_height, (tee.d - tee.tf - bolt.head_height) * view.scale + 8)
    view.across([-beam.d, 0, tee.d], -max(tee.bf, beam.bf) / 2, -8)
    bolts = words.bolts_text(hanger.bolts, len(layout.hanger_flange.points))
    callouts.append(Callout([bolts], view.at(g + bolt.across_flats / 2, tee.tf + bolt.head_height / 2)))
    return "Section at the hanger", [*callouts, Callout([tee.label(layout.system)], view.at(tee.tw / 2, 0.8 * tee.d))]


def _rod(canvas: Canvas, layout: Layout, direct: Direct) -> tuple[str, list[Callout]]:
    beam, d, g = direct.supporting.shape, layout.shape.d, direct.gage
    assert beam
    below = 0.4 * beam.d
    view = _fitted(canvas, layout, beam, 0, below)
    callouts, said = _beam_section(view, layout, direct), [layout.shape.label(layout.system)]
    view.box("hole", g - d / 2, -beam.tf - 1.5 * d if direct.hole else 0, g + d / 2, below)
    nut = (-beam.tf - d, -beam.tf) if direct.hole else (0, 2 * d)
    view.box("hole", g - 0.75 * d, nut[0], g + 0.75 * d, nut[1])
    said.append(f"{shop(direct.hole, layout.system)} hole, and nut" if direct.hole else "on a fitting by others")
    view.along([0, g, beam.bf / 2], below, 8)
    view.line("center", (0, 0), (0, below))
    view.across([-beam.d, 0], -beam.bf / 2, -8)
    return "Section at the rod", [*callouts, Callout(said, view.at(g + d / 2, below / 2))]


def _angle(canvas: Canvas, layout: Layout, direct: Direct) -> tuple[str, list[Callout]]:
    """An angle's end on the support, seen from the side; or its lap, seen square to the face."""
    support, fastening, welds = direct.supporting, layout.fastenings[0], layout.connection.welds
    assert welds
    b, lap, is_lap = fastening.element.width, fastening.ply.last, direct.way == "lap"
    dx, dy = math.cos(math.radians(direct.angle)), math.sin(math.radians(direct.angle))
    inside = lap + b * abs(dx) / dy / 2 if is_lap else 0  # along the member, from the face's edge to its end
    depth = (direct.flat or inside * dy + b) if is_lap else support.depth

    def at(along: float, across: float) -> Point:
        return along * dx - across * dy, along * dy + across * dx

    def start(across: float) -> Point:
        return at(-inside if is_lap else -across * dx / dy, across)

    out = 2 * b + b * abs(dx) / dy / 2
    body = [start(-b / 2), start(b / 2), at(out, b / 2), at(out, -b / 2)]
    half = max(abs(x) for x, _ in body) + b
    along, into = turn_of(layout)
    turn = AS_IT_IS if along[0] else Turn(along, (-into[0], 0))  # here y runs out from the support
    view = View.fit(canvas, (-half, -depth, half, max(y for _, y in body)), _ROOM, layout.system, turn=turn)
    view.broken("plate" if is_lap else "steel", -half, -depth, half, 0)
    view.line("front", *body, closed=True)
    landmarks.on_face(view, depth, at(0.8 * out, 0))
    view.line("thin", start(layout.shape.t - b / 2), at(out, layout.shape.t - b / 2))
    callouts = [Callout([f"{_name(support, layout)}, {support.face}"], view.at(half, -0.9 * depth))]
    tip = start(-b / 2)
    if is_lap:
        for across, line in zip((-b / 2, b / 2), fastening.ply.lines, strict=True):
            view.line("weld", start(across), at(line.weld - inside, across))
        tip = at(fastening.ply.lines[0].weld / 2 - inside, -b / 2)
        if support.face == "flange":
            view.line("hidden", (-half, -depth / 2), (half, -depth / 2))
    else:
        callouts += _behind_the_end(view, layout, direct, half)
        view.along([start(-b / 2)[0], start(b / 2)[0]], -depth, -8)
    if fastening.end_weld:
        view.line("weld", start(-b / 2), start(b / 2))
    if support.shape:
        view.across([-depth, 0], -half, -8)
    symbol = words.weld_symbol(welds, layout.system, lap, 2 if is_lap else 1)
    if not is_lap and welds.type == "fillet":
        symbol = replace(symbol, both_sides=True, tail="both legs" if layout.fastenings[1:] else "")
    member = [layout.shape.label(layout.system), f"at {number(direct.angle)}° to the support"]
    callouts += [Callout(symbol, view.at(*tip)), Callout(member, view.at(*at(0.9 * out, -b / 2)))]
    return f"View on the {support.face}" if is_lap else "Elevation", callouts


def _behind_the_end(view: View, layout: Layout, direct: Direct, half: float) -> list[Callout]:
    """The flanges of a beam that is seen from the side, and what reinforces its web."""
    support, beam, callouts = direct.supporting, direct.supporting.shape, []
    if support.face != "flange" or not beam:
        return []
    for y in (-beam.tf, beam.tf - beam.d)[: 1 + (beam.family == "I")]:
        view.line("thin", (-half, y), (half, y))
    if doubler := support.doubler:
        view.box("over", -0.95 * half, beam.tf - beam.d, 0.95 * half, -beam.tf)
        callouts.append(Callout(doubler_text(doubler, layout.system), view.at(0.95 * half, -0.7 * beam.d)))
    if plates := support.stiffeners:
        view.box("cut weld", -plates.t / 2, -beam.tf - plates.length, plates.t / 2, -beam.tf)
        callouts.append(Callout(stiffener_text(plates, 1, layout.system), view.at(plates.t / 2, -0.4 * beam.d)))
    return callouts


_BY_WAY: dict[Way, Callable[[Canvas, Layout, Direct], tuple[str, list[Callout]]]] = {
    "tee": _tee,
    "rod": _rod,
    "butt": _angle,
    "lap": _angle,
}
