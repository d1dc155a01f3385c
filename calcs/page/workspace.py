"""All that one run of `calcs open` holds."""

from __future__ import annotations

import hashlib
import os
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from calcs.errors import CalcsError, InputError, Refusal
from calcs.page.building import Builder, Stamps, stamps_of
from calcs.page.job import Job, Memory, Row
from calcs.page.listing import Listing
from calcs.page.recovery import RecoveryCopy, left_copies, remove_scratch
from calcs.page.results import Sheet
from calcs.page.structure.known import Known
from calcs.page.structure.picks import Picker
from calcs.page.subjects import Subject, get
from calcs.page.waits import Waits
from calcs.page.working_copy import WorkingCopy
from calcs.plugin.loading import Plugins
from calcs.project.folder import Folder
from calcs.project.reading import project_file
from calcs.report.templates import FOLDER

_SUFFIXES = (".yaml", ".yml")
_NAMING_FILES = ("schedule", "forces", "narrative", "attachments")


class Seen(NamedTuple):
    """Digests of what a view was drawn from: of all the `job`, and of the keys of its own `form`."""

    job: str
    form: str


class Workspace:
    """Hold `lock` to change it. A `Job` is never changed, and is checked and drawn without the lock."""

    def __init__(self, project: Path, plugins: Sequence[Path]) -> None:
        is_new_folder = not os.path.lexists(project) and project.suffix.lower() not in _SUFFIXES
        self.path = project / "project.yaml" if is_new_folder else project_file(project)
        if self.path.suffix.lower() in (".csv", ".xlsx", ".xls", ".ods", ".pdf"):
            raise CalcsError(f"{self.path} is not a project file. Open its folder, and choose it under Spreadsheets.")
        self.plugins, self.lock = plugins, threading.RLock()
        self.copy, self.builder = WorkingCopy(self.path), Builder(self.path, plugins)
        self.memory = Memory(Plugins.read(plugins))
        self.last_good: dict[Subject, Sheet] = {}
        self.samples: dict[Subject, Row | None] = {}  # the connection that a detail, or the defaults, is shown on
        self.others: dict[Subject, list[Row]] = {}  # what else its form decides, as last checked
        self.waits = Waits()
        self.sample_sizes: dict[str, dict[str, str]] = {}  # what each new detail took from its card, by dotted key
        self.known: dict[str, Known] = {}  # of each structure, by its id
        self.picker = Picker(lambda: self.copy.state.data)
        self.listed: tuple[Listing, list[Subject]] = Listing(), []  # the job's list, as it was last shown
        self.renames: dict[Subject, Subject] = {}  # each name that was given up, and the one that took its place
        self.reloads = 0
        self._job: Job | None = None
        self._others = self._stamps()
        remove_scratch(self.path)
        self.builder.remove_scratch()
        self._left = left_copies(self.path)
        for left in self._left:
            if left.base and left.data == self.copy.on_disk:  # the kill came just after the save
                left.remove()

    @property
    def offered(self) -> RecoveryCopy | None:
        """The newest edits that an earlier run left unsaved, until they are restored or discarded."""
        self._left = [left for left in self._left if left.is_there]
        return next((left for left in self._left if left.data != self.copy.on_disk), None)

    def follow_disk(self) -> None:
        """Also keeps the recovery copy. Raises CalcsError where the project file or a plug-in cannot be read."""
        try:
            self.reloads += self.copy.follow_disk()
        finally:
            self.copy.back_up()
        if (stamps := self._stamps()) != self._others:
            self.memory, self._others, self._job = Memory(Plugins.read(self.plugins)), stamps, None

    def _stamps(self) -> Stamps:
        """Of the other files that the project names."""
        folder, paths = Folder(self.path.parent), [*self.plugins, *self.path.parent.glob(f"{FOLDER}/*")]
        with suppress(InputError):
            root = self.copy.file.root
            logo = get(get(get(root, "project"), "firm"), "logo")
            for tables in (logo, *(get(root, key) for key in _NAMING_FILES)):
                for table in tables if isinstance(tables, list) else [tables]:
                    if isinstance(name := get(table, "file") or table, str):
                        with suppress(Refusal):
                            paths.append(folder.path(name))
        return stamps_of(paths)

    @property
    def job(self) -> Job:
        if self._job is None or self._job.file.data != self.copy.state.data:
            self._job = Job(self.path, self.copy.file, self.memory)
        return self._job

    def renamed(self, subject: Subject) -> Subject | None:
        """What a subject is now called, if its name is gone."""
        now, passed = subject, set[Subject]()
        with self.lock, suppress(InputError):
            while now in self.renames and now not in passed and now.home(self.copy.file.root) is None:
                passed.add(now)
                now = self.renames[now]
            if now != subject and now.home(self.copy.file.root) is not None:
                return now
        return None

    def seen(self, subject: Subject) -> Seen:
        """An action that comes with other digests than these was meant for something that has changed since."""
        keys = None
        with suppress(InputError):
            keys = subject.keys_in(self.copy.file.root)
        return Seen(self._job_digest(), digest(keys))

    def _job_digest(self) -> str:
        copy, offered = self.copy, self.offered
        rest = self._others, copy.is_started, len(copy.past), offered and offered.path
        return digest(rest, copy.state.data, copy.on_disk or b"")

    @property
    def stamp(self) -> str:
        """It differs whenever a page that is open would."""
        return digest(
            (
                self._job_digest(),
                self.copy.recovery_fault,
                self.builder.progress,
                self.builder.is_untouched,
                self.picker.stamp,
            )
        )


def digest(values: object, *files: bytes) -> str:
    return hashlib.sha256(b"\0".join((ascii(values).encode(), *files))).hexdigest()[:16]
