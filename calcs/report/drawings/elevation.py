"""The elevation of a gusset that is welded to one support. Other kinds of attachment extend it."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.drawing.annotations import Arrow, Dimension, WeldSymbol, letters_of
from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.space import Space, sliver
from calcs.drawing.text import Text, text_width
from calcs.geometry.frame import Edge, Frame, Placed, SupportingElement
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.polygons import Point, inside, rectangle
from calcs.report.drawings import words
from calcs.report.drawings.frame_members import DrawnMember
from calcs.report.drawings.frame_view import FrameView, drawn_outline
from calcs.report.drawings.free_edges import dimension_free_edges
from calcs.report.drawings.hinge_zones import draw_hinge_zones
from calcs.report.drawings.stiffening import draw_reinforcement, write_notes
from calcs.units.format import dimension, shop

_BEYOND = 0.22  # how far the frame and the members are drawn past the plate, as a share of its size


class Elevation(FrameView):
    """The view that holds the gusset, its members and a length of the steel that supports it."""

    caption = "Elevation"
    room = (290, 170)  # points

    def __init__(self, layout: Layout | JointLayout, share: float = 1) -> None:
        """`share` reduces its steel from the usual scale."""
        frame = layout.frame
        assert frame
        self.outline = drawn_outline(frame)
        self.sides = list(zip(self.outline, (*self.outline[1:], self.outline[0]), strict=True))
        xs, ys = zip(*self.outline, strict=True)
        self.extra = _BEYOND * max(max(xs) - min(xs), max(ys), 12)
        self.right, self.top = max(xs) + self.extra, max(ys) + self.extra
        self.left = min(min(xs) - self.extra, frame.work_point[0] - self.extra / 2)
        self.layout, self.depth = layout, self.behind(frame)
        self.members = self.drawn_members(frame)
        points = [*self.outline, (self.back(frame), -self.depth), (self.right, 0), (0, frame.work_point[1])]
        super().__init__(
            layout,
            points + [point for member in self.members for point in member.body],
            (share * self.room[0], share * self.room[1]),
        )

    def drawn_members(self, frame: Frame) -> list[DrawnMember]:
        assert isinstance(self.layout, Layout)
        return [
            DrawnMember(
                frame, frame.members[0], self.layout.at_gusset, self.layout if self.layout.link else None, self.extra
            )
        ]

    def behind(self, frame: Frame) -> float:
        """How far the steel that supports the first edge goes on behind its face."""
        return frame.edges[0].supporting.depth

    def back(self, frame: Frame) -> float:
        """The x of the leftmost steel that supports the gusset."""
        return self.left

    def draw(self, folding: Sequence[Placed] = ()) -> Canvas:
        """`folding` are the braces whose hinge zones are checked."""
        frame, center = self.frame, self.frame.edges[0].supporting.center
        self.line("plate", *self.outline, closed=True)
        self.line("hidden", *self.outline, closed=True)
        self.supports()
        said = [line for edge in frame.edges for line in self.reinforcement(edge)]
        for member in self.members:
            member.draw(self)
        self.edges()
        dimension_free_edges(self, self.outline, self.members)
        for member in self.members:
            member.label(self)
        support = rectangle(self.left, -self.depth, self.right, 0)
        if frame.is_stem:  # its work point lies beside the flange; any other's is within the support
            self.reserve(support)
        self.work_point()
        self.reserve(support)
        for a, b in (*self.sides, ((self.left, -center), (self.right, -center))):
            self.canvas.reserve_line(self.at(a), self.at(b))
        if folding:
            said += draw_hinge_zones(self, folding)
        self.notes()
        write_notes(self, said)
        return self.canvas

    def reinforcement(self, edge: Edge) -> list[str]:
        """Draw any stiffeners and doubler behind an edge, and return their note."""
        foot = 0 if self.frame.base else -self.depth
        return draw_reinforcement(self, edge, (foot, self.top) if edge.is_upright else (self.left, self.right))

    def supports(self) -> None:
        """Draw and name the steel behind the edges."""
        supporting = self.frame.edges[0].supporting
        if self.frame.is_stem and not self.frame.height:
            self.left, self.right = min(x for x, _ in self.outline), max(x for x, _ in self.outline)
        elif self.frame.is_stem and supporting.shape:
            self.line("thin", *((x, supporting.shape.d - self.depth) for x in (self.left, self.right)))
        self.supporting(supporting, False, self.left, self.right)
        self.label((self.right, -self.depth / 2), self.name(supporting), 4, 0, "start")

    def name(self, supporting: SupportingElement) -> str:
        if supporting.shape is None:
            return words.plate_label(1, supporting.t, self.system)
        return supporting.shape.label(self.system) + (", web" if supporting.face == "web" else "")

    def supporting(
        self, supporting: SupportingElement, upright: bool, low: float, high: float, abuts: bool = False
    ) -> None:
        """Draw a beam or a column from the side, from `low` to `high` along it. It is cut off at both, unless it `abuts` at `low`."""

        def line(layer: Layer, off: float, start: float = low) -> None:
            self.line(layer, *((off, along) if upright else (along, off) for along in (start, high)))

        shape, depth = supporting.shape, supporting.depth
        line("edge", 0)
        line("edge", -depth)
        if supporting.face == "flange" and shape:
            line("thin", -shape.tf)
            if shape.family == "I":
                line("thin", shape.tf - depth)
        elif supporting.face == "legs":
            line("thin", supporting.t - depth)
        elif supporting.face == "wall":
            line("hidden", -supporting.t)
            line("hidden", supporting.t - depth)
        elif supporting.face == "web" and shape:
            line("hidden", shape.bf / 2 if shape.family == "I" else 0)
        if supporting.center:
            line("center", -supporting.center, min(low, self.frame.work_point[upright] - self.extra / 2))
        for along in (high,) if abuts else (low, high):
            self.line("thin", *((off, along) if upright else (along, off) for off in (0, -depth)))

    def edges(self) -> None:
        """Dimension each edge, and draw what fastens it."""
        (edge,), x = self.frame.edges, self.frame.work_point[0]
        ends = [edge.start, edge.start + edge.length]
        if edge.length:
            self.level_edge(edge, [*ends, x] if x and ends[0] < x < ends[1] else ends, 10)

    def level_edge(self, edge: Edge, marks: list[float], away: float) -> None:
        self.view.along(marks, self.up * self.depth, self.up * away)
        if not self.frame.is_stem:
            self.weld(edge, self.off((self.right, 0), 6, -16))

    def weld(self, edge: Edge, to: Point, tail: str = "") -> None:
        """Draw an edge's weld, and its symbol for both sides. The reference line starts at `to`, in points."""
        fitting = edge.fitting
        out = 0 if not fitting or fitting.kind == "tab" else fitting.out
        ends = [edge.at(along, out) for along in (edge.start, edge.start + edge.length)]
        if fitting and fitting.kind == "angles":
            ends = [edge.at(edge.start, fitting.t), *ends, edge.at(edge.start + edge.length, fitting.t)]
        if edge.kink:
            ends = [edge.on_face(x) for x in (edge.start, edge.apex[0], edge.start + edge.length)]
        self.line("weld", *ends)
        symbol = WeldSymbol("CJP", tail="CJP", both_sides=True, beveled=(1, 0) if edge.is_upright else (0, -self.up))
        if edge.weld:
            symbol = WeldSymbol("fillet", dimension(edge.weld, self.system), tail=tail, both_sides=True)
        tip = self.at(edge.at(edge.start + 0.9 * edge.length, out))
        if edge.kink:
            tip = self.at(edge.on_face(edge.start + 0.9 * edge.length))
        self.weld_symbol_at(symbol, tip, to)

    def offset(self, x: float, to: float, y: float) -> None:
        """Dimension an offset from `x` to `to`, just behind the level `y`."""
        if shop(abs(to - x), self.system) == "0":
            return
        text, turn = f"{shop(abs(to - x), self.system)} offset", self.view.turn
        aside, is_level = text_width(text) / 2 + 4, bool(turn.x[0])
        ends = (max(x, to), aside), (min(x, to), -aside)
        middles = (self.off((end, y), dx, dy) for dy in (12, 20, 28, 4) for end, dx in ends)
        spots = [Text(middle, [text], "middle", angle=0 if is_level else -90) for middle in middles]
        figure = next((one for one in spots if all(map(self.canvas.is_clear, one.outlines()))), spots[0])
        way, side = sum(turn.x), self.up * sum(turn.y)
        marks = way * x, way * to
        self.canvas.annotate(Dimension(self.view.viewport, is_level, marks, -side * y, 12 * side, [figure], gap=-4))

    def work_point(self) -> None:
        """Label the work point. Dimension its offset from the middle of the edge, and each member's offset from it."""
        frame, support = self.frame, self.layout.connection.support
        steps = (12, 7), (-12, 7), (12, -7), (-12, -7), (0, 7), (-9, 6), (9, 6), (22, 6), (-22, 6)
        spots = [self.off(frame.work_point, *(step if self.view.turn.x[0] else step[::-1])) for step in steps]
        steel, texts = Space(self.canvas.steel()), [Text(spot, ["W.P."], "middle") for spot in spots]
        off_the_steel = [text.at for text in texts if all(map(steel.is_clear, text.outlines(3)))]
        self.canvas.annotate(self.canvas.where_clear("W.P.", [*off_the_steel, *spots, spots[0]]))
        if support and frame.edges[0].length:
            self.offset(0, support.offset, 0)
        for place in frame.members:
            self.offset(frame.work_point[0], place.work_point[0], frame.work_point[1])

    def notes(self) -> None:
        """Call out the plate, and write the caption."""
        frame = self.frame
        plates = f"{words.plate_label(frame.plates, frame.t, self.system)} {'extension' if frame.is_stem else 'gusset'}"
        notes = [f"{self.caption}, {plates}", words.units_note(self.system)]
        if (frame.is_stem and not frame.height) or self.plate_callout(plates):
            notes[0] = self.caption
        if not all(member.is_settled for member in frame.members):
            notes.append("A member's start is not given, so it is drawn just clear")
        write_notes(self, [". ".join(notes)])

    def plate_callout(self, text: str) -> bool:
        """Call out the plate at one of its free edges. Returns whether there was room."""
        self.reserve(self.outline)
        steel, center = Space(self.canvas.steel()), sum(self.at(point)[0] for point in self.outline) / len(self.outline)
        sides = [(a, b) for a, b in self.sides if a[1] or b[1]]
        tips = [(a[0] + u * (b[0] - a[0]), a[1] + u * (b[1] - a[1])) for u in (0.5, 0.25, 0.75) for a, b in sides]
        free = [self.at(tip) for tip in tips if all(inside(member.body, tip) < 0 for member in self.members)]
        letters = Space(box for one in self.canvas.annotations for box in letters_of(one))
        for out, rise in ((8, 10), (14, 10), (8, 20), (16, -6), (20, 20), (14, 30)):
            for x, y in free:
                sign = -1 if x < center else 1
                start = x + out * sign, y - rise * self.up
                label = Text((start[0] + 2 * sign, start[1]), [text], "start" if sign > 0 else "end")
                (box,) = label.outlines(6.5, 2)
                if self.canvas.is_clear(box) and steel.is_clear(box) and letters.is_clear(sliver(start, (x, y))):
                    self.canvas.annotate(Arrow("leader", [start, (x, y)], label))
                    return True
        return False
