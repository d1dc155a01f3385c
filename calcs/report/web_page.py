"""Writing parts as one self-contained HTML page, which needs no Pango."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from html import escape
from pathlib import Path
from urllib.parse import quote, urlsplit

from markupsafe import Markup

from calcs.assets import FONTS, TEMPLATES, font_rules
from calcs.files import write_whole
from calcs.outputs import Output
from calcs.report.cache import Cache
from calcs.report.html_tags import start_tags
from calcs.report.parts import SAME_WORKING, Document, Listed, Part
from calcs.report.templates import data_url, render, shown

_REFERENCE = re.compile(f'<a class="elsewhere" href="{SAME_WORKING}([0-9a-f]+)"></a>')
_NUMBERED = re.compile(r'<h[23] [^>]*class="(?:numbered|check)"[^>]*>([0-9]+[a-z]?)')


def stamp_file(path: Path) -> Path:
    """While watching, an open page polls this script: a page on disk may load a script, but not fetch."""
    return path.with_name(f"{path.name}.stamp.js")


def _on_one_page(attribute: str, value: str | None, own: str) -> str | None:
    """An anchor is a part's own, so on one page it takes the part's key, `own`. A link to a part leads to its article."""
    if value is not None and attribute == "id":
        return f"{own}-{value}"
    if value and attribute == "href" and value.startswith("#"):
        return f"#{own}-{value[1:]}"
    if value and attribute == "href" and value.startswith("part:"):
        return f"#{urlsplit(value).path}"
    return value


def _relinked(html: str, own: str) -> str:
    """A part's body with its anchors and links as one page needs them. No text is touched."""
    pieces, done = list[str](), 0
    for tag in start_tags(html):
        attributes = [(name, _on_one_page(name, value, own)) for name, value in tag.attributes]
        if attributes != tag.attributes:
            written = " ".join(name if value is None else f'{name}="{escape(value)}"' for name, value in attributes)
            close = "/>" if html.endswith("/>", 0, tag.end) else ">"
            pieces += html[done : tag.start], f"<{tag.name} {written}{close}"
            done = tag.end
    return "".join((*pieces, html[done:]))


def _body(part: Part, document: Document, cache: Cache) -> Markup:
    key = (
        ""
        if isinstance(part.body, str)
        else cache.key("html", part.key, part.body.fingerprint(), document.theme.digest)
    )
    if key and (entry := cache.get(key)):
        return Markup(entry.decode())
    html = _relinked(str(part.html()), quote(part.key, safe=""))
    if key:
        cache.put(key, html.encode())
    return Markup(html)


def _lent(part: Part, body: str) -> Iterator[tuple[str, str]]:
    """The signature of each working in a part that later parts refer to, and a link to it."""
    own = quote(part.key, safe="")
    for signature, anchor in part.lends:
        place = body.find(f' id="{own}-{anchor}"')
        numbers = _NUMBERED.findall(body, 0, body.find("<", place)) if place >= 0 else []
        text = f"{part.prefix}, section {numbers[-1]}" if numbers else part.prefix
        target = f"{own}-{anchor}" if place >= 0 else own
        yield signature, Markup('<a class="elsewhere" href="#{}">{}</a>').format(target, shown(text))


def _with_references(body: str, links: Mapping[str, str]) -> Markup:
    return Markup(_REFERENCE.sub(lambda found: links[found[1]], body))


def write_html(
    document: Document, output: Output, cache: Cache, progress: Callable[[int, int], None] | None, live: bool
) -> None:
    parts = list(document.parts)
    if document.has_contents:
        parts.insert(1, document.contents(Listed(part, f"{part.prefix}.1") for part in parts[1:]))
    sections, links = [], dict[str, str]()
    for part in parts:
        carried = data_url("attachment.pdf", part.attachment) if part.attachment else ""
        names = {"key": quote(part.key, safe=""), "subject": part.subject, "prefix": part.prefix, "basis": part.basis}
        body = _body(part, document, cache)
        links.update(_lent(part, body))
        sections.append(names | {"body": _with_references(body, links), "attachment": carried})
        if progress:
            progress(len(sections), len(parts))
    css = font_rules([data_url(font.name, font.read_bytes()) for font in FONTS]) + document.theme.stylesheet()
    css += (TEMPLATES / "screen.css").read_text(encoding="utf-8")
    stamp = hashlib.sha256(ascii((sections, css, document.identity)).encode()).hexdigest()[:16] if live else ""
    page = render(
        "web_page.html",
        document.theme,
        project=document.identity,
        title=document.title,
        css=Markup(css.replace("<", "\\3c ")),
        sections=sections,
        stamp=stamp,
        stamp_url=quote(stamp_file(output.path).name),
    )
    output.write(page.encode())
    if live:
        write_whole(stamp_file(output.path), f'built("{stamp}");'.encode())
