"""Actions on a whole connection, joint or detail: create, copy, rename and delete."""

from __future__ import annotations

import copy
import itertools
import re
import unicodedata
from collections.abc import Container

from calcs.errors import CalcsError
from calcs.page import edits, gallery
from calcs.page.actions import details
from calcs.page.actions.request import JOB, Asked, Done
from calcs.page.dependents import dependents_of
from calcs.page.job import Job
from calcs.page.subjects import LISTED, Subject, get, spelled, units_of
from calcs.project.assembly.entries import LONGEST_ID, NO_DETAIL
from calcs.project.reach import FORCE_TABLES
from calcs.project.yaml.editing import value_at


def _free(asked: Asked, typed: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not 0 < len(name) <= LONGEST_ID or not name.isprintable():
        raise CalcsError(f"An id has 1 to {LONGEST_ID} characters. Put the rest in the title.")
    if name in asked.workspace.job.subjects or name in asked.workspace.job.structure_rows:
        raise CalcsError(f"The id {name} is taken. Give each connection its own.")
    return name


def rename(asked: Asked) -> Done:
    subject = asked.subject
    if subject.kind == "details":
        return details.rename(asked)
    if subject.kind not in LISTED or asked.request.text.strip() == subject.name:
        return Done()
    name = _free(asked, asked.request.text)
    by_id = subject.kind == "connections" and _takes_forces_by_id(asked.workspace.job, subject)
    asked.edit(f"renaming {subject.name} to {name}", lambda file: edits.renamed(file, subject, name, by_id))
    return Done(go=subject._replace(name=name))


def _takes_forces_by_id(job: Job, subject: Subject) -> bool:
    """Also where it may, and a fault keeps that from being known."""
    root, reach, entry = job.file.root, job.whole.reach, job.whole.entries.get(subject.name)
    if not get(root, "forces") or get(entry.raw if entry else subject.keys_in(root), "analysis_id"):
        return False
    grounds = reach.rested_on(subject.name)
    is_in_doubt = entry is None or any(source == FORCE_TABLES for source, _ in reach.faults)
    return any(one.kind == "analysis members" for one in grounds) or (is_in_doubt and FORCE_TABLES in grounds)


def create(asked: Asked) -> Done:
    job = asked.workspace.job
    starts = itertools.chain(gallery.typical(units_of(job.file.root)), gallery.own_details(job))
    start = next((one for one in starts if one.id == asked.request.text), None)
    if start is None:
        raise CalcsError("That detail is no longer there. Choose another.")
    usual = next_id("J-0" if start.kind == "joints" else "C-0", job.subjects)
    new = Subject(start.kind, _free(asked, asked.field("mark") or usual))
    keys = ({"title": asked.field("title")} if asked.field("title") else {}) | start.keys
    if start.kind == "connections" and get(get(job.file.root, "defaults"), "detail"):
        keys = {"detail": NO_DETAIL} | keys  # or it would take that detail's end beside its own
    asked.edit(f"adding {new.name}", lambda file: edits.with_new(file, new, keys), new)
    return Done(go=new)


def duplicate(asked: Asked) -> Done:
    job = asked.workspace.job
    source = job.subjects.get(asked.field("source") or asked.subject.name)
    home = source.home(job.file.root) if source else None
    if source is None or home is None or source.kind == "structures":
        raise CalcsError("Choose a connection of the project file to copy.")
    new = source._replace(name=_free(asked, asked.field("mark") or next_id(source.name, job.subjects)))
    keys = copy.copy(value_at(job.file.root, home))
    for key in ("hand_calc", "analysis_id"):  # they belong to the other member
        keys.pop(spelled(keys, key), None)
    if title := asked.field("title"):
        keys[spelled(keys, "title")] = title
    asked.edit(f"adding {new.name}", lambda file: edits.with_new(file, new, keys), new)
    return Done(go=new)


def delete(asked: Asked) -> Done:
    """What is in use is first asked about."""
    subject, job = asked.subject, asked.workspace.job
    if subject.home(job.file.root) and dependents_of(job, subject):
        return Done(go="delete", query={"kind": subject.kind, "name": subject.name})
    return delete_anyway(asked)


def delete_anyway(asked: Asked) -> Done:
    subject = asked.subject
    if subject.name:
        asked.edit(f"deleting {subject.title}", lambda file: edits.without(file, subject))
    return Done(go=JOB)


def next_id(after: str, taken: Container[str]) -> str:
    """BR-2 after BR-1, or the next that is free."""
    found = re.fullmatch(r"(.*?)([0-9]{1,9})", after)
    stem, digits = (found[1], found[2]) if found else (f"{after}-", "1")
    names = (f"{stem}{number:0{len(digits)}}" for number in itertools.count(int(digits) + 1))
    return next(name for name in names if name not in taken)
