"""The braces of a structure that end in the corner between a beam and a column, or at a base."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcs.advice import Advised, Sentence
from calcs.errors import InputError, Problem, Refusal
from calcs.message import Message, sentences
from calcs.model.findings import Finding, Findings
from calcs.model.framing import Panel
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Connection
from calcs.project.model.frame import Support
from calcs.project.model.project import Entry
from calcs.project.raw import Table
from calcs.structures.brace_ends import BraceEnd, is_diagonal
from calcs.structures.brace_gussets import Attachment, BraceGusset

End = tuple[str, str]  # a panel, and one of its nodes
_KEYS = ("corner", "base", "support")


def with_corners(analyzed: Analyzed, entries: Sequence[Entry]) -> tuple[Analyzed, list[Entry], set[End]]:
    """The members' entries with each brace attached, and the ends that are dealt with here. Raises InputError.

    An end that is dealt with has its attachment in an entry of its own, or else a finding of the structure says why it has none.
    Any other end stays with its member's first entry, as the far end of a member at a joint does.
    """
    corners, problems, attached = _Corners(analyzed), list[Problem](), list[Entry]()
    for entry in entries:
        try:
            attached += corners.entries_of(entry)
        except Refusal as refusal:
            problems += entry.problems(refusal)
    if problems:
        raise InputError(dict.fromkeys(problems))
    attached = [_with_findings(entry, corners.of_beams.get(_panel_of(entry), ())) for entry in attached]
    return replace(analyzed, findings=(*analyzed.findings, *corners.findings)), attached, corners.handled


class _Corners:
    def __init__(self, analyzed: Analyzed) -> None:
        self.analyzed, self.structure = analyzed, analyzed.structure
        self.findings, self.handled = Findings(), set[End]()
        self.of_beams: dict[str, Findings] = {}  # what each beam's or column's own sheets must say, by its panel

    def entries_of(self, entry: Entry) -> list[Entry]:
        """One entry for each end that is attached. The corner comes before the base, and the upper end before the lower."""
        connection = entry.as_connection
        place = connection.in_structure
        if self.structure.keys.truss or not place or not place.end_nodes:
            return [entry]
        panel = self.structure.framing.panels[place.panel]
        ends = [BraceEnd(self.analyzed, panel, node) for node in place.end_nodes] if is_diagonal(panel) else []
        made: dict[str, tuple[Attachment, Findings]] = {}
        for end in sorted(ends, key=lambda end: (not end.beam, end.rises)):
            gusset = BraceGusset(end, connection, entry.raw)
            if attachment := self.attach(gusset):
                made[end.node] = attachment, gusset.findings
        if not made:
            return [self.unattached(entry, panel)]
        others = tuple(node for node in place.end_nodes if node not in made)
        return [
            _attached(entry, self.structure.id_of(f"{panel.name}-{node}"), (node,), *found)
            if number
            else _attached(entry, connection.id, (node, *others), *found)
            for number, (node, found) in enumerate(made.items())
        ]

    def attach(self, gusset: BraceGusset) -> Attachment | None:
        """The attachment of one end, if it is at a corner or a base and can be checked."""
        end, connection = gusset.end, gusset.connection
        if connection.base and end.is_supported and end.rises and end.column:
            return self.base(gusset)
        on_a_plate = end.is_supported and end.rises and _is_a_plate(connection.support)
        if not (on_a_plate or self.is_framed(end, connection)):
            return None
        self.handled.add((end.brace.name, end.node))
        fault = "" if on_a_plate else self.unsuited(end)
        fault = fault or self.shared(end)
        if gap := fault or ("" if on_a_plate else self.undescribed(end, connection)):
            self.state_gap(end, gap, [] if fault else ["corner"] if end.beam else ["base", "support"])
            return None
        if on_a_plate:
            return gusset.on_the_plate()
        if not end.beam:
            return gusset.on_the_column()
        self.state_on_the_beam(
            end, end.beam, bool(end.end_of(end.beam) or (connection.corner and connection.corner.beam_end))
        )
        return gusset.in_the_corner()

    def base(self, gusset: BraceGusset) -> Attachment | None:
        """The attachment of an end that stands on a support beside a column, if nothing else meets there."""
        end = gusset.end
        assert end.column
        self.handled.add((end.brace.name, end.node))
        if others := [panel.name for panel in end.meeting if panel not in (end.brace, end.column)]:
            gap: Sentence = Advised(
                f"A base takes one column and one brace, and {' and '.join(others)} meets it too.",
                Message("Remove `'base'`."),
            )
            self.state_gap(end, gap)
            return None
        if gap := self.unsuited(end):
            self.state_gap(end, gap)
            return None
        self.handled.add((end.column.name, end.node))
        self.of_beams.setdefault(end.column.name, Findings()).assume(
            f"Its foot at {end.node} is checked with the base of {self.structure.id_of(end.brace.name)}."
        )
        return gusset.at_the_base()

    def state_gap(self, end: BraceEnd, gap: Sentence, sections: Sequence[str] = ()) -> None:
        """`gap` says why an end cannot be checked, with a remedy. Any one of the brace's `sections` would describe it."""
        said = gap if isinstance(gap, Advised) else Advised(gap)
        others = Message(
            "check that end elsewhere, and give {} 'ends: {{{}: by others}}'",
            end.brace.name,
            end.node,
            form="check that end elsewhere, and under `ends` leave that of {} at {} to others",
        )
        self.findings.incomplete(
            Advised(
                f"At {end.node}, the attachment of {end.brace.name} is not checked. {said.statement}",
                sentences(said.advice, Message("Or {}.", others)),
                keyed=f"At {end.node}, the attachment of {end.brace.name} is not checked. "
                + (said.keyed or said.statement),
            ),
            remedy_keys=[f"members.{end.brace.name}.{key}" for key in (*sections, "by_others")],
        )

    def state_on_the_beam(self, end: BraceEnd, beam: Panel, is_checked: bool) -> None:
        """Say on the beam's sheets where the forces that a gusset hands on to its end are dealt with."""
        findings, brace = self.of_beams.setdefault(beam.name, Findings()), self.structure.id_of(end.brace.name)
        if is_checked:
            self.handled.add((beam.name, end.node))
            findings.assume(
                f"Its end at {end.node} is checked with the gusset of {brace}, for the forces that this hands on."
            )
        else:
            what = f"The connection at {end.node} under the forces that the gusset of {brace} hands on to it."
            findings.not_checked(
                f"{what} They are on that brace's sheets, and the greater of those and this member's own govern.",
                alone=f"{what} The greater of those and this member's own govern.",
            )

    def is_framed(self, end: BraceEnd, connection: Connection) -> bool:
        """Whether the end is in a corner, or on a column's base. Otherwise it is left to be a joint."""
        if end.column and end.rafter and connection.corner:
            return True
        if not end.column or not (end.beam or (end.is_supported and not end.runs_through(end.column))):
            return False
        if connection.corner or connection.support:
            return True
        is_a_joint = any(name.casefold() == end.node.casefold() for name in self.structure.keys.joints)
        return not is_a_joint and not self.unsuited(end)

    def unsuited(self, end: BraceEnd) -> Sentence:
        """Why the beam or the column is outside the method, with the remedy."""
        assert end.column
        if not self.is_rolled(end.column, "I", "box", "round"):
            return Advised(f"The column {end.column.name} is not a rolled I-shape or an HSS.", "Use one of these.")
        if end.rafter and not end.is_supported:
            return Advised(
                f"The beam {end.rafter.name} slopes more than 1/4 in 12, and a corner must be square.", "Make it level."
            )
        if not end.beam:
            return ""
        if not self.is_rolled(end.beam, "I") or self.analyzed.sections[end.beam.name].axis != "x":
            return Advised(f"The beam {end.beam.name} is not a rolled I-shape with its web in the plane.", "Use one.")
        if end.runs_through(end.beam):
            return Advised(f"The beam {end.beam.name} runs on through the node.", "End it at the column.")
        if self.structure.framing.supports.get(end.node) == "fixed":
            return Advised(
                f"The beam {end.beam.name} is built in there, and a corner takes it as pinned.",
                "Make the support a pin.",
            )
        return ""

    def is_rolled(self, panel: Panel, *families: str) -> bool:
        shape = self.analyzed.sections[panel.name].shape
        is_named = isinstance(self.structure.steel[panel.name].body.connection.member.shape, str)
        return is_named and shape.family in families and shape.pieces == 1

    def undescribed(self, end: BraceEnd, connection: Connection) -> Sentence:
        """What the brace's entry lacks for this end."""
        if end.beam and not connection.corner:
            return Advised(
                "It is in a corner, whose gusset is not described.",
                Message(
                    "Give it a 'gusset' and 'corner: {{to_beam: …, to_column: …}}'.",
                    form="Give it a `'gusset'` and a `corner`, with `to_beam` and `to_column`.",
                ),
                keyed="It is in a corner.",
            )
        if not end.beam and not (connection.corner or connection.support):
            return Advised(
                "It is at a column's base, whose gusset is not described.",
                Message(
                    "Give it a 'gusset' and a 'base'; or 'support: {{length: …, weld: …}}', or a 'corner'.",
                    form="Give it a `'gusset'` and a `'base'`; or a `support` with its length and weld, or a `'corner'`.",
                ),
                keyed="It is at a column's base.",
            )
        return ""

    def shared(self, end: BraceEnd) -> Sentence:
        """Each gusset is checked by itself, which holds only while the others at its node are idle."""
        rivals = " and ".join(panel.name for panel in end.rivals())
        return rivals and (
            Advised(
                f"It shares the node with {rivals}, and the steel under two gussets at once is outside the method.",
                "Arrange the braces so that one acts at a time, each in its own corner.",
            )
        )

    def unattached(self, entry: Entry, panel: Panel) -> Entry:
        """A member with no end attached here keeps only a `support` that is described in full."""
        connection, findings = entry.as_connection, Findings()
        assert connection.in_structure
        is_dealt_with = any((panel.name, node) in self.handled for node in connection.in_structure.end_nodes)
        dropped = [key for key in ("corner", "base") if getattr(connection, key)]
        if connection.support and (is_dealt_with or not connection.support.states("steel")):
            dropped.append("support")
        if not dropped:
            return entry
        if not any((panel.name, node.name) in self.handled for node in (panel.start, panel.end)):
            for key in dropped:
                findings.warn(
                    Advised(
                        "",
                        keyed=Message(
                            "`{}` is not used, since this end is not that of a brace in a corner or at a column's base.",
                            key,
                        ),
                    )
                )
        raw = Table(entry.raw.where).take(entry.raw, (key for key in entry.raw if key not in dropped))
        return _with_findings(
            Entry(connection.model_copy(update=dict.fromkeys(dropped)), raw, structure=entry.structure), findings
        )


def _is_a_plate(support: Support | None) -> bool:
    return bool(support and (support.face == "plate" or (support.thickness and not support.shape)))


def _panel_of(entry: Entry) -> str:
    place = entry.as_connection.in_structure
    return place.panel if place else ""


def _attached(entry: Entry, name: str, nodes: tuple[str, ...], attachment: Attachment, findings: Findings) -> Entry:
    """A member's entry as that of one end."""
    connection = entry.as_connection
    assert connection.in_structure
    place = connection.in_structure._replace(
        end_nodes=nodes, at_base=attachment.at_base, far_side=attachment.far_side, leaves_its_gusset=attachment.leaving
    )
    update = {**dict.fromkeys(_KEYS), attachment.key: attachment.section, "id": name, "in_structure": place}
    raw = Table(entry.raw.where).take(entry.raw, (key for key in entry.raw if key not in _KEYS))
    raw.put(attachment.key, attachment.raw, attachment.raw.where)
    raw.put("id", name, raw.where)
    return _with_findings(replace(entry, connection=connection.model_copy(update=update), raw=raw), findings)


def _with_findings(entry: Entry, findings: Iterable[Finding]) -> Entry:
    connection, added = entry.as_connection, tuple(findings)
    if not added or not connection.in_structure:
        return entry
    place = connection.in_structure._replace(findings=(*connection.in_structure.findings, *added))
    return replace(entry, connection=connection.model_copy(update={"in_structure": place}))
