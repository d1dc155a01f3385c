"""Moments and shears from each program's export.

The member is a propped cantilever, 8 ft long and fixed at its start, under 1 kip/ft and 40 kip of tension. By statics its
shear falls from 5wL/8 = 5 kip to -3 kip, and its moment is -wL²/8 = -8 kip-ft at the start, 4 kip-ft at midspan and zero
at the end. About the minor axis it is a cantilever with 0.5 kip at its end: 4 kip-ft at the start, falling to zero.
"""

import pytest

from calcs.model.diagrams import Signs
from tests.project.helpers import HEAD, KN, error, job, notices, read, workbook

STATIONS = [(0, 40, -96, 48, 5, -0.5), (48, 40, 48, 24, 1, -0.5), (96, 40, 0, 0, -3, -0.5)]
ETABS = """\
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft
L2,B1,1,U1,Combination,,0,40,-5,0.5,0,4,-8
L2,B1,1,U1,Combination,,4,40,-1,0.5,0,2,4
L2,B1,1,U1,Combination,,8,40,3,0.5,0,0,0
"""
S2K = """\
TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="Kip, in, F"
TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=1 Station=0 OutputCase=U1 CaseType=Combination P=40 V2=-5 V3=0,5 T=0 M2=48 M3=-96
   Frame=1 Station=48 OutputCase=U1 CaseType=Combination P=40 V2=-1 V3=0,5 T=0 M2=24 M3=48
   Frame=1 Station=96 OutputCase=U1 CaseType=Combination P=40 V2=3 V3=0,5 T=0 M2=0 M3=0
END TABLE DATA
"""
PRINTED = """\
Table:  Element Forces - Frames, Part 1 of 2
   Frame   Station  OutputCase     CaseType         P        V2        V3
                ft                                Kip       Kip       Kip
       1    0.0000          U1  Combination    40.000    -5.000     0.500
       1    4.0000          U1  Combination    40.000    -1.000     0.500
\fTable:  Element Forces - Frames, Part 1 of 2
   Frame   Station  OutputCase     CaseType         P        V2        V3
                ft                                Kip       Kip       Kip
       1    8.0000          U1  Combination    40.000     3.000     0.500
Table:  Element Forces - Frames, Part 2 of 2
   Frame   Station  OutputCase         T        M2        M3
                ft                Kip-ft    Kip-ft    Kip-ft
       1    0.0000          U1    0.0000    4.0000   -8.0000
       1    4.0000          U1    0.0000    2.0000    4.0000
       1    8.0000          U1    0.0000    0.0000    0.0000
"""
PASTED = (
    "Frame\n\tStation\nft\tOutputCase\n\tCaseType\n\tP\nKip\tV2\nKip\tV3\nKip\tM2\nKip-ft\tM3\nKip-ft\n"
    "1\t0\tU1\tCombination\t40\t-5\t0.5\t4\t-8\n1\t4\tU1\tCombination\t40\t-1\t0.5\t2\t4\n"
    "1\t8\tU1\tCombination\t40\t3\t0.5\t0\t0\n"
)
RISA = """\
LC,Member Label,Sec,Axial[k],y Shear[k],z Shear[k],Torque[k-ft],y-y Moment[k-ft],z-z Moment[k-ft]
1,1,1,-40,5,-.5,0,4,8
,,2,-40,1,-.5,0,2,-4
,,3,-40,-3,-.5,0,0,0
"""
SECTIONS = """\
Beam,L/C,Dist ft,Fx kip,Fy kip,Fz kip,Mx kip-in,My kip-in,Mz kip-in
1,1 1.4D,0,-40,5,-0.5,0,48,96
,,4,-40,1,-0.5,0,24,-48
,,8,-40,-3,-0.5,0,0,0
"""
ENDS = """\
Beam,L/C,Node,Fx (kip),Fy (kip),Fz (kip),Mx (kip-ft),My (kip-ft),Mz (kip-ft)
1,1 1.4D,7,-40,5,-0.5,0,4,8
,,3,40,3,0.5,0,0,0
"""
REPORT = """\
    20. LOAD COMB 1 STRENGTH
   ALL UNITS ARE -- KIP  FEET     (LOCAL )
  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z
      1    1     7    -40.00      5.00    -0.50      0.00      4.00       8.00
                 3     40.00      3.00     0.50      0.00      0.00       0.00
"""
OTHER = """\
Bar,Case,x (ft),N (kip),Vy (kip),Vx (kip),Mx (kip-ft),My (kip-ft)
1,U1,0,40,-5,-0.5,-8,4
1,U1,4,40,-1,-0.5,4,2
1,U1,8,40,3,-0.5,0,0
"""
CSI, SAP, STAAD = "program: ETABS, LRFD: U1", "program: SAP2000, LRFD: U1", "program: STAAD, LRFD: 1"
OWN = "tension: positive, LRFD: U1, columns: {{id: Bar, combination: Case, force: N, {}}}"


def project(folder, content, keys=CSI, own="", shape="W8x31", more=""):
    name = "f_xlsx" if isinstance(content, bytes) else "f_txt"
    connection = f"{{id: 1, member: {{shape: {shape}, steel: A36}}, {own}}}"
    head = HEAD.partition("details")[0]
    text = f"{head}forces: {{file: {name.replace('_', '.')}, {keys}}}\nconnections: [{connection}]\n{more}"
    return job(folder, text, **{name: content})


def imported(*arguments, **keys):
    return read(project(*arguments, **keys))["1"].loads.imported["LRFD"]


def values(diagram):
    return [pytest.approx(tuple(station)) for station in diagram.stations]


@pytest.mark.parametrize(
    ("content", "keys", "signs"),
    [
        (ETABS, CSI, Signs.TOP),
        (ETABS.replace("Beam", "Column"), CSI, Signs.UNKNOWN),
        (ETABS.replace(",", ";").replace(".", ","), CSI, Signs.TOP),
        ("".join(ETABS.splitlines(True)[i] for i in (0, 1, 3, 4, 2)), CSI, Signs.TOP),
        (workbook([line.split(",") for line in ETABS.splitlines()]), CSI, Signs.TOP),
        (ETABS.replace(ETABS.splitlines(True)[1], ""), f"{CSI}, unit: kip, moment_unit: k-ft, station_unit: ft", Signs.TOP),
        (S2K, SAP, Signs.TOP),
        (S2K.replace("END", 'TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"\n Frame=1 Angle=180\nEND'), SAP, Signs.UNKNOWN),
        (PRINTED, SAP, Signs.TOP),
        (PASTED, SAP, Signs.TOP),
        (SECTIONS, STAAD, Signs.UNKNOWN),
        (OTHER, OWN.format(""), Signs.UNKNOWN),
        (OTHER.replace("Mx", "B1").replace("My", "B2").replace("Vy", "Q1").replace("Vx", "Q2").replace(",x ", ",s "),
         OWN.format("moment: B1, moment_minor: B2, shear: Q1, shear_minor: Q2, station: s"), Signs.UNKNOWN),
    ],
    ids=["ETABS", "a column", "decimal commas", "sorted", "workbook", "no units", "s2k", "turned", "printed", "pasted",
         "STAAD sections", "usual headers", "named headers"],
)  # fmt: skip
def test_a_table_with_stations(tmp_path, content, keys, signs):
    found = imported(tmp_path, content, keys)
    (diagram,) = found.diagrams
    assert values(diagram) == STATIONS
    assert (diagram.length, diagram.signs, diagram.is_envelope, found.moments_problem) == (96, signs, False, "")


def test_the_sections_of_risa_are_placed_by_statics(tmp_path):
    (diagram,) = imported(tmp_path, RISA, "program: RISA, LRFD: 1").diagrams
    assert values(diagram) == STATIONS
    assert (diagram.label, diagram.signs, diagram.is_envelope) == ("combination 1", Signs.UNKNOWN, False)


@pytest.mark.parametrize("content", [ENDS, REPORT])
def test_staad_end_forces_become_internal_forces(tmp_path, content):
    (diagram,) = imported(tmp_path, content, STAAD).diagrams
    assert values(diagram) == STATIONS[::2]
    assert diagram.signs == Signs.TOP


def test_end_forces_with_a_load_between_them_do_not_give_the_length(tmp_path):
    (diagram,) = imported(tmp_path, ENDS.replace("-0.5,0,4", "0,0,0").replace("0.5", "0"), STAAD).diagrams
    assert (diagram.length, [(one.x, one.Mx) for one in diagram.stations]) == (None, [(None, -96), (None, 0)])


def test_staad_end_moments_of_one_sign_are_reverse_curvature(tmp_path):
    """10 kip-ft counterclockwise on each end of 8 ft needs a couple of 2.5 kip."""
    swayed = ENDS.replace("5,-0.5,0,4,8", "2.5,0,0,0,10").replace("3,0.5,0,0,0", "-2.5,0,0,0,10")
    (diagram,) = imported(tmp_path, swayed, STAAD).diagrams
    assert [(one.Mx, one.V) for one in diagram.stations] == [(-120, 2.5), (120, 2.5)]


def test_with_z_up_the_major_axis_of_staad_is_y(tmp_path):
    (diagram,) = imported(tmp_path, f"     2. SET Z UP\n{REPORT}", STAAD).diagrams
    assert [abs(value) for value in diagram.stations[0][2:]] == [48, 96, 0.5, 5]


@pytest.mark.parametrize(
    ("content", "size"),
    [
        (REPORT.replace("KIP  FEET", "KN   METE"), 1000 / 25.4 / KN),
        (REPORT.replace("KIP  FEET", "POUN INCH"), 0.001),
        (ENDS.replace("Mz (kip-ft)", "Mz kNm"), 1000 / 25.4 / KN),
        (ENDS.replace("Mz (kip-ft)", "Mz MTon-m"), 9806.65 / 25.4 / KN),
    ],
)
def test_units_of_moment(tmp_path, content, size):
    assert imported(tmp_path, content, STAAD).diagrams[0].stations[0].Mx == pytest.approx(-8 * size)


@pytest.mark.parametrize(
    ("content", "keys", "label"),
    [
        ("Unique Name,Output Case,Step Type,P (kip),M3 (kip-in)\n1,U1,Max,40,9\n1,U1,Min,-55,-7\n", CSI, "U1"),
        ("Story,Brace,Load,P (kip),M3 (kip-in)\nL2,1,U1 MAX,40,9\nL2,1,U1 MIN,-55,-7\n", CSI, "U1"),
        ("Member,Sec,,Axial[k],LC,z-z Moment[k-in],LC\n1,1,max,-40,1,-9,2\n,,min,55,2,7,1\n",
         "program: RISA, LRFD: 1-2", "the envelope"),
        ("Bar,Case,x (ft),N (kip),M (kip-in)\n1,U1,0,40,9\n1,U1,0,-55,-7\n", OWN.format(""), "U1"),
    ],
)  # fmt: skip
def test_an_envelope_keeps_both_rows(tmp_path, content, keys, label):
    (diagram,) = imported(tmp_path, content, keys).diagrams
    assert (diagram.label, diagram.is_envelope) == (label, True)
    assert [(one.P, one.Mx) for one in diagram.stations] == [(40, 9), (-55, -7)]


def test_each_member_and_combination_has_its_diagram(tmp_path):
    rows = "".join(ETABS.splitlines(True)[2:])
    content = ETABS + rows.replace("U1", "U2") + rows.replace("L2,B1,1,", "L1,B1,2,") + rows.replace("U1", "A1")
    found = imported(tmp_path, content, "program: ETABS, LRFD: U*", "analysis_id: [1, 2]")
    assert [one.label for one in found.diagrams] == ["U1, member 1", "U2, member 1", "U1, member 2"]
    found = imported(tmp_path, content, f"{CSI}, columns: {{id: Beam}}", "analysis_id: B1")
    assert [(one.label, len(one.stations)) for one in found.diagrams] == [("U1, member 1", 3), ("U1, member 2", 3)]


def test_a_table_without_shears_takes_the_slopes(tmp_path):
    content = "Bar,Case,x (ft),N (kip),M (kip-ft)\n1,U1,0,40,0\n1,U1,4,40,8\n1,U1,8,40,0\n"
    found = imported(tmp_path, content, OWN.format(""))
    assert [one.V for one in found.diagrams[0].stations] == [2, 2, -2, -2]
    assert "has no shears" in found.assumptions[-1]


@pytest.mark.parametrize(
    ("content", "keys", "shape", "expected"),
    [
        (ETABS, CSI, "L4x4x1/2", [(-96, False)]),
        (RISA, "program: RISA, LRFD: 1", "L4x4x1/2", [(-96, False), (-96, True)]),
        (ENDS, STAAD, "L4x4x1/2", [(-96, True), (48, True)]),
        (ENDS, f"{STAAD}, angle_axes: principal swapped", "L4x4x1/2", [(48, True)]),
        (ENDS, STAAD, "2L4x4x1/2", [(-96, False)]),
        (ETABS, CSI, "WT5x15", [(-96, False)]),
        (ETABS, CSI, "HSS4x8x1/4", [(-96, False), (48, False)]),
    ],
)
def test_axes_that_the_table_cannot_tell_are_all_taken(tmp_path, content, keys, shape, expected):
    diagrams = imported(tmp_path, content, keys, shape=shape).diagrams
    assert [(one.stations[0].Mx, one.principal_axes) for one in diagrams] == expected
    assert diagrams[-1].signs == Signs.UNKNOWN


@pytest.mark.parametrize("units", [",,,,ft,kip,kip,kip-ft,kip-ft\n", ""])
def test_noise_is_no_bending(tmp_path, units):
    content = f"Unique Name,Output Case,Case Type,Step Type,Station,P,V2,T,M3\n{units}1,U1,Combination,,0,40,3E-6,1E-9,-2E-15\n"
    found = imported(tmp_path, content, f"{CSI}, unit: kip")
    assert (found.diagrams, found.torsion, found.moments_problem) == ((), 0, "")


def test_torsion(tmp_path):
    assert imported(tmp_path, ETABS.replace("0.5,0,2,4", "0.5,-1.5,2,4")).torsion == 18


@pytest.mark.parametrize(
    ("content", "keys", "problem"),
    [
        (ETABS.replace(ETABS.splitlines(True)[1], ""), f"{CSI}, unit: kip", "The column M3 of f.txt has no unit."),
        (ETABS.replace("kip-ft\n", "furlong\n"), CSI, "is in 'furlong'"),
        (ETABS, f"{CSI}, moment_unit: kN-m", "but 'forces.moment_unit' says kN-m"),
        (ETABS.replace(",-8", ",#REF!"), CSI, "f.txt, row 3, column M: '#REF!' is not a number."),
        (ETABS.replace(",-8", ","), CSI, "row 3, column M: The cell is empty."),
        (ETABS.replace(",-8", ",nan"), CSI, "is not a number"),
        (REPORT.replace("       8.00", "***********"), STAAD, "cannot be read"),
        (PRINTED.rpartition("       1    8")[0], SAP, "The cell is empty."),
        (OTHER.replace("Mx", "Mz"), OWN.format(""), "whose axis is not known: Vy, Vx, Mz, My."),
        (OTHER.replace("Mx", "Biegung"), OWN.format(""), "whose axis is not known"),
        ("Frame,OutputCase,P (kip),V2 (kip)\n1,U1,40,5\n", SAP, "has shears under V2, but not the moments"),
    ],
)
def test_moments_that_cannot_be_read_are_named_and_never_refused(tmp_path, content, keys, problem):
    assert problem in str(imported(tmp_path, content, keys).moments_problem)
    left = imported(tmp_path, content, f"{keys}, moments: false")
    assert (left.moments_problem, left.diagrams, left.moments_unread) == ("", (), True)


def test_a_table_of_zeros_leaves_nothing_unread(tmp_path):
    content = "Frame,OutputCase,P (kip),M3\n1,U1,40,0\n"
    assert not imported(tmp_path, content, f"{SAP}, moments: false").moments_unread


@pytest.mark.parametrize(
    ("keys", "cause"),
    [("columns: {moment: Mq}", "no column 'Mq'"), ("moment_unit: kip", "not a unit of moment"),
     ("station_unit: kip", "not a unit of length")],
)  # fmt: skip
def test_a_faulty_key(tmp_path, keys, cause):
    assert cause in error(project(tmp_path, ETABS, f"{CSI}, {keys}"))


@pytest.mark.parametrize("default", ["", "defaults: {loads: {D: 5 kip}}"])
@pytest.mark.parametrize("own", ["transverse: {LRFD: 1 klf}, one_way: [W]", "Mux: 3 kip-ft"])
def test_own_bending_is_kept_beside_the_table(tmp_path, own, default):
    loads = read(project(tmp_path, ETABS, own=f"loads: {{{own}}}", more=default))["1"].loads
    assert (loads.Pu, loads.D, loads.bends, len(loads.imported["LRFD"].diagrams)) == (40, None, True, 1)


def test_a_default_load_along_the_member_is_kept_beside_the_table(tmp_path):
    loads = read(project(tmp_path, ETABS, more="defaults: {loads: {transverse: {LRFD: 1.2 klf}}}"))["1"].loads
    assert (loads.Pu, loads.transverse.LRFD[0].loads[0].size) == (40, pytest.approx(0.1))


def test_own_axial_loads_still_stand_in_place_of_the_table(tmp_path):
    assert read(project(tmp_path, ETABS, own="loads: {Pu: 5 kip}"))["1"].loads.imported == {}
    assert "Own loads stand in place" in notices(tmp_path)


def test_a_member_that_bends_and_is_not_in_the_table_is_told_so(tmp_path):
    project(tmp_path, ETABS)
    other = "{id: 2, member: {shape: W8x31, steel: A36}, loads: {Mux: 3 kip-ft}}, {id: 1"
    (tmp_path / "project.yaml").write_text((tmp_path / "project.yaml").read_text().replace("{id: 1", other))
    assert "no force table gives its axial force" in str(read(tmp_path)["2"].loads.unread_bending[0])


def test_a_changed_moment_changes_what_caches_are_keyed_on(tmp_path):
    first, again, changed = (repr(imported(tmp_path, one)) for one in (ETABS, ETABS, ETABS.replace(",-8", ",-9")))
    assert first == again != changed
