"""From each structure as typed to a Structure, with every fault named."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from calcs.errors import START_EACH_WITH_ID, START_WITH_ID, Owner, Problem, Refusal
from calcs.message import Message
from calcs.model.framing import Framing
from calcs.project.assembly.entries import Assembler, id_of, owner_of
from calcs.project.assembly.merging import overlay
from calcs.project.model.connection import PROJECT_WIDE, Basis
from calcs.project.model.keys import respelled
from calcs.project.model.structure import LONGEST_ID, Structure, StructureKeys
from calcs.project.model.validation import validate
from calcs.project.raw import Items, Table, located
from calcs.project.structures.bracing import braced
from calcs.project.structures.by_nodes import node_framing
from calcs.project.structures.joints import read_joints
from calcs.project.structures.loads import LoadReader
from calcs.project.structures.members import MemberReader
from calcs.project.structures.trusses import truss_framing

MOST_STRUCTURES = 200


def read_structures(assembler: Assembler, taken: Collection[str]) -> tuple[Structure, ...]:
    """The structures that have no fault. `taken` are the ids of the project's connections and joints."""
    root, found = assembler.root, assembler.found
    listed = root.get("structures")
    if not isinstance(listed, Items) or len(listed) > MOST_STRUCTURES:
        cause = f"A list of up to {MOST_STRUCTURES} structures is needed here."
        found.add(*located(root, Refusal("structures", cause, START_EACH_WITH_ID)))
        return ()
    structures, ids = [], set(taken)
    for own, where in zip(listed, listed.places, strict=True):
        if not isinstance(own, Table):
            cause, remedy = "This entry is not a structure.", START_WITH_ID
            found.add(Problem(where, "structures", cause, remedy, Owner("structures")))
        elif structure := _read(own, replace(assembler, loader=None, seen={}, structure=id_of(own))):
            parts = structure.ids
            if clash := next((name for name in parts if name in ids), None):
                refusal = Refusal("id", f"The id {clash} is taken.", "Give each its own.")
                found.add(*located(structure.raw, refusal, structure.owner))
            ids.update(parts)
            structures.append(structure)
    return tuple(structures)


def _read(own: Table, assembler: Assembler) -> Structure | None:
    root, found, owner = assembler.root, assembler.found, owner_of(own, "structures", LONGEST_ID)
    known = len(found.problems)
    shared = (*Basis.model_fields, *PROJECT_WIDE)
    inherited = overlay(Table(own.where).take(root, shared), Table(own.where).take(root.section("defaults"), shared))
    raw = overlay(inherited, respelled(own, StructureKeys, found, owner=owner))
    keys, faults = validate(StructureKeys, raw)
    found.add(*(one for path, refusal in faults if path != ("code",) for one in located(raw, refusal, owner, path)))
    if keys is None:
        return None
    try:
        framing = braced(framing_of(keys), keys)
    except Refusal as refusal:
        found.add(*located(raw, refusal, owner))
        return None
    loads = LoadReader(keys, framing)
    cases = loads.cases()
    rules = loads.deflection_rules(cases)
    found.add(*(one for path, refusal in loads.faults for one in located(raw, refusal, owner, path)))
    members = MemberReader(keys, raw, assembler).read(framing)
    joints = read_joints(raw, owner, framing, found)
    if members is None or len(found.problems) > known:
        return None
    return Structure(keys, raw, *members, cases, frozenset(loads.half_spans), rules, root, joints)


def framing_of(keys: StructureKeys) -> Framing:
    """Raises Refusal."""
    if not 0 < len(keys.id) <= LONGEST_ID:
        raise Refusal(
            "id", f"The id of a structure has 1 to {LONGEST_ID} characters.", Message("Put the rest in `'title'`.")
        )
    if bool(keys.truss) == bool(keys.nodes):
        remedy = Message(
            "Write 'truss: {{type: pratt, span: 60 ft, depth: 6 ft, panels: 8}}', or 'nodes' and 'supports'.",
            form="Add `truss`, or `nodes` and `supports`.",
        )
        raise Refusal("truss", "A structure is given either as a truss or by its nodes.", remedy)
    if keys.truss and keys.supports:
        raise Refusal(
            "supports",
            "A truss has a pin at its left end and a roller at its right.",
            Message("Use `'nodes'` for other supports."),
        )
    return truss_framing(keys.truss) if keys.truss else node_framing(keys)
