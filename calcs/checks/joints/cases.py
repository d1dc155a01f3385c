"""The forces that the members of a joint have together: combination by combination, where those are known.

Where a member's force is known only by its extremes or its magnitude, it has a few options. A `CaseSet` holds those options, and
stands for every case that can be made of them, without listing the cases.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from calcs.catalog.combinations import REVERSIBLE, STANDARDS, Combination, Method, combination_label
from calcs.checks.calculation import Calculation
from calcs.checks.forces.combinations import Effect
from calcs.checks.forces.required import Finder
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.actions import Actions, Case
from calcs.project.model.connection import Connection
from calcs.results.demands import SENSES, Resists

Options = tuple[float, ...]  # the forces that one member may have, tension positive
Pairs = Sequence[tuple[int, int]]  # of members, by their places in the joint's list
Term = tuple[float, Effect]  # a load with its factor


class CaseSet(NamedTuple):
    """Every case in which each member has one of its options. `label` names a case from the index of each member's option."""

    options: tuple[Options, ...]
    label: Callable[[Sequence[int]], str]
    is_a_choice: bool = False
    own_shear: float | None = None

    @property
    def size(self) -> int:
        return math.prod(map(len, self.options))

    def case(self, picks: Sequence[int]) -> Case:
        forces = tuple(options[pick] for options, pick in zip(self.options, picks, strict=True))
        return Case(self.label(picks), forces, self.is_a_choice, self.own_shear)

    def actions(self) -> Iterator[Actions]:
        """Each force that each member may have, under the name of a case that has it."""
        for i, own in enumerate(self.options):
            for pick, force in enumerate(own):
                yield Actions(self.label([pick if j == i else 0 for j in range(len(self.options))]), force)

    def cases(self) -> Iterator[Case]:
        return map(self.case, itertools.product(*(range(len(options)) for options in self.options)))


def named(label: str, options: Sequence[Options]) -> CaseSet:
    """Cases that all have one label."""
    return CaseSet(tuple(options), lambda picks: label)


def is_envelope(member: Connection) -> bool:
    """Whether only its required strengths are known, and not the combinations that give them."""
    loads = member.loads
    return not loads.cases and not any(table.by_combination for table in loads.imported.values())


def joint_cases(
    members: Sequence[Calculation], method: Method, opposed: Pairs, analyzed: Sequence[Case] = ()
) -> tuple[list[CaseSet], str]:
    """The cases, and a sentence that says how they were found. No pair in `opposed` pulls or pushes together.

    `analyzed` are the cases of a structure's own analysis.
    """
    found, how = (
        _as_analyzed(analyzed)
        or _by_load_case(members, method)
        or _by_table(members, method)
        or _by_envelope(members, method, opposed)
    )
    may_be_slack = [member.forces.tension_only for member in members]
    found = [changed(one, lambda i, force: max(0.0, force) if may_be_slack[i] else force) for one in found]
    minimums = [max((force for _, force, _ in Finder(member).minimums(method)), default=0) for member in members]

    def raised(i: int, force: float) -> float:
        if may_be_slack[i] and not force:
            return 0.0
        return max(abs(force), minimums[i]) * (-1 if force < 0 else 1)

    if any(minimums):
        found += [changed(one, raised, ", with the minimum forces") for one in found]
    distinct: dict[object, CaseSet] = {}
    for one in found:
        forces = tuple(tuple(round(force, 9) for force in options) for options in one.options)
        distinct.setdefault((forces, one.own_shear), one)
    return [one for one in distinct.values() if any(map(any, one.options))], how


def changed(cases: CaseSet, change: Callable[[int, float], float], remark: str = "") -> CaseSet:
    """`change` is given a member's place and one of its forces."""
    options = tuple(tuple(change(i, force) for force in own) for i, own in enumerate(cases.options))
    return cases._replace(options=options, label=lambda picks: cases.label(picks) + remark)


def _as_analyzed(cases: Sequence[Case]) -> tuple[list[CaseSet], str] | None:
    sets = [named(one.label, [(force,) for force in one.forces])._replace(own_shear=one.own_shear) for one in cases]
    how = "The forces at the node act together, combination by combination, as the structure's analysis gives them."
    return (sets, how) if sets else None


def _standard(member: Calculation) -> str:
    return member.connection.combinations or member.edition.combinations


def are_matched(members: Sequence[Calculation]) -> bool:
    """Whether every member has load cases that can be matched with the others'."""
    loads = [member.connection.loads for member in members]
    if not all(one.cases for one in loads) or len(set(map(_standard, members))) > 1:
        return False
    for kind in {case.kind for one in loads for case in one.cases}:
        names = {frozenset(case.name.casefold() for case in one.cases if case.kind == kind) for one in loads} - {
            frozenset()
        }
        if kind not in REVERSIBLE:
            names -= {frozenset({""})}  # a snow or live load with no name acts in each case that another member names
        if any(one.isdisjoint(other) for one, other in itertools.combinations(names, 2)):
            return False
    return True


def _by_load_case(members: Sequence[Calculation], method: Method) -> tuple[list[CaseSet], str] | None:
    if not are_matched(members):
        return None
    how = "The members' loads act together, combination by combination, each with its sign."
    if unsigned := _unsigned(members):
        how += (
            f" {' and '.join(effect.label for effect in unsigned)}: every member has the same sign, as magnitudes would, "
            "so each choice of their signs is taken."
        )
    return list(_combined(members, STANDARDS[_standard(members[0])].combinations(method), unsigned)), how


def _by_table(members: Sequence[Calculation], method: Method) -> tuple[list[CaseSet], str] | None:
    """Where one table gives every member's least and greatest force in each combination."""
    imported = [member.connection.loads.imported.get(method) for member in members]
    tables = [
        {name: (low, high) for name, low, high in (*one.by_combination, *one.overstrength)} if one else {}
        for one in imported
    ]
    if not all(table and table.keys() == tables[0].keys() for table in tables):
        return None
    sets = [named(name, [tuple(dict.fromkeys(table[name])) for table in tables]) for name in tables[0]]
    return sets, "The members' forces act together, combination by combination, as their table gives them."


def _by_envelope(members: Sequence[Calculation], method: Method, opposed: Pairs) -> tuple[list[CaseSet], str]:
    options = [_extremes(member, method) for member in members]
    for i, j in opposed:
        if len(options[i]) == len(options[j]) == 1 and options[i][0] * options[j][0] > 0:
            names = f"{members[i].connection.id} and {members[j].connection.id}"
            cause = f"{names} have force in only one sense, the same in both, so they cannot act oppositely."
            raise Refusal("senses", cause, Message("Give each force with ±, or remove `'senses'`."))
    if all(len(own) == 1 for own in options):
        return [named("the given forces", options)], "The members' given forces act together."
    how = "Only the envelopes of the members' forces are known, so the worst of every choice of signs is taken. "
    how += "A case is named for each member's sense in turn: T for tension and C for compression."
    if not opposed:
        return [_by_sense(options)], how
    how += " As stated, members that lean apart never pull or push together: one pulls just as the other pushes."
    return [_by_sense(way) for way in _opposed(options, opposed)], how


def _extremes(member: Calculation, method: Method) -> Options:
    """Its connection's greatest tension and compression before any minimum or expected strength; and 0 if it may be slack."""
    found = []
    for sense, sign in zip(SENSES, (1, -1), strict=True):
        demand = member.forces.in_sense(Resists.EITHER, method, sense)
        loaded = [one.required for one in demand.built_on or (demand,) if not one.is_expected] if demand else []
        if force := max(loaded, default=0):
            found.append(sign * force)
    return (*found, 0.0) if member.forces.tension_only or not found else tuple(found)


def _opposed(options: Sequence[Options], opposed: Pairs) -> Iterator[list[Options]]:
    """The members that lean one way pull while those that oppose them push, and the reverse; or one side has no force.

    A member that has no force in the sense that is wanted takes none.
    """
    first = opposed[0][0]
    facing = {member for pair in opposed if first in pair for member in pair} - {first}
    alike = {member for pair in opposed for member in pair} - facing
    for sign in (1, -1):
        signs = dict.fromkeys(alike, sign) | dict.fromkeys(facing, -sign)
        yield [tuple(force for force in own if signs.get(i, 0) * force >= 0) or (0.0,) for i, own in enumerate(options)]
    for side in (alike, facing):
        if all(len({force > 0 for force in options[i] if force}) < 2 for i in side):  # so each may be without force
            yield [(0.0,) if i in side else own for i, own in enumerate(options)]


def _by_sense(options: Sequence[Options]) -> CaseSet:
    def label(picks: Sequence[int]) -> str:
        forces = (own[pick] for own, pick in zip(options, picks, strict=True))
        return ", ".join({1: "T", -1: "C", 0: "0"}[(force > 0) - (force < 0)] for force in forces)

    return CaseSet(tuple(options), label, is_a_choice=True)


def _unsigned(members: Sequence[Calculation]) -> list[Effect]:
    """The reversing cases that have one sign in every member, so that they may be magnitudes."""
    by_case: dict[tuple[str, str], list[Effect]] = {}
    for finder in map(Finder, members):
        for effect in finder.effects():
            if effect.reverses and effect.kind in REVERSIBLE and effect.force:
                by_case.setdefault(effect.case, []).append(effect)
    return [each[0] for each in by_case.values() if each[1:] and len({one.force > 0 for one in each}) == 1]


def _combined(
    members: Sequence[Calculation], rows: Sequence[Combination], unsigned: Sequence[Effect]
) -> Iterator[CaseSet]:
    """Each way in which each combination may act; and again with overstrength, if any member's connection takes it."""
    finders, ids = [Finder(member) for member in members], [member.connection.id for member in members]
    doubtful = {effect.case for effect in unsigned}
    plain = [finder.effects() for finder in finders]
    levels = [plain]
    if any(finder.amplified for finder in finders):
        levels.append(
            [
                finder.effects(overstrength=True) if finder.amplified else own
                for finder, own in zip(finders, plain, strict=True)
            ]
        )
    for effects, row in itertools.product(levels, rows):
        for chosen in itertools.product(*_ways(row, [effect for own in effects for effect in own])):
            terms = [term for term in chosen if term]
            name = combination_label(tuple((factor, effect.label) for factor, effect in terms)) if terms else ""
            turned = [(-factor if one.case in doubtful else factor, one) for factor, one in terms]
            # The first member's sign stands, since the combination itself takes the case both ways.
            ways = [terms] if turned == terms else [terms, turned]
            options = [tuple(_force(own, way) for way in (ways if i else ways[:1])) for i, own in enumerate(effects)]
            yield CaseSet(tuple(options), functools.partial(_with_reversals, name, ids))


def _with_reversals(name: str, ids: Sequence[str], picks: Sequence[int]) -> str:
    turned = [member for member, pick in zip(ids, picks, strict=True) if pick]
    return f"{name}, reversed in {' and '.join(turned)}" if turned else name


def _force(own: Sequence[Effect], terms: Sequence[Term]) -> float:
    """One member's force under a combination. A case that it lacks gives it none."""
    forces = {effect.case: effect.force for effect in own}
    unnamed = {effect.kind: effect.force for effect in own if not effect.name and effect.kind not in REVERSIBLE}
    return sum(factor * forces.get(one.case, unnamed.get(one.kind, 0)) for factor, one in terms)


def _ways(row: Combination, effects: Sequence[Effect]) -> Iterator[list[Term | None]]:
    """For each term of a combination, the ways in which it may act.

    A variable load may be absent, and a case that reverses in any member does so in all.
    """
    for factor, kind in row:
        if kind == "E" and (vertical := next((one for one in effects if one.kind == "Ev"), None)):
            yield [(-factor if row[0][0] < 1 else factor, vertical)]
        cases: dict[tuple[str, str], Effect] = {}
        for one in effects:
            if one.kind == kind and (one.case not in cases or one.reverses):
                cases[one.case] = one
        ways: list[Term | None] = [
            (sign * factor, one) for one in cases.values() for sign in ((1, -1) if one.reverses else (1,))
        ]
        yield ways if kind == "D" and ways else [*ways, None]
