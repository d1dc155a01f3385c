"""The sketch of a connection: the drawings of its frame and of each end, and how they stand on a sheet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.drawing.canvas import Canvas
from calcs.drawing.scene import WIDEST
from calcs.drawing.space import box_around
from calcs.drawing.untangle import untangled
from calcs.drawing.view import Turn
from calcs.geometry.frame import Placed
from calcs.geometry.layout import Layout
from calcs.model.parts import Role
from calcs.report.drawings import landmarks, words
from calcs.report.drawings.base_elevation import BaseElevation
from calcs.report.drawings.base_plan import base_plan
from calcs.report.drawings.beam_end import beam_end_view
from calcs.report.drawings.corner_elevation import CornerElevation
from calcs.report.drawings.direct import direct_view
from calcs.report.drawings.elevation import Elevation
from calcs.report.drawings.end_views import end_sketch, narrow_end_sketch
from calcs.report.drawings.frame_view import turn_of
from calcs.report.drawings.horizontal_plan import HorizontalPlan
from calcs.report.drawings.joint_elevation import joint_elevation
from calcs.report.drawings.panel import Counted
from calcs.report.drawings.protected_zones import protected_zones
from calcs.report.drawings.symbols import Force
from calcs.results.connections import ConnectionResult, Result
from calcs.results.figures import WhitmoreFigure
from calcs.results.names import CheckId

_ELEVATIONS = {
    "support": Elevation,
    "corner": CornerElevation,
    "base": BaseElevation,
    "horizontal": HorizontalPlan,
}  # by kind of attachment
_BETWEEN = 6  # points, between two drawings in a row
_SMALLEST = 0.62  # of its usual scale, for an elevation that has an end beside it


def sketches(result: Result, side_by_side: bool = False) -> list[Canvas]:
    """The elevation of the frame, if there is one, and then a sketch of each end.

    With `side_by_side`, the first end comes second, and the two are drawn to share a row if they can.
    """
    layout = result.layout
    if not isinstance(layout, Layout):
        joint = joint_elevation(layout)
        landmarks.in_frame(joint, joint.members if isinstance(joint, Elevation) else ())
        return [untangled(joint.draw(_folding(result)) if isinstance(joint, Elevation) else joint.draw())]
    direct, ends = layout.at_gusset.direct, _ends(result, layout)
    if layout.end == "beam" or (direct and direct.way == "butt"):  # it has no lap to show
        ends = []
    canvases = _in_one_row(result, layout, ends[0]) if layout.frame and side_by_side else []
    if canvases:
        ends = ends[1:]
    elif layout.frame:
        canvases = [_elevation(result, layout)]
    canvases += map(untangled, (*_of_the_support(layout), *(end_sketch(*end) for end in ends)))
    if isinstance(result, ConnectionResult) and result.expected and result.expected.system == "SCBF":
        canvases.append(untangled(protected_zones(layout)))
    return canvases


def in_rows(canvases: Sequence[Canvas]) -> list[list[Canvas]]:
    """As many in each row as fit between a sheet's margins."""
    rows: list[list[Canvas]] = []
    for canvas in canvases:
        if rows and _spare(*rows[-1], canvas) >= 0:
            rows[-1].append(canvas)
        else:
            rows.append([canvas])
    return rows


class _End(NamedTuple):
    layout: Layout
    name: str
    force: Force
    counted: Counted


def _ends(result: Result, layout: Layout) -> list[_End]:
    figures = (item for check in result.checks.values() for item in check.work if isinstance(item, WhitmoreFigure))
    counted = {figure.ply: (figure.low, figure.high) for figure in figures}
    ends = [(layout, " eyebar" if layout.connection.eyebar else ""), (layout.link, " link")]
    return [
        _End(end, end.shape.label(layout.system) + kind, words.force_of(result), counted) for end, kind in ends if end
    ]


def _elevation(result: Result, layout: Layout, share: float = 1) -> Canvas:
    assert layout.frame
    elevation = _ELEVATIONS[layout.frame.kind](layout, share)
    landmarks.in_frame(elevation, elevation.members)
    return untangled(elevation.draw(_folding(result)))


def _of_the_support(layout: Layout) -> Iterator[Canvas]:
    if direct := layout.at_gusset.direct:
        yield direct_view(layout.at_gusset, direct)
    if layout.frame and (base := layout.frame.base):
        yield base_plan(base, layout.system, turn_of(layout))
    if beam_end := layout.at_gusset.beam_end:
        turn = Turn((turn_of(layout).x[0] or 1, 0))
        yield landmarks.at_beam_end(beam_end_view(beam_end, layout.system, turn), beam_end, turn)


def _spare(*row: Canvas) -> float:
    return WIDEST - sum(canvas.printed_size[0] for canvas in row) - _BETWEEN * (len(row) - 1)


def _in_one_row(result: Result, layout: Layout, end: _End) -> list[Canvas]:
    """The elevation and the end, with steel that is small enough to share a row; or nothing. The lettering keeps its size."""
    if not (narrow := narrow_end_sketch(*end)):
        return []
    beside, share = untangled(narrow), 1.0
    while share >= _SMALLEST:
        elevation = _elevation(result, layout, share)
        if (spare := _spare(elevation, beside)) >= 0:
            for canvas in (elevation, beside):
                canvas.room = canvas.printed_size[0] + spare / 2
            return [elevation, beside]
        left, _, right, _ = box_around(point for line in elevation.steel() for point in line)
        share *= min(0.95, 1 + (spare - 4) / (right - left))
    return []


def _folding(result: Result) -> list[Placed]:
    """The braces whose hinge zones are checked."""
    frame, hinge = result.layout.frame, CheckId(Role.SEISMIC, "hinge")
    checked = {check.id for check in result.checks.values()}
    return [one for one in (frame.members if frame else ()) if checked & {hinge, hinge._replace(member=one.id)}]
