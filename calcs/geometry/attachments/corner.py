"""A gusset in the corner between a beam and a column: its two edges, and any fitting that bolts it to the column."""

from __future__ import annotations

from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED
from calcs.catalog.steels import Steel
from calcs.errors import KeyCause, Refusal
from calcs.geometry.attachments.beam_end import BeamEndResolver
from calcs.geometry.attachments.fittings import FittingResolver, edge_length
from calcs.geometry.attachments.gusset import member_angle, on_its_gusset
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.edges import EdgeResolver, edge_fillet
from calcs.geometry.frame import Edge, HeldPlate, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.plates import resolve_shape
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.frame import Corner, SupportingKeys, ToColumn
from calcs.units.format import size
from calcs.units.kinds import System, Traced

_STEEPEST = 85  # degrees, to the beam


def lay_out_corner(layout: Layout, findings: Findings) -> Layout:
    corner = layout.connection.corner
    assert corner
    if member_angle(layout, corner, "corner") > _STEEPEST:
        remedy = f"Give its angle to the beam, up to {_STEEPEST} deg."
        raise Refusal("corner.angle", "The member does not lean out of the corner.", remedy)
    plate = layout.fastenings[0].held_by
    edges, column = _CornerResolver(layout.edition, layout.system, findings).corner(corner, plate.ply.t, plate.steel)
    if corner.beam_end:
        end = _beam_end(layout, corner, edges, column, findings)
        flange_begins = end.flange_begins(edges[0].spec.drawn == "below")
        layout, edges = replace(layout, beam_end=end), (_from_the_end(edges[0], flange_begins), *edges[1:])
    behind = corner.work_point or (column.center, edges[0].supporting.center)
    work_point = (0.0, 0.0) if isinstance(behind, str) else (-behind[0], -behind[1])
    return on_its_gusset(layout, edges, work_point, findings, column)


def _from_the_end(edge: Edge, setback: float) -> Edge:
    """The edge on the beam, with its distance from the end of a flange that stands `setback` from the column."""
    return replace(edge, supporting=replace(edge.supporting, from_end=max(edge.middle - setback, edge.length / 2)))


def _beam_end(
    layout: Layout, corner: Corner, edges: tuple[Edge, ...], column: SupportingElement, findings: Findings
) -> BeamEnd:
    """The beam's own connection. The column's nearer end is taken to lie on the beam's side of the gusset."""
    beam = edges[0].supporting
    assert corner.beam_end and beam.shape
    past_the_gusset = (edges[1].middle if edges[1:] else 0) + beam.center
    from_end = max((column.from_end or 0) - past_the_gusset, beam.center)
    findings.assume(f"The column goes on for {size(from_end, layout.system)} each way from the beam's axis, or more.")
    resolver = BeamEndResolver(
        layout.edition, layout.system, findings, "corner.beam_end", corner.beam_end, beam.shape, beam.steel
    )
    end = resolver.beam_end(replace(column, from_end=from_end), corner)
    nearer = replace(column, from_end=max(from_end - end.offset, end.edge.length / 2))
    return replace(end, edge=replace(end.edge, supporting=nearer))


def column_edge_length(spec: ToColumn, system: System) -> float:
    """The length of the edge on the column: as it is given, or else what its bolts need."""
    return edge_length(spec, "corner.to_column", system)


class _CornerResolver(EdgeResolver):
    def is_one_of(self, name: str, key: str, *families: str) -> bool:
        shape = resolve_shape(name, f"{key}.shape", self.system)
        return shape.family in families and shape.pieces == 1

    def corner(self, spec: Corner, t: float, steel: Steel) -> tuple[tuple[Edge, ...], SupportingElement]:
        """The edges, and the column. `t` and `steel` are the gusset's."""
        if not self.is_one_of(spec.beam.shape, "corner.beam", "I"):
            remedy = Message(
                "Use a W, M, S or HP. For a gusset on other steel, replace 'corner' with 'support'; on a base plate, "
                "give that 'face: plate' and 'thickness'.",
                form="Use a W, M, S or HP. For a gusset on other steel, replace `'corner'` with `'support'`; on a base "
                "plate, set its `face` to plate and give its `thickness`.",
            )
            raise Refusal("corner.beam.shape", "The beam of a corner must be an I-shape.", remedy)
        if spec.column.shape is None:
            raise Refusal("corner.column.shape", KeyCause.MISSING, Message("Add `'shape'`."))
        if not self.is_one_of(spec.column.shape, "corner.column", "I", "box", "round"):
            remedy = Message("Use one of these. For a gusset on other steel, replace `'corner'` with `'support'`.")
            raise Refusal("corner.column.shape", "The column of a corner must be an I-shape or an HSS.", remedy)
        beam = self.of(
            SupportingKeys.model_construct(shape=spec.beam.shape, steel=spec.beam.steel, face="flange"), "corner.beam"
        )
        beam = self.reinforced(beam, spec.beam)
        column, to_beam = self.of(spec.column, "corner.column"), spec.to_beam
        assert isinstance(to_beam.length, float)
        length = Traced(to_beam.length, "corner.to_beam.length")
        edge = Edge(
            Role.BEAM,
            "corner.to_beam",
            getattr(to_beam, "from"),
            length,
            edge_fillet(to_beam.weld, "corner.to_beam"),
            beam,
            spec,
        )
        setback = FIXED[self.system].beam_setback
        if not spec.beam_end:
            self.assume(f"The beam ends within {size(setback, self.system)} of the column.")
        edge = _from_the_end(edge, setback)
        if spec.to_column is None:
            return (edge,), column
        upright = self.to_column(spec, spec.to_column, column, t, steel)
        if column.from_end is None:
            self.assume(
                Advised(
                    "The column may end at the beam's far flange.",
                    keyed=Message(
                        "The column may end at the beam's far flange, since `corner.column.from_end` is not given."
                    ),
                )
            )
            upright = replace(upright, supporting=replace(column, from_end=upright.middle + beam.depth))
        return (edge, upright), column

    def to_column(self, corner: Corner, spec: ToColumn, column: SupportingElement, t: float, steel: Steel) -> Edge:
        key, gusset = "corner.to_column", HeldPlate("gusset", t, steel, FIXED[self.system].setback)
        resolver = FittingResolver(self.edition, self.system, self.findings, key, "column", column, gusset)
        length, fitting = resolver.resolve(spec)
        start, weld = getattr(spec, "from"), edge_fillet(spec.weld, key)
        return Edge(Role.COLUMN, key, start, Traced(length, f"{key}.length"), weld, column, corner, fitting)
