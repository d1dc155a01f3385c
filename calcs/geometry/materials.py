"""Warnings about a steel: it is not made in that form or thickness, or its given strength is not credible."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import INCREDIBLE_YIELD, STRONGEST_YIELD, Form, Steel, thickest_made
from calcs.model.findings import Findings, Topic
from calcs.units.format import quantity, size
from calcs.units.kinds import STRESS, System, at_most


def form_of(shape: Shape) -> Form:
    """What a steel's standard calls this shape."""
    if shape.prefix == "Pipe":
        return "pipe"
    return shape.family if shape.family in ("plate", "rod", "round", "box") else "shape"


def warn_of_shape(findings: Findings, shape: Shape, steel: Steel, system: System) -> None:
    """Warn if a shape's steel is unusual for its form or its thickness."""
    form = form_of(shape)
    if form == "round" and shape.by_dimensions and thickest_made(steel.name, "pipe"):
        return  # a round that is given by its sizes may be a pipe
    thickness = {"shape": shape.tf or shape.t, "pipe": shape.t}.get(form, shape.t or shape.d)
    warn_of_steel(findings, shape.name, steel, form, thickness, system)


def warn_of_steel(findings: Findings, what: str, steel: Steel, form: Form, thickness: float, system: System) -> None:
    """Warn if a steel is unusual for a part, which the warning calls `what`, or if its strength is not credible."""
    if "A307" in steel.name:
        findings.warn(
            Advised(
                f"A307 specifies no yield stress. Fy = {quantity(steel.Fy, STRESS, system)} is that of A36 bar.",
                keyed=f"A307 specifies no yield stress. Confirm Fy = {quantity(steel.Fy, STRESS, system)}, that of A36 bar.",
            )
        )
    if not steel.name:
        if not at_most(steel.Fy, STRONGEST_YIELD) and steel.Fy <= INCREDIBLE_YIELD:  # above that it is INCOMPLETE
            findings.warn(
                Advised(f"No structural steel has Fy = {quantity(steel.Fy, STRESS, system)}.", "Confirm its unit.")
            )
    elif not (thickest := thickest_made(steel.name, form)):
        advice = "Confirm the material." + " Pipe is usually A53-B, which is weaker." * (form == "pipe")
        findings.warn(Advised(f"{what} is not usually made of {steel.name}.", advice), Topic.UNUSUAL_STEEL)
    elif not at_most(thickness, thickest):
        standard = f"ASTM {steel.name}" if steel.name.startswith(("A", "F")) else steel.label
        part = "a flange or leg" if form == "shape" else form
        findings.warn(
            Advised(
                f"Some issues of {standard} do not cover {part} this thick, over {size(thickest, system)}.",
                "Confirm its strength.",
            )
        )
