"""Gusset and splice plates: their Whitmore section, and its strength in tension."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.eccentric import CONCENTRIC
from calcs.checks.member.net_section import erection_holes, hole_width, least_net_area, less_holes, path_alternatives
from calcs.checks.member.shear_lag import longitudinal_welds, weld_length
from calcs.checks.working import Work
from calcs.geometry.layout import Fastening, IntoWeb, Part, Plate
from calcs.geometry.plies import Ply
from calcs.geometry.strips import ply_strip
from calcs.limit_states import areas, eccentric, edges, strength
from calcs.model.parts import Role
from calcs.results.checks import Alternative, Measured, Values
from calcs.results.demands import Resists
from calcs.results.figures import WhitmoreFigure
from calcs.units.kinds import AREA, LENGTH, same


class WhitmoreSection(NamedTuple):
    """The section of a plate that carries the force: the steel of `ply` from y = `low` to `high`."""

    ply: Ply
    low: float
    high: float
    width: float
    whole: float = 0  # the Whitmore width, before any edge cuts it


def _spread(work: Work, fastening: Fastening, ply: Ply) -> tuple[float, float]:
    """The gage and length from which the force spreads widest: the outer lines', unless inner ones start earlier."""
    if not ply.points:
        return ply.spread, weld_length(work, fastening)
    pairs = zip(ply.lines, reversed(ply.lines), strict=True)
    options = [(b.y - a.y, ply.last - min(a.stations[0], b.stations[0])) for a, b in pairs if b.y >= a.y]
    return max(options, key=lambda option: areas.whitmore_width.plain(*option))


def _section(work: Work, fastening: Fastening, ply: Ply) -> WhitmoreSection:
    if fastening.held_by.narrow:
        return WhitmoreSection(ply, ply.lines[0].y, ply.lines[-1].y, ply.spread)
    if ply.points and all(len(line.stations) == 1 for line in ply.lines):
        work.note("With one fastener in a line there is no Whitmore section, and the plate's width is used.")
        return WhitmoreSection(ply, ply.low.y, ply.high.y, ply.high.y - ply.low.y)
    gage, length = _spread(work, fastening, ply)
    place = len(work.items)
    if len({line.stations for line in ply.lines}) > 1:
        work.note(
            "g is between the two lines that spread widest, and l runs from their first fastener to the last row."
        )
    whole = work.run(areas.whitmore_width, g=gage, l=length)
    width = within_plate(work, ply, whole)
    below, above = _room(ply)
    low, high = ply.middle - min(whole / 2, below), ply.middle + min(whole / 2, above)
    work.items.insert(place, WhitmoreFigure(ply, gage, length, low, high))
    return WhitmoreSection(ply, low, high, width, whole)


def _room(ply: Ply) -> list[float]:
    """The distances from the fasteners' center to the plate's two sides."""
    return [math.inf if side.kind == "open" else abs(side.y - ply.middle) for side in (ply.low, ply.high)]


def within_plate(work: Work, ply: Ply, whole: float) -> float:
    """The part of the width `whole`, centered on the fasteners, that lies within the plate."""
    below, above = _room(ply)
    if math.isinf(min(below, above)):
        return whole
    if math.isinf(max(below, above)):
        return work.run(areas.width_beside, l_w=whole, b_1=min(below, above))
    if same(below, above):
        return work.run(areas.width_within, l_w=whole, b_p=round(below + above, 12))
    return work.run(areas.width_between, l_w=whole, b_1=below, b_2=above)


def _symbol_of_side(ply: Ply, side: int) -> str:
    """What `within_plate` calls the distance to the plate's low (-1) or high (1) side."""
    return "b_2" if side > 0 and math.isfinite(_room(ply)[0]) else "b_1"


def _in_webs(plate: Plate, section: WhitmoreSection) -> list[tuple[IntoWeb, float]]:
    """Each web that the section runs into, and how far it is from the fasteners' center."""
    rooms = dict(zip((-1, 1), _room(section.ply), strict=True))
    return [(web, rooms[web.side]) for web in plate.into_web if section.whole / 2 > rooms[web.side] and web.room > 0]


def section_area(work: Work, plate: Plate, section: WhitmoreSection, stress: Literal["Fy", "Fu"] = "Fy") -> float:
    """The area of the section, with that of any web that it runs into, weighted by the ratio of their `stress`."""
    ply, webs = section.ply, _in_webs(plate, section)
    names = {"b": "l_w"} if ply.low.kind == ply.high.kind == "open" else {}
    if webs:
        names["A_g"] = "A_p"
    area = work.run(areas.plate_area, symbols=names, n=ply.count, b=section.width, t=ply.t)
    if not webs:
        return area
    rows = []
    for web, room in webs:
        names = {"b_1": _symbol_of_side(ply, web.side)}
        width = work.run(edges.web_width, symbols=names, l_w=section.whole, b_1=room, b_max=web.room)
        rows.append((width, web.t, getattr(web.steel, stress)))
    names = {"F": f"F_{stress[1]}", "F_w": f"F_{stress[1]}w"}
    return work.run(edges.with_web, symbols=names, A_p=area, webs=rows, F=getattr(plate.steel, stress))


def weakest_section(work: Work, fastening: Fastening) -> WhitmoreSection:
    """The Whitmore section of one element's plate, or that of its narrower strip inside a flange."""
    plate = fastening.held_by
    if not plate.inner_strips:
        return _section(work, fastening, plate.ply)
    work.note(
        "The plates inside the flange are strips, one on each side of the web. Each face takes half of the force, "
        "so the outer plates count for no more than the strips."
    )
    narrowest = min(plate.inner_strips, key=lambda strip: _section(work.draft(), fastening, strip).width)
    return _section(work, fastening, narrowest)


def tension(calc: Calculation, part: Part) -> None:
    """Check a plate in tension: yielding, rupture, and bending where its section is off the line of the force."""
    sections: dict[str, tuple[WhitmoreSection, Values]] = {}
    work = Work(calc, part.role, "yielding")

    def yielding(fastening: Fastening) -> tuple[float, Values]:
        section = weakest_section(work, fastening)
        gross = section_area(work, fastening.held_by, section)
        values = {"width": Measured(section.width, LENGTH), "Ag": Measured(gross, AREA)}
        sections[fastening.element.key] = section, values
        _say_why_not_bent(work, fastening, section)
        F_y = fastening.held_by.steel.Fy
        nominal = work.run(
            strength.tensile_yielding, ref="plate yielding eq", symbols={"P_n": "R_n"}, F_y=F_y, A_g=gross
        )
        return nominal, values

    nominal, values = work.by_element(yielding)
    # Yielding reports the net area too, so rupture is worked before either check is finished.
    rupture = Work(calc, part.role, "rupture")
    paths: list[Alternative] = []
    R_n, torn = rupture.by_element(lambda one: _rupture(rupture, one, *sections[one.element.key], paths))
    detail = ", Whitmore section" if any(section.whole for section, _ in sections.values()) else ""
    title = work.title("yielding", detail)
    work.strength(title, work.cite("plate yielding"), yielding_resists(calc), nominal, calc.factors["yielding"], values)
    title, clause = work.title("rupture", detail), work.cite("plate rupture")
    rupture.strength(title, clause, Resists.TENSION, R_n, calc.factors["rupture"], torn, alternatives=paths)
    off_center(calc, part)


def _line_of_force(calc: Calculation, fastening: Fastening, section: WhitmoreSection) -> float:
    """The y at which the force crosses the plate.

    J1.7 neglects the offset of an angle's fasteners, so its force may lie anywhere from its centroid to their center.
    """
    line = calc.layout.force_line(fastening)
    fasteners = section.ply.middle
    if calc.shape.family != "angle":
        return line
    if calc.shape.pieces == 2 and not fastening.element.straddles:  # one plate lies across both angles
        return fasteners
    low, high = sorted((line, fasteners))
    return min(max((section.low + section.high) / 2, low), high)


def _offset(calc: Calculation, fastening: Fastening, section: WhitmoreSection) -> float:
    """The distance from the section's middle to the force, where an edge keeps the section from spreading toward it."""
    if _in_webs(fastening.held_by, section):
        return 0
    line = _line_of_force(calc, fastening, section)
    ply = section.ply
    offset = line - (section.low + section.high) / 2
    side, end = (ply.high, section.high) if offset > 0 else (ply.low, section.low)
    stopped = side.kind != "open" and abs(side.y - end) < CONCENTRIC and not fastening.held_by.inner_strips
    return abs(offset) if stopped and abs(offset) > CONCENTRIC else 0


def _say_why_not_bent(work: Work, fastening: Fastening, section: WhitmoreSection) -> None:
    """Note why a section that an edge cuts on one side has no check off the line of the force."""
    calc, middle = work.calc, (section.low + section.high) / 2
    is_lopsided = abs(middle - section.ply.middle) > CONCENTRIC and not fastening.held_by.inner_strips
    if not is_lopsided or calc.connection.pin or _offset(calc, fastening, section):
        return
    if _in_webs(fastening.held_by, section):
        why = "the web holds the side that is cut short"
    elif abs(_line_of_force(calc, fastening, section) - middle) > CONCENTRIC:
        why = "the plate goes on at the side toward the force"
    elif calc.shape.family == "angle":
        why = f"its middle lies between the angle's centroid and its {fastening.held_by.ply.fasteners}"
    else:
        why = "its middle is on the line of the force"
    work.note(f"The section is not bent in its plane: {why}.")


def yielding_resists(calc: Calculation) -> Resists:
    """The forces that a plate's yielding resists: compression too, where its buckling is checked elsewhere."""
    return Resists.EITHER if calc.connection.member.compression == "checked elsewhere" else Resists.TENSION


def off_center(calc: Calculation, part: Part, buckling: Mapping[str, float] | None = None) -> None:
    """Check a section that is off the line of the force, at the yield stress or at each element's `buckling` stress."""
    if calc.connection.pin:
        return
    work = Work(calc, part.role, "eccentric_buckling" if buckling else "eccentric")
    sections = {one.element.key: weakest_section(work.draft(), one) for one in calc.layout.fastenings}
    off = [one for one in calc.layout.fastenings if _offset(calc, one, sections[one.element.key])]
    if not off:
        return
    held_by = off[0].held_by.ply.fasteners
    work.note(
        "An edge of the plate holds its section off the line of the force, so it is also bent in its plane. "
        f"From the center of the {held_by}, the section reaches w_1 to one side and w_2 to the other, and the force is y_P toward w_2."
    )
    if calc.shape.family == "angle":
        work.note(
            f"Section {work.cite('placement')} neglects the offset between an angle's centroid and its {held_by}. "
            "So the force is taken at whichever of the two is nearer to the middle of the section."
        )

    def one(fastening: Fastening) -> tuple[float, Values]:
        section = sections[fastening.element.key]
        center, line = section.ply.middle, _line_of_force(calc, fastening, section)
        sides = {"w_1": center - section.low, "w_2": section.high - center}
        e = work.run(eccentric.section_eccentricity, y_P=round(line - center, 12) + 0.0, **sides)
        gross = work.run(areas.plate_area, n=section.ply.count, b=float(section.width), t=section.ply.t)
        stress = buckling[fastening.element.key] if buckling else fastening.held_by.steel.Fy
        names = {"F_y": calc.edition.buckling_stress} if buckling else {}
        sizes = {"A_g": gross, "e": e, "b": float(section.width)}
        return work.run(eccentric.eccentric_yielding, symbols=names, F_y=stress, **sizes), {"e": Measured(e, LENGTH)}

    nominal, values = work.by_element(one, off)
    if buckling:
        mode, resists, kind = "buckling", Resists.COMPRESSION, "compression"
    else:
        mode, resists, kind = "yielding", yielding_resists(calc), "yielding"
    title = work.title(mode, ", off the line of the force")
    work.strength(title, work.cite(f"plate {kind}", "manual"), resists, nominal, calc.factors[kind], values)


def _has_net_area_limit(calc: Calculation, plate: Plate) -> bool:
    """Whether the effective area is limited to 0.85 A_g: in every plate, or in bolted splice plates and links alone."""
    limits = calc.edition.net_area_limit
    is_bolted_splice = plate.role in (Role.SPLICE, Role.LINK_END) and bool(plate.ply.points)
    return "gusset" in limits or ("splice" in limits and is_bolted_splice)


def _rupture(
    work: Work, fastening: Fastening, counted: WhitmoreSection, section: Values, paths: list[Alternative]
) -> tuple[float, Values]:
    """The rupture strength of one element's plate. `section` gains its net area, and `paths` any other net sections."""
    plate, ply = fastening.held_by, counted.ply
    F_u = plate.steel.Fu
    gross = section_area(work, plate, counted, "Fu") if _in_webs(plate, counted) else section["Ag"].value
    limited = _has_net_area_limit(work.calc, plate)
    if ply.points:
        strip = ply_strip(plate.name, ply, counted.low, counted.high, hole_width(work, ply.hole.across))
        if len({line.stations for line in ply.lines}) > 1:
            work.note("The weakest chain of holes in any row is taken from this section, which is on the safe side.")
        net, others = least_net_area(work, gross, [strip], in_plate=True)

        def strength_of(area: float) -> float:
            return strength.tensile_rupture.plain(F_u, areas.limited_net_area.plain(area, gross) if limited else area)

        if len(work.calc.layout.fastenings) == 1:
            paths += path_alternatives(others, strength_of)
    else:
        holes = erection_holes(work, fastening, ply)
        net = less_holes(work, "Less the erection holes" if holes else "Net area, no holes", gross, holes)
    section["An"] = Measured(net, AREA)
    effective = net
    if plate.narrow and ply.last and not fastening.end_weld:
        factor = longitudinal_welds(work, fastening, counted.width, lambda: work.run(areas.plate_eccentricity, t=ply.t))
        effective = work.run(areas.effective_area, A_n=net, U=factor)
    if limited:
        if "net area limit" in work.calc.edition.unconfirmed:
            work.note("The limit of AISC 360-10 on the net area is applied here too, which is on the safe side.")
        effective = work.run(areas.limited_net_area, A_n=effective, A_g=gross)
    names = {"P_n": "R_n", "A_e": "A_n" if effective is net else "A_e"}
    nominal = work.run(strength.tensile_rupture, ref="plate rupture eq", symbols=names, F_u=F_u, A_e=effective)
    return nominal, section | {"Ae": Measured(effective, AREA)}
