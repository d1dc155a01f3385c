"""What stands beside a form: the sheets, remedies, picks, and hand values compared."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from calcs.checks.project import check_connection
from calcs.design.output import design_text
from calcs.design.project import Design
from calcs.design.remedies import Remedies, Remedy
from calcs.errors import CalcsError, InputError, Owner, Problem, Refusal, Where
from calcs.model.findings import Finding, FindingKind, Topic, of_kind
from calcs.page.job import Job, is_open
from calcs.page.labels import key_label, said
from calcs.page.needs import Need, needs_of, needs_while_open, of_gaps
from calcs.page.plain import without_brackets
from calcs.project.model.project import Entry, Project
from calcs.project.model.views import unwatched
from calcs.project.notices import some
from calcs.report.front.digest import grouped
from calcs.report.front.identity import identity_of
from calcs.report.front.narrative import Papers
from calcs.report.front.pages import FrontMatter
from calcs.report.front.scope import Scope
from calcs.report.html_tags import start_tags
from calcs.report.package import TITLE
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.connection import Sheets
from calcs.report.sheets.selection import Depth
from calcs.report.sheets.structure.sheets import StructureSheets
from calcs.report.sources import afresh
from calcs.report.structure_text import kind_of
from calcs.report.templates import render, theme_of
from calcs.results.connections import Result
from calcs.verify import output
from calcs.verify.compare import compare
from calcs.verify.hand import read_hand_calc
from calcs.verify.targets import targets, title_of

_OF_A_PAIR = ("member.pair", "member.connectors", "member.connector_type", "member.gap")
_OF_COMPRESSION = (
    *("member.compression", "member.K", "member.Lc", "member.single_angle", "bolts.pretensioned"),
    *(f"{plate}.{key}" for plate in ("gusset", "splice", "link") for key in ("unbraced", "K")),
    "gusset.as_given",
)


class Sheet(NamedTuple):
    """The package's own HTML: up to the summary, and the worked checks. `read` are the keys that the checks asked for."""

    head: str
    worked: str = ""
    read: frozenset[str] | None = None
    targets: tuple[tuple[str, str], ...] = ()  # what a hand value may be compared with: key and title


class Compared(NamedTuple):
    agrees: bool
    text: str
    findings: list[str]


class Picks(NamedTuple):
    """`obstacle` says why they cannot be applied."""

    values: list[tuple[str, str]]
    reasons: str
    obstacle: str
    needs: Sequence[Need] = ()
    read: frozenset[str] | None = None  # the keys that the checks of the picks ask for
    cautions: Sequence[str] = ()  # where a picked shape is not made of the steel that is given


@dataclass
class Outcome:
    """Without a `sheet` there is no result for the input as it now is."""

    entry: Entry | None = None
    problems: list[Problem] = field(default_factory=list)
    sheet: Sheet | None = None
    status: str = ""
    needs: list[Need] = field(default_factory=list)  # what the verdict, or the picks, wait for
    advice: Sequence[str] = ()  # the findings in full, where the sheet leaves out their keys or advice
    is_open: bool = False
    remedies: list[Remedy] | None = None
    picks: Picks | None = None
    compared: dict[str, Compared] = field(default_factory=dict)


def outcome_of(job: Job, name: str, quick: bool, structure: str = "") -> Outcome:
    """With `quick`, only as far as the summary. `structure` is the id of the one that it is a part of."""
    reading = job.reading_of_part(structure) if structure else job.reading_of(name, quick)
    found = Outcome(reading.entries.get(name), list(reading.problems))
    if reading.project is None or found.entry is None:
        return found
    try:
        if is_open(found.entry):
            found.is_open = True
            found.needs = needs_while_open(found.entry.connection)
            found.picks = None if quick else picks_of(job, name)
            found.needs += found.picks.needs if found.picks else ()
        else:
            _check(job, afresh(reading.project), found.entry, found, quick)
    except Refusal as refusal:
        found.problems += found.entry.problems(refusal)
    except InputError as error:
        # Where there is no load to pick for, the form asks for one, and that is no error.
        asked = [("loads",), ("members",)] if any(need.fields for need in found.needs) else []
        found.problems += (one for one in error.problems if one.path not in asked)
    except CalcsError as error:
        found.problems.append(Problem(Where(), "", str(error)))
    return found


def structure_outcome(job: Job, name: str) -> Outcome:
    """The sheets of the structure itself."""
    reading, checked = job.reading_of_part(name), job.structures.get(name)
    found = Outcome(problems=list(reading.problems))
    if not (reading.project and checked and checked.result):
        found.is_open = bool(checked and not checked.problems)
        return found
    project, structure = afresh(reading.project), checked.result.analyzed.structure
    try:
        theme = theme_of(project)
        papers = Papers(project, theme, html=True)
        notes = papers.markdown(structure.keys.notes, structure, "notes")
        heading = f"{name} {structure.keys.title or kind_of(structure)}"
        html = StructureSheets(checked.result, "full", theme, Marks(), False).html(heading, notes)
        found.sheet, found.status, found.problems = Sheet(str(html)), checked.result.status, papers.problems
    except InputError as error:
        found.problems += error.problems
    return found


def _check(job: Job, project: Project, entry: Entry, found: Outcome, quick: bool) -> None:
    connection, plugins, read = entry.connection, job.memory.plugins, set[str]()
    result = check_connection(connection, plugins(), read=read)
    theme = theme_of(project)
    papers = Papers(project, theme, html=True)
    notes = papers.markdown(connection.notes, entry, "notes")
    found.problems += papers.problems
    depth: Depth = "summary" if quick else "full"
    heading = f"{connection.id} {connection.title}".strip()
    own = connection, connection.id, heading, (), notes, depth, Marks(), theme, plugins
    html = str(Sheets(*own, is_delegated=project.settings.letter is not None).html())
    worked = next((tag.start for tag in start_tags(html) if tag.name == "section"), len(html))
    known = () if quick else tuple((key, title_of(result, target)) for key, target in targets(result).items())
    found.sheet, found.status = Sheet(html[:worked], html[worked:], applying(result, read), known), result.status
    found.needs = needs_of(result)
    found.advice = list(dict.fromkeys(one.told for one in result.findings if _says_more(one)))
    if not quick:
        found.remedies = (
            Remedies(plugins(), project.joints)(result) if result.status == "NG" and not entry.structure else None
        )
        found.compared = _compared(job, entry, result, found.problems) if entry.raw.get("hand_calc") else {}


def _says_more(finding: Finding) -> bool:
    """Whether the user has something to do that the sheet does not say. An assumption that only names its key has not."""
    if finding.kind is FindingKind.INCOMPLETE:
        return False  # it is among the needs
    return finding.told != finding.text and (bool(finding.advice) or finding.kind is not FindingKind.ASSUMPTION)


def applying(result: Result, read: set[str]) -> frozenset[str]:
    """The checks look at some keys only to warn that they are idle."""
    idle = set() if result.layout.shape.pieces == 2 else set(_OF_A_PAIR)
    if not any(check.bending_demands for check in result.checks.values()):
        idle.update(("member.self_weight", "member.flange_holes"))
    if result.layout.shape.family not in ("I", "channel"):
        idle.add("member.flange_holes")
    if result.layout.shape.family not in ("tee", "angle"):
        idle.add("member.stem")
    if result.layout.shape.family in ("round", "rod"):
        idle.add("member.Lb")
    if result.layout.shape.pieces == 2 or result.layout.shape.family != "angle":
        idle.add("member.single_angle")
    return frozenset(read - idle - set(() if result.forces.arises("compression") else _OF_COMPRESSION))


def _compared(job: Job, entry: Entry, result: Result, problems: list[Problem]) -> dict[str, Compared]:
    """The hand values that can be read. The faults of the others go to `problems`."""
    verified = compare(result, read_hand_calc(entry, result, problems), job.memory.plugins())
    found = {}
    for one in verified.comparisons:
        difference = f" ({output.difference_text(one)})" if one.difference is not None else ""
        text = f"Computed {output.computed_text(verified, one)}: {output.verdict_text(verified, one)}{difference}."
        findings = output.findings(one, lambda hand: f"“{title_of(result, hand.target)}”")
        found[one.hand.key] = Compared(one.agrees, text, findings)
    return found


def picks_of(job: Job, name: str) -> Picks:
    """Raises InputError."""
    designs, obstacle = job.designs(name), ""
    if not designs or any(design.nearest for design in designs):
        obstacle = "Nothing passes. See what stops the nearest candidate, below."
    elif any(design.missing for design in designs):
        obstacle = "These are provisional, and may change once what they wait for is given."
    elif spoiled := spoiled_sharers(job, designs):
        obstacle = f"These are provisional, since they must also serve {some(spoiled, 6)}, which cannot be checked yet."
    values = [
        (f"{design.governing.id}, " * (len(designs) > 1) + key_label(str(slot.key)), without_brackets(choice.typed))
        for design in designs
        for slot, choice in design.picks.items()
        if not design.nearest
    ]
    tried = [result for design in designs for result in design.results.values() if result]
    needs = [need for one in tried for need in of_gaps(one.connection, of_kind(one.findings, FindingKind.INCOMPLETE))]
    read = next((_read_by(job, one) for one in tried if one.connection.id == name), None)
    reasons = "\n".join(line for design in designs for line in design_text(design, said))
    unusual = (one.told for result in tried for one in result.findings if one.topic is Topic.UNUSUAL_STEEL)
    return Picks(values, reasons, obstacle, needs, read, list(dict.fromkeys(unusual)))


def _read_by(job: Job, candidate: Result) -> frozenset[str] | None:
    read = set[str]()
    try:
        return applying(check_connection(unwatched(candidate.connection), job.memory.plugins(), read=read), read)
    except Refusal:  # the search gave up before it had settled the edges
        return None


def spoiled_sharers(job: Job, designs: Sequence[Design]) -> list[str]:
    """What a fault keeps out of the design, though it takes a detail that is picked for, or is tied by a joint."""
    homes = (slot.home for design in designs for slot in design.picks)
    details = {Owner("details", str(home[1])) for home in homes if home and home[0] == "details"}
    tied = job.tied({one.id for design in designs for one in design.results})
    sharers = (one for one in job.subjects if one in tied or details & job.whole.reach.rested_on(one))
    return [one for one in sharers if job.faults.reaching(one)]


def cover_of(job: Job) -> Outcome:
    """The cover, in its title block. It counts the connections, so each must have a result."""
    project, found = job.whole.project, Outcome(problems=job.problems)
    rows = [(row.subject.name, row.digest) for row in job.rows if row.digest]
    found.is_open = not found.problems and len(rows) < len(job.rows)
    if project is None or len(rows) < len(job.rows):
        return found
    try:
        project = afresh(project)
        theme, identity = theme_of(project), identity_of(project, TITLE)
        entries = job.whole.entries | {
            name: part[0] for one in job.structures.values() for name, part in one.parts.items()
        }
        groups = grouped([(name, entries[name], digest) for name, digest in rows if name in entries])
        front = FrontMatter(
            project, identity, theme, groups, Scope((), {}), [one for name, one in rows if name not in entries]
        )
        cover = front.cover("set by the build", "full", False)
        block = render("title_block.html", theme, project=identity, subject=cover.subject, sheet=cover.prefix)
        found.sheet = Sheet(str(block + Markup(cover.html())))
    except InputError as error:
        found.problems += error.problems
    return found
