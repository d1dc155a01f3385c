"""The end of an SCBF's brace as it buckles (F2.6c.3): its gusset folds in a hinge zone, or else the end is fixed."""

from __future__ import annotations

from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.seismic import ALPHA_S, FIXED_END
from calcs.checks.bending.flexure.properties import Piece
from calcs.checks.calculation import Calculation
from calcs.checks.member import axes
from calcs.checks.member.section import is_single_angle, pair_section, principal_radii
from calcs.checks.working import Work, no_less
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.hinge import Fold, can_fold, hinge_zones
from calcs.geometry.layout import Plate
from calcs.limit_states import seismic_gussets, strength
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Measured
from calcs.results.names import Title
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, LENGTH, at_least

_MEASURED = {
    Fold.LINEAR: "along the brace, from its end to a line square to it through the nearest point at which the gusset is held",
    Fold.ELLIPTICAL: "from both held edges to the ellipse that touches a corner of the brace's end",
    Fold.MIDSPAN: "from the beam to the nearest corner of any member's end",
}


class _Buckling(NamedTuple):
    """The axis about which a brace buckles, and whether that takes it out of its gusset's plane."""

    axis: str
    is_out_of_plane: bool


def check_hinge(calc: Calculation, plate: Plate | None) -> None:
    """Check the clearance of the hinge zone. Where it cannot be shown or would not help, the connection is INCOMPLETE."""
    layout = calc.layout.at_gusset
    frame, place, buckling = layout.frame, layout.place, _buckling(calc)
    if plate is None:
        _fixed_end(calc, buckling, "The brace is fastened to its support with no gusset", "Connect it to a gusset.")
    elif plate.ply.count > 1 or layout.fastenings[1:]:
        _fixed_end(calc, buckling, "More than one plate holds the brace", "Connect it to one gusset.")
    elif not buckling.is_out_of_plane:
        remedy = Message(
            "Turn it or choose another shape; or give `member.K` about x and y, with the fixity that the gussets give it."
        )
        _fixed_end(calc, buckling, "The brace buckles in its gusset's plane", remedy)
    elif plate.role is not Role.GUSSET or (frame and not can_fold(frame)):
        remedy = Message(
            "Connect it to a gusset in the frame's plane; or give 'seismic: {{system: none}}' if it is not the "
            "frame's brace.",
            form="Connect it to a gusset in the frame's plane; or set `seismic.system` to none if it is not the frame's brace.",
        )
        _fixed_end(calc, buckling, "The plate that holds the brace has no hinge zone", remedy)
    elif not calc.options.edges and (frame or calc.connection.in_structure):
        return  # the search settles the clearance with the edges
    elif not (frame and place):
        calc.findings.incomplete(
            Advised(
                "The gusset's hinge zone (341 F2.6c.3) needs its outline.",
                "Give a support, a corner or a base, with its start.",
            ),
            ["support"],
            remedy_keys=["corner", "base"],
        )
    elif not place.is_settled:
        key = f"members.{place.id}.start" if frame.kind == "joint" else f"{frame.kind}.start"
        calc.findings.incomplete(
            Advised(
                "The gusset's hinge zone (341 F2.6c.3) needs the place where the brace starts, which is not given.",
                Message(
                    "Give it, or write 'start: auto' and run 'calcs design'.",
                    form="Give it, or type auto there and apply the picks.",
                ),
                keyed=Message("The gusset's hinge zone (341 F2.6c.3) needs `{}`.", key),
            ),
            [key],
        )
    else:
        _clearance(calc, frame, place)


def _clearance(calc: Calculation, frame: Frame, place: Placed) -> None:
    work, (zone, *others) = Work(calc, Role.SEISMIC, "hinge"), hinge_zones(frame, place)
    calc.findings.assume(
        "The brace buckles out of its gusset's plane, and no slab, stiffener or other work restrains the hinge zone."
    )
    instead = "".join(
        f" The {one.fold.value} clearance is {quantity(one.clearance, LENGTH, calc.system)}." for one in others
    )
    work.note(f"The {zone.fold.value} clearance is measured {_MEASURED[zone.fold]}.{instead}")
    needed = work.run(seismic_gussets.hinge_clearance, n=zone.thicknesses, t=frame.t)
    rule = no_less(f"{zone.fold.value.capitalize()} clearance, {zone.thicknesses:g}t", zone.clearance, needed)
    values = {one.fold.value: Measured(one.clearance, LENGTH) for one in (zone, *others)}
    work.limit(Title("hinge zone", "Gusset"), "341 F2.6c.3", [rule], values)


def _fixed_end(calc: Calculation, buckling: _Buckling, cause: str, remedy: str) -> None:
    """Name the moment that the end must resist, with its size where the shape's plastic modulus is tabulated."""
    assert calc.expected
    shape, sizes = calc.shape, ""
    if shape.pieces == 1 or buckling.axis == "x":
        is_turned = shape.pieces == 2 and shape.back == "short leg"
        Z = shape.pieces * Piece(Work(calc.scratch()), "y" if is_turned else buckling.axis).plastic_modulus()
        steel = calc.expected.ratios.Ry, calc.steel.Fy
        moments = {m: seismic_gussets.fixed_end_moment.plain(FIXED_END, *steel, Z, ALPHA_S[m]) for m in calc.methods}
        listed = " and ".join(f"{quantity(M, COUPLE, calc.system)} ({method})" for method, M in moments.items())
        sizes = f" It is {listed}." if Z and not is_single_angle(shape) else ""
    calc.findings.incomplete(
        Advised(
            f"{cause}, so its end is fixed. The moment that the connection must then resist about {buckling.axis} "
            f"(341 F2.6c.3) is not checked.{sizes}",
            remedy,
        )
    )


def _buckling(calc: Calculation) -> _Buckling:
    """About the axis of the greater slenderness. Where the two are alike, the gusset yields first, and so out of its plane.

    A single angle is held by its gusset in that plane, and leaves it.
    """
    out = _axis_in_the_plane(calc)
    if is_single_angle(calc.shape):
        return _Buckling(out, True)
    work, length = Work(calc.scratch()), calc.connection.member.length or 1
    radii = pair_section(work)[:2] if calc.shape.pieces == 2 else principal_radii(work)
    ratios = {
        axis: strength.slenderness.plain(axes.stated_length(calc, axis) or length, radius)
        for axis, radius in zip("xy", radii, strict=True)
    }
    other = "x" if out == "y" else "y"
    return _Buckling(out, True) if at_least(ratios[out], ratios[other]) else _Buckling(other, False)


def _axis_in_the_plane(calc: Calculation) -> str:
    """The axis of the section that is parallel to the gusset. That of a square or a round section is y."""
    if not calc.layout.fastenings:  # a rod that is threaded through its support
        return "y"
    shape, element = calc.shape, calc.layout.fastenings[0].element
    if shape.family == "box":
        return "y" if at_least(element.width, max(shape.Ht, shape.B)) else "x"
    if shape.family == "angle":
        return "x" if shape.pieces == 2 and not element.straddles else "y"
    return "x" if shape.family in ("I", "tee", "channel") and element.key != "web" else "y"
