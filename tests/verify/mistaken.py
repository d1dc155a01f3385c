"""Mistakes in compression, with the forces and at an edge. Each value is published, or is worked here from the shape's tables."""

from math import pi, sqrt
from typing import NamedTuple

from tests.checks.frame.helpers import brace, edge
from tests.support import ANGLE


class Mistaken(NamedTuple):
    mistake: str
    words: str
    connection: dict
    key: str
    typed: str
    unsafe: bool


def euler(slenderness):
    return pi**2 * 29000 / slenderness**2


def curve(Fe, Fy=50):
    return 0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe


def column(area, slenderness, Fy=50):
    return 0.9 * area * curve(euler(slenderness), Fy)


def kip(force):
    return f"{force:.4g} kip"


def strut(shape, feet, code="AISC 360-22", steel="A572-50", **keys):
    member = {"shape": shape, "steel": steel, "length": f"{feet} ft", **keys}
    return {"code": code, "member": member, "loads": {"Cu": "10 kip"}}


def member(mistake, words, connection, strength, unsafe):
    return Mistaken(mistake, words, connection, "member.buckling", kip(strength), unsafe)


W = strut("W14x132", 30)  # A = 38.8, rx = 6.28, ry = 3.76
LONG_W = strut("W14x132", 45)
BRACED_W = strut("W14x90", 30, Lc={"x": "30 ft", "y": "15 ft"})  # A = 26.5, rx = 6.14, ry = 3.70
# A = 3.75, rx = 1.58, ry = 0.824, rz = 0.642
LONG_LEG = strut("L5x3x1/2", 5, connected="long leg", single_angle="planar")
SHORT_LEG = strut("L5x3x1/2", 5, connected="short leg", single_angle="planar")
# One channel: A = 4.48, ry = rz = 0.711, x̄ = 0.634. So the pair's ry is 1.234, and a/ri is 67.5.
CHANNELS = strut("2C10x15.3", 12, steel="A36", gap="3/4 in", connectors="48 in")
AS_ONE, BETWEEN = 144 / sqrt(0.711**2 + (0.634 + 0.375) ** 2), 48 / 0.711

MEMBERS = [
    member("axis", "about x alone", W, column(38.8, 360 / 6.28), True),
    member("axis", "about y alone", strut("W14x90", 30, Lc={"x": "30 ft", "y": "15 ft", "z": "15 ft"}),
           column(26.5, 180 / 3.70), True),
    member("axis", "exchanged", BRACED_W, column(26.5, 360 / 3.70), False),
    member("axis", "rx in place of the minimum", strut("L5x3x1/2", 5, single_angle="concentric"),
           column(3.75, 60 / 1.58), True),
    # Design Examples v16.0, E.8, and v13.0, E.6: the Manual's tables for the x axis
    Mistaken("axis", "about x alone", strut("WT7x15", 20), "member.buckling", "74.3 kip", True),
    Mistaken("axis", "about x alone",
            strut("2L5x3x1/4 LLBB", 8, "AISC 360-05", "A36", gap="3/4 in", connectors="32 in", connector_type="welded"),
            "member.buckling", "87.2 kip", True),
    member("member K", "K = 0.65 is used in place of 1", W, column(38.8, 0.65 * 360 / 3.76), True),
    member("member K", "K = 1 is used on the whole length", BRACED_W, column(26.5, 360 / 3.70), False),
    Mistaken("member K", "K = 0.8", W, "member.buckling.slenderness", "76.6", True),
    member("twist", "Twist is left out", BRACED_W, column(26.5, 360 / 6.14), True),
    # WT7x34: A = 10.0, rx = 1.81, ry = 2.46
    member("twist", "Twist is left out", strut("WT7x34", 4), column(10.0, 48 / 1.81), True),
    member("twist", "Twist is left out", strut("WT7x34", 8, "AISC 360-10", Lc={"x": "4 ft", "y": "8 ft"}),
           column(10.0, 96 / 2.46), True),
    # W16x31: A = 9.13, ry = 1.17. HSS12x8x3/16: A = 6.76, ry = 3.35
    member("slender element", "is left out", strut("W16x31", 3), column(9.13, 36 / 1.17), True),
    member("slender element", "is left out", strut("HSS12x8x3/16", 18, steel="A500-C"), column(6.76, 216 / 3.35), True),
    member("slender element", "is left out", strut("HSS12x8x3/16", 18, "AISC 360-10", "A500-B"),
           column(6.76, 216 / 3.35, 46), True),
    # Design Examples v13.0, E.10: its hand calculation
    Mistaken("slender element", "f = Fy", strut("HSS12x8x3/16", 30, "AISC 360-05", "A500-B", K=0.8),
            "member.buckling", "142 kip", False),
    member("single angle", "taken as concentric", LONG_LEG, column(3.75, 60 / 0.642), True),
    member("single angle", "rx is used in place of ra", LONG_LEG, column(3.75, 72 + 0.75 * 60 / 1.58), True),
    member("single angle", "for a space truss", LONG_LEG, column(3.75, 60 + 0.8 * 60 / 0.824), True),
    member("single angle", "short leg is left out", SHORT_LEG, column(3.75, 72 + 0.75 * 60 / 1.58), True),
    member("single angle", "takes no K", strut("L5x3x1/2", 5, connected="long leg", single_angle="planar", K=0.8),
           column(3.75, 72 + 0.75 * 48 / 0.824), True),
    member("connectors", "taken as welded", CHANNELS, column(8.96, sqrt(AS_ONE**2 + (0.75 * BETWEEN) ** 2), 36), True),
    member("connectors", "E6 is left out", CHANNELS, column(8.96, AS_ONE, 36), True),
    member("column curve", "the elastic one", W, 0.9 * 38.8 * 0.877 * euler(360 / 3.76), True),
    member("column curve", "the inelastic one", LONG_W, 0.9 * 38.8 * 50 * 0.658 ** (50 / euler(540 / 3.76)), False),
    member("column curve", "without its factor", LONG_W, 0.9 * 38.8 * euler(540 / 3.76), True),
    member("plateau for member", "reach Fy", strut("W14x132", 7), 0.9 * 38.8 * 50, True),
    member("compression factor", "φ = 0.85", W, column(38.8, 360 / 3.76) * 0.85 / 0.9, False),
    member("compression factor", "φ = 0.90", strut("W14x132", 30, "LRFD 1999"), column(38.8, 360 / 3.76), True),
    member("stress", "Fu is used", W, column(38.8, 360 / 3.76, 65), True),
    # Design Examples v13.0, E.6, in a 360-22 project
    Mistaken("edition", "AISC 360-05",
            strut("2L5x3x1/4 LLBB", 8, steel="A36", gap="3/4 in", connectors="32 in", connector_type="welded"),
            "member.buckling", "64.1 kip", False),
    Mistaken("method", "ASD is used", W, "available_compression", kip(column(38.8, 360 / 3.76) / 0.9 / 1.67), False),
    Mistaken("other figure", "available_compression", W, "available", kip(column(38.8, 360 / 3.76)), False),
]  # fmt: skip


def spliced(count, unbraced, K):
    """The whole 4 in of each 1/2 in plate acts."""
    return strut("PL1/2x4", 1) | {
        "bolts": {"diameter": "3/4 in", "per_line": 3, "pitch": "3 in", "end": "1.5 in"},
        "splice": {"thickness": "1/2 in", "width": "4 in", "steel": "A572-50"}
        | {"count": count, "unbraced": f"{unbraced} in", "K": K},
    }


R = 0.5 / sqrt(12)
# H1-1a for the lap, with M = P e at one hinge: e = 1/2 in
LAP = 1 / (1 / column(2, 1.2 * 8 / R) + 8 / 9 * 0.5 / (0.9 * 50 * 4 * 0.5**2 / 4))
# WT7x34 by its flange, 20 ft: e = ȳ = 1.29 in. By F9, My = 50 × 5.69 = 284.5 and Mp = 1.6My = 455.2 kip-in; Lp = 104.3 and
# Lr = 1997 in. H1-1a, without B1:
TEE_MOMENT = 455.2 - (455.2 - 284.5) * (240 - 104.3) / (1997 - 104.3)
TEE = strut("WT7x34", 20, connected="flange")
FIRST_ORDER = 1 / (1 / column(10.0, 240 / 1.81) + 8 / 9 * 1.29 / (0.9 * TEE_MOMENT))
PLATES = [
    Mistaken("plate K", "K = 0.5", spliced(2, 10, 1.2), "splice.buckling", kip(column(4, 5 / R)), True),
    Mistaken("one thickness", "as one", spliced(2, 10, 1.2), "splice.buckling", kip(column(4, 12 / (2 * R))), True),
    Mistaken("plateau", "taken to yield", spliced(2, 10, 1.2), "splice.buckling", "180.0 kip", True),
    Mistaken("plateau", "lets it reach Fy", spliced(2, 3.5, 1), "splice.buckling", kip(column(4, 3.5 / R)), False),
    Mistaken("column curve", "the elastic", spliced(2, 10, 1.2), "splice.buckling", kip(3.6 * 0.877 * euler(12 / R)), True),
    Mistaken("bending", "at one hinge", spliced(1, 8, 1.2), "splice.lap", kip(LAP), False),
    Mistaken("bending", "B1", TEE, "member.eccentric", kip(FIRST_ORDER), True),
]  # fmt: skip


def loaded(loads, **sections):
    return ANGLE | {"member": ANGLE["member"] | {"compression": "checked elsewhere"}, "loads": loads, **sections}


WIND = loaded({"D": "-10 kip", "W": "30 kip"})  # 21 kip of tension by 0.9D + W, and 42 of compression by 1.2D − W
# The member takes 1.4 × 10 + 1.3 × 20 = 40 kip of tension, and its connection 1.4 × 10 + 2 × 20 = 54.
QUAKE = loaded({"D": "10 kip", "E": "20 kip"}, seismic={"SDS": 1.0, "rho": 1.3, "Omega0": 2})
BY_SENSE = loaded({"Tu": "20 kip", "Cu": "45 kip"})
BOLTS = 3 * 54 * pi * 0.75**2 / 4  # nominal
FORCES = [
    Mistaken("combination", "1.4D", WIND, "compression", "14.0 kip", True),
    Mistaken("combination", "0.9D − W", WIND, "bolts.shear.required", "39.0 kip", True),
    Mistaken("combination", "1.4D", WIND, "required_connection", "14.0 kip", True),
    Mistaken("combination", "1.2D + W", WIND, "required", "18.0 kip", True),
    Mistaken("combination", "0.9D", QUAKE, "required_connection", "47.0 kip", True),
    Mistaken("compression missed", "tension alone", WIND, "required_connection", "21.0 kip", True),
    Mistaken("compression missed", "tension alone", BY_SENSE, "ratio", f"{20 / (0.75 * BOLTS):.3f}", True),
    Mistaken("raise left out", "overstrength", QUAKE, "bolts.shear.required", "40.0 kip", True),
    Mistaken("raise left out", "redundancy", QUAKE, "required", "34.0 kip", True),
    Mistaken("raise left out", "vertical", QUAKE, "required", "38.0 kip", True),
    Mistaken("raise left out", "minimum force", BY_SENSE | {"connection_force": {"minimum": "50 kip"}},
            "required_connection", "45.0 kip", True),
    Mistaken("method", "ASD is used", WIND, "compression", "28.0 kip", True),
    Mistaken("method", "ASD is used", BY_SENSE, "ratio", f"{45 / (BOLTS / 2):.3f}", False),
    Mistaken("method", "ASD is used", loaded({"Pu": "±45 kip"}), "ratio", f"{45 / (BOLTS / 2):.3f}", False),
    Mistaken("method", "ASD is used", BY_SENSE | {"connection_force": {"minimum": {"LRFD": "50 kip"}}},
            "ratio", f"{50 / (BOLTS / 2):.3f}", False),
    Mistaken("method", "LRFD is used", loaded({"Ta": "20 kip", "Ca": "30 kip"}, method="ASD"),
            "ratio", f"{30 / (0.75 * BOLTS):.3f}", True),
    Mistaken("other figure", "Its key is compression", BY_SENSE, "required", "45 kip", False),
]  # fmt: skip

MISTAKEN = [*MEMBERS, *PLATES, *FORCES]


def hanger(**support):
    """100 kip at 30° on 1/4 in fillets 20 in long, 3 in off their middle: V = 86.6, N = 50 and M = 150."""
    return brace(100, support=edge(angle=30, length=20, offset="3 in", **support))


def edge_weld(f_b=1.5, factor=1.25, directional=True, fillets=2):
    peak = sqrt((2.5 + f_b) ** 2 + 18.75)
    force = max(peak, factor * (peak + sqrt((2.5 - f_b) ** 2 + 18.75)) / 2)
    k_ds = 1 + 0.5 * ((2.5 + f_b) / peak) ** 1.5 * directional
    return kip(100 * 0.75 * fillets * 0.6 * 70 * 0.707 * 0.25 * k_ds / force)


ON_A_TUBE = hanger(shape="HSS10.000x0.500", steel="A500-C", utilization=0.6)
MISTAKEN += [
    Mistaken("angle", "wrong line", hanger(), "interfaces.edge.V", "50.00 kip", True),
    Mistaken("couple", "left out", hanger(), "edge.weld", edge_weld(f_b=0), False),
    Mistaken("couple", "elastically", hanger(), "edge.weld", edge_weld(f_b=2.25), False),
    Mistaken("ductility", "1.25", hanger(), "edge.weld", edge_weld(factor=1), True),
    Mistaken("edge weld", "directional", hanger(), "edge.weld", edge_weld(directional=False), False),
    Mistaken("edge weld", "one fillet", hanger(), "edge.weld", edge_weld(fillets=1), False),
    Mistaken(
        "support", "far from", hanger(from_end="12 in"), "edge.web_yielding", kip(50 * 0.355 * (5 * 0.972 + 20)), True
    ),
    Mistaken("support", "Qf", ON_A_TUBE, "edge.wall", kip(0.9 * 5.5 * 50 * 0.465**2 * 1.5), True),
    Mistaken(
        "interaction",
        "sum",
        hanger(),
        "edge.plate.ratio",
        f"{150 / 2250 + (50 / 450) ** 2 + (86.6 / 300) ** 4:.4f}",
        True,
    ),
]


def beam(shape, feet, loads, **keys):
    return {
        "member": {"shape": shape, "steel": "A992", "length": f"{feet} ft", "continuous": True, **keys},
        "loads": loads,
    }


def inelastic(M_p, M_r, L_b, L_p, L_r, C_b):
    """Eq. F2-2, in kip-ft, times φ."""
    return 0.9 * C_b * (M_p - (M_p - M_r) * (L_b - L_p) / (L_r - L_p)) / 12


# Design Examples v16.0, F.1-2B. W18x50: Mp = 5050 and 0.7FySx = 3111.5 kip-in; Lp = 69.9 and Lr = 203.3 in.
BEAM = beam("W18x50", 35, {"Mux": "266 kip-ft"}, Lb="140 in", Cb=1.2)
PLAIN_BEAM = beam("W18x50", 35, {"Mux": "266 kip-ft"}, Lb="140 in")
AT_THIRDS = beam("W18x50", 35, {"transverse": {"LRFD": "1.74 kip/ft"}}, Lb="140 in")
UNIFORM = inelastic(5050, 3111.5, 140, 69.9, 203.3, 1)
# H.3. W14x82: Mp = 6950 and 0.7FySx = 4305 kip-in; Lp = 105.1 and Lr = 398.1 in.
TIE = beam("W14x82", 30, {"Pu": "174 kip", "Mux": "192 kip-ft"}, Cb=1.14)
# W10x33, braced so that Mn = Mp = 1940 kip-in: A = 9.71, rx = 4.19, ry = 1.94.
P_C, M_C, P_E1 = column(9.71, 168 / 1.94), 0.9 * 1940, 9.71 * euler(168 / 4.19)


def beam_column(force):
    return beam("W10x33", 14, {"Pu": f"-{force} kip", "Mux": "720 kip-in"}, Lb="0 ft")


def amplified(force):
    return 720 / (1 - force / P_E1) / M_C


MISTAKEN += [
    Mistaken("lateral buckling", "is left out", BEAM, "member.flexure_x", f"{0.9 * 5050 / 12:.4g} kip-ft", True),
    Mistaken("lateral buckling", "is left out", PLAIN_BEAM, "member.flexure_x.nominal", "5050 kip-in", True),
    Mistaken("Cb", "Cb = 1 is used in place of 1.2", BEAM, "member.flexure_x", f"{UNIFORM:.4g} kip-ft", False),
    Mistaken("Cb", "Cb = 1.14 is used", PLAIN_BEAM, "member.flexure_x.ratio", f"{266 / (1.14 * UNIFORM):.4f}", True),
    Mistaken("Cb", "Cb = 1.14 is used in place of 1.01", AT_THIRDS, "member.flexure_x", f"{1.14 * UNIFORM:.4g} kip-ft", True),
    Mistaken("Cb", "H1.2", TIE, "member.flexure_x", f"{inelastic(6950, 4305, 360, 105.1, 398.1, 1.14):.4g} kip-ft", False),
    Mistaken("bending", "B1", beam_column(120), "member.interaction", f"{120 / P_C + 8 / 9 * 720 / M_C:.4f}", True),
    Mistaken("H1 equation", "H1-1b is used", beam_column(120), "ratio", f"{60 / P_C + amplified(120):.4f}", True),
    Mistaken("H1 equation", "H1-1a is used", beam_column(45), "member.interaction",
             f"{45 / P_C + 8 / 9 * amplified(45):.4f}", False),
    Mistaken("method", "ASD is used", PLAIN_BEAM, "member.flexure_x", f"{UNIFORM / 0.9 / 1.67:.4g} kip-ft", False),
    Mistaken("nominal", "without φ", PLAIN_BEAM, "member.flexure_x", f"{UNIFORM / 0.9:.4g} kip-ft", True),
    Mistaken("member K", "K = 0.8", beam_column(120), "member.interaction.Pc", kip(column(9.71, 0.8 * 168 / 1.94)), True),
]  # fmt: skip
