"""A structure is edited wholly in its form, and its elevation follows."""

import html
import re

import pytest
import yaml

from calcs.page.structure.keys import structure_key
from calcs.project.model.structure import StructureKeys
from tests.project.structures.inputs import CHORD, triangle
from tests.small_structures import WEB, small_truss, written

T1, F1 = "/form?kind=structures&name=T1", "/form?kind=structures&name=F1"


@pytest.fixture
def page_with(page_of, tmp_path):
    return lambda *structures, **settings: page_of(written(tmp_path, *structures, **settings))


def saved(page, number=0):
    return yaml.safe_load(page.saved())["structures"][number]


def status(text):
    return re.search('data-status="([^"]*)"', text)[1]


def marks(text):
    """The shade of each member and joint of the elevation that has sheets."""
    return dict(re.findall(r'id="mark-\w+-([^"]+)" class="mark (\w+)', text))


def faulty(text):
    return re.findall(r'name="([^"]+)"[^>]* aria-invalid', text)


def load(kind, field, case=0, part=0):
    return f"loads.{kind}.{case}.parts.{part}.{field}"


def test_every_key_of_a_structure_has_a_field(page_with):
    assert set(structure_key().keys) == {*StructureKeys.model_fields, "size"}
    page = page_with(small_truss(), triangle())
    paths = re.findall(r"""data-path='\["(\w+)""", page.html(T1) + page.html(F1))
    assert set(paths) == set(structure_key().keys)


def test_the_members_follow_an_edit_at_once_and_nothing_is_ok_before_the_joints_are(page_with):
    page = page_with(small_truss())
    quick = page.set(T1, "truss.span", "28 ft")["html"]
    assert status(quick) == "CHECKING" and ">28 ft<" in quick and "<calcs-sheet" not in quick
    assert marks(quick)["L1"] == "unchecked" and marks(quick)["U0L1"] == "low"
    assert status(page.http.get(page.url(T1)).text) == "CHECKING"
    whole = page.html(T1)
    assert status(whole) == "OK" and "unchecked" not in marks(whole).values() and "<calcs-sheet" in whole
    quick = page.set(T1, load("D", "down"), "9 kip/ft")["html"]
    assert status(quick) == marks(quick)["U0L1"] == "NG" and re.search(r">\d\.\d\d NG<", quick)


def test_a_fault_stands_at_its_field_and_leaves_the_geometry_unshaded(page_with):
    page = page_with(small_truss())
    page.set(T1, "title", "Roof")
    for key, text, name in (
        ("truss.depth", "4", "truss.depth"),
        ("members.webs.member.shape", "2L3x", "members.webs.member.shape"),
        ("members.webs.welds.size", "big", "members.webs.welds.size"),
        ("bracing.bottom", "L1, L9", "bracing.bottom"),
        (load("S", "down"), "20 ps", "loads.S[1].parts[1].down"),
        (load("W", "right"), "2 kip", "loads.W[1].parts[1].on"),
        (load("L", "on"), "node L1", "loads.L[1].parts[1].down"),
    ):
        text = page.set(T1, key, text)["html"]
        assert (faulty(text), status(text), marks(text)) == ([name], "", {}), key
        assert not any("{" in one for one in re.findall('class="error"[^>]*>([^<]*)', text))
        assert ("last geometry that could be drawn" in text) == (key == "truss.depth")
        page.act(T1, "undo")


def test_loads_are_typed_in_rows_and_written_in_their_shortest_form(page_with):
    page = page_with(small_truss(loads={"D": "0.5 kip/ft"}))
    page.set(T1, load("W", "down"), "-0.3 kip/ft")
    assert page.act(T1, "add", "loads.D.0.parts")["focus"] == ["loads", "D", 0, "parts", 1, "down"]
    for field, text in (("down", "2 kip"), ("on", "member bottom"), ("at", "3 ft")):
        page.set(T1, load("D", field, part=1), text)
    page.act(T1, "add", "loads.W")
    page.set(T1, load("W", "down", case=1), "0.1 kip/ft")
    page.set(T1, "loads.W.0.name", "up")
    assert faulty(page.set(T1, "loads.W.1.name", "up", run="a")["html"]) == ["loads.W[2].name"]
    page.set(T1, "loads.W.1.name", "upper", run="a")
    page.set(T1, "loads.one_way", "W")
    on_the_chord = {"member": "bottom", "down": "2 kip", "at": "3 ft"}
    wind = {"up": "-0.3 kip/ft", "upper": "0.1 kip/ft"}
    assert saved(page)["loads"] == {"D": ["0.5 kip/ft", on_the_chord], "W": wind, "one_way": "W"}
    assert status(page.html(T1)) == "OK"
    assert faulty(page.set(T1, load("D", "at", part=1), "30 ft")["html"]) == ["loads.D[1].parts[2].at"]
    page.act(T1, "remove", "loads.D.0.parts.0")
    page.act(T1, "remove", "loads.W.0.parts.0")
    page.set(T1, "loads.W.0.name", "")
    assert saved(page)["loads"] == {"D": on_the_chord | {"at": "30 ft"}, "W": "0.1 kip/ft", "one_way": "W"}
    page.set(T1, load("W", "down"), "")
    assert "W" not in saved(page)["loads"]


def test_an_edit_of_a_load_changes_only_that_value(page_of):
    page = page_of("braced-bay")
    before = page.file.read_text(encoding="utf-8")
    page.set(F1, load("S", "down", part=2), "26 kip")
    assert page.saved() == before.replace("{node: D, down: 25 kip}", "{node: D, down: 26 kip}")


def test_a_key_of_a_load_that_has_no_field_is_kept_and_refused(page_with):
    lifted = {"node": "L1", "down": "1 kip", "up": "3 kip"}
    page = page_with(small_truss(loads={"D": ["0.5 kip/ft", lifted]}))
    assert faulty(page.set(T1, load("D", "down"), "0.4 kip/ft")["html"]) == ["loads.D[1].parts[2].on"]
    assert saved(page)["loads"] == {"D": ["0.4 kip/ft", lifted]}


def test_a_group_inherits_and_may_have_its_own_end_and_joints(page_with):
    page = page_with(small_truss())
    page.act(T1, "add", "members", fields={"name": "diagonals"})
    assert "From webs" in page.set(T1, "members.diagonals.welds.length", "5 in")["html"]
    page.act(T1, "add", "members.diagonals.ends", fields={"name": "L1"})
    page.set(T1, "members.diagonals.ends.L1.welds.length", "3.5 in")
    page.act(T1, "add", "joints", fields={"name": "L0"})
    page.set(T1, "joints.L0.bearing", "6 in")
    page.act(T1, "add", "deflection", fields={"name": "0.5D", "value": "L/360"})
    page.set(T1, "bracing.bottom", "L1, L3")
    found = saved(page)
    assert found["members"]["diagonals"] == {
        "welds": {"length": "5 in"},
        "ends": {"L1": {"welds": {"length": "3.5 in"}}},
    }
    assert (found["joints"], found["deflection"]) == ({"L0": {"bearing": "6 in"}}, {"0.5D": "L/360"})
    assert found["bracing"] == {"bottom": ["L1", "L3"]} and "T1-U0L1-L1" in page.words("/")
    text = page.set(T1, "members.diagonals.ends.L1.welds.length", "x")["html"]
    assert faulty(text) == ["members.diagonals.ends.L1.welds.length"]
    assert faulty(page.set(T1, "deflection", "", path=["deflection", "0.5D"])["html"])[0] == "deflection.0.5D"


def test_a_structure_is_built_from_nodes_and_members_and_stretched(page_with):
    tube = {"member": {"shape": "HSS4x4x1/4", "steel": "A500-C"}, "ends": "by others"}
    nodes = {"A": ["0 ft", "0 ft"], "B": ["12 ft", "0 ft"], "C": ["6 ft", "8 ft"]}
    members = {a + b: {"from": a, "to": b, **tube} for a, b in ("AB", "AC", "BC")}
    page = page_with(triangle(nodes=nodes, members=members, loads={"D": {"node": "C", "down": "2 kip"}}))
    assert page.act(F1, "add", "nodes", fields={"name": "D"})["focus"] == ["nodes", "D", "x"]
    page.set(F1, "nodes.D.x", "18 ft")
    page.set(F1, "nodes.D.y", "8 ft")
    for name in ("BD", "CD"):
        page.act(F1, "add", "members", fields={"name": name})
        for key, text in {"from": name[0], "to": "D", "by_others": "all", "member.shape": "HSS4x4x1/4"}.items():
            page.set(F1, f"members.{name}.{key}", text)
        page.set(F1, f"members.{name}.member.steel", "A500-C")
    page.set(F1, "members.CD.by_others", "C, D")
    page.set(F1, "bracing.nodes", "C, D")
    assert "not yet a length" in page.set(F1, "size.span", "27", run="a")["notice"]
    page.set(F1, "size.span", "27 ft", run="a")
    found = saved(page)
    assert [x for x, _ in found["nodes"].values()] == ["0 ft", "18 ft", "9 ft", "27 ft"] and found["bracing"] == [
        "C",
        "D",
    ]
    assert found["members"]["BD"] == {"from": "B", "to": "D", **tube}
    assert found["members"]["CD"]["ends"] == {"C": "by others", "D": "by others"}
    assert status(page.html(F1)) == "OK"


def test_a_frame_asks_for_its_leaning_columns(page_of):
    page = page_of("braced-bay")
    for kind in "DS":
        page.set(F1, f"leaning.{kind}.0.parts.0.down", "")
    text = page.html(F1)
    assert status(text) == "INCOMPLETE" and re.search(r"""group asked" id="\w+" data-path='\["leaning"]""", text)
    assert "{D:" not in html.unescape(text[: text.index("<calcs-sheet")])
    page.set(F1, "leaning.none", "true")
    assert saved(page)["leaning"] == "none" and status(page.html(F1)) == "OK"


def test_it_is_copied_renamed_and_deleted_and_each_is_undone(page_with):
    joints = {"L1": {"members": {"T1-U0L1": {"start": "4 in"}}}}
    page = page_with(small_truss(joints=joints, hand_calc={"T1-U0L1/ratio": "0.2"}))
    before = page.file.read_text()
    assert "name=T2" in page.act(T1, "copy")["go"]
    assert all(page.act(T1, "rename", text=name)["refused"] for name in ("T2", "T2-L1", "", "x" * 17))
    assert "name=Roof" in page.act(T1, "rename", text="Roof")["go"]
    assert not page.workspace.job.problems
    first, second = yaml.safe_load(page.saved())["structures"]
    assert list(first["hand_calc"]) == ["Roof-U0L1/ratio"] and "hand_calc" not in second
    assert list(second["joints"]["L1"]["members"]) == ["T2-U0L1"]
    page.act(T1.replace("T1", "T2"), "delete")
    assert list(page.workspace.job.subjects) == ["Roof"]
    page.act("/", "undo")
    page.act("/", "undo")  # the save
    assert "name=T1" in page.act(T1.replace("T1", "Roof"), "undo")["go"]
    page.act(T1, "undo")
    assert page.saved() == before


def test_its_edits_are_restored_to_a_file_that_has_changed_and_clash_with_the_same_value(page_with, page_of):
    page = page_with(small_truss())
    page.set(T1, "truss.span", "28 ft")
    page.act(T1, "copy")
    page.file.write_text(page.file.read_text().replace("depth: 4 ft", "depth: 5 ft"))
    later = page_of(page.file.parent)
    assert "and change T1 and T2" in later.words("/new").replace("T1, T2", "T1 and T2")
    later.act("/new", "restore")
    sizes = [(one["truss"]["span"], one["truss"]["depth"]) for one in yaml.safe_load(later.saved())["structures"]]
    assert sizes == [("28 ft", "5 ft"), ("28 ft", "4 ft")]
    later.set(T1, "truss.span", "30 ft")
    later.file.write_text(later.file.read_text().replace("span: 28 ft", "span: 26 ft"))
    assert "“T1, Truss: Span” is 26 ft on disk" in later.words("/new")


def test_hand_values_are_chosen_and_compared(page_with):
    page = page_with(small_truss(self_weight=False, loads={"D": "0.5 kip/ft"}))
    assert 'value="analysis.D.reactions.L0.y"' in page.html(T1)
    page.act(T1, "add", "hand_calc", fields={"name": "analysis.D.reactions.L0.y", "value": "6 kip"})  # 0.5 × 24 / 2
    page.act(T1, "add", "hand_calc", fields={"name": "U0L1/ratio", "value": "0.99"})
    assert re.findall(r"compared (\w+)", page.html(T1)) == ["agrees", "differs"]


def test_picks_are_searched_for_in_the_background_and_applied_beside_a_structure_with_a_fault(page_with):
    members = {"top": CHORD, "bottom": CHORD, "webs": WEB | {"welds": {"size": "3/16 in", "length": "auto"}}}
    page = page_with(small_truss(id="T0", spacing="x"), small_truss(members=members))
    assert status(page.html(T1)) == "OPEN"
    assert page.workspace.picker.search.over.wait(120)
    assert re.search(r"webs, Welds: Length \d.* in Apply these picks", page.words(T1))
    assert page.act(T1, "pick")["notice"] == "The picks are in." and status(page.html(T1)) == "OK"
    assert saved(page, 0)["members"]["webs"] == WEB and "auto" not in page.saved()


def test_a_search_stops_when_the_project_changes_and_its_picks_are_never_shown(page_with):
    page = page_with(small_truss())
    page.act(T1, "open_sizes")
    assert saved(page)["members"]["top"]["member"]["select"] == "WT"
    assert "Picking:" in page.words(T1)
    search = page.workspace.picker.search
    assert "Apply" not in page.set(T1, "truss.span", "30 ft")["html"]
    assert search.over.wait(120) and search.found is None


def test_a_long_list_of_members_shows_the_fields_of_one_at_a_time(page_with):
    names = [f"U{i}U{i + 1}" for i in range(4)] + [f"U{i}L{i}" for i in range(5)] + ["L0L1"]
    page = page_with(small_truss(members=small_truss()["members"] | {name: {} for name in names}))
    field = 'name="members.U1L1.welds.size"'
    assert field not in page.html(T1) and field in page.html(T1 + "&entry=U1L1")


def test_its_own_weight_alone_is_not_a_design(page_with):
    page = page_with(small_truss(loads={}))
    text = page.html(T1)
    assert status(text) == "NO LOAD" and set(marks(text).values()) == {"unloaded"}
    assert "It carries only its own weight" in text and 'id="premises"' not in text


def test_what_a_verdict_rests_on_stands_beside_it(page_with):
    page = page_with(small_truss(loads={"D": "0.1 kip/ft", "S": "0.1 kip/ft"}, deflection={}))

    def premises():
        return re.search(r'(?s)id="premises".*?</table>', page.html(T1))[0]

    told = premises()
    assert all(words in told for words in ("ASCE 7-22: S.", "top chord at each purlin", "No limit is given"))
    page.act(T1, "add", "deflection", fields={"name": "S", "value": "L/240"})
    assert "No limit" not in premises()
    assert "Put a space" not in page.set(T1, "bracing.bottom", "L1, L99")["html"]


def test_the_warnings_of_members_that_pass_stand_beside_the_verdict(page_with):
    rod_like = {"member": {"shape": "HSS2x2x1/8", "steel": "A500-C"}, "ends": "by others"}  # 240 in / 0.761 in > 200
    nodes = {"A": ["0 ft", "0 ft"], "B": ["24 ft", "0 ft"], "C": ["12 ft", "16 ft"]}
    members = {a + b: {"from": a, "to": b, **rod_like} for a, b in ("AB", "AC", "BC")}
    page = page_with(
        triangle(nodes=nodes, members=members, bracing=["C"], loads={"D": {"node": "C", "down": "0.1 kip"}})
    )
    text = page.html(F1)
    assert re.search("Slenderness in compression.*F1-AC", text.partition('id="warnings"')[2].partition("</details>")[0])
    assert "No wind or seismic load" in text and "not checked: AB at A, AB at B" in text


def test_a_load_on_nothing_asks_for_its_place(page_with):
    page = page_with(small_truss(), triangle())
    for view, text in ((T1, "5 kip"), (F1, "1 kip/ft")):
        shown = page.set(view, load("R", "down"), text)["html"]
        assert faulty(shown) == ["loads.R[1].parts[1].on"] and "Choose a node or a member under On" in shown
