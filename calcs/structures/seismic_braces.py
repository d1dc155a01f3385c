"""Which members of a frame are the braces that AISC 341 covers, which of those form a V, and what their loads lack."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.model.framing import Framing, Panel
from calcs.model.reversal import ONE_SIDED, is_one_sided
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.key_words import key_in_words
from calcs.project.model.structure import Structure
from calcs.structures.brace_ends import is_diagonal, is_plumb

_STEEPEST_RAFTER = 4 / 12  # a member that slopes no more is a beam to a V, though it has the system too


def is_seismic_brace(structure: Structure, panel: Panel) -> bool:
    """Every diagonal of a frame that has a system is, unless it says `system: none`. A truss has no such braces."""
    seismic = structure.steel[panel.name].body.connection.seismic
    return seismic.is_braced_frame and not structure.keys.truss and is_diagonal(panel)


def has_special_braces(structure: Structure) -> bool:
    """Whether any member is a brace of an SCBF."""
    return any(
        is_seismic_brace(structure, panel) and structure.steel[name].body.connection.seismic.system == "SCBF"
        for name, panel in structure.framing.panels.items()
    )


def is_in_a_V(structure: Structure, brace: Panel) -> bool:
    """Whether it ends within the span of a beam or a rafter, where no column leads down to a support."""
    return any(_is_within_a_span(structure, brace, node.name) for node in (brace.start, brace.end))


def _is_within_a_span(structure: Structure, brace: Panel, node: str) -> bool:
    sides = set()
    for panel in structure.framing.panels_at[node]:
        x, y = panel.away_from(node)
        steepest = _STEEPEST_RAFTER if is_seismic_brace(structure, panel) else 1
        if panel.piece != brace.piece and abs(y) <= steepest * abs(x):
            sides.add(x > 0)
    return len(sides) == 2 and not _is_held_up(structure.framing, node)


def _is_held_up(framing: Framing, node: str) -> bool:
    """A post that stands on the beam below, as a zipper does, holds nothing up."""
    below = (one for one in framing.panels_at[node] if is_plumb(one) and one.away_from(node)[1] < 0)
    feet = (one.end.name if one.start.name == node else one.start.name for one in below)
    return node in framing.supports or any(_is_held_up(framing, foot) for foot in feet)


def state_brace_in_frame(analyzed: Analyzed, brace: Panel, findings: Findings) -> None:
    """Flag what the analysis does not give a brace."""
    structure = analyzed.structure
    connection = structure.steel[brace.name].body.connection
    quakes = [
        (round(one.response.stations[brace.name][0].P, 6), one.case.reverses)
        for one in analyzed.cases.values()
        if one.case.kind == "E"
    ]
    if connection.member.compression != "tension only" and is_one_sided(quakes):
        findings.incomplete(ONE_SIDED, remedy_keys=["loads.one_way"])
    for key in ("SDS", "rho", "Omega0"):
        own, used = (getattr(one, key) or 0 for one in (connection.seismic, structure.keys.seismic))
        if own > used:
            findings.incomplete(
                Advised(
                    f"This brace has {key_in_words(key)} = {own:g}, but the structure's loads are combined with {used:g}.",
                    Message("Give it in the structure's own `'seismic'`."),
                    keyed=Message(
                        "This brace has `seismic.{}` = {:g}, but the structure's loads are combined with {:g}.",
                        key,
                        own,
                        used,
                    ),
                ),
                remedy_keys=[f"structure.seismic.{key}"],
            )
