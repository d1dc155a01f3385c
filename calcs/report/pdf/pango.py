"""Loading WeasyPrint, which needs the Pango library. Only a PDF needs it."""

from __future__ import annotations

import contextlib
import ctypes
import ctypes.util
import io
import os
import re
import sys
import sysconfig
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calcs.errors import CalcsError
from calcs.report.pdf import windows
from calcs.report.pdf.scratch import scratch_folder

REMEDIES = {
    "linux": "Install it with 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' (Debian, Ubuntu) "
    "or 'sudo dnf install pango' (Fedora).",
    "darwin": "Install it with 'brew install pango', from a Homebrew for the same processor as this Python. "
    "For a Pango from elsewhere, name its lib folder in the variable DYLD_FALLBACK_LIBRARY_PATH.",
    "win32": "Install steel-calcs again, with what it depends on: Pango comes in the package gstreamer-libs. "
    "If a company policy blocks its DLL files, ask for their folder to be allowed.",
}
NO_WHEEL_REMEDY = (
    "Pango comes with steel-calcs only on a Python for 64-bit Intel or AMD, so install that one. Or install a Pango for this "
    "Python, from MSYS2 (msys2.org) for example, and name its bin folder in the variable WEASYPRINT_DLL_DIRECTORIES."
)
SUBSET_REMEDY = "On Debian and Ubuntu, install it with 'sudo apt install libharfbuzz-subset0'; elsewhere, install or upgrade HarfBuzz."

_HOMEBREW = ("/opt/homebrew", "/usr/local")
# What WeasyPrint opens, in its order: on Linux, on macOS, and in the wheel for Windows. MSYS2 puts lib before the last.
_LIBRARIES = (
    ("libgobject-2.0.so.0", "gobject-2.0", "gobject-2.0-0.dll"),
    ("libpango-1.0.so.0", "pango-1.0", "pango-1.0-0.dll"),
    ("libharfbuzz.so.0", "harfbuzz", "harfbuzz.dll"),
    ("libfontconfig.so.1", "fontconfig", "fontconfig-1.dll"),
    ("libpangoft2-1.0.so.0", "pangoft2-1.0", "pangoft2-1.0-0.dll"),
)
_FOREIGN_NAME = re.compile(
    r"^lib(gobject|pango|harfbuzz|fontconfig)|^(gobject|pango|harfbuzz|fontconfig).*-(0|1|0\.0)$"
)
_SEARCH = ("PATH", "WEASYPRINT_DLL_DIRECTORIES", "DYLD_FALLBACK_LIBRARY_PATH")


def load_weasyprint() -> Any:
    if "weasyprint" in sys.modules:
        return sys.modules["weasyprint"]
    with _search_restored():
        fault = _search_on_windows() if sys.platform == "win32" else ""
        if sys.platform == "darwin":
            _search_homebrew()
        try:
            return _imported()
        except (OSError, AttributeError) as error:  # the second is a function that an old library lacks
            raise CalcsError(
                f"A PDF needs the Pango library, which could not be loaded.\nCause: {fault or _cause(error)}\n{_remedy()} "
                "Until then, 'calcs check' and 'calcs build -o FILE.html' work without it."
            ) from error
        except ImportError as error:
            raise CalcsError(f"WeasyPrint is not installed whole ({error}). Install steel-calcs again.") from error


def _imported() -> Any:
    # It prints advice of its own on failure. It also warns of a library that it works without, and of a system with no
    # fonts, and where warnings are errors that would leave it half imported.
    with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(), _no_search_for_dlls():
        warnings.filterwarnings("ignore", "HarfBuzz-Subset", DeprecationWarning)
        warnings.filterwarnings("ignore", ".*Expect ugly output")
        import weasyprint
    return weasyprint


@contextlib.contextmanager
def _no_search_for_dlls() -> Iterator[None]:
    """On Linux, have ctypes answer at once that it has no library under a name from Windows or macOS.

    WeasyPrint tries those names first, and for each one ctypes would run ldconfig, the C compiler and the linker.
    """
    find = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None if _FOREIGN_NAME.search(name) else find(name)
    try:
        yield
    finally:
        ctypes.util.find_library = find


@contextlib.contextmanager
def _search_restored() -> Iterator[None]:
    """Restore the variables that say where libraries are sought, so that programs started later are not affected."""
    before = {name: os.environ.get(name) for name in _SEARCH}
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


def _search_on_windows() -> str:
    """Have WeasyPrint find the wheel's Pango if it loads, or else the user's own. Returns why the wheel's did not load."""
    folders, fault = windows.wheel_folders(), ""
    for *_, name in _LIBRARIES if folders else ():
        try:
            windows.load_from(folders, name)
        except OSError as error:
            fault = f"{folders[0] / name}: {error}"
            break
    if folders and not fault:
        # Nothing else on PATH: WeasyPrint asks first for MSYS2's names, and would mix another program's libraries with these.
        os.environ["PATH"] = os.environ["WEASYPRINT_DLL_DIRECTORIES"] = os.pathsep.join(map(str, folders))
        os.environ["FONTCONFIG_FILE"] = str(windows.font_settings(scratch_folder(), Path(tempfile.gettempdir())))
    elif own := os.environ.get("WEASYPRINT_DLL_DIRECTORIES"):
        os.environ["PATH"] = os.pathsep.join((own, os.environ.get("PATH", "")))
    return fault


def _search_homebrew() -> None:
    """Add Homebrew's folders to the search for libraries.

    The system reads this variable only when Python starts, but ctypes reads it at each search, and WeasyPrint asks ctypes.
    """
    usual = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH") or os.path.expanduser("~/lib")
    prefixes = filter(None, (os.environ.get("HOMEBREW_PREFIX"), *_HOMEBREW))
    os.environ["DYLD_FALLBACK_LIBRARY_PATH"] = ":".join((usual, *(f"{one}/lib" for one in prefixes), "/usr/lib"))


def _cause(error: Exception) -> str:
    """Why Pango did not load.

    WeasyPrint tries several names for a library, and tells only how the first failed, which is seldom the one on this system.
    """
    if sys.platform == "win32" and not windows.wheel_folders():
        return f"the package gstreamer-libs is not installed, and no other Pango was found ({error})"
    for linux, macos, _ in _LIBRARIES if sys.platform != "win32" and isinstance(error, OSError) else ():
        name = ctypes.util.find_library(macos) if sys.platform == "darwin" else linux
        if name is None:
            return f"lib{macos}.dylib is in none of {os.environ['DYLD_FALLBACK_LIBRARY_PATH']}"
        try:
            ctypes.CDLL(name)
        except OSError as own:
            return str(own) if name in str(own) else f"{name} needs {own}"
    return str(error)


def _remedy() -> str:
    if sys.platform == "win32" and sysconfig.get_platform() in ("win32", "win-arm64"):
        return NO_WHEEL_REMEDY
    return REMEDIES.get(sys.platform, REMEDIES["linux"])


def pango_version() -> int:
    load_weasyprint()
    from weasyprint.text.ffi import pango

    return int(pango.pango_version())


def has_harfbuzz_subset() -> bool:
    """Whether WeasyPrint cuts fonts down with HarfBuzz-Subset. Without it, it uses fontTools.

    The layout cache need not know which: it keeps only pages in the bundled fonts, which WeasyPrint never cuts.
    """
    load_weasyprint()
    from weasyprint.text.ffi import harfbuzz_subset

    return harfbuzz_subset is not None
