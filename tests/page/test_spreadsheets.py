"""Saying in the page how a schedule and an export are read."""

import pytest
import yaml

import calcs
from tests.page.tables import FORCES, SCHEDULE, VIEW, bring, export, started
from tests.support import ANGLE, write_project

DETAIL = {key: value for key, value in ANGLE.items() if key != "loads"}
MARKS = "Mark,Detail\nBR-1,A\nBR-2,A\nBR-3,A\n"


@pytest.fixture
def page(page_of, tmp_path):
    keys = {"project": {"name": "Job"}, "code": "AISC 360-22", "details": {"A": DETAIL}}
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(keys, sort_keys=False))
    return page_of(tmp_path)


def choose(page, what, key, text, **more):
    answer = page.act(VIEW, f"table_{what}", key, text=text, **more)
    assert not answer["refused"], answer["notice"]


def tick(page, method, *name, text="on"):
    return page.act(VIEW, "tick", path=["forces", 0, method, *name], text=text)


def keys(page, use):
    return yaml.safe_load(page.saved()).get(use)


def forces(page, name):
    """Its tension and its compression, in kip."""
    page.saved()
    result = calcs.check(page.file)[name]
    return result["required"]["LRFD"], result["compression"]["LRFD"] or 0


def test_an_empty_job_offers_the_spreadsheets(page_of, tmp_path):
    page = started(page_of, tmp_path)
    assert "bring in a schedule" in page.words("/") and "Drop a schedule here" in page.words(VIEW)
    assert "error" not in page.words(VIEW)


def test_the_first_rows_stand_under_the_keys_and_stay_text(page):
    html = bring(page, "schedule", "braces.csv", SCHEDULE)["html"]
    for became in ("Id", "Member: Shape", "Bolts: Number at one end", "Gusset: Thickness", "Not read"):
        assert f'<option value="">{became}</option>' in html
    assert "&lt;b&gt;by the door" in html and "<b>by the door" not in html
    assert "Crane (kip): This column holds forces" in page.words(VIEW) and "ignore: [" not in html


def test_a_force_of_no_known_method_or_unit_waits_for_both(page):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Axial\nBR-1,A,-44.48222\n")
    assert page.workspace.job.whole.project is None
    choose(page, "column", "schedule.0.0.2", "loads.Pu")
    assert "Choose its unit above" in page.words(VIEW) and page.workspace.job.whole.project is None
    choose(page, "unit", "schedule.0.0.2", "kN")
    assert keys(page, "schedule") == {"file": "braces.csv", "columns": {"Pu": "Axial"}, "column_units": {"Axial": "kN"}}
    assert forces(page, "BR-1") == (0, pytest.approx(10, rel=1e-6))

    bring(page, "schedule.0", "braces.csv", "Mark,Detail,Axial (kip)\nBR-1,A,30\n")
    assert "says kip for 'Axial (kip)', and the project says kN" in page.words(VIEW)
    assert page.workspace.job.whole.project is None
    choose(page, "unit", "schedule.0.0.2", "")
    assert forces(page, "BR-1") == (30, 0)


def test_choices_that_the_arrow_keys_pass_leave_nothing_behind(page):
    bring(page, "schedule", "braces.csv", "Mark,Detail,Axial (kip),Crane (kip)\nBR-1,A,30,5\n")
    choose(page, "column", "schedule.0.0.2", "loads.Pu")
    for choice in ("loads.Pu", "loads.Tu", "ignore"):
        choose(page, "column", "schedule.0.0.3", choice, run="one")
    assert keys(page, "schedule") == {"file": "braces.csv", "columns": {"Pu": "Axial (kip)"}, "ignore": ["Crane (kip)"]}
    choose(page, "column", "schedule.0.0.3", "")
    assert "ignore" not in keys(page, "schedule")
    for key, text in (("schedule.0.0.3", "nonsense"), ("schedule.0.0.9", ""), ("schedule.1.0.0", ""), ("logo.0", "")):
        assert page.act(VIEW, "table_column", key, text=text)["refused"]


def test_a_schedule_with_no_known_header_is_shown_so_that_its_marks_can_be_named(page):
    bring(page, "schedule", "items.csv", "Item,Detail,Pu (kip)\nBR-1,A,30\n")
    assert "make the column of marks the Id" in page.words(VIEW) and "BR-1" in page.words(VIEW)
    choose(page, "column", "schedule.0.0.0", "id")
    assert forces(page, "BR-1") == (30, 0)


def test_a_schedule_that_is_named_alone_gains_keys_and_a_second_beside_it(page_of, tmp_path):
    (tmp_path / "a.csv").write_text("id,detail,Pu (kip),Grid\nA1,A,10,B\n")
    page = page_of(write_project(tmp_path, ANGLE, details={"A": DETAIL}, schedule="a.csv"))
    bring(page, "schedule", "b.csv", "id,detail,Pu (kip)\nB1,A,20\n")
    choose(page, "column", "schedule.0.0.3", "ignore")
    assert keys(page, "schedule") == [{"file": "a.csv", "ignore": ["Grid"]}, {"file": "b.csv"}]
    for left in ([{"file": "b.csv"}], None):
        page.act(VIEW, "leave_table", "schedule.0")
        assert keys(page, "schedule") == left
    assert (tmp_path / "a.csv").exists()


@pytest.fixture
def exported(page):
    bring(page, "schedule", "marks.csv", MARKS)
    bring(page, "forces", "model.xlsx", export())
    return page


def test_neither_the_program_nor_a_method_is_taken_for_granted(exported):
    assert keys(exported, "forces") == {"file": "model.xlsx"}
    words = exported.words(VIEW)
    assert "ETABS (it has these headers)" in words and "SAP2000 (it" not in words and "to correct" not in words
    choose(exported, "key", "forces.0.sheet", "Notes")
    choose(exported, "key", "forces.0.program", "ETABS")
    assert "has no table of forces" in exported.words(VIEW)
    choose(exported, "key", "forces.0.sheet", "Element Forces - Braces")
    assert "Tick the combinations" in exported.words(VIEW) and 'aria-checked="true"' not in exported.html(VIEW)


def test_a_combination_is_of_one_method_and_a_load_case_of_none(exported):
    choose(exported, "key", "forces.0.program", "ETABS")
    assert tick(exported, "LRFD", "Dead")["refused"]
    tick(exported, "LRFD")
    assert keys(exported, "forces")["LRFD"] == ["DStlS1", "DStlS2", "DStlD1"] and forces(exported, "BR-3") == (48.3, 90)
    tick(exported, "ASD", "DStlD1")
    assert keys(exported, "forces")["ASD"] == ["DStlD1"] and forces(exported, "BR-3") == (48.3, 36.7)


def test_a_pattern_stays_until_one_of_its_combinations_is_unticked(page_of):
    page = page_of("hangar")
    ticked = page.html(VIEW).count('aria-checked="true"')
    tick(page, "LRFD", "DStlS2")
    assert keys(page, "forces")["LRFD"] == ["DStlS*"]
    assert tick(page, "LRFD", "DStlS2", text="off")["html"].count('aria-checked="true"') == ticked - 1 > 0
    assert "DStlS1" in keys(page, "forces")["LRFD"] and "DStlS2" not in keys(page, "forces")["LRFD"]


def test_a_newer_export_takes_the_place_of_the_older(exported):
    choose(exported, "key", "forces.0.program", "ETABS")
    tick(exported, "LRFD", "DStlS1"), tick(exported, "LRFD", "DStlS2")
    older = (exported.file.parent / "model.xlsx").read_bytes()
    answer = bring(exported, "forces.0", "model.xlsx", export({name: {"DStlS1": 61} for name in FORCES}))
    assert "model.xlsx is in the project's folder as model-2.xlsx" in answer["notice"]
    assert "DStlS2 No combination of this file" in exported.words(VIEW)
    tick(exported, "LRFD", "DStlS2", text="off")
    assert forces(exported, "BR-1") == (61, 0) and (exported.file.parent / "model.xlsx").read_bytes() == older
    for _ in ("the save", "the tick", "the newer file"):
        exported.act(VIEW, "undo")
    assert forces(exported, "BR-1") == (41.2, 0)


def test_another_programs_table_waits_for_its_columns_its_sign_and_its_unit(page):
    bring(page, "schedule", "marks.csv", MARKS)
    bring(page, "forces", "bars.csv", 'Run 7\nBar,Case,FX\nBR-1,"ULS 1, wind",-30\nBR-1,ULS2,12\n')
    for column, role in enumerate(("id", "combination", "force")):
        choose(page, "column", f"forces.0.0.{column}", role)
    assert "The forces have no unit" in page.words(VIEW)
    choose(page, "unit", "forces.0.0.2", "kip")
    tick(page, "LRFD")
    words = page.words(VIEW)
    assert "whether tension is positive or negative" in words and "30 kip" not in words
    assert page.workspace.job.whole.project is None
    choose(page, "key", "forces.0.tension", "negative")
    assert "30 kip tension" in page.words(VIEW) and forces(page, "BR-1") == (30, 12)


OPEN_ROWS = "Mark,Detail,Pu (kip),Bolts per Line\nBR-1,A,30,auto\nBR-2,A,60,auto\n"


def test_picks_for_rows_go_into_a_copy_that_takes_the_schedules_place(page):
    """A 3/4 in A325-N bolt has 0.75 × 54 × 0.4418 = 17.9 kip."""
    bring(page, "schedule", "rows.csv", OPEN_ROWS)
    assert "2 rows wait for picks" in page.words(VIEW)
    assert "BR-2 Bolts: Per line 4" in page.words(f"{VIEW}?picks=all")
    assert "now reads rows-designed.csv" in page.act(f"{VIEW}?picks=all", "pick_rows")["notice"]
    folder = page.file.parent
    assert (folder / "rows.csv").read_text() == OPEN_ROWS
    assert (folder / "rows-designed.csv").read_text().splitlines()[1:] == ["BR-1,A,30,2", "BR-2,A,60,4"]
    assert page.act(VIEW, "pick_rows")["refused"]
    page.act(VIEW, "undo")
    assert "calcs design" not in page.words("BR-1")
    assert "now reads rows-designed-2.csv" in page.act("BR-1", "pick")["notice"]
    assert [row.status for row in page.workspace.job.rows] == ["OK", "OPEN"]


def test_a_row_with_a_fault_holds_up_no_other_rows_picks(page):
    bring(page, "schedule", "rows.csv", f"{OPEN_ROWS}BR-3,A,heavy,auto\n")
    assert not page.act(VIEW, "pick_rows")["refused"]
    assert [row.status for row in page.workspace.job.rows] == ["OK", "OK", "ERROR"]
