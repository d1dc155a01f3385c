"""Work that an earlier section of the same sheets has printed. A later one gives only its results, and that section's number."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from calcs.report.sheets.beside import Block
from calcs.report.sheets.rows import LINE, NoteRow, Row, Run
from calcs.report.sheets.widths import label_width

_NUMBERED = re.compile(r'<h[23] id="([^"]*)" class="(?:numbered|check)"[^>]*>(\d+[a-z]?)\b')
_REFERENCE = re.compile(r'<a class="section" href="#([^"]*)">above</a>')


class Place(NamedTuple):
    """A section of the working, by the anchor of its heading."""

    anchor: str

    @property
    def link(self) -> str:
        """The template counts the sections, so `with_section_numbers` puts the number in its place afterward."""
        return Markup('<a class="section" href="#{}">above</a>').format(self.anchor)


def with_section_numbers(html: str) -> Markup:
    numbers = dict(_NUMBERED.findall(html))
    return Markup(_REFERENCE.sub(lambda to: numbers.get(to[1], to[0]), html))


class Repeats:
    """Remembers where each row was first printed. Two rows are the same only if they print the same, to the last digit."""

    def __init__(self) -> None:
        self.first: dict[str, Place] = {}

    def shortened(self, blocks: Sequence[Block], here: Place) -> list[Block]:
        """`blocks`, with each run of them that another section has printed as one line, where that is shorter."""
        places = [self.place_of(block, here) for block in blocks]
        kept: list[Block] = []
        for place, run in itertools.groupby(zip(places, blocks, strict=True), key=lambda pair: pair[0]):
            alike = [block for _, block in run]
            kept += _recalled(alike, place) if place else alike
        return kept

    def place_of(self, block: Block, here: Place) -> Place | None:
        """The other section that has printed a block, if any. Otherwise it is now known to be `here`."""
        if not block or not all(_may_be_recalled(row) for row in block):
            return None
        place = self.first.setdefault(Markup().join(block), here)
        return None if place == here else place


def _may_be_recalled(row: object) -> bool:
    return isinstance(row, NoteRow) or (isinstance(row, Row) and not row.is_verdict)


def _recalled(blocks: Sequence[Block], place: Place) -> Sequence[Block]:
    """A short note stays, since it may say which case the rows are for. A long one is referred to."""
    rows = [row for block in blocks for row in block if isinstance(row, Row | NoteRow)]
    brief = [[row] for row in _brief(rows, place)]
    return brief if sum(row.height() for (row,) in brief) < sum(row.height() for row in rows) else blocks


def _brief(rows: Sequence[Row | NoteRow], place: Place) -> Iterator[Row | NoteRow]:
    for is_note, run in itertools.groupby(rows, key=lambda row: isinstance(row, NoteRow)):
        alike = list(run)
        if is_note:
            short = [row for row in alike if row.height() == LINE]
            if len(short) < len(alike):
                yield NoteRow(f"The note in {place.link} applies here too.", label_width("The note applies here too."))
            yield from short
            continue
        steps = [row for row in alike if isinstance(row, Row)]
        results = Run(", ").join([Run(row.outcome.html.replace(" =", "\u00a0=")) for row in steps])
        recall = replace(steps[0], label="From", lines=[[results]], aside="", source=place.link)
        yield from [recall] if recall.height() < sum(row.height() for row in steps) else steps
