"""The sketch of a beam's end: its elevation, and a section through the beam that looks at the support."""

from __future__ import annotations

from calcs.drawing.annotations import WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.shapes import Viewport
from calcs.drawing.text import LINE, Text
from calcs.drawing.view import Turn, View
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.polygons import Point
from calcs.report.drawings import words
from calcs.report.drawings.stiffening import doubler_text, stiffener_text
from calcs.units.format import dimension, shop
from calcs.units.kinds import System

_HEIGHT, _LENGTH = 125, 235  # points: of the steel, and of both views together
_PAST = 0.12  # how far the support and the beam are drawn beyond the connection, as a share of the beam's depth
_SHANK = 0.8  # in: of a bolt that is seen from the side, beyond its plies


def beam_outline(end: BeamEnd, far: float) -> list[Point]:
    """The beam's edge from the top of its cut at `far`, around its end and its copes, to the bottom of that cut."""
    (top, bottom, length), x, d = end.copes, end.setback, end.shape.d
    upper = [(x + length, 0.0), (x + length, top), (x, top)] if top else [(x, 0.0)]
    lower = [(x, d - bottom), (x + length, d - bottom), (x + length, d)] if bottom else [(x, d)]
    return [(far, 0), *upper, *lower, (far, d)]


def flange_lines(end: BeamEnd, far: float) -> list[tuple[Point, Point]]:
    """The inner face of each flange."""
    shape, copes = end.shape, end.copes
    faces = ((shape.tf, copes.top), (shape.d - shape.tf, copes.bottom))
    return [((end.setback + copes.length * bool(cope), y), (far, y)) for y, cope in faces]


def fitting_lines(end: BeamEnd) -> list[tuple[Layer, list[Point]]]:
    """The fitting in elevation, with its welds and with any bolts that are seen from the side."""
    fitting, edge = end.fitting, end.edge
    top, bottom, out = edge.start, edge.start + edge.length, fitting.out
    found: list[tuple[Layer, list[Point]]] = [("over", [(0, top), (out, top), (out, bottom), (0, bottom), (0, top)])]
    if fitting.kind != "end_plate":
        found.append(("hidden", [(end.setback, top), (end.setback, bottom)]))
    if fitting.kind == "angles":
        found.append(("thin", [(fitting.t, top), (fitting.t, bottom)]))
    if fitting.kind != "tab":
        found += (("edge", [(-edge.supporting.t - _SHANK, y), (fitting.t + _SHANK, y)]) for y in end.rows)
    if edge.weld and fitting.kind == "angles":
        found.append(("weld", [(end.setback, top), (out, top), (out, bottom), (end.setback, bottom)]))
    elif edge.weld:
        found.append(("weld", [(_weld_line(end), top), (_weld_line(end), bottom)]))
    return found


def _weld_line(end: BeamEnd) -> float:
    return 0 if end.fitting.kind == "tab" else end.fitting.out


def beam_end_view(end: BeamEnd, system: System, turn: Turn) -> Canvas:
    """Both views to one scale, with the callouts beside them. `turn` mirrors the elevation, as that of its corner is."""
    return _Sketch(end, system).draw(turn)


class _Sketch:
    def __init__(self, end: BeamEnd, system: System) -> None:
        self.end, self.system, self.canvas = end, system, Canvas()
        self.support, shape = end.edge.supporting, end.edge.supporting.shape
        past = _PAST * end.shape.d
        self.far = max(end.fitting.out, end.setback + end.copes.length) + max(2 * past, 3)
        self.top, self.bottom = -past, end.shape.d + past
        self.back, self.half = -self.support.depth, max(end.shape.bf, end.fitting.width) / 2 + 1
        if shape and end.on_a_girder:
            self.top, self.bottom = 0, max(shape.d, end.shape.d)
        elif shape:
            self.half = (self.support.width or (shape.bf if self.support.face == "flange" else shape.d)) / 2
        if shape and self.support.face == "web":
            self.back = -(shape.bf + shape.tw) / 2
            self.far = max(self.far, (shape.bf - shape.tw) / 2 + 2)

    def draw(self, turn: Turn) -> Canvas:
        end, wide = self.end, max(self.half, self.end.fitting.width / 2, self.end.shape.bf / 2)
        scale = min(_HEIGHT / (self.bottom - self.top), _LENGTH / (self.far - self.back + 2 * wide))
        self.elevation(View(self.canvas, Viewport(scale), self.system, turn=turn))
        self.section(View(self.canvas, Viewport(scale, self.canvas.bounds[2] + 12 + scale * wide, 0), self.system))
        _, _, right, bottom = self.canvas.bounds
        lines = self.callouts()
        self.canvas.annotate(Text((right + 10, scale * end.shape.d / 2 - LINE * (len(lines) - 1) / 2), lines))
        caption = f"Beam's end: elevation, and section toward the support. {words.units_note(self.system)}"
        self.canvas.text(self.canvas.bounds[2], max(bottom, self.canvas.bounds[3]) + 7, caption, "end")
        return self.canvas

    def elevation(self, view: View) -> None:
        end, edge, d = self.end, self.end.edge, self.end.shape.d
        self.support_from_the_side(view)
        zigzag = view.broken_strip(0, 0, self.far, d)[2:-2]
        view.line("steel", *beam_outline(end, self.far), *zigzag[::-1], closed=True)
        for line in flange_lines(end, self.far):
            view.line("thin", *line)
        for layer, points in fitting_lines(end):
            view.line(layer, *points)
        for x in end.lines:
            for y in end.rows:
                view.circle("hole", (x, y), end.fitting.hole)
        view.along([0, end.setback, *[end.setback + end.copes.length] * bool(end.copes.flanges)], self.top, -7)
        view.along([0, *end.lines, end.fitting.out], self.bottom, 7)
        reach = view.across([0, edge.start, *end.rows, edge.start + edge.length, d], self.far, 9)
        for depth, marks in ((end.copes.top, [0, end.copes.top]), (end.copes.bottom, [d - end.copes.bottom, d])):
            if depth:
                view.across(marks, self.far, reach + 6, [f"{shop(depth, self.system)} cope"])
        if edge.weld:
            tail = "3 sides" if end.fitting.kind == "angles" else ""
            symbol = WeldSymbol("fillet", dimension(edge.weld, self.system), tail=tail, both_sides=True)
            tip = view.at(_weld_line(end), (end.rows[0] + end.rows[1]) / 2)
            away = -1 if view.turn.x[0] > 0 else 1
            self.canvas.annotate(WeldCallout(symbol, tip, (view.at(self.back, 0)[0] + 6 * away, tip[1] - 12), away))

    def support_from_the_side(self, view: View) -> None:
        support, shape, top, bottom = self.support, self.support.shape, self.top, self.bottom
        if shape and self.end.on_a_girder:
            _i_section(view, -shape.tw / 2, shape.d, shape.bf, shape.tf, shape.tw)
            return
        is_on_a_web = bool(shape) and support.face == "web"
        front = -self.back - support.t if is_on_a_web else 0
        for x in (self.back, front):
            view.line("hidden" if x > 0 else "edge", (x, top), (x, bottom))
        for y in (top, bottom):
            view.line("thin", (self.back, y), (front, y))
        if is_on_a_web or not shape:
            view.box("cut", -support.t, top, 0, bottom)
            return
        for x in (-support.t, self.back + support.t):
            view.line("hidden" if shape.hollow else "thin", (x, top), (x, bottom))
        if plates := support.stiffeners:
            for y in self.end.edge.stiffened_at:
                view.box("over", -support.t - plates.length, y - plates.t / 2, -support.t, y + plates.t / 2)

    def section(self, view: View) -> None:
        end, fitting, shape, edge = self.end, self.end.fitting, self.end.shape, self.end.edge
        low = edge.supporting.shape.d if end.on_a_girder and edge.supporting.shape else self.bottom
        view.box("thin", -self.half, self.top, self.half, low)
        top, bottom, face = edge.start, edge.start + edge.length, shape.tw / 2
        if fitting.kind == "tab":
            view.box("cut plate", face, top, face + fitting.t, bottom)
            for y in end.rows:
                view.line("edge", (-face - _SHANK, y), (face + fitting.t + _SHANK, y))
        else:
            view.box("plate", -fitting.width / 2, top, fitting.width / 2, bottom)
            for side in (-1, 1):
                if fitting.kind == "angles":
                    view.box("cut plate", side * face, top, side * (face + fitting.t), bottom)
                for y in end.rows:
                    view.circle("hole", (side * fitting.gage / 2, y), fitting.hole)
            view.along([side * x / 2 for side in (-1, 1) for x in (fitting.gage, fitting.width)], self.bottom, 7)
        _i_section(view, 0, shape.d, shape.bf, shape.tf, shape.tw)

    def callouts(self) -> list[str]:
        end, fitting, support, system = self.end, self.end.fitting, self.support, self.system
        to = words.plate_label(1, support.t, system)
        if support.shape:
            to = f"{support.shape.label(system)} {'girder ' * end.on_a_girder}{support.face}"
        name, rows = fitting.label, len(end.rows)
        if fitting.kind != "angles":
            name = f"{words.plate_label(1, fitting.t, system, fitting.width or fitting.out)} {fitting.name}"
        lines = [f"{end.shape.label(system)} to {to}", f"{name}, {shop(end.edge.length, system)} long"]
        if end.lines:
            lines.append(f"Web: {words.bolts_text(fitting.bolts, rows * len(end.lines))}")
        if fitting.kind != "tab":
            lines.append(f"Support: {words.bolts_text(fitting.bolts, 2 * rows)}")
        unit = fitting.bolts.diameter.system
        lines.append(f"{dimension(fitting.hole, unit)} {'mm' if unit == 'SI' else 'in'} holes")
        if support.stiffeners:
            lines += stiffener_text(support.stiffeners, len(end.edge.stiffened_at), system)
        return [*lines, *(doubler_text(support.doubler, system) if support.doubler else ())]


def _i_section(view: View, x: float, d: float, b_f: float, t_f: float, t_w: float) -> None:
    """An I-shape in section, with the middle of its top at (x, 0)."""
    view.box("cut", x - t_w / 2, 0, x + t_w / 2, d)
    for y in (0, d - t_f):
        view.box("cut", x - b_f / 2, y, x + b_f / 2, y + t_f)
