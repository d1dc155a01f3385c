"""Actions on a schedule or an analysis export. The path of each starts with which one it is."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping
from typing import Any

from calcs.design.writing import picked
from calcs.errors import CalcsError
from calcs.page.actions.request import Asked, Done
from calcs.page.job import Job
from calcs.page.spreadsheets import export_preview as exports
from calcs.page.spreadsheets.column_keys import IGNORE
from calcs.page.spreadsheets.named_details import without_samples
from calcs.page.spreadsheets.reading import export_of, schedule_of
from calcs.page.spreadsheets.replacing import replacement
from calcs.page.spreadsheets.row_picks import copies_notice, row_picks, waiting_rows
from calcs.page.spreadsheets.schedule_preview import column_changes, unit_changes
from calcs.page.spreadsheets.sources import GONE, USES, Source, Use, sources_of, with_source
from calcs.page.spreadsheets.uploads import refuse_no_table, tables_in
from calcs.page.subjects import Subject, get
from calcs.page.working_copy import Edit
from calcs.project.folder import Folder
from calcs.project.notices import some
from calcs.project.raw import Table
from calcs.project.schedules.headings import ColumnHeading, Headed
from calcs.project.schedules.keys import key_of
from calcs.project.yaml.editing import YamlFile

_UNKNOWN = "That choice is not known. Load the page again."
_SETTINGS = {
    "schedule": ("sheet", "decimal"),
    "forces": ("sheet", "decimal", "program", "tension", "moments", "angle_axes"),
}


def _use(asked: Asked) -> Use:
    if use := next((use for use in USES if asked.path[:1] == (use,)), None):
        return use
    raise CalcsError(GONE)


def _source(asked: Asked) -> Source:
    if asked.path[1:] and isinstance(number := asked.path[1], int):
        return Source(_use(asked), number)
    raise CalcsError(GONE)


def _change(asked: Asked, what: str, changes: Callable[[Table], Mapping[str, Any]]) -> None:
    """The choices that the arrow keys pass on their way through a list are one step, and leave nothing behind."""
    source, run = _source(asked), asked.request.run
    label = f"{what} of {source.file(asked.copy.file.root)}"
    apply = _then_without_samples(asked, lambda file: source.with_keys(file, changes(file.root)))
    asked.copy.edit(Edit(label, apply, Subject("project"), (asked.path, run) if run else None))


def _then_without_samples(asked: Asked, apply: Callable[[YamlFile], YamlFile]) -> Callable[[YamlFile], YamlFile]:
    workspace, samples = asked.workspace, dict(asked.workspace.sample_sizes)
    return lambda file: without_samples(Job(workspace.path, apply(file), workspace.memory), samples)


def take(asked: Asked) -> Done:
    """A file of the folder joins the project, or takes the place of the one that the path names."""
    use, root, folder = _use(asked), asked.copy.file.root, asked.workspace.path.parent
    name = asked.request.text or asked.field("file")
    if name not in tables_in(folder):
        raise CalcsError("Choose a file of the project's folder.")
    refuse_no_table(Folder(folder), name)
    called = asked.field("called")
    copied = f"{called[:80]} is in the project's folder as {name}. " if called not in ("", name) else ""
    if asked.path[1:]:
        source = _source(asked)
        if (old := source.file(root)) == name:
            return Done(f"{copied}That is the file that the project already reads.")
        newer = replacement(asked.workspace.job, source, name)
        apply = _then_without_samples(asked, lambda file: source.with_keys(file, newer.changes))
        asked.edit(f"putting {name} in place of {old}", apply)
        root, fate = asked.copy.file.root, "stays in the folder."
        if any(one.file(root) == old for each in USES for one in sources_of(root, each)):
            fate = "is still read for another table. If that has changed too, put the newer file in its place as well."
        return Done(" ".join((f"{copied}The project now reads {name}. {old} {fate}", *newer.cautions)))
    if any(one.file(root) == name and not get(one.typed(root), "sheet") for one in sources_of(root, use)):
        return Done(f"{copied}The project already reads {name}.")
    asked.edit(f"adding {name}", _then_without_samples(asked, lambda file: with_source(file, use, name)))
    return Done(f"{copied}The project now reads {name}.")


def leave(asked: Asked) -> Done:
    source = _source(asked)
    name = source.file(asked.copy.file.root)
    before = asked.workspace.job
    asked.edit(f"removing {name}", source.removed)
    lost = some(_loaded(before, unless=set(_loaded(asked.workspace.job)))) if source.use == "forces" else ""
    caution = f" These had their axial forces from it, and now have none: {lost}." if lost else ""
    return Done(f"The project no longer reads {name}. It stays in the folder.{caution}")


def _loaded(job: Job, unless: Container[str] = ()) -> list[str]:
    """The connections that take forces from a table."""
    entries = (one for one in job.whole.entries.values() if not one.is_joint and one.connection.id not in unless)
    return [one.connection.id for one in entries if one.as_connection.loads.imported]


def set_key(asked: Asked) -> None:
    source, key, value = _source(asked), str(asked.path[-1]), asked.request.text
    if key not in _SETTINGS[source.use]:
        raise CalcsError(_UNKNOWN)

    def changes(root: Table) -> dict[str, Any]:
        if key != "program" or not value:
            return {key: value}
        own = source.export(root).columns.model_dump(exclude_defaults=True, exclude=set(exports.AXIAL))
        return {key: value, "tension": None, "columns": own}  # a program has its own sign and headers

    _change(asked, f"the {key.replace('_', ' ')}", changes)


def forget_columns(asked: Asked) -> None:
    keys = ("columns", "ignore", "column_units") if _use(asked) == "schedule" else ("columns",)
    _change(asked, "forgetting the columns", lambda root: dict.fromkeys(keys))


def _place(asked: Asked) -> tuple[int, int]:
    """The number of a table in its file, and that of a column."""
    match asked.path:
        case (_, _, int(table), int(column)):
            return table, column
    raise CalcsError(_UNKNOWN)


def _heading(asked: Asked) -> tuple[Headed, ColumnHeading]:
    number, column = _place(asked)
    try:
        table = schedule_of(asked.workspace.job, _source(asked)).tables[number]
        return table, table.headings[column]
    except IndexError:
        raise CalcsError(_UNKNOWN) from None


def _export_column(asked: Asked) -> tuple[str, str]:
    """Its header, and the key of `columns` that it serves."""
    number, column = _place(asked)
    preview = export_of(asked.workspace.job, _source(asked))
    for one in preview.grids[number].columns if number < len(preview.grids) else ():
        if one.number == column:
            return one.name, preview.roles[number].get(column, "")
    raise CalcsError(_UNKNOWN)


def set_column(asked: Asked) -> None:
    source, choice = _source(asked), asked.request.text
    if source.use == "schedule":
        table, heading = _heading(asked)
        if choice not in ("", IGNORE) and key_of(choice) != choice:
            raise CalcsError(_UNKNOWN)
        what = f"the column {heading.shown[:60]}"
        _change(asked, what, lambda root: column_changes(source.schedule(root), table, heading, choice))
        return
    header, _ = _export_column(asked)
    if choice not in ("", *exports.ROLES):
        raise CalcsError(_UNKNOWN)
    if not header:
        raise CalcsError("That column has no header. Give it one in the file.")
    _change(asked, f"the column {header[:60]}", lambda root: exports.with_role(source.export(root), header, choice))


def set_unit(asked: Asked) -> None:
    source, unit = _source(asked), asked.request.text
    if source.use == "schedule":
        table, heading = _heading(asked)
        _change(asked, "a unit", lambda root: unit_changes(source.schedule(root), table, heading, unit))
    elif (role := _export_column(asked)[1]) in exports.UNIT_KEYS:
        _change(asked, "a unit", lambda root: {exports.UNIT_KEYS[role][0]: unit})
    else:
        raise CalcsError(_UNKNOWN)


def tick(asked: Asked) -> None:
    """The path ends with a method and a combination, or with a method alone for all that no other method has."""
    source, is_on = _source(asked), asked.request.text == "on"
    method = next((one for one in exports.METHODS if asked.path[2:3] == (one,)), None)
    if method is None or source.use != "forces":
        raise CalcsError(_UNKNOWN)
    kinds = export_of(asked.workspace.job, source).kinds
    listed = exports.combinations_of(source.export(asked.copy.file.root), kinds)
    if is_on:
        listed = [one for one in listed if not one.is_load_case and not one.is_absent]
    if asked.path[3:]:
        listed = [one for one in listed if one.name == asked.path[3]]
        if not listed:
            raise CalcsError(f"{str(asked.path[3])[:60]} is no combination of that file.")
    elif is_on:
        listed = [one for one in listed if not one.methods and not one.is_case]
    names, change = [one.name for one in listed], exports.ticked if is_on else exports.unticked
    _change(asked, f"the {method} combinations", lambda root: change(source.export(root), kinds, method, names))


def pick_rows(asked: Asked) -> Done:
    workspace, current = asked.workspace, asked.workspace.job

    def apply(file: YamlFile) -> YamlFile:
        job = current if file.data == current.file.data else Job(workspace.path, file, workspace.memory)
        reading = job.for_picks
        if not (reading.project and waiting_rows(job) and (settled := row_picks(job).settled)):
            raise CalcsError("There are no picks to apply.")
        return YamlFile(picked(reading.project, settled, job.memory.plugins(), reading.only), file.name)

    asked.edit("the picks for the schedule's rows", apply)
    return Done(f"The picks are in.{copies_notice(current.file.root, asked.copy.file.root)}")
