"""An earlier commit of the program, to run beside this one."""

import io
import subprocess
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).parents[1]


def unpack(commit: str, folder: Path) -> None:
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")


def command_in(tree: Path) -> list[str]:
    """The `calcs` command of a source tree."""
    return ["env", f"PYTHONPATH={tree}", sys.executable, "-P", "-m", "calcs"]
