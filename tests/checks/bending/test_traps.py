"""The ways in which a check of bending gives a false OK. Each value is worked apart from the program, or is published."""

import math

import pytest

from calcs.errors import InputError
from tests.checks.bending.members import available, member, nominal, ratio, required, says, value
from tests.support import checked

FIFTY = {"Fy": "50 ksi", "Fu": "65 ksi"}
NO_FORCE = {"Pu": "0 kip"}


def about(expected, within=0.01):
    return pytest.approx(expected, rel=within)


@pytest.mark.parametrize(("moment", "strength"), [("10 kip-ft", 185), ("-10 kip-ft", 103), ("±10 kip-ft", 103)])
def test_a_tee_is_weaker_with_its_stem_in_compression(moment, strength):
    assert nominal(member("WT6x13", NO_FORCE | {"Mux": moment}), "flexure_x") == about(strength)


@pytest.mark.parametrize(
    ("load", "keys", "moment"),
    [
        ("0.6 kip/ft", {"stem": "down"}, 60),  # over the supports: wL²/12, against 90 at midspan on 185
        ("-0.6 kip/ft", {"stem": "down"}, 90),  # uplift
        ("0.6 kip/ft", {"stem": "up"}, 90),
        ("0.6 kip/ft", {}, 90),  # the way up is not given
    ],
)
def test_loads_along_a_chord_compress_its_stem(load, keys, moment):
    found = member("WT6x13", NO_FORCE | {"transverse": {"LRFD": load}}, **keys)
    assert (required(found, "flexure_x"), nominal(found, "flexure_x")) == (about(moment), about(103))


def test_cb_and_tension_do_not_raise_a_tee_or_a_channel():
    tee = member("WT6x13", {"Pu": "50 kip", "Mux": "5 kip-ft"}, Cb=2)
    assert nominal(tee, "flexure_x") == about(185) and says(tee, "warnings", "member.Cb is not used")
    channel = member("C15x33.9", {"Pu": "200 kip", "Mux": "5 kip-ft"}, steel=FIFTY, Lb="5 ft")
    assert nominal(channel, "flexure_x") == about(2300)  # DE16 F.2-2B, which has no tension


def test_cb_raises_neither_local_buckling_nor_the_plastic_moment():
    loads = NO_FORCE | {"Mux": "10 kip-ft"}
    assert nominal(member("W21x48", loads, Cb=3), "flexure_x") == about(5310)  # DE16 F.3B
    assert nominal(member("W18x50", loads, Cb=3), "flexure_x") == about(50 * 101)


def test_a_tee_brace_on_its_flange_is_eccentric():
    found = checked(
        {
            "member": {"shape": "WT7x21.5", "steel": "A992", "length": "10 ft", "connected": "flange"},
            "loads": {"Pu": "-100 kip"},
            "welds": {"size": "5/16 in", "length": "12 in"},
            "gusset": {"thickness": "1/2 in", "steel": "A36", "unbraced": "2 in", "K": 0.65},
        }
    )
    assert (available(found, "buckling"), available(found, "eccentric")) == (about(200, 0.02), about(89, 0.02))
    assert found["status"] == "NG"


def test_a_one_bolt_angle_takes_h2_and_not_e5():
    found = checked(
        {
            "member": {
                "shape": "L3x3x1/4",
                "steel": FIFTY,
                "length": "5 ft",
                "single_angle": "planar",
                "load_point": {"from_heel": "1.5 in", "behind_leg": "3/16 in"},
            },
            "loads": {"Pu": "-20 kip"},
            "bolts": {"diameter": "7/8 in", "per_line": 1, "end": "2 in"},
        }
    )
    assert (available(found, "buckling"), available(found, "eccentric")) == (about(30, 0.02), about(19, 0.03))
    assert ratio(found, "interaction") > 1 and says(found, "assumptions", "outside E5: it has one fastener")


def test_self_weight_takes_b1():
    tube = {"length": "20 ft", "steel": "A500-C", "self_weight": True}
    P_c = available(member("HSS4x4x1/4", {"Pu": "-1 kip"}, **tube), "buckling")
    found = member("HSS4x4x1/4", {"Pu": f"{-P_c} kip"}, **tube)
    assert required(found, "flexure_x") == about(1.2 * 12.21 / 12000 * 240**2 / 8)
    assert value(found, "interaction", "B1x") == about(1 / (1 - 0.9 * 0.877))
    assert ratio(found, "interaction") == about(1.17)


def test_a_force_over_the_euler_load_fails_the_interaction():
    """There B1 is negative, which "at least 1" would hide."""
    found = member("HSS4x4x1/4", {"Pu": "-45 kip", "Mux": "0.01 kip-ft"}, "20 ft", "A500-C")
    assert found["checks"]["member.interaction"]["status"] == "NG"
    assert ratio(found, "interaction") == about(45 / (math.pi**2 * 29000 * 7.80 / 240**2))


def test_b1_takes_alpha_by_asd():
    found = member("W10x33", {"Pa": "-100 kip", "May": "1 kip-ft"}, "14 ft", top={"method": "ASD"})
    assert value(found, "interaction", "B1y") == about(1 / (1 - 160 / (math.pi**2 * 29000 * 36.6 / 168**2)))


def test_h1_1b_does_not_hide_the_separate_checks():
    found = member("W10x33", {"Pu": "-45 kip", "Mux": "1 kip-ft"}, "14 ft")
    assert ratio(found, "interaction") < ratio(found, "buckling") == about(45 / 253)
    assert found["governs"]["LRFD"] == "member.buckling"


def test_an_angle_in_compression_may_not_take_its_geometric_axes():
    angle = {"steel": FIFTY, "axes": "geometric", "single_angle": "concentric"}
    with pytest.raises(InputError, match="geometric axes"):
        member("L4x4x1/4", {"Pu": "-1 kip", "Mux": "1 kip-ft"}, **angle)
    assert "member.flexure_x" in member("L4x4x1/4", {"Pu": "-1 kip", "Mux": "1 kip-ft"}, Lb="0 ft", **angle)["checks"]


def eccentric_angle(shape, length, force=1):
    keys = {"single_angle": "eccentric", "connected": "long leg"}
    return member(shape, {"Pu": f"{-force} kip"}, length, FIFTY, **keys)


def test_an_eccentric_angle_is_checked_at_three_points_with_their_signs():
    """DE16 E.14B. With every term adding it would carry 54 kip, and at its short toe alone 114."""
    found = eccentric_angle("L8x4x1/2", "5 ft")
    assert available(found, "eccentric") == about(85.9) and nominal(found, "flexure_w") == about(417)
    assert found["available_compression"]["LRFD"] == about(85.9)


def test_a_smaller_angle_is_not_stronger_by_the_relief_at_its_heel():
    """The Manual's method gives 72 kip for the smaller, and 57 for the larger."""
    smaller, larger = (available(eccentric_angle(shape, "4 ft"), "eccentric") for shape in ("L4x3-1/2x3/8", "L4x4x3/8"))
    assert smaller < larger == about(57, 0.02)


def test_the_plastic_moment_is_capped():
    assert nominal(member("C8x11.5", NO_FORCE | {"Muy": "1 kip-ft"}, steel="A36"), "flexure_y") == about(
        1.6 * 36 * 0.775
    )
    assert nominal(member("WT5x6", NO_FORCE | {"Mux": "1 kip-ft"}, Lb="0 ft"), "flexure_x") == about(97.6)  # DE16 F.10


def test_the_deck_does_not_brace_the_bottom_flange():
    uplift = NO_FORCE | {"Mux": "-100 kip-ft"}
    found = member("W18x50", uplift, "17.5 ft", Lb={"top": "0 ft"})
    assert available(found, "flexure_x") == about(2664)  # DE16 F.1-3A
    assert available(member("W18x50", NO_FORCE | {"Mux": "100 kip-ft"}, Lb={"top": "0 ft"}), "flexure_x") == about(4548)
    assert says(member("W18x50", uplift, Lb="0 ft"), "warnings", "bottom of the member may be in compression")


def test_an_inflection_point_is_no_brace():
    found = member("W18x50", NO_FORCE | {"transverse": {"LRFD": "1 kip/ft"}}, "35 ft", Lb={"top": "0 ft"})
    assert value(found, "flexure_x", "Lb") == 420
    assert value(found, "flexure_x", "Cb") == about(2.38)  # Manual Table 3-1 has 2.38 for fixed ends


def test_an_hss_buckles_sideways_and_takes_its_design_wall():
    found = member("HSS10x2x3/8", NO_FORCE | {"Mux": "1 kip-ft", "Vu": "1 kip"}, "20 ft", "A500-C")
    q = 29000 * 0.787 * math.sqrt(15.9 * 7.58)
    L_p, L_r = 0.13 * q / (50 * 20.3), 2 * q / (35 * 14.3)
    assert nominal(found, "flexure_x") == about(1015 - (1015 - 35 * 14.3) * (240 - L_p) / (L_r - L_p))
    assert available(found, "shear") == about(0.9 * 0.6 * 50 * 2 * (10 - 3 * 0.349) * 0.349)


def test_a_tee_stem_takes_the_rule_of_its_own_edition():
    loads = NO_FORCE | {"Mux": "-1 kip-ft"}
    new, old = (nominal(member("WT6x13", loads, top={"code": code}), "flexure_x") for code in ("360-22", "360-10"))
    assert new / old == about(1.52, 0.02)


def test_forces_are_paired_by_combination_with_their_signs():
    """Snow gives the compression and wind the moment, so the two extremes never act together."""
    loads = {"D": "-10 kip", "S": "-100 kip", "transverse": {"W": "1 kip/ft"}}
    found = member("W10x33", loads, "14 ft", Lb="0 ft")
    P_e = math.pi**2 * 29000 * 171 / 168**2
    with_snow = 112 / 253 + 8 / 9 * 147 / (1 - 112 / P_e) / 1746
    assert required(found, "flexure_x") == about(294) and ratio(found, "interaction") == about(with_snow)


@pytest.mark.parametrize("shape", ["C8x11.5", "L4x4x1/4", "W10x33"])
def test_torsion_is_listed_as_not_checked(shape):
    assert says(member(shape, NO_FORCE | {"transverse": {"LRFD": "10 plf"}}, steel="A36"), "not_checked", "Torsion")
