"""A brace's length from end to end: as it is given, or as the starts of its two ends leave it."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.working import Work
from calcs.errors import Refusal
from calcs.limit_states import seismic
from calcs.message import Message
from calcs.project.model.connection import Connection, own_start
from calcs.project.model.views import unwatched
from calcs.units.kinds import Traced, at_most


def clear_length(work: Work) -> float | None:
    """None where it is not known. A given one is cut down to what the starts leave, since a shorter brace pushes harder."""
    connection = work.calc.connection
    typed, whole = connection.member.clear_length, connection.member.length
    if typed and whole and not at_most(typed, whole):
        cause = "The brace is longer from end to end than between its work points."
        raise Refusal("member.clear_length", cause, Message("Check it against `member.length`."))
    given, starts = Traced(typed, "member.clear_length") if typed else None, _starts(unwatched(connection))
    if not (whole and starts) or (left := seismic.clear_length.plain(whole, starts)) <= 0:
        return given
    # Beyond a start there may be a link, so the starts then give only an upper bound.
    if at_most(given, left) if given else len(starts) < 2 or connection.link:
        return given
    if given:
        work.calc.findings.warn(
            Advised(
                "The brace's given length from end to end is more than its length between work points less its starts, "
                "which is used in its place.",
                keyed=Message(
                    "`member.clear_length` is more than `member.length` less the starts, which is used in its place."
                ),
            )
        )
    return work.run(seismic.clear_length, L=Traced(whole, "member.length"), starts=starts)


def longest_length(connection: Connection, clear: float | None) -> float | None:
    """The longest that the brace may be. Where both starts are known, a shorter given length does not count."""
    whole, starts = connection.member.length, _starts(unwatched(connection))
    if clear and whole and len(starts) == 2 and not connection.link:
        return max(clear, seismic.clear_length.plain(whole, starts))
    return clear or whole


def _starts(connection: Connection) -> list[float]:
    """From each work point to the brace's end, as far as the input gives them."""
    place, own = connection.in_structure, own_start(connection)
    if connection.starts or not own:
        return list(connection.starts)
    return [own] * (len(place.end_nodes) if place else 1)
