"""The chord of a structure in the elevation of a joint: its kink, its end, its bearing, and the other chord of a heel."""

from __future__ import annotations

import math

from calcs.drawing.annotations import WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.geometry.layout import JointLayout
from calcs.geometry.polygons import Point, rectangle
from calcs.report.drawings import words
from calcs.report.drawings.frame_view import FrameView
from calcs.report.drawings.stiffening import draw_reinforcement, write_notes
from calcs.units.format import number, shop

_SEAT = 5  # points: how thick a bearing is drawn
_CJP = WeldSymbol("CJP", tail="CJP", both_sides=True, beveled=(1, 0))


class DrawnChord:
    """The chord from x = `left` to `right`, or to its end. `back` and `front` are its two sides, as distances from its face."""

    def __init__(self, layout: JointLayout, left: float, right: float) -> None:
        assert layout.connection.in_structure
        self.place, self.frame, self.edge = layout.connection.in_structure, layout.frame, layout.frame.edges[0]
        self.chord, self.shape, self.node = self.edge.supporting, layout.shape, layout.frame.work_point[0]
        self.tip = self.place.end * (self.chord.from_end or 0)
        self.left, self.right = self.tip if self.place.end < 0 else left, self.tip if self.place.end > 0 else right
        self.back, self.front = -self.chord.depth, self.shape.d - self.shape.tf if self.frame.is_stem else 0

    def along(self, off: float) -> list[Point]:
        bend = [self.node] if self.edge.kink else []
        return [self.edge.on_face(x, off) for x in (self.left, *bend, self.right)]

    def lines(self) -> list[tuple[Layer, float]]:
        chord, shape = self.chord, self.shape
        found: list[tuple[Layer, float]] = [("edge", 0), ("edge", self.back), ("center", -chord.center)]
        if chord.face == "stem":
            found.append(("edge", self.front))
        elif chord.face == "wall":
            found += [("hidden", -chord.t), ("hidden", chord.t + self.back)]
        elif chord.face == "legs":
            found.append(("thin", chord.t + self.back))
        elif chord.face == "flange":
            found.append(("thin", -shape.tf))
            found += [("thin", shape.tf + self.back)] if shape.family == "I" else []
        return found

    def draw(self, drawn: FrameView, is_heel: bool = False) -> None:
        """At a heel of tees, the stem is drawn with the other chord's."""
        front = 0 if is_heel else self.front
        for layer, off in self.lines():
            if off <= front or layer == "center":
                drawn.line(layer, *self.along(off))
        for side, x in ((-1, self.left), (1, self.right)):
            layer = "edge" if side == self.place.end else "thin"
            drawn.line(layer, self.edge.on_face(x, self.back), self.edge.on_face(x, front))
        if self.edge.kink:
            drawn.line("edge", *(self.edge.on_face(self.node, off) for off in (self.back, front)))
        if self.chord.face == "legs" and self.frame.members:
            for x in (self.edge.start, -self.edge.start):
                drawn.line("hidden", self.edge.on_face(x), self.edge.on_face(x, self.back))
        self.bearing(drawn)

    def reinforcement(self, drawn: FrameView) -> list[str]:
        """Draw any stiffeners and doubler, and return their note. A bearing or a kink has a pair at the node."""
        at_node = [self.node] if self.place.bearing or self.edge.kink else []
        return draw_reinforcement(drawn, self.edge, (self.left, self.right), at_node)

    def bearing(self, drawn: FrameView) -> None:
        if not (bearing := self.place.bearing):
            return
        way = 1 if bearing.is_inside else -1
        off = self.front + self.frame.height * self.frame.is_stem if bearing.is_inside else self.back
        y, half = self.edge.on_face(self.node, off)[1], bearing.length / 2
        far = y + way * _SEAT / drawn.view.scale
        seat = rectangle(self.node - half, min(y, far), self.node + half, max(y, far))
        drawn.line("over", *seat, closed=True)
        drawn.reserve(seat)

    def notes(self, drawn: FrameView) -> list[str]:
        """What the caption says of the chord."""
        found, system = [], drawn.system
        if self.place.bearing:
            found.append(f"Bearing {shop(self.place.bearing.length, system)} long")
        if self.place.end:
            found.append(f"Chord ends {shop(abs(self.tip - self.node), system)} past its node")
        if self.edge.kink:
            found.append(f"Chord slopes {number(self.edge.kink, 3)}° each way, CJP at the miter")
        return found


class ChordElevation(FrameView):
    """The elevation of a joint that no member is fastened to."""

    def __init__(self, layout: JointLayout) -> None:
        place, frame = layout.connection.in_structure, layout.frame
        assert place
        self.place, self.node = place, frame.work_point
        reach = 2.5 * max(layout.shape.d, frame.edges[0].supporting.depth)
        self.sloping = place.chords[1] if place.is_heel else None
        self.gamma = math.radians(90 - abs(self.sloping.angle - 90)) if self.sloping else 0
        if self.sloping:
            reach = 1.15 * (self.sloping.shape.d + layout.shape.d) / math.sin(self.gamma)
        self.reach, self.chord = reach, DrawnChord(layout, self.node[0] - reach, self.node[0] + reach)
        points = [*self.chord.along(self.chord.back), *self.chord.along(self.chord.front)]
        if self.sloping:
            points.append(self.on_slope(reach, self.sloping.shape.d / 2))
        super().__init__(layout, points, (290, 130))

    def on_slope(self, x: float, off: float) -> Point:
        """The point `x` from the node along the level chord, and `off` above the center line of the sloping one."""
        rise = x * math.tan(self.gamma) + off / math.cos(self.gamma)
        return self.node[0] - self.place.end * x, self.node[1] + rise

    def meets(self, off: float, y: float) -> float:
        """How far from the node a line of the sloping chord reaches the level `y`."""
        return (y - self.on_slope(0, off)[1]) / math.tan(self.gamma)

    def draw(self) -> Canvas:
        chord = self.chord
        chord.draw(self, bool(self.sloping))
        said = chord.reinforcement(self)
        side = -self.place.end or 1
        self.name(chord.shape.label(self.system), chord.edge.on_face(chord.right if side > 0 else chord.left), side)
        if self.sloping:
            self.heel()
        self.hole(self.node, 0)
        beside = (chord.tip, self.node[1]) if self.place.end else self.node
        self.label(beside, "W.P.", -14 * side, 0 if self.place.end else -5)
        _, _, right, bottom = self.canvas.bounds
        notes = ["Elevation", words.units_note(self.system), *chord.notes(self)]
        self.canvas.text(right, bottom + 8, ". ".join(notes), "end")
        write_notes(self, said)
        return self.canvas

    def name(self, text: str, at: Point, side: int) -> None:
        self.label(at, text, 4 * side, 0, "start" if side > 0 else "end")

    def heel(self) -> None:
        assert self.sloping
        shape, reach, side = self.sloping.shape, self.reach, -self.place.end
        top = shape.y if self.frame.is_stem else shape.d / 2
        lines: list[tuple[Layer, float]] = [("edge", top), ("thin", top - shape.tf)]
        if self.frame.is_stem:
            # The seam runs to where the edges of the two stems meet.
            crotch = self.on_slope(self.meets(top - shape.d, self.chord.front), top - shape.d)
            seam, far = (self.node, crotch), self.node[0] + side * reach
            self.line("edge", self.on_slope(reach, top - shape.d), crotch, (far, self.chord.front))
            self.line("thin", (far, 0), (far, self.chord.front))
        else:
            lines += [("thin", shape.tf - top), ("edge", -top)]
            seam = (self.chord.edge.start, 0), (-self.chord.edge.start, 0)
        tip = -abs(self.chord.tip - self.node[0])
        for layer, off in lines:
            self.line(layer, self.on_slope(max(tip, self.meets(off, 0)), off), self.on_slope(reach, off))
        if self.meets(top, 0) < tip:
            self.line("edge", (self.chord.tip, 0), self.on_slope(tip, top))
        self.line("center", self.node, self.on_slope(reach, 0))
        self.line("thin", self.on_slope(reach, top), self.on_slope(reach, top - shape.d))
        self.line("weld", *seam)
        slope = f"{shape.label(self.system)}, at {number(math.degrees(self.gamma), 3)}°"
        self.name(slope, self.on_slope(reach, 0), side)
        (x_0, y_0), (x_1, y_1) = seam
        middle = (x_0 + x_1) / 2, (y_0 + y_1) / 2
        above = middle[0], self.on_slope(abs(middle[0] - self.node[0]), top)[1]
        self.weld_symbol_at(_CJP, self.at(middle), self.off(above, -14 * side, -18))
