"""The bolts in a brace's load path, under D2.2 of AISC 341: pretensioned, and in holes that keep the joint from slipping far."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.advice import Advised
from calcs.catalog.bolts import Grade
from calcs.checks.calculation import Calculation
from calcs.checks.seismic.brace import permitted
from calcs.checks.working import Work, no_more
from calcs.geometry.plies import Hole
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.connection import Bolts
from calcs.project.model.frame import ColumnBolts
from calcs.results.checks import Rule
from calcs.units.kinds import CONDITION, NUMBER, at_least

_CLAUSE = "341 D2.2"
_WITHOUT_DEFORMATION = 3.0 / 2.4  # how much more a hole bears, where it may deform


def check_seismic_bolts(calc: Calculation) -> None:
    """Check the bolts of this fastening, and those that hold its gusset."""
    if not calc.expected:
        return
    if calc.layout.end == "bolted" and (spec := calc.connection.bolts):
        work = Work(calc, Role.SEISMIC, calc.bolts.key)
        rules = [_pretension(calc, spec), *_holes(calc, spec)]
        if not spec.deformation:
            is_met = at_least(calc.forces.expected_margin, _WITHOUT_DEFORMATION)
            rules.append(permitted("Holes may deform only under the expected strength", is_met))
        work.limit(work.title("bolts" if calc.held is Role.MEMBER else "bolts at the gusset"), _CLAUSE, rules)
        calc.findings.assume(
            "The faying surfaces are Class A or better, as AISC 341 asks even of a bearing-type joint."
        )
    if behind := list(_behind_the_gusset(calc)):
        work = Work(calc, Role.SEISMIC, "frame_bolts")
        rules = [_high_strength(calc, grade, f"{where}: high-strength") for where, grade in behind]
        work.limit(work.title("bolts at the frame"), _CLAUSE, rules)
        calc.findings.assume("The bolts at the frame are pretensioned, on Class A surfaces or better.")


def _high_strength(calc: Calculation, grade: Grade, place: str) -> Rule:
    return permitted(place, grade.group in calc.edition.pretension)


def _pretension(calc: Calculation, spec: Bolts) -> Rule:
    place = "High-strength and pretensioned"
    if spec.grade.group not in calc.edition.pretension or spec.slip or spec.pretensioned:
        return _high_strength(calc, spec.grade, place)
    if spec.states("pretensioned"):
        return permitted(place, False)
    key = "bolts.pretensioned" if calc.held is Role.MEMBER else "link.bolts.pretensioned"
    calc.findings.incomplete(
        Advised(
            "AISC 341 asks for pretensioned bolts, and these are not stated to be.",
            Message("Give `{}`.", key),
            keyed="AISC 341 asks for pretensioned bolts.",
        ),
        [key],
    )
    return Rule(place, False, True, True, CONDITION, "INCOMPLETE")


def _is_tight(hole: Hole) -> bool:
    return hole.type == "standard" or (hole.type == "short slot" and hole.slots == "across")


def _holes(calc: Calculation, spec: Bolts) -> Iterator[Rule]:
    by_fastening = [[part.ply(one).hole for part in calc.layout.parts] for one in calc.layout.fastenings]
    others = (hole for holes in by_fastening for hole in holes if hole.type != "oversized")
    yield permitted("No long slots, and no slots along the force", all(map(_is_tight, others)))
    if oversized := max(sum(hole.type == "oversized" for hole in holes) for holes in by_fastening):
        yield no_more("Plies with oversized holes", oversized, 1, kind=NUMBER)
        yield permitted("Slip-critical, with oversized holes", bool(spec.slip))
        if not calc.layout.fastenings[0].plate:
            calc.findings.assume("The plate has standard holes, since only one ply may have oversized ones.")


def _behind_the_gusset(calc: Calculation) -> Iterator[tuple[str, Grade]]:
    """The bolts between the gusset and the frame, each with its place."""
    connection = calc.connection
    found: list[tuple[str, ColumnBolts | None]] = []
    if corner := connection.corner:
        found += [("At the column", corner.to_column.bolts if corner.to_column else None)]
        found += [("At the beam's end", corner.beam_end.bolts if corner.beam_end else None)]
    if connection.horizontal:
        found += [(f"At beam {n}", beam.bolts) for n, beam in enumerate(connection.horizontal.beams, 1)]
    yield from ((where, bolts.grade) for where, bolts in found if bolts)
    if connection.hanger:
        yield "At the hanger", connection.hanger.bolts.grade
