"""The beams of a structure that have a `beam_end`, each with the column at that node as its support."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcs.errors import InputError, Problem, Refusal, refuse_all
from calcs.message import Message
from calcs.model.framing import Panel
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.frame import BeamEndToSupport, BeamSupport
from calcs.project.model.project import Entry
from calcs.project.raw import Table
from calcs.structures.brace_ends import BraceEnd, is_level, is_plumb
from calcs.structures.brace_gussets import BraceGusset, Draft
from calcs.structures.corners import End


def with_beam_ends(
    analyzed: Analyzed, entries: Sequence[Entry], handled: set[End]
) -> tuple[Analyzed, list[Entry], set[End]]:
    """The entries with each beam's end on its support, and `handled` with those ends. Raises InputError."""
    problems, found, framed = list[Problem](), list[Entry](), set(handled)
    for entry in entries:
        connection = entry.as_connection
        if not (connection.beam_end and (place := connection.in_structure)):
            found.append(entry)
            continue
        framed |= {(place.panel, node) for node in place.end_nodes}
        try:
            found += _entries_of(analyzed, entry)
        except Refusal as refusal:
            problems += entry.problems(refusal)
    if problems:
        raise InputError(dict.fromkeys(problems))
    return analyzed, found, framed


def _entries_of(analyzed: Analyzed, entry: Entry) -> list[Entry]:
    """One entry for each end, since each has its own support."""
    connection, place = entry.as_connection, entry.as_connection.in_structure
    assert place
    panel = analyzed.structure.framing.panels[place.panel]
    found: list[Entry] = []
    for node in place.end_nodes:
        end = _FramedEnd(BraceEnd(analyzed, panel, node), connection, entry.raw)
        draft = end.on_its_support()
        name = analyzed.structure.id_of(f"{panel.name}-{node}") if found else connection.id
        own = place._replace(end_nodes=(node,), findings=(*place.findings, *end.findings), far_side=end.end.far_side())
        update = {"id": name, "beam_end": draft.section, "in_structure": own}
        raw = Table(entry.raw.where).take(entry.raw, entry.raw)
        raw.put("beam_end", draft.raw, draft.raw.where)
        raw.put("id", name, raw.where)
        found.append(replace(entry, connection=connection.model_copy(update=update), raw=raw))
    return found


class _FramedEnd(BraceGusset):
    """Fills in the support of one end of a beam, as that of a brace's gusset is filled in."""

    def on_its_support(self) -> Draft[BeamEndToSupport]:
        end, beam = self.end, self.end.brace
        assert self.connection.beam_end
        self._refuse_unsuited(beam)
        draft = Draft(self.connection.beam_end, self.raw.section("beam_end"), "beam_end")
        to = draft.part("to")
        columns = [one for one in end.meeting if is_plumb(one) and not end.is_fastened(one)]
        if columns:
            self._on_a_column(to, min(columns, key=lambda one: end.analyzed.sections[one.name].area))
        elif not end.is_supported:
            remedy = Message(
                "Give {} 'ends: {{{}: by others}}', or another kind of end there.",
                beam.name,
                end.node,
                form="Under `ends`, leave the end of {} at {} to others, or give it another kind of end there.",
            )
            raise Refusal("beam_end", f"No column meets {end.node}, and it is no support.", remedy)
        elif not to.typed("steel"):
            remedy = Message("Add `'to'`, with the shape and the steel that the beam frames into.")
            raise Refusal("beam_end.to", f"No column of the structure meets {end.node}.", remedy)
        draft.put("to", to.section, to.raw)
        refuse_all(self.faults)
        return draft

    def _refuse_unsuited(self, beam: Panel) -> None:
        end, remedy = self.end, "Give it another kind of end, or 'ends: by others'."
        if not is_level(beam):
            raise Refusal("beam_end", f"{beam.name} slopes more than 1/4 in 12, and a beam's end is square.", remedy)
        if end.analyzed.sections[beam.name].axis != "x":
            raise Refusal("beam_end", f"The web of {beam.name} is not in the plane.", remedy)
        if end.runs_through(beam):
            raise Refusal("beam_end", f"{beam.name} runs on through {end.node}, so this is a splice.", remedy)

    def _on_a_column(self, to: Draft[BeamSupport], column: Panel) -> None:
        """`column` is the lightest that meets the node."""
        end = self.end
        if not isinstance(end.analyzed.structure.steel[column.name].body.connection.member.shape, str):
            cause = f"The column {column.name} is not a rolled shape."
            raise Refusal("beam_end", cause, "Name its shape, or write 'ends: by others'.")
        self._column(to, column)
        half = end.depth_of(end.brace) / 2
        self._distance(to, "from_end", max(min(end.reach(column)), half))
        if to.section.face == "web":
            self._follow(to, "girder", False, "false", not to.typed("girder"), f"{column.name} is a column")
        if min(end.reach(column)) < half:
            self.findings.assume("The column is taken to end at the beam's flange.")
        self.findings.assume(f"The end at {end.node} is on {self._id(column)}. A load on that node is on the column.")
