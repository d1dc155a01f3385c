"""The steel that a gusset's outline leaves beside a fillet weld, for the weld to lie on."""

from __future__ import annotations

from calcs.geometry.frame import Edge, Frame, Placed
from calcs.geometry.placing import room_toward

_SHORT = 1e-7  # in
_STEPS = 16  # along a weld, since an outline with a cutout is not convex


def beside_the_weld(frame: Frame, member: Placed, length: float, y: float, side: int) -> float:
    """The least plate that lies beyond the member's weld at `y`, on its low (`side` -1) or its high side (1).

    A weld may end on the plate's edge, so the plate is measured just short of its ends.
    """
    direction = side * member.across[0], side * member.across[1]
    steps = _STEPS if frame.cutout else 1
    stations = (_SHORT + (length - 2 * _SHORT) * i / steps for i in range(steps + 1))
    return round(min(room_toward(frame, member.at(x, y), direction) for x in stations), 5)


def around_the_angles(frame: Frame, edge: Edge, setback: float) -> float:
    """The least plate that lies beyond the two ends and the toe of an edge's clip angles."""
    assert edge.fitting
    rooms, toe = [], edge.fitting.out
    for along, side in ((edge.start, -1), (edge.start + edge.length, 1)):
        rooms += [room_toward(frame, edge.at(along, off), edge.at(side)) for off in (setback + _SHORT, toe)]
        rooms.append(room_toward(frame, edge.at(along, toe), edge.at(0, 1)))
    return round(min(rooms), 5)
