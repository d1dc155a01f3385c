"""What the views show, and that it is what the checks give."""

import html
import re

import pytest
import yaml

import calcs
from calcs.checks.project import each_result, open_project
from calcs.page import gallery
from calcs.page.subjects import Subject
from calcs.project.model.joint import Joint
from calcs.report.wording import ratio_text
from tests.checks.frame.helpers import brace, edge
from tests.checks.seismic.braces import tube
from tests.support import ANGLE, PROJECTS, write_project


def shown_fields(page, view):
    rows = re.findall(r'<div class="field([^"]*)".*? name="([^"]*)"', page.html(view), re.DOTALL)
    return {name for classes, name in rows if "spare" not in classes}


def statuses(page, view="/"):
    return dict(re.findall(r'<tr><td><a [^>]*><b>(.*?)</b>.*?<b class="status [^"]*">(.*?)</b>', page.html(view), re.S))


def says_ratio(text, result):
    return f"Ratio {ratio_text(result.ratio)}." in re.sub("</?b>", "", text)


def every_key(key, path=""):
    for name, one in key.keys.items():
        yield f"{path}{name}", one
        yield from every_key(one.entry or one, f"{path}{name}.")


@pytest.mark.parametrize("kind", ["connections", "joints", "project"])
def test_every_key_of_the_model_has_a_line_of_help(kind):
    """A new key needs one in calcs/project/model/hints.py."""
    assert [name for name, key in every_key(Subject(kind).key) if not key.help] == []


@pytest.mark.parametrize("sample", ["canopy", "braced-frame", "footbridge-si"])
def test_each_form_shows_the_verdict_of_the_checks(page_of, sample):
    page = page_of(sample)
    for result in each_result(open_project(page.file).entries):
        connection = result.connection
        view = f"/form?kind={'joints' if isinstance(connection, Joint) else 'connections'}&name={connection.id}"
        quick = html.unescape(page.http.get(page.url(view)).text)
        assert f'data-status="{result.status}"' in quick and says_ratio(quick, result)
        assert 'class="error"' not in quick and 'class="sketch"' in quick


def test_only_the_fields_that_apply_are_shown(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    fields = shown_fields(page, "C1")
    assert {"member.shape", "loads.W", "bolts.holes", "gusset.width"} <= fields
    assert not fields & {"member.slot", "member.connectors", "member.K", "gusset.unbraced", "loads.Pu", "welds.size"}
    page.set("C1", "loads.W", "60 kip")
    assert {"member.single_angle", "member.K", "gusset.unbraced", "loads.one_way"} <= shown_fields(page, "C1")


def test_an_error_stands_at_its_field_and_the_last_result_is_stale(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    ratio = re.search(r"Ratio [0-9.]+", page.words("C1"))[0]
    for key, text, cause in (("bolts.pitch", "4", "has no unit"), ("bolts.pitch", "0.5 in", "Holes overlap")):
        page.set("C1", key, text)
        assert re.search(rf'name="{key}"[^>]*aria-invalid(?:(?!class="field).)*{cause}', page.html("C1"), re.DOTALL)
        assert 'data-status=""' in page.html("C1") and "Stale" in page.words("C1") and ratio in page.words("C1")


def test_a_faulty_connection_has_no_status_and_hides_no_other(page_of, tmp_path):
    misspelled = ANGLE | {"gusset": ANGLE["gusset"] | {"girth": "2 in"}}
    page = page_of(write_project(tmp_path, ANGLE, misspelled, ANGLE | {"loads": {"D": "heavy"}}))
    assert statuses(page) == {"C1": "OK", "C2": "ERROR", "C3": "ERROR"}
    assert "2 errors elsewhere" in page.words("C1") and "Remove it" in page.words("C2")
    page.act("C2", "remove_stray", "gusset.girth")
    assert statuses(page)["C2"] == "OK"


def test_a_fault_in_the_defaults_leaves_nothing_ok(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE, defaults={"bolts": {"grade": "A999"}}))
    assert statuses(page) == {"C1": "NOT CHECKED"} and 'data-status=""' in page.html("C1")


def test_the_job_is_sorted_and_filtered(page_of, tmp_path):
    page = page_of(write_project(tmp_path, *(ANGLE | {"loads": {"Pu": f"{P} kip"}} for P in (20, 90, 40))))
    assert list(statuses(page, "/?sort=-ratio")) == ["C2", "C3", "C1"]
    assert list(statuses(page, "/?status=NG")) == ["C2"] and list(statuses(page, "/?find=c3")) == ["C3"]
    assert page.html("/").count("<rect") == 3


def test_an_inherited_value_says_where_it_is_from(page_of, tmp_path):
    (tmp_path / "project.yaml").write_text(
        "project: {name: Job}\ncode: AISC 360-22\ndefaults: {bolts: {pitch: 3 in}}\nschedule: members.csv\ndetails:\n"
        "  T: {member: {shape: L4x4x1/2, steel: A36}, bolts: {diameter: 3/4 in, per_line: 3, end: 1.5 in}}\n"
        "connections: [{id: A, detail: T}]\n"
    )
    (sheet := tmp_path / "members.csv").write_text("id,detail,Pu\nR,T,20 kip\n")
    page = page_of(tmp_path)
    assert "From detail T " in page.words("A") and "From the defaults " in page.words("A")
    assert "From members.csv, " in page.words("R") and "data-field" not in page.html("R")
    assert page.set("R", "loads.Pu", "1 kip")["refused"] and sheet.read_text() == "id,detail,Pu\nR,T,20 kip\n"

    sheet.write_text("id,detail,Pu\nR,T,200 kip\n")
    assert 'data-status="NG"' in page.http.get(page.url("/form?kind=connections&name=R")).text
    page.set("/form?kind=details&name=T", "bolts.per_line", "4")
    assert "Shown on R" in page.words("/form?kind=details&name=T") and "per_line: 4" in page.saved()

    sheet.write_text("id,detail,Pu\nR,T,heavy\n")
    for _ in range(2):  # the second reading must not take the row as sound
        assert 'data-status="OK' not in page.html("R") and statuses(page)["R"] == "ERROR"


def test_a_force_from_an_analysis_table_reaches_the_quick_result(page_of):
    page = page_of("hangar")
    result = next(each_result(open_project(page.file).entries))
    text = html.unescape(page.http.get(page.url(f"/form?kind=connections&name={result.connection.id}")).text)
    assert says_ratio(text, result) and "From forces.xlsx" in text


@pytest.mark.parametrize("units", ["US", "SI"])
def test_each_typical_detail_is_drawn_and_starts_sound_and_without_loads(page_of, tmp_path, units):
    page = page_of(tmp_path)
    page.act("/", "start", fields={"name": "New", "code": "AISC 360-22", "method": "LRFD", "units": units})
    assert all(start.sketch for start in gallery.typical(units))
    for start in gallery.typical(units):
        if start.kind == "connections":
            page.act("/new", "create", text=start.id, fields={"mark": start.id})
    page.set("brace-on-tube", "support.utilization", "0.3")  # the column's own load, which no card brings
    assert set(statuses(page).values()) == {"NO LOAD"}, statuses(page)


def test_picks_go_into_the_file_as_design_writes_them(page_of, tmp_path, calcs):
    left_open = ANGLE | {"bolts": ANGLE["bolts"] | {"per_line": "auto"}}
    page, twin = page_of(write_project(tmp_path / "page", left_open)), write_project(tmp_path / "twin", left_open)
    assert statuses(page) == {"C1": "OPEN"}
    page.act("C1", "pick")
    calcs("design", twin, "--write")
    assert page.saved() == (twin / "project.yaml").read_text(encoding="utf-8") and statuses(page) == {"C1": "OK"}


def test_each_remedy_passes_when_it_is_applied(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE | {"loads": {"Pu": "60 kip"}}))
    remedies = re.findall(r"data-action=\"remedy\" data-path='(.*?)' value=\"(.*?)\"", page.html("C1"))
    assert len(remedies) > 1
    for path, value in remedies:
        page.act("C1", "remedy", ".".join(re.findall(r"\w+", path)), text=html.unescape(value))
        page.saved()
        assert calcs.check(page.file).status == "OK"
        page.act("C1", "undo"), page.act("C1", "undo")


def test_a_remedy_may_add_a_whole_section(page_of, tmp_path):
    page = page_of(write_project(tmp_path, tube()))
    (value,) = re.findall(r"data-action=\"remedy\" data-path='.*?' value=\"(.*?)\"", page.html("C1"))
    page.act("C1", "remedy", "reinforcement", text=html.unescape(value))
    assert "2PL" in page.saved() and calcs.check(page.file).status != "NG"


def test_a_remedy_may_move_every_member_of_a_joint(page_of, tmp_path):
    project = yaml.safe_load((PROJECTS / "scbf" / "project.yaml").read_text(encoding="utf-8"))
    for member in project["joints"][0]["members"].values():
        member["start"] = "23 in"
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    page, view = page_of(tmp_path), "/form?kind=joints&name=J-1"
    (value,) = re.findall(r"data-action=\"remedy\" data-path='\[\"members\"\]' value=\"(.*?)\"", page.html(view))
    page.act(view, "remedy", "members", text=html.unescape(value))
    page.saved()
    assert calcs.check(page.file).status == "OK"


def test_a_remedy_may_write_a_whole_section(page_of, tmp_path):
    light = brace(-160, 0.75, support=edge("W16x26", length=9, weld=0.5, start="10 in"))
    page = page_of(write_project(tmp_path, light | {"id": "C1"}))
    (value,) = re.findall(r"data-action=\"remedy\" data-path='[^']*stiffeners[^']*' value=\"(.*?)\"", page.html("C1"))
    page.act("C1", "remedy", "support.stiffeners", text=html.unescape(value))
    page.saved()
    assert calcs.check(page.file).status == "OK"


def test_a_section_that_is_added_shows_its_fields(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    assert "bolts.pitch" in shown_fields(page, "C1")
    page.act("C1", "remove", "bolts")
    page.act("C1", "add", "welds")
    assert {"welds.size", "welds.length"} <= shown_fields(page, "C1")


def test_a_corner_is_offered_the_end_of_its_beam_and_not_one_of_the_brace(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    page.act("/new", "create", text="corner-brace", fields={"mark": "C2"})
    offered = re.findall(r"""class="" data-action="add" data-path='([^']*beam_end[^']*)'""", page.html("C2"))
    assert offered == ['["corner", "beam_end"]']


def test_a_fault_of_the_force_table_as_a_whole_leaves_no_result(page_of):
    page = page_of("hangar")
    page.set("/form?kind=project", "method", "both")
    view = "/form?kind=connections&name=BCM-1"
    assert 'data-status=""' in page.html(view) and 'data-status=""' in page.http.get(page.url(view)).text


def test_a_new_joint_asks_for_its_members(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE))
    page.act("/new", "create", text="chevron")
    joint = "/form?kind=joints&name=J-1"
    assert "A joint has 1 to 8 members. Choose one under Members, and add it." in page.words(joint)
    assert "support.angle" not in shown_fields(page, joint)
    assert "This needs a value." in page.act(joint, "add", "members", fields={"name": "C1"})["html"]


def test_what_an_incomplete_connection_lacks_is_marked_in_the_form(page_of, tmp_path):
    page = page_of(write_project(tmp_path, ANGLE | {"loads": {"W": "20 kip"}}))
    asked = re.findall(r'<div class="field asked".*? name="([^"]*)"', page.html("C1"), re.DOTALL)
    assert {"gusset.unbraced", "gusset.K"} <= set(asked) and "Gusset: Unbraced" in page.words("C1")
    assert "field asked" not in page.set("C1", "member.compression", "tension only")["html"]


def test_an_edit_reads_only_its_own_connection(page_of, tmp_path):
    """That is what keeps the verdict quick in a large job."""
    page = page_of(write_project(tmp_path, ANGLE, ANGLE))
    page.html("C1")
    assert 'data-status="OK"' in page.set("C1", "loads.D", "13 kip")["html"]
    assert "whole" not in vars(page.workspace.job)
