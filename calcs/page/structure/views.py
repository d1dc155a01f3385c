"""What the views of a structure, and of one of its members or joints, are given."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calcs.advice import statement_of
from calcs.checks.project import check_connection
from calcs.errors import InputError, KeyPath, Problem
from calcs.page.asking import Asking, asked_elsewhere
from calcs.page.job import OPEN, Job
from calcs.page.labels import said
from calcs.page.needs import Need, needs_of_structure, of_gaps
from calcs.page.places import Place, described_at
from calcs.page.results import Compared, Outcome, outcome_of, structure_outcome
from calcs.page.structure.elevation import Elevation, Verdicts, elevation
from calcs.page.structure.form import StructureForm
from calcs.page.structure.known import Known
from calcs.page.structure.members import Members, checked_members, framing_alone
from calcs.page.structure.picks import Picked
from calcs.page.structure.premises import premises
from calcs.page.subjects import Subject, detail_names, get, units_of
from calcs.page.workspace import Workspace
from calcs.project.assembly.entries import NO_DETAIL
from calcs.project.model.project import Entry, Project
from calcs.project.model.structure import Structure
from calcs.project.structures.joints import EVERY
from calcs.report.structure_text import parts_verdict
from calcs.results.structures import PartResult, StructureResult
from calcs.verify import output
from calcs.verify.targets import targets, title_of

Context = dict[str, Any]
CHECKING = "CHECKING"
_FAILING = ("NG", "INCOMPLETE")


def structure_view(workspace: Workspace, job: Job, subject: Subject, quick: bool, shown: str) -> tuple[str, Context]:
    """The template, and its context, which is empty where there is no such subject."""
    if subject.home(job.file.root) is None:
        return "structure_part.html", _part_view(job, subject)
    return "structure.html", _form_view(workspace, job, subject, quick, shown)


def _form_view(workspace: Workspace, job: Job, subject: Subject, quick: bool, shown: str) -> Context:
    """With `quick`, only the members are checked, and the structure has no status unless one of them fails."""
    name, known = subject.name, workspace.known.setdefault(subject.name, Known())
    members = checked_members(job, name)
    structure, outcome, result = members.structure, Outcome(problems=members.problems), None
    framing = structure.framing if structure else framing_alone(job, subject)
    known.framing, known.read = framing or known.framing, members.read or known.read
    is_open = bool(structure and structure.is_open)
    quick = quick and not members.problems
    if not quick and not members.problems and not is_open:
        outcome = structure_outcome(job, name)
        result = checked.result if outcome.sheet and (checked := job.structures.get(name)) else None
    if result and members.project:
        known.targets, known.of_joints = _targets(result), _joint_targets(job, result)
        outcome.compared, faults = _compared(job, members.project, result.analyzed.structure)
        outcome.problems += faults
    is_loaded = _has_text(get(subject.keys_in(job.file.root), "loads"))
    picking = workspace.picker.of(job, name) if is_open and is_loaded and not quick else None
    needs = (
        _needs(job, known, members, result, picking.found if picking else None) if is_loaded else [_no_load(subject)]
    )
    places = (place for need in needs for place in (*need.fields, *need.others))
    paths = [described_at(structure, place.path) for place in places] if structure else []
    form = StructureForm(job.file, subject, structure, known, {shown, *(str(path[1]) for path in paths if path[1:])})
    form.place(outcome.problems)
    parts = result.parts if result else members.parts if quick else {}
    if structure and not structure.is_loaded:
        parts = _unloaded(parts)
    outcome.status = outcome.status or (OPEN if is_open else _so_far(members) if quick else "")
    root = job.file.root
    return {
        "subject": subject,
        "form": form,
        "outcome": outcome,
        "quick": quick,
        "is_row": False,
        "elevation": _drawn(known, Verdicts(name, parts, members.joints if quick else ()), structure, job),
        "is_stale": framing is None,
        "verdict": parts_verdict(result) if result else "",
        "own_checks": list(result.checks.values()) if result and is_loaded else [],
        "warned": _warned(job, result) if result and is_loaded else {},
        "premises": list(premises(structure)) if structure and is_loaded else [],
        "groups": _groups(structure, parts),
        "failing": sorted((one for one in parts.values() if one.status in _FAILING), key=_rank),
        "asks": Asking(job, form, structure).asks(needs, ()),
        "has_loads": is_loaded,
        "picking": picking,
        "may_be_fitted": any(problem.path[:1] in (("corner",), ("base",)) for problem in outcome.problems),
        "details": detail_names(root) + [NO_DETAIL] * bool(get(get(root, "defaults"), "detail")),
        "targets": known.targets | {"source": "Source", "tolerance": "Tolerance"},
        "titles": {key: title for one in known.of_joints.values() for key, title in one.items()}
        | known.targets
        | {"source": "Source", "tolerance": "Tolerance"},
        "of_joints": known.of_joints,
    }


def _has_text(typed: Any) -> bool:
    inner = typed.values() if isinstance(typed, dict) else typed if isinstance(typed, list) else None
    return bool(typed) if inner is None else any(map(_has_text, inner))


def _unloaded(parts: Mapping[str, PartResult]) -> dict[str, PartResult]:
    """To pass under its own weight alone says nothing of a design."""
    return {
        name: one._replace(status="NO LOAD", ratio=None) if one.status == "OK" else one for name, one in parts.items()
    }


def _warned(job: Job, result: StructureResult) -> dict[str, list[str]]:
    """Each warning of a part that passes, with the ids that have it. A part that does not pass is listed already."""
    found: dict[str, list[str]] = {}
    for name, (_, digest) in job.structures[result.id].parts.items():
        for warning in digest.remarks if digest.status == "OK" else ():
            found.setdefault(statement_of(warning), []).append(name)
    return found


def _no_load(subject: Subject) -> Need:
    reason = "Next, type its loads, each with its unit. So far it carries no more than its own weight."
    return Need(subject, reason, fields=(Place(subject, ("loads",)),))


def _needs(
    job: Job, known: Known, members: Members, result: StructureResult | None, picked: Picked | None
) -> list[Need]:
    """Whatever is not checked again yet waits for what it last did."""
    if result:
        joints = (job.structures[result.id].parts[name] for name in members.joints)
        of_joints = [need for entry, digest in joints for need in of_gaps(entry.connection, digest.gaps)]
        known.needs = [*needs_of_structure(result), *members.needs, *of_joints]
    elif picked:
        known.needs = list(picked.needs)
    elif members.parts:
        return [*members.needs, *(need for need in known.needs if need.waiting.name not in members.parts)]
    return known.needs


def _so_far(members: Members) -> str:
    return "NG" if any(one.status == "NG" for one in members.parts.values()) else CHECKING


def _drawn(known: Known, verdicts: Verdicts, structure: Structure | None, job: Job) -> Elevation | None:
    if known.framing is None:
        return None
    if structure:
        return elevation(known.framing, verdicts, structure.cases, structure.keys.units)
    return elevation(known.framing, verdicts, (), units_of(job.file.root))


def _groups(structure: Structure | None, parts: Mapping[str, PartResult]) -> list[tuple[str, str, PartResult | None]]:
    """Each entry under `members`, with its section and the worst of its members."""
    found: dict[str, tuple[str, list[PartResult]]] = {}
    for panel, steel in structure.steel.items() if structure else ():
        assert structure
        member = steel.body.raw.section("member")
        shape = member.get("shape") or member.get("select")
        ids = structure.id_of(panel), *(structure.id_of(f"{panel}-{node}") for node in steel.ends)
        own = found.setdefault(steel.body.layers[-1], (shape if isinstance(shape, str) else "", []))[1]
        own += (parts[one] for one in ids if one in parts)
    return [(name, shape, min(own, key=_rank, default=None)) for name, (shape, own) in found.items()]


def _rank(part: PartResult) -> tuple[bool, bool, float]:
    return part.status != "NG", part.status != "INCOMPLETE", -(part.ratio or 0)


def _targets(result: StructureResult) -> dict[str, str]:
    from calcs.verify.structure_figures import structure_figures

    of_parts = {f"{name.removeprefix(f'{result.id}-')}/ratio": f"{name}: ratio" for name in result.parts}
    return {key: figure.title for key, figure in structure_figures(result).items()} | of_parts


def _joint_targets(job: Job, result: StructureResult) -> dict[str, dict[str, str]]:
    """What a hand value of each entry under `joints` may be compared with, where that entry is one node's."""
    structure, found = result.analyzed.structure, {}
    for node in structure.raw.section("joints"):
        if part := job.structures[result.id].parts.get(structure.id_of(node)):
            joint = check_connection(part[0].connection, job.memory.plugins())
            found[node] = {key: title_of(joint, target) for key, target in targets(joint).items()}
    return found


def _compared(job: Job, project: Project, structure: Structure) -> tuple[dict[str, Compared], list[Problem]]:
    """Its hand values and those of its joints, by key."""
    from calcs.structures.parts import with_parts
    from calcs.verify.project import verify_project

    if not structure.keys.hand_calc and not any(one.keys.hand_calc for one in structure.joints.values()):
        return {}, []
    found = {}
    try:
        for verified in verify_project(with_parts(replace(project, entries=())), job.memory.plugins()):
            for one in verified.comparisons:
                difference = f" ({output.difference_text(one)})" if one.difference is not None else ""
                computed, verdict = output.computed_text(verified, one), output.verdict_text(verified, one)
                text = f"Computed {computed}: {verdict}{difference}."
                found[one.hand.key] = Compared(one.agrees, text, output.findings(one, say=said))
    except InputError as error:
        return {}, list(error.problems)
    return found, []


def _part_view(job: Job, subject: Subject) -> Context:
    """No earlier result is ever shown. A part of a structure that has a fault shows the fault."""
    rows = job.structure_rows
    whole = (row for row in rows.values() if not row.digest and subject.name.startswith(f"{row.structure}-"))
    if (row := rows.get(subject.name) or next(whole, None)) is None:
        return {}
    checked = job.structures.get(row.structure)
    result = checked.result if checked else None
    context: Context = {
        "subject": subject,
        "rows": [one for one in rows.values() if one.structure == row.structure],
        "outcome": outcome_of(job, subject.name, False, row.structure),
        "asks": [],
    }
    if not (checked and result and subject.name in checked.parts):
        return context
    structure = result.analyzed.structure
    parts = result.parts if structure.is_loaded else _unloaded(result.parts)
    return context | {
        "elevation": elevation(structure.framing, Verdicts(result.id, parts), (), structure.keys.units),
        "asks": asked_elsewhere(structure, context["outcome"].needs),
        "deciding": _deciding(structure, checked.parts[subject.name][0]),
    }


def _deciding(structure: Structure, entry: Entry) -> list[tuple[str, KeyPath]]:
    """The groups of the structure's form that decide a member or a joint, each in words."""
    framing, name = structure.framing, entry.connection.id.removeprefix(f"{structure.id}-")
    found: list[tuple[str, KeyPath]] = []
    if entry.is_joint:
        chords = (piece.name for piece in framing.pieces if name in {node.name for node in piece.nodes})
        typed = [one for one in (name, *chords, EVERY) if one in structure.raw.section("joints")]
        found += [(f"Joints: {one}", ("joints", one)) for one in typed] or [("Joints", ("joints",))]
        panels = [panel.name for panel in framing.panels_at[name]]
    else:
        assert entry.as_connection.in_structure
        panels = [entry.as_connection.in_structure.panel]
    layers = dict.fromkeys(layer for panel in panels for layer in reversed(structure.steel[panel].body.layers))
    found += [(f"Members: {layer}", ("members", layer)) for layer in layers]
    geometry = ("Truss", ("truss",)) if structure.keys.truss else ("Nodes", ("nodes",))
    return [*found, geometry, ("Bracing", ("bracing",)), ("Loads", ("loads",))]
