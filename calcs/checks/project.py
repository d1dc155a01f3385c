"""Checking a whole project."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import overload

from calcs.advice import Advised
from calcs.checks.calculation import Options
from calcs.checks.connection import check_member
from calcs.checks.joints.joint import check_joint
from calcs.errors import FILL_IT_IN, InputError, Owner, Problem, Refusal, Where, nearest
from calcs.message import Message, key_name
from calcs.project.assembly.entries import default_keys
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint, Subject
from calcs.project.model.project import Entry, Project
from calcs.project.model.structure import Structure
from calcs.project.model.views import stated_keys
from calcs.project.notices import some
from calcs.project.raw import located
from calcs.project.reading import Source, read_project
from calcs.results.connections import ConnectionResult, Result
from calcs.results.structures import PartResult, StructureResult, part_result

_PLAIN = Options()


@overload
def check_connection(
    connection: Connection, options: Options = _PLAIN, read: set[str] | None = None
) -> ConnectionResult: ...
@overload
def check_connection(connection: Subject, options: Options = _PLAIN, read: set[str] | None = None) -> Result: ...
def check_connection(connection: Subject, options: Options = _PLAIN, read: set[str] | None = None) -> Result:
    """Check a member with its end, or a joint. Raises Refusal for input that is outside the method.

    `read` gains the dotted key of each value that a check asks for, whether it is given or not.
    """
    if isinstance(connection, Joint):
        return check_joint(connection, options, set() if read is None else read)
    return check_member(connection, options, read)


def each_result(
    entries: Iterable[Entry], options: Options = _PLAIN, problems: Sequence[Problem] = ()
) -> Iterator[Result]:
    """The results one by one. After the last, raises InputError with `problems` and every refusal, if there is any."""
    found = list(problems)
    for entry in entries:
        try:
            yield check_connection(entry.connection, options)
        except Refusal as refusal:
            found += entry.problems(refusal)
    if found:
        raise InputError(found)


def every_result(
    project: Project, options: Options = _PLAIN, problems: Sequence[Problem] = ()
) -> Iterator[Result | StructureResult]:
    """The result of each connection and joint, and then of each structure. Raises InputError as `each_result` does."""
    found = [*problems, *(one for structure in project.structures for one in _left_open(structure))]
    parts: dict[str, dict[str, PartResult]] = {one.id: {} for one in project.structures}
    structure_of = {entry.connection.id: entry.structure for entry in project.entries}
    for result in each_result(project.entries, options, found):
        if (own := parts.get(structure_of[result.connection.id])) is not None:
            own[result.connection.id] = part_result(result)
        yield result
    for name, own in parts.items():
        from calcs.checks.structures.structure import check_structure  # loaded only for a structure

        yield check_structure(project.analyses[name], own, options)


def _left_open(structure: Structure) -> Iterator[Problem]:
    places = [(described.raw, key, described.owner) for described, key in structure.left_open]
    of_joints = Owner("structures", structure.id, f"{structure.id}.joints")
    places += [(structure.joints[node].raw, "gusset.thickness", of_joints) for node in structure.open_joints]
    for raw, key, owner in places:
        refusal = Refusal(key, "This is left open for design.", FILL_IT_IN)
        yield from located(raw, refusal, owner)


def open_project(source: Source, only: Sequence[str] = ()) -> Project:
    """Read a project. If it has faults, raise them together with those that checking its sound connections finds."""
    project, entries, problems = read_project(source)
    if problems or project is None:
        for _ in each_result((entry for entry in entries if not entry.connection.left_open), problems=problems):
            pass
    assert project
    if project.structures:
        from calcs.structures.parts import with_parts  # the analysis is loaded only for a structure

        project = with_parts(project)
    idle = (Advised("", warning) for warning in _idle_input(project))
    return selected(replace(project, notices=(*project.notices, *idle)), only)


def _idle_input(project: Project) -> Iterator[str]:
    """Warnings of the defaults and the details that change nothing in any connection."""
    idle = dict.fromkeys(default_keys(project.raw))
    tried = set()  # connections that are alike read the same keys, so only one of each kind is checked
    for entry in project.entries:
        connection = entry.connection
        # For each key of a connection, the idle default that would fill it. The default fasteners serve a link's too.
        default_of = {f"link.{key}": key for key in idle} | {key: key for key in idle}
        taken = default_of.keys() & connection.inherited
        if not taken:
            continue
        shape = connection.member.shape if isinstance(connection, Connection) else None
        kind = (connection.code, shape, connection.detail, frozenset(stated_keys(connection)))
        if kind not in tried:
            tried.add(kind)
            for key in taken - _unread(connection):
                idle.pop(default_of[key], None)
    if idle:
        yield (
            Message(
                "No connection uses {}. Defaults fill the sections that a connection has and add none: to take one, "
                "write it empty, as 'gusset: {{}}'.",
                some((key_name(f"defaults.{key}") for key in idle), 40),
                form="No connection uses {}. Defaults fill the sections that a connection has and add none: to take one, "
                "add that section to a connection and leave it empty.",
            )
        )
    used = {entry.connection.detail for entry in project.entries}
    used |= {one.connection.detail for structure in project.structures for one in structure.described}
    if unused := [name for name in project.raw.get("details") or () if name.strip() not in used]:
        yield f"No connection uses the detail{'s' if unused[1:] else ''} {some(unused, 40)}."


def _unread(connection: Subject) -> frozenset[str]:
    """The keys of a connection that no check reads. There are none if it cannot be checked yet."""
    try:
        return check_connection(connection).unread
    except Refusal:
        return frozenset()


def selected(project: Project, only: Sequence[str]) -> Project:
    """The project with only the connections whose ids are in `only`, or with all if that is empty.

    The id of a structure takes all of its members and joints.
    """
    if not only:
        return project
    ids = [*(entry.connection.id for entry in project.entries), *(one.id for one in project.structures)]
    if unknown := [name for name in only if name not in ids]:
        raise InputError(
            Problem(Where(), "--only", f"No connection has the id '{name}'.", nearest(name, ids)) for name in unknown
        )
    entries = tuple(entry for entry in project.entries if entry.connection.id in only or entry.structure in only)
    return replace(project, entries=entries, structures=tuple(one for one in project.structures if one.id in only))
