"""Reading the force tables that analysis programs export."""

import openpyxl
import pytest

from tests.project.forces.exports import (
    CSI,
    ENVELOPE,
    ETABS,
    NAMED,
    OLD_ETABS,
    OTHER,
    REPORT,
    RISA,
    SAP,
    STAAD,
    TWO_STORIES,
    forced,
)
from tests.project.helpers import HEAD, KN, error, job, notices, read, workbook
from tests.support import PROJECTS


@pytest.mark.parametrize(
    ("content", "keys", "source", "pressed"),
    [
        (ETABS, CSI, "DStlS1, f.txt row 6", "DStlS2, f.txt row 8"),
        (ETABS, "program: etabs, LRFD: D*", "DStlS1, f.txt row 6", "DStlS2, f.txt row 8"),
        (OLD_ETABS, "program: ETABS, LRFD: D*", "DStlS1, f.txt row 3", "DStlS1, f.txt row 4"),
        (SAP, "program: SAP2000, LRFD: DStlS?", "DStlS1, f.txt row 5", "DStlS2, f.txt row 6"),
        (RISA, "program: RISA-3D, LRFD: [1, 2]", "combination 1, f.txt row 3", "combination 2, f.txt row 4"),
        (ENVELOPE, "program: RISA-3D, LRFD: [1, 2, 3]", "combination 1, f.txt row 5", "combination 2, f.txt row 2"),
        (STAAD, "program: STAAD, LRFD: 101-120", "101 1.2D+1.6L, f.txt row 5", "102 0.9D+W, f.txt row 6"),
        (REPORT, "program: STAAD, LRFD: 1*", "combination 101, f.txt row 15", "combination 102, f.txt row 22"),
        (OTHER, f"{NAMED}, tension: negative", "ULS 1, f.txt row 2", "ULS 2, f.txt row 3"),
    ],
    ids=[
        "ETABS",
        "wide pattern",
        "old ETABS",
        "SAP2000",
        "RISA",
        "RISA envelope",
        "STAAD grid",
        "STAAD report",
        "other",
    ],
)
def test_each_layout_and_its_sign(tmp_path, content, keys, source, pressed):
    loads = read(forced(tmp_path, content, keys))["1"].loads
    imported = loads.imported["LRFD"]
    assert (loads.Pu, imported.compression, imported.source, imported.compression_source) == (40, 55, source, pressed)


@pytest.mark.parametrize("listed", ["DStlS1, DStlS2", "DStlS1;DStlS2,", "dstls1,DStl?2"])
def test_commas_part_combinations_that_have_no_brackets(tmp_path, listed):
    loads = read(forced(tmp_path, ETABS, f"program: ETABS, LRFD: '{listed}'"))["1"].loads
    assert (loads.Pu, loads.imported["LRFD"].compression) == (40, 55)


def test_commas_part_nothing_where_a_name_has_one(tmp_path):
    table, keys = OTHER.replace("SLS 1", "ULS 1, 2"), NAMED.partition("LRFD")[0]
    assert read(forced(tmp_path, table, f"{keys}tension: negative, LRFD: 'ULS 1, 2'"))["1"].loads.Pu == 99
    assert "list each apart" in error(forced(tmp_path, table, f"{keys}tension: negative, LRFD: 'ULS 1, ULS 2'"))


def test_each_method_takes_its_own_combinations(tmp_path):
    loads = read(forced(tmp_path, ETABS, f"{CSI}, ASD: ASD1", more="method: both"))["1"].loads
    assert (loads.Pu, loads.Pa, loads.imported["ASD"].compression) == (40, 28, 0)


def test_compression_is_reported_and_never_becomes_tension(tmp_path, calcs):
    ran = calcs("check", forced(tmp_path, ETABS.replace(",12,", ",-12,"), "program: ETABS, LRFD: DStlS2"), "--json")
    (found,) = ran.json["connections"]
    assert (ran.status, found["status"], found["required"]) == (1, "INCOMPLETE", {"LRFD": 0})
    assert "Compression of 55 kip (LRFD, DStlS2, f.txt row 8)" in ran.err


@pytest.mark.parametrize(
    ("unit", "kip"), [("kN", 40 / KN), ("lb", 0.04), ("tonf", 40 * 9.80665 / KN), ("N", 0.04 / KN)]
)
def test_units(tmp_path, unit, kip):
    assert read(forced(tmp_path, ETABS.replace("kip", unit)))["1"].loads.Pu == pytest.approx(kip)


@pytest.mark.parametrize("name", ["1", "L2/D1", "l2 d1", "L2-D1"])
def test_an_etabs_member_by_unique_name_or_story_and_label(tmp_path, name):
    assert read(forced(tmp_path, TWO_STORIES, ids=[name]))[name].loads.Pu == 40


def test_a_label_on_several_stories_is_refused_unless_its_column_is_chosen(tmp_path):
    assert "fits several members of f.txt: 1 (L2/D1), 2 (L1/D1)." in error(
        forced(tmp_path, TWO_STORIES, ids=["D1", "1"])
    )
    assert read(forced(tmp_path, TWO_STORIES, f"{CSI}, columns: {{id: Brace}}", ["D1"]))["D1"].loads.Pu == 45


def test_what_does_not_match_is_reported(tmp_path, calcs):
    content = TWO_STORIES + "L1,D2,3,DStlS1,Combination,,0,5,0\nL1,D3,4,Dead,LinStatic,,0,5,0\n"
    folder = forced(tmp_path, content, "program: ETABS, LRFD: D*", ["1", "3", "4", "9"])
    assert notices(folder).splitlines() == [
        "2 members have no forces, and so the status NO LOAD at best: 4, 9.",
        "f.txt: load cases that match the LRFD list are not used: Dead.",
        "f.txt: listed for no method, and so not used: ASD1.",
        "f.txt lacks some of the listed combinations for 3 (L1/D2).",
        "f.txt has forces for 1 member with no connection, not checked: 2 (L1/D1).",
    ]
    statuses = [one["status"] for one in calcs("check", folder, "--json").json["connections"]]
    assert statuses == ["INCOMPLETE", "OK", "NO LOAD", "NO LOAD"]


def test_own_loads_stand_and_are_reported(tmp_path):
    folder = forced(tmp_path, ETABS, ids=["1, loads: {Pu: 7 kip}"])
    assert read(folder)["1"].loads.Pu == 7
    assert "1 (Pu 40 kip, Cu 55 kip in the table)" in notices(folder)


def test_a_nonlinear_case_counts_only_by_its_full_name(tmp_path):
    content = ETABS.replace("DStlS1,Combination", "DStlS1,NonStatic")
    assert read(forced(tmp_path, content, "program: ETABS, LRFD: [DStlS1, DStlS*]"))["1"].loads.Pu == 40
    assert "matches DStlS1, of the type NonStatic" in error(forced(tmp_path, content))


def test_every_force_sheet_of_a_workbook_and_several_files(tmp_path):
    rows = [line.split(",") for line in ETABS.splitlines()]

    def beams(sheet):
        other = sheet.parent.create_sheet("Beams")
        for row in (
            ["Beam", "Unique Name", "Output Case", "Case Type", "P (kip)"],
            ["B1", 2, "DStlS1", "Combination", 8.125],
        ):
            other.append(row)

    text = (
        f"{HEAD}connections: [{{id: 1, detail: A}}, {{id: 2, detail: A}}]\n"
        f"forces: [{{file: f.xlsx, {CSI}}}, {{file: g.csv, program: RISA-3D, LRFD: 3}}]"
    )
    found = read(job(tmp_path, text, f_xlsx=workbook(rows, beams), g_csv=RISA))
    assert (found["1"].loads.Pu, found["1"].loads.imported["LRFD"].compression, found["2"].loads.Pu) == (99, 55, 8.125)
    assert found["2"].loads.imported["LRFD"].source == "DStlS1, f.xlsx, sheet Beams, row 2"


SORTED = "Beam,L/C,Node,Fx kip\n1,101,8,-40\n1,102,8,55\n1,101,3,40\n1,102,3,-55\n"


@pytest.mark.parametrize(
    ("content", "keys", "message"),
    [
        (ETABS, "program: ETABS, LRFD: Dead", "forces.LRFD: 'Dead' is a load case, not a combination"),
        (OLD_ETABS, "program: ETABS, LRFD: Dead", "forces.LRFD: 'Dead' is a load case"),
        (REPORT, "program: STAAD, LRFD: 1", "forces.LRFD: '1' is a load case"),
        (STAAD, "program: STAAD, LRFD: '*'", "does not tell load cases from combinations"),
        (
            ETABS,
            "program: ETABS, LRFD: [DStlS1, Comb9]",
            "'Comb9' matches nothing in f.txt. Its combinations are DStlS1,",
        ),
        (ETABS, "program: ETABS, ASD: ASD1", "LRFD is in use, but no combination is listed"),
        (ETABS, "program: ETABS", "No combination is listed."),
        (ETABS, f"{CSI}, ASD: '*1'", "Both methods list DStlS1."),
        (ETABS, f"{CSI}, tension: negative", "ETABS has its own sign."),
        (ETABS, f"{CSI}, unit: kN", "The table's forces are in kip, but 'forces.unit' says kN."),
        (ETABS, "program: RISA-3D, LRFD: 1", "no table of forces with the headers Member Label, LC, Sec, Axial."),
        (OTHER, NAMED, "forces.tension: The sign of tension in this table is not given."),
        (ETABS.replace(",,,,,,ft,kip,kip\n", ""), CSI, "f.txt, row 2: forces: The forces have no unit."),
        (ETABS.replace(",40,", ",,"), CSI, "f.txt, row 6, column H: forces: The force is empty."),
        (ETABS.replace(",40,", ",1,040,"), CSI, "f.txt, row 6: forces: The row has 10 cells"),
        (ETABS.replace(",40,", ",#REF!,"), CSI, "f.txt, row 6, column H: forces: '#REF!' is not a number."),
        (ETABS.replace("D1,1,", "D1,7,"), CSI, "No member of f.txt has a connection's id. Its members are 7 (L2/D1)."),
        (ENVELOPE, "program: RISA-3D, LRFD: 1", "is an envelope that also takes in 2"),
        (SORTED, "program: STAAD, LRFD: 101", "f.txt, row 2, column C: forces: This row is not the first of a pair"),
        (REPORT.replace("AXIAL", "FX"), "program: STAAD, LRFD: 101", "global axes"),
        (REPORT.replace("    -40.00", "**********"), "program: STAAD, LRFD: 101", "on line 15 cannot be read"),
    ],
    ids=lambda value: "" if "\n" in value else value[:30],
)
def test_refusals(tmp_path, content, keys, message):
    assert message in error(forced(tmp_path, content, keys))


def test_the_sample_job(calcs):
    greatest = {}
    for row in openpyxl.load_workbook(PROJECTS / "hangar/forces.xlsx").active.iter_rows(min_row=4, values_only=True):
        if row[4] == "Combination":
            greatest[row[2]] = max(greatest.get(row[2], 0), row[7])
    ran = calcs("check", PROJECTS / "hangar", "--json")
    assert (ran.status, ran.err, len(greatest)) == (0, "", 204)
    assert {one["id"]: one["required"]["LRFD"] for one in ran.json["connections"]} == greatest
