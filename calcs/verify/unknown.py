"""Why a hand value names no result, and what may have been meant."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from calcs.errors import Refusal
from calcs.message import Message, sentences
from calcs.project.model.fields import fold
from calcs.results.connections import ConnectionResult, Result
from calcs.verify.targets import FORCES, Target

_ALIKE = 0.6


def refuse_unknown(key: str, known: dict[str, Target], result: Result) -> Target:
    stem, _, last = key.rpartition(".")
    if last in ("LRFD", "ASD") and stem in known:
        if not known[stem].by_method:
            raise Refusal(
                "",
                "This value is the same for both methods.",
                Message("Write '{}'.", stem, form="Remove it, and choose it without a method."),
            )
        raise Refusal(
            "",
            f"This connection is not checked by {last}.",
            Message("Set 'method: both', or remove the value.", form="Set `method` to both, or remove the value."),
        )
    if not result.forces and {*FORCES, "ratio"} & set(key.split(".")):
        raise Refusal("", "This connection has no loads.", Message("Add `'loads'`, or remove the value."))
    buckling = re.match(r"(member|gusset|splice|link)\.buckling|available_compression", key)
    if buckling and buckling[0] not in known:
        raise Refusal("", "This connection has no such result, since that buckling is not checked.", _why_not(result))
    bending = re.match(r"member\.(flexure_[xywz]|shear_minor|shear|interaction)\b", key)
    if bending and bending[0] not in known:
        made = [name for name, check in result.checks.items() if check.bending_demands]
        remedy = sentences(*result.incomplete) or Message(
            "Give that moment or shear under `'loads'`, or remove the value."
        )
        remedy = (
            Message(
                "Its checks of bending are {}.", ", ".join(made), form="Remove it, and choose another check of bending."
            )
            if made
            else remedy
        )
        raise Refusal(
            "",
            Message(
                "This connection has no such result, since {} is not checked.",
                bending[0],
                form="This connection has no such result, since that check is not made.",
            ),
            remedy,
        )
    if check := result.checks.get(stem):
        names = dict.fromkeys(one.field for one in known.values() if one.check == check.id and not one.is_strength)
        offer = _near(last, [f"{stem}.{name}" for name in names])
        raise Refusal(
            "",
            Message("{} has no value '{}'.", stem, last[:60], form="That check has no value '{1}'."),
            offer or Message("Its values are {}.", ", ".join(names), form="Remove it, and choose one from the list."),
        )
    if key in result.checks:
        raise Refusal(
            "",
            "This check has no strength.",
            Message(
                "Name one of its values: {}.",
                ", ".join(result.checks[key].values),
                form="Remove it, and choose one of its values from the list.",
            ),
        )
    checks = [name for name in result.checks if name in known]
    remedy = _near(key, [*known, "source", "tolerance"]) or Message(
        "Its checks with a strength are {}.", ", ".join(checks), form="Remove it, and choose one from the list."
    )
    raise Refusal("", "This connection has no such result.", remedy)


def _near(key: str, names: Iterable[str]) -> str:
    """An offer of the names that resemble `key`, as a whole or in part: `member.rupture.An` for `An`."""
    typed = fold(key[:60]).replace(".", "")

    def likeness(name: str) -> float:
        parts = fold(name).split(".")
        short = [parts[0] + parts[-1], *("".join(parts[i:]) for i in range(len(parts)))]
        return max(SequenceMatcher(None, typed, one).ratio() for one in short)

    scores = {name: likeness(name) for name in names}
    best = max(scores.values(), default=0)
    close = [name for name, score in scores.items() if score == best and score >= _ALIKE]
    return (
        Message("Did you mean {}?", " or ".join(close[:4]), form="Remove it, and choose one from the list.")
        if close
        else ""
    )


def _why_not(result: Result) -> str:
    if isinstance(result, ConnectionResult) and (left := result.connection.member.compression):
        return Message("`member.compression` is '{}'. Remove that, or the value.", left)
    return sentences(*result.incomplete) or Message(
        "Give that part a compression under `'loads'`, or remove the value."
    )
