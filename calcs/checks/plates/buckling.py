"""Gusset and splice plates in compression: J4.4 on the Whitmore section, and the eccentricity of a single lap."""

from __future__ import annotations

from typing import NamedTuple

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.interaction import BeamColumn, compare_beam_column
from calcs.checks.member.column import curve
from calcs.checks.member.one_face import face_to_centroid, lap_eccentricity
from calcs.checks.plates import whitmore
from calcs.checks.working import BaseWork, Work
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.layout import Fastening, Part, Plate
from calcs.geometry.placing import innermost
from calcs.geometry.welded import is_butted
from calcs.limit_states import areas, buckling, edges, interaction, strength
from calcs.message import Message, key_names
from calcs.model.parts import Role
from calcs.results.checks import Measured, Values
from calcs.results.demands import Resists
from calcs.results.figures import WhitmoreFigure
from calcs.units.format import size
from calcs.units.kinds import LENGTH, NUMBER, STRESS, at_least, at_most, same

_PLATEAU = 25  # Lc/r
SWAY = 1.2  # K of a plate that is held on one edge
_CORNER = 0.6  # K of a corner gusset
_CHEVRON = 0.75  # K of a chevron gusset
_NEAR_THE_STEP = 0.02  # of the thickness


class Strut(NamedTuple):
    """A column made of `n` like plates, each `width` by `t`."""

    n: int
    width: float
    t: float
    F_y: float
    length: float
    K: float
    area: float | None = None  # where a web adds to it
    others: tuple[float, ...] = ()  # the lengths at the section's ends, in a corner that is not compact


def plate_buckling(calc: Calculation, part: Part, earlier_lap: float | None) -> float | None:
    """Check the buckling of the plate that holds a member. If it is a single lap, return the lap's eccentricity.

    A link has two laps. `earlier_lap` is the eccentricity of the one at the member.
    """
    plates = [fastening.held_by for fastening in calc.layout.fastenings]
    if calc.connection.member.compression == "checked elsewhere":
        if is_waived(calc) or not calc.forces.arises("compression"):
            return None
    elif not calc.wants_buckling(*(plate.unbraced and plate.K for plate in plates)):
        return None
    if joint := joint_of_the_gusset(calc, plates[0]):
        calc.findings.assume(
            f"This gusset is the plate of {joint}, on whose sheets its buckling is checked.",
            alone=f"This gusset is the plate of {joint}, and its buckling is left to that joint.",
        )
        return None
    lacking = [f"{plate.key}.{key}" for plate in plates for key in ("unbraced", "K") if not getattr(plate, key)]
    if lacking and not _is_fixed(calc):
        _ask_for(calc, plates[0], lacking)
        return None
    work = Work(calc, Role.LINK if part.role is Role.LINK_END else part.role, "buckling")
    struts, stresses = {}, {}  # by element

    def one(fastening: Fastening) -> tuple[float, Values]:
        struts[fastening.element.key] = strut = _strut(work, fastening)
        nominal, values = plate_column(work, strut)
        stresses[fastening.element.key] = values["Fn"].value
        return nominal, values

    nominal, values = work.by_element(one)
    title, clause = work.title("buckling"), work.cite("plate compression")
    symbol = "R_n" if plates[1:] else "P_n"
    work.strength(title, clause, Resists.COMPRESSION, nominal, calc.factors["compression"], values, symbol)
    whitmore.off_center(calc, part, stresses)
    if is_single_lap(calc) and calc.shape.family != "rod":
        return _lap(calc, part, earlier_lap, *struts.values())
    if calc.layout.link_lengths and calc.connection.welds and is_butted(calc.connection.welds):
        _butted_link(calc, *struts.values())
    return None


def _is_fixed(calc: Calculation) -> bool:
    """Whether the geometry fixes the plate's length."""
    return bool(calc.layout.hanger or (calc.layout.place and calc.layout.place.is_settled))


def is_waived(calc: Calculation) -> bool:
    """Whether the plate's buckling is left to others with the member's, since its length is not known."""
    is_known = _is_fixed(calc) or any(fastening.held_by.unbraced for fastening in calc.layout.fastenings)
    return calc.connection.member.compression == "checked elsewhere" and not is_known


_IN_WORDS = {"unbraced": "its unbraced length", "K": "its effective length factor"}


def _ask_for(calc: Calculation, plate: Plate, lacking: list[str]) -> None:
    """Make the connection INCOMPLETE, and name the keys that would give the plate's length and K."""
    frame, place, others, advice = calc.layout.frame, calc.layout.place, [], ""
    keys = key_names(dict.fromkeys(lacking), " and ")
    values = " and ".join(dict.fromkeys(_IN_WORDS[key.rpartition(".")[2]] for key in lacking))
    if frame and frame.kind == "joint":
        assert place
        others.append(f"members.{place.id}.start")
        keys = Message("its start, or the joint's {}", keys)
    elif frame:
        others.append(f"{frame.kind}.start")
        keys += Message(", or `{}`", others[0])
    elif plate.role is Role.GUSSET and calc.connection.at_joints:
        joint = calc.connection.at_joints[0].id
        keys += ", if it is at the member's other end"
        advice = Message("If it is the plate of {}, remove `'gusset'` here.", joint)
    calc.findings.incomplete(
        Advised(
            f"Buckling of the {plate.name} needs {values}, which the input does not give.",
            advice,
            keyed=Message("Buckling of the {} needs {}.", plate.name, keys),
        ),
        lacking,
        others,
    )


def joint_of_the_gusset(calc: Calculation, plate: Plate) -> str:
    """The id of the joint whose plate a gusset only repeats: it is as thick, with no attachment or length of its own."""
    if plate.role is not Role.GUSSET or plate.unbraced or plate.K or calc.layout.frame:
        return ""
    return next((joint.id for joint in calc.connection.at_joints if same(joint.thickness, plate.ply.t)), "")


def _strut(work: Work, fastening: Fastening) -> Strut:
    """The part of a plate that acts as a column, with its unbraced length and K."""
    calc, plate = work.calc, fastening.held_by
    frame, place = calc.layout.frame, calc.layout.place
    length, K = plate.unbraced or 0, plate.K or 0
    if tee := calc.layout.hanger:
        calc.findings.assume(f"In compression the tee's flange bears on its support, and its stem sways: K = {SWAY}.")
        length, K = work.run(interaction.stem_length, d=tee.d, t_f=tee.tf, l=plate.ply.last), SWAY
    if frame and place:
        length, K = _unbraced_length(work, frame, place, plate), _length_factor(calc, frame, plate)
    ply = plate.ply
    if ply.points and all(len(line.stations) == 1 for line in ply.lines):
        work.note(
            "One row of fasteners has no Whitmore section. The force spreads from it to the middle of the length."
        )
        bolts, pin = calc.connection.bolts, calc.connection.pin
        diameter = pin.diameter if pin else 0
        if bolts:
            diameter = bolts.diameter.d
        gage = work.run(interaction.bearing_gage, g=ply.spread, d=diameter)
        whole = work.run(areas.whitmore_width, symbols={"g": "g_d", "l": "L/2"}, g=gage, l=length / 2)
        narrowest = min(plate.counted, key=lambda one: one.high.y - one.low.y)
        width = whitmore.within_plate(work, narrowest, whole)
        return Strut(narrowest.count, width, ply.t, plate.steel.Fy, length, K)
    section = whitmore.weakest_section(work, fastening)
    if not plate.width and not plate.narrow and not (frame and frame.is_stem):
        work.note("No width is given: the plate must hold the width that is counted here.")
    if not calc.forces or calc.forces.arises("tension"):  # it is drawn for yielding
        work.items = [item for item in work.items if not isinstance(item, WhitmoreFigure)]
    strut = Strut(section.ply.count, section.width, ply.t, plate.steel.Fy, length, K)
    if plate.into_web:
        strut = strut._replace(area=whitmore.section_area(work, plate, section))
    if frame and place and place.is_settled and len(frame.edges) == 2 and frame.kind != "horizontal":
        strut = strut._replace(others=_unless_compact(work, frame, place, strut, section))
    return strut


def _unbraced_length(work: Work, frame: Frame, place: Placed, plate: Plate) -> float:
    """The longer of the length that the member's place fixes and one that is typed, unless that is to stand as given.

    Without a start, the place is the one that gives the shortest length.
    """
    calc, typed = work.calc, plate.unbraced
    fixed = max(frame.run(place if place.is_settled else innermost(place, frame), place.line), 1e-3)
    which = f"the {calc.held.noun}'s start" if place.is_settled else "the nearest possible start"
    by_start = f"the {size(fixed, calc.system)} that {which} gives"
    if typed and at_least(typed, fixed):
        if place.is_settled:
            work.note(f"L is as given, and no shorter than {by_start}.")
        return typed
    if typed and calc.connection.gusset and calc.connection.gusset.as_given and not _folds(calc):
        work.note(f"L is the engineer's own, in place of {by_start}.")
        calc.findings.assume(
            f"The gusset's unbraced length is the engineer's {size(typed, calc.system)}, in place of {by_start}."
        )
        return typed
    work.note(f"L runs along the {calc.held.noun}'s line, from the Whitmore section to the first edge that is held.")
    if typed:
        short = f"is {size(typed, calc.system)}, shorter than {by_start}, which governs."
        short += " The hinge zone of an SCBF's gusset must be left free." * _folds(calc)
        remedy = "" if _folds(calc) else Message("If the plate is braced, set `gusset.as_given` to true.")
        calc.findings.warn(
            Advised(f"The gusset's given unbraced length {short}", remedy, Message("`gusset.unbraced` {}", short))
        )
    return fixed


def _folds(calc: Calculation) -> bool:
    """Whether the gusset is that of an SCBF, and so has a hinge zone that nothing may stiffen."""
    return bool(calc.expected and calc.expected.system == "SCBF")


def _length_factor(calc: Calculation, frame: Frame, plate: Plate) -> float:
    """K as typed, or the usual one for the way that the plate is held."""
    usual, kind = SWAY, "held on one edge"
    if frame.kind == "horizontal":
        kind = "of horizontal bracing, whose edges may turn"
    elif len(frame.edges) == 2:
        usual, kind = _CORNER, "in a corner"
    elif frame.leaning_apart and _folds(calc):
        kind = "of a chevron, which its hinge zone leaves free to sway"
    elif frame.leaning_apart and not frame.is_stem:
        usual, kind = _CHEVRON, "of a chevron, whose support is held sideways and against twist"
    if not plate.K:
        calc.findings.assume(f"K = {usual} for a gusset {kind}.")
    elif not at_least(plate.K, usual):
        calc.findings.warn(
            Advised(
                f"The gusset's K is {plate.K:g}, below the usual {usual} for a gusset {kind}.",
                "Confirm it.",
                keyed=Message("`gusset.K` is {:g}, below the usual {} for a gusset {}.", plate.K, usual, kind),
            )
        )
    return plate.K or usual


def _unless_compact(
    work: Work, frame: Frame, place: Placed, strut: Strut, section: whitmore.WhitmoreSection
) -> tuple[float, ...]:
    """The lengths at the ends of the Whitmore section, if the corner is not compact and K is not typed."""
    calc = work.calc
    is_typed = bool(calc.layout.fastenings[0].held_by.K)
    shown = work.draft() if is_typed else work
    nearest = max(0.0, min(edge.distance(point) for edge in frame.edges for point in place.fasteners))
    shown.note("c is from the nearest fastener to an edge that is held.")
    needed = shown.run(
        edges.compact_thickness, symbols={"L_1": "L"}, F_y=strut.F_y, c=nearest, E=calc.E, L_1=strut.length
    )
    is_compact = at_most(needed, strut.t)
    others = (frame.run(place, section.low), frame.run(place, section.high))
    mean_governs = edges.corner_length.plain(strut.K, strut.length, *others) > strut.K * strut.length
    if is_typed:
        if mean_governs and not is_compact:
            calc.findings.warn(
                Advised(
                    "The corner is not compact, so the usual K is 1, on the mean of three lengths. The given K gives less.",
                    "Confirm it.",
                    keyed=Message(
                        "The corner is not compact, so the usual K is 1, on the mean of three lengths. `gusset.K` gives less."
                    ),
                )
            )
        return ()
    governs = "K = 1 on the mean of three lengths" if mean_governs and not is_compact else f"K = {strut.K}"
    if mean_governs and abs(strut.t - needed) <= _NEAR_THE_STEP * strut.t:
        calc.findings.warn(
            f"The gusset is within {100 * _NEAR_THE_STEP:g} % of the thickness at which its corner is compact, where its buckling "
            f"strength takes a step. It is {'just' if is_compact else 'not'} compact, so {governs} governs."
        )
    if is_compact:
        work.note(f"The plate is no thinner than this, so the corner is compact, and {governs} governs.")
        return ()
    work.note(
        "The plate is thinner, so K = 1 on the mean of three lengths applies too. L_2 and L_3 are at the section's ends. "
        f"{governs} governs."
    )
    if mean_governs:
        calc.findings.assume(f"The corner is not compact, so {governs} governs.")
    return others


def plate_column(work: BaseWork, strut: Strut) -> tuple[float, Values]:
    """The nominal compressive strength of a strut by Section J4.4, and the values that its check reports."""
    calc, symbol = work.calc, work.calc.edition.buckling_stress
    area = strut.area or work.run(areas.plate_area, n=strut.n, b=strut.width, t=strut.t)
    if strut.others:
        L_2, L_3 = strut.others
        length = work.run(edges.corner_length, symbols={"L_1": "L"}, K=strut.K, L_1=strut.length, L_2=L_2, L_3=L_3)
    else:
        length = work.run(buckling.effective_length, K=strut.K, L=strut.length)
    radius = work.run(areas.plate_radius, label="Radius, each plate" if strut.n > 1 else "", t=strut.t)
    ratio = work.run(strength.slenderness, symbols={"L": "L_c", "L_over_r": "L_c/r"}, L=length, r=radius)
    F_e = work.run(buckling.euler_stress, symbols={"L_over_r": "L_c/r"}, E=calc.E, L_over_r=ratio)
    if calc.edition.plate_plateau and at_most(ratio, _PLATEAU):
        work.note(f"The slenderness is within {_PLATEAU}, so the plate yields before it buckles.")
        stress, symbol, ref = strut.F_y, "F_y", "plateau eq"
    else:
        stress, ref = curve(work, strut.F_y, F_e), "column strength eq"
    nominal = work.run(buckling.compressive_strength, ref=ref, symbols={"F_n": symbol, "A": "A_g"}, F_n=stress, A=area)
    values = {
        "width": Measured(strut.width, LENGTH),
        "slenderness": Measured(ratio, NUMBER),
        "Fe": Measured(F_e, STRESS),
        "Fn": Measured(stress, STRESS),
    }
    return nominal, values


def is_single_lap(calc: Calculation) -> bool:
    """Whether the end is a single lap: one plate on one face of a plate, a web or a stem, or one splice plate."""
    layout, welds = calc.layout, calc.connection.welds
    if len(layout.fastenings) != 1 or layout.slot or (welds and is_butted(welds)):
        return False
    (fastening,) = layout.fastenings
    if not fastening.plate or fastening.plate.ply.count > 1 or fastening.element.straddles:
        return False
    flat = calc.shape.family in ("plate", "rod") or (fastening.element.key == "web" and calc.shape.family != "channel")
    return flat or fastening.plate.role in (Role.SPLICE, Role.LINK_END)


def _with_its_link(work: Work, gusset: Strut) -> Strut:
    """The gusset with any link that is fastened to it. The two sway as one, over both lengths and with the greater K."""
    link_lengths, ply = work.calc.layout.link_lengths, work.calc.layout.fastenings[0].ply
    if not (link_lengths and link_lengths.unbraced):
        return gusset
    joint = ply.last - (ply.first if ply.points else 0)
    length = work.run(interaction.lap_length, L_l=link_lengths.unbraced, l=joint, L_g=gusset.length)
    return gusset._replace(length=length, K=max(gusset.K, link_lengths.K))


def _butted_link(calc: Calculation, gusset: Strut) -> None:
    """Check a link and the gusset that it is butt-welded to, as one column."""
    work = Work(calc, Role.GUSSET, "with_link")
    (fastening,) = calc.layout.fastenings
    work.note("Nothing braces the weld, so the link and the gusset are one column, of the weaker section throughout.")
    gusset = _with_its_link(work, gusset)._replace(area=None, others=())
    link = gusset._replace(n=1, width=fastening.element.width, t=fastening.ply.t, F_y=calc.steel.Fy)
    weaker = min(gusset, link, key=lambda strut: plate_column(work.draft(), strut)[0])
    nominal, values = plate_column(work, weaker)
    title, clause = "Buckling of the link and the gusset together", work.cite("plate compression")
    work.strength(title, clause, Resists.COMPRESSION, nominal, calc.factors["compression"], values, "P_n")


def _lap(calc: Calculation, part: Part, e_m: float | None, plate: Strut) -> float:
    """Check a single lap as a beam-column, and return its eccentricity. `e_m` is that of a link's other lap."""
    work = Work(calc, part.role, "lap")
    (fastening,) = calc.layout.fastenings
    plate = _with_its_link(work, plate)
    K = plate.K if plate.K > SWAY else SWAY
    struts = {part.role.label.lower(): plate._replace(K=K, area=None)}
    if calc.shape.family == "plate" or (calc.shape.family == "tee" and fastening.element.key == "web"):
        struts[calc.held.noun] = Strut(1, fastening.element.width, fastening.ply.t, calc.steel.Fy, plate.length, K)
    e = lap_eccentricity(work, face_to_centroid(work))
    if e_m:
        calc.findings.assume("The two laps are on opposite faces of the link, so their eccentricities add.")
        e = work.run(interaction.two_laps, symbols={"e_g": "e"}, e_m=e_m, e_g=e)
    arm = work.run(interaction.hinge_arm, symbols={"e": "e_t"} if e_m else {}, e=e)

    def bent(work: Work, strut: Strut) -> BeamColumn:
        P_n, _ = plate_column(work, strut)
        return BeamColumn(P_n, work.run(interaction.plate_moment, F_y=strut.F_y, b=strut.width, t=strut.t), arm)

    weaker = min(struts, key=lambda name: bent(work.draft(), struts[name]).nominal)
    work.note(
        f"The lap sways, with a hinge at each end, by the method of AISC Design Guide 24. The {weaker} governs. "
        f"K is at least {SWAY}, which covers the sway, so q is 0."
    )
    found = bent(work, struts[weaker])
    compare_beam_column(work, Resists.COMPRESSION, found, "e_h")
    clause = work.cite("plate compression", "interaction")
    work.finish(
        work.title("lap in compression"), clause, Resists.COMPRESSION, found.nominal, {"e": Measured(e, LENGTH)}
    )
    if calc.layout.link_lengths and calc.layout.link_lengths.unbraced:
        calc.findings.assume("The lap is unstiffened and free to sway, from the tongue's root to the gusset's support.")
    else:
        calc.findings.assume(
            "The lap is unstiffened and free to sway, and its unbraced length is the whole of that length."
        )
    return e
