"""From one member's rows in a force table to its diagrams, one for each combination."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from calcs.advice import Advised, Sentence
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.diagrams import Diagram, Signs, Station
from calcs.project.forces.bending.headers import MOMENTS, OTHER, SHEARS
from calcs.project.forces.bending.spacing import evenly_spaced
from calcs.project.forces.names import halves, whole
from calcs.project.forces.rows import AxialForce, ForceRow, ForceTable

# A solver's rounding leaves less than these, in kip and kip-in.
NOISE_OF_SHEAR, NOISE_OF_MOMENT = 0.001, 0.005
_NOISE = dict.fromkeys(MOMENTS, NOISE_OF_MOMENT) | dict.fromkeys(SHEARS, NOISE_OF_SHEAR)
_UNREAD = "The force table's moments and shears could not all be read, so bending is not fully checked."
_NAME_THEM = Message(
    "Name each under `'forces.columns'`, as `moment`, `moment_minor`, `shear`, `shear_minor` or `torsion`."
)


@dataclass
class MemberBending:
    """What bends one member of a table. `problem` says why that could not all be read, and what to do."""

    diagrams: list[Diagram] = field(default_factory=list)
    torsion: float = 0
    problem: Sentence = ""


def bends(diagrams: Iterable[Diagram]) -> bool:
    """Whether there is any moment or shear."""
    return any(one.Mx or one.My or one.V or one.V_minor for diagram in diagrams for one in diagram.stations)


def read_bending(forces: list[AxialForce], name: str, length: float | None, is_upright: bool) -> MemberBending:
    """`forces` are one member's rows, and `name` goes into each label, if there is one.

    `length` is the model's. `is_upright`: nothing shows that the member is turned from its default orientation.
    """
    found = MemberBending()
    try:
        for (_, combination, piece, step), rows in _by_diagram(forces).items():
            member = piece or name
            label = ", ".join(filter(None, (combination, step and f"step {step}", member and f"member {member}")))
            found.diagrams.append(_diagram(label, rows, None if piece else length, is_upright))
        torsion = max((abs(one.line.table.cells.value(one.line.row, "torsion")) for one in forces), default=0)
        found.torsion = torsion if torsion > NOISE_OF_MOMENT else 0
        _refuse_unplaced(forces)
        if bends(found.diagrams):
            found.diagrams = _with_slopes(found.diagrams, forces[0].line.table)
            _refuse_shear_alone(found.diagrams, forces[0].line.table)
            if _is_even(forces, found.diagrams):
                found.diagrams = evenly_spaced(found.diagrams)
    except Refusal as refusal:
        found.problem = Advised(_UNREAD, refusal.remedy, refusal.cause)
    return found


def _by_diagram(forces: list[AxialForce]) -> dict[tuple[str, str, str, str], list[AxialForce]]:
    """The rows by sheet, combination, piece and step. A name that several frames share has a piece for each."""
    pieces = [one.line.table.piece(one.line.row) for one in forces]
    several = len(set(pieces)) > 1
    groups = defaultdict(list)
    for force, piece in zip(forces, pieces, strict=True):
        table, row, combination, *_, half = force.line
        if table.columns.envelope:
            combination = "the envelope"
        elif half:
            combination = halves(combination)[0]
        label = f"combination {combination}" if combination.isdigit() else combination
        step = "" if half else row.cell(table.columns.step_number)
        groups[table.block.sheet.name, label, piece if several else "", step].append(force)
    return groups


def _diagram(label: str, forces: list[AxialForce], length: float | None, is_upright: bool) -> Diagram:
    table = forces[0].line.table
    is_envelope = table.columns.envelope or any(force.line.half for force in forces)
    stations = [_station(force) for force in forces]
    places = [_place(force.line) for force in forces]
    known = [x for x in places if x is not None]
    if len(known) == len(places):
        order = sorted(range(len(known)), key=known.__getitem__)
        stations = [stations[i]._replace(x=known[i]) for i in order]
        is_envelope = is_envelope or _overlap(stations)
        length = length or (max(known) if min(known) == 0 and max(known) > 0 else None)
    elif table.layout.tension != "by end":
        in_order = _by_number(forces, stations)
        is_envelope = is_envelope or (in_order is None and len(stations) > 1)
        stations = in_order or stations
    is_sure = is_upright and table.layout.bending.is_sure and table.bending.is_as_usual and table.columns.has_a_top
    return Diagram(label, tuple(stations), length, Signs.TOP if is_sure else Signs.UNKNOWN, is_envelope)


def _station(force: AxialForce) -> Station:
    line = force.line
    sign = 1 if line.table.layout.bending is OTHER else line.sign
    signed = zip((*MOMENTS, *SHEARS), line.table.layout.bending.signs, strict=True)
    values = ((line.table.cells.value(line.row, key) * own * sign, _NOISE[key]) for key, own in signed)
    return Station(None, force.kip, *(value if abs(value) > noise else 0.0 for value, noise in values))


def _is_even(forces: list[AxialForce], diagrams: list[Diagram]) -> bool:
    """Whether the rows are STAAD's two ends, or all of RISA's sections, which are evenly spaced."""
    table, count = forces[0].line.table, len(diagrams[0].stations)
    if "station" in table.bending.found:
        return False
    if table.layout.tension == "by end":
        return count == 2
    sections = {whole(force.line.row.cell(table.columns.station)) for force in forces}
    return sections == {str(number + 1) for number in range(count)}


def _place(line: ForceRow) -> float | None:
    """A station that cannot be read is only not known."""
    try:
        return line.table.cells.value(line.row, "station") if "station" in line.table.bending.found else None
    except Refusal:
        return None


def _by_number(forces: list[AxialForce], stations: list[Station]) -> list[Station] | None:
    """The stations in the order of their sections, or of distances that have no unit. None where nothing gives an order."""
    numbers = []
    for line in (force.line for force in forces):
        column = line.table.bending.found.get("station")
        try:
            numbers.append(
                float(line.row.cell(column.number if column else line.table.columns.station).replace(",", "."))
            )
        except ValueError:
            return None
    if not all(map(math.isfinite, numbers)):
        return None
    ordered = sorted(zip(numbers, stations, strict=True), key=lambda pair: pair[0])
    if _overlap([station._replace(x=number) for number, station in ordered]):
        return None
    return [station for _, station in ordered]


def _overlap(stations: list[Station]) -> bool:
    """Whether these are of several states of the member. One state has two only where a force jumps, inside its length."""
    counts = [len(set(at_one)) for _, at_one in itertools.groupby(stations, key=lambda station: station.x)]
    return counts[0] > 1 or max(counts) > 2


def _with_slopes(diagrams: list[Diagram], table: ForceTable) -> list[Diagram]:
    """The diagrams with each shear as the slope of its moment, where the program's signs do not assure that."""
    found = table.bending.found
    if not found.keys() & SHEARS:
        return [_with_chords(diagram)._replace(has_shears=False) for diagram in diagrams]
    if table.layout.bending.is_sure and table.bending.is_as_usual:
        return diagrams
    is_stated = table.layout.bending is not OTHER and table.bending.is_as_usual
    major, minor = (_sign_of_slope(diagrams, *keys, is_stated) for keys in (("Mx", "V"), ("My", "V_minor")))
    return [
        diagram._replace(
            stations=tuple(s._replace(V=s.V * major + 0.0, V_minor=s.V_minor * minor + 0.0) for s in diagram.stations)
        )
        for diagram in diagrams
    ]


def _sign_of_slope(diagrams: list[Diagram], moment: str, shear: str, is_stated: bool) -> int:
    """1 where the moment rises under a positive shear, and -1 where it falls.

    Where the stations do not show which, a sign that `is_stated` stands. Otherwise the load along the member is taken to
    add to the moments at its ends.
    """
    rises = falls = bulge = 0.0
    for stations in (diagram.stations for diagram in diagrams if not diagram.is_envelope):
        values = [(getattr(one, moment), getattr(one, shear)) for one in stations]
        for (M1, V1), (M2, V2) in itertools.pairwise(values):
            if V1 * V2 > 0 and abs(M2 - M1) > NOISE_OF_MOMENT:
                rises, falls = rises + max(0, (M2 - M1) * V1), falls + max(0, (M1 - M2) * V1)
        bulge += (values[0][1] - values[-1][1]) * sum(M for M, _ in values)
    if rises or falls:
        return 1 if rises >= falls else -1
    return 1 if is_stated or bulge >= 0 else -1


def _with_chords(diagram: Diagram) -> Diagram:
    """For a table with no shears: each length between two stations takes the slopes of its own moments."""
    stations = []
    for a, b in itertools.pairwise(diagram.stations):
        if diagram.is_envelope or a.x is None or b.x is None:
            return diagram
        if run := b.x - a.x:
            stations += [one._replace(V=(b.Mx - a.Mx) / run, V_minor=(b.My - a.My) / run) for one in (a, b)]
    is_whole = {one[:4] for one in stations} == {one[:4] for one in diagram.stations}
    return diagram._replace(stations=tuple(stations)) if is_whole else diagram


def _refuse_unplaced(forces: list[AxialForce]) -> None:
    for table, row, *_ in (force.line for force in forces):
        if not all(table.cells.is_zero(row, column) for column in table.bending.unplaced):
            names = ", ".join(column.name[:40] for column in table.bending.unplaced[:6])
            cause = f"{table.source.file} has moments or shears whose axis is not known: {names}."
            raise Refusal("", cause, _NAME_THEM)


def _refuse_shear_alone(diagrams: list[Diagram], table: ForceTable) -> None:
    found = table.bending.found
    for moment, shear, key in zip(MOMENTS, SHEARS, ("V", "V_minor"), strict=True):
        stations = (one for diagram in diagrams for one in diagram.stations)
        if moment not in found and any(getattr(one, key) for one in stations):
            cause = (
                f"{table.source.file} has shears under {found[shear].name[:40]}, but not the moments that go with them."
            )
            raise Refusal(
                "", cause, Message("Export the moments too, or name their header as `'forces.columns.{}'`.", moment)
            )
