"""A structure with only its members checked. That is quick enough to follow the typing, and the joints come after."""

from __future__ import annotations

from typing import NamedTuple

from calcs.checks.project import check_connection
from calcs.errors import InputError, Problem, Refusal
from calcs.model.framing import Framing
from calcs.page.job import Job
from calcs.page.needs import Need, needs_of
from calcs.page.results import applying
from calcs.page.subjects import Subject, get
from calcs.project.model.project import Project
from calcs.project.model.structure import Structure, StructureKeys
from calcs.project.model.validation import validate
from calcs.project.raw import Table
from calcs.project.reading import read_project
from calcs.results.structures import PartResult, part_result

_GEOMETRY = ("truss", "nodes", "supports", "members")


class Members(NamedTuple):
    """Without a `structure` there are `problems`. `parts` are by id, and `joints` are the ids of those still to be checked.

    `read` has the keys that the checks ask for, by the name of an entry under `members`. `needs` are what the members wait for.
    """

    project: Project | None
    structure: Structure | None
    problems: list[Problem]
    parts: dict[str, PartResult]
    joints: list[str]
    read: dict[str, frozenset[str]]
    needs: list[Need]


def checked_members(job: Job, name: str) -> Members:
    """Only this structure is read."""
    from calcs.structures.parts import parts_of  # the analysis is loaded only for a structure

    try:
        project, _, problems = read_project(job.draft(frozenset({name})))
    except InputError as error:
        project, problems = None, list(error.problems)
    structure = next(iter(project.structures), None) if project else None
    found = Members(project, structure, problems, {}, [], {}, [])
    if structure is None or structure.is_open:
        return found
    try:
        entries = parts_of(structure)[1]
    except InputError as error:
        return found._replace(problems=list(error.problems))
    options = job.memory.plugins()
    for entry in entries:
        if entry.is_joint:
            found.joints.append(entry.connection.id)
            continue
        member, read = entry.as_connection, set[str]()
        assert member.in_structure
        try:
            result = check_connection(member, options, read)
        except Refusal as refusal:
            problems += entry.problems(refusal)
            continue
        found.parts[member.id] = part_result(result)
        layers = structure.steel[member.in_structure.panel].body.layers
        for layer in layers:
            found.read[layer] = found.read.get(layer, frozenset()) | applying(result, read)
        found.needs.extend(needs_of(result))
    return found._replace(parts={}, joints=[]) if problems else found


def framing_alone(job: Job, subject: Subject) -> Framing | None:
    """The nodes and the members, where those are sound though something else is not."""
    from calcs.project.structures.reading import framing_of

    own = subject.keys_in(job.file.root)
    typed = Table(own.where)
    for key, value in {"id": "T", "code": "AISC 360-22", "members": {}}.items():
        typed.put(key, value, own.where)
    for key in (key for key in _GEOMETRY if get(own, key) is not None):
        typed.put(key, get(own, key), own.where)
    keys, _ = validate(StructureKeys, typed)
    try:
        return framing_of(keys) if keys else None
    except Refusal:
        return None
