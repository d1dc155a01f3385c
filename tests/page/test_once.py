"""An action applies to what the user saw, once; and Undo says what it changed."""

import time

import pytest

from tests.support import ANGLE, write_project

PROJECT = "/form?kind=project"
OPEN = ANGLE | {"bolts": ANGLE["bolts"] | {"per_line": "auto"}}


@pytest.fixture
def page(page_of, tmp_path):
    revisions = [{"id": name, "date": "2026-01-05"} for name in "ABC"]
    return page_of(write_project(tmp_path, ANGLE, OPEN, project={"name": "Job", "revisions": revisions}))


@pytest.mark.parametrize(
    ("view", "action", "key", "text"),
    [
        (PROJECT, "remove", "project.revisions.0", ""),
        (PROJECT, "add", "project.revisions", ""),
        ("/new", "create", "", "slotted-hss"),
        ("C1", "copy", "", ""),
        ("C1", "delete", "", ""),
        ("C1", "remedy", "bolts.per_line", "5"),
        ("C2", "pick", "", ""),
        ("C1", "undo", "", ""),
        ("C1", "redo", "", ""),
    ],
)
def test_an_action_that_is_sent_twice_is_done_once(page, view, action, key, text):
    for title in "abcd":
        page.set("C1", "title", title)
    page.act("C1", "undo"), page.act("C1", "undo")
    seen, before = page.seen(view), page.workspace.copy.state.data
    assert not page.act(view, action, key, text=text, seen=seen)["refused"]
    once = page.workspace.copy.state.data
    second = page.act(view, action, key, text=text, seen=seen)
    assert second["refused"] and "changed from what you saw" in second["notice"]
    assert page.workspace.copy.state.data == once != before


def test_typing_is_refused_only_where_another_tab_has_changed_the_same_form(page):
    seen = {view: page.seen(view) for view in (PROJECT, "C1")}
    page.act(PROJECT, "remove", "project.revisions.0")
    assert page.set(PROJECT, "project.revisions.0.description", "Of A", seen=seen[PROJECT])["refused"]
    assert not page.set("C1", "title", "Mine", seen=seen["C1"])["refused"]
    assert "Of A" not in page.saved()


def test_picks_are_not_applied_once_a_spreadsheet_has_changed(page_of, tmp_path):
    (rows := tmp_path / "rows.csv").write_text("id,detail,Pu (kip)\nM1,T,45\n")
    detail = {key: value for key, value in OPEN.items() if key != "loads"}
    page = page_of(write_project(tmp_path, ANGLE, details={"T": detail}, schedule="rows.csv"))
    seen = page.seen("M1")
    rows.write_text("id,detail,Pu (kip)\nM1,T,70.5\n")
    assert page.act("M1", "pick", seen=seen)["refused"]
    assert not page.act("M1", "pick", seen=page.seen("M1"))["refused"]
    assert page.act("C1", "undo")["notice"] == "Undid the picks for M1. That changed Detail T."


def test_undo_and_redo_name_what_is_not_in_view(page):
    page.set("C2", "loads.D", "13 kip")
    assert "Undo C2, Loads: D" in page.html("C1")
    assert page.act("C1", "undo")["notice"] == "Undid C2, Loads: D."
    assert page.act("C1", "redo")["notice"] == "Redid C2, Loads: D."


def test_undo_names_the_joints_that_a_rename_had_changed(page_of):
    page = page_of("roof-truss")
    page.act("V1", "rename", text="Post")
    notice = page.act("/", "undo")["notice"]
    assert notice.startswith("Undid renaming V1 to Post.") and "L1" in notice


def test_a_build_keeps_the_earlier_revision_and_says_so(page):
    page.act("C2", "delete")
    for revision in "CD":
        page.set(PROJECT, "project.revisions.2.id", revision)
        page.act("/build", "build", fields={"name": "job.pdf", "depth": "summary"})
        while page.workspace.builder.progress.running:
            time.sleep(0.02)
    assert "revision C, which is kept as" in page.words("/build")
    assert str(page.file.parent) not in page.words("/build")
    assert (page.file.parent / "build" / "job-rev-C.pdf").exists()
