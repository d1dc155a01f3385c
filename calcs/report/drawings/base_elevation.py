"""The elevation of a gusset between a column and its base plate."""

from __future__ import annotations

from calcs.drawing.annotations import WeldSymbol
from calcs.geometry.base_plate import BasePlan
from calcs.geometry.frame import Frame
from calcs.geometry.polygons import rectangle
from calcs.report.drawings import words
from calcs.report.drawings.elevation import Elevation
from calcs.units.format import dimension, shop

_GROUT, _SHOWN = 1.5, 3.0  # in: the grout that is drawn where none is given, and the rods below it


def _plan(frame: Frame) -> BasePlan:
    assert frame.base
    return frame.base


def _middle(frame: Frame) -> float:
    """The x of the plate's middle, from the column's face."""
    return frame.work_point[0] + _plan(frame).offset


def _concrete(plan: BasePlan) -> float:
    """From the top of the plate down to the concrete."""
    return plan.t + (plan.lug.grout if plan.lug else _GROUT)


class BaseElevation(Elevation):
    room = (290, 150)

    def behind(self, frame: Frame) -> float:
        plan = _plan(frame)
        return _concrete(plan) + max(_SHOWN, plan.lug.embedment + 1 if plan.lug else 0)

    def back(self, frame: Frame) -> float:
        return _middle(frame) - _plan(frame).length / 2

    def supports(self) -> None:
        frame, plan, column = self.frame, _plan(self.frame), self.frame.edges[1].supporting
        self.left, end = self.back(frame), self.back(frame) + plan.length
        self.right, level = max(self.right, end + 2), -_concrete(plan)
        self.line("steel", *rectangle(self.left, -plan.t, end, 0), closed=True)
        self.line("thin", (self.left - 2, level), (end + 2, level))
        for x, out in ((self.left, -1), (end, 1)):
            self.line("thin", (x, -plan.t), (x + out, level))
        self.supporting(column, True, 0, self.top, abuts=True)
        self.line("center", (frame.work_point[0], -self.depth), (frame.work_point[0], self.top))
        if plan.column.is_turned:
            self.line("hidden", (-plan.column.depth / 2, 0), (-plan.column.depth / 2, self.top))
        self.label((frame.work_point[0], self.top), self.name(column), 0, -7)
        self.label((end + 2, -plan.t / 2), f"Base {words.plate_label(1, plan.t, self.system)}", 4, 2, "start")
        self.rods(plan)
        if lug := plan.lug:
            x = frame.work_point[0]
            self.line("steel", *rectangle(x - lug.t / 2, level - lug.embedment, x + lug.t / 2, -plan.t), closed=True)
            self.view.across([plan.t, -level, lug.embedment - level], self.left - 2, -8)
            self.fillet(lug.weld, (x + lug.t / 2, -plan.t), self.at((end + 6, -self.depth)))

    def fillet(self, size: float, tip: tuple[float, float], to: tuple[float, float]) -> None:
        symbol = WeldSymbol("fillet", dimension(size, self.system), tail="lug", both_sides=True)
        self.weld_symbol_at(symbol, self.at(tip), to)

    def rods(self, plan: BasePlan) -> None:
        d, washer = plan.rods.d, plan.rods.washer
        for x in (_middle(self.frame) + row for row in plan.rods.rows):
            self.line("over", *rectangle(x - washer.width / 2, 0, x + washer.width / 2, washer.t), closed=True)
            self.line("over", *rectangle(x - 0.8 * d, washer.t, x + 0.8 * d, washer.t + d), closed=True)
            self.line("thin", *rectangle(x - d / 2, washer.t + d, x + d / 2, washer.t + 1.6 * d), closed=True)
            for side in (x - d / 2, x + d / 2):
                self.line("hidden", (side, 0), (side, -self.depth))

    def edges(self) -> None:
        level, upright = self.frame.edges
        self.view.along([0, level.start, level.start + level.length], self.depth, 8)
        self.weld(level, self.off((max(level.start + level.length, self.left + _plan(self.frame).length), 0), 26, -14))
        marks, back = [0, upright.start, upright.start + upright.length], self.back(self.frame)
        self.view.across([-mark for mark in marks], back, -10)
        self.weld(
            upright, self.off((self.frame.work_point[0] - _plan(self.frame).column.depth / 2, marks[-1]), -10, -16)
        )

    def work_point(self) -> None:
        height = self.frame.work_point[1]
        text = f"W.P. +{shop(height, self.system)}" if height else "W.P."
        self.label(self.frame.work_point, text, -3, -6, "end")

    def notes(self) -> None:
        self.reserve(rectangle(self.frame.work_point[0] - _plan(self.frame).column.depth / 2, 0, 0, self.top))
        super().notes()
