"""Writing an output so that the earlier one is replaced only by a complete new one."""

from __future__ import annotations

import errno
import os
import re
import secrets
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from calcs.errors import CalcsError
from calcs.message import Message

_LONGEST_PATH = 240  # Windows stops at 260 characters, and a scratch file's name is longer than its target's
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4)  # seconds
_STALE = 3600  # seconds, after which a scratch file belongs to no running command
DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\..*)?", re.IGNORECASE)


def reachable(path: Path) -> Path:
    """`path` in a form that the system can open, however long it is."""
    return Path(extended(os.path.abspath(path))) if sys.platform == "win32" else path


def extended(name: str) -> str:
    """A long absolute path of Windows, with the prefix that lifts its limit."""
    if len(name) < _LONGEST_PATH or name.startswith(("\\\\?\\", "\\\\.\\")):
        return name
    return f"\\\\?\\UNC{name[1:]}" if name.startswith("\\\\") else f"\\\\?\\{name}"


def check_name(path: Path) -> None:
    """Windows takes some names for devices, and what follows a colon for a hidden stream of another file."""
    if sys.platform == "win32":
        for part in path.parts[1:] if path.anchor else path.parts:
            if DEVICE.fullmatch(part) or re.search('[<>:"|?*]', part):
                raise CalcsError(f"Cannot write {path}: Windows does not allow the name '{part}'. Choose another name.")


def _target(path: Path) -> Path:
    """The file that `path` stands for. On Windows, some drives and some long paths cannot be resolved."""
    with suppress(OSError):
        path = Path(os.path.realpath(reachable(path)))
    return reachable(path)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch file beside `path`; it takes the place of `path` if the block ends well."""
    check_name(path)
    target = _target(path)
    scratch = target.with_name(f".{target.name[:80]}.{secrets.token_hex(4)}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        if target.is_file():
            _take_over(scratch, target)
        else:
            _replace(scratch, target)
    except OSError as error:
        raise cannot_write(path, error) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def _take_over(scratch: Path, target: Path) -> None:
    """The new file has the permissions of the old one, but is not read-only."""
    mode = stat.S_IMODE(target.stat().st_mode)
    scratch.chmod(mode | stat.S_IWUSR)
    locked = sys.platform == "win32" and not mode & stat.S_IWUSR  # Windows replaces no read-only file
    if locked:
        target.chmod(mode | stat.S_IWUSR)
    try:
        _replace(scratch, target)
    except OSError:
        if locked:
            target.chmod(mode)
        raise


def _replace(scratch: Path, target: Path) -> None:
    """On Windows a virus scanner, the indexer or OneDrive holds a new file for a moment, and it cannot be moved meanwhile."""
    for pause in _PAUSES if sys.platform == "win32" else ():
        try:
            return os.replace(scratch, target)
        except PermissionError:
            time.sleep(pause)
    os.replace(scratch, target)


def remove_stale(path: Path, age: float = _STALE, names: str = "") -> None:
    """Remove the scratch files of commands that were killed as they wrote `path`, at least `age` seconds ago.

    With the pattern `names`, remove those of the files beside `path` that match it instead.
    """
    target = _target(path)
    ours = re.compile(rf"\.(?:{names or re.escape(target.name[:80])})\.[0-9a-f]{{8}}\.part")
    with suppress(OSError):
        for scratch in target.parent.iterdir():
            if ours.fullmatch(scratch.name) and time.time() - scratch.stat().st_mtime >= age:
                scratch.unlink()


def write_whole(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def cannot_write(path: Path, error: OSError) -> CalcsError:
    return CalcsError(Message("Cannot write {}: {} Any earlier file is unchanged.", path, _cause(error)))


def _cause(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return Message(
            "it is open in another program, or the folder is read-only. Close it in the viewer and run again.",
            form="it is open in another program, or the folder is read-only. Close it in the viewer and try again.",
        )
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Message(
            "the disk is full. Free some space and run again.", form="the disk is full. Free some space and try again."
        )
    return f"{str(error.strerror or error).rstrip('.')}."
