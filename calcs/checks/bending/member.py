"""The member in compression and bending: buckling, flexure, shear, and all of them together."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.bending.eccentric import check_eccentric
from calcs.checks.bending.flexure_checks import Points, check_flexure
from calcs.checks.bending.holes import rupture_at_holes
from calcs.checks.bending.interaction_checks import Interaction
from calcs.checks.bending.loading import Arm, Loading
from calcs.checks.bending.nominal import OutsideChapterF
from calcs.checks.bending.offsets import offset_arms
from calcs.checks.bending.points import Profile, points_of
from calcs.checks.bending.principal import on_geometric_axes
from calcs.checks.bending.required import RequiredForces
from calcs.checks.bending.shear_checks import Profiles, check_shear
from calcs.checks.bending.sources import Loadings, axial_loadings, is_like_its_weight
from calcs.checks.bending.statements import state_bending
from calcs.checks.bending.strengths import Strengths, needs_unbraced_length
from calcs.checks.calculation import Calculation
from calcs.checks.member.buckling import member_buckling
from calcs.checks.member.section import is_single_angle
from calcs.checks.member.single_angle import Transverse
from calcs.checks.working import Work
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.parts import Role


def check_member_bending(calc: Calculation, loadings: Loadings) -> None:
    """Check the member's buckling, and whatever bends it: its `loadings`, and the offset of its own ends."""
    rupture_at_holes(calc)
    profiles = {method: [Profile(calc, one) for one in some] for method, some in loadings.items()}
    buckled = member_buckling(calc, _transverse(calc, profiles))
    eccentric = Work(calc, Role.MEMBER, "eccentric")
    arms = offset_arms(eccentric, buckled) if buckled else ()
    if not (arms or loadings):
        return
    strengths, required = Strengths(calc), RequiredForces(calc)
    points = _points(calc, profiles, arms)
    try:
        if buckled and arms:
            check_eccentric(eccentric, buckled, arms, strengths)
        if points:
            check_flexure(calc, points, strengths, required)
        check_shear(calc, profiles, required)
        if points:
            interaction = Interaction(calc, buckled, strengths, required)
            interaction.check(points)
            interaction.check_holed_flange(points)
    except OutsideChapterF as outside:
        if calc.connection.loads.bends or outside.key != "member.shape":
            raise
        calc.findings.incomplete(
            Advised(Message("Flexure is not checked. {}", outside.cause), outside.remedy), remedy_keys=[outside.key]
        )
    state_bending(calc, loadings, points)


def _transverse(calc: Calculation, profiles: Profiles) -> Transverse:
    """How far a single angle is bent while it is compressed, which says whether E5 can serve it."""
    pressed = [one for some in profiles.values() for one in some if one.compression]
    if not (is_single_angle(calc.shape) and pressed):
        return "none"
    moment = max(max(abs(one.Mx), abs(one.My)) for profile in pressed for one in profile.stations)
    return "slight" if is_like_its_weight(calc, moment) else "loaded"


def _points(calc: Calculation, profiles: Profiles, arms: tuple[Arm, ...]) -> Points:
    """The places that may govern by each method. There are none where an unbraced length is needed and is not known."""
    found = {}
    for method in calc.methods if calc.forces.has_loads and calc.edition.has_bending else ():
        own = list(profiles.get(method, ()))
        pressed = [profile.loading for profile in own if profile.compression]
        if is_single_angle(calc.shape) and arms and not pressed:
            pressed = axial_loadings(calc, method)
        # The offset is not counted on to relieve any other moment, so each loading is tried without it too.
        offset = [Profile(calc, one) for loading in pressed for one in _with_arms(calc, loading, arms)]
        found[method] = [point for profile in (*offset, *own) for point in points_of(profile)]
    bent = [(point, flexed) for some in found.values() for point in some for flexed in point.moments]
    if any(flexed.L_b is None and needs_unbraced_length(calc, flexed.axis) for _, flexed in bent):
        calc.findings.incomplete(
            Advised(
                "Flexure of the member needs its length or its unbraced length, and neither is given.",
                keyed=Message("Flexure of the member needs `member.length` or `member.Lb`."),
            ),
            ["member.length"],
        )
        return {}
    if is_single_angle(calc.shape) and any(
        one.L_b and one.axis in "xy" and point.profile.compression for point, one in bent
    ):
        cause = "An angle in compression may bend about its geometric axes only if it is restrained continuously (F10)."
        raise Refusal(
            "member.axes",
            cause,
            Message("Use 'principal', or give 'Lb: 0 ft'.", form="Use 'principal', or type 0 for `member.Lb`."),
        )
    return found if bent else {}


def _with_arms(calc: Calculation, loading: Loading, arms: tuple[Arm, ...]) -> list[Loading]:
    """A loading with the moments of the member's offset. A symmetric section may be lapped on either face."""
    if not arms:
        return []
    loading = on_geometric_axes(calc, loading)
    ways = [arms]
    if calc.shape.family in ("plate", "I"):
        ways.append(tuple(arm._replace(sign=-arm.sign) for arm in arms))
    return [loading._replace(arms=way, has_shape=False) for way in ways]
