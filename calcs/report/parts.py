"""A package is a list of parts. Each is laid out by itself and knows only its own sheet numbers."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from calcs.report.templates import Theme, render

CONTENTS = "Contents"  # the subject of the table of contents, and the prefix of its sheets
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
    runs_on: bool = False  # in a PDF, it follows the part before it on that part's sheets
    followers: tuple[Part, ...] = ()  # those that have been joined to it so, without their bodies

    def html(self, for_pdf: bool = False) -> str:
        return self.body if isinstance(self.body, str) else self.body.html(for_pdf)


class Listed(NamedTuple):
    """A part in the table of contents. `page` is None in HTML. Each topic has its label, and its page within the part."""

    part: Part
    sheet: str
    page: int | None = None
    topics: Sequence[tuple[str, int]] = ()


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

    def contents(self, listed: Iterable[Listed]) -> Part:
        """The table of contents. An office's earlier contents.html reads `entries`, where a part that runs on is a topic."""
        rows, entries = [], list[dict[str, Any]]()
        for part, sheet, page, topics in listed:
            names = {"key": part.key, "subject": part.subject, "prefix": part.prefix, "group": part.group}
            rows.append(names | {"sheet": sheet, "page": page, "topics": topics})
            if not (page and part.runs_on):
                entries.append(rows[-1] | {"topics": list(topics)})
            elif entries:
                entries[-1]["topics"].append((part.subject, page - entries[-1]["page"]))
        body = render("contents.html", self.theme, parts=rows, entries=entries)
        return Part("contents", CONTENTS, CONTENTS, body)
