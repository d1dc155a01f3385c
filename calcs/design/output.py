"""A design as text for the terminal and as JSON."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from calcs.design import connectors, required
from calcs.design.beams import keeps_slenderness
from calcs.design.choices import maximum_length
from calcs.design.keys import BOLT_COUNTS, CONNECTORS, COVER_PLATES, FITTING_OF, SHAPE, Choice, OpenKey, Stage
from calcs.design.obstacles import Obstacle, Reason
from calcs.design.open_connection import Obstacles, OpenConnection, OpenMember, Picks, Rejected
from calcs.design.project import Design, governing_in_bending
from calcs.design.stock import weight_in, weight_unit
from calcs.equations.typeset import TextWriter
from calcs.errors import printable
from calcs.geometry.scope import end_of
from calcs.message import Message, as_clause, joined
from calcs.model.parts import Role
from calcs.report import terminal
from calcs.report.as_json import Json, connection_json
from calcs.report.wording import ratio_text, short_title, verdict
from calcs.results.connections import ConnectionResult
from calcs.results.names import CheckId, in_sentence
from calcs.units.format import number, size
from calcs.units.kinds import LENGTH, System


def json_value(key: OpenKey, choice: Choice, system: System) -> Any:
    fitting = FITTING_OF.get(key)
    is_no_length = key in (SHAPE, COVER_PLATES, *BOLT_COUNTS) or (fitting and key in (fitting.rows, fitting.sizes[0]))
    return choice.value if is_no_length else round(LENGTH.convert(choice.size, system), 9)


def _json_values(picks: Picks, one: OpenConnection) -> Json:
    return {str(key): json_value(key, choice, one.entry.connection.units) for key, choice in one.values(picks).items()}


def named_check(obstacle: Obstacle) -> str | None:
    """What an obstacle is about, as the JSON names it."""
    return obstacle.about.key if isinstance(obstacle.about, CheckId) else obstacle.about.value


def _json_rejected(one: Rejected) -> Json:
    worst = one.obstacles[0]
    return {
        "values": _json_values(one.picks, one.by),
        "id": one.by.id,
        "check": named_check(worst),
        "ratio": worst.ratio,
        "reason": _why(one),
    }


def design_json(design: Design, one: OpenConnection) -> Json:
    """The JSON of `check` for the pick. Where nothing passes it is the nearest candidate's, and NG."""
    result = design.results[one]
    system = one.entry.connection.units
    found = connection_json(result) if result else {"id": one.id, "units": system, "checks": {}}
    least = required.least_section(result) if isinstance(result, ConnectionResult) else {}
    return found | {
        "status": design.status(one),
        "remedies": [remedy.as_json() for remedy in design.remedies if one is design.governing],
        "design": None if design.nearest else _json_values(design.picks, one),
        "reasons": {
            "governing": design.governing.id,
            "governed_by": {need: result.connection.id for need, result in design.governed_by.items()},
            "missing": list(design.missing),
            "least": {name: kind.convert(value, system) for name, (value, kind) in least.items()},
            "rejected": list(map(_json_rejected, design.rejected)),
            "nearest": _json_rejected(design.nearest) if design.nearest else None,
        },
    }


def why(obstacles: Obstacles) -> str:
    """The worst obstacle, and the next unless it is the same strength under another name."""
    first, *others = obstacles
    others = [other for other in others if other.about is not Reason.OUT_OF_REACH]
    more = [other for other in others if other.ratio is None or other.ratio != first.ratio][:1]
    return joined("; ", (obstacle.text for obstacle in (first, *more)))


def _why(one: Rejected) -> str:
    return joined("; ", (why(one.obstacles), *_no_room(one)))


def _no_room(one: Rejected) -> Iterator[str]:
    if one.longer:
        yield as_clause(
            Message("A longer joint ({}) does not fit the tee. {}", _described(one.longer), one.longer.refusal)
        )


def _described(one: Rejected, picks: Picks | None = None) -> str:
    """A candidate in words. Of its edges, only what differs from `picks` is named."""
    picked = one.by.values(picks or {})
    return ", ".join(
        key.words.format(choice.typed)
        for key, choice in one.by.values(one.picks).items()
        if key.stage not in (Stage.EDGE, Stage.COVERS) or picked.get(key) != choice
    )


def _equations(design: Design) -> Iterator[str]:
    """The least section for each need, worked for the member that governs it."""
    for need, result in design.governed_by.items():
        writer = TextWriter(result.connection.units)
        for step in required.steps(result, need):
            clause = f"  [{step.ref}]" if step.ref else ""
            yield from (f"  {line.label:<28} {' = '.join(writer.sides(line))}{clause}" for line in step.lines())


def _governed_by(design: Design) -> Iterator[str]:
    for need, result in design.governed_by.items():
        text = f"{need.capitalize()}: {result.connection.id}"
        if need == "bending":
            if check := governing_in_bending(result):
                text += f", {in_sentence(short_title(check))}, ratio {ratio_text(max(check.ratio.values()))}"
        elif need != "length" and (found := result.governing_in(need)):
            text += f", {in_sentence(short_title(found.check))}, ratio {ratio_text(found.ratio)}"
        yield f"{text}."


def _aside(key: OpenKey, choice: Choice, design: Design) -> str:
    """A shape's weight, or how many connectors a spacing makes."""
    if key is SHAPE:
        system = design.governing.entry.connection.units
        return f"  ({number(weight_in(choice.size, system))} {weight_unit(system)})"
    lengths = [length for one in design.members if (length := one.connection.member.length)]
    if key is not CONNECTORS or not lengths:
        return ""
    fewest, most = (connectors.spaces(length, choice.size) - 1 for length in (min(lengths), max(lengths)))
    return f"  ({most if fewest == most else f'{fewest} to {most}'} between the ends, equally spaced)"


def _limits(design: Design) -> Iterator[str]:
    """Each limit that bound the picks."""
    limits = design.governing.entry.connection.design
    yield f"ratio {number(limits.max_ratio or 1)}"
    if not isinstance(design.governing, OpenMember):
        return
    connection = design.governing.connection
    if connection.member.select:
        if limits.max_depth:
            yield f"depth {size(limits.max_depth, connection.units)}"
        if connection.member.length and end_of(connection) not in ("threads", "clevis"):
            yield "L/r 300" if keeps_slenderness(connection) else "L/r waived"
        results = filter(None, design.results.values())
        if limits.slenderness and any(result.find(Role.MEMBER, "compression_slenderness") for result in results):
            yield "Lc/r 200"
    if any(variable.key.stage is Stage.FASTENERS for variable in design.governing.early):
        default = "" if limits.max_length else Message(" (the default of `design.max_length`)")
        yield Message("connection length {}{}", size(maximum_length(connection), connection.units), default)


def design_text(design: Design, say: Callable[[str], str] = str) -> list[str]:
    """`say` puts each message into the words of its reader."""
    connection = design.governing.entry.connection
    result = design.results[design.governing]
    lines = [f"{connection.id} {connection.title}".strip(), Message("Limits: {}.", joined(", ", _limits(design)))]
    if len(design.results) > 1:
        whose = f"Detail {connection.detail}" if connection.detail else "Shared"
        lines[0] = f"{whose}: {len(design.results)} members. {lines[0]} governs."
        lines += _governed_by(design)
    if equations := list(_equations(design)):
        lines += ["", "Required:", *equations]
    if design.nearest:
        lines += ["", "Nothing passes. The nearest:", f"  {_described(design.nearest)}"]
        lines += [Message("  Stopped by: {}.", obstacle.text) for obstacle in design.nearest.obstacles]
        lines += [Message("  {}.", sentence) for sentence in _no_room(design.nearest)]
        lines += [
            Message(
                "  It passes with `{}`: {}. {}.",
                one.key,
                one.value,
                one.description,
                form="  It passes with `{0}` changed. {2}.",
            )
            for one in design.remedies
        ]
    elif result:
        lines += ["", "Provisional, for the checks that can be made:" if design.missing else "Pick:"]
        for variable, choice in design.picks.items():
            lines.append(Message("  `{}`: {}{}", variable.key, choice.typed, _aside(variable.key, choice, design)))
        if design.missing:
            lines.append("  INCOMPLETE. This is not written, and may change once what is missing is given:")
            lines += [Message("    {}", sentence) for sentence in design.missing]
        else:
            lines.append(f"  {result.status}. {verdict(result)}")
    if design.rejected:
        rows = [
            (
                _described(one, design.picks),
                say(_why(one)) + ("" if one.by is design.governing else f" ({one.by.id})"),
            )
            for one in design.rejected
        ]
        lines += ["", "Smaller candidates, and what rejects each:", *(f"  {row}" for row in terminal.columns(rows))]
    return [printable(say(line)) for line in (*lines, "")]


def summary_row(design: Design, one: OpenConnection) -> tuple[str, ...]:
    result = design.results[one]
    if result and not design.nearest:
        return terminal.summary_row(result)
    return one.id, "–", "–", "–", "–", "NG", "Nothing passes"
