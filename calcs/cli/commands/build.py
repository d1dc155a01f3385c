"""Build the calculation package, as a PDF or as one HTML page."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from calcs.cli.common import exit_status, force_argument, plugin_argument, project_arguments, warn
from calcs.errors import printable
from calcs.report.pdf.pool import WorkerPool, usable_cores

if TYPE_CHECKING:
    from calcs.report.sheets.selection import Depth


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number, 1 or more")
    return int(text)


def configure(parser: argparse.ArgumentParser) -> None:
    project_arguments(parser)
    add = parser.add_argument
    add("-o", "--output", type=Path, metavar="FILE", help="a .pdf or .html file (default: build/<project>.pdf)")
    force_argument(parser)
    extent = parser.add_mutually_exclusive_group().add_argument
    extent("--detail", choices=("full", "governing", "summary"), help="how much is worked (default: full)")
    text = "a short calculation with no front matter (default file: build/<project>-memo.pdf)"
    extent("--memo", action="store_true", help=text)
    add("--since", type=Path, metavar="OLD.pdf", help="list and mark what changed since this package or project")
    text = "include the comparison with hand values (default: the project's qa, or else only in a draft)"
    add("--qa", action=argparse.BooleanOptionalAction, help=text)
    plugin_argument(parser)
    text = "processes that lay out pages (default: by the cores and the job's size)"
    add("--jobs", type=_count, metavar="N", help=text)
    add("--no-cache", action="store_true", help="neither read nor write the layout cache")
    add("--watch", action="store_true", help="build again on every save, until Ctrl-C")


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Building", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _standing_workers(args: argparse.Namespace) -> int:
    """One loads WeasyPrint while this process loads the checks. A watch keeps two, and gives each some of a change."""
    is_pdf = args.output is None or args.output.suffix.lower() == ".pdf"
    most = args.jobs or usable_cores()
    if not is_pdf or most < 2 or not args.own_process:
        return 0
    return 2 if args.watch else 1


def run(args: argparse.Namespace) -> int:
    with WorkerPool(_standing_workers(args)) as pool:
        return _build(args, pool)


def _build(args: argparse.Namespace, pool: WorkerPool) -> int:
    from calcs.api import run_build
    from calcs.checks.project import open_project
    from calcs.outputs import Output
    from calcs.report.documents import Printing

    force: bool = args.force
    written: set[Path] = set()

    def once() -> int:
        nonlocal force
        project = open_project(args.project)
        if pool.standing and not args.memo:  # the first has loaded by now, and its core is free for a second
            pool.keep_at_least(2)
        path = args.output or Path("build", f"{project.name}{'-memo' * args.memo}.pdf")
        written.add(path.resolve())
        output = Output(path, force)
        with _progress_bar() as progress:
            printing = Printing(args.jobs, not args.no_cache, progress, args.watch, pool)
            detail: Depth = args.detail or "full"
            built = run_build(project, output, args.only, detail, args.since, args.plugin, printing, args.qa, args.memo)
        force = False  # it was meant for the file that was there, not for one that is signed during a watch
        warn(built.warnings)
        pages = f", {built.pages} pages" if built.pages else ""
        flagged = f" {'; '.join(built.flagged[:20])}{'; …' if built.flagged[20:] else ''}." if built.flagged else ""
        print(printable(f"Wrote {path}{pages}: {built.status}.{flagged}"), flush=True)
        return exit_status(built.status)

    if not args.watch:
        return once()
    from calcs.cli.watch import watch

    return watch(once, args.project, args.plugin, written)
