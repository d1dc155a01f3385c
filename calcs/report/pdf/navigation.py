"""The links and bookmarks of the joined pages. A large package has tens of thousands, and they take most of its memory."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator, Mapping, Sequence
from urllib.parse import unquote

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcs.report.parts import Part
from calcs.report.pdf import runs
from calcs.report.pdf.layout import RenderedPart
from calcs.report.pdf.references import Place


class Navigation:
    """Adds links and bookmarks to `pages`.

    `starts` has each part's first page, `heights` where on it one begins that follows another, and `places` each shared working.
    """

    def __init__(
        self,
        pdf: pikepdf.Pdf,
        pages: Sequence[pikepdf.Object],
        starts: Mapping[str, int],
        heights: Mapping[str, float],
        places: Mapping[str, Place],
    ) -> None:
        self.pdf, self.pages, self.starts, self.heights, self.places = pdf, pages, starts, heights, places
        self.no_border = pdf.make_indirect(Array([0, 0, 0]))
        self.rectangle = functools.cache(Array)  # rows stand at the same places on many pages
        self.page_tops: dict[tuple[int, int | None], Array] = {}
        self.within_part: dict[tuple[int, int | None], Array] = {}

    def add(self, parts: Sequence[tuple[Part, RenderedPart]]) -> None:
        """Add each part's, and empty its lists of them, so that their memory serves the next."""
        tops: list[pikepdf.Object] = []
        for part, rendered in parts:
            self.link(self.starts[part.key], rendered)
            tops += self.bookmarks(part, rendered)
            rendered.links, rendered.anchors, rendered.bookmarks = [], {}, []
            self.within_part.clear()
        self.pdf.Root.Outlines = self.pdf.make_indirect(Dictionary(Type=Name.Outlines))
        _adopt(self.pdf.Root.Outlines, tops, is_open=True)
        self.pdf.Root.PageMode = Name.UseOutlines

    def destination(self, page: int, height: float | None = None) -> Array:
        """The destination for a place on a page, which links and bookmarks share."""
        known, key = (self.page_tops, (page, None)) if height is None else (self.within_part, (page, round(height)))
        if key not in known:
            known[key] = self.pdf.make_indirect(Array([self.pages[page], Name.XYZ, None, key[1], None]))
        return known[key]

    def link(self, start: int, rendered: RenderedPart) -> None:
        for page, box, target in rendered.links:
            rectangle = self.rectangle(tuple(map(round, box)))
            link = Dictionary(Subtype=Name.Link, Rect=rectangle, Border=self.no_border, F=4)
            key, _, offset = target.removeprefix("part:").partition("?")
            if target[1:] in rendered.anchors and target[0] == "#":
                number, place = rendered.anchors[target[1:]]
                link.Dest = self.destination(start + number, place[3] + 6)
            elif target.startswith("part:") and unquote(key) in self.starts:
                later = int(offset) if offset.isdigit() else 0
                height = None if later else self.heights.get(unquote(key))
                link.Dest = self.destination(self.starts[unquote(key)] + later, height)
            elif target in self.places:
                link.Dest = self.destination(*self.places[target][:2])
            elif target.startswith(("http://", "https://", "mailto:")):
                link.A = Dictionary(S=Name.URI, URI=target)
            else:
                continue
            annotate(self.pages[start + page], self.pdf.make_indirect(link))

    def bookmarks(self, run: Part, rendered: RenderedPart) -> Iterator[pikepdf.Object]:
        """A closed bookmark for each part of a run, holding its headings."""

        def bookmark(title: str, page: int, height: float | None) -> pikepdf.Object:
            place = self.destination(self.starts[run.key] + page, height)
            return self.pdf.make_indirect(Dictionary(Title=title, Dest=place))

        for part, first, _, headings in runs.each_in(run, rendered):
            top = bookmark(part.subject, first, self.heights.get(part.key))
            _adopt(top, [bookmark(label, page, height + 6) for label, page, height in headings], is_open=False)
            yield top


def _adopt(parent: pikepdf.Object, children: Sequence[pikepdf.Object], is_open: bool) -> None:
    """Chain bookmarks under their parent. pikepdf's own outline would hold a second copy of them all."""
    for child in children:
        child.Parent = parent
    for earlier, later in itertools.pairwise(children):
        earlier.Next, later.Prev = later, earlier
    if children:
        parent.First, parent.Last = children[0], children[-1]
        parent.Count = len(children) if is_open else -len(children)


def annotate(page: pikepdf.Object, annotation: pikepdf.Object) -> None:
    if "/Annots" not in page:
        page.Annots = Array()
    page.Annots.append(annotation)
