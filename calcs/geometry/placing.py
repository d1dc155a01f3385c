"""Placing members on a gusset, and the plate's outline that follows."""

from __future__ import annotations

import bisect
import math
from collections.abc import Sequence
from dataclasses import replace

from calcs.catalog.lengths import FIXED
from calcs.errors import Refusal
from calcs.geometry.frame import Edge, Frame, Placed
from calcs.geometry.layout import IntoWeb, Layout, Plate
from calcs.geometry.plies import Side
from calcs.geometry.polygons import Point, Polygon, gap, hull, inside, reach, rectangle
from calcs.geometry.welded import fillet_size
from calcs.model.findings import Finding, FindingKind, Topic
from calcs.model.parts import Role
from calcs.units.format import size
from calcs.units.kinds import at_least

FAR = 1e4  # in: further than any plate reaches
_MOST_STEPS = 4000  # by which a member is moved out along its line
_PLACES = 16  # along its line, at which a member without a start is tried
_SLIVER = 0.05  # in: just more than a net section loses beside a hole


def placed(layout: Layout, angle: float, work_point: Point, start: float | None, heel: str) -> Placed:
    """Without a `start`, it stands at its work point until `pulled_in` moves it."""
    (fastening,), shoulder, connection = layout.fastenings, FIXED[layout.system].shoulder, layout.connection
    plate, ply, width = fastening.held_by, fastening.ply, fastening.element.width
    sides, line, lines = (0.0, width), layout.force_line(fastening), ply.lines
    if layout.shape.pieces == 2 and not fastening.element.straddles:
        sides, line = (-layout.gap - width, width), -layout.gap / 2
        lines = (*lines, *(replace(one, y=-layout.gap - one.y) for one in lines))
    if connection.eyebar:
        sides = line - connection.eyebar.head / 2, line + connection.eyebar.head / 2
    holes = tuple((x, one.y) for one in lines for x in one.stations)
    low, high = sides[0] - shoulder, sides[1] + shoulder
    # With the heel far from the support, y grows toward it.
    facing = (-1 if heel == "far" else 1) * (1 if angle <= 90 else -1)
    lap, behind = ply.last + (plate.end if holes else 0) or shoulder, []
    if link_lengths := layout.link_lengths:
        behind = [
            (max(lap, ply.last + link_lengths.to_member), line + side * link_lengths.half_depth) for side in (-1, 1)
        ]
    return Placed(
        connection.id,
        layout.shape.label(layout.system),
        angle,
        work_point,
        start or 0,
        start is not None,
        line,
        facing,
        sides,
        (
            low if plate.ply.low.kind == "open" else plate.ply.low.y,
            high if plate.ply.high.kind == "open" else plate.ply.high.y,
        ),
        lap,
        holes,
        tuple((one.weld, one.y) for one in lines if not holes),
        ply.hole.across,
        fillet_size(connection.welds) if connection.welds else 0,
        tuple(behind),
    )


def _standing_out(edge: Edge) -> float:
    """How far an edge's weld, or the fillet of a tee, stands out from its face."""
    shape = edge.supporting.shape
    if shape and edge.supporting.face == "stem":
        return shape.k - shape.tf
    if edge.fitting:
        return edge.fitting.out if edge.fitting.kind == "flange" else 0
    return edge.weld


def obstacles(edges: Sequence[Edge], corner: bool) -> list[tuple[str, Polygon]]:
    """What a member must clear: each face with its weld, and any fitting."""
    found: list[tuple[str, Polygon]] = []
    for edge in edges:
        behind = (edge.at(along, off) for along in (-FAR, FAR) for off in (-FAR, _standing_out(edge)))
        if edge.kink:
            sides = (("left", edge.apex[0] - FAR / 10), ("right", edge.apex[0] + FAR / 10))
            for name, x in sides:
                face = [edge.on_face(along, _standing_out(edge)) for along in (x, edge.apex[0])]
                found.append((f"chord on the {name}", hull([*face, *((along, -FAR) for along, _ in face)])))
            continue
        found.append((edge.role.noun, hull(behind)))
        if edge.fitting and edge.fitting.kind != "flange":
            whose = "" if edge.role is Role.COLUMN else f"{edge.role.noun}'s "
            found.append((whose + edge.fitting.name, edge.footprint))
    return [*found, ("column", rectangle(-FAR, -FAR, 0, FAR))] if corner and len(edges) == 1 else found


def pulled_in(member: Placed, others: Sequence[Polygon], clear: float, key: str) -> Placed:
    """The member as near to its work point as leaves it `clear` of all else, in steps of a quarter of that.

    `key` is where the input places it.
    """

    def moved(steps: int) -> Placed:
        return replace(member, start=member.start + steps * clear / 4)

    def is_clear(steps: int) -> bool:
        envelope = moved(steps).envelope(FAR / 10)
        return all(gap(envelope, other) >= clear - 1e-9 for other in others)

    steps = bisect.bisect_left(range(_MOST_STEPS), True, key=is_clear)
    if steps == _MOST_STEPS:
        cause = "No place along its line keeps this member clear of the other steel."
        raise Refusal(key, cause, "Turn it farther from the support and from its neighbors, or give it an offset.")
    return moved(steps)


def seated(layout: Layout, frame: Frame, member: Placed) -> Layout:
    """The layout in its frame. Where the member's place is settled, its plate is cut to the outline at the Whitmore section."""
    (fastening,), layout = layout.fastenings, replace(layout, frame=frame, place=member)
    plate = fastening.held_by
    if plate.narrow:
        return layout
    if not member.is_settled:
        if frame.kind == "joint":
            return _with_end_stated(layout, _at_its_best(plate, frame, member))
        return layout
    plate = _ended(plate, frame, member)
    layout = _with_end_stated(layout, plate)
    ply, center = plate.ply, member.at(member.section, plate.ply.middle)
    least = ply.spread / 2 + ply.hole.across / 2 + _SLIVER  # what is off the plate fails the check of fit
    sides, into_web = [], []
    for sign, side in ((-1, ply.low), (1, ply.high)):
        direction = sign * member.across[0], sign * member.across[1]
        room = max(least, room_toward(frame, center, direction))
        if side.kind != "open" and abs(side.y - ply.middle) <= room:
            sides.append(side)
            continue
        point = center[0] + room * direction[0], center[1] + room * direction[1]
        # A block to this side would tear the steel out to it, and the weld too. If those are as long as a line of
        # fasteners, it is no weaker than the block between the lines.
        weld = _weld_beyond(frame, member, point)
        is_held = weld > 0 and weld + room - ply.spread / 2 >= ply.last
        sides.append(Side(ply.middle + sign * room, "held" if is_held else "cut"))
        into_web += _into_web(frame, point, direction, sign)
    if all(abs(side.y) > FAR / 10 for side in sides):  # square on a stem, which goes on to each side
        return layout
    if layout.connection.pin:  # D5 takes the hole to be in the middle
        room = min(abs(side.y - ply.middle) for side in sides)
        sides, into_web = [Side(ply.middle - room, "cut"), Side(ply.middle + room, "cut")], []
    # Near the end of a stem, that still goes on to the other side.
    low, high = (own if abs(side.y) > FAR / 10 else side for own, side in zip((ply.low, ply.high), sides, strict=True))
    ply = replace(ply, low=low, high=high)
    plate = replace(plate, ply=ply, edges=(sides[0].y, sides[1].y), is_outlined=True, into_web=tuple(into_web))
    return replace(layout, fastenings=(replace(fastening, plate=plate),))


def _with_end_stated(layout: Layout, plate: Plate) -> Layout:
    """The layout on `plate`, which says so if its outline leaves less end distance than the input gives."""
    (fastening,), findings = layout.fastenings, layout.findings
    if layout.place and plate.end < fastening.held_by.end:
        where = "" if layout.place.is_settled else ", with the member against the weld"
        sentence = f"The plate's outline leaves an end distance of {size(plate.end, layout.system)}{where}."
        others = (one for one in findings if one.topic is not Topic.PLATE_END)
        findings = (*others, Finding(FindingKind.ASSUMPTION, sentence, Topic.PLATE_END))
    return replace(layout, fastenings=(replace(fastening, plate=plate),), findings=findings)


def _at_its_best(plate: Plate, frame: Frame, member: Placed) -> Plate:
    """A joint's plate under a member whose place is not given: each distance is the greatest that any place would leave.

    What fails on this plate fails wherever the member starts.
    """
    nearest = innermost(member, frame)
    plate = _ended(plate, frame, nearest)
    ply = plate.ply
    travel = min(room_toward(frame, point, nearest.direction) for point in nearest.fasteners)
    places = [replace(nearest, start=nearest.start + travel * i / _PLACES) for i in range(_PLACES + 1)]
    centers = [place.at(place.section, ply.middle) for place in places]
    sides = []
    for sign, side in ((-1, ply.low), (1, ply.high)):
        direction = sign * member.across[0], sign * member.across[1]
        rooms = [room_toward(frame, center, direction) for center in centers]
        ends = [(x + room * direction[0], y + room * direction[1]) for (x, y), room in zip(centers, rooms, strict=True)]
        room = max(*rooms, ply.spread / 2 + ply.hole.across / 2 + _SLIVER)
        meets_the_weld = any(abs(frame.edges[0].distance(end)) < 1e-6 for end in ends)
        is_out_of_reach = room > ply.spread / 2 + max(ply.last, member.lap)
        is_narrower = side.kind != "open" and abs(side.y - ply.middle) <= room
        sides.append(
            side if meets_the_weld or is_out_of_reach or is_narrower else Side(ply.middle + sign * room, "cut")
        )
    return replace(plate, ply=replace(ply, low=sides[0], high=sides[1]))


def innermost(member: Placed, frame: Frame) -> Placed:
    """The member where it would touch the steel behind an edge, or the weld on it."""
    corners = member.envelope(member.lap)
    spare = (
        (min(map(edge.distance, corners)) - _standing_out(edge)) / edge.distance(member.direction)
        for edge in frame.edges
    )
    return replace(member, start=member.start - min(spare))


def places_open_to(member: Placed, frame: Frame) -> list[Placed]:
    """Where a member may stand on a joint's plate: at its place and, if that is not settled, nearer. The outermost comes first."""
    if member.is_settled:
        return [member]
    nearest = innermost(member, frame).start
    return [member, *(replace(member, start=nearest + (member.start - nearest) * i / 8) for i in range(7, -1, -1))]


def room_on_the_plate(member: Placed, frame: Frame) -> float:
    """The least distance from a member's holes or welds to the plate's outline; negative if one is off the plate."""
    return min(inside(frame.outline, point) for point in member.fasteners) - member.hole / 2


def room_toward(frame: Frame, point: Point, direction: Point) -> float:
    """From a point to the plate's outline; nothing, where the point is off the plate."""
    if frame.within(point) <= 0:
        return 0
    return min(
        reach(frame.outline, point, direction), frame.cutout.reach(point, direction) if frame.cutout else math.inf
    )


def _ended(plate: Plate, frame: Frame, member: Placed) -> Plate:
    """A joint's plate may end nearer to the last holes than the member's own input says."""
    last = max((x for x, _ in member.holes), default=0)
    ends = [x - last + room_toward(frame, member.at(x, y), member.direction) for x, y in member.holes]
    end = max(min(ends, default=FAR), plate.ply.hole.along / 2 + _SLIVER)
    if at_least(end, plate.end):
        return plate
    lines = tuple(replace(line, stations=tuple(x + end - plate.end for x in line.stations)) for line in plate.ply.lines)
    return replace(plate, ply=replace(plate.ply, lines=lines), end=end)


def _weld_beyond(frame: Frame, member: Placed, point: Point) -> float:
    """Where `point` is on a welded edge, how far that goes on in the member's direction."""
    for edge in frame.edges:
        axis = edge.is_upright
        if abs(edge.distance(point)) < 1e-6 and not edge.fitting:
            to_the_end = edge.start + edge.length - point[axis]
            return to_the_end if member.direction[axis] > 0 else point[axis] - edge.start
    return 0


def _into_web(frame: Frame, point: Point, direction: Point, side: int) -> list[IntoWeb]:
    """Where a section leaves the plate through a weld on a flange, the web behind it goes on."""
    for edge in frame.edges:
        supporting, along, rate = edge.supporting, point[edge.is_upright], -edge.distance(direction)
        on_weld = abs(edge.distance(point)) < 1e-6 and edge.start <= along <= edge.start + edge.length
        if (
            on_weld
            and rate > 1e-9
            and supporting.shape
            and supporting.has_web_in_line
            and not edge.fitting
            and frame.plates == 1
        ):
            room = (supporting.depth - supporting.shape.k) / rate
            drift = direction[edge.is_upright]
            if abs(drift) > 1e-9:  # no farther along the edge than its weld goes
                room = min(room, (edge.start + edge.length * (drift > 0) - along) / drift)
            return [IntoWeb(side, room, supporting.shape.tw, supporting.steel)]
    return []
