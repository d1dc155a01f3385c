"""How an analysis names its members, and which spellings of a name are the same."""

from __future__ import annotations

import re
from typing import NamedTuple

from calcs.errors import Owner, printable
from calcs.units.parse import tidy

_HALF = re.compile(r"(.+?)[ _(-]+(max|min)(?:imum)?\)?", re.IGNORECASE)


class AnalysisMember(NamedTuple):
    """ETABS numbers its links apart from its frames, so a `link` may have a frame's name."""

    name: str
    story: str = ""
    label: str = ""
    link: bool = False

    @property
    def names(self) -> set[str]:
        """The ids that stand for this member."""
        places = (f"{self.story}{mark}{self.label}" for mark in "/- " if self.story and self.label)
        return {self.name, self.label, *places} - {""}

    @property
    def place(self) -> str:
        return f"{self.story}/{self.label}" if self.story and self.label else self.label

    @property
    def key(self) -> AnalysisMember:
        """The same for names that differ only in their spelling."""
        return AnalysisMember(loose(self.name), loose(self.story), loose(self.label), self.link)

    @property
    def owner(self) -> Owner:
        """Of a fault in one of its rows."""
        return Owner("analysis members", str(self.key))

    def __str__(self) -> str:
        place = self.place
        return place if self.name == self.label else f"{self.name} ({place})" if place else self.name


def whole(name: str) -> str:
    """152 for the 152.0 that a script or a number format makes of it."""
    return name.partition(".")[0] if name.endswith("0") and re.fullmatch(r"[0-9]+\.0+", name) else name


def loose(name: str) -> str:
    return whole(printable(tidy(name)).replace(" ", "").casefold())


def halves(name: str) -> tuple[str, str]:
    """The combination and the half of its envelope in `COMB3 MAX`: COMB3 and max. Any other name has no half."""
    found = _HALF.fullmatch(name[:200])
    return (found[1], found[2].lower()) if found else (name, "")
