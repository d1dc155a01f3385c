"""From each joint as typed to an Entry, which holds its members' connections."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from calcs.catalog.shapes import find_shape
from calcs.errors import START_EACH_WITH_ID, START_WITH_ID, KeyCause, Owner, Problem, Refusal, nearest, refuse_all
from calcs.message import Message
from calcs.project.assembly.entries import LONGEST_ID, owner_of
from calcs.project.assembly.merging import overlay
from calcs.project.model.connection import Connection, own_start
from calcs.project.model.fields import fold
from calcs.project.model.frame import UPRIGHT, AtJoint
from calcs.project.model.joint import OF_EACH_MEMBER, Joint, JointKeys, Subject
from calcs.project.model.keys import respelled
from calcs.project.model.project import Entry
from calcs.project.model.validation import validate
from calcs.project.notices import Notices
from calcs.project.raw import LEFT_OUT, Items, Table, located

MOST_MEMBERS = 8


def members_of(joint: Table) -> list[str]:
    """The ids that a joint names, as it is typed."""
    members = joint.get("members") or next((one for key, one in joint.items() if fold(key[:100]) == "members"), None)
    return list(members) if isinstance(members, Table) else []


def with_joints(root: Table, entries: Sequence[Entry], found: Notices) -> tuple[Entry, ...]:
    """The connections, each knowing the joints that it meets at; then the joints."""
    listed = root.get("joints")
    if not isinstance(listed, Items | None):
        found.add(*located(root, Refusal("joints", "A list is needed here.", START_EACH_WITH_ID)))
    if not isinstance(listed, Items):
        return tuple(entries)
    is_whole = not found.problems  # or else a member that could not be read would seem to be missing
    connections, joints = _connections(entries), dict[str, Entry]()
    for i, (own, where) in enumerate(zip(listed, listed.places, strict=True)):
        if own is LEFT_OUT:
            continue
        if not isinstance(own, Table):
            found.add(Problem(where, "joints", "This entry is not a joint.", START_WITH_ID, Owner("joints")))
            continue
        owner = owner_of(own, "joints")
        listed[i] = respelled(own, JointKeys, found, owner=owner)
        raw, is_read = _with_defaults(listed[i], root), found.only is None or owner.name in found.only
        for name in members_of(raw):
            found.rests(name, owner)
        joint, faults = validate(JointKeys, raw)
        found.add(*(problem for path, refusal in faults for problem in located(raw, refusal, owner, path)))
        try:
            if joint and is_whole and (is_read or _at_hand(joint, connections)):
                at_hand = [name for name in joint.members if is_read or name in connections]
                _refuse_unsound(joint, at_hand, connections, joint.id in joints)
                joints[joint.id] = Entry(_with_members(joint, connections, _inherited(listed[i], raw)), raw)
        except Refusal as refusal:
            found.add(*located(raw, refusal, owner))
    if found.problems:
        return _with_stand_ins(entries, listed)
    every = linked((*entries, *joints.values()))
    return every if found.only is None else tuple(entry for entry in every if entry.connection.id in found.only)


def _with_stand_ins(entries: Sequence[Entry], listed: Items) -> tuple[Entry, ...]:
    """These are only searched for further faults, and the want of their joint's plate is none."""
    tables = (own.get("members") for own in listed if isinstance(own, Table))
    names = {name for members in tables if isinstance(members, Table) for name in members}
    stand_in = {"at_joints": (AtJoint("?", 0.5),)}
    return tuple(
        replace(entry, connection=entry.connection.model_copy(update=stand_in))
        if entry.connection.id in names
        else entry
        for entry in entries
    )


def linked(entries: Sequence[Entry]) -> tuple[Entry, ...]:
    """Each member with the plates of its joints as they now are, and each joint with its members."""
    connections = _connections(entries)
    joints = [entry.connection for entry in entries if isinstance(entry.connection, Joint)]
    at_joints: dict[str, list[AtJoint]] = {}
    for joint in joints:
        for name in filter(connections.__contains__, joint.members):
            place = AtJoint(joint.id, plate_thickness(joint), _is_a_V(joint, name), joint.members[name].angle)
            at_joints.setdefault(name, []).append(place)
    for name, own in at_joints.items():
        update = {"at_joints": tuple(own), "starts": _starts(connections[name], joints)}
        connections[name] = connections[name].model_copy(update=update)
    found: dict[str, Subject] = dict(connections)
    for joint in joints:
        found[joint.id] = joint.model_copy(update={"connections": _at_hand(joint, connections)})
    return tuple(replace(entry, connection=found[entry.connection.id]) for entry in entries)


def _at_hand(joint: JointKeys, connections: dict[str, Connection]) -> tuple[Connection, ...]:
    """A joint lacks some of its members only where it is read for its plate alone."""
    return tuple(connections[name] for name in joint.members if name in connections)


def _is_a_V(joint: Joint, name: str) -> bool:
    leaning = {key: at.angle < 90 for key, at in joint.members.items() if abs(at.angle - 90) >= UPRIGHT}
    return name in leaning and len(set(leaning.values())) == 2


def _starts(brace: Connection, joints: Sequence[Joint]) -> tuple[float, ...]:
    """Those of a seismic brace's two ends: on its joints, and then on its own gusset."""
    ends = [*(joint.members[brace.id].start for joint in joints if brace.id in joint.members), own_start(brace)]
    return tuple(start for start in ends[:2] if isinstance(start, float) and brace.seismic.is_braced_frame)


def _connections(entries: Sequence[Entry]) -> dict[str, Connection]:
    return {entry.connection.id: entry.connection for entry in entries if isinstance(entry.connection, Connection)}


def _with_defaults(own: Table, root: Table) -> Table:
    """A joint's gusset takes the defaults' thickness and steel."""
    defaults = root.get("defaults")
    gusset = defaults.get("gusset") if isinstance(defaults, Table) else None
    if not isinstance(gusset, Table) or not isinstance(own.get("gusset"), Table):
        return own
    plate, inherited = Table(gusset.where), Table(own.where)
    for key in gusset.keys() & {"thickness", "steel"}:
        plate.put(key, gusset[key], gusset.places[key])
    inherited.put("gusset", plate, gusset.where)
    return overlay(inherited, own)


def _inherited(own: Table, raw: Table) -> tuple[str, ...]:
    plate = raw.get("gusset")
    return tuple(f"gusset.{key}" for key in plate if not own["gusset"].get(key)) if isinstance(plate, Table) else ()


def _refuse_unsound(
    joint: JointKeys, members: Sequence[str], connections: dict[str, Connection], is_repeated: bool
) -> None:
    faults = [
        Refusal(f"members.{name}", f"No connection has the id '{name[:60]}'.", nearest(name, connections))
        for name in members
        if name not in connections
    ]
    if is_repeated or joint.id in connections or not 0 < len(joint.id) <= LONGEST_ID:
        faults.append(
            Refusal(
                "id",
                "This id is taken, or has no fit length.",
                f"Give the joint its own, of up to {LONGEST_ID} characters.",
            )
        )
    if not 1 <= len(joint.members) <= MOST_MEMBERS:
        faults.append(Refusal("members", f"A joint has 1 to {MOST_MEMBERS} members.", "List each as 'BR-1: 42 deg'."))
    if joint.gusset is None and joint.support.face != "stem":
        faults.append(
            Refusal(
                "gusset",
                KeyCause.MISSING,
                Message(
                    "Add 'gusset: {{thickness, steel, height}}'.",
                    form="Add `gusset`, with its thickness, steel and height.",
                ),
            )
        )
    for key in OF_EACH_MEMBER:
        if joint.support.states(key):
            faults.append(
                Refusal(
                    f"support.{key}",
                    "In a joint each member has its own.",
                    Message(
                        "Write 'BR-1: {{{}: …}}' under 'members'.",
                        key,
                        form="Under `members`, give each member its own `{}`.",
                    ),
                )
            )
    refuse_all(faults)
    if len({(one.code, one.method, one.units) for one in map(connections.__getitem__, members)}) > 1:
        raise Refusal("members", "The members differ in code, method or units.", "Give them the same.")


def plate_thickness(joint: Joint) -> float:
    if joint.support.face == "stem" and joint.support.shape:
        with suppress(Refusal):  # the joint's own check names it
            return find_shape(joint.support.shape, joint.units).tw
    return joint.gusset.thickness if joint.gusset and isinstance(joint.gusset.thickness, float) else 0


def _with_members(typed: JointKeys, connections: dict[str, Connection], inherited: tuple[str, ...]) -> Joint:
    members = _at_hand(typed, connections)
    basis = {key: getattr(members[0], key) for key in ("code", "method", "units", "design") if members[0].states(key)}
    own = {key: getattr(typed, key) for key in typed.model_fields_set}
    return Joint.model_construct(None, **basis, **own, connections=members, inherited=inherited)
