"""The gallery has a card for every kind, and each reaches a verdict once it has loads."""

from typing import get_args

import pytest
import yaml

from calcs.checks.project import each_result, every_result, open_project
from calcs.geometry.layout import End
from calcs.page import gallery
from calcs.page.structure import cards
from calcs.project.model.connection import ATTACHMENTS
from calcs.project.model.structure import TrussType
from calcs.project.raw import flatten

_PARTS = ("splice", "link", "hanger", "eyebar", "clevis", "turnbuckle", "reinforcement", "erection_bolts", "beam_end")
_WITHIN = (
    *("support.stiffeners", "support.doubler", "corner.beam_end", "corner.to_column.bolts", "base.shear.lug"),
    *("beam_end.angles", "beam_end.tab", "beam_end.end_plate", "beam_end.cope", "horizontal.beams[1].flange"),
)


def loaded_connections(system):
    root = gallery.cards(gallery.FILE, system)
    for card in root["connections"]:
        card.setdefault("loads", {"transverse": {"D": "0.3 kip/ft"}} if card["id"] == "beam" else {"Pu": "5 kip"})
        if "base" in card:
            card["base"]["column"]["loads"] = {"Pu": "-20 kip"}
        if card["id"] == "brace-on-tube":
            card["support"]["utilization"] = "0.3"
    return root


@pytest.mark.parametrize("system", ["US", "SI"])
def test_each_end_has_a_card_that_passes_under_a_light_load(system):
    results = list(each_result(open_project(loaded_connections(system)).entries))
    assert {one.connection.id: one.status for one in results if one.status != "OK"} == {}
    assert {one.layout.end for one in results if hasattr(one.layout, "end")} == set(get_args(End))


def test_each_attachment_part_and_system_has_a_card_under_a_heading():
    starts = gallery.typical("US")
    keys = {f"{key}." for one in starts for key in flatten(one.keys)}
    assert [
        name for name in (*ATTACHMENTS, *_PARTS, *_WITHIN) if not any(key.startswith(f"{name}.") for key in keys)
    ] == []
    groups = gallery.by_heading(starts)
    assert sum(map(len, groups.values())) == len(starts)
    assert [one.keys["seismic"]["system"] for one in groups["Seismic braces"]] == ["OCBF", "SCBF"]
    whole = [one.keys for one in cards.structure_cards("US")]
    assert {one["truss"]["type"] for one in whole if "truss" in one} == set(get_args(TrussType))
    assert {one["seismic"]["system"] for one in whole if "seismic" in one} == {"OCBF", "SCBF"}
    assert not any(one.keys() & {"loads", "spacing", "leaning"} for one in whole)


@pytest.mark.parametrize("system", ["US", "SI"])
def test_each_structure_passes_with_only_its_loads_added(system):
    root = gallery.cards(cards.FILE, system)
    for card in root["structures"]:
        if "truss" in card:
            card |= {"spacing": "20 ft", "loads": {"D": "35 psf"}}
        else:
            card["loads"] = {"E" if "seismic" in card else "W": {"node": "C", "right": "10 kip"}}
            card["leaning"] = "none"
    project = open_project(root)
    results = list(every_result(project))[-len(project.structures) :]
    assert {one.id: one.status for one in results if one.status != "OK"} == {} and not project.warnings


@pytest.mark.parametrize(("card", "beam"), [("chevron-bay", {"select": "W16"}), ("scbf", {"shape": "W24x162"})])
def test_a_frame_s_sizes_are_left_open_but_for_the_beams_and_columns_of_a_seismic_one(page_of, tmp_path, card, beam):
    (tmp_path / "project.yaml").write_text("project: {name: J}\ncode: AISC 360-22\n")
    page = page_of(tmp_path)
    page.act("/new", "create_structure", text=card)
    assert 'data-status="OPEN"' in page.act("/form?kind=structures&name=F1", "open_sizes")["html"]
    saved = yaml.safe_load(page.saved())
    brace = saved["details"]["F1 brace"]
    assert saved["structures"][0]["members"]["B1"]["member"] == beam | {"steel": "A992"}
    assert brace["member"]["select"].endswith("HSS") and brace["base"]["start"] == brace["welds"]["length"] == "auto"


def test_a_frame_brings_a_detail_of_its_own_and_takes_no_default_one(page_of, tmp_path):
    start = {"project": {"name": "J"}, "code": "AISC 360-22", "defaults": {"detail": "F1 brace"}}
    start["details"] = {"F1 brace": {"bolts": {"diameter": "1 in"}}}
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(start))
    page = page_of(tmp_path)
    assert "name=F1" in page.act("/new", "create_structure", text="x-braced", fields={"title": "Line 1"})["go"]
    assert "Next, type its loads" in page.words("/form?kind=structures&name=F1") and not page.workspace.job.problems
    saved = yaml.safe_load(text := page.saved())
    assert max(map(len, text.splitlines())) < 200
    assert list(saved["details"]) == ["F1 brace", "F1 brace+"] and saved["structures"][0]["title"] == "Line 1"
    assert [one["detail"] for one in saved["structures"][0]["members"].values()] == ["none"] * 3 + ["F1 brace+"] * 2
    page.act("/new", "undo")
    page.act("/new", "undo")
    assert yaml.safe_load(page.saved()) == start
