"""What meets at a node: the chord that carries the joint, and the members that are fastened to it."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from calcs.geometry.polygons import Point
from calcs.model.framing import Panel
from calcs.project.model.analyzed import Analyzed
from calcs.project.notices import some

End = tuple[str, str]  # a panel, and one of its nodes
STRAIGHT = 0.05  # degrees: a chord that turns by less is straight, but for the rounding of its nodes


class NoJointError(Exception):
    """Why a node cannot be made into a joint, and the remedy. Its keys are as a `Finding` of the structure has them."""

    def __init__(self, cause: str, remedy: str, needs: Sequence[str] = (), remedy_keys: Sequence[str] = ()) -> None:
        super().__init__(cause)
        self.cause, self.remedy, self.needs, self.remedy_keys = cause, remedy, needs, remedy_keys


@dataclass(frozen=True)
class Meeting:
    """`chord` has the one or two panels of the piece that carries the joint. A `heel` is another chord that ends on it.

    The ends of the `fastened` panels are described. Those of the `loose` ones are not, though they need to be.
    """

    node: str
    chord: tuple[Panel, ...]
    fastened: tuple[Panel, ...]
    loose: tuple[Panel, ...] = ()
    heel: Panel | None = None


def meeting_at(analyzed: Analyzed, node: str, handled: Collection[End]) -> Meeting:
    """The ends in `handled` are checked elsewhere. Raises NoJointError."""
    structure = analyzed.structure
    framing = structure.framing
    panels = [panel for panel in framing.panels_at[node] if (panel.name, node) not in handled]
    pieces = [panel.piece for panel in framing.panels_at[node]]
    through = [panel for panel in panels if pieces.count(panel.piece) > 1]
    fastened = tuple(one for one in panels if one not in through and node in structure.steel[one.name].ends)
    endless = [panel for panel in panels if panel not in through and panel not in fastened]
    if through[2:]:
        names = some(panel.piece for panel in through)
        raise NoJointError(f"Several pieces run through it: {names}.", "End all but one of them there.")
    if through:
        return Meeting(node, tuple(through), fastened, tuple(endless))
    is_by_others = any(node in structure.steel[panel.name].by_others for panel in endless)
    if not fastened and (is_by_others or len(panels) < len(pieces)):
        return Meeting(node, (), (), tuple(endless))  # beams and columns, of which none carries a joint
    chords = [panel for panel in endless if framing.piece_named[panel.piece].panels[1:]] or endless
    if len(chords) == 2 and len(panels) == 2 and framing.piece_named[chords[0].piece].panels[1:]:
        heel, level = sorted(chords, key=lambda panel: -abs(panel.direction[1]))
        return Meeting(node, (level,), (), (), heel)
    if structure.keys.truss and chords[1:]:
        chords = [panel for panel in chords if panel.piece == "bottom"]
    carrier = chords if len(chords) == 1 else []
    return Meeting(node, tuple(carrier), fastened, tuple(panel for panel in endless if panel not in carrier))


@dataclass(frozen=True)
class Axes:
    """The axes of a joint, as unit vectors in the structure's."""

    x: Point
    y: Point

    def of(self, vector: Point) -> Point:
        return dot(vector, self.x), dot(vector, self.y)

    def angle(self, vector: Point) -> float:
        """From x toward y, in degrees from -90 to 270."""
        x, y = self.of(vector)
        return (round(math.degrees(math.atan2(y, x)), 9) + 90) % 360 - 90


def dot(one: Point, other: Point) -> float:
    return one[0] * other[0] + one[1] * other[1]


def left_of(vector: Point) -> Point:
    return -vector[1], vector[0]


def forward(vector: Point) -> Point:
    """The same line, running to the right or else upward. The top of a member is then on its left."""
    x, y = vector
    return vector if (y > 0 if abs(x) < 1e-9 else x > 0) else (-x, -y)


def axes_of(meeting: Meeting) -> Axes:
    """x runs along the chord, or midway between its two directions. y points toward the members, or else into a kink or up."""
    away = [panel.away_from(meeting.node) for panel in meeting.chord]
    x, y = (away[0][0] - away[1][0], away[0][1] - away[1][1]) if away[1:] else away[0]
    along = forward((x / math.hypot(x, y), y / math.hypot(x, y)))
    up = left_of(along)
    others = [*meeting.fastened, *filter(None, [meeting.heel]), *meeting.chord]
    side = next((side for panel in others if abs(side := dot(panel.away_from(meeting.node), up)) > 1e-3), 1)
    return Axes(along, up if side > 0 else (-up[0], -up[1]))
