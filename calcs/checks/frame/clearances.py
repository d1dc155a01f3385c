"""The rules of fit in a frame: members clear the steel and each other, and each edge has steel under it."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from calcs.checks.working import no_less
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.placing import FAR, obstacles, places_open_to, room_on_the_plate
from calcs.geometry.polygons import gap
from calcs.model.parts import Role
from calcs.results.checks import Rule


def clearances(frame: Frame, held: Role = Role.MEMBER) -> Iterator[Rule]:
    """Every rule of fit for a frame. `held` is the part that the gusset holds: the member or its link."""
    settled = [member for member in frame.members if member.is_settled]
    for member in settled:
        who = member.id if frame.kind == "joint" else held.label
        for name, steel in obstacles(frame.edges, frame.kind == "corner"):
            yield no_less(
                f"{who}: clear of the {name} and its weld or fillet", gap(member.envelope(FAR / 10), steel), 0
            )
        if frame.cutout:
            yield no_less(
                f"{who}: clear of the gusset's cutout", gap(member.envelope(FAR / 10), frame.cutout.outline), 0
            )
    for one, other in itertools.combinations(settled, 2):
        yield no_less(f"{one.id}: clear of {other.id}", gap(one.envelope(FAR / 10), other.envelope(FAR / 10)), 0)
    if frame.kind == "joint":
        yield from (_on_the_plate(frame.under(member), member) for member in frame.members)
    for edge in frame.edges:
        supporting, shape = edge.supporting, edge.supporting.shape
        if supporting.from_end is not None and edge.role is not Role.BEAM:
            place = "From the support's end to the middle of the weld"
            if frame.kind == "horizontal":
                place = f"From the {edge.role.noun}'s end to the middle of its edge"
            yield no_less(place, supporting.from_end, edge.length / 2)
        if shape and supporting.face == "web" and edge.fitting and edge.fitting.width:
            yield no_less(
                f"Flat of the {edge.role.noun}'s web, for the fitting", shape.d - 2 * shape.k, edge.fitting.width
            )


def _on_the_plate(frame: Frame, member: Placed) -> Rule:
    """The rule that a member's fasteners lie on the plate. Without a start, it must fit where it is drawn or nearer."""
    room = max(room_on_the_plate(place, frame) for place in places_open_to(member, frame))
    return no_less(f"{member.id}: its {'holes' if member.holes else 'welds'} within the plate", room, 0)
