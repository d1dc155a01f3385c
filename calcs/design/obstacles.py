"""Trying a candidate, and what stands in its way: a check that fails, advice that it breaks, or what cannot be checked."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from enum import Enum
from typing import NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import check_connection
from calcs.design.beams import keeps_slenderness
from calcs.design.check_sets import AS_A_COLUMN, BRACE_SLENDERNESS, FLEXURE, SLENDERNESS, detailing, strengths
from calcs.design.families import depth
from calcs.design.fit import Misfit, misfits
from calcs.errors import Refusal
from calcs.geometry.layout import JointLayout, Layout
from calcs.message import as_clause
from calcs.model.findings import Finding, FindingKind, Topic, of_kind
from calcs.model.parts import Role
from calcs.project.model.joint import Subject
from calcs.report.wording import ratio_text, rule_sides
from calcs.results.checks import Check, Dimension, Rule
from calcs.results.connections import Result
from calcs.results.names import CheckId
from calcs.units.format import number, size
from calcs.units.kinds import System, at_most, same

# The checks that take a pair's radius about the axis in its gap, and so the thickness of a plate between the two.
_BY_THE_GAP = (
    AS_A_COLUMN
    | FLEXURE
    | strengths(Role.MEMBER, "slenderness", "compression_slenderness", "connector_spacing")
    | BRACE_SLENDERNESS
)
_EYEBAR_THICKNESS = detailing("eyebar_thickness")
_EDGE_DISTANCE = detailing(Role.BOLTS, "edge")


class Reason(Enum):
    """What rejects a candidate, other than a check or a misfit. The value is its name in the JSON."""

    REFUSED = None
    OUT_OF_REACH = "design.incomplete"  # the method does not reach this candidate
    MISSING_KEY = "design.missing_key"
    TOO_DEEP = "design.max_depth"
    ONE_BOLT = "design.bolts"
    SHARED = "design.shared"


class Obstacle(NamedTuple):
    """One thing that rejects a candidate. `excess` is how many times over its limit it is.

    A strength has a `ratio`, and a broken rule may name its `dimension`.
    """

    about: CheckId | Reason | Misfit
    text: str
    excess: float
    ratio: float | None = None
    by_the_gap: bool = False
    dimension: Dimension | None = None
    refusal: Refusal | None = None


class Attempt(NamedTuple):
    """A candidate as it was checked. The worst obstacle comes first. There is a `result` unless it was refused."""

    obstacles: tuple[Obstacle, ...]
    result: Result | None = None


def attempt(connection: Subject, shape_is_open: bool, options: Options, provisional: bool = False) -> Attempt:
    """Run the checks of `calcs check` on a candidate. Advice and fit bind only a shape that the design may change.

    A `provisional` attempt judges what can be checked, and lets pass what waits for a missing key.
    """
    try:
        result = check_connection(connection, options)
    except Refusal as refusal:
        refused = Obstacle(Reason.REFUSED, as_clause(refusal.cause), math.inf, refusal=refusal.with_traceback(None))
        return Attempt((refused,))
    layout = result.layout
    found = [*of_checks(result.checks.values(), layout, shape_is_open), *of_gaps(result.findings, provisional)]
    if shape_is_open and isinstance(layout, Layout):
        found += [*too_deep(layout), *(Obstacle(*misfit) for misfit in misfits(layout))]
    return Attempt(worst_first(found), result)


def of_gaps(findings: Iterable[Finding], provisional: bool) -> Iterator[Obstacle]:
    """What cannot be checked. If `provisional`, what only waits for a missing key is let pass."""
    for gap in of_kind(findings, FindingKind.INCOMPLETE):
        if not (provisional and gap.needs):
            yield Obstacle(Reason.MISSING_KEY if gap.needs else Reason.OUT_OF_REACH, as_clause(gap.told), math.inf)


def excess(obstacles: Iterable[Obstacle]) -> list[float]:
    """A measure for comparing candidates: by the worst obstacle, then by the next."""
    return sorted({round(obstacle.excess, 9) for obstacle in obstacles}, reverse=True)


def worst_first(found: Iterable[Obstacle]) -> tuple[Obstacle, ...]:
    """The obstacles in order. What is not checked comes last, since it has no measure."""
    unchecked = (Reason.OUT_OF_REACH, Reason.MISSING_KEY)
    return tuple(sorted(found, key=lambda one: (one.about in unchecked, -round(one.excess, 9))))


def too_deep(layout: Layout) -> Iterator[Obstacle]:
    limit = layout.connection.design.max_depth
    own = depth(layout.shape)
    if limit and not at_most(own, limit):
        text = f"Depth {size(own, layout.system)}, over the maximum, {size(limit, layout.system)}"
        yield Obstacle(Reason.TOO_DEEP, text, own / limit)


def of_checks(checks: Iterable[Check], layout: Layout | JointLayout, shape_is_open: bool) -> Iterator[Obstacle]:
    for check in checks:
        for obstacle in _of_check(check, layout, shape_is_open):
            yield obstacle._replace(by_the_gap=layout.shape.pieces == 2 and check.id in _BY_THE_GAP)


def _of_check(check: Check, layout: Layout | JointLayout, shape_is_open: bool) -> Iterator[Obstacle]:
    limit = layout.connection.design.max_ratio or 1
    ratio = max(check.ratio.values(), default=0)
    if not at_most(ratio, limit) or (check.status == "NG" and not check.rules):
        shown = f"{number(ratio)}, over the maximum, {number(limit)}" if limit < 1 else ratio_text(ratio)
        yield Obstacle(check.id, f"{check.title} [{check.clause}], ratio {shown}", ratio / limit, ratio)
    broken = [
        rule
        for rule in check.rules
        if rule.status == "NG"
        or (rule.status == "WARN" and shape_is_open and isinstance(layout, Layout) and _avoidable(check, rule, layout))
    ]
    if broken:
        yield of_rule(check, max(broken, key=lambda rule: rule.use), layout.system)


def of_rule(check: Check, rule: Rule, system: System) -> Obstacle:
    provided, limit = rule_sides(rule, system)
    title = check.name.short if check.id in SLENDERNESS else check.title  # here the advice binds
    text = f"{title} [{check.clause}]. {rule.place}: {provided}, must be {limit}"
    return Obstacle(check.id, text, rule.use, dimension=rule.dimension)


def _avoidable(check: Check, rule: Rule, layout: Layout) -> bool:
    """Whether another shape could clear a WARN, as against a dimension that the engineer has fixed."""
    if check.id in BRACE_SLENDERNESS:  # it is not known to be part of a V, unless it is seen at its joint
        return bool(layout.connection.at_joints)
    if check.id in SLENDERNESS:
        return keeps_slenderness(layout.connection)
    if check.id in _EYEBAR_THICKNESS:
        return True
    bolts = layout.connection.bolts
    if check.id not in _EDGE_DISTANCE or not bolts or rule.dimension is Dimension.END_DISTANCE:
        return False
    if rule.dimension is Dimension.PLATE_SIDE_DISTANCE:
        return layout.defaulted(Topic.GAGE) and any(len(fastening.ply.lines) > 1 for fastening in layout.fastenings)
    return not (bolts.edge and same(rule.provided, bolts.edge))
