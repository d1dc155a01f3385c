"""Where a remedy goes when the form in view is a detail, or a schedule's row."""

from __future__ import annotations

from typing import NamedTuple

from calcs.design.keys import SHAPE
from calcs.errors import KeyPath
from calcs.page.origins import Origins
from calcs.page.subjects import Subject
from calcs.project.model.project import Entry
from calcs.project.yaml.editing import YamlFile, value_at


class RemedyHome(NamedTuple):
    """A `detail`, or else the row's own cell of the shape. With neither, it is typed by hand at `place`."""

    detail: str = ""
    is_shape_cell: bool = False
    place: str = ""


def remedy_home(file: YamlFile, entry: Entry, path: KeyPath) -> RemedyHome:
    origins = Origins(file, Subject("connections", entry.connection.id), entry)
    origin, value = origins.of(path), value_at(origins.merged, path)
    if origin and origin.subject is None:
        return RemedyHome(is_shape_cell=path == SHAPE.path and bool(entry.raw.where.cell), place=origin.text)
    is_shared = value is None or (origin is not None and not isinstance(value, dict))
    return RemedyHome(origins.detail if is_shared else "")
