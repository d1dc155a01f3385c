"""Building the calculation package."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from markupsafe import Markup

from calcs.assets import PAPER
from calcs.checks.project import every_result
from calcs.errors import InputError, Problem, Refusal
from calcs.message import Message
from calcs.outputs import Output
from calcs.plugin.loading import Plugins
from calcs.project.model.connection import Basis
from calcs.project.model.joint import Joint
from calcs.project.model.project import Project
from calcs.project.raw import located
from calcs.report.as_json import result_json
from calcs.report.documents import Printing, is_html, write
from calcs.report.for_page import for_page
from calcs.report.front.digest import Group, digest, grouped, likeness
from calcs.report.front.identity import identity_of
from calcs.report.front.narrative import Papers
from calcs.report.front.pages import FrontMatter
from calcs.report.front.scope import Scope, coverage
from calcs.report.front.structures import family_of, grouped_parts, structure_digest
from calcs.report.front.symbols import Used, symbols_of_a_structure
from calcs.report.front.worked import Worked
from calcs.report.memo import TITLE as MEMO_TITLE
from calcs.report.memo import Memo
from calcs.report.parts import Document, Part
from calcs.report.revisions.changes import Comparison, Inputs, Marks
from calcs.report.revisions.memos import refuse_as_baseline
from calcs.report.revisions.record import Recorder, fingerprint, input_files, inputs_of, read_version
from calcs.report.revisions.structure_inputs import structure_inputs
from calcs.report.sheets.at_a_joint import OwnSheets
from calcs.report.sheets.connection import Also, Sheets
from calcs.report.sheets.memo import MemoSheets
from calcs.report.sheets.selection import Depth
from calcs.report.sheets.sharing import Sharing
from calcs.report.sheets.structure.sheets import StructureSheets
from calcs.report.sheets.summary import anchor_of
from calcs.report.sources import afresh, sources_of, sources_of_earlier, succeeds
from calcs.report.structure_text import kind_of
from calcs.report.templates import Theme, theme_of
from calcs.results.checks import Status, worst
from calcs.results.connections import Result
from calcs.results.structures import StructureResult

TITLE = "Structural calculations"


@dataclass(frozen=True)
class Contents:
    """What goes into a package beside the project. `only` are the ids that it was cut down to."""

    depth: Depth = "full"
    since: Path | None = None
    plugins: Plugins = field(default_factory=Plugins)
    only: Sequence[str] = ()
    appendix: Callable[[Project], Sequence[Part]] = lambda project: ()
    is_memo: bool = False
    has_qa: bool = True  # without it, no hand value is embedded


@dataclass(frozen=True)
class Built:
    path: Path
    status: Status
    pages: int | None
    flagged: tuple[str, ...]
    warnings: tuple[str, ...]
    sources: tuple[Path, ...] = ()  # the files that it is made from


class _Kept:
    """What the pages need of the results, which are too large to keep."""

    def __init__(
        self, project: Project, contents: Contents, comparison: Comparison | None, problems: list[Problem]
    ) -> None:
        """Check every connection and structure. Raises InputError with `problems` and any refusals."""
        self.recorder, self.marks, self.symbols = Recorder(contents.has_qa), dict[str, Marks](), set[Used]()
        self.warnings, self.comparison, self.structures = list(project.warnings), comparison, list[StructureResult]()
        entries, rows, parts, covered = {entry.connection.id: entry for entry in project.entries}, [], [], {}
        worked = Worked("summary" if contents.is_memo else contents.depth)  # a memo has no notation, and shares nothing
        for result in every_result(project, contents.plugins(), problems):
            if isinstance(result, StructureResult):
                self.record(result, structure_inputs(result.analyzed.structure))
                self.structures.append(for_page(result, contents.is_memo))
                self.symbols |= symbols_of_a_structure(result, contents.depth)
                continue
            entry = entries[result.connection.id]
            changed = self.record(result, inputs_of(entry)).any
            result = for_page(result, contents.is_memo)
            row = digest(result, changed)
            alike = row.id if entry.structure else likeness(entry, result)
            worked.add(result, row, alike)
            if entry.structure:
                parts.append((family_of(project.analyses[entry.structure].structure, result), entry, row))
            else:
                rows.append((alike, entry, row))
            covered[row.id] = coverage(result)
        ids, self.is_delegated = {*entries, *project.analyses}, project.settings.letter is not None
        self.groups = grouped(rows, ids)
        self.groups += grouped_parts(parts, ids | {group.name for group in self.groups})
        self.own_sheets = {one.id: OwnSheets.of(one, group) for group in self.groups for one in group.members}
        self.scope = Scope(self.groups, covered, self.structures)
        self.symbols |= worked.symbols(self.groups, contents.plugins)
        self.sharing = worked.sharing(self.groups)

    def record(self, result: Result | StructureResult, inputs: Inputs) -> Marks:
        data = result_json(result)
        self.recorder.add(inputs, data)
        self.marks[data["id"]] = self.comparison.add(inputs, data) if self.comparison else Marks()
        self.warnings += [Message("{}: {}", data["id"], sentence) for sentence in result.warnings]
        return self.marks[data["id"]]

    def calculations(self, notes: Mapping[str, Markup], contents: Contents, theme: Theme, html: bool) -> Iterator[Part]:
        """A structure's own sheets come before those of its members and joints."""
        waiting = {result.id: result for result in self.structures}
        for group, sharing in zip(self.groups, self.sharing, strict=True):
            if result := waiting.pop(group.entry.structure, None):
                keys = result.analyzed.structure.keys
                heading = f"{keys.id} {keys.title or kind_of(result.analyzed.structure)}"
                # The body is text, and so its own key in the cache.
                sheets = StructureSheets(result, contents.depth, theme, self.marks[keys.id], not html)
                body = sheets.html(heading, notes[keys.id])
                yield Part(f"sheets-{keys.id}", heading, keys.id, body, _basis(keys), subtopics=True)
            yield self.sheets(group, sharing, notes, contents, theme)

    def sheets(
        self, group: Group, sharing: Sharing, notes: Mapping[str, Markup], contents: Contents, theme: Theme
    ) -> Part:
        """The calculation of one connection, or of one typical detail."""
        connection, members = group.entry.connection, group.members if len(group.members) > 1 else ()
        also = tuple(
            Also(one.connection, why, governs, self.marks[one.connection.id], only)
            for one, why, governs, only in group.also
        )
        own = (
            connection,
            group.name,
            group.subject,
            members,
            notes[connection.id],
            contents.depth,
            self.marks[connection.id],
        )
        has_structure = any(one.id == group.entry.structure for one in self.structures)
        recipe, general = (MemoSheets, ()) if contents.is_memo else (Sheets, self.scope.general_for(group))
        of_tabulated = () if contents.is_memo else self.scope.of_tabulated(group)
        body = recipe(*own, theme, contents.plugins, also, general, has_structure, of_tabulated, self.is_delegated)
        joints = (one for one in (connection, *(one.connection for one in also)) if isinstance(one, Joint))
        met = dict.fromkeys(member.id for joint in joints for member in joint.connections)
        own_sheets = tuple(self.own_sheets[name] for name in met if name in self.own_sheets)
        body = replace(body, refers=tuple(sharing.refers.items()), own_sheets=own_sheets)
        lends = tuple((signature, anchor_of(key)) for key, signature in sharing.lends.items())
        return Part(f"sheets-{group.name}", group.subject, group.name, body, _basis(connection), lends=lends)


def _basis(keys: Basis) -> str:
    return f"{keys.code}, {' and '.join(keys.methods)}"


def build_package(project: Project, output: Output, contents: Contents, printing: Printing) -> Built:
    project = afresh(project)  # a build reads its documents again, even where the project was loaded earlier
    html, succeeding = is_html(output.path), succeeds(output, contents.since)
    output = output.sparing(sources_of(project, contents.plugins))
    if contents.since and not succeeding and os.path.exists(output.path):
        output = output.sparing(sources_of_earlier(contents.since))
    output.check()
    theme = theme_of(project)
    papers = Papers(project, theme, html)
    notes = papers.read()
    letter = papers.markdown(project.settings.letter.text, None, "letter.text") if project.settings.letter else None
    problems = papers.problems
    try:
        identity = identity_of(project, TITLE)
        comparison = None if contents.is_memo else _comparison(project, contents)
    except InputError as error:
        problems, comparison = [*problems, *error.problems], None
    kept = _Kept(project, contents, comparison, problems)
    recorder, warnings = kept.recorder, kept.warnings

    files = input_files(project, contents.plugins.files, contents.has_qa)
    structures = [structure_digest(one, kept.marks[one.id].any) for one in kept.structures]
    front = FrontMatter(project, identity, theme, kept.groups, kept.scope, structures)
    calculations = list(kept.calculations(notes, contents, theme, html))
    if contents.is_memo:
        memo = Memo(front, fingerprint(files), list(contents.plugins.files), bool(contents.only))
        parts, title = list(memo.parts(calculations)), MEMO_TITLE
        papers.leave_out()
    else:
        parts, title = _with_front_matter(front, calculations, papers, letter, kept, contents, files), TITLE

    embedded = list(recorder.embedded(project, files, contents.is_memo))
    recorder.inputs.clear()  # they are embedded now, and a large job needs the room
    paper, has_contents = PAPER[project.settings.paper], not contents.is_memo
    document = Document(parts, title, identity, paper, theme, has_contents, embedded, not papers.not_archival)
    sources = tuple(sources_of(project))
    pages, printed = write(document, output.sparing(sources), printing)
    warnings += papers.warnings + printed
    if identity["by"] and identity["by"].casefold() == identity["checked"].casefold():
        warnings.append(
            Message(
                "`project.by` and `project.checked` are the same. Reviewers ask for a checker who is not the originator."
            )
        )
    if succeeding:
        warnings.append(
            f"{output.path} took the place of the package that it was compared with. "
            "To list the same changes in a later build, compare with a copy of that package."
        )
    if pages:
        warnings += [f"{name} is not PDF/A, so the package does not claim to be." for name in papers.not_archival]
    flagged = (f"{m.id} is {m.status}" for m in front.everything if m.status in ("NG", "INCOMPLETE"))
    return Built(output.path, worst(recorder.statuses), pages, tuple(flagged), tuple(warnings), sources)


def _with_front_matter(
    front: FrontMatter,
    calculations: Sequence[Part],
    papers: Papers,
    letter: Markup | None,
    kept: _Kept,
    contents: Contents,
    files: dict[str, bytes],
) -> list[Part]:
    project, comparison = front.project, kept.comparison
    notation = [front.notation(kept.symbols)] if contents.depth != "summary" else []
    is_early = not comparison and all(map(front.fits_with_the_contents, notation))
    general = [
        *front.summary(),
        *(front.changes(comparison) if comparison else ()),
        *notation * is_early,
        *([front.letter(letter)] if letter is not None else []),
        *front.criteria(contents.depth, list(contents.plugins.files), papers.not_archival),
        *notation * (not is_early),
        *papers.placed["before"],
    ]
    appendices = [*contents.appendix(project), *papers.placed["after"]]
    sections = {"General": general, "Calculations": calculations, "Appendices": appendices}
    parts = [front.cover(fingerprint(files), contents.depth, bool(contents.only))]
    parts += [replace(part, group=name) for name, listed in sections.items() for part in listed]
    return parts


def _comparison(project: Project, contents: Contents) -> Comparison | None:
    since = contents.since
    if since is None and project.settings.since:
        try:
            since = project.folder.path(project.settings.since)
            if not since.exists():
                cause = f"There is no file '{project.settings.since}'."
                raise Refusal("", cause, "Name the earlier PDF or project file.")
        except Refusal as refusal:
            raise InputError(located(project.raw, refusal, path=("since",))) from None
    if since is None:
        return None
    refuse_as_baseline(since)
    old = read_version(since, contents.plugins())
    return Comparison(old.only(contents.only) if contents.only else old)
