"""The earlier issue of a package: keeping it when a build replaces it, and choosing a true baseline for change bars."""

from __future__ import annotations

import filecmp
import os
import re
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from calcs.errors import CalcsError, InputError, Problem, Refusal, Where
from calcs.files import reachable, remove_stale, replacing
from calcs.message import Message
from calcs.outputs import Output, same_file
from calcs.project.model.project import Identity, Project
from calcs.project.notices import some
from calcs.project.raw import located
from calcs.project.reading import project_file, read_project
from calcs.report.revisions.memos import is_memo
from calcs.report.revisions.record import revision_of, stored_revision


class Issue(NamedTuple):
    """A built package, and the revision that it bears: "" for none."""

    path: Path
    revision: str

    @property
    def title(self) -> str:
        noun = "memo" if is_memo(self.path) else "package"
        return f"the {noun} of revision {self.revision}" if self.revision else f"the {noun} that had no revision"


def kept_names(output: Path) -> str:
    """A pattern for the names under which the earlier packages at `output` are kept."""
    return rf"{re.escape(output.stem)}-rev-.+\.pdf"


def _kept_beside(output: Path) -> list[Path]:
    names = os.listdir(reachable(output.parent)) if reachable(output.parent).is_dir() else []
    return [output.with_name(name) for name in names if re.fullmatch(kept_names(output), name, re.IGNORECASE)]


def place_for(issue: Issue) -> Path:
    """job-rev-A.pdf, then job-rev-A-copy-2.pdf. The name is free, or that of the last copy if that is the same file."""
    revision = re.sub(r"[^\w.-]+", "_", issue.revision)[:40] or "none"
    stem = f"{issue.path.stem}-rev-{revision}"
    copies = {}
    for path in _kept_beside(issue.path):
        if found := re.fullmatch(rf"{re.escape(stem)}(?:-copy-([0-9]+))?", path.stem, re.IGNORECASE):
            copies[int(found[1] or 1)] = path
    if not copies:
        return issue.path.with_name(f"{stem}.pdf")
    last = copies[max(copies)]
    if _is_copy(last, issue.path):
        return last
    return issue.path.with_name(f"{stem}-copy-{max(copies) + 1}.pdf")


def _is_copy(copy: Path, original: Path) -> bool:
    with suppress(OSError):
        return not copy.is_symlink() and filecmp.cmp(reachable(copy), reachable(original), shallow=False)
    return False


@contextmanager
def keeping_earlier(output: Output, project: Project) -> Iterator[Issue | None]:
    """Copy the package at `output`, if it is of another revision, for a build that replaces it. Yields the copy.

    The copy is read-only, so no command replaces it unless forced. If the build fails, the copy is taken back.
    """
    path = output.path
    revision = stored_revision(path)
    if revision is None or revision == revision_of(project) or (not output.force and output.protection()):
        yield None
        return
    remove_stale(path, names=kept_names(path))
    copy = place_for(Issue(path, revision))
    is_new = not os.path.lexists(reachable(copy))
    if is_new:
        with replacing(copy) as scratch:
            shutil.copyfile(reachable(path), scratch)
        with suppress(OSError):  # some drives have no permissions
            reachable(copy).chmod(stat.S_IMODE(reachable(path).stat().st_mode) & 0o444)
    try:
        yield Issue(copy, revision)
    except BaseException:
        if is_new and _is_copy(copy, path):
            with suppress(OSError):
                reachable(copy).chmod(0o600)  # Windows deletes no read-only file
                reachable(copy).unlink()
        raise


def in_order(issues: Iterable[Issue], identity: Identity) -> list[Issue]:
    """The earliest first, by the project's list of revisions. Where that does not decide, by when each was written."""
    listed = sorted(identity.revisions, key=lambda revision: revision.date)
    order = {revision.id: i for i, revision in enumerate(listed)}

    def rank(issue: Issue) -> tuple[int, float, int, str]:
        path = issue.path
        return order.get(issue.revision, -1), reachable(path).stat().st_mtime, len(path.name), path.name

    return sorted(issues, key=rank)


def _last_issue(output: Path, project: Project) -> Issue | None:
    """Of the packages that are kept beside `output`, that of the revision before the project's own."""
    issues = []
    for path in _kept_beside(output):
        revision = stored_revision(path)
        if revision is not None and revision != revision_of(project) and not is_memo(path):
            issues.append(Issue(path, revision))
    return in_order(issues, project.settings.project)[-1] if issues else None


def _named_since(project: Project) -> Path | None:
    """The file that the project's own `since` names."""
    with suppress(Refusal):  # the build reports it
        return project.folder.path(project.settings.since) if project.settings.since else None
    return None


class Baseline(NamedTuple):
    """The project to build, the earlier version to compare it with, and what the user should know of that choice."""

    project: Project
    since: Path | None
    notes: list[str]


def baseline(project: Project, target: Output, since: Path | None, is_watching: bool) -> Baseline:
    """Where `since`, or else the project's own, names the output, it stands for the issue before this revision."""
    output, own = target.path, _named_since(project)
    earlier = since or own
    if earlier is None:
        return Baseline(project, None, [])
    refuse_shared_input(earlier, project, is_named_in_file=since is None)
    if not (_is_at(earlier, output) or _is_at(own, output)):
        return Baseline(project, since, [])
    if stored_revision(output) != revision_of(project):
        target.check()  # a signed issue is refused as such, and not as an input
    issue = _last_issue(output, project)
    if issue is None:
        if (is_watching or _is_at(own, output)) and stored_revision(output) == revision_of(project):
            raise CalcsError(
                Message(
                    "Cannot write {}: the command reads its input from that file, which is of this same revision, "
                    "so the next build would compare the package with itself. Add the new revision to `project.revisions`, "
                    "or choose another name.",
                    output,
                )
            )
        return Baseline(project, since, [])
    if _is_at(own, output):  # it is no longer an input, so the build may replace it
        project = replace(project, settings=project.settings.model_copy(update={"since": ""}))
    if not _is_at(earlier, output):
        return Baseline(project, since, [])
    return Baseline(project, issue.path, [f"The changes are those since {issue.title}, {issue.path}."])


def _is_at(path: Path | None, output: Path) -> bool:
    """Whether or not the file is there yet."""
    return path is not None and (same_file(path, output) or os.path.realpath(path) == os.path.realpath(output))


def refuse_shared_input(earlier: Path, project: Project, is_named_in_file: bool = False) -> None:
    """A project is checked from its files as they now are, so a change in a file that both sides read would not show."""
    if earlier.suffix.lower() == ".pdf":
        return
    try:
        old = read_project(earlier)[0]
    except CalcsError:  # comparing reports it
        return
    if old is None:
        return
    ours = [project.folder.root / name for name in project.folder.read_files]
    shared = [name for name in old.folder.read_files if any(same_file(old.folder.root / name, path) for path in ours)]
    if not shared:
        return
    earlier = project_file(earlier)
    if earlier.name in shared:
        cause = f"{earlier.name} is the project itself, so no change would show."
    else:
        cause = (
            f"The earlier project, {earlier.name}, reads the same {some(shared)} as the new one, "
            "so a change there would not show."
        )
    remedy = "Name the earlier PDF instead: it holds the input and the results as they were issued."
    if is_named_in_file:
        raise InputError(located(project.raw, Refusal("", cause, remedy), path=("since",)))
    raise InputError([Problem(Where(str(earlier)), "", cause, remedy)])
