"""A newer spreadsheet in an older one's place: which choices no longer hold, and which the engineer must know were kept."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from calcs.errors import Refusal
from calcs.page.job import Job
from calcs.page.spreadsheets.export_preview import combinations_of, preview_export
from calcs.page.spreadsheets.reading import export_of
from calcs.page.spreadsheets.sources import Source
from calcs.project.folder import Folder
from calcs.project.model.sources import Schedule
from calcs.project.notices import some
from calcs.project.schedules.headings import Headed
from calcs.project.schedules.keys import key_of
from calcs.project.schedules.opening import open_schedule


class Replacement(NamedTuple):
    """`changes` are to the keys of the spreadsheet's entry, and `cautions` are whole sentences."""

    changes: dict[str, Any]
    cautions: list[str]


def replacement(job: Job, source: Source, name: str) -> Replacement:
    if source.use == "forces":
        return Replacement({"file": name}, [*_export_cautions(job, source, name)])
    keys, folder = source.schedule(job.file.root), Folder(job.path.parent)
    older, newer = (_tables(folder, keys, file) for file in (keys.file, name))

    def is_changed(typed: str) -> bool:
        """A header matches by its name, though Axial (kip, ASD) is not the Axial (kip) that was chosen for."""
        before, after = ({one.words for table in side for one in table.listed(typed)} for side in (older, newer))
        return bool(before and after - before)

    forces = {key: typed for key, typed in keys.columns.items() if key_of(key).startswith("loads.")}
    changed = [typed for typed in (*forces.values(), *keys.ignore) if is_changed(typed)]
    found = Replacement({"file": name}, [])
    if columns := [key for key, typed in forces.items() if typed in changed]:
        found.changes["columns"] = {key: typed for key, typed in keys.columns.items() if key not in columns}
    if any(typed in changed for typed in keys.ignore):
        found.changes["ignore"] = [typed for typed in keys.ignore if typed not in changed]
    if changed:
        found.cautions.append(f"These are now headed otherwise, so choose again what they hold: {some(changed)}.")
    found.cautions.extend(_kept([f"{header} in {unit}" for header, unit in keys.column_units.items()]))
    return found


def _tables(folder: Folder, keys: Schedule, file: str) -> list[Headed]:
    """Only the choice of the ids is needed to find them."""
    ids = {key: typed for key, typed in keys.columns.items() if key_of(key) == "id"}
    with suppress(Refusal):
        return open_schedule(folder, keys.model_copy(update={"file": file, "columns": ids, "column_units": {}}))
    return []


def _export_cautions(job: Job, source: Source, name: str) -> Iterator[str]:
    older, keys = export_of(job, source), source.export(job.file.root).model_copy(update={"file": name})
    listed = combinations_of(keys, preview_export(keys, Folder(job.path.parent)).kinds)
    if added := [one.name for one in listed if not (one.methods or one.is_load_case or one.name in older.kinds)]:
        yield f"It has new combinations, which are not designed for until you tick them: {some(added)}."
    units = {"forces": keys.unit, "moments": keys.moment_unit, "stations": keys.station_unit}
    sign = [f"tension {keys.tension}"] if keys.tension else []
    yield from _kept([*sign, *(f"{what} in {unit}" for what, unit in units.items() if unit)])


def _kept(choices: list[str]) -> list[str]:
    return [f"Check that what you chose for the older one still holds: {some(choices)}."] if choices else []
