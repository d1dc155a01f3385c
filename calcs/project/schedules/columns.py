"""Which column gives which key. One that could change a result is read, or it is an error with the line that settles it."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from calcs.errors import Problem, Refusal
from calcs.message import Message, sentences
from calcs.project.model.sources import Schedule
from calcs.project.schedules.bending import BendingColumn, find_bending
from calcs.project.schedules.headings import ColumnHeading, Headed, header_parts
from calcs.project.schedules.job import SCHEDULE, Job
from calcs.project.schedules.keys import (
    BOLT_COUNT,
    BY_PHRASE,
    LABELS,
    MEANS,
    SENSE,
    Meaning,
    by_name,
    key_of,
    loose_case,
    read_of,
    short_name,
)
from calcs.project.schedules.meanings import Ambiguity, meaning, sign_conflict, signs
from calcs.project.schedules.remarks import NOTHING, starts_notes
from calcs.project.schedules.senses import sense_of
from calcs.project.schedules.unread import holds, is_bolt_grade, is_result, is_shape, is_steel, possible_input
from calcs.project.schedules.words import MEMBER, SENSES, word_set, words
from calcs.project.tables.blocks import refuse_two_units
from calcs.project.tables.sheet import letters
from calcs.units.kinds import FORCE

_NAMED = -1  # the rank of a column that `schedule.columns` names
_OF_A_MODEL = word_set("frame analysis model etabs sap staad risa unique element")
_OF_A_NAME = word_set("id count name label member beam object 2000")


class ScheduleColumn:
    """A column that is read, and the dotted key that it gives."""

    def __init__(self, heading: ColumnHeading, key: str) -> None:
        self.heading, self.index, self.unit, self.signs = heading, heading.index, heading.unit, signs(heading)
        self.key, self.read = key, read_of(key)
        self.path = tuple(key.split(".", 1 if key.startswith("hand_calc.") else -1))


@dataclass
class ScheduleColumns:
    """What became of a table's columns. `unread` and `ignored` have the headers of those that are not empty.

    `bending` are those that only their header says bend the member. A fault in one of them is no error.
    `skipped` are all that the project ignores, and `ambiguous` those that the engineer must settle.
    """

    read: list[ScheduleColumn] = field(default_factory=list)
    bending: list[BendingColumn] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    skipped: set[ColumnHeading] = field(default_factory=set)
    ambiguous: dict[ColumnHeading, Ambiguity] = field(default_factory=dict)

    def listed(self, name: Callable[[str], str] = str) -> str:
        """Which column became which key. `name` writes a key."""
        keyed = [(one.heading, one.key) for one in self.read] + [(one.heading, one.key) for one in self.bending]
        pairs = (
            (_with_given_unit(heading), key) for heading, key in sorted(keyed, key=lambda pair: pair[0].index) if key
        )
        read = "; ".join(name(key) if header == key else f"{header} = {name(key)}" for header, key in pairs)
        return f"{read}. Ignored: {'; '.join(self.ignored)}." if self.ignored else f"{read}."


def _with_given_unit(heading: ColumnHeading) -> str:
    return heading.shown[:60] + f" (taken in {heading.under})" * heading.is_unit_given


def find_columns(table: Headed, source: Schedule, job: Job) -> ScheduleColumns:
    """Raises Refusal if no column is left for the ids."""
    return _Finder(table, source, job).columns()


class _Finder:
    """`taken` has each key's column with its rank, and `ambiguous` the columns that the engineer must settle."""

    def __init__(self, table: Headed, source: Schedule, job: Job) -> None:
        self.table, self.source, self.job = table, source, job
        rows = itertools.takewhile(lambda row: not starts_notes(row), table.block.rows)
        self.rows = [row for row in rows if row.filled > 1 and not row.is_total]
        self.taken: dict[str, tuple[int, ColumnHeading]] = {}
        self.ambiguous: dict[ColumnHeading, Ambiguity] = {}
        self.found = ScheduleColumns()

    def cells(self, heading: ColumnHeading) -> list[str]:
        """The different values in a column."""
        typed = dict.fromkeys(row.cell(heading.index) for row in self.rows)
        return [cell for cell in typed if cell and cell.lower() not in NOTHING]

    def is_filled(self, heading: ColumnHeading) -> bool:
        return any(row.cell(heading.index) for row in self.table.block.rows)

    def columns(self) -> ScheduleColumns:
        named = self.named()
        skipped = {one for typed in self.source.ignore for one in self.table.listed(typed)} - named.keys()
        self.found.ignored = [one.shown[:60] for one in self.table.headings if one in skipped and self.is_filled(one)]
        wanted = [heading for heading in self.table.headings if heading not in skipped]
        meanings = {heading: named.get(heading) or self.by_heading(heading) for heading in wanted}
        self.ambiguous = {heading: one for heading, one in meanings.items() if isinstance(one, Ambiguity)}
        sure = [(one, heading) for heading, one in meanings.items() if isinstance(one, Meaning)]
        for found, heading in sorted(sure, key=lambda pair: (pair[0].rank, pair[1].index)):
            self.take(heading, found)
        if "id" not in self.taken:
            self.take_any_id(skipped)
        free = {heading: self.cells(heading) for heading in wanted if not isinstance(meanings[heading], Meaning)}
        self.found.bending = find_bending(free, self.taken)
        for heading in wanted:
            if any(heading == column.heading for column in self.found.bending):
                self.ambiguous.pop(heading, None)
            else:
                self.settle(heading)
        self.refuse_ambiguous()
        self.found.skipped, self.found.ambiguous = skipped, self.ambiguous
        for key, (_, heading) in sorted(self.taken.items(), key=lambda item: item[1][1].index):
            self.keep(heading, key)
        return self.found

    def named(self) -> dict[ColumnHeading, Meaning]:
        named: dict[ColumnHeading, Meaning] = {}
        for key, typed in self.source.columns.items():
            matches = self.table.matching(typed)
            if len(matches) > 1:
                choices = " or ".join(f"'{self.table.reference(one)}'" for one in matches[:6])
                raise Refusal(f"columns.{key}", f"Several columns are headed '{typed[:60]}'.", f"Write {choices}.")
            if matches and matches[0] in named:
                cause = Message("'{}' is also named for `{}`.", typed[:60], named[matches[0]].key)
                raise Refusal(
                    f"columns.{key}",
                    cause,
                    Message("A column gives one key: keep one.", form="A column gives one value: keep one."),
                )
            named |= {heading: Meaning(_NAMED, key_of(key)) for heading in matches}
        return named

    def by_heading(self, heading: ColumnHeading) -> Meaning | Ambiguity | None:
        """The heading's meaning, as far as the cells bear it out."""
        found, cells, terms = meaning(heading), self.cells(heading), words(heading.name)
        numbers = any(re.search(r"\d", cell) for cell in cells)
        if numbers and terms == {"compression"}:  # not the key member.compression
            found = meaning(replace(heading, text=f"Force {heading.text}"))
        names_a_sense = not by_name(heading.name) and (terms & SENSES or "sense" in terms)
        if names_a_sense and not numbers and any(map(sense_of, cells)):
            return Meaning(BY_PHRASE, SENSE)
        if terms and terms <= MEMBER and not heading.over and any(map(is_shape, cells)):
            return Meaning(2 * BY_PHRASE, "member.shape")
        if isinstance(found, Meaning) and found.rank < BY_PHRASE:
            return found
        if not cells:
            return found if isinstance(found, Meaning) else None
        if isinstance(found, Ambiguity) and terms <= SENSES | {"p", "force"} and not numbers:
            return None
        case = loose_case(f"{heading.group} {heading.name}".strip()) or loose_case(heading.name)
        if not found and case and holds(FORCE, heading, cells) and not is_result(heading):
            return Meaning(0, case)
        return found

    def take(self, heading: ColumnHeading, found: Meaning) -> None:
        if found.key not in self.taken:
            self.taken[found.key] = found.rank, heading
            return
        rank, first = self.taken[found.key]
        if found.key in LABELS and (rank == _NAMED or found.rank >= BY_PHRASE):
            return
        if found.rank >= BY_PHRASE and not self.cells(heading):
            return
        if found.rank >= BY_PHRASE and not self.cells(first):
            self.taken[found.key] = found.rank, heading
        elif found.rank in (rank, 0, BY_PHRASE) or found.key.startswith("loads."):
            others = ("gusset.steel",) if found.key == "member.steel" else ()
            advice = "One column takes both senses, as in 70 T / 40 C." if found.key in ("loads.Pu", "loads.Pa") else ""
            self.ambiguous[heading] = Ambiguity(
                Message("Column {} also gives `{}`.", letters(first.index), found.key), others, advice
            )

    def take_any_id(self, skipped: set[ColumnHeading]) -> None:
        """Member or Brace holds shapes, and there is no other name for the row."""
        if "member.shape" not in self.taken or not words(self.taken["member.shape"][1].name) <= MEMBER:
            if skipped:
                raise Refusal("ignore", "The id column cannot be ignored.", "Take it off the list.")
            raise Refusal(
                "file",
                "No column is left for the ids.",
                Message(
                    "Head the column of marks 'id'.", form="Under Spreadsheets, choose `id` for the column of marks."
                ),
            )
        self.taken["id"] = self.taken.pop("member.shape")
        advice = Message("Add a column `'id'` with each member's mark.")
        self.ambiguous[self.taken["id"][1]] = Ambiguity(
            "This column holds shapes, and no other holds ids.", ("id",), advice
        )

    def settle(self, heading: ColumnHeading) -> None:
        """What can be told of a column only once the others are known."""
        key = next((key for key, (_, one) in self.taken.items() if one == heading), "")
        cells = self.cells(heading)
        if ambiguity := self.ambiguous.get(heading):
            if ambiguity.either and ambiguity.keys[0] not in self.taken and ambiguity.keys[1] in self.taken:
                self.taken[ambiguity.keys[0]] = BY_PHRASE, heading  # the member has its own column for this
                del self.ambiguous[heading]
        elif key:
            if ambiguity := sign_conflict(heading, key) or self.may_be_neighbors(heading, key):
                self.ambiguous[heading] = ambiguity
                del self.taken[key]
        elif found := (self.by_cells(heading, cells) if cells else None):
            if isinstance(found, Ambiguity):
                self.ambiguous[heading] = found
            else:
                self.taken[found] = BY_PHRASE, heading
        elif self.is_filled(heading):
            self.found.unread.append(heading.shown[:60])

    def section_at(self, index: int) -> str:
        """The section of a column that is headed in a drafter's words."""
        found = (key for key, (rank, one) in self.taken.items() if one.index == index and rank >= BY_PHRASE)
        return next(found, "").partition(".")[0]

    def may_be_neighbors(self, heading: ColumnHeading, key: str) -> Ambiguity | None:
        """Material after Gusset Thk is as likely the gusset's."""
        if heading.over or len(words(heading.name) | words(heading.bracketed)) > 1:
            return None
        if key in self.taken and self.taken[key][0] == _NAMED:
            return None
        before = self.section_at(heading.index - 1)
        other = {"member.steel": f"{before}.steel", "member.length": f"{before}.length"}.get(key, "")
        in_feet = heading.in_feet_or_meters or "'" in "".join(self.cells(heading))
        if other in ("gusset.steel", "splice.steel", "welds.length") and other not in self.taken and not in_feet:
            return Ambiguity(f"This column follows that of the {before}, and may not be the member's.", (other, key))
        return None

    def by_cells(self, heading: ColumnHeading, cells: list[str]) -> str | Ambiguity | None:
        """The key of a column whose header alone does not tell; or why it cannot be passed over."""
        terms = heading.words
        if terms == {"material"} and "bolts.grade" not in self.taken and any(map(is_bolt_grade, cells)):
            return "bolts.grade"
        if terms == {"material"} and "member.steel" not in self.taken and any(map(is_steel, cells)):
            return self.may_be_neighbors(heading, "member.steel") or "member.steel"
        beside = self.section_at(heading.index - 1), self.section_at(heading.index + 1)
        if terms == {"count"} and "bolts" in beside and not self.taken.keys() & {BOLT_COUNT, "bolts", "bolts.per_line"}:
            return Ambiguity("This column stands beside the bolts', and may count them.", (BOLT_COUNT,))
        if terms & _OF_A_MODEL and terms <= _OF_A_MODEL | _OF_A_NAME and "analysis_id" not in self.taken:
            return self.analysis_id(heading, cells)
        in_model = "member" in terms and "analysis_id" not in self.taken and set(cells) <= self.job.analysis_names
        if in_model and not self.ids_are_in_model():
            return Ambiguity("This column holds names from the force table.", ("analysis_id",))
        return possible_input(heading, cells, self.taken, self.job)

    def ids_are_in_model(self) -> bool:
        return not self.job.analysis_names.isdisjoint(self.cells(self.taken["id"][1]))

    def analysis_id(self, heading: ColumnHeading, cells: list[str]) -> str | Ambiguity | None:
        """Frame may also be the braced frame that the member is part of."""
        if self.job.analysis_names.isdisjoint(cells):
            return None
        if all(row.cell(heading.index) in ("", row.cell(self.taken["id"][1].index)) for row in self.rows):
            return "analysis_id"
        repeats = len(cells) < sum(row.cell(heading.index).lower() not in ("", *NOTHING) for row in self.rows)
        if repeats or self.ids_are_in_model():
            return Ambiguity("This column may hold each member's name in the force table.", ("analysis_id",))
        return "analysis_id"

    def keep(self, heading: ColumnHeading, key: str) -> None:
        try:
            refuse_two_units(header_parts(heading.text).unit, header_parts(f"({heading.under})").unit)
            self.found.read.append(ScheduleColumn(heading, key))
        except Refusal as refusal:
            self.refuse(heading, refusal)
            self.found.read += [ScheduleColumn(heading, key)] if key == "id" else []

    def refuse(self, heading: ColumnHeading, refusal: Refusal) -> None:
        block = self.table.block
        self.found.problems.append(
            block.sheet.problem(block.header.number, heading.index, heading.shown[:60], refusal, path=SCHEDULE)
        )

    def refuse_ambiguous(self) -> None:
        for heading, ambiguity in sorted(self.ambiguous.items(), key=lambda item: item[0].index):
            name = self.table.reference(heading)
            keys = [key for key in dict.fromkeys(ambiguity.keys) if key and (key not in self.taken or key == "id")]
            offers = [
                Message(
                    "If it gives {}, {}write {}.",
                    MEANS.get(key) or short_name(key),
                    self.unit_first(heading, key),
                    self.job.schedule_line(self.source, {key: name}),
                    form="If it gives {}, {}choose that for it under Spreadsheets.",
                )
                for key in keys
            ]
            if not keys and not ambiguity.advice:
                offers.append(
                    Message(
                        "If it gives a key, head it with that key or name it under 'schedule.columns'.",
                        form="If it gives a value, choose which under Spreadsheets.",
                    )
                )
            if keys != ["id"]:
                offers.append(
                    Message(
                        "If it is no input, write {}.",
                        self.job.schedule_line(self.source, {}, [name]),
                        form="If it is no input, ignore it under Spreadsheets.",
                    )
                )
            self.refuse(heading, Refusal("", ambiguity.cause, sentences(ambiguity.advice, *offers)))

    def unit_first(self, heading: ColumnHeading, key: str) -> str:
        bare = any(re.fullmatch(r"[-+±]?[\d.,]*[1-9][\d.,]*", cell) for cell in self.cells(heading))
        lacks_unit = bare and not heading.unit and read_of(key).form == "quantity"
        return "put its unit in the header and " if lacks_unit else ""
