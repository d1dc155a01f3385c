import re

import pytest

import calcs as api
from calcs.plugin.loading import Plugins
from tests import pdfs
from tests.pdfs import ROD, build
from tests.small_structures import small_truss, written
from tests.support import ANGLE, PROJECTS, write_project

SAMPLE = PROJECTS / "warehouse" / "office.py"
SOURCE = SAMPLE.read_text(encoding="utf-8")
BRACE = {**ANGLE, "id": "BR-1"}


def plugin(folder, old, new):
    assert old in SOURCE
    (folder / "office.py").write_text(SOURCE.replace(old, new), encoding="utf-8")
    return folder / "office.py"


def test_it_is_checked_for_the_chosen_connections(calcs, tmp_path):
    write_project(tmp_path, {**BRACE, "method": "both"}, ROD)
    first, second = calcs("check", tmp_path, "--json", "--plugin", SAMPLE).json["connections"]
    check, nominal = first["checks"]["office.corroded_yielding"], 50 * 4.75 * (1 - 0.0625 / 0.5)
    assert (
        check["available"] == pytest.approx({"LRFD": 0.9 * nominal, "ASD": nominal / 1.67}) and check["user_supplied"]
    )
    assert "office.corroded_yielding" not in second["checks"]
    assert api.check(api.load(tmp_path), plugins=[SAMPLE])["BR-1"]["checks"]["office.corroded_yielding"] == check


def test_it_is_printed_and_can_govern_and_an_edit_reaches_the_page(calcs, tmp_path):
    text = pdfs.text(
        build(calcs, tmp_path, BRACE, ROD, args=("--plugin", plugin(tmp_path, "1/16", "1/16"), "--jobs", 2))
    )
    assert re.search(r"Yielding after corrosion \[[A-Z]\] \(user-supplied\)", text)
    assert "Office standard 4.2" in text and "207.8 kip" in text
    path = build(calcs, tmp_path, BRACE, ROD, args=("--plugin", plugin(tmp_path, "1/16", "7/16")), status=1)
    assert re.search(r"User-supplied [^()]* \(governs\)", pdfs.text(path)) and "29.69 kip" in pdfs.text(path)
    assert b"7/16" in pdfs.embedded(path)["plugins/1-office.py"]


def test_a_function_that_is_already_under_handcalc(calcs, tmp_path):
    path = plugin(tmp_path, "def corroded", "@__import__('handcalcs').handcalc()\ndef corroded")
    assert "Area that is left" in calcs("check", write_project(tmp_path, BRACE), "--show", "--plugin", path).out


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("return P_n", "return P_n +", "office.py:17"),
        ('"member.Fy"', '"member.Fyy"', "Did you mean member.Fy"),
        ('"member.Fy"', '"member.t"', "does not measure stress"),
        ('"1/16 in"', '"2"', "no unit"),
        ('"1/16 in"', '"1 in"', "no positive strength"),
        ("F_y * A_c", "F_y * A_c * t", "another result with units"),
        ("F_y * A_c", "F_y * A_c * round(1.2)", "round()"),
        ("F_y * A_c", "F_y * A_c / 0", "ZeroDivisionError"),
        ('"BR-1", ', "", "matches no connection"),
        ("t_c: Length", "t_c", "annotate"),
        ("phi=0.90", "phi=9", "phi must be"),
    ],
)
def test_a_faulty_one_is_refused(calcs, tmp_path, old, new, words):
    ran = calcs("check", write_project(tmp_path, BRACE), "--plugin", plugin(tmp_path, old, new))
    assert ran.status == 2 and words in ran.err


def test_a_project_alone_never_runs_code(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    for name in ("office.py", "templates/office.py"):
        (tmp_path / name).write_text(f"open({str(tmp_path / 'ran')!a}, 'w')")
    build(calcs, tmp_path, ROD, name="out.html")
    build(calcs, tmp_path, ROD, name="out.html", plugin="office.py", status=2)
    (tmp_path / "project.yaml").write_text(f"project: !!python/object/apply:os.mkdir [{tmp_path / 'ran'}]\n", "utf-8")
    assert calcs("check", tmp_path).status == 2 and not (tmp_path / "ran").exists()


@pytest.mark.parametrize("command", ["check", "design", "verify", "export", "build"])
def test_only_may_leave_out_the_connections_that_it_applies_to(calcs, tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    write_project(tmp_path, BRACE, {**ROD, "hand_calc": {"member.yielding": "25.45 kip"}})
    ran = calcs(command, tmp_path, "--only", "C2", "--plugin", SAMPLE, *(["-o", "out.html"] * (command == "build")))
    assert ran.status == 0, ran.err


@pytest.mark.parametrize(("resists", "force"), [("tension", 20), ("compression", 30), ("either", 30)])
def test_a_limit_state_says_which_sense_it_resists(calcs, tmp_path, resists, force):
    text = SAMPLE.read_text(encoding="utf-8").replace("phi=", f"resists='{resists}', phi=")
    (tmp_path / "office.py").write_text(text, encoding="utf-8")
    write_project(tmp_path, ANGLE | {"id": "BR-1", "loads": {"Pu": "20k T / 30k C"}})
    (found,) = calcs("check", tmp_path, "--json", "--plugin", tmp_path / "office.py").json["connections"]
    assert found["checks"]["office.corroded_yielding"]["required"] == {"LRFD": force}


IN_BENDING = """
from calcs.plugin import Force, Length, Moment, office_limit_state


@office_limit_state("Couple", clause="Office 1", connections="*", phi=0.9, arguments={"M_n": %r, "d": "20 in"})
def couple(M_n: %s, d: Length) -> Force:
    P_n = M_n / d  # One force of the couple
    return P_n
"""
BEAM = {  # Mn = Mp = 50 × 101 = 5050 kip-in
    "member": {"shape": "W18x50", "steel": "A992", "length": "10 ft", "continuous": True, "Lb": "0 ft"},
    "loads": {"Pu": "50 kip", "Mux": "100 kip-ft", "Vu": "20 kip"},
}


@pytest.mark.parametrize(
    ("source", "moment"),
    [
        ("member.flexure_x.nominal", 5050),
        ("member.flexure_x.Mp", 5050),
        ("member.interaction.Mrx", 1200),
        ("100 kip-ft", 1200),
    ],
)
def test_a_limit_state_takes_a_moment(calcs, tmp_path, source, moment):
    (tmp_path / "office.py").write_text(IN_BENDING % (source, "Moment"), encoding="utf-8")
    ran = calcs("check", write_project(tmp_path, BEAM), "--json", "--plugin", tmp_path / "office.py")
    assert ran.json["connections"][0]["checks"]["office.couple"]["nominal"] == pytest.approx(moment / 20)
    assert "One force of the couple" in calcs("check", tmp_path, "--show", "--plugin", tmp_path / "office.py").out


@pytest.mark.parametrize(
    ("source", "kind", "words"),
    [
        ("member.flexure_x.nominal", "Force", "does not measure force"),
        ("member.shear.nominal", "Moment", "does not measure moment"),
        ("member.interaction.nominal", "Moment", "has no 'member.interaction.nominal'"),
        ("100 kip", "Moment", "not a unit of moment"),
    ],
)
def test_a_moment_is_not_taken_for_a_force(calcs, tmp_path, source, kind, words):
    (tmp_path / "office.py").write_text(IN_BENDING % (source, kind), encoding="utf-8")
    ran = calcs("check", write_project(tmp_path, BEAM), "--plugin", tmp_path / "office.py")
    assert ran.status == 2 and words in ran.err


def corroded(ran):
    every = (*ran.json["connections"], *ran.json["joints"])
    return {
        one["id"]: one["checks"]["office.corroded_yielding"]
        for one in every
        if "office.corroded_yielding" in one["checks"]
    }


@pytest.mark.parametrize(
    ("name", "count"),
    [("T1.webs", 10), ("T1.verticals", 5), ("T1-U0L1", 2), ("T1-U?L1", 3), ("T1.bottom", 4), ("T1", 18)],
)
def test_the_members_of_a_structure_are_taken_by_group_and_at_both_ends(calcs, tmp_path, name, count):
    members = small_truss()["members"] | {"U0L1": {"ends": {"L1": {"welds": {"length": "5 in"}}}}}
    path = plugin(tmp_path, '["BR-1", "H-*"]', repr(name))
    path.write_text(path.read_text().replace('"member.t"', '"1/4 in"'))
    assert (
        len(corroded(calcs("check", written(tmp_path, small_truss(members=members)), "--json", "--plugin", path)))
        == count
    )


def test_it_takes_the_force_of_the_analysis_and_can_fail_the_structure(calcs, tmp_path):
    """The middle of the bottom chord has 27 kip-ft / 4 ft under D."""
    path = plugin(tmp_path, '["BR-1", "H-*"]', '"T1.bottom"')
    path.write_text(path.read_text().replace('"member.t"', '"0.063 in"'))
    written(tmp_path, small_truss({"chords": "pinned"}, self_weight=False))
    ran = calcs("check", tmp_path, "--json", "--plugin", path)
    assert corroded(ran)["T1-L1L2"]["required"]["LRFD"] == pytest.approx(1.4 * 27 / 4)
    assert ran.json["structures"][0]["status"] == "NG" == api.check(api.load(tmp_path), plugins=[path])["T1"]["status"]
    assert api.check(tmp_path)["T1"]["status"] == "OK"


def test_it_may_name_a_member_of_a_structure_that_is_left_open(tmp_path):
    members = small_truss()["members"] | {"bottom": {"member": {"select": "WT", "steel": "A992"}}}
    project = api.load(written(tmp_path, small_truss(members=members)))
    assert not project.entries and Plugins.read([plugin(tmp_path, '"BR-1"', '"T1-L1L2"')], project).files
