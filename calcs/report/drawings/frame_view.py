"""A view on a gusset in its frame, which the elevation and the free body share."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.drawing.canvas import Canvas
from calcs.drawing.layers import Layer
from calcs.drawing.text import Anchor
from calcs.drawing.view import View
from calcs.geometry.frame import Frame
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.polygons import Point, hull


class FrameView:
    """A view in the frame's coordinates, scaled so that `points` fill `room`. y runs up; or down, where `up` is -1."""

    def __init__(self, layout: Layout | JointLayout, points: Sequence[Point], room: tuple[float, float]) -> None:
        assert layout.frame
        self.frame, self.system, self.canvas = layout.frame, layout.system, Canvas()
        self.up = -1 if self.frame.edges[0].spec.drawn == "below" else 1
        xs, down = [x for x, _ in points], [-self.up * y for _, y in points]
        self.view = View.fit(self.canvas, (min(xs), min(down), max(xs), max(down)), (0, *room), self.system)

    def in_view(self, point: Point) -> Point:
        return point[0], -self.up * point[1]

    def at(self, point: Point) -> Point:
        return self.view.at(*self.in_view(point))

    def line(self, layer: Layer, *points: Point, closed: bool = False) -> None:
        self.view.line(layer, *map(self.in_view, points), closed=closed)

    def hole(self, center: Point, diameter: float) -> None:
        self.view.circle("hole", self.in_view(center), diameter, smallest=2.5)

    def label(self, point: Point, text: str, dx: float = 0, dy: float = 0, anchor: Anchor = "middle") -> None:
        x, y = self.at(point)
        self.canvas.text(x + dx, y + self.up * dy, text, anchor)

    def reserve(self, points: Sequence[Point]) -> None:
        """Keep labels off the steel within these."""
        if len(outline := hull(map(self.at, points))) > 2:
            self.canvas.taken.take([outline])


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
