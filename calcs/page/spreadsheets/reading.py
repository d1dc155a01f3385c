"""The previews of one state of the project. Each is kept until its file or its keys change."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar, cast

from calcs.page.job import Job
from calcs.page.spreadsheets.export_preview import ExportPreview, preview_export
from calcs.page.spreadsheets.schedule_preview import SchedulePreview, preview_schedule
from calcs.page.spreadsheets.sources import Source, sources_of
from calcs.page.subjects import detail_names
from calcs.project.folder import Folder
from calcs.project.model.fields import fold
from calcs.project.schedules.job import Job as ScheduleJob

T = TypeVar("T")


def _kept(job: Job, source: Source, key: object, make: Callable[[], T]) -> T:
    earlier, preview = job.memory.previews.get(source, (None, None))
    if earlier != key or preview is None:
        preview = make()
        job.memory.previews[source] = key, preview
    return cast(T, preview)


def export_of(job: Job, source: Source) -> ExportPreview:
    keys = source.export(job.file.root).model_copy(update={"LRFD": (), "ASD": ()})
    return _kept(job, source, keys, lambda: preview_export(keys, Folder(job.path.parent)))


def schedule_of(job: Job, source: Source) -> SchedulePreview:
    root = job.file.root
    names = frozenset(name for one in sources_of(root, "forces") for name in export_of(job, one).names)
    keys, rest = source.schedule(root), ScheduleJob(frozenset(map(fold, detail_names(root))), names)
    return _kept(job, source, (keys, rest), lambda: preview_schedule(keys, Folder(job.path.parent), rest))
