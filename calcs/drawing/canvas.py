"""A scene while it is being drawn. Lengths are in points."""

from __future__ import annotations

import itertools
import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from calcs.drawing.annotations import Annotation, Arrow, WeldCallout, letters_of, strokes_of
from calcs.drawing.layers import PENS, Layer
from calcs.drawing.scene import MARGIN, Scene
from calcs.drawing.shapes import Polyline
from calcs.drawing.space import Space, box_around, moves, sliver
from calcs.drawing.text import TEXT, Anchor, Text, text_width
from calcs.geometry.polygons import Point, Polygon, gap, hull, rectangle

_FARTHEST = 200  # that a label is sought from what it is about
_ASTRAY = 40  # a label on a part that it is not about counts as so much farther off
_CROSSING = 20  # a leader that crosses a dimension counts as so much longer
_GROWING = 3  # a point by which the drawing grows taller counts as this many by which a label stands farther off


@dataclass
class Canvas(Scene):
    """A scene that knows which space is `taken`, so that a label can find a clear place.

    Every annotation takes its own: lettering, dimension lines, leaders and weld symbols.
    """

    taken: Space = field(default_factory=Space)
    room: float = math.inf  # how wide later labels may make it, where it shares a row
    landmarks: dict[Hashable, Point] = field(default_factory=dict)  # for whatever later points at the steel

    def annotate(self, annotation: Annotation) -> None:
        super().annotate(annotation)
        self.taken.take((*letters_of(annotation), *strokes_of(annotation)))
        if isinstance(annotation, WeldCallout):
            self.taken.take([annotation.outline()])

    def with_annotations(self, annotations: Sequence[Annotation]) -> Canvas:
        """The same steel, under these annotations in place of its own."""
        canvas = replace(self, views={}, annotations=[], _extent=[], taken=Space())
        for viewport, shapes in self.views.items():
            for shape in shapes:
                canvas.draw(viewport, shape)
        for annotation in annotations:
            canvas.annotate(annotation)
        return canvas

    def line(self, layer: Layer, *points: Point) -> None:
        self.annotate(Polyline(layer, points))

    def text(self, x: float, y: float, text: str, anchor: Anchor = "start") -> None:
        self.annotate(Text((x, y), [text], anchor))

    def arrow(self, tail: Point, tip: Point) -> None:
        self.annotate(Arrow("symbol", [tail, tip]))

    def reserve_line(self, a: Point, b: Point) -> None:
        self.taken.take([sliver(a, b)])

    def is_clear(self, outline: Polygon) -> bool:
        return self.taken.is_clear(outline)

    def where_clear(self, text: str, middles: Sequence[Point]) -> Text:
        """The text, centered on the first of `middles` at which it covers nothing, or else on the last."""
        half = text_width(text) / 2 + 1
        free = ((x, y) for x, y in middles if self.is_clear(rectangle(x - half, y - TEXT / 2, x + half, y + TEXT / 2)))
        return Text(next(free, middles[-1]), [text], "middle")

    def steel(self, is_solid: bool = False, but_for: Layer | None = None) -> Iterator[Polygon]:
        """The lines and the holes of every view. If it `is_solid`, so is all within a part that is filled."""
        for viewport, shapes in self.views.items():
            for shape in (viewport.on_paper(one) for one in shapes if one.layer != but_for):
                if not isinstance(shape, Polyline):
                    yield rectangle(*box_around(shape.extent()))
                elif is_solid and PENS[shape.layer].fill and len(outline := hull(shape.points)) > 2:
                    yield outline
                else:
                    points = (*shape.points, *shape.points[: shape.closed])
                    yield from itertools.starmap(sliver, itertools.pairwise(points))

    def clear_place(
        self, near: Point, width: float, height: float, on_steel: bool = False, off: Sequence[Polygon] = ()
    ) -> Point:
        """The middle of the nearest box of this size that covers nothing, and from which a leader to `near` crosses no lettering.

        Its leader keeps off the dimensions too, where it can. It stays within the drawing where it can.
        With `on_steel` it may lie on a part, between that part's lines. It keeps `off` those outlines where it can.
        """
        steel, (left, top, right, bottom) = Space(self.steel(not on_steel)), self.bounds
        letters = Space(box for one in self.annotations for box in letters_of(one))
        dimensions = Space(line for one in self.annotations for line in strokes_of(one, "dimension"))
        spare = min(self.widest, self.room) - 2 * MARGIN - (right - left)
        best, least = (near[0], bottom + height), math.inf
        for dx, dy in moves(_FARTHEST):
            if (cost := math.hypot(dx, dy)) >= least:
                break
            x, y = near[0] + dx, near[1] + dy
            x0, y0, x1, y1 = x - width / 2, y - height / 2, x + width / 2, y + height / 2
            wider = max(0, left - x0, x1 - right)
            cost += _GROWING * max(0, top - y0, y1 - bottom) + wider * (0.5 if wider <= spare else _FARTHEST)
            box = rectangle(x0, y0, x1, y1)
            if cost < least and self.is_clear(box) and steel.is_clear(box, 1):
                cost += _FARTHEST * (not letters.is_clear(sliver(near, (x, y)), 0))
                cost += _CROSSING * (not dimensions.is_clear(sliver(near, (x, y)), 0))
                cost += _ASTRAY * any(gap(box, outline) < 0 for outline in off)
                best, least = ((x, y), cost) if cost < least else (best, least)
        return best
