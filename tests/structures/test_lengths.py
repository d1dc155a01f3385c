"""The lengths that a structure gives its members, and the input that must not shorten them."""

import math

import pytest

from calcs.checks.project import open_project
from calcs.errors import InputError
from tests.checks.structures.frames import ROD, STIFF, bay, combinations, results_of, says, whole
from tests.project.structures.inputs import CHORD, TUBE, project_with, triangle, truss

W16 = {"member": {"shape": "W16x26", "steel": "A992"}}


def members(structure, **settings):
    entries = open_project(project_with(structure, **settings)).entries
    return {entry.connection.id: entry.connection.member for entry in entries if not entry.is_joint}


def with_column(**more):
    """The bay, with a node at the middle of its left column."""
    own = {name: one for name, one in bay()["members"].items() if name not in ("AC", "BC")}
    own |= {"AD": {"from": "A", "to": "D", **TUBE}, "C1": {"through": ["A", "M", "C"], **TUBE}, **more}
    return bay(nodes=bay()["nodes"] | {"M": ["0 ft", "6 ft"]}, members=own, bracing=["C", "D", "M"])


def test_a_girt_holds_a_column_only_out_of_the_plane():
    column = members(with_column())["F1-C1.1"]
    assert (column.Lc.x, column.Lc.y, column.Cm) == (144, 72, 1)


@pytest.mark.parametrize(("steel", "Lc"), [(TUBE, None), (ROD, 144)])
def test_a_strut_holds_it_in_the_plane_but_one_rod_does_not(steel, Lc):
    column = members(with_column(MB={"from": "M", "to": "B", **steel}))["F1-C1.1"]
    assert (column.Lc and column.Lc.x) == Lc


def test_a_ridge_that_is_tied_holds_its_rafters():
    assert members(triangle(bracing=["C"]))["F1-TC.1"].Lc is None


def cantilever(load, **keys):
    nodes = {"A": ["0 ft", "0 ft"], "B": ["16 ft", "0 ft"]}
    line = {"B1": {"from": "A", "to": "B", **W16}}
    return {"id": "F1", "nodes": nodes, "supports": {"A": "fixed"}, "members": line, "loads": {"D": load}, **keys}


def test_a_cantilever_strut_has_twice_its_length_in_the_plane():
    strut = members(cantilever({"node": "B", "right": "-5 kip"}, bracing=["B"]))["F1-B1"]
    assert (strut.Lc.x, strut.Lc.y) == (384, 192)


def test_a_cantilever_with_a_free_tip_takes_no_cb():
    """F2-4 with rts = 1.38 in, J = 0.262 in⁴, Sx = 38.4 in³ and ho = 15.4 in."""
    check = results_of(cantilever({"member": "B1", "down": "0.5 kip/ft"}))[1]["F1-B1"].checks["member.flexure_x"]
    ratio = (192 / 1.38) ** 2
    assert check.nominal == pytest.approx(
        38.4 * math.pi**2 * 29000 / ratio * math.sqrt(1 + 0.078 * 0.262 / (38.4 * 15.4) * ratio)
    )


@pytest.mark.parametrize(
    ("key", "value"),
    [("K", 0.65), ("Lc", "3 ft"), ("Lc", {"y": "3 ft"}), ("Lb", "2 ft"), ("Cb", 2), ("Cm", 0.6), ("amplify", False)],
)
def test_the_defaults_cannot_favor_a_member(key, value):
    steel = {ends: {"from": ends[0], "to": ends[1], **W16} for ends in ("AB", "AC", "CB")}
    loads = {"D": [{"node": "C", "down": "60 kip"}, {"member": "AC", "down": "1 kip/ft"}]}
    structure = triangle(members=steel, loads=loads, bracing=["C"])
    plain, favored = (
        results_of(structure, **more)[1]["F1-AC"] for more in ({}, {"defaults": {"member": {key: value}}})
    )
    assert favored.ratio == pytest.approx(plain.ratio)
    assert key == "amplify" or says(favored.warnings, f"member.{key} of the detail or the defaults")


def test_the_structure_s_own_entry_may_give_a_shorter_length():
    top = {"member": CHORD["member"] | {"K": 0.9}}
    assert members(truss(members=truss()["members"] | {"top": top}))["T1-U3U4"].K == 0.9


@pytest.mark.parametrize(("shape", "Lcy"), [("WT9x25", 48), ("W12x26", 96)])
def test_purlins_between_the_nodes_do_not_shorten_a_shape_that_can_roll_under_them(shape, Lcy):
    top = {"member": {"shape": shape, "steel": "A992"}}
    chord = members(truss(purlins="4 ft", members=truss()["members"] | {"top": top}))["T1-U3U4"]
    assert (chord.Lc.y, chord.Lc.z, chord.Lb.top, chord.Lb.bottom) == pytest.approx((Lcy, 96, 48, 96))


def test_a_story_that_stands_on_a_beam_takes_b2():
    """Its one taut rod, 5 ft long at 3 in 4, gives it 29000 × 0.5/60 × 0.8² = 154.7 kip/in over 36 in."""
    places = {"M": (6, 12), "N": (10, 12), "E": (6, 15), "F": (10, 15)}
    nodes = bay()["nodes"] | {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in places.items()}
    steel = bay()["members"] | {"CD": {"through": list("CMND"), **STIFF}}
    steel |= {ends: {"from": ends[0], "to": ends[1], **STIFF} for ends in ("ME", "NF", "EF")}
    steel |= {ends: {"from": ends[0], "to": ends[1], **ROD} for ends in ("MF", "NE")}
    result = whole(bay(nodes=nodes, members=steel, bracing="all", leaning={"D": "500 kip"}))
    _, upper = combinations(result)["1.4D + N"].sway.stories
    assert upper.amplifier == pytest.approx(1 / (1 - 700 / (154.67 * 36)), rel=2e-3)


@pytest.mark.parametrize(
    ("loads", "words"),
    [({"W": {"up": "35 psf"}, "one_way": ["W"]}, "acts downward"), ({"W": {"right": "0.2 kip/ft"}}, "is vertical")],
)
def test_a_case_that_is_named_for_a_direction_must_act_that_way(loads, words):
    with pytest.raises(InputError, match=words):
        members(truss(loads=loads))


def test_no_warning_calls_idle_the_cb_that_a_free_end_is_given():
    """The column takes axial force alone, so no check reads its Cb. But nobody typed it."""
    structure = bay(bracing=["D"], self_weight=False)
    assert members(structure)["F1-AC"].Cb == 1
    assert not says(results_of(structure)[1]["F1-AC"].warnings, "Cb")
