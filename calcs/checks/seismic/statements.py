"""What a sheet must say of AISC 341: that it is not checked, or else what stays with the engineer."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.seismic import HIGH_SDS, BracedFrame
from calcs.checks.calculation import Calculation
from calcs.message import Message, sentences
from calcs.model.findings import Findings, Topic
from calcs.model.parts import Role
from calcs.model.reversal import LEAST_REVERSAL, ONE_SIDED, is_one_sided
from calcs.project.model.loads import GIVEN, Seismic
from calcs.results.demands import SENSES, Resists
from calcs.results.names import CheckId
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, at_least

WITHOUT_A_SYSTEM = Advised(
    "AISC 341's own rules are not checked: expected strengths, ductility, and the hinge zone of a gusset.",
    Message("Give `seismic.system`: OCBF or SCBF for a brace, or none where AISC 341 does not apply."),
)
_NOT_A_BRACE = Message(
    "If it is no brace, give it 'seismic: {{system: none}}'.",
    form="If it is no brace, set its `seismic.system` to none.",
)
_OF_A_BEAM = Advised(
    "AISC 341, since a member with a beam's end connection is no brace: its forces from the braces' expected "
    "strengths, its ductility, and that its bolts are high-strength and pretensioned.",
    keyed=Message(
        "AISC 341, since a member with a `beam_end` is no brace: its forces from the braces' expected "
        "strengths, its ductility, and that its bolts are high-strength and pretensioned."
    ),
)
_OF_THE_FRAME: dict[BracedFrame, tuple[str, ...]] = {
    "SCBF": (
        "The frame's beams and columns under the braces' expected strengths (341 F2.3), with their ductility, lateral "
        "bracing, splices and collectors.",
        "That the braces in tension carry 30 to 70 % of the horizontal force along each line (341 F2.4a).",
        "The demand critical welds (341 F2.6a), at column splices and bases and at a welded beam end.",
    ),
    "OCBF": (
        "The frame's beams and columns under the seismic load with overstrength (341 F1.5c and D1.4a), with their "
        "splices and collectors.",
    ),
}


def warn_without_a_system(findings: Findings, seismic: Seismic) -> None:
    """Where the seismicity is high, the verdict and the cover repeat this."""
    if seismic.system is None and (seismic.has_effects or seismic.code):
        findings.warn(
            WITHOUT_A_SYSTEM, Topic.AISC_341 if seismic.code or at_least(seismic.SDS or 0, HIGH_SDS) else None
        )


def state_the_frame(findings: Findings, system: BracedFrame) -> None:
    """List what AISC 341 and ASCE 7 ask of the frame as a whole."""
    for text in _OF_THE_FRAME[system]:
        findings.not_checked(text)
    findings.not_checked(f"That ASCE 7 permits an {system} at this height, and the rules for a frame of several tiers.")


def state_brace(calc: Calculation) -> None:
    """State what is left to the engineer, and flag loads that cannot be those of a seismic brace."""
    expected, connection = calc.expected, calc.connection
    if not expected:
        if connection.beam_end and connection.seismic.is_braced_frame:
            calc.findings.not_checked(_OF_A_BEAM)
        return
    if not connection.seismic.code:
        calc.findings.assume(f"The brace is checked to {expected.code.name}, which goes with {connection.code}.")
    state_the_frame(calc.findings, expected.system)
    if not connection.in_structure:
        calc.findings.assume("The brace is not part of a K, which AISC 341 prohibits.")
    if not calc.forces:
        calc.findings.not_checked("The connection under the brace's seismic force: no load or no end is given.")
    elif calc.forces.lacks_loads:
        calc.findings.not_checked("The brace itself under its loads, since none is given.")
    else:
        _of_the_loads(calc)
    place = connection.in_structure
    if calc.forces and (calc.layout.end == "none" or (place and place.has_an_end_by_others)):
        _hand_on_the_end(calc)


def _hand_on_the_end(calc: Calculation) -> None:
    """Give the force that an end which is not described must be designed for."""
    listed = []
    for method in calc.methods:
        demands = filter(None, (calc.forces.in_sense(Resists.EITHER, method, sense) for sense in SENSES))
        forces = (f"{one.sense} {quantity(one.required, FORCE, calc.system)}" for one in demands)
        listed.append(f"{', '.join(forces)} ({method})")
    calc.findings.not_checked(
        f"Each end of the brace that is not described. Under AISC 341 it must carry {' and '.join(listed)}."
    )


def _of_the_loads(calc: Calculation) -> None:
    connection, envelopes = calc.connection, calc.forces.member
    loads, system = connection.loads, connection.seismic.system
    quakes = [(case.force, case.reverses) for case in loads.cases if case.kind == "E" and case.force]
    lacks_E = bool(loads.cases) and not quakes
    if connection.in_structure:
        lacks_E = not any(one.overstrength for one in loads.imported.values())
    if lacks_E:
        calc.findings.incomplete(
            Advised(f"A brace of an {system} needs its seismic load, E.", _NOT_A_BRACE), ["loads.E"], ["seismic.system"]
        )
    if not calc.forces.tension_only and is_one_sided(quakes):
        calc.findings.incomplete(ONE_SIDED, ["loads.one_way"])
    if loads.imported and not (connection.in_structure or connection.member.compression) and _lacks_reversal(calc):
        calc.findings.incomplete(
            Advised(
                f"A brace of an {system} is compressed when the earthquake reverses, but the table gives it less than "
                "half as much compression as tension, and it could not carry that tension reversed.",
                sentences(
                    "List the combinations of both directions; or, if gravity pulls on it, give its loads by case.",
                    _NOT_A_BRACE,
                ),
            ),
            remedy_keys=["forces", "seismic.system"],
        )
    is_typed = not (loads.cases or loads.imported or connection.member.compression)
    only_pulled = [GIVEN[method] for method, (pull, push) in envelopes.items() if pull.required and not push.required]
    if is_typed and only_pulled:
        calc.findings.incomplete(
            Advised(
                f"A brace of an {system} is compressed when the earthquake reverses, but it is given only a tension.",
                sentences("Give its force in both senses, with ±.", _NOT_A_BRACE),
            ),
            [
                f"loads.{signed if getattr(loads, tension) is None else compression}"
                for signed, tension, compression in only_pulled
            ],
            ["seismic.system"],
        )


def _lacks_reversal(calc: Calculation) -> bool:
    """Whether a table seems to hold one direction of the earthquake, and the other could buckle the brace."""
    buckling = calc.checks.get(CheckId(Role.MEMBER, "buckling").key)
    return any(
        push.required < LEAST_REVERSAL * pull.required
        and not (buckling and at_least(buckling.available.get(method, 0), pull.required))
        for method, (pull, push) in calc.forces.member.items()
    )
