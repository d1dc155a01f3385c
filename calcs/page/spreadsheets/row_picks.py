"""The picks for all the rows of the schedules at once."""

from __future__ import annotations

from typing import NamedTuple

from calcs.design.project import Design
from calcs.errors import InputError
from calcs.page.job import Job, is_open
from calcs.page.pointers import error_text
from calcs.page.results import spoiled_sharers
from calcs.page.spreadsheets.column_keys import label_of
from calcs.page.spreadsheets.sources import sources_of
from calcs.project.notices import some
from calcs.project.raw import Table


class RowPicks(NamedTuple):
    """`lines` have the members that share picks, with each label and value. `left` are the ids that stay open."""

    settled: list[Design]
    lines: list[tuple[str, list[tuple[str, str]]]]
    left: list[str]
    fault: str = ""


def waiting_rows(job: Job) -> list[str]:
    entries = job.for_picks.entries.items() if job.for_picks.project else ()
    return [name for name, entry in entries if entry.raw.where.cell and is_open(entry)]


def row_picks(job: Job) -> RowPicks:
    try:
        designs = job.designs(*waiting_rows(job))
    except InputError as error:
        return RowPicks([], [], [], error_text(InputError(error.problems[:1]), job.file))
    settled = [design for design in designs if design.settled and not spoiled_sharers(job, [design])]
    lines = [
        (
            some(one.id for one in design.results),
            [(label_of(".".join(map(str, slot.key.path))), choice.typed) for slot, choice in design.picks.items()],
        )
        for design in settled
    ]
    picked = {one.id for design in settled for one in design.results}
    return RowPicks(settled, lines, [one.id for design in designs for one in design.results if one.id not in picked])


def copies_notice(before: Table, after: Table) -> str:
    """Which copies of schedules the picks went into."""
    names = ((source.file(before), source.file(after)) for source in sources_of(before, "schedule"))
    return "".join(
        f" The project now reads {new}, a copy that holds the change. Make later changes there: {old} is no longer read."
        + " The copy has plain values in place of any formulas, so no cell follows another." * new.endswith(".xlsx")
        for old, new in dict.fromkeys(names)
        if old != new
    )
