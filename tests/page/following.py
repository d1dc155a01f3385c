"""An engineer who reads nothing but what the page marks: amber fields, offers, links, errors and picks."""

import json
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from calcs.project.raw import dotted

_VOID = ("input", "br", "img", "link", "meta", "hr", "col")
# What an engineer would type, by the last word of a field's key.
KNOWN = {
    "length": "10 ft",
    "unbraced": "6 in",
    "K": "1.2",
    "single_angle": "planar",
    "pretensioned": "true",
    "slip": "A",
    "ear": "1/2 in",
    "utilization": "0.5",
    "compression": "checked elsewhere",
    "E": "10 kip",
    "Pu": "±10 kip",
}


@dataclass
class Node:
    tag: str
    attributes: dict
    above: tuple
    text: str = ""

    def has(self, name):
        return name in (self.attributes.get("class") or "").split()

    def within(self, name):
        return any(one.attributes.get("id") == name for one in self.above)

    @property
    def path(self):
        return json.loads(self.attributes.get("data-path") or self.attributes["data-show"])

    @property
    def is_in_view(self):
        """Neither put away nor in a closed section."""
        is_closed = any(one.tag == "details" and "open" not in one.attributes for one in self.above)
        return not is_closed and not any(one.has("spare") for one in (self, *self.above))


@dataclass
class View(HTMLParser):
    """A view as far as its sheet."""

    html: str
    nodes: list = field(default_factory=list)
    opened: list = field(default_factory=list)

    def __post_init__(self):
        super().__init__()
        self.feed(self.html.partition("<calcs-sheet")[0])
        self.status = re.search('data-status="(.*?)"', self.html)[1]

    def handle_starttag(self, tag, attributes):
        self.nodes.append(node := Node(tag, dict(attributes), tuple(self.opened)))
        if tag not in _VOID:
            self.opened.append(node)

    def handle_endtag(self, tag):
        while any(one.tag == tag for one in self.opened) and self.opened.pop().tag != tag:
            pass

    def handle_data(self, data):
        for node in self.opened:
            if node.tag in ("li", "p", "a", "button", "h2", "tr"):
                node.text += data

    @property
    def fields(self):
        return {one.attributes["name"]: one for one in self.nodes if "data-field" in one.attributes}

    @property
    def amber(self):
        """Each field, section and button that adds one, by its dotted key."""
        marked = (one for one in self.nodes if "data-path" in one.attributes and not one.within("asked"))
        return {
            dotted(one.path): one
            for one in marked
            if one.has("asked") or ("data-field" in one.attributes and one.above[-1].has("asked"))
        }

    @property
    def faulty(self):
        return {name: one for name, one in self.fields.items() if "aria-invalid" in one.attributes}

    @property
    def shown(self):
        """The keys that the result's side links to on this form."""
        return [dotted(one.path) for one in self.nodes if "data-show" in one.attributes and one.within("asked")]

    @property
    def elsewhere(self):
        """The view and the key of each link to another form."""
        links = (urlsplit(one.attributes["href"]) for one in self.nodes if one.has("leads") and one.within("asked"))
        return [
            (
                re.sub("&?token=[^&]*", "", f"{one.path}?{one.query}"),
                dotted(json.loads(unquote(one.fragment.removeprefix("show=")))),
            )
            for one in links
        ]

    @property
    def asks(self):
        return [" ".join(one.text.split()) for one in self.nodes if one.tag == "li" and one.within("asked")]

    def button(self, attribute, value=None):
        found = (one for one in self.nodes if one.tag == "button" and attribute in one.attributes)
        return next((one for one in found if value in (None, one.attributes[attribute])), None)

    def check(self):
        """What is amber is in view, has a link and has its reason; and each link leads to something amber."""
        assert set(self.shown) <= set(self.amber)
        assert all(one.is_in_view for one in (*self.amber.values(), *self.faulty.values()))
        if any(one.attributes.get("id") == "asked" for one in self.nodes):
            assert set(self.shown) == set(self.amber)
        assert bool(self.amber) == any(one.has("why") and one.text for one in self.nodes)


def knowing(loads):
    """The `answer` of an engineer whose members have these loads."""

    def answer(address, key):
        if key == "loads":
            return loads
        if key.startswith("members.") and key.endswith(".start"):
            return {key: "17.5 in"}
        if key == "base.column.loads":
            return {f"base.column.{name}": "0 kip" for name in loads}
        return {key: KNOWN[word]} if (word := key.rpartition(".")[2]) in KNOWN else {}

    return answer


def follow(page, address, answer):
    """Do one thing at a time until the page marks nothing that `answer` has a value for. Returns the last view.

    `answer` takes a view's address and a dotted key, and gives the fields to type for it.
    """
    for _ in range(20):
        view = View(page.html(address))
        if 'id="picking"' in view.html:  # a structure's picks are sought in the background
            page.workspace.picker.search.over.wait()
            view = View(page.html(address))
        if not _step(page, address, view, answer, follows_links=True):
            return view
    raise AssertionError(f"The page goes on asking: {view.asks}")


def _step(page, address, view, answer, follows_links):
    view.check()
    if offer := view.button("data-offer"):
        return page.act(address, offer.attributes["data-action"], dotted(offer.path), text=offer.attributes["value"])
    for key, node in view.amber.items():
        if node.tag == "button" and answer(address, key):
            return page.act(address, "add", key)
    typed = {
        name: text
        for key in view.faulty | view.amber
        for name, text in answer(address, key).items()
        if view.fields[name].attributes["data-value"] != text
    }
    for name, text in typed.items():
        assert view.fields[name].is_in_view, name
        page.set(address, name, text)
    if typed:
        return True
    for other, key in view.elsewhere if follows_links else ():
        there = View(page.html(other))
        assert any(key == name or key.startswith(f"{name}.") for name in there.amber), (other, key)
        if _step(page, other, there, answer, follows_links=False):
            return True
    return view.button("data-action", "pick") and page.act(address, "pick")
