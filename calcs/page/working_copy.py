"""The project file as it is being edited: its history, and saving it without ever replacing another's work."""

from __future__ import annotations

import os
from collections.abc import Callable, Hashable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from calcs.errors import CalcsError, InputError
from calcs.files import replacing
from calcs.outputs import Output
from calcs.page.differences import Clash, clashes
from calcs.page.pointers import error_text
from calcs.page.recovery import RecoveryCopy, write_copy
from calcs.page.subjects import Subject
from calcs.project.reading import LARGEST_PROJECT_FILE, project_bytes
from calcs.project.yaml.editing import YamlFile

_MOST_STEPS = 200


class Edit(NamedTuple):
    """One change to the file. `label` names it to the user, and names its `subject` too.

    Edits that follow each other with the same `run`, as the letters typed into a field do, are one step.
    """

    label: str
    apply: Callable[[YamlFile], YamlFile]
    subject: Subject | None = None
    run: Hashable = None


class _State(NamedTuple):
    """`edits` led from `saved`, which is on the disk, to `data`. The rest is of the step that led here."""

    data: bytes
    saved: bytes | None
    edits: tuple[Edit, ...] = ()
    label: str = ""
    subject: Subject | None = None
    run: Hashable = None
    is_save: bool = False


class WorkingCopy:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.on_disk = self._read()
        self._recent: dict[bytes, YamlFile] = {}
        self._start_from(self.on_disk)
        self.recovery: RecoveryCopy | None = None
        self.recovery_fault = ""  # why the unsaved edits have no copy

    def _read(self) -> bytes | None:
        return project_bytes(self.path) if os.path.exists(self.path) else None

    def _start_from(self, data: bytes | None) -> None:
        """The history goes, since undoing would bring back an older file."""
        self.state = _State(data or b"", data)
        self.past: list[_State] = []
        self.future: list[_State] = []

    def parsed(self, data: bytes) -> YamlFile:
        file = self._recent.pop(data, None) or YamlFile(data, str(self.path))
        self._recent = dict([*list(self._recent.items())[-4:], (data, file)])
        return file

    @property
    def file(self) -> YamlFile:
        return self.parsed(self.state.data)

    @property
    def is_started(self) -> bool:
        return bool((self.state.saved or b"").strip())

    @property
    def is_unsaved(self) -> bool:
        return self.is_started and self.state.data != self.on_disk

    @property
    def in_conflict(self) -> bool:
        return self.on_disk is not None and self.on_disk != self.state.saved

    @property
    def clashes(self) -> list[Clash]:
        """What was changed both here and on the disk."""
        if self.in_conflict and self.on_disk and self.state.saved:
            with suppress(InputError):  # making the edits again names the fault
                versions = self.state.saved, self.state.data, self.on_disk
                return clashes(*(self.parsed(data).root for data in versions))
        return []

    def follow_disk(self) -> bool:
        """Take a changed file, unless there are edits to lose. Whether it did."""
        self.on_disk = self._read()
        if self.in_conflict and (not self.is_started or self.state.data in (self.state.saved, self.on_disk)):
            self._start_from(self.on_disk)
            return True
        return False

    def start(self, data: bytes) -> None:
        self._write(data)
        self._start_from(data)

    def edit(self, edit: Edit) -> None:
        """A run is applied anew to the state before it, so a value that is emptied and retyped keeps its place."""
        goes_on = edit.run is not None and edit.run == self.state.run
        base = self.past[-1] if goes_on else self.state
        try:
            file = edit.apply(self.parsed(base.data))
        except LookupError as error:
            raise CalcsError(f"That change was not made. {error.args[0]} Make it in a text editor.") from None
        if len(file.data) > LARGEST_PROJECT_FILE:
            raise CalcsError("That change was not made: the file would be too large. Split the project.")
        self._recent[file.data] = file
        if goes_on:
            self.state = self.past.pop()
        if file.data != base.data:
            self._step(_State(file.data, base.saved, (*base.edits, edit), edit.label, edit.subject, edit.run))

    def _step(self, state: _State) -> None:
        self.past, self.future = [*self.past[-_MOST_STEPS:], self.state._replace(run=None)], []
        self.state = state

    def save(self) -> None:
        if self.is_unsaved:
            self._write(self.state.data)
            self._step(_State(self.state.data, self.state.data, label="save", is_save=True))

    def undo(self) -> None:
        self._move(self.past, self.future)

    def redo(self) -> None:
        self._move(self.future, self.past)

    def _move(self, source: list[_State], other: list[_State]) -> None:
        if source:
            if (saved := source[-1].saved) is not None and saved != self.state.saved:
                self._write(saved)
            other.append(self.state._replace(run=None))
            self.state = source.pop()

    def _write(self, data: bytes) -> None:
        if os.path.exists(self.path) and Output(self.path).protection():
            raise CalcsError(f"{self.path} is read-only, and is left as it is. Make it writable, and save again.")
        with replacing(self.path) as scratch:
            with scratch.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            self.on_disk = self._read()
            if self.in_conflict:
                raise CalcsError(f"Nothing was saved: {self.path.name} has changed on disk.")
        self.on_disk = data

    def take_disk(self) -> Path | None:
        """End a conflict in favor of the disk. Returns where the edits were put."""
        kept = self.set_aside()
        self._start_from(self.on_disk or self.state.saved)
        return kept

    def edit_again(self) -> None:
        """End a conflict by making the same edits to the file that is now on the disk."""
        if both := self.clashes:
            raise CalcsError(f"Your edits would replace a change on disk: {'; '.join(one.field for one in both[:12])}.")
        before = self.state, self.past, self.future
        self._start_from(self.on_disk or self.state.saved)
        try:
            for edit in before[0].edits:
                self.edit(edit._replace(run=None))
        except CalcsError as error:
            self.state, self.past, self.future = before
            raise CalcsError(f"Your edits do not fit the changed file. {error_text(error, self.file)}") from None

    def back_up(self) -> None:
        """Bring the recovery copy up to date. There is one for as long as there are edits to lose."""
        data, saved, self.recovery_fault = self.state.data, self.state.saved, ""
        if saved and self.is_started and data != saved:
            try:
                self.recovery = write_copy(self.path, data, saved, self.recovery)
            except CalcsError as error:
                self.recovery_fault = str(error)
        elif self.recovery:
            self.recovery.remove()
            self.recovery = None

    def set_aside(self) -> Path | None:
        """Leave any unsaved edits in their recovery copy, for a later run to offer. Returns its path."""
        self.back_up()
        if self.recovery_fault:
            raise CalcsError(f"The edits that are not saved could not be set aside. {self.recovery_fault}")
        kept, self.recovery = self.recovery, None
        return kept.path if kept else None
