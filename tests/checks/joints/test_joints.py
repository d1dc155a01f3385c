"""Several members on one gusset, against the AISC Design Examples, versions 13 and 16 (DE13, DE16), and statics."""

import math

import pytest
import yaml

import calcs
from calcs.errors import InputError
from calcs.limit_states import statics
from tests.checks.frame.helpers import brace, edge, flat, joint, joint_project, printed
from tests.checks.helpers import C05, member, near, plate, said, welds

GUSSET = plate(0.75, steel="A572-50", height="16 in")
BEAM = edge("W18x50", length=48, weld=0.3125)


def chevron(right, left, support=BEAM, **settings):
    places = {
        "R": (brace(right), {"angle": "45 deg", "start": "18 in"}),
        "L": (brace(left), {"angle": "135 deg", "start": "18 in"}),
    }
    return joint(places, support, GUSSET, **settings)


def test_a_balanced_chevron():
    result = chevron(100, -100)
    V = 200 / math.sqrt(2)
    assert result["interfaces"]["edge"]["LRFD"] == near({"V": V, "N": 0, "M": 9 * V})
    found = flat(result)
    assert found["edge.web_shear"]["required"] == near(2 * 9 * V / 48)
    assert found["section.plate_shear"]["required"] == near(V / 2 - 2 * 9 * V / 48)
    assert found["L: gusset.buckling"]["slenderness"] == near(0.75 * (18 - 9 * math.sqrt(2)) * math.sqrt(12) / 0.75)
    assert result["status"] == "OK"


def test_both_sections_of_an_unequal_chevron():
    """The output of H. Karagah's public notebook, for a W18x143."""
    places = {"R": (brace(-222), "11 in 12"), "L": (brace(407), f"{180 - math.degrees(math.atan(8 / 12))} deg")}
    support = edge("W18x143", length=70.625, offset="9.25 in")
    found = joint(places, support, plate(1, height="22.75 in"))["interfaces"]
    assert found["edge"]["LRFD"] == pytest.approx({"V": 502.3, "N": 75.8, "M": 4196.6}, rel=1e-3)
    assert found["section"]["LRFD"] == pytest.approx({"N": 87.5, "V": 69.0, "M": 558.3}, rel=2e-3)


@pytest.mark.parametrize(("M", "N", "reaction", "shear"), [(8569, 36, 18, 307), (6810, 109.6, 54.8, 245)])
def test_the_shear_under_a_chevron_is_no_less_than_fortney_and_thornton_s(M, N, reaction, shear):
    """Engineering Journal, 2017. At the middle of the span, half of N cancels the reaction; here it is kept."""
    assert statics.chevron_shear.plain(M, 56, N, 0) - reaction == printed(shear)


def test_load_cases_act_together_and_are_never_a_sum_of_envelopes():
    result = chevron({"D": "-10 kip", "W": "100 kip"}, {"D": "-10 kip", "W": "-100 kip"})
    found = flat(result)
    assert found["edge.plate_shear"]["required"] == near(200 / math.sqrt(2))
    assert found["edge.plate_tension"]["required"] == near(1.4 * 20 / math.sqrt(2))


@pytest.mark.parametrize("loads", ["±100 kip", {"W": "100 kip"}, {"E": "-100 kip"}])
def test_where_signs_are_not_known_the_worst_are_taken(loads):
    result = chevron(loads, loads)
    found = flat(result)
    assert [found[f"edge.plate_{mode}"]["required"] for mode in ("shear", "tension")] == near([200 / math.sqrt(2)] * 2)
    assert said(result, "assumptions", "choice of")


def test_tension_alone_in_both_braces_is_doubted():
    assert said(chevron(100, 100), "warnings", "with ±") and said(chevron(-100, -100), "warnings", "with ±")
    assert not chevron(100, -100)["warnings"]


def test_a_brace_in_tension_only_may_be_slack():
    tie = brace(100)
    tie["member"] |= {"compression": "tension only"}
    found = flat(joint({"R": (tie, "45 deg"), "L": (tie, "135 deg")}, BEAM, GUSSET))
    assert found["edge.plate_shear"]["required"] == near(100 / math.sqrt(2))


def test_a_table_s_forces_act_together_by_combination(tmp_path):
    rows = ["Member,Combo,P", "R,A,100", "L,A,-60", "R,B,-80", "L,B,20"]
    (tmp_path / "forces.csv").write_text("\n".join(rows), encoding="utf-8")
    places = {name: (brace(0) | {"loads": None}, angle) for name, angle in (("R", "45 deg"), ("L", "135 deg"))}
    columns = {"id": "Member", "combination": "Combo", "force": "P"}
    table = {"file": "forces.csv", "columns": columns, "tension": "positive", "unit": "kip", "LRFD": ["A", "B"]}
    (tmp_path / "project.yaml").write_text(
        yaml.safe_dump(joint_project(places, BEAM, GUSSET, forces=table)), encoding="utf-8"
    )
    found = flat(calcs.check(tmp_path).to_dict()["joints"][0])
    assert [found[f"edge.plate_{mode}"]["required"] for mode in ("shear", "tension")] == near(
        [160 / 2**0.5, 60 / 2**0.5]
    )


def test_de13_ii_c_5_whitmore_section_and_buckling():
    tube = brace(-158) | {"welds": welds(6, 0.3125)}
    angle = math.degrees(math.atan(10.8125 / 12))
    place = {"angle": f"{angle} deg", "start": f"{6.5 + 8.85 / math.sin(math.radians(angle))} in"}
    found = flat(joint({"R": (tube, place)}, edge("W18x35", length=60), plate(0.75, height="18 in"), C05))
    found = found["R: gusset.buckling"]
    assert (found["slenderness"], found["Fn"]) == (printed(36.0), printed(33.6))
    # The example counts 12.9 in for 293 kip. Here one side stops at the flange, and the rest is the beam's thinner web.
    assert found["width"] == near(3 + 6 / math.sqrt(3) + 6.5 * 10.8125 / 12)
    assert 293 * found["width"] / 12.93 < found["available"] < 293


def stem_joint(shear, code, gusset=None, **support):
    def web(force):
        pair = member("2L4x3-1/2x3/8 LLBB", compression="checked elsewhere")
        return {"member": pair, "welds": welds(10, 0.1875), "loads": {"Pu": f"{force} kip"}}

    places = {"D": (web(165), f"{math.degrees(math.asin(shear / 165))} deg"), "V": (web(-shear), "90 deg")}
    return joint(places, {"shape": "WT8x28.5", "steel": "A992", "face": "stem", **support}, gusset, code)


def test_de16_ii_c_2_webs_on_a_tee_s_stem():
    found = flat(stem_joint(104, "AISC 360-22"))
    assert (found["stem.shear"]["required"], found["stem.shear"]["available"]) == (near(104), printed(106))
    assert found["D: gusset.block_shear"]["available"] <= 278 * 1.01


def test_de13_ii_c_4_a_stem_that_needs_an_extension():
    assert flat(stem_joint(108, C05))["stem.shear"]["status"] == "NG"
    found = flat(stem_joint(108, C05, plate(0.4375, height="4 in"), length="24 in"))["stem.shear"]
    assert (found["available"], found["status"]) == (printed(144), "OK")


def test_a_joint_counts_toward_the_status():
    places = {"R": (brace(150), "45 deg"), "L": (brace(-150), "135 deg")}
    results = calcs.check(joint_project(places, edge(length=48, weld=0.125), GUSSET)).to_dict()
    assert [one["status"] for one in results["connections"]] == ["OK", "OK"] and results["status"] == "NG"


@pytest.mark.parametrize(
    "places",
    [
        {"R": {"angle": "80 deg", "start": "14 in"}, "L": {"angle": "100 deg", "start": "14 in"}},
        {"R": {"angle": "45 deg", "start": "40 in"}, "L": {"angle": "135 deg", "start": "18 in"}},
    ],
    ids=["members that collide", "a member off the plate"],
)
def test_steel_that_does_not_fit_is_ng(places):
    result = joint({name: (brace(10), place) for name, place in places.items()}, BEAM, GUSSET)
    assert (result["status"], result["checks"]["detailing.fit"]["status"]) == ("NG", "NG")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"members": {"R": "45 deg", "X": "135 deg"}}, "J: members.X: No connection has the id"),
        ({"members": {"R": {"angel": "45 deg"}}}, "J: members.R.angel"),
        ({"members": ["R"]}, "J: members"),
        ({"id": "R"}, "This id is taken"),
        ({"gusset": None}, "gusset"),
        ({"support": BEAM}, "each member has its own"),
    ],
)
def test_a_faulty_joint_is_refused_by_name(change, words):
    project = joint_project({"R": (brace(10), "45 deg")}, BEAM, GUSSET)
    project["joints"][0] |= change
    with pytest.raises(InputError, match=words) as raised:
        calcs.check(project)
    assert "member.slot" not in str(raised.value) or "members" in change


def test_a_joint_is_drawn_though_its_plate_changes_no_strength_of_its_members(tmp_path):
    places = {"R": (brace(100), "45 deg"), "L": (brace(60), "90 deg")}
    project = joint_project(places, BEAM, GUSSET)
    for connection in project["connections"]:
        connection["gusset"] = plate(0.75, steel="A572-50")
    of_members = {key for key in calcs.check(project)["J"]["checks"] if key.startswith(("R: ", "L: "))}
    assert of_members == {"R: detailing.fit", "L: detailing.fit"}  # the plate beside their welds
    html = calcs.build(project, tmp_path / "out.html").read_text(encoding="utf-8")
    assert "R: HSS6×6×1/2" in html and "L: HSS6×6×1/2" in html


@pytest.mark.parametrize(
    ("other", "together"),
    [({"a": "10 kip", "b": "45 kip"}, 20 + 45), ("40 kip", 50 + 40), ({"d": "40 kip"}, 50 + 40)],
)
def test_named_live_loads_act_together_by_name(other, together):
    found = flat(chevron({"L": {"a": "50 kip", "b": "20 kip"}}, {"L": other}))
    assert found["edge.plate_tension"]["required"] == near(1.6 * together / math.sqrt(2))


def test_a_live_load_with_no_name_acts_with_each_named_one():
    found = flat(chevron({"L": {"a": "40 kip", "b": "10 kip"}}, {"L": "40 kip"}))
    assert found["edge.plate_shear"]["required"] >= 1.6 * (40 - 10) / math.sqrt(2) - 1e-6
