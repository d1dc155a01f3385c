"""The chord that carries a joint, as the support of a joint that is typed."""

from __future__ import annotations

import math
from typing import Any

from calcs.advice import Advised
from calcs.geometry.scope import end_of
from calcs.geometry.welded import is_butted
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.framing import Panel
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.frame import UPRIGHT, Face
from calcs.structures.joints.meeting import Axes, Meeting, NoJointError, dot, forward, left_of

_OTHER_CHORD = "Use a tee, a W, an HSS or two angles for the chord, or check this joint elsewhere."


def lighter(analyzed: Analyzed, meeting: Meeting) -> Panel:
    """The panel whose section stands for the chord."""
    return min(meeting.chord, key=lambda panel: analyzed.sections[panel.name].area)


def support_keys(analyzed: Analyzed, panel: Panel, axes: Axes, findings: Findings) -> dict[str, Any]:
    """The keys of a `support` that follow from the chord. Raises NoJointError."""
    member, section = analyzed.structure.steel[panel.name].body.connection.member, analyzed.sections[panel.name]
    keys = {"shape": member.shape, "steel": member.steel, "face": face_of(analyzed, panel, axes, findings)}
    if keys["face"] == "legs":
        keys["shape"] = section.shape  # which knows the legs that are back to back
    if section.shape.family == "box" and section.shape.Ht != section.shape.B:
        keys["side"] = "short" if section.axis == "x" else "long"
    if abs(axes.x[0]) < math.sin(math.radians(UPRIGHT)) and axes.x[1] > 0:  # a column
        return keys | {"drawn": "right" if axes.y[0] > 0 else "left"}
    return keys | {"drawn": "below" if axes.y[1] < -1e-9 else "above"}


def face_of(analyzed: Analyzed, panel: Panel, axes: Axes, findings: Findings) -> Face:
    """The face of a chord that is toward the members."""
    section = analyzed.sections[panel.name]
    shape, label = section.shape, section.shape.label(analyzed.structure.keys.units)
    if shape.hollow:
        return "wall"
    if shape.family == "I":
        return "flange" if section.axis == "x" else "web"
    if shape.family == "tee" and section.axis == "x":
        return "stem" if _points_inward(analyzed, panel, axes, findings) else "flange"
    is_a_pair = shape.family == "angle" and shape.pieces == 2
    if is_a_pair and section.axis == "x" and _points_inward(analyzed, panel, axes, findings):
        return "legs"
    turned = ", as it is turned," * (shape.family == "tee" or is_a_pair)
    raise NoJointError(f"A joint on a chord of {label}{turned} is outside the method.", _OTHER_CHORD)


def _points_inward(analyzed: Analyzed, panel: Panel, axes: Axes, findings: Findings) -> bool:
    """Whether a stem points toward the members."""
    structure = analyzed.structure
    stem = structure.steel[panel.name].body.connection.member.stem
    if stem is None:
        if not structure.keys.truss:
            findings.assume(f"The stem of {structure.id_of(panel.name)} points toward the members that meet it.")
        return True
    return (stem == "up") == (dot(left_of(forward(panel.direction)), axes.y) > 0)


def heel_keys(analyzed: Analyzed, meeting: Meeting, axes: Axes, findings: Findings) -> dict[str, Any]:
    """What a heel adds to its `support`: the seam, where one I-shape is cut to the flange of another. Raises NoJointError."""
    (level,), sloping = meeting.chord, meeting.heel
    assert sloping
    away = sloping.away_from(meeting.node)
    toward_level = (
        left_of(away) if dot(left_of(away), level.away_from(meeting.node)) > 0 else left_of((-away[0], -away[1]))
    )
    shapes = [analyzed.sections[panel.name].shape for panel in (level, sloping)]
    kinds = {shape.family for shape in shapes}
    if dot(away, level.away_from(meeting.node)) > 0 and kinds in ({"tee"}, {"I"}):
        faces = {
            face_of(analyzed, level, axes, findings),
            face_of(analyzed, sloping, Axes(away, toward_level), findings),
        }
        if faces == {"stem"}:
            return {}
        if faces == {"flange"} and kinds == {"I"}:
            gamma = math.radians(axes.angle(away))
            return {
                "length": shapes[1].d / math.sin(gamma),
                "offset": -shapes[0].d / 2 / math.tan(gamma),
                "weld": "CJP",
            }
    cause = f"Nothing says how {sloping.piece} is joined to {level.piece}. Only two tees or two I-shapes are welded directly."
    remedy = Message(
        "Give {} an end for a gusset there, as 'ends: {{{}: {{welds: …}}}}'.",
        sloping.piece,
        meeting.node,
        form="Give {} an end for a gusset there, with welds at {} under `ends`.",
    )
    raise NoJointError(cause, remedy, [f"members.{sloping.name}.ends.{meeting.node}"])


def refuse_idle(analyzed: Analyzed, panel: Panel, face: Face, bears: bool) -> None:
    """Raises NoJointError for a chord with no member on it, of which nothing can be checked at a bearing or a kink."""
    shape = analyzed.sections[panel.name].shape
    if shape.OD or face == "web" or (shape.hollow and not bears):
        label = shape.label(analyzed.structure.keys.units)
        raise NoJointError(
            f"A {'bearing' if bears else 'bare kink'} in {label} is outside the method.", "Check it elsewhere."
        )


def state_splice(analyzed: Analyzed, meeting: Meeting, is_kinked: bool, findings: Findings) -> None:
    """Say what joins the two panels of a chord, where they are not one piece of steel. Each panel checks its own half."""
    if not meeting.chord[1:]:
        return
    structure, node = analyzed.structure, meeting.node
    ends = [structure.steel[panel.name].ends.get(node) for panel in meeting.chord]
    connections = [end.connection for end in ends if end]
    one, other = ((analyzed.sections[panel.name].shape, analyzed.sections[panel.name].steel) for panel in meeting.chord)
    names = " and ".join(structure.id_of(panel.name) for panel in meeting.chord)
    end_key = f"structure.members.{meeting.chord[0].name}.ends.{node}"
    if not connections[1:]:
        if one != other or connections:
            remedy: str = Message(
                "Describe a splice under the chord, as 'ends: {{{}: {{bolts: …, splice: …}}}}'.",
                node,
                form="Describe a splice under the chord, with bolts and a splice at {} under `ends`.",
            )
            findings.incomplete(
                Advised(f"{names} are not one piece, and nothing joins them at {node}.", remedy), [end_key]
            )
        return
    plated = [end for end in connections if not (end_of(end) == "welded" and end.welds and is_butted(end.welds))]
    if any(not end.splice for end in plated):
        remedy = Message("Add `'splice'` to the chord's end at {}, or give it a CJP weld.", node)
        findings.incomplete(Advised(f"No plates join {names} at {node}.", remedy), [f"{end_key}.splice"])
    elif plated and is_kinked:
        remedy = "Move the splice to a straight part of the chord, or give it a CJP weld."
        findings.incomplete(Advised(f"Splice plates that are bent at {node} are outside the method.", remedy))
    elif plated and meeting.fastened:
        findings.assume(
            f"The splice of {names}, which is on their own sheets, stands just clear of the joint at {node}.",
            alone=f"The splice of {names}, which is part of those members, stands just clear of the joint at {node}.",
        )
    if one != other and meeting.fastened:
        findings.assume(f"The joint at {node} is checked on the lighter section of the chord, on both of its sides.")
