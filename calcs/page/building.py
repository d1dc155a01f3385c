"""Building the package while the page goes on."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from calcs.api import run_build
from calcs.errors import CalcsError, InputError, Problem, Refusal
from calcs.files import remove_stale
from calcs.outputs import Output
from calcs.project.draft import Draft
from calcs.project.folder import Folder
from calcs.report.documents import Printing
from calcs.report.package import Built
from calcs.report.pdf.pool import WorkerPool
from calcs.report.sheets.selection import Depth

FOLDER = "build"
Stamps = list[tuple[str, int, int]]


def stamps_of(paths: Iterable[Path]) -> Stamps:
    """They differ once one of the files has been written, removed or made."""
    stamps = []
    for path in paths:
        with suppress(OSError):
            stamps.append((str(path), (status := path.stat()).st_mtime_ns, status.st_size))
    return stamps


class Progress(NamedTuple):
    running: bool = False
    done: int = 0
    total: int = 0
    built: Built | None = None
    error: str = ""
    problems: tuple[Problem, ...] = ()  # of the input, which only the build found


class Builder:
    """One build at a time. `source` tells the state of the project that the last was made from."""

    def __init__(self, project: Path, plugins: Sequence[Path]) -> None:
        self.folder, self.plugins = Folder(project.parent), plugins
        stem = project.resolve().parent.name if project.stem == "project" else project.stem
        self.name = f"{stem or 'project'}.pdf"
        self.depth: Depth = "full"
        self.memo_name, self.is_memo = f"{stem or 'project'}-memo.pdf", False
        self.about = ""  # the last package's revision and change bars, in words
        self.unmarked: str | None = None  # the revision for which no change bars were chosen
        self.progress = Progress()
        self.source: object = None
        self.pool = WorkerPool()
        self._files: list[Path] = []
        self._as_built: Stamps = []

    @property
    def is_untouched(self) -> bool:
        """Whether the PDF, and each file that it was made from but the project's own, is as the build left it."""
        return stamps_of(self._files) == self._as_built

    @property
    def last_name(self) -> str:
        """That of the file that was last asked for."""
        return self.memo_name if self.is_memo else self.name

    def output(self, name: str) -> Path:
        """A name gains .pdf unless it ends so."""
        try:
            if Path(name).name != name or "\\" in name or not name.isprintable() or not name.strip(". "):
                raise Refusal("", f"'{name[:80]}' cannot name the package.", "Give a file name, without a folder.")
            name = name if name.lower().endswith(".pdf") else f"{name.rstrip('. ')}.pdf"
            return self.folder.path(f"{FOLDER}/{name}")
        except Refusal as refusal:
            raise CalcsError(str(refusal)) from None

    def remove_scratch(self) -> None:
        """What builds that were killed have left in the folder."""
        with suppress(CalcsError):
            remove_stale(self.output(self.name), names=r".+\.pdf")

    def start(self, draft: Draft, source: object, path: Path, depth: Depth, about: str) -> None:
        self.name, self.depth, self.is_memo, self.about = path.name, depth, False, about
        self._begin(draft, source, Output(path), ())

    def start_memo(self, draft: Draft, source: object, path: Path, only: Sequence[str]) -> None:
        self.memo_name, self.is_memo, self.about = path.name, True, ""
        self._begin(draft, source, Output(path), only)

    def _begin(self, draft: Draft, source: object, output: Output, only: Sequence[str]) -> None:
        self.source, self.progress = source, Progress(running=True)
        threading.Thread(target=self._build, args=(draft, output, only), daemon=True).start()

    def _build(self, draft: Draft, output: Output, only: Sequence[str]) -> None:
        def advance(done: int, total: int) -> None:
            self.progress = Progress(True, done, total)

        try:
            if output.path.is_file() and (reason := output.protection()):  # only the command line may force it
                remedy = "Choose another name" if reason == "signed" else "Make it writable"
                raise CalcsError(
                    f"Cannot write {output.path.name}: the file that is there is {reason}, and is left as it is. {remedy}."
                )
            printing = Printing(progress=advance, pool=self.pool)
            depth: Depth = "governing" if self.is_memo else self.depth
            built = run_build(draft, output, only, depth, None, self.plugins, printing, memo=self.is_memo)
            self._files = [built.path, *(path for path in built.sources if path != draft.path)]
            self._as_built = stamps_of(self._files)
            self.progress = Progress(built=built)
        except InputError as error:
            self.progress = Progress(problems=error.problems)
        except CalcsError as error:
            self.progress = Progress(error=str(error))
        except Exception as error:  # or the page would wait forever
            self.progress = Progress(error=f"The build failed: {error!r}. Any earlier package is unchanged.")
