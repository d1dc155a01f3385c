"""The packages that are already built, and which of them a build's change bars may compare with."""

from __future__ import annotations

import datetime
import functools
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from calcs.errors import Refusal
from calcs.page.building import FOLDER, Builder, stamps_of
from calcs.project.model.project import Settings
from calcs.report.front.identity import latest_revision
from calcs.report.revisions.earlier import Issue, in_order
from calcs.report.revisions.record import Issued, issued_at


class Earlier(NamedTuple):
    """What changes may be marked against. `file` is as the project names it, and `revision` is "" for none."""

    file: str
    revision: str
    label: str


class Baselines(NamedTuple):
    """A list to choose from, the last issue first. `usual` is the file that is offered, or "" for no change bars."""

    choices: list[Earlier]
    usual: str


class Issues:
    """A project's present revision and its next, each with the baselines that it may have."""

    def __init__(self, builder: Builder, settings: Settings) -> None:
        self.settings, self.folder, self.unmarked = settings, builder.folder, builder.unmarked
        self.latest = latest_revision(settings.project)
        self.revision = self.latest.id if self.latest else ""
        self.marks = [revision.id for revision in settings.project.revisions]
        self.built = [_earlier(issue) for issue in reversed(in_order(self._packages(), settings.project))]

    def _packages(self) -> Iterator[Issue]:
        for path in sorted((self.folder.root / FOLDER).glob("*.[pP][dD][fF]")):
            with suppress(Refusal):  # a link that leads out of the project's folder
                self.folder.path(f"{FOLDER}/{path.name}")
                for stamp in stamps_of([path]):
                    if (found := _issued(*stamp)) and not found.is_memo:
                        yield Issue(path, found.revision)

    def _last(self, choices: list[Earlier]) -> str:
        """A draft that had no revision is no issue, and neither is a revision that the project has dropped."""
        return next((one.file for one in choices if one.revision in self.marks), "")

    def _elsewhere(self) -> list[Earlier]:
        """What the project names as its earlier version, unless that is one of the built packages."""
        since = self.settings.since
        return [Earlier(since, "", since)] if since and since not in (one.file for one in self.built) else []

    @property
    def for_present(self) -> Baselines:
        """A revision keeps the baseline that it was first built with, and is never compared with itself."""
        earlier = [one for one in self.built if one.revision != self.revision]
        choices, is_built = [*earlier, *self._elsewhere()], len(earlier) < len(self.built)
        last = self._last(earlier)
        if self.settings.since in (one.file for one in choices) and (is_built or not last):
            return Baselines(choices, self.settings.since)
        return Baselines(choices, "" if self.unmarked == self.revision else last)

    @property
    def for_next(self) -> Baselines:
        return Baselines([*self.built, *self._elsewhere()], self._last(self.built))

    @property
    def next_mark(self) -> str:
        """B after A, and 2 after 1. It is "" where no order is plain."""
        mark = following(self.revision) if self.latest else "A"
        return "" if mark in self.marks else mark

    @property
    def next_date(self) -> datetime.date:
        return max(datetime.date.today(), self.latest.date if self.latest else datetime.date.min)


def following(mark: str) -> str:
    if found := re.fullmatch(r"(.*?)([0-9]{1,9})", mark):
        return f"{found[1]}{int(found[2]) + 1:0{len(found[2])}}"
    return mark[:-1] + chr(ord(mark[-1]) + 1) if re.search(r"\b[A-Ya-y]$", mark) else ""


@functools.lru_cache(maxsize=256)
def _issued(path: str, *stamp: int) -> Issued | None:
    return issued_at(Path(path))


def _earlier(issue: Issue) -> Earlier:
    title = f"Revision {issue.revision}" if issue.revision else "No revision"
    return Earlier(f"{FOLDER}/{issue.path.name}", issue.revision, f"{title}: {issue.path.name}")
