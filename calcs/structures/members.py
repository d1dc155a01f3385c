"""The connections that a structure's panels are checked as: each with its length, its bracing and its forces."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from calcs.advice import Advised
from calcs.message import Message
from calcs.model.diagrams import Diagram, Signs, Station
from calcs.model.findings import Findings
from calcs.model.framing import Node, Panel
from calcs.project.model.analyzed import Analyzed, SolvedCombination
from calcs.project.model.connection import Connection, InStructure, Member
from calcs.project.model.key_words import key_in_words
from calcs.project.model.loads import GIVEN, Imported, Loads
from calcs.project.model.project import Entry
from calcs.project.model.structure import Described
from calcs.project.raw import Table
from calcs.structures.by_others import state_ends_by_others
from calcs.structures.lengths import Bracing, lengths_of
from calcs.structures.seismic_braces import is_in_a_V, is_seismic_brace, state_brace_in_frame
from calcs.structures.unbraced import Unbraced, out_of_plane
from calcs.units.format import quantity
from calcs.units.kinds import SPAN

_NEGLIGIBLE = 0.01  # of the structure's maximum force: a compression that does not need a node to be held


def member_entries(analyzed: Analyzed) -> list[Entry]:
    """An entry for each panel, and a second for a panel whose two ends differ."""
    structure = analyzed.structure
    unbraced = out_of_plane(structure.framing, structure.keys.truss is not None)
    responses = [one.response for some in analyzed.combinations.values() for one in some]
    greatest = max((abs(rows[0].P) for one in responses for rows in one.stations.values()), default=0)
    return [
        entry
        for panel in structure.framing.panels.values()
        for entry in _PanelMember(analyzed, panel, unbraced[panel.name], greatest).entries()
    ]


class _PanelMember:
    """One panel as a member."""

    def __init__(self, analyzed: Analyzed, panel: Panel, unbraced: Unbraced, greatest: float) -> None:
        self.analyzed, self.structure, self.panel, self.unbraced = analyzed, analyzed.structure, panel, unbraced
        self.steel, self.section = self.structure.steel[panel.name], analyzed.sections[panel.name]
        self.piece = self.structure.framing.piece_named[panel.piece]
        self.imported = {method: self.forces(some) for method, some in analyzed.combinations.items() if some}
        self.is_compressed = any(one.compression > _NEGLIGIBLE * greatest for one, _ in self.imported.values())

    def entries(self) -> Iterator[Entry]:
        """The usual end, or the first, has the panel's own id. Another has its node's name after that."""
        by_end: dict[str, list[str]] = {}
        for node, end in sorted(self.steel.ends.items(), key=lambda item: bool(item[1].node)):
            by_end.setdefault(end.node, []).append(node)
        for number, nodes in enumerate(by_end.values() or [[]]):
            name = self.structure.id_of(f"{self.panel.name}-{nodes[0]}" if number else self.panel.name)
            described = self.steel.ends[nodes[0]] if nodes else self.steel.body
            connection = self.connection(described, name, tuple(nodes))
            yield Entry(connection, self.raw(described, connection), structure=self.structure.id)

    def connection(self, described: Described, name: str, end_nodes: tuple[str, ...]) -> Connection:
        findings, panel = Findings(), self.panel
        member = described.connection.member
        given = {"length": panel.length, **self.lengths(member, findings), **self.stance(member, findings)}
        given |= {"continuous": True} if not end_nodes and self.piece.panels[1:] else {}
        state_ends_by_others(self.analyzed, panel, findings)
        if is_seismic_brace(self.structure, panel):
            state_brace_in_frame(self.analyzed, panel, findings)
        self.state_the_system(findings)
        self.state_own_factors(described.connection, findings)
        # The analysis holds the member's weight and is of the first order, whatever a detail or the defaults say.
        update = {**given, "self_weight": False} | ({} if member.amplify else {"amplify": True})
        tensions = {GIVEN[method][0]: tension for method, (_, tension) in self.imported.items()}
        imported = {method: one for method, (one, _) in self.imported.items()}
        at_ends = tuple(node.name in end_nodes for node in (self.ordered()))
        place = InStructure(
            self.structure.id,
            self.piece.group,
            panel.name,
            end_nodes,
            (at_ends[0], at_ends[1]),
            self.structure.keys.self_weight,
            tuple(findings),
            has_an_end_by_others=bool(self.steel.by_others),
        )
        seismic = described.connection.seismic
        if is_seismic_brace(self.structure, panel):
            place = place._replace(is_in_a_V=is_in_a_V(self.structure, panel))
        elif seismic.is_braced_frame:  # a beam or a column keeps the system's overstrength, and no more of it
            seismic = seismic.model_copy(update={"system": "none", "Omega0": seismic.Omega0})
        return described.connection.model_copy(
            update={
                "id": name,
                "member": member.model_copy(update=update),
                "loads": Loads.model_construct(None, **tensions, imported=imported),
                "seismic": seismic,
                "in_structure": place,
            }
        )

    def state_the_system(self, findings: Findings) -> None:
        """A beam that a V's braces meet is checked under the analysis, in which they hold it up."""
        framing = self.structure.framing
        meeting = (one for node in self.piece.nodes[1:-1] for one in framing.panels_at[node.name])
        braces = (one for one in meeting if one.piece != self.panel.piece and is_seismic_brace(self.structure, one))
        if abs(self.panel.direction[0]) > 0.5 and any(is_in_a_V(self.structure, one) for one in braces):
            what = "This beam under gravity without its braces' help, with their unbalanced force (341 F1.4a and F2.3)."
            findings.not_checked(
                f"{what} The sheets of their joint give that force, which usually governs the beam.",
                alone=f"{what} That force comes from their joint, and usually governs the beam.",
            )

    def state_own_factors(self, connection: Connection, findings: Findings) -> None:
        """The combinations are the structure's, so a greater seismic factor on one member would change nothing."""
        own, whole = connection.seismic, self.structure.keys.seismic
        if not any(one.case.kind == "E" for one in self.analyzed.cases.values()):
            return
        for key in ("Omega0", "rho", "SDS"):
            if own.states(key) and (getattr(own, key) or 0) > (getattr(whole, key) or 0):
                findings.incomplete(
                    Advised(
                        f"This member's {key_in_words(key)} is greater than the structure's, whose combinations give its forces.",
                        Message("Give `{}` in the structure's `'seismic'`.", key),
                        keyed=Message(
                            "This member's `seismic.{}` is greater than the structure's, whose combinations give its forces.",
                            key,
                        ),
                    ),
                    remedy_keys=[f"structure.seismic.{key}"],
                )

    def raw(self, described: Described, connection: Connection) -> Table:
        """Its input as it would be typed, with what the structure gives it."""
        raw = Table(described.raw.where).take(
            described.raw, (key for key in described.raw if getattr(connection, key, 1) is not None)
        )
        member = Table(raw.section("member").where).take(raw.section("member"), raw.section("member"))
        member.put("length", quantity(self.panel.length, SPAN, connection.units, 6), member.where)
        raw.put("member", member, member.where)
        raw.put("id", connection.id, raw.where)
        return raw

    def ordered(self) -> tuple[Node, Node]:
        """Its two nodes as its diagrams have them: from the left, or a vertical's from below. The top is then on the left hand."""
        start, end = self.panel.start, self.panel.end
        is_forward = end.y > start.y if abs(end.x - start.x) < 1e-9 else end.x > start.x
        return (start, end) if is_forward else (end, start)

    def forces(self, combinations: Sequence[SolvedCombination]) -> tuple[Imported, float]:
        """The forces of one method, and the maximum tension among them."""
        is_collector = self.steel.body.connection.seismic.collector
        usual: list[tuple[str, float, float]] = []
        amplified: list[tuple[str, float, float]] = []
        diagrams: list[Diagram] = []
        for one in combinations:
            stations = one.response.stations[self.panel.name]
            extremes = one.label, min(at.P for at in stations), max(at.P for at in stations)
            (amplified if one.with_overstrength else usual).append(extremes)
            if is_collector or not one.with_overstrength:
                diagrams += self.diagrams(one.label, stations)
        pull, push = max(usual, key=lambda row: row[2]), min(usual, key=lambda row: row[1])
        bends = any(at.Mx or at.My for diagram in diagrams for at in diagram.stations)
        imported = Imported(
            pull[0] if pull[2] > 0 else "no combination gives tension",
            max(0.0, -push[1]),
            push[0] if push[1] < 0 else "no combination gives compression",
            tuple(usual),
            tuple(diagrams) if bends else (),
            overstrength=tuple(amplified),
        )
        return imported, max(0.0, pull[2])

    def diagrams(self, label: str, stations: tuple[Station, ...]) -> Iterator[Diagram]:
        length = self.panel.length
        if self.ordered()[0] != self.panel.start:
            stations = tuple(Station(length - (at.x or 0), at.P, -at.Mx, 0, at.V) for at in reversed(stations))
        ways = {label: stations}
        if self.piece.hinges and not self.steel.ends and any(at.Mx for at in stations):
            ways[f"{label}; fixed ends"] = _with_fixed_ends(stations, length)
        for name, rows in ways.items():
            if self.section.axis == "y":
                rows = tuple(Station(at.x, at.P, 0, at.Mx, 0, at.V) for at in rows)
            yield Diagram(name, rows, length, Signs.AS_BUILT, is_exact=True)

    def lengths(self, member: Member, findings: Findings) -> dict[str, Any]:
        length = self.panel.length
        in_plane = self.analyzed.in_plane.get(self.panel.name, length)
        bracing = Bracing(length, in_plane, self.unbraced, self.section, self.steel.own_keys, self.is_compressed)
        return lengths_of(member, bracing, self.structure.keys.units, findings)

    def stance(self, member: Member, findings: Findings) -> dict[str, Any]:
        """The chords of a truss point inward, unless the input says otherwise."""
        inward = {"top": "down", "bottom": "up"}.get(self.piece.group) if self.structure.keys.truss else None
        if member.stem or not inward or self.section.shape.family not in ("tee", "angle"):
            return {}
        return {"stem": inward}


def _with_fixed_ends(stations: tuple[Station, ...], length: float) -> tuple[Station, ...]:
    """A simple span's stations with the moments that would keep both of its ends from turning.

    A chord that is analyzed as pinned is still one piece of steel. The end moments cancel the area of the moment diagram and the
    first moment of that area, and Simpson's rule gives both exactly.
    """
    area = moment = 0.0
    for one, other in itertools.pairwise(stations):
        start, end = one.x or 0, other.x or 0
        middle = (one.Mx + other.Mx) / 2 + (one.V - other.V) * (end - start) / 8
        area += (end - start) * (one.Mx + 4 * middle + other.Mx) / 6
        moment += (end - start) * (start * one.Mx + 2 * (start + end) * middle + end * other.Mx) / 6
    first, last = (6 * moment / length - 4 * area) / length, (2 * area - 6 * moment / length) / length
    slope = (last - first) / length
    return tuple(at._replace(Mx=at.Mx + first + slope * (at.x or 0), V=at.V + slope) for at in stations)
