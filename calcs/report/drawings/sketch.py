"""The sketch of a connection: its frame, a view on each connected element, and a section to the same scale."""

from __future__ import annotations

import functools
from collections.abc import Callable

from calcs.drawing.canvas import Canvas
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Viewport
from calcs.drawing.text import Text, text_width
from calcs.drawing.untangle import untangled
from calcs.drawing.view import View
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
from calcs.report.drawings.frame_view import turn_of
from calcs.report.drawings.horizontal_plan import HorizontalPlan
from calcs.report.drawings.joint_elevation import joint_elevation
from calcs.report.drawings.panel import Counted, Panel
from calcs.report.drawings.panel_notes import annotate
from calcs.report.drawings.protected_zones import protected_zones
from calcs.report.drawings.rods import rod_assembly
from calcs.report.drawings.section import Section
from calcs.report.drawings.symbols import Callout, Force, column
from calcs.results.connections import ConnectionResult, Result
from calcs.results.figures import WhitmoreFigure
from calcs.results.names import CheckId

_ELEVATIONS = {
    "support": Elevation,
    "corner": CornerElevation,
    "base": BaseElevation,
    "horizontal": HorizontalPlan,
}  # by kind of attachment
_HEIGHT, _LENGTH = 104, 300  # points: of the steel, and of all its views together
_LARGEST = 22  # points to the inch


def sketches(result: Result) -> list[Canvas]:
    """The elevation of the frame, if there is one, and then a sketch of each end."""
    return [untangled(canvas) for canvas in _drawn(result)]


def _drawn(result: Result) -> list[Canvas]:
    layout = result.layout
    if not isinstance(layout, Layout):
        elevation = joint_elevation(layout)
        landmarks.in_frame(elevation, elevation.members if isinstance(elevation, Elevation) else ())
        return [elevation.draw(_folding(result)) if isinstance(elevation, Elevation) else elevation.draw()]
    canvases = []
    if layout.frame:
        elevation = _ELEVATIONS[layout.frame.kind](layout)
        landmarks.in_frame(elevation, elevation.members)
        canvases.append(elevation.draw(folding) if (folding := _folding(result)) else elevation.draw())
    if direct := layout.at_gusset.direct:
        canvases.append(direct_view(layout.at_gusset, direct))
        if direct.way == "butt":  # it has no lap to show
            return canvases
    if layout.frame and layout.frame.base:
        canvases.append(base_plan(layout.frame.base, layout.system, turn_of(layout)))
    if beam_end := layout.at_gusset.beam_end:
        canvases.append(landmarks.at_beam_end(beam_end_view(beam_end, layout.system), beam_end))
        if layout.end == "beam":
            return canvases
    figures = (item for check in result.checks.values() for item in check.work if isinstance(item, WhitmoreFigure))
    counted = {figure.ply: (figure.low, figure.high) for figure in figures}
    ends = [(layout, " eyebar" if layout.connection.eyebar else ""), (layout.link, " link")]
    force, system = words.force_of(result), layout.system
    canvases += [_end(end, end.shape.label(system) + kind, force, counted) for end, kind in ends if end]
    if isinstance(result, ConnectionResult) and result.expected and result.expected.system == "SCBF":
        canvases.append(protected_zones(layout))
    return canvases


def _folding(result: Result) -> list[Placed]:
    """The braces whose hinge zones are checked."""
    frame, hinge = result.layout.frame, CheckId(Role.SEISMIC, "hinge")
    checked = {check.id for check in result.checks.values()}
    return [one for one in (frame.members if frame else ()) if checked & {hinge, hinge._replace(member=one.id)}]


def _end(layout: Layout, name: str, force: Force, counted: Counted) -> Canvas:
    if layout.end in ("threads", "clevis") and (layout.connection.clevis or layout.connection.turnbuckle):
        canvas = landmarks.on_rod(rod_assembly(layout, force))
    else:
        canvas = _views(layout, name, force, counted)
    note, (_, _, right, bottom) = words.units_note(layout.system), canvas.bounds
    spots = [(right - text_width(note) / 2, bottom + down) for down in (-4, -2, 0, 2, 5)]
    canvas.annotate(canvas.where_clear(note, spots))
    return canvas


def _views(layout: Layout, name: str, force: Force, counted: Counted) -> Canvas:
    panels = [Panel(layout, fastening, counted, name) for fastening in layout.fastenings]
    section = Section(layout, panels)
    top = min([section.top, *(panel.top for panel in panels[:1])])
    bottom = max([section.bottom, *(panel.bottom for panel in panels[:1])])
    middle, bare = (top + bottom) / 2, 0 if panels else 5 * (bottom - top)
    # Each view: how to draw it, and the y of its middle.
    views: list[tuple[Callable[[View], None], float]] = []
    for panel in panels:
        draw = functools.partial(_element, panel=panel, force=force if panel is panels[-1] else None)
        views.append((draw, (panel.top + panel.bottom) / 2 if views else middle))
    views = views or [(functools.partial(_bare, section=section, force=force, length=bare), middle)]
    views.insert(1, (section.draw, middle))
    length = bare + sum(panel.end - panel.start for panel in panels) + section.right - section.left
    if layout.hanger and (hanger := layout.connection.hanger):
        views.append((functools.partial(_hanger_flange, layout=layout), middle - panels[0].edges[0]))
        length, bottom = length + layout.hanger.bf, max(bottom, top + hanger.length)
    height = max([bottom - top, *(panel.bottom - panel.top for panel in panels)])
    is_simple = layout.shape.family == "rod" or any(not panel.lap for panel in panels)  # or butted
    room = _HEIGHT * (0.6 if bare else 0.85 if panels[1:] or is_simple else 1)
    scale = min(room / height, _LENGTH / length, _LARGEST)
    canvas = _in_a_row(views, scale, layout)
    if (excess := canvas.bounds[2] - canvas.bounds[0] + 6 - WIDEST) > 0:
        canvas = _in_a_row(views, max(scale - excess / length, 0.6 * scale), layout)
    return landmarks.on_panel(canvas, panels[0]) if panels else landmarks.on_rod(canvas)


def _in_a_row(views: list[tuple[Callable[[View], None], float]], scale: float, layout: Layout) -> Canvas:
    canvas = Canvas()
    for draw, middle in views:
        trial = Canvas()  # to see how far its dimensions reach to the left
        draw(View(trial, Viewport(scale), layout.system))
        draw(View(canvas, Viewport(scale, canvas.bounds[2] + 10 - trial.bounds[0], -scale * middle), layout.system))
    return canvas


def _element(view: View, panel: Panel, force: Force | None) -> None:
    panel.draw(view)
    annotate(view, panel, force)


def _bare(view: View, section: Section, force: Force, length: float) -> None:
    """A rod's threaded end, or a length of a member that has no end connection."""
    layout, top, bottom = section.layout, section.top, section.bottom
    view.broken("steel", 0, top, length, bottom)
    for y in {y for box in section.member for y in box[1::2] if top < y < bottom}:
        view.line("hidden" if layout.shape.hollow else "thin", (0, y), (length, y))
    if layout.end == "threads":
        view.threads(bottom - top)
    view.across([top, bottom], 0, -8)
    is_chord = layout.connection.in_structure and layout.connection.member.continuous
    end = "threaded" if layout.end == "threads" else "continuous" if is_chord else "no end connection given"
    name = [layout.shape.label(view.system), end]
    callout = Callout(name, view.at(0.95 * length, top))
    column(view.canvas, view.at(length, (top + bottom) / 2), force, [callout], [])


def _hanger_flange(view: View, layout: Layout) -> None:
    """The flange of a tee hanger, seen along the force as the section is."""
    tee, flange, hanger = layout.hanger, layout.hanger_flange, layout.connection.hanger
    assert tee and flange and hanger
    view.box("plate", 0, 0, tee.bf, hanger.length)
    view.box("cut", (tee.bf - tee.tw) / 2, 0, (tee.bf + tee.tw) / 2, hanger.length)
    view.holes(((y, x) for x, y in flange.points), flange.hole)
    view.along([0, *(line.y for line in flange.lines), tee.bf], hanger.length, 9)
    view.across([0, *flange.lines[0].stations, hanger.length], tee.bf, 8)
    x, y = view.at(tee.bf / 2, 0)
    title = ["Hanger flange", words.bolts_text(hanger.bolts, len(flange.points))]
    view.canvas.annotate(Text((x, y - 15), title, "middle"))
