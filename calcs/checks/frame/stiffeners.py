"""Pairs of stiffeners behind a loaded flange (Section J10.8): the strength that they add, and the rules for their size."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcs.catalog.bolts import BoltSize
from calcs.catalog.combinations import Method
from calcs.catalog.lengths import system_of_size
from calcs.catalog.welds import MINIMUM_FILLET, minimum_size
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame.loading import Stiffen
from calcs.checks.member.column import curve
from calcs.checks.working import BaseWork, available_symbol, no_less, no_more
from calcs.geometry.frame import SupportingElement
from calcs.geometry.stiffening import Stiffeners
from calcs.limit_states import areas, blocks, buckling, detailing, stiffening, strength, supports, welds
from calcs.model.parts import Role
from calcs.results.checks import Rule
from calcs.results.names import Title
from calcs.units.format import size
from calcs.units.kinds import at_least, at_most

# The share of the shape's depth that stiffeners must reach, to count against each limit state.
HALF_DEPTH, THREE_QUARTERS, FULL_DEPTH = 0.5, 0.75, 1.0
_K = 0.75
_PLATEAU = 25  # Lc/r


class _Mode(NamedTuple):
    """One limit state of a pair: its nominal strength, that strength's symbol, and the key of its factors."""

    nominal: float
    symbol: str
    factors: str


def stiffened(supporting: SupportingElement, pairs: int, reach: float = HALF_DEPTH) -> Stiffen | None:
    """What adds the strength of so many `pairs` to a check, if there are stiffeners. They must `reach` so far to count."""
    plates, shape = supporting.stiffeners, supporting.shape
    if not (plates and shape):
        return None

    def stiffen(work: BaseWork, method: Method, available: float) -> float:
        if not (plates.is_full_depth or at_least(plates.length + shape.tf, reach * shape.d)):
            needed = "the full depth" if reach == FULL_DEPTH else size(reach * shape.d - shape.tf, work.calc.system)
            work.note(f"The stiffeners do not count here, since they are shorter than {needed}.")
            return available
        R_s = pairs_strength(work, method, supporting, pairs)
        own = available_symbol(method, "R_n")
        return work.run(stiffening.stiffened_strength, symbols={"R_w": own}, R_w=available, R_s=R_s)

    return stiffen


def pairs_strength(work: BaseWork, method: Method, supporting: SupportingElement, pairs: int) -> float:
    """The available strength of so many `pairs`. The first check that asks works it, and the others take it from there."""
    assert supporting.stiffeners
    pair = _Pair(work, supporting, supporting.stiffeners)

    def all_pairs() -> float:
        modes = pair.modes()
        each = [work.available(method, one.nominal, work.calc.factors[one.factors], one.symbol) for one in modes]
        return work.run(stiffening.pairs_strength, n_s=pairs, strengths=each)

    return pair.once((method, pairs), all_pairs)


@dataclass
class _Pair:
    """The working of one pair of stiffeners."""

    work: BaseWork
    supporting: SupportingElement
    plates: Stiffeners

    def once(self, key: object, compute: Callable[[], float]) -> float:
        return self.work.once(("stiffeners", self.supporting.key, key), compute)

    def modes(self) -> list[_Mode]:
        return [
            _Mode(self.once("compression", self.compression), "R_sc", "compression"),
            _Mode(self.once("rupture", self.rupture), "R_st", "rupture"),
            _Mode(self.once("flange welds", self.flange_welds), "R_sf", "welds"),
            _Mode(self.once("web welds", self.web_welds), "R_sw", "welds"),
            _Mode(self.once("shear yielding", lambda: self.shear(True)), "R_sy", "shear yielding"),
            _Mode(self.once("shear rupture", lambda: self.shear(False)), "R_sv", "rupture"),
        ]

    def width(self) -> float:
        names = {"l": "b_s", "l_n": "b_n"}
        sizes = {"l": self.plates.width, "n": 1, "c": self.plates.flange_clip}
        return self.once(
            "width", lambda: self.work.run(stiffening.past_clips, label="Along the flange", symbols=names, **sizes)
        )

    def length(self) -> float:
        sizes = {"l": self.plates.length, "n": 1 + self.plates.is_full_depth, "c": self.plates.web_clip}
        return self.once(
            "length", lambda: self.work.run(stiffening.past_clips, label="Along the web", symbols={"l": "l_s"}, **sizes)
        )

    def area(self) -> float:
        names = {"A_g": "A_s", "b": "b_n", "t": "t_s"}
        sizes = {"n": 2, "b": self.width(), "t": self.plates.t}
        return self.once(
            "area", lambda: self.work.run(areas.plate_area, label="Area of a pair", symbols=names, **sizes)
        )

    def throat(self) -> float:
        return self.once("throat", lambda: self.work.run(welds.fillet_throat, w=self.plates.weld))

    def compression(self) -> float:
        """As a column, on the area that meets the flange. This is never more than its yield strength in tension."""
        work, plates, shape = self.work, self.plates, self.supporting.shape
        assert shape
        work.note(
            "One pair of stiffeners has the least of six strengths, in a pull or a push. c is the clip at a corner."
        )
        area = self.area()
        h = work.run(supports.clear_web, symbols={"w": "h"}, d=shape.d, k=shape.k)
        L_c = work.run(buckling.effective_length, symbols={"L": "h"}, K=_K, L=h)
        r = work.run(stiffening.cross_radius, b_s=plates.width, t_s=plates.t, t_w=shape.tw)
        ratio = work.run(strength.slenderness, symbols={"L": "L_c", "L_over_r": "L_c/r"}, L=L_c, r=r)
        if work.calc.edition.plate_plateau and at_most(ratio, _PLATEAU):
            stress, symbol, ref = plates.steel.Fy, "F_y", "plateau eq"
        else:
            F_e = work.run(buckling.euler_stress, symbols={"L_over_r": "L_c/r"}, E=work.calc.E, L_over_r=ratio)
            stress, symbol, ref = (
                curve(work, plates.steel.Fy, F_e),
                work.calc.edition.buckling_stress,
                "column strength eq",
            )
        names = {"F_n": symbol, "A": "A_s", "P_n": "R_sc"}
        return work.run(
            buckling.compressive_strength, ref=ref, label="Yielding or buckling", symbols=names, F_n=stress, A=area
        )

    def rupture(self) -> float:
        names, sizes = {"A_e": "A_s", "P_n": "R_st"}, {"F_u": self.plates.steel.Fu, "A_e": self.area()}
        return self.work.run(
            strength.tensile_rupture, ref="plate rupture eq", label="Tensile rupture", symbols=names, **sizes
        )

    def flange_welds(self) -> float:
        work = self.work
        area = work.run(welds.weld_area, symbols={"l": "b_n"}, welds=[(4, self.width(), self.throat())])
        R_nw = work.run(welds.weld_strength, ref="fillet eq", F_EXX=self.plates.F_EXX, A_we=area)
        k_ds = work.run(welds.directional_factor, theta=90)
        return work.run(
            welds.directional_strength, label="Welds to the flange", symbols={"R_n": "R_sf"}, k_ds=k_ds, R_nw=R_nw
        )

    def web_welds(self) -> float:
        area = self.work.run(welds.weld_area, symbols={"l": "l_n"}, welds=[(4, self.length(), self.throat())])
        sizes = {"F_EXX": self.plates.F_EXX, "A_we": area}
        return self.work.run(
            welds.weld_strength, ref="fillet eq", label="Welds to the web", symbols={"R_nw": "R_sw"}, **sizes
        )

    def shear(self, yields: bool) -> float:
        """Along the welds to the web: on one plane of each plate, or on two of the web, whichever is weaker."""
        work, web, doubler = self.work, self.supporting, self.supporting.doubler
        assert web.shape
        parts = [("stiffeners", 2, self.plates.t, self.plates.steel), ("web", 2, web.shape.tw, web.steel)]
        if doubler:  # it takes one plate's half of the force, on two planes
            parts.append(("doubler", 4, doubler.t, doubler.steel))
        name, n, t, steel = min(parts, key=lambda part: part[1] * part[2] * (part[3].Fy if yields else part[3].Fu))
        area = work.run(blocks.gross_shear_area, symbols={"l_v": "l_n"}, planes=[(n, self.length(), t)])
        if yields:
            label, names = f"Shear yielding, {name}", {"R_n": "R_sy"}
            return work.run(
                strength.shear_yielding, ref="shear yielding eq", label=label, symbols=names, F_y=steel.Fy, A_gv=area
            )
        label, names = f"Shear rupture, {name}", {"R_n": "R_sv", "A_nv": "A_gv"}
        return work.run(
            strength.shear_rupture, ref="shear rupture eq", label=label, symbols=names, F_u=steel.Fu, A_nv=area
        )


def stiffener_rules(
    calc: BaseCalculation,
    role: Role,
    supporting: SupportingElement,
    delivers: tuple[float, float] = (0, 0),
    further: Sequence[Rule] = (),
) -> None:
    """Check the size of any stiffeners, their fit, and any `further` rules.

    `delivers` is the width across the flange, and the thickness, of the plate that delivers the force.
    """
    plates, shape = supporting.stiffeners, supporting.shape
    if not (plates and shape):
        return
    work, (b_p, t_p) = BaseWork(calc, role, "stiffeners", detailing=True), delivers
    room = (shape.bf - shape.tw) / 2 - (supporting.doubler.t if supporting.doubler else 0)
    thinnest = work.run(stiffening.minimum_stiffener_thickness, t_p=t_p, b_s=plates.width)
    joined = (max if calc.edition.fillet_by_thicker_part else min)(plates.t, max(shape.tf, shape.tw))
    rules = [
        no_more(f"Width, within the {role.noun}'s flange", plates.width, room),
        no_less("Thickness", plates.t, thinnest),
        no_less("Length, to half of the depth", plates.length, shape.d / 2 - shape.tf),
        no_less("Fillets", plates.weld, minimum_size(MINIMUM_FILLET, joined, system_of_size(plates.weld))),
        no_less(
            "Length of the fillets on the flange",
            plates.width - plates.flange_clip,
            work.run(detailing.minimum_fillet_length, w=plates.weld),
        ),
    ]
    if stiffening.minimum_stiffener_width.plain(b_p, shape.tw) > 0:
        rules.append(
            no_less("Width", plates.width, work.run(stiffening.minimum_stiffener_width, b_p=b_p, t_w=shape.tw))
        )
    work.limit(Title("stiffeners", role.label), work.cite("stiffeners", "minimum fillet"), [*rules, *further])


def clear_of_bolts(plates: Stiffeners, pairs: Sequence[float], rows: Sequence[float], bolt: BoltSize) -> Rule:
    """The rule that the nuts of bolts through the flange clear the stiffeners. `pairs` and `rows` are places along it."""
    nearest = min(abs(pair - row) for pair in pairs for row in rows)
    return no_less(
        "From a stiffener's weld to a fastener, for its nut",
        nearest - plates.t / 2 - plates.weld,
        bolt.across_flats / 2,
    )
