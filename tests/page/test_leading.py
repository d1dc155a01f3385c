"""What the page offers is true: a code with its method, a remedy that passes, a pick with its steel."""

import html
import re

import pytest
import yaml

from tests.checks.frame.helpers import edge, joint_project
from tests.design.chevrons import chevron
from tests.support import ANGLE, write_project
from tests.verify.bolted_ends import BAR, BOLTED, FU, HOLE, WHITMORE, T

PROJECT = "/form?kind=project"
PASSES, LEAVES = "With any one of these changes, {} passes", "ends the NG of {}, but leaves more to do"


@pytest.mark.parametrize("method", ["ASD", "both"])
def test_a_method_that_the_code_lacks_is_refused(page_of, tmp_path, method):
    page, basis = page_of(tmp_path), {"name": "Job", "code": "LRFD 1999", "units": "US"}
    answer = page.act("/", "start", fields=basis | {"method": method})
    assert answer["refused"] and "has no ASD" in answer["notice"] and not page.file.exists()
    page.act("/", "start", fields=basis | {"method": "LRFD"})
    assert "has no ASD" in page.set(PROJECT, "method", method)["notice"]
    assert (
        not page.set(PROJECT, "code", "AISC 360-16")["refused"] and not page.set(PROJECT, "method", method)["refused"]
    )
    assert page.set(PROJECT, "code", "LRFD 1999")["refused"] and "code: AISC 360-16" in page.saved()


def test_a_picked_pipe_is_not_left_of_a500_in_silence(page_of, tmp_path):
    member = {"select": "Pipe4", "steel": "A500-C", "length": "10 ft", "continuous": True}
    page = page_of(write_project(tmp_path, {"member": member, "loads": {"Pu": "50 kip"}}))
    warning = "Pipe4STD is not usually made of A500-C. Confirm the material. Pipe is usually A53-B"
    assert warning in page.words("C1")
    page.act("C1", "pick")
    assert warning in page.words("C1")
    page.set("C1", "member.steel", "A53-B")
    assert "not usually made" not in page.words("C1")


@pytest.mark.parametrize(
    ("typed", "units", "larger"),
    [("ROD1 in", "US", "ROD1-1/4 in"), ("ROD1", "US", "ROD1-1/4"), ("ROD1 in", "SI", "ROD1-1/4 in")],
)
def test_a_remedy_keeps_a_rods_unit_and_leads_to_its_field(page_of, tmp_path, typed, units, larger):
    """0.75 (0.75 Fu) Ab is 32.4 kip at 1-1/8 in, and 40.0 kip at 1-1/4 in."""
    rod = {"member": {"shape": typed, "steel": "A36"}, "threads": {}, "loads": {"Pu": "36 kip"}}
    page = page_of(write_project(tmp_path, rod, units=units))
    assert re.findall(r'data-action="remedy"[^>]* value="([^"]*)"', page.html("C1")) == [larger]
    assert page.act("C1", "remedy", "member.shape", text=larger)["focus"] == ["member", "shape"]


def test_a_plates_remedy_and_a_rods_pick_keep_their_units(page_of, tmp_path):
    bar = {"member": {"shape": "PL1/2x2 in", "steel": "A36", "continuous": True}, "loads": {"Pu": "36 kip"}}
    rod = {"member": {"select": "ROD in", "steel": "A36"}, "threads": {}, "loads": {"Pu": "36 kip"}}
    page = page_of(write_project(tmp_path, bar, rod))
    values = re.findall(r'data-action="remedy"[^>]* value="([^"]*)"', page.html("C1"))
    assert values and all(value.endswith(" in") for value in values)
    page.act("C2", "pick")
    assert "shape: ROD1-1/4 in" in page.saved()


def test_remedies_that_leave_it_incomplete_are_not_said_to_pass(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE | {"loads": {"Pu": "60 kip"}}))
    assert PASSES.format("C1") in page.words("C1") and LEAVES.format("C1") not in page.words("C1")
    page.set("C1", "member.length", "4 ft")
    page.set("C1", "loads.Pu", "-60 kip")
    words = page.words("C1")
    assert "still INCOMPLETE" in words and LEAVES.format("C1") in words and PASSES.format("C1") not in words


def test_a_remedy_that_fails_a_joint_stands_apart(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(chevron(force=60, start=17, height=10)))
    passing, _, partial = page_of(tmp_path).words("R").partition(PASSES.format("R"))[2].partition(LEAVES.format("R"))
    assert "Stronger bolts" in passing and "J becomes" not in passing and "More bolts (J becomes NG)" in partial


def test_a_details_remedies_say_whom_they_were_tried_on(page_of, tmp_path):
    detail = {key: ANGLE[key] for key in ("member", "bolts", "gusset")}
    takers = ({"detail": "D", "loads": {"Pu": f"{force} kip"}} for force in (60, 58))
    words = page_of(write_project(tmp_path, *takers, details={"D": detail})).words("/form?kind=details&name=D")
    assert PASSES.format("C1") in words and "They are tried on C1 alone." in words


def test_a_mistake_is_named_on_a_link_and_on_a_joints_member(page_of, tmp_path):
    places = {"L": (BOLTED, {"angle": "135 deg"}), "R": (BAR, {"angle": "45 deg"})}
    gusset = {"thickness": f"{T} in", "steel": "A572-50", "height": "24 in"}
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(joint_project(places, edge(length=60), gusset)))
    page = page_of(tmp_path)
    for view, key, value in (
        ("L", "link.rupture", 0.75 * 58 * 0.75 * (7 - 2 * HOLE)),
        ("/form?kind=joints&name=J", "R: gusset.rupture", 0.75 * FU * T * (WHITMORE - 2 * HOLE)),
    ):
        assert f'<option value="{key}">' in html.unescape(page.html(view))
        page.act(view, "add", "hand_calc", fields={"name": key, "value": f"{value:.1f} kip"})
        assert "the nominal hole with no allowance" in page.words(view)


def test_an_old_address_leads_to_the_new_id(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    page.act("C1", "rename", text="A")
    page.act("A", "rename", text="B")
    assert "It is now B" in page.words("C1") and page.set("C1", "title", "From another tab")["refused"]
    page.act("B", "rename", text="C1")
    assert "It is now C1" in page.words("A")
    page.act("C1", "delete")
    assert "renamed or removed" in page.words("A")
