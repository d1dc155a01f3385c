"""The rectangular plates of a connection as the shop cuts them: a base plate, a link and splice plates."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calcs.catalog.lengths import FIXED
from calcs.catalog.steels import Steel
from calcs.geometry.base_plate import BasePlan
from calcs.geometry.cutting import CutHole, CutPlate
from calcs.geometry.layout import Fastening, Layout
from calcs.geometry.links import member_on_link
from calcs.geometry.plies import Hole, Ply
from calcs.geometry.polygons import Point, inside, rectangle
from calcs.model.parts import Role


class FlatPlate(NamedTuple):
    """`plates` alike. `gap` is what a splice's length allows between the two members, which no input gives."""

    name: str
    plates: int
    t: float
    steel: Steel
    cut: CutPlate
    gap: float | None = None


def flat_plates(layout: Layout) -> list[FlatPlate]:
    """Each one whose sizes the input fixes, and whose holes lie within it."""
    found = [*_splices(layout), *_link(layout)]
    if layout.frame and layout.frame.base:
        found.append(_base(layout.frame.base))
    return [
        plate
        for plate in found
        if all(inside(tuple(plate.cut.outline), end) > hole.radius for hole in plate.cut.holes for end in hole.ends)
    ]


def _base(plan: BasePlan) -> FlatPlate:
    x, y, hole = plan.length / 2, plan.width / 2, Hole(along=plan.rods.hole, across=plan.rods.hole)
    cut = CutPlate(rectangle(-x, -y, x, y), [CutHole(place, hole) for place in plan.rods.places])
    return FlatPlate("base plate", 1, plan.t, plan.steel, cut)


def _drilled(layout: Layout, fastening: Fastening) -> Iterator[tuple[Point, Hole]]:
    """The holes that a plate has for one element, from the member's end. A pair side by side has them twice."""
    is_pair = layout.shape.pieces == 2 and not fastening.element.straddles
    plies: list[tuple[Ply, Hole]] = [(fastening.ply, fastening.held_by.ply.hole)]
    plies += [(fastening.erection, fastening.erection.hole)] if fastening.erection else []
    for ply, hole in plies:
        for x, y in ply.points:
            yield from (((x, own), hole) for own in (y, -layout.gap - y)[: 1 + is_pair])


def _splices(layout: Layout) -> Iterator[FlatPlate]:
    """The other member mirrors this one. Strips beside a web are as wide as their room, so they are left out."""
    for fastening in layout.fastenings:
        plate, ply = fastening.plate, fastening.ply
        if plate and plate.role is Role.SPLICE and plate.width and ply.last and not plate.inner_strips:
            gap = FIXED[layout.system].setback
            if plate.unbraced and (gap := min(gap, plate.unbraced - (2 * ply.first if ply.points else 0))) < 0:
                continue  # the plate that was checked for buckling is shorter than its holes allow
            half = gap / 2 + ply.last + plate.end
            holes = [
                CutHole((way * (gap / 2 + x), y), hole)
                for (x, y), hole in _drilled(layout, fastening)
                for way in (-1, 1)
            ]
            name = f"splice on the {fastening.element.name}" if layout.fastenings[1:] else "splice"
            cut = CutPlate(rectangle(-half, plate.edges[0], half, plate.edges[1]), holes)
            yield FlatPlate(name, plate.ply.count, plate.ply.t, plate.steel, cut, gap)


def _link(layout: Layout) -> Iterator[FlatPlate]:
    """Only its `unbraced` length says how far apart its two fastenings are."""
    link = layout.link
    if not (link and link.link_lengths and link.link_lengths.unbraced) or layout.fastenings[1:]:
        return
    (own,), (held,), on_it = link.fastenings, layout.fastenings, member_on_link(layout, link)
    if on_it.start > own.ply.last + link.link_lengths.to_member + 1e-9:
        return  # the member clears the gusset only on a link that is longer than the one that was checked
    holes = [CutHole(point, own.ply.hole) for point in own.ply.points]
    holes += [CutHole((on_it.start + x, on_it.shift + y), hole) for (x, y), hole in _drilled(layout, held)]
    cut = CutPlate(rectangle(0, 0, on_it.length, own.element.width), holes)
    yield FlatPlate("link", link.shape.pieces, own.ply.t, link.steel, cut)
