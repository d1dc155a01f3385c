"""How wide an equation, a label or a note will be on the page, from the widths of the equation font's glyphs.

Lengths are in points and follow style.css.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from html import unescape

from calcs.assets import EQUATION_FONT, FONTS
from calcs.report.pdf.folding import ALPHABET, FIRST_CODE

SIZE = 9.5  # of an equation's type
_OTHER = 0.6  # ems, for a letter that the font lacks
_KNOWN = {"√": 0.93, "≥": 0.72, "≤": 0.72, "\u0304": 0.0}
_RAISED, _TALL_ROOT, _AROUND_A_FRACTION = 0.72, 17 / SIZE, 2
_TOKENS = re.compile(r"<[^>]*>|[^<]+")


@functools.cache
def _ems() -> dict[str, dict[str, float]]:
    """The width of each letter, by style. The plain style has the folded letters too."""
    from fontTools.ttLib import TTFont

    with TTFont(FONTS[EQUATION_FONT], lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        plain = _KNOWN | {chr(code): metrics[name][0] / em for code, name in font.getBestCmap().items()}
    styled = {
        style: plain | {letter: plain[chr(first + i)] for i, letter in enumerate(ALPHABET)}
        for style, first in FIRST_CODE.items()
    }
    return {"": plain, **styled}


def _width(text: str, style: str) -> float:
    ems = _ems()[style]
    return SIZE * sum(ems.get(letter, _OTHER) for letter in text)


@functools.lru_cache(4096)
def label_width(text: str) -> float:
    """Of plain text in the type of labels, clauses and notes."""
    return _width(text, "label")


@functools.lru_cache(4096)
def term_widths(html: str) -> tuple[float, ...]:
    """Of each part of an equation that a line cannot break, with the space after it."""
    return tuple(_terms(iter(_TOKENS.findall(html)), ""))


def _terms(tokens: Iterator[str], style: str) -> list[float]:
    """Those up to the end of the element that `tokens` are in. A line breaks at a plain space, but not in a fraction."""
    terms = [0.0]
    for token in tokens:
        if token.startswith("</"):
            break
        first, *further = _element(token, tokens, style) if token[0] == "<" else _words(token, style)
        terms[-1] += first
        terms += further
    return terms


def _words(html: str, style: str) -> list[float]:
    *words, last = unescape(html).split(" ")
    return [*(_width(f"{word} ", style) for word in words), _width(last, style)]


def _element(tag: str, tokens: Iterator[str], style: str) -> list[float]:
    if tag.startswith('<span class="f"'):
        next(tokens)  # the numerator's own element
        return [max(sum(_terms(tokens, style)), sum(_terms(tokens, style))) + _AROUND_A_FRACTION]
    scale = _RAISED if tag.startswith("<sup") else _TALL_ROOT if tag.startswith('<span class="s"') else 1
    return [scale * term for term in _terms(tokens, tag[1:-1] if tag[1:-1] in FIRST_CODE else style)]
