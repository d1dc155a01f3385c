"""The page shows a structure, beside the rest of the job, and never an earlier result of it."""

import re
import time

import pytest
import yaml

from tests import pdfs
from tests.project.structures.inputs import CHORD, triangle
from tests.small_structures import WEB, small_truss, written
from tests.support import ANGLE

T1, PART, DETAIL = "/form?kind=structures&name=T1", "/form?kind=structures&name=T1-U0L1", "/form?kind=details&name=A"
MEMBERS = {"top": CHORD, "bottom": CHORD, "webs": {"detail": "A"}}


@pytest.fixture
def page_with(page_of, tmp_path):
    def make(*others, **keys):
        truss = small_truss(**{"members": MEMBERS, **keys})
        return page_of(written(tmp_path, truss, *others, details={"A": WEB}, connections=[{"id": "C1", **ANGLE}]))

    return make


def statuses(page):
    return dict(
        re.findall(r'<tr><td><a [^>]*><b>([^<]+)</b>.*?<b class="status [^>]*>([^<]+)', page.html("/"), re.DOTALL)
    )


def test_the_job_lists_the_structure_with_its_own_status_and_then_its_parts(page_with):
    page = page_with(deflection={"D": "0.001 in"})
    found = statuses(page)
    assert list(found)[:3] == ["C1", "T1", "T1-U0U1"] and "T1-L1" in found
    assert found.pop("T1") == "NG" and set(found.values()) == {"OK"}
    assert "Deflection NG" in page.words(T1)
    assert "1 structure and 28 connections" in page.words("/") and "T1" in page.words("/form?kind=project")


def test_the_sheets_of_the_structure_and_of_its_parts_are_shown(page_with):
    page = page_with(title="<i>Roof</i>")
    for view, words in ((T1, "<i>Roof</i>"), (PART, "Fillet welds"), (T1 + "-L1", "Tee stem")):
        assert words in page.words(view) and 'data-status="OK"' in page.html(view)
    assert "name=T1-U0U1" in page.http.get(page.url(T1 + "&step=1")).location
    assert "Back to T1" in page.words(PART) and "It is decided by Members: webs Truss" in page.words(PART)
    assert "Joints Members: bottom Members: webs" in page.words(T1 + "-L1")


def test_no_action_in_the_view_of_a_part_changes_anything(page_with):
    page = page_with()
    before = page.file.read_text()
    for action in ("set", "add", "remove", "remove_stray", "delete", "copy", "pick", "rename", "open_sizes"):
        assert page.act(PART, action, "truss" if action == "add" else "title", text="X")["refused"], action
    assert page.saved() == before


def test_the_project_form_has_no_field_for_structures(page_with):
    page = page_with()
    assert page.set("/form?kind=project", "structures", "x")["refused"]
    assert page.act("/form?kind=project", "remove", "structures")["refused"]


def test_other_edits_leave_it_as_it_is_and_cannot_take_its_ids(page_with):
    page = page_with()
    before = yaml.safe_load(page.file.read_text())["structures"]
    assert all(page.act("C1", "rename", text=name)["refused"] for name in ("T1", "T1-L1"))
    page.set("/form?kind=project", "project.number", "12")
    page.act("C1", "delete")
    assert yaml.safe_load(page.saved())["structures"] == before and set(statuses(page).values()) == {"OK"}


def test_an_edit_of_its_detail_reaches_it_and_a_fault_leaves_no_result(page_with):
    page = page_with(loads={"D": "40 psf"})
    assert statuses(page)["T1"] == "OK" and "Shown on T1-" in page.words(DETAIL)
    assert 'data-status="NG"' in page.set(DETAIL, "welds.length", "1 in")["html"]
    assert statuses(page)["T1"] == "NG" and "T1 NG" in page.words(PART) and "remedies" not in page.html(DETAIL)
    assert "Stale" in page.set(DETAIL, "member.shape", "2L3x")["html"]
    assert statuses(page)["T1"] != "OK" and "<calcs-sheet" not in page.html(T1) + page.html(PART)


def test_an_edit_of_the_project_reaches_it(page_with):
    page = page_with()
    assert "ASD" not in page.words(PART)
    page.set("/form?kind=project", "method", "ASD")
    assert "ASD" in page.words(PART)


@pytest.mark.parametrize(
    ("keys", "status", "words"),
    [
        ({"supports": {"A": "roller", "B": "roller"}}, "ERROR", "mechanism"),
        ({"members": {"AB": {"from": "A", "to": "B"}, "TC": {"through": ["A", "C", "B"]}}}, "ERROR", "member"),
        (
            {"members": {"TC": {"through": ["A", "C", "B"], "member": {"select": "W8", "steel": "A992"}}}},
            "OPEN",
            "Values are left open",
        ),
    ],
)
def test_a_structure_without_a_result_hides_no_other_and_holds_back_the_package(page_with, keys, status, words):
    page = page_with(triangle(**keys))
    found = statuses(page)
    assert (found["C1"], found["T1"], found["F1"]) == ("OK", "OK", status)
    assert words in page.words("/form?kind=structures&name=F1") and 'class="main" disabled' in page.html("/build")


def test_the_package_is_built_with_it(page_with):
    page = page_with(deflection={"D": "0.001 in"})
    page.act("/build", "build", fields={"name": "job.pdf", "depth": "summary"})
    while page.workspace.builder.progress.running:
        time.sleep(0.1)
    page.workspace.builder.pool.stop()
    assert "T1 is NG" in page.words("/build") and pdfs.stored_results(page.file.parent / "build/job.pdf")["structures"]


@pytest.mark.parametrize("is_shared", [False, True])
def test_a_connections_picks_are_applied_with_those_of_a_structure_that_shares_its_detail(page_of, tmp_path, is_shared):
    details = {"A": WEB | {"welds": {"size": "3/16 in", "length": "auto"}}}
    connection = {
        "id": "C1",
        "detail": "A",
        "loads": {"Pu": "2 kip"},
        "gusset": {"thickness": "3/8 in", "steel": "A36"},
    }
    truss = small_truss(members=MEMBERS) if is_shared else small_truss()
    page = page_of(written(tmp_path, truss, details=details, connections=[connection]))
    assert ("here and in T1" in page.words("C1")) == is_shared
    assert page.act("C1", "pick")["notice"] == "The picks are in."
    assert set(statuses(page).values()) == {"OK"} and "auto" not in page.saved()


@pytest.mark.parametrize("top", [CHORD, {"member": {"select": "WT", "steel": "A992"}}])
def test_a_connection_takes_its_picks_beside_a_structure(page_of, tmp_path, top):
    brace = {"id": "C1", **ANGLE, "bolts": ANGLE["bolts"] | {"per_line": "auto"}}
    truss = small_truss(members=MEMBERS | {"top": top})
    page = page_of(written(tmp_path, truss, details={"A": WEB}, connections=[brace]))
    assert page.act("C1", "pick")["notice"] == "The picks are in."
    saved = yaml.safe_load(page.saved())
    assert isinstance(saved["connections"][0]["bolts"]["per_line"], int) and saved["structures"] == [truss]
