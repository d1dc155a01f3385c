"""Asking for what is needed: the fields in amber, and the links that lead to them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calcs.errors import KeyPath
from calcs.page.form import Form
from calcs.page.items import Item
from calcs.page.job import Job
from calcs.page.labels import field_label, field_name, said
from calcs.page.needs import Need
from calcs.page.origins import Origins
from calcs.page.places import Place, described_at
from calcs.page.subjects import Subject
from calcs.project.model.structure import Structure
from calcs.project.yaml.editing import value_at


class Link(NamedTuple):
    """`subject` is None for a field of the form in view. One that `is_in_a_row` is typed in a spreadsheet."""

    label: str
    path: KeyPath
    subject: Subject | None = None
    is_in_a_row: bool = False


class Ask(NamedTuple):
    """A need as one form shows it. `shared` is the first of its fields in the detail that the connection follows.

    `alike` are the other needs of a structure that the same fields would meet.
    """

    need: Need
    advice: str
    fields: list[Link]
    others: list[Link]
    shared: Link | None
    alike: list[Need]


class Asking:
    """It marks the fields of `form` as it asks for them. `structure` is the one in view, which then need not be read again."""

    def __init__(self, job: Job, form: Form, structure: Structure | None = None) -> None:
        self.job, self.form, self.subject, self.structure = job, form, form.subject, structure
        self._origins = {form.subject: form.origins}

    def asks(self, own: Iterable[Need], related: Iterable[Need]) -> list[Ask]:
        """All the needs of the result in view; and of those of `related` results, the ones that this form can meet."""
        merged: dict[object, Ask] = {}
        for need in dict.fromkeys(own):
            typed = tuple(self._typed_at(place)[:2] for place in (*need.fields, *need.others))
            key = (typed or need.reason, need.offer) if need.waiting.kind == "structures" else need
            if key in merged:
                merged[key].alike.append(need)
            else:
                merged[key] = self._ask(need)
        found = list(merged.values())
        asked = {link.path for ask in found for link in (*ask.fields, *ask.others) if link.subject is None}
        for need in related:
            places = map(self._typed_at, (*need.fields, *need.others))
            here = {self._item(place.path).path for place in places if place.subject == self.subject}
            if not here <= asked:  # the members of a detail mostly lack the same
                found.append(self._ask(need))
                asked |= here
        return found

    def _ask(self, need: Need) -> Ask:
        fields, others = (list(self._links(places)) for places in (need.fields, need.others))
        here = [link.path for link in (*fields, *others) if link.subject is None]
        noted = set()
        for item in map(self._item, here):
            item.spare, item.is_asked_for = False, True
            if item.path[:-1] not in noted and need.reason not in item.reasons:  # once for fields that stand together
                item.reasons.append(need.reason)
            noted.add(item.path[:-1])
        return Ask(need, said(need.advice), fields, others, self._shared(need) if here else None, [])

    def _shared(self, need: Need) -> Link | None:
        place = next(one for one in (*need.fields, *need.others) if self._typed_at(one).subject == self.subject)
        if self.subject.kind == "structures":
            detail, path = Subject("details", place.detail), place.path[2:]
        else:
            detail, path = Subject("details", self.form.origins.detail), place.path
        return Link(detail.title, path, detail) if detail.name and _has(detail, path) else None

    def _links(self, places: Iterable[Place]) -> Iterator[Link]:
        """Keys of a section that is not there yet have one link, to the button that adds it."""
        seen = set()
        for subject, path, _ in map(self._typed_at, places):
            is_in_a_row = subject.kind == "connections" and self._origins_of(subject).home is None
            is_here = subject == self.subject and not is_in_a_row
            path = self._item(path).path if is_here else path
            if (subject, path) not in seen:
                seen.add((subject, path))
                label = (field_label if subject == self.subject else field_name)(subject, path)
                yield Link(label, path, None if is_here else subject, is_in_a_row)

    def _typed_at(self, place: Place) -> Place:
        """A connection's detail serves in its place on the detail's own form, and for a row of a spreadsheet."""
        if self.subject == Subject("details", place.detail) and _has(self.subject, place.path[2:]):
            return Place(self.subject, place.path[2:])
        if place.subject.kind == "structures":
            structure = self.structure or self._structure(place.subject.name)
            return place._replace(path=described_at(structure, place.path)) if structure else place
        if place.subject.kind != "connections":
            return place
        if self.subject.kind != "details" and place.subject.home(self.job.file.root) is not None:
            return place
        origins = self._origins_of(place.subject)
        detail, origin = Subject("details", origins.detail), origins.of(place.path)
        is_its_own = value_at(origins.own, place.path) is not None or (origin is not None and origin.subject is None)
        is_value = not isinstance(value_at(origins.merged, place.path), dict)
        if detail.name and _has(detail, place.path) and not (is_its_own and is_value):
            return Place(detail, place.path)
        return place

    def _structure(self, name: str) -> Structure | None:
        project = self.job.sound.project
        return next((one for one in project.structures if one.id == name), None) if project else None

    def _origins_of(self, subject: Subject) -> Origins:
        if subject not in self._origins:
            self._origins[subject] = Origins(self.job.file, subject, self.job.whole.entries.get(subject.name))
        return self._origins[subject]

    def _item(self, path: KeyPath) -> Item:
        """The field; or, where its section is not there yet, that section."""
        item = self.form.top
        for part in path:
            inner = next((one for one in item.items if one.path[-1] == part), None)
            if inner is None:
                break
            item = inner
        return item


def _has(subject: Subject, path: KeyPath) -> bool:
    return path[0] in subject.key.keys


def asked_elsewhere(structure: Structure, needs: Iterable[Need]) -> list[Ask]:
    """For the view of a structure's member or joint, which has no form."""

    def links(places: Iterable[Place]) -> list[Link]:
        typed = dict.fromkeys((one.subject, described_at(structure, one.path)) for one in places)
        return [Link(field_name(subject, path), path, subject) for subject, path in typed]

    return [Ask(need, said(need.advice), links(need.fields), links(need.others), None, []) for need in needs]
