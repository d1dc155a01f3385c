"""A view on a gusset in its frame, which the elevation and the free body share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcs.drawing.annotations import WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.text import LINE, Anchor, Text
from calcs.drawing.view import Turn, View
from calcs.geometry.frame import Frame
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.polygons import Point, hull
from calcs.project.model.connection import Connection
from calcs.project.model.views import unwatched


class FrameView:
    """A view in the frame's coordinates, scaled so that `points` fill `room`. y runs up; or down, where `up` is -1.

    Right, left, above and below are all as they would be on a level support. The view's `turn` then stands a column upright, or
    mirrors a brace that leans the other way.
    """

    def __init__(self, layout: Layout | JointLayout, points: Sequence[Point], room: tuple[float, float]) -> None:
        assert layout.frame
        self.frame, self.system, self.canvas = layout.frame, layout.system, Canvas()
        self.up = -1 if self.frame.edges[0].spec.drawn == "below" and turn_of(layout).x[0] else 1
        xs, down = [x for x, _ in points], [-self.up * y for _, y in points]
        self.view = View.fit(
            self.canvas, (min(xs), min(down), max(xs), max(down)), (0, *room), self.system, turn=turn_of(layout)
        )

    def in_view(self, point: Point) -> Point:
        return point[0], -self.up * point[1]

    def at(self, point: Point) -> Point:
        return self.view.at(*self.in_view(point))

    def line(self, layer: Layer, *points: Point, closed: bool = False) -> None:
        self.view.line(layer, *map(self.in_view, points), closed=closed)

    def hole(self, center: Point, diameter: float) -> None:
        self.view.circle("hole", self.in_view(center), diameter, smallest=2.5)

    def off(self, point: Point, dx: float, dy: float) -> Point:
        """The place on the paper that is `dx` points along x from a point of the frame, and `dy` toward the support."""
        (x, y), (u, v) = self.at(point), self.view.turn.of((dx, self.up * dy))
        return x + u, y + v

    def text(self, point: Point, lines: Sequence[str], dx: float, dy: float, anchor: Anchor = "middle") -> Text:
        """Lines beside a point. They run on from there along x as `anchor` says, and else on the way that `dy` goes."""
        (x, y), way = self.off(point, dx, dy), {"start": 1, "middle": 0, "end": -1}[anchor]
        right, down = self.view.turn.of((way, self.up * ((dy > 0) - (dy < 0))))
        if not self.view.turn.x[0]:
            y += down * LINE / 2
        y -= LINE * (len(lines) - 1) * (1 - down) / 2
        return Text((x, y), lines, "start" if right > 0 else "end" if right < 0 else "middle")

    def label(self, point: Point, text: str, dx: float = 0, dy: float = 0, anchor: Anchor = "middle") -> None:
        self.canvas.annotate(self.text(point, [text], dx, dy, anchor))

    def weld_symbol_at(self, symbol: WeldSymbol, tip: Point, start: Point) -> None:
        """Both are on the paper, and the reference line runs away from the tip."""
        symbol = replace(symbol, beveled=self.view.turn.of(symbol.beveled))
        self.canvas.annotate(WeldCallout(symbol, tip, start, 1 if start[0] >= tip[0] else -1))

    def reserve(self, points: Sequence[Point]) -> None:
        """Keep labels off the steel within these."""
        if len(outline := hull(map(self.at, points))) > 2:
            self.canvas.taken.take([outline])


def turn_of(layout: Layout | JointLayout) -> Turn:
    """How a connection's support stands. A brace of a structure is drawn as it lies there."""
    connection = unwatched(layout.connection)
    side = connection.support.drawn if connection.support else ""
    right, up = (1 if side == "right" else -1), 1
    is_on_a_column = side in ("left", "right")
    place = connection.in_structure if isinstance(connection, Connection) else None
    if leaves := place and place.leaves_its_gusset:
        right, up, is_on_a_column = (
            (1 if leaves.is_rightward else -1),
            (1 if leaves.rises else -1),
            leaves.is_on_a_column,
        )
    if is_on_a_column:
        return Turn((0, -up), (-right, 0))
    return Turn((right if leaves else 1, 0))


def drawn_outline(frame: Frame) -> Sequence[Point]:
    """The outline of the plate. A stem has no ends, so it is drawn as far as its members reach."""
    if frame.cutout:
        return frame.cutout.cut_from(frame.outline)
    if not frame.is_stem or frame.height:
        return frame.outline
    top = max(y for _, y in frame.outline)
    bodies = (one.body((top - one.work_point[1]) / one.direction[1] - one.start) for one in frame.members)
    xs = [x for body in bodies for x, _ in body]
    if (edge := frame.edges[0]).kink:
        stations = (min(*xs, 0) - 5, edge.apex[0], max(*xs, 0) + 5)
        depth = edge.above((edge.apex[0], top))
        return [*map(edge.on_face, stations), *(edge.on_face(x, depth) for x in stations[::-1])]
    return [(min(max(x, min(xs) - 3), max(xs) + 3), y) for x, y in frame.outline]
