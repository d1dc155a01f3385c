"""Resolving the clip angles, the end plate or the tab that bolts a plate to its support."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calcs.catalog.lengths import FIXED
from calcs.catalog.steels import Steel
from calcs.errors import KeyCause, Refusal
from calcs.geometry.edges import EdgeResolver, refuse_missing
from calcs.geometry.frame import Fitting, HeldPlate, SupportingElement
from calcs.geometry.patterns import nominal_hole
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.message import Message
from calcs.project.model.frame import ClipAngles, ColumnBolts, EndPlate, FittingKeys, Tab
from calcs.units.format import size
from calcs.units.kinds import System, at_least

KINDS = ("angles", "end_plate", "tab")


def edge_length(spec: FittingKeys, key: str, system: System) -> float:
    """The length of an edge that may have a fitting: as it is given, or else what its bolts need."""
    if isinstance(spec.length, float):
        return spec.length
    if not spec.bolts:
        refuse_missing(spec, key, "length")
    assert spec.bolts
    return (spec.bolts.per_line - 1) * spec.bolts.pitch + 2 * (spec.bolts.end or FIXED[system].usual_end)


@dataclass
class FittingResolver(EdgeResolver):
    """Lays out the fitting that the input describes at `key`. `noun` is what a sentence calls the steel that supports it."""

    key: str
    noun: str
    supporting: SupportingElement
    held: HeldPlate

    def its_bolts(self, bolts: ColumnBolts) -> str:
        """How a sentence about them begins. Those of a beam's end may be in its web as well as in its support."""
        many = f"{bolts.grade.noun}s"
        return f"The {many} of the beam's end" if self.held.name == "web" else f"The {self.noun}'s {many}"

    def resolve(self, spec: FittingKeys) -> tuple[float, Fitting | None]:
        """The length of the edge, and its fitting. An edge that is welded directly has none."""
        key, kinds = self.key, [kind for kind in KINDS if getattr(spec, kind)]
        if kinds[1:]:
            raise Refusal(f"{key}.{kinds[1]}", Message("`'{}'` is given too.", kinds[0]), "Keep one of the two.")
        if bool(kinds) != bool(spec.bolts):
            remedy = Message("Give bolts with `angles`, `end_plate` or `tab`; or neither.")
            raise Refusal(f"{key}.bolts", "Bolts and a fitting go together.", remedy)
        length, bolts = edge_length(spec, key, self.system), spec.bolts
        if not bolts:
            return length, None
        span = (bolts.per_line - 1) * bolts.pitch
        end = bolts.end or ((length - span) / 2 if spec.length else self.usual_end(bolts))
        if not at_least(length, span + 2 * end) or end <= bolts.diameter.d / 2:
            cause = "The bolts and their end distances do not fit in it."
            raise Refusal(f"{key}.length", cause, "Lengthen it, or leave it out.")
        # The far side of a flange is the inside of its own shape.
        is_alone = self.supporting.face == "flange" or not spec.opposite
        fitting = replace(self.fitting(spec, bolts, end), is_alone=is_alone)
        self.assume(
            f"{self.its_bolts(bolts)} are centered on their fitting, in standard holes, in a bearing-type joint."
        )
        if not bolts.states("grade"):
            self.assume(f"{self.its_bolts(bolts)} are {bolts.grade.label}.")
        return length, fitting

    def usual_end(self, bolts: ColumnBolts) -> float:
        end = FIXED[self.system].usual_end
        self.assume(f"{self.its_bolts(bolts)} are {size(end, self.system)} from the ends of their fitting.")
        return end

    def hole(self, bolts: ColumnBolts) -> float:
        hole = nominal_hole(bolts.diameter, "standard", "", self.edition).across
        if bolts.per_line < 2 or at_least(hole, bolts.pitch):
            cause = "A line needs two bolts or more, whose holes do not overlap."
            raise Refusal(f"{self.key}.bolts", cause, Message("Change `per_line` or `pitch`."))
        return hole

    def fitting(self, spec: FittingKeys, bolts: ColumnBolts, end: float) -> Fitting:
        hole = self.hole(bolts)
        if spec.tab:
            return self.tab(spec.tab, bolts, end, hole)
        gage = self.gage(bolts)
        if spec.end_plate:
            return self.end_plate(spec.end_plate, bolts, gage, end, hole)
        assert spec.angles
        if spec.weld == "CJP":
            cause = f"Clip angles are lapped on the {self.held.name}, so they take fillets."
            raise Refusal(f"{self.key}.weld", cause, "Give their size.")
        return self.angles(spec.angles, bolts, gage, end, hole)

    def steel(self, part: ClipAngles | EndPlate | Tab, name: str, thickness: float) -> Steel:
        """A plate is of the gusset's steel unless it names its own. Any other fitting is of A36."""
        is_like_the_gusset = name != "angles" and self.held.name == "gusset"
        if part.steel is None:
            usual = "that of the gusset" if is_like_the_gusset else "A36"
            self.assume(f"The steel of the {name.replace('_', ' ')} is {usual}.")
        if part.steel is None and is_like_the_gusset:
            return self.held.steel
        return resolve_steel(part.steel or "A36", f"{self.key}.{name}", self.system, thickness)

    def gage(self, bolts: ColumnBolts) -> float:
        """The distance between the two lines of bolts in the support."""
        supporting = self.supporting
        if supporting.face == "wall":
            cause = "Bolts through the wall of an HSS are outside the method."
            raise Refusal(f"{self.key}.bolts", cause, "Use a tab or a weld.")
        assert supporting.shape
        gage = bolts.gage or (supporting.shape.WGi if supporting.face == "flange" else 0)
        if not gage:
            remedy = "Add the distance between the two lines of bolts."
            raise Refusal(f"{self.key}.bolts.gage", KeyCause.MISSING, remedy)
        if not bolts.gage:
            self.assume(f"{self.its_bolts(bolts)} stand on its workable gage, {size(gage, self.system)}.")
        return gage

    def tab(self, tab: Tab, bolts: ColumnBolts, end: float, hole: float) -> Fitting:
        reach, t = tab.reach or 2 * FIXED[self.system].usual_end, tab.thickness
        if not tab.reach:
            self.assume(f"The tab's {bolts.grade.noun}s are {size(reach, self.system)} from the {self.noun}.")
        label = f"{size(t, self.system)} tab"
        return Fitting("tab", label, t, self.steel(tab, "tab", t), reach + end, 0, bolts, reach, end, hole)

    def end_plate(self, plate: EndPlate, bolts: ColumnBolts, gage: float, end: float, hole: float) -> Fitting:
        width, t = plate.width or gage + 2 * end, plate.thickness
        if not plate.width:
            self.assume(f"The end plate is {size(width, self.system)} wide.")
        label = f"{size(t, self.system)} end plate"
        return Fitting("end_plate", label, t, self.steel(plate, "end_plate", t), t, width, bolts, gage, end, hole)

    def angles(self, angles: ClipAngles, bolts: ColumnBolts, gage: float, end: float, hole: float) -> Fitting:
        key, held = f"{self.key}.angles", self.held
        angle = resolve_shape(angles.shape, key, self.system)
        if angle.family != "angle":
            raise Refusal(key, f"{angle.name} is not an angle.", "Give the pair, such as 2L4x4x1/2.")
        on_plate, on_support = (angle.b, angle.d) if angle.back == "long leg" else (angle.d, angle.b)
        if angle.b != angle.d and not angle.back:
            self.assume(f"The clip angles have their short legs on the {held.name}.")
        if angle.pieces == 1:
            self.assume(f"There is an {angle.label(self.system)} on each face of the {held.name}.")
        label, steel = "2" + angle.label(self.system).removeprefix("2"), self.steel(angles, "angles", angle.t)
        return Fitting("angles", label, angle.t, steel, on_plate, 2 * on_support + held.t, bolts, gage, end, hole)
