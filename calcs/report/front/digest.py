"""What a package keeps of each result for its tables, and the grouping of like members."""

from __future__ import annotations

import functools
import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from calcs.model.findings import Finding, FindingKind, of_kind
from calcs.model.parts import Role
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.project.model.project import Entry
from calcs.report import wording
from calcs.report.front.materials import Material, materials
from calcs.report.sheets.bending_inputs import loads_in_brief
from calcs.report.wording import force_text, strength_text
from calcs.results.connections import ConnectionResult, JointResult, Result
from calcs.results.demands import SENSES, Sense
from calcs.results.load_path import ratio_of_the_end, ratios_of
from calcs.results.names import CheckId
from calcs.units import format as fmt
from calcs.units.kinds import FORCE, SPAN

SEVERITY = ("NO LOAD", "OK", "INCOMPLETE", "NG")
_NAMES = ("id", "analysis_id", "title", "drawing")
_MAY_DIFFER = (*_NAMES, "at_joints", "loads", "hand_calc", "member", "design", "inherited", "in_structure")


class InSense(NamedTuple):
    """The worst check in one sense of force."""

    required: str
    available: str
    ratio: float
    key: str


class InBending(NamedTuple):
    """The worst check of bending, and what else the table of a detail's members and the choice among them need."""

    title: str
    source: str
    strengths: str  # required / available, with their unit
    ratio: str
    loads: Markup
    ratios: tuple[tuple[CheckId, str, float], ...]  # of each check of bending, after its limit state
    key: str


class AtNode(NamedTuple):
    """What the table of a structure's joints and the choice among them need."""

    mirror: str  # the id of its mirror image
    is_end: bool  # of its chord
    starts: tuple[
        tuple[str, str], ...
    ]  # each member, and its end's distance from the work point with the side of any heel
    ratios: tuple[tuple[CheckId, float], ...]


@dataclass(frozen=True, slots=True)
class Digest:
    """One result, as the tables print it."""

    id: str
    title: str
    drawing: str
    member: str
    method: str
    ratio: str
    status: str
    governs: str
    remarks: tuple[str, ...]  # its warnings
    rank: tuple[int, float, float]
    # A structure has none of the rest.
    length: str = "–"
    slenderness: str = "–"
    required: str = "–"
    source: str = ""
    available: str = "–"
    forces: tuple[str, str] = ("–", "–")  # those two, without their unit
    compression: str = ""
    left_out: str = ""  # why its compression is not checked in full: tension only, or checked elsewhere
    is_anchored: bool = False  # it has a base, whose anchorage in the concrete is not checked
    lacks_system: bool = False  # AISC 341 is not checked, though the seismicity is high
    has_force: bool = False  # as the connection of an SCBF's brace has, even without loads
    has_end: bool = False  # it is a joint, or a member whose end is checked
    senses: tuple[InSense | None, ...] = ()
    reach: tuple[float, float] = (0, 0)  # its slenderness in compression, and its length
    materials: tuple[Material, ...] = ()
    has_frame: bool = False
    takes_compression: bool = False
    is_interaction: bool = False  # the governing check has only a ratio
    combination: str = ""  # in which a check of bending governs
    bending: InBending | None = None
    node: AtNode | None = None
    ratios: tuple[float | None, float | None] = (None, None)  # of its connection, and of its member
    end_ratio: float | None = None  # of the member's end and any link, without the plate that holds them
    changed: bool = False
    gaps: tuple[Finding, ...] = field(default=(), compare=False, repr=False)  # why it is INCOMPLETE, for the form

    @property
    def apart(self) -> tuple[str, ...]:
        return ratios_apart([self])


def ratios_apart(members: Sequence[Digest]) -> tuple[str, ...]:
    """For delegated design: the greatest ratio of these members' connections, and that of the members themselves."""
    each = zip(*(member.ratios for member in members), strict=True)
    return tuple(wording.ratio_text(max((one for one in own if one is not None), default=None)) for own in each)


def _in_sense(result: Result, sense: Sense) -> InSense | None:
    if (found := result.governing_in(sense)) is None:
        return None
    method, check, demand, ratio = found
    system = result.layout.system
    return InSense(
        force_text(demand.required, system), force_text(check.strength_in(method, sense), system), ratio, check.key
    )


def _in_bending(result: ConnectionResult) -> InBending | None:
    if (found := result.governing_in_bending()) is None:
        return None
    (method, check), system = found, result.layout.system
    demand, available = check.bending_demands[method], wording.with_unit(check, check.available[method], system)
    return InBending(
        title=check.title,
        source=f"{method}: {demand.source}" if len(result.governs) > 1 else demand.source,
        strengths="–" if check.is_interaction else f"{strength_text(check, demand.required, system)} / {available}",
        ratio=wording.ratio_text(check.ratio[method]),
        loads=loads_in_brief(result),
        ratios=tuple((one.id, one.name.limit_state, max(one.ratio.values())) for one in result.bending_checks),
        key=check.key,
    )


def _at_node(result: Result) -> AtNode | None:
    if not isinstance(result, JointResult) or not (place := result.connection.in_structure):
        return None
    starts = (
        (one.id, ", ".join(filter(None, (fmt.size(one.start, result.layout.system), result.layout.frame.heel_of(one)))))
        for one in result.layout.frame.members
    )
    ratios = ((check.id, max(check.ratio.values())) for check in result.checks.values() if check.ratio)
    return AtNode(place.mirror, bool(place.end), tuple(starts), tuple(ratios))


def digest(result: Result, changed: bool = False) -> Digest:
    connection, layout = result.connection, result.layout
    system, unit = layout.system, FORCE.unit(layout.system)
    method, check = wording.governing(result)
    demand, slender = check.demand(method), result.find(Role.MEMBER, "slenderness")
    buckling = result.find(Role.MEMBER, "buckling")
    pressed = max((found.compression.required for found in result.forces.member.values()), default=0)
    available = check.available[method]
    member, length, senses, bending = layout.shape.label(system), 0.0, [], None
    if isinstance(result, JointResult):
        member = member if result.layout.frame.edges[0].supporting.shape else "Plate"
    else:
        length = result.connection.member.length or 0
        bending = _in_bending(result)
        senses = [
            _in_sense(result, sense)
            for sense in SENSES
            if wording.takes_compression(result) or bending or connection.in_structure
        ]
    return Digest(
        id=connection.id,
        title=connection.title,
        drawing=connection.drawing,
        member=member,
        length=fmt.quantity(length, SPAN, system) if length else "–",
        slenderness=fmt.fixed(slender.values["L_over_r"].value, 0) if slender else "–",
        method=method,
        required=wording.required_text(result).replace(" ", "\u00a0"),
        source=demand.source if demand else "no load",
        available=wording.with_unit(check, available, system).replace(" ", "\u00a0"),
        forces=(
            strength_text(check, demand.required if demand else None, system),
            strength_text(check, available, system),
        ),
        ratio=wording.ratio_text(result.ratio),
        status=result.status,
        governs=wording.with_broken_rules(result, wording.short_title(check)),
        compression=f"{force_text(pressed, system)}\u00a0{unit}" if pressed else "",
        left_out=wording.compression_left_out(result),
        lacks_system=wording.leaves_out_AISC_341(result),
        has_force=bool(result.forces),
        has_end=isinstance(result, JointResult) or result.layout.end != "none",
        is_anchored=wording.leaves_out_anchorage(result),
        senses=tuple(senses),
        reach=(buckling.values["slenderness"].value if buckling else 0, length),
        remarks=result.warnings,
        gaps=tuple(of_kind(result.findings, FindingKind.INCOMPLETE)),
        rank=(SEVERITY.index(result.status), result.ratio or 0, length),
        materials=tuple(materials(layout)),
        has_frame=layout.frame is not None or (isinstance(result, ConnectionResult) and result.layout.end == "beam"),
        takes_compression=bool(senses) and wording.takes_compression(result),
        is_interaction=check.is_interaction,
        combination=wording.unbroken(wording.combination_named(result)),
        bending=bending,
        node=_at_node(result),
        ratios=ratios_of(result),
        end_ratio=ratio_of_the_end(result),
        changed=changed,
    )


class Further(NamedTuple):
    """A further member of a group that is worked. It `governs` in a sense of force or in bending.

    `only` has the keys of the checks for which it is worked. Without it, it is worked wherever it differs.
    """

    entry: Entry
    reason: str
    governs: bool
    only: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Group:
    """Members that differ only in load and length. `entry` governs, and is worked; one member is a group too.

    `also` are the others that are worked. Members or joints of a structure have a `title`, such as "T1 top chord".
    """

    name: str
    entry: Entry
    governing: Digest
    members: tuple[Digest, ...]
    also: tuple[Further, ...] = ()
    title: str = ""

    @property
    def noun(self) -> str:
        return "joints" if self.entry.is_joint else "members"

    @property
    def subject(self) -> str:
        if self.title:
            return f"{self.title}: {len(self.members)} {self.noun}"
        if len(self.members) > 1:
            titles = {member.title for member in self.members}
            title = f" {titles.pop()}" if len(titles) == 1 else ""
            return f"{(self.name + title).strip()}: {len(self.members)} members"
        return f"{self.name} {self.governing.title}".strip()


def likeness(entry: Entry, result: Result) -> str:
    """Equal for members that share their sheets: those of a typical detail or a schedule, alike in all else."""
    connection = entry.connection
    if isinstance(connection, Joint) or not (connection.detail or entry.raw.where.cell):
        return connection.id
    return description(connection, result)


def description(connection: Connection, result: Result, but_for: Sequence[str] = ()) -> str:
    """A member's steel and its end, as text to compare. It leaves out the keys of `member` that are named in `but_for`."""
    if connection.base:  # each has its own table of forces on the anchorage
        return connection.id
    fields = [(key, value) for key, value in connection if key not in _MAY_DIFFER]
    member = [(key, value) for key, value in connection.member if key not in ("length", "shape", *but_for)]
    fields.append(("at_joints", sorted({joint.thickness for joint in connection.at_joints})))
    return repr((fields, member, result.layout.shape, [key for key, c in result.checks.items() if c.user_supplied]))


def fit_for_sheets(stem: str, first: str) -> str:
    """A group's name. One that ends in a decimal would run into its sheet's number, so it yields to its `first` member's."""
    return f"{first}-typ" if re.search(r"\d\.\d+$", stem) else stem


def unused_name(stem: str, taken: set[str]) -> str:
    """The `stem`, with a number if that is `taken`. It is then taken."""
    names = itertools.chain([stem], (f"{stem} ({number})" for number in itertools.count(2)))
    taken.add(name := next(name for name in names if name not in taken))
    return name


def grouped(rows: Sequence[tuple[str, Entry, Digest]], reserved: Iterable[str] = ()) -> list[Group]:
    """`rows` are (likeness, entry, digest). A group is named for its detail, and its shape if the detail has several.

    None takes a name that is `reserved`.
    """
    alike: dict[str, list[tuple[Entry, Digest]]] = {}
    for key, entry, row in rows:
        alike.setdefault(key, []).append((entry, row))
    details = Counter(members[0][0].connection.detail for members in alike.values() if len(members) > 1)
    taken, groups = {*reserved, *(row.id for _, _, row in rows)}, []
    for members in alike.values():
        entry, worst = max(members, key=lambda member: member[1].rank)
        name = worst.id
        if len(members) > 1:
            detail = entry.connection.detail
            stem = detail if detail and details[detail] == 1 else f"{detail} {worst.member}".strip()
            name = unused_name(fit_for_sheets(stem, members[0][1].id), taken)
        groups.append(Group(name, entry, worst, tuple(row for _, row in members), _also(members, entry)))
    return groups


def _ratio_in(row: Digest, index: int) -> float:
    if not row.senses:  # it is only in tension
        return 0 if index else row.rank[1]
    found = row.senses[index]
    return found.ratio if found else 0


def _ratio_in_bending(check: CheckId | None, row: Digest) -> tuple[float]:
    """A member's ratio in one check of bending, or in the worst where `check` is None."""
    ratios = row.bending.ratios if row.bending else ()
    return (max((ratio for own, _, ratio in ratios if check in (own, None)), default=0),)


def _also(members: Sequence[tuple[Entry, Digest]], worst: Entry) -> tuple[Further, ...]:
    """Where a detail takes compression or bends: those that govern in each sense and in bending, and the longest.

    A check of bending that none of those has is worked for the member that governs in it.
    """
    if not any(row.senses for _, row in members):
        return ()
    chosen: dict[str, tuple[Entry, list[str]]] = {worst.connection.id: (worst, [])}

    def choose(reason: str, measure: Callable[[Digest], tuple[float, ...]], unless: str | None = None) -> str | None:
        """Choose the member with the greatest measure, and return its id. Of several that tie, one that is already worked."""
        entry, row = max(members, key=lambda member: (measure(member[1]), member[1].id in chosen))
        if not measure(row)[0] or row.id == unless:
            return None
        chosen.setdefault(row.id, (entry, []))[1].append(reason)
        return row.id

    in_tension = choose("governs in tension", lambda row: (_ratio_in(row, 0),))
    in_compression = choose("governs in compression", lambda row: (_ratio_in(row, 1),))
    in_bending = choose("governs in bending", functools.partial(_ratio_in_bending, None))
    longest = choose("is the longest in compression", lambda row: row.reach if row.reach[0] else (0,))
    choose("is the longest", lambda row: row.reach[1:], unless=longest)
    for check, name in {own: name for _, row in members if row.bending for own, name, _ in row.bending.ratios}.items():
        if not any(_ratio_in_bending(check, row)[0] for _, row in members if row.id in chosen):
            choose(f"governs in {name}", functools.partial(_ratio_in_bending, check))
    del chosen[worst.connection.id]
    return tuple(
        Further(entry, wording.listed(why), name in (in_tension, in_compression, in_bending))
        for name, (entry, why) in chosen.items()
    )
