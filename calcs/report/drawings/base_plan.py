"""The plan of a base plate: the column, the gusset, the rods with their holes and washers, and any lug."""

from __future__ import annotations

from calcs.drawing.annotations import Arrow, WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.text import TEXT, Text
from calcs.drawing.view import Turn, View
from calcs.geometry.base_plate import BasePlan, Footprint
from calcs.report.drawings import landmarks, words
from calcs.units.format import dimension, shop
from calcs.units.kinds import System

_ROOM = (0, 190, 100)  # points


def base_plan(plan: BasePlan, system: System, turn: Turn) -> Canvas:
    """`turn` mirrors it where its elevation is mirrored."""
    canvas, x, y, rods = Canvas(), plan.length / 2, plan.width / 2, plan.rods
    view = View.fit(canvas, (-x, -y, x, y), _ROOM, system, turn=turn)
    view.box("plate", -x, -y, x, y)
    view.line("edge", (-x, -y), (x, -y), (x, y), (-x, y), closed=True)
    if lug := plan.lug:
        view.box("hidden", plan.column.x - lug.t / 2, -lug.width / 2, plan.column.x + lug.t / 2, lug.width / 2)
    _column(view, plan.column)
    view.box("cut", plan.gusset[0], -plan.gusset_t / 2, plan.gusset[1], plan.gusset_t / 2)
    view.line("center", (plan.column.x, -y), (plan.column.x, y))
    half = rods.washer.width / 2
    for u, v in rods.places:
        view.box("over", u - half, v - half, u + half, v + half)
        view.circle("hidden", (u, v), rods.hole)
        view.circle("hole", (u, v), rods.d)
    view.along([-x, *rods.rows, x], y, 9)
    view.along([-x, plan.column.x, x], -y, -9)
    view.across([-y, *(v for _, v in rods.places), y], -x * turn.x[0], -9 * turn.x[0])
    _notes(view, plan)
    landmarks.on_base(view, plan)
    return canvas


def _column(view: View, column: Footprint) -> None:
    if not column.shape.hollow:
        for solid in column.solids():
            view.line("cut", *solid, closed=True)
        return
    for wall in (0, column.t):
        if column.shape.OD:
            view.circle("edge", (column.x, 0), column.depth - 2 * wall)
        else:
            along, across = column.depth / 2 - wall, column.breadth / 2 - wall
            view.box("edge", column.x - along, -across, column.x + along, across)


def _notes(view: View, plan: BasePlan) -> None:
    """Call out the column's weld, the rods and the plate, and write the caption."""
    canvas, system, rods, column = view.canvas, view.system, plan.rods, plan.column
    hand = view.turn.x[0]
    right, top = view.at(hand * plan.length / 2, -plan.width / 2)
    bottom, washer = view.at(0, plan.width / 2)[1], rods.washer

    def sizes(*lengths: float) -> str:
        return " × ".join(shop(length, system) for length in lengths)

    symbol = WeldSymbol("CJP", tail="CJP, column")
    if plan.weld:
        symbol = WeldSymbol("fillet", dimension(plan.weld, system), tail="all around; finish to bear")
    tip = view.at(
        column.x + hand * column.depth / 2, 0 if column.shape.OD else -column.breadth / (2 if column.is_turned else 4)
    )
    canvas.annotate(WeldCallout(symbol, tip, (right + 14, top - 2), 1))
    lines = [
        f"({len(rods.places)}) Ø{shop(rods.d, system)} {rods.steel.label} rods in Ø{shop(rods.hole, system)} holes",
        f"Washers PL {sizes(washer.t, washer.width, washer.width)}",
        *[f"with {dimension(washer.weld, system)} fillets all around"] * bool(washer.weld),
    ]
    u, v = max(rods.places, key=lambda place: (hand * place[0], place[1]))
    start = right + 12, view.at(0, 0)[1] - TEXT
    canvas.annotate(
        Arrow(
            "leader", [start, view.at(u + hand * washer.width / 2, v)], Text((start[0] + 2, start[1]), lines, "start")
        )
    )
    canvas.text(right + 14, bottom - TEXT, f"Base PL {sizes(plan.t, plan.width, plan.length)}", "start")
    if lug := plan.lug:
        canvas.text(right + 14, bottom, f"Lug PL {sizes(lug.t, lug.width, lug.grout + lug.embedment)}, below", "start")
    canvas.text(canvas.bounds[2], canvas.bounds[3] + 6, f"Plan of the base plate. {words.units_note(system)}", "end")
