"""The labels of a structure's drawings cover nothing, stay on the sheet, and stay text."""

import functools
import itertools
import re
import runpy
from xml.etree import ElementTree

import pytest

import calcs
from calcs.drawing.svg import inline_svg
from calcs.geometry.polygons import gap
from calcs.report.drawings import structure
from calcs.report.drawings.structure.paper import band, box_around
from calcs.results.structures import PartResult, StructureResult
from calcs.units.format import ratio
from tests.report.drawings.structures import PROJECTS, analysis_of, analyzed, bay, prose, result_of, texts, words
from tests.support import ROOT

CROWDED = {"pratt 100", "pratt 200", "twelve stories", "pitched howe 24"}
SHEET = (
    490,
    0.62 * (792 - 102 - 56),
)  # points: the width of the text, and most of the height that a letter page has for it


def every_drawing(found):
    """The ratios are made up, with a few failures among them."""
    framing, responses = found.structure.framing, [case.response for case in found.cases.values()]
    verdicts = itertools.cycle([("OK", 0.45), ("OK", 0.8), ("NG", 1.25), ("OK", 0.6), ("INCOMPLETE", 0.3)])
    ids = map(found.structure.id_of, (*framing.panels, *framing.nodes))
    parts = {name: PartResult(name, *next(verdicts), "") for name in ids}
    scenes = {
        "elevation": structure.elevation(found),
        **{f"loads {key}": structure.load_diagram(found, key) for key in found.cases},
        "axial": structure.axial_diagram(found, responses[0]),
        "envelope": structure.envelope_diagram(found, "LRFD"),
        "moments": structure.moment_diagram(found, responses[0]),
        "deflected": structure.deflected_shape(found, responses[-1]),
        "ratios": structure.ratio_elevation(StructureResult(found, "NG", {}, (), parts, 0)),
    }
    return {name: scene for name, scene in scenes.items() if scene}


@functools.cache
def drawings(name):
    return every_drawing(analyzed(name))


def overlap(one, other):
    (a, b), (c, d) = one[0][:2], one[0][2:]
    left, top, right, bottom = other[0]
    return a < right and left < c and b < bottom and top < d and gap(one[1], other[1]) < -0.01


def assert_legible(name, scene):
    width, height = scene.printed_size
    assert scene.bounds[2] - scene.bounds[0] + 4 == pytest.approx(SHEET[0]) == width and height <= SHEET[1], name
    lines = [(text, outline) for text in texts(scene) for outline in text.outlines()]
    boxes = [(box_around(outline), outline, text.lines) for text, outline in lines]
    assert [(a[2], b[2]) for a, b in itertools.combinations(boxes, 2) if overlap(a, b)] == [], name
    steel = (view.on_paper(shape).points for view, shapes in scene.views.items() for shape in shapes)
    members = [(box_around(one), one) for one in (band(*points, 0.2) for points in steel if len(points) == 2)]
    is_a_tag = name == "elevation"
    covering = [box[2] for box in boxes if any(overlap(box, member) for member in members)]
    assert [one for one in covering if not (is_a_tag and one[0].isdigit())] == [], name


@pytest.mark.parametrize("name", PROJECTS)
def test_no_label_covers_another_or_a_member_or_runs_off(name):
    for title, scene in drawings(name).items():
        assert_legible(title, scene)


@pytest.mark.parametrize("name", sorted(PROJECTS.keys() - CROWDED))
def test_a_usual_structure_has_every_force_and_every_mark(name):
    framing, scenes = analyzed(name).structure.framing, drawings(name)
    forces = [word for word in words(scenes["axial"]) if word in ("0", "slack") or word[-2:] in (" T", " C")]
    assert len(forces) >= len(framing.panels)
    assert set(framing.nodes) <= set(words(scenes["elevation"])) & set(words(scenes["axial"]))
    assert [title for title, scene in scenes.items() if "Labels that do not fit" in prose(scene)] in ([], ["ratios"])


def test_a_long_truss_is_cut_into_strips_that_hold_every_member_at_its_true_length():
    scene = drawings("pratt 24")["axial"]
    assert len(scene.views) == 2 and "drawn in 2 strips" in prose(scene)
    lines = {tuple(shape.points) for shapes in scene.views.values() for shape in shapes}
    assert len(lines) == 4 * 24 + 1 and ((0, 0), (72, 0)) in lines


def test_a_truss_of_200_panels_says_that_labels_are_left_out_and_keeps_its_maximum():
    found, scene = analyzed("pratt 200"), drawings("pratt 200")["axial"]
    greatest = max(abs(found.cases["D"].response.axial(name)) for name in found.structure.framing.panels)
    assert "Labels that do not fit are left out." in prose(scene) and f"{greatest:.0f} C" in words(scene)


def test_the_names_of_nodes_stay_text(monkeypatch):
    """The reader refuses these names, but the drawings do not rely on that."""
    monkeypatch.setattr("calcs.project.structures.by_nodes.NAME", re.compile(".+"))
    names = ["<b>&amp;", "</text><a>", '"><svg', "{{7*7}}"]
    scenes = every_drawing(analysis_of(bay(*names)))
    for scene in scenes.values():
        root = ElementTree.fromstring(inline_svg(scene))
        assert {element.tag.split("}")[1] for element in root.iter()} == {"svg", "path", "text"}
    elevation = ElementTree.fromstring(inline_svg(scenes["elevation"]))
    assert set(names) <= {element.text for element in elevation}


def test_the_ratios_of_a_checked_truss_are_those_of_its_parts():
    result = result_of(PROJECTS["pratt 4"])
    found = prose(structure.ratio_elevation(result))
    assert f"L1 {ratio(result.parts['T1-L1'].ratio)}" in found and ratio(result.parts["T1-U0L1"].ratio) in found


def test_long_names_stay_on_the_sheet():
    for title, scene in every_drawing(analysis_of(bay(*(letter * 20 for letter in "WMQH")))).items():
        assert_legible(title, scene)


def test_the_truss_in_the_readme_passes_and_its_picture_can_be_drawn_again(tmp_path):
    script = runpy.run_path(str(ROOT / "scripts" / "make_truss_picture.py"))
    script["main"](tmp_path / "truss.png")
    assert (tmp_path / "truss.png").read_bytes().startswith(b"\x89PNG")
    assert calcs.check(script["readme_project"]()).status == "OK"
