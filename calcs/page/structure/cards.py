"""The structures that a new one may start from."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Any, NamedTuple

from calcs.page import edits
from calcs.page.gallery import cards
from calcs.page.structure.elevation import Elevation, Verdicts, elevation
from calcs.page.subjects import Subject, detail_names, get, spelled
from calcs.project.assembly.entries import NO_DETAIL
from calcs.project.reading import read_project
from calcs.project.yaml.editing import YamlFile
from calcs.units.kinds import System

FILE = Path(__file__).with_name("cards.yaml")
_NOT_TAKEN = ("id", "title", "notes")


class Card(NamedTuple):
    """`details` are those that its members take, by name."""

    id: str
    title: str
    text: str
    elevation: Elevation
    keys: dict[str, Any]
    details: dict[str, Any]

    @property
    def is_truss(self) -> bool:
        return "truss" in self.keys

    @property
    def letter(self) -> str:
        """That its id starts with."""
        return "T" if self.is_truss else "F"


@functools.cache
def structure_cards(system: System) -> list[Card]:
    """They have no loads."""
    root = cards(FILE, system)
    project, _, problems = read_project(root)
    assert project, problems
    found = []
    for structure, own in zip(project.structures, root["structures"], strict=True):
        drawn = elevation(structure.framing, Verdicts(structure.id, {}), (), system)
        keys = {key: value for key, value in own.items() if key not in _NOT_TAKEN}
        details = {name: root["details"][name] for one in own["members"].values() if (name := one.get("detail"))}
        found.append(Card(structure.id, own["title"], own["notes"], drawn, keys, details))
    return found


def with_card(file: YamlFile, subject: Subject, card: Card, title: str) -> YamlFile:
    """Its details are named for it, so that they are its own and replace none."""
    names = {}
    for old, keys in card.details.items():
        name = f"{subject.name} brace"
        while name in detail_names(file.root):
            name += "+"
        file, names[old] = file.with_value((spelled(file.root, "details"), name), keys), name
    # A member with no detail of its own would take the default one's end.
    none = {"detail": NO_DETAIL} if get(get(file.root, "defaults"), "detail") else {}
    members = {
        name: one | {"detail": names[one["detail"]]} if "detail" in one else one | none
        for name, one in card.keys["members"].items()
    }
    return edits.with_new(file, subject, ({"title": title} if title else {}) | card.keys | {"members": members})
