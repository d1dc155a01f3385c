"""The pages before the calculations: cover, design criteria, summary, changes and letter."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from calcs.advice import statements
from calcs.catalog.combinations import STANDARDS, combination_label
from calcs.catalog.editions import EDITIONS
from calcs.catalog.references import MANUALS
from calcs.catalog.seismic import SeismicCode
from calcs.catalog.shapes import SOURCE
from calcs.checks.seismic.provisions import provisions_of
from calcs.equations.typeset import HtmlWriter
from calcs.project.model.connection import Connection
from calcs.project.model.key_words import key_in_words
from calcs.project.model.project import Project
from calcs.project.model.structure import StructureKeys
from calcs.report.front.digest import Digest, Group, ratios_apart
from calcs.report.front.materials import USES
from calcs.report.front.scope import Scope
from calcs.report.front.scope_table import without_repeats
from calcs.report.front.seismic import coefficient_tables
from calcs.report.front.symbols import Used
from calcs.report.parts import Part
from calcs.report.revisions.changes import Comparison, change_rows
from calcs.report.templates import Theme, render
from calcs.report.wording import listed

_TABLE_ROWS = 150  # a longer table goes on in another part, which keeps a large job's memory flat
_NAMED_ON_COVER = 24
_WITH_THE_CONTENTS = 24  # rows. A longer summary has sheets of its own
_FEW_CHANGES = 12  # rows. More have sheets of their own
_FEW_ROWS, _SHORT_NOTATION = 3, 5000  # letters of HTML, for about 35 symbols


def _symbol(names: str) -> Markup:
    return Markup(", ".join(map(HtmlWriter("US").name, names.split())))


def _has_given_forces(member: Connection) -> bool:
    """Whether a required strength of it is given outright, and not by load case."""
    loads = member.loads
    return loads.any and not loads.cases and (loads.has_axial or not loads.bending_cases)


def _parts(key: str, title: str, rows: Sequence[Any], table: Callable[..., Markup]) -> Iterator[Part]:
    """A table in as many parts as it needs. `table` renders one, from its `title` and its `rows`."""
    for number, start in enumerate(range(0, max(1, len(rows)), _TABLE_ROWS), 1):
        suffix, own = (f"-{number}", f"{title} (continued)") if start else ("", title)
        yield Part(
            key + suffix, own, key.capitalize() + suffix, table(title=own, rows=rows[start : start + _TABLE_ROWS])
        )


def _summary_row(name: str, worst: Digest, members: Sequence[Digest], noun: str = "") -> dict[str, Any]:
    return {
        "name": name,
        "worst": worst,
        "count": len(members),
        "noun": noun,
        "apart": ratios_apart(members),
        "failing": sum(member.status in ("NG", "INCOMPLETE") for member in members),
        "pressed": any(member.left_out for member in members),  # for an earlier summary.html
        "left_out": max(member.left_out for member in members),
        "anchored": any(member.is_anchored for member in members),
        "warned": any(member.remarks for member in members),
        "changed": any(member.changed for member in members),
    }


@dataclass(frozen=True)
class FrontMatter:
    project: Project
    identity: dict[str, Any]
    theme: Theme
    groups: Sequence[Group]
    scope: Scope
    structures: Sequence[Digest] = ()

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(group.entry.connection.code for group in self.groups))

    @property
    def seismic_codes(self) -> list[SeismicCode]:
        """The editions of AISC 341 to which any brace is checked."""
        members = (entry.connection for entry in self.project.entries if isinstance(entry.connection, Connection))
        return list({one.code.name: one.code for one in map(provisions_of, members) if one}.values())

    @property
    def methods(self) -> list[str]:
        return sorted({method for group in self.groups for method in group.entry.connection.methods}, reverse=True)

    @property
    def members(self) -> list[Digest]:
        return [member for group in self.groups for member in group.members]

    @property
    def everything(self) -> list[Digest]:
        """Whatever has a status."""
        return [*self.structures, *self.members]

    @property
    def analyzed(self) -> list[StructureKeys]:
        """The structures whose forces the package takes, whether or not it has their own sheets."""
        names = dict.fromkeys(group.entry.structure for group in self.groups)
        return [self.project.analyses[name].structure.keys for name in names if name in self.project.analyses]

    @property
    def has_frames(self) -> bool:
        return any(group.governing.has_frame for group in self.groups)

    @property
    def has_bending(self) -> bool:
        return any(member.bending for member in self.members)

    def cover(self, fingerprint: str, depth: str, extract: bool) -> Part:
        members = self.everything
        flagged = {status: [m.id for m in members if m.status == status] for status in ("NG", "INCOMPLETE", "NO LOAD")}
        body = render(
            "cover.html",
            self.theme,
            project=self.identity,
            codes=[*self.codes, *(code.name for code in self.seismic_codes)],
            methods=self.methods,
            count=len(members),
            statuses=Counter(member.status for member in members),
            flagged={status: (ids[:_NAMED_ON_COVER], len(ids)) for status, ids in flagged.items() if ids},
            pressed=sum(bool(member.left_out) for member in members),  # for an office's earlier cover.html
            left_out=Counter(member.left_out for member in members if member.left_out),
            anchored=sum(member.is_anchored for member in members),
            lacking_system=sum(member.lacks_system for member in members),
            fingerprint=fingerprint,
            depth=depth,
            extract=extract,
            tally=self.tally(),
            noun="connection" if any(member.has_end for member in self.members) else "member",
            expected=sum(member.status == "NO LOAD" and member.has_force for member in members),
        )
        return Part("cover", "Cover", "Cover", body)

    def tally(self) -> str:
        """What a package with a structure holds, as in "1 structure, 33 members and 18 joints"."""
        counts = Counter({"structure": len(self.structures), "member": 0, "joint": 0})
        for group in self.groups:
            if group.entry.is_joint or not group.entry.structure:
                counts["joint" if group.entry.is_joint else "other connection"] += len(group.members)
        places = (
            getattr(entry.connection, "in_structure", None) for entry in self.project.entries if not entry.is_joint
        )
        counts["member"] = len({(place.structure, place.panel) for place in places if place})  # each may have two ends
        each = (f"{count} {noun}{'s' * (count > 1)}" for noun, count in counts.items() if count)
        return listed(each) if self.structures else ""

    def criteria(self, depth: str, plugins: Sequence[str], not_archival: Sequence[str]) -> Iterator[Part]:
        connections = [entry.connection for entry in self.project.entries]
        members = [connection for connection in connections if isinstance(connection, Connection)]
        typed = [member for member in members if not member.in_structure]
        by_case: list[Connection | StructureKeys] = [one for one in typed if one.loads.cases or one.loads.bending_cases]
        by_case += self.analyzed
        used = dict.fromkeys((c.combinations or EDITIONS[c.code].combinations, m) for c in by_case for m in c.methods)
        combinations = [
            {
                "standard": name,
                "method": method,
                "clause": STANDARDS[name].clauses[method],
                "rows": [combination_label(row).replace(" ", "\u00a0") for row in STANDARDS[name].combinations(method)],
            }
            for name, method in used
        ]
        materials = {row for group in self.groups for row in group.governing.materials}
        body = render(
            "criteria.html",
            self.theme,
            editions=[EDITIONS[code].title for code in self.codes],
            methods=self.methods,
            units=sorted({connection.units for connection in connections}, reverse=True),
            shapes=SOURCE,
            manuals=list(dict.fromkeys(MANUALS[code] for code in self.codes)),
            materials=sorted(materials, key=lambda row: (USES.index(row[0]), row)),
            combinations=combinations,
            has_bases=any(member.base for member in members),
            seismic=any(member.seismic.has_effects for member in by_case),
            aisc_341=coefficient_tables(self.seismic_codes),
            has_frames=self.has_frames,
            has_bending=self.has_bending,
            given_forces=any(map(_has_given_forces, typed)),
            has_structures=bool(self.structures),
            depth=depth,
            plugins=plugins,
            column_maps=statements(self.project.columns),
            notices=statements(self.project.notices),
            not_archival=not_archival,
        )
        table = functools.partial(
            render, "scope.html", self.theme, has_frames=self.has_frames, has_structures=bool(self.structures)
        )
        rows, title = list(without_repeats(self.scope.rows())), "Scope by detail"
        body += table(title=title, continued=False, general=self.scope.general, rows=rows[:_TABLE_ROWS])
        yield Part("criteria", "Design criteria", "Criteria", body, subtopics=True)
        if rows[_TABLE_ROWS:]:
            yield from list(_parts("scope", title, rows, functools.partial(table, continued=True, general=())))[1:]

    def notation(self, symbols: set[Used]) -> Part:
        every_topic = {topic for topic, _ in symbols}

        def used(names: str, topics: str) -> str:
            """Those of `names` that are printed under one of `topics`, or under any if none is named."""
            under = topics.split() or every_topic
            return " ".join(name for name in names.split() if any((topic, name) in symbols for topic in under))

        body = render("notation.html", self.theme, symbol=_symbol, used=used)
        return Part("notation", "Notation", "Notation", body, runs_on=True)

    def fits_with_the_contents(self, notation: Part) -> bool:
        """Whether the job is so small that one page holds its contents, its summary and its notation."""
        return len(self.groups) + len(self.structures) <= _FEW_ROWS and len(notation.html()) <= _SHORT_NOTATION

    def summary(self) -> Iterator[Part]:
        rows, waiting = [], {one.id: one for one in self.structures}
        for group in self.groups:
            if structure := waiting.pop(group.entry.structure, None):
                rows.append(_summary_row(structure.id, structure, [structure]))
            rows.append(_summary_row(group.name, group.governing, group.members, group.noun))
        table = functools.partial(
            render,
            "summary.html",
            self.theme,
            methods=self.methods,
            has_structures=bool(self.structures),
            is_delegated=self.project.settings.letter is not None,
        )
        parts = _parts("summary", "Summary of results" if self.structures else "Summary of connections", rows, table)
        return (replace(part, runs_on=len(rows) <= _WITH_THE_CONTENTS) for part in parts)

    def changes(self, comparison: Comparison) -> Iterator[Part]:
        old = comparison.old
        since = f"revision {old.revision}" if old.revision else "the earlier issue"
        earlier = {"program": old.program, "fingerprint": old.fingerprint}
        table = functools.partial(render, "changes.html", self.theme, earlier=earlier)
        rows = change_rows(comparison.as_json(), key_in_words)
        parts = _parts("changes", f"Changes since {since}", rows, table)
        return (replace(part, runs_on=len(rows) <= _FEW_CHANGES) for part in parts)

    def letter(self, text: Markup) -> Part:
        letter = self.project.settings.letter
        assert letter
        by_drawing: dict[str, list[tuple[str, tuple[str, ...]]]] = {}  # each mark, with its two ratios
        for structure in self.structures:
            by_drawing.setdefault(structure.drawing or "–", []).append((structure.id, structure.apart))
        for group in self.groups:
            # The exclusions name a typical detail, so its members are listed under that name.
            own: dict[str, list[Digest]] = {}
            for member in group.members:
                own.setdefault(member.drawing or "–", []).append(member)
            for drawing, members in own.items():
                ids = ", ".join(member.id for member in members)
                mark = f"{group.name} ({ids})" if group.members[1:] else ids
                by_drawing.setdefault(drawing, []).append((mark, ratios_apart(members)))
        body = render(
            "letter.html",
            self.theme,
            project=self.identity,
            letter=dict(letter) | {"text": text},
            codes=self.codes,
            methods=self.methods,
            aisc_341=coefficient_tables(self.seismic_codes),
            marks=by_drawing,
            drawings={
                name: [mark for mark, _ in own] for name, own in by_drawing.items()
            },  # for an earlier letter.html
            has_frames=self.has_frames,
            has_bending=self.has_bending,
            has_structures=bool(self.structures),
            exclusions=self.scope.exclusions(),
            exceptions=[f"{member.id} ({member.status})" for member in self.everything if member.status != "OK"],
        )
        return Part("letter", "Letter of delegated connection design", "Letter", body)
