"""Warnings about the engineer's own values, where they are well to the unsafe side of what the program finds."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from calcs.advice import Advised
from calcs.checks.calculation import Calculation, Options
from calcs.checks.member import tension
from calcs.checks.member.slenderness import slenderness
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.connection import Given
from calcs.project.model.key_words import key_in_words
from calcs.project.model.views import unwatched
from calcs.results.names import CheckId
from calcs.units.format import quantity
from calcs.units.kinds import at_least

_MARGIN = 1.05
# For each key of member.given: the member's limit state that it changes, and the name of the value there.
_CHANGES = {
    "Ag": ("yielding", "Ag"),
    "An": ("rupture", "An"),
    "U": ("rupture", "U"),
    "x_bar": ("rupture", "U"),
    "r": ("slenderness", "r"),
}


def warn_of_given(calc: Calculation) -> None:
    """Warn of each given value that raises an area, U or r well above the shape's own."""
    stated = [key for key, (state, _) in _CHANGES.items() if calc.given.states(key) and calc.has(Role.MEMBER, state)]
    own = _without_given(calc) if stated else calc
    for key in stated:
        limit_state, name = _CHANGES[key]
        check = CheckId(Role.MEMBER, limit_state).key
        given = calc.checks[check].values.get(name)
        found = own.checks[check].values.get(name) if check in own.checks else None
        if given and found and at_least(given.value, _MARGIN * found.value):
            used, own_value = (quantity(*value, calc.system) for value in (given, found))
            calc.findings.warn(
                Advised(
                    f"The given {key_in_words(key)} makes {name} {used}, where the shape and its end give {own_value}.",
                    "Confirm it.",
                    keyed=Message(
                        "`member.given.{}` makes {} {}, where the shape and its end give {}.",
                        key,
                        name,
                        used,
                        own_value,
                    ),
                )
            )


def _without_given(calc: Calculation) -> Calculation:
    """The member's checks in tension, made again without member.given."""
    connection = unwatched(calc.connection)
    plain = connection.model_copy(update={"member": connection.member.model_copy(update={"given": Given()})})
    own = Calculation(replace(calc.layout, connection=plain), Options())
    tension.yielding(own)
    with suppress(Refusal):  # a given value may stand where the method has none
        slenderness(own)
        if own.layout.end in ("bolted", "welded"):
            tension.rupture(own)
    return own
