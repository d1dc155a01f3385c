"""Reading built PDFs back, with libraries that did not write them."""

import io
import json

import pikepdf
import pypdfium2
from PIL import ImageOps

from tests.support import ANGLE, write_project

ROD = {"member": {"shape": "ROD1", "steel": "A36"}, "loads": {"Pu": "10 kip"}, "threads": {}}


def texts(path):
    """Each page's text, with single spaces."""
    with pypdfium2.PdfDocument(path) as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def text(path):
    return " ".join(texts(path))


def lines(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [" ".join(line.split()) for page in pdf for line in page.get_textpage().get_text_range().splitlines()]


def image(path, number, scale=1):
    """A page in gray, one pixel to the point."""
    with pypdfium2.PdfDocument(path) as pdf:
        return pdf[number].render(scale=scale).to_pil().convert("L")


def ink(picture, box=None):
    """The bounds of what is not white within `box`, or None."""
    return ImageOps.invert(picture.crop(box) if box else picture).point(lambda v: 255 * (v > 12)).getbbox()


def labels(path):
    with pikepdf.open(path) as pdf:
        return [page.label for page in pdf.pages]


def embedded(path):
    with pikepdf.open(path) as pdf:
        return {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}


def stored_results(path):
    return json.loads(embedded(path)["results.json"])


def violations(report):
    """pikepdf's validator knows only level b, and takes the claim of level u for a fault."""
    return [found for found in report.violations if "conformance is 'U'" not in found.message]


def outside_pdf(*pages, **save):
    """A PDF of (width, height, rotation) pages: each has a black square in its own lower left corner, and a frame."""
    pdf = pikepdf.new()
    for width, height, rotation in pages:
        page = pdf.add_blank_page(page_size=(width, height))
        page.Contents = pdf.make_stream(f"0 0 {width / 5} {width / 5} re f 8 w 0 0 {width} {height} re S".encode())
        page.Rotate = rotation
    out = io.BytesIO()
    pdf.save(out, **save)
    return out.getvalue()


def build(calcs, folder, *connections, args=(), name="out.pdf", status=0, **settings):
    """Write a project in `folder` and build it there."""
    write_project(folder, *(connections or [ANGLE]), **settings)
    ran = calcs("build", folder, "-o", folder / name, *args)
    assert ran.status == status, ran.err
    return folder / name


def inside_the_margins(path):
    with pypdfium2.PdfDocument(path) as pdf:
        for number, page in enumerate(pdf):
            picture = page.render().to_pil().convert("L")
            width, height = picture.size
            left, top, right, bottom = ink(picture)
            assert left >= 47 and top >= 26 and right <= width - 44 and bottom <= height - 29, number  # 48: change bars
            assert ink(picture, (0, 90, width, 95)) is None, f"page {number + 1} runs into its title block"
            assert ink(picture, (0, height - 46, width, height - 43)) is None, f"page {number + 1} runs into its footer"
