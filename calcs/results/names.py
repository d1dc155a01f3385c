"""How a check is named: by its id, for other code, and by its title, for the reader."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from calcs.model.parts import Role


class CheckId(NamedTuple):
    """Which check this is. `is_detailing` marks a rule of dimensions. At a joint, `member` is the id of the member that it is of."""

    part: Role
    limit_state: str
    is_detailing: bool = False
    member: str = ""

    @property
    def key(self) -> str:
        """As the JSON and a hand calculation name it. Code asks the id, and never takes this apart."""
        own = f"detailing.{self.part.detailing_key}" if self.is_detailing else f"{self.part.key}."
        return f"{self.member}: {own}{self.limit_state}" if self.member else own + self.limit_state


def key_for_member(typed: str, old: str, new: str, spelling: Callable[[str], str] = str.strip) -> str:
    """What a hand calculation calls a check at a joint, once the member `old` is `new`. Any other text stays as it is."""
    member, mark, own = typed.rpartition(":")
    return f"{new}:{own}" if mark and spelling(member) == spelling(old) else typed


class Title(NamedTuple):
    """A check's title in its pieces, which a table may print apart. The words are as they would stand within a sentence.

    "Edge: gusset shear yielding" has the lead "Edge:", the element "gusset" and the limit state "shear yielding".
    """

    limit_state: str
    lead: str = ""
    element: str = ""
    detail: str = ""  # with its own punctuation, as in ", Whitmore section"

    @property
    def short(self) -> str:
        """Without its detail."""
        return capitalized(" ".join(filter(None, (self.lead, self.element, self.limit_state))))

    @property
    def text(self) -> str:
        return self.short + self.detail


def capitalized(words: str) -> str:
    return words[:1].upper() + words[1:]


def in_sentence(words: str) -> str:
    """Words without their first capital, unless they start with an abbreviation, a symbol or a member's id."""
    first, *_ = words.split(" ")
    is_a_name = len(first) == 1 or first.endswith(",") or any(one.isupper() or one.isdigit() for one in first[1:])
    return words if is_a_name and first != "A" else words[:1].lower() + words[1:]
