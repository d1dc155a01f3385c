"""Whatever is started from the gallery, and in whatever order it is typed, the marks alone lead to a verdict.

Each card takes two of the orders, in turn. Set EVERY_ORDER to run them all, which takes some minutes.
"""

import os

import pytest
import yaml

from calcs.page import gallery
from tests.page.following import View, follow, knowing

CARDS = [one for one in yaml.safe_load(gallery.FILE.read_text(encoding="utf-8"))["connections"] if "title" in one]
LOADS = {
    "tension": {"loads.Pu": "10 kip"},
    "compression": {"loads.Pu": "-10 kip"},
    "wind": {"loads.W": "10 kip"},
    "bending": {"loads.Pu": "-10 kip"},  # and then a moment
}
ORDERS = [
    ("loads", "wind"),
    ("select", "compression"),
    ("loads", "tension"),
    ("select", "wind"),
    ("loads", "compression"),
    ("select", "bending"),
    ("loads", "bending"),
    ("select", "tension"),
]
RUNS = [
    pytest.param(card, *order, id="-".join((card["id"], *order)))
    for turn, card in enumerate(CARDS)
    for i, order in enumerate(ORDERS)
    if os.environ.get("EVERY_ORDER") or i // 2 == turn % 4
]
# Where no field can make the steel fit for the force, the page says so and asks for nothing more.
OUTSIDE_THE_METHOD = ("The end must pass on a moment", "A clevis or a turnbuckle has no strength in compression")
C1, J1 = "/form?kind=connections&name=C-1", "/form?kind=joints&name=J-1"


@pytest.fixture
def page(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text("project: {name: Job}\ncode: AISC 360-22\n", encoding="utf-8")
    return page_of(tmp_path)


@pytest.mark.parametrize(("card", "first", "load"), RUNS)
def test_a_card_is_led_to_its_verdict(page, card, first, load):
    page.act("/new", "create", text=card["id"])
    page.html(C1)
    if first == "select":
        page.set(C1, "member.select", card["member"]["shape"])
    if load == "bending":
        page.set(C1, "loads.Pu", LOADS[load]["loads.Pu"])
        page.set(C1, "loads.Mux", "1 kip-ft")
    view = follow(page, C1, knowing(LOADS[load]))
    assert not view.faulty and all(ask.startswith(OUTSIDE_THE_METHOD) for ask in view.asks)
    assert not view.asks or load in ("bending", "compression")
    assert view.status in ("OK", "NG") or view.asks or (first == "select" and "Nothing passes." in view.html)


def test_select_before_the_loads_asks_for_what_the_picks_wait_for(page):
    page.act("/new", "create", text="bolted-angle")
    page.html(C1)
    page.set(C1, "member.select", "L4")
    view = View(page.html(C1))
    assert list(view.amber) == ["loads"] and "card bad" not in view.html
    page.set(C1, "loads.W", "20 kip")
    view = View(page.html(C1))
    view.check()
    assert list(view.amber) == ["member.single_angle", "gusset.unbraced", "gusset.K"]
    assert view.fields["member.K"].is_in_view and not view.button("data-action", "pick")
    # Neither half a value nor the wait for new picks takes the other fields away.
    for typed in ("6", "6 in"):
        assert View(page.set(C1, "gusset.unbraced", typed)["html"]).amber["gusset.K"].is_in_view
    assert follow(page, C1, knowing({})).status == "OK"


@pytest.mark.parametrize("section", ["corner", "base", "support"])
def test_a_new_section_shows_the_fields_of_its_parts(page, section):
    page.act("/new", "create", text="slotted-hss")
    page.set(C1, "loads.W", "20 kip")
    page.html(C1)
    page.act(C1, "add", section)
    fields, steel = View(page.html(C1)).fields, "support" if section == "support" else f"{section}.column"
    wanted = [f"{section}.angle", f"{section}.start", f"{steel}.shape", f"{steel}.face"]
    assert [name for name in wanted if not fields[name].is_in_view] == []


@pytest.mark.parametrize("select", ["", "ROD"])
def test_a_rod_under_wind_is_made_tension_only_by_one_ordinary_edit(page, select):
    page.act("/new", "create", text="rod")
    if select:
        page.set(C1, "member.select", select)
    assert not View(page.set(C1, "loads.D", "2 kip")["html"]).button("data-offer")
    page.set(C1, "loads.W", "10 kip")
    before = page.saved()
    assert "Make it tension only" in View(page.html(C1)).button("data-offer").text
    page.act(C1, "set", "member.compression", text="tension only")
    assert not View(page.html(C1)).asks
    page.act(C1, "undo")
    assert page.saved() == before
    assert follow(page, C1, knowing({})).status == "OK" and "compression: tension only" in page.saved()


@pytest.fixture
def chevron(page):
    """Its members have no loads, no gusset of their own and no start."""
    page.act("/new", "create", text="chevron")
    for name, angle in (("C-1", "138 deg"), ("C-2", "42 deg")):
        page.act("/new", "create", text="slotted-hss")
        page.act(name, "remove", "gusset")
        page.act(J1, "add", "members", fields={"name": name})
        page.set(J1, f"members.{name}.angle", angle)
    return page


def test_a_chevron_leads_to_its_members_loads_and_to_their_starts(chevron):
    assert [key for _, key in View(chevron.html(J1)).elsewhere] == ["loads", "loads"]
    chevron.set(C1, "loads.W", "10 kip")
    view = View(chevron.html(J1))
    assert list(view.amber) == ["gusset.unbraced", "gusset.K", "members.C-1.start"]
    assert view.elsewhere == [("/form?kind=connections&name=C-2", "loads")]
    assert follow(chevron, J1, knowing(LOADS["wind"])).status == "OK"


def test_a_joint_s_picks_lead_to_the_member_that_they_wait_for(chevron):
    chevron.set(C1, "member.select", "HSS6x6x3/8")
    chevron.set(C1, "member.length", "")
    view = follow(chevron, J1, knowing(LOADS["wind"]))
    assert view.status == "OK" and "length: 10 ft" in chevron.saved()


def test_a_joint_on_a_stem_is_led_to_its_verdict(page):
    page.act("/new", "create", text="truss-joint")
    page.act("/new", "create", text="welded-angle")
    page.act(J1, "add", "members", fields={"name": "C-1"})
    page.set(J1, "members.C-1.angle", "40 deg")
    view = follow(page, J1, knowing(LOADS["wind"]))
    assert view.status in ("OK", "NG") and not view.asks
