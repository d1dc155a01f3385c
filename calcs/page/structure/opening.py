"""Leaving the sizes of a structure open, so that the design picks them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from calcs.catalog.shapes import find_shape
from calcs.design.keys import CONNECTORS, OPEN_KEYS, SHAPE
from calcs.errors import KeyPath, Refusal
from calcs.page.subjects import Subject, detail_names, get, spelled
from calcs.project.model.fields import fold
from calcs.project.yaml.editing import YamlFile, value_at


def with_sizes_open(file: YamlFile, subject: Subject) -> YamlFile:
    """Each section becomes its family, and each size that the design can pick becomes `auto`, in its details too.

    A seismic frame keeps the sections of its beams and columns, since what usually governs them is not checked.
    """
    is_seismic = _is_seismic(file, subject)
    for home in dict.fromkeys(_homes(file, subject)):
        shape = _spelled(file, home, SHAPE.path)
        is_kept = is_seismic and get(value_at(file.root, home), "gusset") is None
        if not is_kept and (family := _family(value_at(file.root, shape))):
            file = file.with_key(shape, "select").with_value((*shape[:-1], "select"), family)
            file = file.with_value(_spelled(file, home, CONNECTORS.path), None)  # they are picked with a pair
        for key in (key for key in OPEN_KEYS if key not in (SHAPE, CONNECTORS)):
            place = _spelled(file, home, key.path)
            if isinstance(size := value_at(file.root, place), str) and size.upper() != "CJP":
                file = file.with_value(place, "auto")
    return file


def _is_seismic(file: YamlFile, subject: Subject) -> bool:
    """Whether it, or any of its members, is of a system of AISC 341."""
    members = (value_at(file.root, home) for home in _homes(file, subject))
    layers = subject.keys_in(file.root), get(file.root, "defaults"), file.root, *members
    systems = (get(get(layer, "seismic"), "system") for layer in layers)
    return any(isinstance(system, str) and fold(system) != "none" for system in systems)


def _homes(file: YamlFile, subject: Subject) -> Iterator[KeyPath]:
    """Each entry under `members`, its ends, and the details that they take."""
    members = _spelled(file, subject.home(file.root) or (), ("members",))
    for name, entry in _entries(value_at(file.root, members)):
        ends = [((spelled(entry, "ends"), node), end) for node, end in _entries(get(entry, "ends"))]
        for below, keys in (((), entry), *ends):
            yield (*members, name, *below)
            if (detail := get(keys, "detail")) in detail_names(file.root):
                yield spelled(file.root, "details"), detail


def _entries(section: Any) -> list[tuple[str, Any]]:
    return [one for one in section.items() if isinstance(one[1], dict)] if isinstance(section, dict) else []


def _spelled(file: YamlFile, place: KeyPath, path: KeyPath) -> KeyPath:
    for part in path:
        place = (*place, spelled(value_at(file.root, place), part) if isinstance(part, str) else part)
    return place


def _family(typed: Any) -> str:
    """A beam or a column keeps its nominal depth, and a tube its outline. A plate, or a shape by its dimensions, has none."""
    with suppress(Refusal):
        shape = find_shape(typed) if isinstance(typed, str) else None
        if shape is None or shape.family == "plate":
            return ""
        if shape.name.startswith("HSS"):
            return "round HSS" if shape.family == "round" else "square HSS" if shape.b == shape.d else "rectangular HSS"
        found = re.match(r"[A-Za-z]+[0-9]+" if shape.family == "I" else r"2?[A-Za-z]+", typed.strip())
        return found[0] if found else ""
    return ""
