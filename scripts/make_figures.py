"""Draw the manual's figures of the keys that are geometry. It needs the `dev` extra.

usage: python scripts/make_figures.py [FOLDER]

The steel is the program's own sketch of each connection in docs/figures/project.yaml. The sketch's callouts are left
out, and each dimension is named for the key that sets it.
"""

import io
import math
import sys
from dataclasses import replace
from pathlib import Path

import pdfplumber

from calcs.assets import FONTS, font_rules
from calcs.checks.project import each_result, open_project
from calcs.drawing.annotations import Arrow, Dimension
from calcs.drawing.canvas import Canvas
from calcs.drawing.shapes import Arc, Circle, Polyline, Viewport
from calcs.drawing.svg import inline_svg
from calcs.drawing.text import Text
from calcs.drawing.untangle import untangled
from calcs.drawing.view import View
from calcs.geometry.hinge import hinge_zones
from calcs.report.drawings.sketch import sketches
from calcs.report.pdf.pango import load_weasyprint

FOLDER = Path(__file__).parents[1] / "docs" / "figures"
DPI = 150


def steel_of(result, scale):
    """The steel of a result's first sketch, without its annotations, at `scale` points to the inch. y runs down."""
    view = View(Canvas(), Viewport(scale), "US")
    for shape in next(iter(sketches(result)[0].views.values())):
        view.canvas.draw(view.viewport, shape)
    return view


def leader(view, point, text, dx, dy):
    """Point at a place on the steel from a text that stands `dx` and `dy` points away."""
    x, y = view.at(*point)
    label = Text((x + dx + math.copysign(2, dx), y + dy), [text], "start" if dx > 0 else "end")
    view.canvas.annotate(Arrow("leader", [(x + dx, y + dy), (x, y)], label))


def short_dimension(view, marks, y, away, text):
    """A horizontal dimension that is too short for its text, which stands to its right."""
    x, level = view.at(max(marks), y)
    view.canvas.annotate(Dimension(view.viewport, True, marks, y, away, [Text((x + 5, level + away), [text])]))


def upward(point):
    """A point of the frame, whose y runs up, as a point of the view."""
    return point[0], -point[1]


def work_point(view, point, text, dx, dy):
    view.canvas.annotate(Circle("hole", view.at(*upward(point)), 3.5))
    leader(view, upward(point), text, dx, dy)


def start(view, member, away):
    """Dimension `start` along the member, `away` points to the left of its line as seen from the work point."""
    dx, dy = upward(member.direction)
    ends = [view.at(*upward(point)) for point in (member.work_point, member.at(0, member.line))]
    a, b = ((x + away * dy, y - away * dx) for x, y in ends)
    for (x, y), tip in zip(ends, (a, b), strict=True):
        view.canvas.line("dimension", (x, y), (x + 1.1 * (tip[0] - x), y + 1.1 * (tip[1] - y)))
    view.canvas.annotate(Arrow("dimension", [a, b]))
    view.canvas.annotate(Arrow("dimension", [b, a]))
    x, y = (0.25 * u + 0.75 * v for u, v in zip(a, b, strict=True))
    side = math.copysign(1, away * dy)
    view.canvas.text(x + 4 * side, y - 3 * math.copysign(1, away * dx), "start", "start" if side > 0 else "end")


def angle(view, member, beyond):
    """Show the member's angle from the support's direction, at a point `beyond` inches past its end."""
    x, y = view.at(*upward(member.at(beyond, member.line)))
    arc = Arc("thin", (x, y), 26, -member.angle, 0)
    view.canvas.line("thin", (x, y), (x + 32, y))
    view.canvas.line(
        "center",
        view.at(*upward(member.at(min(beyond, member.lap), member.line))),
        replace(arc, radius=32).at(-member.angle),
    )
    view.canvas.annotate(arc)
    view.canvas.text(*replace(arc, radius=31).at(-min(member.angle / 2, 35)), "angle")


def bolts_in_an_angle(result):
    view = steel_of(result, 15)
    (fastening,) = result.layout.fastenings
    first, second = fastening.ply.lines
    top, bottom = fastening.plate.edges
    lap = fastening.ply.last + fastening.plate.end
    view.along([0, first.stations[0]], first.y, (top - first.y) * view.scale - 9, "end")
    view.along(first.stations[:2], first.y, (top - first.y) * view.scale - 9, "pitch")
    below = (bottom - second.y) * view.scale + 9
    view.along([first.stations[0], second.stations[0]], second.y, below, "stagger")
    view.line("thin", (first.stations[0], first.y), (first.stations[0], second.y))
    view.along([fastening.ply.last, lap], second.y, below, "gusset.end")
    view.across([0, first.y], 0, -38, ["gage, first entry"])
    view.across([first.y, second.y], 0, -38, ["gage, second entry"])
    view.across([top, bottom], lap, 62, ["gusset.width"])
    leader(view, (lap + 1.2, 0), "heel", 8, -14)
    return view


def bolts_in_a_plate(result):
    view = steel_of(result, 10)
    (fastening,) = result.layout.fastenings
    first, second, third = fastening.ply.lines
    above = (fastening.plate.edges[0] - first.y) * view.scale - 9
    view.along([0, first.stations[0]], first.y, above, "end")
    view.along(first.stations, first.y, above, "pitch")
    view.across([0, first.y], 0, -38, ["edge"])
    view.across([first.y, second.y], 0, -38, ["gage, first entry"])
    view.across([second.y, third.y], 0, -38, ["gage, second entry"])
    return view


def support(result):
    view, frame = steel_of(result, 5.5), result.layout.frame
    (edge,), (member,) = frame.edges, frame.members
    beam, offset = edge.supporting, result.connection.support.offset
    # The sketch breaks the beam off beside the plate. Here it goes on to its end.
    shapes = view.canvas.views.pop(view.viewport)
    left = min(x for shape in shapes for x, _ in shape.extent())
    for shape in shapes:
        points = [(-beam.from_end if x == left else x, y) for x, y in shape.points]
        view.canvas.draw(view.viewport, Polyline(shape.layer, points, shape.closed))
    short_dimension(view, [offset, 0], 0, 16, "offset")
    view.along([edge.start, edge.start + edge.length], 0, beam.depth * view.scale + 28, "length")
    view.along([-beam.from_end, 0], beam.depth, 10, "from_end")
    leader(view, (0, 0.75 * beam.depth), "middle of the weld", 92, 8)
    view.line("center", (0, 0), (0, beam.depth))
    view.across([0, -frame.work_point[1]], edge.start + edge.length + 4, 22, ["work_point"])
    work_point(view, frame.work_point, "work point", -14, 16)
    start(view, member, 34)
    angle(view, member, 12)
    return view


def corner(result):
    view, frame = steel_of(result, 5.5), result.layout.frame
    (beam, column), (member,) = frame.edges, frame.members
    under, left = beam.supporting.depth * view.scale + 22, -frame.column.depth * view.scale - 10
    view.along([0, beam.start], 0, under + 16, "to_beam.from")
    view.along([beam.start, beam.start + beam.length], 0, under, "to_beam.length")
    view.across([-column.start, 0], 0, left, ["to_column.from"])
    view.across([-column.start - column.length, -column.start], 0, left, ["to_column.length"])
    work_point(view, frame.work_point, "work point", -44, 16)
    start(view, member, -20)
    angle(view, member, 11)
    return view


def horizontal(result):
    view, frame = steel_of(result, 6.5), result.layout.frame
    (edge, _), (member,), (x, _) = frame.edges, frame.members, frame.work_point
    left, foot = min(frame.outline, key=sum)
    view.along([left, frame.cutout.x], 0, 28, "cutout[1]")
    view.along([x, edge.start], 0, 46, "from")
    view.along([x, edge.far_end], 0, 64, "extent")
    view.across([-frame.cutout.y, -foot], 0, -28, ["cutout[2]"])
    work_point(view, frame.work_point, "work point", -26, 16)
    leader(view, (edge.far_end + 2, 1.5), "beams[1]", 22, 16)
    leader(view, (-1.5, -frame.edges[1].far_end), "beams[2]", -22, -8)
    start(view, member, 20)
    angle(view, member, -13)
    return view


def base(result):
    view, frame = steel_of(result, 5.5), result.layout.frame
    (level, column), (member,), plan, (x, y) = frame.edges, frame.members, frame.base, frame.work_point
    middle, under = x + plan.offset, (plan.t + 4.5) * view.scale
    left = middle - plan.length / 2
    view.line("center", (middle, 0), (middle, plan.t + 4.5))
    short_dimension(view, [0, level.start], 0, under + 8, "to_plate.from")
    view.along([level.start, level.start + level.length], 0, under + 20, "to_plate.length")
    view.along([x, middle], 0, under + 20, "plate.offset")
    view.along([middle + row for row in plan.rods.rows], 0, under + 38, "rods.spacing, first entry")
    view.along([left, left + plan.length], 0, under + 56, "plate.length")
    view.across([-column.start, 0], left, -10, ["to_column.from"])
    view.across([-column.start - column.length, -column.start], left, -10, ["to_column.length"])
    view.across([-y, 0], left + plan.length, 22, ["work_point"])
    work_point(view, frame.work_point, "work point", -34, -22)
    start(view, member, -14)
    angle(view, member, 11)
    return view


def joint(result):
    view, frame = steel_of(result, 5.5), result.layout.frame
    (edge,), (right, _) = frame.edges, frame.members
    depth, (x, y) = edge.supporting.depth, frame.work_point
    under = (depth + y) * view.scale
    view.line("center", (0, 0), (0, depth))
    short_dimension(view, [x, right.work_point[0]], -y, under + 10, "offset of BR-1")
    short_dimension(view, [0, x], depth, 26, "support.offset")
    view.along([edge.start, edge.start + edge.length], 0, depth * view.scale + 42, "support.length")
    view.across([-frame.height, 0], edge.start, -12, ["gusset.height"])
    work_point(view, frame.work_point, "the joint's work point", -36, 16)
    view.canvas.annotate(Circle("hole", view.at(*upward(right.work_point)), 3.5))
    start(view, right, 24)
    for member in frame.members:
        angle(view, member, 23)
        leader(view, upward(member.at(13, member.line)), member.id, math.copysign(30, member.direction[0]), 0)
    return view


def stiffeners(result):
    view, (edge,) = steel_of(result, 5.5), result.layout.frame.edges
    shape, plates, (left, right) = edge.supporting.shape, edge.supporting.stiffeners, edge.stiffened_at
    view.along([edge.start, left, right, -edge.start], shape.d, 10)
    view.along([edge.start, -edge.start], shape.d, 30, "support.length")
    view.across([shape.tf, shape.tf + plates.length], right, 62, ["stiffeners.length"])
    leader(view, (left, shape.d / 3), "a pair under each half", -58, 0)
    return view


def rod(result):
    view, direct = steel_of(result, 8), result.layout.direct
    below = 0.4 * direct.supporting.depth
    short_dimension(view, [0, direct.gage], below, 10, "support.gage")
    return view


def beam_end(result):
    view, end = steel_of(result, 8), result.layout.beam_end
    far = end.setback + end.copes.length + 4.3
    view.along([end.setback, end.setback + end.copes.length], 0, -12, "cope.length")
    view.across([0, end.copes.top], far, 10, ["cope.top"])
    view.across([0, end.rows[0]], far, 52, ["top"])
    view.across(end.rows[1:3], far, 10, ["bolts.pitch"])
    short_dimension(view, [end.setback, end.lines[0]], end.shape.d, 12, "edge")
    short_dimension(view, [0, end.setback], end.shape.d, 38, "setback")
    return view


def hinge(result):
    """The elliptical hinge zone of a corner."""
    frame = result.layout.frame
    view, zone = steel_of(result, 5.5), hinge_zones(frame, frame.members[0])[0]
    (x, y), c = zone.center, zone.clearance
    view.across([-c, 0], x, 14, ["8t at least"])
    view.along([0, c], -y, -30, "8t")
    view.line("center", (0, -y), (x, -y), (x, 0))
    view.canvas.annotate(Circle("hole", view.at(x, -y), 3.5))
    leader(view, (x, -y), "center of the ellipse", 62, 16)
    leader(view, (c, -c), "hinge zone", -110, -20)
    work_point(view, frame.work_point, "work point", -44, 16)
    return view


def brace_lengths():
    """A brace between its two gussets. It is a diagram, and not the sketch of any one connection."""
    view, length, starts = View(Canvas(), Viewport(2), "US"), 192, (26, 30)
    for x, way, reach in zip((0, length), (1, -1), starts, strict=True):
        corners = [(10, -15), (reach + 18, -5), (reach + 18, 5), (10, 15)]
        view.canvas.draw(view.viewport, Polyline("plate", [(x + way * s, y) for s, y in corners], True))
        work_point(view, (x, 0), "work point", way * 8, -44)
    ends = starts[0], length - starts[1]
    outline = [(ends[0], -3), (ends[1], -3), (ends[1], 3), (ends[0], 3)]
    view.canvas.draw(view.viewport, Polyline("steel", outline, True))
    view.line("center", (0, 0), (length, 0))
    for marks, name in (([0, ends[0]], "start"), (ends, "clear_length"), ([ends[1], length], "start")):
        view.along(marks, 3, 42, name)
    view.along([0, length], 3, 60, "length")
    return view


FIGURES = {"angle": bolts_in_an_angle, "plate": bolts_in_a_plate, "support": support, "corner": corner, "joint": joint}
FIGURES["base"] = base
FIGURES["beam-end"] = beam_end
FIGURES["horizontal"] = horizontal
FIGURES |= {"stiffeners": stiffeners, "rod": rod, "hinge": hinge}


def write_png(canvas, path):
    """Set the drawing in the bundled font, on white, by way of a PDF."""
    weasyprint = load_weasyprint()
    width, height = canvas.printed_size
    fonts = weasyprint.text.fonts.FontConfiguration()
    page = f"@page{{size:{width + 12}pt {height + 12}pt;margin:6pt}}body{{margin:0}}svg{{position:absolute}}"
    style = weasyprint.CSS(string=font_rules([font.as_uri() for font in FONTS]) + page, font_config=fonts)
    pdf = weasyprint.HTML(string=inline_svg(canvas)).write_pdf(stylesheets=[style], font_config=fonts)
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        document.pages[0].to_image(DPI, antialias=True).save(path)


def main(folder=FOLDER):
    write_png(untangled(brace_lengths().canvas), Path(folder) / "brace.png")
    for result in each_result(open_project(FOLDER).entries):
        if draw := FIGURES.get(result.connection.id):
            write_png(untangled(draw(result).canvas), Path(folder) / f"{result.connection.id}.png")


if __name__ == "__main__":
    main(*sys.argv[1:])
