"""Messages name fields as the form does, and each error leads to the field that holds its value."""

import html
import json
import re
import time
from urllib.parse import parse_qs, unquote, urlsplit

import openpyxl
import pytest

from calcs.checks.project import every_result, open_project
from calcs.errors import InputError
from calcs.page import gallery
from calcs.page.labels import said
from calcs.page.pointers import error_text
from calcs.project.yaml.editing import YamlFile
from tests.page.wording import JOB, signs_of_the_file

TRUSS = """\
structures:
  - id: T1
    truss: {type: pratt, span: 24 ft, depth: 4 ft, panels: 4}
    members:
      top: {member: {shape: WT4x9, steel: A992}}
      bottom: {member: {shape: WT4x9, steel: A992}}
      webs: {member: {shape: 2L3x3x1/4, steel: A572-50}}
    loads: {D: 0.2 kip/ft}
"""


@pytest.fixture
def job_with(page_of, tmp_path):
    def make(old="", new="", more=""):
        assert old in JOB + more
        (tmp_path / "project.yaml").write_text((JOB + more).replace(old, new), encoding="utf-8")
        return page_of(tmp_path)

    return make


def links(page, view):
    """Each error's label, with the view and the field that it leads to. The view is None for the form in view."""
    text, found = page.html(view), {}
    for address, label in re.findall(r'<a class="to-field" href="([^"]*)">([^<]*)', text):
        url = urlsplit(html.unescape(address))
        query, at = parse_qs(url.query), unquote(url.fragment)
        where = " ".join(query[name][0] for name in ("kind", "name") if name in query) or url.path
        found[html.unescape(label)] = where, json.loads(at[5:]) if at.startswith("show=") else at
    for path, label in re.findall(r"""<button class="to-field" data-show='([^']*)'>([^<]*)""", text):
        found[html.unescape(label)] = None, json.loads(path)
    return found


@pytest.mark.parametrize(
    ("old", "new", "label", "form", "path"),
    [
        ("per_line: 4", "per_line: x", "BR-2, Bolts: Per line", "connections BR-2", ["bolts", "per_line"]),
        ("end: 1.75 in, ", "", "BR-2, Bolts: End", "connections BR-2", ["bolts", "end"]),
        ("Per Line: 3", "Per Line: x", "Detail T, Bolts: Per line", "details T", ["bolts", "per_line"]),
        ("1.5 in, gage: 2.5 in", "1.5 in, gage: 9 in", "Detail T, Bolts: Gage", "details T", ["bolts", "gage"]),
        ("A325-N", "A999", "Defaults, Bolts: Grade", "defaults", ["bolts", "grade"]),
        ("SDS: 1.0", "SDS: much", "Project, Seismic: SDS", "project", ["seismic", "SDS"]),
        ("{name: Job}", "{name: Job, status: done}", "Project: Status", "project", ["project", "status"]),
        ("span: 24 ft", "span: far", "T1, Truss: Span", "structures T1", ["truss", "span"]),
        ("A572-50", "A9", "T1, Members, webs, Member: Steel", "structures T1", ["members", "webs", "member", "steel"]),
        (
            "0.2 kip/ft",
            "[1 kip/ft, {node: Z, down: 1 kip}]",
            "T1, Loads, D: On",
            "structures T1",
            ["loads", "D", 0, "parts", 1, "on"],
        ),
    ],
)
def test_an_error_leads_to_its_field_from_the_job_and_the_package(job_with, old, new, label, form, path):
    page = job_with(old, new, TRUSS * form.startswith("structures"))
    for view in ("/", "/build"):
        assert links(page, view)[label] == (form, path)
        assert "project.yaml:2" not in page.words(view) and not signs_of_the_file(page.words(view))


def test_a_check_that_refuses_an_inherited_value_leads_to_the_form_that_gives_it(job_with):
    page = job_with("{grade: A325-N}", "{grade: A307, slip: class A}")
    assert links(page, "BR-2") == {"Defaults, Bolts: Slip": ("defaults", ["bolts", "slip"])}
    assert "Defaults, Bolts: Slip (for BR-2)" in page.words("BR-2")
    page.set("BR-2", "bolts.slip", "class B")
    assert links(page, "BR-2") == {"BR-2, Bolts: Slip": (None, ["bolts", "slip"])}


def test_a_cell_is_named_as_its_spreadsheet_shows_it(job_with, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Braces"
    for row in (("Mark", "Detail", "Pu (kip)"), ("R1", "T", 10), ("R2", "T", "heavy")):
        book.active.append(row)
    book.save(tmp_path / "marks.xlsx")
    page = job_with(more="schedule: marks.xlsx\n")
    assert links(page, "/") == {"R2, Loads: Pu": ("/spreadsheets", "schedule-0")}
    assert "R2, Loads: Pu (marks.xlsx, sheet 'Braces', cell C3)" in page.words("/")
    assert 'id="schedule-0"' in page.html("/spreadsheets")
    assert "From marks.xlsx, sheet 'Braces', cell C2" in page.words("R1")


def test_a_file_and_line_stay_where_the_file_cannot_be_read(job_with):
    page = job_with("  - id: BR-2\n", "  - just words\n  - id: BR-2\n")
    assert "project.yaml, line 15 This entry is not a connection." in page.words("/") and not links(page, "/")


def test_an_error_that_only_the_build_finds_leads_to_its_field(job_with, tmp_path):
    (tmp_path / "soil.pdf").write_bytes(b"no PDF")
    page = job_with(more="attachments: [{file: soil.pdf}]\n")
    page.act("/build", "build", fields={"name": "job.pdf", "depth": "summary"})
    while page.workspace.builder.progress.running:
        time.sleep(0.02)
    ((label, (form, path)),) = links(page, "/build").items()
    assert label.startswith("Project, Attachments") and (form, path[0]) == ("project", "attachments")


def test_the_user_s_own_text_stays_as_it_is_typed(job_with):
    page = job_with("id: BR-2", "id: bolts.per_line")
    page.set("bolts.per_line", "member.steel", "`gusset.as_given`")
    assert "bolts.per_line, Member: Steel '`gusset.as_given`' is not a known steel." in page.words("/")


def test_undo_a_remedy_and_the_picks_name_their_fields(job_with):
    page = job_with("Pu: 30 kip", "Pu: 80 kip")
    assert page.act("BR-2", "remedy", "bolts.per_line", text="5")["notice"] == "Bolts: Per line is now 5."
    assert page.act("BR-2", "undo")["notice"] == "Undid BR-2, Bolts: Per line."
    page.set("BR-2", "bolts.per_line", "auto")
    picks = html.unescape(re.search('id="picks".*?</details>', page.html("BR-2"), re.DOTALL)[0])
    assert "<td>Bolts: Per line</td>" in picks and "(the default of “Design: Max length”)" in picks
    assert not signs_of_the_file(picks)


def spoiled(keys, tried, path=()):
    """The keys with one value or section left out, or with one value spoiled, in turn. A path is `tried` only once."""
    for name, value in keys.items():
        at = (*path, name)
        if at not in tried:
            yield {key: one for key, one in keys.items() if key != name}
        if isinstance(value, dict) or at not in tried:
            changes = spoiled(value, tried, at) if isinstance(value, dict) else ("?", "0.01 in", "auto")
            yield from (keys | {name: changed} for changed in changes)
        tried.add(at)


def test_no_message_of_a_spoiled_start_shows_the_file_format():
    told, tried, file = set(), set(), YamlFile(b"", "project.yaml")
    for start in gallery.typical():
        if start.kind != "connections":
            continue
        for keys in spoiled({"loads": {"Pu": "±20 kip"}} | json.loads(json.dumps(start.keys)), tried):
            job = {"project": {"name": "Job"}, "code": "AISC 360-22", "connections": [{"id": "C1"} | keys]}
            try:
                project = open_project(job)
                (result,) = every_result(project)
                told.update(map(said, (*project.warnings, *(one.told for one in result.findings))))
            except InputError as error:
                told.update(error_text(error, file).splitlines())
    assert len(told) > 250
    assert not [text for text in told if signs_of_the_file(text)]


def test_what_a_remedy_says_to_type_is_taken(job_with):
    page = job_with()
    page.set("BR-2", "member.steel", "St37")
    offered = re.search(r"type its values, as (name: St37, Fy: …, Fu: …)", page.words("BR-2"))[1]
    assert not page.set("BR-2", "member.steel", offered.replace("…", "34 ksi", 1).replace("…", "52 ksi"))["faulty"]
