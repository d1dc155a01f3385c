"""Actions that make a typical detail, or rename one."""

from __future__ import annotations

import unicodedata

from calcs.errors import CalcsError
from calcs.page import details, gallery
from calcs.page.actions.request import Asked, Done
from calcs.page.spreadsheets.named_details import named_details
from calcs.page.subjects import Subject, detail_names, units_of
from calcs.project.assembly.entries import LONGEST_ID, NO_DETAIL
from calcs.project.model.fields import fold
from calcs.project.notices import some
from calcs.project.raw import flatten
from calcs.project.yaml.editing import YamlFile


def _free(asked: Asked, typed: str, own: str = "") -> str:
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not 0 < len(name) <= LONGEST_ID or not name.isprintable() or not fold(name):
        raise CalcsError(f"Give the detail a name of 1 to {LONGEST_ID} characters.")
    if fold(name) == NO_DETAIL:
        raise CalcsError(f"'{name}' stands for no detail. Give it another name.")
    if taken := [one for one in detail_names(asked.workspace.job.file.root) if fold(one) == fold(name) and one != own]:
        raise CalcsError(f"There already is a detail {taken[0]}. Give each its own name.")
    return name


def _left_out(asked: Asked, name: str) -> set[str]:
    """What a schedule gives is not in the detail, so that an empty cell asks for its value and takes no sample."""
    named = named_details(asked.workspace.job).get(fold(name))
    return {*details.OF_A_MEMBER, *(named.keys if named else ())}


def from_card(asked: Asked) -> Done:
    typical = gallery.typical(units_of(asked.copy.file.root))
    start = next((one for one in typical if (one.id, one.kind) == (asked.request.text, "connections")), None)
    if start is None:
        raise CalcsError("That drawing is no longer there. Choose another.")
    new = Subject("details", _free(asked, asked.field("name")))
    keys, _ = details.parted(start.keys, _left_out(asked, new.name))
    asked.edit(f"adding detail {new.name}", lambda file: details.with_detail(file, new.name, keys), new)
    asked.workspace.sample_sizes[new.name] = flatten(keys)
    return Done(go=new)


def from_connection(asked: Asked) -> Done:
    source, new = Subject("connections", asked.field("source")), Subject("details", _free(asked, asked.field("name")))
    left_out, follows = _left_out(asked, new.name), bool(asked.field("follow"))

    def apply(file: YamlFile) -> YamlFile:
        keys, kept = details.parted(details.keys_of(file.root, source), left_out)
        file = details.with_detail(file, new.name, keys)
        return details.following(file, source, new.name, kept) if follows else file

    asked.edit(f"making detail {new.name} from {source.name}", apply, new)
    asked.workspace.sample_sizes.pop(new.name, None)
    return Done(go=new)


def rename(asked: Asked) -> Done:
    old, workspace = asked.subject.name, asked.workspace
    if asked.request.text.strip() == old:
        return Done()
    new = _free(asked, asked.request.text, old)
    named = named_details(workspace.job).get(fold(old)) if fold(old) != fold(new) else None
    asked.edit(f"renaming detail {old} to {new}", lambda file: details.renamed(file, old, new))
    workspace.sample_sizes[new] = workspace.sample_sizes.get(old, {})
    notice = ""
    if named:
        notice = (
            f"The cells of {some(named.files)} cannot follow, and still name {old} for {named.members}. "
            "Change them there, or undo."
        )
    return Done(notice, Subject("details", new))


def accept_samples(asked: Asked) -> None:
    asked.workspace.sample_sizes.pop(asked.subject.name, None)
