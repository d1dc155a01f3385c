"""The elevation of a joint. It is the joint's only drawing, so it gives each member's id and fasteners too."""

from __future__ import annotations

from calcs.geometry.frame import Edge, Frame, Placed
from calcs.geometry.layout import JointLayout
from calcs.geometry.placing import places_open_to, room_on_the_plate
from calcs.report.drawings.chord import ChordElevation, DrawnChord
from calcs.report.drawings.elevation import Elevation
from calcs.report.drawings.frame_members import DrawnMember
from calcs.report.drawings.stiffening import write_notes


def _on_the_plate(member: Placed, frame: Frame) -> Placed:
    """A member with no start is drawn as far in as its fasteners need, which is where the check of fit takes it."""
    places, plate = places_open_to(member, frame), frame.under(member)
    return max(places, key=lambda place: min(room_on_the_plate(place, plate), member.hole / 2))


class JointElevation(Elevation):
    layout: JointLayout

    def drawn_members(self, frame: Frame) -> list[DrawnMember]:
        ends = {one.connection.id: one.at_gusset for one in self.layout.ends}
        return [
            DrawnMember(frame.under(place), _on_the_plate(place, frame), ends[place.id], None, self.extra)
            for place in frame.members
        ]

    def edges(self) -> None:
        super().edges()
        if height := self.frame.height:
            top = max(y for _, y in self.outline)
            corners = (point for member in self.members for point in member.body)
            leftmost = min(x for x, _ in (*corners, *self.outline))
            foot = top - height if self.frame.is_stem else self.frame.edges[0].apex[1]
            if self.frame.edges[0].kink:  # from the point of the kink, and clear of the chord
                leftmost = min(leftmost, self.left)
            self.view.across([-self.up * foot, -self.up * top], leftmost, -10)

    def notes(self) -> None:
        for member in self.members:
            member.weld_symbols(self)
        super().notes()


class NodeElevation(JointElevation):
    """A joint of a structure, whose chord may end, bear on a support or have a kink."""

    def supports(self) -> None:
        if self.frame.is_stem and not self.frame.height:
            self.left, self.right = min(x for x, _ in self.outline), max(x for x, _ in self.outline)
        self.chord = chord = DrawnChord(self.layout, self.left, self.right)
        self.left, self.right = chord.left, chord.right
        chord.draw(self)
        name = self.name(chord.chord)
        self.label(chord.edge.on_face(self.right, -self.depth / 2), name, 4, 0, "start")

    def reinforcement(self, edge: Edge) -> list[str]:
        return self.chord.reinforcement(self)

    def level_edge(self, edge: Edge, marks: list[float], away: float) -> None:
        """The dimension stands clear of a bearing and of the point of a kink."""
        back = -edge.on_face(edge.apex[0], -self.depth)[1]
        self.view.along(marks, self.up * back, self.up * (away + 6 * bool(self.chord.place.bearing)))
        if not self.frame.is_stem:
            self.weld(edge, self.off(edge.on_face(self.right), 6, -16))

    def offset(self, x: float, to: float, y: float) -> None:
        """The plate is dimensioned from the work point, so its offset needs no figure."""

    def notes(self) -> None:
        super().notes()
        if notes := self.chord.notes(self):
            write_notes(self, [". ".join(notes)])


def joint_elevation(layout: JointLayout) -> Elevation | ChordElevation:
    if not layout.frame.members:
        return ChordElevation(layout)
    return NodeElevation(layout) if layout.connection.in_structure else JointElevation(layout)
