"""A package is a list of parts. Each is laid out by itself and knows only its own sheet numbers."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from calcs.report.templates import Theme, render

SAME_WORKING = "same:"  # with a signature, the target of a link to a working that another part prints


class Recipe(Protocol):
    """A body that is costly to write, and is written only when the cache has no pages for it."""

    def fingerprint(self) -> str:
        """Text that differs whenever `html` would, given the same program and templates."""

    def html(self, for_pdf: bool = False) -> str:
        """The body. `for_pdf`, it may take forms that look the same there and are laid out faster."""


@dataclass(frozen=True)
class Part:
    """A run of sheets: the cover, the criteria, or one connection's calculation.

    `key` is unique, and the target of links written href="part:KEY". Sheets are numbered `prefix`.1, .2, …
    The body's <h1> and <h2> become bookmarks. `subject` stands in the title block and the contents.
    """

    key: str
    subject: str
    prefix: str
    body: str | Recipe
    basis: str = ""  # the code and method, for the footer
    group: str = ""  # its heading in the contents
    subtopics: bool = False  # list its <h2> in the contents too
    page_css: str = ""  # further @page rules, made by the program alone
    attachment: bytes = b""  # a PDF whose pages go onto this part's
    lends: tuple[tuple[str, str], ...] = ()  # the signature and the anchor of each working that later parts refer to

    def html(self, for_pdf: bool = False) -> str:
        return self.body if isinstance(self.body, str) else self.body.html(for_pdf)


@dataclass(frozen=True)
class Embedded:
    """A file carried inside the PDF, already deflated. `relationship` is PDF/A-3's: Source or Data."""

    name: str
    deflated: bytes
    size: int
    relationship: str

    @classmethod
    def of(cls, name: str, data: bytes, relationship: str) -> Embedded:
        return cls(name, zlib.compress(data), len(data), relationship)


@dataclass(frozen=True)
class Document:
    """Parts, and what every page and the file itself say about them."""

    parts: Sequence[Part]
    title: str
    identity: dict[str, Any]
    paper: tuple[float, float]
    theme: Theme
    has_contents: bool = False
    files: Sequence[Embedded] = ()
    archival: bool = True

    def contents(self, entries: Iterable[tuple[Part, int | None, list[tuple[str, int]]]]) -> Part:
        """The table of contents. Each entry has a part, its first page (None in HTML) and its topics: (label, page in it)."""
        rows = [
            {
                "key": one.key,
                "subject": one.subject,
                "prefix": one.prefix,
                "group": one.group,
                "page": page,
                "topics": topics,
            }
            for one, page, topics in entries
        ]
        return Part("contents", "Contents", "Contents", render("contents.html", self.theme, entries=rows))
