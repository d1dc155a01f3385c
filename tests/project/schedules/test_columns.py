"""A column that could change a result is read, or it is an error whose line can be pasted."""

import pytest

from calcs.checks.project import open_project
from calcs.project.reading import read_project
from tests.project.helpers import notices, read, workbook
from tests.project.schedules.drafting import drafted, has, paste, problems, typed


def one(folder, headers, cells, detail="A"):
    return drafted(folder, f"Mark,Detail,{headers}\nB1,{detail},{cells}\n")


@pytest.mark.parametrize(
    ("headers", "cells", "wanted"),
    [
        ("No. of Bolts", "2", {"bolts.per_line": "2"}),
        ("# BOLTS,BOLT Ø,Bolt Type", "(3),5/8,A490-X", {"bolts.per_line": "3", "bolts.diameter": "5/8 in"}),
        ("BoltQty,Bolt Size", '3,7/8"Ø A490', {"bolts.diameter": '7/8"', "bolts.grade": "A490"}),
        ("Bolt Spacing (in),Bolt End Dist. (in)", "2.5,1.25", {"bolts.pitch": "2.5 in", "bolts.end": "1.25 in"}),
        ("Gusset Thk,Gusset Mat'l", "PL 3/8,A572-50", {"gusset.thickness": "3/8 in", "gusset.steel": "A572-50"}),
        ("Material (gusset)", "A572-50", {"gusset.steel": "A572-50", "member.steel": "A36"}),
        ("Brace", "(2) L2x2x1/8", {"member.shape": "(2) L2x2x1/8"}),
        ("Member", "L3x3x1/4", {"member.shape": "L3x3x1/4", "id": "B1"}),
        ("Brace Size,Grade", "L3x3x1/4,A572 Gr. 50", {"member.shape": "L3x3x1/4", "member.steel": "A572 Gr. 50"}),
        ("Length (W.P. to W.P.)", "12'-6", {"member.length": "12'-6"}),
        ("Length (ft-in)", "12-6 1/2", {"member.length": "12'-6 1/2"}),
        ("Length (mm),Pu (lb)", '"4,200","40,500"', {"member.length": "4200 mm", "loads.Pu": "40500 lb"}),
        ("Compression", "tension only", {"member.compression": "tension only"}),
        ("Pu (compression)", "45 k", {"loads.Cu": "45 k", "loads.Pu": None}),
        ("Pu (T) (kips),Pu (C) (kips)", "45,30 C", {"loads.Tu": "45 kips", "loads.Cu": "30 kips"}),
        ('"Pu (kips, comp.)"', "45", {"loads.Cu": "45 kips"}),
        ("Pu (kips - compression)", "45", {"loads.Cu": "45 kips"}),
        ("Pu (kips) (+T/-C)", "-45", {"loads.Pu": "-45 kips"}),
        ("Pu (kips) (compression -)", "45", {"loads.Pu": "45 kips"}),
        ("Pu (kips) (tension positive)", "-45", {"loads.Pu": "-45 kips"}),
        ("Pu (±) (kips)", "45", {"loads.Pu": "±45 kips"}),
        ("Pu (T/C) (kips)", "100/50", {"loads.Pu": "100 kips T / 50 kips C"}),
        ("Pu C/T (kips)", "100/50", {"loads.Pu": "100 kips C / 50 kips T"}),
        ("Factored Axial Load (k)", "45", {"loads.Pu": "45 k"}),
        ("Pu (kip) (note 2)", "45", {"loads.Pu": "45 kip"}),
        ("D (service) (kip)", "45", {"loads.D": "45 kip"}),
        ("Pu (kip),T / C", "30,C", {"loads.Pu": "30 kip C"}),
        ("Sense,Pu (kip)", "Comp.,-30", {"loads.Pu": "-30 kip"}),
        ("Pu (kip),Tension or Compression", "30,T/C", {"loads.Pu": "±30 kip"}),
        ("Pu (kip),T/C", "30/20,T/C", {"loads.Pu": "30 kip T / 20 kip C"}),
    ],
)
def test_a_column_that_is_read(tmp_path, headers, cells, wanted):
    has(typed(one(tmp_path, headers, cells))["B1"], wanted)
    assert "not read" not in notices(tmp_path)


@pytest.mark.parametrize(
    ("headers", "cells", "key", "value"),
    [
        ("Axial (kips)", "45", "loads.Pu", "45 kips"),
        ("Force", "45 k", "loads.Pa", "45 k"),
        ("Compression (kN)", "45", "loads.Cu", "45 kN"),
        ("Required Strength (kip)", "45", "loads.Pu", "45 kip"),
        ("T/C (kips)", "100/50", "loads.Pu", "100 kips T / 50 kips C"),
        ("Pu (ASD)", "45 k", "loads.Pa", "45 k"),
        ("Pu (per angle)", "45 k", "loads.Pu", "45 k"),
        ("D (factored)", "45 k", "loads.D", "45 k"),
        ("Length (horizontal)", "10 ft", "member.length", "10 ft"),
        ("L (ft)", "10", "member.length", "10 ft"),
        ("Rev Pu (k)", "80", "loads.Pu", "80 k"),
        ("Connection Capacity (k)", "80", "loads.Pu", "80 k"),
        ("End Distance", "1 in", "bolts.end", "1 in"),
        ("Description", "L3x3x1/4", "member.shape", "L3x3x1/4"),
        ("Item", "2L3x3x1/4", "member.shape", "2L3x3x1/4"),
        ("ASTM", "A572-50", "member.steel", "A572-50"),
        ("Fixing", '(2) 5/8" A325', "bolts", None),
        ("Edge Dist.", '1-1/4"', "bolts.end", '1-1/4"'),
        ("Bolts per Row", "2", "bolts.per_line", "2"),
        ("Plate Thk (in)", "0.25", "gusset.thickness", "0.25 in"),
        ("Pu (kip),Type", "30,C", "sense", None),
        ("Bolt Dia.,Qty", "3/4,2", "bolts.count", None),
        ("Gusset Thk,Material", "3/8,A572-50", "gusset.steel", "A572-50"),
        ("Material,Material", "A36,A572-50", "gusset.steel", "A572-50"),
        ('"Axial, ""max"": #1 [k]"', "45", "loads.Pu", "45 k"),
        ("Pu (kip),,Grid", "5,L3x3x1/4,C", "member.shape", "L3x3x1/4"),
    ],
)
def test_either_line_of_an_error_settles_its_column(tmp_path, headers, cells, key, value):
    assert problems(paste(one(tmp_path, headers, cells), "ignore: ")) == []
    assert "Ignored: " in open_project(tmp_path).column_maps[0]
    paste(one(tmp_path, headers, cells), f"{{{key.removeprefix('loads.').removeprefix('member.')}: ")
    assert typed(tmp_path)["B1"].get(key) == value
    assert f"= {key}" in open_project(tmp_path).column_maps[0]


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Pu (compression +)", "45 k"),
        ("Pu (-)", "45 k"),
        ("Pu (T-/C+)", "45 k"),
        ("D (compression)", "45 k"),
        ("D (±)", "45 k"),
        ("No. of Rows", "2"),
        ("No. of Angles", "2"),
        ("Orientation", "LLV"),
        ("Lb", "10"),
        ("Total Weld Length (in)", "12"),
        ("t (in)", "0.25"),
        ("Weld", "1/4"),
        ("Gusset", "GP-1"),
        ("D (kip),T/C", "10,C"),
        ("Tu (kip),T/C", "10,C"),
    ],
)
def test_no_reading_is_offered_that_would_be_wrong(tmp_path, headers, cells):
    (found,) = problems(one(tmp_path, headers, cells))
    assert "columns: {" not in found
    assert problems(paste(tmp_path, "ignore: ")) == []


@pytest.mark.parametrize(
    ("headers", "cells", "cause"),
    [
        ("Pu (kip),T/C", "-30,T", "its sense is given as T"),
        ("Pu (kip),T/C", "30 T,C", "its sense is given as C"),
        ("Pu (kip),T/C", "30,T\nB2,A,30,", "Nothing says whether 30 kip is tension or compression"),
        ("Pu (kip),T/C", "30,T\nB2,A,30,do", "'do' is neither"),
        ("Pu (T/C)", "30 k", "Nothing says"),
        ("Pu (kips)", "100/50", "could be a fraction or two forces"),
        ("Pu (compression) (kip)", "30\nB2,A,-20", "its forces have both signs"),
        ("Pu (tension) (kip)", "-30", "A tension is given as a magnitude"),
        ("Pu (kip)", '"40,500"', "could mean 40500 or 40.5"),
        ("Gusset Thk (mm)", '"12,700"', "could mean 12700 or 12.7"),
        ("Axial", "45", "put its unit in the header and write"),
    ],
)
def test_a_force_in_doubt_is_refused(tmp_path, headers, cells, cause):
    (found,) = problems(one(tmp_path, headers, cells))
    assert cause in found


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Remarks", '(2) 5/8" A325 bolts at top'),
        ("Comments", "45 kip"),
        ("Grid", "C"),
        ("Qty", "4"),
        ("Phase", "C"),
        ("Load Type", "Wind"),
        ("Weight (lb)", "120"),
        ("Elevation (ft)", "24"),
        ("Load Combination", "1.2D+1.6L"),
        ("Bolt Length", '2"'),
        ("Capacity (kip)", "71"),
        ("Finish", "Galv."),
        ("Frame", "BF-1"),
        ("Type", "X"),
        ("End", "B-2"),
        ("Erection Seq.", "3"),
    ],
)
def test_a_column_that_changes_nothing_stays_a_warning(tmp_path, header, cell):
    assert f"columns that are not read: {header}." in notices(one(tmp_path, f"Pu (kip),{header}", f"5,{cell}"))


def test_a_pasted_line_keeps_what_was_there(tmp_path):
    text = "Item,Detail,Crane (kip),Axial (kip),Edge Dist.\nB1,A,3,45,2 in\n"
    drafted(tmp_path, text, schedule="\n- {file: m.csv, decimal: point, columns: {id: Item}, ignore: Crane}")
    paste(paste(tmp_path, "Pu: "), "bolts.end: ")
    has(typed(tmp_path)["B1"], {"loads.Pu": "45 kip", "bolts.end": "2 in"})


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ("{Pu: Axail}", "schedule.columns.Pu: m.csv has no column 'Axail'. Use one of"),
        ("{Axial: Pu}", "schedule.columns.Axial: This key is not known."),
        ("{Pu: Axial, Pa: Axial}", "is also named for loads.Pu"),
        ("{Pu: Axial, loads.Pu: Mark}", "loads.Pu is named twice"),
        ("{Pu: [Axial]}", "One header is needed here"),
        ("Axial", "A section is needed here"),
    ],
)
def test_faults_of_the_columns_key(tmp_path, columns, message):
    drafted(tmp_path, "Mark,Detail,Axial (k)\nB1,A,4\n", schedule=f"{{file: m.csv, columns: {columns}}}")
    (found,) = problems(tmp_path)
    assert message in found


def test_columns_may_be_nested_and_a_header_may_lack_its_unit(tmp_path):
    schedule = "{file: m.csv, columns: {Pu: axial, gusset: {thickness: tg}}}"
    drafted(tmp_path, "Mark,Detail,Grade,Axial (kips),tg (in)\nB1,A,A36,45,0.375\n", schedule=schedule)
    has(typed(tmp_path)["B1"], {"loads.Pu": "45 kips", "gusset.thickness": "0.375 in"})


def test_shapes_are_not_taken_for_ids(tmp_path):
    (found,) = problems(drafted(tmp_path, "Member,Detail,Pu (kip)\nL2x2x1/8,A,45\n"))
    assert "holds shapes, and no other holds ids" in found
    assert list(typed(paste(tmp_path, "id: Member"))) == ["L2x2x1/8"]


FORCES = "Frame,Station,OutputCase,CaseType,P\nText,ft,Text,Text,Kip\n1,0,U1,Combination,41.5\n2,0,U1,Combination,9\n"


def framed(folder, text):
    return drafted(folder, text, "forces: {file: f.csv, program: SAP2000, LRFD: [U1]}\n", f_csv=FORCES)


@pytest.mark.parametrize("header", ["Frame", "Unique Name", "SAP2000 Frame No.", "Analysis ID"])
def test_a_column_ties_a_mark_to_the_model(tmp_path, header):
    framed(tmp_path, f"Mark,Detail,{header}\nBR-1,A,2\n")
    assert read_project(tmp_path)[1][0].connection.analysis_id == "2"


def test_a_frame_may_be_the_braced_frame(tmp_path):
    assert "may hold each member's name" in problems(framed(tmp_path, "Mark,Detail,Frame\n1,A,2\n2,A,1\n"))[0]
    assert read(paste(tmp_path, "ignore: [Frame]"))["1"].loads.Pu == 41.5
    assert read(framed(tmp_path, "Mark,Detail,Frame\n1,A,BF-1\n2,A,BF-1\n"))["1"].loads.Pu == 41.5


def test_text_in_a_workbook_proves_its_decimal_comma(tmp_path):
    rows = [["id", "detail", "Pu (kip)"], ["B1", "A", "12,5"], ["B2", "A", "47,125"]]
    assert read(drafted(tmp_path, workbook(rows)))["B2"].loads.Pu == 47.125
    assert "'47,125' is read as 47.125" in notices(tmp_path)
    rows = [["id", "detail", "Pu (kip)", "bolts.gage (in)"], ["B1", "TWO", "1,200", "2,3"]]
    assert len(problems(drafted(tmp_path, workbook(rows)))) == 2


def test_check_and_the_package_say_which_column_became_which_key(tmp_path, calcs):
    drafted(tmp_path, "Mark,detail,Bolt Dia.,Pu (kip),Job\nB1,A,3/4,5,7\n", schedule="{file: m.csv, ignore: Job}")
    line = "m.csv: Mark = id; detail; Bolt Dia. = bolts.diameter; Pu (kip) = loads.Pu. Ignored: Job."
    ran = calcs("check", tmp_path)
    assert f"Columns of {line}" in ran.out and line not in ran.err
    assert calcs("check", tmp_path, "--json").json["columns"] == [line]
    calcs("build", tmp_path, "-o", tmp_path / "out.html")
    in_words = "m.csv: Mark = mark; detail; Bolt Dia. = bolts, diameter; Pu (kip) = loads, Pu. Ignored: Job."
    assert in_words in (tmp_path / "out.html").read_text("utf-8")
