"""Which of a section's axes a table's moments are about. Where the table cannot tell, each reading is taken."""

from __future__ import annotations

import re
from typing import NamedTuple

from calcs.advice import Advised, Sentence
from calcs.catalog.shape import Shape
from calcs.catalog.shapes import find_shape
from calcs.errors import Refusal
from calcs.message import Message, joined
from calcs.model.diagrams import Diagram, Signs
from calcs.project.forces.bending.headers import MOMENTS
from calcs.project.forces.rows import ForceTable
from calcs.project.model.connection import Connection
from calcs.project.model.force_tables import AngleAxes


class Reading(NamedTuple):
    """The axes that a table's major and minor moments are taken about."""

    major: str
    minor: str

    def applied(self, diagram: Diagram, is_one_of_several: bool) -> Diagram:
        if self.major in "yz":
            stations = tuple(s._replace(Mx=s.My, My=s.Mx, V=s.V_minor, V_minor=s.V) for s in diagram.stations)
            diagram = diagram._replace(stations=stations, signs=Signs.UNKNOWN)
        label = f"{diagram.label}, about {self.major} and {self.minor}" if is_one_of_several else diagram.label
        return diagram._replace(label=label, principal_axes=self.major in "wz")


_AS_TABULATED, _TURNED = Reading("x", "y"), Reading("y", "x")
_OF_AN_ANGLE: dict[AngleAxes, Reading] = {
    "geometric": _AS_TABULATED,
    "principal": Reading("w", "z"),
    "principal swapped": Reading("z", "w"),
}


class Profile(NamedTuple):
    """What a member's shape means for its axes.

    `may_be_turned`: a model may have its x axis on either local axis. `has_a_way_up`: it is a tee or of angles, which a
    model turns over as it needs.
    """

    is_single_angle: bool = False
    may_be_turned: bool = False
    has_a_way_up: bool = True

    @classmethod
    def of(cls, connection: Connection) -> Profile:
        """A member that is still to be selected has the traits of any of its candidates."""
        member = connection.member
        each = [cls._of_one(typed, connection) for typed in member.select or (member.shape or "",)]
        return cls(*map(any, zip(*each, strict=True)))

    @classmethod
    def _of_one(cls, typed: str | Shape, connection: Connection) -> Profile:
        try:
            shape = find_shape(typed, connection.units) if isinstance(typed, str) else typed
        except Refusal:  # a series to select from, or a fault that is named where the member is laid out
            letters = re.findall(r"2?[A-Z]*", str(typed).upper())[0]
            return cls(letters == "L", letters.endswith("PL"), letters not in ("W", "M", "S", "HP", "C", "MC", "HSS"))
        is_angle, is_flat = shape.family == "angle", shape.family == "plate"
        return cls(is_angle and shape.pieces == 1, shape.turned or is_flat, is_angle or shape.family == "tee")


def on_axes(diagrams: list[Diagram], table: ForceTable, profile: Profile) -> tuple[list[Diagram], list[Sentence]]:
    """The diagrams about the section's axes, and what that assumes."""
    source, readings, remedies = table.source, [_AS_TABULATED], []
    if profile.is_single_angle:
        possible = (source.angle_axes,) if source.angle_axes else table.layout.bending.angle_axes
        readings = [_OF_AN_ANGLE[axes] for axes in possible]
        remedies += [Message("`'forces.angle_axes'`")] * (len(possible) > 1)
    if (
        profile.may_be_turned
        and _AS_TABULATED in readings
        and not (source.columns.moment or source.columns.moment_minor)
    ):
        readings.append(_TURNED)
        remedies.append(Message("`'forces.columns.moment'`"))
    if profile.has_a_way_up:
        diagrams = [diagram._replace(signs=Signs.UNKNOWN) for diagram in diagrams]
    names = [table.bending.found[key].name[:40] if key in table.bending.found else "" for key in MOMENTS]
    ways = (
        " and ".join(f"{name} about {axis}" for name, axis in zip(names, reading, strict=True) if name)
        for reading in readings
    )
    assumed: Sentence = f"The moments of {source.file} are taken with {', and again with '.join(ways)}."
    if remedies:
        unsettled = f"{assumed} The table does not tell which holds"
        assumed = Advised(
            f"{unsettled}.", keyed=Message("{}: give {} to settle it.", unsettled, joined(" and ", remedies))
        )
    taken = [reading.applied(diagram, len(readings) > 1) for diagram in diagrams for reading in readings]
    return taken, [assumed] if any(names) else []
