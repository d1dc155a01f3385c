"""The picture beside a check: a net path, a block, a Whitmore section. Tension is a solid line, shear a dashed one."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.scene import Scene
from calcs.drawing.text import TEXT, Text, text_width
from calcs.drawing.untangle import untangled
from calcs.drawing.view import View
from calcs.geometry.blocks import ShearBlock
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.paths import Chain, Strip
from calcs.geometry.plies import Hole, Ply
from calcs.limit_states.areas import whitmore_width
from calcs.model.parts import Role
from calcs.report.drawings.diagrams import diagrams
from calcs.report.drawings.free_body import free_body
from calcs.report.drawings.panel import cover_box
from calcs.results import figures
from calcs.units.format import shop
from calcs.units.kinds import LENGTH


class _Figure:
    """A figure while it is drawn, with a method for each kind. Its panels stand side by side, each within `room`."""

    def __init__(self, layout: Layout, small: bool) -> None:
        self.canvas, self.layout, self.small = Canvas(widest=112 if small else 390), layout, small
        self.make_room(1, 54)

    def make_room(self, panels: int, height: float) -> None:
        length = 112 if self.layout.shape.family == "rod" else 124
        self.room = (104 / panels, 40) if self.small else (length if panels == 1 else 140 / panels, height)

    def body(
        self,
        low: float,
        high: float,
        reach: float,
        in_plate: bool,
        name: str = "",
        open_sides: bool = False,
        arrow_at: float | None = None,
        lap: float = 0,
    ) -> tuple[View, float]:
        """A strip from its loaded end to a break line. A plate faces the other way, as in the sketch.

        A member's plate is shown behind it, as far as `lap`.
        """
        end = reach + max(0.25 * reach, 0.3 * (high - low))
        left = self.canvas.bounds[2] + (6 if self.small else 12) + (0 if self.small or not in_plate else 18)
        rim = 0.18 * (high - low) if lap else 0
        world = (-2 * rim, low - rim, end, high + rim)
        view = View.fit(self.canvas, world, (left, *self.room), self.layout.system, -1 if in_plate else 1)
        if lap:
            view.broken("plate", lap, low - rim, -2 * rim, high + rim)
        view.broken("ground" if open_sides else "plate" if in_plate else "steel", 0, low, end, high)
        if open_sides:
            view.line("edge", (0, low), (0, high))
        if not self.small:
            x, y = view.at(end, (low + high) / 2 if arrow_at is None else arrow_at)
            self.canvas.arrow((x + 5 * view.viewport.flip, y), (x + 20 * view.viewport.flip, y))
            self.canvas.text(x + 11 * view.viewport.flip, y - 6, "P", "middle")
            if name:
                self.canvas.text(view.at(end / 2, low)[0], view.at(0, low)[1] - 6, name.capitalize(), "middle")
        return view, end

    def ply(
        self, ply: Ply, in_plate: bool, name: str = "", beyond: float = 0, arrow_at: float | None = None
    ) -> tuple[View, float]:
        open_sides = "open" in (ply.low.kind, ply.high.kind)
        margin = max(beyond, 0.35 * ply.spread, 1.5 * ply.hole.across)
        sides = [side.y + sign * margin * (side.kind == "open") for sign, side in ((-1, ply.low), (1, ply.high))]
        shapes = [one.element for one in self.layout.fastenings if one.ply.lines == ply.lines and not in_plate]
        element = next((e for e in shapes if e.name == name), shapes[0] if shapes else None)
        low, high = (0, element.width) if element else sides
        reach = ply.last or (high - low) / 2
        lapped = not (in_plate or ply.points or self.small) and any(one.plate for one in self.layout.fastenings)
        lap = (ply.last or 1e-9) if lapped else 0
        view, end = self.body(low, high, reach, in_plate, name, open_sides, arrow_at, lap)
        for side in (side for side in (ply.low, ply.high) if open_sides and side.kind != "open"):
            view.line("edge", (0, side.y), (end, side.y))
        for y in (y for zone in (element.taken if element else ()) for y in zone if low < y < high):
            view.line("thin", (0, y), (end, y))
        view.holes(ply.points, ply.hole)
        return view, end

    def part(self, in_plate: bool) -> str:
        if not in_plate:
            return self.layout.shape.label(self.layout.system)
        role = self.layout.parts[-1].role
        return Role.LINK.label if role is Role.LINK_END else role.label

    def key(self, part: str, tension: str = "", shear: str = "") -> None:
        """A line under the figure: the part that fails, and what each heavy line stands for."""
        if self.small:
            return
        left, _, right, bottom = self.canvas.bounds
        meanings: dict[Layer, str] = {"tension": tension, "shear": shear}
        entries = [(layer, text) for layer, text in meanings.items() if text]
        width = text_width(f"{part}:") + sum(17 + text_width(text) for _, text in entries)
        x, y = (left + right - width) / 2, bottom + 6.5
        self.canvas.text(x, y, f"{part}:")
        x += text_width(f"{part}:")
        for layer, text in entries:
            self.canvas.line(layer, (x + 5, y), (x + 14, y))
            self.canvas.text(x + 17, y, text)
            x += 17 + text_width(text)

    def paths(self, figure: figures.PathFigure) -> None:
        self.make_room(len(figure.chains), 54)
        for strip, chain in figure.chains:
            self.path(strip, chain, figure.in_plate, len(figure.chains) > 1)
        self.key(self.part(figure.in_plate), "net section")

    def blocks(self, figure: figures.BlockFigure) -> None:
        self.make_room(len(figure.blocks), 64)
        for name, ply, block in figure.blocks:
            self.block(name if len(self.layout.fastenings) > 1 else "", ply, block, figure.in_plate)
        self.key(self.part(figure.in_plate), "tension", "shear")

    def path(self, strip: Strip, chain: Chain, in_plate: bool, named: bool) -> None:
        reach = max(spot.x for spot in strip.spots)
        view, end = self.body(strip.low, strip.high, reach, in_plate, strip.name * (named or strip.name == "unfolded"))
        for u in strip.folds:
            view.line("hidden" if strip.name == "unfolded" else "thin", (0, u), (end, u))
        view.holes(((spot.x, spot.u) for spot in strip.spots), Hole(along=strip.along, across=strip.across))
        points = [(spot.x, spot.u) for spot in chain.spots]
        view.line("tension", (points[0][0], strip.low), *points, (points[-1][0], strip.high))

    def block(self, name: str, ply: Ply, block: ShearBlock, in_plate: bool) -> None:
        view, _ = self.ply(ply, in_plate, name)
        if not self.small and 1 < len(ply.lines) <= 6:  # the numbers that a block's description uses
            y = -math.inf
            for number, line in enumerate(ply.lines, 1):
                x, y = view.at(0, line.y)[0], max(view.at(0, line.y)[1], y + TEXT)
                self.canvas.text(x - 5 * view.viewport.flip, y, str(number), "middle")
        for run in block.runs:
            path = run.path if ply.points else tuple((ply.last, y) for _, y in run.path)
            view.line("block", (0, path[0][1]), *path, (0, path[-1][1]), closed=True)
            view.line("tension", *path)
            for plane in run.shear:
                y, start = min(max(plane.y, ply.low.y), ply.high.y), 0 if ply.points else ply.last - plane.length
                view.shear((start, y), (start + plane.length, y))

    def whitmore(self, figure: figures.WhitmoreFigure) -> None:
        self.make_room(1, 64)
        ply, middle = figure.ply, figure.ply.middle
        reaches = middle - figure.low, figure.high - middle
        view, _ = self.ply(ply, True, beyond=1.15 * max(reaches) - ply.spread / 2)
        start, spread = ply.last - figure.length, (whitmore_width.plain(figure.gage, figure.length) - figure.gage) / 2
        inside = [min(1, (reach - figure.gage / 2) / spread) if spread else 0 for reach in reaches]
        for sign, share in zip((-1, 1), inside, strict=True):
            y = middle + sign * figure.gage / 2
            view.line("hidden", (start, y), (start + share * figure.length, y + sign * share * spread))
        for line in (line for line in ply.lines if line.weld):
            view.line("weld", (ply.last - line.weld, line.y), (ply.last, line.y))
        view.line("tension", (ply.last, figure.low), (ply.last, figure.high))
        width = f"{shop(figure.high - figure.low, view.system)} {LENGTH.unit(view.system)}"
        cut_short = ", to an edge" if min(inside) < 1 - 1e-9 else " at 30°" if spread else ""
        self.key(self.part(True), f"Whitmore, {width}{cut_short}")

    def rotation(self, figure: figures.RotationFigure) -> None:
        """The forces on an eccentric group of fasteners, and their center of rotation if it lies on or near the element."""
        ply = figure.ply
        view, end = self.ply(ply, False, arrow_at=figure.line)
        view.line("hidden", (0, figure.line), (end, figure.line))
        for line in (line for line in ply.lines if line.weld):
            view.line("weld", (0, line.y), (line.weld, line.y))
        largest = max(math.hypot(Rx, Ry) for *_, Rx, Ry in figure.forces)
        for x, y, Rx, Ry in figure.forces[:: 1 if ply.points else 2]:
            u, v = view.at(x, y)
            if math.hypot(Rx, Ry) > 0.3 * largest:
                self.canvas.arrow((u, v), (u + 13 * Rx / largest, v + 13 * Ry / largest))
        u, v = view.at(*figure.center)
        left, top, right, bottom = self.canvas.bounds
        near = left - 20 < u < right + 20 and top - 30 < v < bottom + 30
        if near:
            self.canvas.line("tension", (u - 3, v), (u + 3, v))
            self.canvas.line("tension", (u, v - 3), (u, v + 3))
            self.canvas.text(u + 5, v, "Center")
        left, _, right, bottom = self.canvas.bounds
        lines = ["Forces on the fasteners; x right, y down", *([] if near else ["The center lies off the drawing"])]
        self.canvas.annotate(Text(((left + right) / 2, bottom + 6.5), lines, "middle"))

    def pin(self, figure: figures.PinFigure) -> None:
        half, r = figure.width / 2, figure.hole / 2
        view, _ = self.body(-half, half, figure.end + r, figure.in_plate)
        view.circle("hole", (figure.end, 0), figure.hole)
        for sign in (-1, 1):
            if figure.mode == "tension":
                view.line("tension", (figure.end, sign * r), (figure.end, sign * (r + figure.reach)))
            else:
                view.line("shear", (0, sign * figure.reach), (figure.end, sign * figure.reach))
        self.key(self.part(figure.in_plate), **{figure.mode: f"{figure.mode} rupture"})

    def cut(self, figure: figures.CutFigure) -> None:
        if figure.in_threads:
            d = self.layout.shape.d
            self.room = (124, 10)
            view, _ = self.body(0, d, 5 * d, False)
            view.threads(d)
            view.line("tension", (2 * d, -0.15 * d), (2 * d, 1.15 * d))
            self.key(self.part(False), "rupture in the threads")
            return
        if self.layout.slot:
            self.slot()
            return
        for fastening in self.layout.fastenings:
            ply = fastening.ply
            view, _ = self.ply(ply, False, fastening.element.name * (len(self.layout.fastenings) > 1))
            for line in (line for line in ply.lines if line.weld):
                view.line("weld", (0, line.y), (line.weld, line.y))
            x = ply.last or 0.08 * fastening.element.width
            view.line("tension", (x, 0), (x, fastening.element.width))
            if drilled := fastening.erection:
                view.holes(drilled.points, drilled.hole)
        self.key(self.part(False), "tension rupture")

    def slot(self) -> None:
        """Rupture at the end of a tube's slot, seen on the slotted wall with the plate on edge."""
        (fastening,), shape, half = self.layout.fastenings, self.layout.shape, self.layout.slot / 2
        wall, length = (shape.OD or shape.Ht + shape.B - fastening.element.width) / 2, fastening.ply.last
        self.room = (100, 46)
        view, _ = self.body(-wall, wall, length, False)
        half = max(half, 2 / view.scale)
        view.broken("over", length, -half, -26 / view.scale, half)
        for sign in (-1, 1):
            view.line("weld", *((x, sign * (half + 1.3 / view.scale)) for x in (0, length)))
            view.line("tension", (length, sign * half), (length, sign * wall))
        x, y = view.at(0, -half)
        self.canvas.text(x - 3, y - 6, self.part(True) if fastening.plate else "Plate", "end")
        self.key(self.part(False), "rupture at the slot's end")

    def covers(self, figure: figures.CoverFigure) -> None:
        (fastening,), cover = self.layout.fastenings, cover_box(self.layout)
        assert cover
        (start, low, end, high), slot = cover, self.layout.slot_length
        lap, wall = fastening.ply.last, fastening.element.width
        view, _ = self.body(0, wall, end, False, lap=slot)
        view.box("over", *cover)
        for y in (0, wall):
            view.line("weld", (0, y), (lap, y))
        view.line("hidden", (slot, 0), (slot, wall))
        if figure.shows == "end":
            view.line("tension", (start, 0), (start, wall))
            self.key(self.part(False), "rupture ahead of the covers")
        else:
            for y in (low, high):
                view.shear((slot, y), (end, y))
            self.key("Cover plate", shear="welds past the slot's end")

    def pin_body(self, figure: figures.PinBodyFigure) -> None:
        """The shear planes of a pin. The plies pull up and down, and the pin lies across them."""
        d, reach = figure.diameter, figure.inner / 2 + figure.gap + figure.outer
        view = View.fit(self.canvas, (-reach, -1.3 * d, reach, 1.3 * d), (0, 110, 46), self.layout.system)
        plies = [(-figure.inner / 2, figure.inner / 2, 1)]
        plies += [(sign * (reach - figure.outer), sign * reach, -1) for sign in (1, -1)[: figure.planes]]
        for a, b, way in plies:
            view.box("plate", a, -way * 0.9 * d, b, way * 1.3 * d)
            x, y = view.at((a + b) / 2, way * 1.3 * d)
            self.canvas.arrow((x, y + 2 * way), (x, y + 13 * way))
        view.box(
            "front", -reach - d / 5 if figure.planes == 2 else -figure.inner / 2 - d / 5, -d / 2, reach + d / 5, d / 2
        )
        for sign in (1, -1)[: figure.planes]:
            x = sign * (figure.inner + figure.gap) / 2
            view.shear((x, -d / 2), (x, d / 2))
        self.key("Pin", shear="shear plane" + "s" * (figure.planes > 1))

    def base_metal(self, figure: figures.ShearFigure) -> None:
        ply = figure.ply
        view, _ = self.ply(ply, figure.in_plate)
        end = (ply.last or ply.spread / 2) if figure.in_plate else 0
        for line in (line for line in ply.lines if line.weld):
            view.shear((end, line.y), (abs(end - line.weld), line.y))
        if figure.end_weld:
            view.line("tension", (end, ply.lines[0].y), (end, ply.lines[-1].y))
        self.key(self.part(figure.in_plate), "tension" * figure.end_weld, "shear at the welds" * bool(ply.last))


_METHODS: dict[type, Callable[[_Figure, Any], None]] = {
    figures.PathFigure: _Figure.paths,
    figures.BlockFigure: _Figure.blocks,
    figures.WhitmoreFigure: _Figure.whitmore,
    figures.RotationFigure: _Figure.rotation,
    figures.PinFigure: _Figure.pin,
    figures.CutFigure: _Figure.cut,
    figures.CoverFigure: _Figure.covers,
    figures.PinBodyFigure: _Figure.pin_body,
    figures.ShearFigure: _Figure.base_metal,
}


def figure_scene(figure: figures.Figure, layout: Layout | JointLayout, small: bool = False) -> Scene:
    """The drawing of a figure. A `small` one has no words, and is for a table of alternatives."""
    if isinstance(figure, figures.FreeBodyFigure):
        return untangled(free_body(figure, layout))
    if isinstance(figure, figures.DiagramFigure):
        return diagrams(figure, layout.system)
    assert isinstance(layout, Layout)  # a joint has no other figure of its own
    drawing = _Figure(layout, small)
    _METHODS[type(figure)](drawing, figure)
    return untangled(drawing.canvas)
