"""The words for the detailing requirements that a result does not meet, which every output shares."""

from __future__ import annotations

from collections.abc import Iterable

from calcs.results.checks import Check, Rule
from calcs.results.names import in_sentence
from calcs.units import format as fmt
from calcs.units.kinds import CONDITION, System

_FITS = (
    "fit",
    "stiffeners_fit",
    "clearances",
    "on_beams",
    "clevis",
    "room",
    "wrench",
    "cutout",
    "plates",
)  # the limit states of the rules of fit
_MOST_PLACES = 2


def unmet(checks: Iterable[Check], system: System) -> list[str]:
    """Each title once. A fit, and a title that several checks share, come with the worst places, and by how much they fail."""
    by_title: dict[str, list[Check]] = {}
    for check in checks:
        if check.rules and check.status == "NG":
            by_title.setdefault(check.title, []).append(check)
    return [
        in_sentence(title) + (f" ({_places(alike, system)})" if alike[1:] or alike[0].id.limit_state in _FITS else "")
        for title, alike in by_title.items()
    ]


def _places(checks: list[Check], system: System) -> str:
    broken = [(check.id.member, rule) for check in checks for rule in check.rules if rule.status == "NG"]
    broken.sort(key=lambda one: -abs(one[1].provided - (one[1].limit or 0)))
    places = list(dict.fromkeys(f"{member}, " * bool(member) + _shortfall(rule, system) for member, rule in broken))
    more = len(places) - _MOST_PLACES
    return "; ".join(places[:_MOST_PLACES] + [f"and {more} more"] * (more > 0))


def _shortfall(rule: Rule, system: System) -> str:
    place = in_sentence(rule.place)
    if rule.limit is None or rule.kind == CONDITION:
        return place
    amount = fmt.quantity(abs(rule.provided - rule.limit), rule.kind, system, 3)
    return f"{place}, {'short' if rule.is_minimum else 'over'} by {amount}"
