"""Builds with an empty cache, against commit f574a35, as ratios within one run: `python benchmarks/cold.py`.

It needs Linux or macOS, and a clone with its history. Name a part to run only that: samples, scale.
"""

import os
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import job
from earlier import ROOT, command_in, unpack
from run import Run, report, run

COMMIT = "f574a35"
SAMPLES = ROOT / "tests" / "releases" / "format-1-joints" / "samples"
ROUNDS = 7
SMALL, LARGE = 100, 1000


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder, self.old = folder, folder / COMMIT
        unpack(COMMIT, self.old)
        shutil.copytree(SAMPLES, folder / "samples")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["CALCS_CACHE"] = str(folder / "cache")

    def build(self, tree: Path, project: Path, *flags: object) -> Run:
        pdf = self.folder / "out.pdf"
        pdf.unlink(missing_ok=True)  # a build reads the package that it replaces
        shutil.rmtree(self.folder / "cache", ignore_errors=True)
        return run(*command_in(tree), "build", project, "-o", pdf, *flags)

    def in_turn(self, project: Path, rounds: int, *flags: object) -> tuple[Run, Run]:
        """The medians of this tree and of the commit. Each goes first by turns, since a machine's speed drifts."""
        runs: dict[Path, list[Run]] = {ROOT: [], self.old: []}
        for turn in range(rounds):
            for tree in (self.old, ROOT) if turn % 2 else (ROOT, self.old):
                runs[tree].append(self.build(tree, project, *flags))
        return _median(runs[ROOT]), _median(runs[self.old])

    def samples(self) -> list[bool]:
        met = []
        for name in ("braced-frame", "roof-truss"):
            project = self.folder / "samples" / name
            self.in_turn(project, 1)  # so that Python's own bytecode is written before any clock counts
            ours, old = self.in_turn(project, ROUNDS)
            met.append(report(f"{name}, time", _times(ours, old), ours.seconds / old.seconds, 0.9))
        return met

    def scale(self) -> list[bool]:
        """The job is made from the commit's samples, so that both accept it."""
        listed = job.connections(LARGE, projects=self.old / "projects")
        _, (small, old_small), (large, old_large) = (
            self.in_turn(job.write(self.folder / "job.yaml", listed[:count]), 1, "--jobs", 2)
            for count in (10, SMALL, LARGE)  # the first writes the bytecode
        )
        met = []
        for measure, field, detail in (
            ("time", "seconds", _times(large, old_large)),
            ("memory", "megabytes", f"{large.megabytes:.0f} against {old_large.megabytes:.0f} MB"),
        ):
            ours, old = getattr(large, field), getattr(old_large, field)
            growth = f"{ours / getattr(small, field):.2f} against {old / getattr(old_small, field):.2f}"
            met.append(report(f"{LARGE:,} connections, {measure}", f"{detail}; {growth} times {SMALL}", ours / old, 1))
        return met


def _median(runs: list[Run]) -> Run:
    figures = ("seconds", "megabytes", "cpu_seconds")
    return runs[0]._replace(**{name: statistics.median(getattr(one, name) for one in runs) for name in figures})


def _times(ours: Run, old: Run) -> str:
    processor = f"{ours.cpu_seconds:.2f} against {old.cpu_seconds:.2f} s ({ours.cpu_seconds / old.cpu_seconds:.2f})"
    return f"{ours.seconds:.2f} against {old.seconds:.2f} s; processor time {processor}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch))
        results = [met for part in sys.argv[1:] or ["samples", "scale"] for met in getattr(bench, part)()]
        sys.exit(0 if all(results) else 1)
