"""The forces on the edges of a gusset, by statics and by the Uniform Force Method.

γ is the angle between a member and the edge, and θ is the angle between a brace and the column.
"""

from collections.abc import Sequence

from calcs.catalog.references import Basis, Citation, Manual
from calcs.equations.decorator import limit_state
from calcs.equations.functions import cosd, sind, sqrt, tand
from calcs.units.kinds import (
    Coefficient,
    Degrees,
    Force,
    Length,
    Modulus,
    Moment,
    Number,
)


@limit_state("force along an edge", ref=Basis.STATICS)
def along_edge(members: Sequence[tuple[Force, Degrees]]) -> Force:
    V = sum(P * cosd(gamma) for P, gamma in members)  # Along the edge
    return V


@limit_state("force across an edge", ref=Basis.STATICS)
def across_edge(members: Sequence[tuple[Force, Degrees]]) -> Force:
    N = sum(P * sind(gamma) for P, gamma in members)  # Across the edge
    return N


@limit_state("moment about the middle of an edge", ref=Basis.STATICS)
def edge_moment(members: Sequence[tuple[Force, Degrees, Length]]) -> Moment:
    """Moment about the middle of an edge. `s` runs from the middle to where each member's line crosses the edge."""
    M = sum(P * sind(gamma) * s for P, gamma, s in members)  # Moment
    return M


@limit_state("depth of a work point behind the root of a tee's stem", ref=Basis.GEOMETRY)
def behind_the_stem(t_f: Length, y_w: Length) -> Length:
    """`y_w` runs from the back of the flange to the work point. The result is negative where that lies in the stem."""
    e = t_f - y_w  # Behind the edge
    return e


@limit_state("where a member's line crosses an edge", ref=Basis.GEOMETRY)
def crossing(x_0: Length, e: Length, gamma: Degrees) -> Length:
    """Distance from the middle of an edge to where a member's line crosses it.

    The member's work point is `x_0` along the edge from its middle, and `e` behind the edge.
    """
    s = x_0 + e * cosd(gamma) / sind(gamma)  # Its line crosses at
    return s


@limit_state("magnitude of a negative force", ref=Basis.ARITHMETIC)
def opposite_force(F: Force) -> Force:
    F_m = -F  # Magnitude
    return F_m


@limit_state("magnitude of a negative moment", ref=Basis.ARITHMETIC)
def opposite_moment(M: Moment) -> Moment:
    M_m = -M  # Magnitude
    return M_m


@limit_state("resultant", ref=Basis.STATICS)
def resultant(V: Force, N: Force) -> Force:
    R = sqrt(V**2 + N**2)  # Resultant
    return R


@limit_state("sum of forces", ref=Basis.STATICS)
def force_sum(forces: Sequence[tuple[Coefficient, Force]]) -> Force:
    F = sum(c * f for c, f in forces)  # Sum
    return F


@limit_state("sum of moments", ref=Basis.STATICS)
def moment_sum(forces: Sequence[tuple[Force, Length]], couples: Sequence[Moment]) -> Moment:
    M = sum(F * a for F, a in forces) + sum(C for C in couples)  # Moment
    return M


@limit_state("the middle of an edge", ref=Basis.GEOMETRY)
def edge_middle(l_0: Length, L: Length) -> Length:
    alpha_bar = l_0 + L / 2  # Middle of the edge
    return alpha_bar


@limit_state("angle from the column", ref=Basis.GEOMETRY)
def from_column(gamma: Degrees) -> Degrees:
    theta = 90 - gamma  # From the column
    return theta


@limit_state("ideal distance to the middle of the beam edge", ref=Manual("ideal middle eq"))
def ideal_alpha(beta: Length, e_b: Length, e_c: Length, theta: Degrees) -> Length:
    """Ideal distance α from the column's face to the middle of the beam edge, at which the edge has no couple.

    It solves α − β tan θ = eb tan θ − ec.
    """
    alpha = (e_b + beta) * tand(theta) - e_c  # Ideal, on the beam
    return alpha


@limit_state("ideal distance to the middle of the column edge", ref=Manual("uniform force"))
def shared_beta(alpha_bar: Length, beta_bar: Length, alpha_0: Length, theta: Degrees) -> Length:
    """Ideal distance β from the beam's flange to the middle of the column edge, where both edges take a couple.

    It minimizes the sum of the squares of the two relative eccentricities. `alpha_0` is the ideal α for β = β̄.
    """
    beta = beta_bar + (alpha_bar - alpha_0) * beta_bar**2 * tand(theta) / (
        alpha_bar**2 + (beta_bar * tand(theta)) ** 2
    )  # Ideal, on the column
    return beta


@limit_state("distance from the work point to the gusset's control point", ref=Manual("uniform force"))
def uniform_radius(alpha: Length, beta: Length, e_b: Length, e_c: Length) -> Length:
    r = sqrt((alpha + e_c) ** 2 + (beta + e_b) ** 2)  # To the control point
    return r


@limit_state("one force of the Uniform Force Method", ref=Manual("uniform force"))
def uniform_force(a: Length, r: Length, P: Force) -> Force:
    F = a / r * P  # Interface force
    return F


@limit_state("distance from the brace's line to where the center lines meet", ref=Basis.GEOMETRY)
def work_point_offset(e_b: Length, e_c: Length, x: Length, y: Length, theta: Degrees) -> Length:
    e = (e_b - y) * sind(theta) - (e_c - x) * cosd(theta)  # Eccentricity
    return e


@limit_state("the beam's share of an eccentric moment", ref=Citation("Design Guide 29"))
def beam_share(Z_b: Modulus, Z_c: Modulus) -> Number:
    """The beam's share of the moment from an eccentric work point, by the plastic moduli of beam and column."""
    eta = Z_b / (Z_b + 2 * Z_c)  # The beam's share
    return eta


@limit_state("horizontal force from an eccentric work point", ref=Citation("Design Guide 29"))
def added_horizontal(eta: Number, P: Force, e: Length, beta: Length, e_b: Length) -> Force:
    H_prime = (1 - eta) * P * e / (beta + e_b)  # Added, horizontal
    return H_prime


@limit_state("vertical force from an eccentric work point", ref=Citation("Design Guide 29"))
def added_vertical(P: Force, e: Length, H_prime: Force, alpha: Length, beta: Length) -> Force:
    V_prime = (P * e - H_prime * beta) / alpha  # Added, vertical
    return V_prime


@limit_state("couple on an edge whose middle is not the ideal one", ref=Basis.STATICS)
def edge_couple(N: Force, alpha: Length, alpha_bar: Length) -> Moment:
    M = N * (alpha - alpha_bar)  # Couple
    return M


@limit_state("couple on the beam's edge, with force moved to the column", ref=Basis.STATICS)
def shifted_couple(M_0: Moment, Delta__V: Force, alpha_bar: Length) -> Moment:
    M_b = M_0 + Delta__V * alpha_bar  # Couple
    return M_b


@limit_state("lever arm about the work point", ref=Basis.GEOMETRY)
def lever(e: Length, a: Length) -> Length:
    l = e + a  # Lever arm
    return l


@limit_state("force across the plate's middle section", ref=Basis.STATICS)
def section_normal(V_1: Force, V: Force) -> Force:
    """Normal force on a cut across the plate at mid-length. The subscript 1 marks the members on one half."""
    N_s = V_1 - V / 2  # Across the section
    return N_s


@limit_state("force along the plate's middle section", ref=Basis.STATICS)
def section_shear(N_1: Force, N: Force, M: Moment, L: Length) -> Force:
    V_s = N_1 - N / 2 - 2 * M / L  # Along the section
    return V_s


@limit_state("moment on the plate's middle section", ref=Basis.STATICS)
def section_moment(M_1: Moment, V_1: Force, V: Force, N: Force, M: Moment, L: Length, h: Length) -> Moment:
    M_s = M_1 + V_1 * h / 2 - N * L / 8 - V * h / 4 - M / 2  # Moment
    return M_s


@limit_state("a beam's shear under a gusset", ref=Basis.STATICS)
def chevron_shear(M: Moment, L: Length, N: Force, V_0: Force) -> Force:
    """Shear in a beam under the middle of a gusset, after Fortney and Thornton (Engineering Journal, 2017).

    `V_0` is the shear that the beam has there from its other loads.
    """
    V_b = 2 * M / L + N / 2 + V_0  # Shear in the support
    return V_b


@limit_state("uniform force equivalent to a force and a plastic moment", ref=Citation("Design Guide 29"))
def equivalent_force(N: Force, M: Moment, L: Length) -> Force:
    """Uniform force on an edge that gives the same peak as the force `N` with a plastically spread moment `M`."""
    N_e = N + 4 * M / L  # Equivalent force
    return N_e


@limit_state("equivalent force on the half of an edge that a moment pushes", ref=Basis.STATICS)
def relieved_force(N: Force, M: Moment, L: Length) -> Force:
    N_e = 4 * M / L - N  # Equivalent push
    return N_e
