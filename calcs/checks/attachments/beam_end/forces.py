"""The forces at a beam's end, and the loadings that they make."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.checks.frame.loading import TRIAL_FORCE, Loading, Loadings
from calcs.checks.working import BaseWork, Work
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import statics
from calcs.results.checks import Heading
from calcs.results.demands import Demand, Sense

_NOTHING = 1e-6  # kip


class EndForces(NamedTuple):
    """The magnitudes of one method's forces, which act at the support's face on the beam's axis."""

    V: float
    tension: float
    compression: float
    M: float = 0
    crossing: float = 0  # the part of the axial force that is known to cross the support, to a beam on its other side


class EndLoadings(NamedTuple):
    """The loadings of the beam's section, and those of the fitting, whose N stands for any moment too."""

    on_the_beam: Loadings
    on_the_fitting: Loadings


def resultant_of(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
    """The resultant of the shear and the axial force, and its symbol."""
    return loading.demand.required, "R_r"


def pull_of(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
    """The axial force if it is a tension, and its symbol."""
    return loading.N if loading.pulls else 0, "N"


def has_axial_force(loadings: Loadings) -> bool:
    """Whether any loading has an axial force."""
    return any(one.N for one in loadings.each())


def pulling(loadings: Loadings) -> Loadings | None:
    """The loadings with a tension, each of which has that tension as its demand."""
    pulled = loadings.where(lambda one: one.pulls and one.N)
    return pulled and Loadings(
        {
            method: [one._replace(demand=replace(one.demand, symbol="N", required=one.N)) for one in every]
            for method, every in pulled.items()
        }
    )


def end_loadings(work: Work, end: BeamEnd, forces: Mapping[Method, EndForces]) -> EndLoadings:
    """The shear with the axial force in each sense, and then alone: a weld is weakest along its axis."""
    calc, on_the_beam, on_the_fitting = work.calc, {}, {}
    if end.offset and any(one.tension or one.compression for one in forces.values()):
        work.note("The beam's axis is e_y from the middle of the fitting, so the axial force gives that a moment.")
    for method, found in forces.items():
        if len(forces) > 1:
            work.add(Heading(f"The beam's end, {method}"))
        V = found.V if found.V > _NOTHING else 0.0
        axial: dict[Sense, float] = {"tension": found.tension, "compression": found.compression}
        beam = [_loading(work, V, N, found.M, sense) for sense, N in axial.items() if N > _NOTHING]
        beam += [_loading(work, V, 0, found.M, "tension")] if V else []
        beam = beam or [_loading(work.draft(), TRIAL_FORCE[calc.system], 0, 0, "tension")._replace(is_applied=False)]
        on_the_beam[method] = beam
        on_the_fitting[method] = [each for one in beam for each in _without_a_moment(work, end, one)]
    return EndLoadings(_of_every_kind(on_the_beam), _of_every_kind(on_the_fitting))


def _loading(work: Work, V: float, N: float, M: float, sense: Sense) -> Loading:
    source = f"the end's {' with its '.join(['shear'] * bool(V) + [sense] * bool(N))}"
    R = V or N
    if V and N:
        R = work.run(statics.resultant, label=f"Resultant, with {sense}", symbols={"R": "R_r"}, V=V, N=N)
    return Loading(V, N, M, sense == "tension", Demand("", sense, "R_r", R, source), is_own=True)


def _without_a_moment(work: Work, end: BeamEnd, loading: Loading) -> list[Loading]:
    """The loadings that stand for one with a moment: the force on each half of the fitting, as if it were on both."""
    if not (loading.M or (loading.N and end.offset)):
        return [loading]
    names = {"F": "N", "a": "e_y", "C": "M_e"}
    M = work.run(
        statics.moment_sum, symbols=names, forces=[(loading.N, end.offset)], couples=[loading.M] * bool(loading.M)
    )
    work.note(
        "The halves of the fitting take it as a couple, over the span L of the "
        f"{end.fitting.bolts.grade.noun}s. N_e then stands for N."
    )
    sizes, sense = {"N": loading.N, "M": M, "L": end.fitting.span}, loading.demand.sense
    found = [_loading(work, loading.V, work.run(statics.equivalent_force, **sizes), 0, sense)]
    if statics.relieved_force.plain(**sizes) > _NOTHING:
        other: Sense = "compression" if loading.pulls else "tension"
        found.append(_loading(work, loading.V, work.run(statics.relieved_force, **sizes), 0, other))
    return found


def _of_every_kind(found: Mapping[Method, list[Loading]]) -> Loadings:
    """Each method with a loading in each sense that any method has, so that both get the same checks."""
    kinds = {(one.pulls, bool(one.N)): one for every in found.values() for one in every if one.N}
    return Loadings(
        {
            method: [
                *every,
                *(
                    one._replace(is_applied=False)
                    for kind, one in kinds.items()
                    if kind not in ((own.pulls, bool(own.N)) for own in every)
                ),
            ]
            for method, every in found.items()
        }
    )
