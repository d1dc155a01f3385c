"""Room to enter and tighten the bolts of clip angles, an end plate or a tab.

Each room runs from a bolt's center to the nearest steel that stands beside it. Too little is a warning, since a
fabricator may have other tools or another order of work.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from calcs.catalog.clearances import clearance
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_less
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.frame import Edge, Fitting, Frame
from calcs.results.checks import Rule
from calcs.results.names import Title

Room = tuple[float, str]  # a distance, and the steel that ends it


def wrench_at_gusset(calc: Calculation, frame: Frame, edge: Edge) -> None:
    """Check the bolts of a gusset's fitting, in a corner or in plan."""
    fitting, shape, horizontal = edge.fitting, edge.supporting.shape, calc.connection.horizontal
    assert fitting
    beside: list[Room] = []
    if frame.edges[1:]:
        beside.append((edge.start + edge.first_bolt, "the other beam" if horizontal else "the beam"))
    if fitting.kind == "tab":
        _finish(calc, edge, [_in_the_plate(fitting, [_to_tab_weld(edge), *beside])], fitting.gage)
        return
    flanges = _column_flanges(edge)
    if horizontal and horizontal.level and shape:
        to_a_flange = min(horizontal.level, shape.d - horizontal.level) - shape.tf - fitting.gage / 2
        flanges = [(to_a_flange, f"the {edge.role.noun}'s flange")]
    _finish(calc, edge, list(_in_the_support(edge, frame.t, beside, flanges)))


def wrench_at_beam_end(calc: Calculation, end: BeamEnd) -> None:
    """Check the bolts in a beam's web, and those in its support."""
    edge, fitting, rows, girder = end.edge, end.fitting, end.rows, end.edge.supporting.shape
    own = [(min(rows[0], end.shape.d - rows[-1]) - end.shape.tf, "the beam's flange")]
    flanges = _column_flanges(edge)
    if end.on_a_girder and girder:
        flanges = [(min(rows[0], girder.d - rows[-1]) - girder.tf, "the girder's flange")]
    rules = []
    if end.lines:
        nearest = _to_tab_weld(edge) if fitting.kind == "tab" else (end.lines[0] - fitting.t, "the angle's other leg")
        rules.append(_in_the_plate(fitting, [nearest, *own, *(flanges if end.on_a_girder else ())]))
    if fitting.kind != "tab":
        rules += _in_the_support(edge, end.shape.tw, own, flanges, bool(end.lines))
    _finish(calc, edge, rules, end.lines[0] if end.lines and not end.on_a_girder else math.inf)


def _to_tab_weld(edge: Edge) -> Room:
    assert edge.fitting
    return edge.fitting.gage - edge.weld, "the tab's weld"


def _column_flanges(edge: Edge) -> list[Room]:
    """The flanges beside two lines of bolts that stand in the middle of a web."""
    shape = edge.supporting.shape
    if not (shape and edge.fitting and edge.supporting.face == "web"):
        return []
    return [((shape.d - edge.fitting.gage) / 2 - shape.tf, f"the {edge.role.noun}'s flange")]


def _in_the_plate(fitting: Fitting, rooms: Sequence[Room]) -> Rule:
    """A bolt through a web or a gusset has the same steel beside both of its ends."""
    room, steel = min(rooms)
    needed = clearance(fitting.bolts.diameter).tightening
    return no_less(f"To tighten, in the lap: center to {steel}", round(room, 9), needed, "WARN")


def _in_the_support(
    edge: Edge, t: float, beside: Sequence[Room], flanges: Sequence[Room], has_nuts: bool = False
) -> Iterator[Rule]:
    """The wrench works from the side with more room, and the bolt enters from the other. `t` is the held plate's."""
    fitting, supporting, noun = edge.fitting, edge.supporting, edge.role.noun
    assert fitting and supporting.shape
    to_plate, bolts = (fitting.gage - t) / 2, fitting.bolts
    if fitting.kind == "end_plate":
        nearest = to_plate - edge.weld, "the weld"
    elif has_nuts:  # in the same rows, and as high as their bolts are thick
        nearest = to_plate - fitting.t - bolts.diameter.d, "the nuts on the web"
    else:
        nearest = to_plate - fitting.t, "the angle's other leg"
    behind = list(flanges) or [((fitting.gage - supporting.shape.tw) / 2, f"the {noun}'s web")]
    if supporting.stiffeners:
        rows = [edge.start + edge.first_bolt + i * bolts.pitch for i in range(bolts.per_line)]
        apart = min(abs(row - pair) for row in rows for pair in edge.stiffened_at)
        behind.append((apart - supporting.stiffeners.t / 2, "a stiffener"))
    sides = sorted([(min([nearest, *beside, *flanges]), "at the fitting"), (min(behind), "from behind")])
    needed = clearance(bolts.diameter)
    for verb, least, ((room, steel), side) in zip(
        ("enter", "tighten"), (needed.entering, needed.tightening), sides, strict=True
    ):
        yield no_less(f"To {verb}, {side}: center to {steel}", round(room, 9), least, "WARN")


def _finish(calc: Calculation, edge: Edge, rules: Sequence[Rule], lap_bolts: float = math.inf) -> None:
    """`lap_bolts` runs from a web to the nearest bolts that point at its flanges."""
    work = Work(calc, edge.role, "wrench", detailing=True)
    work.limit(
        Title("wrench clearance", f"{edge.role.label} {edge.fitting.bolts.grade.noun if edge.fitting else 'bolt'}s:"),
        work.cite("manual bolts"),
        rules,
    )
    shape = edge.supporting.shape
    assert edge.fitting
    socket = lap_bolts - clearance(edge.fitting.bolts.diameter).tightening
    if shape and edge.supporting.face == "web" and shape.family == "I" and socket < (shape.bf - shape.tw) / 2:
        calc.findings.not_checked(f"Room for the length of a wrench between the {edge.role.noun}'s flanges.")
