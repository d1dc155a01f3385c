"""Making and renaming typical details in the page."""

import pytest
import yaml

import calcs
from calcs.page import gallery
from tests.page.tables import VIEW, bring, started
from tests.support import ANGLE, write_project

DETAIL = {key: value for key, value in ANGLE.items() if key != "loads"}


def make(page, name, card):
    return page.act("/detail", "detail_from_card", text=card, fields={"name": name})


def form(name):
    return f"/form?kind=details&name={name}"


def details(page):
    return yaml.safe_load(page.saved())["details"]


def test_a_card_gives_a_detail_no_length_and_its_samples_are_named(page_of, tmp_path):
    page = started(page_of, tmp_path)
    assert "kind=details&name=brace" in make(page, "brace", "bolted-angle")["go"]
    assert details(page)["brace"]["member"] == {"shape": "L4x4x3/8", "steel": "A572-50"}
    assert "details:\n  brace:\n    member: {shape" in page.file.read_text()
    assert "samples" in page.words(form("brace")) and "Member: Shape L4x4x3/8" in page.words(form("brace"))
    page.set(form("brace"), "member.shape", "L5x5x3/8")
    assert "Member: Shape L" not in page.words(form("brace"))
    page.act(form("brace"), "accept_samples")
    assert "samples" not in page.words(form("brace"))
    for name in ("", "none", "Brace", "x" * 61):
        assert make(page, name, "bolted-angle")["refused"]


@pytest.mark.parametrize("units", ["US", "SI"])
def test_every_card_of_a_member_makes_a_detail_with_no_fault(page_of, tmp_path, units):
    page = started(page_of, tmp_path, units=units)
    cards = [one.id for one in gallery.typical(units) if one.kind == "connections"]
    assert all("go" in make(page, card, card) for card in cards)
    assert list(details(page)) == cards and not page.workspace.job.problems


ROWS = """\
Mark,Typical Detail,Size,Fy (ksi),Fu (ksi),Bolts,Gusset Thk (in),Pu (kip)
BR-1,Type A,L5x5x3/8,36,58,"(4) 7/8"" A490-X",1/2,40
BR-2,type a,L5x5x1/2,36,58,"(5) 7/8"" A490-X",,40
BR-3,B,HSS5x5x1/4,46,58,,1/2,40
"""


@pytest.fixture
def scheduled(page_of, tmp_path):
    page = started(page_of, tmp_path)
    bring(page, "schedule", "rows.csv", ROWS)
    return page


def test_each_detail_that_a_schedule_names_is_offered_with_the_cards_that_suit_it(scheduled):
    html = scheduled.html(VIEW)
    assert html.count(">Make it<") == 2 and "/detail?name=Type+A" in html and "to correct" not in html
    suiting, unlike = scheduled.words("/detail?name=Type A").split("These are unlike")
    assert "Bolted angle" in suiting and "Welded angle The rows give bolts" in unlike
    assert "Slotted HSS The rows have L5x5x3/8" in unlike
    make(scheduled, "Type A", "bolted-angle")
    assert scheduled.html(VIEW).count(">Make it<") == 1
    assert all("Make B" in scheduled.words(view) for view in ("/", form("Type A")))


def test_no_sample_stands_in_for_what_the_schedule_gives(scheduled):
    make(scheduled, "Type A", "bolted-angle"), make(scheduled, "B", "slotted-hss")
    made = {"member": {}, "bolts": {"pitch": "3 in", "end": "1.5 in"}, "gusset": {"steel": "A572-50"}}
    assert details(scheduled)["Type A"] == made
    assert [problem.key for problem in scheduled.workspace.job.problems] == ["BR-2: gusset.thickness"]


def result(page, name):
    page.saved()
    return calcs.check(page.file)[name]["checks"]


@pytest.mark.parametrize("follows", [True, False])
def test_a_detail_from_a_connection_leaves_its_result_as_it_was(page_of, tmp_path, follows):
    own = {"detail": "T", "title": "Door", "loads": ANGLE["loads"], "Bolts": {"Per Line": 4}}
    page = page_of(write_project(tmp_path, own, details={"T": DETAIL}))
    before = result(page, "C1")
    page.act("/detail", "detail_from_connection", fields={"name": "U", "source": "C1", "follow": "on" * follows})
    keys = yaml.safe_load(page.saved())
    assert keys["details"]["U"]["bolts"] == DETAIL["bolts"] | {"per_line": 4}
    assert list(keys["details"]["U"]) == list(DETAIL) and "length" not in keys["details"]["U"]["member"]
    following = {"detail": "U", "title": "Door", "loads": ANGLE["loads"], "member": {"length": "16 ft"}}
    assert keys["connections"] == [{"id": "C1"} | (following if follows else own)]
    assert result(page, "C1") == before


def test_whatever_takes_a_detail_follows_its_new_name_but_a_schedule(page_of, tmp_path):
    (tmp_path / "rows.csv").write_text("id,detail,Pu (kip)\nR1,T,10\n")
    structures = [{"id": "S", "members": {"top": {"detail": "T"}, "web": {"detail": "V"}}}]
    shared = {"details": {"T": DETAIL, "V": dict(DETAIL)}, "defaults": {"detail": "T"}, "structures": structures}
    page = page_of(write_project(tmp_path, {"detail": "t", "title": "T"}, schedule="rows.csv", **shared))
    before = page.file.read_text()
    assert page.act(form("T"), "rename", text="v")["refused"]
    answer = page.act(form("T"), "rename", text="Brace")
    assert "name=Brace" in answer["go"] and "rows.csv cannot follow, and still name T for R1" in answer["notice"]
    renamed = before.replace("detail: T", "detail: Brace").replace("detail: t", "detail: Brace")
    assert page.saved() == renamed.replace("  T:", "  Brace:")
    page.act(form("Brace"), "undo")
    assert "name=T" in page.act(form("Brace"), "undo")["go"]
