"""The checks of a welded end, with any cover plates, turnbuckle or erection bolts."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.ends.plain import EndChecks
from calcs.checks.fasteners import pins, welds
from calcs.checks.fasteners.eccentric_welds import eccentric_welds
from calcs.checks.fasteners.erection import erection_bolts
from calcs.checks.fasteners.hardware import hardware
from calcs.checks.fasteners.weld_detailing import weld_detailing
from calcs.checks.member import tension
from calcs.checks.member.covers import CoveredRupture, reinforcement
from calcs.checks.plates.block_shear import block_shear
from calcs.geometry.layout import Part
from calcs.units.format import size
from calcs.units.kinds import at_least


class WeldedEnd(EndChecks):
    """A welded end: the weld metal, the base metal, and block shear where welds run along the force."""

    def __init__(self, calc: Calculation) -> None:
        assert calc.connection.welds
        self.calc, self.spec = calc, calc.connection.welds
        self.covered: CoveredRupture | None = None

    def held_part(self, part: Part) -> None:
        tension.yielding(self.calc)
        self.covered = tension.rupture(self.calc)
        if self.calc.connection.turnbuckle:
            pins.threads(self.calc)
        if self.spec.length:
            block_shear(self.calc, part)

    def fasteners(self) -> None:
        calc, spec = self.calc, self.spec
        if calc.connection.reinforcement and calc.layout.cover and self.covered:
            reinforcement(calc, calc.connection.reinforcement, calc.layout.cover, self.covered)
        if calc.connection.turnbuckle:
            hardware(calc)
        concentric = welds.weld_metal(calc, spec)
        if spec.length:  # at a transverse weld alone the base metal is in tension, as rupture and yielding check it
            for part in calc.layout.parts:
                concentric += welds.base_metal(calc, part)
        eccentric_welds(calc, spec, concentric)

    def plate(self, part: Part) -> None:
        super().plate(part)
        if self.spec.length:
            block_shear(self.calc, part)

    def detailing(self) -> None:
        weld_detailing(self.calc, self.spec)
        if self.calc.connection.erection_bolts:
            erection_bolts(self.calc, self.calc.connection.erection_bolts)

    def state_defaults(self) -> None:
        calc, spec, say = self.calc, self.spec, self.calc.findings.assume
        usual: dict[str, str] = {}
        if not spec.states("type"):
            usual["equal-leg fillets"] = "The welds are equal-leg fillets."
        if not spec.states("electrode"):
            usual[f"{spec.electrode} electrodes"] = f"The electrode is {spec.electrode}."
        if spec.type == "fillet" and not spec.states("transverse"):
            usual["no weld across the end"] = "There is no weld across the end."
        calc.findings.by_default(usual)
        if spec.type == "PJP" and not spec.length:
            say("The PJP weld is centered on the force, or the joint is held against rotation about it.")
        if calc.layout.connected == "side plates" and _reaches_corners(calc):
            say("The flares at the corners of the HSS are filled flush before the fillets are laid.")


def _reaches_corners(calc: Calculation) -> bool:
    """Whether a side plate's weld lies off the flat, on a corner of outside radius 2t."""
    fastening, radius = calc.layout.fastenings[0], 2 * calc.shape.tdes
    low, high = (line.y for line in fastening.ply.lines)
    off_flat = not at_least(min(low, fastening.element.width - high), radius)
    if off_flat and fastening.plate and any(fastening.plate.welded_edges):
        calc.findings.warn(
            Advised(
                f"The side plates are wider than the {size(fastening.element.width - 2 * radius, calc.system)} flat of "
                "the HSS, so their edges stand off its corners.",
                "Narrow them, or call for the flares to be filled.",
            )
        )
    return off_flat
