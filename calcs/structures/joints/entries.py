"""The entries of a structure's joints, and what its members must say of their ends."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from calcs.advice import Advised
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.framing import Panel
from calcs.project.assembly.joints import plate_thickness
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Connection, attachment_of
from calcs.project.model.frame import AtJoint
from calcs.project.model.joint import Joint
from calcs.project.model.project import Entry
from calcs.project.notices import some
from calcs.structures.joints.as_typed import as_typed
from calcs.structures.joints.carrier import lighter
from calcs.structures.joints.joint import NodeJoint
from calcs.structures.joints.meeting import End, Meeting, NoJointError, meeting_at
from calcs.structures.joints.mirrors import mirrors


def with_joints(
    analyzed: Analyzed, members: Sequence[Entry], handled: Collection[End] = (), nodes: Collection[str] | None = None
) -> tuple[Analyzed, tuple[Entry, ...]]:
    """The members, each knowing its joints; then the joints. The ends in `handled` are checked elsewhere, and left alone."""
    joints = _Joints(analyzed, members, handled)
    for node in analyzed.structure.framing.nodes if nodes is None else nodes:
        joints.make(node)
    entries = (*map(joints.member_entry, members), *joints.entries())
    return replace(analyzed, findings=tuple(joints.findings)), entries


class _Joints:
    def __init__(self, analyzed: Analyzed, members: Sequence[Entry], handled: Collection[End]) -> None:
        self.analyzed, self.structure, self.handled = analyzed, analyzed.structure, handled
        self.findings = Findings(analyzed.findings)
        self.ends: dict[End, Connection] = {}
        for connection in (entry.connection for entry in members):
            if isinstance(connection, Connection) and (place := connection.in_structure):
                self.ends |= {(place.panel, node): connection for node in place.end_nodes}
        self.made: dict[str, tuple[Joint, Panel]] = {}  # by node, with the panel that carries it
        self.at_joints: dict[str, list[AtJoint]] = {}  # by the id of a member
        self.reaches: dict[End, float] = {}  # from the node to the far end of the lap
        self.loose: dict[str, list[str]] = {}  # the nodes at which each panel needs an end

    def make(self, node: str) -> None:
        try:
            meeting = meeting_at(self.analyzed, node, self.handled)
            for panel in meeting.loose:
                if node not in self.structure.steel[panel.name].by_others:
                    self.loose.setdefault(panel.name, []).append(node)
            if meeting.chord:
                self.on_a_chord(meeting)
            else:
                self.without_a_chord(meeting)
        except NoJointError as error:
            name = self.structure.id_of(node)
            self.findings.incomplete(
                Advised(Message("The joint {} is not checked. {}", name, error.cause), error.remedy),
                error.needs,
                error.remedy_keys,
            )

    def on_a_chord(self, meeting: Meeting) -> None:
        maker, framing = NodeJoint(self.analyzed, meeting, self.ends), self.structure.framing
        if not maker.is_needed:
            self.findings.add(maker.findings)
            if meeting.node in framing.supports and len(framing.panels_at[meeting.node]) == 1:
                self.loose.setdefault(meeting.chord[0].name, []).append(meeting.node)
            return
        if beside := some(self.structure.id_of(panel.name) for panel in meeting.loose):
            maker.findings.not_checked(f"The clearance of the plate and its members from {beside}.")
        joint = maker.joint()
        self.made[meeting.node] = joint, lighter(self.analyzed, meeting)
        for name, panel in zip(joint.members, maker.panels, strict=True):
            self.reaches[panel.name, meeting.node] = maker.reaches[name]
            self.at_joints.setdefault(name, []).append(
                AtJoint(joint.id, plate_thickness(joint), angle=joint.members[name].angle)
            )

    def without_a_chord(self, meeting: Meeting) -> None:
        """At a support, an end may have an attachment of its own."""
        is_support = meeting.node in self.structure.framing.supports
        ends = (self.ends[panel.name, meeting.node] for panel in meeting.fastened)
        names = some(end.id for end in ends if not (is_support and attachment_of(end)))
        if names and meeting.loose:
            remedy = f"Describe the ends of all but one of {some(panel.name for panel in meeting.loose)}."
            raise NoJointError(f"It is not clear which member holds {names}.", remedy)
        if names:
            remedy = "Leave one member there without an end, to carry the others."
            remedy = Message("Give the end there a `'support'`, under 'ends'.") if is_support else remedy
            raise NoJointError(
                f"No chord, beam or column holds {names}.",
                remedy,
                remedy_keys=[f"members.{panel.name}.ends" for panel in meeting.fastened],
            )

    def member_entry(self, entry: Entry) -> Entry:
        connection = entry.connection
        if not isinstance(connection, Connection) or not (place := connection.in_structure):
            return entry
        findings, at_joints = Findings(place.findings), self.at_joints.get(connection.id, [])
        if nodes := self.loose.get(place.panel):
            remedy = Message(
                "Give it bolts or welds, for both ends or under 'ends'; or write 'ends: by others'.",
                form="Give it bolts or welds, for both ends or under `ends`; or leave that end to others.",
            )
            findings.incomplete(
                Advised(f"No end is described at {' or '.join(nodes)}.", remedy), ["bolts"], ["welds", "by_others"]
            )
        panel = self.structure.framing.panels[place.panel]
        nodes = [panel.start.name, panel.end.name]
        if sum(self.reaches.get((panel.name, node), 0) for node in nodes) > panel.length:
            findings.incomplete(
                Advised("The member is too short for the laps at its two ends.", "Shorten them, or move its nodes.")
            )
        update: dict[str, object] = {"at_joints": (*connection.at_joints, *at_joints)}
        update["in_structure"] = place._replace(findings=tuple(findings))
        if not place.end_nodes and all(node in self.made and self.made[node][1] == panel for node in nodes):
            update["member"] = connection.member.model_copy(update={"continuous": True})  # it carries both joints
        if at_joints and len(at_joints) == len(place.end_nodes) and not attachment_of(connection):
            update["gusset"] = None  # it only describes the plates of its joints, which check it
        return replace(entry, connection=connection.model_copy(update=update))

    def entries(self) -> list[Entry]:
        structure, found = self.structure, []
        images = mirrors(structure.framing, {node: joint for node, (joint, _) in self.made.items()})
        for node, (joint, carrier) in self.made.items():
            assert joint.in_structure
            members = (one.model_copy(update={"at_joints": tuple(self.at_joints[one.id])}) for one in joint.connections)
            place = joint.in_structure._replace(mirror=images.get(node, ""))
            linked = joint.model_copy(update={"connections": tuple(members), "in_structure": place})
            raw = as_typed(linked, structure, structure.steel[carrier.name].body.raw)
            found.append(Entry(linked, raw, structure=structure.id))
        return found
