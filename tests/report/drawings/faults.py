"""What a reviewer would find wrong with a drawing, measured on its plain shapes and apart from the code that places them."""

import itertools
import math

from calcs.drawing.annotations import AlignedDimension, Arrow, Dimension, WeldCallout, shapes_of
from calcs.drawing.shapes import Circle, Polyline, Slot
from calcs.drawing.text import Text, text_width
from calcs.report.drawings.figures import figure_scene
from calcs.report.drawings.sketch import sketches
from calcs.results.figures import DiagramFigure, Figure

_CAPITALS = 5.4  # points


def scenes_of(result):
    """Its sketches, and the figure beside each check."""
    items = ((item, check) for check in result.checks.values() for item in check.work)
    figures = {id(item): (item, check.layout or result.layout) for item, check in items if isinstance(item, Figure)}
    figures |= {
        id(item): (item, result.layout)
        for item in (result.statics.work if result.statics else ())
        if isinstance(item, Figure)
    }
    own = (figure_scene(one, layout) for one, layout in figures.values() if not isinstance(one, DiagramFigure))
    others = (
        (other.figure, check.layout or result.layout)
        for check in result.checks.values()
        for other in check.alternatives
    )
    drawn = sketches(result)
    on_its_sheet = sketches(result, side_by_side=True)[:2] if result.layout.frame and drawn[1:] else []
    return [*drawn, *on_its_sheet, *own, *(figure_scene(one, layout, small=True) for one, layout in others)]


def _sides(points):
    return zip(points, (*points[1:], points[0]), strict=True)


def _cross(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _meet(one, other):
    return all(_cross(*a, b[0]) * _cross(*a, b[1]) < 0 for a, b in ((one, other), (other, one)))


def holds(points, point):
    """Whether a polygon, convex or not, holds a point."""
    x, y = point
    return (
        sum(
            (a[1] > y) != (b[1] > y) and x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
            for a, b in _sides(points)
        )
        % 2
    )


def _inked(text):
    """Each line's words, and the box of its capitals."""
    (u, v), turn = text.at, complex(math.cos(math.radians(text.angle)), math.sin(math.radians(text.angle)))
    for x, y, line in text.placed_lines():
        ends, half = (x, x + text_width(line)), _CAPITALS / 2
        box = [(ends[0], y - half), (ends[1], y - half), (ends[1], y + half), (ends[0], y + half)]
        turned = (complex(u, v) + complex(x - u, y - v) * turn for x, y in box)
        yield line, [(z.real, z.imag) for z in turned]


def _is_crossed(box, line):
    xs, ys = zip(*box, strict=True)
    (a, b), (c, d) = line
    if max(a, c) < min(xs) or min(a, c) > max(xs) or max(b, d) < min(ys) or min(b, d) > max(ys):
        return False
    return holds(box, ((a + c) / 2, (b + d) / 2)) or any(_meet(side, line) for side in _sides(box))


def overprints(scene):
    """Each line of lettering that lies on another, or on a line of a dimension, a leader or a weld symbol."""
    words, lines = [], []
    for annotation in scene.annotations:
        for shape in shapes_of(annotation):
            if isinstance(shape, Text):
                words += _inked(shape)
            elif isinstance(annotation, Dimension | AlignedDimension | Arrow | WeldCallout):
                lines += [(type(annotation).__name__, line) for line in itertools.pairwise(shape.points)]
    found = [(text, kind) for text, box in words for kind, line in lines if _is_crossed(box, line)]
    for (text, box), (other, its) in itertools.combinations(words, 2):
        if any(_is_crossed(box, side) for side in (*_sides(its), its[::2])) or holds(its, box[0]):
            found.append((text, other))
    return found


def across_members(scene):
    """Each line of lettering that a member's outline or a weld runs through."""
    shapes = list(scene.on_paper())
    lines = [side for one in shapes if one.layer in ("steel", "weld") for side in _sides(one.points)]
    words = (line for one in shapes if isinstance(one, Text) for line in _inked(one))
    return [text for text, box in words if any(_is_crossed(box, line) for line in lines)]


def holes_off_their_plates(scene):
    """Each hole whose rim is not wholly on a plate of its view. A view with no plate must have it on the member."""
    found = []
    for shapes in scene.views.values():
        outlines = [one for one in shapes if isinstance(one, Polyline) and len(one.points) > 2]
        plates = [one.points for one in outlines if one.layer in ("plate", "over", "ground")]
        plates = plates or [one.points for one in outlines if one.layer == "steel"]
        if any(one.layer == "front" for one in outlines):  # a member beyond its link
            plates += [one.points for one in outlines if one.layer == "front"]
        for hole in (one for one in shapes if one.layer == "hole" and isinstance(one, Circle | Slot)):
            (x, y), r = (
                hole.center,
                0.49 * (hole.diameter if isinstance(hole, Circle) else min(hole.length, hole.height)),
            )
            rim = [(x + r * math.cos(i * math.pi / 4), y + r * math.sin(i * math.pi / 4)) for i in range(8)]
            if r and not all(any(holds(plate, point) for plate in plates) for point in rim):
                found.append(hole.center)
    return found
