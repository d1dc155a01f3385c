"""The forces that a connection takes from an analysis, as its form lists them."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.page.form import Form
from calcs.page.origins import Origin
from calcs.project.model.connection import Connection
from calcs.project.model.loads import GIVEN, Imported
from calcs.project.model.project import Entry
from calcs.project.raw import locate
from calcs.units.beams import BEAM_MOMENT
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, System


class ImportedForce(NamedTuple):
    """The maximum of one force. `source` names its combination."""

    method: Method
    name: str
    size: str
    source: str


def imported_forces(form: Form, entry: Entry | None) -> list[ImportedForce]:
    """It also gives both senses to the form's field of each required strength, which the input holds as a tension."""
    connection = entry.connection if entry and form.subject.kind == "connections" else None
    if not isinstance(connection, Connection):
        return []
    found, system = [], connection.units
    for method, imported in connection.loads.imported.items():
        given = connection.loads.given(method)
        senses = (
            ("Tension", "+", given.tension if given else 0, imported.source),
            ("Compression", "-", imported.compression, imported.compression_source),
        )
        for name, _, size, source in senses:
            found.append(
                ImportedForce(method, name, *((quantity(size, FORCE, system), source) if size else ("none", "")))
            )
        found += _bending(method, imported, system)
        field = form.by_name[f"loads.{GIVEN[method][0]}"]
        field.inherited = " / ".join(sign + quantity(size, FORCE, system) for _, sign, size, _ in senses if size) or "0"
        field.origin = Origin(f"From {PurePath(locate(form.origins.merged, field.path).file).name}, as listed above")
    return found


def _bending(method: Method, imported: Imported, system: System) -> Iterator[ImportedForce]:
    """Magnitudes, since each program has its own signs. Shears that the table does not give are left out."""
    x, y = "wz" if any(one.principal_axes for one in imported.diagrams) else "xy"
    sheared = [one for one in imported.diagrams if one.has_shears]
    for name, force, kind, diagrams in (
        (f"Moment about {x}", "Mx", BEAM_MOMENT, imported.diagrams),
        (f"Moment about {y}", "My", BEAM_MOMENT, imported.diagrams),
        ("Shear", "V", FORCE, sheared),
        ("Minor shear", "V_minor", FORCE, sheared),
    ):
        sizes = ((abs(getattr(station, force)), one.label) for one in diagrams for station in one.stations)
        size, label = max(sizes, key=lambda one: one[0], default=(0, ""))
        if size:
            yield ImportedForce(method, name, quantity(size, kind, system), label)
