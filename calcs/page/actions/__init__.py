"""What a button or a field of the page does to the workspace. An action is a function, and a line of `ACTIONS`."""

from __future__ import annotations

from collections.abc import Callable

from calcs.errors import CalcsError
from calcs.page.actions import building, details, fields, file, picks, rows, spreadsheets, structures, subjects
from calcs.page.actions.request import Asked, Done
from calcs.page.subjects import Subject

ACTIONS: dict[str, Callable[[Asked], Done | None]] = {
    "look": lambda asked: None,  # it only shows the view again
    "start": file.start,
    "save": file.save,
    "undo": file.undo,
    "redo": file.redo,
    "restore": file.restore,
    "discard": file.discard,
    "take_disk": file.take_disk,
    "edit_again": file.edit_again,
    "set": fields.set_value,
    "remedy": fields.remedy,
    "shared_remedy": rows.shared_remedy,
    "correct_shape": rows.correct_shape,
    "add": fields.add,
    "remove": fields.remove,
    "remove_stray": fields.remove_stray,
    "create": subjects.create,
    "create_structure": structures.create,
    "copy": subjects.duplicate,
    "rename": subjects.rename,
    "delete": subjects.delete,
    "delete_anyway": subjects.delete_anyway,
    "pick": picks.pick,
    "detail_from_card": details.from_card,
    "detail_from_connection": details.from_connection,
    "accept_samples": details.accept_samples,
    "take_table": spreadsheets.take,
    "leave_table": spreadsheets.leave,
    "table_key": spreadsheets.set_key,
    "table_column": spreadsheets.set_column,
    "table_unit": spreadsheets.set_unit,
    "forget_columns": spreadsheets.forget_columns,
    "tick": spreadsheets.tick,
    "pick_rows": spreadsheets.pick_rows,
    "build": building.build,
    "memo": building.memo,
}


def perform(asked: Asked) -> Done:
    """Raises CalcsError, having changed nothing."""
    actions = ACTIONS | structures.OF_A_STRUCTURE if asked.subject.kind == "structures" else ACTIONS
    action = actions.get(asked.request.action)
    if action is None or any(isinstance(part, int) and part < 0 for part in asked.path):
        raise CalcsError("The page asked for something that is not known. Load it again.")
    if not _is_as_seen(asked):
        raise CalcsError(
            "That was not done, since the project has changed from what you saw. Look it over, and try again."
        )
    done = action(asked) or Done()
    if asked.request.action == "rename" and isinstance(done.go, Subject):
        asked.workspace.renames[asked.subject] = done.go
    return done


def _is_as_seen(asked: Asked) -> bool:
    """A second click, or another tab's, comes too late. Typing goes on as long as its own form is unchanged."""
    seen, action = asked.request.seen, asked.request.action
    if seen is None or action == "look":
        return True
    now = asked.workspace.seen(asked.subject)
    return seen.form == now.form if action in ("set", "rename") else seen.job == now.job
