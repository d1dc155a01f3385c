"""The free body of a gusset: each member's force, and the forces on its edges."""

from __future__ import annotations

from calcs.drawing.canvas import Canvas
from calcs.drawing.shapes import Arc
from calcs.drawing.text import Anchor, text_width
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.polygons import Point
from calcs.report.drawings.frame_view import FrameView, drawn_outline
from calcs.results.figures import FreeBodyFigure
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, MOMENT


def free_body(figure: FreeBodyFigure, layout: Layout | JointLayout) -> Canvas:
    assert layout.frame
    outline = drawn_outline(layout.frame)
    drawn = FrameView(layout, outline, (130, 74))
    canvas, frame = drawn.canvas, drawn.frame
    drawn.line("plate", *outline, closed=True)

    def arrow(at: Point, start: Point, way: Point, force: float, symbol: str, beside: Point, anchor: Anchor) -> None:
        """Draw a force that starts `start` points from `at`. It points along `way` if it is positive, and else back."""
        end = start[0] + 22 * way[0], start[1] + 22 * way[1]
        if abs(force) > 1e-6:
            canvas.arrow(*(drawn.off(at, *one) for one in ((start, end) if force > 0 else (end, start))))
            text = f"{symbol} {quantity(abs(force), FORCE, layout.system)}"
            drawn.label(at, text, end[0] + beside[0], end[1] + beside[1], anchor)

    for member, force in zip(frame.members, figure.members, strict=True):
        (dx, dy), tip = member.direction, member.at(member.lap, member.line)
        drawn.line("center", member.at(0, member.line), tip)
        anchor: Anchor = "start" if dx > 0 else "end"
        if member.angle == 90:
            anchor = "middle"
        arrow(tip, (0, 0), (dx, -dy), force, member.id if frame.kind == "joint" else "P", (4 * dx, -6), anchor)
    # The upright edge comes first. Where it is short, its shear stands where that of the level edge would be written.
    for edge, (V, N, M) in reversed(list(zip(frame.edges, figure.edges, strict=True))):
        if edge.length and not edge.fitting and not frame.is_stem:
            drawn.line("weld", edge.at(edge.start), edge.at(edge.start + edge.length))
        at = edge.at(edge.middle)
        if edge.is_upright:
            arrow(at, (-5, 4), (0, 1), V, "V", (-4, -4), "end")
            arrow(at, (-3, 0), (-1, 0), N, "N", (-3, 0), "end")
            _couple(drawn, at, (-14, -15), -M, "end")
        else:
            text = f"V {quantity(abs(V), FORCE, layout.system)}"
            boxes = ((down, drawn.text(at, [text], -30, 6 + down, "end").outlines(3)) for down in (0, 8, 14))
            clear = (down for down, own in boxes if all(map(canvas.is_clear, own)))
            arrow(at, (-5, 6), (-1, 0), V, "V", (-3, next(clear, 14)), "end")
            arrow(at, (0, 3), (0, 1), N, "N", (0, 7), "middle")
            _couple(drawn, at, (15, 12), M, "start")
    drawn.reserve(outline)
    (left, top, right, bottom), half = canvas.bounds, text_width(figure.caption) / 2
    along_the_foot = [(x + half, bottom - 4.5) for x in range(round((left + right) / 2 - half), round(right) + 12, 6)]
    canvas.annotate(
        canvas.where_clear(figure.caption, [(left + half, top + 4.5), (right - half, top + 4.5), *along_the_foot])
    )
    canvas.widest = 380
    return canvas


def _couple(drawn: FrameView, at: Point, off: Point, moment: float, anchor: Anchor) -> None:
    """`moment` is clockwise in the frame's own coordinates, so a view that mirrors those turns it the other way."""
    if abs(moment) < 1e-6:
        return
    canvas, center, ((a, b), (c, d)) = drawn.canvas, drawn.off(at, *off), drawn.view.turn
    clockwise = moment * drawn.up * (a * d - b * c)
    if clockwise > 0:
        arc = Arc("symbol", center, 6, -200, 20)
        canvas.arrow(arc.at(20), arc.at(60))
    else:
        arc = Arc("symbol", center, 6, -160, 60)
        canvas.arrow(arc.at(-160), arc.at(-200))
    canvas.annotate(arc)
    text = f"M {quantity(abs(moment), MOMENT, drawn.system)}"
    drawn.label(at, text, off[0] + (10 if anchor == "start" else -10), off[1], anchor)
