"""One node, made into a joint."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from typing import Any

from calcs.catalog.editions import EDITIONS
from calcs.catalog.lengths import FIXED
from calcs.errors import Refusal
from calcs.geometry.chords import resolve_chord_alone
from calcs.geometry.frame import Frame
from calcs.geometry.joint import resolve_joint
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.framing import Panel
from calcs.project.assembly.joints import MOST_MEMBERS
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Connection
from calcs.project.model.frame import Heel, Reinforced, Support
from calcs.project.model.joint import Joint, Placement
from calcs.project.model.node import Bearing, ChordSide, JointInStructure, NodeKeys
from calcs.structures.joints.carrier import heel_keys, lighter, refuse_idle, state_splice, support_keys
from calcs.structures.joints.forces import node_cases
from calcs.structures.joints.meeting import STRAIGHT, End, Meeting, NoJointError, axes_of, dot, forward, left_of
from calcs.structures.joints.plate import fitted, gusset_of, stated
from calcs.units.angles import FLATTEST
from calcs.units.format import size
from calcs.units.kinds import MM, System

_FROM_THE_STRUCTURE = ("code", "method", "units", "design")
_AS_TYPED = ("title", "notes", "hand_calc")
_USUAL_BEARING: dict[System, float] = {"US": 4, "SI": 100 * MM}
_ACROSS = 0.7  # the cosine of the angle within which a support is taken to bear across a chord


class NodeJoint:
    """The making of one joint. `ends` has the connection of each end that is described, and `findings` is added to."""

    def __init__(self, analyzed: Analyzed, meeting: Meeting, ends: Mapping[End, Connection]) -> None:
        self.analyzed, self.structure, self.meeting, self.node = analyzed, analyzed.structure, meeting, meeting.node
        self.axes, self.findings = axes_of(meeting), Findings()
        typed = self.structure.joints.get(self.node)
        self.typed = typed.keys if typed else NodeKeys()
        self.panels = sorted(meeting.fastened, key=self.angle, reverse=True)
        self.members = [ends[panel.name, self.node] for panel in self.panels]
        self.chords = [*sorted(meeting.chord, key=self.angle, reverse=True), *filter(None, [meeting.heel])]
        kink = self.angle(self.chords[1]) if meeting.chord[1:] else 0
        self.kink = kink if abs(kink) > STRAIGHT else 0
        self.reaches: dict[str, float] = {}  # from the node to the far end of each member's lap, once it is placed
        self.bearing = self.its_bearing()
        state_splice(analyzed, meeting, bool(self.kink), self.findings)

    def angle(self, panel: Panel) -> float:
        return self.axes.angle(panel.away_from(self.node))

    @property
    def is_needed(self) -> bool:
        """Otherwise the chord only runs past the node, or ends there."""
        is_loaded = any(self.analyzed.combinations.values())
        return bool(self.members or (is_loaded and (self.kink or self.bearing or self.meeting.heel)))

    def its_bearing(self) -> Bearing | None:
        kind = self.structure.framing.supports.get(self.node)
        rise = self.axes.y[0 if kind == "roller x" else 1]
        if kind in (None, "fixed") or abs(rise) < _ACROSS:
            return None
        length = self.typed.bearing or _USUAL_BEARING[self.structure.keys.units]
        if not self.typed.bearing:
            self.findings.assume(f"The bearing is {size(length, self.structure.keys.units)} long, since none is given.")
        return Bearing(length, rise < 0 and kind != "roller x")

    def joint(self) -> Joint:
        """Raises NoJointError."""
        self.refuse_unsound()
        structure, typed, carrier = self.structure, self.typed, lighter(self.analyzed, self.meeting)
        keys = support_keys(self.analyzed, carrier, self.axes, self.findings)
        if self.meeting.heel:
            keys |= heel_keys(self.analyzed, self.meeting, self.axes, self.findings)
        elif not self.members:
            refuse_idle(self.analyzed, carrier, keys["face"], bool(self.bearing))
        gusset = gusset_of(structure, self.node, typed, self.members, keys["face"] == "stem", self.findings)
        joint = Joint.model_construct(
            None,
            **{key: value for key, value in stated(structure.keys).items() if key in _FROM_THE_STRUCTURE},
            **{key: value for key, value in stated(typed).items() if key in _AS_TYPED},
            drawing=typed.drawing or structure.keys.drawing,
            id=structure.id_of(self.node),
            support=Support.model_construct(None, **keys | self.typed_support(keys["face"], bool(gusset))),
            gusset=gusset,
            members={one.id: self.placement(panel) for one, panel in zip(self.members, self.panels, strict=True)},
            connections=tuple(self.members),
            in_structure=self.place(carrier),
        )
        try:
            joint = fitted(joint, typed, self.findings)
            edition = EDITIONS[joint.code]
            layout = resolve_joint(joint, edition)[0] if joint.members else resolve_chord_alone(joint, edition)
        except Refusal as refusal:
            fault = refusal.each()[0]
            member = next((name for name in joint.members if fault.key == f"members.{name}"), "")
            raise NoJointError(
                Message("{}: {}", member, fault.cause) if member else fault.cause,
                fault.remedy,
                remedy_keys=[f"joints.{self.node}"],
            ) from None
        self.reaches = {one.id: one.start + one.lap for one in layout.frame.members}
        self.warn_of_gap(carrier, layout.frame)
        assert joint.in_structure
        return joint.model_copy(update={"in_structure": joint.in_structure._replace(findings=tuple(self.findings))})

    def warn_of_gap(self, carrier: Panel, frame: Frame) -> None:
        """A gusset between the angles of a chord sets their gap."""
        system, typed = self.structure.keys.units, self.structure.steel[carrier.name].body.connection.member.gap
        gap = self.analyzed.sections[carrier.name].shape.gap if typed is None else typed
        if (
            self.members
            and frame.edges[0].supporting.face == "legs"
            and gap
            and gap - frame.t > FIXED[system].clearance
        ):
            self.findings.warn(
                f"The chord is checked with a gap of {size(gap, system)}, which is more than this gusset."
            )

    def typed_support(self, face: str, has_plate: bool) -> dict[str, Any]:
        """An entry may serve many nodes, so each takes only the keys that it has a use for."""
        keys = {"from_end"} if not self.meeting.chord[1:] else set()
        keys |= {"length", "offset"} if has_plate else set()
        keys |= {"weld", "electrode", "ductility"} if has_plate and face != "stem" else set()
        if face == "flange" and self.analyzed.sections[lighter(self.analyzed, self.meeting).name].shape.family == "I":
            keys |= set(Reinforced.model_fields)
        return {key: value for key, value in stated(self.typed.support).items() if key in keys}

    def refuse_unsound(self) -> None:
        if len(self.members) > MOST_MEMBERS:
            raise NoJointError(f"More than {MOST_MEMBERS} members meet there.", "Check this joint elsewhere.")
        if self.kink < 0:
            cause = "A chord that turns away from its members is outside the method."
            raise NoJointError(cause, "Keep the chord straight, or check this joint elsewhere.")
        for panel in (*self.panels, *filter(None, [self.meeting.heel])):
            from_the_chord = 90 - abs(self.angle(panel) - 90) - self.kink
            if from_the_chord <= -FLATTEST:
                cause = "Members meet the chord from both sides, which is outside the method."
                raise NoJointError(cause, "Check this joint elsewhere.")
            if from_the_chord < FLATTEST:
                cause = f"{self.structure.id_of(panel.name)} is within {FLATTEST}° of the line of the chord."
                raise NoJointError(
                    cause, Message("Make the two one piece with `'through'`, or check this joint elsewhere.")
                )

    def place(self, carrier: Panel) -> JointInStructure:
        sides = []
        for panel in self.chords:
            section, member = (
                self.analyzed.sections[panel.name],
                self.structure.steel[panel.name].body.connection.member,
            )
            name = self.structure.id_of(panel.name)
            sides.append(ChordSide(name, self.angle(panel), section.shape, member.steel, section.area, section.inertia))
        return JointInStructure(
            self.structure.id,
            self.node,
            self.structure.framing.piece_named[carrier.piece].group,
            tuple(sides),
            node_cases(self.analyzed, self.node, self.axes, self.panels, self.chords),
            self.to_end(),
            0 if self.meeting.chord[1:] else 1 if self.angle(carrier) > 90 else -1,
            self.kink,
            bool(self.meeting.heel),
            self.bearing,
            span=sum(panel.length for panel in self.structure.framing.piece_named[carrier.piece].panels),
        )

    def to_end(self) -> float:
        """Along the chord, from the node to its nearer end node."""
        piece = self.structure.framing.piece_named[self.meeting.chord[0].piece]
        along = [0.0, *itertools.accumulate(panel.length for panel in piece.panels)]
        here = along[[node.name for node in piece.nodes].index(self.node)]
        return min(here, along[-1] - here)

    def placement(self, panel: Panel) -> Placement:
        keys = {"angle": self.angle(panel), "heel": self.heel(panel)} | stated(self.typed.members.get(panel.name))
        return Placement.model_construct(None, **keys)

    def heel(self, panel: Panel) -> Heel:
        """A member's heel is on one side at both of its ends: on top, unless it is a vertical."""
        side = left_of(forward(panel.direction))
        if abs(side[1]) < 1e-9:
            side = self.side_of_a_vertical(panel), 0.0
        is_on_the_left = dot(self.axes.of(side), left_of(self.axes.of(panel.away_from(self.node)))) > 0
        return "far" if is_on_the_left == (self.angle(panel) <= 90) else "near"

    def side_of_a_vertical(self, panel: Panel) -> float:
        """Toward the diagonal at its top, whose toe needs the room; or else away from the structure's middle. Right is 1."""
        framing, top = self.structure.framing, max(panel.start, panel.end, key=lambda node: node.y)
        webs = (one for one in framing.panels_at[top.name] if top.name in self.structure.steel[one.name].ends)
        if abs(lean := sum(one.away_from(top.name)[0] for one in webs)) > 1e-6:
            return math.copysign(1, lean)
        xs = [framing.nodes[node].x for node in framing.supports]
        return 1 if 2 * top.x > min(xs) + max(xs) + 1e-6 else -1
