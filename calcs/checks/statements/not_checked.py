"""What the sheets of a connection do not check."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.eccentric import CONCENTRIC
from calcs.checks.member.one_face import is_lapped_flat
from calcs.checks.plates.buckling import is_single_lap, joint_of_the_gusset
from calcs.geometry.layout import Fastening
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.model.parts import Role


def state_not_checked(calc: Calculation) -> None:
    """State what the sheets of this connection leave to others."""
    say, bolts = calc.findings.not_checked, calc.connection.bolts
    joints = " and ".join(joint.id for joint in calc.connection.at_joints)
    for fastening in calc.layout.fastenings:
        if fastening.plate:
            _of_the_plate(calc, fastening, joints)
            _of_the_lap(calc, fastening)
        elif calc.layout.direct:
            continue
        elif joints:
            say(
                f"The plate and its attachment, which are on the sheets of {joints}.",
                Topic.AT_ITS_JOINT,
                alone=f"The plate and its attachment, which are part of {joints}.",
            )
        else:
            say("The supporting part: no gusset or splice is given.")
            if calc.wants_buckling() and is_lapped_flat(calc):
                say("The sway of a single lap in compression, which needs the plate.")
    if calc.layout.end == "bolted" or calc.layout.hanger:
        several = calc.layout.end == "bolted" and len(calc.layout.fastenings) > 1
        tool, noun = ("Driving", "rivet") if bolts and bolts.grade.rivet else ("Wrench", "bolt")
        spacing = f", and spacing between the {noun}s of different elements" if several else ""
        calc.findings.never_checked(f"{tool} clearance{spacing}.")
    if calc.held is Role.MEMBER:
        _of_bending(calc)
    if calc.connection.member.continuous and not calc.connection.in_structure:
        say("The joints along the member, and its splices.")
    calc.findings.never_checked("Fatigue." if calc.expected else "Fatigue and seismic detailing.")


def _of_bending(calc: Calculation) -> None:
    """State what may bend the member and is not given."""
    loads, has_weight = calc.connection.loads, calc.connection.member.self_weight
    if place := calc.connection.in_structure:
        if not place.has_weight:
            calc.findings.not_checked("Bending of the member from its own weight, unless that is in the given loads.")
        return
    is_analyzed = any(one.diagrams for one in loads.imported.values())
    if not (loads.bends or is_analyzed):
        causes = "from loads along it" if has_weight else "from its own weight, from loads along it,"
        calc.findings.not_checked(f"Bending of the member {causes} and from end moments.")
    elif not has_weight:
        calc.findings.not_checked("Bending of the member from its own weight, unless that is in the given loads.")


def _of_the_plate(calc: Calculation, fastening: Fastening, joints: str) -> None:
    """State what is not known of a plate: its width, and what holds it. `joints` names those that the member meets."""
    say, plate, frame = calc.findings.not_checked, fastening.held_by, calc.layout.frame
    if not plate.width and not plate.narrow and not (frame and frame.is_stem):
        more = ", and its side edge distance" if fastening.ply.points else ""
        which = "side edges" if plate.ply.low.kind == plate.ply.high.kind == "open" else "real side edges"
        say(f"Blocks to the {plate.name}'s {which}{more}: no width is given.")
    if plate.role is Role.SPLICE:
        say("The other side of the splice, if it differs.")
    elif joint := joint_of_the_gusset(calc, plate):
        say(
            f"The gusset's attachment, which is on the sheets of {joint}.",
            Topic.AT_ITS_JOINT,
            alone=f"The gusset's attachment, which is part of {joint}.",
        )
    elif plate.role is Role.GUSSET:
        if not frame:
            say("The gusset's attachment to its support.")
        if joints:
            _state_the_other_end(calc, joints)


def _of_the_lap(calc: Calculation, fastening: Fastening) -> None:
    """State the eccentricities and the local effects of a lap that no check covers."""
    say, plate = calc.findings.not_checked, fastening.held_by
    one_sided = calc.shape.pieces == 1 and not calc.layout.slot and bool(fastening.ply.last)
    off_center = abs(fastening.ply.middle - calc.layout.force_line(fastening)) > CONCENTRIC
    if plate.role is Role.STEM_AS_GUSSET and (calc.shape.family == "angle" or off_center or one_sided):
        held = calc.held.noun
        say(
            f"Uneven fastener forces, unless the centroid of the {held} is set on the center of the hanger's fasteners."
        )
    if is_single_lap(calc) or (one_sided and calc.layout.connected == "web" and plate.ply.count == 1):
        in_tension = ", in tension" if _is_lap_checked(calc) else ""
        say(f"Bending from the offset of a lap on one side{in_tension}.")
    if plate.narrow and calc.shape.hollow:
        say("Local failure of the HSS wall under plates that are narrower than it.")


def _is_lap_checked(calc: Calculation) -> bool:
    """Whether the bending of a single lap is checked in compression."""
    return calc.has(Role.MEMBER, "eccentric") or any(check.id.limit_state == "lap" for check in calc.checks.values())


def _state_the_other_end(calc: Calculation, joints: str) -> None:
    """State that a member's own gusset is at its other end, since it is not the plate of its joint."""
    if calc.connection.at_joints[1:]:
        calc.findings.warn(
            Advised(
                f"The member meets {joints}, so no end is left for its own gusset. Their plates are checked on their sheets.",
                Message("Remove `'gusset'` here, unless it serves another member of this mark."),
            ),
            alone=f"The member meets {joints}, so no end is left for its own gusset. Their plates are part of those joints.",
        )
    else:
        ends = "This gusset is at the member's other end. The checks of the member's end hold at both ends."
        calc.findings.assume(
            f"{ends} The plate at {joints} is on that joint's sheets.",
            alone=f"{ends} The plate at {joints} is part of that joint.",
        )
