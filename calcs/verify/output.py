"""Comparisons as JSON, as terminal text, and as the words that the terminal and the pages share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from calcs.advice import Sentence
from calcs.errors import printable
from calcs.report.as_json import FORMAT, Json
from calcs.report.terminal import columns
from calcs.units import format as fmt
from calcs.units.kinds import NUMBER, RATIO
from calcs.verify.compare import Comparison, Verified, largest_unexplained
from calcs.verify.hand import HandValue

NO_CAUSE = "No usual slip, alone or in a pair, accounts for this value."


def as_json(verified: Sequence[Verified]) -> Json:
    return {
        "format": FORMAT,
        "agrees": not any(one.differing for one in verified),
        "connections": [_verified(one) for one in verified if not one.is_structure],
        "structures": [_verified(one) for one in verified if one.is_structure],
    }


def _verified(one: Verified) -> Json:
    return {
        "id": one.subject.id,
        "units": one.subject.units,
        "status": one.result.status,
        "source": one.hand_calc.source or None,
        "tolerance": one.hand_calc.tolerance,
        "comparisons": [_comparison(one, comparison) for comparison in one.comparisons],
    }


def _comparison(one: Verified, comparison: Comparison) -> Json:
    hand, kind = comparison.hand, comparison.hand.target.kind or NUMBER
    typed, computed = (
        value if isinstance(value, str) else kind.convert(value, one.subject.units)
        for value in (hand.value, comparison.computed)
    )
    return {
        "key": hand.key,
        "hand": typed if isinstance(typed, str) else float(f"{typed:.14g}"),
        "computed": computed,
        "difference": comparison.difference,
        "agrees": comparison.agrees,
        "unconservative": comparison.unconservative,
        "parts_at": comparison.parts_at and comparison.parts_at.key,
        "causes": [cause.sentence for cause in comparison.causes],
        "note": hand.note or None,
    }


def key_text(one: Verified, comparison: Comparison) -> str:
    """The key, with its method where that was left to the default."""
    key, target = comparison.hand.key, comparison.hand.target
    implied = target.by_method and one.subject.method == "both" and not key.endswith(target.method)
    return key + (f" ({target.method})" if implied else "")


def hand_text(one: Verified, comparison: Comparison) -> str:
    """The hand value as typed, with a limit state by its title and a unit's power raised."""
    if comparison.hand.target.field == "governs":
        return one.result.checks[str(comparison.hand.value)].title
    typed = comparison.hand.typed
    in_one_power = typed.removesuffix("2").removesuffix("^")
    return f"{in_one_power}²" if typed.endswith("2") and in_one_power.endswith(("in", "mm", "cm")) else typed


def computed_text(one: Verified, comparison: Comparison) -> str:
    if isinstance(comparison.computed, str):
        check = one.result.checks.get(comparison.computed)
        return check.title if check else comparison.computed
    kind = comparison.hand.shown_as
    return fmt.quantity(comparison.computed, NUMBER if kind == RATIO else kind, one.subject.units)


def percent(share: float) -> str:
    return f"{fmt.fixed(100 * abs(share), 1)} %"


def difference_text(comparison: Comparison) -> str:
    if comparison.difference is None:
        return "–"
    size = percent(comparison.difference)
    return size if size == percent(0) else ("+" if comparison.difference > 0 else "−") + size


def verdict_text(one: Verified, comparison: Comparison) -> str:
    if not comparison.agrees:
        return "DIFFERS, unsafe side" if comparison.unconservative else "DIFFERS"
    computed = comparison.computed
    close = isinstance(computed, str) or comparison.hand.within(computed, one.hand_calc.tolerance)
    return "agrees" if close else "agrees, as rounded"


def findings(
    comparison: Comparison,
    name: Callable[[HandValue], str] = lambda hand: hand.key,
    say: Callable[[Sentence], str] = str,
) -> list[str]:
    """What is known of one value: where the calculations part, and each cause or that there is none."""
    found = []
    if comparison.parts_at:
        found.append(f"The two calculations first part at {name(comparison.parts_at)}.")
    found += ["Or: " * bool(i) + say(cause.said) for i, cause in enumerate(comparison.causes)]
    if not comparison.agrees and not comparison.causes and comparison.hand.target.kind:
        found.append(NO_CAUSE)
    return found


def _counted(verified: Sequence[Verified]) -> str:
    """As in "1 structure and 2 connections"."""
    counts = Counter("structure" if one.is_structure else "connection" for one in verified)
    return " and ".join(f"{count} {noun}{'s' * (count != 1)}" for noun, count in counts.items()) or "0 connections"


def tally(verified: Sequence[Verified], name: Callable[[str], str] = str) -> str:
    """`name` writes the key of a hand value."""
    every = [comparison for one in verified for comparison in one.comparisons]
    differ, compared = [c for c in every if not c.agrees], [one for one in verified if one.comparisons]
    text = f"{len(every)} value{'s' if len(every) != 1 else ''} compared in {_counted(compared)}: "
    if not differ:
        text += "none differs."
    else:
        unsafe, open_ = sum(c.unconservative for c in differ), sum(not c.explained for c in differ)
        text += (
            f"{len(differ)} differ{'s' if len(differ) == 1 else ''}, {unsafe} on the unsafe side, {open_} unexplained."
        )
    if largest := largest_unexplained(verified):
        one, comparison = largest
        where = f"{one.subject.id}, {name(comparison.hand.key)}"
        text += f" The largest unexplained difference is {percent(comparison.difference or 0)} ({where})."
    return text


def as_text(verified: Sequence[Verified]) -> str:
    lines = [line for one in verified if one.comparisons for line in _connection(one)]
    if bare := [one for one in verified if not one.comparisons]:
        lines.append(f"{_counted(bare)} {'have' if bare[1:] else 'has'} no hand values.")
    return "\n".join(printable(line.replace("\n", " ")) for line in [*lines, tally(verified)])


def _connection(one: Verified) -> Iterator[str]:
    connection, hand_calc = one.subject, one.hand_calc
    yield f"{connection.id} {connection.title}".strip()
    source = f"Source: {hand_calc.source.rstrip('.')}. " if hand_calc.source else ""
    yield f"{source}Tolerance: {hand_calc.tolerance * 100:g} %. Status: {one.result.status}."
    rows = [("Value", "Hand", "Computed", "Difference", "")]
    rows += [
        (key_text(one, c), hand_text(one, c), computed_text(one, c), difference_text(c), verdict_text(one, c))
        for c in one.comparisons
    ]
    header, *lines = columns(rows, (1, 2, 3))
    yield f"  {header}"
    for comparison, line in zip(one.comparisons, lines, strict=True):
        yield f"  {line}"
        yield from (f"      {sentence}" for sentence in findings(comparison))
        if comparison.hand.note:
            yield f"      Note: {comparison.hand.note}"
    yield ""
