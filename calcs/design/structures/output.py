"""A structure's design as text for the terminal and as JSON."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from calcs.design.keys import SHAPE, Choice
from calcs.design.output import json_value, named_check, why
from calcs.design.stock import weight_in, weight_unit
from calcs.design.structures.project import StructureDesign
from calcs.design.structures.trial import Failure
from calcs.design.structures.values import OpenValue, Picked
from calcs.errors import printable
from calcs.message import Message
from calcs.project.model.structure import Structure
from calcs.report import terminal
from calcs.report.as_json import Json, StructureJson, result_json
from calcs.report.structure_text import kind_of, structure_verdict
from calcs.report.wording import rule_sides
from calcs.results.structures import StructureResult
from calcs.units.beams import WEIGHT
from calcs.units.format import number, quantity, size


def _json_values(picks: Picked, structure: Structure) -> Json:
    """The picks that a structure takes, by group."""
    found: Json = {}
    for value, choice in picks.items():
        for group in value.groups(structure):
            found.setdefault(group, {})[str(value.key)] = json_value(value.key, choice, structure.keys.units)
    return found


def _json_failure(failure: Failure, picks: Picked, structure: Structure) -> Json:
    worst = failure.obstacles[0]
    values = _json_values(picks, structure)
    return {
        "values": values,
        "id": failure.part,
        "check": named_check(worst),
        "ratio": worst.ratio,
        "reason": why(failure.obstacles),
    }


def design_json(design: StructureDesign, name: str) -> Json:
    """The JSON of `check` for a structure or one of its parts, with its picks. Where nothing passes there are no parts."""
    trial = design.trial
    if name in trial.entries:
        subject = trial.entries[name].connection
        own = trial.open.values_of(subject)
        picks = {
            str(one.key): json_value(one.key, trial.picks[one], subject.units) for one in own if one in trial.picks
        }
        return result_json(design.results[name]) | {"remedies": [], "design": picks, "reasons": None}
    structure = next(one for one in trial.open.structures if one.id == name)
    result, nearest = design.results.get(name) or trial.whole(name), design.nearest
    assert isinstance(result, StructureResult)
    smaller = (one for one in design.rejected if structure in one.value.structures)
    reasons = {
        "governing": nearest.part if nearest else result.worst_part and result.worst_part.id,
        "missing": design.missing,
        "rejected": [_json_failure(one.failure, {one.value: one.choice}, structure) for one in smaller],
        "nearest": _json_failure(nearest, design.picks, structure) if nearest else None,
    }
    outcome = {"status": design.status(name), "design": None if nearest else _json_values(design.picks, structure)}
    return StructureJson(result_json(result) | outcome | {"reasons": reasons})


def _limits(structure: Structure) -> Iterator[str]:
    limits = structure.keys.design
    yield f"ratio {number(limits.max_ratio or 1)}"
    if limits.max_depth:
        yield f"depth {size(limits.max_depth, structure.keys.units)}"
    yield "L/r 300, Lc/r 200" if limits.slenderness else "slenderness waived"
    yield "deflection as given" if structure.deflection else "none on deflection"


def _group(value: OpenValue, design: StructureDesign) -> str:
    if len(design.ids) == 1:
        return ", ".join(value.groups(value.structures[0]))
    return ", ".join(f"{one.id} {group}" for one in value.structures for group in value.groups(one))


def _pick_row(value: OpenValue, choice: Choice, design: StructureDesign) -> tuple[str, str]:
    system = value.structures[0].keys.units
    weight = f"  ({number(weight_in(choice.size, system))} {weight_unit(system)})" if value.key is SHAPE else ""
    return _group(value, design), Message("`{}`: {}{}", value.key, choice.typed, weight)


def _outcome(result: StructureResult) -> Iterator[str]:
    system = result.analyzed.structure.keys.units
    yield f"{result.id} weighs {quantity(result.weight, WEIGHT, system)}. {result.status}. {structure_verdict(result)}"
    for rule in (rule for check in result.checks.values() for rule in check.rules):
        yield f"{rule.place}: {' '.join(rule_sides(rule, system))}."


def design_text(design: StructureDesign, say: Callable[[str], str] = str) -> list[str]:
    """`say` puts each message into the words of its reader."""
    lines = []
    for structure in design.trial.open.structures:
        lines += [
            f"{structure.id} {structure.keys.title or kind_of(structure)}",
            f"Limits: {', '.join(_limits(structure))}.",
        ]
    picks = terminal.columns([list(map(say, _pick_row(*pick, design))) for pick in design.picks.items()])
    if nearest := design.nearest:
        heading = "Nothing was found that passes. The nearest:"
        outcome = [f"Stopped by {nearest.part}: {say(obstacle.text)}." for obstacle in nearest.obstacles]
    elif missing := design.missing:
        heading = "Provisional, for the checks that can be made:"
        outcome = [
            "INCOMPLETE. This is not written, and may change once these can be checked:",
            *(f"  {say(one)}" for one in missing),
        ]
    else:
        heading = "Pick:"
        outcome = [
            line for one in design.results.values() if isinstance(one, StructureResult) for line in _outcome(one)
        ]
    lines += ["", heading, *(f"  {line}" for line in (*picks, *outcome))]
    rows = [
        (_group(value, design), value.key.words.format(choice.typed), f"{say(why(failure.obstacles))} ({failure.part})")
        for value, choice, failure in design.rejected
    ]
    if rows:
        lines += ["", "Smaller candidates, and what rejects each:", *(f"  {row}" for row in terminal.columns(rows))]
    return [printable(line) for line in (*lines, "")]


def failed_row(design: StructureDesign, name: str) -> tuple[str, ...]:
    return name, kind_of(design.trial.analyses[name].structure), "", "", "–", "NG", "Nothing passes"
