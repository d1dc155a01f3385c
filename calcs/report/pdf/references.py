"""Where each working that sheets share was laid out, and the words that say so."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcs.report.parts import SAME_WORKING, Part
from calcs.report.pdf.fonts import SharedFonts
from calcs.report.pdf.layout import Rectangle, RenderedPart

_SIZE, _SMALLEST, _ASCENT = 8, 6, 8.0
_HEADING_SLACK = 3
_NUMBER = re.compile(r"[0-9]+[a-z]?(?=\s)")


class Place(NamedTuple):
    """`page` counts from 0 in the whole package, and `section` is empty if no numbered heading stands above it."""

    page: int
    height: float | None
    sheet: str
    section: str

    def shown(self, fonts: SharedFonts, box: Rectangle) -> bytes:
        """Operators that name it within `box`: by its sheet, or by its page if that name cannot be set there."""
        section, room = f", section {self.section}" if self.section else "", box[2] - box[0]
        text = self.sheet + section
        if not fonts.has(text) or fonts.width(text, _SMALLEST) > room:
            text = f"Page {self.page + 1}{section}"
        size = min(_SIZE, round(room / fonts.width(text, 1), 2))
        return fonts.shown(text, box[0], round(box[3] - _ASCENT, 2), size)


def places(parts: Sequence[tuple[Part, RenderedPart]]) -> dict[str, Place]:
    """By the target of a link to each. Where an office's template drops an anchor, it is the part's first sheet."""
    found, start = {}, 0
    for part, rendered in parts:
        for signature, anchor in part.lends:
            number, box = rendered.anchors.get(anchor, (0, None))
            section = _section_at(rendered, number, box[3]) if box else ""
            sheet = f"{part.prefix}.{number + 1}"
            found[SAME_WORKING + signature] = Place(start + number, box[3] + 6 if box else None, sheet, section)
        start += len(rendered.sizes)
    return found


def _section_at(rendered: RenderedPart, page: int, height: float) -> str:
    """The number that opens the last heading at or before a place."""
    place = page, -height + _HEADING_SLACK
    labels = [label for level, label, own, top in rendered.bookmarks if level == 2 and (own, -top) <= place]
    found = _NUMBER.match(labels[-1]) if labels else None
    return found[0] if found else ""
