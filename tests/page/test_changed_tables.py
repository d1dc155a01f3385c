"""A result, a choice or a sample size does not outlast the input that it was for."""

import io

import openpyxl
import pytest
import yaml

from calcs.project.model.fields import fold
from calcs.project.model.project import ProjectFile
from calcs.project.reach import COVER_KEYS, SHARED_KEYS
from tests.page.tables import VIEW, bring, export

PROJECT = """\
project: {name: Job}
code: AISC 360-22
details:
  A:
    member: {shape: L6x6x1/2, steel: A36, length: 10 ft}
    bolts: {diameter: 3/4 in, grade: A325, per_line: 4, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A36}
  B:
    member: {shape: W8x31, steel: A992, continuous: true, length: 8 ft}
"""
# Four 3/4 in A325-N bolts hold 4 × 0.75 × 54 × 0.4418 = 71.6 kip.


@pytest.fixture
def page(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(PROJECT, encoding="utf-8")
    return page_of(tmp_path)


def statuses(page):
    return [row.status for row in page.workspace.job.rows]


def choose(page, column, choice, what="column"):
    assert not page.act(VIEW, f"table_{what}", f"schedule.0.0.{column}", text=choice)["refused"]


@pytest.mark.parametrize(
    ("header", "cell"), [("Moment", "500"), ("Moment (kip-ft)", "TBD"), ("Torsion (kip-ft)", "50")]
)
def test_a_moment_that_is_no_longer_ignored_is_missed_again(page, header, cell):
    bring(page, "schedule", "posts.csv", f"Mark,Detail,Pu (kip),{header}\nC1,B,30,{cell}\n")
    for choice, status in (("ignore", "OK"), ("", "INCOMPLETE"), ("ignore", "OK")):
        choose(page, 3, choice)
        assert statuses(page) == [status]


def test_a_kept_result_rests_on_all_that_the_reading_adds(page):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Pu (kip)\nC1,A,30\n")
    entry = page.workspace.job.whole.entries["C1"]
    at_a_joint = type(entry)(entry.connection.model_copy(update={"starts": (20.0,)}), entry.raw)
    assert at_a_joint.all_of_its_input != entry.all_of_its_input


def test_a_rows_bolts_are_counted_again_as_its_detail_is_typed(page):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Pu (kip),No. of Bolts\nC1,A,85,4\n")
    view = "/form?kind=details&name=A"
    assert 'data-status="NG"' in page.html(view)
    assert 'data-status="NG"' in page.set(view, "bolts.gage", "2.25 in, 2.5 in")["html"]  # still four, in two lines


def test_a_choice_among_like_headers_follows_its_column(page):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Force,Force,\nC1,A,5,300,7\n")
    choose(page, 2, "ignore"), choose(page, 4, "ignore"), choose(page, 3, "loads.Pu"), choose(page, 3, "kip", "unit")
    assert yaml.safe_load(page.saved())["schedule"]["ignore"] == ["Force [1 of 2]", "no header [1 of 1]"]
    assert statuses(page) == ["NG"]
    (page.file.parent / "braces.csv").write_text("Mark,Detail,Level,Force,Force,\nC1,A,Roof,5,300,7\n")
    page.html("/")
    assert statuses(page) == ["NG"]
    bring(page, "schedule.0", "braces.csv", "Mark,Detail,Pu (kip),Dead (kip)\nC1,A,300,2\n")
    assert statuses(page) == [] and "has no column 'Force [2 of 2]'" in page.words(VIEW)


@pytest.mark.parametrize("remark", ["compression", "ASD", "service"])
def test_a_force_that_is_headed_otherwise_is_not_read_as_it_was(page, remark):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Axial (kip)\nC1,A,60\n")
    choose(page, 2, "loads.Pu")
    assert "headed otherwise" not in bring(page, "schedule.0", "b.csv", "Mark,Detail,Axial (kN)\nC1,A,60\n")["notice"]
    assert statuses(page) == ["OK"]
    answer = bring(page, "schedule.0", "c.csv", f'Mark,Detail,"Axial (kip, {remark})"\nC1,A,60\n')
    assert "choose again what they hold: Axial (kip)." in answer["notice"] and statuses(page) != ["OK"]


def test_ignoring_an_old_column_does_not_pass_to_its_namesake(page):
    bring(page, "schedule", "posts.csv", 'Mark,Detail,Pu (kip),"Mux (kip-ft, old)",Mux (kip-ft)\nC1,B,30,5,500\n')
    choose(page, 3, "ignore")
    bring(page, "schedule.0", "posts.csv", "Mark,Detail,Pu (kip),Mux (kip-ft)\nC1,B,30,500\n")
    assert statuses(page) == ["NG"]  # a W8x31 has Mp = 50 × 30.4 / 12 = 127 kip-ft


def test_a_newer_export_says_what_is_new_in_it_and_what_is_kept(page):
    bring(page, "schedule", "marks.csv", "Mark,Detail\nC1,A\n")
    bring(page, "forces", "model.xlsx", export({"C1": {"S1": 30, "D1": 20}}))
    page.act(VIEW, "table_key", "forces.0.program", text="ETABS")
    page.act(VIEW, "table_unit", "forces.0.0.6", text="kip")
    page.act(VIEW, "tick", "forces.0.LRFD.S1", text="on")
    notice = bring(page, "forces.0", "model.xlsx", export({"C1": {"Dead": 9, "S1": 30, "D1": 20, "S2": 400}}))["notice"]
    assert "until you tick them: S2." in notice and "still holds: forces in kip." in notice
    assert "and now have none: C1." in page.act(VIEW, "leave_table", "forces.0")["notice"]


def test_a_workbook_that_serves_twice_says_what_is_left_of_it(page):
    def workbook(force):
        book, data = openpyxl.load_workbook(io.BytesIO(export({"C1": {"S1": force}}))), io.BytesIO()
        marks = book.create_sheet("Marks")
        marks.append(["Mark", "Detail", "Bolts per Line"]), marks.append(["C1", "A", "auto"])
        book.save(data)
        return data.getvalue()

    older = workbook(30)
    bring(page, "schedule", "job.xlsx", older), bring(page, "forces", "job.xlsx", older)
    page.act(VIEW, "table_key", "schedule.0.sheet", text="Marks")
    page.act(VIEW, "table_key", "forces.0.program", text="ETABS")
    page.act(VIEW, "tick", "forces.0.LRFD", text="on")
    assert "job.xlsx is still read for another" in bring(page, "schedule.0", "job.xlsx", workbook(300))["notice"]
    assert "plain values in place of any formulas" in page.act(VIEW, "pick_rows")["notice"]


def test_a_sample_size_gives_way_to_a_column_that_comes_later(page):
    page.act("/detail", "detail_from_card", text="bolted-angle", fields={"name": "N"})
    page.set("/form?kind=details&name=N", "gusset.thickness", "1/2 in")
    bring(page, "schedule", "a.csv", "Mark,Detail,Pu (kip),Sect,Gusset Thk (in)\nC1,N,30,L4x4x1/2,\nC2,N,30,,\n")
    choose(page, 3, "member.shape")
    assert statuses(page) == ["OK", "ERROR"]
    bring(
        page, "schedule.0", "b.csv", "Mark,Detail,Pu (kip),Sect,No. of Bolts\nC1,N,30,L4x4x1/2,4\nC2,N,30,L4x4x1/2,\n"
    )
    assert statuses(page) == ["OK", "ERROR"]


def test_an_empty_callout_takes_no_sample(page):
    bring(page, "schedule", "a.csv", 'Mark,Detail,Pu (kip),Length (ft),Gusset\nC1,A,30,9,PL 1/2"\nC2,N,30,9,\n')
    page.act("/detail", "detail_from_card", text="bolted-angle", fields={"name": "N"})
    assert statuses(page) == ["OK", "ERROR"]


@pytest.mark.parametrize(("old", "new"), [("{name: Job}", "{name: Job, Method: ASD}"), ("  B:", "  method: ASD\n  B:")])
def test_a_key_of_the_whole_project_that_is_indented_stops_every_row(page_of, tmp_path, old, new):
    text = PROJECT.replace(old, new) + "connections: [{id: X, detail: A, loads: {D: 50 kip}}]\n"
    (tmp_path / "project.yaml").write_text(text, encoding="utf-8")
    assert statuses(page_of(tmp_path)) == ["NOT CHECKED"]  # by ASD its bolts hold 47.7 kip


def test_every_key_of_the_top_level_is_known_to_be_shared_or_not():
    others = {*COVER_KEYS, "format", "design", "schedule", "details", "connections", "joints", "structures"}
    assert set(map(fold, ProjectFile.model_fields.keys() - others)) == SHARED_KEYS
