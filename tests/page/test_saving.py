"""Nothing is lost: not the file's comments, not another's change to it, and not the page's own edits."""

import os

import pytest

import calcs
from calcs.page import edits
from calcs.page.form import Form
from calcs.page.origins import Origins
from calcs.page.subjects import Subject
from tests.page.files import TEXT, THEIRS


@pytest.fixture
def page(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT)
    return page_of(tmp_path)


def test_an_edit_waits_for_the_save_and_changes_only_its_value(page):
    page.set("A", "bolts.per_line", "4")
    assert page.file.read_text() == TEXT and "not saved" in page.words("A")
    assert page.saved() == TEXT.replace("Line: 3", "Line: 4")
    assert [path.name for path in page.file.parent.iterdir()] == ["project.yaml"]


def test_a_value_that_is_emptied_and_retyped_keeps_its_place_and_is_one_step(page):
    for text in ("", "1", "12,", "12 kip"):
        page.set("A", "loads.D", text, run="one")
    assert page.saved() == TEXT.replace("10 kip", "12 kip")
    page.act("A", "undo"), page.act("A", "undo")
    assert page.workspace.copy.state.data == page.file.read_bytes() and page.file.read_text() == TEXT


def test_a_save_is_undone_and_redone_on_the_disk(page):
    page.set("A", "loads.D", "12 kip")
    edited = page.saved()
    page.act("A", "undo")
    assert page.file.read_text() == TEXT and 'value="12 kip"' in page.html("A")
    page.act("A", "redo")
    assert page.file.read_text() == edited


def test_a_changed_file_is_loaded_and_undo_cannot_bring_back_the_old_one(page):
    page.set("A", "loads.D", "12 kip")
    page.saved()
    page.file.write_text(THEIRS)
    assert "Theirs" in page.words("A")
    page.act("A", "undo")
    assert page.saved() == THEIRS


@pytest.mark.parametrize("action", ["save", "build"])
def test_a_changed_file_is_never_overwritten(page, action):
    page.set("A", "loads.D", "12 kip")
    page.file.write_text(THEIRS)
    answer = page.act("A", action, fields={"name": "job.pdf"})
    assert answer["refused"] and "has changed on disk" in answer["html"]
    assert page.file.read_text() == THEIRS


def test_a_change_made_during_the_save_is_not_overwritten(page, monkeypatch):
    page.set("A", "loads.D", "12 kip")
    monkeypatch.setattr(os, "fsync", lambda _: page.file.write_text(THEIRS))
    assert page.act("A", "save")["refused"] and page.file.read_text() == THEIRS


def test_edits_are_made_again_by_id_where_the_connections_have_moved(page):
    page.set("A", "loads.D", "12 kip")
    other = "  - {id: B, member: {shape: ROD1, steel: A36}, threads: {}, loads: {D: 1 kip}}\n"
    page.file.write_text(theirs := THEIRS.replace("connections:\n", f"connections:\n{other}"))
    page.act("A", "edit_again")
    assert page.saved() == theirs.replace("10 kip", "12 kip")


def test_edits_that_no_longer_fit_are_kept_and_can_be_set_aside(page):
    page.set("A", "loads.D", "12 kip")
    page.file.write_text(theirs := TEXT.replace("ID: A", "ID: Z"))
    assert page.act("A", "edit_again")["refused"]
    assert "project.unsaved.yaml" in page.act("A", "take_disk")["notice"]
    assert page.saved() == theirs
    assert page.file.with_name("project.unsaved.yaml").read_text() == TEXT.replace("10 kip", "12 kip")


def test_a_read_only_file_stays(page):
    page.set("A", "loads.D", "12 kip")
    page.file.chmod(0o444)
    assert "read-only" in page.act("A", "save")["notice"] and page.file.read_text() == TEXT


def test_a_file_that_is_gone_is_written_again_only_by_a_save(page):
    page.file.unlink()
    assert "no longer on disk" in page.words("A") and not page.file.exists()
    assert page.saved() == TEXT


def test_a_file_that_is_no_yaml_is_named_and_left_alone(page):
    page.file.write_text("project: {name: Job\ncode: [")
    assert "project.yaml:2" in page.words("/") and page.set("A", "loads.D", "1 kip")["refused"]
    assert page.saved() == "project: {name: Job\ncode: ["


def test_starting_replaces_no_file_that_has_appeared(page_of, tmp_path):
    page = page_of(tmp_path)
    page.file.write_text(TEXT)
    page.act("/", "start", fields={"name": "New", "code": "AISC 360-22", "method": "LRFD", "units": "US"})
    assert page.file.read_text() == TEXT


def test_a_renamed_member_keeps_its_joints(page_of):
    page = page_of("roof-truss")
    before = calcs.check(page.file)["L1"]["ratio"]
    assert page.act("V1", "rename", text="D1")["refused"]
    page.act("V1", "rename", text="Post 1")
    page.saved()
    assert calcs.check(page.file)["L1"]["ratio"] == before and "Post 1" in calcs.check(page.file)["L1"]["members"]


def test_a_value_from_an_alias_changes_for_that_joint_alone(page_of):
    page = page_of("roof-truss")
    before = page.file.read_text(encoding="utf-8")
    page.set("/form?kind=joints&name=U1", "support.steel", "A36")
    assert page.saved() == before.replace("support: *top", "support: {<<: *top, steel: A36}", 1)
    assert "whatever repeats it changes with it" in page.words("/form?kind=joints&name=U0")


def test_a_short_form_is_written_out_only_when_it_must_be(page_of):
    page, joint = page_of("roof-truss"), "/form?kind=joints&name=U3"
    page.set(joint, "members.V3.angle", "89 deg")
    page.set("/form?kind=project", "narrative.0.file", "other.md")
    assert "{V3: 89 deg}" in page.saved() and "narrative: other.md" in page.saved()
    page.set(joint, "members.V3.start", "9 in")
    page.act("/form?kind=project", "add", "narrative")
    assert "{V3: {angle: 89 deg, start: 9 in}}" in page.saved() and "narrative: [other.md, {}]" in page.saved()


def test_a_value_that_both_have_changed_is_named_and_not_replaced(page):
    page.set("A", "title", "Mine")
    page.set("A", "loads.D", "12 kip")
    page.file.write_text(theirs := TEXT.replace("10 kip", "100 kip"))
    assert "“A, Loads: D” is 100 kip on disk, and 12 kip here" in page.words("A")
    assert page.act("A", "edit_again")["refused"]
    page.act("A", "undo")
    assert not page.act("A", "edit_again")["refused"]
    assert page.saved() == theirs + "    title: Mine\n"


@pytest.mark.parametrize(
    ("view", "action", "key", "old", "new"),
    [
        ("/form?kind=project", "add", "project.revisions", "Job}", "Job, revisions: [{id: 2, date: 2026-01-05}]}"),
        ("A", "remove", "bolts", "Line: 3", "Line: 4"),
        ("A", "delete", "", "10 kip", "100 kip"),
    ],
)
def test_a_list_or_a_section_that_both_have_changed_is_not_merged(page, view, action, key, old, new):
    page.act(view, action, key)
    page.file.write_text(theirs := TEXT.replace(old, new))
    assert page.act("/", "edit_again")["refused"] and page.saved() == theirs


@pytest.mark.parametrize("sample", ["roof-truss", "canopy", "hangar"])
def test_no_field_goes_when_it_is_emptied(page_of, sample):
    """Or a member would leave its joint, or a schedule its job, while its value is being retyped."""
    job = page_of(sample).workspace.job
    own = [one for one in job.subjects.values() if one.home(job.file.root)]

    def fields(file, subject):
        form = Form(subject, Origins(file, subject, None), (), None, "")
        # A word that is chosen in place of a section, as `load: none` is, gives way to the offer of that section.
        return {
            item.path: item.text
            for item in form.top.walk()
            if item.key.kind == "value" or (item.key.word and not item.present)
        }

    for subject in (Subject("project"), *own):
        before = fields(job.file, subject)
        for path in (path for path, text in before.items() if text and path[0] not in ("id", "detail")):
            after = fields(edits.with_text(job.file, subject, path, ""), subject)
            assert after == before | {path: ""}, (subject, path)


def test_an_emptied_angle_or_schedule_is_an_error_and_can_be_retyped(page_of):
    page, joint = page_of("roof-truss"), "/form?kind=joints&name=L1"
    before = page.file.read_text(encoding="utf-8")
    assert 'data-status=""' in page.set(joint, "members.D1.angle", "", run="one")["html"]
    page.set(joint, "members.D1.angle", "-8 in 12", run="one")
    assert page.saved() == before.replace("D1: -9 in 12", "D1: -8 in 12")
    page = page_of("hangar")
    page.set("/form?kind=project", "schedule.0.file", "")
    assert "to correct before a package can be built" in page.words("/build")


def test_an_emptied_hand_value_stays(page):
    page.act("A", "add", "hand_calc", fields={"name": "ratio", "value": "0.5"})
    assert 'name="hand_calc.ratio"' in page.set("A", "hand_calc.ratio", "")["html"]


def test_an_anchor_on_one_value_is_noted(page):
    page.file.write_text(TEXT.replace("D: 10 kip, L: 5 kip", "D: &P 10 kip, L: *P"))
    assert page.words("A").count("This is shared as “P”") == 1


def test_a_connection_whose_anchors_others_repeat_can_be_deleted(page_of):
    page = page_of("canopy")
    before = {one["id"]: one["ratio"] for one in calcs.check(page.file).to_dict()["connections"] if one["id"] != "R-1"}
    page.act("R-1", "delete")
    page.saved()
    assert {one["id"]: one["ratio"] for one in calcs.check(page.file).to_dict()["connections"]} == before


def test_a_section_with_nothing_after_its_colon_can_be_removed(page):
    page.file.write_text(TEXT + "    gusset:\n")
    assert 'aria-label="Remove Gusset"' in page.html("A")
    page.act("A", "remove", "gusset")
    assert page.saved() == TEXT


def test_an_empty_file_is_started(page):
    page.file.write_text("\n")
    assert "Start a project" in page.words("/")
    page.act("/", "start", fields={"name": "New", "code": "AISC 360-22", "method": "LRFD", "units": "US"})
    assert "name: New" in page.file.read_text()


def test_the_form_follows_a_rename_that_is_undone_and_redone(page):
    page.act("A", "rename", text="B")
    assert "name=A" in page.act("B", "undo")["go"] and "name=B" in page.act("A", "redo")["go"]
