"""What a package checks and what it leaves to others, and the statements that its connections have in common.

All of it is read from the results, so a new check or exclusion appears here by itself.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcs.model.findings import Finding, FindingKind, Topic, of_kind
from calcs.model.parts import Role
from calcs.project.model.joint import Joint
from calcs.report.front.digest import Group
from calcs.report.wording import is_loaded_in_bending
from calcs.results.checks import Check
from calcs.results.connections import JointResult, Result
from calcs.results.names import in_sentence
from calcs.results.structures import StructureResult

# What the table calls each part, where that is not its label.
_HEADINGS = {
    Role.BOLTS: "Fasteners",
    Role.LINK_BOLTS: "Link fasteners",
    Role.COVER_PLATES: "Cover plates",
    Role.SEISMIC: "AISC 341",
    Role.LINK_END: "Link, at the member",
    Role.SECTION: "Sections of the plate",
    Role.EDGE: "Edge and support",
    Role.BEAM: "At the beam",
    Role.COLUMN: "At the column",
    Role.BEAM_1: "At the first beam",
    Role.BEAM_2: "At the second beam",
    Role.BRACED_COLUMN: "At the column",
    Role.BASE_EDGE: "At the base plate",
    Role.BEAM_END: "At the beam's end",
    Role.OFFICE: "User-supplied",
}
_DETAILING = "Detailing"
_WITH_FORCES = (Topic.COMPRESSION, Topic.END_FORCES, Topic.SUPPORT_FORCES, Topic.BEAM_END_FORCES)


def _heading(part: Role) -> str:
    return _HEADINGS.get(part, part.label)


class Checked(NamedTuple):
    """One limit state, under the heading of its part. The heading names the part, so the title's lead is left out."""

    heading: str
    element: str
    limit_state: str


class Coverage(NamedTuple):
    """What is kept of one result."""

    kinds: tuple[str, ...]  # the headings of the general notes that apply to it
    checked: tuple[Checked, ...]
    assumptions: tuple[str, ...]
    not_checked: tuple[Finding, ...]


class General(NamedTuple):
    """The statements that hold for every connection of one kind, and that its sheets leave to the general notes."""

    kind: str
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]


class ScopeRow(NamedTuple):
    names: list[str]
    checked: tuple[tuple[str, str], ...]  # a part, and its limit states
    not_checked: tuple[str, ...]


# The widest first.
_KINDS = (
    "All connections",
    "All members",
    "Bolted members",
    "Riveted members",
    "Welded members",
    "Members in bending",
    "Joints",
)


def _kinds(result: Result) -> tuple[str, ...]:
    if isinstance(result, JointResult):
        return "All connections", "Joints"
    connection = result.connection
    kinds = {
        "Bolted members": connection.bolts and not connection.bolts.grade.rivet,
        "Riveted members": connection.bolts and connection.bolts.grade.rivet,
        "Welded members": connection.welds,
        "Members in bending": is_loaded_in_bending(result),
    }
    return "All connections", "All members", *(kind for kind, applies in kinds.items() if applies)


@functools.lru_cache(maxsize=1024)
def _shared(coverage: Coverage) -> Coverage:
    """One copy serves the many members of a large job that are alike."""
    return coverage


def coverage(result: Result) -> Coverage:
    checked = tuple(dict.fromkeys(map(_checked, result.checks.values())))
    left_out = (*of_kind(result.findings, FindingKind.INCOMPLETE), *of_kind(result.findings, FindingKind.NOT_CHECKED))
    return _shared(Coverage(_kinds(result), checked, result.assumptions, left_out))


def _checked(check: Check) -> Checked:
    if check.id.is_detailing:
        return Checked(_DETAILING, "", "dimensional limits")
    limit_state = check.title if check.user_supplied else check.name.limit_state
    return Checked(_heading(check.id.part), check.name.element, limit_state or "strength")


def _run_together(checked: Iterable[Checked]) -> str:
    """Those in a row that are of one element name it once."""
    phrases = []
    for element, row in itertools.groupby(checked, lambda one: one.element):
        phrases.append(f"{element} {', '.join(one.limit_state for one in row)}".lstrip())
    return "; ".join(phrases)


def _of_a_structure(result: StructureResult) -> tuple[tuple[str, str], ...]:
    found = ["member forces", "reactions", *(in_sentence(one.title) for one in result.working)]
    checked = ", ".join(in_sentence(check.title) for check in result.checks.values())
    rows = (
        ("Analysis", ", ".join(found)),
        ("Structure", checked),
        ("Members and joints", "see their own calculations"),
    )
    return tuple(row for row in rows if row[1])


def _in_all(lists: Sequence[Sequence[str]], stated: Iterable[str]) -> tuple[str, ...]:
    common = set(lists[0]).intersection(*lists[1:]).difference(stated)
    return tuple(sentence for sentence in lists[0] if sentence in common)


def _quoted(by_member: Mapping[str, Sequence[str]]) -> list[str]:
    """The first member's sentences, with a count of the others."""
    (name, sentences), *others = by_member.items()
    more = f" (similar for {len(others)} more)" if others else ""
    return [f"{name}{more}: {sentence}" for sentence in sentences]


class Scope:
    def __init__(
        self, groups: Sequence[Group], by_id: Mapping[str, Coverage], structures: Sequence[StructureResult] = ()
    ) -> None:
        self.groups, self.by_id, self.structures = groups, by_id, structures
        self.general: list[General] = []
        # By kind: exclusions that could govern. They stand on each sheet, and the scope and the letter give them once.
        self.shared: dict[str, tuple[str, ...]] = {}
        for kind in _KINDS:
            self._gather(kind)

    def _is_all(self, group: Group, kind: str) -> bool:
        return all(kind in self.by_id[member.id].kinds for member in group.members)

    def _gather(self, kind: str) -> None:
        """Keep what two or more sets of sheets of a kind all say. What makes a connection INCOMPLETE stays its own."""
        groups = [group for group in self.groups if self._is_all(group, kind)]
        if len(groups) < 2:
            return
        each = list(dict.fromkeys(self.by_id[member.id] for group in groups for member in group.members))
        wider = [one for one in _KINDS if all(one in covered.kinds for covered in each)]
        stated = (s for one in self.general if one.kind in wider for s in one.assumptions)
        assumed = _in_all([one.assumptions for one in each], stated)
        findings = [one for covered in each for one in covered.not_checked]
        own = (one.text for one in findings if one.kind is FindingKind.INCOMPLETE or one.topic is Topic.AT_ITS_JOINT)
        kept = [*(s for one in wider for s in self._of_all(one)), *own]
        left_out = _in_all([[one.text for one in covered.not_checked] for covered in each], kept)
        could_govern = {one.text for one in findings if not one.is_general}
        if shared := tuple(s for s in left_out if s in could_govern):
            self.shared[kind] = shared
        if (general := tuple(s for s in left_out if s not in could_govern)) or assumed:
            self.general.append(General(kind, assumed, general))

    def _of_all(self, kind: str) -> list[str]:
        """What is not checked in any connection of a kind, but for what a wider kind has."""
        return [*self.shared.get(kind, ()), *(s for one in self.general if one.kind == kind for s in one.not_checked)]

    def general_for(self, group: Group) -> tuple[General, ...]:
        return tuple(one for one in self.general if self._is_all(group, one.kind))

    def _alike(self, group: Group) -> list[dict[str, list[str]]]:
        """Each exclusion beyond those of the group's kinds, by member. Those that differ only in their figures count as one."""
        common = {s for kind in _KINDS if self._is_all(group, kind) for s in self._of_all(kind)}
        alike: dict[Topic | str, dict[str, list[str]]] = {}
        for name in dict.fromkeys(member.id for member in (group.governing, *group.members)):
            for one in self.by_id[name].not_checked:
                if one.text not in common and one.topic is not Topic.AT_ITS_JOINT:
                    likeness = one.topic if one.topic and one.topic in _WITH_FORCES else one.text
                    alike.setdefault(likeness, {}).setdefault(name, []).append(one.text)
        return list(alike.values())

    def _left_out(self, group: Group) -> list[str]:
        found = []
        for by_member in self._alike(group):
            sentences, *others = by_member.values()
            is_of_all = len(by_member) == len(group.members) and all(theirs == sentences for theirs in others)
            found += sentences if is_of_all else _quoted(by_member)
        return found

    def of_tabulated(self, group: Group) -> tuple[str, ...]:
        """The exclusions that no worked member of a group has, for its sheets. The table of members gives what is INCOMPLETE."""
        worked = {group.governing.id, *(one.entry.connection.id for one in group.also)}
        tabulated = {remark for member in group.members for remark in member.remarks}
        own = (one for one in self._alike(group) if worked.isdisjoint(one))
        return tuple(s for one in own if not tabulated.issuperset(next(iter(one.values()))) for s in _quoted(one))

    def _checked(self, group: Group) -> tuple[tuple[str, str], ...]:
        headings = (*map(_heading, Role), _DETAILING)
        by_part: dict[str, dict[Checked, None]] = {heading: {} for heading in headings}
        for covered in dict.fromkeys(self.by_id[member.id] for member in group.members):
            for one in covered.checked:
                by_part[one.heading][one] = None
        found = [(heading, _run_together(checked)) for heading, checked in by_part.items() if checked]
        if isinstance(group.entry.connection, Joint):
            found.insert(0, ("Members", "see their own calculations"))
        return tuple(found)

    def rows(self) -> list[ScopeRow]:
        """One for what each kind has in common, and one for each detail; those with the same scope share it."""
        names: dict[tuple[tuple[tuple[str, str], ...], tuple[str, ...]], list[str]] = {}
        first = names.copy()
        for group in self.groups:
            unloaded = all(member.status == "NO LOAD" and not member.has_force for member in group.members)
            left_out = (
                *["Adequacy: no load is given, so only strengths are reported."] * unloaded,
                *self._left_out(group),
            )
            names.setdefault((self._checked(group), left_out), []).append(group.name)
        for one in self.structures:
            first.setdefault((_of_a_structure(one), one.not_checked), []).append(one.id)
        shared = (ScopeRow([kind], (), sentences) for kind, sentences in self.shared.items())
        return [*shared, *(ScopeRow(marks, *scope) for scope, marks in (*first.items(), *names.items()))]

    def exclusions(self) -> list[tuple[str, list[str]]]:
        """For the letter: the connections, and what is not checked in them."""
        where: dict[str, list[str]] = {}
        for group in self.groups:
            for sentence in self._left_out(group):
                where.setdefault(sentence, []).append(group.name)
        for structure in self.structures:
            for sentence in structure.not_checked:
                where.setdefault(sentence, []).append(structure.id)
        by_marks = {kind: sentences for kind in _KINDS if (sentences := self._of_all(kind))}
        for sentence, names in sorted(where.items(), key=lambda item: -len(item[1])):
            by_marks.setdefault(", ".join(names), []).append(sentence)
        return list(by_marks.items())
