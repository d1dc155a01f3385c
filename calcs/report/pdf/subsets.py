"""Cutting a bundled font down to the glyphs that a package uses."""

from __future__ import annotations

import io
import json

from calcs.assets import FONTS
from calcs.report.pdf.folding import unfold

NUMBERS_FONT = 1
# What may be stamped on a page in that font: its number, and the names of sheets.
STAMPED = "".join(map(chr, range(ord(" "), ord("~") + 1))) + "×"


def subset_of(index: int, glyphs: list[int]) -> bytes:
    """A line of JSON with the font's metrics, then the font cut down to `glyphs`, which keep their numbers."""
    from fontTools import agl, subset
    from fontTools.ttLib import TTFont

    font = TTFont(FONTS[index], recalcTimestamp=False, recalcBBoxes=False)
    count, cmap, order = font["maxp"].numGlyphs, font.getBestCmap(), font.getGlyphOrder()
    letters = {letter: font.getGlyphID(cmap[ord(letter)]) for letter in STAMPED * (index == NUMBERS_FONT)}
    kept = sorted({0, *letters.values(), *(glyph for glyph in glyphs if glyph < count)})
    head, scale = font["head"], 1000 / font["head"].unitsPerEm
    coded = {name: unfold(chr(code)) for code, name in sorted(cmap.items(), reverse=True)}
    stems = {glyph: order[glyph].partition(".")[0] for glyph in kept}  # a variant is named for its letter: a.sups
    metrics = {
        "texts": [
            (glyph, coded.get(order[glyph]) or coded.get(stem) or agl.toUnicode(stem)) for glyph, stem in stems.items()
        ],
        "letters": letters,
        "widths": [(glyph, round(font["hmtx"][order[glyph]][0] * scale)) for glyph in kept],
        "box": [round(value * scale) for value in (head.xMin, head.yMin, head.xMax, head.yMax)],
        "cap": round(font["OS/2"].sCapHeight * scale),
        "slant": font["post"].italicAngle,
    }
    options = subset.Options(retain_gids=True, hinting=False, notdef_outline=True, layout_closure=False)
    for table in ("GSUB", "GPOS", "GDEF", "BASE", "STAT"):  # a PDF has no use for them, and reading them takes seconds
        if table in font:
            del font[table]
    cutter, out = subset.Subsetter(options), io.BytesIO()
    cutter.populate(gids=kept)
    cutter.subset(font)
    font.save(out)
    return json.dumps(metrics).encode() + b"\n" + out.getvalue()
