"""What is signed says its scope, and a statement that moves to the criteria is never lost."""

import re
import shutil
from dataclasses import replace

import pytest

import calcs as api
from calcs.checks.project import each_result
from calcs.model.findings import FindingKind, of_kind
from calcs.model.parts import Role
from calcs.report.for_page import for_page
from calcs.report.front.scope import coverage
from calcs.results.names import CheckId, Title
from tests.pdfs import ROD
from tests.report.helpers import built, parts
from tests.support import ANGLE, PROJECTS, ROOT, result_of, write_project

LETTER = {"to": "Engineer of record"}
HAND = {**ANGLE, "hand_calc": {"member.yielding": "200 kip"}}
UNIFORM = "Tension on a block is uniform"


@pytest.mark.filterwarnings("ignore:C-2")
@pytest.mark.parametrize("sample", ["warehouse", "canopy", "braced-frame", "roof-truss"])
def test_each_statement_is_on_its_sheet_or_in_the_notes_that_the_sheet_names(tmp_path, sample):
    text = parts(api.build(PROJECTS / sample, tmp_path / "out.html", detail="summary"))
    notes = text["criteria"].partition("General notes")[2].partition("Scope by detail")[0]
    _, *pieces = re.split(r"((?:All \w+|\w+ members|Joints), (?:assumptions|not checked)):", notes)
    general = {heading.lower(): body for heading, body in zip(pieces[::2], pieces[1::2], strict=True)}
    worked = 0
    for result in map(for_page, each_result(api.load(PROJECTS / sample).entries)):
        name = result.connection.id
        sheets = (body for key, body in text.items() if f"Member {name} governs this detail" in body)
        if sheet := text.get(f"sheets-{name}") or next(sheets, None):
            worked += 1
            for key, title in (("assumptions", "Assumptions"), ("not_checked", "Not checked")):
                named = re.search(rf"{title}: see (?:also )?the general notes in the design criteria \((.*?)\)", sheet)
                there = [general[f"{kind}, {title.lower()}"] for kind in named[1].split("; ")] if named else []
                for sentence in (" ".join(sentence.split()) for sentence in getattr(result, key)):
                    assert any(sentence in body for body in (sheet, *there)), (name, sentence)
    assert general and worked == sum(key.startswith("sheets-") for key in text)


def test_what_is_common_is_stated_once_and_json_keeps_it(calcs, tmp_path):
    text = built(calcs, tmp_path, ANGLE, ANGLE, ROD)
    assert [key for key, body in text.items() if UNIFORM in body] == ["criteria"]
    assert "(all connections; bolted members)" in text["sheets-C1"] and "bolted" not in text["sheets-C3"]
    assert any(UNIFORM in sentence for sentence in api.check(tmp_path)["C1"]["assumptions"])


def test_an_exclusion_that_could_govern_is_on_each_sheet_and_only_a_general_one_in_the_notes(calcs, tmp_path):
    text = built(calcs, tmp_path, ANGLE, ANGLE, letter=LETTER)
    notes, _, scope = text["criteria"].partition("General notes")[2].partition("Scope by detail")
    left_out = of_kind(result_of(ANGLE).findings, FindingKind.NOT_CHECKED)
    assert [one.text.split()[0] for one in left_out if one.is_general] == ["Wrench", "Fatigue"] and left_out[2:]
    for one in left_out:
        assert (one.text in notes) == one.is_general and text["letter"].count(one.text) == 1
        for body in (text["sheets-C1"], text["sheets-C2"], scope):
            assert body.count(one.text) == (not one.is_general)


def test_an_extract_and_a_changed_job_do_not_get_cached_sheets_that_point_to_nothing(calcs, tmp_path, monkeypatch):
    monkeypatch.setenv("CALCS_CACHE", str(tmp_path / "cache"))
    assert UNIFORM not in built(calcs, tmp_path, ANGLE, ANGLE)["sheets-C1"]
    for text in (built(calcs, tmp_path, ANGLE, ANGLE, args=["--only", "C1"]), built(calcs, tmp_path, ANGLE, ROD)):
        assert UNIFORM in text["sheets-C1"] and UNIFORM not in text["criteria"]


def test_what_makes_a_connection_incomplete_stays_on_its_sheet(calcs, tmp_path):
    strut = {
        **ANGLE,
        "member": {"shape": "L6x4x1/2", "steel": "A36", "connected": "long leg"},
        "loads": {"Pu": "-10 kip"},
    }
    text = built(calcs, tmp_path, strut, strut, status=1, letter=LETTER)
    reason = "Buckling of the member needs its length, which is not given."
    assert reason in text["sheets-C1"].partition("Not checked:")[2] and reason in text["letter"]


@pytest.mark.parametrize("name", ["criteria.html", "connection.html"])
def test_an_office_s_earlier_template_loses_no_statement(calcs, tmp_path, name):
    (tmp_path / "templates").mkdir()
    shutil.copy(ROOT / "tests" / "releases" / "format-1-templates" / name, tmp_path / "templates")
    text = built(calcs, tmp_path, ANGLE, ANGLE)
    assert UNIFORM in text["criteria"] and (UNIFORM in text["sheets-C1"]) == (name == "connection.html")


def test_the_letter_holds_every_exclusion_above_its_signature(calcs, tmp_path):
    letter = built(calcs, tmp_path, ANGLE, ROD, letter=LETTER)["letter"]
    exclusions = letter.partition("Exclusions")[2].partition("Signature")[0]
    assert all(sentence in exclusions for one in (ANGLE, ROD) for sentence in result_of(one).not_checked)
    assert "frame stability" in exclusions and re.search("C2 • Nuts", exclusions)


def test_the_scope_follows_the_load_path_and_like_details_share_a_row(calcs, tmp_path):
    unloaded = {key: value for key, value in ROD.items() if key != "loads"}
    scope = built(calcs, tmp_path, ANGLE, ANGLE, unloaded)["criteria"].partition("Scope by detail")[2]
    assert re.search("C1, C2 Member: tensile yielding.* Fasteners: bolt shear.* Gusset: .* C3 Member", scope)
    assert "no load is given" in scope.partition("C3")[2] and "Bolts" not in scope.partition("C3")[2]


def test_the_scope_has_frames_and_joints(tmp_path):
    scope = parts(api.build(PROJECTS / "braced-frame", tmp_path / "out.html", detail="summary"))["criteria"]
    assert re.search("Floor Member: .* At the beam: welds.* At the column: .*At the beam's end: ", scope)
    assert re.search("J-1 Members: .* Gusset: yielding.* Edge and support: .*The support as a member", scope)


def test_a_new_kind_of_check_is_in_the_scope():
    result = result_of(ANGLE)
    check = replace(result.checks["bolts.shear"], id=CheckId(Role.COLUMN, "pullout"), name=Title("anchor pullout"))
    assert ("At the column", "", "anchor pullout") in coverage(replace(result, checks={check.key: check})).checked


def test_an_exclusion_of_members_that_do_not_govern_is_in_the_scope(calcs, tmp_path):
    detail = {key: value for key, value in ANGLE.items() if key != "loads"}
    detail["member"] = {**ANGLE["member"], "compression": "tension only"}
    members = [{"detail": "T", "loads": loads} for loads in ({"D": "30 kip"}, {"W": "5 kip"}, {"W": "6 kip"})]
    text = built(calcs, tmp_path, *members, details={"T": detail}, letter=LETTER)
    assert all(
        "C2 (similar for 1 more): Compression of 5 kip" in text[key] for key in ("criteria", "letter", "sheets-T")
    )
    assert "T (C1, C2, C3)" in text["letter"]
    assert re.search(r"OK Ratio 0\.78\. Member C1 governs", text["sheets-T"])  # 1.4 × 30 / 53.68


@pytest.mark.parametrize(
    ("status", "key", "flags", "included"),
    [
        ("draft", None, [], True),
        ("final", None, [], False),
        ("final", None, ["--qa"], True),
        ("final", True, [], True),
        ("draft", False, [], False),
        ("draft", None, ["--no-qa"], False),
        ("draft", True, ["--no-qa"], False),
        ("final", False, ["--qa"], True),
    ],
)
def test_hand_values_are_in_a_draft_or_where_asked(calcs, tmp_path, status, key, flags, included):
    settings = {"project": {"name": "Test", "status": status}} | ({} if key is None else {"qa": key})
    assert ("Sign-off" in " ".join(built(calcs, tmp_path, HAND, args=flags, **settings).values())) == included


@pytest.mark.parametrize("qa", [True, False])
def test_the_api_takes_qa(tmp_path, qa):
    path = api.build(write_project(tmp_path, HAND, qa=not qa), tmp_path / "out.html", qa=qa)
    assert ("Sign-off" in path.read_text(encoding="utf-8")) == qa


@pytest.mark.parametrize(("count", "words"), [(1, "The connection is"), (2, "Both connections"), (3, "All 3 conn")])
def test_the_cover_counts_in_plain_english(calcs, tmp_path, count, words):
    assert words in built(calcs, tmp_path, *[ROD] * count)["cover"]
