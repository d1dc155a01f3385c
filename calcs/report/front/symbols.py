"""The symbols that a connection's sheets print, which choose what the notation lists.

They are read from each equation's variables, since typesetting every connection again would cost as much as its pages.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Iterator, Sequence

from calcs.equations.decorator import Step
from calcs.model.parts import Role
from calcs.report.front.variables import variables_of
from calcs.report.sheets.selection import Depth, equals_bolt_shear, worked_checks
from calcs.results.checks import Check, Item, Tabulation, Verdict
from calcs.results.connections import ConnectionResult, Result
from calcs.results.names import CheckId
from calcs.results.structures import StructureResult

Used = tuple[str, str]
"""A topic, which is a check's key, part or limit state, and a symbol. One letter may have a meaning in each of several topics."""

# A link and its fasteners are checked as the member, its gusset and its own fasteners are.
_LIKE = {Role.LINK: Role.MEMBER, Role.LINK_END: Role.GUSSET, Role.LINK_BOLTS: Role.BOLTS, Role.LINK_WELDS: Role.WELDS}


@functools.lru_cache(maxsize=256)
def _one_copy(symbols: frozenset[Used]) -> frozenset[Used]:
    """It serves the many members of a large job that use the same symbols."""
    return symbols


def symbols_used(result: Result, depth: Depth, only: Sequence[str] | None = None) -> frozenset[Used]:
    """`only` has the keys of the checks that are worked, for a member whose sheets are narrowed to those."""
    if depth == "summary":
        return frozenset()
    forces = result.forces
    demands = (demand.step for method in forces.member for demand in forces.listed(method) if demand.step)
    work: list[tuple[list[str], Iterable[Item]]] = [(["forces"], demands)] if only is None else []
    work += [(["seismic"], result.expected.work)] if isinstance(result, ConnectionResult) and result.expected else []
    work += [(_topics_of_statics(result), result.statics.work)] if result.statics else []
    worked = [check for check in worked_checks(result, depth, only) if not check.user_supplied]
    work += [(_topics_worked(check), check.work) for check in worked if not equals_bolt_shear(check, worked)]
    rules = [check for check in result.checks.values() if check.rules and (only is None or check.status != "OK")]
    work += [(_topics(check.id), check.work) for check in rules if depth == "full"]
    found = {("member", one.symbol) for one in (result.properties if isinstance(result, ConnectionResult) else ())}
    seen: set[Step] = set()
    for topics, items in work:
        names = set(_names(items, seen))
        found.update((topic, symbol) for topic in topics for name in names for symbol in _symbols(name))
    return _one_copy(frozenset(found))


def symbols_of_a_structure(result: StructureResult, depth: Depth) -> set[Used]:
    """Those of a structure's own working. Its tables say what their columns are."""
    if depth == "summary":
        return set()
    work = [check.work for check in result.checks.values()] + [one.work for one in result.working]
    return {("structure", symbol) for items in work for name in _names(items, set()) for symbol in _symbols(name)}


def _topics_of_statics(result: Result) -> list[str]:
    has_a_beam_end = any(check.id.part is Role.BEAM_END for check in result.checks.values())
    return ["frame"] * (not has_a_beam_end or bool(result.layout.frame)) + [Role.BEAM_END.key] * has_a_beam_end


def _topics_worked(check: Check) -> list[str]:
    """Bending gives its own meanings to many of the member's letters, so it is a topic in place of the member."""
    if check.bending_demands:
        return [check.key, "bending"]
    return [*_topics(check.id), *["bending"] * (check.id == CheckId(Role.MEMBER, "eccentric"))]


def _topics(check: CheckId) -> list[str]:
    if check.is_detailing:
        return [check._replace(member="").key, "detailing", check.part.detailing_key + check.limit_state]
    part = _LIKE.get(check.part, check.part)
    return [CheckId(part, check.limit_state).key, part.key, check.limit_state]


def _names(items: Iterable[Item], seen: set[Step]) -> Iterator[str]:
    for item in items:
        if isinstance(item, Tabulation):
            yield from (name for name, _ in item.columns)
        elif isinstance(item, Verdict):
            yield from _printed(item.step)
        elif isinstance(item, Step):
            steps = [step for step in item.with_sources() if step not in seen]
            seen.update(steps)
            yield from (name for step in steps for name in _printed(step))


def _printed(step: Step) -> Iterator[str]:
    printed = step.printed_symbols()
    for variable in variables_of(step):
        name = printed[variable]
        yield from [name] if isinstance(name, str) else name


@functools.cache
def _symbols(name: str) -> list[str]:
    """`phi__R_n`, `L_c/r` and `|V|` hold others; `U_2` is also a `U`."""
    parts = re.split(r"__|/", name.strip("|"))
    return [name, *parts, *(re.sub(r"_[1-9]$", "", part) for part in parts)]
