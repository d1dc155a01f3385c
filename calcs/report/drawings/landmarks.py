"""Where each station of the load path lies in the drawings of a sketch. Each function notes them on its canvas."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence

from calcs.drawing.canvas import Canvas
from calcs.drawing.view import Turn, View
from calcs.geometry.base_plate import BasePlan
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.cuts import other_cuts
from calcs.geometry.direct import Direct
from calcs.geometry.frame import Edge, Frame, Placed
from calcs.geometry.layout import Layout
from calcs.geometry.polygons import Point, inside
from calcs.model.parts import Role
from calcs.report.drawings.frame_members import DrawnMember
from calcs.report.drawings.frame_view import FrameView, drawn_outline
from calcs.report.drawings.panel import Panel
from calcs.results.load_path import Stage, Station

_MEMBER, _END, _PLATE = Station(Stage.MEMBER), Station(Stage.END), Station(Stage.PLATE)
_SUPPORT = Station(Stage.SUPPORT, Role.EDGE)
_OFF = (0.25, 0.6, 1.2)  # in: from a member to the dot on its plate


def _in_first_view(canvas: Canvas, points: Mapping[Station, Point]) -> Canvas:
    viewport = next(iter(canvas.views))
    canvas.landmarks |= {station: viewport.at(*point) for station, point in points.items()}
    return canvas


def _at_edge(edge: Edge, share: float, off: float) -> Point:
    along = edge.start + share * edge.length
    return edge.on_face(along, off) if edge.kink else edge.at(along, off)


def _open_plate(frame: Frame, members: Sequence[DrawnMember]) -> Point:
    """The point of the plate that is farthest from its edges, the members and any fittings."""
    xs, ys = zip(*drawn_outline(frame), strict=True)
    steps, bodies = [i / 10 for i in range(1, 10)], [member.body for member in members]
    bodies += [edge.footprint for edge in frame.edges if edge.fitting]
    grid = [(min(xs) + u * (max(xs) - min(xs)), min(ys) + v * (max(ys) - min(ys))) for u in steps for v in steps]
    return max(grid, key=lambda point: min(frame.within(point), *(-inside(body, point) for body in bodies)))


def _plate_at(frame: Frame, place: Placed, members: Sequence[DrawnMember]) -> Point:
    """A point of the bare plate next to one member's end, and so nearer to that member than to another."""
    low, high = place.sides
    near = [place.at(-off, (low + high) / 2) for off in _OFF]
    near += [place.at(place.lap * u, y) for off in _OFF for y in (low - off, high + off) for u in (0, 0.25, 0.5)]
    own, others = (
        [one.body for one in members if one.place is place],
        [one.body for one in members if one.place is not place],
    )

    def clearance(point: Point) -> float:
        return min(
            frame.within(point), *(-inside(one, point) for one in own), *(-inside(one, point) / 2 for one in others)
        )

    return max(near, key=clearance)


def in_frame(drawn: FrameView, members: Sequence[DrawnMember]) -> None:
    """The elevation or the plan of a gusset."""
    frame, points = drawn.frame, {}
    for edge in frame.edges:
        behind = edge.supporting.center or edge.supporting.depth
        points[Station(Stage.EDGE, edge.role)] = _at_edge(edge, 0.7, edge.fitting.out / 3 if edge.fitting else 0)
        points[Station(Stage.SUPPORT, edge.role)] = _at_edge(edge, 0.3, -0.6 * behind)
    if frame.kind != "joint":
        (member,) = members
        points[_PLATE] = _open_plate(frame, members)
        free = member.own_end if member.carried else member.place.lap
        points[_MEMBER] = member.place.at((free + 3 * member.far) / 4, sum(member.sides) / 2)
    elif members:
        top = max(y for _, y in drawn_outline(frame))
        foot = frame.edges[0].on_face(0)[1]
        points[Station(Stage.STEM)] = _open_plate(frame, members)
        points[Station(Stage.MIDDLE_SECTION)] = 0, foot + 0.3 * (top - foot)
        for cut in other_cuts(frame)[:1]:
            points[Station(Stage.OTHER_SECTION)] = cut.x, foot + 0.7 * (top - foot)
        for place in (member.place for member in members):
            points[Station(Stage.SHARE, member=place.id)] = _plate_at(frame, place, members)
    else:
        points[_SUPPORT] = frame.work_point
    drawn.canvas.landmarks |= {station: drawn.at(point) for station, point in points.items()}


def on_beam(view: View, layout: Layout, direct: Direct) -> None:
    """The section of a beam from which a rod or a tee hangs."""
    view.canvas.landmarks[_SUPPORT] = view.at(0, -direct.supporting.t)
    if layout.hanger:
        view.canvas.landmarks[Station(Stage.HANGER)] = view.at(-direct.gage / 2, layout.hanger.tf / 2)


def on_face(view: View, depth: float, member: Point) -> None:
    """An angle that is welded to its support, whose face is at y = 0. `member` is a point of the angle."""
    view.canvas.landmarks |= {_MEMBER: view.at(*member), _END: view.at(0, 0), _SUPPORT: view.at(0, -0.3 * depth)}


def on_base(view: View, plan: BasePlan) -> None:
    (x, y), (_, beside), *_ = sorted(plan.rods.places)
    points = {Station(Stage.BASE): (x, (y + beside) / 2), Station(Stage.RODS): (x, y + plan.rods.d / 2)}
    if plan.lug:
        points[Station(Stage.LUG)] = plan.column.x, -plan.lug.width / 4
    view.canvas.landmarks |= {station: view.at(*point) for station, point in points.items()}


def at_beam_end(canvas: Canvas, end: BeamEnd, turn: Turn) -> Canvas:
    edge, reach = end.edge, max(end.fitting.out, end.setback + end.copes.length)
    points = {
        _MEMBER: (reach + 1.5, end.shape.d / 2),
        Station(Stage.EDGE, Role.BEAM_END): (0.8 * end.fitting.out, sum(end.rows[-2:]) / len(end.rows[-2:])),
        Station(Stage.SUPPORT, Role.BEAM_END): (-edge.supporting.t / 2, edge.start + 0.8 * edge.length),
    }
    return _in_first_view(canvas, {station: turn.of(point) for station, point in points.items()})


def _between_the_holes(panel: Panel) -> float:
    """The y on a splice plate that is farthest from its lines of holes, its sides, and the web that may lie at its middle."""
    low, high = panel.edges
    lines = sorted({low, (low + high) / 2, high, *(y for _, y in panel.holes)})
    return sum(max(itertools.pairwise(lines), key=lambda gap: (round(gap[1] - gap[0], 6), gap))) / 2


def on_panel(canvas: Canvas, panel: Panel) -> Canvas:
    """The view on an end's first element. Where a link is that element, its plate is the gusset."""
    layout, ply, middle = panel.layout, panel.ply, panel.fastening.element.width / 2
    welds = [(line.weld / 2, line.y) for line in ply.lines if line.weld]
    fastener = max([(x, y + ply.hole.across / 2) for x, y in ply.points] or welds or [(0, middle)])
    plate = panel.back / 2, _between_the_holes(panel) if panel.joint else (panel.edges[0] + 3 * panel.edges[1]) / 4
    if layout.link_lengths:
        return _in_first_view(canvas, {Station(Stage.LINK_AT_GUSSET): fastener, _PLATE: plate})
    free = panel.cover[2] if panel.cover else max(panel.lap, ply.last + (ply.hole.along / 2 if ply.points else 0))
    points = {_MEMBER: ((free + panel.end) / 2, middle), _END: fastener}
    points[Station(Stage.LINK_AT_MEMBER) if layout.link else _PLATE] = plate
    points[Station(Stage.HANGER)] = (panel.start + panel.back) / 2, middle
    return _in_first_view(canvas, points)


def on_rod(canvas: Canvas) -> Canvas:
    """A rod, which runs to the right from its threads or its pin, at x = 0."""
    shapes = next(iter(canvas.views.values()))
    xs, ys = zip(*(point for shape in shapes if shape.layer == "steel" for point in shape.extent()), strict=True)
    back, level = min(x for shape in shapes for x, _ in shape.extent()), (min(ys) + max(ys)) / 2
    return _in_first_view(
        canvas, {_MEMBER: (0.9 * max(xs), level), _END: (0.05 * max(xs), level), _PLATE: (0.8 * back, level)}
    )
