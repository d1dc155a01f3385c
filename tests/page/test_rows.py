"""A schedule's row is mended in the page."""

import re

import pytest

from tests.page.serving import opened

PROJECT = """\
project: {name: Rows}
code: AISC 360-22
schedule: rows.csv
details:
  T:
    member: {steel: A36, length: 6 ft}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A36}
connections:
  - {id: OWN, detail: T, member: {shape: L4x4x1/2}, loads: {Pu: 10 kip}, hand_calc: {nothing: 3 kip}}
"""
ROWS = "Mark,Detail,Shape,Pu (kip)\nBAD,T,L4x4x9/9,10\nBOLTS,T,L4x4x1/2,60\nTHIN,T,L3x3x3/16,35\n"


@pytest.fixture
def page(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(PROJECT)
    (tmp_path / "rows.csv").write_text(ROWS)
    return page_of(tmp_path)


def status(page, name):
    return next(row.status for row in page.workspace.job.rows if row.subject.name == name)


@pytest.mark.parametrize(("kind", "text", "then"), [("shape", "L4x4x3/8", "OK"), ("family", "L4x4", "OPEN")])
def test_a_bad_shape_is_corrected_on_its_file_s_card(page, tmp_path, kind, text, then):
    words = page.words("/spreadsheets")
    assert words.index("'L4x4x9/9' is not in") < words.index("Correct it") < words.index("Read as")
    page.act("/spreadsheets", "correct_shape", fields={"id": "BAD", "as": kind, "shape": text})
    assert status(page, "BAD") == then
    assert (tmp_path / "rows.csv").read_text() == ROWS
    page.act("/", "undo")
    assert status(page, "BAD") == "ERROR"


def test_no_formula_goes_into_a_cell(page, tmp_path):
    page.act("/spreadsheets", "correct_shape", fields={"id": "BAD", "as": "shape", "shape": "=A1"})
    assert [path.name for path in tmp_path.glob("*.csv")] == ["rows.csv"]


def test_a_row_s_remedy_goes_where_the_value_came_from(page, tmp_path):
    assert "Apply to detail T" in page.words("BOLTS") and "Apply to THIN" in page.words("THIN")
    page.act("THIN", "shared_remedy", "member.shape", text="L3x3x3/8")
    assert (tmp_path / "rows-designed.csv").read_text() == ROWS.replace("L3x3x3/16", "L3x3x3/8")
    page.act("BOLTS", "shared_remedy", "bolts.per_line", text="4")
    assert "per_line: 4" in page.saved()
    assert (status(page, "THIN"), status(page, "BOLTS")) == ("OK", "OK")


def test_a_bad_hand_value_is_not_said_to_stop_a_build(page):
    words = page.words("OWN")
    assert "Hand values that cannot be read" in words and "before a package" not in words


def test_the_project_s_form_leaves_the_spreadsheets_to_their_view(page):
    groups = dict(re.findall(r"<details [^>]*data-path='\[\"(\w+)\"\]'([^>]*)>", page.html("/form?kind=project")))
    assert "open" in groups["project"] and "open" not in groups["schedule"] and "forces" not in groups


def test_the_focus_stays_on_a_mended_row_and_a_hand_value_starts_at_a_computed_one(page, browser):
    with opened(page.file.parent) as server, browser.new_page() as tab:
        tab.goto(server.address)
        tab.get_by_role("link", name="THIN").last.click()
        tab.get_by_text("Apply to THIN").click()
        tab.locator("[name='member.shape']:focus").wait_for()
        tab.get_by_role("link", name="Job", exact=True).click()
        tab.get_by_role("link", name="OWN").last.click()
        tab.locator("[data-options] option[value=required]").wait_for(state="attached")
        assert tab.get_by_label("Value to compare").input_value() == "required"
