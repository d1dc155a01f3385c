"""What the sketches and the failure figures show."""

import itertools
import math
import random

import pytest

from calcs.drawing.annotations import Dimension, WeldCallout, WeldSymbol
from calcs.drawing.canvas import Canvas
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Circle, Viewport
from calcs.drawing.svg import inline_svg
from calcs.drawing.text import text_width
from calcs.drawing.view import View
from calcs.report.drawings.figures import figure_scene
from calcs.report.drawings.panel import Panel
from calcs.report.drawings.section import Section
from calcs.report.drawings.sketch import sketches
from calcs.report.sheets.inputs import member_rows
from calcs.results.figures import Figure
from calcs.units.format import shop, size
from calcs.units.kinds import MM
from tests.checks.ends import covered, random_end, tongue, welded_rod
from tests.checks.frame.helpers import edge, random_attached, random_joint, results_of
from tests.generators import random_beam_end, random_connection, random_horizontal, random_strut
from tests.report.drawings.helpers import BOLTS, PLATE, placed, texts
from tests.support import project_of, result_of

ANGLE = {"member": {"shape": "L4x4x1/2", "steel": "A36"}, "loads": {"Pu": "40 kip"}, "bolts": BOLTS, "gusset": PLATE}
TUBE = {
    "member": {"shape": "HSS6x6x3/8", "steel": "A500-C"},
    "loads": {"Pu": "100 kip"},
    "welds": {"size": "1/4 in", "length": "8 in"},
}
SPLICE = {
    "member": {"shape": "W10x45", "steel": "A992", "connected": "flanges"},
    "loads": {"Pu": "100 kip"},
    "bolts": BOLTS,
    "splice": PLATE | {"width": "9 in"},
}


def on(scene, layer):
    return [shape for shape in scene.on_paper() if shape.layer == layer]


def heights(scene, layer):
    """The top and the bottom of each outline on a layer."""
    every = ([round(y, 1) for _, y in shape.points] for shape in on(scene, layer))
    return [(min(ys), max(ys)) for ys in every]


def figure_of(result, key):
    figure = next(item for item in result.checks[key].work if isinstance(item, Figure))
    return [text for *_, text in placed(figure_scene(figure, result.layout))]


def test_steel_and_dimensions_are_in_true_inches():
    (scene,) = sketches(result_of(ANGLE))
    holes = [shape for shapes in scene.views.values() for shape in shapes if isinstance(shape, Circle)]
    assert [(hole.center[0], hole.diameter) for hole in holes] == [(x, 13 / 16) for x in (1.5, 5.5, 9.5)]
    (string,) = (one for one in scene.annotations if isinstance(one, Dimension) and one.is_horizontal)
    assert string.marks[:4] == [0, 1.5, 5.5, 9.5]
    assert [figure.lines for figure in string.figures[:3]] == [["1-1/2"], ["4"], ["4"]]


def test_lengths_have_one_style_and_a_minimum_rounds_up():
    assert [size(inches, "US") for inches in (2.25, 1 + 1 / 32, 0.355)] == ["2-1/4 in", "1-1/32 in", "0.355 in"]
    assert [shop(2.955, "US"), shop(2.955, "US", up=True), shop(3, "US", up=True)] == ["2-15/16", "3", "3"]
    assert [shop(1.03, "US", 32), shop(76.2 * MM, "SI"), shop(76.2 * MM, "SI", up=True)] == ["1-1/32", "76", "77"]


def test_a_default_gage_is_rounded_on_the_sketch_and_not_in_the_calculation():
    result = result_of(ANGLE | {"member": {"shape": "WT5x13", "steel": "A992", "connected": "stem"}})
    shape, (line,) = result.layout.shape, result.layout.fastenings[0].ply.lines
    assert line.y == pytest.approx((shape.k + shape.d) / 2) and "2-15/16" in texts(result)
    assert any("gage 2-15/16\u00a0in (calculated as 2.955)" in row.text for row in member_rows(result))


def test_bolts_plate_and_force_are_called_out():
    assert {"(3) 3/4 in A325-N bolts", "13/16 in holes", "PL1/2 gusset", "40 kip T (LRFD)"} <= {
        *texts(result_of(ANGLE))
    }


def test_a_gusset_without_a_width_is_as_wide_as_its_whitmore_section():
    result = result_of(ANGLE)
    (canvas,) = sketches(result)
    ((top, bottom),), ((heel, toe),) = heights(canvas, "plate"), heights(canvas, "steel")
    assert (bottom - top) / (toe - heel) == pytest.approx(2 * 8 * math.tan(math.radians(30)) / 4, abs=0.01)
    assert {"9-1/4", "min."} <= {*texts(result)}


def test_the_section_has_the_scale_of_the_view_and_is_turned_as_it_is():
    (canvas,) = sketches(result_of(SPLICE))
    assert heights(canvas, "cut plate") == 2 * heights(canvas, "over")
    assert heights(canvas, "cut").count(heights(canvas, "steel")[0]) == 2  # the flanges


def test_a_splice_shows_its_joint_and_the_other_member():
    result = result_of(SPLICE)
    assert len(on(sketches(result)[0], "steel")) == 2
    assert {"Joint", "(12) 3/4 in A325-N bolts each side"} <= {*texts(result)}


@pytest.mark.parametrize(
    ("connection", "welds"),
    [(TUBE | {"gusset": PLATE}, 4), (TUBE | {"member": ANGLE["member"]}, 2), (covered(), 8), (welded_rod(), 2)],
)
def test_the_section_shows_every_weld(connection, welds):
    layout, canvas = result_of(connection).layout, Canvas()
    Section(layout, [Panel(layout, layout.fastenings[0], {}, "")]).draw(View(canvas, Viewport(10), "US"))
    assert len(on(canvas, "cut weld")) == welds


def test_only_a_bevels_arrow_is_broken():
    for kind, legs in (("fillet", 1), ("flare bevel", 1), ("PJP", 2), ("CJP", 2)):
        canvas = Canvas()
        canvas.annotate(WeldCallout(WeldSymbol(kind), (0, 0), (40, -20)))
        assert len(on(canvas, "leader")) == legs


def test_a_slot_is_as_long_as_its_welds_or_clears_the_plate_of_a_joint():
    assert "slot 9/16 × 8 min." in texts(result_of(TUBE | {"gusset": PLATE}))
    joint = {
        "id": "J<1>",
        "support": {"shape": "W18x35", "steel": "A992", "length": "40 in", "weld": "1/4 in", "offset": "2 in"},
        "gusset": PLATE | {"height": "14 in"},
        "members": {"<B>": {"angle": "90 deg", "start": "10 in"}},
    }
    *_, result = results_of(project_of(TUBE | {"id": "<B>"}, joints=[joint]))
    # The plate's edge is 14 + 17.7 / 2 from the work point.
    assert {"slot 9/16 × 12-7/8 min.", "2 offset", "4 places", "<B>: HSS6×6×3/8"} <= {*texts(result)}
    assert "&lt;B&gt;: HSS" in inline_svg(sketches(result)[0])


def test_members_on_a_stem_have_weld_symbols():
    member = {
        "id": "D",
        "member": {"shape": "2L3x3x1/4", "steel": "A36"},
        "loads": {"Pu": "30 kip"},
        "welds": {"size": "3/16 in", "length": ["5 in", "2.5 in"]},
    }
    joint = {"id": "J", "support": {"shape": "WT8x28.5", "steel": "A992", "face": "stem"}, "members": {"D": "45 deg"}}
    *_, result = results_of(project_of(member, joints=[joint]))
    found = texts(result)
    assert found.count("3/16") == found.count("2 places") == 2 and {"5", "2-1/2"} <= {*found}


def test_a_member_is_seen_beyond_its_link():
    result = result_of(tongue(support=edge(angle=45, length=16)))
    assert len(sketches(result)) == 3
    assert len(on(sketches(result)[0], "front")) == 1 and "HSS5×5×1/4 on PL3/4×7 link" in texts(result)


def test_a_failure_figure_names_the_part_and_the_failure():
    assert {"Gusset", "HSS6×6×3/8:", "rupture at the slot's end"} <= {
        *figure_of(result_of(TUBE | {"gusset": PLATE}), "member.rupture")
    }
    assert {"Splice:", "tension", "shear"} <= {*figure_of(result_of(SPLICE), "splice.block_shear")}


@pytest.mark.parametrize(
    "make",
    [random_connection, random_strut, random_attached, random_end, random_horizontal, random_beam_end, random_joint],
)
def test_random_sketches_fit_the_page_and_no_label_covers_another(make):
    rng = random.Random(3)
    for _ in range(25):
        made = make(rng)
        result = list(results_of(made))[-1] if make is random_joint else result_of(made)
        for scene in sketches(result):
            assert scene.printed_size[0] <= WIDEST
            for (x, y, text), (u, v, other) in itertools.combinations(placed(scene), 2):
                apart = abs(y - v) > 6 or x + text_width(text) < u + 0.2 or u + text_width(other) < x + 0.2
                assert apart, (text, other, made)
