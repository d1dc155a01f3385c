"""What each view's template is given."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from typing import Any

from calcs.errors import InputError
from calcs.page import gallery
from calcs.page.actions.subjects import next_id
from calcs.page.asking import Asking
from calcs.page.dependents import dependents_of
from calcs.page.detail_views import detail_notes
from calcs.page.differences import changed_subjects, clashes
from calcs.page.faults import places_of
from calcs.page.form import Form
from calcs.page.imported import imported_forces
from calcs.page.issues import Issues
from calcs.page.job import OPEN, UNKNOWN, Job, Row
from calcs.page.listing import STATUSES, Listing, ratio_of, severity
from calcs.page.origins import Origins
from calcs.page.remedy_homes import remedy_home
from calcs.page.results import Outcome, Sheet, cover_of, outcome_of
from calcs.page.spreadsheets.named_details import missing_details
from calcs.page.structure.cards import structure_cards
from calcs.page.structure.picks import structure_waiting
from calcs.page.subjects import LISTED, Subject, detail_names, get, units_of
from calcs.page.workspace import Workspace, digest
from calcs.project.assembly.entries import NO_DETAIL
from calcs.project.notices import some

Context = dict[str, Any]


def offer_view(workspace: Workspace) -> Context | None:
    """The edits that an earlier run left: what they change, and which of the file's later changes they would replace."""
    left, copy = workspace.offered, workspace.copy
    if left is None:
        return None
    changed, both = [], []
    with suppress(InputError):  # restoring names the fault
        old, new = (copy.parsed(data).root for data in (left.base or copy.state.data, left.data))
        changed = changed_subjects(old, new)
        both = clashes(old, new, copy.file.root)
    return {
        "name": left.path.name,
        "written": left.written,
        "changed": some((one.title for one in changed), 8),
        "is_overtaken": copy.is_started and left.base not in (None, copy.state.data),
        "is_whole": copy.is_started and left.base is None,
        "clashes": both,
    }


def job_view(workspace: Workspace, job: Job, listing: Listing) -> Context:
    rows = listing.rows(job)
    workspace.listed = listing, [row.subject for row in rows]
    takers = Counter(row.detail for row in job.rows)
    counts = Counter(row.status for row in job.rows)
    return {
        "rows": rows,
        "places_of": places_of,
        "total": len(job.rows),
        "structures": sum(row.subject.name == row.structure for row in job.rows),
        "counts": [(name, counts[name]) for name in reversed(STATUSES) if counts[name] or name == listing.status],
        "top": min(2.0, max([1.1, *(1.05 * ratio_of(row) for row in rows)])),  # of the plot
        "problems": job.problems,
        "warnings": job.warnings,
        "missing": missing_details(job),
        "details": {name: takers[name] for name in detail_names(job.file.root)},
    }


def new_view(job: Job) -> Context:
    own = [subject.name for subject in job.subjects.values() if subject.home(job.file.root)]
    return {
        "own": list(gallery.own_details(job)),
        "typical": gallery.by_heading(gallery.typical(units_of(job.file.root))),
        "structures": structure_cards(units_of(job.file.root)),
        "sources": [name for name in own if job.subjects[name].kind in LISTED],
        "usual": next_id("C-0", job.subjects),
    }


def build_view(workspace: Workspace, job: Job) -> Context:
    builder = workspace.builder
    return {
        "builder": builder,
        "progress": builder.progress,
        "issues": Issues(builder, job.whole.project.settings) if job.whole.project else None,
        "digest": digest,
        "is_of_this_input": builder.source == (job.file.data, job.memory),
        "is_current": builder.source == (job.file.data, job.memory) and builder.is_untouched,
        "problems": job.problems,
        "waiting": [row.subject for row in job.rows if row.status == OPEN],
        "total": len(job.rows),
        "names": list(job.subjects),
    }


def _served(job: Job, subject: Subject) -> list[Row]:
    """The connections that take a detail, or the defaults."""
    return [row for row in job.rows if row.is_member and subject.name in ("", row.detail)]


def _others(job: Job, subject: Subject, shown: str) -> list[Row]:
    """What else the form's values decide, the worst first: a member's end is also checked in each of its joints."""
    if subject.kind in LISTED:
        rows = job.tied_to(subject.name)
    elif subject.kind == "details":
        served = _served(job, subject)
        rows = [*served, *(joint for row in served for joint in job.tied_to(row.subject.name))]
        # A structure without a result has no members to say whether it takes the detail.
        taking = {row.structure for row in served}
        rows += (row for name, row in job.structure_rows.items() if name in taking or not row.digest)
    else:
        rows = job.rows
    others = {row.subject: row for row in rows if row.subject.name != shown}
    return sorted(others.values(), key=severity, reverse=True)


def _is_spoiled_elsewhere(row: Row, subject: Subject) -> bool:
    """Whether it has faults, and none of them is that of the detail or the defaults in view."""
    faults = (*row.problems, *row.waits_for)
    return bool(faults) and all((one.owner.kind, one.owner.name) != subject for one in faults)


def _sample(workspace: Workspace, job: Job, subject: Subject, quick: bool) -> Row | None:
    """A detail, or the defaults, is shown on the worst connection that takes it."""
    if not quick or subject not in workspace.samples:
        rows = _served(job, subject)
        shown = [row for row in rows if not _is_spoiled_elsewhere(row, subject)] or rows
        if all(row.status != UNKNOWN for row in shown) or subject not in workspace.samples:
            workspace.samples[subject] = max(shown, key=severity, default=None)
    return workspace.samples[subject]


def _hand_titles(sheet: Sheet | None) -> dict[str, str]:
    """Each key of `hand_calc` in words. Of the keys that mean the same, the shortest."""
    keys = {title: key for key, title in reversed(sheet.targets if sheet else ())}
    return {key: title for title, key in reversed(keys.items())} | {"source": "Source", "tolerance": "Tolerance"}


def form_view(workspace: Workspace, job: Job, subject: Subject, quick: bool) -> Context | None:
    """None where there is no such subject."""
    root = job.file.root
    if subject.home(root) is None and job.subjects.get(subject.name) != subject:
        return None
    sample = _sample(workspace, job, subject, quick) if subject.kind in ("details", "defaults") else None
    name = subject.name if subject.kind in LISTED else sample.subject.name if sample else ""
    if subject.kind == "project":
        outcome = cover_of(job)
    elif name:
        outcome = outcome_of(job, name, quick, sample.structure if sample else "")
    else:
        outcome = Outcome(problems=job.problems)
    sheet = outcome.sheet or workspace.last_good.get(subject)
    if outcome.sheet and sheet:
        if quick and (earlier := workspace.last_good.get(subject)):
            sheet = sheet._replace(targets=earlier.targets)
        workspace.last_good[subject] = sheet
    if not quick or subject.kind == "project":
        workspace.others[subject] = _others(job, subject, name)
        job.file.spans  # noqa: B018  # made now, so that the next edit need not wait for them
    origins = Origins(job.file, subject, outcome.entry)
    waits = workspace.waits.update(job, subject, outcome, None if quick else workspace.others[subject])
    members = job.subjects.values() if subject.kind == "joints" else ()
    faults = job.whole.problems if not quick and job.subjects else []
    form = Form(subject, origins, outcome.problems, None if subject.kind == "defaults" else waits.read, name)
    for sentence in outcome.advice:
        form.reveal(sentence)
    return {
        "subject": subject,
        "detail": detail_notes(workspace, job, subject),
        "sample": sample.subject if sample else None,
        "form": form,
        "asks": Asking(job, form).asks(waits.own, waits.related),
        "shown": name,
        "imported": imported_forces(form, outcome.entry),
        "outcome": outcome,
        "home_of": lambda path: remedy_home(job.file, outcome.entry, path) if outcome.entry else None,
        "stops_a_build": any(one.path[:1] != ("hand_calc",) for one in outcome.problems),
        "picking": workspace.picker.of(job, waiting)
        if not quick and (waiting := structure_waiting(job, subject))
        else None,
        "sheet": sheet,
        "quick": quick and subject.kind != "project",
        "is_row": origins.home is None,
        "details": detail_names(root) + [NO_DETAIL] * bool(get(get(root, "defaults"), "detail")),
        "names": {one.name: one.name for one in members if one.kind == "connections"},
        "titles": _hand_titles(sheet),
        "others": workspace.others.get(subject, []),
        "notices": outcome.entry.notices if outcome.entry else (),
        "elsewhere": sum(one not in outcome.problems for one in faults),
    }


def delete_view(job: Job, subject: Subject) -> Context | None:
    """None where there is nothing to delete."""
    if not subject.name or subject.keys_in(job.file.root) is None:
        return None
    return {"subject": subject, "dependents": dependents_of(job, subject)}


def neighbor(workspace: Workspace, job: Job, subject: Subject, listing: Listing, step: int) -> Subject:
    last, as_shown = workspace.listed
    return listing.neighbor(job, subject, step, as_shown if last == listing else ())
