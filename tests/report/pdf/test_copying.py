"""What a reader gets who copies from the PDF, or searches it."""

import contextlib
import random
import re

import pdfplumber
import pikepdf
import pypdfium2
import pytest
from PIL import ImageChops

from calcs.equations.tree import Call, Num, Op, Sym
from calcs.outputs import Output
from calcs.report.documents import write_document
from calcs.report.parts import Part
from calcs.report.pdf import copying
from calcs.report.sheets.rows import PdfWriter
from calcs.units.kinds import NUMBER
from tests import pdfs
from tests.generators import random_strut
from tests.pdfs import build
from tests.report.sheets import calculator
from tests.support import ANGLE, write_project

a, b, c, d = (Sym(name, 2.0, NUMBER) for name in "abcd")


def over(top, bottom):
    return Op("/", top, bottom)


# The shear lag of welds with none across the end stacks its fractions.
LAPPED = {
    "member": {"shape": "L4x4x3/8", "steel": "A36"},
    "loads": {"Pu": "40 kip"},
    "welds": {"size": "1/4 in", "length": "8 in"},
    "gusset": {"thickness": "1/2 in", "steel": "A36"},
}


def copied(tmp_path, *expressions):
    """The lines of a page that holds the expressions, as PDFium reads them."""
    rows = "".join(f'<p class="m">y = {PdfWriter("US").write(one, False).text} = 1</p>' for one in expressions)
    write_document([Part("rows", "Rows", "R", rows)], Output(tmp_path / "rows.pdf"), None, "Rows")
    with pypdfium2.PdfDocument(tmp_path / "rows.pdf") as pdf:
        return pdf[0].get_textpage().get_text_range().replace("\r", "")


def test_brackets_stand_where_one_line_needs_them(tmp_path):
    cases = {
        "a/b": over(a, b),
        "(a + b)/(c − d)": over(Op("+", a, b), Op("-", c, d)),
        "a b/(c d)": over(Op("*", a, b), Op("*", c, d)),
        "a/(b / c)": over(a, over(b, c)),
        "(a / b)/c": over(over(a, b), c),
        "(a + b / c)/d": over(Op("+", a, over(b, c)), d),
        "(a/b) c": Op("*", over(a, b), c),
        "√(a/b)": Call("sqrt", (over(a, b),)),
        "a/√(b + c)": over(a, Call("sqrt", (Op("+", b, c),))),
        "a^3/b²": over(Op("**", a, Num("3", 3)), Op("**", b, Num("2", 2))),
        "a^(b + c)": Op("**", a, Op("+", b, c)),
    }
    assert re.findall("^y = (.*) = 1$", copied(tmp_path, *cases.values()), re.MULTILINE) == list(cases)


def test_a_root_that_runs_over_two_lines_has_one_pair_of_brackets(tmp_path):
    total = a
    for _ in range(40):
        total = Op("+", total, b)
    (found,) = re.findall("y = (.*) = 1", copied(tmp_path, Call("sqrt", (total,))), re.DOTALL)
    assert "\n" in found and " ".join(found.split()) == f"√(a{' + b' * 40})"


def test_a_search_finds_the_fraction_where_it_stands(calcs, tmp_path):
    path = build(calcs, tmp_path, LAPPED)
    (number,) = [i for i, text in enumerate(pdfs.texts(path)) if "(1 − 1.13 in/8 in) = 0.7927" in text]
    with pypdfium2.PdfDocument(path) as pdf:
        text = pdf[number].get_textpage()
        start, count = text.search("x̄/l").get_next()
        before, first, last, after = (
            text.get_charbox(i) for i in (start - 2, start, start + count - 1, start + count + 1)
        )
    assert before[2] <= first[0] < last[2] <= after[0] and first[3] - first[1] > 5


def test_a_viewer_that_ignores_actual_text_still_reads_the_division(calcs, tmp_path):
    with pdfplumber.open(build(calcs, tmp_path, LAPPED)) as pdf:
        letters = "".join(letter["text"] for page in pdf.pages for letter in page.chars)
    assert all(one in "".join(letters.split()) for one in ("1−x̄/l", "1−1.13in/8in"))


def test_copied_substitutions_give_their_results(calcs, tmp_path):
    rng = random.Random(3)
    write_project(tmp_path, ANGLE, *(random_strut(rng) for _ in range(4)))
    assert calcs("build", tmp_path, "-o", tmp_path / "out.pdf").status in (0, 1)
    assert calcs("build", tmp_path, "-o", tmp_path / "out.html").status in (0, 1)
    text, count = pdfs.text(tmp_path / "out.pdf"), 0
    for sides, _ in calculator.equations((tmp_path / "out.html").read_text(encoding="utf-8")):
        if len(sides) == 4 and re.search(r"\[|√|\^", sides[2]):  # a fraction, a root or an exponent
            numbers = r"[^=]*?".join(map(re.escape, re.findall(r"\d+\.?\d*", sides[2])))
            found = re.search(rf"= ([^=]*?{numbers}[^=]*?) = {re.escape(sides[3])}", text)
            assert found and calculator.value(found[1]) == pytest.approx(calculator.value(sides[2])), sides
            count += 1
    assert count > 30


def test_the_page_looks_the_same(calcs, tmp_path, monkeypatch):
    marked = build(calcs, tmp_path, LAPPED, args=["--no-cache"])
    monkeypatch.setattr(copying, "marking", lambda: contextlib.nullcontext(copying.Marks()))
    plain = build(calcs, tmp_path, LAPPED, args=["--no-cache"], name="plain.pdf")
    assert "x̄/l" in pdfs.text(marked) and "x̄/l" not in pdfs.text(plain)
    for number in range(len(pdfs.texts(plain))):
        assert not ImageChops.difference(pdfs.image(marked, number, 2), pdfs.image(plain, number, 2)).getbbox()


def test_a_letter_that_takes_several_glyphs_spoils_no_other(calcs, tmp_path):
    """WeasyPrint gives the i no text here, and its dot the text of both."""
    path = build(calcs, tmp_path, {**pdfs.ROD, "notes": "i\u0323\u0301 in a line"})
    assert "in a line" in pdfs.text(path) and "Nominal" in pdfs.text(path)
    with pikepdf.open(path) as pdf:
        assert pdf.open_metadata().pdfa_status == "3U"
