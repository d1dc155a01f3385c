"""Sentences and figures that the terminal and the pages share."""

from __future__ import annotations

from collections.abc import Iterable

from calcs.catalog.combinations import Method
from calcs.model.findings import Stated, Topic
from calcs.model.parts import Role
from calcs.results.checks import Check, Rule
from calcs.results.connections import ConnectionResult, JointResult, Result
from calcs.results.demands import SENSES, BendingDemand, Demand
from calcs.results.failures import unmet
from calcs.results.names import in_sentence
from calcs.units import format as fmt
from calcs.units.beams import as_read
from calcs.units.kinds import CONDITION, FORCE, System


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """A, B and C, each once."""
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def governing(result: Result) -> tuple[Method, Check]:
    """The method with the greatest ratio, and its governing check."""
    return max(result.governs.items(), key=lambda item: item[1].ratio.get(item[0], 0))


def broken_rules(result: Result) -> list[Check]:
    return [check for check in result.checks.values() if check.rules and check.status == "NG"]


def not_met(result: Result) -> list[str]:
    return unmet(result.checks.values(), result.layout.system)


def with_broken_rules(result: Result, governs: str) -> str:
    """The words for what governs, and after them each rule that is not met."""
    return "; ".join([governs, *(f"not met: {one}" for one in not_met(result))])


def ratio_text(ratio: float | None) -> str:
    return "–" if ratio is None else fmt.ratio(ratio)


def force_text(force: float | None, system: System) -> str:
    return "–" if force is None else fmt.magnitude(force, FORCE, system)


def strength_text(check: Check, value: float | None, system: System) -> str:
    """A check's required or available strength, without its unit. An interaction has neither."""
    return "–" if value is None or check.is_interaction else fmt.magnitude(value, as_read(check.kind), system)


def strength_unit(check: Check, system: System) -> str:
    return as_read(check.kind).unit(system)


def with_unit(check: Check, value: float | None, system: System) -> str:
    """A check's required or available strength, with its unit."""
    return "–" if value is None else f"{strength_text(check, value, system)} {strength_unit(check, system)}".rstrip()


def rule_sides(rule: Rule, system: System) -> tuple[str, str]:
    """What is provided and the limit, with as many digits as show why a rule fails."""
    if rule.limit is None:
        return fmt.quantity(rule.provided, rule.kind, system), "none"
    if rule.kind == CONDITION:
        return "yes" if rule.provided else "not stated" if rule.status == "INCOMPLETE" else "no", "yes"
    for digits in range(fmt.DIGITS, 12):
        rounded = {float(fmt.magnitude(value, rule.kind, system, digits)) for value in (rule.provided, rule.limit)}
        if rule.status == "OK" or len(rounded) == 2:
            break
    provided, limit = (fmt.quantity(value, rule.kind, system, digits) for value in (rule.provided, rule.limit))
    return provided, f"{'≥' if rule.is_minimum else '≤'} {limit}"


def short_title(check: Check) -> str:
    return check.titled(check.name.short) if check.is_bolt_group else check.title


def required_text(result: Result) -> str:
    """The governing check's required strength, with its unit; and with T or C, where any check takes a compression."""
    method, check = governing(result)
    demand = check.demand(method)
    text = with_unit(check, demand.required if demand else None, result.layout.system)
    has_sense = takes_compression(result) and not check.has_own_force
    return f"{text} {demand.sense[0].upper()}" if has_sense and isinstance(demand, Demand) else text


def combination_named(result: Result) -> str:
    """The combination in which a check of bending governs. There is none for any other check, or for typed forces."""
    method, check = governing(result)
    demand = check.bending_demands.get(method)
    if demand is None or isinstance(result, JointResult):
        return ""
    return demand.source if demand.is_combined or result.connection.loads.imported else ""


def is_loaded_in_bending(result: ConnectionResult) -> bool:
    """Whether a load of its own bends the member, and not only the offset of its ends."""
    loads, member = result.connection.loads, result.connection.member
    is_given = loads.bends or member.self_weight or any(one.diagrams for one in loads.imported.values())
    return is_given and bool(result.bending_checks)


def is_a_beam(result: Result) -> bool:
    """Whether the member bends and has no axial force."""
    return bool(result.bending_checks) and not any(map(result.forces.arises, SENSES))


def takes_compression(result: Result) -> bool:
    return result.forces.arises("compression") and not result.forces.tension_only


def compression_left_out(result: Result) -> str:
    """Why a member's compression is not checked in full: 'tension only' or 'checked elsewhere'. Otherwise nothing."""
    if isinstance(result, JointResult) or not result.forces.arises("compression"):
        return ""
    return result.connection.member.compression or ""


def leaves_out_anchorage(result: Result) -> bool:
    return any(finding.topic is Topic.ANCHORAGE for finding in result.findings)


def leaves_out_AISC_341(result: Stated) -> bool:
    """Whether it is not checked, though the seismicity is high."""
    return any(finding.topic is Topic.AISC_341 for finding in result.findings)


def unbroken(combination: str) -> str:
    """A combination within which no line may end."""
    return combination.replace(" + ", "\u00a0+\u00a0").replace(" − ", "\u00a0−\u00a0")


def _source(demand: Demand | BendingDemand, for_page: bool) -> str:
    """Where a force comes from: "by" a combination, or in brackets where it is given."""
    source = unbroken(demand.source) if for_page else demand.source
    if isinstance(demand, BendingDemand):
        return f"by {source}" if demand.is_combined else f"({source})"
    is_passed_on = any(one.step and one.source == demand.source for one in demand.built_on)
    return (
        f"by {source}" if demand.step and demand.required and (is_passed_on or not demand.built_on) else f"({source})"
    )


def _by_axial_force(result: Result, method: Method, check: Check, for_page: bool) -> str:
    """The end of the verdict's first sentence where an axial force governs, and then the worst of the other checks."""
    system = result.connection.units
    text = f", with {with_unit(check, check.available[method], system)} available"
    if not (demand := result.demand(method)):
        return f"{text}. No load is given."
    sense = f" {'under' if check.limits else 'in'} {demand.sense}" if takes_compression(result) else ""
    is_own = check.id.part is Role.BEAM_END or (check.has_own_force and not check.limits)
    sense = "" if is_own or (check.limits and isinstance(result, JointResult)) else sense
    text += f" and {with_unit(check, demand.required, system)} required{sense} {_source(demand, for_page)}."
    for other in (result.governing_in(sense) for sense in SENSES if sense != demand.sense):
        if other and not is_own:
            text += _next_worst(other.demand.sense, other.check, other.ratio)
    if bent := result.governing_in_bending():
        text += _next_worst("bending", bent[1], bent[1].ratio[bent[0]])
    return text


def _by_bending(result: Result, method: Method, check: Check, for_page: bool) -> str:
    """The same, where a check of bending governs. A page has the ratio in front of its verdict."""
    system, demand = result.connection.units, check.bending_demands[method]
    if check.is_interaction:
        text = "" if for_page else f", with a ratio of {ratio_text(check.ratio[method])}"
        text += "," * (for_page and demand.is_combined)
    else:
        available, required = (with_unit(check, one, system) for one in (check.available[method], demand.required))
        text = f", with {available} available and {required} required"
    text += f" {_source(demand, for_page)}."
    for other in filter(None, map(result.governing_in, SENSES)):
        text += _next_worst(f"{other.demand.sense} alone", other.check, other.ratio)
    return text


def _next_worst(under: str, check: Check, ratio: float) -> str:
    return f" In {under}: {in_sentence(short_title(check))}, ratio {ratio_text(ratio)}."


def verdict(result: Result, for_page: bool = False) -> str:
    """What a reviewer reads first, after the status and the ratio. `for_page`, no line may end within a combination."""
    method, check = governing(result)
    named = f" ({method})" if len(result.governs) > 1 else ""
    figures = _by_bending if check.bending_demands else _by_axial_force
    text = f"Governing{named}: {in_sentence(short_title(check))}{figures(result, method, check, for_page)}"
    at_the_end = [one for one in result.checks.values() if one.id.part is Role.BEAM_END and one.ratio]
    if at_the_end and check.id.part is not Role.BEAM_END:
        worst = max(at_the_end, key=lambda one: max(one.ratio.values()))
        name = in_sentence(worst.name._replace(lead="").short)
        text += f" At the beam's end: {name}, ratio {ratio_text(max(worst.ratio.values()))}."
    if broken := not_met(result):
        text += f" Not met: {', '.join(broken)}."
    if reason := compression_left_out(result):
        text += f" {'Buckling is checked elsewhere' if reason == 'checked elsewhere' else 'Tension only'}, as stated."
    if leaves_out_anchorage(result):
        text += " The anchorage in the concrete is not checked."
    if leaves_out_AISC_341(result):
        text += " AISC 341 is not checked."
    return " ".join((text, *result.incomplete))
