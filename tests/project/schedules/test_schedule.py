"""Schedules in CSV files and workbooks."""

import datetime
import io

import pytest
import xlsxwriter

from calcs.checks.project import open_project
from calcs.project.raw import flatten
from tests.project.helpers import HEAD, KN, error, errors, job, notices, read, repacked, scheduled, workbook
from tests.project.schedules.forms import CLEAN, FORMS, ROWS

WANTED = {"007": (150, 1200.5), "1.10": (168, 30)}


def values(folder):
    return {name: (found.member.length, found.loads.Pu) for name, found in read(folder).items()}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_each_form_of_csv(tmp_path, content):
    assert values(scheduled(tmp_path, content)) == WANTED


def test_the_short_key_and_the_place_of_each_value(tmp_path):
    project = open_project(job(tmp_path, HEAD + "schedule: m.csv", m_csv=CLEAN))
    raw = project.entries[1].raw
    assert (flatten(raw)["loads.Pu"], flatten(raw)["bolts.pitch"]) == ("30 kip", "3 in")
    assert raw["loads"].places["Pu"].cell == "row 3, column D"
    assert (list(project.folder.read_files), project.warnings) == (["project.yaml", "m.csv"], ())


def test_dotted_keys_lists_and_sizes(tmp_path):
    text = (
        "id,detail,shape,Fy (ksi),Fu (ksi),Bolts per line,bolts.gage (in),gusset.thickness (in),hand_calc.member.rupture (kip)\n"
        'B,A,l6 x 6 x ½,50,65,"3, 2",2-1/4; 2.5,5/8,120\n'
    )
    found = read(scheduled(tmp_path, text))["B"]
    assert (found.bolts.per_line, found.bolts.gage, found.gusset.thickness) == ((3, 2), (2.25, 2.5), 0.625)
    assert (found.member.steel.Fu, found.hand_calc) == (65, {"member.rupture": "120 kip"})


def test_the_project_gives_the_unit_of_a_column_that_states_none(tmp_path):
    keys = "column_units: {Length: ft, Pu: kN, Mu: kip-ft}, ignore: 'Crane, Grid'"
    folder = scheduled(
        tmp_path, "id,detail,Length,Pu,Mu,Crane (kip),Grid\nB,A,10,100,2,5,C\nC,A,9 in,3 kip,0,5,C\n", keys=keys
    )
    assert values(folder) == {"B": (120, pytest.approx(100 / KN)), "C": (9, 3)}
    assert read(folder)["B"].loads.bends
    assert "Pu (taken in kN) = loads.Pu" in open_project(folder).column_maps[0]


@pytest.mark.parametrize(
    ("header", "units", "cause"),
    [
        ("Pu (kip)", "{Pu: kN}", "m.csv says kip for 'Pu (kip)', and the project says kN"),
        ("Pu", "{Axial: kN}", "m.csv has no column 'Axial'"),
        ("Pu", "{Pu: bags}", "'bags' is not a unit"),
        ("Pu", "{Pu: ft}", "force"),
        ("Pu", "kN", "A section is needed"),
    ],
)
def test_a_unit_that_does_not_suit_its_column_is_refused(tmp_path, header, units, cause):
    assert cause in error(scheduled(tmp_path, f"id,detail,{header}\nB,A,10\n", keys=f"column_units: {units}"))


def loads(mark, *cells):
    return f"id{mark}detail{mark}Pu (kN)\n" + "".join(f'B{i}{mark}A{mark}"{cell}"\n' for i, cell in enumerate(cells))


@pytest.mark.parametrize(
    ("mark", "cells", "keys", "kN"),
    [
        (",", ("1,200", "12.5"), "", 1200),
        (",", ("1,200",), "decimal: point", 1200),
        (",", ("1.200",), "", 1.2),
        (";", ("1,200", "12,5"), "", 1.2),
        (";", ("1,200",), "decimal: comma", 1.2),
        (";", ("1.200",), "decimal: comma", 1200),
        (";", ("1,200,000",), "", 1_200_000),
        (",", ("(12.5)",), "", -12.5),
    ],
)
def test_a_mark_is_read_by_what_the_table_proves(tmp_path, mark, cells, keys, kN):
    assert read(scheduled(tmp_path, loads(mark, *cells), keys=keys))["B0"].loads.Pu == pytest.approx(kN / KN)


@pytest.mark.parametrize(
    ("mark", "cells"),
    [
        (",", ["1,200"]),
        (";", ["1,200"]),
        (";", ["1.200"]),
        (";", ["1.200", "2,5"]),
        (",", ["1,200", "2,5"]),
        (";", ["1,200", "2,5", "2.5"]),
    ],
)
def test_a_mark_that_could_be_either_is_refused(tmp_path, mark, cells):
    found = error(scheduled(tmp_path, loads(mark, *cells)))
    assert found.startswith(f"m.csv, row 2, column C: B0: loads.Pu: '{cells[0]}' could mean 1200 or 1.2.")


def test_an_inferred_decimal_comma_is_reported(tmp_path):
    assert "'1,200' is read as 1.200" in notices(scheduled(tmp_path, loads(";", "1,200", "12,5")))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,detail,Pu (kip)\nB,A,1,200\n", "row 2: B: The row has 4 cells under 3 headers."),
        ("id,detail,Pu (kip),notes\nB,A,1,200,\nC,A,5,\n", "row 2: B: The row has 5 cells"),
        ("id,detail,D (kip),L (kip)\nB,A,5,\n", "row 2, column D: B: loads.L: The cell is empty. Write 0"),
        ("id,detail,Pu (kip)\n,A,5\n", "row 2, column A: id: The cell is empty."),
        ("id,detail,Pu\nB,A,5\nC,A,6\n", "row 1, column C: loads.Pu: The numbers in this column have no unit."),
        (
            "id,detail,Pu (kip)\n,,kN\nB,A,5\n",
            "row 1, column C: Pu (kip): The header says kip, and the row below it kN.",
        ),
        ("id,detail,Pu (kip),PU (kN)\nB,A,5,5\n", "row 1, column D: PU (kN): Column C also gives loads.Pu."),
        (
            "id,detail,lenght (ft)\nB,A,5\n",
            "row 1, column C: lenght (ft): This header is not a known key. Did you mean member.length?",
        ),
        ("id,detail,bolts.rows\nB,A,5\n", "row 1, column C: bolts.rows: This header is not a known key."),
        (
            "id,detail,pitch (in)\nB,A,5\n",
            "row 1, column C: pitch (in): This header is not a known key. Did you mean bolts.pitch",
        ),
        ("id,detail,D (kip),Crane (kip)\nB,A,5,9\n", "row 1, column D: Crane (kip): This column holds forces"),
        ("id,detail,gusset.thickness (in)\nB,A,4-Mar\n", "row 2, column C: B: gusset.thickness: The cell holds a date"),
        (
            "id,detail,gusset.thickness (in)\nB,A,3/4/2026\n",
            "row 2, column C: B: gusset.thickness: The cell holds a date",
        ),
        (
            'id,detail,bolts.gage (in)\nB,A,"1,2"\n',
            "row 2, column C: B: bolts.gage: '1,2' could be one number or a list.",
        ),
        ("id,detail,steel,Fy (ksi)\nB,A,A36,50\n", "row 2, column D: B: member.steel.Fy: The row gives 'steel' both"),
        ("Mark,detail,Item\nB,A,L3x3x1/4\n", "row 1, column C: Item: This column holds shapes."),
        ("id,detail\nB1,A\nB2\n", "row 3: B2: member: This key is missing."),
        ("id,detail\nB,A\nB,A\n", "row 3, column A: B: id: This id is also at"),
    ],
)
def test_errors_name_the_row_and_column(tmp_path, text, message):
    assert error(scheduled(tmp_path, text)).startswith(f"m.csv, {message}")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a,b\n1,2\n", "no header row"),
        ("id,detail\n", "no rows"),
        ('id,detail\nB,"A\nC,A\n', "A quote is left open"),
        ('id,detail,x\nB,A,"\nC,A,"\n', "A lone quote in row 2"),
        (b"\xd0\xcf\x11\xe0 old", "old .xls format"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_a_file_that_is_no_schedule(tmp_path, content, cause):
    found = error(scheduled(tmp_path, content))
    assert found.startswith("project.yaml:8: schedule.file: m.csv") and cause in found


def test_what_is_not_read_is_reported_unless_ignored(tmp_path):
    text = "id,detail,Grid,Crane (kip),Pu (kip)\nRoof level\nB,A,C-4,9,5\n"
    assert notices(scheduled(tmp_path, text, keys="ignore: Crane")).splitlines() == [
        "m.csv: columns that are not read: Grid.",
        "m.csv: rows taken as headings or notes, not members: 2 ('Roof level').",
    ]


def test_a_row_without_loads_is_never_ok(tmp_path, calcs):
    ran = calcs(
        "check", scheduled(tmp_path, "id,detail,D (kip),L (kip),Pu (kip)\nB,A,,,\nC,A,10,-,\nD,A,,,7\n"), "--json"
    )
    found = [
        (one["status"], one["required"]["LRFD"] if one["status"] == "OK" else None) for one in ran.json["connections"]
    ]
    assert found == [("NO LOAD", None), ("OK", 14), ("OK", 7)]
    assert "1 member has no forces, and so the status NO LOAD at best: B." in ran.err


def book(tmp_path, rows=ROWS, edit=None, keys=""):
    return scheduled(tmp_path, workbook(rows, edit), "m_xlsx", keys)


def test_a_workbook(tmp_path):
    assert values(book(tmp_path, [["Schedule"], [], *([None, *row] for row in ROWS)])) == WANTED


def test_numeric_ids_are_read_as_they_are_shown(tmp_path):
    def edit(sheet):
        sheet["A2"], sheet["A3"] = 7, 1.1
        sheet["A2"].number_format, sheet["A3"].number_format = "000", "0.00"
        sheet["D2"].number_format = "0"

    assert values(book(tmp_path, edit=edit)) == WANTED


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path):
    rows = [["id", "detail", "shape"], ["B", "A", "L3x3x1/4"], ["C", "A"], ["D", "A"]]
    found = read(book(tmp_path, rows, lambda sheet: sheet.merge_cells("C2:C3")))
    assert [one.member.shape for one in found.values()] == ["L3x3x1/4", "L3x3x1/4", "L4x4x3/8"]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (
            datetime.date(2026, 3, 4),
            "The cell holds a date, 2026-03-04: a spreadsheet makes one of an entry such as 3/4",
        ),
        (46085, "The cell holds a date, day number 46085"),
        ("=3/4", "The formula has no stored value."),
        ("#REF!", "The cell holds the error #REF!."),
        ("1,125", "'1,125' could mean 1125 or 1.125."),
    ],
)
def test_a_cell_without_a_usable_value(tmp_path, cell, cause):
    found = error(book(tmp_path, [["id", "detail", "gusset.thickness (in)"], ["B", "A", cell]]))
    assert found.startswith(f"m.xlsx, sheet 'Members', row 2, column C: B: gusset.thickness: {cause}")


def test_a_formula_gives_its_stored_value_but_not_a_placeholder_zero(tmp_path):
    def written(value):
        with xlsxwriter.Workbook(stream := io.BytesIO()) as made:
            sheet = made.add_worksheet()
            sheet.write_row(0, 0, ["id", "detail", "Pu (kip)"])
            sheet.write_row(1, 0, ["B", "A"])
            sheet.write_formula(1, 2, "=1.2*10", None, value)
        return scheduled(tmp_path, stream.getvalue(), "m_xlsx")

    assert read(written(12))["B"].loads.Pu == 12
    assert "The formula has no stored value" in error(written(0))


def test_the_sheet_is_found_or_asked_for(tmp_path):
    def more(sheet):
        sheet.parent.create_sheet("Cover", 0).append(["Member"])
        sheet.parent.copy_worksheet(sheet).sheet_state = "hidden"

    def twice(sheet):
        sheet.parent.copy_worksheet(sheet)

    assert values(book(tmp_path, edit=more)) == WANTED
    assert "Several sheets of m.xlsx hold a schedule: Members, Members Copy." in error(book(tmp_path, edit=twice))
    assert values(book(tmp_path, edit=twice, keys="sheet: members")) == WANTED
    assert "Did you mean Members?" in error(book(tmp_path, keys="sheet: Membres"))


def test_a_wrong_dimension_record_loses_no_row(tmp_path):
    data = repacked(workbook(ROWS), lambda xml: xml.replace(b"A1:D3", b"A1:B2"))
    assert values(scheduled(tmp_path, data, "m_xlsx")) == WANTED


def test_every_bad_cell_is_named_at_once(tmp_path):
    found = errors(scheduled(tmp_path, "id,detail,shape,Pu (kip),bolts.pitch (in)\nB,A,L9x9,x,3\nC,A,,3/4/26,0.5\n"))
    assert sorted(line.split(":")[0][7:] for line in found) == [
        f"row {r}, column {c}" for r, c in ("2C", "2D", "3D", "3E")
    ]
