"""A rod's clevis and turnbuckle: their strengths, and whether the clevis takes its rod, its pin and its plate."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.hardware import SOURCE, turnbuckle_strength
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_less, no_more
from calcs.model.parts import Role
from calcs.project.model.hardware import Clevis, Turnbuckle
from calcs.results.demands import Resists
from calcs.units.format import quantity, size
from calcs.units.kinds import FORCE, Traced

_NEAR_THE_TABLE = 1.02  # a maker's strength may be the table's, rounded


def hardware(calc: Calculation) -> None:
    """Check a rod's turnbuckle and its clevis, whichever it has."""
    clevis, turnbuckle = calc.connection.clevis, calc.connection.turnbuckle
    if turnbuckle:
        which = f"for a {size(calc.shape.d, calc.system)} rod"
        _strength(calc, Role.TURNBUCKLE, turnbuckle, which, turnbuckle_strength(calc.shape.d))
    if clevis:
        which, nominal = (clevis.size.name, clevis.size.nominal) if clevis.size else ("", None)
        _strength(calc, Role.CLEVIS, clevis, which, nominal)
        _clevis_fit(calc, clevis)
    calc.findings.assume("The rod's threads are fully engaged" + (", and the pin is retained." if clevis else "."))
    if calc.forces.arises("compression") and not calc.forces.tension_only:
        calc.findings.incomplete(
            Advised(
                "A clevis or a turnbuckle has no strength in compression.", "If the rod goes slack, say 'tension only'."
            ),
            remedy_keys=["member.compression"],
        )


def _strength(calc: Calculation, part: Role, spec: Turnbuckle, which: str, nominal: float | None) -> None:
    """Check the maker's strength if it is given, or else the table's `nominal` one. `which` names the size."""
    work = Work(calc, part, "strength")
    title = work.title("")
    if nominal and not (spec.LRFD or spec.ASD):
        tabulated = quantity(nominal, FORCE, calc.system)
        work.note(f"{part.label} {which}: R_n is {tabulated}, five times its working load ({SOURCE}).")
        calc.findings.assume(f"The {part.noun} is of forged steel, and its maker confirms the tabulated strength.")
        work.strength(title, work.cite("hardware"), Resists.TENSION, nominal, calc.factors["hardware"], {})
        return
    work.note("The available strength is the maker's, as given.")
    for method in calc.methods:
        given = getattr(spec, method)
        work.compare(method, Resists.TENSION, Traced(given, f"{part.key}.{method}"))
        usual = work.draft().available(method, nominal, calc.factors["hardware"]) if nominal else None
        if usual and given > _NEAR_THE_TABLE * usual:
            calc.findings.warn(
                Advised(
                    f"The {part.noun}'s {method} strength is given as {quantity(given, FORCE, calc.system)}, but the table "
                    f"has {quantity(usual, FORCE, calc.system)} ({which}).",
                    "Confirm it for this size.",
                )
            )
    work.finish(title, "Manufacturer", Resists.TENSION, None, {})


def _clevis_fit(calc: Calculation, spec: Clevis) -> None:
    pin, fit = calc.connection.pin, calc.layout.clevis_fit
    plate = calc.layout.fastenings[0].plate if fit else None
    rules = []
    if fit and plate:
        rules.append(no_less("Grip, for the plate", fit.grip, plate.ply.t))
        if not spec.grip:
            calc.findings.assume(f"The clevis is ordered with a grip of {size(fit.grip, calc.system)}.")
    if spec.size is None:
        calc.findings.not_checked("Whether the maker's clevis takes this rod, pin and plate.")
    else:
        rules.append(no_more("Rod", calc.shape.d, spec.size.maximum_rod))
        if pin:
            rules.append(no_more("Pin", pin.diameter, spec.size.maximum_pin))
        if fit and plate:
            rules.append(no_more("Grip", fit.grip, spec.size.maximum_grip))
            rules.append(no_more("Pin to the plate's edge, clear of the nut", plate.end, spec.size.reach))
    if rules:
        work = Work(calc, Role.CLEVIS, "clevis", detailing=True)
        title = f"Fit of the {spec.size.name} clevis" if spec.size else "Fit of the clevis"
        work.limit(title, work.cite("hardware"), rules)
