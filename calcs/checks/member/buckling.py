"""The member in compression: every mode in which it can buckle, and the minimum strength among them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from calcs.advice import Advised
from calcs.catalog.lengths import MAXIMUM_COLUMN_SLENDERNESS
from calcs.checks.calculation import Calculation
from calcs.checks.member import axes, built_up, single_angle, twist
from calcs.checks.member.axes import Axis
from calcs.checks.member.column import ColumnStrength, column, curve, on_gross_area
from calcs.checks.member.elements import CompressionElement, classified
from calcs.checks.member.section import is_single_angle, principal_radii
from calcs.checks.working import Work, no_more
from calcs.limit_states import buckling, slender
from calcs.message import Message
from calcs.model.findings import Finding, Findings
from calcs.model.parts import Role
from calcs.results.checks import Measured
from calcs.results.demands import Resists
from calcs.results.names import Title
from calcs.units.kinds import AREA, NUMBER, STRESS, at_least, at_most

_THINNEST_ROUND = 0.45  # D/t, over E/Fy
_MODES = {
    "F_e": "flexural buckling",
    "F_ex": "flexural buckling about x",
    "F_ey": "flexural buckling about y",
    "F_ez": "torsional buckling",
    "F_et": "flexural-torsional buckling",
}
Modes = dict[str, float]
"""Elastic buckling stresses, by their symbols."""


class _Buckling(NamedTuple):
    """How the member buckles: its strength, the modes that were worked, and its axes."""

    column: ColumnStrength
    modes: Modes
    flexure: list[Axis]
    mode: str  # the symbol of the one that governs
    as_one: Sequence[Axis] = ()  # of a pair, before its connectors modify them
    principal: Modes | None = None  # of a single angle, about its principal axes, where they are worked


class Buckled(NamedTuple):
    """What the checks of bending need of a member's buckling.

    `elastic` has the elastic flexural buckling stress about each axis of bending, with its symbol. `is_eccentric_angle` marks
    a single angle whose strength does not allow for the offset of its force, though it has one.
    """

    nominal: float
    elastic: dict[str, tuple[str, float]]
    axes: Sequence[Axis]
    elements: Sequence[CompressionElement]
    is_eccentric_angle: bool

    @property
    def sideways(self) -> Axis:
        """The axis y, or the one that stands for both."""
        return self.axes[-1]


def member_buckling(calc: Calculation, transverse: single_angle.Transverse = "none") -> Buckled | None:
    """Check the member in compression, or say what the input lacks for that. `transverse` is what else bends a single angle."""
    member = calc.connection.member
    single = is_single_angle(calc.shape)
    is_compressed = any(compression.required for _, compression in calc.forces.member.values())
    if is_compressed and member.compression == "checked elsewhere":
        _compression_yielding(calc)
    is_wanted = calc.wants_buckling(member.K, member.Lc, single and member.single_angle)
    if not is_wanted or (calc.forces and not is_compressed):
        return None
    if lacking := lacking_for_buckling(calc):
        calc.findings.add(lacking)
        return None
    work = Work(calc, Role.MEMBER, "buckling")
    elements = classified(work)
    method = single_angle.method_for(work, transverse) if single else None
    found = (
        _single_angle(work, elements, method == "E5", transverse != "none") if single else _symmetric(work, elements)
    )
    _finish(work, found, elements, method == "E5")
    if found.as_one:
        built_up.connector_spacing(calc, *found.as_one)
        built_up.built_up_ends(calc)
    if single:
        symbols = {"w": "F_ex", "z": "F_ey", "x": "F_ey", "y": "F_ey"}  # a geometric axis takes the weakest
    else:
        symbols = {name: "F_e" if "F_e" in found.modes else f"F_e{name}" for name in "xy"}
    stresses = found.modes | (found.principal or {})
    elastic = {name: (symbol, stresses[symbol]) for name, symbol in symbols.items() if symbol in stresses}
    return Buckled(found.column.nominal, elastic, found.flexure, elements, method == "eccentric")


def nominal_compression(calc: Calculation) -> float | None:
    """Pn of the member, whatever its loads; None where the input lacks something for it. It is not printed."""
    work = Work(calc.scratch(), Role.MEMBER, "buckling")
    if lacking_for_buckling(calc):
        return None
    if not is_single_angle(calc.shape):
        return _symmetric(work, classified(work)).column.nominal
    by_E5 = single_angle.method_for(work, "none") == "E5"
    return _single_angle(work, classified(work), by_E5, False).column.nominal


def _compression_yielding(calc: Calculation) -> None:
    """Check yielding of the gross section, which limits a member however it is braced."""
    work = Work(calc, Role.MEMBER, "compression_yielding")
    nominal = on_gross_area(work, calc.steel.Fy, F_n="F_y").nominal
    title = work.title("yielding in compression", ", without buckling")
    factors = calc.factors["compression"]
    work.strength(title, work.cite("flexural"), Resists.MEMBER_COMPRESSION, nominal, factors, {}, "P_n")


def lacking_for_buckling(calc: Calculation) -> list[Finding]:
    """What keeps the member's buckling from being checked, each with its remedy."""
    shape = calc.shape
    found = Findings()
    if calc.layout.end == "eyebar":
        found.incomplete(
            "An eyebar is a tension member, and its compression is outside the method.",
            remedy_keys=["member.compression"],
        )
    elif calc.layout.end == "welded" and shape.family == "rod":
        found.incomplete(
            "A rod that is welded on one face is bent by its offset, and its compression is outside the method.",
            remedy_keys=["member.compression"],
        )
    elif axes.lacks_length(calc):
        found.incomplete(
            Advised(
                "Buckling of the member needs its length, which is not given.",
                keyed=Message("Buckling of the member needs `member.length`."),
            ),
            ["member.length"],
        )
    if shape.pieces == 2 and not calc.connection.member.connectors and calc.layout.end != "eyebar":
        found.incomplete(
            Advised(
                "A pair in compression needs the spacing of its connectors, which is not given.",
                keyed=Message("A pair in compression needs `member.connectors`, their spacing."),
            ),
            ["member.connectors"],
        )
    if is_single_angle(shape):
        single_angle.find_what_it_lacks(calc, found)
    thinnest = slender.limiting_round_ratio.plain(_THINNEST_ROUND, calc.E, calc.steel.Fy)
    if shape.family == "round" and at_least(slender.width_ratio.plain(shape.OD, shape.tdes), thinnest):
        found.incomplete(
            Advised("The wall is too thin for Chapter E.", "Use a thicker one."), remedy_keys=["member.shape"]
        )
    return found.gaps


def _symmetric(work: Work, elements: list[CompressionElement]) -> _Buckling:
    """Buckling of any section but a single angle."""
    calc, shape = work.calc, work.calc.shape
    lengths = axes.flexural_lengths(work)
    if shape.pieces == 2:
        as_one, flexure = built_up.pair_axes(work, lengths)
    else:
        as_one = []
        flexure = axes.both_axes(work, lengths, principal_radii(work))
    modes = {f"F_e{about.name}": axes.euler(work, about) for about in flexure}
    tee_like = shape.family in ("tee", "angle")
    if tee_like and calc.edition.tee_twist == "inelastic" and not any(element.slender for element in elements):
        found = _inelastic_tee(work, flexure, modes)
    else:
        modes |= _twist(work, flexure, modes)
        found = _governing_mode(work, flexure, modes, elements)
    return found._replace(as_one=as_one)


def _twist(work: Work, flexure: list[Axis], modes: Modes) -> Modes:
    """The torsional or flexural-torsional mode, where the section has one that may govern."""
    calc, shape = work.calc, work.calc.shape
    if shape.family not in ("I", "channel", "tee", "angle"):
        return {}
    x, y = flexure
    if shape.family in ("tee", "angle") and calc.edition.tee_twist == "inelastic":
        return {"F_et": twist.with_flexure(work, twist.singly_symmetric(work, None, x, y), modes["F_ey"], "y")}
    length = axes.twist_length(work, (x.length, y.length))
    if shape.family == "I" and not shape.by_dimensions and at_most(length, y.length):
        work.note("The length for twist is no greater than that about y, so torsional buckling does not govern.")
        return {}
    if shape.family == "I" and axes.stated_length(calc, "y") and not isinstance(calc.connection.member.K, float):
        calc.findings.assume("The braces that hold the member sideways act at its shear center, not on one flange.")
    if shape.family == "I" or (shape.family == "channel" and shape.pieces == 2):
        return {"F_ez": twist.doubly_symmetric(work, length, x, y)}
    about = "x" if shape.family == "channel" else "y"
    return {"F_et": twist.with_flexure(work, twist.singly_symmetric(work, length, x, y), modes[f"F_e{about}"], about)}


def _governing_mode(work: Work, flexure: list[Axis], modes: Modes, elements: list[CompressionElement]) -> _Buckling:
    mode = min(modes, key=modes.__getitem__)
    F_e = modes[mode]
    if len(modes) > 1:
        F_e = work.run(buckling.least_stress, symbols={"F": tuple(modes)}, stresses=list(modes.values()))
    return _Buckling(column(work, F_e, elements), modes, flexure, mode)


def _inelastic_tee(work: Work, flexure: list[Axis], modes: Modes) -> _Buckling:
    """Before 360-16, twist combines with the critical stress about y, not the elastic one."""
    F_y = work.calc.steel.Fy
    x, y = flexure
    F_crx, F_cry = (curve(work, F_y, modes[f"F_e{a}"], f"F_e{a}", f"F_cr{a}", f"Critical, about {a}") for a in "xy")
    alone = twist.singly_symmetric(work, None, x, y, "F_crz")
    names = {"F_ey": "F_cry", "F_ez": "F_crz", "F_et": "F_crt"}
    F_crt = work.run(
        buckling.flexural_torsional_stress, ref="tee twist eq", symbols=names, F_ey=F_cry, **alone._asdict()
    )
    stress = work.run(buckling.least_stress, symbols={"F": ("F_crx", "F_crt"), "F_e": "F_cr"}, stresses=[F_crx, F_crt])
    elastic = buckling.flexural_torsional_stress.plain(modes["F_ey"], *alone)
    mode = "F_ex" if F_crx <= F_crt else "F_et"
    return _Buckling(on_gross_area(work, stress), modes | {"F_et": elastic}, flexure, mode)


def _single_angle(work: Work, elements: list[CompressionElement], by_E5: bool, is_bent: bool) -> _Buckling:
    """Buckling of a single angle, on the effective slenderness of E5 or on its principal axes. One that `is_bent` needs both."""
    twists = twist.angle_twists(work, elements[0].ratio)
    if by_E5:
        effective = single_angle.effective_axis(work)
        flexure, length = [effective], effective.length
        flexural = "F_ef" if twists else "F_e"
        modes = {flexural: axes.euler(work, effective, flexural)}
        principal = single_angle.principal_axes(work, length, "L") if twists or is_bent else []
        stresses = {f"F_e{about.name}": axes.euler(work, about) for about in principal}
    else:
        flexure = principal = single_angle.concentric_axes(work, axes.flexural_lengths(work))
        stresses = {f"F_e{about.name}": axes.euler(work, about) for about in principal}
        flexural = "F_ey"
        modes = {flexural: stresses[flexural]}
        length = axes.twist_length(work, (principal[0].length,) * 2) if twists else 0
    if not twists:
        return _Buckling(column(work, modes[flexural], elements, flexural), modes, flexure, "F_e", principal=stresses)
    modes["F_et"] = twist.single_angle(work, length, principal[0], principal[1], *stresses.values())
    return _twisting_angle(work, elements, flexure, modes, flexural)._replace(principal=stresses)


def _twisting_angle(
    work: Work, elements: list[CompressionElement], flexure: list[Axis], modes: Modes, flexural: str
) -> _Buckling:
    """The lesser of a single angle's strengths in flexural buckling, whose stress has the symbol `flexural`, and in twist."""
    calc = work.calc
    if calc.edition.slender_elements == "Q":
        return _governing_mode(work, flexure, modes, elements)
    work.note("A single angle's slender legs reduce its flexural strength only. Twist is taken on the gross area.")
    bent = column(work, modes[flexural], elements, flexural, "P_nf")
    symbol = f"{calc.edition.buckling_stress}_t"
    stress = curve(work, calc.steel.Fy, modes["F_et"], "F_et", symbol, "With twist")
    twisted = on_gross_area(work, stress, "twist", F_n=symbol, P_n="P_nt")
    nominal = work.run(
        buckling.least_compression, symbols={"P": ("P_nf", "P_nt")}, strengths=[bent.nominal, twisted.nominal]
    )
    lesser = min(bent, twisted, key=lambda one: one.nominal)
    return _Buckling(lesser._replace(nominal=nominal), modes, flexure, "F_e" if lesser is bent else "F_et")


def _finish(work: Work, found: _Buckling, elements: list[CompressionElement], by_leg: bool) -> None:
    """Finish the check of buckling. Then check slenderness, unless E5 has covered it for an angle that is loaded `by_leg`."""
    calc = work.calc
    nominal, stress, area, Q = found.column
    slenderness = max(about.ratio for about in found.flexure)
    values = {
        "slenderness": Measured(slenderness, NUMBER),
        "Fe": Measured(min(found.modes.values()), STRESS),
        **({"Q": Measured(Q, NUMBER)} if Q else {}),
        "Fn": Measured(stress, STRESS),
        "Ae": Measured(area, AREA),
    }
    topics = {
        "flexural": True,
        "twist": "F_ez" in found.modes or "F_et" in found.modes,
        "single angle": by_leg,
        "built-up column": calc.shape.pieces == 2,
        "slender": any(element.slender for element in elements),
    }
    clause = work.cite(*(topic for topic, applies in topics.items() if applies))
    title = work.title(_MODES["F_e" if is_single_angle(calc.shape) and found.mode != "F_et" else found.mode])
    work.strength(title, clause, Resists.MEMBER_COMPRESSION, nominal, calc.factors["compression"], values, "P_n")
    if not by_leg:
        advice = Work(calc, Role.MEMBER, "compression_slenderness")
        title = Title("slenderness in compression", detail=" (recommended)")
        rule = no_more("Lc/r", slenderness, MAXIMUM_COLUMN_SLENDERNESS, "WARN", NUMBER)
        advice.limit(title, advice.cite("column slenderness"), [rule])
