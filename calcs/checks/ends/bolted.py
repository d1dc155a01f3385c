"""The checks of a bolted end."""

from __future__ import annotations

from calcs.catalog.bolts import OWN
from calcs.checks.calculation import Calculation
from calcs.checks.ends.plain import EndChecks
from calcs.checks.fasteners import bearing, bolts
from calcs.checks.fasteners.bolt_detailing import bolt_detailing
from calcs.checks.fasteners.eccentric_bolts import eccentric_bolts
from calcs.checks.plates.block_shear import block_shear
from calcs.geometry.layout import Part
from calcs.results.names import capitalized
from calcs.units.format import size


class BoltedEnd(EndChecks):
    """A bolted end: the bolts in shear, bearing and slip, and block shear in the member and its plate."""

    def __init__(self, calc: Calculation) -> None:
        assert calc.connection.bolts
        self.calc, self.spec = calc, calc.connection.bolts

    def held_part(self, part: Part) -> None:
        super().held_part(part)
        block_shear(self.calc, part)

    def fasteners(self) -> None:
        calc, spec = self.calc, self.spec
        shear = bolts.shear(calc, spec)
        bearing.group(calc, spec, shear, {part.name: bearing.bearing(calc, spec, part) for part in calc.layout.parts})
        eccentric_bolts(calc, spec, shear, bolts.slip(calc, spec) if spec.slip else {})

    def plate(self, part: Part) -> None:
        super().plate(part)
        block_shear(self.calc, part)

    def detailing(self) -> None:
        bolt_detailing(self.calc, self.spec)

    def state_defaults(self) -> None:
        calc, bolts = self.calc, self.spec
        say, hole = calc.findings.assume, calc.layout.fastenings[0].ply.hole
        usual: dict[str, str] = {}
        if not bolts.states("grade"):
            usual[f"{bolts.grade.label} bolts"] = f"The bolts are {bolts.grade.label}."
        elif bolts.grade.group == OWN:
            say("The given Fnv acts on the nominal area, and is reduced for a long joint or grip as that of A307 is.")
        elif not bolts.grade.threads_stated:
            usual["threads in the shear plane (N)"] = "The threads are in the shear plane (N)."
        if not bolts.states("holes"):
            usual["standard holes"] = f"The holes are standard, {size(hole.across, bolts.diameter.system)}."
        held_by = [fastening.plate for fastening in calc.layout.fastenings if fastening.plate]
        if not bolts.states("slots") and any(h.slots == "across" for h in (hole, *(s.ply.hole for s in held_by))):
            usual["slots across the force"] = "The slots lie across the force."
        if hole.type != "standard" and any(plate.ply.hole == hole for plate in held_by):
            say(f"The {held_by[0].name} has the same holes as the {calc.held.noun}.")
        if not bolts.slip:
            usual["a bearing-type joint"] = "The joint is bearing-type."
        if not bolts.states("deformation"):
            considered = "hole deformation at service load is a design consideration"
            usual[considered] = f"{capitalized(considered)}."
        if calc.edition.sheared_edges and not bolts.states("edges"):
            usual["sheared ends and plate edges"] = "Ends and plate edges are sheared."
        if bolts.filler and not bolts.filler.states("count"):
            usual["one filler"] = "There is one filler."
        calc.findings.by_default(usual)
