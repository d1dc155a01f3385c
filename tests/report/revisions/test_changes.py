"""Resubmittal: `diff`, `--since` and change bars."""

import json

import pikepdf
import pypdfium2
import pytest

from tests import pdfs
from tests.pdfs import ROD, build
from tests.support import ANGLE, write_project

OLD = [{**ANGLE, "id": "A"}, {**ROD, "id": "SAME"}, {**ROD, "id": "GONE"}]
NEW = [
    {**ANGLE, "id": "A", "bolts": {**ANGLE["bolts"], "per_line": 4, "diameter": "0.75 in"}},
    {**ROD, "id": "SAME"},
    {**ROD, "id": "NEW"},
]


def barred(path, label, words):
    """Whether a bar stands in the margin beside the first `words` on a sheet."""
    number = pdfs.labels(path).index(label)
    with pypdfium2.PdfDocument(path) as pdf:
        page = pdf[number].get_textpage()
        _, bottom, _, top = page.get_charbox(page.search(words, match_case=True).get_next()[0])
    return pdfs.ink(pdfs.image(path, number), (44, round(792 - top), 54, round(792 - bottom))) is not None


@pytest.mark.parametrize("from_pdf", [False, True])
def test_diff(calcs, tmp_path, from_pdf):
    old = (
        build(calcs, tmp_path / "old", *OLD, args=("--detail", "summary"))
        if from_pdf
        else write_project(tmp_path / "old", *OLD)
    )
    new = write_project(tmp_path / "new", *NEW)
    ran = calcs("diff", old, new, "--json")
    assert ran.status == 1 and [[c["id"] for c in ran.json[key]] for key in ("added", "removed", "changed")] == [
        ["NEW"],
        ["GONE"],
        ["A"],
    ]
    (change,) = ran.json["changed"]
    assert change["inputs"] == [{"key": "bolts.per_line", "old": "3", "new": "4"}]
    one_bolt = 0.75 * 54 * 0.44179
    assert change["ratio"]["old"]["LRFD"] == pytest.approx(46.4 / (3 * one_bolt), rel=1e-4)
    assert change["ratio"]["new"]["LRFD"] == pytest.approx(46.4 / (4 * one_bolt), rel=1e-4)
    assert "bolts.per_line: 3 → 4" in calcs("diff", old, new).out
    assert calcs("diff", old, tmp_path / "old").status == 0


def test_since_lists_and_bars_the_changes(calcs, tmp_path):
    old = build(calcs, tmp_path / "old", *OLD, args=("--detail", "summary"))
    path = build(calcs, tmp_path / "new", *NEW, args=("--since", old))
    page = pdfs.texts(path)[1].rpartition("Summary of connections")[2]
    assert all(
        words in page for words in ("bolts, number in a line: 3 → 4", "0.86 OK", "0.65 OK", "NEW Added", "GONE Removed")
    )
    assert barred(path, "A.1", "Pattern") and barred(path, "A.1", "Bolt shear") and barred(path, "NEW.1", "Loads")
    assert not barred(path, "A.1", "Loads") and not barred(path, "A.1", "Tensile yielding")
    assert pdfs.ink(pdfs.image(path, pdfs.labels(path).index("SAME.1")), (0, 0, 55, 792)) is None


def test_a_result_that_another_program_version_gave_shows(calcs, tmp_path):
    old = build(calcs, tmp_path, ROD)
    results = pdfs.stored_results(old)
    results["connections"][0]["checks"]["member.rupture"]["nominal"] *= 1.01
    with pikepdf.open(old, allow_overwriting_input=True) as pdf:
        pdf.attachments["results.json"] = json.dumps(results).encode()
        pdf.save(old)
    path = build(calcs, tmp_path, ROD, args=("--since", old))  # over the old file itself
    assert "The input is the same, but results differ" in pdfs.text(path) and barred(path, "C1.1", "Rod rupture")


@pytest.mark.parametrize(
    ("data", "cause"),
    [(None, "cannot be read"), (b"text", "damaged"), (pdfs.outside_pdf((99, 99, 0)), "no results")],
    ids=["missing", "damaged", "foreign"],
)
def test_an_old_file_that_is_no_package(calcs, tmp_path, data, cause):
    if data:
        (tmp_path / "old.pdf").write_bytes(data)
    ran = calcs("diff", tmp_path / "old.pdf", write_project(tmp_path, ROD))
    assert ran.status == 2 and "old.pdf" in ran.err and cause in ran.err
