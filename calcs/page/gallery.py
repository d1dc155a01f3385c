"""What a new connection may start from, each drawn as its sheet would draw it."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from calcs.checks.project import check_connection, open_project
from calcs.drawing.svg import inline_svg
from calcs.errors import Refusal
from calcs.page.job import Job
from calcs.page.metric import in_metric
from calcs.page.subjects import Kind, detail_names
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.project.yaml.reader import read_yaml
from calcs.report.drawings.sketch import sketches
from calcs.units.kinds import System

FILE = Path(__file__).with_name("gallery.yaml")
_IN_SI = FILE.with_name("gallery-si.yaml")
_NOT_TAKEN = ("id", "title", "notes", "loads", "members")
_MEMBERS, _JOINTS = "Members and beams", "Joints of several members"
# A card stands under the last heading that has one of its keys.
_BY_KEYS = {
    "Bolted and welded ends": {"bolts", "welds"},
    "Splices and links": {"splice", "link"},
    "Braces on a beam or a column": {"support", "corner"},
    "Pins, rods and hangers": {"pin", "threads", "hanger"},
    "Bases": {"base"},
    "Horizontal bracing": {"horizontal"},
    "Seismic braces": {"seismic"},
    "Beam ends": {"beam_end"},
}


class Start(NamedTuple):
    id: str
    kind: Kind
    title: str
    text: str
    sketch: Markup
    keys: dict[str, Any]

    @property
    def heading(self) -> str:
        """That under which the gallery shows it."""
        if self.kind == "joints":
            return _JOINTS
        return next((heading for heading, keys in reversed(_BY_KEYS.items()) if keys & self.keys.keys()), _MEMBERS)


def _sketch(connection: Connection | Joint) -> Markup:
    """The first view alone."""
    with suppress(Refusal):
        return inline_svg(sketches(check_connection(connection))[0])
    return Markup()


def cards(file: Path, system: System) -> dict[str, Any]:
    """A gallery's file as a project in `system`."""
    typed = read_yaml(file.read_text(encoding="utf-8"), file.name, [])
    if system == "US":
        return dict(typed)
    root = in_metric(typed) | {"units": system}
    changes = read_yaml(_IN_SI.read_text(encoding="utf-8"), _IN_SI.name, [])
    for kind in root.keys() & {"connections", "joints", "structures"}:
        root[kind] = [_changed(card, changes.get(card["id"], {})) for card in root[kind]]
    if "details" in root:
        root["details"] = {name: _changed(keys, changes.get(name, {})) for name, keys in root["details"].items()}
    return dict(root)


def _changed(keys: Any, changes: Any) -> Any:
    """A null takes its key away."""
    if not (isinstance(keys, dict) and isinstance(changes, dict)):
        return changes
    merged = keys | {key: _changed(keys.get(key), value) for key, value in changes.items()}
    return {key: value for key, value in merged.items() if value is not None}


@functools.cache
def typical(system: System = "US") -> list[Start]:
    """They bring no loads, so that none passes on a sample's forces."""
    project, found = open_project(cards(FILE, system)), []
    typed = [*project.raw["connections"], *project.raw["joints"]]
    for entry, own in zip(project.entries, typed, strict=True):
        connection, keys = entry.connection, {key: value for key, value in own.items() if key not in _NOT_TAKEN}
        if connection.title:
            kind: Kind = "joints" if isinstance(connection, Joint) else "connections"
            keys |= {"members": {}} if isinstance(connection, Joint) else {}
            found.append(Start(connection.id, kind, connection.title, connection.notes, _sketch(connection), keys))
    return found


def by_heading(starts: list[Start]) -> dict[str, list[Start]]:
    groups = {name: [one for one in starts if one.heading == name] for name in (*_BY_KEYS, _MEMBERS, _JOINTS)}
    return {name: group for name, group in groups.items() if group}


def own_details(job: Job) -> Iterator[Start]:
    project = job.sound.project
    users = {entry.connection.detail: entry.connection for entry in reversed(project.entries if project else ())}
    for name in detail_names(job.file.root):
        sketch = _sketch(users[name]) if name in users and not users[name].left_open else Markup()
        yield Start(f"detail {name}", "connections", name, "It follows this detail.", sketch, {"detail": name})
