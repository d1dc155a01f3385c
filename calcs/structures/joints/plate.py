"""The plate of a joint: its thickness and steel, and the sizes that follow from the members on it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, TypeVar

from calcs.advice import Advised
from calcs.catalog.editions import EDITIONS
from calcs.catalog.lengths import FIXED
from calcs.catalog.welds import MINIMUM_FILLET, minimum_size
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.hinge import can_fold, with_hinge_zones
from calcs.geometry.joint import resolve_joint
from calcs.geometry.placing import FAR
from calcs.limit_states.detailing import maximum_fillet
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.project.model.connection import Connection
from calcs.project.model.fields import Section
from calcs.project.model.frame import Support
from calcs.project.model.joint import Joint, JointGusset
from calcs.project.model.node import NodeGusset, NodeKeys
from calcs.project.model.structure import Structure
from calcs.project.model.validation import validate
from calcs.project.raw import Table
from calcs.structures.joints.meeting import NoJointError
from calcs.units.format import size
from calcs.units.kinds import MM, System

S = TypeVar("S", bound=Section)
_PLATE_STEP: dict[System, float] = {"US": 1 / 2, "SI": 10 * MM}  # to which a plate's sizes are rounded
_WELD_STEP: dict[System, float] = {"US": 1 / 16, "SI": MM}
_DEVELOPS = 5 / 8  # of a plate's thickness: fillets that are as strong as the plate
_OUTLASTS = 3 / 4  # likewise: E70 fillets that outlast the folding of an SCBF's gusset, up to Grade 50


def stated(section: Section | None) -> dict[str, Any]:
    return {key: getattr(section, key) for key in section.model_fields_set} if section else {}


def changed(section: S, **values: Any) -> S:
    return section.model_copy(update=values)


def gusset_of(
    structure: Structure, node: str, typed: NodeKeys, members: Sequence[Connection], is_stem: bool, findings: Findings
) -> JointGusset | None:
    """The plate as the input gives it. Its height is far too great where that is yet to be found. Raises NoJointError."""
    own = [one for one in members if one.gusset and isinstance(one.gusset.thickness, float) and one.gusset.steel]
    if not members or (is_stem and not typed.gusset and not own):
        return None
    keys = _default_plate(structure)
    if own:
        thickest = max(own, key=lambda one: stated(one.gusset)["thickness"])
        assert thickest.gusset
        keys = {"thickness": thickest.gusset.thickness, "steel": thickest.gusset.steel}
        if not stated(typed.gusset).keys() >= keys.keys():
            findings.assume(
                f"The plate has the thickness and steel of the gusset of {thickest.id}, where none is given."
            )
    keys = {"height": FAR / 100} | keys | stated(typed.gusset)
    if missing := [key for key in ("thickness", "steel") if key not in keys]:
        remedy = Message(
            "Add 'gusset: {{thickness: …, steel: …}}' to its members, or under the structure's 'joints', at all or {}.",
            node,
            form="Add a `gusset`, with its thickness and steel, to its members, or under the structure's `'joints'`, "
            "at all or {}.",
        )
        raise NoJointError(
            f"Its gusset has no {' or '.join(missing)}.", remedy, [f"joints.{node}.gusset.{key}" for key in missing]
        )
    return JointGusset.model_construct(None, **keys)


def _default_plate(structure: Structure) -> dict[str, Any]:
    """The thickness and steel of the project's defaults. A thickness that is left open is none."""
    gusset = (structure.root or Table(structure.raw.where)).section("defaults").section("gusset")
    each = (validate(NodeGusset, {key: gusset[key]})[0] for key in ("thickness", "steel") if key in gusset)
    return {key: value for one in each for key, value in stated(one).items() if value != "auto"}


def fitted(joint: Joint, typed: NodeKeys, findings: Findings) -> Joint:
    """The joint with every size that is not typed. Raises Refusal."""
    place = joint.in_structure
    assert place
    if joint.gusset:
        joint = _with_weld(joint, findings)
        joint = _around_the_members(joint, typed, findings)
        if not (typed.gusset and typed.gusset.thickness):
            joint = _flush_with_the_stem(joint, findings)
    if joint.support.from_end or (joint.support.face == "stem" and not place.end):
        return joint
    if place.end:
        return _with_its_end(joint, findings)
    length = joint.support.length if isinstance(joint.support.length, float) else 0
    from_end = max(place.to_end - abs(joint.support.offset), length / 2)
    return changed(joint, support=changed(joint.support, from_end=from_end))


def _frame(joint: Joint) -> Frame:
    return resolve_joint(joint, EDITIONS[joint.code])[0].frame


def _rounded_up(length: float, step: float) -> float:
    return step * math.ceil(length / step - 1e-6)


def _is_special(joint: Joint) -> bool:
    return any(member.seismic.system == "SCBF" for member in joint.connections)


def _with_weld(joint: Joint, findings: Findings) -> Joint:
    if joint.support.weld or joint.support.face == "stem":
        return joint
    assert joint.gusset and isinstance(joint.gusset.thickness, float)
    t, system = joint.gusset.thickness, joint.units
    weld = max(_rounded_up(_DEVELOPS * t, _WELD_STEP[system]), minimum_size(MINIMUM_FILLET, t, system))
    if _is_special(joint):
        weld = max(weld, _rounded_up(_OUTLASTS * t, _WELD_STEP[system]))
    if joint.support.face == "legs" and joint.in_structure:
        fixed, step = FIXED[system], _WELD_STEP[system]
        maximum = maximum_fillet.plain(joint.in_structure.lighter.shape.t, fixed.thin_edge, fixed.clearance)
        weld = min(weld, -_rounded_up(-maximum, step))
    findings.assume(
        Advised(
            f"The gusset has a {size(weld, system)} fillet on each face.",
            keyed=Message(
                "The gusset has a {} fillet on each face, since `support.weld` is not given.", size(weld, system)
            ),
        )
    )
    return changed(joint, support=changed(joint.support, weld=weld))


def _clears_the_seam(frame: Frame, place: Placed) -> bool:
    (edge,), tee = frame.edges, frame.edges[0].supporting.shape
    assert tee
    return all(abs(edge.above(place.at(*hole)) - (tee.d - tee.tf)) >= place.hole / 2 for hole in place.holes)


def _flush_with_the_stem(joint: Joint, findings: Findings) -> Joint:
    """An extension takes the stem's thickness, where a hole lies across their seam."""
    if not (joint.gusset and joint.support.face == "stem"):
        return joint
    frame, step = _frame(joint), _WELD_STEP[joint.units]
    t = step * round(frame.edges[0].supporting.t / step)
    if math.isclose(t, frame.t) or all(_clears_the_seam(frame, one) for one in frame.members):
        return joint
    findings.assume(
        f"A hole lies across the seam, so the plate is instead {size(t, joint.units)} thick, to match the stem."
    )
    return changed(joint, gusset=changed(joint.gusset, thickness=t))


def _around_the_members(joint: Joint, typed: NodeKeys, findings: Findings) -> Joint:
    """The plate covers each member's lap and the node, with a shoulder to spare. A stem that does so needs none."""
    assert joint.gusset
    system, shoulder = joint.units, FIXED[joint.units].shoulder
    frame = _frame(changed(joint, support=changed(joint.support, length=joint.support.length or FAR / 100)))
    loose = [] if frame.is_stem else [one.id for one in frame.members if not one.is_settled]
    if folds := _is_special(joint) and can_fold(frame):
        frame = with_hinge_zones(frame, loose, _PLATE_STEP[system] / 2)
    support, gusset, found = _along_the_chord(joint.support, frame, system), joint.gusset, []
    if not joint.support.length and isinstance(support.length, float):
        found.append(f"{size(support.length, system)} long")
    if not (typed.gusset and typed.gusset.height):
        if frame.edges[0].kink:  # the line of the welds then depends on their length
            frame = _frame(changed(joint, support=support))
        if (height := _height(frame, shoulder)) <= 0:
            findings.assume(
                Advised(
                    "The members fit on the stem, so it has no extension.",
                    Message("To have one, give `gusset.height`."),
                )
            )
            keys = {key: value for key, value in stated(support).items() if key not in ("length", "offset")}
            return changed(joint, gusset=None, support=Support.model_construct(None, **keys))
        gusset = changed(gusset, height=_rounded_up(max(height, shoulder), _PLATE_STEP[system]))
        found.append(f"{size(gusset.height, system)} high")
    if found:
        findings.assume(
            f"The plate is {' and '.join(found)}, to reach {size(shoulder, system)} past each member's lap."
        )
    if support.offset and not joint.support.states("offset"):
        findings.assume(
            Advised(
                "The plate is centered on the members' laps and the node.",
                keyed=Message(
                    "The plate is centered on the members' laps and the node, since `support.offset` is not given."
                ),
            )
        )
    members = dict(joint.members)
    if loose:
        members |= {one.id: changed(members[one.id], start=one.start) for one in frame.members if one.id in loose}
        hinge = ", and far enough out for its hinge zone" * folds
        findings.assume(
            f"A member whose start is not given stands {size(shoulder, system)} clear of other steel{hinge}."
        )
    return changed(joint, support=support, gusset=gusset, members=members)


def _along_the_chord(support: Support, frame: Frame, system: System) -> Support:
    """The support with the length and the offset of its plate."""
    xs = [x - frame.work_point[0] for member in frame.members for x, _ in member.body(member.lap)]
    left, right = (_rounded_up(max(0.0, x) + FIXED[system].shoulder, _PLATE_STEP[system]) for x in (-min(xs), max(xs)))
    offset = support.offset if support.states("offset") else (left - right) / 2
    return changed(support, length=support.length or 2 * max(left - offset, right + offset), offset=offset)


def _height(frame: Frame, shoulder: float) -> float:
    """How far a plate must stand out from the chord, or from the edge of its stem. It is negative where a stem will do."""
    edge, tee = frame.edges[0], frame.edges[0].supporting.shape
    corners = [point for member in frame.members for point in member.body(member.lap)]
    top = max(y for _, y in corners) + shoulder
    if not (tee and frame.is_stem):
        return top
    spare = tee.d - tee.tf - max(map(edge.above, corners)) - shoulder
    return -spare if spare >= 0 else top - edge.on_face(edge.apex[0], tee.d - tee.tf)[1]


def _with_its_end(joint: Joint, findings: Findings) -> Joint:
    """The chord goes on past its last node as far as its plate, its members and its bearing need."""
    place, support, system = joint.in_structure, joint.support, joint.units
    assert place
    needs = [FIXED[system].shoulder, place.bearing.length / 2 if place.bearing else 0]
    if isinstance(support.length, float):
        needs.append(support.length / 2 - place.end * support.offset)
    elif joint.members:
        frame = _frame(joint)
        corners = (point for member in frame.members for point in member.body(member.lap))
        needs += [place.end * x + FIXED[system].shoulder for x, _ in corners]
    beyond = _rounded_up(max(needs), _PLATE_STEP[system] / 2)
    findings.assume(
        Advised(
            f"The chord ends {size(beyond, system)} past the node.",
            keyed=Message(
                "The chord ends {} past the node, since `support.from_end` is not given.", size(beyond, system)
            ),
        )
    )
    return changed(joint, support=changed(support, from_end=beyond + place.end * support.offset))
