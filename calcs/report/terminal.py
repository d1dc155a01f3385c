"""Results as plain text for a terminal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calcs.equations.decorator import Step
from calcs.equations.typeset import TextWriter
from calcs.errors import printable
from calcs.report.sheets.tabulation import cells, units_of
from calcs.report.wording import (
    combination_named,
    governing,
    ratio_text,
    required_text,
    rule_sides,
    strength_text,
    verdict,
    with_broken_rules,
    with_unit,
)
from calcs.results.checks import Heading, Item, Note, Status, Tabulation, Verdict
from calcs.results.connections import Result
from calcs.units.kinds import FORCE, System

HEADER: tuple[str, ...] = ("Id", "Member", "Required", "Available", "Ratio", "Status", "Governs")
FIGURES = (2, 3, 4)
_LONG_TABLE, _WORST = 20, 5
_WORST_FIRST: tuple[Status, ...] = ("NG", "INCOMPLETE", "OK", "NO LOAD")


class Ranked(NamedTuple):
    """A row of the table, with what ranks it."""

    status: Status
    ratio: float
    row: tuple[str, ...]


def columns(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> list[str]:
    """Rows of cells as aligned lines; the columns in `right` are aligned to the right."""
    cells = [[" ".join(printable(cell).split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)).rstrip()
        for row in cells
    ]


def summary_row(result: Result) -> tuple[str, ...]:
    system = result.connection.units
    method, check = governing(result)
    basis = ": ".join(filter(None, (method, combination_named(result))))
    return (
        result.connection.id,
        result.layout.shape.label(system),
        required_text(result),
        with_unit(check, check.available[method], system),
        ratio_text(result.ratio),
        result.status,
        with_broken_rules(result, f"{check.title} ({basis})"),
    )


def ranked(result: Result) -> Ranked:
    return Ranked(result.status, result.ratio or 0, summary_row(result))


def tally(results: Sequence[Ranked], structures: int = 0) -> list[str]:
    """What ends a table that is too long to take in: the count by status, and the worst few."""
    if len(results) <= _LONG_TABLE:
        return []
    counts = Counter(one.status for one in results)
    worst = sorted(results, key=lambda one: (_WORST_FIRST.index(one.status), -one.ratio))[:_WORST]
    by_status = ", ".join(f"{counts[status]} {status}" for status in _WORST_FIRST if counts[status])
    rows = columns([one.row for one in worst], FIGURES)
    whole = f"{structures} structure{'s' * (structures > 1)} and " if structures else ""
    return [
        "",
        f"{whole}{len(results) - structures} connections: {by_status}. The worst {_WORST}:",
        *(f"  {row}" for row in rows),
    ]


def limit_states(result: Result) -> list[str]:
    """One connection: every check on a line, then what was assumed and what was not checked."""
    system, methods = result.connection.units, result.connection.methods
    is_mixed = any(check.kind != FORCE for check in result.checks.values())
    heads = (method if is_mixed else f"{method}, {FORCE.unit(system)}" for method in methods)
    rows, write = [("Check", "Section", *heads, "Ratio", "Status", "")], with_unit if is_mixed else strength_text
    for check in result.checks.values():
        rule = next((rule for rule in check.rules if rule.provided == check.values["provided"].value), None)
        strengths = [write(check, check.available.get(method), system) for method in methods]
        ratio = ratio_text(max(check.ratio.values(), default=None))
        sides = " ".join(rule_sides(rule, system)) if rule else ""
        rows.append((check.title, check.clause, *strengths, ratio, check.status, sides))
    lines = [f"{result.connection.id} {result.connection.title}".strip(), f"{result.status}. {verdict(result)}", ""]
    lines += columns(rows, range(2, 3 + len(methods)))
    for title, listed in (("Assumed", result.assumptions), ("Not checked", result.not_checked)):
        lines += ["", f"{title}:", *(f"  {sentence}" for sentence in listed)]
    return [printable(line) for line in lines]


def equations(result: Result) -> Iterator[str]:
    return working_lines(_workings(result), result.connection.units)


def working_lines(workings: Iterable[tuple[str, str, Sequence[Item]]], system: System) -> Iterator[str]:
    """Each working under its title and its clause."""
    for title, clause, work in workings:
        if lines := [line for item in work for line in _item(item, system)]:
            yield from map(printable, ("", f"{title}  [{clause}]" if clause else title, *lines))


def _workings(result: Result) -> Iterator[tuple[str, str, Sequence[Item]]]:
    """The title, the clause and the items of each required strength, and then of each check."""
    printed: set[Step] = set()
    for method in result.forces.member:
        demands = result.forces.listed(method)
        for demand in demands:
            steps = [step for step in demand.step.with_sources() if step not in printed] if demand.step else []
            printed.update(steps)
            yield f"{demand.title if demands[1:] else 'Required strength'}, {method}", demand.clause, steps
    for check in result.checks.values():
        if result.statics and check.key == result.statics.before:
            yield result.statics.title or "Forces on the edges", "", result.statics.work
        yield check.title, check.clause, check.work


def _item(item: Item, system: System) -> Iterator[str]:
    if isinstance(item, Note | Heading):
        advice = item.advice if isinstance(item, Note) else ""
        yield f"  {TextWriter(system).prose(item.text)} {advice}".rstrip()
    elif isinstance(item, Tabulation):
        names = (TextWriter(system).name(name) for name, _ in item.columns)
        heads = [", ".join(filter(None, head)) for head in zip(names, units_of(item, system), strict=True)]
        rows = cells(item, system)
        for row, column in item.governing:
            rows[row][column + 1] = f"*{rows[row][column + 1]}"
        yield from (f"  {row}" for row in columns([[item.what, *heads], *rows], range(1, len(heads) + 1)))
    elif isinstance(item, Step | Verdict):
        step, writer = item.step if isinstance(item, Verdict) else item, TextWriter(system)
        for line in step.lines():
            yield from (f"  {'':<26} since {writer.condition(test)}" for test in line.conditions)
            tail = f"  {item.status}" if isinstance(item, Verdict) else (f"  [{step.ref}]" if step.ref else "")
            yield f"  {line.label:<26} {' = '.join(writer.sides(line))}{tail}"
