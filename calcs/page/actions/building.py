"""Actions that build the package or a memo, and that issue the next revision."""

from __future__ import annotations

import datetime
import re
from pathlib import Path
from typing import get_args

from calcs.errors import CalcsError, Refusal
from calcs.outputs import same_file
from calcs.page import edits
from calcs.page.actions.request import Asked
from calcs.page.building import FOLDER
from calcs.page.issues import Baselines, Earlier, Issues
from calcs.page.subjects import Subject
from calcs.project.model.dates import parse_date
from calcs.project.yaml.editing import YamlFile
from calcs.report.revisions.earlier import Issue, kept_names, place_for
from calcs.report.sheets.selection import Depth

_PROJECT = Subject("project")


def build(asked: Asked) -> None:
    """The package carries the project file, so that is saved first, with any new revision and its baseline."""
    depth: Depth = next((one for one in get_args(Depth) if one == asked.field("depth")), "full")
    workspace, output = asked.workspace, _output(asked)
    before, about = asked.copy.state, ""
    if project := workspace.job.whole.project:  # or else the build names the faults
        issues = Issues(workspace.builder, project.settings)
        revision = _next_revision(asked, issues) if asked.field("revision") == "next" else {}
        mark = revision.get("id", issues.revision)
        earlier = (
            _chosen(asked, "next_since", issues.for_next) if revision else _chosen(asked, "since", issues.for_present)
        )
        _write(asked, issues, revision, _kept_name(issues, earlier, mark, output) if earlier else "")
        workspace.builder.unmarked = mark if issues.for_present.choices and not earlier else None
        about = _about(mark, earlier)
    try:
        asked.copy.save()
    except CalcsError:
        if asked.copy.state is not before:
            asked.copy.undo()
        raise
    job = workspace.job
    workspace.builder.start(job.draft(), (job.file.data, job.memory), output, depth, about)


def memo(asked: Asked) -> None:
    job, only, output = asked.workspace.job, asked.field("only"), _output(asked)
    asked.copy.save()
    asked.workspace.builder.start_memo(job.draft(), (job.file.data, job.memory), output, [only] if only else [])


def _output(asked: Asked) -> Path:
    builder = asked.workspace.builder
    if builder.progress.running:
        raise CalcsError(
            f"That was not done, since {builder.last_name} is still being built. Try again when it is done."
        )
    return builder.output(asked.field("name"))


def _next_revision(asked: Asked, issues: Issues) -> dict[str, str]:
    """Its keys. The package bears the revision of the latest date, so the new one may not be dated earlier."""
    mark, latest = " ".join(asked.field("mark").split()), issues.latest
    if not mark:
        raise CalcsError("Give the new revision a mark, such as B or 2.")
    if mark.casefold() in (one.casefold() for one in issues.marks):
        raise CalcsError(f"There already is a revision {mark}. Give the new one another mark.")
    date = _date(asked.field("date"))
    if latest and date < latest.date:
        raise CalcsError(f"Revision {latest.id} is dated {latest.date}. Give the new one that date or a later one.")
    keys = {"id": mark, "date": date.isoformat(), "description": asked.field("description")}
    return {key: text for key, text in keys.items() if text}


def _date(typed: str) -> datetime.date:
    try:
        return parse_date(typed)
    except Refusal:
        raise CalcsError("Give the new revision a date.") from None


def _chosen(asked: Asked, field: str, baselines: Baselines) -> Earlier | None:
    file = asked.request.fields.get(field, baselines.usual)
    found = next((one for one in baselines.choices if one.file == file), None)
    if file and found is None:
        raise CalcsError("That package is no longer among the earlier ones. Choose again what to mark changes since.")
    return found


def _kept_name(issues: Issues, earlier: Earlier, mark: str, output: Path) -> str:
    """Where the baseline will be once the build is done. The build keeps the file that it replaces under another name."""
    if earlier.revision == mark and earlier in issues.built:
        raise CalcsError(f"That package is itself of revision {mark}. Mark the changes since an earlier one.")
    kept = [one for one in issues.built if one.revision != mark and _is_of(Path(one.file).name, output)]
    if issues.settings.since == f"{FOLDER}/{output.name}" and kept[:1] == [earlier]:
        return issues.settings.since  # the output's own name already stands for its last issue
    if earlier in issues.built and same_file(issues.folder.path(earlier.file), output):
        return f"{FOLDER}/{place_for(Issue(output, earlier.revision)).name}"
    return earlier.file


def _is_of(name: str, output: Path) -> bool:
    return name == output.name or bool(re.fullmatch(kept_names(output), name))


def _write(asked: Asked, issues: Issues, revision: dict[str, str], since: str) -> None:
    """As one edit. With the baseline in the project, any later build of it marks the same changes."""
    is_changed = since != issues.settings.since

    def apply(file: YamlFile) -> YamlFile:
        if revision:
            file = edits.with_value(file, _PROJECT, ("project", "revisions", len(issues.marks)), revision)
        return edits.with_value(file, _PROJECT, ("since",), since or None) if is_changed else file

    if revision or is_changed:
        asked.edit(f"adding revision {revision['id']}" if revision else "the choice of change bars", apply, _PROJECT)


def _about(mark: str, earlier: Earlier | None) -> str:
    title = f"Revision {mark}" if mark else "No revision"
    if earlier is None:
        return f"{title}, with no change bars."
    return f"{title}, with the changes since {f'revision {earlier.revision}' if earlier.revision else earlier.file} marked."
