"""The elevation of a gusset in the corner of a beam and a column."""

from __future__ import annotations

from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.frame import Edge, Fitting, Frame, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.polygons import Point, rectangle
from calcs.report.drawings import words
from calcs.report.drawings.beam_end import beam_outline, fitting_lines, flange_lines
from calcs.report.drawings.elevation import Elevation
from calcs.report.drawings.stiffening import draw_reinforcement


def _column(frame: Frame) -> SupportingElement:
    assert frame.column
    return frame.column


class CornerElevation(Elevation):
    def back(self, frame: Frame) -> float:
        return -_column(frame).depth

    def supports(self) -> None:
        beam, column, self.left = self.frame.edges[0].supporting, _column(self.frame), 0
        end = self.layout.at_gusset.beam_end if isinstance(self.layout, Layout) else None
        if end:
            self.beam_with_its_end(end)
        else:
            self.supporting(beam, False, 0, self.right, abuts=True)
        self.label((self.right, -self.depth / 2), self.name(beam), 4, 0, "start")
        self.line("edge", (0, 0), (0, -self.depth))
        self.supporting(column, True, -self.depth - self.extra / 3, self.top)
        self.label((-column.depth / 2, self.top), self.name(column), 0, -7)

    def reinforcement(self, edge: Edge) -> list[str]:
        """The column's stiffeners stand behind the beam's end too."""
        end = self.layout.at_gusset.beam_end if isinstance(self.layout, Layout) else None
        if not (end and edge.is_upright):
            return super().reinforcement(edge)
        return draw_reinforcement(self, edge, (-self.depth, self.top), [-y for y in end.edge.stiffened_at])

    def beam_with_its_end(self, end: BeamEnd) -> None:
        """Draw the beam and its own fitting, which a sketch of their own dimensions."""

        def placed(point: Point) -> Point:
            return point[0], -point[1] if self.up > 0 else point[1] - self.depth

        self.line("edge", *map(placed, beam_outline(end, self.right)))
        self.line("thin", (self.right, 0), (self.right, -self.depth))
        self.line(
            "center",
            (min(0, self.frame.work_point[0] - self.extra / 2), -self.depth / 2),
            (self.right, -self.depth / 2),
        )
        for line in flange_lines(end, self.right):
            self.line("thin", *map(placed, line))
        for layer, points in fitting_lines(end):
            self.line(layer, *map(placed, points))
        for x in end.lines:
            for y in end.rows:
                self.hole(placed((x, y)), end.fitting.hole)

    def edges(self) -> None:
        for edge in (edge for edge in self.frame.edges if edge.length):
            marks, depth = [0, edge.start, edge.start + edge.length], edge.supporting.depth
            if not edge.is_upright:
                self.level_edge(edge, marks, 10 + self.extra / 3 * self.view.scale)
                continue
            if edge.fitting:
                self.fitting(edge, edge.fitting)
            self.view.across([-self.up * mark for mark in marks], -depth, -10)
            tail = "3 sides" if edge.fitting and edge.fitting.kind == "angles" else ""
            self.weld(edge, self.off((-depth, marks[-1]), -8, -16), tail)

    def fitting(self, edge: Edge, fitting: Fitting) -> None:
        low, high = edge.start, edge.start + edge.length
        self.line("over", (0, low), (fitting.out, low), (fitting.out, high), (0, high), closed=True)
        if fitting.kind == "angles":
            self.line("thin", (fitting.t, low), (fitting.t, high))
        for i in range(fitting.bolts.per_line):
            y = edge.middle + (i - (fitting.bolts.per_line - 1) / 2) * fitting.bolts.pitch
            if fitting.kind == "tab":
                self.hole((fitting.gage, y), fitting.hole)
            else:
                self.line("edge", (-edge.supporting.t - 0.8, y), (fitting.t + 0.8, y))
        count, foot = fitting.bolts.per_line * (1 if fitting.kind == "tab" else 2), (-edge.supporting.depth, edge.start)
        self.canvas.annotate(self.text(foot, [fitting.label, words.bolts_text(fitting.bolts, count)], -5, 24, "end"))

    def notes(self) -> None:
        self.reserve(rectangle(self.back(self.frame), 0, 0, self.top))
        super().notes()
