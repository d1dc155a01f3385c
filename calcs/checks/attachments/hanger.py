"""The checks of a tee hanger, and of the beam that it is bolted under."""

from __future__ import annotations

from dataclasses import replace

from calcs.checks.attachments.direct import check_direct
from calcs.checks.calculation import Calculation
from calcs.checks.plates.hanger import check_hanger


def check_hung_tee(calc: Calculation) -> None:
    """The web over the tee is loaded on the length that the force reaches."""
    length, beam = check_hanger(calc), calc.layout.direct
    if beam is None:
        calc.findings.not_checked("The member that supports the hanger, and prying in its flange.")
        return
    calc.findings.assume("The tee's stem lies under the support's web, with a line of fasteners on each side.")
    check_direct(calc, replace(beam, edge=replace(beam.edge, start=-length / 2, length=length)))
