"""The project's folder. Every file that a project names is read through here, and none lies outside it."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from calcs.errors import Refusal

LARGEST_FILE = 100 * 2**20


@dataclass
class Folder:
    """`read_files` holds what has been read so far, by relative name: the package's inputs."""

    root: Path
    read_files: dict[str, bytes] = field(default_factory=dict)

    def path(self, name: str) -> Path:
        try:
            path = Path(os.path.realpath(self.root / name.replace("\\", "/")))
        except (ValueError, OSError):
            raise Refusal("", f"'{name}' is not a file name.", "Give a path relative to the project file.") from None
        if not path.is_relative_to(os.path.realpath(self.root)):
            raise Refusal("", f"'{name}' lies outside the project's folder.", "Copy it into the folder.")
        return path

    def relative(self, name: str) -> str:
        """The name under which a file is kept in `read_files`."""
        return self.path(name).relative_to(os.path.realpath(self.root)).as_posix()

    def read(self, name: str, limit: int = LARGEST_FILE) -> bytes:
        path, relative = self.path(name), self.relative(name)
        if relative not in self.read_files:
            self.read_files[relative] = read_bytes(path, name, limit)
        return self.read_files[relative]


def no_such_file(name: str) -> Refusal:
    return Refusal("", f"There is no file '{name}'.", "Check its name and folder.")


def read_bytes(path: Path, name: str, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise no_such_file(name)
        if path.stat().st_size > limit:
            cause = f"'{name}' is larger than the limit of {limit // 2**20} MB."
            raise Refusal("", cause, "Split it or make it smaller.")
        return path.read_bytes()
    except OSError as error:
        raise Refusal("", f"'{name}' cannot be read: {error.strerror}.", "Close it in other programs.") from error
