"""Laying one part out with WeasyPrint."""

from __future__ import annotations

import atexit
import functools
import io
import json
import logging
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, fields
from typing import Any

from markupsafe import Markup

from calcs.assets import EQUATION_FONT, FACES, FONTS, PAPER, font_rules
from calcs.errors import CalcsError
from calcs.report.parts import Part
from calcs.report.pdf import copying
from calcs.report.pdf.folding import unfold
from calcs.report.pdf.pango import load_weasyprint
from calcs.report.pdf.scratch import scratch_folder
from calcs.report.templates import Theme, render

Rectangle = list[float]  # points, from the page's lower left corner
_FONT_URLS = [f"font:///{path.name}" for path in FONTS]
_LONGEST_SUBJECT = 110


@dataclass
class RenderedPart:
    """A part's pages, and what joining them needs. `pdf` leaves the bundled fonts out, since the package holds them once."""

    sizes: list[list[float]] = field(default_factory=list)
    bookmarks: list[tuple[int, str, int, float]] = field(default_factory=list)  # level, label, page, height
    anchors: dict[str, tuple[int, Rectangle]] = field(default_factory=dict)
    links: list[tuple[int, Rectangle, str]] = field(default_factory=list)
    fonts: dict[str, int] = field(default_factory=dict)  # resource name: index in FONTS
    glyphs: list[tuple[int, int, str]] = field(default_factory=list)  # font, glyph, text
    warnings: list[str] = field(default_factory=list)
    system_fonts: bool = False
    in_unicode: bool = True  # every glyph of the other fonts stands for some text
    pdf: bytes = b""

    def dump(self) -> bytes:
        return json.dumps([getattr(self, one.name) for one in fields(self)[:-1]]).encode() + b"\n" + self.pdf

    @classmethod
    def load(cls, data: bytes) -> RenderedPart:
        head, _, pdf = data.partition(b"\n")
        values: list[Any] = [*json.loads(head), pdf]
        return cls(*values)


@dataclass(frozen=True)
class Task:
    """One part to lay out, on paper of this size."""

    part: Part
    size: tuple[float, float]
    theme: Theme

    def fingerprint(self) -> tuple[object, ...]:
        part = self.part
        body = part.body if isinstance(part.body, str) else part.body.fingerprint()
        return part.subject, part.prefix, part.basis, part.page_css, body, self.size, self.theme.digest


@contextmanager
def _warnings() -> Iterator[list[str]]:
    """The list of what WeasyPrint warns of within this block."""
    logger, messages = load_weasyprint().LOGGER, []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if "HarfBuzz-Subset" not in (message := record.getMessage()):
                messages.append(message[:200])

    logger.addHandler(collector := Collector(logging.WARNING))
    try:
        yield messages
    finally:
        logger.removeHandler(collector)


@functools.cache
def _font_files() -> dict[bytes, int]:
    try:
        return {path.read_bytes(): index for index, path in enumerate(FONTS)}
    except OSError as error:
        raise _fonts_failed(f"{error.filename}: {error.strerror}") from error


def _fonts_failed(cause: str) -> CalcsError:
    return CalcsError(
        f"The bundled fonts did not load, so no PDF was made.\nCause: {cause}\nInstall steel-calcs again. If that does not "
        "help, set the variable TMPDIR to a folder that you may write in, with no accent in its path."
    )


@functools.cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Offline(URLFetcher):  # type: ignore[misc]
        """Serves the bundled fonts and data: URLs. Nothing is fetched from a network or from the disk."""

        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in _FONT_URLS:
                return URLFetcherResponse(url, FONTS[_FONT_URLS.index(url)].read_bytes())
            return super().fetch(url, headers)

    return Offline(allowed_protocols=("data",))


def bundled_fonts() -> Any:
    """WeasyPrint's font configuration, with the bundled fonts.

    Raises CalcsError unless a trial page uses each of them, since Pango would take another font in silence.
    """
    weasyprint = load_weasyprint()
    _font_files()
    fonts = weasyprint.text.fonts.FontConfiguration()
    fonts._folder = scratch_folder() / secrets.token_hex(4)  # where it copies the fonts for Fontconfig
    fonts._folder.mkdir(parents=True)
    samples = "".join(f'<p style="font: {style} {weight} 9pt {family}">a</p>' for _, family, weight, style in FACES)
    try:
        with _warnings() as warnings:
            weasyprint.CSS(string=font_rules(_FONT_URLS), font_config=fonts, url_fetcher=_fetcher())
            if warnings:
                raise _fonts_failed(f"{warnings[0]} from {fonts._folder}")
            document = weasyprint.HTML(string=samples).render(fonts)
            document.fonts = shared = _SharedFonts()
            document.write_pdf()
    except UnicodeError as error:
        raise _fonts_failed(f"Fontconfig cannot read the path {fonts._folder}") from error
    used = {index for index, _ in shared.bundled}
    if unused := [path.name for index, path in enumerate(FONTS) if index not in used]:
        raise _fonts_failed(f"Pango put other fonts in the place of {', '.join(unused)}, from {fonts._folder}")
    return fonts


@functools.lru_cache(maxsize=2)
def _style(theme: Theme) -> tuple[Any, Any, list[str]]:
    weasyprint, fonts = load_weasyprint(), bundled_fonts()
    with _warnings() as warnings:
        sheet = weasyprint.CSS(string=theme.stylesheet(), font_config=fonts, url_fetcher=_fetcher())
    return sheet, fonts, warnings


# WeasyPrint removes its temporary fonts when they are dropped, which must be before shutdown.
atexit.register(_style.cache_clear)


class _SharedFonts(dict[object, Any]):
    """WeasyPrint's table of the fonts in use. A bundled one is noted and emptied, which saves subsetting it here."""

    def __init__(self) -> None:
        super().__init__()
        self.bundled: list[tuple[int, Any]] = []

    def __setitem__(self, key: object, font: Any) -> None:
        if (index := _font_files().get(font.file_content)) is not None:
            self.bundled.append((index, font))
            font.file_content, font.clean = b"", lambda *_: None
        else:
            font.clean = functools.partial(_clean_undated, font)
        super().__setitem__(key, font)


def _clean_undated(font: Any, *arguments: Any) -> None:
    """Cut a font down, and take the time out of it.

    Without HarfBuzz-Subset, fontTools does the cutting and stamps the font with the time. No two builds would be alike.
    """
    from fontTools.ttLib import TTFont, TTLibError

    type(font).clean(font, *arguments)
    with suppress(TTLibError, KeyError):  # a font that could not be cut was not stamped
        cut, out = TTFont(io.BytesIO(font.file_content), recalcTimestamp=False, recalcBBoxes=False), io.BytesIO()
        cut["head"].modified = cut["head"].created
        cut.save(out)
        font.file_content = out.getvalue()


def get_ready() -> None:
    """Load the libraries, the fonts and the bundled style, before a part is at hand."""
    lay_out(Task(Part("", "", "", "<h1>a</h1>"), PAPER["letter"], Theme()))


def lay_out(task: Task) -> RenderedPart:
    """A part's pages. Turn the garbage collector off first: layout makes many boxes, and none is garbage until it ends."""
    weasyprint = load_weasyprint()
    sheet, fonts, style_warnings = _style(task.theme)
    part = task.part
    subject = part.subject if len(part.subject) <= _LONGEST_SUBJECT else part.subject[:_LONGEST_SUBJECT] + "…"
    with _warnings() as warnings:
        html = render(
            "page.html",
            task.theme,
            subject=subject,
            prefix=part.prefix,
            basis=part.basis,
            size=task.size,
            page_css=Markup(part.page_css),
            body=Markup(part.html(for_pdf=True)),
        )
        document = weasyprint.HTML(string=str(html), url_fetcher=_fetcher()).render(fonts, stylesheets=[sheet])
        _number_sheets(document)
        rendered = _measured(document)
        document.fonts = shared = _SharedFonts()
        with copying.marking() as marks:
            rendered.pdf = document.write_pdf(finisher=_drop_unused)
    rendered.fonts = {font.hash: index for index, font in shared.bundled}
    if marks.glyphs:
        rendered.fonts[copying.FONT_NAME] = EQUATION_FONT
    rendered.glyphs = sorted(
        {(index, glyph, unfold(text)) for index, font in shared.bundled for glyph, text in font.to_unicode.items()}
        | marks.glyphs
    )
    rendered.warnings = list(dict.fromkeys((*style_warnings, *warnings)))
    rendered.system_fonts = len(shared.bundled) < len(shared) or any(font.missing for font in shared.values())
    others = (font for font in shared.values() if font.hash not in rendered.fonts)
    rendered.in_unicode = all(_is_text(text) for font in others for text in font.to_unicode.values())
    return rendered


def _drop_unused(_: Any, pdf: Any) -> None:
    """Take out the Lab color spaces and the empty tables that WeasyPrint gives every document, unless they are used.

    A package of a thousand parts would hold a thousand copies while it is joined.
    """
    drawn = (line for one in pdf.objects for line in getattr(one, "stream", ()))
    is_used = any(isinstance(line, bytes) and line.endswith((b" cs", b" CS")) for line in drawn)
    for resources in (one for one in pdf.objects if isinstance(one, dict) and "ExtGState" in one):
        if not (is_used or resources.get("Shading") or resources.get("Pattern")):
            for name in ("ColorSpace", "Shading", "Pattern"):
                resources.pop(name, None)


def dumped_pages(task: Task) -> bytes:
    """A part's pages as a worker sends them."""
    return lay_out(task).dump()


def _is_text(text: str) -> bool:
    """Whether a glyph's text is what PDF/A's level u asks for."""
    return bool(text) and not set(text) & set("\0\ufeff\ufffe")


def _number_sheets(document: Any) -> None:
    """Put the sheet's number for the 0 that ends each <a class="sheet">. CSS's target-counter() would lay pages out twice."""
    sheets = {name: number for number, page in reversed(list(enumerate(document.pages, 1))) for name in page.anchors}
    texts = {
        id(box): (box, sheets[target])
        for page in document.pages
        for kind, target, _, link in page.links
        if kind == "internal" and link.element.get("class") == "sheet"
        for box in link.descendants()
        if getattr(box, "text", "").endswith("0")
    }
    for box, number in texts.values():
        box.text = box.pango_layout.text = f"{box.text[:-1]}{number}"


def _measured(document: Any) -> RenderedPart:
    """Take the links, anchors and bookmarks off the pages: they are made again for the whole package."""
    rendered = RenderedPart()
    for number, page in enumerate(document.pages):

        def points(box: tuple[float, ...], height: float = page.height) -> Rectangle:
            return [round(0.75 * value, 2) for value in (box[0], height - box[3], box[2], height - box[1])]

        rendered.sizes.append([round(0.75 * page.width, 2), round(0.75 * page.height, 2)])
        rendered.bookmarks += [
            (level, label, number, round(0.75 * (page.height - y), 2)) for level, label, (_, y), _ in page.bookmarks
        ]
        rendered.anchors = {name: (number, points(box)) for name, box in page.anchors.items()} | rendered.anchors
        outer: tuple[str, Rectangle] = ("", [])
        for kind, target, box, _ in page.links:
            place = points(box)
            if target != outer[0] or place[3] <= outer[1][1] + 2:  # each box within a link is listed as a link too
                outer = target, place
                rendered.links.append((number, place, f"#{target}" if kind == "internal" else target))
        page.links, page.anchors, page.bookmarks = [], {}, []
    return rendered
