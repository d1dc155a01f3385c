"""What a package keeps of a structure for its tables, and the groups in which its members and joints share their sheets."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from calcs.model.findings import FindingKind, of_kind
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.project.model.project import Entry
from calcs.project.model.structure import Structure
from calcs.report.front.digest import SEVERITY, Digest, Further, Group, description, fit_for_sheets, unused_name
from calcs.report.sheets.structure.inputs import group_name
from calcs.report.structure_text import kind_of, what_governs
from calcs.report.wording import leaves_out_AISC_341, listed, ratio_text
from calcs.results.connections import Result
from calcs.results.names import CheckId
from calcs.results.structures import StructureResult

_FROM_THE_STRUCTURE = ("K", "Lc", "Lb")  # of a member, beside its length
_PLACES = 6  # the forces of mirror images agree to no more decimals than these
Row = tuple[Entry, Digest]


class Family(NamedTuple):
    """The members or the joints of a structure that share their sheets. `alike` is equal for all of them."""

    structure: str
    name: str  # in the numbers of its sheets
    title: str
    alike: str = ""


def structure_digest(result: StructureResult, changed: bool) -> Digest:
    """A structure as a row of the summary, where it has no strengths of its own."""
    structure = result.analyzed.structure
    return Digest(
        id=result.id,
        title=structure.keys.title,
        drawing=structure.keys.drawing,
        member=kind_of(structure),
        method=" and ".join(structure.keys.methods),
        ratio=ratio_text(result.ratio),
        status=result.status,
        governs=what_governs(result),
        remarks=result.warnings,
        gaps=tuple(of_kind(result.findings, FindingKind.INCOMPLETE)),
        lacks_system=leaves_out_AISC_341(result),
        rank=(SEVERITY.index(result.status), result.ratio or 0, 0),
        changed=changed,
    )


def family_of(structure: Structure, result: Result) -> Family:
    part = result.connection
    if isinstance(part, Joint):
        return _of_a_joint(structure, part)
    return _of_a_member(structure, part, result)


def _of_a_member(structure: Structure, member: Connection, result: Result) -> Family:
    """Those of one group with the same steel and end. Members that are typed one by one have no group, and need none.

    Diagonals and verticals are one group where only `webs` describes them.
    """
    place, shape = member.in_structure, result.layout.shape.label(member.units)
    assert place
    # An attachment holds forces from the analysis.
    alike = description(member, result, _FROM_THE_STRUCTURE)
    alike = re.sub(r"\d+\.\d{7,}", lambda found: f"{float(found[0]):.{_PLACES}g}", alike)
    if place.group == place.panel and not structure.keys.truss:
        return Family(structure.id, member.detail or shape, member.detail or shape, alike)
    if structure.keys.truss and structure.steel[place.panel].body.layers == ("webs",):
        return Family(structure.id, "webs", "webs", alike)
    return Family(structure.id, place.group, group_name(structure, place.group), alike)


def _of_a_joint(structure: Structure, joint: Joint) -> Family:
    """Those at like places on one chord, with the same kind of plate. One with notes of its own must print them."""
    place = joint.in_structure
    assert place
    kinds = {"heel": place.is_heel, "bearing": place.bearing, "ridge": place.kink}
    kind = next((name for name, applies in kinds.items() if applies), "")
    alike = repr((joint.gusset is None, bool(place.bearing), joint.notes, joint.drawing))
    # Only the chords of a truss are groups.
    chord = place.group if structure.keys.truss else place.lighter.shape.label(joint.units)
    title = ", ".join(filter(None, (group_name(structure, chord), kind)))
    return Family(structure.id, f"J-{kind or chord}", title, alike)


def grouped_parts(rows: Sequence[tuple[Family, Entry, Digest]], taken: set[str]) -> Iterator[Group]:
    """`taken` has the names that other sheets have, and gains those of these."""
    families: dict[Family, list[Row]] = {}
    for family, entry, row in rows:
        families.setdefault(family, []).append((entry, row))
    names = Counter(family[:2] for family, members in families.items() if members[1:])
    for family, members in families.items():
        entry, worst = max(members, key=_rank)
        if not members[1:]:
            yield Group(worst.id, entry, worst, (worst,))
            continue
        shape = f" {worst.member}" * (names[family[:2]] > 1 and family.name != worst.member)
        name = unused_name(fit_for_sheets(f"{family.structure}-{family.name}{shape}", members[0][1].id), taken)
        title = f"{family.structure} {family.title}{shape}"
        further = _further_joint(members, worst) if entry.is_joint else _further_members(members, worst)
        yield Group(name, entry, worst, tuple(row for _, row in members), further, title)


def _rank(one: Row) -> tuple[int, float]:
    """Of mirror images, the first is taken."""
    return one[1].rank[0], round(one[1].rank[1], _PLACES)


def _further_joint(joints: Sequence[Row], first: Digest) -> tuple[Further, ...]:
    """The worst interior joint where the first is at the chord's end, or the reverse, with each limit state that it governs."""
    assert first.node
    others = [(entry, row) for entry, row in joints if row.node and row.node.is_end != first.node.is_end]
    if not others:
        return ()
    entry, row = max(others, key=_rank)
    assert row.node
    worst: dict[CheckId, tuple[float, str]] = {}
    for node in (first.node, row.node):
        for check, ratio in node.ratios:
            if round(ratio, _PLACES) > worst.get(check._replace(member=""), (0,))[0]:
                worst[check._replace(member="")] = round(ratio, _PLACES), check.key if node is row.node else ""
    reason = f"governs the {'ends of the chord' if row.node.is_end else 'interior joints'}"
    return (Further(entry, reason, False, tuple(key for _, key in worst.values() if key)),)


def _governing(row: Digest) -> dict[str, tuple[float, str]]:
    """The ratio and the key of a member's worst check in tension, in compression and in bending."""
    found = dict(zip(("tension", "compression"), row.senses, strict=False))
    worst = {way: (one.ratio, one.key) for way, one in found.items() if one}
    if row.bending:
        worst["bending"] = max(ratio for _, _, ratio in row.bending.ratios), row.bending.key
    return worst


def _further_members(members: Sequence[Row], first: Digest) -> tuple[Further, ...]:
    """Each member that is worse than the first in tension, in compression or in bending, with the check that makes it so."""
    chosen: dict[str, tuple[Entry, dict[str, str]]] = {}

    def measure(way: str) -> Callable[[Row], tuple[float, bool, bool]]:
        return lambda one: (round(_governing(one[1]).get(way, (0,))[0], _PLACES), one[1] is first, one[1].id in chosen)

    for way in ("tension", "compression", "bending"):
        entry, row = max(members, key=measure(way))
        if row is not first and way in _governing(row):
            chosen.setdefault(row.id, (entry, {}))[1][way] = _governing(row)[way][1]
    return tuple(
        Further(entry, f"governs in {listed(checks)}", True, tuple(checks.values()))
        for entry, checks in chosen.values()
    )
