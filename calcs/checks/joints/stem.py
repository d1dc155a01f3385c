"""A tee's stem as the plate of a joint. It carries the panel's shear from one member to the next."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from calcs.catalog.combinations import Method
from calcs.checks.calculation import JointCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, against_force
from calcs.checks.frame.sections import Cut, plate_section
from calcs.checks.frame.support import own_shear
from calcs.checks.joints.forces import JointForces, Place
from calcs.checks.joints.plate import net_shear
from calcs.checks.working import BaseWork, no_less
from calcs.equations.signature import Symbols
from calcs.geometry.cuts import sides_of_every_cut
from calcs.geometry.cutting import holes_of
from calcs.geometry.frame import Frame
from calcs.geometry.layout import Layout
from calcs.limit_states import areas, statics, strength, supports
from calcs.model.actions import Actions, Case
from calcs.model.parts import Role
from calcs.results.names import Title
from calcs.units.format import size
from calcs.units.kinds import at_most

_ALIKE = 1 / 32  # in: a stem's thickness is this near to that of a plate, in sixteenths


def check_stem(calc: JointCalculation, frame: Frame, forces: JointForces) -> None:
    def across(shares: tuple[float, ...], case: Case) -> Actions:
        return Actions(case.label, forces.resultant(case, shares, "_p").P)

    def shear(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        names: Symbols = {"F": "V_p", "f": ("N_p", "V_0")}
        terms = [(1, loading.N), (1, own_shear(calc, calc.connection.support, method, loading))]
        return work.run(statics.force_sum, label="Shear of the panel", symbols=names, forces=terms), "V_p"

    sides = (functools.cache(functools.partial(across, shares)) for shares in sides_of_every_cut(frame))
    panels = forces.loadings([Place(side, ("V", "N_p", "M")) for side in sides])
    work = BaseWork(calc, Role.STEM, "shear")
    nominal = _shear_strength(work, frame)
    work.note("N_p is the maximum force across the chord from the members on one side of any cut, and V_0 its own.")
    against_force(work, work.title("shear yielding"), provisions.SHEAR_YIELDING, panels, shear, nominal)
    net_shear(BaseWork(calc, Role.STEM, "shear_rupture"), work.title(""), frame, frame.holes_across(), panels, shear)
    if frame.height:
        _along_the_extension(calc, frame, forces)


def check_seam(calc: JointCalculation, frame: Frame, ends: Sequence[Layout]) -> None:
    """Check that no member's hole lies across the weld between the stem and the plate that extends it."""
    (edge,), tee = frame.edges, frame.edges[0].supporting.shape
    assert tee
    is_flush, rules = at_most(abs(frame.t - tee.tw), _ALIKE), []
    for place, end in zip(frame.members, ends, strict=True):
        if rooms := [hole.clear_of(edge, tee.d - tee.tf) for hole in holes_of(place, end.at_gusset)]:
            where = f"{place.id}: its holes clear of the seam"
            rules.append(no_less(where, round(min(rooms), 9), 0, "WARN" if is_flush else "NG"))
    if not rules:
        return
    work = BaseWork(calc, Role.JOINT, "seam", detailing=True)
    if any(rule.status != "OK" for rule in rules):
        work.note(
            "The two are alike in thickness, so a hole may cross the seam if it is drilled after the weld is ground flush."
            if is_flush
            else (
                f"The stem is {size(tee.tw, calc.system)} thick and its extension {size(frame.t, calc.system)}, so a "
                "fastener across the seam would bear on a step."
            )
        )
    work.limit("Holes at the seam of the stem and its extension", "Geometry", rules)


def _shear_strength(work: BaseWork, frame: Frame) -> float:
    """Across the stem, with any plate that extends it."""
    stem = frame.edges[0].supporting
    assert stem.shape
    plates = [("stem", stem.shape.d, stem.shape.tw, stem.steel)]
    if frame.height:
        plates.append(("extension", frame.height, frame.t, frame.steel))
    parts = []
    for name, depth, t, steel in plates:
        names = {"A_g": "A_gv", "b": "d"}
        area = work.run(areas.plate_area, label=f"Area of the {name}", symbols=names, n=1, b=depth, t=t)
        parts.append(work.run(strength.shear_yielding, ref="shear yielding eq", F_y=steel.Fy, A_gv=area))
    return work.run(supports.summed_strength, symbols={"R": "R_n"}, parts=parts) if parts[1:] else parts[0]


def _along_the_extension(calc: JointCalculation, frame: Frame, forces: JointForces) -> None:
    """The weld line, taken to carry the whole force of every member."""
    calc.findings.assume("The extension is joined to the stem by a CJP weld of matching filler metal, ground flush.")
    if not calc.connection.in_structure:  # whose chord is checked for it
        calc.findings.not_checked("Shear in the chord beyond the extension.")
    (edge,), tee = frame.edges, frame.edges[0].supporting.shape
    assert tee

    def on_the_weld(case: Case) -> Actions:
        at_flange, names = forces.on_edge(case), {"F": "V", "a": "d_s", "C": "M", "M": "M_w"}
        lever = [(at_flange.V, tee.d - tee.tf)]
        M = BaseWork(calc).run(
            statics.moment_sum, label="About the weld", symbols=names, forces=lever, couples=[at_flange.M]
        )
        return at_flange._replace(M=M)

    t, steel = min(
        (edge.supporting.t, edge.supporting.steel), (frame.t, frame.steel), key=lambda one: one[0] * one[1].Fy
    )
    cut = Cut(Role.EDGE, "plate", Title("", "Along the extension:"), 1, edge.length, t, steel)
    plate_section(calc, cut, forces.loadings([Place(functools.cache(on_the_weld), ("V", "N", "M_w"))]))
