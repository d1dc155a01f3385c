"""One edge of a horizontal gusset: its beam, and the clip angles, the tab or the flange that holds it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calcs.catalog.lengths import FIXED
from calcs.catalog.shapes import workable_gages
from calcs.errors import REMOVE_KEY, KeyCause, Refusal
from calcs.geometry.attachments.fittings import FittingResolver
from calcs.geometry.edges import EdgeResolver, edge_fillet, refuse_missing
from calcs.geometry.frame import Edge, Fitting, HeldPlate, SupportingElement
from calcs.geometry.plates import resolve_shape
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.frame import ColumnBolts, FittingKeys, SupportingKeys
from calcs.project.model.horizontal import Horizontal, HorizontalBeam, beam_key
from calcs.units.format import size
from calcs.units.kinds import System, at_least

BEAMS = (Role.BEAM_1, Role.BEAM_2)
_KINDS = ("angles", "tab", "flange")


def near_side(edge: Edge, system: System) -> float:
    """From an edge's face to the gusset's side there. On a flange, that side is an end distance past the bolts."""
    fitting = edge.fitting
    return fitting.gage - fitting.end if fitting and fitting.kind == "flange" else FIXED[system].setback


class BeamResolver(EdgeResolver):
    def edge(self, spec: Horizontal, index: int, gusset: HeldPlate) -> Edge:
        """The edge on one of the beams, not yet in its place along it."""
        beam, key, role = spec.beams[index], beam_key(index), BEAMS[index]
        kinds = [kind for kind in _KINDS if getattr(beam, kind)]
        if len(kinds) != 1:
            cause = Message("`'{}'` is given too.", kinds[0]) if kinds else "Nothing holds the gusset to this beam."
            raise Refusal(".".join((key, *kinds[1:2])), cause, "Give one of angles, tab and flange.")
        supporting = self.beam(beam, key)
        if beam.flange and beam.weld:
            raise Refusal(f"{key}.weld", "A gusset that is bolted to a flange has no weld.", REMOVE_KEY)
        fittings = _Fittings(self.edition, self.system, self.findings, key, role.noun, supporting, gusset, beam)
        fitting: Fitting | None
        if beam.flange:
            length, fitting = fittings.on_the_flange()
        else:
            refuse_missing(beam, key, "weld")
            keys = {name: getattr(beam, name) for name in ("length", "weld", "angles", "tab", "bolts", "opposite")}
            length, fitting = fittings.resolve(FittingKeys.model_construct(**keys))
        return Edge(role, key, 0, length, edge_fillet(beam.weld, key), supporting, spec, fitting)

    def beam(self, beam: HorizontalBeam, key: str) -> SupportingElement:
        """Its `center` runs, in plan, from the face to the middle of the web."""
        shape, face = resolve_shape(beam.shape, f"{key}.shape", self.system), "flange" if beam.flange else "web"
        if shape.pieces > 1 or shape.family not in (("I",) if beam.flange else ("I", "channel")):
            remedy = "Use a W, M, S or HP; or angles or a tab on the back of a channel."
            raise Refusal(f"{key}.shape", f"A horizontal gusset on {shape.name} is outside the method.", remedy)
        if beam.face not in (None, face):
            raise Refusal(f"{key}.face", f"What is given holds the gusset to the {face}.", REMOVE_KEY)
        keys = SupportingKeys.model_construct(shape=beam.shape, steel=beam.steel, face=face, from_end=beam.from_end)
        return replace(self.of(keys, key), center=0 if beam.flange else shape.tw / 2)


@dataclass
class _Fittings(FittingResolver):
    """The fittings of a horizontal gusset, among which a beam's own flange counts."""

    beam: HorizontalBeam

    def gage(self, bolts: ColumnBolts) -> float:
        """A web has no workable gage, so the clip angles' own serves."""
        if bolts.gage or not self.beam.angles:
            return super().gage(bolts)
        angle = resolve_shape(self.beam.angles.shape, f"{self.key}.angles", self.system)
        if angle.family != "angle":
            return 0  # the angles themselves are refused
        if not (usual := workable_gages(angle.d if angle.back == "long leg" else angle.b, 1)):
            return super().gage(bolts)
        gage = 2 * usual[0] + self.held.t
        apart = size(gage, self.system)
        self.assume(
            f"The {self.noun}'s {bolts.grade.noun}s stand on the clip angles' workable gage, in lines {apart} apart."
        )
        return gage

    def on_the_flange(self) -> tuple[float, Fitting]:
        """The length of the edge, and one line of bolts in the half of the flange that is toward the brace."""
        shape, bolts = self.supporting.shape, self.beam.bolts
        assert shape
        gage = bolts.gage or shape.WGi
        if not gage:
            remedy = "Add the flange's gage, which is twice the distance from the web's center line to the bolts."
            raise Refusal(f"{self.key}.bolts.gage", KeyCause.MISSING, remedy)
        if not bolts.gage:
            self.assume(f"The {self.noun}'s {bolts.grade.noun}s stand on its workable gage, {size(gage, self.system)}.")
        end, hole = bolts.end or self.usual_end(bolts), self.hole(bolts)
        least = (bolts.per_line - 1) * bolts.pitch + 2 * end
        if not at_least(self.beam.length or least, least):
            cause = "The bolts and their end distances do not fit in it."
            raise Refusal(f"{self.key}.length", cause, "Lengthen it, or leave it out.")
        if at_least(hole / 2, min(end, (shape.bf - gage) / 2, (gage - shape.tw) / 2)):
            cause = "The holes run into the web, or break out of the flange or the gusset."
            raise Refusal(f"{self.key}.bolts", cause, "Change the gage or the end distance.")
        self.assume(
            f"The gusset lies on the outside of the {self.noun}'s {self.beam.flange} flange. Its "
            f"{bolts.grade.noun}s are in one line, in standard holes, in a bearing-type joint."
        )
        if not bolts.states("grade"):
            self.assume(f"The {self.noun}'s {bolts.grade.noun}s are {bolts.grade.label}.")
        label, steel = f"{self.beam.flange} flange", self.supporting.steel
        fitting = Fitting(
            "flange", label, shape.tf, steel, shape.bf / 2, 0, bolts, gage / 2, end, hole, self.beam.filler or 0
        )
        return self.beam.length or least, fitting
