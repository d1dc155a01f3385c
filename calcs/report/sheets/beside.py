"""Sets a figure to the right of the rows that follow it.

The rows are not laid out yet, so their height is estimated from their widths. Lengths are in points and follow style.css.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calcs.report.sheets.rows import COLUMN, GAP, INDENT, LINE, Closing, NoteRow, Row

Block = Sequence[Row | Closing | NoteRow | Markup]  # what one item prints. Markup is a table, a heading or a figure

_WIDEST = 205  # a wider figure stands above its rows


def html_of(blocks: Sequence[Block]) -> Markup:
    return Markup().join(row for block in blocks for row in block)


def above(figure: Markup) -> Markup:
    return Markup('<div class="figure">{}</div>').format(figure)


def beside(figure: Markup, size: tuple[float, float], blocks: Sequence[Block], filled: float = 0) -> Markup:
    """A figure of this width and height, and the `blocks` after it. As many stand beside it as fit and fill its height.

    `filled` is the height of a heading that it stands beside too.
    """
    width, height = size
    room, taken = COLUMN - width - GAP, list[Block]()
    for block in blocks if width <= _WIDEST else ():
        narrow = list(_narrowed(block, room))
        needed = _height(narrow, room)
        if needed is None or needed - (_height(block, COLUMN) or 0) >= height - filled:
            break  # it cannot stand there, or its added lines cost more than the gap that is left
        taken.append(narrow)
        filled += needed
    if not taken:
        return above(figure) + html_of(blocks)
    return Markup('<div class="beside" style="padding-right:{:.0f}pt;min-height:{:.0f}pt">{}{}</div>{}').format(
        width + GAP, height + 2, above(figure), html_of(taken), html_of(blocks[len(taken) :])
    )


def _narrowed(block: Block, room: float) -> Iterator[Row | NoteRow | Markup]:
    """Its rows as they stand in `room`. One that has a name, symbols, values and a result breaks before its values."""
    for row in block:
        if isinstance(row, Closing):
            yield from (row.strength, row.ratio)
        else:
            yield row.fitted(room) if isinstance(row, Row) and len(row.lines[0]) >= 4 else row


def _height(block: Block, room: float) -> float | None:
    """The height of a block whose equations have `room`. None if it is not rows of text, or holds a term that is too long."""
    height = 0.0
    for row in block:
        if isinstance(row, Markup):
            return None
        if isinstance(row, Row) and any(run.longest_term > free - INDENT for run, free in row.rooms(room)):
            return None
        height += LINE if isinstance(row, Closing) else row.height(room)
    return height
