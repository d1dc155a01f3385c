"""Actions on a structure. Those of its fields that the file holds as they are shown are a connection's."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from typing import Any

from calcs.errors import CalcsError, Refusal
from calcs.page import edits
from calcs.page.actions import fields
from calcs.page.actions.request import Asked, Done
from calcs.page.actions.subjects import next_id
from calcs.page.job import Job
from calcs.page.spreadsheets.row_picks import copies_notice
from calcs.page.structure import edits as own
from calcs.page.structure.cards import structure_cards, with_card
from calcs.page.structure.opening import with_sizes_open
from calcs.page.structure.picks import picks_for
from calcs.page.structure.renaming import renamed
from calcs.page.subjects import Subject, get, spelled, units_of
from calcs.page.working_copy import Edit
from calcs.project.model.structure import LONGEST_ID
from calcs.project.yaml.editing import YamlFile


def set_value(asked: Asked) -> Done | None:
    subject, path, text, run = asked.subject, asked.path, asked.request.text, asked.request.run
    if not own.is_unfolded(path):
        fields.set_value(asked)
        return None
    if edits.key_at(subject, path).kind != "value":
        raise CalcsError("That is not a field. Load the page again.")
    edit = Edit(asked.named(path[:2]), lambda file: own.with_text(file, subject, path, text), subject)
    edit = edit._replace(run=(subject, path, run) if run else None)
    try:
        asked.copy.edit(edit)
    except Refusal:  # the file has no place for half a size
        asked.copy.edit(edit._replace(apply=lambda file: file))
        return Done("That is not yet a length with its unit, so the nodes stay where they were.")
    return None


def add(asked: Asked) -> Done:
    subject, path = asked.subject, asked.path
    if path == ("nodes",):
        if not asked.field("name"):
            raise CalcsError("Give the node a name.")
        path = (*path, asked.field("name"))
    if not own.is_unfolded(path):
        return fields.add(asked)
    edits.key_at(subject, path)
    asked.edit(f"adding to {asked.named(path[:2])}", lambda file: own.with_entry(file, subject, path))
    return Done(focus=own.newest(asked.copy.file, subject, path))


def remove(asked: Asked) -> None:
    subject, path = asked.subject, asked.path
    if own.is_unfolded(path):
        asked.edit(f"removing from {asked.named(path[:2])}", lambda file: own.without(file, subject, path))
    else:
        fields.remove(asked)


def _free(job: Job, typed: str, but: str = "") -> str:
    """Its members and joints have ids that start with its own."""
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not 0 < len(name) <= LONGEST_ID or not name.isprintable():
        raise CalcsError(f"The id of a structure has 1 to {LONGEST_ID} characters. Put the rest in the title.")
    if name in job.subjects or ((row := job.structure_rows.get(name)) and row.structure != but):
        raise CalcsError(f"The id {name} is taken. Give each its own.")
    return name


def _keys(asked: Asked, subject: Subject) -> dict[str, Any]:
    keys = subject.keys_in(asked.copy.file.root)
    if keys is None:
        raise CalcsError(edits.OF_A_STRUCTURE)
    return dict(keys)


def create(asked: Asked) -> Done:
    job = asked.workspace.job
    card = next((one for one in structure_cards(units_of(job.file.root)) if one.id == asked.request.text), None)
    if card is None:
        raise CalcsError("That structure is no longer there. Choose another.")
    new = Subject("structures", _free(job, asked.field("mark") or next_id(f"{card.letter}0", job.subjects)))
    title = asked.field("title")
    asked.edit(f"adding {new.name}", lambda file: with_card(file, new, card, title), new)
    return Done(go=new)


def duplicate(asked: Asked) -> Done:
    job, source = asked.workspace.job, asked.subject
    keys = _keys(asked, source)
    new = source._replace(name=_free(job, next_id(source.name, job.subjects)))
    keys.pop(spelled(keys, "hand_calc"), None)  # they belong to the other one

    def apply(file: YamlFile) -> YamlFile:
        file = edits.with_new(file, new, keys)
        for node, entry in joints.items() if isinstance(joints := get(keys, "joints"), dict) else ():
            if get(entry, "hand_calc"):
                file = edits.with_value(file, new, ("joints", node, "hand_calc"), None)
        return own.with_ids_of(file, new, source.name)

    asked.edit(f"adding {new.name}", apply, new)
    return Done(go=new)


def rename(asked: Asked) -> Done:
    subject = asked.subject
    _keys(asked, subject)
    if asked.request.text.strip() == subject.name:
        return Done()
    new = subject._replace(name=_free(asked.workspace.job, asked.request.text, subject.name))

    def apply(file: YamlFile) -> YamlFile:
        return own.with_ids_of(edits.with_value(file, subject, ("id",), new.name), new, subject.name)

    asked.edit(f"renaming {subject.name} to {new.name}", apply)
    return Done(go=new)


def rename_part(asked: Asked) -> Done:
    """A node or a member."""
    subject, old, new = asked.subject, asked.field("name"), asked.field("value")
    _keys(asked, subject)
    asked.edit(f"renaming {old} to {new}", lambda file: renamed(file, subject, old, new))
    return Done(f"{old} is now {new}.")


def open_sizes(asked: Asked) -> Done:
    subject = asked.subject
    _keys(asked, subject)
    asked.edit(f"leaving the sizes of {subject.name} open", lambda file: with_sizes_open(file, subject))
    return Done("Its sections and ends are now left open. Undo brings them back.")


def pick(asked: Asked, name: str = "") -> Done:
    """The picks that are shown were searched for in the background. Any others are searched for now."""
    workspace, current, name = asked.workspace, asked.workspace.job, name or asked.subject.name
    search = workspace.picker.search
    shown = search.found if search and search.job is current and search.name == name else None

    def apply(file: YamlFile) -> YamlFile:
        is_current = file.data == current.file.data
        found = shown if shown and is_current else picks_for(Job(workspace.path, file, workspace.memory), name)
        if found.proved is None:
            raise CalcsError(found.obstacle)
        return YamlFile(found.proved(), file.name)

    asked.edit(f"the picks for {asked.subject.title}", apply)
    return Done(f"The picks are in.{copies_notice(current.file.root, asked.copy.file.root)}")


OF_A_STRUCTURE: dict[str, Callable[[Asked], Done | None]] = {
    "set": set_value,
    "add": add,
    "remove": remove,
    "copy": duplicate,
    "rename": rename,
    "rename_part": rename_part,
    "open_sizes": open_sizes,
    "pick": pick,
}
"""These take the place of the usual actions in a structure's view."""
