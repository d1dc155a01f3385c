"""The rows of a sheet: their width, and their form in a PDF."""

import pdfplumber
import pytest
from markupsafe import Markup

from calcs.equations.decorator import Step
from calcs.limit_states import strength
from calcs.outputs import Output
from calcs.report.documents import write_document
from calcs.report.parts import Part
from calcs.report.pdf.folding import unfold
from calcs.report.sheets.rows import LINE, Closing, Row, Run, rows_of
from tests.support import ANGLE, result_of


@pytest.fixture(scope="module")
def steps():
    return [item for check in result_of(ANGLE).checks.values() for item in check.work if isinstance(item, Step)]


def printed(rows):
    return Markup().join(rows).striptags().split()


def test_a_pdf_has_the_same_text_in_fewer_tags(steps):
    for step in steps:
        on_screen, in_pdf = rows_of(step, "US"), rows_of(step, "US", for_pdf=True)
        assert unfold(" ".join(printed(in_pdf))).split() == printed(on_screen)
        assert "<b>" in Markup().join(on_screen) and "<b>" not in Markup().join(in_pdf)


def test_a_row_is_as_wide_on_the_page_as_it_was_measured(steps, tmp_path):
    runs = [run for step in steps for row in rows_of(step, "US", for_pdf=True) for run in row.runs()]
    runs.append(Run('<span class="f"><span class="n">1 + 2 + 3 + 4 + 5</span>6</span> = 2<sup>1.5</sup> <b>kip</b>'))
    body = "".join(f'<p class="m" style="margin:12pt 0;padding-left:10pt">{run.html}|</p>' for run in runs)
    write_document([Part("rows", "Rows", "R", body)], Output(tmp_path / "rows.pdf"), None, "Rows")
    with pdfplumber.open(tmp_path / "rows.pdf") as pdf:
        ends = [letter["x0"] - 58 for page in pdf.pages for letter in page.chars if letter["text"] == "|"]
    assert len(runs) > 30 and ends == pytest.approx([run.width for run in runs], abs=2)


def test_a_row_has_one_width_on_the_screen_and_in_a_pdf(steps):
    on_screen, in_pdf = (
        [run.width for step in steps for row in rows_of(step, "US", for_pdf=for_pdf) for run in row.runs()]
        for for_pdf in (False, True)
    )
    assert on_screen == pytest.approx(in_pdf)


def test_a_clause_takes_its_room_from_the_first_line():
    sides = [Run(side) for side in ("A", "b t", "1" * 60, "2")]  # a digit is half an em: 285 pt of 381
    assert Row("Area", [sides], "D2").fitted().height() == LINE
    assert Row("Area", [sides], "16th Manual Eq. 9-30").fitted().lines[0] == sides[:2]


def closing(nominal):
    (design,) = rows_of(Step(strength.design_strength, {"phi": 0.75, "R_n": nominal}, 0.75 * nominal, "Eq. B3-1"), "US")
    (ratio,) = rows_of(Step(strength.strength_ratio, {"P_r": 0.6 * nominal, "R_c": 0.75 * nominal}, 0.8), "US", "OK")
    return Closing(design, ratio, "LRFD")


def test_a_strength_and_its_ratio_share_a_line_that_holds_them():
    line = closing(100.0)
    assert line.fits and Markup(line).count('<p class="e"') == 1
    assert " ".join(printed([line])) == (
        "OKDesign strength, Eq. B3-1 Rc = φ Rn = 0.75(100 kip) = 75 kip Ratio Pr / Rc = 60 kip / 75 kip = 0.80"
    )
    assert not closing(1e9).fits
