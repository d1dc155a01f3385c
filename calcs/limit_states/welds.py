"""Fillet and groove welds."""

from collections.abc import Sequence

from calcs.catalog.references import Basis
from calcs.equations.decorator import limit_state
from calcs.equations.functions import sind
from calcs.units.kinds import Area, Degrees, Force, Length, Number, Stress


@limit_state("throat of a fillet weld", ref="fillet throat")
def fillet_throat(w: Length) -> Length:
    t_e = 0.707 * w  # Effective throat
    return t_e


@limit_state("leg of a fillet weld that bridges a gap", ref=Basis.GEOMETRY)
def leg_across_gap(w: Length, g: Length) -> Length:
    """The gap between the parts takes up that much of the leg."""
    w_g = w - g  # Leg, less the gap
    return w_g


@limit_state("effective size of a short fillet weld", ref="weld rules")
def short_weld_size(l: Length) -> Length:
    w_e = l / 4  # Short weld, effective size
    return w_e


@limit_state("effective length of a long end-loaded weld", ref="long weld eq")
def long_weld(l: Length, w: Length) -> Length:
    """Effective length of an end-loaded fillet weld, for 100 w < l ≤ 300 w."""
    beta = 1.2 - 0.002 * (l / w)  # Long weld
    l_e = beta * l  # Effective length
    return l_e


@limit_state("effective length of a weld over 300 times its size", ref="weld rules", since=2010)
def very_long_weld(l: Length, w: Length) -> Length:
    l_e = min(180 * w, l)  # Effective length
    return l_e


@limit_state("effective length of a weld over 300 times its size, before 360-10", ref="weld rules", until=2005)
def very_long_weld_2005(l: Length) -> Length:
    l_e = 0.60 * l  # Effective length
    return l_e


@limit_state("effective area of welds", ref=Basis.GEOMETRY, n="n_w")
def weld_area(welds: Sequence[tuple[Number, Length, Length]]) -> Area:
    """Effective area of a group of welds. `welds` lists (count, effective length, throat)."""
    A_we = sum(n * l * t_e for n, l, t_e in welds)  # Effective weld area
    return A_we


@limit_state("strength of weld metal", ref=("fillet eq", "weld table"))
def weld_strength(F_EXX: Stress, A_we: Area) -> Force:
    R_nw = 0.60 * F_EXX * A_we  # Weld metal
    return R_nw


@limit_state("directional strength increase", ref="directional eq")
def directional_factor(theta: Degrees) -> Number:
    k_ds = 1.0 + 0.50 * sind(theta) ** 1.5  # Directional increase
    return k_ds


@limit_state("strength of a fillet at an angle to the force", ref=Basis.ARITHMETIC)
def directional_strength(k_ds: Number, R_nw: Force) -> Force:
    R_n = k_ds * R_nw  # Nominal strength
    return R_n


@limit_state("longitudinal and transverse fillets together", ref="mixed eq", since=2005)
def mixed_weld_group(R_nwl: Force, R_nwt: Force) -> Force:
    R_n = max(R_nwl + R_nwt, 0.85 * R_nwl + 1.5 * R_nwt)  # Nominal strength
    return R_n


@limit_state("longitudinal and transverse fillets together, LRFD 1999", ref="mixed eq", until=1999)
def summed_weld_group(R_nwl: Force, R_nwt: Force) -> Force:
    R_n = R_nwl + R_nwt  # Nominal strength
    return R_n


@limit_state("balanced length of an angle's toe weld", ref=Basis.STATICS, l_t="l_end")
def balanced_toe(l_1: Length, l_2: Length, l_t: Length, c: Length, b: Length) -> Length:
    """Length of an angle's toe weld that centers the same total of weld on the angle's centroid.

    The centroid is `c` from the heel of a leg `b` wide. `l_t` is the length of the end weld.
    """
    l_toe = (l_1 + l_2 + l_t) * c / b - l_t / 2  # Balanced, at the toe
    return l_toe


@limit_state("balanced length of an angle's heel weld", ref=Basis.STATICS)
def balanced_heel(l_1: Length, l_2: Length, l_toe: Length) -> Length:
    l_heel = l_1 + l_2 - l_toe  # Balanced, at the heel
    return l_heel


@limit_state("effective throat of a flare-bevel weld", ref="flare")
def flare_bevel_throat(d: Length) -> Length:
    """Effective throat of a flare-bevel groove that is filled flush, by any welding process (Table J2.2)."""
    R = d / 2  # Radius of the rod
    t_e = 5 * R / 16  # Effective throat
    return t_e
