"""Actions that mend a schedule's row: in its detail, or in a copy of its schedule."""

from __future__ import annotations

from collections.abc import Callable

from calcs.checks.project import open_project
from calcs.design.keys import SHAPE, Choice, OpenKey, Values
from calcs.design.writing import copied
from calcs.errors import CalcsError, Problem, Where
from calcs.page.actions import fields
from calcs.page.actions.request import Asked, Done
from calcs.page.origins import spelled_right
from calcs.page.remedy_homes import remedy_home
from calcs.page.spreadsheets.row_picks import copies_notice
from calcs.page.subjects import Subject
from calcs.project.draft import Draft, YamlText
from calcs.project.folder import Folder
from calcs.project.model.project import Entry, ProjectFile
from calcs.project.raw import flatten
from calcs.project.yaml.editing import YamlFile, edited

_GONE = "That can no longer be done here. Load the page again."
_FAMILY = OpenKey(SHAPE.open_path, SHAPE.stage, "{}")
_NO_SHAPE = OpenKey(SHAPE.path, SHAPE.stage, "{}")  # unlike SHAPE, it leaves the family's cell


def is_of_a_shape_cell(problem: Problem) -> bool:
    return bool(problem.where.column and problem.owner.name) and problem.path in (SHAPE.path, SHAPE.open_path)


def shared_remedy(asked: Asked) -> Done:
    """A remedy of the row in view, or of the connection that a detail is shown on."""
    job, sample = asked.workspace.job, asked.workspace.samples.get(asked.subject)
    name, shape = (sample.subject if sample else asked.subject).name, asked.request.text
    reading = job.reading_of(name, False)
    if not (entry := reading.entries.get(name)):
        raise CalcsError(_GONE)
    home = remedy_home(job.file, entry, asked.path)
    if home.detail:
        done = fields.remedy(Asked(asked.workspace, Subject("details", home.detail), asked.request))
        return Done(f"In detail {home.detail}, {done.notice}", focus=done.focus)
    if not home.is_shape_cell:
        raise CalcsError(_GONE)

    def prove(data: bytes) -> None:
        again = open_project(Draft(job.path, YamlText(data, job.file.name), frozenset({name})))
        if [_but_the_shape(one) for one in again.entries if one.connection.id == name] != [_but_the_shape(entry)]:
            raise CalcsError("Its cell gives more than the shape, so change it in the spreadsheet.")

    notice = _write(asked, name, entry.raw.where, {SHAPE: _typed(shape)}, prove)
    return Done(f"{name} is now {shape}.{notice}", focus=asked.path)


def correct_shape(asked: Asked) -> Done:
    """Replace a shape that cannot be read with another, or with a family to pick from."""
    job, name, text = asked.workspace.job, asked.field("id"), asked.field("shape")
    fault = next((one for one in job.whole.problems if one.owner.name == name and is_of_a_shape_cell(one)), None)
    if fault is None:
        raise CalcsError(_GONE)
    is_family = asked.field("as") == "family"
    values = {_FAMILY: _typed(text), _NO_SHAPE: Choice(0, None, "")} if is_family else {SHAPE: _typed(text)}
    notice = _write(asked, name, fault.where.row, values)
    return Done(f"{name} is now {'to be picked from ' * is_family}{text}.{notice}")


def _typed(text: str) -> Choice:
    """No name starts as a formula does."""
    if not (text[:1].isalnum() and text.isprintable()):
        raise CalcsError("Type the name of a shape, such as L4x4x3/8, or of a family, such as L4x4.")
    return Choice(0, None, text)


def _but_the_shape(entry: Entry) -> dict[str, str]:
    return {key: value for key, value in flatten(entry.raw).items() if key != str(SHAPE)}


def _write(asked: Asked, name: str, row: Where, values: Values, prove: Callable[[bytes], None] | None = None) -> str:
    """Put `values` into a copy of the row's schedule, and say which file the project then reads."""
    before = asked.copy.file

    def apply(file: YamlFile) -> YamlFile:
        if file.data != before.data:
            raise CalcsError(f"The project has changed, so give the shape of {name} again.")
        root = spelled_right(file.root, ProjectFile, file.root.where)
        with copied(Folder(asked.workspace.path.parent), root, {row: values}) as (naming, _):
            if not naming:
                raise CalcsError(_GONE)
            data = edited(file.data, naming)
            if prove:
                prove(data)
            return YamlFile(data, file.name)

    asked.edit(f"the shape of {name}", apply)
    return copies_notice(before.root, asked.copy.file.root)
