"""The public functions: load, check and build."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.checks.project import each_result, every_result, open_project, selected
from calcs.errors import CalcsError
from calcs.message import Message, plain
from calcs.outputs import Output
from calcs.plugin.loading import Plugins
from calcs.project.model.project import Project
from calcs.project.reading import Source
from calcs.report import terminal
from calcs.report.as_json import project_json, result_json
from calcs.report.structure_text import structure_row
from calcs.results.checks import worst
from calcs.results.structures import StructureResult

if TYPE_CHECKING:
    from calcs.report.documents import Printing
    from calcs.report.package import Built
    from calcs.report.sheets.selection import Depth

File = str | os.PathLike[str]


class Results:
    """What `check` returns. `results["BR-1"]` is that connection's part of `to_dict()`."""

    def __init__(self, connections: list[dict[str, Any]], table: str) -> None:
        self._connections, self._table = {data["id"]: data for data in connections}, table

    @property
    def status(self) -> str:
        return worst(data["status"] for data in self._connections.values())

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `calcs check`, without remedies."""
        return project_json(self._connections.values())

    def __getitem__(self, id: str) -> dict[str, Any]:
        return self._connections[id]

    def __repr__(self) -> str:
        return self._table

    def _repr_html_(self) -> str:
        return f"<pre>{escape(self._table)}</pre>"


def load(path_or_dict: Source) -> Project:
    """Read a project file, a folder that holds project.yaml, or a dict. Raises InputError with every fault."""
    project = open_project(path_or_dict)
    for _ in each_result(entry for entry in project.entries if not entry.connection.left_open):
        pass
    return project


def prepared(project: Project | Source, only: Sequence[str], plugins: Iterable[File]) -> tuple[Project, Plugins]:
    """The chosen connections, and the plug-ins. A plug-in may apply to a connection that `only` leaves out."""
    whole = project if isinstance(project, Project) else open_project(project)
    return selected(whole, only), Plugins.read([plugins] if isinstance(plugins, str | os.PathLike) else plugins, whole)


def _as_plain_data(value: Any) -> Any:
    """JSON with no `Message` left in it."""
    if isinstance(value, dict):
        return type(value)({key: _as_plain_data(item) for key, item in value.items()})
    if isinstance(value, list):
        return [_as_plain_data(item) for item in value]
    return plain(value) if isinstance(value, Message) else value


def check(project: Project | Source, *, only: Sequence[str] = (), plugins: Iterable[File] = ()) -> Results:
    project, loaded = prepared(project, [only] if isinstance(only, str) else only, plugins)
    found, rows = [], [terminal.HEADER]
    for result in every_result(project, loaded()):
        found.append(_as_plain_data(result_json(result)))
        rows.append(structure_row(result).row if isinstance(result, StructureResult) else terminal.summary_row(result))
    return Results(found, "\n".join(terminal.columns(rows, terminal.FIGURES)))


def build(
    project: Project | Source,
    path: File,
    *,
    only: Sequence[str] = (),
    detail: Depth = "full",
    since: File | None = None,
    plugins: Iterable[File] = (),
    jobs: int | None = None,
    cache: bool = True,
    force: bool = False,
    qa: bool | None = None,
    memo: bool = False,
) -> Path:
    """Write the package, as PDF or HTML by the suffix of `path`, and return that path.

    `force` replaces a signed or read-only file, but never an input. `qa` includes or leaves out the comparison
    with hand values; by default the project's `qa` decides, or else only a draft has it. A PDF of another revision
    that is at `path` is kept beside it, under that revision's name. `memo` writes a calculation with no front matter,
    which works the governing checks.
    """
    from calcs.report.documents import Printing

    if detail not in ("full", "governing", "summary"):
        raise CalcsError(f"detail is '{detail}'. Use full, governing or summary.")
    only = [only] if isinstance(only, str) else only
    output, printing = Output(Path(path), force), Printing(jobs, cache)
    built = run_build(project, output, only, detail, since, plugins, printing, qa, memo)
    for sentence in built.warnings:
        warnings.warn(plain(sentence), stacklevel=2)
    return built.path


def _refuse_in_a_memo(detail: Depth, since: File | None, qa: bool | None) -> None:
    for is_asked, cause, name in (
        (detail == "summary", "always works its governing checks", "detail"),
        (since, "has no page of changes and no change bars", "since"),
        (qa, "has no comparison with hand values", "qa"),
    ):
        if is_asked:
            raise CalcsError(f"A memo {cause}. Leave out --{name} (in Python, {name}=), or build the package.")


def run_build(
    project: Project | Source,
    output: Output,
    only: Sequence[str],
    detail: Depth,
    since: File | None,
    plugins: Iterable[File],
    printing: Printing,
    qa: bool | None = None,
    memo: bool = False,
) -> Built:
    from calcs.report.package import Contents, build_package
    from calcs.report.revisions.earlier import baseline, keeping_earlier
    from calcs.report.revisions.memos import spare_package
    from calcs.verify.pages import appendix

    if memo:
        _refuse_in_a_memo(detail, since, qa)
        spare_package(output)
    project, loaded = prepared(project, only, plugins)
    if qa is None:
        settings = project.settings
        qa = settings.project.status == "draft" if settings.qa is None else settings.qa
    with keeping_earlier(output, project) as kept:
        if memo:
            contents, notes = Contents("governing", None, loaded, only, is_memo=True, has_qa=qa), list[str]()
        else:
            project, earlier, notes = baseline(project, output, Path(since) if since else None, printing.live)
            contents = Contents(
                detail, earlier, loaded, only, lambda one: appendix(one, loaded()) if qa else (), has_qa=qa
            )
        built = build_package(project, output, contents, printing)
    if kept:
        told = "{} held {}, which is kept as {}."
        by_name = "{3} held {1}, which is kept as {4}."
        notes.insert(
            0, Message(told, output.path, kept.title, kept.path, output.path.name, kept.path.name, form=by_name)
        )
    return replace(built, warnings=(*notes, *built.warnings))
