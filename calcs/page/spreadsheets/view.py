"""What the view of the spreadsheets is given."""

from __future__ import annotations

from typing import Any, NamedTuple, get_args

from calcs.errors import Problem
from calcs.page.job import Job
from calcs.page.pointers import pointer_to
from calcs.page.spreadsheets.column_keys import usual_choices
from calcs.page.spreadsheets.export_preview import AXIAL, METHODS, ROLES, Combination, combinations_of
from calcs.page.spreadsheets.named_details import named_details
from calcs.page.spreadsheets.preview import Choice, Preview
from calcs.page.spreadsheets.reading import export_of, schedule_of
from calcs.page.spreadsheets.row_picks import row_picks, waiting_rows
from calcs.page.spreadsheets.sources import Source, sources_of
from calcs.page.spreadsheets.uploads import ENDINGS, tables_in
from calcs.page.subjects import get
from calcs.project.model.fields import fold
from calcs.project.model.force_tables import ForceTableKeys, Program
from calcs.project.model.sources import TableFile
from calcs.project.model.validation import validate

_DECIMALS = (Choice("", "As its numbers show"), Choice("point", "Point: 1.5"), Choice("comma", "Comma: 1,5"))
_SIGNS = (Choice("", "Choose…"), Choice("positive", "Positive"), Choice("negative", "Negative"))
_MOMENTS = (Choice("", "Read and checked"), Choice("false", "Left out, as the sheets will say"))
_AXES = (
    Choice("", "Each that the program may use"),
    Choice("geometric", "x and y"),
    Choice("principal", "w and z"),
    Choice("principal swapped", "z and w"),
)


class Setting(NamedTuple):
    """One key of a spreadsheet that is chosen from a list. One that `is_needed` has no value yet, and must."""

    key: str
    label: str
    value: str
    choices: tuple[Choice, ...]
    is_needed: bool = False


class Card(NamedTuple):
    """One spreadsheet. `choices` are what a column may be made. `asked` is what to do next."""

    source: Source
    file: str
    preview: Preview
    settings: list[Setting]
    choices: list[Choice]
    has_choices: bool
    asked: str = ""
    combinations: list[Combination] | None = None


def _file_settings(keys: TableFile, preview: Preview) -> list[Setting]:
    sheets = (Choice("", "Wherever the table is"), *(Choice(name, name) for name in preview.sheets))
    sheet = [Setting("sheet", "Sheet", keys.sheet, sheets)] if preview.sheets or keys.sheet else []
    return [*sheet, Setting("decimal", "Decimal mark", keys.decimal or "", _DECIMALS)]


def _schedule_card(job: Job, source: Source) -> Card:
    keys, preview = source.schedule(job.file.root), schedule_of(job, source)
    has_choices = bool(keys.columns or keys.ignore or keys.column_units)
    asked = "Choose the sheet, or make the column of marks the Id." if preview.faults and preview.grids else ""
    settings = _file_settings(keys, preview)
    return Card(source, keys.file, preview, settings, usual_choices(), has_choices, asked * (not has_choices))


def _export_card(job: Job, source: Source) -> Card:
    keys, preview = source.export(job.file.root), export_of(job, source)
    named = [role for role, header in keys.columns if header]
    fitting = [one for one in preview.programs if one != keys.program]
    programs = (Choice(one, one + " (it has these headers)" * (one in fitting)) for one in get_args(Program))
    is_unknown = not keys.program and not named
    other = Choice("", "Choose…" if is_unknown and preview.programs else "Another program")
    settings = [Setting("program", "Program", keys.program or "", (other, *programs), is_unknown)]
    if keys.tension or not keys.program:
        settings.append(Setting("tension", "Tension is", keys.tension or "", _SIGNS, bool(named and not keys.tension)))
    settings += _file_settings(keys, preview)
    if preview.bends or not keys.moments or keys.angle_axes:
        settings.append(Setting("moments", "Moments and shears", "" if keys.moments else "false", _MOMENTS))
        settings.append(Setting("angle_axes", "A single angle's axes", keys.angle_axes or "", _AXES))
    lacking = [ROLES[role] for role in AXIAL if role not in named and not keys.program]
    if is_unknown:
        asked = "Choose the program that wrote it. For any other, say what its columns hold, and the sign of tension."
    elif lacking:
        asked = f"Say which column holds each of these: {', '.join(lacking)}."
    elif not keys.program and not keys.tension:
        asked = "Say whether tension is positive or negative in this table."
    else:
        asked = "Tick the combinations to design for." if preview.kinds and not keys.patterns else ""
    choices = [Choice(role, label) for role, label in ROLES.items()]
    listed = combinations_of(keys, preview.kinds)
    return Card(source, keys.file, preview, settings, choices, bool(named), asked, listed)


def _other_problems(job: Job, cards: list[Card], is_lacking_details: bool) -> list[Problem]:
    """Those that no card states beside the choice that settles it."""
    causes = {fault.cause for card in cards for fault in card.preview.faults}
    causes |= {one.fault for card in cards for grid in card.preview.grids for one in grid.columns}
    for card in cards:
        if card.source.use == "forces" and card.asked:
            keys = card.source.export(job.file.root).model_dump(exclude_defaults=True)
            causes |= {refusal.cause for _, refusal in validate(ForceTableKeys, keys)[1]}
    return [
        problem
        for problem in job.whole.problems
        if problem.cause not in causes
        and problem.path != ("connections",)
        and not (is_lacking_details and problem.where.cell and problem.path == ("detail",))
    ]


def spreadsheets_view(job: Job, with_picks: bool) -> dict[str, Any]:
    root = job.file.root
    schedules = [_schedule_card(job, source) for source in sources_of(root, "schedule")]
    exports = [_export_card(job, source) for source in sources_of(root, "forces")]
    details, waiting = list(named_details(job).values()), waiting_rows(job)
    used = fold(str(get(root, "method") or "LRFD"))
    problems = _other_problems(job, [*schedules, *exports], any(one.is_missing for one in details))
    cards = {one: pointer_to(one, job.file).path for one in problems if one.where.cell}
    return {
        "schedules": schedules,
        "exports": exports,
        "details": details,
        "files": tables_in(job.path.parent),
        "endings": ",".join(ENDINGS),
        "methods": sorted(METHODS, key=lambda method: used != method.lower()),
        "cell_faults": {
            card.source: [one for one in cards if cards[one] == tuple(card.source)] for card in (*schedules, *exports)
        },
        "problems": [one for one in problems if not cards.get(one)],
        "warnings": job.whole.project.warnings if job.whole.project and (schedules or exports) else (),
        "is_read": job.whole.project is not None,
        "waiting": waiting,
        "picks": row_picks(job) if waiting and with_picks else None,
    }
