"""A file of forces, and finding a member in it by name."""

from __future__ import annotations

import functools
from collections import defaultdict
from dataclasses import dataclass, field

from calcs.advice import Advised, Sentence
from calcs.catalog.combinations import Method
from calcs.errors import InputError, Refusal
from calcs.message import Message
from calcs.project.folder import Folder
from calcs.project.forces.combinations import sort_combinations
from calcs.project.forces.csi_text import read_pasted, read_printed
from calcs.project.forces.frames.reading import ModelMember, read_frames, turned_frames
from calcs.project.forces.layouts import ExportFormat, expected, header_score, layouts_of
from calcs.project.forces.names import AnalysisMember, halves, loose
from calcs.project.forces.order import UNSORTED, in_order, may_be_sorted
from calcs.project.forces.rows import FORCES, AxialForce, ForceRow, ForceTable
from calcs.project.forces.s2k import read_s2k
from calcs.project.forces.staad import read_report
from calcs.project.model.force_tables import ForceTableKeys
from calcs.project.notices import Notices, some
from calcs.project.tables.blocks import Block, find_blocks
from calcs.project.tables.opening import Report, open_sheets
from calcs.project.tables.sheet import Worksheet

_REPORTS: dict[str | None, Report] = {
    "STAAD": read_report,
    "SAP2000": lambda text, file: read_s2k(text, file) or read_printed(text, file) or read_pasted(text, file),
    "ETABS": read_pasted,
}


@dataclass
class Export:
    """One file of forces. `frames` are the model's, by loose name. `used` gathers the members that a connection has taken.

    `turned` has the loose names of the frames that the model turns about their length, or is None if that cannot be read.
    """

    source: ForceTableKeys
    members: dict[AnalysisMember, list[ForceRow]]
    combinations: dict[Method, set[str]]
    tables: list[ForceTable]
    frames: dict[str, ModelMember]
    turned: set[str] | None
    used: set[AnalysisMember] = field(default_factory=set)
    partial: list[str] = field(default_factory=list)
    halved: list[str] = field(default_factory=list)

    @functools.cached_property
    def _by_name(self) -> dict[str, list[AnalysisMember]]:
        index = defaultdict(list)
        for member in self.members:
            for name in {loose(name) for name in member.names}:
                index[name].append(member)
        return index

    def named(self, name: str) -> list[AnalysisMember]:
        """The members that may go by `name`, with those of the rows that could not be read."""
        unread = (one for table in self.tables for one in table.unread if loose(name) in map(loose, one.names))
        return [*self._by_name.get(loose(name), ()), *unread]

    def member(self, name: str) -> AnalysisMember | None:
        found = self._by_name.get(loose(name), [])
        found = [member for member in found if not member.link] or found
        self.used.update(found)
        if len(found) > 1:
            cause = f"'{name[:60]}' fits several members of {self.source.file}: {some(map(str, found), 4)}."
            spellings = (one for member in found for one in (member.name, member.place) if one)
            example = next((one for one in spellings if len(self._by_name[loose(one)]) == 1), "story/label")
            raise Refusal(
                "",
                cause,
                Message(
                    "Name the one that is meant, as in 'analysis_id: {}', or list several.",
                    example,
                    form="Name the one that is meant, such as {} under `analysis_id`, or list several.",
                ),
            )
        return found[0] if found else None

    def forces(self, member: AnalysisMember, method: Method, found: Notices) -> list[AxialForce]:
        wanted = self.combinations.get(method, set())
        lines = [line for line in self.members[member] if line.combination in wanted]
        if lines and wanted - {line.combination for line in lines} and not lines[0].table.columns.envelope:
            self.partial.append(str(member))
        if _lacks_a_half(lines):
            self.halved.append(str(member))
        forces = []
        for line in lines:
            try:
                forces.append(line.force())
            except Refusal as refusal:
                found.add(line.table.problem(line.row, line.table.columns.force, refusal, member.owner))
        return forces

    def notices(self) -> list[Sentence]:
        file = self.source.file
        found: list[Sentence] = []
        found += [notice for table in self.tables for notice in table.numbers.notices(file)][:1]
        if self.partial:
            found.append(f"{file} lacks some of the listed combinations for {some(self.partial)}.")
        if self.halved:
            found.append(
                Advised(
                    f"{file} has only the max or only the min of an envelope for {some(self.halved)}. Their tension or "
                    "compression may be missing.",
                    keyed=f"{file} has only the max or only the min of an envelope for {some(self.halved)}. Their tension or "
                    "compression may be missing: export both.",
                )
            )
        if links := sorted(str(member) for member in self.used if member.link):
            found.append(f"{file}: these are links, not frames: {some(links)}.")
        by_end = any(table.layout.tension == "by end" for table in self.tables)
        if by_end and may_be_sorted(self.members.values()):
            found.append(
                Advised(
                    f"{file}: the first row of each pair is taken as the member's start. If the rows were sorted by node or "
                    "by force, tension and compression are swapped.",
                    UNSORTED,
                )
            )
        if unused := [str(member) for member in self.members if member not in self.used]:
            count = f"{len(unused)} member{'s' if len(unused) > 1 else ''}"
            found.append(f"{file} has forces for {count} with no connection, not checked: {some(unused)}.")
        return found


def _lacks_a_half(lines: list[ForceRow]) -> bool:
    seen = defaultdict(set)
    for line in lines:
        if line.half:
            seen["" if line.table.columns.envelope else halves(line.combination)[0]].add(line.half)
    return any(len(both) < 2 for both in seen.values())


def export_sheets(source: ForceTableKeys, folder: Folder) -> list[Worksheet]:
    """Raises Refusal."""
    layouts = layouts_of(source)

    def score(cells: list[str]) -> int:
        return max(header_score(layout, cells) for layout in layouts)

    return open_sheets(folder, source, score, _REPORTS.get(source.program))


def read_export(source: ForceTableKeys, folder: Folder, found: Notices) -> Export | None:
    """None where a table's header has a fault. Raises Refusal where the file or its keys cannot be used."""
    sheets = export_sheets(source, folder)
    layout, found_blocks = force_blocks(source, sheets)
    tables, kinds = [], dict[str, str]()
    members: dict[AnalysisMember, list[ForceRow]] = defaultdict(list)
    spellings: dict[AnalysisMember, AnalysisMember] = {}  # names that differ only in case or spacing are one member
    for block in found_blocks:
        try:
            tables.append(table := ForceTable(block, source, layout))
        except Refusal as refusal:
            found.add(block.sheet.problem(block.header.number, None, "forces", refusal, path=FORCES))
            return None
        table.only_sheet = found_blocks[0].sheet is found_blocks[-1].sheet
        for member, lines in table.lines(kinds, found).items():
            members[spellings.setdefault(member.key, member)] += in_order(lines, found)
    envelope = any(table.columns.envelope for table in tables)
    combinations = sort_combinations(source, kinds, envelope, found.warnings)
    return Export(source, members, combinations, tables, *_frames(source, folder, sheets, found))


def force_blocks(source: ForceTableKeys, sheets: list[Worksheet]) -> tuple[ExportFormat, list[Block]]:
    """The tables of forces, and the layout that they have. Raises Refusal where there is none."""
    layouts = layouts_of(source)
    for layout in layouts:
        found = [block for sheet in sheets for block in find_blocks(sheet, functools.partial(header_score, layout))]
        if any(block.rows for block in found):
            return layout, found
    cause = f"{source.file} has no table of forces with the headers {expected(layouts[0])}."
    own = Message("give `'columns'` and `'tension'` in its place")
    remedy = (
        Message("Export the member forces, check `'program'`, or {}.", own)
        if source.program
        else Message("Check `'columns'`.")
    )
    if source.program == "STAAD":
        cause = f"{source.file} has no member end forces, and no table with the headers {expected(layouts[0])}."
        remedy = Message(
            "Add PRINT MEMBER FORCES after PERFORM ANALYSIS, run STAAD again and name its output (.anl) file. "
            "For a table, check `'program'`, or {}.",
            own,
        )
    raise Refusal("file", cause, remedy)


def _frames(
    source: ForceTableKeys, folder: Folder, sheets: list[Worksheet], found: Notices
) -> tuple[dict[str, ModelMember], set[str] | None]:
    """The model only serves to compare, so a fault in its tables stops nothing."""
    if source.program not in ("ETABS", "SAP2000"):
        return {}, set()
    try:
        if source.sheet and sheets[0].name:
            sheets = open_sheets(folder, source.model_copy(update={"sheet": ""}), lambda cells: 0, read_s2k)
        return {loose(frame.member.name): frame for frame in read_frames(sheets)}, set(
            map(loose, turned_frames(sheets))
        )
    except (InputError, Refusal) as error:
        problem = error.problems[0] if isinstance(error, InputError) else None
        cause = Message("{}: {}", problem.where.cell, problem.cause) if problem else str(error)
        found.warnings.append(Advised(f"{source.file}: shapes and lengths are not compared with the model's.", cause))
        return {}, None
