"""What a structure's sheets must say of its analysis and its loads: what is assumed, what looks wrong, and what is left to others."""

from __future__ import annotations

import itertools

from calcs.advice import Advised
from calcs.catalog.combinations import CASES, case_label
from calcs.catalog.seismic import BracedFrame
from calcs.checks.calculation import StructureCalculation
from calcs.checks.forces.statements import state_seismic_effects, state_standard
from calcs.checks.seismic.statements import state_the_frame, warn_without_a_system
from calcs.checks.statements.assumptions import basis_defaults
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.project.notices import some
from calcs.structures.combinations import standard_of
from calcs.structures.seismic_braces import is_seismic_brace


def state_structure(calc: StructureCalculation) -> None:
    _of_the_defaults(calc)
    _of_the_model(calc)
    _of_crossings(calc)
    _of_the_loads(calc)
    _of_the_roof(calc)
    _of_the_braces(calc)
    calc.findings.not_checked("The supports, and the anchorage to them. The reactions are listed for their design.")
    calc.findings.not_checked("Loads out of the plane, vibration, and stability during erection.")


def _of_the_defaults(calc: StructureCalculation) -> None:
    keys = calc.analyzed.structure.keys
    usual = basis_defaults(keys)
    if not keys.combinations:
        standard = calc.edition.combinations
        usual[f"{standard} combinations"] = f"Loads combine by {standard}, which goes with {calc.edition.name}."
    if keys.truss and not keys.truss.states("chords"):
        usual[f"{keys.truss.chords} chords"] = f"The chords are {keys.truss.chords}."
    if keys.truss and not keys.truss.states("bearing"):
        usual[f"bearing on the {keys.truss.bearing} chord"] = f"The truss bears on its {keys.truss.bearing} chord."
    calc.findings.by_default(usual)


def _of_the_model(calc: StructureCalculation) -> None:
    structure, say = calc.analyzed.structure, calc.findings.assume
    framing = structure.framing
    say("The analysis is linear and elastic, by direct stiffness, without shear deformation. The supports do not move.")
    say(
        "The members' centroids meet at the nodes. Moments from the rigidity of a joint that is taken as pinned are left out."
    )
    if rigid := [piece.name for piece in framing.pieces if len(piece.nodes) - len(piece.hinges) > 2]:
        say(f"Continuous through the inner nodes, but for a splice: {some(rigid)}. Every other end is pinned.")
    else:
        say("Every member is pinned at each node.")
    if fixed := [node for node, kind in framing.supports.items() if kind == "fixed"]:
        say(f"The members are built in at {some(fixed)}, but for one that is tension only.")
    if any(section.is_tension_only for section in calc.analyzed.sections.values()):
        say(
            "Tension-only members have no pretension and no sag. Each combination is solved by itself, so the cases do not add."
        )
    held = [node for node in framing.nodes if node in framing.held]
    if structure.keys.truss:
        say("The chords hold the ends of the webs out of the plane, and the truss cannot roll over at its supports.")
        held = [node for node in held if not (framing.purlins_brace and node.startswith("U"))]
    say(f"Held out of the plane: {some(held, 40)}{', and the top chord at each purlin' * framing.purlins_brace}.")


def _of_crossings(calc: StructureCalculation) -> None:
    structure = calc.analyzed.structure
    pairs = () if structure.keys.truss else itertools.combinations(structure.framing.panels.values(), 2)
    if crossed := [f"{one.name} with {other.name}" for one, other in pairs if one.crosses(other)]:
        calc.findings.not_checked(
            f"The crossing of {some(crossed)}. They are not joined in the analysis. They must pass on opposite faces of their "
            "plates, or one must be spliced through the other."
        )


def _of_the_loads(calc: StructureCalculation) -> None:
    structure, findings = calc.analyzed.structure, calc.findings
    keys, cases = structure.keys, [one.case for one in calc.analyzed.cases.values()]
    if keys.self_weight and any(
        one.is_tension_only or one.shape.family == "rod" for one in calc.analyzed.sections.values()
    ):
        findings.not_checked("The bending of rods and tension-only members under their own weight.")
    if keys.self_weight:
        findings.assume("D holds the weight of the members. That of their plates and fasteners is not added.")
    else:
        findings.assume("The weight of the members is not added to D, as stated.")
    if not structure.is_loaded:
        findings.warn("The structure has no loads" + " but its own weight" * keys.self_weight + ".")
    if not cases:
        return
    kinds = {case.kind for case in cases}
    state_standard(calc, keys, standard_of(keys), kinds)
    state_seismic_effects(calc, keys.seismic, kinds)
    warn_without_a_system(findings, keys.seismic)
    for kind in (kind for kind in CASES if sum(case.kind == kind for case in cases) > 1):
        findings.assume(f"The cases of {kind} never act together.")
    if both := [case_label(case.kind, case.name) for case in cases if case.reverses]:
        findings.assume(f"Acting both ways, at the same places: {', '.join(both)}.")
    findings.assume("Each load but D may also be absent. A combination that lies between two others may be left out.")
    if kinds & {"L", "Lr"}:
        findings.not_checked("Live load on only a part of the structure, but as its own cases give it.")


def _of_the_braces(calc: StructureCalculation) -> None:
    """Say which members are braces under AISC 341, and what that leaves unchecked in the others."""
    structure, findings = calc.analyzed.structure, calc.findings
    by_system: dict[BracedFrame, list[str]] = {}
    for name, panel in structure.framing.panels.items():
        system = structure.steel[name].body.connection.seismic.system
        if system and system != "none" and is_seismic_brace(structure, panel):
            by_system.setdefault(system, []).append(name)
    for system, braces in by_system.items():
        findings.assume(f"The braces of the {system}, to which alone AISC 341 is applied: {some(braces, 40)}.")
        state_the_frame(findings, system)
    if structure.keys.seismic.is_braced_frame and not by_system:
        findings.warn(
            Advised(
                "AISC 341 is not checked here: the seismic system applies to the diagonals of a frame, and this "
                "structure has none.",
                Message("Give it 'seismic: {{system: none}}'.", form="Set its `seismic.system` to none."),
                keyed=Message(
                    "AISC 341 is not checked here: `seismic.system` applies to the diagonals of a frame, and this "
                    "structure has none."
                ),
            ),
            Topic.AISC_341,
        )


def _of_the_roof(calc: StructureCalculation) -> None:
    structure, findings = calc.analyzed.structure, calc.findings
    keys = structure.keys
    if not keys.truss:
        return
    where = "" if keys.purlins else ", which stand at the panel points"
    findings.assume(
        f"A load on the roof is vertical, acts on each horizontal foot, and comes through the purlins{where}."
    )
    if structure.half_spans:
        findings.assume(
            Advised(
                "Each case of snow also acts on the left half alone and on the right half alone, since that reverses the "
                "middle webs.",
                Message(
                    "To leave these out, write 'partial_snow: false'.",
                    form="To leave these out, set `partial_snow` to false.",
                ),
            )
        )
    if any(case.kind == "S" for case in structure.cases):
        partial = "" if structure.half_spans else "Snow on part of the span, as stated. "
        findings.not_checked(f"{partial}Unbalanced snow and drifts, but as the cases give them.")
    findings.not_checked("The purlins and their connections, and ponding.")
