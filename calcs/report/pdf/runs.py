"""Short parts that follow each other on the same sheets, and where each then stands."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from markupsafe import Markup

from calcs.report.parts import Listed, Part
from calcs.report.pdf.layout import RenderedPart

Heading = tuple[str, int, float]  # its label, its page in the part, and its height


def _joined(first: Part, follower: Part) -> Part:
    """One part that holds both, under the subject and the sheet numbers of the first."""
    opening = Markup('<div class="follows" id="{}">').format(_anchor(follower))
    body = f"{first.html(for_pdf=True)}{opening}{follower.html(for_pdf=True)}</div>"
    return replace(first, body=body, followers=(*first.followers, replace(follower, body="")))


def run_together(parts: Iterable[Part]) -> list[Part]:
    """Each part that `runs_on` is joined to the one before it."""
    found: list[Part] = []
    for part in parts:
        found.append(_joined(found.pop(), part) if part.runs_on and found else part)
    return found


def _anchor(follower: Part) -> str:
    return f"part-{follower.key}"


def each_in(run: Part, rendered: RenderedPart) -> Iterator[tuple[Part, int, float | None, list[Heading]]]:
    """The first part and each follower, with the page and the height at which it starts, and its headings."""
    starts: list[tuple[Part, int, float | None]] = [(run, 0, None)]
    for follower in run.followers:
        page, box = rendered.anchors.get(_anchor(follower), (0, None))
        starts.append((follower, page, box[3] if box else None))
    headings: list[list[Heading]] = [[] for _ in starts]
    for level, label, page, height in rendered.bookmarks:
        if level == 2:
            begun = [top is None or (own, -top) <= (page, -height) for _, own, top in starts]
            headings[sum(begun) - 1].append((label, page, height))
    return ((*start, own) for start, own in zip(starts, headings, strict=True))


def listed(run: Part, rendered: RenderedPart, first_page: int) -> Iterator[Listed]:
    """Its entries in the table of contents."""
    for part, page, _, headings in each_in(run, rendered):
        topics = [(label, own - page) for label, own, _ in headings if part.subtopics]
        yield Listed(part, f"{run.prefix}.{page + 1}", first_page + page, topics)
