"""Renaming and deleting what other input names."""

import html
import re

import pytest
import yaml

import calcs
from calcs.page.results import outcome_of
from tests.page.hall import FORCES, MEMBERS, PROJECT

DETAIL = "/form?kind=details&name="


def told(page, view):
    """What the question names under each heading, after Delete has changed nothing."""
    page.html(view)
    before = page.workspace.copy.state.data
    question = page.act(view, "delete")["go"]
    assert page.workspace.copy.state.data == before
    groups = re.findall(r'dependents"><h2>([^<]*)(.*?)</section>', page.html(question), re.DOTALL)
    return question, {heading.split()[0]: re.findall(r">([^<]+)</a>", links) for heading, links in groups}


@pytest.fixture
def hall(tmp_path, page_of):
    for name, text in {"project.yaml": PROJECT, "members.csv": MEMBERS, "forces.csv": FORCES}.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return page_of(tmp_path)


def test_every_hand_value_of_a_joint_follows_a_renamed_member(page_of):
    page = page_of("braced-frame")
    keys = [key for key, _ in outcome_of(page.workspace.job, "J-1", quick=False).sheet.targets]
    own, other = (
        next(key for key in keys if key.startswith(f"{name}: ") and "detailing" not in key) for name in ("BR-1", "BR-2")
    )
    check = own.rpartition(".")[0]
    hand = {
        check: "100 kip",
        f"{check}.note": "BR-1: by hand",
        other.rpartition(".")[0]: "90 kip",
        "governs": check.lower(),
    }
    project = yaml.safe_load(page.file.read_text(encoding="utf-8"))
    project["joints"][0]["hand_calc"] = hand
    page.file.write_text(yaml.safe_dump(project, sort_keys=False), encoding="utf-8")
    page.act("BR-1", "rename", text="N: 1")
    after = outcome_of(page.workspace.job, "J-1", quick=False)
    assert not after.problems
    assert len(after.compared) == 3
    assert [key.replace("N: 1: ", "BR-1: ") for key, _ in after.sheet.targets] == keys  # no other key holds an id
    renamed = check.replace("BR-1", "N: 1")
    assert yaml.safe_load(page.saved())["joints"][0]["hand_calc"] == {
        renamed: "100 kip",
        f"{renamed}.note": "BR-1: by hand",
        other.rpartition(".")[0]: "90 kip",
        "governs": renamed,
    }


@pytest.mark.parametrize(
    "fault", [("length: 8 ft", "length: long"), ("shape: W8x31", "shape: [1]"), ("LRFD: [", "LFRD: [")]
)
def test_a_member_that_a_fault_reaches_keeps_its_forces_when_renamed(hall, fault):
    sound = PROJECT.replace("    detail: B\n    loads: {Pu: 10 kip}\n", "    detail: B\n")
    (hall.file.parent / "forces.csv").write_text(FORCES + "OF-B,C1,77\nOF-B,C2,5\n")
    hall.file.write_text(sound.replace(*fault))
    hall.act("OF-B", "rename", text="NEW")
    hall.file.write_text(hall.saved().replace(*reversed(fault)))
    found = {one["id"]: one for one in calcs.check(hall.file).to_dict()["connections"]}
    assert found["NEW"]["required"]["LRFD"] == pytest.approx(77)


def test_deleting_a_detail_in_use_says_what_takes_it_and_asks(hall):
    structure = "structures: [{id: T1, truss: {type: none}, members: {webs: {detail: a}}}]\n"  # its fault hides no use
    hall.file.write_text(PROJECT.replace("defaults:\n", "defaults:\n  detail: A\n") + structure)
    question, groups = told(hall, f"{DETAIL}A")
    assert groups == {
        "The": ["Defaults"],
        "Connections": ["OWN"],
        "Rows": ["S-1", "S-2", "S-3", "S-4"],
        "Structures": ["T1"],
    }
    seen = hall.seen(question)
    hall.set("OF-B", "detail", "A")
    assert hall.act(question, "delete_anyway", seen=seen)["refused"]  # more depends on it than was shown
    assert not hall.act(question, "delete_anyway", seen=hall.seen(question))["refused"]
    assert list(yaml.safe_load(hall.saved())["details"]) == ["B"]


def test_what_nothing_depends_on_is_deleted_at_once(hall):
    for view in ("OF-B", f"{DETAIL}B"):
        assert hall.act(view, "delete")["go"].startswith("/?")
    assert "W8x31" not in hall.saved()


def test_a_member_and_a_joint_name_each_other_before_either_is_deleted(page_of):
    page = page_of("roof-truss")
    assert told(page, "V1")[1] == {"Joints": ["U1", "L1"]}
    assert told(page, "/form?kind=joints&name=U1")[1] == {"Members": ["D2", "V1"]}
    question, groups = told(page, f"{DETAIL}Vertical")
    assert groups == {"Connections": ["V1", "V2", "V3"], "Joints": ["U1", "U2", "U3", "L1", "L2", "L3"]}
    assert "Delete Detail Vertical?" in html.unescape(page.html(question))
