"""A form that says OK hides nothing that its values decide elsewhere, and an old PDF is not offered as current."""

import re
import time

import pytest
from PIL import Image

import calcs
from tests.pdfs import ROD
from tests.support import ANGLE, write_project

PROJECT = "/form?kind=project"
DETAIL = {key: value for key, value in ANGLE.items() if key != "loads"}


def others(page, view):
    """Their statuses by id, and whether they stand out."""
    style, text = re.search(r'<p id="others" class="(.*?)">(.*?)</p>', page.html(view), re.DOTALL).groups()
    return dict(re.findall(r'>([^<]*)</a> <b class="status [^"]*">(.*?)</b>', text)), "bad" in style


def test_a_member_and_its_detail_show_the_joints_that_they_fail(page_of):
    page, detail = page_of("roof-truss"), "/form?kind=details&name=Diagonal"
    assert others(page, "D1") == ({"U0": "OK", "L1": "OK"}, False)
    for key, text in (("member.shape", "2L3x3x3/8"), ("welds.size", "5/16 in"), ("welds.length", "2.75 in")):
        page.set(detail, key, text)
    page.saved()
    results = calcs.check(page.file)
    assert [results[name]["status"] for name in ("D1", "U0", "L1")] == ["OK", "NG", "NG"]
    for view in ("D1", detail, "/form?kind=defaults", PROJECT):
        shown, stands_out = others(page, view)
        assert (shown["U0"], shown["L1"], stands_out) == ("NG", "NG", True)
    assert others(page, "/form?kind=joints&name=L1")[0].keys() == {"V1", "D1"}


def test_a_default_that_only_a_joint_takes_is_not_called_idle(page_of):
    page = page_of("braced-frame")
    page.set("/form?kind=defaults", "gusset.thickness", "1/8 in")
    assert "No connection uses “Defaults, Gusset: Thickness”" in page.words("/")
    page.set("/form?kind=joints&name=J-2", "gusset.thickness", "")
    assert "No connection uses" not in page.words("/") and others(page, "/form?kind=defaults")[0]["J-2"] == "NG"


def test_a_typed_value_that_loses_to_an_inherited_one_says_so_at_once(page_of, tmp_path):
    legs = {"long_leg": {"per_line": 4, "gage": "3.5 in"}, "short_leg": {"per_line": 3, "gage": "2.5 in"}}
    bolts = {"diameter": "3/4 in", "pitch": "3 in", "end": "2 in"} | legs
    detail = {"member": ANGLE["member"] | {"connected": "both legs"}, "bolts": bolts}
    page = page_of(write_project(tmp_path, {"detail": "T", "loads": ANGLE["loads"]}, details={"T": detail}))
    page.html("C1")
    assert "does not replace the inherited “Bolts, Long leg: Per line”" in page.set("C1", "bolts.per_line", "1")["html"]


@pytest.fixture
def tabled(page_of, tmp_path):
    (tmp_path / "f.csv").write_text("Bar,Case,FX\nC1,ULS1,200\nC2,ULS1,10\n")
    columns = {"id": "Bar", "combination": "Case", "force": "FX"}
    forces = {"file": "f.csv", "columns": columns, "tension": "positive", "unit": "kip", "LRFD": ["ULS1"]}
    return page_of(write_project(tmp_path, {"detail": "T"}, details={"T": DETAIL}, forces=forces))


def test_loads_that_displace_the_table_s_say_so_at_once(tabled):
    assert 'data-status="NG"' in tabled.html("C1")
    assert "in place of the imported forces (Pu 200 kip in the table)" in tabled.set("C1", "loads.D", "5 kip")["html"]


@pytest.mark.parametrize("name", ["C2", "BR-1"])
def test_a_renamed_connection_keeps_its_forces(tabled, name):
    before = calcs.check(tabled.file)["C1"]["ratio"]
    tabled.act("C1", "rename", text=name)
    assert "analysis_id: C1" in tabled.saved() and calcs.check(tabled.file)[name]["ratio"] == before


def test_a_detail_from_the_gallery_takes_nothing_from_the_default_one(page_of, tmp_path):
    page = page_of(write_project(tmp_path, {}, details={"T": DETAIL}, defaults={"detail": "T"}))
    page.act("/new", "create", text="slotted-hss", fields={"mark": "H"})
    assert 'data-status="NO LOAD"' in page.html("H")


def test_a_connection_with_no_id_is_an_error_and_no_row(page_of, tmp_path):
    file = write_project(tmp_path, ROD, ROD) / "project.yaml"
    file.write_text(file.read_text().replace("id: C2", "title: Other"))
    words = page_of(tmp_path).words("/")
    assert "1 connection " in words and "1 error to correct" in words


@pytest.mark.parametrize("key", ["narrative.0.file", "attachments.0.file", "since", "project.firm.logo"])
def test_a_file_that_is_missing_is_named_at_its_field_before_a_build(page_of, tmp_path, key):
    page = page_of(write_project(tmp_path, ROD))
    html = page.set(PROJECT, key, "absent.pdf")["html"]
    assert len(re.findall(r'class="error"[^>]*>There is no file', html)) == 1
    assert re.search('id="go"[^>]*disabled', page.html("/build"))


@pytest.mark.parametrize("changed", ["logo.png", "figure.png", "notes.md", "old.yaml", "build/job.pdf"])
def test_the_pdf_is_out_of_date_once_any_of_its_files_has_changed(page_of, tmp_path, changed):
    for name in ("logo.png", "figure.png"):
        Image.new("L", (9, 9)).save(tmp_path / name)
    (tmp_path / "notes.md").write_text("![](figure.png)")
    (write_project(tmp_path, ROD) / "project.yaml").rename(tmp_path / "old.yaml")
    identity = {"name": "Job", "firm": {"logo": "logo.png"}}
    page = page_of(write_project(tmp_path, ROD, project=identity, narrative="notes.md", since="old.yaml"))
    page.act("/build", "build", fields={"name": "job.pdf", "depth": "summary"})
    while page.workspace.builder.progress.running:
        time.sleep(0.02)
    assert "OK job.pdf" in page.words("/build") and "Out of date" not in page.words("/build")
    stamp = page.workspace.stamp
    with (tmp_path / changed).open("ab") as file:
        file.write(b"\n")
    assert "Out of date" in page.words("/build") and page.workspace.stamp != stamp
