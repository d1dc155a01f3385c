"""An elevation's free edges, which way it stands, and its place on the sheet. Expected sizes are worked from the input."""

import itertools
import math

import pytest

from calcs.checks.project import each_result, open_project
from calcs.drawing.annotations import AlignedDimension, Dimension
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Arc, Circle
from calcs.report.drawings.figures import figure_scene
from calcs.report.drawings.sketch import in_rows, sketches
from calcs.results.figures import CoverFigure, FreeBodyFigure
from tests.checks.ends import covered
from tests.checks.frame.helpers import results_of
from tests.report.drawings.helpers import BAR, changed, texts
from tests.structures.bays import BEAM, COLUMN, END, bay, framing
from tests.support import PROJECTS, ROOT, project_of, result_of


def shapes(scene, layer):
    return [shape for own in scene.views.values() for shape in own if shape.layer == layer]


def free_edges(scene):
    return [one for one in scene.annotations if isinstance(one, AlignedDimension)]


def named(project, *ids):
    return list(each_result(entry for entry in open_project(project).entries if entry.connection.id in ids))


@pytest.mark.parametrize("drawn", ["above", "below", "left", "right"])
def test_each_free_edge_is_dimensioned_outside_the_plate(drawn):
    """The plate is 20 wide at its weld, 8 at its end, and 9.5 high."""
    scene = sketches(result_of(changed(BAR, support={"drawn": drawn})))[0]
    found, (plate,) = free_edges(scene), shapes(scene, "plate")
    assert sorted(math.dist(*one.ends) for one in found) == pytest.approx([8, *[math.hypot(6, 9.5)] * 2])
    assert sorted(line for one in found for line in one.figures[0].lines) == ["11-1/4", "11-1/4", "8"]
    for one in found:
        middle = one.viewport.at(*(sum(values) / 4 for values in zip(*plate.points, strict=True)))
        on_the_edge, on_the_line = (
            [sum(v) / 2 for v in zip(*two, strict=True)]
            for two in ([one.viewport.at(*end) for end in one.ends], one.line)
        )
        assert math.dist(on_the_line, middle) > math.dist(on_the_edge, middle)


def test_an_outline_that_is_only_for_show_has_no_dimensions():
    assert not free_edges(sketches(result_of(changed(BAR, support={"start": None})))[0])


def test_every_kind_of_elevation_gives_every_free_edge():
    for result in named(ROOT / "docs/figures", "support", "corner", "base", "horizontal", "joint"):
        scene = sketches(result)[0]
        given = [math.dist(*one.ends) for one in free_edges(scene)]
        for marks in (one.marks for one in scene.annotations if isinstance(one, Dimension)):
            given += [abs(b - a) for a, b in (*itertools.pairwise(marks), (marks[0], marks[-1]))]
        corners = shapes(scene, "plate")[0].points
        sides = [(a, b) for a, b in zip(corners, (*corners[1:], corners[0]), strict=True) if math.dist(a, b) > 3]
        assert len(sides) > 3
        for a, b in sides:
            is_on_a_beam = result.connection.id == "horizontal" and min(max(a[0], b[0]), -min(a[1], b[1])) < 1
            assert is_on_a_beam or any(math.isclose(math.dist(a, b), length, abs_tol=1e-4) for length in given), (a, b)


@pytest.mark.parametrize("drawn, side", [("right", 1), ("left", -1)])
def test_a_column_stands_upright_and_the_angle_runs_from_its_top(drawn, side):
    result = result_of(changed(BAR, support={"drawn": drawn, "angle": "60 deg", "start": "15 in"}))
    scene = sketches(result)[0]
    ((a, b),) = (weld.points for weld in shapes(scene, "weld"))
    assert (a[0], b[0], abs(a[1] - b[1])) == (0, 0, 20)
    (x, y), (u, v) = (hole.center for hole in shapes(scene, "hole") if isinstance(hole, Circle))
    assert (u - x, v - y) == pytest.approx((side * 3 * math.sin(math.radians(60)), -1.5))  # y runs down
    assert "6-15/16 in 12 (60° to the column)" in texts(result)


def test_a_turned_free_body_keeps_its_moment_and_a_mirrored_one_reverses_it():
    def arc(drawn):
        result = result_of(changed(BAR, support={"drawn": drawn, "offset": "2 in"}))
        figure = next(item for item in result.statics.work if isinstance(item, FreeBodyFigure))
        return next(one.start for one in figure_scene(figure, result.layout).annotations if isinstance(one, Arc))

    assert arc("above") == arc("left") != arc("below") == arc("right")


def test_each_brace_of_a_frame_leans_as_it_does_there():
    """X1 rises from the left base to the right corner, and X2 from the right base to the left corner."""
    ways = {}
    for result in named(PROJECTS / "braced-bay", "F1-X1", "F1-X1-A", "F1-X2", "F1-X2-B"):
        (x, y), *_, (u, v) = (hole.center for hole in shapes(sketches(result)[0], "hole")[-3:])
        ways[result.connection.id] = "right" if u > x else "left", "down" if v > y else "up"
    assert ways == {
        "F1-X1-A": ("right", "up"),
        "F1-X1": ("left", "down"),
        "F1-X2-B": ("left", "up"),
        "F1-X2": ("right", "down"),
    }


def chevron():
    tube = {"member": {"shape": "HSS4x4x1/4", "steel": "A500-C"}, "welds": {"size": "3/16 in", "length": "6 in"}}
    foot = tube | {
        "gusset": END["gusset"],
        "to": "M",
        "support": {"length": "22 in", "weld": "1/4 in", "start": "16 in"},
    }
    project = bay({"B1": framing("CMD", BEAM), "X1": {"from": "A", **foot}, "X2": {"from": "B", **foot}})
    project["structures"][0]["nodes"]["M"] = ["8 ft", "12 ft"]
    project["structures"][0]["bracing"] += ["M"]
    return project


def test_a_frames_column_stands_upright_with_its_brace_rising_inward():
    for result, side in zip(named(chevron(), "F-X1", "F-X2"), (1, -1), strict=True):
        ((x, y), (u, v)), _, edge = (weld.points for weld in shapes(sketches(result)[0], "weld"))
        assert edge[0][0] == edge[1][0] == 0
        assert (u - x, v - y) == pytest.approx((side * 6 * 8 / math.hypot(8, 12), -6 * 12 / math.hypot(8, 12)))


def test_a_joint_on_a_frames_column_stands_upright():
    tube = {"member": {"shape": "HSS4x4x1/4", "steel": "A500-C"}, "welds": {"size": "3/16 in", "length": "6 in"}}
    tube |= {"gusset": END["gusset"], "to": "M"}
    braces = {name: tube | {"from": node, "ends": {node: "by others"}} for name, node in (("X1", "A"), ("X2", "C"))}
    project = bay({"C2": framing("BMD", COLUMN), **braces})
    project["structures"][0]["nodes"]["M"] = ["16 ft", "6 ft"]
    project["structures"][0]["bracing"] += ["M"]
    (plate,) = shapes(sketches(*named(project, "F-M"))[0], "plate")
    assert max(x for x, _ in plate.points) == 0 > min(x for x, _ in plate.points)  # on the left of the right column


def test_cover_plates_are_centered_on_the_end_of_the_slot():
    member = covered() | {"id": "B"}
    reach, plate = float(member["reinforcement"]["length"].split()[0]), member.pop("gusset")
    support = {"shape": "W18x35", "steel": "A992", "length": "40 in", "weld": "1/4 in", "from_end": "8 ft"}
    joint = {"id": "J", "support": support, "gusset": plate | {"height": "16 in"}}
    *_, result = results_of(
        project_of(member, joints=[joint | {"members": {"B": {"angle": "90 deg", "start": "10 in"}}}])
    )
    (cover,) = shapes(sketches(result)[0], "over")
    assert sorted({round(-y, 6) for _, y in cover.points}) == [16 - reach, 16 + reach]
    slot = 16 + 17.7 / 2 - 10
    figures = [
        (item, check) for check in result.checks.values() for item in check.work if isinstance(item, CoverFigure)
    ]
    (scene,) = (figure_scene(figure, check.layout) for figure, check in figures if figure.shows == "end")
    assert shapes(scene, "tension")[0].points[0][0] == pytest.approx(slot - reach)


def test_a_brace_and_its_end_share_a_row_at_the_full_size_of_their_lettering():
    (result,) = named(PROJECTS / "braced-frame", "BR-3")
    row, _ = in_rows(sketches(result, side_by_side=True))
    assert len(row) == 2 and sum(one.printed_size[0] for one in row) < WIDEST
    elevation, _, end = sketches(result)
    assert max(one.printed_size[1] for one in row) < 0.65 * (elevation.printed_size[1] + end.printed_size[1])
