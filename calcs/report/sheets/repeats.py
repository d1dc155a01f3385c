"""Work that an earlier section of the same sheets has printed. A later one gives only its results, and that section's number."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from calcs.model.parts import Role
from calcs.report.sheets.beside import Block
from calcs.report.sheets.rows import LINE, NoteRow, Row, Run
from calcs.report.sheets.widths import label_width
from calcs.results.names import in_sentence

_NUMBERED = re.compile(r'<h[23] id="([^"]*)" class="(?:numbered|check)"[^>]*>(\d+[a-z]?)\b')
_REFERENCE = re.compile(r'<a class="section" href="#([^"]*)">above</a>')


class Place(NamedTuple):
    """A section of the working, by the anchor of its heading. A check's has its `part`, and may be `under` a lesser heading."""

    anchor: str
    part: Role | None = None
    under: str = ""  # an element, or a method

    @property
    def link(self) -> str:
        """The template counts the sections, so `with_section_numbers` puts the number in its place afterward."""
        return Markup('<a class="section" href="#{}">above</a>').format(self.anchor)

    def serves(self, other: Place) -> bool:
        """Whether it works the same steel, or only forces. Other steel may have the same sizes by chance."""
        return self.part is None or (self.part, self.under) == (other.part, other.under)


def with_section_numbers(html: str) -> Markup:
    numbers = dict(_NUMBERED.findall(html))
    return Markup(_REFERENCE.sub(lambda to: numbers.get(to[1], to[0]), html))


class Repeats:
    """Remembers where each row was first printed. Two rows are the same only if they print the same, to the last digit.

    A row is printed again where a reference would be in doubt: it is of other steel, or its symbol has several values there.
    """

    def __init__(self) -> None:
        self.printed: dict[str, list[Place]] = {}
        self.values: dict[tuple[Place, str], set[Run]] = {}  # of each symbol, at each place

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
        rows = [row for row in block if isinstance(row, Row)]
        for row in rows:
            self.values.setdefault((here, row.symbol), set()).add(row.outcome)
        if not block or not all(_may_be_recalled(row) for row in block):
            return None
        places = self.printed.setdefault(Markup().join(block), [])
        for place in places:
            is_plain = all(len(self.values[place, row.symbol]) == 1 for row in rows)
            if place.anchor != here.anchor and is_plain and (place.serves(here) or not rows):
                return place
        places.append(here)
        return None


def taken_from(rows: Sequence[tuple[Row, Place]]) -> Row:
    """One line with the results of rows, each of which is worked at its place."""
    places = dict.fromkeys(place for _, place in rows)
    results = Run(", ").join([Run(row.outcome.html.replace(" =", "\u00a0=")) for row, _ in rows])
    unders = dict.fromkeys(in_sentence(place.under) for place in places if place.under)
    source = Markup(", ").join([*(Markup(place.link) for place in places), *unders])
    return replace(rows[0][0], label="From", lines=[[results]], aside="", symbol="", source=source)


def _may_be_recalled(row: object) -> bool:
    return isinstance(row, NoteRow) or (isinstance(row, Row) and not row.is_verdict and not row.source)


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
        recall = taken_from([(row, place) for row in steps])
        yield from [recall] if recall.height() < sum(row.height() for row in steps) else steps
