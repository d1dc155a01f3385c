"""A link on its gusset: the second fastening of an end. The routines of the first serve it, under the link's own roles."""

from __future__ import annotations

from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED
from calcs.checks.calculation import Calculation
from calcs.checks.working import Work, no_less, no_more
from calcs.geometry.layout import Layout
from calcs.message import reworded
from calcs.model.findings import Finding, FindingKind, Topic
from calcs.model.parts import Role
from calcs.project.model.connection import Bolts
from calcs.project.model.views import unwatched
from calcs.results.names import in_sentence


def link_calculation(calc: Calculation, layout: Layout) -> Calculation:
    """The calculation of a link. It is part of the connection, so it takes the connection's force, not the member's."""
    link = Calculation(layout, calc.options)
    link.forces = replace(calc.forces, member=calc.forces.connection)
    link.expected = calc.expected
    return link


def join_link(calc: Calculation, link: Calculation) -> None:
    """Add the link's checks and findings to those of its connection."""
    shown = replace(link.layout, connection=unwatched(link.layout.connection))
    calc.checks |= {key: replace(check, layout=shown) for key, check in link.checks.items()}
    _fit(calc, link.layout)
    calc.statics = link.statics
    calc.findings.add(map(_at_the_gusset, link.findings))


def _at_the_gusset(finding: Finding) -> Finding:
    """A link's finding, marked to tell it from the like assumption at the member's fastening."""
    if finding.kind is FindingKind.ASSUMPTION and finding.topic is not Topic.BASIS:
        statement, told = ("At the gusset: " + reworded(one, in_sentence) for one in (finding.text, finding.told))
        return replace(finding, sentence=Advised(finding.text and statement, keyed=told))
    return finding


def _fit(calc: Calculation, link: Layout) -> None:
    """Check that the member clears the gusset and, where two flat plates hold both, that the two are equally thick."""
    gusset, member = link.fastenings[0].plate, calc.layout.fastenings[0].ply
    if not gusset:
        return
    rules = []
    if link.link_lengths and (unbraced := link.link_lengths.unbraced):
        ends = (member.first if member.points else 0) + gusset.end
        rules.append(no_less("Unbraced length, for the ends of the member and the gusset", unbraced, ends))
    if link.shape.pieces == 2:
        difference = abs(member.t + _fillers(calc.connection.bolts) - gusset.ply.t - _fillers(link.connection.bolts))
        clearance = FIXED[calc.system].clearance
        rules.append(no_more("Member against gusset in thickness, with fillers", difference, clearance))
    if rules:
        Work(calc, Role.LINK_END, "plates", detailing=True).limit("Fit of the link", "Geometry", rules)


def _fillers(bolts: Bolts | None) -> float:
    return bolts.filler.count * bolts.filler.thickness if bolts and bolts.filler else 0
