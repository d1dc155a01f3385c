"""A memo: the calculations with no front matter, between a line of basis and a space for the seal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from calcs.advice import statements
from calcs.catalog.editions import EDITIONS
from calcs.project.model.joint import Joint
from calcs.report.front.digest import Group
from calcs.report.front.pages import FrontMatter
from calcs.report.front.seismic import coefficient_tables
from calcs.report.parts import Part, Recipe
from calcs.report.templates import render

TITLE = "Calculation memo"


@dataclass(frozen=True)
class _Framed:
    """A part's body, with what the memo puts before and after it."""

    before: Markup
    body: str | Recipe
    after: Markup

    def fingerprint(self) -> str:
        return repr(
            ("memo", self.before, self.body if isinstance(self.body, str) else self.body.fingerprint(), self.after)
        )

    def html(self, for_pdf: bool = False) -> str:
        body = self.body if isinstance(self.body, str) else self.body.html(for_pdf)
        return Markup('<div class="memo">{}{}{}</div>').format(self.before, Markup(body), self.after)


@dataclass(frozen=True)
class Memo:
    """What a memo says in the place of a package's cover and criteria. `is_extract` if it has only some of the project."""

    front: FrontMatter
    fingerprint: str
    plugins: Sequence[str]
    is_extract: bool

    def parts(self, calculations: Sequence[Part]) -> Iterator[Part]:
        """The first calculation opens with the basis, and the last closes with the seal."""
        theme, context = self.front.theme, self.context()
        groups = {f"sheets-{group.name}": group for group in self.front.groups}
        for part in calculations:
            before = render("memo_opening.html", theme, **context) if part is calculations[0] else Markup()
            after = self.of_other_members(groups[part.key]) if part.key in groups else Markup()
            if part is calculations[-1]:
                after += render("memo_closing.html", theme, **context)
            yield replace(part, body=_Framed(before, part.body, after))

    def context(self) -> dict[str, Any]:
        front, everything = self.front, self.front.everything
        flagged = {one: [m.id for m in everything if m.status == one] for one in ("NG", "INCOMPLETE", "NO LOAD")}
        return {
            "title": TITLE,
            "project": front.identity,
            "editions": [EDITIONS[code].title for code in front.codes],
            "methods": front.methods,
            "aisc_341": coefficient_tables(front.seismic_codes),
            "count": len(everything),
            "flagged": {status: ids for status, ids in flagged.items() if ids},
            "expected": sum(member.status == "NO LOAD" and member.has_force for member in everything),
            "rows": [
                *((one.id, one) for one in front.structures),
                *((group.name, group.governing) for group in front.groups),
            ],
            "left_out": Counter(member.left_out for member in everything if member.left_out),
            "anchored": [member.id for member in everything if member.is_anchored],
            "lacking_system": [member.id for member in everything if member.lacks_system],
            "extract": self.is_extract,
            "absent": self.absent(),
            "has_frames": front.has_frames,
            "has_bending": front.has_bending,
            "has_structures": bool(front.structures),
            "column_maps": statements(front.project.columns),
            "notices": statements(front.project.notices),
            "plugins": self.plugins,
            "fingerprint": self.fingerprint,
        }

    def absent(self) -> list[str]:
        """The joints, members and structures that the memo's own meet or belong to, and that it leaves out."""
        met: list[str] = []
        for entry in self.front.project.entries:
            own = entry.connection
            met += [one.id for one in (own.connections if isinstance(own, Joint) else own.at_joints)]
            met += [entry.structure] if entry.structure else []
        present = {one.id for one in self.front.everything}
        return [name for name in dict.fromkeys(met) if name not in present]

    def of_other_members(self, group: Group) -> Markup:
        """What holds only for members of a group that are tabulated. Those that are worked state their own."""
        worked = {group.governing.id, *(one.entry.connection.id for one in group.also)}
        covered = {member.id: self.front.scope.by_id[member.id] for member in group.members}
        lists = {
            "Also not checked": {name: [one.text for one in own.not_checked] for name, own in covered.items()},
            "Also assumed": {name: list(own.assumptions) for name, own in covered.items()},
        }
        found = {}
        for title, by_member in lists.items():
            stated = {sentence for name in worked for sentence in by_member[name]}
            holders: dict[str, list[str]] = {}
            for name, sentences in by_member.items():
                for sentence in sentences:
                    if sentence not in stated:
                        holders.setdefault(sentence, []).append(name)
            found[title] = [f"{', '.join(names)}: {sentence}" for sentence, names in holders.items()]
        return render("memo_members.html", self.front.theme, lists=found)
