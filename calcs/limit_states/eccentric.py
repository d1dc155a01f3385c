"""Eccentrically loaded groups of bolts and welds, by the instantaneous center and elastic methods of the Manual."""

from __future__ import annotations

from collections.abc import Sequence
from math import exp

from calcs.catalog.references import Basis, Manual
from calcs.equations.decorator import limit_state
from calcs.equations.functions import sqrt
from calcs.units.kinds import Area, Force, Length, Modulus, Moment, Number, PerLength, Stress


@limit_state("eccentricity of a group", ref=(Basis.GEOMETRY, "placement"))
def group_eccentricity(y_g: Length, y_P: Length) -> Length:
    """Distance between the centroid of a group of fasteners and the line of the force."""
    e = abs(y_g - y_P)  # Eccentricity
    return e


@limit_state("deformation of one fastener", ref=Basis.GEOMETRY)
def deformation(Delta_c: Length, r: Length, r_c: Length) -> Length:
    """Deformation of one fastener, in proportion to its distance `r` from the instantaneous center.

    The subscript c marks the critical fastener, which fails first.
    """
    Delta = Delta_c * r / r_c  # Deformation
    return Delta


@limit_state("force on one bolt of an eccentric group", ref=Manual("manual bolts"))
def bolt_force(r_n: Force, k: PerLength, Delta: Length) -> Force:
    """Force on one bolt at a given deformation, by the curve of Crawford and Kulak. `k` is 10 per inch."""
    R = r_n * (1 - exp(-(k * Delta))) ** 0.55  # Force on one
    return R


@limit_state("deformation of a fillet weld at fracture", ref=Manual("manual welds"))
def fracture_deformation(theta: Number, w: Length) -> Length:
    """Deformation of a fillet weld at fracture, after Lesik and Kennedy. `theta` is the load's angle, in degrees."""
    Delta_u = min(1.087 * (theta + 6) ** -0.65, 0.17) * w  # At fracture
    return Delta_u


@limit_state("deformation of a fillet weld at its maximum stress", ref=Manual("manual welds"))
def peak_deformation(theta: Number, w: Length) -> Length:
    Delta_m = 0.209 * (theta + 2) ** -0.32 * w  # At maximum stress
    return Delta_m


@limit_state("force on one segment of an eccentric weld group", ref=Manual("manual welds"))
def segment_force(R_0: Force, k_ds: Number, Delta: Length, Delta_m: Length) -> Force:
    """Force on one segment of weld at a given deformation. `R_0` is its strength when loaded along its axis."""
    p = Delta / Delta_m  # Share of that deformation
    R = R_0 * k_ds * (p * (1.9 - 0.9 * p)) ** 0.3  # Force, one segment
    return R


@limit_state("coefficient of an eccentric group", ref=Basis.STATICS)
def group_coefficient(M: Moment, a: Length, R_0: Force) -> Number:
    """Coefficient C of an eccentric group: its strength as a multiple of `R_0`.

    `M` is the fasteners' moment about the instantaneous center, and `a` is the force's lever arm about that point.
    """
    C = M / (a * R_0)  # Coefficient
    return C


@limit_state("strength of eccentric groups", ref=Basis.ARITHMETIC, n="n_g")
def eccentric_strength(n: Number, C: Number, R_0: Force) -> Force:
    R_n = n * C * R_0  # Nominal strength
    return R_n


@limit_state("share of a weld's strength that the base metal develops", ref=Manual("manual"))
def base_metal_share(F_u: Stress, t: Length, m: Number, F_EXX: Stress, t_e: Length) -> Number:
    """Share of the welds' strength that the base metal can develop in shear rupture.

    The part is `t` thick, and `m` welds load one plane of it.
    """
    k_BM = min(F_u * t / (m * F_EXX * t_e), 1)  # Base metal
    return k_BM


@limit_state("weld strength, limited by the base metal", ref=Basis.ARITHMETIC)
def within_base_metal(k_BM: Number, R_1: Force) -> Force:
    R_n = k_BM * R_1  # Nominal strength
    return R_n


@limit_state("polar moment of inertia of weld lines", ref=Basis.GEOMETRY)
def polar_inertia(welds: Sequence[tuple[Length, Length]]) -> Modulus:
    """Polar moment of inertia of welds, taken as lines.

    `welds` lists (length, distance from the weld's middle to the group's centroid).
    """
    I_p = sum(l * (l**2 / 12 + d**2) for l, d in welds)  # Polar moment of the lines
    return I_p


@limit_state("coefficient of an eccentric weld group, by the elastic method", ref=Manual("manual welds"))
def elastic_coefficient(e: Length, L: Length, c_x: Length, c_y: Length, I_p: Modulus) -> Number:
    """Share of its concentric strength that an eccentric weld group keeps, by the elastic method.

    `c_x` and `c_y` run from the group's centroid to the end of a weld, and `c_y` is positive toward the force.
    """
    k_x = 1 + e * L * c_y / I_p  # Along the force
    k_y = e * L * c_x / I_p  # Across the force
    C = 1 / sqrt(k_x**2 + k_y**2)  # Coefficient
    return C


@limit_state("available strength of an eccentric group", ref=Basis.ARITHMETIC)
def reduced_strength(C: Number, R_0: Force) -> Force:
    R_c = C * R_0  # Available strength
    return R_c


@limit_state("eccentricity of a plate's section", ref=Basis.GEOMETRY)
def section_eccentricity(w_1: Length, w_2: Length, y_P: Length) -> Length:
    """Distance from the force to the middle of a section that reaches `w_1` and `w_2` to each side of a datum.

    The force is `y_P` from that datum, toward the second side.
    """
    e = abs((w_2 - w_1) / 2 - y_P)  # Eccentricity
    return e


@limit_state("yielding of a plate under a force off its middle", ref=Manual("manual"), k="e_r")
def eccentric_yielding(F_y: Stress, A_g: Area, e: Length, b: Length) -> Force:
    """Yield strength of a plate under a force `e` from its middle: the force at which M/Mp + (P/Py)² reaches 1."""
    k = 2 * e / b  # Relative eccentricity
    R_n = F_y * A_g * (sqrt(1 + k**2) - k)  # Nominal strength
    return R_n
