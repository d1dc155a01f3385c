"""The summary follows the load path, the sketch has each group's ratio, and a delegated connection has its own."""

import itertools
import re
from dataclasses import replace

import pytest
import weasyprint
from weasyprint.text.fonts import FontConfiguration

from calcs.assets import FONTS
from calcs.checks.calculation import Options
from calcs.checks.project import each_result, open_project
from calcs.drawing.scene import WIDEST
from calcs.drawing.shapes import Circle
from calcs.drawing.text import Text
from calcs.errors import CalcsError
from calcs.model.parts import Role
from calcs.report.drawings.ratio_tags import tag_ratios
from calcs.report.drawings.sketch import sketches
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.connection import Sheets
from calcs.report.sheets.summary import Summary
from calcs.report.templates import Theme
from calcs.results.load_path import Stage, Station, ratios_of
from calcs.results.names import CheckId, Title
from tests.false_oks.jobs import every_kind, random_job, seeded
from tests.pdfs import ROD
from tests.report.drawings.faults import holds, overprints
from tests.report.helpers import BEAM, built
from tests.support import ANGLE, ROOT, result_of

FIGURES = ROOT / "docs" / "figures" / "project.yaml"
LETTER = {"to": "Engineer of record"}
END = ["Member", "Member end"]


@pytest.fixture(scope="module")
def figures():
    return {result.connection.id: result for result in each_result(open_project(FIGURES).entries)}


@pytest.fixture(scope="module")
def every_kind_of_result():
    found = []
    for end, attachment in every_kind("summary", 1):
        try:
            found += each_result(open_project(random_job(seeded("summary", end, attachment), end, attachment)).entries)
        except CalcsError:
            continue
    assert len(found) > 40
    return found


def summary_of(result):
    return Summary(result, Marks(), {}, is_full=True, is_sketched=True)


def keys_by_group(result):
    return {group.name: {check.key for check in group.checks} for group in summary_of(result).groups}


def tagged(result):
    tag_ratios(scenes := sketches(result), summary_of(result).tags())
    return scenes


def words(scenes):
    return [line for scene in scenes for one in scene.annotations if isinstance(one, Text) for line in one.lines]


@pytest.mark.parametrize(
    ("name", "groups"),
    [
        ("angle", [*END, "Gusset"]),
        ("rod", [*END, "Support"]),
        ("support", [*END, "Gusset", "Edge", "Support"]),
        ("corner", [*END, "Gusset", "Beam edge", "Beam", "Column edge", "Column"]),
        ("horizontal", [*END, "Gusset", "Beam 1 edge", "Beam 1", "Beam 2 edge", "Beam 2"]),
        ("base", [*END, "Gusset", "Column edge", "Column", "Base edge", "Base", "Anchor rods"]),
        ("beam-end", ["Member", "Beam end"]),
        ("joint", ["Gusset at BR-1", "Gusset at BR-2", "Middle section", "Beside a member", "Edge", "Support"]),
    ],
)
def test_the_groups_follow_the_load_path(figures, name, groups):
    assert list(keys_by_group(figures[name])) == groups


def test_an_end_has_the_net_section_and_a_support_the_steel_behind_the_weld(figures):
    found = keys_by_group(figures["corner"])
    assert found["Member"] == {"member.yielding"} and {"member.rupture", "welds.strength"} <= found["Member end"]
    assert {"beam.weld", "beam.plate"} <= found["Beam edge"]
    assert {"beam.base_metal", "beam.web_yielding", "beam.web_crippling"} <= found["Beam"]


def test_every_strength_is_in_one_group_with_the_worst_first(every_kind_of_result):
    for result in every_kind_of_result:
        groups = summary_of(result).groups
        listed = [check.key for group in groups for check in group.checks]
        assert sorted(listed) == sorted(key for key, check in result.checks.items() if check.available)
        assert len({group.name for group in groups}) == len(groups)
        for group in groups:
            ratios = [max(check.ratio.values(), default=0) for check in group.checks]
            assert ratios[0] == pytest.approx(max(ratios))
        assert max(one or 0 for one in ratios_of(result)) == pytest.approx(result.ratio or 0)


def test_every_group_has_its_place_on_the_sketch_and_no_tag_covers_anything(every_kind_of_result):
    for result in every_kind_of_result:
        plain, scenes, tags = sketches(result), tagged(result), summary_of(result).tags()
        assert all(any(tag.station in scene.landmarks for scene in scenes) for tag in tags)
        assert [words(scenes).count(tag.text) for tag in tags] == [1] * len(tags)
        assert not {tag.text for tag in tags} & set(words(plain))  # which a CAD file is made from
        for before, after in zip(plain, scenes, strict=True):
            assert overprints(after) == overprints(before)


@pytest.mark.parametrize("name", ["support", "corner", "base", "horizontal"])
def test_the_gusset_s_tag_points_at_the_plate_and_the_member_s_at_the_member(figures, name):
    scene = tagged(figures[name])[0]
    shapes = [view.on_paper(one) for view, own in scene.views.items() for one in own]
    dots = [one.center for one in scene.annotations if isinstance(one, Circle)]

    def layers(stage):
        tip = scene.landmarks[Station(stage)]
        assert tip in dots
        return {one.layer for one in shapes if getattr(one, "closed", False) and holds(list(one.points), tip)}

    assert "steel" in layers(Stage.MEMBER) and layers(Stage.PLATE) & {"plate", "steel"} == {"plate"}


def test_a_tag_has_its_group_s_ratio_and_says_when_it_fails():
    # 70 / (0.9 × 50 × 4.75) in the member, and 70 / (3 × 0.75 × 54 × 0.4418) in the bolts.
    (scene,) = tagged(result_of(ANGLE | {"loads": {"Pu": "70 kip"}}))
    assert {"A 0.33", "B 1.30 NG"} <= set(words([scene]))
    failing = sum(line.endswith(" NG") for line in words([scene]))
    assert sum(getattr(one, "layer", "") == "ratio over" for one in scene.annotations) == failing


def test_there_are_no_tags_without_a_load_or_a_second_group():
    unloaded = {key: value for key, value in ANGLE.items() if key != "loads"}
    assert not summary_of(result_of(unloaded)).tags() and not summary_of(result_of(BEAM)).tags()


def test_a_plug_in_s_check_comes_last_counts_as_the_connection_s_and_is_tagged():
    result = result_of(ANGLE)
    own = {"id": CheckId(Role.OFFICE, "own"), "name": Title("own"), "ratio": {"LRFD": 1.5}, "status": "NG"}
    check = replace(result.checks["member.yielding"], **own)
    result = replace(result, checks={check.key: check, **result.checks})
    assert list(keys_by_group(result))[-1] == "User-supplied" and ratios_of(result).connection == 1.5
    assert "D 1.50 NG" in words(tagged(result))


def test_no_row_wraps_on_the_narrower_paper(figures, every_kind_of_result):
    results = [figures["base"], *every_kind_of_result]
    widest = sorted(results, key=lambda one: -max(len(c.title + c.clause) for c in one.checks.values() if c.available))
    tables = ""
    for result in itertools.chain(*([one for one in widest if len(one.governs) == n][:2] for n in (1, 2))):
        html = Sheets(result.connection, "BR-100", "", (), "", "summary", Marks(), Theme(), Options).html()
        tables += re.search('<table class="grid checks">.*?</table>', html, re.DOTALL)[0]
    faces = "".join(
        f"@font-face {{ font-family: CalcsText; font-weight: {weight}; src: url({font.as_uri()}) }}"
        for font, weight in zip(FONTS, (400, 700), strict=False)
    )
    page = f'<style>{faces}{Theme().stylesheet()}</style><div style="width:{WIDEST}pt">{tables}</div>'
    pages = weasyprint.HTML(string=page).render(font_config=FontConfiguration()).pages
    boxes = [box for one in pages for box in one._page_box.descendants()]
    rows = [box for box in boxes if box.element_tag == "tr" and box.children[0].element_tag == "td"]
    assert len(rows) > 100 and max(row.height for row in rows) * 0.75 < 2 * 8.5


def test_delegated_design_gives_the_connection_s_ratio_beside_the_member_s(calcs, tmp_path):
    # The bolts carry 53.68 kip, and the member 213.75 kip. A 1 in rod carries 25.62 kip at its threads, and yields at 25.45 kip.
    detail = {key: value for key, value in ANGLE.items() if key != "loads"}
    members = [{"detail": "T", "loads": {"Pu": force}} for force in ("40 kip", "20 kip")]
    text = built(calcs, tmp_path, *members, ROD, BEAM, details={"T": detail}, letter=LETTER)
    assert "Connection ratio 0.75; member ratio 0.19." in text["sheets-T"]
    assert re.search(r"Conn\. ratio Member ratio C1 .* 0\.75 0\.19 OK C2 .* 0\.37 0\.09 OK", text["sheets-T"])
    whole = " ".join(text.values())
    assert re.search(r"Conn\. ratio Member ratio T .* 0\.75 0\.19 OK C3 .* 0\.39 0\.39 OK C4 .* – 0\.26 OK", whole)
    assert "T (C1, C2) 0.75 0.19 C3 0.39 0.39 C4 – 0.26" in text["letter"]
    assert "ember ratio" not in " ".join(built(calcs, tmp_path, *members, details={"T": detail}).values())
