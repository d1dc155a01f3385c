"""Two versions of a structure: its input is listed once, and its parts briefly."""

import pytest

from calcs.checks.project import open_project
from calcs.report.revisions.structure_inputs import structure_inputs
from tests import pdfs
from tests.project.structures.inputs import CHORD, WEB, project_with, triangle
from tests.small_structures import small_truss, written
from tests.support import ANGLE, write_project


@pytest.fixture
def diff(calcs, tmp_path):
    return lambda old, new, *args: calcs("diff", written(tmp_path / "old", old), written(tmp_path / "new", new), *args)


def change_of(ran, name):
    (change,) = (one for one in ran.json["changed"] if one["id"] == name)
    return change


def test_a_new_span_is_listed_once_and_no_length_that_follows_from_it(diff):
    old, new = small_truss(), small_truss({"span": "28 ft"})
    ran = diff(old, new, "--json")
    assert change_of(ran, "T1")["inputs"] == [{"key": "truss.span", "old": "24 ft", "new": "28 ft"}]
    parts = [one for one in ran.json["changed"] if one["id"] != "T1"]
    assert len(parts) >= 17 and all(one["structure"] == "T1" and not one["inputs"] for one in parts)
    ran = diff(old, new)
    assert ran.status == 1 and "length" not in ran.out and len(ran.out.splitlines()) < 10
    # Two chords at 25 lb/ft, and five verticals and four diagonals at 9.8 lb/ft.
    before, after = (round(50 * span + 9.8 * (5 * 4 + 4 * ((span / 4) ** 2 + 16) ** 0.5)) for span in (24, 28))
    assert f"Weight: {before} lb → {after} lb" in ran.out


def test_a_limit_on_deflection_that_fails_is_a_change_though_no_part_has_one(diff):
    old, new = (small_truss(deflection={"D": limit}) for limit in ("L/240", "0.001 in"))
    (change,) = diff(old, new, "--json").json["changed"]
    assert change["id"] == "T1" and change["status"]["new"] == "NG" != change["status"]["old"]
    assert "Deflection: OK → NG" in diff(old, new).out


def test_the_same_values_in_other_words_or_another_order_are_no_change(diff):
    loads = [{"node": "C", "down": "10 kip"}, {"member": "AB", "down": "0.3 kip/ft"}]
    retyped = [{"member": "AB", "down": "300 plf"}, {"node": "C", "down": "10000 lb"}]
    assert diff(triangle(loads={"D": loads}), triangle(loads={"D": retyped})).status == 0
    assert diff(small_truss(), small_truss({"span": "288 in"}, loads={"D": "0.02 ksf"})).status == 0


def test_a_load_is_named_by_its_place(diff):
    new = triangle(loads={"D": [{"member": "AB", "down": "1 kip", "at": "4 ft"}, {"node": "C", "down": "12 kip"}]})
    change = change_of(diff(triangle(), new, "--json"), "F1")
    assert change["reactions"] == ["D"] and change["inputs"] == [
        {"key": "loads.D[member AB at 4 ft].down", "old": None, "new": "1 kip"},
        {"key": "loads.D[node C].down", "old": "10 kip", "new": "12 kip"},
    ]


def test_a_detail_is_filled_in_once_for_the_group_that_takes_it():
    members = {"top": CHORD, "bottom": CHORD, "webs": {"detail": "A"}}
    members |= {"diagonals": {"welds": {"length": "5 in"}}, "verticals": {"welds": {"length": "3 in"}}}
    (structure,) = open_project(project_with(small_truss(members=members), details={"A": WEB})).structures
    assert {key: value for key, value in structure_inputs(structure).items() if ".welds." in key} == {
        "members.webs.welds.size": "3/16 in",
        "members.diagonals.welds.length": "5 in",
        "members.verticals.welds.length": "3 in",
    }


def test_a_structure_is_added_or_removed_in_one_row(diff):
    rows = [line.split()[:2] for line in diff(triangle(), small_truss()).out.splitlines()[1:]]
    assert rows == [["T1", "Added"], ["F1", "Removed"]]


def test_a_connection_whose_id_a_structure_takes_is_removed(calcs, tmp_path):
    old = write_project(tmp_path / "old", {**ANGLE, "id": "F1"})
    changes = calcs("diff", old, written(tmp_path / "new", triangle()), "--json").json
    assert [one["id"] for one in changes["removed"]] == ["F1"] and changes["added"][-1]["id"] == "F1"


def test_a_package_keeps_the_structure_and_a_later_one_lists_its_changes(calcs, tmp_path):
    old, first = written(tmp_path / "old", small_truss(deflection={"D": "0.001 in"}), triangle()), tmp_path / "0.pdf"
    assert calcs("build", old, "-o", first, "--detail", "summary").status == 1
    stored = pdfs.stored_results(first)
    assert stored["status"] == "NG" and stored["structures"] == calcs("check", old, "--json").json["structures"]
    assert calcs("diff", first, old).status == 0
    new = written(tmp_path / "new", small_truss(loads={"D": "25 psf"}), triangle())
    calcs("build", new, "-o", tmp_path / "1.pdf", "--detail", "summary", "--since", first, "--only", "T1")
    page = pdfs.text(tmp_path / "1.pdf").rpartition("Changes since")[2].partition("Codes and method")[0]
    assert page.count("20 psf → 25 psf") == 1 and "Added" not in page and "Removed" not in page


def test_ends_that_are_left_to_others_are_an_input(diff):
    members = triangle()["members"]
    new = triangle(
        members={"AB": members["AB"] | {"ends": "by others"}, "TC": members["TC"] | {"ends": {"A": "by others"}}}
    )
    keys = [one["key"] for one in change_of(diff(triangle(), new, "--json"), "F1")["inputs"]]
    assert keys == ["members.AB.ends", "members.TC.ends.A"]


def test_the_default_plate_is_an_input_only_where_a_joint_takes_it(calcs, tmp_path):
    def changes(chord):
        structure = small_truss(members={"top": chord, "bottom": chord, "webs": small_truss()["members"]["webs"]})
        plates = {"old": "1/2 in", "new": "5/8 in"}.items()
        sides = [
            written(tmp_path / side, structure, defaults={"gusset": {"thickness": t, "steel": "A36"}})
            for side, t in plates
        ]
        return calcs("diff", *sides).out

    assert "defaults.gusset.thickness: 1/2 in → 5/8 in" in changes({"member": {"shape": "W8x31", "steel": "A992"}})
    assert "No connection changed" in changes(CHORD)
