"""A memo: a calculation with no front matter, which must stand by itself."""

import html
import json
import re

import pikepdf
import pytest

import calcs as api
from calcs.checks.calculation import Options
from calcs.checks.project import every_result, open_project
from calcs.errors import CalcsError
from calcs.report.for_page import for_page
from tests import pdfs
from tests.pdfs import ROD
from tests.signing import signed
from tests.small_structures import small_truss, written
from tests.support import ANGLE, PROJECTS, ROOT, project_of, write_project

RELEASED = ROOT / "tests/releases/format-1-joints/samples/braced-frame"
ELSEWHERE = re.compile(r"design criteria|general notes|see the summary|on the cover|'s sheets|the sheets of [A-Z]")


def words(path):
    page = re.sub(r"(?s)<style>.*?</style>", "", path.read_text(encoding="utf-8"))
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


def memo_of(calcs, project, folder, *args, status=0):
    """The words of an HTML memo, every link of which must lead somewhere."""
    ran = calcs("build", project, "--memo", "-o", folder / "memo.html", *args)
    assert ran.status == status, ran.err
    page = (folder / "memo.html").read_text(encoding="utf-8")
    assert set(re.findall(r'<a [^>]*href="#([^"]*)"', page)) <= set(re.findall(r' id="([^"]*)"', page))
    said = words(folder / "memo.html")
    assert not ELSEWHERE.search(said)
    return said


def revised(*ids):
    return {"name": "Job", "revisions": [{"id": one, "date": f"2026-12-0{i}"} for i, one in enumerate(ids, 1)]}


def test_a_plain_member_takes_two_pages_and_can_be_signed(calcs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (job := tmp_path / "job").mkdir()
    write_project(job, ANGLE)
    assert calcs("build", job, "--memo").status == 0
    (path,) = (tmp_path / "build").iterdir()
    pages, record = pdfs.texts(path), json.loads(pdfs.embedded(path)["record.json"])
    assert path.name == "job-memo.pdf" and len(pages) <= 2
    assert all("Draft: not for construction" in page for page in pages)
    assert "AISC 360-22" in pages[0] and record["fingerprint"] in pages[-1] and record["memo"]
    assert "1.2(12 kip) + 1.6(20 kip) = 46.4 kip" in " ".join(pages)
    (result,) = pdfs.stored_results(path)["connections"]
    assert result == json.loads(json.dumps(api.check(job)["C1"]))
    pdfs.inside_the_margins(path)
    with pikepdf.open(path) as pdf:
        (field,) = pdf.Root.AcroForm.Fields
        left, bottom, right, top = map(float, field.Rect)
        assert field.T == "EngineerSeal" and any(one.objgen == field.objgen for one in pdf.pages[-1].Annots)
    assert min(right - left, top - bottom) >= 180
    assert pdfs.ink(pdfs.image(path, len(pages) - 1), (left + 3, 795 - top, right - 3, 789 - bottom)) is None
    path.write_bytes(signed(path.read_bytes(), "EngineerSeal"))
    assert "signed" in calcs("build", job, "--memo").err


def test_the_released_corner_takes_four_pages(calcs, tmp_path):
    ran = calcs("build", RELEASED, "--memo", "--only", "BR-3", "-o", tmp_path / "memo.pdf")
    pages = pdfs.texts(tmp_path / "memo.pdf")
    assert ran.status == 0 and len(pages) <= 4 and "Left out: Basis of design" in ran.err
    assert "Not in this memo: J-2" in pages[0] and not ELSEWHERE.search(" ".join(pages))
    pdfs.inside_the_margins(tmp_path / "memo.pdf")


def statements(folder):
    """What each result assumes and leaves out, in the words for a reviewer."""
    results = every_result(open_project(folder), Options())
    return [(*one.assumptions, *one.not_checked) for one in map(for_page, results)]


def test_each_connection_states_all_of_its_own_and_a_failure_is_named(calcs, tmp_path):
    write_project(tmp_path, ANGLE, {**ANGLE, "loads": {"Pu": "500 kip"}})
    said, results = memo_of(calcs, tmp_path, tmp_path, status=1), api.check(tmp_path)
    assert "Not adequate (1 of 2): C2" in said
    first, second = statements(tmp_path)
    for sentence in first:
        assert said.count(sentence) >= 1 + (sentence in second)
    for check in results["C1"]["checks"].values():
        assert check["title"].lower().removeprefix("member ").removeprefix("gusset ") in said.lower()


def test_a_broken_rule_keeps_its_values(calcs, tmp_path):
    write_project(tmp_path, {**ANGLE, "loads": {"Pu": "5 kip"}, "bolts": {**ANGLE["bolts"], "pitch": "1.75 in"}})
    assert re.search(r"1\.75 in ≥ 2 in NG", memo_of(calcs, tmp_path, tmp_path, status=1))  # 2-2/3 d, by J3.4


def test_what_is_incomplete_says_why(calcs, tmp_path):
    write_project(tmp_path, {**ANGLE, "loads": {"Pu": "-5 kip"}})
    result = api.check(tmp_path)["C1"]
    said = memo_of(calcs, tmp_path, tmp_path, status=1)
    assert result["status"] == "INCOMPLETE" and "INCOMPLETE" in said and "Warnings:" in said


def test_a_joint_names_the_members_that_are_left_out(calcs, tmp_path):
    assert "Not in this memo: BR-3, BR-4." in memo_of(calcs, RELEASED, tmp_path, "--only", "J-2")


def test_a_structure_states_what_holds_for_each_of_its_parts(calcs, tmp_path):
    said = memo_of(calcs, written(tmp_path, small_truss()), tmp_path)
    assert "Reactions and equilibrium" in said and "Not in this memo" not in said
    for one in statements(tmp_path):
        for sentence in one:
            assert "sheets" in sentence or " ".join(sentence.split()) in said


def test_the_caveats_of_the_cover_and_the_criteria_are_on_it(calcs, tmp_path):
    base = next(one for one in api.load(PROJECTS / "braced-frame").entries if getattr(one.connection, "base", None))
    said = memo_of(calcs, PROJECTS / "braced-frame", tmp_path, "--only", base.connection.id)
    assert "The anchorage in the concrete is not checked" in said and "Forces on the anchorage" in said
    brace = api.load(PROJECTS / "scbf").entries[0].connection.id
    said = memo_of(calcs, PROJECTS / "scbf", tmp_path, "--only", brace)
    assert "were not compared with the standard" in said and "Maximum Fy of a brace" in said
    warehouse = PROJECTS / "warehouse"
    said = memo_of(calcs, warehouse, tmp_path, "--only", "BR-1", "--plugin", warehouse / "office.py")
    assert "office.py" in said and "User-supplied Yielding after corrosion" in said


def test_a_memo_is_kept_apart_from_the_package(calcs, tmp_path):
    package = pdfs.build(calcs, tmp_path, ROD, args=("--detail", "summary"), project=revised("A"))
    issued = package.read_bytes()
    ran = calcs("build", tmp_path, "--memo", "-o", package)
    assert ran.status == 2 and "a memo does not replace" in ran.err and package.read_bytes() == issued

    memo = pdfs.build(calcs, tmp_path, ROD, args=("--memo",), name="m.pdf", project=revised("A"), since="out.pdf")
    assert "Changes since" not in pdfs.text(memo) and calcs("diff", memo, tmp_path).status == 0
    ran = calcs("build", tmp_path, "--since", memo, "-o", tmp_path / "new.html")
    assert ran.status == 2 and "It is a memo" in ran.err

    memo.rename(tmp_path / "out-rev-A.pdf")  # under the name of a kept issue
    package.unlink()
    write_project(tmp_path, ROD, project=revised("A", "B"), since="out.pdf")
    assert "There is no file 'out.pdf'" in calcs("build", tmp_path, "-o", package).err


@pytest.mark.parametrize("asked", [{"since": "old.pdf"}, {"qa": True}, {"detail": "summary"}])
def test_what_a_memo_lacks_is_refused(tmp_path, asked):
    with pytest.raises(CalcsError, match=f"Leave out --{next(iter(asked))}"):
        api.build(project_of(ROD), tmp_path / "memo.html", memo=True, **asked)
    assert "Calculation memo" in words(api.build(project_of(ROD), tmp_path / "memo.html", memo=True))
