"""A working that several sheets share is printed once, and each reference to it is true."""

import html
import re
import shutil

import pikepdf
import pytest

import calcs as api
from calcs.report.pdf import renderer
from tests import pdfs
from tests.pdfs import build
from tests.report.helpers import built, parts
from tests.support import ANGLE, ROOT

RELEASE = ROOT / "tests" / "releases" / "format-1-joints"
TABLE = "Limit states calculated on earlier sheets"
ROW = r'<td id="[^"]*">([^<]*)</td><td><a class="elsewhere" href="#([^"]*)">([^<]*)</a></td><td class="n">([^<]*)</td>'


def loaded(force, **keys):
    return ANGLE | {"loads": {"Pu": f"{force} kip"}} | keys


def referred(sheets):
    return sheets.partition(TABLE)[2].partition("Detailing")[0]


@pytest.mark.parametrize("templates", [None, RELEASE / "templates"])
def test_each_reference_leads_to_a_section_that_works_out_the_same_strength(tmp_path, templates):
    shutil.copytree(RELEASE / "samples" / "roof-truss", tmp_path / "job")
    if templates:
        shutil.copytree(templates, tmp_path / "job" / "templates")
    page = api.build(api.load(tmp_path / "job"), tmp_path / "out.html").read_text(encoding="utf-8")
    rows = list(re.finditer(ROW, page))
    assert len(rows) > 30 and len(rows) == page.count('class="elsewhere"')
    for row in rows:
        title, target, place, available = row.groups()
        start = page.index(f' id="{target}"')
        section = page[start : page.index("</section>", start)]
        mark, number = place.split(", section ")
        words = html.unescape(re.sub("<[^>]*>", "", section.partition(">")[2]))
        assert start < row.start() and target.startswith(f"sheets-{mark}-") and words.split()[0] == number
        assert title.split()[-1].lower() in words.lower()
        assert f"<b>{available.replace(' ', chr(0xA0))}</b>" in section


def test_a_later_member_has_its_own_ratio_and_works_what_governs(calcs, tmp_path):
    sheets = built(calcs, tmp_path, loaded(52), loaded(50))
    assert "(50 ksi)(4.75 in²)" in sheets["sheets-C1"] and TABLE not in sheets["sheets-C1"]
    assert "(50 ksi)(4.75 in²)" not in sheets["sheets-C2"] and "(54 ksi)(0.4418 in²)" in sheets["sheets-C2"]
    # 0.90 × 50 × 4.75 = 213.75 kip
    row = r"Member tensile yielding C1, section \w+ 213.8 kip [^=]*= 50 kip / 213.8 kip = 0.23 OK"
    assert re.search(row, sheets["sheets-C2"])


def test_only_the_checks_with_the_same_values_are_referred_to(calcs, tmp_path):
    thicker = loaded(50, gusset=ANGLE["gusset"] | {"thickness": "1 in"})
    sheets = built(calcs, tmp_path, loaded(50), thicker, loaded(50, units="SI"), loaded(50, code="AISC 360-16"))
    assert "Member block shear" in referred(sheets["sheets-C2"]) and "Gusset" not in referred(sheets["sheets-C2"])
    assert TABLE not in sheets["sheets-C3"] + sheets["sheets-C4"]


def test_a_check_that_fails_is_worked_on_its_own_sheets(calcs, tmp_path):
    sheets = built(calcs, tmp_path, loaded(50), loaded(215), status=1)
    assert "(50 ksi)(4.75 in²)" in sheets["sheets-C2"] and " NG" not in referred(sheets["sheets-C2"])


@pytest.mark.parametrize("args", [("--only", "C2"), ("--memo",), ("--detail", "governing")])
def test_sheets_that_stand_alone_refer_to_nothing(calcs, tmp_path, args):
    sheets = built(calcs, tmp_path, loaded(52), loaded(50), args=args)
    assert TABLE not in sheets["sheets-C2"] and "(54 ksi)(0.4418 in²)" in sheets["sheets-C2"]
    assert ("(50 ksi)(4.75 in²)" in sheets["sheets-C2"]) == ("--only" in args)


def test_a_change_bar_marks_the_row_of_a_changed_check(calcs, tmp_path):
    build(calcs, tmp_path / "old", loaded(52), loaded(50), loaded(40), name="out.html")
    since = ("--since", tmp_path / "old")
    path = build(calcs, tmp_path / "new", loaded(52), loaded(45), loaded(40), name="out.html", args=since)
    page = path.read_text(encoding="utf-8")
    assert '<tr class="changed"><td id="sheets-C2-member.yielding"' in page
    assert '<tr class=""><td id="sheets-C3-member.yielding"' in page and TABLE in parts(path)["sheets-C3"]


def test_a_reference_follows_its_working_while_its_own_sheets_stay_in_the_cache(calcs, tmp_path, monkeypatch):
    monkeypatch.setenv("CALCS_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    laid, real, serial = [], renderer.lay_out, ("--jobs", "1")
    monkeypatch.setattr(renderer, "lay_out", lambda task: laid.append(task.part.key) or real(task))
    others = loaded(50, id="Связь"), loaded(40, id="C3")
    path = build(calcs, tmp_path / "job", loaded(52), *others, args=serial)
    assert len(re.findall(r"C1\.\d, section \d", pdfs.text(path))) >= 6

    laid.clear()
    changed = loaded(52, member=ANGLE["member"] | {"steel": "A36"})
    path = build(calcs, tmp_path / "job", changed, *others, args=serial)
    assert [key for key in laid if key.startswith("sheets")] == ["sheets-C1", "sheets-Связь"]
    pages, labels = pdfs.texts(path), pdfs.labels(path)
    with pikepdf.open(path) as pdf:
        index = {page.objgen: number for number, page in enumerate(pdf.pages)}
        own = [number for number, label in enumerate(labels) if label.startswith("C3.")]
        linked = {index[link.Dest[0].objgen] for number in own for link in pdf.pages[number].get("/Annots", ())}
    # A name that cannot be stamped gives way to the page.
    named = re.findall(r"(C1\.\d|Page \d+), section (\w+)", " ".join(pages[number] for number in own))
    places = [(labels.index(one) if one in labels else int(one.split()[1]) - 1, section) for one, section in named]
    assert {labels[number].partition(".")[0] for number, _ in places} == {"C1", "Связь"}
    assert {number for number, _ in places} == {
        one for one in linked - set(own) if not labels[one].startswith("Criteria")
    }
    assert all(re.search(rf" {section} [A-Z]", pages[number]) for number, section in places)
    afresh = build(calcs, tmp_path / "job", changed, *others, name="2.pdf", args=("--no-cache", "--jobs", "2"))
    assert afresh.read_bytes() == path.read_bytes()
