"""The echo of what bends a member."""

import pytest

from calcs.report.sheets.inputs import input_rows
from tests.report.helpers import BEAM, BEAM_COLUMN, CHORD, bent, built
from tests.support import ANGLE, result_of

UNIFORM = {"transverse": {"LRFD": "0.1 kip/ft"}}
FORCES = """\
Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3
,ft,,,kip,kip,kip,kip-ft,kip-ft,kip-ft
C1,0,U1,Combination,-40,-5,0,0,0,-8
C1,4,U1,Combination,-40,-1,0,0,0,4
C1,8,U1,Combination,-40,3,0,0,0,0
C1,0,U2,Combination,25,-2.5,0,0,0,-4
C1,4,U2,Combination,25,-0.5,0,0,0,2
C1,8,U2,Combination,25,1.5,0,0,0,0
"""


def echo(connection):
    return {row.label: " ".join(row.text.striptags().split()) for row in input_rows(result_of(connection))}


def test_an_axial_member_has_no_row_of_bending():
    assert not {"Bending", "Moment, shear", "Span loads", "Force table"} & set(echo(ANGLE))


def test_typed_moments_and_shears_keep_their_signs():
    loads = {"Pu": "5 kip", "Mux": "±120 kip-in", "Muy": "-2 kip-ft", "Vu": "3 kip", "Vu_minor": "1 kip"}
    rows = echo(bent("W10x33", "10 ft", loads, continuous=True))
    assert rows["Moment, shear"] == "Mux ±10 kip·ft, Muy −2 kip·ft, Vu 3 kip, Vum 1 kip"


def test_each_method_has_its_own_moments():
    assert echo(BEAM_COLUMN | {"method": "both"})["Moment, shear"].endswith("; Max 60 kip·ft, May 8 kip·ft")


def test_loads_along_the_member_are_listed_by_case():
    loads = "D: 0.05 kip/ft, 1 kip at 5 ft; S: 2 kip at 5 ft; unfactored, downward positive"
    assert echo(CHORD)["Span loads"] == loads
    assert echo(BEAM)["Span loads"] == "LRFD: 2 kip/ft; already combined, downward positive"
    assert echo(BEAM | {"units": "SI"})["Span loads"].startswith("LRFD: 29.19 kN/m")  # 1 kip/ft is 14.594 kN/m


def test_wind_that_acts_one_way_says_so():
    loads = {"transverse": {"D": "1 kip/ft", "W": "-0.5 kip/ft"}, "one_way": ["W"]}
    assert echo(BEAM | {"loads": loads})["Span loads"].endswith("one way only: W")


@pytest.mark.parametrize(
    ("shape", "member", "words"),
    [
        ("W10x33", {}, "Lb 10 ft; Cb from the moments, or else 1; self-weight not added"),
        ("W10x33", {"Lb": "0 ft"}, "Lb 0 ft, braced continuously"),
        ("W10x33", {"Lb": {"top": "5 ft"}}, "Lb top 5 ft, bottom not braced"),
        ("W10x33", {"Cb": 1.3, "Cm": 0.85}, "Cb 1.30; Cm 0.85"),
        ("W10x33", {"amplify": False}, "the given moments are second-order already"),
        ("W10x33", {"self_weight": True}, "self-weight added, level"),
        ("W10x33", {"self_weight": True, "slope": "12 in 12"}, "self-weight added, slope 45°"),
        ("W10x33", {"flange_holes": {"count": 2, "diameter": "13/16 in"}}, "(2) 13/16 in holes in each flange"),
        ("WT6x13", {}, "stem down or up"),
        ("WT6x13", {"stem": "up"}, "; stem up;"),
        ("L4x4x1/4", {}, "principal axes"),
        ("L4x4x1/4", {"axes": "geometric"}, "geometric axes, no lateral restraint"),
        (
            "L4x4x1/4",
            {"axes": "geometric", "lateral_restraint": "at maximum moment"},
            "restrained at the maximum moment",
        ),
        ("Pipe4STD", {}, "Lv 10 ft"),
        ("Pipe4STD", {"Lv": "5 ft"}, "Lv 5 ft;"),
    ],
)
def test_each_key_of_bending_is_echoed_with_its_default_marked(shape, member, words):
    assert words in echo(bent(shape, "10 ft", UNIFORM, {"Fy": "36 ksi", "Fu": "58 ksi"}, **member))["Bending"]


def test_amplification_is_marked_as_a_default_only_in_compression():
    assert "amplified by B1" in echo(BEAM_COLUMN)["Bending"] and "B1" not in echo(BEAM)["Bending"]


def test_an_angle_s_load_point_is_echoed():
    keys = {
        "single_angle": "eccentric",
        "connected": "long leg",
        "load_point": {"from_heel": "4 in", "behind_leg": "3/8 in"},
    }
    rows = echo(bent("L8x4x1/2", "5 ft", {"Pu": "-60 kip"}, "A36", continuous=True, **keys))
    assert "force 4 in from the heel and 3/8 in behind the leg" in rows["Buckling"]


def test_a_force_table_s_ranges_are_echoed(calcs, tmp_path):
    (tmp_path / "forces.csv").write_text(FORCES)
    member = {"member": {"shape": "W8x18", "steel": "A992", "length": "8 ft", "continuous": True}}
    forces = {"file": "forces.csv", "program": "SAP2000", "LRFD": ["U1", "U2"]}
    package = built(calcs, tmp_path, member, forces=forces)
    assert "Force table 2 combinations: M x −8 kip·ft to 4 kip·ft, V −3 kip to 5 kip" in package["sheets-C1"]
    assert "Member axial force and flexure: U1" in package["summary"]
