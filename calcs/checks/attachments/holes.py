"""The steel at a fitting's bolt holes: their width, bearing and tearout, and block shear."""

from __future__ import annotations

import functools
from typing import NamedTuple

from calcs.catalog.combinations import Method
from calcs.catalog.steels import Steel
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_load, force_at_factor
from calcs.checks.frame.sections import Cut
from calcs.checks.working import BaseWork, Work
from calcs.geometry.frame import Fitting
from calcs.limit_states import areas, blocks, bolts, edges
from calcs.results.checks import Measured, Values
from calcs.results.names import Title
from calcs.units.kinds import FORCE


class Planes(NamedTuple):
    """The like planes of a block: how many there are, the length of each, and the holes that each loses."""

    number: int
    length: float
    holes: float


def hole_width(work: BaseWork, fitting: Fitting) -> float:
    """The width that a net section loses at each of a fitting's holes."""
    allowance = work.calc.edition.bolt_rules[fitting.bolts.diameter.system].hole_allowance
    return work.once(
        ("fitting hole", fitting.hole, allowance), lambda: work.run(areas.hole_width, d_h=fitting.hole, c_h=allowance)
    )


def bearing(work: Work, name: str, d: float, t: float, steel: Steel, deformation: bool = True) -> float:
    """The nominal bearing strength at one hole. `deformation` says whether that of the hole is a design consideration."""
    ref, C = ("bearing eq deformation", 2.4) if deformation else ("bearing eq ultimate", 3.0)
    return work.run(bolts.bolt_bearing, ref=ref, label=f"Bearing, {name}", C=C, d=d, t=t, F_u=steel.Fu)


def tearout(work: Work, name: str, t: float, steel: Steel, clear: float, deformation: bool = True) -> float:
    """The nominal tearout strength at one hole."""
    ref, C = ("tearout eq deformation", 1.2) if deformation else ("tearout eq ultimate", 1.5)
    return work.run(bolts.bolt_tearout, ref=ref, label=f"Tearout, {name}", C=C, l_c=clear, t=t, F_u=steel.Fu)


def bearing_and_tearout(
    work: Work, name: str, d: float, t: float, steel: Steel, clear: float, deformation: bool = True
) -> list[float]:
    """The nominal bearing and tearout strengths at one hole, in the ply that the sheet calls `name`."""
    return [bearing(work, name, d, t, steel, deformation), tearout(work, name, t, steel, clear, deformation)]


def block_strength(
    work: BaseWork,
    steel: Steel,
    t: float,
    hole: float,
    shear: Planes,
    tension: Planes,
    symbol: str = "R_n",
    U_bs: float = 1,
) -> float:
    """The nominal block shear strength of a block whose planes are known."""

    def net(label: str, subscript: str, gross: float, planes: Planes) -> float:
        names = {"A_g": f"A_g{subscript}", "A_n": f"A_n{subscript}", "n": f"n_{subscript}"}
        holes = [(planes.number * planes.holes, hole, t)]
        return work.run(areas.net_area, label=label, symbols=names, A_g=gross, holes=holes, staggers=[])

    A_gv = work.run(blocks.gross_shear_area, planes=[(shear.number, shear.length, t)])
    A_nv = net("Net shear area", "v", A_gv, shear)
    A_gt = work.run(blocks.gross_tension_area, planes=[(tension.number, tension.length, t)], fillets=[])
    A_nt = net("Net tension area", "t", A_gt, tension)
    given = {"F_y": steel.Fy, "F_u": steel.Fu, "A_gv": A_gv, "A_nv": A_nv}
    if work.calc.edition.block_ruptures_one_plane:
        return work.run(blocks.block_shear_1999, symbols={"R_n": symbol}, **given, A_gt=A_gt, A_nt=A_nt)
    return work.run(blocks.block_shear, symbols={"R_n": symbol}, U_bs=U_bs, **given, A_nt=A_nt)


class Block(NamedTuple):
    """The planes around a group of fasteners: `along` it from one end, `across` to the side, and `between` its ends.

    `U_bs` is for the block under shear.
    """

    along: Planes
    across: Planes
    between: Planes
    U_bs: float = 1

    @property
    def both_sides(self) -> Planes:
        """The planes in shear of the block that tension alone pulls out."""
        return self.across._replace(number=2 * self.across.number)


def block_under_both(work: BaseWork, title: Title, cut: Cut, hole: float, block: Block, loadings: Loadings) -> None:
    """Check block shear of a ply under shear and tension together."""
    factors, strength = work.calc.factors["rupture"], functools.partial(block_strength, work, cut.steel, cut.t, hole)
    fasteners = "line of fasteners" if block.along.holes else "weld"
    work.note(
        f"The block runs from one end of the {fasteners}, and out to the side. Shear and tension load it together."
    )
    V_n = strength(block.along, block.across, "V_n", block.U_bs)
    N_L = strength(block.across, block.along, "N_L")
    N_U = strength(block.both_sides, block.between, "N_U")
    names = {"r": ("N_L", "N_U"), "r_n": "N_n"}
    N_n = work.run(bolts.least_strength, label="Across, the lesser block", symbols=names, strengths=[N_L, N_U])
    each = {"Vn": Measured(V_n, FORCE), "NL": Measured(N_L, FORCE), "NU": Measured(N_U, FORCE)}

    def at_strength(work: BaseWork, method: Method, loading: Loading) -> tuple[float, Values]:
        V_c = work.available(method, V_n, factors, "V_n")
        N_c = work.available(method, N_n, factors, "N_n")
        pull = loading.N if loading.pulls else 0
        k = work.run(edges.two_way_factor, V=max(loading.V, 1e-9), V_c=V_c, N=pull, N_c=N_c)
        return force_at_factor(work, loading, k), each if loading.is_own else {}

    against_load(work, title, provisions.BLOCK_SHEAR, loadings, at_strength)
