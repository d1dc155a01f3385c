"""Where an error is mended: the field that holds its value, in whichever form, or its cell in a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from calcs.errors import InputError, KeyPath, Owner, Problem, Where
from calcs.page.labels import field_label, field_name, place, said
from calcs.page.spreadsheets.sources import USES, sources_of
from calcs.page.structure.loads import field_of
from calcs.page.subjects import Subject, detail_names, get, spelled
from calcs.project.raw import Table, holds, locate
from calcs.project.yaml.editing import YamlFile

SPREADSHEETS = "spreadsheets"
_ONLY_IN_THE_FILE = ("connections", "joints", "structures", "details", "defaults")  # as a whole, they have no field


class Pointer(NamedTuple):
    """`view` is a form or the spreadsheets, where `path` names a file's card.

    There is none for a fault that only a text editor can mend.
    `note` has its place in another file, or what the value is at fault for where that is not the form that holds it.
    """

    label: str
    view: Subject | str | None = None
    path: KeyPath = ()
    note: str = ""


def pointer_to(problem: Problem, file: YamlFile) -> Pointer:
    owner, path, where = problem.owner, problem.path, problem.where
    subject = _subject_of(owner)
    if where.cell:
        label = field_name(subject, path) if subject and subject.name else ""
        return Pointer(label or place(where), SPREADSHEETS, _card_of(where, file.root), place(where) if label else "")
    in_another_file = place(where) if where.file != file.name else ""
    if subject is None or (subject.kind == "project" and (not path or path[0] in _ONLY_IN_THE_FILE)):
        return Pointer(place(where))
    if subject.kind == "project" and path[0] in USES:
        card = path[0], path[1] if path[1:] and isinstance(path[1], int) else 0
        return Pointer(field_label(subject, path), SPREADSHEETS, card, in_another_file)
    try:
        holder, at = next(_holders(problem, subject, file.root), (subject, _own_path(owner, path)))
    except InputError:  # the file cannot be read
        return Pointer(place(where))
    if holder.kind == "structures" and at[:1] in (("loads",), ("leaning",)) and at[1:2] not in ((), ("one_way",)):
        at = field_of(problem, {str(at[0]): get(holder.keys_in(file.root), str(at[0]))})
    serves = f"for {subject.title}" if holder != subject and subject.name else ""
    if owner.label and not owner.label.startswith(f"{owner.name}.") and subject.kind == "structures":
        serves = f"at {owner.label}"
    return Pointer(field_name(holder, at), holder, at, in_another_file or serves)


def _subject_of(owner: Owner) -> Subject | None:
    """None for an entry that has no id."""
    if owner.kind == "analysis members" or not (owner.name or owner.kind in ("project", "defaults")):
        return None
    return Subject(owner.kind, owner.name)


def _card_of(where: Where, root: Table) -> KeyPath:
    name = PurePath(where.file).name
    return next(
        (tuple(one) for use in USES for one in sources_of(root, use) if PurePath(one.file(root)).name == name), ()
    )


def _own_path(owner: Owner, path: KeyPath) -> KeyPath:
    """A structure labels its members as T1.top, the end of one as T1.top.C, and a joint by its id."""
    if owner.kind != "structures" or not owner.label:
        return path
    group, _, node = owner.label.removeprefix(f"{owner.name}.").partition(".")
    if group == "joints" or not owner.label.startswith(f"{owner.name}."):
        return "joints", "all", *path
    return ("members", group, "ends", node, *path) if node else ("members", group, *path)


def _holders(problem: Problem, subject: Subject, root: Table) -> Iterator[tuple[Subject, KeyPath]]:
    """The fields that have the value, by its line: the owner's own, and then those that it may inherit."""
    own, path = subject.keys_in(root), problem.path
    details = sorted(detail_names(root), key=lambda name: name != get(own, "detail"))
    shared = [*(Subject("details", name) for name in details), Subject("defaults")]
    fields = [(subject, _own_path(problem.owner, path))]
    if subject.kind == "structures":
        fields += [(subject, (*group, *path)) for group in _groups_of_structure(own)]
    fields += [(one, path) for one in (*shared, Subject("project"))]
    fields += [(Subject("defaults"), path[1:])] * (path[:1] == ("link",))  # the default fasteners serve a link's too
    for holder, at in fields if path else ():
        if (home := holder.home(root)) is not None:
            typed = _as_typed(root, (*home, *at))
            if holds(root, typed) and locate(root, typed).line == problem.where.line:
                yield holder, at


def _groups_of_structure(own: Any) -> Iterator[KeyPath]:
    """Each place where it may have the keys of a member or a joint."""
    for name, member in _named(own, "members").items():
        yield "members", name
        yield from (("members", name, "ends", node) for node in _named(member, "ends"))
    yield from (("joints", node) for node in _named(own, "joints"))
    yield ()


def _named(section: Any, key: str) -> dict[str, Any]:
    return found if isinstance(found := get(section, key), dict) else {}


def _as_typed(node: Any, path: KeyPath) -> KeyPath:
    typed: list[str | int] = []
    for part in path:
        typed.append(spelled(node, part) if isinstance(part, str) else part)
        node = node[typed[-1]] if holds(node, (typed[-1],)) else None
    return tuple(typed)


def error_text(error: Exception, file: YamlFile) -> str:
    """For a notice, which has no links."""
    if not isinstance(error, InputError):
        return said(str(error))
    told = ((pointer_to(one, file), said(one.cause), said(one.remedy)) for one in error.problems)
    return "\n".join(
        f"{at.label}{f' ({at.note})' if at.note else ''}{'. ' if at.label else ''}{cause} {remedy}".strip()
        for at, cause, remedy in told
    )
