"""Actions on the fields and sections of a form."""

from __future__ import annotations

from calcs.errors import CalcsError
from calcs.page import edits
from calcs.page.actions.file import BASIS, refuse_unmatched
from calcs.page.actions.request import Asked, Done
from calcs.page.labels import field_label
from calcs.page.plain import without_brackets
from calcs.page.subjects import get
from calcs.page.working_copy import Edit


def set_value(asked: Asked) -> None:
    subject, path, text, run = asked.subject, asked.path, asked.request.text, asked.request.run
    key = edits.key_at(subject, path)
    if not path or (key.word or key).kind != "value":
        raise CalcsError("That is not a field. Load the page again.")
    if subject.kind == "project" and path in (("code",), ("method",)):
        refuse_unmatched({key: get(asked.copy.file.root, key) for key in BASIS} | {str(path[0]): text})
    edit = Edit(asked.named(path), lambda file: edits.with_text(file, subject, path, text), subject)
    asked.copy.edit(edit._replace(run=(subject, path, run) if run else None))


def remedy(asked: Asked) -> Done:
    """A remedy sets one field, or writes a whole section such as `stiffeners`."""
    subject, path = asked.subject, asked.path
    if path and edits.key_at(subject, path).kind in ("section", "named"):
        asked.edit(asked.named(path), lambda file: edits.with_section(file, subject, path, asked.request.text))
    else:
        set_value(asked)
    return Done(f"{field_label(subject, path)} is now {without_brackets(asked.request.text)}.", focus=path)


def add(asked: Asked) -> Done:
    """A section, a list's next entry, or the entry that the field `name` names."""
    subject, path = asked.subject, asked.path
    key = edits.key_at(subject, path)
    if key.kind == "named":
        if not asked.field("name"):
            raise CalcsError("Choose what to add.")
        path = (*path, asked.field("name"))
    if key.entry and key.entry.kind == "value":
        if not (text := asked.field("value")):
            raise CalcsError("Type the value, with its unit.")
        asked.edit(asked.named(path), lambda file: edits.with_text(file, subject, path, text))
    elif path and key.kind != "value":
        asked.edit(f"adding {asked.named(path)}", lambda file: edits.with_entry(file, subject, path))
    return Done(focus=path)


def remove(asked: Asked) -> None:
    subject, path = asked.subject, asked.path
    if path:
        asked.edit(f"removing {asked.named(path)}", lambda file: edits.with_value(file, subject, path, None))


def remove_stray(asked: Asked) -> None:
    subject, path = asked.subject, asked.path
    if path:
        asked.edit(f"removing {asked.named(path)}", lambda file: edits.without_stray(file, subject, path))
