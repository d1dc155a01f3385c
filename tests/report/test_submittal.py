"""Identity, depth, narrative and attachments, on built PDFs."""

import io

import pikepdf
import pytest
from PIL import Image

from tests import pdfs
from tests.pdfs import ROD, build
from tests.support import ANGLE, write_project

OVERLOADED = {**ROD, "id": "R-NG", "loads": {"Pu": "90 kip"}}
PRESSED = {**ROD, "id": "R-WIND", "loads": {"W": "5 kip"}}


def test_the_cover_names_firm_engineer_and_revisions(calcs, tmp_path):
    Image.new("RGB", (40, 40), "black").save(tmp_path / "logo.png")
    identity = {
        "name": "Job",
        "by": "AA",
        "checked": "BB",
        "firm": {"name": "Firm name", "address": "Street", "registration": "F-1", "logo": "logo.png"},
        "engineer": {"name": "Engineer name", "license": "00042", "state": "State", "expires": "2027-06-30"},
        "revisions": [{"id": "B", "date": "2026-03-02", "description": "Second"}, {"id": "A", "date": "2026-01-05"}],
    }
    path = build(calcs, tmp_path, ROD, project=identity)
    cover = pdfs.texts(path)[0]
    for words in (
        "F-1",
        "Engineer name",
        "00042, State",
        "2027-06-30",
        "Prepared by AA",
        "Checked by BB",
        "B 2026-03-02 Second",
    ):
        assert words in cover
    assert all("Revision B" in page and "By AA" in page for page in pdfs.texts(path))
    assert pdfs.image(path, 2).getpixel((78, 64)) < 20


@pytest.mark.parametrize(
    ("identity", "mark"),
    [
        ({}, "not for construction"),
        ({"draft_text": "Interim review only"}, "Interim review only"),
        ({"status": "final"}, None),
    ],
)
def test_the_draft_mark_and_the_flags_on_the_cover(calcs, tmp_path, identity, mark):
    pages = pdfs.texts(build(calcs, tmp_path, ROD, OVERLOADED, PRESSED, project={"name": "Job", **identity}, status=1))
    assert all(mark in page if mark else "construction" not in page for page in pages)
    assert all(words in pages[0] for words in ("NG", "R-NG", "INCOMPLETE", "R-WIND")) and "meet every" not in pages[0]


def test_a_checker_who_is_the_originator_gets_a_warning(calcs, tmp_path):
    write_project(tmp_path, ROD, project={"name": "Job", "by": "AA", "checked": "aa"})
    assert "not the originator" in calcs("build", tmp_path, "-o", tmp_path / "out.html").err


def test_sheet_numbers_survive_an_added_connection(calcs, tmp_path):
    before = pdfs.labels(build(calcs, tmp_path / "a", {**ANGLE, "id": "BR-1"}))
    after = pdfs.labels(build(calcs, tmp_path / "b", {**ROD, "id": "R-1"}, {**ANGLE, "id": "BR-1"}))
    own = [[label for label in labels if label.startswith("BR-1")] for labels in (before, after)]
    assert own[0] == own[1] and "BR-1.2" in before and "R-1.1" in after


def test_depth(calcs, tmp_path):
    text = {
        d: pdfs.text(build(calcs, tmp_path, args=("--detail", d), name=f"{d}.pdf"))
        for d in ("full", "governing", "summary")
    }
    yielding, bolt_shear = "(50 ksi)(4.75 in²)", "(54 ksi)(0.4418 in²)"
    assert [yielding in text[d] for d in text] == [True, False, False]
    assert [bolt_shear in text[d] for d in text] == [True, True, False]
    assert all(
        "Member Tensile yielding" in page and "213.8" in page and "Not checked" in page for page in text.values()
    )


def test_only_says_that_it_is_an_extract(calcs, tmp_path):
    path = build(calcs, tmp_path, ROD, OVERLOADED, args=("--only", "C1"))
    assert "Extract: this package" in pdfs.texts(path)[0] and "R-NG" not in pdfs.text(path)


def test_members_of_a_detail_are_worked_once_for_the_governing_one(calcs, tmp_path):
    members = [{"id": f"M{i}", "detail": "rod", "loads": {"Pu": f"{force} kip"}} for i, force in enumerate((5, 20, 9))]
    other = {"id": "M9", "detail": "rod", "member": {"shape": "ROD3/4"}, "loads": {"Pu": "5 kip"}}
    path = build(calcs, tmp_path, *members, other, details={"rod": {"member": ROD["member"], "threads": {}}})
    text = pdfs.text(path)
    assert [label for label in pdfs.labels(path)[3:] if label.endswith(".1")] == ["rod.1", "M9.1"]
    # 0.90 × 36 ksi × 0.7854 in² = 25.45 kip
    assert "Member M1 governs" in text and all(ratio in text for ratio in ("0.20", "0.79", "0.35"))
    assert len(pdfs.stored_results(path)["connections"]) == 4


def test_narrative_before_and_after(calcs, tmp_path):
    (tmp_path / "text").mkdir()
    Image.new("CMYK", (200, 100), (0, 0, 0, 255)).save(tmp_path / "text" / "a b.jpg")
    (tmp_path / "text" / "a.md").write_text(
        "# Basis\n\n## Wind\n\n| Zone | psf |\n|---|--:|\n| Roof | 31 |\n\n![x](<a b.jpg>)\n"
    )
    (tmp_path / "b.md").write_text("Closing words.")
    path = build(calcs, tmp_path, ROD, narrative=["text/a.md", {"file": "b.md", "title": "Closing", "place": "after"}])
    labels, pages = pdfs.labels(path), pdfs.texts(path)
    first = labels.index("Narr1.1")
    assert first < labels.index("C1.1") < labels.index("Narr2.1")
    assert "Roof 31" in pages[first] and "Wind" in pages[1] and "Closing words." in pages[-1]
    assert pdfs.image(path, first).histogram()[0] > 10_000
    assert {"text/a.md", "text/a b.jpg", "b.md"} <= set(pdfs.embedded(path))


def test_attachments_of_any_size_and_rotation_are_whole_and_identified(calcs, tmp_path):
    pages = [(612, 792, 0), (612, 792, 90), (1224, 792, 180), (200, 300, 270), (2592, 1728, 0)]
    (tmp_path / "sketch.pdf").write_bytes(pdfs.outside_pdf(*pages))
    write_project(tmp_path, ROD, attachments=["sketch.pdf"])
    ran = calcs("build", tmp_path, "-o", path := tmp_path / "out.pdf")
    texts, first = pdfs.texts(path), pdfs.labels(path).index("Att1.1")
    assert len(texts) == first + len(pages) and "sketch.pdf" in texts[1]
    for number, (width, height, rotation) in enumerate(pages, first):
        assert f"Page {number + 1} of {len(texts)}" in texts[number] and "Project Test" in texts[number]
        picture = pdfs.image(path, number)
        assert min(picture.size) >= 612
        body = picture.crop((0, 118, picture.width, picture.height - 52))
        drawn = body.crop(pdfs.ink(body))
        assert drawn.width / drawn.height == pytest.approx(
            height / width if rotation % 180 else width / height, rel=0.02
        )
        x, y = {0: (0.07, 0.93), 90: (0.07, 0.07), 180: (0.93, 0.07), 270: (0.93, 0.93)}[rotation]
        assert drawn.getpixel((int(x * drawn.width), int(y * drawn.height))) < 20
    assert "not PDF/A" in ran.err and "does not claim PDF/A" in pdfs.text(path)
    with pikepdf.open(path) as pdf:
        assert not pdf.open_metadata().pdfa_status


def test_an_attachments_markups_are_kept(calcs, tmp_path):
    with pikepdf.open(io.BytesIO(pdfs.outside_pdf((612, 792, 0)))) as pdf:
        look = pdf.make_stream(b"0 0 100 100 re f", Subtype=pikepdf.Name.Form, BBox=[0, 0, 100, 100])
        mark = pikepdf.Dictionary(
            Subtype=pikepdf.Name.Square, Rect=[206, 296, 406, 496], F=4, AP=pikepdf.Dictionary(N=look)
        )
        pdf.pages[0].Annots = [pdf.make_indirect(mark)]
        pdf.save(tmp_path / "marked.pdf")
    path = build(calcs, tmp_path, ROD, attachments=["marked.pdf"])
    assert pdfs.image(path, len(pdfs.labels(path)) - 1).getpixel((312, 429)) < 20


def test_every_bad_document_is_a_located_error(calcs, tmp_path):
    whole = pdfs.outside_pdf((612, 792, 0))
    (tmp_path / "cut.pdf").write_bytes(whole[: len(whole) // 2])
    (tmp_path / "locked.pdf").write_bytes(
        pdfs.outside_pdf((612, 792, 0), encryption=pikepdf.Encryption(user="a", owner="b"))
    )
    (tmp_path / "limited.pdf").write_bytes(
        pdfs.outside_pdf((612, 792, 0), encryption=pikepdf.Encryption(user="", owner="b"))
    )
    (tmp_path / "n.md").write_text("Text\n\n![a](gone.png)\n")
    identity = {"name": "Job", "firm": {"logo": "n.md"}}
    write_project(
        tmp_path,
        ROD,
        project=identity,
        narrative="n.md",
        attachments=["gone.pdf", "cut.pdf", "locked.pdf", "limited.pdf"],
    )
    ran = calcs("build", tmp_path, "-o", tmp_path / "out.pdf")
    lines = (tmp_path / "project.yaml").read_text().splitlines()
    assert ran.status == 2 and not (tmp_path / "out.pdf").exists()
    for name, cause in (
        ("gone.pdf", "no file"),
        ("cut.pdf", "damaged"),
        ("locked.pdf", "encrypted"),
        ("limited.pdf", "encrypted"),
    ):
        assert any(
            f"project.yaml:{lines.index(f'- {name}') + 1}:" in line and cause in line for line in ran.err.splitlines()
        )
    assert "n.md:3: image" in ran.err and "project.firm.logo" in ran.err


def test_the_output_never_replaces_an_input(calcs, tmp_path):
    (tmp_path / "out.pdf").write_bytes(data := pdfs.outside_pdf((612, 792, 0)))
    assert build(calcs, tmp_path, ROD, attachments=["out.pdf"], status=2).read_bytes() == data
