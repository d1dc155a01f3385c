"""Input that an engineer would type, and that must not pass. The brace is an HSS5x5x3/8 of A500-C."""

import math

import pytest
import yaml

import calcs
from calcs.checks.project import every_result, open_project
from calcs.errors import InputError
from tests.checks.helpers import near, run, said
from tests.checks.seismic.braces import COVERS, TENSION, tube
from tests.checks.seismic.gussets import BEAM, BRACE, COLUMN, SCBF, at_a_base, chevron, in_a_corner, results
from tests.support import PROJECTS, project_of, write_project

HALF = math.sqrt(0.5)


def without(connection, *keys):
    return {key: value for key, value in connection.items() if key not in keys}


def says(result, words):
    return any(words in finding.told for finding in result.findings)


def expected_compression(length):
    Fe = math.pi**2 * 29000 / (length / 1.87) ** 2
    return 6.18 * 0.658 ** (65 / Fe) * 65 / 0.877


@pytest.mark.parametrize(("length", "status"), [(6, "NG"), (18, "OK")])
def test_an_scbf_s_welds_take_its_expected_tension_without_loads(length, status):
    brace = without(in_a_corner(30), "loads") | {"welds": {"size": "5/16 in", "length": f"{length} in"}}
    result = run(**brace, reinforcement=COVERS)
    welds = result["checks"]["welds.strength"]  # 4 × 1.392 × 5 = 27.84 kip for each inch
    assert (welds["required"]["LRFD"], welds["status"]) == (near(TENSION), status)
    assert result["status"] == ("NG" if status == "NG" else "NO LOAD")


def test_a_base_takes_an_scbf_s_expected_tension_without_the_brace_s_loads():
    brace = without(at_a_base(30), "loads")
    brace["base"]["shear"] = {"lug": {"thickness": "1 in", "width": "10 in", "embedment": "2 in", "weld": "1/4 in"}}
    result = run(**brace)
    lug = [check for key, check in result["checks"].items() if key.startswith("base.lug") and check["status"] == "NG"]
    assert near(TENSION * HALF) in [check["required"]["LRFD"] for check in lug]


def test_a_chevron_s_edge_takes_the_expected_strengths_without_loads():
    project = chevron(support={"length": "18 in"})
    project["connections"] = [without(one, "loads") for one in project["connections"]]
    shear = results(project)["J"].checks["edge.plate_shear"]  # 0.6 × 50 × 18 × 0.75 = 405 kip
    assert (shear.required["LRFD"], shear.status) == (near((TENSION + expected_compression(168)) * HALF), "NG")


@pytest.mark.parametrize("system", ["OCBF", "SCBF"])
@pytest.mark.parametrize(
    ("E", "is_flagged"),
    [
        ("60 kip", True),
        ("-60 kip", True),
        ({"a": "60 kip", "b": "-6 kip"}, True),
        ({"a": "60 kip", "b": "-55 kip"}, False),
    ],
)
def test_an_earthquake_must_reverse(system, E, is_flagged):
    result = run(**tube(system, loads={"D": "-5 kip", "E": E, "one_way": ["E"]}))
    assert said(result, "not_checked", "mostly in one sense") == is_flagged


def test_a_seismic_load_of_zero_is_none():
    assert run(**tube("OCBF", loads={"W": "30 kip", "E": "0 kip"}))["status"] == "INCOMPLETE"


@pytest.mark.parametrize(("forces", "is_flagged"), [((-7, 200), True), ((-190, 200), False), ((-7, 60), False)])
def test_a_table_of_one_direction_is_incomplete_if_the_other_could_buckle_the_brace(tmp_path, forces, is_flagged):
    """Over 16 ft, φPn is 129 kip."""
    table = {"file": "f.csv", "program": "ETABS", "LRFD": ["C*"]}
    folder = write_project(tmp_path, without(tube(), "loads"), forces=table)
    rows = "".join(f"S,D1,C1,C{i},Combination,0,{P}\n" for i, P in enumerate(forces))
    (folder / "f.csv").write_text(f"Story,Brace,Unique Name,Output Case,Case Type,Station,P\n,,,,,ft,kip\n{rows}")
    (result,) = every_result(open_project(folder))
    assert any("both directions" in gap.told for gap in result.findings) == is_flagged


def test_a_schedule_s_column_of_systems_is_not_passed_over(tmp_path):
    folder = write_project(tmp_path, details={"A": without(tube(), "seismic", "loads")}, schedule="s.csv")
    (folder / "s.csv").write_text("Mark,Detail,Pu (kip),SFRS\nB1,A,-30,SCBF\n")
    with pytest.raises(InputError, match=r"holds seismic systems.*seismic\.system: SFRS"):
        open_project(folder)


def test_a_given_net_area_still_takes_the_expected_tension():
    rupture = run(**tube(of_member={"given": {"An": "6.18 in2", "U": 1}}))["checks"]["member.rupture"]
    assert (rupture["required"]["LRFD"], rupture["available"]["LRFD"]) == (near(TENSION), near(0.75 * 1.2 * 62 * 6.18))
    assert rupture["status"] == "NG"


@pytest.mark.parametrize(("minimum", "is_warned"), [("60 kip", True), ("110 kip", False)])
def test_a_minimum_that_is_no_force_with_overstrength_is_warned_of(minimum, is_warned):
    result = run(**tube("OCBF", loads={"Pu": "±55 kip"}, connection_force={"minimum": minimum}))
    assert said(result, "warnings", "stands for the force with overstrength") == is_warned


@pytest.mark.parametrize("own", [{"Lc": "14 ft"}, {"K": 14 / 17}])
def test_an_effective_length_that_is_the_clear_length_does_not_relieve_a_chevron_s_beam(own):
    brace = {"member": BRACE["member"] | own}
    unbalanced = results(chevron(braces=(brace, brace)))["J"].unbalanced
    assert unbalanced == pytest.approx((TENSION - 0.3 * expected_compression(168)) * HALF)


def test_a_clear_length_that_is_shorter_than_the_starts_leave_does_not_relieve_a_chevron_s_beam():
    brace = in_a_corner(31) | {"member": BRACE["member"] | {"clear_length": "9 ft"}}
    unbalanced = results(chevron(braces=(brace, brace)))["J"].unbalanced
    assert unbalanced == near((TENSION - 0.3 * expected_compression(204 - 29 - 31)) * HALF)


def test_an_ocbf_s_slender_brace_says_that_it_must_not_be_in_a_V():
    """Lc/r is 192/1.87 = 102.7, and 4√(29000/50) is 96.3."""
    result = run(**tube("OCBF"))
    assert said(result, "warnings", "must not be used in a V or an inverted V")
    assert said(result, "assumptions", "not part of a V")


def test_a_beam_s_end_says_that_it_takes_overstrength_and_not_aisc_341():
    bolts = {"diameter": "3/4 in", "per_line": 3, "pitch": "3 in", "gage": "5.5 in"}
    end = {"to": COLUMN | {"from_end": "5 ft"}, "angles": "2L4x4x1/2", "bolts": bolts}
    result = run(seismic=SCBF, member=BEAM | {"length": "14 ft"}, loads={"E": "10 kip"}, beam_end=end)
    assert said(result, "assumptions", "The overstrength factor is 2")
    assert said(result, "not_checked", "a member with a beam_end is no brace")


def frame(system="SCBF", apex=12, of_loads=None, of_brace=None, of_beam=None, nodes=None, members=None):
    """An inverted V, 24 ft by 12 ft, with every end by others. Its first brace is returned."""
    column = {"member": without(COLUMN, "face"), "ends": "by others"}
    brace = {"to": "E", "member": {"shape": "HSS5x5x3/8", "steel": "A500-C"}, "ends": "by others"}
    places = {"A": (0, 0), "B": (24, 0), "C": (0, 12), "D": (24, 12), "E": (12, apex)} | (nodes or {})
    structure = {
        "id": "F",
        "nodes": {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in places.items()},
        "supports": {"A": "pin", "B": "pin"},
        "bracing": [name for name in places if name not in "AB"],
        "members": {
            "C1": {"from": "A", "to": "C", **column},
            "C2": {"from": "B", "to": "D", **column},
            "B1": {"through": ["C", "E", "D"], "member": BEAM, "ends": "by others"} | (of_beam or {}),
            "X1": {"from": "A", **brace} | (of_brace or {}),
            "X2": {"from": "B", **brace},
            **{name: own | column for name, own in (members or {}).items()},
        },
        "loads": {"E": {"node": "C", "right": "60 kip"}} | (of_loads or {}),
    }
    project = open_project(project_of(structures=[structure], seismic=SCBF | {"system": system}))
    return next(one for one in every_result(project) if getattr(one, "expected", None) and "X1" in one.connection.id)


def test_an_end_by_others_is_handed_the_expected_strengths():
    brace = frame()
    assert brace.status == "OK"
    assert says(brace, "it must carry tension 401.7 kip, compression 401.7 kip (LRFD)")
    assert says(brace, "does not hold the braces' expected strengths")


def test_a_structure_s_earthquake_must_reverse():
    assert frame(of_loads={"one_way": ["E"]}).status == "INCOMPLETE"


@pytest.mark.parametrize("own", [{"Omega0": 2.5}, {"rho": 1.3}, {"SDS": 1.5}])
def test_a_brace_s_own_factor_that_the_analysis_lacks_is_incomplete(own):
    brace = frame(of_brace={"seismic": own})
    assert brace.status == "INCOMPLETE"
    assert says(brace, "Give it in the structure's own")


@pytest.mark.parametrize(
    "shape",
    [
        {"apex": 13},
        {"apex": 18, "of_beam": {"seismic": {"system": "none"}}},
        {"nodes": {"G": (12, 0)}, "members": {"P": {"from": "G", "to": "E"}, "T": {"through": ["A", "G", "B"]}}},
    ],
    ids=["low rafters", "steep rafters", "a post on a beam"],
)
def test_a_V_is_found_under_rafters_and_over_a_post(shape):
    assert frame("OCBF", **shape).checks["seismic.slenderness"].status == "NG"


def test_cover_plates_that_a_longer_slot_takes_off_the_welds_do_not_count():
    """At the chevron the slot is 21-1/8 in long and the welds 15-1/2 in, so plates of 5 in to each side miss them.

    The slotted HSS alone then has 0.75 × 1.2 × 62 × 4.888 = 272.7 kip.
    """
    sample = yaml.safe_load((PROJECTS / "scbf" / "project.yaml").read_text(encoding="utf-8"))
    sample["details"]["Base"]["reinforcement"]["length"] = "5 in"
    sample.pop("narrative", None)
    check = calcs.check(sample, only="J-1")["J-1"]["checks"]["BR-1: reinforcement.end"]
    assert (check["status"], check["available"]["LRFD"]) == ("NG", pytest.approx(272.7, rel=1e-3))
