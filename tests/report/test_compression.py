"""What a package says of compression."""

import re

from tests import pdfs
from tests.pdfs import build
from tests.support import write_project

WEB = {
    "member": {"shape": "2L4x3x1/4 LLBB", "steel": "A572-50", "connectors": "30 in", "connector_type": "welded"},
    "welds": {"size": "3/16 in", "length": "6 in"},
    "gusset": {"thickness": "3/8 in", "steel": "A36", "unbraced": "4 in", "K": 0.65},
}


def of_web(name, length, force, **member):
    return {"id": name, "detail": "web", "member": {"length": length, **member}, "loads": {"Pu": force}}


def test_a_detail_works_the_members_that_govern_each_sense_and_its_longest(calcs, tmp_path):
    members = [
        of_web("M1", "8 ft", "60 kip"),
        of_web("M2", "8 ft", "-58 kip"),
        of_web("M3", "13 ft", "-10 kip"),
        of_web("M4", "9 ft", "±20 kip"),
    ]
    text = pdfs.text(build(calcs, tmp_path, *members, details={"web": WEB}))
    assert "Member M2 governs" in text and "Member M4, which" not in text
    assert "Member M1, which governs in tension" in text and "Member M3, which is the longest in compression" in text
    # M2 is never in tension, so M1 works those limit states. M3 works only its own buckling.
    assert (
        re.search(r"M1: Member tensile yielding .*? M1: Member (end .*?)?[Tt]ensile rupture", text)
        and "M3: Member flexural-torsional buckling" in text
    )
    assert "M3: Fillet welds" not in text and "M1: Fillet welds" not in text


def test_the_cover_and_the_summary_say_what_compression_is_left_out(calcs, tmp_path):
    slack = of_web("X", "8 ft", "±20 kip", compression="tension only")
    elsewhere = of_web("Y", "8 ft", "±20 kip", compression="checked elsewhere")
    pages = pdfs.texts(build(calcs, tmp_path, slack, elsewhere, details={"web": WEB}))
    assert "compression is not checked in 1 member" in pages[0] and "checked elsewhere for 1 member" in pages[0]
    (summary,) = (page for page in pages[1:] if "Governing limit state" in page)
    assert "compression not checked" in summary and "buckling checked elsewhere" in summary


def test_a_sheet_shows_both_envelopes_and_their_sources(calcs, tmp_path):
    brace = of_web("B", "8 ft", "") | {"loads": {"D": "10 kip", "E": "30 kip"}, "seismic": {"SDS": 1, "Omega0": 2}}
    text = pdfs.text(build(calcs, tmp_path, brace, details={"web": WEB}))
    # 1.4 × 10 + 30, 30 − 0.7 × 10, and the same with 60
    assert all(f"= {force} kip" in text for force in (44, 23, 74, 53))
    assert "required in tension by 1.2D + Ev + Emh" in text and "In compression:" in text


def test_a_case_s_name_stays_text(calcs, tmp_path):
    brace = of_web("B", "8 ft", "") | {"loads": {"W": {"bar_1 +x": "10 kip", "<b>": "1 kip"}}}
    assert "cannot name a case" in calcs("check", write_project(tmp_path, brace, details={"web": WEB})).err


def test_diff_carries_compression(calcs, tmp_path):
    old, same, new = (
        write_project(tmp_path / str(i), of_web("B", "8 ft", force), details={"web": WEB})
        for i, force in enumerate(("±20 kip", "+/-20 kip", "20k T / 50k C"))
    )
    assert calcs("diff", old, same).status == 0
    (change,) = calcs("diff", old, new, "--json").json["changed"]
    assert change["compression"] == change["required_connection"] == {"old": {"LRFD": 20}, "new": {"LRFD": 50}}
    assert {"member.buckling", "gusset.buckling"} <= {check["key"] for check in change["checks"]}
