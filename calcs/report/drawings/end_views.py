"""The sketch of a member's end: a view on each connected element, and a section to the same scale."""

from __future__ import annotations

import functools
from collections.abc import Callable

from calcs.drawing.canvas import Canvas
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Viewport
from calcs.drawing.text import Text, text_width
from calcs.drawing.view import View
from calcs.geometry.layout import Layout
from calcs.report.drawings import landmarks, words
from calcs.report.drawings.panel import Counted, Panel
from calcs.report.drawings.panel_notes import annotate
from calcs.report.drawings.rods import rod_assembly
from calcs.report.drawings.section import Section
from calcs.report.drawings.symbols import Callout, Force, column

_HEIGHT, _LENGTH = 104, 300  # points: of the steel, and of all its views together
_LARGEST = 22  # points to the inch
_NARROW = (80, 85)  # points: the height and the length of the steel, in a sketch that stands beside an elevation


def end_sketch(layout: Layout, name: str, force: Force, counted: Counted) -> Canvas:
    is_a_rod = _is_an_assembly(layout)
    canvas = landmarks.on_rod(rod_assembly(layout, force)) if is_a_rod else _views(layout, name, force, counted)
    note, (_, _, right, bottom) = words.units_note(layout.system), canvas.bounds
    spots = [(right - text_width(note) / 2, bottom + down) for down in (-4, -2, 0, 2, 5)]
    canvas.annotate(canvas.where_clear(note, spots))
    return canvas


def narrow_end_sketch(layout: Layout, name: str, force: Force, counted: Counted) -> Canvas | None:
    """The sketch of an end on a gusset, with its section under its view. A rod's assembly has no such form."""
    if _is_an_assembly(layout):
        return None
    (panel,), canvas = (Panel(layout, fastening, counted, name) for fastening in layout.fastenings), Canvas()
    section = Section(layout, [panel])
    height = max(section.bottom, panel.bottom) - min(section.top, panel.top)
    scale = min(_NARROW[0] / height, _NARROW[1] / (panel.end - panel.start))
    _element(View(canvas, Viewport(scale), layout.system), panel, force.on_short_lines())
    middle = (panel.start + panel.end - section.left - section.right) / 2
    section.draw(
        View(canvas, Viewport(scale, scale * middle, canvas.bounds[3] + 6 - scale * section.top), layout.system)
    )
    return landmarks.on_panel(canvas, panel)


def _is_an_assembly(layout: Layout) -> bool:
    return layout.end in ("threads", "clevis") and bool(layout.connection.clevis or layout.connection.turnbuckle)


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
