"""A horizontal gusset in plan: its edge on each of one or two beams, its outline, and any cutout.

x runs along the first beam and y along the second, each from the other's face. That is the face of a web, or the center line
of a flange. With one beam, x runs from the work point.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED
from calcs.errors import KeyCause, Refusal
from calcs.geometry.attachments.gusset import member_angle, state_outline
from calcs.geometry.attachments.horizontal_edges import BeamResolver, near_side
from calcs.geometry.cutout import Cutout
from calcs.geometry.frame import Edge, Frame, HeldPlate, Placed
from calcs.geometry.layout import Layout
from calcs.geometry.placing import obstacles, placed, pulled_in, seated
from calcs.geometry.polygons import Point, Polygon, hull
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.project.model.horizontal import Horizontal
from calcs.units.format import size
from calcs.units.kinds import System, at_least

_STEEPEST = 85  # degrees, to the first of two beams


def lay_out_horizontal(layout: Layout, findings: Findings) -> Layout:
    spec, system, plate = layout.connection.horizontal, layout.system, layout.fastenings[0].held_by
    assert spec
    angle = member_angle(layout, spec, "horizontal")
    _refuse_outside_the_method(layout, spec, angle)
    resolver = BeamResolver(layout.edition, system, findings)
    gusset = HeldPlate("gusset", plate.ply.t, plate.steel, FIXED[system].setback)
    edges = [resolver.edge(spec, i, gusset) for i in range(len(spec.beams))]
    work_point = (-edges[1].supporting.center if edges[1:] else 0.0, -edges[0].supporting.center)
    edges = [_in_its_place(edge, spec, work_point, angle, system, findings) for edge in edges]
    _ask_for_filler(spec, edges, system, findings)
    cutout = None
    if spec.cutout:
        cutout = Cutout(near_side(edges[1], system) + spec.cutout[0], near_side(edges[0], system) + spec.cutout[1])
    member = placed(layout, angle, work_point, spec.start, spec.heel if spec.start else "far")
    if member.is_settled:
        state_outline(layout, spec, findings, "edges on the beams")
    else:
        steel = [polygon for _, polygon in obstacles(edges, False)] + ([cutout.outline] if cutout else [])
        member = pulled_in(member, steel, FIXED[system].shoulder, "horizontal.angle")
    if cutout and any(at_least(side, edge.far_end) for side, edge in zip(cutout, edges, strict=True)):
        raise Refusal(
            "horizontal.cutout", "It leaves no leg of the gusset.", Message("Make it smaller, or increase `'from'`.")
        )
    outline = _outline(edges, member, cutout, system)
    sizes = plate.ply.count, plate.ply.t, plate.steel
    return seated(
        layout, Frame("horizontal", tuple(edges), (member,), outline, *sizes, work_point, cutout=cutout), member
    )


def _refuse_outside_the_method(layout: Layout, spec: Horizontal, angle: float) -> None:
    if len(spec.beams) not in (1, 2):
        raise Refusal("horizontal.beams", "A horizontal gusset is on one beam or on two.", "List one or two.")
    if layout.fastenings[0].held_by.ply.count > 1:
        cause = "A horizontal attachment holds one gusset, and this member has two."
        raise Refusal("horizontal", cause, "Connect the member to one gusset.")
    if spec.beams[1:] and angle > _STEEPEST:
        remedy = f"Give its angle to the first beam, up to {_STEEPEST} deg."
        raise Refusal("horizontal.angle", "The member does not lean out of the corner.", remedy)
    if spec.cutout and not spec.beams[1:]:
        raise Refusal(
            "horizontal.cutout",
            "A cutout lies between two beams.",
            Message("Add the second, or remove this key.", form="Add the second, or remove it."),
        )
    if spec.column and not spec.cutout:
        raise Refusal(
            "horizontal.column",
            "The gusset is not cut around it.",
            Message("Add 'cutout', or remove this key.", form="Add `'cutout'`, or remove it."),
        )
    if spec.cutout and not layout.edition.has_bending:
        cause = f"{layout.edition.name} has no rule here for the buckling of the legs that a cutout leaves."
        raise Refusal("horizontal.cutout", cause, "Use AISC 360-05 or later.")


def _in_its_place(
    edge: Edge, spec: Horizontal, work_point: Point, angle: float, system: System, findings: Findings
) -> Edge:
    """The edge at its distance from the work point, with the end of its beam."""
    beam = spec.beams[edge.is_upright]
    assert edge.fitting
    if (typed := getattr(beam, "from")) is not None:
        start = work_point[edge.is_upright] + typed
    elif spec.beams[1:]:
        raise Refusal(f"{edge.key}.from", KeyCause.MISSING, "Add the distance from the work point to the fitting.")
    else:
        findings.assume(
            Advised(
                "The fitting is centered on the brace's line.",
                keyed=Message("The fitting is centered on the brace's line, since `{}.from` is not given.", edge.key),
            )
        )
        out = edge.fitting.gage if edge.fitting.kind == "flange" else edge.supporting.center
        start = out / math.tan(math.radians(angle)) - edge.length / 2
    if edge.supporting.from_end is None and (spec.beams[1:] or beam.flange):
        findings.assume(
            Advised(
                f"The {edge.role.noun} may end where its edge does.",
                keyed=Message(
                    "The {} may end where its edge does, since `{}.from_end` is not given.", edge.role.noun, edge.key
                ),
            )
        )
        edge = replace(edge, supporting=replace(edge.supporting, from_end=edge.length / 2))
    least = start + edge.length + shelf(edge)
    far_end = work_point[edge.is_upright] + beam.extent if beam.extent else least
    if not at_least(far_end, least):
        needed = size(least - work_point[edge.is_upright], system)
        cause = f"The gusset ends too soon for what fastens it, which needs {needed}."
        raise Refusal(f"{edge.key}.extent", cause, "Increase it, or leave it out.")
    return replace(edge, start=start, far_end=far_end)


def shelf(edge: Edge) -> float:
    """How far the gusset goes on past a fitting, for the fitting's welds."""
    return 2 * edge.weld if edge.fitting and edge.fitting.kind == "angles" else 0


def _ask_for_filler(spec: Horizontal, edges: Sequence[Edge], system: System, findings: Findings) -> None:
    """The bottom flanges of beams of unlike depths are not level where their tops are."""
    if not (edges[1:] and all(beam.flange for beam in spec.beams)):
        return
    if spec.beams[0].flange != spec.beams[1].flange:
        findings.assume("One beam rests on the gusset, and the other lies under it.")
        return
    shallow, deep = sorted(edges, key=lambda edge: edge.supporting.depth)
    step = deep.supporting.depth - shallow.supporting.depth
    if any(beam.filler is not None for beam in spec.beams):
        return
    if spec.beams[0].flange == "top" or at_least(FIXED[system].clearance, step):
        findings.assume("The two flanges are level, so the gusset needs no filler.")
    else:
        key = f"{shallow.key}.filler"
        findings.incomplete(
            Advised(
                f"The beams differ in depth by {size(step, system)}, and no filler is given.",
                Message("Give `{}`, which is 0 in if their flanges are level.", key),
                keyed=f"The beams differ in depth by {size(step, system)}.",
            ),
            [key],
        )


def _outline(edges: Sequence[Edge], member: Placed, cutout: Cutout | None, system: System) -> Polygon:
    """Straight from the ends of the edges to the shoulders beside the member. Any cutout is not yet taken from it."""
    foot = near_side(edges[0], system)
    left = near_side(edges[1], system) if edges[1:] else -math.inf
    points = []
    for edge in edges:
        assert edge.fitting
        sides = near_side(edge, system), edge.fitting.out + shelf(edge)
        points += [edge.at(along, off) for along in (edge.start - shelf(edge), edge.far_end) for off in sides]
    points += [member.at(along, y) for along in (0, member.lap) for y in member.shoulders]
    if edges[1:]:
        points.append((left, foot))
    if cutout:  # each leg keeps its depth until it has passed the other
        points.append((edges[0].far_end, edges[1].far_end))
    return hull((max(x, left), max(y, foot)) for x, y in points)
