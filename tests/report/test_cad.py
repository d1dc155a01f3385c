"""The DXF export, read back and measured. Expected sizes are worked from the input."""

import math
import re
import subprocess
import sys
from fractions import Fraction

import ezdxf
import ezdxf.path
import ezdxf.recover
import pytest
from ezdxf.tools.text import plain_mtext

from calcs.drawing.dxf.document import Titled, dxf
from calcs.drawing.scene import Scene
from calcs.drawing.shapes import Arc, Slot
from calcs.drawing.svg import inline_svg
from calcs.drawing.text import Text
from tests.report.drawings.helpers import BAR, SUPPORT, changed
from tests.support import ANGLE, PROJECTS, ROOT, write_project


def drawings(document):
    """The entities of each drawing, by the lines of its title."""
    return {tuple(words(on(group, "TITLES")[0]).split("\n")): list(group) for _, group in document.groups}


def on(entities, layer):
    return [entity for entity in entities if entity.dxf.layer == layer]


def words(text):
    return plain_mtext(text.text)


def measured(entities):
    return sorted(round(one.get_measurement(), 6) for one in entities if one.dxftype() == "DIMENSION")


def cut(drawing):
    """The corners and the holes of a cutting outline, and the lower left corner of the box around it."""
    (outline,) = on(drawing, "CUT-OUTLINE")
    assert outline.closed
    corners = outline.get_points("xy")
    left, foot = (min(values) for values in zip(*corners, strict=True))

    def local(point):
        return round(point[0] - left, 6), round(point[1] - foot, 6)

    return sorted(map(local, corners)), on(drawing, "CUT-HOLES"), local


@pytest.fixture
def export(calcs, tmp_path):
    def run(*connections, **settings):
        ran = calcs("export", write_project(tmp_path, *connections, **settings), "-o", tmp_path / "out.dxf")
        assert ran.status < 2, ran.err
        return ran, drawings(ezdxf.readfile(tmp_path / "out.dxf"))

    return run


def length_in(figure):
    """The length that a figure gives, and how far rounding may have moved it, in the figure's own units."""
    count, feet, size = re.match(r"(?:(\d+) @ )?(?:(\d+)′-)?(\d+(?:[- ]\d+/\d+|/\d+|\.\d+)?)", figure).groups()
    return int(count or 1) * (12 * int(feet or 0) + sum(map(Fraction, re.split("[- ]", size)))), int(count or 1)


SAMPLES = [*sorted(PROJECTS.glob("*/project.yaml")), ROOT / "calcs/page/gallery.yaml"]


@pytest.mark.parametrize("project", SAMPLES, ids=lambda path: path.parent.name)
def test_a_sample_is_sound_and_each_dimension_measures_its_figure(calcs, tmp_path, project):
    ran = calcs("export", project, "-o", tmp_path / "out.dxf")
    document = ezdxf.readfile(tmp_path / "out.dxf")
    auditor = document.audit()
    assert ran.status < 2 and not auditor.errors and not auditor.fixes
    assert {one.dxf.layer for one in document.modelspace()} <= {one.dxf.name for one in document.layers} - {"0"}
    dimensions = document.modelspace().query("DIMENSION")
    assert dimensions
    for one in dimensions:
        assert one.get_measurement() == pytest.approx(one.dxf.actual_measurement)
        for figure in (own for own in one.get_geometry_block() if own.dxftype() == "MTEXT"):
            length, count = length_in(words(figure))
            step = 1 if one.dxf.dimstyle == "MILLIMETERS" else 1 / 16
            factor = (25.4 if step == 1 else 1) / (25.4 if document.units == ezdxf.units.MM else 1)
            assert document.dimstyles.get(one.dxf.dimstyle).dxf.dimlfac == pytest.approx(factor)
            assert abs(factor * one.get_measurement() - length) <= count * step, words(figure)


def test_a_cutting_outline_has_the_plates_corners_and_holes(export):
    ran, found = export(BAR)
    drawing = found["C1", "Cutting outline"]
    corners, holes, local = cut(drawing)
    assert corners == [(0, 0), (6, 9.5), (14, 9.5), (20, 0)]  # 3 + 1.5 + 3 + 2 high
    assert sorted(local(hole.dxf.center) for hole in holes) == [(10, 4.5), (10, 7.5)]
    assert [2 * hole.dxf.radius for hole in holes] == pytest.approx([13 / 16] * 2)
    assert measured(drawing) == [6, 6, 8, 9.5, 20]
    assert {one.dxf.text for one in on(drawing, "DIMENSIONS")} == {"<>"}
    assert "cutting outline" not in ran.err


def test_a_project_in_SI_units_is_in_millimeters(export, tmp_path):
    _, found = export(BAR, units="SI")
    assert ezdxf.readfile(tmp_path / "out.dxf").units == ezdxf.units.MM
    (drawing,) = (own for title, own in found.items() if title[1] == "Cutting outline")
    assert cut(drawing)[0][-1] == (508, 0) and measured(drawing)[-1] == 508


@pytest.mark.parametrize("drawn, up", [("above", 1), ("below", -1)])
def test_the_gussets_own_slots_turn_with_the_member(export, drawn, up):
    support = {"angle": "60 deg", "start": "15 in", "drawn": drawn}
    _, found = export(changed(BAR, support=support, gusset={"holes": "short-slot", "slots": "across"}))
    (drawing,) = (own for title, own in found.items() if title[1] == "Cutting outline")
    slots = on(drawing, "CUT-HOLES")
    assert len(slots) == 2
    for slot in slots:  # 13/16 by 1 in, across the member
        a, b, c, _ = slot.get_points("xy")
        assert (math.dist(a, b), math.dist(b, c)) == pytest.approx((13 / 16, 3 / 16))
        assert (c[1] - b[1]) / (c[0] - b[0]) == pytest.approx(-up * math.tan(math.radians(30)))
        around = list(ezdxf.path.make_path(slot).flattening(1e-4))
        assert abs(ezdxf.math.area(around)) == pytest.approx(math.pi * (13 / 32) ** 2 + 13 / 16 * 3 / 16, rel=1e-3)


def test_a_gusset_has_the_holes_of_its_tab_and_of_erection_bolts(export):
    bolts = {"diameter": "7/8 in", "per_line": 3, "pitch": "3 in", "end": "1.5 in"}
    corner = {
        "angle": "45 deg",
        "start": "26 in",
        "beam": {"shape": "W18x50", "steel": "A992"},
        "column": {"shape": "W10x49", "steel": "A992", "face": "flange"},
        "to_beam": {"from": "1/2 in", "length": "16 in", "weld": "1/4 in"},
        "to_column": {
            "from": "2 in",
            "weld": "1/4 in",
            "tab": {"thickness": "3/8 in", "reach": "2.5 in"},
            "bolts": bolts,
        },
    }
    brace = {
        "member": {"shape": "L4x4x3/8", "steel": "A36", "length": "10 ft"},
        "loads": {"Pu": "20 kip"},
        "welds": {"size": "3/16 in", "length": "6 in"},
        "erection_bolts": {"diameter": "5/8 in", "per_line": 1, "end": "2 in"},
        "gusset": {"thickness": "3/8 in", "steel": "A36"},
    }
    _, found = export({**brace, "corner": corner})
    (drawing,) = (own for title, own in found.items() if title[1] == "Cutting outline")
    _, holes, local = cut(drawing)
    assert sorted(round(32 * hole.dxf.radius, 6) for hole in holes) == [11, 15, 15, 15]  # sixteenths
    # The plate stands 1/2 in from the column.
    assert sorted(local(hole.dxf.center) for hole in holes)[:3] == [(2, 3.5), (2, 6.5), (2, 9.5)]


def joint_of(member, support, height, **place):
    ends = {key: own for key, own in member.items() if key not in ("gusset", "support")}
    gusset = {"thickness": "1/2 in", "steel": "A36", "height": height}
    return ends, [{"id": "J1", "support": support, "gusset": gusset, "members": {"C1": {"angle": "90 deg", **place}}}]


def test_a_joints_plate_is_cut_only_if_its_holes_have_their_places(export):
    for place, height, cause in (({}, "10 in", "starts"), ({"start": "12 in"}, "7.6 in", "wholly within")):
        member, joints = joint_of(BAR, SUPPORT, height, **place)
        ran, found = export(member, joints=joints)
        assert "No cutting outline for J1." in ran.err and cause in ran.err
        assert not any(on(own, "CUT-OUTLINE") for own in found.values())
    member, joints = joint_of(BAR, SUPPORT, "10 in", start="12 in")
    corners, holes, local = cut(export(member, joints=joints)[1]["J1", "Cutting outline"])
    assert corners == [(0, 0), (0, 10), (20, 0), (20, 10)]
    assert sorted(local(hole.dxf.center) for hole in holes) == [(10, 4.5), (10, 7.5)]


def test_a_stems_extension_is_cut_without_the_stem(export):
    tee = {"shape": "WT5x15", "steel": "A992", "face": "stem", "length": "12 in", "weld": "CJP", "work_point": "0 in"}
    member, joints = joint_of(BAR, tee, "5 in", start="2 in")
    (drawing,) = (own for title, own in export(member, joints=joints)[1].items() if title[1] == "Cutting outline")
    corners, holes, local = cut(drawing)
    assert corners == [(0, 0), (0, 5), (12, 0), (12, 5)]
    assert [local(hole.dxf.center) for hole in holes] == [(6, 1.77)]  # 6.5 - (5.24 - 0.51); the other is in the stem


def test_a_gusset_that_is_not_fixed_is_left_out_and_named(export):
    ran, found = export(ANGLE, changed(BAR, support={"start": None}))
    assert "No cutting outline for C1. The input does not give the gusset's edges." in ran.err
    assert "No cutting outline for C2. The outline or the holes depend on where a member starts." in ran.err
    assert not any(on(own, "CUT-OUTLINE") for own in found.values())


def test_a_detail_is_full_size_and_gives_no_length_to_a_broken_member(export):
    drawing = export(ANGLE)[1]["C1", "Detail 1 of 1"]
    xs = sorted(hole.dxf.center.x for hole in on(drawing, "HOLES"))
    assert [x - xs[0] for x in xs] == pytest.approx([0, 4, 8])
    assert measured(one for one in on(drawing, "DIMENSIONS") if one.dxf.angle == 0) == [1.5, 2, 4, 4]


def test_a_work_points_mark_is_no_hole(export):
    holes = on(export(BAR)[1]["C1", "Detail 1 of 2"], "HOLES")
    assert [2 * hole.dxf.radius for hole in holes] == pytest.approx([13 / 16] * 2)


def test_a_diagram_that_is_not_to_scale_has_nothing_to_measure(calcs, tmp_path):
    calcs("export", PROJECTS / "scbf", "--only", "BR-1", "-o", tmp_path / "out.dxf")
    (zones,) = (own for own in drawings(ezdxf.readfile(tmp_path / "out.dxf")).values() if on(own, "NOT-TO-SCALE"))
    assert {one.dxf.layer for one in zones} == {"TITLES", "NOT-TO-SCALE"} and not measured(zones)


def test_a_long_truss_is_in_one_piece_with_every_mark(export):
    members = {"top": {"member": {"shape": "WT9x25", "steel": "A992"}}}
    members["bottom"] = members["top"]
    members["webs"] = {
        "member": {"shape": "2L3x3x1/4", "steel": "A36", "connectors": "24 in", "connector_type": "welded"},
        "welds": {"size": "3/16 in", "length": "4 in"},
    }
    truss = {"type": "pratt", "span": "36 ft", "depth": "6 ft", "panels": 6}
    keys = {"id": "T1", "truss": truss, "spacing": "10 ft", "members": members, "loads": {"D": "20 psf"}}
    (drawing,) = (own for title, own in export(structures=[keys])[1].items() if title[1] == "Elevation")
    lines = on(drawing, "MEMBERS")
    assert {round(math.dist(one.dxf.start, one.dxf.end), 6) for one in lines} == {72, round(72 * math.sqrt(2), 6)}
    xs = [point.x for one in lines for point in (one.dxf.start, one.dxf.end)]
    assert max(xs) - min(xs) == pytest.approx(432) and measured(drawing) == [72] * 7 + [432]
    texts = on(drawing, "TEXT")
    assert {f"{chord}{i}" for chord in "LU" for i in range(7)} <= set(map(words, texts))
    assert {round(one.dxf.rotation) for one in texts} == {0, 45, 90, 315}


def test_a_failure_is_marked_in_every_title(export):
    ran, found = export(changed(BAR, loads={"Pu": "500 kip"}), changed(ANGLE, loads={"D": "-12 kip", "L": None}), BAR)
    assert ran.status == 1
    assert {title[0] for title in found} == {"Test", "[NG] C1", "[INCOMPLETE] C2", "C3"}


@pytest.mark.parametrize(
    "text",
    [r"{\C1;a}\P\fArial;b\\", "50%%d %%%c %%u", r"%<\AcVar Date>%", r"\U+0041 \M+18140", "a^Jb^ <> é梁", "\\^" * 200],
)
def test_text_stays_text(tmp_path, text):
    (tmp_path / "out.dxf").write_bytes(dxf([[Titled([text], Scene())]], "US"))
    document, auditor = ezdxf.recover.readfile(tmp_path / "out.dxf")  # which also decodes \U+
    (title,) = document.modelspace()
    assert words(title) == text and not auditor.errors
    assert not re.search(r"%%|%<|\\[UM]\+", title.text)


def test_control_characters_are_spelled_out_and_name_nothing(tmp_path):
    (tmp_path / "out.dxf").write_bytes(dxf([[Titled(["a\n  0\nEOF\r\x1b\x00\ud800"], Scene())]], "US"))
    document = ezdxf.readfile(tmp_path / "out.dxf")
    assert [words(one) for one in document.modelspace()] == [r"a   0 EOF\r\x1b\x00\ud800"]
    assert [name for name, _ in document.groups] == ["DRAWING-1"]


def test_angles_turn_the_same_way_as_on_the_paper(tmp_path):
    scene = Scene()
    scene.annotate(Text((0, 0), ["down to the right"], angle=30))
    scene.annotate(Arc("symbol", (0, 0), 10, 0, 90))  # from the right to the bottom
    (tmp_path / "out.dxf").write_bytes(dxf([[Titled(["T"], scene)]], "US"))
    _, text, arc = ezdxf.readfile(tmp_path / "out.dxf").modelspace()
    assert (text.dxf.rotation, arc.dxf.start_angle % 360, arc.dxf.end_angle % 360) == (330, 270, 0)
    scene.annotate(Slot("hole", (0, 0), 6, 2, angle=90))
    assert "M1.00 2.00A1.00 1.00 0 0 1 -1.00 2.00L-1.00 -2.00A1.00 1.00 0 0 1 1.00 -2.00Z" in inline_svg(scene)


def test_an_input_or_an_earlier_file_is_kept(calcs, tmp_path):
    project = (write_project(tmp_path, BAR) / "project.yaml").rename(tmp_path / "job.dxf")
    before = project.read_bytes()
    ran = calcs("export", project, "-o", project, "--force")
    assert (ran.status, "reads its input" in ran.err, project.read_bytes()) == (2, True, before)
    refused = write_project(tmp_path, changed(BAR, support={"angle": None}))
    assert (calcs("export", refused, "-o", project).status, project.read_bytes()) == (2, before)


def test_only_a_dxf_loads_ezdxf(tmp_path):
    code = "import sys; from calcs.cli import main; main(sys.argv[1:]); sys.exit('ezdxf' in sys.modules)"
    arguments = ["export", write_project(tmp_path, BAR), "-o", tmp_path / "out.xlsx"]
    assert subprocess.run([sys.executable, "-c", code, *arguments], cwd=ROOT).returncode == 0
    assert (tmp_path / "out.xlsx").exists()


def test_a_free_edge_is_a_dimension_along_that_edge(export):
    _, found = export(BAR)
    dimensions = on(found["C1", "Detail 1 of 2"], "DIMENSIONS")
    sloping = [one for one in dimensions if one.dxf.angle % 90]
    assert measured(sloping) == [round(math.hypot(6, 9.5), 6)] * 2 and {one.dxf.text for one in sloping} == {"<>"}
    assert 8 in measured(dimensions)


def outline_of(found, part):
    (drawing,) = (own for title, own in found.items() if title[1] == f"Cutting outline of the {part}")
    corners, holes, local = cut(drawing)
    return corners[-1], sorted(local(hole.dxf.center) for hole in holes), [words(one) for one in on(drawing, "TEXT")]


def test_a_splice_plate_has_the_holes_of_both_members(export):
    splice = {"thickness": "1/2 in", "steel": "A36", "width": "5 in", "end": "2 in"}
    member = {key: BAR[key] for key in ("member", "loads", "bolts")}
    size, holes, notes = outline_of(export(member | {"splice": splice})[1], "splice")
    assert size == (13.5, 5)  # 2 × (2 + 3 + 1.5) and the gap
    assert holes == [(x, 2.5) for x in (2, 5, 8.5, 11.5)] and "gap of 1/2" in notes[0]
    size, *_ = outline_of(export(member | {"splice": splice | {"unbraced": "3.25 in", "K": 0.65}})[1], "splice")
    assert size == (13.25, 5)  # no longer between its middle rows than was checked


def test_a_link_is_cut_only_where_its_free_length_is_given(export):
    tube = {"member": {"shape": "HSS4x4x1/4", "steel": "A500-C"}, "welds": {"size": "1/4 in", "length": "6 in"}}
    link = {"shape": "PL1/2x6 in", "steel": "A36", "bolts": BAR["bolts"]}
    rest = tube | {"loads": BAR["loads"], "gusset": BAR["gusset"]}
    size, holes, _ = outline_of(export(rest | {"link": link | {"unbraced": "4 in", "K": 1.2}})[1], "link")
    assert size == (14.5, 6) and holes == [(1.5, 3), (4.5, 3)]  # 1.5 + 3 + 4 + 6
    assert not any("link" in title[1] for title in export(rest | {"link": link})[1])


def test_a_base_plate_has_the_holes_of_its_rods(calcs, tmp_path):
    calcs("export", ROOT / "docs/figures", "--only", "base", "-o", tmp_path / "out.dxf")
    size, holes, _ = outline_of(drawings(ezdxf.readfile(tmp_path / "out.dxf")), "base plate")
    assert size == (30, 14) and holes == [(x, y) for x in (3, 27) for y in (2.5, 11.5)]
