"""What the page shows for a new typical detail, and above a detail's form."""

from __future__ import annotations

from typing import Any

from calcs.page import gallery
from calcs.page.job import Job
from calcs.page.spreadsheets.column_keys import label_of
from calcs.page.spreadsheets.named_details import NamedDetail, missing_details, named_details
from calcs.page.subjects import Subject, units_of
from calcs.page.workspace import Workspace
from calcs.project.model.fields import fold
from calcs.project.raw import flatten

_NO_SIZES = ("id", "detail", "title", "notes", "drawing", "analysis_id", "loads", "hand_calc", "sense")


def _given(named: NamedDetail | None) -> list[str]:
    keys = sorted(named.keys - {"bolts.count"}) if named else ()
    return [label_of(key) for key in keys if key.partition(".")[0] not in _NO_SIZES and "." in key]


def new_detail_view(job: Job, name: str) -> dict[str, Any]:
    named, root = named_details(job).get(fold(name)), job.file.root
    cards = [
        (one, named.unlike(one.keys) if named else "")
        for one in gallery.typical(units_of(root))
        if one.kind == "connections"
    ]
    return {
        "name": name,
        "named": named,
        "given": _given(named),
        "suiting": [one for one, unlike in cards if not unlike],
        "unlike": [one._replace(text=unlike) for one, unlike in cards if unlike],
        "sources": [one.name for one in job.subjects.values() if one.kind == "connections" and one.home(root)],
        "missing": missing_details(job),
    }


def samples_of(workspace: Workspace, job: Job, name: str) -> list[tuple[str, str]]:
    """The label and value of each size that the detail still has from its card."""
    now = flatten(Subject("details", name).keys_in(job.file.root))
    taken = workspace.sample_sizes.get(name, {})
    return [(label_of(key), value) for key, value in taken.items() if now.get(key) == value != "{}"]


def detail_notes(workspace: Workspace, job: Job, subject: Subject) -> dict[str, Any] | None:
    if subject.kind != "details":
        return None
    named = named_details(job).get(fold(subject.name))
    return {
        "named": named,
        "given": _given(named),
        "samples": samples_of(workspace, job, subject.name),
        "missing": missing_details(job),
    }
