"""The marks alone lead a structure to its verdict too. Set EVERY_ORDER to run every card, and not only a few."""

import os

import pytest
import yaml

from calcs.page.structure import cards
from tests.page.following import View, follow

S = "/form?kind=structures&name=S"
EVERY = [one["id"] for one in yaml.safe_load(cards.FILE.read_text(encoding="utf-8"))["structures"]]
KNOWN = {"pretensioned": "true", "connectors": "24 in", "thickness": "1/2 in", "steel": "A572-50"}


def answer(address, key):
    if key == "leaning":
        return {"leaning.none": "true"}
    if key == "bracing":
        return {"bracing.nodes": "all"}
    if key.endswith("gusset"):
        return {f"{key}.thickness": KNOWN["thickness"]}
    return {key: KNOWN[word]} if (word := key.rpartition(".")[2]) in KNOWN else {}


@pytest.fixture
def loaded(page_of, tmp_path):
    """A card under gravity, and under a load that reverses."""

    def make(card):
        (tmp_path / "project.yaml").write_text("project: {name: Job}\ncode: AISC 360-22\n", encoding="utf-8")
        page = page_of(tmp_path)
        page.act("/new", "create_structure", text=card, fields={"mark": "S"})
        if "truss:" in page.saved():
            typed = {"D.0.parts.0.down": "0.1 kip/ft", "W.0.parts.0.down": "-0.3 kip/ft"}
        else:
            lateral = "E" if card in ("ocbf", "scbf") else "W"
            typed = {"D.0.parts.0.on": "node C", "D.0.parts.0.down": "10 kip"}
            typed |= {f"{lateral}.0.parts.0.on": "node C", f"{lateral}.0.parts.0.right": "10 kip"}
        for key, text in typed.items():
            page.set(S, f"loads.{key}", text)
        return page

    return make


@pytest.mark.parametrize("card", EVERY if os.environ.get("EVERY_ORDER") else ["scbf"])
def test_a_card_is_led_to_its_verdict(loaded, card):
    view = follow(loaded(card), S, answer)
    assert view.status in ("OK", "NG") and not view.asks


def test_a_truss_asks_once_for_what_all_its_webs_and_joints_lack(loaded):
    page = loaded("gussets")
    for key, text in {"truss.panels": "2", "truss.span": "20 ft", "members.webs.member.connectors": ""}.items():
        page.set(S, key, text)
    page.act(S, "remove", "joints.all.gusset")
    view = View(page.html(S))
    view.check()
    assert {"members.webs.member.connectors", "joints.all.gusset"} <= set(view.amber)
    assert len(view.shown) == len(set(view.shown)) and all("more like it" in ask for ask in view.asks)
    part = View(page.html("/form?kind=structures&name=S-U1L1"))
    assert (S, "members.webs.member.connectors") in part.elsewhere
    view = follow(page, S, answer)
    assert view.status in ("OK", "NG") and not view.asks


def test_a_structure_s_picks_ask_for_what_they_wait_for(loaded):
    page = loaded("diagonal")
    page.set(S, "bracing.nodes", "")
    page.set(S, "members.C2.member.select", "W10x49")
    waiting = follow(page, S, lambda address, key: {})
    assert waiting.status == "OPEN" and {"leaning", "bracing"} <= set(waiting.amber)
    assert follow(page, S, answer).status == "OK"


def test_a_member_leads_to_its_detail_which_asks_for_it_too(loaded):
    page, detail = loaded("x-braced"), "/form?kind=details&name=S+brace"
    page.set(detail, "member.compression", "")
    view = View(page.html(S))
    assert "members.X1.member.single_angle" in view.amber and (detail, "member.single_angle") in view.elsewhere
    assert "member.single_angle" in View(page.html(detail)).amber


def test_a_rod_of_a_structure_is_offered_tension_only(loaded):
    page = loaded("x-braced")
    for key, text in {"detail": "", "member.shape": "ROD1 in", "member.steel": "A36", "by_others": "all"}.items():
        page.set(S, f"members.X1.{key}", text)
    offer = View(page.html(S)).button("data-offer")
    assert offer.path == ["members", "X1", "member", "compression"]
    page.act(S, offer.attributes["data-action"], "members.X1.member.compression", text=offer.attributes["value"])
    assert page.saved().count("compression: tension only") == 2  # the other is in the detail of X2
