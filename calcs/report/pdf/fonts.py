"""The bundled fonts, embedded once for the whole package, and the page numbers that are set in them."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcs.assets import FONTS
from calcs.report.pdf.subsets import NUMBERS_FONT

Glyphs = dict[int, dict[int, str]]  # by font, each glyph's text


def by_font(used: Iterable[tuple[int, int, str]]) -> Glyphs:
    texts: Glyphs = {NUMBERS_FONT: {}}
    for index, glyph, text in sorted(used):
        texts.setdefault(index, {}).setdefault(glyph, text.replace("\u00a0", " "))  # so that a search finds "5 kip"
    return dict(sorted(texts.items()))


class SharedFonts:
    """The bundled fonts as objects of one PDF. `subsets` has each one's `subset_of` the glyphs in `texts`."""

    def __init__(self, pdf: pikepdf.Pdf, texts: Glyphs, subsets: Mapping[int, bytes]) -> None:
        self.objects: dict[int, pikepdf.Object] = {}
        self.in_unicode = True  # every glyph stands for some text
        for index, by_glyph in texts.items():
            head, _, program = subsets[index].partition(b"\n")
            metrics = json.loads(head)
            own = dict(metrics["texts"])
            by_glyph = {glyph: _meaning(typed, own.get(glyph, "")) for glyph, typed in by_glyph.items()}
            self.in_unicode &= all(by_glyph.values())
            if index == NUMBERS_FONT:
                self.letters, self.widths = metrics["letters"], dict(metrics["widths"])
                by_glyph |= {glyph: letter for letter, glyph in self.letters.items()}
            self.objects[index] = _font(pdf, index, program, metrics, by_glyph)

    def has(self, text: str) -> bool:
        """Whether `text` can be stamped."""
        return all(letter in self.letters for letter in text)

    def width(self, text: str, size: float) -> float:
        return float(size * sum(self.widths[self.letters[letter]] for letter in text) / 1000)

    def right_aligned(self, text: str, right: float, baseline: float, size: float) -> bytes:
        return self.shown(text, right - self.width(text, size), baseline, size)

    def shown(self, text: str, left: float, baseline: float, size: float) -> bytes:
        """Operators that show `text`, in the font named /PageNumber."""
        shown = "".join(f"{self.letters[letter]:04x}" for letter in text)
        return f"BT 0 g /PageNumber {size} Tf {left:.2f} {baseline} Td <{shown}> Tj ET".encode()


def _meaning(typed: str, own: str) -> str:
    """What a glyph copies as: the text that it was first drawn for, if the font agrees.

    Where a letter and its accents take several glyphs, WeasyPrint may give all the text to the last and none to the others.
    """
    agrees = unicodedata.normalize("NFKC", typed) == unicodedata.normalize("NFKC", own)
    return typed if agrees or not own else own.replace("\u00a0", " ")


def _font(
    pdf: pikepdf.Pdf, index: int, program: bytes, metrics: dict[str, Any], texts: dict[int, str]
) -> pikepdf.Object:
    name = Name(f"/CALCS{chr(ord('A') + index)}+{FONTS[index].stem}")
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=name,
        Flags=4 + 64 * bool(metrics["slant"]),
        FontBBox=metrics["box"],
        ItalicAngle=round(metrics["slant"]),
        Ascent=780,
        Descent=-220,
        CapHeight=metrics["cap"],
        StemV=80,
        FontFile2=pdf.make_stream(program, Length1=len(program)),
    )
    descendant = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=name,
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        CIDToGIDMap=Name.Identity,
        W=Array([item for glyph, width in metrics["widths"] for item in (glyph, [width])]),
        FontDescriptor=pdf.make_indirect(descriptor),
    )
    return pdf.make_indirect(
        Dictionary(
            Type=Name.Font,
            Subtype=Name.Type0,
            BaseFont=name,
            Encoding=Name("/Identity-H"),
            DescendantFonts=[pdf.make_indirect(descendant)],
            ToUnicode=pdf.make_stream(_to_unicode(texts)),
        )
    )


def _to_unicode(texts: dict[int, str]) -> bytes:
    pairs = [f"<{glyph:04x}> <{text.encode('utf-16-be').hex()}>" for glyph, text in sorted(texts.items()) if text]
    blocks = (pairs[i : i + 100] for i in range(0, len(pairs), 100))
    return "\n".join(
        (
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
            *("\n".join((f"{len(block)} beginbfchar", *block, "endbfchar")) for block in blocks),
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        )
    ).encode()
