"""What differs between two versions of the project file, where two sets of changes clash, and making one set to a third."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from calcs.errors import KeyPath
from calcs.page import edits
from calcs.page.labels import field_name
from calcs.page.plain import in_words
from calcs.page.subjects import WITH_IDS, Subject, detail_names, listed, spelled
from calcs.project.assembly.entries import id_of
from calcs.project.model.fields import fold
from calcs.project.raw import Table
from calcs.project.yaml.editing import YamlFile

_LONGEST = 80


def _by_subject(root: Table) -> dict[Subject, Any]:
    """The keys that each form edits."""
    subjects = [Subject("project"), Subject("defaults"), *(Subject("details", name) for name in detail_names(root))]
    found = {subject: subject.keys_in(root) for subject in subjects}
    return found | {Subject(kind, id_of(own)): own for kind in WITH_IDS for _, own in listed(root, kind)}


def changed_subjects(old: Table, new: Table) -> list[Subject]:
    before, after = _by_subject(old), _by_subject(new)
    return [subject for subject in after | before if before.get(subject) != after.get(subject)]


class Clash(NamedTuple):
    """A value that two sets of changes both touch, by the name of its field."""

    field: str
    mine: str
    theirs: str


def clashes(base: Table, mine: Table, theirs: Table) -> list[Clash]:
    """Connections, joints and structures are matched by id. Any other list is one value, since an edit finds its entry by number."""
    versions, found = [_by_subject(root) for root in (base, mine, theirs)], []
    for subject in versions[0] | versions[2] | versions[1]:
        for path, *values in _clashing((), *(version.get(subject) for version in versions)):
            found.append(Clash(field_name(subject, path), *map(_shown, values)))
    return found


def _clashing(path: KeyPath, base: Any, mine: Any, theirs: Any) -> Iterator[tuple[KeyPath, Any, Any]]:
    if base in (mine, theirs) or (mine == theirs and not isinstance(mine, dict | list)):
        return
    if isinstance(mine, dict) and isinstance(theirs, dict) and isinstance(base, dict | None):
        sections = [{fold(name): value for name, value in one.items()} for one in (base or {}, mine, theirs)]
        for folded, name in {fold(name): name for name in (*(base or ()), *theirs, *mine)}.items():
            yield from _clashing((*path, name), *(section.get(folded) for section in sections))
    else:
        yield path, mine, theirs


def _shown(value: Any) -> str:
    text = "removed" if value is None else in_words(value)
    return text if len(text) <= _LONGEST else f"…{text[-_LONGEST:]}"


def with_changes(file: YamlFile, old: Table, new: Table) -> YamlFile:
    """`file` with the changes that lead from `old` to `new`. Where it has changed the same value, `new` wins."""
    before, after, theirs = _by_subject(old), _by_subject(new), _by_subject(file.root)
    wanted = {one: _merged(before.get(one), after.get(one), theirs.get(one)) for one in after | theirs}
    for was, now in zip(before, after, strict=False):  # a renamed connection keeps its place
        is_renamed = was.kind == now.kind and was in theirs and wanted[was] is None and now not in theirs
        if is_renamed and was.kind in WITH_IDS and wanted[now] is not None:
            file = edits.with_value(file, was, ("id",), now.name)
    for _ in range(2):  # a change to an anchor also changes its aliases, which may have had their turn
        present = _by_subject(file.root)
        for subject, keys in wanted.items():
            if present.get(subject) != keys:
                file = _with_subject(file, subject, keys)
    return file


def _merged(old: Any, new: Any, theirs: Any) -> Any:
    """A section is merged key by key. A list is one value, as it is in a clash."""
    if old == new:
        return theirs
    if not (isinstance(old, dict | None) and isinstance(new, dict) and isinstance(theirs, dict)):
        return new
    old, merged = old or {}, dict(theirs)
    for key in {**new, **old}:
        name = spelled(theirs, key) if key in old else key
        merged[name] = _merged(old.get(key), new.get(key), theirs.get(name))
        if merged[name] is None and theirs.get(name, "") is not None:
            del merged[name]
    return merged


def _with_subject(file: YamlFile, subject: Subject, keys: Any) -> YamlFile:
    home = subject.home(file.root)
    if home is not None:
        return _with_keys(file, home, subject.keys_in(file.root), keys)
    if subject.kind in WITH_IDS:
        return edits.with_new(file, subject, keys)
    return file.with_value((spelled(file.root, subject.kind), subject.name), keys)


def _with_keys(file: YamlFile, place: KeyPath, there: Any, wanted: Any) -> YamlFile:
    """Only the values that differ are written, so comments stay."""
    if there == wanted:
        return file
    if not (isinstance(there, dict) and isinstance(wanted, dict)):
        return file.with_value(place, wanted)
    for key in {**wanted, **there}:
        file = _with_keys(file, (*place, key), there.get(key), wanted.get(key))
    return file
