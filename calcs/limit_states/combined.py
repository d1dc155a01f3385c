"""Axial force with flexure: moment gradient (F1), second-order effects (Appendix 8) and interaction (H1, H2 and H4)."""

from collections.abc import Sequence
from math import pi

from calcs.catalog.references import Basis
from calcs.equations.decorator import limit_state
from calcs.equations.functions import sqrt
from calcs.units.kinds import Area, Factor, Force, Inertia, Length, Modulus, Moment, Number, Ratio, Stress, at_least


@limit_state("lateral-torsional buckling modification factor", ref="moment gradient eq", since=2005)
def moment_gradient(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Number:
    """Cb, from the magnitudes of the maximum moment and of those at the quarter points of an unbraced length."""
    C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)  # Moment gradient
    return C_b


@limit_state("Cb within its maximum", ref="moment gradient eq", since=2005)
def limited_gradient(C_b0: Number, C_max: Number) -> Number:
    C_b = min(C_b0, C_max)  # Moment gradient
    return C_b


@limit_state("Cb of a doubly symmetric member in tension", ref="tension interaction", since=2005)
def gradient_in_tension(C_b: Number, alpha: Factor, P_r: Force, E: Stress, I_y: Inertia, L_b: Length) -> Number:
    P_ey = pi**2 * E * I_y / L_b**2  # Euler load
    C_bt = C_b * sqrt(1 + alpha * P_r / P_ey)  # With tension
    return C_bt


@limit_state("magnitude of a moment", ref=Basis.ARITHMETIC)
def moment_magnitude(M: Moment) -> Moment:
    M_r = abs(M)  # Required moment
    return M_r


@limit_state("magnitude of a shear", ref=Basis.ARITHMETIC)
def shear_magnitude(V: Force) -> Force:
    V_r = abs(V)  # Required shear
    return V_r


@limit_state("ratio of required to available flexural strength", ref=Basis.ARITHMETIC)
def moment_ratio(M_r: Moment, M_c: Moment) -> Ratio:
    ratio = M_r / M_c  # Ratio
    return ratio


@limit_state("elastic critical buckling strength in the plane of bending", ref="euler load eq", since=2005)
def euler_load(F_e: Stress, A_g: Area) -> Force:
    """Pe1, from the member's elastic flexural buckling stress. It is π²EI/Lc², with the whole of EI."""
    P_e1 = F_e * A_g  # Euler load
    return P_e1


@limit_state("equivalent uniform moment factor", ref="equivalent moment eq", since=2005)
def equivalent_moment(M_1: Moment, M_2: Moment) -> Number:
    """Cm for end moments alone. M_1 is the smaller, and M_1/M_2 is positive in reverse curvature."""
    C_m = 0.6 - 0.4 * (M_1 / M_2)  # End moments alone
    return C_m


@limit_state("share of the Euler load that is used", ref="amplifier eq", since=2005)
def euler_ratio(alpha: Factor, P_r: Force, P_e1: Force) -> Number:
    u = alpha * P_r / P_e1  # Share of the Euler load
    return u


@limit_state("multiplier for P-δ effects", ref="amplifier eq", since=2005)
def amplifier(C_m: Number, u: Number) -> Number:
    """B1, where `u` is αPr/Pe1 and is less than 1."""
    B_1 = max(C_m / (1 - u), 1)  # Amplification
    return B_1


@limit_state("required second-order flexural strength", ref="amplified moment eq", since=2005)
def amplified_moment(B_1: Number, M_nt: Moment) -> Moment:
    M_r = B_1 * M_nt  # Second-order moment
    return M_r


@limit_state("ratio of required to available axial strength", ref=Basis.ARITHMETIC, P_c="P_c")
def axial_part(P_r: Force, P_c: Force) -> Number:
    p = P_r / P_c  # Axial part
    return p


@limit_state("sum of the ratios of required to available flexural strength", ref=Basis.ARITHMETIC)
def flexural_part(moments: Sequence[tuple[Moment, Moment]]) -> Number:
    m = sum(M_r / M_c for M_r, M_c in moments)  # Flexural part
    return m


@limit_state("interaction of axial force and flexure", ref="interaction eq")
def symmetric_interaction(p: Number, m: Number) -> Ratio:
    """Left side of Eq. H1-1a or H1-1b. `p` is Pr/Pc, and `m` is the sum of Mr/Mc about both axes."""
    if at_least(p, 0.2):
        I = p + 8 / 9 * m  # Interaction
    else:
        I = p / 2 + m  # Interaction
    return I


@limit_state("linear interaction", ref=("unsymmetric interaction eq", "flange rupture eq"), since=2005)
def linear_interaction(p: Number, m: Number) -> Ratio:
    """Left side of Eq. H2-1 with every term adding, or of Eq. H4-1."""
    I = p + m  # Interaction
    return I


@limit_state("share of the heel's relief that is counted", ref=Basis.JUDGMENT)
def heel_share(S_wC: Modulus, S_wB: Modulus) -> Number:
    """Share of Mrw/Mcw that relieves the heel of an angle with unequal legs.

    The Manual counts all of it, however near the w axis the heel lies. An angle with nearly equal legs would then be stronger
    than a larger one with equal legs. So the share falls to nothing as the legs become equal.
    """
    c_B = min(3 * S_wC / S_wB, 1)  # Relief at the heel
    return c_B


@limit_state("interaction at the toe of an angle's short leg", ref="unsymmetric interaction eq", since=2005)
def at_short_toe(p: Number, m_w: Number, m_z: Number) -> Number:
    """Left side of Eq. H2-1 at one of an angle's three extreme points. Each ratio has its sign, and compression is positive."""
    I_A = abs(p - m_w - m_z)  # At the short leg's toe
    return I_A


@limit_state("interaction at the heel of an angle", ref="unsymmetric interaction eq", since=2005)
def at_heel(p: Number, m_w: Number, m_z: Number, c_B: Number) -> Number:
    I_B = abs(p - c_B * m_w + m_z)  # At the heel
    return I_B


@limit_state("interaction at the toe of an angle's long leg", ref="unsymmetric interaction eq", since=2005)
def at_long_toe(p: Number, m_w: Number, m_z: Number) -> Number:
    I_C = abs(p + m_w - m_z)  # At the long leg's toe
    return I_C


@limit_state("interaction at an angle's worst point", ref=Basis.ARITHMETIC)
def at_worst_point(I_A: Number, I_B: Number, I_C: Number) -> Ratio:
    I = max(I_A, I_B, I_C)  # Interaction
    return I


@limit_state("moment of inertia of a plate about its weak axis", ref=Basis.GEOMETRY)
def plate_inertia(b: Length, t: Length) -> Inertia:
    I_y = b * t**3 / 12  # Weak axis
    return I_y
