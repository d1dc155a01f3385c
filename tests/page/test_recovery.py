"""Unsaved edits outlast the command. A second page on the same folder stands for the start after a kill."""

import os

import pytest

import calcs
from calcs.errors import CalcsError
from calcs.page import recovery
from tests.page.files import TEXT, THEIRS

EDITED = TEXT.replace("10 kip", "12 kip")


@pytest.fixture
def killed(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT)
    page = page_of(tmp_path)
    page.set("A", "loads.D", "12 kip")
    return page


def test_the_edits_are_offered_and_restored_unsaved(page_of, killed, tmp_path):
    page = page_of(tmp_path)
    assert "and change A." in page.words("/") and "yaml: saved" not in page.words("/")
    page.act("/", "restore")
    assert page.file.read_text() == TEXT and "not saved" in page.words("/") and "never saved" not in page.words("/")
    page = page_of(tmp_path)  # killed again
    page.act("/", "restore")
    assert page.saved() == EDITED and os.listdir(tmp_path) == ["project.yaml"]


def test_discarding_or_undoing_leaves_no_copy(page_of, killed, tmp_path):
    killed.act("A", "undo")
    assert os.listdir(tmp_path) == ["project.yaml"]
    killed.act("A", "redo")
    page = page_of(tmp_path)
    page.act("/", "discard")
    assert "project.yaml: saved" in page.words("/") and os.listdir(tmp_path) == ["project.yaml"]


def test_edits_that_wait_are_not_replaced_by_new_ones(page_of, killed, tmp_path):
    page = page_of(tmp_path)
    page.set("A", "title", "New")
    page.saved()
    assert (tmp_path / "project.unsaved.yaml").read_text() == EDITED
    page.act("/", "restore")
    assert page.saved() == EDITED + "    title: New\n"


def test_a_file_that_has_changed_meanwhile_keeps_its_changes(page_of, killed, tmp_path):
    killed.act("A", "copy")
    killed.act("A", "remove", "loads.L")
    killed.set("/form?kind=project", "project.number", "7")
    killed.set("/form?kind=defaults", "bolts.grade", "A490")
    other = "  - {id: B, member: {shape: ROD1, steel: A36}, threads: {}, loads: {D: 1 kip}}\n"
    killed.file.write_text(THEIRS.replace("connections:\n", f"connections:\n{other}").replace("Line: 3", "Line: 4"))
    page = page_of(tmp_path)
    assert "keeps those changes too" in page.words("/")
    assert not page.act("/", "restore")["refused"]
    saved = page.saved()
    assert all(text in saved for text in ("Theirs, number: 7", other, "Line: 4", "{D: 12 kip}  # from the", "A490"))
    assert [one["id"] for one in calcs.check(page.file).to_dict()["connections"]] == ["B", "A", "A-2"]


def test_a_rename_keeps_its_place_and_an_alias_its_own_value(page_of):
    first = page_of("roof-truss")
    first.act("V1", "rename", text="Post")
    first.set("/form?kind=joints&name=U0", "support.steel", "A36")
    first.set("/form?kind=joints&name=U1", "support.steel", "A992")
    first.file.write_bytes(b"# A new comment\n" + first.file.read_bytes())
    page = page_of(first.file)
    page.act("/", "restore")
    assert page.workspace.copy.file.root == first.workspace.copy.file.root and "# A new comment" in page.saved()


def test_a_value_that_both_have_changed_is_named_first(page_of, killed, tmp_path):
    killed.file.write_text(theirs := THEIRS.replace("10 kip", "100 kip"))
    page = page_of(tmp_path)
    assert "“A, Loads: D” is 100 kip now, and 12 kip in those edits" in page.words("/")
    page.act("/", "restore")
    assert page.file.read_text() == theirs and page.saved() == THEIRS.replace("10 kip", "12 kip")


def test_restored_edits_are_checked_with_the_spreadsheet_as_it_now_is(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT)
    rows = "id,shape,steel,Pu (kip)\nM1,L4x4x1/2,A36,{}\n"
    (tmp_path / "rows.csv").write_text(rows.format(45))
    page_of(tmp_path).act("/form?kind=project", "set", "schedule.0.file", text="rows.csv")
    (tmp_path / "rows.csv").write_text(rows.format(70))
    page = page_of(tmp_path)
    page.act("/", "restore")
    assert 'value="70' in page.html("M1") and (tmp_path / "rows.csv").read_text() == rows.format(70)


def test_a_project_file_that_is_gone_is_restored(page_of, killed, tmp_path):
    killed.file.unlink()
    page = page_of(tmp_path)
    assert "Restoring them writes project.yaml" in page.words("/")
    page.act("/", "restore")
    assert page.file.read_text() == EDITED


def test_a_copy_with_no_base_is_offered_whole_and_a_damaged_one_is_refused(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(TEXT)
    (left := tmp_path / "project.unsaved.yaml").write_text("code: [")
    assert "is not valid YAML" in page_of(tmp_path).act("/", "restore")["notice"] and left.exists()
    left.write_text(EDITED)
    page = page_of(tmp_path)
    assert "that whole file" in page.words("/")
    page.act("/", "restore")
    assert page.saved() == EDITED


def test_two_runs_keep_their_own_copies(page_of, killed, tmp_path):
    other = page_of(tmp_path)
    other.act("/", "discard")
    other.set("A", "loads.D", "13 kip")
    killed.html("/")
    assert {path.read_text() for path in tmp_path.glob("project.unsaved*")} == {EDITED, EDITED.replace("12 k", "13 k")}


def test_a_copy_that_cannot_be_written_is_said_and_stops_no_edit(killed, monkeypatch):
    def full(*_):
        raise CalcsError("The disk is full.")

    monkeypatch.setattr(recovery, "write_whole", full)
    answer = killed.set("A", "loads.D", "13 kip")
    assert not answer["refused"] and "no recovery copy" in answer["html"]
    killed.file.write_text(THEIRS)
    assert killed.act("A", "take_disk")["refused"] and 'value="13 kip"' in killed.html("A")


def test_scratch_files_of_a_killed_run_are_cleared(page_of, killed, tmp_path):
    (tmp_path / "build").mkdir()
    fresh = [".project.yaml", ".project.unsaved-2.yaml", "..project.unsaved.yaml.base", "build/.running.pdf", ".a.txt"]
    for name in (*fresh, "build/.old.pdf"):
        (tmp_path / f"{name}.0123abcd.part").touch()
    os.utime(tmp_path / "build/.old.pdf.0123abcd.part", (0, 0))
    page_of(tmp_path)
    assert {path.name for path in tmp_path.rglob("*.part")} == {".running.pdf.0123abcd.part", ".a.txt.0123abcd.part"}
