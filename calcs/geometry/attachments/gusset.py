"""A member's own gusset on its edges: the member's place on it, and the outline that follows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from calcs.catalog.lengths import FIXED
from calcs.errors import KeyCause, Refusal
from calcs.geometry.base_plate import BasePlan
from calcs.geometry.frame import Edge, Frame, Placed, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.placing import obstacles, placed, pulled_in, seated
from calcs.geometry.polygons import Point, Polygon, hull
from calcs.model.findings import Findings
from calcs.project.model.frame import Attached
from calcs.units.format import size


def member_angle(layout: Layout, spec: Attached, key: str) -> float:
    """The angle of a member that one gusset can hold. `key` is that of its attachment."""
    if len(layout.fastenings) > 1:
        cause = "Gussets on several elements of a member are outside the method."
        raise Refusal(key, cause, "Connect it by one element.")
    if spec.angle is None:
        remedy = "Add the angle between the member and the beam or the welded edge."
        raise Refusal(f"{key}.angle", KeyCause.MISSING, remedy)
    return spec.angle


def on_its_gusset(
    layout: Layout,
    edges: tuple[Edge, ...],
    work_point: Point,
    findings: Findings,
    column: SupportingElement | None = None,
    base: BasePlan | None = None,
) -> Layout:
    """The layout in its frame. A `column` makes that a corner, or a base if it stands on a `base` plate."""
    spec, plate, fixed = edges[0].spec, layout.fastenings[0].held_by, FIXED[layout.system]
    kind: Literal["corner", "base", "support"] = "support"
    if column:
        kind = "base" if base else "corner"
    member = placed(
        layout, member_angle(layout, spec, kind), work_point, spec.start, spec.heel if spec.start else "far"
    )
    if member.is_settled:
        state_outline(layout, spec, findings)
    else:
        steel = [polygon for _, polygon in obstacles(edges, bool(column))]
        member = pulled_in(member, steel, fixed.shoulder, f"{kind}.angle")
    outline = _outline(edges, member, bool(column), fixed.setback)
    frame = Frame(
        kind, edges, (member,), outline, plate.ply.count, plate.ply.t, plate.steel, work_point, column=column, base=base
    )
    return seated(layout, frame, member)


def state_outline(layout: Layout, spec: Attached, findings: Findings, edges: str = "welds") -> None:
    """State what the outline beside a member whose place is settled assumes. It runs to the gusset's `edges`."""
    if layout.shape.family in ("angle", "tee") and not spec.states("heel"):
        findings.assume("The member's heel is on the side away from the beam or support.")
    shoulders = f"has {size(FIXED[layout.system].shoulder, layout.system)} shoulders"
    beside = "is as wide as given" if layout.fastenings[0].held_by.width else shoulders
    findings.assume(
        f"The gusset {beside} along the {layout.roles[0].noun}, with straight edges from there to its {edges}. "
        "It must be cut no smaller."
    )


def _outline(edges: Sequence[Edge], member: Placed, corner: bool, setback: float) -> Polygon:
    """Straight from the ends of the edges to the shoulders beside the member."""
    points = []
    for edge in edges:
        off = 0 if not edge.fitting else edge.fitting.t if edge.fitting.kind == "end_plate" else setback
        points += [edge.at(edge.start, off), edge.at(edge.start + edge.length, off)]
        points.append(edge.at(edge.middle, max(off, setback)))  # a plate has some height, wherever its member is put
        if edge.fitting and edge.fitting.kind != "end_plate":
            shelf = 2 * edge.weld if edge.fitting.kind == "angles" else 0
            points += (edge.at(edge.start + edge.length + shelf, x) for x in (off, edge.fitting.out + shelf))
            points.append(edge.at(max(edge.start - shelf, 0), off))
    for x, y in (member.at(along, y) for along in (0, member.lap) for y in member.shoulders):
        points.append((max(x, setback) if corner else x, max(y, 0)))
    return hull(points)
