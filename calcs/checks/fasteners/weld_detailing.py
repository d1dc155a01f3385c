"""Minimum and maximum weld size, minimum length, fit-up, matching filler metal, and steel that can be welded."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED, system_of_size
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import NOT_FOR_WELDING
from calcs.catalog.welds import MAXIMUM_ROOT_GAP, MINIMUM_FILLET, MINIMUM_THROAT, electrode_strength, minimum_size
from calcs.checks.calculation import Calculation
from calcs.checks.fasteners.welds import weld_runs
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.layout import Fastening
from calcs.limit_states import detailing, welds
from calcs.project.model.connection import Welds
from calcs.units.format import quantity, size
from calcs.units.kinds import STRESS, at_least

_SMALLEST_FLARE = 3 / 8  # in
_STRONGEST_WELDED_ROD = 80  # ksi, as of weldable reinforcing bar


def _thicknesses(calc: Calculation, fastening: Fastening) -> list[float]:
    """Of the parts that are joined: the element, and its plate or the support itself."""
    if fastening.plate:
        return [fastening.ply.t, fastening.plate.ply.t]
    return [fastening.ply.t, *([calc.layout.direct.supporting.t] if calc.layout.direct else [])]


def _stands_on_its_end(calc: Calculation) -> bool:
    """Whether the welds make a T-joint with the support, which has no lap and no lapped edge."""
    return bool(calc.layout.direct and calc.layout.direct.way == "butt")


def weld_detailing(calc: Calculation, spec: Welds) -> None:
    """Check the dimensional rules of the type of weld that is given, and that the steels can be welded."""
    _weldable(calc)
    if spec.type == "CJP":
        _filler_metal(calc, spec)
    elif spec.type == "flare bevel":
        _flare_bevel(calc, spec)
    elif spec.type == "fillet":
        leg = spec.size or 0
        _minimum_size(calc, "fillet", leg)
        if not _stands_on_its_end(calc):
            _maximum_fillet(calc, leg)
        _lengths(calc, leg)
        _root_gap(calc, leg)
    else:
        throat = spec.throat or 0
        _minimum_size(calc, "throat", throat)
        work = Work(calc, calc.welds, "max_weld_size", detailing=True)
        thinnest = min(t for fastening in calc.layout.fastenings for t in _thicknesses(calc, fastening))
        work.limit("Maximum throat", work.cite("weld table"), [no_more("The thinner part", throat, thinnest)])


def _filler_metal(calc: Calculation, spec: Welds) -> None:
    work = Work(calc, calc.welds, "filler_metal", detailing=True)
    joined = [[part.steel(fastening) for part in calc.layout.parts] for fastening in calc.layout.fastenings]
    base = max(min(steel.Fu for steel in steels) for steels in joined)
    strength = electrode_strength(spec.electrode, calc.system)
    if not all(steel.name for steels in joined for steel in steels):
        # A given Fu is the same in both systems, and the electrode's two values are not.
        strength = max(electrode_strength(spec.electrode, system) for system in FIXED)
    rule = no_less("FEXX against the weaker base metal", strength, base, kind=STRESS)
    work.limit("Matching filler metal", work.cite("filler metal"), [rule])


def _minimum_size(calc: Calculation, kind: Literal["fillet", "throat"], provided: float) -> None:
    table = MINIMUM_FILLET if kind == "fillet" else MINIMUM_THROAT
    by_thicker = calc.edition.fillet_by_thicker_part
    rules = []
    for thicknesses in (_thicknesses(calc, one) for one in calc.layout.fastenings):
        which, t = ("thicker", max(thicknesses)) if by_thicker else ("thinner", min(thicknesses))
        limit = minimum_size(table, t, system_of_size(provided))
        if by_thicker:  # even so, a weld need not be larger than the thinner part is thick
            limit = min(limit, *thicknesses)
        rules.append(no_less(f"By the {which} part, {size(t, calc.system)}", provided, limit))
    work = Work(calc, calc.welds, "weld_size", detailing=True)
    work.limit(f"Minimum {kind}", work.cite(f"minimum {kind}"), list(dict.fromkeys(rules)))


def _weldable(calc: Calculation) -> None:
    layout = calc.layout
    steels = [part.steel(fastening) for part in layout.parts for fastening in layout.fastenings]
    steels += [layout.cover.steel] if layout.cover else []
    steels += [layout.direct.supporting.steel] if layout.direct and not layout.hanger else []
    names = dict.fromkeys(name for steel in steels for name in steel.name.split("/"))
    threads = "Thread the rod, or use" if calc.shape.family == "rod" else "Use"
    for name in (name for name in names if name in NOT_FOR_WELDING):
        calc.findings.incomplete(
            Advised(
                f"{name} is heat treated, and welding takes away the strength that is counted here.",
                f"{threads} a steel that can be welded, such as A36 or A572-50.",
            ),
            remedy_keys=["member.steel"] * (name in calc.steel.name.split("/")),
        )
    if calc.shape.family == "rod" and not calc.steel.name and calc.steel.Fy > _STRONGEST_WELDED_ROD:
        calc.findings.incomplete(
            Advised(
                f"A rod with Fy = {quantity(calc.steel.Fy, STRESS, calc.system)} is likely to be heat treated, and "
                "welding then takes away the strength that is counted here.",
                "Thread the rod, or give the strengths that it has after welding.",
            ),
            remedy_keys=["member.steel"],
        )
    if "F1554-55" in names:
        calc.findings.assume("The rod is ordered to Supplement S1 of F1554, so that it can be welded.")


def _root_gap(calc: Calculation, provided: float) -> None:
    """Fail a slot whose gap beside the plate is more than any fillet can bridge, or leaves these fillets no leg."""
    gap, system = calc.layout.slot_gap, system_of_size(provided)
    limit = min(MAXIMUM_ROOT_GAP[system], provided - FIXED[system].clearance)
    rule = no_more("Gap on each side of the plate, in the slot", gap, limit)
    if gap and rule.status == "NG":
        Work(calc, calc.welds, "slot_gap", detailing=True).limit("Root opening of the fillets", "AWS D1.1", [rule])


def _flare_bevel(calc: Calculation, spec: Welds) -> None:
    work = Work(calc, calc.welds, "weld_size", detailing=True)
    radius = calc.shape.d / 2
    throat = spec.throat or welds.flare_bevel_throat.plain(calc.shape.d)
    plate = calc.layout.fastenings[0].plate
    thinner = min(calc.shape.d, plate.ply.t) if plate else calc.shape.d
    limit = minimum_size(MINIMUM_THROAT, thinner, system_of_size(radius))
    rules = [no_less("Throat, as for any PJP weld", throat, limit, "WARN")]
    if spec.throat:
        calc.findings.assume("The throat of the flare-bevel welds is that of their process, or is shown by test.")
        rules.append(no_more("Throat, against the rod's radius", spec.throat, radius))
    else:
        calc.findings.assume("The flare-bevel welds are filled flush with the sides of the rod.")
        rules.append(no_less("Radius of the rod, for a tabulated throat", radius, _SMALLEST_FLARE))
    work.limit("Flare-bevel welds", work.cite("flare", "minimum throat"), rules)


def _lapped_edges(shape: Shape, fastening: Fastening) -> Iterator[tuple[str, float]]:
    """The edges that the welds run along, with their thickness."""
    on_plate = fastening.plate.welded_edges if fastening.plate else (False, False)
    if fastening.plate and any(on_plate):
        yield f"Edge of the {fastening.plate.name}", fastening.plate.ply.t
    ply, element = fastening.ply, fastening.element
    along_a_toe = (ply.low.free and not on_plate[0]) or (ply.high.free and not on_plate[1])
    if along_a_toe or (fastening.end_weld and not all(on_plate)):
        yield f"Edge of the {element.name}", shape.toe if element.key == "flanges" else ply.t


def _maximum_fillet(calc: Calculation, provided: float) -> None:
    """Check the maximum size, which applies along a lapped edge or toe, and not at a heel or a slot."""
    work = Work(calc, calc.welds, "max_weld_size", detailing=True)
    fixed = FIXED[system_of_size(provided)]
    limits: dict[float, float] = {}
    rules = []
    for place, t in (edge for fastening in calc.layout.fastenings for edge in _lapped_edges(calc.shape, fastening)):
        if t not in limits:
            limits[t] = work.run(detailing.maximum_fillet, t=t, t_0=fixed.thin_edge, c=fixed.clearance)
        rules.append(no_more(place, provided, limits[t]))
    if rules:
        work.limit("Maximum fillet", work.cite("weld rules"), list(dict.fromkeys(rules)))


def _lengths(calc: Calculation, provided: float) -> None:
    fastenings = calc.layout.fastenings
    work = Work(calc, calc.welds, "weld_length", detailing=True)
    shortest = min(length for fastening in fastenings for _, length in weld_runs(fastening))
    rules = [no_less("Shortest weld", shortest, work.run(detailing.minimum_fillet_length, w=provided), "WARN")]
    for fastening in fastenings:
        flat_bar = calc.shape.family == "plate" or bool(fastening.plate and fastening.plate.narrow)
        if calc.edition.flat_bar_weld_length and flat_bar and not fastening.end_weld:
            shorter = min(line.weld for line in fastening.ply.lines)
            rules.append(no_less("Each weld of a flat bar, against their spacing", shorter, fastening.ply.spread))
    work.limit("Minimum weld length", work.cite("weld rules"), rules)
    if calc.layout.connected == "slotted" or _stands_on_its_end(calc):
        return
    work = Work(calc, calc.welds, "lap", detailing=True)
    lap = min(fastening.ply.last for fastening in fastenings)
    thinner = max(min(_thicknesses(calc, fastening)) for fastening in fastenings)
    limit = work.run(detailing.minimum_lap, t=thinner, l_0=FIXED[system_of_size(provided)].minimum_lap)
    if at_least(lap, limit):
        work.limit("Minimum lap", work.cite("weld rules"), [no_less("The longer weld", lap, limit)])
    else:
        calc.findings.not_checked(
            f"The lap, which must be {size(limit, calc.system)} or more: the welds do not show it."
        )
    if not lap:
        calc.findings.not_checked(
            Advised(
                "Opening of a lap that is welded across one end only.",
                keyed="Opening of a lap that is welded across one end only: weld both ends, or restrain it.",
            )
        )
