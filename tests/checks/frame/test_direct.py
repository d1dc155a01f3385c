"""Hangers and kickers on their supports. A W12×26 has d 12.2, tw 0.23, bf 6.49, tf 0.38 and k 0.68."""

import math

import pytest

from tests.checks.frame.helpers import flat, printed
from tests.checks.helpers import C05, C10, C99, bolts, member, near, plate, refusal, run, said, welds

BEAM = {"shape": "W12x26", "steel": "A992", "from_end": "8 ft"}


def hung(P=55, tee="WT12x42", support=BEAM, length="8 in", **more):
    fastened = {"diameter": "3/4 in", "per_line": 2, "pitch": "4 in", "gage": "4 in", **more}
    hanger = {"shape": tee, "steel": "A992", "length": length, "bolts": fastened, "support": support}
    return {"member": member("2L3x3x5/16"), "loads": {"Pu": f"{P} kip"}, "welds": welds(4), "hanger": hanger}


def rod(P=8, **support):
    return {"member": member("ROD3/4"), "loads": {"Pu": f"{P} kip"}, "threads": {}, "support": BEAM | support}


def kicker(P=10, connected=None, length=None, **support):
    angle = member("L3x3x1/4", connected, length="5 ft", single_angle="concentric")
    weld = welds(length, 0.1875, transverse=not length)
    return {"member": angle, "loads": {"Pu": f"±{P} kip"}, "welds": weld, "support": BEAM | support}


def test_a_thin_flange_fails_above_a_tee_that_passes():
    """Both hinges form: b′ = 1.51 in, p = 4 in, and δ = 1 − 13/64."""
    result = run(**hung())
    checks = flat(result)
    assert checks["edge.flange_prying"]["available"] == near(4 * 0.9 * 65 * 4 * 0.38**2 / 4 * (2 - 13 / 64) / 1.51)
    assert (result["status"], checks["hanger.prying"]["status"]) == ("NG", "OK")
    assert checks["edge.web_yielding"]["nominal"] == near(50 * 0.23 * (5 * 0.68 + 8))


def test_both_flanges_pry_at_the_narrower_toe():
    checks = flat(run(**hung()))
    assert checks["hanger.prying"]["a"] == checks["edge.flange_prying"]["a"] == near((6.49 - 4) / 2)


def test_design_guide_29_example_5_1_gives_the_flange_18_kip_a_bolt():
    sizes = {"diameter": "7/8 in", "pitch": "3 in", "gage": "5.5 in"}
    check = flat(run(C10, **hung(4 * 18.3, "WT6x26.5", BEAM | {"shape": "W14x90"}, "6 in", **sizes)))[
        "edge.flange_prying"
    ]
    assert (check["available"] / 4, check["a"], check["status"]) == (printed(18.0), near(2.25), "NG")


def test_a_thick_flange_has_no_prying():
    check = flat(run(C05, **hung(80, "WT8x28.5", BEAM | {"shape": "W24x94"})))["edge.flange_prying"]
    assert (check["tc"], check["Q"]) == (printed(0.835), 1)


def test_a_tee_s_bolts_must_be_on_the_flange_above():
    assert "hanger.bolts.gage" in refusal(**hung(support=BEAM | {"shape": "W12x16"}))
    assert (
        flat(run(**hung(10, support=BEAM | {"shape": "W10x22"}, gage="4.5 in")))["detailing.edge_bolts"]["status"]
        == "NG"
    )
    assert "hanger.support.shape" in refusal(**hung(support=BEAM | {"shape": "C12x30"}))


def test_a_support_needs_its_end():
    support = {"shape": "W24x94", "steel": "A992"}
    assert run(**hung(support=support))["status"] == "INCOMPLETE"
    assert run(**rod() | {"support": support | {"gage": "2 in"}})["status"] == "INCOMPLETE"


def test_a_rod_bends_the_flange_in_single_curvature():
    b = 1.75 - 0.115
    checks = flat(run(**rod(gage="1.75 in")))
    assert checks["edge.flange_bending"]["available"] == near(0.9 * 65 * 3.5 * b * 0.38**2 / 4 / (b - 0.375))
    assert checks["edge.punching"]["nominal"] == near(0.6 * 65 * math.pi * 1.125 * 0.38)
    assert (
        flat(run(C99, **rod(gage="1.75 in")))["edge.flange_bending"]["nominal"]
        < checks["edge.flange_bending"]["nominal"]
    )


def test_a_clamped_rod_has_its_whole_arm_and_its_clamp_is_not_checked():
    result = run(**rod(gage="3 in", through=False))
    assert flat(result)["edge.flange_bending"]["nominal"] == near(65 * 3.5 * 0.38**2 / 4)
    assert said(result, "not_checked", "clamp")
    assert "edge.flange_bending" not in run(**rod(gage="0 in", through=False))["checks"]


@pytest.mark.parametrize(
    ("support", "key"),
    [
        ({}, "gage"),
        ({"gage": "0 in"}, "gage"),
        ({"gage": "3 in"}, "gage"),
        ({"gage": "2 in", "angle": "60 deg"}, "angle"),
        ({"gage": "2 in", "face": "web"}, "face"),
        ({"gage": "2 in", "weld": "1/4 in"}, "weld"),
    ],
)
def test_a_rod_outside_the_method_is_refused(support, key):
    assert f"support.{key}" in refusal(**rod(**support))


def test_a_kicker_s_force_balances_on_the_support_and_loads_its_web():
    result = run(**kicker(angle="30 deg"))
    forces, checks = result["interfaces"]["edge"]["LRFD"], flat(result)
    assert (forces["V"], forces["N"], forces["M"]) == (near(5 * math.sqrt(3)), near(5), 0)
    assert checks["edge.web_yielding"]["nominal"] == near(50 * 0.23 * (5 * 0.68 + 6))
    assert checks["edge.web_crippling"]["required"] == near(5)
    assert not said(result, "not_checked", "lap")


def test_a_kicker_on_a_thin_web_fails_there():
    result = run(**kicker(15, angle="90 deg", face="web"))
    assert (result["status"], result["checks"]["edge.web_bending"]["status"]) == ("NG", "NG")


def test_a_leg_across_the_flange_bends_one_half_of_it():
    def nominal(from_end):
        return run(**kicker(connected="both legs", angle="90 deg", from_end=from_end))["checks"]["edge.flange_bending"][
            "nominal"
        ]

    assert (nominal("8 ft"), nominal("5 in")) == (near(6.25 * 50 * 0.38**2 / 2), near(6.25 * 50 * 0.38**2 / 4))


def test_a_lapped_leg_shears_the_flange_and_must_fit_on_it():
    result = run(**kicker(length=3, angle="90 deg"))
    assert result["checks"]["edge.base_metal"]["nominal"] == near(0.6 * 65 * 6 * 0.38)
    assert said(result, "warnings", "lie flat")
    assert not said(run(**kicker(length=3, angle="90 deg", face="flange")), "warnings", "lie flat")
    assert run(**kicker(length=7, angle="90 deg"))["checks"]["detailing.edge_room"]["status"] == "NG"
    assert "welds.length" in refusal(**kicker(length=3, angle="90 deg", face="web"))


def test_only_a_single_angle_is_welded_with_no_gusset():
    assert "single angle" in refusal(**kicker(angle="90 deg") | {"member": member("2L3x3x1/4")})
    assert "support.angle" in refusal(**kicker(angle="20 deg"))


def small(diameter="1/4 in", **more):
    fastened = bolts(2, 1.5, 0.75, diameter=diameter, **{"grade": "A307"} | more)
    return {"member": member("L2x2x1/8"), "loads": {"Pu": "1 kip"}, "bolts": fastened, "gusset": plate(0.25)}


def test_a_small_bolt_has_lower_stresses_and_its_rules_are_stated():
    result = run(**small())
    assert result["checks"]["bolts.shear"]["nominal"] == near(2 * 0.89 * 27 * math.pi / 64)
    assert said(result, "assumptions", "tabulates no fastener under 1/2 in")
    assert said(result, "assumptions", "5/16 in")
    assert not said(run(**small("1/2 in")), "assumptions", "under 1/2 in")


def test_a_small_bolt_is_a307_in_a_standard_hole():
    assert "A307" in refusal(**small("3/8 in", grade="A325-N"))
    assert "bolts.holes" in refusal(**small(holes="oversized"))
