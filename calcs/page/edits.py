"""The changes that the page makes. Each finds its place by id and key, so it can be made again to a changed file."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calcs.errors import CalcsError, InputError, KeyPath
from calcs.page.keys import Key
from calcs.page.plain import typed_value
from calcs.page.subjects import Kind, Subject, listed, spelled
from calcs.project.assembly.joints import members_of
from calcs.project.model.fields import fold
from calcs.project.raw import Table
from calcs.project.yaml.editing import YamlFile, value_at
from calcs.project.yaml.reader import read_yaml
from calcs.project.yaml.style import Style
from calcs.results.names import key_for_member

OF_A_STRUCTURE = "A member or a joint of a structure is edited in the structure's own form."
_EITHER: dict[KeyPath, KeyPath] = {("member", "shape"): ("member", "select"), ("member", "select"): ("member", "shape")}


def _home(file: YamlFile, subject: Subject) -> KeyPath:
    home = subject.home(file.root)
    if home is None and subject.kind == "structures":
        raise CalcsError(OF_A_STRUCTURE)
    if home is None:
        raise CalcsError(
            f"{subject.title} is not in the project file. A spreadsheet's row is edited in its own program."
        )
    return home


def key_at(subject: Subject, path: KeyPath) -> Key:
    key = subject.key
    try:
        for part in path:
            key = key.child(part)
    except KeyError:
        raise CalcsError(f"{subject.title} has no such field. Load the page again.") from None
    return key


def with_text(file: YamlFile, subject: Subject, path: KeyPath, text: str) -> YamlFile:
    value = typed_value(key_at(subject, path), text)
    if value is not None and path[-2:] in _EITHER:
        # The one takes the other's place in the line.
        other = _placed(file, subject, (*path[:-2], *_EITHER[path[-2:]]))[1]
        if value_at(file.root, other) is not None and value_at(file.root, _placed(file, subject, path)[1]) is None:
            file = file.with_key(other, str(path[-1]))
    if value is None:
        return _emptied(file, subject, path)
    return with_value(file, subject, path, value)


def with_section(file: YamlFile, subject: Subject, path: KeyPath, text: str) -> YamlFile:
    """`text` is the whole section, in braces."""
    with suppress(InputError):
        if isinstance(section := read_yaml(text, "", []), dict):
            return with_value(file, subject, path, section)
    raise CalcsError("That is not a field. Load the page again.")


def _emptied(file: YamlFile, subject: Subject, path: KeyPath) -> YamlFile:
    """A value may be all that is written of a joint's member, a schedule or a hand value. Those stay, and ask for it."""
    written, place = _placed(file, subject, path)
    if value_at(written.root, place) is None:
        return file
    holder = key_at(subject, path[:-1])
    if holder.short == path[-1] and not isinstance(value_at(written.root, _placed(file, subject, path[:-1])[1]), dict):
        return written.with_value(place, {})
    return written.with_value(place, "" if holder.kind == "named" else None)


def with_value(file: YamlFile, subject: Subject, path: KeyPath, value: Any) -> YamlFile:
    key_at(subject, path)
    file, place = _placed(file, subject, path)
    return file.with_value(place, value)


def _placed(file: YamlFile, subject: Subject, path: KeyPath) -> tuple[YamlFile, KeyPath]:
    """`path` as the file spells it. A short form that has no place for it is written out first."""
    place, key = _home(file, subject), subject.key
    for part in path:
        node = value_at(file.root, place)
        is_alone = key.kind == "list" and not isinstance(node, list | None)
        is_short = bool(key.short) and isinstance(node, str)
        if not ((is_alone and part == 0) or (is_short and part == key.short)):
            if is_alone or is_short:
                file = file.with_value(place, [node] if is_alone else {key.short: node})
            place = (*place, spelled(node, str(part)) if key.kind == "section" else part)
        key = key.child(part)
    return file, place


def with_entry(file: YamlFile, subject: Subject, path: KeyPath) -> YamlFile:
    """An empty section at `path`, or at the end of the list that is there."""
    if key_at(subject, path).kind == "list":
        there = value_at(file.root, _placed(file, subject, path)[1])
        path = (*path, len(there) if isinstance(there, list) else int(there is not None))
    elif isinstance(value_at(file.root, _placed(file, subject, path)[1]), dict):
        return file
    return with_value(file, subject, path, {})


def without_stray(file: YamlFile, subject: Subject, path: KeyPath) -> YamlFile:
    """Remove a key that the model does not know."""
    file, place = _placed(file, subject, path[:-1])
    return file.with_value((*place, path[-1]), None)


def with_new(file: YamlFile, subject: Subject, keys: Mapping[str, Any]) -> YamlFile:
    if subject.home(file.root) is not None:
        raise CalcsError(f"There already is a {subject.title}.")
    top = spelled(file.root, subject.kind)
    own = {"id": subject.name} | {key: value for key, value in keys.items() if key != spelled(keys, "id")}
    there = file.root.get(top)
    if not isinstance(there, list | None):
        raise LookupError(f"'{top}' is not a list.")
    return file.with_value((top, len(there or ())), own)


def without(file: YamlFile, subject: Subject) -> YamlFile:
    return file.with_value(_home(file, subject), None)


def renamed(file: YamlFile, subject: Subject, name: str, forces_by_id: bool) -> YamlFile:
    """The joints that it meets at follow, with their hand values, and so do the forces that a table has under its old id."""
    if forces_by_id:
        file = with_value(file, subject, ("analysis_id",), subject.name)
    file = with_value(file, subject, ("id",), name)
    joints: Kind = "joints"
    for i, joint in listed(file.root, joints):
        if subject.name in members_of(joint):
            file = file.with_key((spelled(file.root, joints), i, spelled(joint, "members"), subject.name), name)
            file = _with_hand_values(
                file, (spelled(file.root, joints), i, spelled(joint, "hand_calc")), subject.name, name
            )
    return file


def _with_hand_values(file: YamlFile, path: KeyPath, old: str, new: str) -> YamlFile:
    """A joint's hand values name a member in the key of each of its checks, and as the check that governs."""
    typed = value_at(file.root, path)
    for key, value in typed.items() if isinstance(typed, Table) else ():
        if key.partition(".")[0] == "governs" and not key.endswith(".note") and isinstance(value, str):
            if (governs := key_for_member(value, old, new, fold)) != value:  # a choice is read in any spelling
                file = file.with_value((*path, key), governs)
        elif (renamed_key := key_for_member(key, old, new)) != key and renamed_key not in typed:
            file = file.with_key((*path, key), renamed_key)
    return file


def started(name: str, number: str, basis: Mapping[str, str]) -> bytes:
    """A new project file."""
    style, identity = Style(), {"name": name} | ({"number": number} if number else {})
    lines = [
        "project:",
        *(f"  {style.entry(*one)}" for one in identity.items()),
        *map(style.entry, basis, basis.values()),
    ]
    return "".join(f"{line}\n" for line in lines).encode()
