"""Actions on the project file: start, save, undo, recovery, and changes made by another program."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress

from calcs.errors import CalcsError, InputError
from calcs.page import edits
from calcs.page.actions.request import JOB, Asked, Done
from calcs.page.differences import changed_subjects, with_changes
from calcs.page.subjects import WITH_IDS, Subject, detail_names
from calcs.page.working_copy import Edit
from calcs.project.assembly.entries import method_faults
from calcs.project.notices import some
from calcs.project.yaml.editing import YamlFile

BASIS = ("code", "method", "units")


def start(asked: Asked) -> Done:
    if asked.copy.is_started:
        return Done(go=JOB)
    if not asked.field("name"):
        raise CalcsError("Give the project a name.")
    basis = {key: asked.field(key) for key in BASIS}
    if not all(value in Subject("project").key.keys[key].choices for key, value in basis.items()):
        raise CalcsError("Choose the code, the method and the units.")
    refuse_unmatched(basis)
    asked.copy.start(edits.started(asked.field("name"), asked.field("number"), basis))
    return Done(go="new")


def refuse_unmatched(basis: Mapping[str, object]) -> None:
    """Raises CalcsError for a method that the code does not have."""
    for _, refusal in method_faults(basis):
        raise CalcsError(str(refusal))


def save(asked: Asked) -> Done:
    asked.copy.save()
    return Done(f"{asked.copy.path.name} is saved.")


def undo(asked: Asked) -> Done:
    if not asked.copy.past:
        return Done()
    step = asked.copy.state
    if step.is_save:
        asked.copy.undo()
        return Done(f"{asked.copy.path.name} is as it was before that save. Your edits are still here, unsaved.")
    return _through_history(asked, asked.copy.undo, f"Undid {step.label}.", step.subject)


def redo(asked: Asked) -> Done:
    if not asked.copy.future:
        return Done()
    step = asked.copy.future[-1]
    notice = f"{asked.copy.path.name} is saved again." if step.is_save else f"Redid {step.label}."
    return _through_history(asked, asked.copy.redo, notice, step.subject)


def _through_history(asked: Asked, move: Callable[[], None], notice: str, named: Subject | None) -> Done:
    """Adds to `notice` all else that the step changes, and follows the form's subject if the step renames it."""
    subject, before = asked.subject, asked.workspace.job
    move()
    after = asked.workspace.job
    with suppress(InputError):  # the view names the fault
        changed = changed_subjects(before.file.root, after.file.root)
        if any(one != named for one in changed):
            notice += f" That changed {some(one.title for one in changed)}."
    if subject.kind == "details" and subject.home(before.file.root) and not subject.home(after.file.root):
        names = [name for name in detail_names(after.file.root) if name not in detail_names(before.file.root)]
        return Done(notice, subject._replace(name=names[0]) if len(names) == 1 else None)
    if subject.kind not in WITH_IDS or subject.home(after.file.root):
        return Done(notice)
    new = [one for name, one in after.subjects.items() if name not in before.subjects]
    return Done(notice, new[0] if subject.name in before.subjects and len(new) == 1 else None)


def restore(asked: Asked) -> Done:
    """The edits that an earlier run left. They are made to the file as it now is, and are not yet saved."""
    left = asked.workspace.offered
    if left is None:
        raise CalcsError("Those edits are no longer there.")
    if not asked.copy.is_started:
        asked.copy.start(left.data)
        left.remove()
        return Done(go=JOB)
    old, new = (YamlFile(data, str(left.path)) for data in (left.base or asked.copy.file.data, left.data))
    new.root  # noqa: B018  # a copy that cannot be read is refused

    def apply(file: YamlFile) -> YamlFile:
        return YamlFile(new.data, file.name) if file.data == old.data else with_changes(file, old.root, new.root)

    asked.copy.edit(Edit("the restored edits", apply))
    asked.copy.back_up()
    if not asked.copy.recovery_fault:
        left.remove()
    return Done("The edits are restored. Look them over, and save.")


def discard(asked: Asked) -> Done:
    if left := asked.workspace.offered:
        left.remove()
        if left.is_there:
            raise CalcsError(f"{left.path} cannot be deleted. Close it in other programs, and try again.")
    return Done(f"{left.path.name} is deleted." if left else "")


def take_disk(asked: Asked) -> Done:
    kept = asked.copy.take_disk() if asked.copy.in_conflict else None
    return Done(f"Your edits are set aside in {kept.name}." if kept else "")


def edit_again(asked: Asked) -> Done:
    if asked.copy.in_conflict:
        asked.copy.edit_again()
    return Done("Your edits are made to the changed file. Look them over, and save.")
