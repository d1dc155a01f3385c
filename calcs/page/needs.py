"""What a verdict or a pick waits for, and the fields that would give it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from calcs.catalog.combinations import REVERSIBLE
from calcs.catalog.shape import Shape
from calcs.design.families import lightest_first
from calcs.errors import Refusal
from calcs.model.findings import Finding, FindingKind, of_kind
from calcs.page.places import STRUCTURE, Place, place_of, subject_of
from calcs.page.subjects import Subject
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Joint
from calcs.project.raw import undotted
from calcs.results.connections import ConnectionResult, Result
from calcs.results.structures import StructureResult

_SLENDER = ("rod", "plate")  # the families that usually go slack


class Need(NamedTuple):
    """One thing that `waiting` waits for. All of its `fields` are wanted; or else one of the `others` may be changed.

    It has no places where no field can meet it. An `offer` is a value that one click puts into the first of the others.
    One that `is_of_a_check` is known only from a result.
    """

    waiting: Subject
    reason: str
    advice: str = ""
    fields: tuple[Place, ...] = ()
    others: tuple[Place, ...] = ()
    offer: str = ""
    is_of_a_check: bool = False


def needs_of(result: Result, is_a_pick: bool = False) -> list[Need]:
    """A pick passes, but may be far heavier than one that goes slack."""
    connection = result.connection
    found = of_gaps(connection, of_kind(result.findings, FindingKind.INCOMPLETE))
    if result.forces.lacks_loads or result.status == "NO LOAD":
        return [*_of_no_load(connection), *found]
    if isinstance(result, ConnectionResult) and (is_a_pick or result.status != "OK"):
        return [*_to_go_slack(result.connection, [result.layout.shape]), *found]
    return found


def needs_while_open(connection: Connection | Joint) -> list[Need]:
    """Those that are known before any candidate is tried."""
    found = list(_of_no_load(connection))
    if isinstance(connection, Connection) and connection.member.select:
        with suppress(Refusal):  # the picks name the fault
            candidates = lightest_first(connection.member.select, connection.units)
            found += _to_go_slack(connection, [one.shape for one in candidates])
    return found


def of_gaps(connection: Connection | Joint, gaps: Iterable[Finding]) -> list[Need]:
    def places(gap: Finding, keys: Iterable[str]) -> tuple[Place, ...]:
        return tuple(filter(None, (place_of(connection, key, gap.member) for key in dict.fromkeys(keys))))

    waiting = subject_of(connection)
    return [
        Need(waiting, gap.text, gap.advice, places(gap, gap.needs), places(gap, gap.remedy_keys), is_of_a_check=True)
        for gap in gaps
    ]


def needs_of_structure(result: StructureResult) -> list[Need]:
    """Its own, whose keys begin at the structure. Those of its members and joints come with their results."""
    whole = Subject("structures", result.id)

    def places(keys: Iterable[str]) -> tuple[Place, ...]:
        return tuple(Place(whole, undotted(key.removeprefix(f"{STRUCTURE}."))) for key in keys)

    gaps = of_kind(result.findings, FindingKind.INCOMPLETE)
    return [
        Need(whole, gap.text, gap.advice, places(gap.needs), places(gap.remedy_keys), is_of_a_check=True)
        for gap in gaps
    ]


def _of_no_load(connection: Connection | Joint) -> Iterator[Need]:
    members = connection.connections if isinstance(connection, Joint) else (connection,)
    if members and not connection.in_structure and not any(one.loads.any for one in members):
        whose = "its members' loads" if isinstance(connection, Joint) else "its loads"
        fields = tuple(Place(subject_of(one), ("loads",)) for one in members)
        yield Need(subject_of(connection), f"Next, type {whose}, each with its unit.", fields=fields)


def _to_go_slack(connection: Connection, shapes: Iterable[Shape]) -> Iterator[Need]:
    """The offer to a rod or a bar whose force reverses. Only the engineer knows whether another member takes over."""
    if not connection.member.compression and all(one.family in _SLENDER for one in shapes) and _reverses(connection):
        reason = "The force reverses, so this rod or bar is checked in compression too."
        advice = "If it goes slack while another member takes the load, it is tension only."
        place = place_of(connection, "member.compression")
        assert place
        yield Need(subject_of(connection), reason, advice, others=(place,), offer="tension only")


def _reverses(connection: Connection) -> bool:
    loads = connection.loads
    for method in connection.methods:
        given, imported = loads.given(method), loads.imported.get(method)
        if given and given.tension and (given.compression or (imported and imported.compression)):
            return True
    lateral = [case for case in loads.cases if case.kind in REVERSIBLE and case.force]
    return any(case.reverses for case in lateral) or len({case.force > 0 for case in lateral}) == 2
