"""How soon a change is seen, against the first release, as ratios within one run: `python benchmarks/revision.py`.

It needs Linux or macOS, a clone with its history, the dev extra and Chromium. Name parts to run only those:
edit, rebuild, scale.
"""

import itertools
import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import job
from earlier import ROOT, command_in, unpack
from playwright.sync_api import Page, sync_playwright
from run import Run, report, run

sys.path.insert(0, str(ROOT))
from tests.page.serving import QUIET, chromium, opened

RELEASE = "9ec2dff"
ROUNDS = 7
LOADS = (f"{10 + step / 100:.2f} kip" for step in itertools.count())
# Milliseconds from a field's input to the frame that follows the new sheet.
TIMED_EDIT = """async ([name, text]) => {
  const field = document.getElementsByName(name)[0], sheet = document.getElementById("sheet");
  field.focus();
  const changed = new Promise((done) => new MutationObserver(done).observe(sheet, { attributeFilter: ["head"] }));
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await changed;
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""

TIMED_BUILD = """async () => {
  const start = performance.now();
  document.getElementById("go").click();
  while (!document.querySelector("#built .status")) await new Promise((done) => setTimeout(done, 5));
  return performance.now() - start;
}"""


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder, self.old = folder, folder / "release"
        unpack(RELEASE, self.old)
        self.warehouse, self.pdf = self.old / "projects" / "warehouse", folder / "out.pdf"
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["CALCS_CACHE"] = str(folder / "cache")
        for tree in (self.old, ROOT):  # so that Python's own bytecode is written before any clock starts
            self.calcs(tree, "build", self.job(1), "-o", self.pdf, "--no-cache")

    def calcs(self, tree: Path, *words: object) -> Run:
        return run(*command_in(tree), *words)

    def job(self, count: int) -> Path:
        """From the release's samples, so that both accept it."""
        return job.write(self.folder / f"job{count}.yaml", job.connections(count, projects=self.old / "projects"))

    def change(self) -> None:
        path = self.warehouse / "project.yaml"
        text = re.sub(r"D: [0-9.]+ kip", f"D: {next(LOADS)}", path.read_text(encoding="utf-8"), count=1)
        path.write_text(text, encoding="utf-8")

    def cold_build(self, tree: Path, count: int) -> Run:
        shutil.rmtree(self.folder / "cache", ignore_errors=True)
        return self.calcs(tree, "build", self.job(count), "-o", self.pdf, "--jobs", 2)

    @contextmanager
    def page(self, project: Path, view: str) -> Iterator[Page]:
        with sync_playwright() as playwright, opened(self.folder, project) as server:
            page = playwright.chromium.launch(executable_path=chromium(), args=QUIET).new_page()
            page.set_default_timeout(120_000)
            page.goto(server.address.replace("/?", f"/{view}"))
            yield page

    def edit(self) -> list[bool]:
        edits, checks, one = [], [], self.job(1)
        with self.page(self.job(200), "form?kind=connections&name=M1&") as page:
            for _ in range(2 * ROUNDS + 1):
                page.wait_for_selector("#app:not([data-quick])")
                checks.append(self.calcs(ROOT, "check", one).seconds)
                page.focus("[name=title]")
                edits.append(page.evaluate(TIMED_EDIT, ["loads.D", next(LOADS)]) / 1000)
        return [compared("From an edit to its verdict in a job of 200, against a check of one", edits, checks, 0.25)]

    def rebuilt(self, tree: Path) -> float:
        self.change()
        return self.calcs(tree, "build", self.warehouse, "-o", self.pdf).seconds

    def rebuild(self) -> list[bool]:
        for tree in (self.old, ROOT):  # to fill the cache
            self.rebuilt(tree)
        return [
            compared("Rebuild under --watch", *self.in_turn(self.watching()), 0.3),
            compared("Rebuild from the page", *self.in_turn(self.from_page()), 0.3),
        ]

    def in_turn(self, ours: Iterator[float]) -> tuple[tuple[float, ...], ...]:
        """Each of ours beside one of the release's, on a copy of the project, since a shared machine's speed drifts."""
        own, pairs = self.warehouse, []
        copy = shutil.copytree(own, self.folder / "copy", dirs_exist_ok=True)
        for seconds in ours:
            self.warehouse = copy
            pairs.append((seconds, self.rebuilt(self.old)))
            self.warehouse = own
        return tuple(zip(*pairs[1:], strict=True))  # the first loads the libraries

    def watching(self) -> Iterator[float]:
        """From the save to the line that says that the package is written."""
        command = [*command_in(ROOT), "build", self.warehouse, "-o", self.folder / "watched.pdf", "--watch"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            try:
                process.stdout.readline()
                for _ in range(ROUNDS + 1):
                    start = time.perf_counter()
                    self.change()
                    assert process.stdout.readline().startswith(b"Wrote")
                    yield time.perf_counter() - start
            finally:
                process.send_signal(signal.SIGTERM)

    def from_page(self) -> Iterator[float]:
        """From the click to the link."""
        with self.page(self.warehouse, "build?") as page:
            for _ in range(ROUNDS + 1):
                stamp = page.get_attribute("#app", "data-stamp")
                self.change()
                page.wait_for_selector(f'#app:not([data-stamp="{stamp}"])')
                yield page.evaluate(TIMED_BUILD) / 1000

    def scale(self) -> list[bool]:
        """The target is the release's own ratio."""
        runs = [[self.cold_build(tree, count) for count in (100, 1000)] for tree in (ROOT, self.old)]
        met = []
        for measure, unit in (("seconds", "s"), ("megabytes", "MB")):
            (small, large), (old_small, old_large) = ([getattr(one, measure) for one in pair] for pair in runs)
            detail = f"{large:.0f} against {small:.0f} {unit}; the release, {old_large:.0f} against {old_small:.0f}"
            met.append(report(f"1,000 against 100, {measure}", detail, large / small, round(old_large / old_small, 2)))
        return met


def compared(measure: str, ours: list[float], theirs: list[float], limit: float) -> bool:
    mine, other = statistics.median(ours), statistics.median(theirs)
    return report(measure, f"{mine:.3f} against {other:.3f} s", mine / other, limit)


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it, as the page would
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch))
        parts = sys.argv[1:] or ["edit", "rebuild", "scale"]
        results = [met for part in parts for met in getattr(bench, part)()]
        sys.exit(0 if all(results) else 1)
