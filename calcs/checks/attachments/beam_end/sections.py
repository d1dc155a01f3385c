"""A plate on edge at a beam's end, a tab or a coped web, under all its forces together."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.checks.frame.loading import Loading, Loadings, against_load, load_factor
from calcs.checks.frame.provisions import Provision
from calcs.checks.working import Work
from calcs.limit_states import beam_ends, edges, interaction
from calcs.results.checks import Measured, Values
from calcs.units.kinds import COUPLE, NUMBER

# Works the moments of a loading. Each comes with the nominal moment that resists it.
Moments = Callable[[Work, Loading], list[tuple[float, float]]]


class SectionStrengths(NamedTuple):
    """A section's nominal strengths. Without a `compression` it does not buckle, and takes a push as it does a pull."""

    shear: float
    tension: float
    compression: float | None = None
    by_rupture: bool = False


def under_all_forces(work: Work, title: str, loadings: Loadings, section: SectionStrengths, moments: Moments) -> None:
    """Check a section under its shear, its axial force and its moments together."""
    factors = work.calc.factors
    in_shear, in_tension, in_flexure = (
        ("rupture",) * 3 if section.by_rupture else ("shear yielding", "yielding", "flexure")
    )
    work.note("k is the factor on the forces that uses the section up, found by trial.")

    def available_moment(work: Work, method: Method, M_n: float, axis: str) -> float:
        names = {"M_n": f"M_n{axis}", "M_c": f"M_c{axis}"}
        if method == "LRFD":
            return work.run(interaction.design_moment, symbols=names, phi=factors[in_flexure].phi, M_n=M_n)
        return work.run(interaction.allowable_moment, symbols=names, M_n=M_n, Omega=factors[in_flexure].omega)

    def at_strength(work: Work, method: Method, loading: Loading) -> tuple[float, Values]:
        found = zip(moments(work, loading), ("", "y"), strict=False)
        pairs = [(M, available_moment(work, method, M_n, axis)) for (M, M_n), axis in found]
        V_c = work.available(method, section.shear, factors[in_shear], "V_n")
        if section.compression and not loading.pulls:
            N_c = work.available(method, section.compression, factors["compression"], "P_n")
        else:
            N_c = work.available(method, section.tension, factors[in_tension], "N_n")
        terms = {"N": loading.N, "N_c": N_c, "moments": pairs, "V": loading.V, "V_c": V_c}
        k = load_factor(lambda k: beam_ends.end_interaction.plain(k, **terms))
        names = {"M": ("M", "M_ry")[: len(pairs)], "M_c": ("M_c", "M_cy")[: len(pairs)]}
        work.run(beam_ends.end_interaction, symbols=names, k=k, **terms)
        under_the_load = Measured(beam_ends.end_interaction.plain(1, **terms), NUMBER)
        values = {"Mc": Measured(pairs[0][1], COUPLE)}
        if loading.is_applied:
            values |= {"M": Measured(pairs[0][0], COUPLE), "interaction": under_the_load}
        # k is found by trial, so a workbook keeps the force that it multiplies.
        return work.run(edges.scaled_force, symbols={"P": "R_r"}, k=k, P=float(loading.demand.required)), values

    clauses = ["plate rupture", "shear rupture"] if section.by_rupture else ["plate flexure", "shear yielding"]
    against_load(work, title, Provision([*clauses, "manual"], in_flexure), loadings, at_strength)
