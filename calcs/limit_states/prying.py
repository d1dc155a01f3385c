"""Prying action on a tee's flange, by Part 9 of the AISC Manual."""

from calcs.catalog.references import Basis, Manual
from calcs.equations.decorator import limit_state
from calcs.equations.functions import sqrt
from calcs.units.kinds import Coefficient, Factor, Force, Length, Number, Stress


@limit_state("depth of stem over which a hanger's force spreads", ref=Basis.GEOMETRY)
def spread_depth(d: Length, t_f: Length, l_e: Length) -> Length:
    """Depth of a hanger's stem from its first fastener to the flange. That fastener is `l_e` from the stem's tip."""
    h = d - t_f - l_e  # First fastener to flange
    return h


@limit_state("length of flange that a hanger's force reaches", ref=Basis.JUDGMENT)
def spread_length(g: Length, h: Length) -> Length:
    """Length of flange that a hanger's force reaches, spreading at 45° from fasteners that are `g` apart."""
    l_r = g + 2 * h  # Length reached
    return l_r


@limit_state("bolt line to the face of the stem", ref=Basis.GEOMETRY)
def stem_distance(g: Length, t_w: Length) -> Length:
    b = (g - t_w) / 2  # Hole to stem
    return b


@limit_state("bolt line to the edge of the flange", ref=Basis.GEOMETRY)
def toe_distance(b_f: Length, g: Length) -> Length:
    a = (b_f - g) / 2  # Hole to edge
    return a


@limit_state("tributary length of the end bolt, or of an inner one if less", ref=Manual("manual"))
def tributary_length(C: Coefficient, b: Length, s_1: Length, s_2: Length) -> Length:
    """Length of flange that is tributary to one bolt.

    `s_1` and `s_2` are the room on each side of the bolt: half the pitch, or the distance to the flange's end.
    """
    p = min(C * b, s_1) + min(C * b, s_2)  # Tributary length
    return p


@limit_state("limit on the tributary length, in the Manuals before the 14th", ref=Manual("manual"), until=2005)
def tributary_within_gage(p_1: Length, g: Length) -> Length:
    p = min(p_1, g)  # Not more than the gage
    return p


@limit_state("lever arm of the bolt force", ref=Manual("lever arm eq"))
def lever_arm(b: Length, d: Length) -> Length:
    b_prime = b - d / 2  # Lever arm
    return b_prime


@limit_state("ratio of lever arms", ref=Manual("lever ratio eq"), rho="rho_p")
def lever_ratio(a: Length, b: Length, b_prime: Length, d: Length) -> Number:
    a_prime = min(a, 1.25 * b) + d / 2  # Prying arm
    rho = b_prime / a_prime  # Ratio of arms
    return rho


@limit_state("net share of the flange at the bolt line", ref=Manual("net share eq"))
def net_share(d_prime: Length, p: Length) -> Number:
    delta = 1 - d_prime / p  # Net share at holes
    return delta


@limit_state("flange thickness that develops the bolt without prying, LRFD", ref=Manual("no prying eq"))
def no_prying_thickness(B: Force, b_prime: Length, phi: Factor, p: Length, F: Stress) -> Length:
    t_c = sqrt(4 * B * b_prime / (phi * p * F))  # Thickness for no prying
    return t_c


@limit_state("flange thickness that develops the bolt without prying, ASD", ref=Manual("no prying eq"), since=2005)
def no_prying_thickness_asd(B: Force, b_prime: Length, Omega: Factor, p: Length, F: Stress) -> Length:
    t_c = sqrt(4 * Omega * B * b_prime / (p * F))  # Thickness for no prying
    return t_c


@limit_state("share of a bolt's tensile strength that remains after prying", ref=Manual("manual"), rho="rho_p")
def prying_factor(t_c: Length, t: Length, delta: Number, rho: Number) -> Number:
    alpha_prime = ((t_c / t) ** 2 - 1) / (delta * (1 + rho))  # Moment ratio
    if alpha_prime < 0:
        Q = 1.0  # Prying factor
    elif alpha_prime <= 1:
        Q = (t / t_c) ** 2 * (1 + delta * alpha_prime)  # Prying factor
    else:
        Q = (t / t_c) ** 2 * (1 + delta)  # Prying factor
    return Q


@limit_state("available tension of all bolts, with prying", ref=Manual("manual"), n="n_b")
def tension_with_prying(n: Number, B: Force, Q: Number) -> Force:
    R_c = n * B * Q  # Available strength
    return R_c
