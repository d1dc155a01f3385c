"""What lets a reviewer follow the sheets: each symbol, reference and heading means one thing."""

import math
import re

import pytest

import calcs as api
from calcs.checks.project import each_result, open_project
from calcs.drawing.shapes import Circle
from calcs.equations.decorator import Step
from calcs.model.parts import Role
from calcs.report.drawings.sketch import sketches
from calcs.report.front.materials import materials
from calcs.report.sheets.echo import Words
from calcs.report.sheets.repeats import Place, Repeats
from calcs.report.sheets.rows import Row, Run
from calcs.results.checks import Note
from calcs.results.figures import FreeBodyFigure
from calcs.results.load_path import Stage, Station
from tests.checks.base.bases import base
from tests.report.drawings.faults import holds
from tests.report.helpers import parts
from tests.support import PROJECTS, ROOT, result_of

SAMPLES = ROOT / "tests" / "releases" / "format-1-joints" / "samples"


@pytest.fixture(scope="module")
def frame(tmp_path_factory):
    path = tmp_path_factory.mktemp("frame") / "out.html"
    return parts(api.build(SAMPLES / "braced-frame", path, only=["BR-1", "BR-3", "J-1"]))


@pytest.fixture(scope="module")
def truss():
    return {one.connection.id: one for one in each_result(open_project(SAMPLES / "roof-truss").entries)}


def has(sheet, *equations):
    """Whatever the spaces between letters and their subscripts."""
    return all(one.replace(" ", "") in sheet.replace(" ", "") for one in equations)


def test_a_joint_names_its_plate_and_says_where_its_members_are(frame):
    # 151.8 kip on 233.2 kip in buckling, and on 4 × 10 in of 1/4 in fillet, which is 222.7 kip.
    sheet = frame["sheets-J-1"]
    assert has(sheet, "BR-1, from sheet BR-1.1, member 0.65, end 0.68, OK; BR-2, not shown here", "A Gusset at BR-1")
    assert "The plate at J-1 is on that joint's sheets" in frame["sheets-BR-1"]


def test_a_value_keeps_the_symbol_under_which_it_was_worked(frame):
    corner, joint = frame["sheets-BR-3"], frame["sheets-J-1"]
    assert has(corner, "min(lw / 2 − b2, bmax)", "1.2lce t Fu", "le = lm −", "Ratio Vc / φRn", "k = Nk / Hc")
    assert has(corner, "Anv = Agv = 7.456") and not has(corner, "Vc = φ")
    assert has(joint, "Ratio Vs / φRn", "Ne = Ns + 4Ms / h")
    assert re.search(r"From\d+[a-z],\d+[a-z]φNn=360kip,φVn=240kip", joint.replace(" ", ""))  # 0.9 and 0.6 × 50 × 8
    assert "Length of web that the Whitmore section can reach" in frame["notation"]


def test_no_equation_has_one_symbol_for_two_values(truss):
    results = (*truss.values(), *each_result(open_project(SAMPLES / "braced-frame").entries))
    works = (item for result in results for check in result.checks.values() for item in check.work)
    for step in {one for item in works if isinstance(item, Step) for one in item.with_sources()}:
        printed, values = step.printed_symbols(), {step.symbol: step.value}
        for variable, value in step.arguments.items():
            if isinstance(value, float) and variable in printed:
                assert values.setdefault(printed[variable], value) == value, step.equation


def test_the_headings_are_the_summary_s_groups_in_their_order(frame):
    headings = re.findall(r" \d+ ([A-Z][a-z ]+) \[([A-Z])\] \d+a", frame["sheets-BR-3"])
    names = ["Member", "Member end", "Gusset", "Beam edge", "Beam", "Column edge", "Column"]
    assert headings == list(zip(names, "ABCDEFG", strict=True))


def test_a_strength_that_is_given_as_the_member_s_force_is_marked(frame):
    sheet = frame["sheets-BR-3"]
    assert re.search(r"Prying in the angles [^*]* 53.8\* 157.8\*", sheet) and "* Not forces on the part" in sheet
    assert re.search(r"Clip angle shear rupture J4.2\(b\) 17.51 139.9 ", sheet)


def test_a_section_off_the_force_has_its_datum_and_one_that_is_not_bent_says_why(frame, truss):
    assert has(frame["sheets-BR-1"], "From the center of the welds", "e = abs((w2 − w1) / 2 − yP)", "er = 2e / b")
    notes = [item.text for item in truss["L1"].checks["D1: gusset.yielding"].work if isinstance(item, Note)]
    assert any("between the angle's centroid and its welds" in note for note in notes)


def test_the_work_point_in_a_stem_is_worked_and_balanced_members_are_drawn_at_their_greatest(truss):
    work = truss["L3"].statics.work
    assert next(item for item in work if isinstance(item, Step)).value == pytest.approx(0.57 - 2.12)
    assert any(isinstance(item, FreeBodyFigure) for item in work)
    assert any(isinstance(item, Note) and item.text.startswith("Under 1.2D + S,") for item in work)


def test_the_tag_of_a_member_s_share_is_on_the_bare_plate(truss):
    for name, result in truss.items():
        if result.layout.frame:
            scene = sketches(result)[0]
            shapes = [view.on_paper(one) for view, own in scene.views.items() for one in own]
            for member in result.layout.frame.members:
                tip = scene.landmarks[Station(Stage.SHARE, member=member.id)]
                under = {one.layer for one in shapes if getattr(one, "closed", False) and holds(list(one.points), tip)}
                assert under & {"plate", "steel"} == {"plate"}, (name, member.id)


def rows(*results):
    return [
        [Row("Area", [[Run(name), Run("b t"), Run(value)]], outcome=Run(name + value), symbol=name)]
        for name, value in results
    ]


@pytest.mark.parametrize(
    ("further", "place", "is_referred"),
    [
        ([], Place("two", Role.MEMBER, "Long leg"), True),
        ([], Place("two", Role.MEMBER, "Short leg"), False),
        ([], Place("two", Role.GUSSET, "Long leg"), False),
        (["A3", "B4"], Place("two", Role.MEMBER, "Long leg"), False),
    ],
)
def test_a_reference_is_to_the_same_steel_and_to_one_value(further, place, is_referred):
    repeats, blocks = Repeats(), rows("A1", "B2")
    repeats.shortened([*blocks, *rows(*further)], Place("one", Role.MEMBER, "Long leg"))
    found = repeats.shortened(blocks, place)
    assert found[0][0].source.endswith(", long leg") if is_referred else found == blocks


def test_the_two_parts_of_a_width_add_up_to_it():
    assert Words("US").in_two(5.73, 6.79) == "5-3/4 + 6-3/4\u00a0in (calculated as 5.73 + 6.79)"


def test_the_plate_washers_are_among_the_materials():
    result = result_of(base() | {"loads": {"D": "10 kip"}})
    assert ("Plates", result.layout.frame.base.rods.washer.steel.label) in {one[:2] for one in materials(result.layout)}


def results_in(sample):
    return {one.connection.id: one for one in each_result(open_project(PROJECTS / sample).entries)}


def test_the_tag_of_a_splice_plate_is_off_its_holes():
    (scene,) = sketches(results_in("footbridge-si")["BC1"])
    shapes = [view.on_paper(one) for view, own in scene.views.items() for one in own]
    holes, tip = [one for one in shapes if isinstance(one, Circle)], scene.landmarks[Station(Stage.PLATE)]
    assert holes and all(math.dist(tip, hole.center) > hole.diameter / 2 + 1.2 for hole in holes)


def test_a_beam_s_end_faces_as_it_does_in_its_corner():
    elevation, *others = sketches(results_in("braced-bay")["F1-X1"])
    fitting, support = (Station(stage, Role.BEAM_END) for stage in (Stage.EDGE, Stage.SUPPORT))
    (end,) = (scene.landmarks for scene in others if fitting in scene.landmarks)
    beam, column = (elevation.landmarks[Station(Stage.SUPPORT, role)][0] for role in (Role.BEAM, Role.COLUMN))
    assert beam < column and end[fitting][0] < end[support][0]
