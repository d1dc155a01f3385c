"""A gusset in the corner between a column and its base plate: its two edges, and the plate with its rods."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.anchor_rods import USUAL_GROUT, USUAL_WASHER_WELD, hardware_for
from calcs.catalog.combinations import Method
from calcs.errors import REMOVE_KEY, Refusal, refuse_all
from calcs.geometry.attachments.gusset import member_angle, on_its_gusset
from calcs.geometry.base_plate import AnchorRods, BasePlan, Footprint, ShearLug, Washer
from calcs.geometry.edges import EdgeResolver, edge_fillet, refuse_missing
from calcs.geometry.frame import Edge, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.materials import warn_of_steel
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.geometry.polygons import Point
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.base import Base, BaseEdge, Rods
from calcs.project.model.connection import Connection
from calcs.project.model.loads import BENDING, GIVEN
from calcs.project.model.views import unwatched
from calcs.units.format import size
from calcs.units.kinds import Traced, at_least

_STEEPEST = 85  # degrees, from the horizontal
_FEWEST_RODS = 4


def lay_out_base(layout: Layout, findings: Findings) -> Layout:
    base = layout.connection.base
    assert base
    if member_angle(layout, base, "base") > _STEEPEST:
        remedy = f"Give its angle from the horizontal, up to {_STEEPEST} deg."
        raise Refusal("base.angle", "The member does not lean away from the column.", remedy)
    if unwatched(base).drawn == "below":
        raise Refusal("base.drawn", "A base is drawn with its column upright.", REMOVE_KEY)
    resolver = _BaseResolver(layout.edition, layout.system, findings)
    column = resolver.column(base)
    refuse_all(list(_unsound_loads(unwatched(layout.connection), column)))
    plan = resolver.plan(base, column, layout.fastenings[0].held_by.ply.t)
    plate = SupportingElement("base.plate", "plate", None, plan.steel, plan.t, plan.t, 0)
    upright = _edge(Role.BRACED_COLUMN, "base.to_column", base.to_column, column, base)
    upright = replace(upright, supporting=replace(column, from_end=upright.middle))
    edges = _edge(Role.BASE_EDGE, "base.to_plate", base.to_plate, plate, base), upright
    if base.work_point is None:
        findings.assume("The work point is on the column's center line, at the top of the base plate.")
    return on_its_gusset(layout, edges, (-column.center, base.work_point or 0.0), findings, column, base=plan)


def in_plane_keys(column: SupportingElement, method: Method) -> tuple[str, str]:
    """The keys of the column's moment and shear that act in the brace's plane."""
    assert column.shape
    M_x, M_y, V, V_minor = BENDING[method]
    is_minor = column.face == "web" or column.depth < column.width
    return (M_y, V_minor) if is_minor else (M_x, V)


def _edge(role: Role, key: str, spec: BaseEdge, supporting: SupportingElement, base: Base) -> Edge:
    assert isinstance(spec.length, float)
    length = Traced(spec.length, f"{key}.length")
    return Edge(role, key, getattr(spec, "from"), length, edge_fillet(spec.weld, key), supporting, base)


def _unsound_loads(connection: Connection, column: SupportingElement) -> Iterator[Refusal]:
    assert connection.base
    loads, key = connection.base.column.loads, "base.column.loads"
    if loads.any and not connection.loads.any and connection.seismic.system != "SCBF":
        yield Refusal(key, "The column has loads, and the brace has none.", Message("Give the brace's `'loads'` too."))
    if loads.transverse:
        yield Refusal(
            f"{key}.transverse", "The column's span is not known here.", "Give its shear at the base instead."
        )
    own = {method: in_plane_keys(column, method) for method in BENDING}
    for method in connection.methods:
        if loads.has_axial and not loads.cases and loads.given(method) is None:
            yield Refusal(
                key, f"{method} has no force of its own.", Message("Add `'{}'`, or give load cases.", GIVEN[method][0])
            )
        for name in BENDING[method]:
            if name not in own[method] and (given := getattr(loads, name)) and given.value:
                cause = "This acts out of the brace's plane, which is outside the method."
                yield Refusal(f"{key}.{name}", cause, f"In that plane, the column takes {' and '.join(own[method])}.")
        for i, name in enumerate(own[method]):
            if getattr(loads, name) is None and any(getattr(loads, keys[i]) for keys in own.values()):
                yield Refusal(
                    key,
                    f"Only the other method has this force, and {method} needs it too.",
                    Message("Add `'{}'`.", name),
                )


class _BaseResolver(EdgeResolver):
    def column(self, base: Base) -> SupportingElement:
        refuse_missing(base.column, "base.column", "shape")
        shape = resolve_shape(base.column.shape or "", "base.column.shape", self.system)
        if shape.family not in ("I", "box", "round") or shape.pieces > 1:
            remedy = Message("Use one of these. For a gusset on a plate alone, replace `'base'` with `'support'`.")
            raise Refusal("base.column.shape", "The column of a base must be an I-shape or an HSS.", remedy)
        if base.column.from_end is not None:
            raise Refusal("base.column.from_end", "The column ends at the base plate.", REMOVE_KEY)
        return self.of(base.column, "base.column")

    def plan(self, base: Base, column: SupportingElement, gusset_t: float) -> BasePlan:
        plate, shape, pier = base.plate, column.shape, base.concrete.pier
        assert shape and isinstance(plate.thickness, float) and isinstance(base.to_plate.length, float)
        if pier and not (at_least(pier[0], plate.length) and at_least(pier[1], plate.width)):
            raise Refusal("base.concrete.pier", "The plate overhangs the pier.", "Enlarge the pier, or cut the plate.")
        self.assume(
            "The pier is centered under the plate."
            if pier
            else Advised(
                "The concrete is no larger than the plate, since no pier is given.",
                keyed=Message("The concrete is no larger than the plate, since `base.concrete.pier` is not given."),
            )
        )
        if not plate.states("offset"):
            self.assume("The base plate is centered on the column.")
        steel = resolve_steel(plate.steel, "base.plate", self.system, plate.thickness)
        warn_of_steel(self.findings, "A base plate", steel, "plate", plate.thickness, self.system)
        depth, breadth = (column.depth, column.width) if shape.hollow else (shape.d, shape.bf)
        if column.face == "web":
            depth, breadth = breadth, depth
        footprint = Footprint(shape, -plate.offset, depth, breadth, column.t, column.face == "web")
        if not at_least(plate.length / 2, abs(plate.offset) + depth / 2) or not at_least(plate.width, breadth):
            key = "width" if plate.width < breadth else "length"
            remedy = "Enlarge the plate. Its length lies in the brace's plane."
            raise Refusal(f"base.plate.{key}", "The column overhangs the base plate.", remedy)
        start = footprint.x + column.center + getattr(base.to_plate, "from")
        if not base.states("shear"):
            self.assume(
                Advised(
                    "The anchor rods take all of the base's shear.",
                    keyed=Message("The anchor rods take all of the base's shear, since `base.shear` is not given."),
                )
            )
        return BasePlan(
            t=Traced(plate.thickness, "base.plate.thickness"),
            length=plate.length,
            width=plate.width,
            steel=steel,
            weld=edge_fillet(plate.weld, "base.plate"),
            column=footprint,
            gusset=(start, start + base.to_plate.length),
            gusset_t=gusset_t,
            rods=self.rods(base.rods),
            fc=Traced(base.concrete.fc, "base.concrete.fc"),
            pier=pier,
            shear=base.shear if isinstance(base.shear, str) else "lug",
            lug=self.lug(base),
        )

    def rods(self, spec: Rods) -> AnchorRods:
        assert isinstance(spec.diameter, float)
        d, washers, usual = spec.diameter, spec.washers, hardware_for(spec.diameter, self.system)
        steel = resolve_steel(spec.steel, "base.rods", self.system, d)
        warn_of_steel(self.findings, "An anchor rod", steel, "rod", d, self.system)
        hole = spec.hole or usual.hole
        if not at_least(hole, d):
            raise Refusal(
                "base.rods.hole",
                "The hole is smaller than the rod.",
                Message("Give its size, or remove this key.", form="Give its size, or remove it."),
            )
        width, t = washers.width or usual.washer_width, washers.thickness or usual.washer_thickness
        if not spec.hole:
            self.assume(f"The rods stand in {size(hole, self.system)} holes, after Table 2.3 of Design Guide 1 (2006).")
        if not (washers.width and washers.thickness):
            self.assume(
                f"Each rod has a plate washer {size(width, self.system)} square and {size(t, self.system)} thick."
            )
        if washers.weld and washers.states("welded") and not washers.welded:
            raise Refusal(
                "base.rods.washers.weld", "These washers are not welded.", Message("Remove `'weld'`, or `'welded'`.")
            )
        weld = washers.weld or (USUAL_WASHER_WELD[self.system] if washers.welded else 0)
        if weld and not washers.weld:
            self.assume(f"Each washer is welded all around with a {size(weld, self.system)} fillet.")
        washer = Washer(width, t, weld, resolve_steel("A36", "base.rods.washers", self.system, t))
        return AnchorRods(d, steel, _places(spec, hole), hole, washer)

    def lug(self, base: Base) -> ShearLug | None:
        if isinstance(base.shear, str):
            return None
        lug, grout = base.shear.lug, base.concrete.grout
        if grout is None:
            grout = USUAL_GROUT[self.system]
            self.assume(f"The grout is {size(grout, self.system)} thick.")
        if lug.steel is None:
            self.assume("The steel of the lug is that of the base plate.")
        steel = resolve_steel(lug.steel or base.plate.steel, "base.shear.lug", self.system, lug.thickness)
        return ShearLug(lug.thickness, lug.width, lug.embedment, grout, lug.weld, steel)


def _places(spec: Rods, hole: float) -> tuple[Point, ...]:
    if (spec.spacing is None) == (spec.at is None):
        remedy = Message(
            "Give 'spacing: [24 in, 10 in]' for four rods, or list each under 'at'.",
            form="Give a `spacing` such as 24 in, 10 in for four rods, or list each under `'at'`.",
        )
        raise Refusal("base.rods.spacing", Message("The rods need either `'spacing'` or `'at'`."), remedy)
    key, places = "base.rods.at", [(round(x, 9), round(y, 9)) for x, y in spec.at or ()]
    if spec.spacing:
        x, y = spec.spacing[0] / 2, spec.spacing[1] / 2
        key, places = "base.rods.spacing", [(-x, -y), (-x, y), (x, -y), (x, y)]
    if len(places) < _FEWEST_RODS:
        raise Refusal(key, f"A column needs {_FEWEST_RODS} anchor rods at least.", "Add rods.")
    if any(math.dist(*pair) <= hole for pair in itertools.combinations(places, 2)):
        raise Refusal(key, "Holes overlap.", "Move the rods apart.")
    if any((x, -y) not in places for x, y in places):
        cause = "Rods that are not symmetric about the brace's plane are outside the method."
        raise Refusal(key, cause, "Mirror each rod. Its second distance runs from that plane, to either side.")
    if not min(places)[0] < 0 < max(places)[0]:
        cause = "The rods all stand on one side of the plate's middle."
        raise Refusal(key, cause, "Measure from the middle: positive toward the brace, and negative away from it.")
    return tuple(places)
