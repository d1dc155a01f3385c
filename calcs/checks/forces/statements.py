"""What a sheet must say about its forces: what is assumed of them, and what looks wrong."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.combinations import CASES, REVERSIBLE, STANDARDS, Standard, case_label
from calcs.checks.calculation import BaseCalculation, Calculation
from calcs.checks.forces.combinations import effect_of, envelope_force
from calcs.checks.seismic.statements import warn_without_a_system
from calcs.checks.working import Work
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.project.model.connection import Basis
from calcs.project.model.loads import GIVEN, BendingCase, LoadCase, Seismic, for_method
from calcs.results.demands import Forces
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, at_least

_MINIMUM_KEYS = {"connection_force.minimum", "connection_force.minimum.LRFD", "connection_force.minimum.ASD"}
_MOST_RHO = 1.3  # a given force may hold this redundancy, which the force with overstrength does not


def state_forces(calc: Calculation, forces: Forces) -> None:
    """State what is assumed of the loads, warn of what looks wrong in them, and say what is left unchecked."""
    connection = calc.connection
    warn_without_a_system(calc.findings, connection.seismic)
    if not forces:
        if connection.connection_force.minimum or connection.connection_force.develop:
            calc.findings.not_checked(
                Advised(
                    "The connection's given force: no load says in which sense it acts.",
                    "For tension, give a load of 0.",
                    keyed=Message("`connection_force`: no load says in which sense it acts."),
                )
            )
        return
    cases, along = connection.loads.cases, connection.loads.bending_cases
    if cases or along:
        standard = STANDARDS[connection.combinations or calc.edition.combinations]
        _of_combinations(calc, standard, cases, along)
        kinds = {case.kind for case in cases} | {case.kind for case in along}
        state_seismic_effects(calc, connection.seismic, kinds, has_braces=bool(calc.expected))
    if cases:
        if forces.tension_only and forces.arises("compression"):
            _of_tension_only(calc, standard, cases, forces)
    elif forces.has_loads and not connection.in_structure:  # whose own sheets say how its loads are combined
        _of_given_forces(calc, forces)
    _of_compression(calc, forces)


def state_standard(calc: BaseCalculation, basis: Basis, standard: Standard, kinds: set[str]) -> None:
    """State which standard combines the loads, and at what level it takes each of these `kinds`."""
    say = calc.findings.assume
    if basis.combinations is None:
        say(f"Loads combine by {standard.name}, which goes with {calc.edition.name}.")
    if high := [kind for kind in standard.strength_level if kind in kinds]:
        say(f"{' and '.join(high)}: strength-level, as {standard.name} defines {'them' if high[1:] else 'it'}.")
    if "W" in kinds and "W" not in standard.strength_level:
        say(f"W: service-level, as {standard.name} defines it.")
    if "L" in kinds and kinds - {"D", "L"} and "LRFD" in calc.methods:
        say(standard.live_note)


def _of_combinations(calc: Calculation, standard: Standard, cases: list[LoadCase], along: list[BendingCase]) -> None:
    """`along` are the cases of the loads along the member."""
    connection, say = calc.connection, calc.findings.assume
    every: list[LoadCase | BendingCase] = [*cases, *along]
    state_standard(calc, connection, standard, {case.kind for case in every})
    for kind in CASES:
        if max(sum(case.kind == kind for case in one) for one in (cases, along)) > 1:
            say(f"The cases of {kind} never act together.")
    if both := [effect_of(case).label for case in cases if case.reverses and case.force]:
        say(f"Acting both ways: {', '.join(both)}.")
    if both := [case_label(case.kind, case.name) for case in along if case.reverses]:
        say(
            f"Acting both downward and upward along the member, with either sense of any axial force: {', '.join(both)}."
        )
    known = {name for case in every for name in case.names}
    if "loads.one_way" not in connection.inherited:
        for name in connection.loads.one_way:
            if name.casefold() not in known:
                calc.findings.warn(
                    Advised(
                        f"{name} is said to act one way only, but this connection does not have that load.",
                        keyed=Message("`loads.one_way` names {}, which this connection does not have.", name),
                    )
                )


def state_seismic_effects(calc: BaseCalculation, seismic: Seismic, kinds: set[str], has_braces: bool = True) -> None:
    say = calc.findings.assume
    if not seismic.has_effects:
        if "E" in kinds:
            say("E is the whole seismic effect: its vertical part, redundancy and any overstrength are in it.")
        return
    if "E" not in kinds:
        say("No horizontal seismic effect is given, so neither redundancy nor overstrength raises a force.")
        return
    say("E is the horizontal effect QE, without redundancy or overstrength.")
    if not seismic.states("rho"):
        say("The redundancy factor is 1.")
    if seismic.SDS is None:
        say("SDS is not given, so there is no vertical seismic effect.")
        if "D" in kinds:
            calc.findings.warn(
                Advised(
                    "The vertical seismic effect is left out.", Message("Give `seismic.SDS`, or 0 where none applies.")
                )
            )
    if seismic.system == "SCBF" and has_braces and not seismic.collector:
        say("The connection of a brace takes the brace's expected strengths, in place of the force with overstrength.")
    elif seismic.is_braced_frame and not seismic.states("Omega0"):
        say(
            f"The overstrength factor is {seismic.Omega0:g}, that of an {seismic.system} that is not part of a dual system."
        )
    elif not seismic.states("Omega0"):
        say("The connection takes no overstrength.")
    elif seismic.Omega0 > 1 and not seismic.collector:
        say("The member is not a collector, so only its connection takes the overstrength.")
    if seismic.Omega0 > 1 and "ASD" in calc.methods:
        say("Allowable strengths are not raised by 1.2 under overstrength.")


def _of_given_forces(calc: Calculation, forces: Forces) -> None:
    seismic, loads = calc.connection.seismic, calc.connection.loads
    if seismic.SDS is not None or seismic.states("rho"):
        calc.findings.assume(
            "The forces are given outright, so they already hold any redundancy and vertical seismic effect."
        )
    if calc.expected and not seismic.collector and forces.expected_margin:
        if calc.expected.system == "OCBF":
            calc.findings.assume(
                Advised(
                    "No force with overstrength is given, so the connection takes the brace's expected strengths, which cap it.",
                    Message("For less, give the loads by case, or that force as `connection_force.minimum`."),
                )
            )
    elif seismic.Omega0 > 1:
        _of_given_overstrength(calc, forces)
    if len(calc.methods) > 1 and loads.states("Cu") != loads.states("Ca"):
        for method, (_, push) in forces.member.items():
            key = GIVEN[method][2]  # Cu or Ca
            if not push.required and forces.arises("compression") and not loads.states(key):
                calc.findings.warn(
                    Advised(f"{method} has no compression, though the other method has.", Message("Give `{}`.", key))
                )
    if forces.tension_only and any(push.required > 2 * pull.required for pull, push in forces.member.values()):
        calc.findings.warn(
            Advised(
                "The member is tension only, but its compression is over twice any tension, so no like diagonal takes it over.",
                "Check the sign: tension is positive.",
            )
        )


def _of_given_overstrength(calc: Calculation, forces: Forces) -> None:
    """Ask for the force with overstrength, as the connection's minimum, where there is no E to amplify.

    The connection's own minimum must cover the member's force. One that the whole project shares must cover Ω0 times it.
    """
    connection = calc.connection
    is_shared = not _MINIMUM_KEYS.isdisjoint(connection.inherited)
    for method in connection.methods:
        minimum = for_method(connection.connection_force.minimum, method)
        pull, push = (
            (demand.built_on or (demand,))[0].required for demand in forces.member[method]
        )  # before any raise
        needed = pull if forces.tension_only else max(pull, push)
        if is_shared:
            needed *= connection.seismic.Omega0
        if not minimum or not at_least(minimum, needed):
            calc.findings.incomplete(
                Advised(
                    "The overstrength factor has no E to amplify, since the forces are given outright.",
                    Message(
                        "Give this connection's force with overstrength as `connection_force.minimum`, or the loads by case."
                    ),
                    keyed="Omega0 has no E to amplify, since the forces are given outright.",
                ),
                ["connection_force.minimum"],
            )
            return
        if calc.expected and not is_shared and not at_least(minimum, needed * connection.seismic.Omega0 / _MOST_RHO):
            calc.findings.warn(
                Advised(
                    "The connection's minimum force stands for the force with overstrength, and so in place of the brace's "
                    f"expected strength. It is only {minimum / needed:.2f} times the brace's force ({method}).",
                    "Confirm it, or remove it.",
                    keyed=Message(
                        "`connection_force.minimum` stands for the force with overstrength, and so in place of the brace's "
                        "expected strength. It is only {:.2f} times the brace's force ({}).",
                        minimum / needed,
                        method,
                    ),
                )
            )
    calc.findings.assume(
        Advised(
            "The connection's minimum force is no less than the force with overstrength.",
            keyed=Message("`connection_force.minimum` is no less than the force with overstrength."),
        )
    )


def _of_tension_only(calc: Calculation, standard: Standard, cases: list[LoadCase], forces: Forces) -> None:
    """Flag a compression that no other diagonal takes over. Only a load that reverses pulls on the other one."""
    has_tension = any(pull.required for pull, _ in forces.member.values())
    if not has_tension and not any(case.kind in REVERSIBLE for case in cases):
        calc.findings.incomplete(
            Advised(
                "The member is tension only, but it has gravity loads alone and they only compress it, so nothing carries them.",
                Message("Check their sign, since tension is positive; or remove `member.compression`."),
            ),
            remedy_keys=["member.compression"],
        )
        return
    steady = [effect_of(case) for case in cases if not case.reverses]
    for method in calc.methods:
        push = envelope_force(Work(calc), standard, method, steady, "compression", "C")
        if push.required:
            calc.findings.warn(
                f"The member is tension only, but gravity or a one-way case gives it {quantity(push.required, FORCE, calc.system)} "
                f"of compression ({method}, {push.source}), which no other diagonal takes over."
            )
            return


def _of_compression(calc: Calculation, forces: Forces) -> None:
    """State any compression that the input says not to check."""
    reason = calc.connection.member.compression
    pressed = [
        f"{quantity(push.required, FORCE, calc.system)} ({method}, {push.source})"
        for method, (_, push) in forces.member.items()
        if push.required
    ]
    if reason == "tension only" and pressed:
        text = f"Compression of {' and '.join(pressed)} in the member and its connection"
        calc.findings.not_checked(f"{text}: tension only, as stated.", Topic.COMPRESSION)
        calc.findings.assume("The tension already holds the share of any diagonal that goes slack.")
    elif reason and forces.arises("compression"):
        calc.findings.not_checked(
            f"Compression{' of ' + ' and '.join(pressed) if pressed else ''}, for buckling of the member, of a plate "
            "whose length is not known and of its lap, and the rules for a pair: checked elsewhere, as stated.",
            Topic.COMPRESSION,
        )
    elif reason and not calc.connection.loads.cases:  # a force given outright does not show whether there is any
        calc.findings.not_checked(f"Compression, if any: {reason}, as stated.")
