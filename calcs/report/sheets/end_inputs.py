"""The input of one end: its fasteners, its hardware and its plate, echoed from what was calculated."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from calcs.geometry.layout import Fastening, Layout, Plate
from calcs.project.model.connection import Bolts, Eyebar, Hanger, Pin, Welds
from calcs.project.model.hardware import Clevis, Reinforcement, Turnbuckle
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.units import format as fmt
from calcs.units.kinds import FORCE, LENGTH, NUMBER, same

Rows = Iterator[tuple[str, Markup]]  # each a label and its text


def end_rows(layout: Layout) -> Iterator[InputRow]:
    """The rows of each section that the end has, and then its plates. A link's own fasteners stand under `link`."""
    words = Words(layout.system)
    for key, rows in _SECTIONS.items():
        is_links = layout.link_lengths and key in ("bolts", "welds")
        for label, text in rows(words, layout, spec) if (spec := getattr(layout.connection, key)) else ():
            yield (
                InputRow(f"Link {label}", text, (f"link.{key}",))
                if is_links
                else InputRow(label.capitalize(), text, (key,))
            )
    for fastening in layout.fastenings:
        if (plate := fastening.plate) and not layout.hanger:
            label = _label(plate.name.capitalize(), layout, fastening)
            yield InputRow(label, _plate(words, layout, fastening), (plate.name,))


def _label(word: str, layout: Layout, fastening: Fastening) -> str:
    return f"{word}, {fastening.element.name}" if len(layout.fastenings) > 1 else word


def _bolts(words: Words, layout: Layout, bolts: Bolts) -> Rows:
    fastenings, hole, system = layout.fastenings, layout.fastenings[0].ply.hole, bolts.diameter.system
    planes = " and ".join(dict.fromkeys(("single", "double")[one.shear_planes - 1] for one in fastenings))
    sizes = "×".join(dict.fromkeys(fmt.dimension(d, system) for d in sorted((hole.along, hole.across))))
    holes = f"{hole.type}s {hole.slots} the force" if hole.slots else f"{hole.type} holes"
    pretension = "pretensioned on Class A or B surfaces" if bolts.pretensioned else "snug-tight"
    text = joined(
        words.bolts(sum(fastening.bolt_count for fastening in fastenings), bolts),
        f"{planes} shear",
        f"slip-critical, {bolts.slip}" if bolts.slip else "bearing-type",
        pretension if bolts.states("pretensioned") else None,
        f"{sizes}\u00a0{LENGTH.unit(system)} {holes}",
        f"({bolts.filler.count}) {words.size(bolts.filler.thickness)} filler" if bolts.filler else None,
        None if bolts.deformation else "hole deformation not a design consideration",
        f"{bolts.edges} edges" if layout.edition.sheared_edges else None,
    )
    yield f"{bolts.grade.noun}s", text
    for fastening in fastenings:
        yield _label("pattern", layout, fastening), _pattern(words, layout, fastening)


def _pattern(words: Words, layout: Layout, fastening: Fastening) -> Markup:
    lines, system, bolts = fastening.ply.lines, layout.system, layout.connection.bolts
    pitches = {round(b - a, 6) for line in lines for a, b in itertools.pairwise(line.stations)}
    if len(pitches) > 1 or (bolts and bolts.at):
        points = "; ".join(f"{fmt.dimension(x, system)}, {fmt.dimension(y, system)}" for x, y in fastening.ply.points)
        return joined(f"Along and across, in {'inches' if system == 'US' else 'mm'}: {points}")
    counts = [str(len(line.stations)) for line in lines]
    from_heel = fastening.element.gages_from == "heel"
    gages = [b - a for a, b in itertools.pairwise([0.0] * from_heel + [line.y for line in lines])]
    across = f"{words.laid_out(lines[0].y)} from the edge"
    if gages:
        across = f"gage {words.laid_out(*gages)}{' from the heel' if from_heel else ''}"
    firsts, ends = [fmt.dimension(line.stations[0], system) for line in lines], words.size(lines[0].stations[0])
    if len(set(firsts)) > 1:
        ends = f"{' / '.join(firsts)}\u00a0{LENGTH.unit(system)} by line"
    return joined(
        f"{len(lines)} line{'s' if len(lines) > 1 else ''} of {counts[0] if len(set(counts)) == 1 else ', '.join(counts)}"
        + (" in each flange" if fastening.element.name == "flanges" else ""),
        words.sized("pitch {}", max(pitches, default=0)),
        f"end {ends}",
        across,
    )


def _welds(words: Words, layout: Layout, welds: Welds) -> Rows:
    fastenings = layout.fastenings
    first, second = (line.weld for line in fastenings[0].ply.lines)
    sets = sum(fastening.weld_sets for fastening in fastenings)
    along = f"({2 * sets}) {words.size(first)} long"
    if first != second:
        along = f"({sets}) {words.size(first)} at the heel and ({sets}) {words.size(second)} at the toe"
    across = "none across the end"
    if fastenings[0].end_weld:
        across = (
            " and ".join(f"({one.weld_sets}) {words.laid_out(one.end_weld)}" for one in fastenings) + " across the end"
        )
    kind = f"{words.size(welds.size or 0)} fillet" if welds.type == "fillet" else f"{welds.type} groove"
    throat = words.sized("effective throat {}", welds.throat)
    yield "welds", joined(kind, throat, words.electrode(welds), along if first else None, across)


def _covers(words: Words, layout: Layout, spec: Reinforcement) -> Rows:
    if cover := layout.cover:
        welds = f"{words.size(spec.weld)} fillets, {words.size(spec.length)} long to each side of the slot's end"
        yield "cover plates", words.of_steel(cover.steel, joined(cover.shape.label(layout.system), welds))


def _erection_bolts(words: Words, layout: Layout, bolts: Bolts) -> Rows:
    for fastening in layout.fastenings:
        if ply := fastening.erection:
            holes = f"{bolts.diameter.label} bolts in {words.size(ply.hole.across)} holes"
            drilled = replace(fastening, element=replace(fastening.element, ply=ply))
            yield _label("erection", layout, fastening), joined(holes, _pattern(words, layout, drilled))


def _makers_strength(words: Words, spec: Turnbuckle) -> str | None:
    given = {"LRFD": spec.LRFD, "ASD": spec.ASD}
    listed = [f"{fmt.quantity(force, FORCE, words.system)} ({method})" for method, force in given.items() if force]
    return f"the maker's available strength is {' and '.join(listed)}" if listed else None


def _turnbuckle(words: Words, layout: Layout, turnbuckle: Turnbuckle) -> Rows:
    yield "turnbuckle", joined(_makers_strength(words, turnbuckle) or "standard, for this rod")


def _clevis(words: Words, layout: Layout, clevis: Clevis) -> Rows:
    fit = layout.clevis_fit
    ears = words.sized("ears {} thick", fit.ear) if fit else None
    grip = f"grip {words.size(fit.grip)}" if fit and layout.gap else None
    yield "clevis", joined(clevis.size.name if clevis.size else None, _makers_strength(words, clevis), ears, grip)


def _pin(words: Words, layout: Layout, pin: Pin) -> Rows:
    text = joined(
        f"{words.size(pin.diameter)} pin",
        f"{words.size(pin.hole)} hole",
        words.sized("{} clear to the end", pin.clear_end),
        f"plies {words.size(pin.gap)} apart" if pin.gap is not None else None,
    )
    yield "pin", words.of_steel(layout.pin_steel, text) if layout.pin_steel else text


def _eyebar(words: Words, layout: Layout, eyebar: Eyebar) -> Rows:
    yield "eyebar", joined(f"{words.size(eyebar.head)} head", f"{words.size(eyebar.radius)} transition radius")


def _end_distance(words: Words, layout: Layout, plate: Plate) -> str | None:
    return f"end {words.size(plate.end)}" if plate.ply.points else None


def _width(words: Words, layout: Layout, plate: Plate) -> str:
    if not plate.width:
        return "width not given"
    low, high = (abs(edge - plate.ply.middle) for edge in plate.edges)
    sides = "" if same(low, high) else f", {words.in_two(low, high)} about the {plate.ply.fasteners}' center"
    where = " at the pin" if layout.connection.pin else " at the Whitmore section"
    return f"{words.laid_out(plate.width)} wide{where if plate.is_outlined else ''}{sides}"


def _plate(words: Words, layout: Layout, fastening: Fastening) -> Markup:
    plate, ply = fastening.held_by, fastening.held_by.ply
    text = joined(
        f"({ply.count}) {words.size(ply.t)} thick",
        _width(words, layout, plate),
        _end_distance(words, layout, plate),
        words.sized("{} unbraced", plate.unbraced),
        words.named("K", plate.K, NUMBER) if plate.K else None,
        f"{ply.hole.name} holes" if ply.hole != fastening.ply.hole and ply.points else None,
    )
    return words.of_steel(plate.steel, text)


def _hanger(words: Words, layout: Layout, hanger: Hanger) -> Rows:
    tee, flange, stem = layout.hanger, layout.hanger_flange, layout.fastenings[0].held_by
    assert tee and flange
    text = joined(
        f"{tee.label(layout.system)} × {words.size(hanger.length)}",
        *map(words.named, ("d", "b_f", "t_f", "t_w"), (tee.d, tee.bf, tee.tf, tee.tw)),
        _end_distance(words, layout, stem),
        words.bolts(len(flange.points), hanger.bolts) + " in the flange",
        words.sized("pitch {}", hanger.bolts.pitch),
        f"gage {words.size(flange.spread)}",
    )
    yield "hanger", words.of_steel(stem.steel, text)


# For each section of an end's input, in the order in which they are printed: its rows.
_SECTIONS: dict[str, Callable[[Words, Layout, Any], Rows]] = {
    "bolts": _bolts,
    "welds": _welds,
    "reinforcement": _covers,
    "erection_bolts": _erection_bolts,
    "turnbuckle": _turnbuckle,
    "clevis": _clevis,
    "pin": _pin,
    "eyebar": _eyebar,
    "hanger": _hanger,
}
