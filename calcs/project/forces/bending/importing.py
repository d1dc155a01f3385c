"""What bends a connection's member: the diagrams of all the members that it takes from the force tables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcs.advice import Sentence
from calcs.model.diagrams import Diagram
from calcs.project.forces.bending.axes import Profile, on_axes
from calcs.project.forces.bending.diagrams import MemberBending, bends, read_bending
from calcs.project.forces.bending.headers import MOMENTS, SHEARS
from calcs.project.forces.matching import Export
from calcs.project.forces.names import AnalysisMember, loose
from calcs.project.forces.rows import AxialForce, ForceTable
from calcs.project.model.loads import Imported


class MemberForces(NamedTuple):
    """The rows of one member of a table, in the combinations of one method."""

    export: Export
    member: AnalysisMember
    forces: list[AxialForce]

    def bending(self, is_named: bool = False) -> MemberBending:
        export, name = self.export, loose(self.member.name)
        frame = None if self.member.link else export.frames.get(name)
        is_upright = export.turned is not None and name not in export.turned
        return read_bending(
            self.forces, self.member.name if is_named else "", frame.length if frame else None, is_upright
        )

    @property
    def is_bent(self) -> bool:
        """Whether the table has a moment, a shear or a torsion for it, though that may not be readable."""
        found = self.bending()
        return bool(found.problem or found.torsion or bends(found.diagrams))


def with_bending(imported: Imported, members: list[MemberForces], profile: Profile) -> Imported:
    members = [one for one in members if one.forces]
    read = [(one, one.bending(len(members) > 1)) for one in members if one.export.source.moments]
    diagrams: list[Diagram] = []
    assumptions: list[Sentence] = []
    for one, found in read if any(bends(found.diagrams) for _, found in read) else ():
        table = one.forces[0].line.table
        taken, assumed = on_axes(found.diagrams, table, profile)
        diagrams += taken
        assumptions += (*assumed, *_missing_shears(found.diagrams, table))
    return replace(
        imported,
        diagrams=tuple(diagrams),
        torsion=max((found.torsion for _, found in read), default=0),
        moments_problem=next((found.problem for _, found in read if found.problem), ""),
        moments_unread=any(one.is_bent for one in members if not one.export.source.moments),
        assumptions=tuple(dict.fromkeys(assumptions)),
    )


def _missing_shears(diagrams: list[Diagram], table: ForceTable) -> Iterator[str]:
    found, file = table.bending.found, table.source.file
    unseen = "A greater moment between two stations would not be seen."
    stations = [station for diagram in diagrams for station in diagram.stations]
    for moment, shear, keys in zip(MOMENTS, SHEARS, (("Mx", "V"), ("My", "V_minor")), strict=True):
        has_moment, has_slope = (any(getattr(station, key) for station in stations) for key in keys)
        if has_moment and shear not in found:
            taken = "taken as its slopes between the stations" if has_slope else "not checked"
            yield f"{file} has no shears that go with {found[moment].name[:40]}, so they are {taken}. {unseen}"
