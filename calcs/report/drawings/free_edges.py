"""The dimensions of a gusset's free edges, each along its own edge."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

from calcs.drawing.annotations import AlignedDimension, Dimension
from calcs.drawing.space import Space, sliver
from calcs.drawing.text import Text, text_width
from calcs.geometry.frame import Edge, Frame
from calcs.geometry.polygons import Point, gap
from calcs.report.drawings.frame_members import DrawnMember
from calcs.report.drawings.frame_view import FrameView
from calcs.units.format import shop

_AWAY, _ABOVE = 6, 5.5  # points: from an edge to its dimension line, and from that to the middle of its figure
_SHORTEST = 6  # points: a shorter edge has no room between its ticks
_SAME = 1e-6  # in


def dimension_free_edges(drawn: FrameView, outline: Sequence[Point], members: Sequence[DrawnMember]) -> None:
    """Dimension each free edge whose length no other dimension gives. An outline that is only for show has none."""
    frame = drawn.frame
    is_a_stem = frame.is_stem and not frame.height
    if is_a_stem or (frame.kind != "joint" and not all(member.is_settled for member in frame.members)):
        return
    steel, lines = Space(drawn.canvas.steel(is_solid=True)), []
    for a, b in _free_edges(frame, outline):
        ends = drawn.view.turn.of(drawn.in_view(a)), drawn.view.turn.of(drawn.in_view(b))
        if math.dist(a, b) * drawn.view.scale >= _SHORTEST and not _is_given(drawn, ends):
            (x, y), (u, v) = drawn.at(a), drawn.at(b)
            out = drawn.at((a[0] + b[1] - a[1], a[1] + a[0] - b[0]))  # the outline runs counterclockwise
            away = math.copysign(
                _AWAY + _past(members, a, b) * drawn.view.scale, (out[0] - x) * (v - y) - (out[1] - y) * (u - x)
            )
            lines.append(AlignedDimension(drawn.view.viewport, ends, away, []))
    for line in lines:
        drawn.canvas.reserve_line(*line.line)
    for line in lines:
        spots = list(_figures(line, shop(math.dist(*line.ends), drawn.system)))
        clear = (
            one for one in spots if all(steel.is_clear(box) and drawn.canvas.is_clear(box) for box in one.outlines())
        )
        drawn.canvas.annotate(AlignedDimension(line.viewport, line.ends, line.away, [next(clear, spots[0])]))


def _free_edges(frame: Frame, outline: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    """The sides that do not lie along a support. The clip between two fastened edges is given by where those begin."""
    if frame.is_stem:  # only what extends the stem is cut
        seam = max(y for _, y in outline) - frame.height
        outline = [(x, max(y, seam)) for x, y in outline]
    for a, b in zip(outline, (*outline[1:], outline[0]), strict=True):
        is_the_seam = frame.is_stem and max(a[1], b[1]) < seam + _SAME
        is_the_clip = frame.edges[1:] and a[0] < b[0] and a[1] > b[1] and b[0] <= frame.edges[0].start + _SAME
        if not (is_the_seam or is_the_clip or any(_lies_along(edge, a, b) for edge in frame.edges)):
            yield a, b


def _lies_along(edge: Edge, a: Point, b: Point) -> bool:
    one, other = map(edge.above if edge.kink else edge.distance, (a, b))
    return abs(one - other) < _SAME and one < _SAME + (edge.fitting.out if edge.fitting else 0)


def _past(members: Sequence[DrawnMember], a: Point, b: Point) -> float:
    """How far a member is drawn past an edge that it crosses squarely. The dimension stands beyond that."""
    for member in members:
        (dx, dy), (x, y) = member.place.direction, member.place.at(member.far, member.place.line)
        one, other = ((x - u) * dx + (y - v) * dy for u, v in (a, b))
        if abs(one - other) < 1e-4 and gap(member.body, sliver(a, b)) < 0:
            return max(one, 0)
    return 0


def _is_given(drawn: FrameView, ends: tuple[Point, Point]) -> bool:
    """Whether an edge is level or upright, and is one space or the whole of a string that runs its way."""
    for string in (one for one in drawn.canvas.annotations if isinstance(one, Dimension)):
        along, across = zip(*(end if string.is_horizontal else end[::-1] for end in ends), strict=True)
        spans = *itertools.pairwise(string.marks), (string.marks[0], string.marks[-1])
        if abs(across[0] - across[1]) < _SAME and any(math.dist(span, sorted(along)) < 1e-4 for span in spans):
            return True
    return False


def _figures(dimension: AlignedDimension, text: str) -> Iterator[Text]:
    """The places for its figure, the best first: along its line from the middle outward, and then past each end."""
    (x, y), (u, v) = dimension.line
    length, half = math.hypot(u - x, v - y), text_width(text) / 2
    dx, dy, off = (u - x) / length, (v - y) / length, math.copysign(_ABOVE, dimension.away)
    angle = (math.degrees(math.atan2(dy, dx)) + 95) % 180 - 95  # it reads from the foot of the sheet, or from its right
    for step in range(0, round(length / 2 + half + 12), 2):
        for along in (length / 2 + step, length / 2 - step):
            yield Text((x + along * dx + off * dy, y + along * dy - off * dx), [text], "middle", angle=angle)
