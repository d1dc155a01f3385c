"""What is printed once, or beside something else, to save pages."""

import re

import pytest
import yaml
from markupsafe import Markup

import calcs as api
from calcs.report.sheets.beside import beside
from calcs.report.sheets.rows import Row, Run
from tests import pdfs
from tests.checks.ends import lapped
from tests.checks.frame.helpers import brace, edge, joint_project
from tests.pdfs import ROD, build
from tests.report.helpers import built, parts
from tests.support import ANGLE, PROJECTS, checked

FIGURE = Markup("<svg></svg>")


def row(values):
    return Row("Area", [[Run(side) for side in ("A", "b t", values, "2")]])


def test_rows_stand_beside_a_figure_until_they_fill_its_height():
    inside, _, after = beside(FIGURE, (120, 30), 5 * [[row("1")]]).rpartition("</div>")
    assert "padding-right:128pt" in inside and (inside.count("Area"), after.count("Area")) == (3, 2)


@pytest.mark.parametrize(("width", "item"), [(300, row("1")), (120, row("1" * 70)), (120, Markup("<table></table>"))])
def test_a_figure_stands_above_what_has_no_room_beside_it(width, item):
    assert beside(FIGURE, (width, 30), [[item]]) == f'<div class="figure">{FIGURE}</div>{Markup(item)}'


def test_a_long_equation_beside_a_figure_breaks_before_its_values():
    assert 'b t</p><p class="m">=\u00a0(1' in beside(FIGURE, (190, 30), [[row("(1 in) + " * 5 + "1")]])


def group_of(sheet):
    return re.search(r"\d[a-z]? Bolt group: shear, bearing, tearout (.*?) OK (?:Design strength|Ratio, LRFD)", sheet)[1]


def test_a_bolt_group_is_worked_only_where_it_differs_from_a_printed_bolt_shear(calcs, tmp_path):
    thin = {**ANGLE, "gusset": {**ANGLE["gusset"], "thickness": "1/4 in"}, "loads": {"Pu": "10 kip"}}
    assert checked(thin)["checks"]["bolts.group"]["nominal"] < checked(thin)["checks"]["bolts.shear"]["nominal"]
    full, brief = (built(calcs, tmp_path, ANGLE, thin, args=["--detail", depth]) for depth in ("full", "governing"))
    assert group_of(full["sheets-C1"]).endswith("that of bolt shear, above.")
    assert "Nominal strength" in group_of(full["sheets-C2"]) and "Nominal strength" in group_of(brief["sheets-C1"])


def chevron(tmp_path, start):
    project = yaml.safe_load((PROJECTS / "braced-frame" / "project.yaml").read_text(encoding="utf-8"))
    del project["narrative"]
    project["connections"][1]["loads"]["W"] = "-90 kip"
    project["joints"][0]["members"]["BR-2"]["start"] = start
    sheet = parts(api.build(project, tmp_path / "out.html", only=["J-1"]))["sheets-J-1"]
    return sheet, api.check(project, only=["J-1"])["J-1"]["checks"]


def test_a_check_that_is_the_same_for_two_members_is_worked_once_with_the_ratio_of_each(tmp_path):
    sheet, checks = chevron(tmp_path, "22 in")
    section = re.search(r"\d Gusset at BR-1 and BR-2 \[A, B\] .*?\d[a-z] Buckling (.*)", sheet)[1]
    printed = re.findall(r"Ratio, (?:LRFD: )?(BR-\d) .*? = (\d\.\d\d)\b", section)[:2]
    ratios = {name: checks[f"{name}: gusset.buckling"]["ratio"]["LRFD"] for name in ("BR-1", "BR-2")}
    assert ratios["BR-1"] > ratios["BR-2"] + 0.03
    assert {name: float(ratio) for name, ratio in printed} == pytest.approx(ratios, abs=0.01)


def test_members_that_differ_are_each_worked(tmp_path):
    sheet, _ = chevron(tmp_path, "23 in")
    assert all(
        re.search(rf"\d (?:Gusset at BR-{number} .*?\d[b-z] B|BR-{number}, gusset b)uckling [A-Z[]", sheet)
        for number in (1, 2)
    )


def test_the_notation_lists_only_the_symbols_that_are_printed(calcs, tmp_path):
    bolted, rod = (built(calcs, tmp_path, one)["notation"] for one in (ANGLE, ROD))
    for words in ("Whitmore width", "Tearout strength", "Net area subject to shear", "Shear lag factor"):
        assert words in bolted and words not in rod
    assert not any(words in bolted for words in ("Safety factor", "slip coefficient", "Weld", "Compression", "HSS"))
    welded = {**ROD, "member": {"shape": "PL1/2x4", "steel": "A36"}, "welds": {"size": "1/4 in", "length": "6 in"}}
    del welded["threads"]
    notation = built(calcs, tmp_path, welded | {"gusset": {"thickness": "1/2 in", "steel": "A36"}})["notation"]
    assert "Net area subject to shear" in notation and "Number of holes" not in notation
    assert "Safety factor" in built(calcs, tmp_path, ANGLE, method="ASD")["notation"]
    assert "Whitmore" not in built(calcs, tmp_path, ANGLE, args=["--detail", "governing"])["notation"]


def test_the_notation_has_the_symbols_of_a_link_and_of_a_cut_between_members(calcs, tmp_path):
    assert "Bearing or tearout strength in the link" in built(calcs, tmp_path, lapped())["notation"]
    members = {f"M{angle}": (brace(40), {"angle": f"{angle} deg", "start": "24 in"}) for angle in (45, 90, 135)}
    project = joint_project(members, edge(length=60), {"thickness": "1/2 in", "steel": "A36", "height": "30 in"})
    notation = parts(api.build(project, tmp_path / "joint.html"))["notation"]
    assert all(words in notation for words in ("midpoint to the cut", "edge beyond the cut", "foot of the cut"))


@pytest.mark.parametrize("sample", ["canopy", "braced-frame"])
def test_the_notation_and_the_sheets_spell_their_symbols_alike(tmp_path, sample):
    page = api.build(PROJECTS / sample, tmp_path / "out.html").read_text(encoding="utf-8")
    listed, printed = (
        set(re.findall("<i>([^<]*)</i>(?:<sub>([^<]*)</sub>)?", "".join(re.findall(part, page, re.DOTALL))))
        for part in ('<article id="notation".*?</article>', '<article id="sheets-.*?</article>')
    )
    assert listed <= printed | {(letter, "") for letter, subscript in printed if subscript.isdigit()}
    assert {symbol for symbol in printed if symbol[0] == "n"} <= listed and len(listed) > 60


def test_an_input_row_starts_beside_its_label_wherever_its_first_line_ends(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    rows = (f'<p class="input"><b>Row&#9;</b>start {"i" * n} {"wide words " * 12}</p>' for n in range(1, 60))
    sizes = "".join(f'<div style="width:{400 + n / 2}pt">{row}</div>' for n, row in enumerate(rows))
    (tmp_path / "templates" / "summary.html").write_text(sizes)
    lines = pdfs.lines(build(calcs, tmp_path, ROD))
    assert sum(line.startswith("Row start") for line in lines) == 59
