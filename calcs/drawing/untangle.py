"""Moves each label of a finished drawing that overprints another, a dimension or a leader to the nearest clear place.

One that only lies across a line of the steel moves too, if a place that is clear of all is near.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from calcs.drawing.annotations import (
    AlignedDimension,
    Annotation,
    Arrow,
    Dimension,
    WeldCallout,
    shapes_of,
    strokes_of,
)
from calcs.drawing.canvas import Canvas
from calcs.drawing.scene import MARGIN
from calcs.drawing.space import Space, box_around, moves, sliver
from calcs.drawing.text import Text
from calcs.geometry.polygons import Polygon

Movable = Text | Arrow | WeldCallout

# In points.
_INK = 3  # from the middle of a line of lettering to its top
_TOUCHING, _AIR = 0.2, 1.2  # the gap at which a label must move, and that which it is then given
_OF_A_FIGURE, _OF_A_NOTE, _OF_A_CALLOUT = 30, 90, 200  # how far each may move
_ON_STEEL = 0.35  # of that, how far it goes to stay off the lines of the steel


@dataclass(eq=False)
class _Label:
    """What can move, and by how much."""

    shown: Movable
    reach: int

    @cached_property
    def boxes(self) -> list[Polygon]:
        """Its lettering, and the mark of a weld symbol."""
        texts = (shape for shape in shapes_of(self.shown) if isinstance(shape, Text))
        marks = [self.shown.body()] if isinstance(self.shown, WeldCallout) else []
        return [*(box for text in texts for box in text.outlines(_INK)), *marks]

    @cached_property
    def leader(self) -> list[Polygon]:
        if isinstance(self.shown, Text):
            return []
        points = (self.shown.leader() if isinstance(self.shown, WeldCallout) else self.shown).points
        return [sliver(a, b) for a, b in itertools.pairwise(points)]


class _Untangler:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.boxes, self.lines = canvas, Space(), Space()
        self.labels = [list(_labels_of(one)) for one in canvas.annotations]
        for annotation, own in zip(canvas.annotations, self.labels, strict=True):
            if not own or isinstance(annotation, Dimension | AlignedDimension):
                self.lines.take(strokes_of(annotation))
            for label in own:
                self.take(label)

    @cached_property
    def steel(self) -> Space:
        return Space(self.canvas.steel(but_for="center"))

    def take(self, label: _Label) -> None:
        self.boxes.take(label.boxes, label)
        self.lines.take(label.leader, label)

    def is_clear(self, label: _Label, by: float, owner: _Label) -> bool:
        spaces = self.boxes, self.lines
        return all(space.is_clear(box, by, owner) for box in label.boxes for space in spaces) and all(
            self.boxes.is_clear(line, _TOUCHING, owner) for line in label.leader
        )

    def is_on_steel(self, label: _Label) -> bool:
        return not all(self.steel.is_clear(box, 0) for box in label.boxes)

    def moved(self, label: _Label, least: float = math.inf) -> Movable | None:
        """The label at its nearest clear place, if that costs less than `least`. Widening past the margins costs most."""
        (left, _, right, _), best = self.canvas.bounds, None
        for dx, dy in moves(label.reach):
            if (cost := math.hypot(dx, dy)) >= least:
                break
            trial = _Label(label.shown.moved(dx, dy), label.reach)
            if not (self.is_clear(trial, _AIR, label) and all(map(Space(trial.boxes).is_clear, trial.leader[1:]))):
                continue
            x0, _, x1, _ = box_around(point for box in trial.boxes for point in box)
            cost += label.reach * _ON_STEEL * (not all(map(self.steel.is_clear, trial.boxes)))
            cost += _OF_A_CALLOUT * (
                max(x1, right) - min(x0, left) > max(right - left, self.canvas.widest - 2 * MARGIN)
            )
            best, least = (trial.shown, cost) if cost < least else (best, least)
        return best

    def settle(self) -> bool:
        """Move whatever must move, those first that may go farthest. Returns whether anything did."""
        has_moved, places = False, [(own, i) for own in self.labels for i in range(len(own))]
        for own, i in sorted(places, key=lambda place: -place[0][0].reach):
            label = own[i]
            if not label.boxes:
                continue
            if not self.is_clear(label, _TOUCHING, label):
                shown = self.moved(label)
            else:
                shown = self.moved(label, _ON_STEEL * label.reach) if self.is_on_steel(label) else None
            if shown:
                self.boxes.release(label)
                self.lines.release(label)
                own[i], has_moved = _Label(shown, label.reach), True
                self.take(own[i])
        return has_moved


def _labels_of(annotation: Annotation) -> Iterator[_Label]:
    match annotation:
        case Dimension() | AlignedDimension():
            yield from (_Label(figure, _OF_A_FIGURE) for figure in annotation.figures)
        case WeldCallout() | Arrow(text=Text()):
            yield _Label(annotation, _OF_A_CALLOUT)
        case Text():
            yield _Label(annotation, _OF_A_NOTE)


def untangled(canvas: Canvas) -> Canvas:
    """The drawing with its labels moved apart. The steel, the dimension lines and the tips of leaders stay where they are."""
    untangler = _Untangler(canvas)
    if not untangler.settle():
        return canvas
    untangler.settle()  # a later move may have made room
    annotations: list[Annotation] = []
    for annotation, own in zip(canvas.annotations, untangler.labels, strict=True):
        if isinstance(annotation, Dimension | AlignedDimension):
            annotations.append(replace(annotation, figures=[one.shown for one in own if isinstance(one.shown, Text)]))
        else:
            annotations.append(own[0].shown if own else annotation)
    return canvas.with_annotations(annotations)
