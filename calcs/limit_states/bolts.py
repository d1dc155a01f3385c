"""Bolts in shear, tension, bearing and slip."""

from collections.abc import Sequence

from calcs.catalog.references import Basis
from calcs.equations.decorator import limit_state
from calcs.units.kinds import Area, Coefficient, Factor, Force, Length, Number, PerLength, Stress


@limit_state("shear strength of one bolt", ref="bolt eq")
def bolt_shear(F_nv: Stress, A_b: Area, n_s: Number) -> Force:
    r_nv = F_nv * A_b * n_s  # Shear, each
    return r_nv


@limit_state("tensile strength of one bolt", ref="bolt eq")
def bolt_tension(F_nt: Stress, A_b: Area) -> Force:
    r_nt = F_nt * A_b  # Tension, each
    return r_nt


@limit_state("reduced shear stress", ref=(Basis.ARITHMETIC, "bolt table"))
def reduced_stress(F_0: Stress, k: Number) -> Stress:
    F_nv = k * F_0  # Reduced stress
    return F_nv


@limit_state("thickness of several plies", ref=Basis.GEOMETRY, n="n_f")
def total_thickness(n: Number, t_1: Length) -> Length:
    t = n * t_1  # Plies together
    return t


@limit_state("reduction for fillers", ref="fillers")
def filler_reduction(t_f: Length, t_0: Length, c: PerLength) -> Number:
    k_f = 1 - c * (t_f - t_0)  # Filler reduction
    return k_f


@limit_state("lower limit of the reduction for fillers", ref="fillers")
def limited_filler_reduction(k_1: Number, k_min: Factor) -> Number:
    k_f = max(k_1, k_min)  # Not less than
    return k_f


@limit_state("reduction for the long grip of an A307 bolt", ref="bolt table")
def grip_reduction(l_g: Length, d: Length, c: Length) -> Number:
    k_g = 1 - 0.01 * ((l_g - 5 * d) / c)  # Long grip
    return k_g


@limit_state("clear distance to the end", ref=Basis.GEOMETRY)
def clear_end(l_e: Length, d_h: Length) -> Length:
    l_c = l_e - d_h / 2  # Clear to the end
    return l_c


@limit_state("clear distance to the next hole", ref=Basis.GEOMETRY)
def clear_pitch(s: Length, d_h: Length) -> Length:
    l_c = s - d_h  # Clear between holes
    return l_c


@limit_state("bearing at one hole", ref=("bearing eq deformation", "bearing eq ultimate", "bearing eq long slot"))
def bolt_bearing(C: Coefficient, d: Length, t: Length, F_u: Stress) -> Force:
    """Bearing strength at one bolt hole.

    C is 2.4 as a rule, 3.0 where hole deformation is not a design consideration, and 2.0 at a long slot across
    the force.
    """
    r_nb = C * d * t * F_u  # Bearing, one hole
    return r_nb


@limit_state("tearout at one hole", ref=("tearout eq deformation", "tearout eq ultimate", "tearout eq long slot"))
def bolt_tearout(C: Coefficient, l_c: Length, t: Length, F_u: Stress) -> Force:
    """Tearout strength at one bolt hole. C is 1.2, 1.5 or 1.0, in the same three cases as for bearing."""
    r_nto = C * l_c * t * F_u  # Tearout, one hole
    return r_nto


@limit_state("the minimum strength at one bolt", ref=Basis.ARITHMETIC)
def least_strength(strengths: Sequence[Force]) -> Force:
    r_n = min(r for r in strengths)  # Minimum, one hole
    return r_n


@limit_state("strength of all bolts", ref=Basis.ARITHMETIC, n="n_b")
def bolt_group(bolts: Sequence[tuple[Number, Force]]) -> Force:
    """Strength of a concentric bolt group: the sum over its bolts. `bolts` lists (count, strength of each)."""
    R_n = sum(n * r_n for n, r_n in bolts)  # Nominal strength
    return R_n


@limit_state("slip resistance of one bolt", ref="slip eq")
def bolt_slip(mu: Factor, D_u: Factor, h: Factor, T_b: Force, n_s: Number) -> Force:
    """Slip resistance of one bolt.

    `h` is the filler factor hf from 360-10 on, the hole factor hsc in 360-05, and 1 in the 1999 Specification.
    """
    r_n = mu * D_u * h * T_b * n_s  # Slip, one bolt
    return r_n


@limit_state("tensile strength of a threaded part", ref="bolt table")
def threaded_stress(F_u: Stress) -> Stress:
    F_nt = 0.75 * F_u  # Nominal tensile stress
    return F_nt


@limit_state("grip of a bolt", ref=Basis.GEOMETRY, n="n_p")
def grip(plies: Sequence[tuple[Number, Length]]) -> Length:
    l_g = sum(n * t for n, t in plies)  # Grip
    return l_g
