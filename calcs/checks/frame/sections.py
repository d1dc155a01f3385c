"""A section through a gusset or a fitting, under shear, normal force and moment."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.catalog.steels import Steel
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import (
    Force,
    Loading,
    Loadings,
    against_force,
    against_load,
    load_factor,
    normal_of,
    pull_or_push,
    shear_of,
)
from calcs.checks.frame.titles import edge_title
from calcs.checks.working import BaseWork, available_symbol
from calcs.geometry.frame import Edge, Frame
from calcs.limit_states import areas, edges, interaction, strength
from calcs.model.parts import Role
from calcs.results.checks import Measured, Values
from calcs.results.names import Title
from calcs.units.kinds import AREA, NUMBER


class Cut(NamedTuple):
    """A section through `n` like plates, each `length` long and `t` thick.

    Its checks belong to `part`. Their keys start with `name`, and their titles with `heading`.
    """

    part: Role
    name: str
    heading: Title
    n: int
    length: float
    t: float
    steel: Steel
    symbol: str = "L"  # of its length

    def check(self, calc: BaseCalculation, key: str, limit_state: str) -> tuple[BaseWork, Title]:
        """Start one of the cut's checks: its working, and its title."""
        return BaseWork(calc, self.part, f"{self.name}_{key}"), self.heading._replace(limit_state=limit_state)

    def area(self, work: BaseWork) -> float:
        """Work the gross area."""
        sizes = {"n": self.n, "b": self.length, "t": self.t}
        return work.run(areas.plate_area, label="Area of the section", symbols={"b": self.symbol}, **sizes)


def beside_edge(frame: Frame, edge: Edge) -> Cut:
    """The gusset's section along one of its edges."""
    return Cut(edge.role, "plate", edge_title(edge, "", "gusset"), frame.plates, edge.length, frame.t, frame.steel)


def shear_yielding(
    work: BaseWork, title: Title, loadings: Loadings, F_y: float, area: float, force: Force[BaseWork] = shear_of
) -> None:
    """Check shear yielding of a gross area."""
    nominal = work.run(strength.shear_yielding, ref="shear yielding eq", F_y=F_y, A_gv=area)
    against_force(work, title, provisions.SHEAR_YIELDING, loadings, force, nominal)


def shear_rupture(work: BaseWork, F_u: float, area: float, symbol: str = "A_nv") -> float:
    """The nominal shear rupture strength of an area, which the sheet calls `symbol`."""
    return work.run(strength.shear_rupture, ref="shear rupture eq", symbols={"A_nv": symbol}, F_u=F_u, A_nv=area)


def tensile_rupture(work: BaseWork, F_u: float, area: float, symbol: str) -> float:
    """The nominal tensile rupture strength of an area, which the sheet calls `symbol`."""
    names = {"P_n": "R_n", "A_e": symbol}
    return work.run(strength.tensile_rupture, ref="plate rupture eq", symbols=names, F_u=F_u, A_e=area)


def plate_section(calc: BaseCalculation, cut: Cut, loadings: Loadings, rupture: bool = True) -> None:
    """Check a cut for yielding in shear and in tension, for rupture in each, and under all its forces together."""
    F_y, F_u = cut.steel.Fy, cut.steel.Fu
    work, title = cut.check(calc, "shear", "shear yielding")
    area = cut.area(work)
    values = {"Ag": Measured(area, AREA)}
    V_n = work.run(strength.shear_yielding, ref="shear yielding eq", symbols={"A_gv": "A_g"}, F_y=F_y, A_gv=area)
    in_shear = against_force(work, title, provisions.SHEAR_YIELDING, loadings, shear_of, V_n, values)

    work, title = cut.check(calc, "tension", "axial yielding")
    N_n = work.run(strength.tensile_yielding, ref="plate yielding eq", symbols={"P_n": "R_n"}, F_y=F_y, A_g=area)
    axial = against_force(work, title, provisions.PLATE_YIELDING, loadings, normal_of, N_n, values)

    def pull(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        return pull_or_push(work, loading, cut.length, pulls=True, symbol=cut.symbol)

    if rupture:
        work, title = cut.check(calc, "shear_rupture", "shear rupture")
        against_force(work, title, provisions.SHEAR_RUPTURE, loadings, shear_of, shear_rupture(work, F_u, area, "A_g"))
        work, title = cut.check(calc, "rupture", "tensile rupture")
        against_force(work, title, provisions.PLATE_RUPTURE, loadings, pull, tensile_rupture(work, F_u, area, "A_g"))
    work = BaseWork(calc, cut.part, cut.name)
    _interaction(work, cut, loadings, area, lambda _, method: (axial.available[method], in_shear.available[method]))


def section_in_one_check(calc: BaseCalculation, cut: Cut, loadings: Loadings) -> None:
    """Check a cut under all its forces together, which covers yielding under each of them alone."""
    work, F_y = BaseWork(calc, cut.part, cut.name), cut.steel.Fy
    area = cut.area(work)
    N_n = work.run(strength.tensile_yielding, ref="plate yielding eq", symbols={"P_n": "N_n"}, F_y=F_y, A_g=area)
    names = {"A_gv": "A_g", "R_n": "V_n"}
    V_n = work.run(strength.shear_yielding, ref="shear yielding eq", symbols=names, F_y=F_y, A_gv=area)

    def available(work: BaseWork, method: Method) -> tuple[float, float]:
        N_c = work.available(method, N_n, calc.factors[provisions.PLATE_YIELDING.factors], "N_n")
        return N_c, work.available(method, V_n, calc.factors[provisions.SHEAR_YIELDING.factors], "V_n")

    _interaction(work, cut, loadings, area, available)


def _interaction(
    work: BaseWork,
    cut: Cut,
    loadings: Loadings,
    area: float,
    in_yielding: Callable[[BaseWork, Method], tuple[float, float]],
) -> None:
    """Check a cut under its moment, normal force and shear together. `in_yielding` gives N_c and V_c."""
    flexure = work.calc.factors["flexure"]
    M_n = work.run(edges.in_plane_moment, symbols={"L": cut.symbol}, F_y=cut.steel.Fy, A_g=area, L=cut.length)
    work.note(
        "N_n and V_n are for axial and shear yielding. k is the factor on the load that uses the section up, found by trial."
    )

    def at_strength(work: BaseWork, method: Method, loading: Loading) -> tuple[float, Values]:
        names = {f"{force}_c": available_symbol(method, f"{force}_n") for force in "MNV"}
        if method == "LRFD":
            M_c = work.run(interaction.design_moment, symbols=names, phi=flexure.phi, M_n=M_n)
        else:
            M_c = work.run(interaction.allowable_moment, symbols=names, M_n=M_n, Omega=flexure.omega)
        N_c, V_c = in_yielding(work, method)
        terms = {"M": loading.M, "M_c": M_c, "N": loading.N, "N_c": N_c, "V": loading.V, "V_c": V_c}
        k = load_factor(lambda k: edges.plate_interaction.plain(k, **terms))
        work.run(edges.plate_interaction, symbols=names, k=k, **terms)
        available = work.run(
            edges.scaled_force, symbols={"P": loading.demand.symbol}, k=k, P=float(loading.demand.required)
        )
        under_the_load = Measured(edges.plate_interaction.plain(1, **terms), NUMBER)
        return available, {"interaction": under_the_load} if loading.is_applied else {}

    title = cut.heading._replace(limit_state="under all its forces")
    against_load(work, title, provisions.PLATE_INTERACTION, loadings, at_strength)
