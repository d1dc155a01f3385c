"""What a sheet must say about a member that bends: what is assumed of it, and what is not checked."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.bending.flexure_checks import Points
from calcs.checks.bending.loading import Loading
from calcs.checks.bending.points import Point
from calcs.checks.bending.required import stem_name
from calcs.checks.bending.scope import span_axis
from calcs.checks.bending.sources import WEIGHT_FACTORS, Loadings
from calcs.checks.bending.strengths import needs_unbraced_length
from calcs.checks.bending.tables import has_peak_unseen
from calcs.checks.bending.unbraced import default_length, segments_in
from calcs.checks.calculation import Calculation
from calcs.checks.member.axes import stated_length
from calcs.checks.member.section import is_single_angle
from calcs.message import Message
from calcs.model.diagrams import Signs
from calcs.model.parts import Role
from calcs.units.kinds import at_least

_LIKE_A_CANTILEVER = 1.5  # K


def state_bending(calc: Calculation, loadings: Loadings, points: Points) -> None:
    """`loadings` are those of the input, without the moments of the member's own offset."""
    every = [point for some in points.values() for point in some]
    _of_bracing(calc, every)
    if calc.has(Role.MEMBER, "interaction"):
        _of_interaction(calc, every)
    if is_single_angle(calc.shape) and not calc.connection.member.states("axes") and loadings:
        calc.findings.assume("The angle is free to bend about its principal axes.")
    if not loadings:
        return
    member = calc.connection.member
    if is_single_angle(calc.shape) and member.axes == "geometric" and member.lateral_restraint == "at maximum moment":
        calc.findings.assume("The angle is held against lateral-torsional buckling at its maximum moment, as stated.")
    elif is_single_angle(calc.shape) and member.axes == "geometric" and not member.states("lateral_restraint"):
        calc.findings.assume("The angle has no lateral restraint along its length.")
    if calc.connection.loads.transverse and not (member.states("self_weight") or calc.connection.in_structure):
        calc.findings.assume("The member's own weight is not added to the loads along it.")
    _of_tables(calc)
    _of_sources(calc, loadings)
    _not_checked(calc, loadings)


def _of_sources(calc: Calculation, loadings: Loadings) -> None:
    loads, member, say = calc.connection.loads, calc.connection.member, calc.findings.assume
    every = [loading for some in loadings.values() for loading in some]
    if not loads.has_axial:
        say("The member has no axial force, since none is given.")
    if any(loading.span for loading in every):
        side = ", which its name makes horizontal" if span_axis(calc) == "y" else ""
        say(f"The loads along the member bend it about {span_axis(calc)}{side}, on a simple span of its length.")
        _of_supports(calc, every)
        if member.continuous:
            say("The continuous member is checked with both ends fixed too.")
            calc.findings.not_checked("The greater moment of an end span, or of a long span beside short ones.")
        if calc.shape.family in ("tee", "angle") and span_axis(calc) == "x" and not member.stem:
            say(
                Advised(
                    f"The member is checked with the {stem_name(calc)} down and up, since its direction is not given.",
                    keyed=Message(
                        "The member is checked with the {} down and up, since `member.stem` is not given.",
                        stem_name(calc),
                    ),
                )
            )
        if loads.has_axial and not (loads.cases and (loads.bending_cases or not loads.transverse)):
            say("The loads along the member act together with its maximum axial force in each sense.")
    if member.self_weight and member.length:
        if not loads.bending_cases and (loads.transverse or not loads.cases):
            factors = " and ".join(f"{WEIGHT_FACTORS[method][0]:.1f} by {method}" for method in calc.methods)
            say(f"The member's own weight takes a load factor of {factors}.")
        slope = (
            "The given axial force holds any part of it along the member." if member.states("slope") else "It is level."
        )
        say(f"The member's own weight bends it as dead load. {slope}")
    if member.stem == "up" and any(
        not loading.span and loading.upright == -1 and not loading.length for loading in every
    ):
        say(f"With the {stem_name(calc)} up, the given moment about x is taken in both senses.")


def _of_supports(calc: Calculation, loadings: list[Loading]) -> None:
    """Flag what shows that the member may be a cantilever, which a simple span does not describe."""
    length, axis = calc.connection.member.length or 0, span_axis(calc)
    if at_least(stated_length(calc, axis) or 0, _LIKE_A_CANTILEVER * length):
        calc.findings.incomplete(
            Advised(
                f"The effective length about {axis} shows that an end is not supported, so the member is no simple span.",
                "Give its moment and its shear, as Mux and Vu or Max and Va.",
            ),
            remedy_keys=["loads.transverse"],
        )
    elif any(
        one.at == 0 or at_least(one.at, length) for loading in loadings if loading.span for one in loading.span.points
    ):
        calc.findings.warn(
            Advised(
                "A point load stands on a support, where it bends nothing.", "For a cantilever, give the moment itself."
            )
        )


def _of_tables(calc: Calculation) -> None:
    say, member = calc.findings.assume, calc.connection.member
    diagrams = [diagram for one in calc.connection.loads.imported.values() for diagram in one.diagrams]
    for imported in calc.connection.loads.imported.values():
        for sentence in imported.assumptions:
            say(sentence)
    if any(diagram.is_envelope for diagram in diagrams):
        say("The force table is an envelope, so its extreme forces are taken to act together.")
    is_lopsided = calc.shape.family in ("tee", "angle")
    if is_lopsided and any(diagram.signs is not Signs.AS_BUILT for diagram in diagrams):
        say("The force table does not say which way the section stands, so each moment is taken in both senses.")
    if any(has_peak_unseen(diagram, member.length) for diagram in diagrams):
        calc.findings.not_checked(
            "Any greater moment between the force table's stations, since it lacks the shears or the places that would show one."
        )
    if diagrams and (calc.connection.loads.bends or member.self_weight):
        say("The given loads and any self-weight are not in the analysis, so they are added to its extreme forces.")


def _of_bracing(calc: Calculation, points: list[Point]) -> None:
    member, say = calc.connection.member, calc.findings.assume
    bent = [(point, one) for point in points for one in point.moments if needs_unbraced_length(calc, one.axis)]
    if not bent:
        return
    default = default_length(calc)
    whole = "the whole length" if default == member.length else "the effective length about y"
    if member.Lb is None:
        say(f"For bending, Lb is {whole}, and both ends are held against twist.")
    elif not isinstance(member.Lb, float):
        for name in (name for name in ("top", "bottom") if getattr(member.Lb, name) is None):
            say(f"Lb of the {name} flange is {whole}.")
    elif default and not at_least(member.Lb, default):
        say("The braces of Lb hold whichever side is in compression, or they stop twist.")
        if any(one.axis == "x" and one.moment * point.profile.loading.upright <= 0 for point, one in bent):
            calc.findings.warn(
                Advised(
                    "The bottom of the member may be in compression, and Lb is taken to hold it too.",
                    Message(
                        "If only the top is braced, as by a deck, give Lb: {{top: …, bottom: …}}.",
                        form="If only the top is braced, as by a deck, give `member.Lb` for each flange, as top: …, bottom: …",
                    ),
                )
            )
    if calc.shape.family == "tee" or (calc.shape.family == "angle" and calc.shape.pieces == 2):
        return
    braced = [one for point, one in bent if one.L_b and not (point.profile.loading.arms or member.Cb)]
    if any(not one.segment for one in braced):
        say("Cb = 1, since the moments along the unbraced length are not known.")
    if any(one.segment and segments_in(calc, one.L_b) != 1 for one in braced):
        say("For Cb, the braces are equally spaced from the member's start.")
    elif any(one.segment for one in braced):
        say("The member is no cantilever, so Cb comes from the moment diagram.")


def _of_interaction(calc: Calculation, points: list[Point]) -> None:
    member, say = calc.connection.member, calc.findings.assume
    pressed = [point for point in points if point.station.P < 0]
    if any(point.profile.loading.is_in_order and not point.profile.loading.is_exact for point in points):
        say("The axial force and the moments are taken together station by station, in each combination.")
    if not pressed:
        return
    if not calc.has(Role.MEMBER, "buckling"):
        if member.compression:
            calc.findings.not_checked(
                "Second-order moments, and flexure together with buckling: checked elsewhere, as stated."
            )
        return
    if not member.amplify and any(not point.profile.loading.is_first_order for point in pressed):
        say("The given moments are second-order already, as stated.")
    if member.amplify or any(point.profile.loading.is_first_order for point in pressed):
        how = "" if member.Cm else " Cm is 1, except where end moments alone bend the member."
        forces = "the structure's" if calc.connection.in_structure else "the given"
        say(f"The moments take B1, with the whole of EI. Any sway, and so B2, is in {forces} forces.{how}")


def _not_checked(calc: Calculation, loadings: Loadings) -> None:
    shape, member, say = calc.shape, calc.connection.member, calc.findings.not_checked
    every = [loading for some in loadings.values() for loading in some]
    if shape.family in ("channel", "angle") and shape.pieces == 1:
        say(
            "Torsion: a load on a channel or an angle is off its shear center, unless the member is held against twist."
        )
    else:
        say("Torsion from any load that is off the shear center.")
    if calc.connection.in_structure:  # whose own sheets and joints say what they check
        say("Local effects of the loads between the nodes on the member's flanges and web (J10).")
    else:
        say("Deflection of the member, and local effects of the forces on its flanges and web (J10).")
    if not (calc.has(Role.MEMBER, "shear") or calc.has(Role.MEMBER, "shear_minor")):
        say("Shear in the member: none is given.")
    if not member.flange_holes:
        but = ", other than at its joints" if calc.connection.in_structure else ""
        say(f"Holes and copes along the member, in flexure and shear{but}.")
    if any(loading.length is None for loading in every) and calc.layout.end == "bolted":
        say("The end's holes in flexure and shear, other than those in the flanges of an I-shape or a channel.")
