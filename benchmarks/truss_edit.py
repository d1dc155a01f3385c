"""How soon an edit of an 8-panel truss shows its new member ratios in the page: `python benchmarks/truss_edit.py`.

It needs Linux or macOS, the dev extra and Chromium. The edit is timed in the browser, by turns with a check of one connection.
The server's processor time for the same edit is given too, since a busy machine hardly changes it.
"""

import os
import shutil
import signal
import statistics
import sys
import tempfile
import time
from pathlib import Path

import job
from earlier import ROOT, command_in
from playwright.sync_api import sync_playwright
from run import report, run

sys.path.insert(0, str(ROOT))
from calcs.project.raw import undotted
from tests.page.conftest import Client
from tests.page.serving import QUIET, chromium, opened

LIMIT = 2
VIEW = "form?kind=structures&name=T1"
EDITS = [
    edit
    for step in range(1, 4)
    for edit in (
        ("truss.span", f"{60 - 2 * step} ft"),
        ("truss.depth", f"{6 - step / 4} ft"),
        ("loads.D[1].parts[1].down", f"{20 + 3 * step} psf"),
        ("members.top.member.shape", f"WT9x{(27.5, 30, 32.5)[step - 1]}"),
    )
]
# Milliseconds from a field's input to the frame that follows its members' new ratios.
TIMED_EDIT = """async ([name, text]) => {
  const ratios = () => [...document.querySelectorAll("a[id^=mark-Member] text")].map((one) => one.textContent).join();
  const field = document.getElementsByName(name)[0], before = ratios();
  field.closest("details").open = true;
  field.focus();
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  while ([before, ""].includes(ratios())) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}"""


def compared(measure: str, edits: list[float], checks: list[float]) -> bool:
    edit, check = statistics.median(edits), statistics.median(checks)
    return report(measure, f"{edit:.3f} against {check:.3f} s", edit / check, LIMIT)


def main(folder: Path) -> bool:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    one = job.write(folder / "one.yaml", job.connections(1))
    truss, twin = (shutil.copytree(ROOT / "projects" / "pratt-truss", folder / name) for name in ("truss", "twin"))
    client, seconds, cpu_seconds, checks = Client(twin), [], [], []
    client.html(f"/{VIEW}")
    run(*command_in(ROOT), "check", one)  # so that Python's own bytecode is written before any clock starts
    with sync_playwright() as playwright, opened(folder, truss) as server:
        page = playwright.chromium.launch(executable_path=chromium(), args=QUIET).new_page()
        page.set_default_timeout(120_000)
        page.goto(server.address.replace("/?", f"/{VIEW}&"))
        for name, text in EDITS:
            page.wait_for_selector("#app:not([data-quick])")
            checks.append(run(*command_in(ROOT), "check", one))
            start = time.process_time()
            client.act(f"/{VIEW}", "set", ".".join(map(str, undotted(name))), text=text)
            cpu_seconds.append(time.process_time() - start)
            seconds.append(page.evaluate(TIMED_EDIT, [name, text]) / 1000)
    measure = "From an edit of a truss to its member ratios, against a check of one connection"
    return all(
        [
            compared(measure, seconds, [check.seconds for check in checks]),
            compared("The same, in the server's processor time", cpu_seconds, [check.cpu_seconds for check in checks]),
        ]
    )


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it, as the page would
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch)) else 1)
