"""What depends on a detail, a member or a joint, and so is told before that is deleted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calcs.errors import Owner
from calcs.page.details import mentions_of
from calcs.page.job import Job
from calcs.page.subjects import Subject


class Dependents(NamedTuple):
    """Those of one kind, with how they depend on it."""

    heading: str
    subjects: list[Subject]


def dependents_of(job: Job, subject: Subject) -> list[Dependents]:
    return [group for group in _groups(job, subject) if group.subjects]


def _groups(job: Job, subject: Subject) -> Iterator[Dependents]:
    root, every = job.file.root, job.subjects.values()
    if subject.kind == "connections":
        yield Dependents("Joints that it meets at", _joints_of(job, [subject]))
    elif subject.kind == "joints":
        members = job.meetings.get(subject.name, ())
        yield Dependents("Members that meet at it", [one for one in every if one.name in members])
    elif subject.kind == "details":
        # What has a fault may not have been read as far as its detail, so the file is searched too.
        detail, naming = Owner("details", subject.name), mentions_of(root, subject.name)
        takers = [one for one in every if detail in job.whole.reach.rested_on(one.name) or one in naming]
        members_of_it = [one for one in takers if one.kind == "connections"]
        yield Dependents(
            "The defaults give it to each connection that names none", [one for one in naming if not one.name]
        )
        yield Dependents("Connections that take it", [one for one in members_of_it if one.home(root)])
        yield Dependents("Rows of a schedule that take it", [one for one in members_of_it if not one.home(root)])
        yield Dependents("Joints at which those meet", _joints_of(job, members_of_it))
        yield Dependents("Structures whose members take it", [one for one in takers if one.kind == "structures"])


def _joints_of(job: Job, members: list[Subject]) -> list[Subject]:
    names = {one.name for one in members}
    return [Subject("joints", joint) for joint, own in job.meetings.items() if joint and names.intersection(own)]
