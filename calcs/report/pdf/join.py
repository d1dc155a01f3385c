"""Joining laid-out parts: the title block under each page, running page numbers, links, bookmarks and page labels."""

from __future__ import annotations

import functools
import io
import zlib
from collections.abc import Mapping, Sequence

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcs.report.parts import Part
from calcs.report.pdf import attachments, references, runs
from calcs.report.pdf.fonts import Glyphs, SharedFonts
from calcs.report.pdf.layers import carry_layers
from calcs.report.pdf.layout import RenderedPart
from calcs.report.pdf.navigation import Navigation
from calcs.report.pdf.subsets import NUMBERS_FONT

_NUMBER_BASELINE, _NUMBER_SIZE = 33, 9


class Joiner:
    """Builds one PDF from rendered parts. `title_blocks` has the title block for each size of paper."""

    def __init__(
        self,
        parts: Sequence[tuple[Part, RenderedPart]],
        title_blocks: Mapping[tuple[float, ...], RenderedPart],
        glyphs: Glyphs,
        subsets: Mapping[int, bytes],
    ) -> None:
        self.pdf, self.parts = pikepdf.new(), parts
        self.places = references.places(parts)
        self.fonts = SharedFonts(self.pdf, glyphs, subsets)
        self.title_blocks = Dictionary()
        self.title_block_names = {size: f"/Frame{i}" for i, size in enumerate(title_blocks)}
        for size, rendered in title_blocks.items():
            page = self.copied(rendered)[0]
            box = page.MediaBox
            self.title_blocks[self.title_block_names[size]] = self.pdf.make_stream(
                page.Contents.read_bytes(), Type=Name.XObject, Subtype=Name.Form, BBox=box, Resources=page.Resources
            )
        self.pages: list[pikepdf.Object] = []
        self.starts: dict[str, int] = {}
        self.heights: dict[str, float] = {}  # at which a part starts that follows another on its page
        self.total = sum(len(rendered.sizes) for _, rendered in parts)
        own = [*(rendered for _, rendered in parts), *title_blocks.values()]
        self.in_unicode = self.fonts.in_unicode and all(rendered.in_unicode for rendered in own)

    def copied(self, rendered: RenderedPart) -> list[pikepdf.Object]:
        """The part's pages as objects of the package, set in the shared fonts."""
        with pikepdf.open(io.BytesIO(rendered.pdf)) as source:
            tables = [
                o.Font for o in source.objects if isinstance(o, Dictionary) and isinstance(o.get("/Font"), Dictionary)
            ]
            tables = list({table.objgen: table for table in tables}.values())
            for table in tables:
                for name in (name for name in rendered.fonts if f"/{name}" in table):
                    del table[f"/{name}"]
            bare = (
                Dictionary(Contents=p.obj.Contents, Resources=p.obj.Resources, MediaBox=p.obj.MediaBox)
                for p in source.pages
            )
            pages = [self.pdf.copy_foreign(source.make_indirect(page)) for page in bare]
            for table in map(self.pdf.copy_foreign, tables):
                for name, index in rendered.fonts.items():
                    table[f"/{name}"] = self.fonts.objects[index]
                table.PageNumber = self.fonts.objects[NUMBERS_FONT]
        rendered.pdf = b""
        return pages

    def join(self) -> pikepdf.Pdf:
        tree, labels = self.pdf.Root.Pages, []
        paper = functools.cache(Array)  # one for all the pages of a size
        for part, rendered in self.parts:
            self.starts[part.key] = len(self.pages)
            for follower, number, height, _ in runs.each_in(part, rendered) if part.followers else ():
                self.starts[follower.key] = len(self.pages) + number
                self.heights |= {follower.key: height + 6} if height else {}
            labels += [len(self.pages), Dictionary(S=Name.D, P=f"{part.prefix}.")]
            attached = attachments.opened(part.attachment) if part.attachment else None
            if attached:
                carry_layers(self.pdf, attached, part.subject)
                self.in_unicode &= attachments.claims_unicode(attached)
            for number, (page, size) in enumerate(zip(self.copied(rendered), rendered.sizes, strict=True)):
                page.Type, page.Parent, page.MediaBox = Name.Page, tree, paper((0, 0, *size))
                self.pages.append(page)
                self.stamp(page, size, attached.pages[number] if attached else None, self.referred(rendered, number))
        tree.Kids, tree.Count = Array(self.pages), len(self.pages)
        self.pdf.Root.PageLabels = Dictionary(Nums=labels)
        Navigation(self.pdf, self.pages, self.starts, self.heights, self.places).add(self.parts)
        return self.pdf

    def referred(self, rendered: RenderedPart, number: int) -> bytes:
        """Operators that fill in each reference of a page to a working on other sheets."""
        links = ((box, target) for page, box, target in rendered.links if page == number and target in self.places)
        return b"".join(self.places[target].shown(self.fonts, box) + b"\n" for box, target in links)

    def stamp(self, page: pikepdf.Object, size: list[float], attached: pikepdf.Page | None, referred: bytes) -> None:
        """Put the title block under a page, and the page number, its references and any attached page over it."""
        sheet, title_block = pikepdf.Page(page), self.title_block_names[tuple(size)]
        sheet.add_resource(self.title_blocks[title_block], Name.XObject, Name(title_block))
        number = self.fonts.right_aligned(
            f"Page {len(self.pages)} of {self.total}", size[0] - attachments.RIGHT, _NUMBER_BASELINE, _NUMBER_SIZE
        )
        placed = attachments.place(self.pdf, sheet, size, attached) if attached else referred
        content = b"q %b Do Q\nq\n%b\nQ\n%b%b" % (title_block.encode(), page.Contents.read_bytes(), placed, number)
        page.Contents.write(zlib.compress(content), filter=Name.FlateDecode, type_check=False)
