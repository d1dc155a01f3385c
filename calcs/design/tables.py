"""Tables of available strength: a family of shapes in tension, and the terms of block shear."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.catalog.bolts import BoltSize, find_bolt
from calcs.catalog.combinations import Method
from calcs.catalog.editions import Edition
from calcs.catalog.shapes import SOURCE
from calcs.catalog.steels import BY_THICKNESS, FULL_WALL, Steel
from calcs.checks.project import check_connection
from calcs.design import stock
from calcs.design.families import Candidate, family
from calcs.design.stock import weight_in, weight_unit
from calcs.equations.decorator import Step
from calcs.errors import Refusal
from calcs.geometry.patterns import nominal_hole
from calcs.geometry.plates import resolve_steel
from calcs.limit_states import areas, blocks, detailing, strength
from calcs.model.findings import Topic
from calcs.project.model.connection import Connection, Given, Member
from calcs.project.model.loads import Loads
from calcs.project.model.materials import Strengths
from calcs.report.terminal import columns
from calcs.results.connections import ConnectionResult
from calcs.units import format as fmt
from calcs.units.kinds import AREA, FORCE, LENGTH, LINE_LOAD, SPAN, STRESS, System, at_least

DIGITS = 3  # as the Manual's tables print
BOLTS: dict[System, tuple[str, ...]] = {"US": ("3/4 in", "7/8 in", "1 in"), "SI": ("M20", "M22", "M24")}
PITCH: dict[System, str] = {"US": "3 in", "SI": "75 mm"}
_EDGES: stock.Sizes = {"US": (1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3), "SI": (25, 30, 35, 40, 45, 50, 60, 75)}
_COUNTS = range(2, 13)
_LENGTHS: stock.Sizes = {"US": (*range(21), *range(22, 41, 2)), "SI": tuple(n / 2 for n in range(25))}  # ft, m
CELLS_ACROSS = 12  # of a panel
DASH = "–"


class TableColumn(NamedTuple):
    title: str
    unit: str = ""
    method: str = ""

    @property
    def heading(self) -> str:
        return f"{self.title} {self.method}".strip() + (f" ({self.unit})" if self.unit else "")


class TablePanel(NamedTuple):
    """A block of a table, with shapes across and lengths down. Each shape has all the `heads`; `room` shapes fill a page."""

    shapes: Sequence[str]
    properties: Mapping[str, Sequence[str]]
    corner: str
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]
    room: int

    def text(self) -> list[str]:
        span = len(self.heads)
        body = [[self.corner, *list(self.heads) * len(self.shapes)], *self.rows]
        width = max(len(cell) for row in body for cell in row[1:])

        def of_each_shape(cells: Sequence[str]) -> list[str]:
            return ["  ".join(cell.rjust(width) for cell in cells[i : i + span]) for i in range(0, len(cells), span)]

        rows = [["Shape", *self.shapes], *([name, *values] for name, values in self.properties.items())]
        rows += [[row[0], *of_each_shape(row[1:])] for row in body]
        first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
        return ["    ".join([row[0].ljust(first), *map(str.rjust, row[1:], others)]) for row in rows]


@dataclass(frozen=True)
class StrengthTable:
    """A table. `worked` has the equations of the row that `example` names. Any `panels` show the rows, except in CSV."""

    title: str
    notes: Sequence[str]
    columns: Sequence[TableColumn]
    rows: Sequence[Sequence[str]]
    system: System
    example: str
    worked: Sequence[Step]
    panels: Sequence[TablePanel] = ()

    def text(self) -> list[str]:
        if self.panels:
            return [self.title, *self.notes, *(line for panel in self.panels for line in ("", *panel.text()))]
        header = [[c.title for c in self.columns], [f"{c.method} {c.unit}" for c in self.columns]]
        return [self.title, *self.notes, "", *columns([*header, *self.rows], range(1, len(self.columns)))]

    def csv(self) -> bytes:
        """The rows as CSV, with the byte order mark by which Excel knows UTF-8."""
        out = io.StringIO()
        csv.writer(out).writerows([[column.heading for column in self.columns], *self.rows])
        return out.getvalue().encode("utf-8-sig")


def listed_lengths(given: Sequence[float], system: System) -> list[float]:
    """The lengths of a table's rows: those that are given, in order, or else the usual ones."""
    return sorted(set(given)) or [float(length) * SPAN.size(system) for length in _LENGTHS[system]]


def _steel_note(steel: Steel, system: System) -> str:
    stresses = (
        f"{name} = {fmt.quantity(value, STRESS, system)}" for name, value in (("Fy", steel.Fy), ("Fu", steel.Fu))
    )
    return f"{steel.label}: {', '.join(stresses)}."


def factor_note(edition: Edition, name: str) -> str:
    phi, omega = (fmt.fixed(value, 2) for value in edition.factors[name])
    return f"φ = {phi}" + (f", Ω = {omega}" if "ASD" in edition.methods else "")


def checked(member: Member, edition: Edition, system: System, loads: Loads | None = None) -> ConnectionResult:
    """A member checked without an end, in every method that the edition has."""
    method = "both" if "ASD" in edition.methods else "LRFD"
    basis: dict[str, Any] = {"code": edition.name, "method": method, "units": system}
    return check_connection(Connection.model_construct(id=member.shape, member=member, loads=loads or Loads(), **basis))


def _in_tension(
    one: Candidate, steel: str | Strengths, ratio: float, edition: Edition, system: System
) -> ConnectionResult:
    """A member with no holes, whose U is the ratio."""

    def run(given: Given) -> ConnectionResult:
        return checked(Member.model_construct(shape=one.name, steel=steel, given=given), edition, system)

    gross = run(Given.model_construct()).checks["member.yielding"].values["Ag"].value
    return run(Given.model_construct(An=gross, U=ratio))


def tension_table(name: str, steel: str | Strengths, ratio: float, edition: Edition, system: System) -> StrengthTable:
    """A family's strength in tension, which is the same whichever legs are back to back. Raises Refusal."""
    shapes = [one._replace(name=one.name.removesuffix(" LLBB")) for one in family(name, system)]
    results = []
    refusals = []
    for one in shapes:
        try:
            results.append((one, _in_tension(one, steel, ratio, edition, system)))
        except Refusal as refusal:
            refusals.append(refusal)
    if not results:
        raise refusals[0]
    area, force = AREA.unit(system), FORCE.unit(system)
    heads = [
        TableColumn("Shape"),
        TableColumn("Weight", weight_unit(system)),
        TableColumn("Ag", area),
        TableColumn("Ae", area),
    ]
    heads += [TableColumn(title, force, method) for title in ("Yielding", "Rupture") for method in edition.methods]
    rows = []
    for one, result in results:
        yielding, rupture = result.checks["member.yielding"], result.checks["member.rupture"]
        sizes = (fmt.magnitude(rupture.values[key].value, AREA, system, DIGITS) for key in ("Ag", "Ae"))
        forces = (value for check in (yielding, rupture) for value in check.available.values())
        strengths = (fmt.magnitude(value, FORCE, system, DIGITS) for value in forces)
        rows.append([one.name, fmt.number(weight_in(one.weight, system)), *sizes, *strengths])
    first = results[0][1]
    rods = first.layout.shape.family == "rod"
    notes = [
        *steel_notes([result for _, result in results]),
        *(["Rupture is that of an unthreaded rod. Threads are not checked here."] if rods else []),
        f"Yielding, {edition.refs['yielding']}: {factor_note(edition, 'yielding')}. "
        f"Rupture, {edition.refs['rupture']}: {factor_note(edition, 'rupture')}.",
        f"Rupture assumes Ae = {fmt.number(ratio)} Ag. The end connection must provide that; it is not checked here.",
        *dict.fromkeys(f"Some sizes are left out. {refusal.cause}" for refusal in refusals),
    ]
    checks = (first.checks["member.yielding"], first.checks["member.rupture"])
    worked = [item for check in checks for item in check.work if isinstance(item, Step)]
    title = f"Available tensile strength: {name}, {edition.name}"
    return StrengthTable(title, notes, heads, rows, system, rows[0][0], worked)


def steel_notes(results: Sequence[ConnectionResult]) -> Iterator[str]:
    """The notes on the steel and the areas. A steel's strength may differ by thickness, or by an HSS's outline."""
    runs: dict[Steel, list[ConnectionResult]] = {}
    for result in results:
        runs.setdefault(result.layout.steel, []).append(result)
    system, shapes = results[0].connection.units, [result.layout.shape for result in results]
    for steel, same in runs.items():
        span = f" From {same[0].connection.id} to {same[-1].connection.id}." if len(runs) > 1 else ""
        if span and steel.name in BY_THICKNESS:
            span = f" Where the thickest element is up to {fmt.size(max(one.layout.shape.thickest for one in same), system)}."
        yield _steel_note(steel, system) + span
    if any(shape.area for shape in shapes):
        full = shapes[0].hollow and results[0].layout.steel.name in FULL_WALL
        yield "Areas are those of the full nominal wall." if full else f"Areas are from the {SOURCE}."
    yield from [one.told for result in results for one in result.findings if one.topic is Topic.UNUSUAL_STEEL][:1]


def _terms(steel: Steel, bolt: BoltSize, count: int, edge: float, pitch: float, edition: Edition) -> dict[str, float]:
    """The areas of a ply of unit thickness with one line of standard holes, `edge` from its end and from its side."""
    allowance = edition.bolt_rules[bolt.system].hole_allowance
    hole = areas.hole_width.plain(nominal_hole(bolt, "standard", "", edition).across, allowance)
    gross = blocks.gross_shear_area.plain([(1, edge + (count - 1) * pitch, 1)])
    return {
        "F_y": steel.Fy,
        "F_u": steel.Fu,
        "A_gv": gross,
        "A_nv": areas.net_area.plain(gross, [(count - 0.5, hole, 1)], []),
        "A_nt": areas.net_area.plain(blocks.gross_tension_area.plain([(1, edge, 1)], []), [(0.5, hole, 1)], []),
        "U_bs": 1.0,
    }


# Each term is the block shear equation with the other areas out of play.
_TERMS: dict[str, dict[str, float]] = {
    "Tension rupture": {"A_gv": 0, "A_nv": 0},
    "Shear yielding": {"A_nv": math.inf, "A_nt": 0},
    "Shear rupture": {"A_gv": math.inf, "A_nt": 0},
}


def _available(nominal: float, method: Method, edition: Edition) -> float:
    phi, omega = edition.factors["rupture"]
    return (
        strength.design_strength.plain(phi, nominal)
        if method == "LRFD"
        else strength.allowable_strength.plain(nominal, omega)
    )


def block_shear_table(
    spec: str | Strengths, bolts: Sequence[BoltSize], pitch: float, edition: Edition, system: System
) -> StrengthTable:
    """The three terms of block shear for one line of bolts, per unit of thickness. Raises Refusal."""
    if edition.block_ruptures_one_plane:
        raise Refusal(
            "--code", f"Block shear in {edition.name} is not a sum of these terms.", "Use AISC 360-05 or later."
        )
    steel = resolve_steel(spec, "", system, 0)
    bolts = bolts or [find_bolt(name) for name in BOLTS[system]]
    rows = []
    for bolt in bolts:
        if not at_least(pitch, least := detailing.minimum_spacing.plain(bolt.d)):
            cause = f"{bolt.label} bolts stand {fmt.quantity(least, LENGTH, system)} apart or more."
            raise Refusal("--pitch", cause, "Give a greater pitch, or smaller bolts with --bolts.")
        for count in _COUNTS:
            for edge in (edge for edge in stock.inches(_EDGES, system) if at_least(edge, bolt.d)):
                terms = _terms(steel, bolt, count, edge, pitch, edition)
                nominal = [blocks.block_shear.plain(**(terms | only)) for only in _TERMS.values()]
                values = (_available(value, method, edition) for value in nominal for method in edition.methods)
                cells = (fmt.magnitude(value, LINE_LOAD, system, DIGITS) for value in values)
                rows.append([bolt.name, str(count), fmt.number(LENGTH.convert(edge, system)), *cells])
    heads = [TableColumn("Bolt"), TableColumn("Bolts"), TableColumn("Edge", LENGTH.unit(system))]
    heads += [TableColumn(title, LINE_LOAD.unit(system), method) for title in _TERMS for method in edition.methods]
    notes = [
        _steel_note(steel, system),
        f"{edition.refs['block shear']}: {factor_note(edition, 'rupture')}, Ubs = 1. "
        f"One line of standard holes at a pitch of {fmt.size(pitch, system)}.",
        "Read tension at the distance to the side edge, and shear at the distance to the end.",
        "Add the tension term to the lesser shear term, and multiply by the thickness. Edge distances are not checked.",
    ]
    # A ply 1 in thick, in the first row.
    terms = _terms(steel, bolts[0], _COUNTS[0], float(rows[0][2]) * LENGTH.size(system), pitch, edition)
    worked = Step(blocks.block_shear, terms, blocks.block_shear.plain(**terms), edition.refs["block shear eq"])
    example = f"the first row, nominal, for a ply {fmt.size(1, system)} thick"
    return StrengthTable(
        f"Block shear per unit thickness, {edition.name}", notes, heads, rows, system, example, [worked]
    )
