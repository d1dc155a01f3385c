"""Lists and named values, typed and shown with no brackets."""

import html
import re

import pytest

from calcs.page.edits import key_at
from calcs.page.keys import section_key
from calcs.page.plain import shown, typed_value
from calcs.page.subjects import Subject
from calcs.project.model.structure_loads import StructureLoads
from calcs.project.yaml.reader import read_yaml


def key(name):
    if name == "combinations":
        return key_at(Subject("project"), ("forces", 0, "LRFD"))
    if name == "structure":
        return section_key(StructureLoads).keys["S"]
    return key_at(Subject("connections"), tuple(name.split(".")))


PLAIN = [
    ("bolts.gage", "2.25 in, 2.5 in", ["2.25 in", "2.5 in"]),
    ("bolts.gage", '2", 1\'-3"', ['2"', "1'-3\""]),
    ("bolts.per_line", "4, 3", ["4", "3"]),
    ("bolts.at", "1.5 in, 2 in; 4.5 in, 2 in", [["1.5 in", "2 in"], ["4.5 in", "2 in"]]),
    ("bolts.at", "1.5 in, 2 in", [["1.5 in", "2 in"]]),
    ("combinations", "DStlS1, DStlS2", ["DStlS1", "DStlS2"]),
    ("combinations", '"Wind, left", "A; ""B""", 1,2D+1,6L', ["Wind, left", 'A; "B"', "1,2D+1,6L"]),
    ("combinations", '"Wind, left"', "Wind, left"),
    ("combinations", "LC 1 (D, L)", "LC 1 (D, L)"),
    ("combinations", "1: D, 2: D+L", ["1: D", "2: D+L"]),
    ("loads.one_way", "W, E", ["W", "E"]),
    ("loads.W", "30,000 lb", "30,000 lb"),
    ("loads.W", "30,500 lb, 2,250 lb", ["30,500 lb", "2,250 lb"]),
    ("loads.L", "full: 30,000 lb, half: 15,000 lb", {"full": "30,000 lb", "half": "15,000 lb"}),
    ("loads.Pu", "70, -40 kip", "70, -40 kip"),
    ("loads.transverse.D", "0.2 kip/ft, 3 kip at 5 ft", ["0.2 kip/ft", "3 kip at 5 ft"]),
    ("loads.transverse.W", "up: -0.3 kip/ft, down: 0.1 kip/ft", {"up": "-0.3 kip/ft", "down": "0.1 kip/ft"}),
    ("loads.transverse.L", "a: 1 klf, 2 kip at 3 ft, b: 1 klf", {"a": ["1 klf", "2 kip at 3 ft"], "b": "1 klf"}),
    ("member.Lb", "top: 0 ft, bottom: 10 ft", {"top": "0 ft", "bottom": "10 ft"}),
    ("member.steel", 'name: "Old, rusty", Fy: 33 ksi, Fu: 60 ksi', {"name": "Old, rusty", "Fy": "33 ksi", "Fu": "60 ksi"}),
    ("member.shape", "2L4x3x3/8, LLBB", "2L4x3x3/8, LLBB"),
    ("structure", "20 psf; node: C, down: 10 kip", ["20 psf", {"node": "C", "down": "10 kip"}]),
    ("title", "Brace, north: upper", "Brace, north: upper"),
]  # fmt: skip


@pytest.mark.parametrize(("name", "text", "value"), PLAIN)
def test_a_plain_form_is_read_and_shown(name, text, value):
    assert typed_value(key(name), text) == value
    assert shown(key(name), value) == text


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("bolts.gage", "[2.25 in, 2.5 in]", ["2.25 in", "2.5 in"]),
        ("bolts.gage", "2.25 in,2.5 in,", ["2.25 in", "2.5 in"]),
        ("bolts.at", "[[1 in, 2 in], [4 in, 2 in]]", [["1 in", "2 in"], ["4 in", "2 in"]]),
        ("bolts.at", "[1 in, 2 in], [4 in, 2 in]", [["1 in", "2 in"], ["4 in", "2 in"]]),
        ("bolts.at", "(1 in, 2 in), (4 in, 2 in)", [["1 in", "2 in"], ["4 in", "2 in"]]),
        ("member.Lb", "{top: 0 ft}", {"top": "0 ft"}),
        ("combinations", "DStlS1,DStlS2", ["DStlS1", "DStlS2"]),
        ("combinations", "1,2", "1,2"),
    ],
)
def test_other_ways_to_type_a_list(name, text, value):
    assert typed_value(key(name), text) == value


@pytest.mark.parametrize(
    ("name", "in_the_file"),
    [
        ("bolts.per_line", "[4]"),  # one line of bolts, where 4 is as many lines as the gage gives
        ("loads.W", "[9 kip]"),
        ("welds.length", "1,200 mm"),
        ("welds.length", "[1 ft, 6 in]"),
        ("welds.length", "['1,200 mm', 300 mm]"),
        ("combinations", "'[old]'"),
        ("combinations", "['\"A\"', \"'B\", ' C']"),
        ("combinations", "'A,B'"),
        ("analysis_id", "['B1 (', 'B2']"),
        ("analysis_id", "['B1)', 'B2 (', 'B3']"),
        ("loads.transverse.L", "{a: [1 klf], 'b c': 2 klf}"),
        ("structure", "[{node: C, down: 1 kip}]"),
        ("structure", "{left: {node: C, down: 1 kip}, right: [5 psf, {node: D, down: 1 kip}]}"),
    ],
)
def test_a_field_sent_back_unchanged_means_the_same(name, in_the_file):
    value, parse = read_yaml(in_the_file, "", []), key(name).read.parse
    assert parse(typed_value(key(name), shown(key(name), value))) == parse(value)


def test_what_has_two_readings_is_refused_with_a_remedy(page_of):
    page = page_of("canopy")
    page.act("/new", "create", text="welded-angle", fields={"mark": "X"})
    for name, text, remedy in [
        ("welds.length", "1,5 mm", "Write one number with no comma"),
        ("welds.length", "2,250", "give each entry its unit"),
        ("welds.length", "150,100 mm", "give each entry its unit"),
        ("welds.length", "8, 5 in", "give each entry its unit"),
        ("welds.length", "1 ft, 6 in", "one length or two"),
        ("welds.length", "8 in,, 5 in", "Put a space after each comma"),
        ("loads.L", "10 kip, 20 kip", "its own name"),
        ("loads.L", "a: 10 kip, a: 20 kip", "its own name"),
    ]:
        shows = page.set("X", name, text)["html"]
        assert re.search(rf'name="{name}"[^>]*aria-invalid', shows) and remedy in shows, text
        page.act("X", "undo")


def test_a_list_is_saved_as_one_and_shown_plainly(page_of):
    page = page_of("canopy")
    page.act("/new", "create", text="welded-angle", fields={"mark": "X"})
    shows = html.unescape(page.set("X", "welds.length", "9 in, 6 in")["html"])
    assert 'value="9 in, 6 in"' in shows and "aria-invalid" not in shows
    assert "length: [9 in, 6 in]" in page.saved()
