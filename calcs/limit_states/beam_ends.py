"""The fitting and the bolts at a beam's end, under shear and axial force. They follow Parts 9 and 10 of the Manual."""

from collections.abc import Sequence
from math import pi

from calcs.catalog.references import Basis, Citation, Manual
from calcs.equations.decorator import limit_state
from calcs.units.kinds import Area, Coefficient, Force, Length, Modulus, Moment, Number, Stress, at_least


@limit_state("a length less the beam's underrun", ref=Basis.GEOMETRY)
def less_underrun(l_0: Length, l_u: Length) -> Length:
    l_e = l_0 - l_u  # Less the underrun
    return l_e


@limit_state("clear distance to an edge, along an inclined force", ref=Basis.GEOMETRY)
def clear_along(l_e: Length, R_r: Force, F: Force, d_h: Length) -> Length:
    """Clear distance along the resultant `R_r` to an edge that is `l_e` from the bolt. `F` is its component toward that edge."""
    l_c = l_e * R_r / F - d_h / 2  # Clear, along the force
    return l_c


@limit_state("length of an end plate's fillets that counts", ref=Manual("single plate"))
def stopped_weld(L: Length, w: Length) -> Length:
    l_w = L - 2 * w  # Less its two ends
    return l_w


@limit_state("eccentricity of a conventional single plate's bolts", ref=Manual("single plate"))
def conventional_eccentricity(a: Length, n_b: Number) -> Length:
    """Eccentricity of bolts in standard holes that are `a` from the weld."""
    if n_b <= 5:
        e = a / 2  # Eccentricity
    else:
        e = a  # Eccentricity
    return e


@limit_state("maximum thickness of a ply that lets its bolts plow", ref=Manual("single plate"))
def plowing_thickness(d: Length, n_b: Number, c: Length) -> Length:
    """Maximum thickness of the plate or the web of a conventional single plate, with standard holes. `c` is 1/16 in."""
    if n_b <= 5:
        t_max = d / 2 + c  # For holes to stretch
    else:
        t_max = d / 2 - c  # For holes to stretch
    return t_max


@limit_state("strength of a conventional single plate's bolts", ref=Manual("single plate"))
def conventional_bolts(C: Number, n_b: Number, R_0: Force) -> Force:
    R_n = C / n_b * R_0  # With the eccentricity
    return R_n


@limit_state("maximum thickness of a plate that yields before its bolts fail", ref=Manual("single plate"))
def yielding_thickness(M_b: Moment, F_y: Stress, L: Length) -> Length:
    """Maximum thickness of an extended single plate. `M_b` is the nominal strength of its bolts under a moment alone."""
    M_max = M_b / 0.90  # Strength of the group
    t_max = 6 * M_max / (F_y * L**2)  # For the plate to yield first
    return t_max


@limit_state("shear at which an extended plate without a stabilizer twists", ref=Manual("single plate"))
def unstabilized_shear(F_0: Stress, L: Length, t: Length, a: Length) -> Force:
    """`F_0` is 1500 ksi."""
    R_n = F_0 * pi * L * t**3 / a**2  # Nominal strength
    return R_n


@limit_state("plastic modulus of a plate through a line of holes", ref=Basis.GEOMETRY)
def net_plastic_modulus(t: Length, L: Length, d_w: Length, n_0: Coefficient, holes: Sequence[Length]) -> Modulus:
    """`holes` has the distance from the plate's middle to each pair of holes, and `n_0` is 1 if a hole lies at the middle."""
    Z_net = t * (L**2 - n_0 * d_w**2) / 4 - 2 * t * d_w * sum(y for y in holes)  # Net plastic modulus
    return Z_net


@limit_state("plastic modulus of a plate about its weak axis", ref=Basis.GEOMETRY)
def flat_modulus(A_n: Area, t: Length) -> Modulus:
    Z_y = A_n * t / 4  # About its weak axis
    return Z_y


@limit_state("flexural rupture of a plate", ref=Manual("manual"))
def rupture_moment(F_u: Stress, Z_net: Modulus) -> Moment:
    M_n = F_u * Z_net  # Flexural rupture
    return M_n


@limit_state("interaction on a section at a beam's end", ref=Citation("AISC Ex. II.A-17B"))
def end_interaction(
    k: Number, N: Force, N_c: Force, moments: Sequence[tuple[Moment, Moment]], V: Force, V_c: Force
) -> Number:
    """Interaction under `k` times the forces. `moments` lists the required and the available moment about each axis."""
    p = k * N / N_c  # Axial ratio
    m = k * sum(M / M_c for M, M_c in moments)  # Bending ratio
    if at_least(p, 0.2):
        I = (p + 8 * m / 9) ** 2 + (k * V / V_c) ** 2  # Interaction
    else:
        I = (p / 2 + m) ** 2 + (k * V / V_c) ** 2  # Interaction
    return I


@limit_state("punching of an HSS wall by the moment on a tab", ref=Manual("single plate"))
def wall_punching_shear(F_u: Stress, t: Length, L: Length, e: Length) -> Force:
    """The shear, acting `e` from the wall, at which a tab `L` long punches it."""
    R_n = F_u * t * L**2 / (5 * e)  # Nominal strength
    return R_n


@limit_state("tension for structural integrity, LRFD", ref="integrity")
def integrity_tension(V: Force, T_min: Force) -> Force:
    T = max(2 * V / 3, T_min)  # Required nominal tension
    return T


@limit_state("tension for structural integrity, ASD", ref="integrity")
def integrity_tension_asd(V: Force, T_min: Force) -> Force:
    T = max(V, T_min)  # Required nominal tension
    return T
