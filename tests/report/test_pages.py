"""The sample packages, as built."""

import itertools
import random
import re
import warnings

import pikepdf
import pypdfium2
import pytest

import calcs
from tests import pdfs
from tests.checks.ends import random_end
from tests.checks.frame.helpers import random_attached
from tests.checks.frame.horizontal import beam, braced
from tests.generators import random_connection, random_strut
from tests.support import PROJECTS, project_of

pytestmark = pytest.mark.xdist_group("samples")
SAMPLES = ("warehouse", "canopy", "footbridge-si", "braced-frame", "roof-truss", "pratt-truss", "braced-bay", "scbf")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Any warning of WeasyPrint's, a missing glyph among them, fails the build."""
    folder = tmp_path_factory.mktemp("samples")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        return {name: calcs.build(PROJECTS / name, folder / f"{name}.pdf") for name in SAMPLES}


@pytest.mark.parametrize("sample", SAMPLES)
def test_nothing_stands_outside_the_margins(built, sample):
    pdfs.inside_the_margins(built[sample])


@pytest.mark.parametrize("sample", SAMPLES)
def test_only_the_last_sheet_of_a_part_is_a_third_empty(built, sample):
    """The summary is a part too. It takes the contents' sheet numbers, but starts a page if it does not fit below."""
    labels, texts = pdfs.labels(built[sample]), pdfs.texts(built[sample])
    for number, following in enumerate(labels[1:]):
        if following.endswith(".1") or (following == "Contents.2" and "Governing limit state" not in texts[number]):
            continue
        width, height = (picture := pdfs.image(built[sample], number)).size
        room = height - 97 - 49
        assert pdfs.ink(picture, (0, 97, width, height - 49))[3] > room * 2 / 3, labels[number]


def test_a_check_that_breaks_says_so(built):
    labels, pages = pdfs.labels(built["warehouse"]), pdfs.texts(built["warehouse"])
    continued = [number for number, page in enumerate(pages) if "Continued on the next sheet" in page]
    assert continued and not any(labels[number + 1].endswith(".1") for number in continued)


@pytest.mark.parametrize("sample", SAMPLES)
def test_no_text_lies_on_other_text(built, sample):
    with pypdfium2.PdfDocument(built[sample]) as pdf:
        for number, page in enumerate(pdf):
            words = page.get_textpage()
            # The boxes of slanted letters overlap though the letters do not. The tests of the drawings cover those.
            upright = (i for i in range(words.count_chars()) if not pypdfium2.raw.FPDFText_GetCharAngle(words, i))
            boxes = sorted(words.get_charbox(i) for i in upright if words.get_text_range(i, 1).isalnum())
            for i, a in enumerate(boxes):
                for b in itertools.takewhile(lambda b, a=a: b[0] < a[2] - 2.2, boxes[i + 1 :]):
                    assert min(a[3], b[3]) - max(a[1], b[1]) < 2 or b[2] - b[0] < 2.2, (number + 1, a)


@pytest.mark.parametrize("sample", SAMPLES)
def test_only_bundled_fonts_are_used_and_each_is_embedded_once(built, sample):
    with pikepdf.open(built[sample]) as pdf:
        fonts = [o for o in pdf.objects if isinstance(o, pikepdf.Dictionary) and o.get("/Type") == "/FontDescriptor"]
        assert all("/FontFile2" in font for font in fonts)
        names = [
            str(font.FontName) for font in fonts if "+CalcsText" not in str(font.FontName)
        ]  # less the attachment's own
        assert len(names) == len(set(names)) and all(
            re.search("SourceSans3|STIXTwoText|CalcsEquation", name) for name in names
        )


def test_the_marks_of_the_code_are_searchable_text(built):
    text = pdfs.text(built["canopy"])
    assert all(mark in text for mark in ("≤", "≥", "√", "×", "φ", "Ω", "\u0304", "(50 ksi)(2.49 in²)"))
    assert not re.search("[\ufffd\ufb00-\ufb06]", text)


def test_every_page_has_its_title_block_and_number(built):
    pages, labels = pdfs.texts(built["warehouse"]), pdfs.labels(built["warehouse"])
    for number, (page, label) in enumerate(zip(pages, labels, strict=True), 1):
        for words in ("Sample warehouse", "26-114", "Revision 1", "2026-12-21", "By", "Checked", "Firm name", label):
            assert words in page, (number, words)
        assert f"Page {number} of {len(pages)}" in page and f"steel-calcs {calcs.__version__}" in page
        assert "not for construction" in page


def test_contents_links_and_bookmarks_lead_to_the_right_pages(built):
    pages, labels = pdfs.texts(built["warehouse"]), pdfs.labels(built["warehouse"])
    with pikepdf.open(built["warehouse"]) as pdf, pdf.open_outline() as outline:
        index = {page.objgen: number for number, page in enumerate(pdf.pages)}
        linked = {index[link.Dest[0].objgen] for link in pdf.pages[1].Annots}
        starts = [index[item.destination[0].objgen] for item in outline.root]
        assert set(starts) >= {number for number, label in enumerate(labels) if label.endswith(".1")}
        for item, number in zip(outline.root[2:], starts[2:], strict=True):
            assert item.title in pages[number] and number in linked
            row = f"{labels[number]} {item.title}"
            assert f"{row} {number + 1}" in pages[1] or f"{number + 1} {row}" in pages[1]
            for child in item.children:
                assert " ".join(child.title.split()) in pages[index[child.destination[0].objgen]]


def test_a_summary_names_the_sheet_of_each_check(built):
    pages = dict(zip(pdfs.labels(built["warehouse"]), pdfs.texts(built["warehouse"]), strict=True))
    for name, title in itertools.product(
        ("BR-2", "T-4"), ("Tensile yielding", "Bolt shear", "Yielding, Whitmore section")
    ):
        sheet = re.search(rf"{title} [A-Z].*? OK ({name}\.\d+)", pages[f"{name}.1"])[1]
        assert re.search(rf"\d[a-z]? (Member )?{title}", pages[sheet], re.IGNORECASE)


def test_the_main_sample_shows_the_whole_submittal(built):
    text = pdfs.text(built["warehouse"])
    for words in (
        "Changes since revision 0",
        "Basis of design",
        "Attachment 1",
        "Design criteria",
        "Outside the scope",
    ):
        assert words in text
    assert built["warehouse"].stat().st_size < 15_000 * len(pdfs.labels(built["warehouse"]))


def test_a_whole_truss_takes_few_pages(built):
    assert len(pdfs.labels(built["pratt-truss"])) <= 45


def test_paper_sizes(built):
    for sample, size in (("warehouse", (612, 792)), ("footbridge-si", (595, 842))):
        with pypdfium2.PdfDocument(built[sample]) as pdf:
            assert tuple(round(side) for side in pdf[3].get_size()) == size


def test_the_letter_lists_marks_and_drawings(built):
    pages = zip(pdfs.labels(built["canopy"]), pdfs.texts(built["canopy"]), strict=True)
    letter = " ".join(page for label, page in pages if label.startswith("Letter."))
    assert all(words in letter for words in ("1/E-2 HS-1", "S-201", "LRFD and ASD", "E-1 to E-4", "Signature"))


@pytest.mark.parametrize("make", [random_connection, random_strut, random_attached, random_end])
def test_random_connections_stay_inside_the_margins(tmp_path, make):
    rng = random.Random(7)
    with warnings.catch_warnings(record=True) as noted:
        warnings.simplefilter("always")
        path = calcs.build(project_of(*(make(rng) for _ in range(8)), paper="A4"), tmp_path / "out.pdf")
    assert not [note for note in noted if "glyph" in str(note.message)]
    pdfs.inside_the_margins(path)


def test_the_yield_lines_of_a_deep_web_stay_inside_the_margins(tmp_path):
    gusset = braced(20, beam(shape="W44x335", start=None, from_end="9 in"), angle=50, start=14)
    path = calcs.build(project_of(gusset, paper="A4", units="SI"), tmp_path / "out.pdf")
    assert any("Yield lines" in page for page in pdfs.texts(path))
    pdfs.inside_the_margins(path)
