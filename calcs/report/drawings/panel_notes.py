"""The dimensions and callouts of the view on one connected element."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from calcs.drawing.annotations import WeldSymbol
from calcs.drawing.view import View
from calcs.geometry.welded import is_butted
from calcs.project.model.connection import Welds
from calcs.report.drawings import words
from calcs.report.drawings.panel import Panel
from calcs.report.drawings.symbols import Callout, Force, column
from calcs.units.format import dimension, shop


def annotate(view: View, panel: Panel, force: Force | None) -> None:
    """Dimension a panel and add its callouts. The last panel has the `force`, and names the member and its bolts for all."""
    _along(view, panel)
    _across(view, panel)
    layout, welds = panel.layout, panel.layout.connection.welds
    above, below = _weld_symbols(view, panel, welds) if welds else ([], [])
    if force:
        name = [panel.name]
        name += [words.slot_text(layout)] if layout.slot else []
        if bar := layout.connection.eyebar:
            above.append(Callout([f"R {dimension(bar.radius, view.system)}"], view.at(*panel.eyebar_outline(bar)[-30])))
        above.insert(0, Callout(name, view.at(panel.end - 4 / view.scale, 0 if bar else panel.sides[0])))
        below = sorted([*below, *_fasteners(view, panel)], key=lambda callout: callout.tip[1])
    line = -layout.gap / 2 if panel.is_pair else layout.force_line(panel.fastening)
    highest = column(view.canvas, view.at(panel.end, line), force, above, below)
    _title(view, panel, highest if above else 0)


def _title(view: View, panel: Panel, highest: float) -> None:
    """Call out the plate, above everything that stands at its right."""
    layout, element = panel.layout, panel.fastening.element
    text = words.plate_text(layout, panel.plate) if panel.plate else ""
    if element.key and element.name != "leg":
        text = f"{text} on the {element.name}" if text else f"At the {element.name}"
    level = min(view.at(0, panel.top)[1] - (26 if _is_staggered(panel) else 8), highest - 9.5)
    if panel.plate:
        tip = view.at(0.75 * panel.back, panel.edges[0])
        x = min(tip[0] + 3, view.at(0, 0)[0] - 18) if _is_staggered(panel) else tip[0] + 3
        Callout([text], tip).draw(view.canvas, x, level)
    else:
        view.canvas.text(view.at(0, 0)[0], level, text)


def _is_staggered(panel: Panel) -> bool:
    return len({line.stations for line in panel.ply.lines}) == 2


def _along(view: View, panel: Panel) -> None:
    ply, layout, edge = panel.ply, panel.layout, [panel.lap] if panel.plate else []
    if layout.connection.pin:
        marks = [0, *(ply.first + sign * ply.hole.along / 2 for sign in (-1, 1)), *edge]
        replace(view, parts=32).along(marks, panel.bottom, 9)
    elif _is_staggered(panel):  # each of the two rows gets its own string, on its own side
        rows = dict.fromkeys(line.stations for line in ply.lines)
        for row, (y, away) in zip(rows, ((panel.top, -9), (panel.bottom, 9)), strict=True):
            view.along([0, *row, *(edge if row[-1] == ply.last else [])], y, away)
            if 2 < len(ply.lines) <= 8:
                numbers = ", ".join(str(i) for i, line in enumerate(ply.lines, 1) if line.stations == row)
                x, level = view.at(panel.lap if row[-1] == ply.last else row[-1], y)
                view.canvas.text(x + 5, level + away, f"line{'s' if ',' in numbers else ''} {numbers}")
    elif ply.points:
        view.along([0, *(x for x, _ in ply.points), *edge], panel.bottom, 9)
    elif layout.slot:
        length, slot = layout.slot_length, " slot" if panel.plate else ""
        view.along([0, length], panel.bottom, 24 if panel.cover else 9, shop(length, view.system, up=True) + slot)
    elif drilled := panel.fastening.erection:
        view.along([0, *(x for x, _ in drilled.points), *([ply.last] if ply.last else [])], panel.bottom, 9)
    elif ply.last:
        view.along([0, ply.last], panel.bottom, 9)
    if cover := panel.cover:
        view.along([cover[0], layout.slot_length, cover[2]], panel.bottom, 9)
    if panel.joint:
        x, y = view.at(-panel.joint / 2, panel.bottom)
        view.canvas.line("center", (x, y), (x, y + 6))
        view.canvas.text(x - 3, y + 6, "Joint", "end")


def _across(view: View, panel: Panel) -> None:
    drilled, plate = panel.fastening.erection, panel.plate
    lines = [y for _, y in (drilled.points if drilled else panel.holes)] if not panel.layout.connection.pin else []
    reach = view.across([*panel.sides, *lines], panel.start, -8)
    if panel.layout.connection.eyebar:
        view.across([0, panel.fastening.element.width], panel.end - 24 / view.scale, 0.1)
    if not plate or not (plate.width or panel.counted or plate.narrow):
        return
    low, high = panel.edges
    label: list[str] = []
    if plate.is_outlined:
        where = ["pin"] if panel.layout.connection.pin else ["Whitmore", "section"]
        label = [shop(high - low, view.system), "at the", *where]
    elif not plate.width:
        label = [shop(high - low, view.system, up=not plate.narrow), *([] if plate.narrow else ["min."])]
    # Extension lines that would cross the inner string's figures start beyond them.
    crosses = low > panel.sides[0] - 4 / view.scale or high < panel.sides[1] + 4 / view.scale
    view.across([low, high], panel.start - crosses * reach / view.scale, -5 if crosses else -5 - reach, label)


def _weld_symbols(view: View, panel: Panel, welds: Welds) -> tuple[list[Callout], list[Callout]]:
    """The weld symbols that stand above the force, and those below it."""
    (first, second), sets, above, below = panel.ply.lines, panel.fastening.weld_sets, [], []
    if first.weld:
        symbol = words.weld_symbol(welds, view.system, first.weld, sets * (1 + (first.weld == second.weld)))
        above.append(Callout(replace(symbol, beveled=(0, 1)), view.at(0.7 * first.weld, first.y)))
    if second.weld != first.weld:
        below.append(
            Callout(words.weld_symbol(welds, view.system, second.weld, sets), view.at(0.7 * second.weld, second.y))
        )
    if is_butted(welds):
        above.append(Callout(words.weld_symbol(welds, view.system, 0, sets), view.at(0, first.y)))
    elif panel.fastening.end_weld:
        tip = view.at(panel.end_weld_at, 0.15 * first.y + 0.85 * second.y)
        below.append(Callout(words.weld_symbol(welds, view.system, 0, sets), tip))
    return above, below


def _fasteners(view: View, panel: Panel) -> Iterator[Callout]:
    layout, connection, system = panel.layout, panel.layout.connection, view.system

    def rim(x: float, y: float, diameter: float) -> tuple[float, float]:
        return view.at(x + 0.45 * diameter, y + 0.2 * diameter)

    if panel.holes:
        tip = rim(*panel.holes[-1], panel.ply.hole.along)
        if bolts := connection.bolts:
            count = sum(fastening.bolt_count for fastening in layout.fastenings)
            where = " each side" if panel.joint else " in all" if layout.fastenings[1:] else ""
            slip = ", slip-critical" if bolts.slip else ""
            yield Callout([words.bolts_text(bolts, count) + where, words.holes_text(panel.ply.hole, bolts) + slip], tip)
        elif connection.pin:
            yield Callout(words.pin_lines(layout), tip)
    if (drilled := panel.fastening.erection) and (bolts := connection.erection_bolts):
        lines = [f"{bolts.diameter.label} erection bolts", words.holes_text(drilled.hole, bolts)]
        if panel.plate and drilled.last + drilled.hole.along / 2 > panel.lap:
            lines.append("they do not fit on the plate")
        yield Callout(lines, rim(*drilled.points[-1], drilled.hole.along))
    if (cover := panel.cover) and layout.cover and (spec := connection.reinforcement):
        yield Callout([words.cover_text(layout)], view.at(cover[2], 0.3 * cover[1] + 0.7 * cover[3]))
        symbol = WeldSymbol("fillet", dimension(spec.weld, system), shop(2 * spec.length, system, up=True), "4 places")
        yield Callout(symbol, view.at(cover[2] - spec.length / 2, cover[3]))
