"""What a package and the terminal say of a member that bends."""

import re

import pytest

from calcs.report import terminal
from calcs.report.wording import verdict
from tests import pdfs
from tests.report.helpers import BEAM, BEAM_COLUMN, CHORD, EVERY_SHAPE_IN_BENDING, bent, built
from tests.support import ANGLE, result_of, write_project

TEE = {
    "member": {"shape": "WT5x15", "steel": "A992", "connected": "flange"},
    "bolts": {"diameter": "3/4 in", "per_line": 3, "pitch": "3 in", "end": "1.5 in", "gage": "3.5 in"},
    "gusset": {"thickness": "1/2 in", "steel": "A36", "unbraced": "4 in", "K": 0.65},
}


def of_tee(name, loads, **member):
    return {"id": name, "detail": "T", "member": {"length": "10 ft", **member}, "loads": loads}


def along(force, load):
    return {"Pu": force, "transverse": {"LRFD": load}}


def test_a_beam_s_verdict_and_row_give_its_moments_in_kip_feet():
    result = result_of(BEAM)
    assert "flexure about x, yielding, with 378.8 kip·ft available and 100 kip·ft required" in verdict(result)
    assert terminal.summary_row(result)[2:6] == ("100 kip·ft", "378.8 kip·ft", "0.26", "OK")


def test_moments_in_si_are_in_kilonewton_meters():
    # 1 kip-ft is 1.3558 kN-m.
    assert terminal.summary_row(result_of(BEAM | {"units": "SI"}))[2] == "135.6 kN·m"


def test_an_interaction_has_only_its_ratio():
    result = result_of(BEAM_COLUMN)
    assert terminal.summary_row(result)[2:5] == ("–", "–", "0.98")
    assert verdict(result).startswith("Governing: member axial force and flexure, with a ratio of 0.98")
    assert "available" not in verdict(result)
    assert "In compression alone: member flexural buckling about y, ratio 0.12." in verdict(result)  # 30 / 253


def test_the_governing_combination_is_named(calcs, tmp_path):
    # ASCE 7-22 takes snow at strength level.
    assert "by 1.2D + S" in verdict(result_of(CHORD))
    assert terminal.summary_row(result_of(CHORD))[-1].endswith("(LRFD: 1.2D + S)")
    package = built(calcs, tmp_path, CHORD)
    assert "Member axial force and flexure: 1.2D + S" in package["summary"]
    assert "axial force and flexure, by 1.2D + S." in package["sheets-C1"]


def test_where_an_axial_force_governs_the_verdict_gives_the_worst_of_bending():
    said = verdict(
        result_of(TEE | {"member": TEE["member"] | {"length": "4 ft"}, "loads": along("90 kip", "0.02 kip/ft")})
    )
    assert "90 kip required" in said and "In bending: member axial force and flexure, ratio" in said


def test_the_terminal_gives_each_check_its_own_unit(calcs, tmp_path):
    out = calcs("check", write_project(tmp_path, BEAM_COLUMN)).out
    assert re.search(r"Member flexural buckling about y +E3 +25[23]\.\d kip +0\.12", out)
    assert re.search(r"Member flexure about y, yielding +F6 +52\.5 kip·ft", out)  # 0.9 × 50 × 14.0 / 12
    assert re.search(r"Member axial force and flexure +H1\.1, App\. 8 +– +0\.98", out)


def test_a_sheet_s_summary_gives_each_check_its_own_unit(calcs, tmp_path):
    sheet = built(calcs, tmp_path, BEAM_COLUMN, method="both")["sheets-C1"]
    assert "(governs) H1.1, App. 8 ratio 0.98 ratio 0.98 0.98" in sheet
    assert "F6 12 / 52.5 8 / 34.93 kip·ft" in sheet  # 50 × 14.0 / 1.67 / 12
    assert "E3 30 C / 25" in sheet and "1 kip" not in sheet.split("Detailing")[0]


def test_a_sheet_of_axial_checks_keeps_its_unit_in_the_heading(calcs, tmp_path):
    package = built(calcs, tmp_path, ANGLE)
    assert "Req., kip Avail., kip Ratio" in package["sheets-C1"] and "kip·ft" not in package["criteria"]


def test_an_earlier_template_does_not_print_a_moment_as_a_force(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    rows = "{% for row in summary %}{{ row.figures[0]|join(' of ') }}; {% endfor %}"
    (tmp_path / "templates" / "connection.html").write_text(rows)
    assert "100 kip·ft of 378.8 kip·ft" in built(calcs, tmp_path, BEAM)["sheets-C1"]


def test_a_beam_works_no_axial_check(calcs, tmp_path):
    sheet = built(calcs, tmp_path, BEAM)["sheets-C1"]
    assert "1 Member 1a Flexure about x" in sheet and "1b Shear" in sheet
    assert "Required strength" not in sheet and sheet.count("Member tensile yielding") == 1
    assert "No load is given" not in sheet and "No axial force given" in sheet


def test_the_combinations_of_loads_along_a_member_are_in_the_criteria(calcs, tmp_path):
    criteria = built(calcs, tmp_path, BEAM | {"loads": {"transverse": {"D": "1 kip/ft"}}})["criteria"]
    assert "1.4D" in criteria and "specified directly" not in criteria
    assert "Moments are in kip·ft" in criteria and "Flexure other than that from connection" not in criteria


def test_what_all_members_in_bending_leave_out_is_said_once(calcs, tmp_path):
    package = built(calcs, tmp_path, BEAM, CHORD, ANGLE)
    assert package["criteria"].count("Deflection of the member") == 1
    assert "members in bending" in package["sheets-C1"] and "members in bending" not in package["sheets-C3"]


def test_a_detail_works_the_member_that_governs_in_bending(calcs, tmp_path):
    members = [
        of_tee("M1", {"Pu": "90 kip"}),
        of_tee("M2", along("10 kip", "0.3 kip/ft")),
        of_tee("M3", along("10 kip", "0.1 kip/ft")),
    ]
    sheet = built(calcs, tmp_path, *members, details={"T": TEE})["sheets-T"]
    assert "Member M1 governs this detail" in sheet and "Member M2, which governs in bending" in sheet
    assert re.search(r"M2: Member .*?\d[a-z] Flexure about x.*\d[a-z] Axial force and flexure", sheet)
    assert "Member M3, which" not in sheet and "M3 LRFD: 0.1 kip/ft Member axial force and flexure" in sheet
    assert "so each has the available strength calculated above" not in sheet


def test_a_detail_that_bending_governs_works_its_member_in_tension_too(calcs, tmp_path):
    members = [of_tee("M1", {"Pu": "30 kip"}), of_tee("M2", along("10 kip", "0.4 kip/ft"))]
    sheet = built(calcs, tmp_path, *members, details={"T": TEE})["sheets-T"]
    assert "Member M2 governs this detail" in sheet and "Member M1, which governs in tension" in sheet


def test_a_detail_works_a_check_of_bending_that_only_a_lesser_member_has(calcs, tmp_path):
    detail = {"member": {"shape": "W10x33", "steel": "A992", "continuous": True}}
    members = [of_tee("M1", {"Pu": "0 kip", "Mux": "90 kip-ft"}), of_tee("M2", {"Pu": "0 kip", "Muy": "2 kip-ft"})]
    sheet = built(calcs, tmp_path, *members, details={"T": detail})["sheets-T"]
    assert "Member M2, which governs in flexure about y" in sheet and "M2: Member flexure about y" in sheet


def test_a_further_member_works_its_own_moment_though_its_strength_is_the_same(calcs, tmp_path):
    members = [of_tee("M1", along("60 kip", "0.02 kip/ft")), of_tee("M2", along("5 kip", "0.5 kip/ft"))]
    sheet = built(calcs, tmp_path, *members, details={"T": TEE | {"member": TEE["member"] | {"stem": "down"}}})
    # wL²/8 of each, in kip-in
    assert all(f"= {moment} kip·in" in sheet["sheets-T"] for moment in (3, 75))


def test_members_that_are_braced_differently_have_their_own_sheets(calcs, tmp_path):
    loads = along("10 kip", "0.1 kip/ft")
    package = built(calcs, tmp_path, of_tee("M1", loads), of_tee("M2", loads, Lb="5 ft"), details={"T": TEE})
    assert {"sheets-M1", "sheets-M2"} <= set(package)


@pytest.mark.parametrize("depth", ["full", "governing", "summary"])
def test_every_shape_is_printed_at_every_depth(calcs, tmp_path, depth):
    package = built(calcs, tmp_path, *EVERY_SHAPE_IN_BENDING, args=["--detail", depth])
    sheets = [text for key, text in package.items() if key.startswith("sheets-")]
    assert len(sheets) == len(EVERY_SHAPE_IN_BENDING)
    assert all("Member flexure about" in sheet and "No load is given" not in sheet for sheet in sheets)
    assert all(("Nominal moment" in sheet or "Both angles" in sheet) == (depth != "summary") for sheet in sheets)


def test_the_pdf_has_the_diagrams(calcs, tmp_path):
    text = pdfs.text(pdfs.build(calcs, tmp_path, BEAM))
    assert all(words in text for words in ("Simple span, 20 ft", "Shear, kip", "Moment, kip·ft; dot at x = 10 ft"))


def test_a_case_s_name_stays_text_in_the_echo(calcs, tmp_path):
    loads = {"transverse": {"D": "1 kip/ft", "L": {"a_1 +x": "1 kip/ft"}}}
    assert "L(a_1 +x): 1 kip/ft" in built(calcs, tmp_path, bent("W18x50", "20 ft", loads))["sheets-C1"]
