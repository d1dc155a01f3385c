"""Moments, shears and the keys for bending in a schedule."""

import pytest

from tests.project.helpers import HEAD, KN, error, job, notices, read, scheduled, workbook


def member(folder, headers, cells, keys="", force="Pu"):
    return read(scheduled(folder, f"id,detail,{force} (kip),{headers}\nB1,A,30,{cells}\n", keys=keys))["B1"]


@pytest.mark.parametrize(
    ("header", "cell", "key", "value"),
    [
        ("Mu (kip-ft)", "40", "Mux", (480, False)),
        ("Mu", "-40 k-ft", "Mux", (-480, False)),
        ("Mux kip-in", "±40", "Mux", (40, True)),
        ("Mu (±) (ft-kips)", "40", "Mux", (480, True)),
        ("Mu in kip ft", "40", "Mux", (480, False)),
        ("Mu (kip-ft)", "40 in-kip", "Mux", (40, False)),
        ("MUY [kN·m]", "25.4", "Muy", (1000 / KN, False)),
        ("Mu y-y (k-ft)", "40", "Muy", (480, False)),
        ("Max factored moment (k-ft)", "40", "Mux", (480, False)),
        ("Minor axis moment (ASD) (k-ft)", "40", "May", (480, False)),
        ("Ma (k-ft)", "40", "Max", (480, False)),
        ("M (k-ft)", "40", "Mux", (480, False)),
        ("Mmax (k-ft)", "40", "Mux", (480, False)),
        ("My (k-ft)", "40", "Muy", (480, False)),
        ("loads.Max (k-ft)", "40", "Max", (480, False)),
        ("Vu (kip)", "4", "Vu", (4, False)),
        ("Va (lb)", "4000", "Va", (4, False)),
        ("Shear (k)", "+/-4", "Vu", (4, True)),
        ("Vu minor", "4 kip", "Vu_minor", (4, False)),
    ],
)
def test_usual_headers(tmp_path, header, cell, key, value):
    loads = member(tmp_path, header, cell).loads
    assert (tuple(getattr(loads, key)), loads.Pu, loads.unread_bending) == (pytest.approx(value), 30, ())


def test_a_header_with_no_method_takes_that_of_the_axial_forces(tmp_path):
    assert member(tmp_path, "Moment (kip-ft)", "40", force="Pa").loads.Max.value == 480
    assert "taken as ASD, as its axial forces are: Moment (kip-ft)." in notices(tmp_path)
    assert member(tmp_path, "Max (kip-ft)", "40", force="Pa").loads.Max.value == 480
    assert "LRFD or for ASD" in str(member(tmp_path, "Moment (kip-ft)", "40", force="D").loads.unread_bending[0])


@pytest.mark.parametrize(
    "content",
    [
        "id,detail,Pu,Mu,Vu\n,,lb,kip-ft,kip\nB1,A,30000,40.5,4\n",
        "id,detail,Pu,Mu,Vu\n,,(kip),(k-ft),(kip)\nB1,A,30,40.5,4\n",
        "id;detail;Pu (kip);Mu (k-ft);Vu (kip)\nB1;A;30;40,5;4\n",
        "Mark,Detail,FACTORED FORCES,,\n,,Axial,Moment,Shear\n,,kip,kip-ft,kip\nB1,A,30,40.5,4\n",
    ],
)
def test_forms_of_header(tmp_path, content):
    loads = read(scheduled(tmp_path, content))["B1"].loads
    assert (loads.Pu, loads.Mux.value, loads.Vu.value) == (30, 486, 4)


@pytest.mark.parametrize(
    ("header", "shown", "expected"),
    [("Mu", '0.0 "kip-ft"', (480, False)), ("Mu (k-ft)", '0 "kip-ft"', (480, False)), ("Mu (k-ft)", '"±"0', (480, True)),
     ("Mu (k-ft)", '0 "kN-m"', None)],
)  # fmt: skip
def test_number_formats(tmp_path, header, shown, expected):
    rows = [["id", "detail", "Pu (kip)", header], ["B1", "A", 30, 40]]
    book = workbook(rows, lambda sheet: setattr(sheet["D2"], "number_format", shown))
    loads = read(scheduled(tmp_path, book, "m_xlsx"))["B1"].loads
    assert (loads.Mux, bool(loads.unread_bending)) == (expected, expected is None)


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [
        ("Mu", "40", "have no unit"),
        ("Vu", "4", "have no unit"),
        ("Muy (k N-m)", "40", "whole required moment"),
        ("Moment (ton-m)", "40", "whole required moment"),
        ("Mu gravity", "40", "whole required moment"),
        ("Mu (kip-ft)", "TBD", "in row 2. 'TBD' is not a number"),
        ("Max (kip-ft)", "40", "may mean a maximum"),
        ("Mz (kip-ft)", "40", "which of the section's axes"),
        ("M2 (kip-ft)", "40", "which of the section's axes"),
        ("Vuy (kip)", "4", "which of the section's axes"),
        ("Mu- (kip-ft)", "40", "whole required moment"),
        ("Wind moment (kip-ft)", "40", "whole required moment"),
        ("Service moment (kip-ft)", "40", "LRFD or for ASD"),
        ("Torsion (kip-ft)", "4", "bends or twists"),
        ("wu (klf)", "1", "bends or twists"),
    ],
)
def test_what_cannot_be_read_is_neither_refused_nor_dropped(tmp_path, header, cell, cause):
    loads = member(tmp_path, header, cell).loads
    (sentence,) = map(str, loads.unread_bending)
    assert (cause in sentence, f"'{header}'" in sentence, loads.bends) == (True, True, False)
    assert member(tmp_path, header, cell, f"ignore: ['{header}']").loads.unread_bending == ()
    assert member(tmp_path, header, "0").loads.unread_bending == ()


def test_two_columns_for_one_moment(tmp_path):
    assert "also gives loads.Mux" in str(member(tmp_path, "Mu (k-ft),Mx (k-ft)", "4,9").loads.unread_bending[0])


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Max", "40"), ("May", "12"), ("M", "3"), ("Moment", "Yes"), ("Moment connection", "2"), ("φMn (k-ft)", "90"),
     ("Moment capacity (k-ft)", "90"), ("Moment of inertia", "90"), ("Block shear (kip)", "80"), ("Shear lag", "0.8"),
     ("Slope", "4:12"), ("Self weight", "120"), ("Self weight (lb)", "1"), ("Cb", "0"), ("Axes", "A-1"), ("Top", "100"),
     ("Weight (lb/ft)", "9.8"), ("Level", "2"), ("Column", "C3"), ("Pier", "P1"), ("Girder", "G2"), ("System", "Roof"),
     ("Support", "Roof")],
)  # fmt: skip
def test_other_columns_are_passed_over(tmp_path, header, cell):
    loads = member(tmp_path, header, cell).loads
    assert loads.model_fields_set == {"Pu"}
    assert f"columns that are not read: {header}." in notices(tmp_path)


def test_max_as_a_word_and_a_named_vu_keep_their_meaning(tmp_path):
    assert member(tmp_path, "Grid", "A", force="Pu max").loads.Pu == 30
    assert member(tmp_path, "Grid", "A", force="Max factored tension").loads.Tu == 30
    assert member(tmp_path, "Grid", "A", "columns: {Pu: Max}", force="Max").loads.model_fields_set == {"Pu"}
    assert member(tmp_path, "Grid", "A", "columns: {Pu: Vu}", force="Vu").loads.model_fields_set == {"Pu"}


def test_a_named_column_is_read_or_refused(tmp_path):
    assert member(tmp_path, "Mz (k-ft)", "40", "columns: {Muy: Mz}").loads.Muy.value == 480
    assert "have no unit" in error(scheduled(tmp_path, "id,detail,Mz\nB1,A,40\n", keys="columns: {Muy: Mz}"))


def test_keys_of_the_member(tmp_path):
    found = member(tmp_path, "Lb (ft),Cb,Cm,Stem,Self weight,Slope", "4,1.14,0.85,up,yes,0:12").member
    assert (found.Lb, found.Cb, found.Cm, found.stem, found.self_weight) == (48, 1.14, 0.85, "up", True)
    assert found.states("slope")
    assert "member.Lc" not in notices(tmp_path)


def test_loads_along_the_member(tmp_path):
    headers = "loads.transverse.D (klf),transverse.S.drift,transverse.L"
    along = member(tmp_path, headers, "1.2,120 plf; 3 kip at 5 ft,-", force="D").loads.transverse
    assert [tuple(load) for load in along.D[0].loads] == [pytest.approx((0.1, None))]
    assert [tuple(load) for load in along.S[0].loads] == [pytest.approx((0.01, None)), (3, 60)]
    assert (along.S[0].name, along.L) == ("drift", ())


def test_a_shear_is_no_axial_force_for_the_sense(tmp_path):
    assert member(tmp_path, "T/C,loads.Vu (kip)", "T,-4", force="D").loads.Vu.value == -4


def test_zeros_leave_an_axial_member_unless_they_stand_against_a_default(tmp_path):
    assert not member(tmp_path, "Mu (k-ft),Vu (kip)", "0,0").loads.bends
    job(tmp_path, f"{HEAD}schedule: m.csv\ndefaults: {{loads: {{Mux: 5 kip-ft}}}}\n")
    assert read(tmp_path)["B1"].loads.Mux.value == 0


@pytest.mark.parametrize(
    ("own", "cases"), [("transverse.L", {"D", "L"}), ("transverse.LRFD", {"LRFD"}), ("Grid", {"D"})]
)
def test_a_default_load_along_the_member_is_kept_case_by_case(tmp_path, own, cases):
    text = f"{HEAD}schedule: m.csv\ndefaults: {{loads: {{transverse: {{D: 1 klf}}}}}}\n"
    loads = read(job(tmp_path, text, m_csv=f"id,detail,Pu (kip),{own}\nB1,A,30,2 klf\n"))["B1"].loads
    assert (loads.Pu, loads.transverse.model_fields_set) == (30, cases)
