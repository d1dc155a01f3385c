"""A drawing as data: all that a writer needs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from calcs.drawing.annotations import Annotation, Shape, shapes_of
from calcs.drawing.shapes import Steel, Viewport
from calcs.drawing.space import box_around
from calcs.geometry.polygons import Point

MARGIN = 2  # points, all around what is drawn
WIDEST = 490  # between the margins of A4, the narrower paper


@dataclass
class Scene:
    """Views of steel in true inches, each with its viewport, and annotations in points on the paper.

    These are a CAD file's model space and paper space. A scene that is wider than `widest` is printed reduced as a whole.
    """

    widest: float = WIDEST
    views: dict[Viewport, list[Steel]] = field(default_factory=dict)
    annotations: list[Annotation] = field(default_factory=list)
    is_to_scale: bool = True  # or it is a diagram, whose views are in points
    _extent: list[Point] = field(default_factory=list)

    def draw(self, viewport: Viewport, shape: Steel) -> None:
        self.views.setdefault(viewport, []).append(shape)
        self._extent += viewport.on_paper(shape).extent()

    def annotate(self, annotation: Annotation) -> None:
        self.annotations.append(annotation)
        for shape in shapes_of(annotation):
            self._extent += shape.extent()

    def on_paper(self) -> Iterator[Shape]:
        """The whole drawing as plain shapes, in points."""
        for viewport, shapes in self.views.items():
            yield from map(viewport.on_paper, shapes)
        for annotation in self.annotations:
            yield from shapes_of(annotation)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of what is drawn."""
        left, top, right, bottom = box_around(self._extent or [(0, 0)])
        if self._extent:
            self._extent = [(left, top), (right, bottom)]  # which stand for all the rest
        return left, top, right, bottom

    @property
    def printed_size(self) -> tuple[float, float]:
        """The width and the height with the margin, to a tenth of a point."""
        left, top, right, bottom = self.bounds
        width, height = right - left + 2 * MARGIN, bottom - top + 2 * MARGIN
        reduction = min(1, self.widest / width)
        return round(width * reduction, 1), round(height * reduction, 1)
