"""The forces that a brace and its column bring to their base at one time."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import Calculation
from calcs.checks.forces.required import Finder
from calcs.checks.joints.cases import are_matched, joint_cases
from calcs.geometry.attachments.base import in_plane_keys
from calcs.geometry.frame import SupportingElement
from calcs.message import Message
from calcs.project.model.base import Base, BaseCase
from calcs.project.model.loads import ConnectionForce, Loads
from calcs.project.model.views import swapped, unwatched
from calcs.results.demands import SENSES, Forces, Resists

_PAIRED = (
    "The brace's and the column's forces cannot be matched combination by combination, so each extreme of one is paired with "
    "each of the other. One that has force in only one sense may also have none."
)


def base_cases(calc: Calculation, base: Base, column: SupportingElement) -> dict[Method, list[BaseCase]]:
    """Every case, by method, and what is assumed of them. Without loads, each method has one case with no force."""
    place = calc.connection.in_structure
    if not calc.forces:
        return {method: [BaseCase("no load", 0, 0)] for method in calc.methods}
    if place and place.at_base:
        calc.findings.assume(
            "The brace's and the column's forces act together, combination by combination, as the structure's analysis "
            "gives them. A load on the node is on the column."
        )
        analyzed = {method: _as_analyzed(calc, place.at_base.cases, method) for method in calc.methods}
        return {method: _with_expected(calc, method, cases) for method, cases in analyzed.items()}
    loads = base.column.loads
    if not loads.has_axial:
        calc.findings.incomplete(
            Advised(
                "The base needs the column's own force, which is not given.",
                "Give 0 kip if it has none.",
                keyed=Message("The base needs `base.column.loads`, the column's own force."),
            ),
            ["base.column.loads"],
        )
    is_pulled = [(loads.D or 0) > 0, *(isinstance(one, float) and one > 0 for one in (loads.Pu, loads.Pa))]
    if any(is_pulled):
        calc.findings.warn(
            Advised(
                "The column's given loads have it in tension.",
                "If it is compressed, make that force negative.",
                keyed=Message("`base.column.loads` has the column in tension."),
            )
        )
    calc.findings.assume("The column's forces are those above the gusset, so they hold nothing of this brace's.")
    calc.findings.assume("No other brace meets this base, and nothing acts out of the brace's plane.")
    members = [_named(calc, "the brace"), _as_a_member(calc, loads)]
    found = {method: list(_axial(calc, members, method)) or [BaseCase("no force", 0, 0)] for method in calc.methods}
    found = {method: _with_expected(calc, method, cases) for method, cases in found.items()}
    return {method: list(_with_bending(calc, loads, column, method, cases)) for method, cases in found.items()}


def is_seismic(calc: Calculation, base: Base) -> bool:
    """Whether any of the base's forces is known to come from an earthquake."""
    connection = calc.connection
    if connection.in_structure and connection.in_structure.at_base:
        return connection.in_structure.at_base.is_seismic
    cases = (*connection.loads.cases, *base.column.loads.cases)
    has_no_cases = not connection.loads.cases and unwatched(connection).seismic.has_effects
    return has_no_cases or any(case.kind == "E" and case.force for case in cases)


def _named(calc: Calculation, name: str) -> Calculation:
    member = calc.scratch()
    member.connection = swapped(calc.connection, id=name)
    return member


def _as_a_member(calc: Calculation, loads: Loads) -> Calculation:
    """The column as a member that has only its forces. It takes the brace's combinations and seismic factors."""
    column = Calculation(calc.layout, calc.options)
    member = unwatched(calc.connection).member.model_copy(update={"compression": None})
    column.connection = swapped(
        calc.connection, id="the column", loads=loads, member=member, connection_force=ConnectionForce()
    )
    if loads.has_axial:
        envelopes = {method: Finder(column).envelopes(method)[1] for method in calc.methods}
        column.forces = Forces(envelopes, envelopes)
    return column


def _axial(calc: Calculation, members: list[Calculation], method: Method) -> Iterator[BaseCase]:
    if are_matched(members):
        sets, how = joint_cases(members, method, ())
        calc.findings.assume(how)
        yield from (BaseCase(case.label, *case.forces) for one in sets for case in one.cases())
        return
    calc.findings.assume(_PAIRED)
    for brace, column in itertools.product(*(_extremes(member, method) for member in members)):
        if brace or column or members[1].connection.loads.bends:
            yield BaseCase(f"brace {_sense(brace)}, column {_sense(column)}", brace, column)


def _with_expected(calc: Calculation, method: Method, cases: list[BaseCase]) -> list[BaseCase]:
    """The cases; and where AISC 341 asks more of the brace's connection, that force with each extreme of the column's."""
    if not calc.expected:
        return cases
    if calc.expected.system == "SCBF":
        calc.findings.not_checked(
            "The column's own force when the braces above it reach their expected strengths (341 F2.3). The base is checked "
            "with the column's loads, with overstrength, so those must cover it."
        )
    least, greatest = min(case.brace for case in cases), max(case.brace for case in cases)
    forces = [force for force in _extremes(calc, method) if force and not least <= force <= greatest]
    extremes = {"down": min(cases, key=lambda one: one.column), "up": max(cases, key=lambda one: one.column)}
    return cases + [
        case._replace(label=f"brace's expected strength {_sense(force)}, column's extreme {name}ward", brace=force)
        for force in forces
        for name, case in extremes.items()
    ]


def _extremes(member: Calculation, method: Method) -> list[float]:
    """Its greatest tension and its greatest compression. Where it lacks one, no force stands for that."""
    demands = (member.forces.in_sense(Resists.EITHER, method, sense) for sense in SENSES)
    tension, compression = (float(demand.required) if demand else 0.0 for demand in demands)
    return list(dict.fromkeys((tension, -compression + 0.0)))


def _sense(force: float) -> str:
    return {1: "in tension", -1: "in compression", 0: "unloaded"}[(force > 0) - (force < 0)]


def _with_bending(
    calc: Calculation, loads: Loads, column: SupportingElement, method: Method, cases: list[BaseCase]
) -> Iterator[BaseCase]:
    """The cases with the column's own moment and shear, which are typed as required strengths."""
    M, V = (abs(given.value) if (given := getattr(loads, key)) else 0.0 for key in in_plane_keys(column, method))
    calc.findings.assume(
        "The column's own moment and shear act in every case, with either sign."
        if M or V
        else "The column has no moment or shear of its own at the base."
    )
    for case, shear, moment in itertools.product(cases, dict.fromkeys((V, -V)), dict.fromkeys((M, -M))):
        signs = [f", {'+' if force > 0 else '−'}{name}" for name, force in (("V", shear), ("M", moment)) if force]
        yield case._replace(label=case.label + "".join(signs), shear=shear, moment=moment)


def _as_analyzed(calc: Calculation, analyzed: tuple[tuple[Method, BaseCase], ...], method: Method) -> list[BaseCase]:
    """The analysis's cases; and again with the brace at its connection's minimum force, wherever it acts with less."""
    cases = [case for own, case in analyzed if own == method]
    least = max((force for _, force, _ in Finder(calc).minimums(method)), default=0)
    weak = (case for case in cases if abs(case.brace) < least and (case.brace > 0 or not calc.forces.tension_only))
    return cases + [
        case._replace(label=f"{case.label}, with the minimum force", brace=-least if case.brace < 0 else least)
        for case in weak
    ]
