"""The end of a member that is itself the beam: its forces come from the member's loads."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import REVERSIBLE, Method
from calcs.checks.attachments.beam_end.end import check_beam_end, load_path
from calcs.checks.attachments.beam_end.forces import EndForces
from calcs.checks.attachments.beam_end.support import far_side
from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import TRIAL_FORCE
from calcs.checks.working import Work
from calcs.geometry.beam_end import BeamEnd
from calcs.message import Message
from calcs.model.findings import Topic
from calcs.results.connections import Statics
from calcs.results.demands import SENSES, Demand, Envelope, Forces, Resists
from calcs.units.format import quantity
from calcs.units.kinds import FORCE


def check_own_end(calc: Calculation, shears: Mapping[Method, float]) -> None:
    """Check the member's `beam_end` under its maximum end shear, with the connection's axial force in each sense."""
    end, work, forces, listed = calc.layout.beam_end, Work(calc), {}, []
    assert end
    opposed = far_side(calc).push
    for method in calc.methods:
        demands = (calc.forces.in_sense(Resists.EITHER, method, sense) for sense in SENSES)
        tension, compression = (demand.required if demand else 0.0 for demand in demands)
        found = forces[method] = EndForces(
            shears.get(method, 0.0), tension, compression, crossing=opposed * compression
        )
        named = zip(("V", *SENSES), found, strict=False)
        if words := [f"{name} = {quantity(force, FORCE, calc.system)}" for name, force in named if force > 0.005]:
            listed.append(f"{', '.join(words)} ({method})")
    maxima = " and ".join(listed)
    work.note(f"The forces act at the support's face, on the beam's axis: {maxima or 'there are none'}.")
    earlier = set(calc.checks)
    if not calc.forces:
        forces = dict.fromkeys(calc.methods, EndForces(0, TRIAL_FORCE[calc.system], 0))
        calc.findings.assume(
            Advised(
                "With no load, the strengths of the beam's end are for a tension alone.", "Give its shear as Vu or Va."
            )
        )
    loadings = check_beam_end(work, end, forces)
    _keep_axial_strengths(calc, end, forces)
    first = next(key for key, check in calc.checks.items() if key not in earlier and check.available)
    calc.statics = Statics(
        "",
        tuple(work.items),
        first,
        {"beam_end": loadings.leading() if calc.forces else {}},
        title="Forces at the beam's end",
    )
    if calc.forces and not any(shears.values()):
        calc.findings.assume("The beam's end has no shear, since the loads give none.")
    elif calc.forces and any(one.tension or one.compression for one in forces.values()):
        calc.findings.assume("The maximum shear at the beam's end acts with the maximum axial force in each sense.")
    _question_gravity_cases(calc)
    calc.findings.not_checked(f"The support as a member{f', for {maxima}' * bool(maxima)}.", Topic.SUPPORT_FORCES)


def _question_gravity_cases(calc: Calculation) -> None:
    """Load cases are axial forces. On a beam that is given no other load, those of gravity may well be its reactions."""
    loads = calc.connection.loads
    if loads.bends or loads.imported:
        return
    if kinds := dict.fromkeys(case.kind for case in loads.cases if case.kind not in REVERSIBLE and case.force):
        calc.findings.incomplete(
            Advised(
                f"The gravity loads ({', '.join(kinds)}) are taken as axial forces, and the beam's end has no shear.",
                Message(
                    "If they are reactions, give their combination as Vu or Va. If not, add the beam's own load as "
                    "`loads.transverse`."
                ),
            ),
            remedy_keys=["loads", "loads.transverse"],
        )


def _keep_axial_strengths(calc: Calculation, end: BeamEnd, forces: Mapping[Method, EndForces]) -> None:
    """Give each check the member's force that it allows with no shear, in each sense that the end has."""
    force = TRIAL_FORCE[calc.system]
    for sense, alone in zip(SENSES, (EndForces(0, force, 0), EndForces(0, 0, force)), strict=True):
        if not any(one.tension if sense == "tension" else one.compression for one in forces.values()):
            continue
        trial, demand = calc.scratch(), Demand("", sense, "P", force, "trial force")
        trial.checks, trial.forces = {}, Forces(dict.fromkeys(calc.methods, Envelope(demand, demand)))
        load_path(Work(trial), end, dict.fromkeys(calc.methods, alone))
        for key in trial.checks.keys() & calc.checks.keys():
            own = calc.checks[key]
            if limits := {(method, sense): force / ratio for method, ratio in trial.checks[key].ratio.items() if ratio}:
                calc.checks[key] = replace(own, limits={**own.limits, **limits}, resists=Resists.EITHER)
