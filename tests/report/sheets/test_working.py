"""The sections of the working: their families, what they take from each other, and the detailing's limits."""

import re
from dataclasses import replace

import pikepdf
import pytest
from markupsafe import Markup

import calcs as api
from calcs.checks.calculation import Options
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.connection import Sheets, View
from calcs.report.sheets.repeats import Place, Repeats, with_section_numbers
from calcs.report.sheets.rows import NoteRow, Row, Run
from calcs.report.templates import Theme
from tests.checks.base.bases import base, lug
from tests.pdfs import build
from tests.report.sheets.calculator import equations
from tests.support import ANGLE, PROJECTS, project_of, result_of


def sheets(path, name):
    return re.search(f'<article id="sheets-{name}">(.*?)</article>', path.read_text(encoding="utf-8"), re.DOTALL)[1]


def text(html):
    return " ".join(Markup(html).striptags().split())


def sections(html):
    """The HTML under each heading of the working, by its number."""
    _, *parts = re.split(r'<h[23] id="[^"]*" class="(?:numbered|check)"[^>]*>(\d+[a-z]?)', html)
    return dict(zip(parts[::2], parts[1::2], strict=True))


@pytest.fixture(scope="module")
def frame(tmp_path_factory):
    path = tmp_path_factory.mktemp("frame") / "out.html"
    api.build(PROJECTS / "braced-frame", path, only=["BR-3", "J-1"])
    return {name: sheets(path, name) for name in ("BR-3", "J-1")}


def test_an_edges_checks_stand_under_one_heading_each_with_its_clause_and_verdict(frame):
    found = sections(frame["BR-3"])
    (number,) = (number for number, html in found.items() if text(html) == "Beam edge [D]")
    expected = {
        "b": "Gusset shear yielding J4.2(a)",
        "c": "Gusset axial yielding J4.1(a)",
        "d": "Gusset shear rupture J4.2(b)",
        "e": "Gusset tensile rupture J4.1(b)",
    }
    for letter, heading in expected.items():
        assert text(found[number + letter]).startswith(heading) and found[number + letter].count('"badge OK"') == 1


def test_every_link_of_a_summary_reaches_its_check(frame):
    for html in frame.values():
        links, anchors = (
            re.findall(pattern, html) for pattern in ('class="sheet"[^>]* href="#([^"]*)"', ' id="([^"]*)"')
        )
        assert len(links) > 20 and set(links) <= set(anchors) and len(set(anchors)) == len(anchors)


def test_a_result_that_is_taken_from_a_section_is_worked_there(frame):
    count = 0
    for html in frame.values():
        found = sections(html)
        for number, results in re.findall(r'<span class="l">From (\d+[a-z]?)\t</span>(.*?)</p>', html):
            worked = {f"{sides[0]} = {sides[-1]}" for sides, _ in equations(found[number]) if sides[2:]}
            assert set(text(results).split(", ")) <= worked
            count += 1
        assert 'class="section"' not in html
    assert count >= 5


def test_a_checks_case_stands_on_the_line_of_its_heading(frame):
    html = next(one for one in sections(frame["J-1"]).values() if text(one).startswith("Gusset shear rupture"))
    assert re.match(r'.*?</h3>\s*<p class="note aside">Under 1.2D', html) and html.count("Under ") == 1


def row(name, result):
    return Row("Area", [[Run(name), Run("b t"), Run(result)]], outcome=Run(f"{name} = {result}"), symbol=name)


def test_only_what_prints_the_same_is_referred_to_and_a_short_note_stays():
    case, repeats = NoteRow.of("Under D.", "US"), Repeats()
    first = [[case], [row("A", "1")], [row("B", "2")], [row("C", "3")]]
    assert repeats.shortened(first * 2, Place("one")) == first * 2
    second = repeats.shortened([*first[:3], [row("C", "4")]], Place("two"))
    html = Markup().join(one for block in second for one in block)
    page = with_section_numbers(f'<h3 id="one" class="check">7b</h3>{html}')
    assert text(page) == "7bUnder D.From 7b A = 1, B = 2Area C = b t = 4"
    assert "From above A = 1" in text(with_section_numbers(html))  # under an office's heading that has no number


def test_a_single_line_and_a_verdict_are_printed_again():
    verdicts = [[replace(row(name, "1"), aside="NG", is_verdict=True)] for name in "AB"]
    blocks, repeats = [[row("A", "1")], *verdicts], Repeats()
    assert repeats.shortened(blocks, Place("one")) == repeats.shortened(blocks, Place("two")) == blocks


def test_a_change_bar_marks_one_check_of_a_family():
    result = result_of(ANGLE)
    marks = Marks(results=frozenset({"member.block_shear"}))
    view = View(
        result, Sheets(result.connection, "C1", "", (), Markup(), "full", marks, Theme(), Options), marks, False
    )
    found = list(view.checks([[result.checks[key]] for key in ("member.rupture", "member.block_shear")]))
    assert [(one["family"].letter, one["changed"]) for one in found] == [("a", False), ("b", True)]


def test_each_check_of_a_family_has_a_bookmark(calcs, tmp_path):
    with pikepdf.open(build(calcs, tmp_path, ANGLE)) as pdf, pdf.open_outline() as outline:
        titles = [" ".join(one.title.split()) for one in outline.root[-1].children]
    assert {"3 Member end [B]", "3a Tensile rupture D2(b), D3, B4.3b"} <= set(titles)


@pytest.fixture(scope="module")
def at_a_base(tmp_path_factory):
    loads = {"D": "-10 kip", "W": "±40 kip"}
    connection = base(column={"D": "-30 kip", "L": "-100 kip"}, shear=lug()) | {"loads": loads}
    path = api.build(project_of(connection), tmp_path_factory.mktemp("base") / "out.html")
    return sheets(path, "C1")


def test_psi_is_a_greek_letter(at_a_base):
    assert "<i>ψ</i>" in at_a_base and "<i>psi</i>" not in at_a_base


def test_the_maximum_of_each_force_on_an_anchorage_is_marked(at_a_base):
    table = at_a_base.partition("Forces on the anchorage</h2>")[2].partition("</table>")[0]
    rows = [re.findall(r'<td class="n( governs)?">([^<]*)', one) for one in table.split("<tr")[2:]]
    _, _, N, V, *_ = (
        [(bool(mark), float(cell.replace("−", "-"))) for mark, cell in one] for one in zip(*rows, strict=True)
    )
    forces = [force for _, force in N]
    assert min(forces) < 0 and {force for is_marked, force in N if is_marked} == {min(forces), max(0, *forces)} - {0}
    assert [abs(force) for is_marked, force in V if is_marked] == [max(abs(force) for _, force in V)]
    assert table.count('<tr class="marked">') == sum(any(mark for mark, _ in one) for one in rows)


def test_a_limit_that_parts_share_stands_once_and_names_them(at_a_base):
    limits = text(re.search(r"Detailing</h2>(.*?)<table", at_a_base, re.DOTALL)[1])
    assert limits.count("4(0.3125 in) = 1.25 in") == 1 and "base edge and column edge; j2.2b" in limits.lower()


def test_a_method_has_a_heading_only_where_it_has_more_than_its_strength_and_ratio(tmp_path):
    connection = base(column={"D": "-30 kip"}) | {"loads": {"D": "10 kip"}, "method": "both"}
    found = sections(sheets(api.build(project_of(connection), tmp_path / "out.html"), "C1")).values()
    assert any("<h3>ASD</h3>" in html for html in found)
    lone = r'<h3>{}</h3><p class="c v">.{{0,40}}</p><p class="e">(?:(?!</p>).)*</p>\s*'
    assert not any(re.search(lone.format("LRFD") + lone.format("ASD") + "</section>", html) for html in found)
