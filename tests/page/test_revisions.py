"""Issuing revisions, and building, from the page's Package view."""

import re
import threading
import time

import pytest
import yaml

import calcs
from calcs.page import building
from calcs.page.issues import following
from calcs.report.revisions.record import stored_revision
from tests import pdfs
from tests.pdfs import ROD
from tests.support import write_project

PROJECT = "/form?kind=project"
FIRST = {"name": "Job", "revisions": [{"id": "A", "date": "2026-01-05"}]}


def build(page, **fields):
    answer = page.act("/build", "build", fields={"name": "job", "depth": "summary"} | fields)
    while page.workspace.builder.progress.running:
        time.sleep(0.02)
    assert not answer["refused"] and not page.workspace.builder.progress.error
    return page.words("/build")


def offered(page, name):
    """The files in a list of baselines, and the one that is chosen."""
    found = re.search(rf'<select [^>]*name="{name}".*?</select>', page.html("/build"), re.DOTALL)
    if not found:
        return [], ""
    return re.findall(r'value="([^"]+)"', found[0]), re.search(r'value="([^"]*)" selected', found[0])[1]


def test_revisions_are_issued_one_after_another(page_of, tmp_path):
    page, folder = page_of(write_project(tmp_path, ROD)), tmp_path / "build"
    assert offered(page, "since") == offered(page, "next_since") == ([], "")
    assert "Revision A, with no change bars." in build(page, revision="next", mark="A", date="2026-01-05")
    first = (folder / "job.pdf").read_bytes()
    assert offered(page, "since") == ([], "") and offered(page, "next_since") == (["build/job.pdf"], "build/job.pdf")
    assert 'name="mark" value="B"' in page.html("/build")

    page.set("C1", "title", "Hanger at the stair")
    words = build(page, revision="next", mark="B", date="2026-02-09", description="For permit")
    assert "Revision B, with the changes since revision A marked." in words and "Out of date" not in words
    assert (folder / "job-rev-A.pdf").read_bytes() == first and stored_revision(folder / "job.pdf") == "B"
    revisions = yaml.load(page.file.read_text(), yaml.BaseLoader)["project"]["revisions"]
    assert revisions[1] == {"id": "B", "date": "2026-02-09", "description": "For permit"}
    second = (folder / "job.pdf").read_bytes()
    assert "Changes since revision A" in pdfs.text(folder / "job.pdf")

    page.workspace.builder.pool.stop()
    page = page_of(tmp_path)  # another day
    assert offered(page, "since") == (["build/job-rev-A.pdf"], "build/job-rev-A.pdf")
    assert offered(page, "next_since") == (["build/job.pdf", "build/job-rev-A.pdf"], "build/job.pdf")
    assert page.act("/build", "build", fields={"name": "job", "since": "build/job.pdf"})["refused"]
    assert "since revision A" in build(page)
    assert (folder / "job.pdf").read_bytes() == second
    assert calcs.build(tmp_path, tmp_path / "command.pdf", detail="summary").read_bytes() == second

    page.act(PROJECT, "add", "project.revisions")  # one that is typed under Project is offered the last too
    page.set(PROJECT, "project.revisions.2.id", "C")
    page.set(PROJECT, "project.revisions.2.date", "2026-03-02")
    assert offered(page, "since")[1] == "build/job.pdf"
    assert "Revision C, with no change bars." in build(page, since="", name="Calcs Rev 1.2")
    assert stored_revision(folder / "Calcs Rev 1.2.pdf") == "C" and "since" not in page.file.read_text()
    assert offered(page, "since") == (["build/job.pdf", "build/job-rev-A.pdf"], "")
    page.workspace.builder.pool.stop()


def test_a_project_that_names_its_own_package_as_the_baseline_goes_on_doing_so(page_of, tmp_path):
    calcs.build(write_project(tmp_path, ROD, project=FIRST), tmp_path / "build" / "job.pdf", detail="summary")
    page = page_of(write_project(tmp_path, ROD, project=FIRST, since="build/job.pdf"))
    for fields in ({"revision": "next", "mark": "B", "date": "2026-02-09"}, {}):
        assert "Out of date" not in build(page, **fields)
        assert "Changes since revision A" in pdfs.text(tmp_path / "build" / "job.pdf")
        assert yaml.safe_load(page.file.read_text())["since"] == "build/job.pdf"
    page.workspace.builder.pool.stop()


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"mark": " "}, "a mark"),
        ({"mark": "a"}, "already is a revision a"),
        ({"date": ""}, "a date"),
        ({"date": "2026-01-04"}, "Revision A is dated 2026-01-05"),
        ({"next_since": "project.yaml"}, "no longer among"),
        ({"name": "../job"}, "cannot name"),
    ],
)
def test_a_revision_that_is_refused_changes_nothing(page_of, tmp_path, fields, told):
    page = page_of(write_project(tmp_path, ROD, project=FIRST))
    before, sound = page.file.read_text(), {"name": "job", "revision": "next", "mark": "B", "date": "2026-01-05"}
    answer = page.act("/build", "build", fields=sound | fields)
    assert answer["refused"] and told in answer["notice"] and page.saved() == before


@pytest.mark.parametrize("second", ["build", "memo"])
def test_a_second_build_is_refused_aloud_and_an_issue_is_one_edit(page_of, tmp_path, monkeypatch, second):
    page, gate = page_of(write_project(tmp_path, ROD, project=FIRST)), threading.Event()
    before, issue = page.file.read_text(), {"name": "Calcs Rev B", "revision": "next", "date": "2026-01-05"}
    monkeypatch.setattr(building.Builder, "_build", lambda *_: gate.wait())
    try:
        page.act("/build", "build", fields=issue | {"mark": "B"})
        answer = page.act("/build", second, fields=issue | {"mark": "C"})
    finally:
        gate.set()
    assert answer["refused"] and "Calcs Rev B.pdf is still being built" in answer["notice"]
    page.act("/build", "undo")
    assert page.act("/build", "undo")["notice"] == "Undid adding revision B." and page.saved() == before


@pytest.mark.parametrize(
    ("typed", "name"),
    [("Calcs Rev A", "Calcs Rev A.pdf"), ("Rev 1.2", "Rev 1.2.pdf"), ("Calcs.", "Calcs.pdf"), ("A.PDF", "A.PDF")],
)
def test_a_name_gains_its_ending(tmp_path, typed, name):
    assert building.Builder(tmp_path / "project.yaml", ()).output(typed) == tmp_path / "build" / name


def test_the_next_mark():
    marks = {"A": "B", "0": "1", "09": "10", "P1": "P2", "Rev c": "Rev d", "1.2": "1.3", "Z": "", "IFC": ""}
    assert {mark: following(mark) for mark in marks} == marks
