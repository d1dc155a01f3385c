"""Putting imported forces into the connections' input."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.advice import Advised, Sentence
from calcs.catalog.combinations import CASES, Method
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.forces.bending.axes import Profile
from calcs.project.forces.bending.importing import MemberForces, with_bending
from calcs.project.forces.frames.differences import differences
from calcs.project.forces.matching import Export
from calcs.project.forces.names import AnalysisMember, loose
from calcs.project.forces.rows import AxialForce
from calcs.project.model.connection import Connection
from calcs.project.model.fields import fold
from calcs.project.model.loads import GIVEN_KEYS, Imported
from calcs.project.notices import Notices, some
from calcs.project.raw import Table

_KEYS: dict[Method, str] = {"LRFD": "Pu", "ASD": "Pa"}
_AXIAL = frozenset((*CASES, *GIVEN_KEYS))


class Match(NamedTuple):
    """A member that a connection takes. `name` is the `analysis_id` that found it, or '' where the id did."""

    export: Export
    member: AnalysisMember
    name: str


class Taken(NamedTuple):
    """What a connection takes from the tables by one method: its axial forces, and the rows that they are from."""

    axial: Imported
    members: list[MemberForces]


def imported_by(connection: Connection, taken: dict[Method, Taken]) -> dict[Method, Imported]:
    """The axial forces with what bends the member, whose axes depend on its shape."""
    return {method: with_bending(*one, Profile.of(connection)) for method, one in taken.items()}


@dataclass
class Loader:
    """Gives each connection its forces, and keeps what there is to report.

    `unlisted` gathers the methods that are in use but have no combinations, and `matches` each connection's members.
    `notices` say to each connection what `finish` says of all.
    """

    exports: list[Export]
    found: Notices
    unlisted: set[Method] = field(default_factory=set)
    overridden: list[str] = field(default_factory=list)
    matches: dict[str, list[Match]] = field(default_factory=dict)
    absent: list[str] = field(default_factory=list)
    uncompared: list[str] = field(default_factory=list)
    notices: dict[str, list[str]] = field(default_factory=dict)

    def load(self, raw: Table, name: str, own: Table) -> dict[Method, Taken]:
        """Give `raw` its required strengths, each placed at its cell, unless it has axial loads of its own.

        `own` is the connection as typed. If its loads only bend it, the table stands in place of any default axial load.
        """
        named = _analysis_ids(raw)
        try:
            matches = self.matches[name] = [
                Match(export, member, one if named else "")
                for one in named or [name]
                for export in self.exports
                if (member := export.member(one))
            ]
        except Refusal as refusal:
            raise Refusal("analysis_id" if named else "id", refusal.cause, refusal.remedy) from None
        for export, one in itertools.product(self.exports, named or [name]):
            for member in export.named(one):
                self.found.rests(name, member.owner)
        if not matches:
            if named:
                self.absent.append(f"{name} ({some(named, 4)})")
                self.notices[name] = [Message("No force table has the `analysis_id` {}.", some(named, 4))]
            return {}
        used = fold(str(raw.get("method") or "LRFD"))
        methods = [method for method in _KEYS if used in (method.lower(), "both")]
        members = {
            method: [
                MemberForces(export, member, export.forces(member, method, self.found)) for export, member, _ in matches
            ]
            for method in methods
        }
        rows = {
            method: [(force, match.name) for match, one in zip(matches, listed, strict=True) for force in one.forces]
            for method, listed in members.items()
        }
        forces = {method: _worst(listed) for method, listed in rows.items() if listed}
        loads = raw.get("loads")
        if loads and (not isinstance(loads, Table) or has_axial(own if own.get("loads") else raw)):
            theirs = ", ".join(_both_senses(method, rows[method]) for method in forces)
            tabled = f" ({theirs} in the table)" if theirs else ""
            self.overridden.append(name + tabled)
            self.notices[name] = [f"Its own loads stand in place of the imported forces{tabled}, and are not added."]
            if any(one.is_bent for listed in members.values() for one in listed):
                self.notices[name].append("The moments and shears that the table has for it are not used either.")
            return {}
        if missing := {m for m in methods if not any(m in export.combinations for export in self.exports)}:
            self.unlisted |= missing
            return {}
        if forces:
            where = raw.places["loads"] if loads else next(iter(forces.values()))[0].line.where
            typed = raw.section("loads")  # other connections may share it
            raw.put("loads", Table(where).take(typed, (key for key in typed if key not in _AXIAL)), where)
        for method, (force, _) in forces.items():
            raw["loads"].put(_KEYS[method], force.text, force.line.where)
        for method in forces:
            loaded = {one for _, one in rows[method]}
            if lacking := [one for one in named if one not in loaded]:
                cause = f"There are no {method} forces for {some(lacking)}, which may be the member that governs."
                raise Refusal("analysis_id", cause, "Mend the name, export its forces too, or take it off the list.")
        return {method: Taken(imported, members[method]) for method, (_, imported) in forces.items()}

    def compare(self, connection: Connection) -> list[Advised]:
        """Where the connection's member is not the model's."""
        sentences: list[Advised] = []
        for export in self.exports:
            members = [one.member for one in self.matches.get(connection.id, ()) if one.export is export]
            names = dict.fromkeys(loose(member.name) for member in members if not member.link)
            frames = [export.frames[name] for name in names if name in export.frames]
            sentences += differences(connection, frames, export.source.file)
            self.uncompared += (frame.section for frame in frames if not frame.shape)
        return sentences

    def _unmatched(self) -> Iterator[Sentence]:
        if names := some(self.overridden):
            yield f"Own loads stand in place of the imported forces of {names}."
        if names := some(self.absent):
            yield Advised(
                f"No force table has the member that is named for {names}.",
                keyed=Message("No force table has the `analysis_id` of {}.", names),
            )
        if names := some(self._by_chance()):
            yield Advised(
                f"These take the forces of the member of the analysis that has their mark: {names}.",
                keyed=Message(
                    "These have no `analysis_id`, and take the forces of the member that has their id: {}.", names
                ),
            )
        if names := some(self.uncompared):
            yield f"These sections of the model are no known shapes, and are not compared with the members': {names}."

    def finish(self) -> list[Refusal]:
        """Report what was not matched. Returns the faults of the `forces` key."""
        self.found.warnings += self._unmatched()
        faults = [
            Refusal(
                "forces",
                f"{method} is in use, but no combination is listed for it.",
                Message("Add '{}: […]'.", method, form="Choose its combinations."),
            )
            for method in sorted(self.unlisted)
        ]
        for export in self.exports:
            self.found.warnings += export.notices()
            if not export.used:
                cause = f"No member of {export.source.file} has a connection's id."
                remedy = Message("Give each connection its member's name as `'analysis_id'`.")
                members = some(map(str, export.members), 5)
                faults.append(Refusal("forces", cause, Message("Its members are {}. {}", members, remedy)))
        return faults

    def _by_chance(self) -> list[str]:
        """Where marks are tied to members, a mark that is a bare number or another mark's member may match by chance."""
        tied = defaultdict(set)
        for one in (one for matches in self.matches.values() for one in matches if one.name):
            tied[one.export.source.file].add(one.member)
        return [
            name
            for name, matches in self.matches.items()
            for export, member, tie in matches
            if not tie and export.source.file in tied and (name.isdigit() or member in tied[export.source.file])
        ]


def has_axial(connection: Table) -> bool:
    """Whether its loads hold an axial force."""
    return not _AXIAL.isdisjoint(connection.section("loads"))


def _analysis_ids(raw: Table) -> list[str]:
    """A value of any other form is refused with the rest of the connection."""
    typed = raw.get("analysis_id")
    listed = typed if isinstance(typed, list) else [typed]
    return [name.strip() for name in listed if isinstance(name, str) and name.strip()]


def _worst(forces: list[tuple[AxialForce, str]]) -> tuple[AxialForce, Imported]:
    """The greatest tension, or zero where there is none, and where it and any compression stand."""
    (pull, pulled), (push, pushed) = (extreme(forces, key=lambda one: one[0].kip) for extreme in (max, min))
    source = _source(pull, pulled)
    if pull.kip < 0:
        member = f"member {pulled}, " if pulled else ""
        pull, source = pull._replace(kip=0, text="0"), f"no tension in {member}{pull.line.table.source.file}"
    along: dict[str, list[float]] = defaultdict(list)
    for force, _ in forces:
        along[force.line.combination].append(force.kip)
    each = tuple((name, min(found), max(found)) for name, found in along.items())
    if push.kip < 0:
        return pull, Imported(source, -push.kip, _source(push, pushed), each)
    return pull, Imported(source, by_combination=each)


def _source(force: AxialForce, member: str) -> str:
    table, name = force.line.table, force.line.combination
    combination = f"combination {name}" if name.isdigit() else name
    file = table.source.file if table.only_sheet else f"{table.source.file}, sheet {table.block.sheet.name},"
    return ", ".join(filter(None, (combination, member and f"member {member}", f"{file} row {force.line.row.number}")))


def _both_senses(method: Method, forces: list[tuple[AxialForce, str]]) -> str:
    key, push = _KEYS[method], min((force for force, _ in forces), key=lambda force: force.kip)
    tension = f"{key} {_worst(forces)[0].text}"
    return f"{tension}, C{key[1]} {push.text.lstrip('-')}" if push.kip < 0 else tension
