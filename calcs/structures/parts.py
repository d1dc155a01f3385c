"""A project with its structures analyzed, and their members and joints among its entries."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from calcs.errors import InputError, Problem, Refusal
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.project import Entry, Project
from calcs.project.model.structure import Structure
from calcs.project.raw import located
from calcs.structures.analyzing import analyze
from calcs.structures.beam_ends import with_beam_ends
from calcs.structures.corners import with_corners
from calcs.structures.joints import with_joints
from calcs.structures.members import member_entries


def parts_of(structure: Structure, nodes: Collection[str] | None = None) -> tuple[Analyzed, tuple[Entry, ...]]:
    """Analyze a structure, and make the entries of its members and its joints. Raises InputError.

    A search that asks about a few parts may have only the joints at some `nodes` made.
    """
    try:
        analyzed = analyze(structure)
        return with_joints(*with_beam_ends(*with_corners(analyzed, member_entries(analyzed))), nodes)
    except Refusal as refusal:
        raise InputError(located(structure.raw, refusal, structure.owner)) from None


def with_parts(project: Project) -> Project:
    """A structure that has values left open for design is not analyzed, and has no parts yet. Raises InputError."""
    entries = [entry for entry in project.entries if not entry.structure]
    analyses: dict[str, Analyzed] = {}
    problems: list[Problem] = []
    for structure in (one for one in project.structures if not one.is_open):
        try:
            analyses[structure.id], parts = parts_of(structure)
            entries += parts
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return replace(project, entries=tuple(entries), analyses=analyses)
