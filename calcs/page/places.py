"""Where a finding's key is typed: in which form, and in which field of it."""

from __future__ import annotations

from typing import NamedTuple

from calcs.errors import KeyPath
from calcs.page.subjects import Subject
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint, JointGusset, Placement
from calcs.project.model.structure import FROM_THE_STRUCTURE, Structure
from calcs.project.raw import undotted
from calcs.project.structures.joints import EVERY

STRUCTURE = "structure"
"""A member or a joint begins a key with this, where that key is its structure's."""
_OF_THE_WHOLE = ("bracing", "loads", "code", "method")
_PLACING = tuple(Placement.model_fields)


class Place(NamedTuple):
    """A field or a section of some form. `detail` is the one that a structure's member follows.

    In a structure, the path names a panel or a node. `described_at` finds the entry that describes it.
    """

    subject: Subject
    path: KeyPath
    detail: str = ""


def subject_of(connection: Connection | Joint) -> Subject:
    if connection.in_structure:
        return Subject("structures", connection.id)
    return Subject("joints" if isinstance(connection, Joint) else "connections", connection.id)


def place_of(connection: Connection | Joint, key: str, member: str = "") -> Place | None:
    """`member` is that of a joint whose checks ask for it. None for a key of the gusset, where there is only a tee's stem."""
    if isinstance(connection, Connection):
        return _of_a_member(connection, undotted(key))
    members, path = {one.id: one for one in connection.connections}, undotted(key)
    for name in sorted(members, key=len, reverse=True):  # an id may have a dot
        if key.startswith(f"members.{name}."):
            path = undotted(key.removeprefix(f"members.{name}."))
            if path[0] not in _PLACING:
                return _of_a_member(members[name], path)
            placed = members[name].in_structure
            return _of_a_joint(connection, ("members", placed.panel if placed else name, *path))
    if member and path[0] == "gusset" and path[-1] in JointGusset.model_fields:
        return _of_a_joint(connection, path) if connection.gusset else None
    return _of_a_member(members[member], path) if member else _of_a_joint(connection, path)


def _of_a_member(member: Connection, path: KeyPath) -> Place:
    if path[0] == "forces":
        return Place(Subject("project"), ("forces",))
    if not (place := member.in_structure):
        return Place(subject_of(member), path)
    whole = Subject("structures", place.structure)
    if path[0] == STRUCTURE:
        return Place(whole, path[1:])
    if path[0] in _OF_THE_WHOLE:
        return Place(whole, path if path == ("loads", "one_way") else path[:1])
    if path in FROM_THE_STRUCTURE:
        return Place(whole, ("members", place.panel))
    return Place(whole, ("members", place.panel, *path), member.detail)


def _of_a_joint(joint: Joint, path: KeyPath) -> Place:
    if not (place := joint.in_structure):
        return Place(subject_of(joint), path)
    whole, chord = Subject("structures", place.structure), place.chords[0].id.removeprefix(f"{place.structure}-")
    if path[0] == STRUCTURE:
        return Place(whole, path[1:])
    if path in (("support", "shape"), ("support", "utilization")):
        return Place(whole, ("members", chord, "member", "shape"))
    return Place(whole, ("joints", place.node, *path))


def described_at(structure: Structure, path: KeyPath) -> KeyPath:
    """`path` through the nearest entry of the structure that describes its panel or its node. A node may have none yet."""
    match path:
        case ("members", str(panel), *rest) if panel in structure.steel:
            return "members", structure.steel[panel].body.layers[-1], *rest
        case ("joints", str(node), *rest):
            chords = (one.name for one in structure.framing.pieces if node in {at.name for at in one.nodes})
            holders = (node,) if rest[:1] == ["members"] else (node, *chords, EVERY)
            typed = next((name for name in holders if name in structure.raw.section("joints")), None)
            return ("joints", typed, *rest) if typed else ("joints",)
    return path
