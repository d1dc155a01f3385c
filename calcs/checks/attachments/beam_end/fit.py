"""The rules of fit at a beam's end: the fitting on the web, the beam at its support, and both beside a gusset."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.catalog.lengths import FIXED, system_of_size
from calcs.catalog.shapes import Shape
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.frame import Frame
from calcs.limit_states import detailing
from calcs.model.parts import Role
from calcs.results.checks import Rule
from calcs.units.kinds import at_least


def end_fit(calc: Calculation, end: BeamEnd) -> None:
    """Check that the steel fits together, and that the fitting is of the Manual's proportions."""
    work, frame, fitting = Work(calc, Role.BEAM_END, "clearances", detailing=True), calc.layout.frame, end.fitting
    rules = [*_on_the_web(end), *_at_the_support(end), *(_beside_the_gusset(work, end, frame) if frame else ())]
    work.limit("Clearances", "Geometry", rules)

    work, bolts = Work(calc, Role.BEAM_END, "max_spacing", detailing=True), fitting.bolts
    thinnest = min(fitting.t, end.shape.tw) if end.lines else fitting.t
    limit = work.run(detailing.maximum_pitch, t=thinnest, s_0=calc.edition.maximum_pitch[bolts.diameter.system])
    work.limit("Maximum spacing", work.cite("maxima"), [no_more("Pitch", bolts.pitch, limit)])
    calc.findings.assume(
        f"The steel is painted or not subject to corrosion, for the maximum {bolts.grade.noun} spacing."
    )

    work, fixed = Work(calc, Role.BEAM_END, "proportions", detailing=True), FIXED[calc.system]
    flat = end.shape.d - 2 * end.shape.k
    rules = [no_less("Length, against half of the web's flat, to steady the beam", end.edge.length, flat / 2, "WARN")]
    if fitting.kind != "tab":
        thickest = fixed.flexible_angle if fitting.kind == "angles" else fixed.flexible_end_plate
        rules.append(no_more("Thickness, to let the beam's end turn", fitting.t, thickest, "WARN"))
    work.limit(f"Proportions of the {fitting.name}", work.cite("single plate"), rules)


def _on_the_web(end: BeamEnd) -> Iterator[Rule]:
    shape, edge, fitting, copes = end.shape, end.edge, end.fitting, end.copes
    name = fitting.name.capitalize()
    shelf = edge.weld if fitting.kind == "angles" else 0
    is_within_the_cope = at_least(end.setback + copes.length, fitting.out)
    sides = (("top", edge.start, copes.top), ("bottom", shape.d - edge.start - edge.length, copes.bottom))
    for side, room, cope in sides:
        if cope and (is_within_the_cope or cope > shape.k):
            yield no_less(f"{name}: on the web, from the {side} cope", round(room - cope, 9), shelf)
        if not cope or not (is_within_the_cope or cope > shape.k):
            yield no_less(f"{name}: clear of the fillet of the beam's {side} flange", room, shape.k + shelf)
    if fitting.kind == "tab":
        yield no_less("Beam's end: clear of the tab's weld", end.setback, edge.weld)
    elif fitting.kind == "angles" and not end.lines:
        lap, least = fitting.out - end.web.setback, FIXED[system_of_size(edge.weld)].minimum_lap
        yield no_less("Angles: their lap on the web, for the welds' returns", lap, least)
    elif end.lines:
        head = fitting.bolts.diameter.across_flats / 2
        yield no_less(
            f"Web's {end.fitting.bolts.grade.noun}s: center to the angle's other leg, for a head",
            end.lines[0] - fitting.t,
            head,
        )


def _at_the_support(end: BeamEnd) -> Iterator[Rule]:
    supporting, fitting = end.edge.supporting, end.fitting
    if supporting.from_end is not None:
        reach = fitting.width if end.on_a_girder else end.edge.length
        yield no_less("From the support's end to the middle of the fitting", supporting.from_end, reach / 2)
    if supporting.shape and supporting.face == "web":
        yield from (_in_a_girder if end.on_a_girder else _in_a_column)(end, supporting.shape)


def _in_a_girder(end: BeamEnd, girder: Shape) -> Iterator[Rule]:
    """The beam's top is level with the girder's, so its flanges must stop short of the girder's or be coped."""
    edge, beam, copes, name = end.edge, end.shape, end.copes, end.fitting.name.capitalize()
    yield no_less(f"{name}: clear of the fillet of the girder's top flange", edge.start, girder.k)
    yield no_less(
        f"{name}: clear of the fillet of the girder's bottom flange", girder.d - edge.start - edge.length, girder.k
    )
    toe = (girder.bf - girder.tw) / 2
    if at_least(end.setback, toe):
        return
    below = beam.d - (girder.d - girder.k)
    for side, needed, cope in (("top", girder.k, copes.top), ("bottom", below, copes.bottom)):
        if needed > 0:
            place = f"Beam's {side} flange: clear of the girder's"
            yield no_less(f"{place} toe", end.setback + (copes.length if cope else 0), toe)
            if cope:
                yield no_less(f"Depth of the {side} cope: clear of the girder's flange and fillet", cope, needed)


def _in_a_column(end: BeamEnd, column: Shape) -> Iterator[Rule]:
    """The fitting lies on the flat of the web, and the beam's flanges pass between the column's or stop short of them."""
    fitting = end.fitting
    if fitting.width:
        yield no_less(f"Flat of the column's web, for the {fitting.name}", column.d - 2 * column.k, fitting.width)
    flanges_begin = end.setback + (end.copes.length if end.copes.flanges == 2 else 0)
    if not at_least(flanges_begin, (column.bf - column.tw) / 2):
        yield no_less("Between the column's flanges, for the beam's", column.d - 2 * column.tf, end.shape.bf)


def _beside_the_gusset(work: Work, end: BeamEnd, frame: Frame) -> Iterator[Rule]:
    on_the_beam, *on_the_column = frame.edges
    is_below = on_the_beam.spec.drawn == "below"
    flange_begins = end.flange_begins(is_below)
    yield no_less("Gusset's weld: on the beam's flange, from the column", on_the_beam.start, flange_begins)
    for edge in on_the_column:
        if not edge.fitting:
            continue
        room = end.shape.d - end.edge.start - end.edge.length if is_below else end.edge.start
        place = f"Gusset's {edge.fitting.name}: clear of the beam's {end.fitting.name}"
        yield no_less(place, edge.start + room, edge.weld + end.edge.weld)
        if "tab" not in (edge.fitting.kind, end.fitting.kind):
            d = max(edge.fitting.bolts.diameter.d, end.fitting.bolts.diameter.d)
            apart = edge.start + edge.first_bolt + room + end.edge.first_bolt
            yield no_less(
                "Gusset's fasteners: from the beam's, in the column", apart, work.run(detailing.minimum_spacing, d=d)
            )
