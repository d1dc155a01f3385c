"""The weld and the plate at a gusset's edge, and the clip angles, tabs and end plates that attach it to a column.

The methods follow Design Guide 29. Equation numbers are those of 360-22. A load factor `k` is the multiple of the
forces at which a limit state is reached.
"""

from collections.abc import Sequence

from calcs.catalog.references import Basis, Citation, Manual
from calcs.equations.decorator import limit_state
from calcs.equations.functions import asind, sqrt
from calcs.units.kinds import (
    Area,
    Degrees,
    Force,
    Length,
    LineLoad,
    Moment,
    Number,
    Stress,
)


@limit_state("force per length of an edge", ref=Basis.STATICS)
def line_force(F: Force, L: Length) -> LineLoad:
    f = F / L  # Per length
    return f


@limit_state("force per length from a plastic moment", ref=Basis.STATICS)
def line_moment(M: Moment, L: Length) -> LineLoad:
    f_b = 4 * M / L**2  # From the moment
    return f_b


@limit_state("maximum force per length", ref=Basis.STATICS)
def peak_force(f_a: LineLoad, f_b: LineLoad, f_v: LineLoad) -> LineLoad:
    f_peak = sqrt((f_a + f_b) ** 2 + f_v**2)  # Peak
    return f_peak


@limit_state("force per length, with the allowance for ductility", ref=Manual("uniform force"))
def ductile_force(f_a: LineLoad, f_b: LineLoad, f_v: LineLoad, f_peak: LineLoad) -> LineLoad:
    """Force per length for which a gusset's weld is sized: the peak, or 1.25 times the average if that is more."""
    f_avg = (f_peak + sqrt((f_a - f_b) ** 2 + f_v**2)) / 2  # Average
    f_w = max(f_peak, 1.25 * f_avg)  # With ductility
    return f_w


@limit_state("angle of the force to the weld", ref=Basis.STATICS)
def weld_angle(f_a: LineLoad, f_b: LineLoad, f_peak: LineLoad) -> Degrees:
    theta = asind((f_a + f_b) / f_peak)  # To the weld's axis
    return theta


@limit_state("the connection's force at which a weld reaches its strength", ref=Basis.ARITHMETIC)
def force_at_strength(R_w: Force, f_w: LineLoad, L: Length, P: Force) -> Force:
    R_n = P * R_w / (f_w * L)  # As a member force
    return R_n


@limit_state("required size of a fillet weld", ref=Basis.ARITHMETIC)
def size_required(w: Length, P: Force, R_c: Force) -> Length:
    w_req = w * P / R_c  # Size required
    return w_req


@limit_state("the fillet that develops a plate", ref=Manual("developing fillet"))
def developing_fillet(t: Length) -> Length:
    """Size of the two fillet welds that develop the strength of a plate `t` thick."""
    w_d = 5 * t / 8  # Develops the plate
    return w_d


@limit_state("plastic moment of a plate in its plane", ref="plate flexure")
def in_plane_moment(F_y: Stress, A_g: Area, L: Length) -> Moment:
    """Plastic moment of a plate `L` deep that bends in its own plane."""
    M_n = F_y * A_g * L / 4  # Plastic moment
    return M_n


@limit_state("interaction on a plate's section", ref=Manual("plate interaction eq"))
def plate_interaction(k: Number, M: Moment, M_c: Moment, N: Force, N_c: Force, V: Force, V_c: Force) -> Number:
    """Interaction of moment, axial force and shear on a plate's section, under `k` times the forces."""
    I = k * M / M_c + (k * N / N_c) ** 2 + (k * V / V_c) ** 4  # Interaction
    return I


@limit_state("a force times its load factor", ref=Basis.ARITHMETIC)
def scaled_force(k: Number, P: Force) -> Force:
    R_c = k * P  # Available strength
    return R_c


@limit_state("load factor of bolts in shear and tension", ref="bolt interaction")
def bolt_load_factor(V: Force, V_c: Force, N: Force, N_c: Force) -> Number:
    """Load factor of bolts in shear and tension: Eq. J3-3a and J3-3b, solved for the load."""
    k = 1 / max(V / V_c, N / N_c, (V / V_c + N / N_c) / 1.3)  # Load factor
    return k


@limit_state("available tension of a bolt that also carries shear", ref="bolt interaction")
def tension_beside_shear(B_0: Force, k: Number, V: Force, V_c: Force) -> Force:
    """Available tension of a bolt that also carries `k` times the shear `V` (Eq. J3-3a and J3-3b)."""
    B = B_0 * min(1, 1.3 - k * V / V_c)  # Beside the shear
    return B


@limit_state("distance from a clip angle's bolt to the middle of its other leg", ref=Basis.GEOMETRY)
def angle_arm(g: Length, t_g: Length, t: Length) -> Length:
    b = (g - t_g - t) / 2  # Hole to the leg
    return b


@limit_state("distance from a clip angle's heel to the centroid of its welds", ref=Basis.GEOMETRY)
def channel_weld_centroid(b: Length, L: Length, l_r: Length) -> Length:
    """Distance from a clip angle's heel to the centroid of its C-shaped weld.

    One weld `L` long runs along the toe of a leg `b` wide, and has a return `l_r` long at each end.
    """
    e = b - l_r**2 / (L + 2 * l_r)  # To the welds' centroid
    return e


@limit_state("force on a net section, with its moment", ref=Basis.JUDGMENT)
def net_modulus_force(N: Force, M: Moment, V: Force, L: Length) -> Force:
    """Tension that is equivalent to the axial force, moment and shear on a net section.

    The moment is spread plastically, and the strength in shear is 0.60 of that in tension.
    """
    R = sqrt((N + 4 * M / L) ** 2 + (V / 0.60) ** 2)  # As a tension
    return R


@limit_state("load factor of a block under shear and tension", ref=Citation("AISC Ex. II.A-19B"))
def two_way_factor(V: Force, V_c: Force, N: Force, N_c: Force) -> Number:
    k = 1 / sqrt((V / V_c) ** 2 + (N / N_c) ** 2)  # Load factor
    return k


@limit_state("the part of a Whitmore section that lies in a web", ref=Basis.GEOMETRY)
def web_width(l_w: Length, b_1: Length, b_max: Length) -> Length:
    b_w = min(l_w / 2 - b_1, b_max)  # In the web
    return b_w


@limit_state("area of a plate and a web, transformed to the plate's steel", ref=Basis.GEOMETRY)
def with_web(A_p: Area, webs: Sequence[tuple[Length, Length, Stress]], F: Stress) -> Area:
    A_g = A_p + sum(b_w * t_w * F_w / F for b_w, t_w, F_w in webs)  # With the web
    return A_g


@limit_state("minimum thickness of a compact corner gusset", ref=Citation("Dowswell, 2006"))
def compact_thickness(F_y: Stress, c: Length, E: Stress, L_1: Length) -> Length:
    """Minimum thickness at which a corner gusset yields before it buckles (Dowswell, Engineering Journal, 2006).

    `c` is the shorter distance from a supported edge to the nearest fastener, and `L_1` is the unbraced length.
    """
    t_beta = 1.5 * sqrt(F_y * c**3 / (E * L_1))  # For a compact corner
    return t_beta


@limit_state("effective length of a corner gusset that is not compact", ref=Basis.JUDGMENT)
def corner_length(K: Number, L_1: Length, L_2: Length, L_3: Length) -> Length:
    L_c = max(K * L_1, (L_1 + L_2 + L_3) / 3)  # Effective length
    return L_c


@limit_state("load factor of one force", ref=Basis.ARITHMETIC)
def force_factor(N: Force, N_c: Force) -> Number:
    k = N_c / N  # Load factor
    return k
