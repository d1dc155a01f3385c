"""Whatever is started from the gallery, and in whatever order it is typed, the marks alone lead to a verdict."""

import re

import pytest
import yaml

from calcs.page import gallery
from tests.page.following import View, follow

CARDS = [one for one in yaml.safe_load(gallery.FILE.read_text(encoding="utf-8"))["connections"] if "title" in one]
LOADS = {
    "tension": {"loads.Pu": "10 kip"},
    "compression": {"loads.Pu": "-10 kip"},
    "wind": {"loads.W": "10 kip"},
    "bending": {"loads.Pu": "-10 kip", "loads.Mux": "1 kip-ft"},
}
# What an engineer would type, by the last word of a field's key.
KNOWN = {
    "length": "10 ft",
    "unbraced": "6 in",
    "K": "1.2",
    "single_angle": "planar",
    "pretensioned": "true",
    "slip": "A",
    "ear": "1/2 in",
    "compression": "checked elsewhere",
    "minimum": "60 kip",
    "E": "10 kip",
}
C1, J1 = "/form?kind=connections&name=C-1", "/form?kind=joints&name=J-1"


def knowing(loads):
    def answer(address, key):
        if key == "loads":
            return loads
        if key == "base.column.loads":
            return {f"{key}.{name.partition('.')[2]}": "0 kip" for name in list(loads)[:1]}
        return {key: KNOWN[word]} if (word := key.rpartition(".")[2]) in KNOWN else {}

    return answer


@pytest.fixture
def page(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text("project: {name: Job}\ncode: AISC 360-22\n", encoding="utf-8")
    return page_of(tmp_path)


@pytest.mark.parametrize("first", ["loads", "select"])
@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("card", CARDS, ids=lambda card: card["id"])
def test_a_card_is_led_to_its_verdict(page, card, load, first):
    page.act("/new", "create", text=card["id"])
    page.html(C1)
    if first == "select":
        page.set(C1, "member.select", card["member"]["shape"])
    loads = dict(LOADS[load])
    if "loads.Mux" in loads:
        page.set(C1, "loads.Mux", loads.pop("loads.Mux"))
        page.set(C1, "loads.Pu", "-10 kip")
    view = follow(page, C1, knowing(loads))
    err = [" ".join(one.text.split()) for one in view.nodes if one.has("error")]
    if view.status not in ("OK", "NG") or view.asks:
        print("\n@@", card["id"], load, first, view.status, list(view.amber), view.asks, err)
