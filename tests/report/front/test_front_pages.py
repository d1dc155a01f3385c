"""The front matter is short, and says no more than the package holds."""

import re
import shutil

import pikepdf

import calcs as api
from calcs.equations.decorator import LimitState, Step
from calcs.report.front.digest import fit_for_sheets
from calcs.report.front.scope import ScopeRow
from calcs.report.front.scope_table import without_repeats
from calcs.report.front.variables import variables_of
from tests import pdfs
from tests.checks.seismic.braces import COVERS
from tests.checks.seismic.gussets import in_a_corner
from tests.pdfs import ROD, build
from tests.report.helpers import BEAM, built, parts
from tests.support import ANGLE, ROOT

RELEASE = ROOT / "tests" / "releases" / "format-1-joints"


def bookmarks(path):
    """The page of each part, from 0, and the titles under it."""
    with pikepdf.open(path) as pdf, pdf.open_outline() as outline:
        index = {page.objgen: number for number, page in enumerate(pdf.pages)}
        return {one.title: (index[one.destination[0].objgen], [c.title for c in one.children]) for one in outline.root}


def test_one_rod_takes_four_pages(calcs, tmp_path):
    path = build(calcs, tmp_path, ROD)
    assert pdfs.labels(path) == ["Cover.1", "Contents.1", "Criteria.1", "C1.1"]
    assert [page for page, _ in bookmarks(path).values()] == [0, 1, 1, 1, 2, 3]
    assert "Summary of connections" in pdfs.texts(path)[1] and "Gross area" in pdfs.texts(path)[1]


def test_a_short_narrative_runs_on_and_a_released_contents_gives_its_page(calcs, tmp_path):
    (tmp_path / "templates").mkdir()
    shutil.copy(RELEASE / "templates" / "contents.html", tmp_path / "templates")
    (tmp_path / "a.md").write_text("# Own basis\n\n## Wind\n\nA few words.")
    (tmp_path / "b.md").write_text("# Long story\n\n" + "Many words. " * 300)
    (tmp_path / "c.md").write_text("# Afterword\n\nA few words.")
    path = build(calcs, tmp_path, ANGLE, narrative=["a.md", "b.md", "c.md"])
    marks, labels, pages = bookmarks(path), pdfs.labels(path), pdfs.texts(path)
    page, topics = marks["Own basis"]
    assert labels[page].startswith("Criteria.") and "Own basis" in pages[page] and topics == ["Wind"]
    assert "Wind" not in marks["Design criteria"][1] and "Materials" in marks["Design criteria"][1]
    assert [labels[marks[title][0]] for title in ("Long story", "Afterword")] == ["Narr2.1", "Narr3.1"]
    assert re.search(f"Own basis {page + 1}|{page + 1} Own basis", pages[1]) and "Narr1.1" not in pages[1]


def choice(a: float, b: float, c: float, d: float) -> float:
    half = a / 2
    if half < 1:
        x = b
    elif half < c:
        x = 2 * half
    else:
        x = d
    return x


def test_a_step_has_only_the_variables_of_the_branch_that_ran():
    found = [
        variables_of(Step(LimitState(choice, "a choice"), {"a": a, "b": 1, "c": 3, "d": 1}, 0)) - {"a", "half", "x"}
        for a in (1, 4, 8)
    ]
    assert found == [{"b"}, {"c"}, {"c", "d"}]


def test_the_notation_leaves_out_the_symbols_of_a_member_that_is_only_tabulated(calcs, tmp_path):
    members = [{"detail": "rod", "loads": loads} for loads in ({"D": "10 kip"}, {"D": "1 kip", "S": "1 kip"})]
    notation = built(calcs, tmp_path, *members, details={"rod": {"member": ROD["member"], "threads": {}}})["notation"]
    assert "Dead load" in notation and "Snow load" not in notation


def test_the_notation_gives_a_letter_only_the_meaning_that_it_has(calcs, tmp_path):
    notation = built(calcs, tmp_path, ANGLE)["notation"]
    assert "Allowance added to the hole" in notation and "hinge zone" not in notation
    assert "hinge zone" in parts(api.build(api.load(ROOT / "projects" / "scbf"), tmp_path / "scbf.html"))["notation"]


def test_the_scope_names_an_earlier_detail_for_a_long_list_that_it_repeats():
    long, other = "tensile yielding, tensile rupture, block shear", "shear yielding, shear rupture, block shear"
    first = ScopeRow(["A", "B"], (("Member", long), ("Welds", "fillet welds"), ("Gusset", other)), ())
    second = ScopeRow(["C"], (("Member", long), ("Welds", "fillet welds"), ("Gusset", other), ("Link", long)), ())
    said = (("Member; Gusset", "as for A"), ("Welds", "fillet welds"), ("Link", long))
    assert list(without_repeats([first, second])) == [first, second._replace(checked=said)]


def test_the_cover_of_members_without_ends_speaks_of_no_connection(calcs, tmp_path):
    cover = built(calcs, tmp_path, BEAM, BEAM)["cover"]
    assert "Both members are adequate" in cover and "connection" not in cover
    assert "Both connections are adequate" in built(calcs, tmp_path, BEAM, ROD)["cover"]


def test_a_group_s_name_does_not_run_into_its_sheet_numbers():
    names = [fit_for_sheets(stem, "F1-AB") for stem in ("F1-W250×49.1", "F1-W10×33", "5.1 typical")]
    assert names == ["F1-AB-typ", "F1-W10×33", "5.1 typical"]


def test_a_long_mark_keeps_its_end_before_a_sheet_s_number(calcs, tmp_path):
    page = build(calcs, tmp_path, ROD | {"id": "Sag-rod-north-12"}, ROD | {"id": "Diagonal"}, name="out.html")
    prefixes = set(re.findall('data-prefix="(.*?)"', page.read_text(encoding="utf-8")))
    assert prefixes - {"Sag-rod-north-12."} == {"…north-12.", "Diagonal."}


def test_the_cover_says_that_an_unloaded_brace_s_connection_is_checked(calcs, tmp_path):
    loaded = in_a_corner(30) | {"welds": {"size": "5/16 in", "length": "18 in"}, "reinforcement": COVERS}
    brace, rod = ({key: value for key, value in one.items() if key != "loads"} for one in (loaded, ROD))
    assert "the connection is checked for the brace's expected strength" in built(calcs, tmp_path, brace)["cover"]
    assert "only, except that a seismic brace's connection" in built(calcs, tmp_path, brace, rod)["cover"]
    assert "available strength only (1 of 1)" in built(calcs, tmp_path, rod)["cover"]
