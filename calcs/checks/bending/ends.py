"""The shear and the moment that a member hands to its end. Only a beam's end takes a shear, and none a moment."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.bending.loading import Loading
from calcs.checks.bending.points import Profile
from calcs.checks.bending.sources import Loadings
from calcs.checks.calculation import Calculation
from calcs.geometry.plies import Ply
from calcs.message import Message
from calcs.model.diagrams import Station
from calcs.model.findings import Topic
from calcs.model.parts import Role
from calcs.results.demands import Resists
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, FORCE, at_most

_NEGLIGIBLE = 0.05  # of the end's available strength
_NOISE = 1e-6  # kip, or kip-in


def _at_the_ends(calc: Calculation, loadings: Sequence[Loading]) -> list[Station]:
    profiles = [Profile(calc, loading) for loading in loadings]
    return [one for profile in profiles for one in profile.stations if profile.is_at_an_end(one)]


def end_shears(calc: Calculation, loadings: Loadings) -> dict[Method, float]:
    """The maximum shear along the web at either end, by method."""
    return {
        method: max((one.V if one.V > 0 else -one.V for one in _at_the_ends(calc, some)), default=0.0)
        for method, some in loadings.items()
    }


def state_end_forces(calc: Calculation, loadings: Loadings) -> None:
    """List a small force as not checked. A greater one makes the member INCOMPLETE."""
    if not loadings or calc.connection.member.continuous:
        return
    of_the_end = [check for check in calc.checks.values() if check.resists in (Resists.TENSION, Resists.EITHER)]
    # A moment is resisted by a couple of forces across the fasteners, taken at a quarter of their length apart.
    lever = max((_length_of(fastening.ply) for fastening in calc.layout.fastenings), default=0) / 4
    beam_end = calc.layout.beam_end if calc.layout.end == "beam" else None
    if beam_end:
        of_the_end = [check for check in calc.checks.values() if check.id.part is Role.BEAM_END and check.available]
        lever = beam_end.fitting.span / 4
        if not calc.options.edges:
            return
    found: dict[str, list[tuple[float, bool, str]]] = {"shear": [], "moment": []}
    for method, some in loadings.items():
        ends = _at_the_ends(calc, some)
        strength = min((check.available[method] for check in of_the_end), default=0)
        shear = max((math.hypot(0 if beam_end else one.V, one.V_minor) for one in ends), default=0)
        moment = max((math.hypot(one.Mx, one.My) for one in ends), default=0)
        found["shear"].append((shear, at_most(shear, _NEGLIGIBLE * strength), method))
        found["moment"].append((moment, at_most(moment, _NEGLIGIBLE * strength * lever), method))
    for name, kind in (("shear", FORCE), ("moment", COUPLE)):
        forces = [one for one in found[name] if one[0] > _NOISE]
        sizes = " and ".join(f"{quantity(size, kind, calc.system)} ({method})" for size, _, method in forces)
        if not forces:
            continue
        if calc.layout.end == "none":
            calc.findings.not_checked(f"The ends, for a {name} of {sizes}: no end is given.", Topic.END_FORCES)
        elif all(is_small for _, is_small, _ in forces):
            text = f"The end, for a {name} of {sizes}, which is under 5 % of its strength."
            calc.findings.not_checked(text, Topic.END_FORCES)
        else:
            checked = "axial force and the shear along its web" if beam_end else "axial force"
            force = "sideways shear" if beam_end and name == "shear" else name
            calc.findings.incomplete(
                Advised(
                    f"The end must pass on a {force} of {sizes}, and is checked for {checked} alone.",
                    _remedy(calc, name),
                ),
                remedy_keys=_remedy_keys(calc, name),
            )


def _length_of(ply: Ply) -> float:
    """The length of a group of bolts or welds, along the force."""
    return ply.last - ply.first if ply.points else ply.last if ply.lines else 0


def _remedy(calc: Calculation, name: str) -> str:
    loads = calc.connection.loads
    if calc.connection.in_structure:
        return "Move the load to a node, or check this end elsewhere."
    first = "Support the load in another way"
    if name == "moment" and loads.imported:
        first = "Release that end in the analysis"
    elif name == "moment":
        first = Message("If it acts only between the ends, give its loads as `loads.transverse`")
    return Message(
        "{}; or check that end elsewhere, and the member here with 'continuous: true' and no end.",
        first,
        form="{}; or check that end elsewhere, and the member here with `member.continuous` set to true and no end.",
    )


def _remedy_keys(calc: Calculation, name: str) -> list[str]:
    if calc.connection.in_structure:
        return []
    is_typed_moment = name == "moment" and not calc.connection.loads.imported
    return [*["loads.transverse"] * is_typed_moment, "member.continuous"]
