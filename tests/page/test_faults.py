"""One fault spoils only the rows that it reaches."""

import csv
import io
import re
import time

import pytest

from calcs.errors import Owner
from calcs.page.results import outcome_of
from calcs.project.reading import read_project
from tests.page.hall import FORCES, MEMBERS, PROJECT

ROWS = ("OWN", "OF-B", "S-1", "S-2", "S-3", "S-4")
WAITS = "NOT CHECKED"


@pytest.fixture
def hall(tmp_path, page_of):
    """The page on the job above, with one text put in the place of another."""

    def make(old="", new="", members=MEMBERS):
        texts = {"project.yaml": PROJECT, "members.csv": members, "forces.csv": FORCES}
        assert not old or sum(text.count(old) for text in texts.values()) == 1
        for name, text in texts.items():
            (tmp_path / name).write_text(text.replace(old, new), encoding="utf-8")
        return page_of(tmp_path)

    return make


def statuses(page):
    return {row.subject.name: row.status for row in page.workspace.job.rows}


def assert_spoils(page, spoiled, sound):
    """In the list, and in each form, whether that is read alone or with the whole."""
    assert statuses(page) == sound | spoiled
    for name, row in page.workspace.job.subjects.items():
        view = f"/form?kind={row.kind}&name={name}"
        for html in (page.http.get(page.url(view)).text, page.html(view)) if row.kind != "structures" else ():
            assert f'data-status="{"" if name in spoiled else sound[name]}"' in html, name
    assert page.workspace.job.problems


@pytest.mark.parametrize(
    ("old", "new", "spoiled"),
    [
        ("L4x4x1/2", "L4x4x9/2x", {"S-2": "ERROR"}),
        ("L4x4x1/2", "#REF!", {"S-2": "ERROR"}),
        ("12,3 in,25", "12,3 in,25,5", {"S-2": "ERROR"}),
        ("S-2,A", "S-2,Q", {"S-2": "ERROR"}),
        ("end: 1.5 in", "end: wide", dict.fromkeys(ROWS[2:], WAITS)),
        ("length: 8 ft", "lenght: 8 ft", {"OF-B": WAITS}),
        ("  B:\n", "  C: {bolts: {grade: A1}}\n  B:\n", {}),
        ("S-3,C2,15", "S-3,C2,much", {"S-3": "ERROR"}),
        ("S-3,C2,15", "S-3,,150", {"S-3": "ERROR"}),
        ("S-3,C2,15", ",C2,150", {"S-3": WAITS, "S-4": WAITS}),
        ("file: forces.csv", "file: gone.csv", {"S-3": WAITS, "S-4": WAITS}),
        ("schedule: members.csv", "schedule: {file: members.csv, colums: {}}", dict.fromkeys(ROWS[2:], WAITS)),
        ("{name: Hall}", "{name: Hall, revisions: [{id: A, date: never}]}", {}),
        ("{name: Hall}", "{number: 7}\npaper: wide", {}),
        ("length: 6 ft", "length: long", {"OWN": "ERROR"}),
        ("code: AISC 360-22", "code: AISC 360-22\nmetod: ASD", dict.fromkeys(ROWS, WAITS)),
        ("member: {steel: A36}", "member: {steel: A36, lenght: 3 ft}", dict.fromkeys(ROWS, WAITS)),
        ("schedule:", "structures: [{id: T1, truss: {type: none}}]\nschedule:", {"T1": "ERROR"}),
    ],
)
def test_a_fault_spoils_the_rows_that_rest_on_it_and_no_other(hall, old, new, spoiled):
    assert_spoils(hall(old, new), spoiled, dict.fromkeys(ROWS, "OK"))


def test_any_bad_cell_is_an_error_of_its_own_row(hall):
    for column, text in [*((i, "?!") for i in range(1, 6)), (2, ""), (4, "3"), (3, "-2")]:
        rows, written = list(csv.reader(io.StringIO(MEMBERS))), io.StringIO()
        rows[2][column] = text
        csv.writer(written).writerows(rows)
        assert statuses(hall(members=written.getvalue())) == dict.fromkeys(ROWS, "OK") | {"S-2": "ERROR"}, (
            column,
            text,
        )


def test_no_package_builds_while_a_fault_that_spoils_no_row_stands(hall):
    page = hall("  B:\n", "  C: {bolts: {grade: A1}}\n  B:\n")
    page.act("/build", "build", fields={"name": "calcs.pdf"})
    while page.workspace.builder.progress.running:
        time.sleep(0.01)
    assert not list(page.file.parent.rglob("*.pdf"))
    assert "1 error" in page.words("/build")


def test_a_problem_knows_its_owner_and_the_path_of_its_key(hall):
    page = hall("end: 1.5 in", "end: wide", members=MEMBERS.replace(",12,", ",#REF!,"))
    page.set("OWN", "member.length", "long")
    assert {(one.owner, one.path) for one in read_project(page.workspace.job.draft())[2]} == {
        (Owner("details", "A"), ("bolts", "end")),
        (Owner("connections", "S-2"), ("member", "length")),
        (Owner("connections", "OWN"), ("member", "length")),
    }


def test_a_faulty_member_spoils_its_joints_but_not_their_other_members(page_of):
    page = page_of("roof-truss")
    sound, ratios = statuses(page), {row.subject.name: row.digest.ratio for row in page.workspace.job.rows}
    page.set("V1", "member.length", "long")
    assert statuses(page) == sound | {"V1": "ERROR", "U1": WAITS, "L1": WAITS}
    assert all(row.digest.ratio == ratios[row.subject.name] for row in page.workspace.job.rows if row.digest)
    assert f'data-status="{sound["D2"]}"' in page.set("D2", "title", "Second")["html"]
    page.set("/form?kind=joints&name=U3", "support.angle", "30 deg")  # sought only once the rest is sound
    assert statuses(page) == sound | {"V1": "ERROR", "U3": "ERROR"} | dict.fromkeys(("U1", "L1", "V3", "L3"), WAITS)


def test_an_error_in_another_connection_stops_neither_picks_nor_remedies(hall):
    page = hall("length: 6 ft", "length: long", members=MEMBERS.replace("L4x4x1/2", "#REF!"))
    page.set("OF-B", "loads.Pu", "400 kip")
    assert 'data-action="remedy"' in page.html("OF-B")
    page.set("OF-B", "member.select", "W8")
    assert "Apply these picks" in page.words("OF-B")
    assert not page.act("OF-B", "pick")["refused"]
    assert statuses(page) == dict.fromkeys(ROWS, "OK") | {"OWN": "ERROR", "S-2": "ERROR"}
    assert "W10x49" in page.saved()  # the first connection, which was not read, is as it was


def test_the_picks_of_a_detail_wait_for_each_row_that_takes_it(hall):
    page = hall("per_line: 4", "per_line: auto", members=MEMBERS.replace("L4x4x1/2", "#REF!"))
    words = page.words("/form?kind=details&name=A")
    assert "must also serve S-2" in words
    assert "Apply these picks" not in words
    assert page.act("/form?kind=details&name=A", "pick")["refused"]


def test_a_bad_hand_value_hides_neither_the_others_nor_the_sheet(hall):
    # 0.9 (36 ksi)(14.4 in²) = 467 kip
    hand = "hand_calc: {member.yielding: 467 kip, required: lots, no.such: 3, tolerance: wide}"
    page = hall("  - id: OF-B", f"    {hand}\n  - id: OF-B")
    html = page.html("OWN")
    assert 'data-status="OK"' in html
    assert re.search(r"Computed 46[67][.0-9]* kip: agrees", html)
    assert len(outcome_of(page.workspace.job, "OWN", quick=False).problems) == 3
