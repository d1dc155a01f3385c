"""The gusset of one SCBF brace: how it lets the brace buckle, its edge welds, and what it leaves to the engineer."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.seismic import BEAM_END_ROTATION
from calcs.checks.calculation import Calculation
from calcs.checks.plates.buckling import joint_of_the_gusset
from calcs.checks.seismic.edge_welds import check_edge_welds
from calcs.checks.seismic.hinge import check_hinge
from calcs.geometry.hinge import can_fold
from calcs.message import Message
from calcs.model.parts import Role


def check_seismic_gusset(calc: Calculation) -> None:
    """An OCBF's gusset has no such rules. At a joint, the edge's welds are the joint's to check."""
    if not calc.expected or calc.expected.system != "SCBF":
        return
    layout = calc.layout.at_gusset
    plate = layout.fastenings[0].plate if layout.fastenings else None
    if not layout.direct and (plate is None or joint_of_the_gusset(calc, plate)):
        if len(calc.connection.at_joints) < 2:
            calc.findings.not_checked(
                "The rotation or the moment (341 F2.6c.3) of an end of the brace whose gusset is not described."
            )
        return
    check_hinge(calc, plate)
    frame = layout.frame
    if frame and frame.kind != "joint" and can_fold(frame) and calc.options.edges:
        check_edge_welds(calc, frame)
    if frame and any(edge.role is Role.COLUMN for edge in frame.edges):
        calc.findings.not_checked(
            f"The rotation of the beam's end, with its gusset (341 F2.6b): it must allow {BEAM_END_ROTATION:g} rad, "
            "or resist the moment that the beam or the column can deliver."
        )
    if frame and frame.kind == "corner":
        _of_the_beam_s_forces(calc)
    if calc.layout.link:
        calc.findings.not_checked("Folding of the link, in place of the gusset, as the brace buckles.")


def _of_the_beam_s_forces(calc: Calculation) -> None:
    """The gusset's forces follow from this brace's strength. What other braces give the beam's end does not."""
    if calc.connection.in_structure:
        calc.findings.not_checked(
            Advised(
                "The beam's reaction and transfer force when all the braces reach their expected strengths (341 F2.3). "
                "The analysis gives them with overstrength.",
                Message("Type any greater ones in `corner.beam`."),
            )
        )
    else:
        calc.findings.assume(
            "The beam's reaction and transfer force hold the effect of all the braces at their expected strengths, "
            "with the unbalanced force of any chevron."
        )
