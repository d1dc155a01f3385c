"""Actions that build the package or a memo."""

from __future__ import annotations

from typing import get_args

from calcs.page.actions.request import Asked
from calcs.report.sheets.selection import Depth


def build(asked: Asked) -> None:
    """The package carries the project file, so that is saved first."""
    depth: Depth = next((one for one in get_args(Depth) if one == asked.field("depth")), "full")
    builder, job = asked.workspace.builder, asked.workspace.job
    builder.output(asked.field("name"))
    asked.copy.save()
    builder.start(job.draft(), (job.file.data, job.memory), asked.field("name"), depth)


def memo(asked: Asked) -> None:
    builder, job, only = asked.workspace.builder, asked.workspace.job, asked.field("only")
    builder.output(asked.field("name"))
    asked.copy.save()
    builder.start_memo(job.draft(), (job.file.data, job.memory), asked.field("name"), [only] if only else [])
