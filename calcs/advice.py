"""A statement for the reviewer, and apart from it what only the user is told: the keys of the input, and what to do."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from calcs.message import sentences


@dataclass(frozen=True, slots=True)
class Advised:
    """A page prints only `statement`, which is empty for what concerns nobody but the user.

    The terminal, the JSON and the form get the `str` of it. That ends with `advice`, and has `keyed` in place of the
    statement where the same is said by the keys of the project file. Each of those two is a `Message` if it names a key.
    """

    statement: str
    advice: str = ""
    keyed: str = ""

    def __str__(self) -> str:
        return sentences(self.keyed or self.statement, self.advice)


Sentence = str | Advised
"""Plain text is fit for a page: it has no key and no advice."""


def statement_of(sentence: Sentence) -> str:
    return sentence if isinstance(sentence, str) else sentence.statement


def statements(said: Iterable[Sentence]) -> list[str]:
    """What a page prints of them."""
    return list(dict.fromkeys(filter(None, map(statement_of, said))))


def about(owner: str, sentence: Sentence) -> Advised:
    """The same sentence, after the id of what it is said of."""
    said = sentence if isinstance(sentence, Advised) else Advised(sentence)
    keyed = sentences(f"{owner}:", said.keyed or said.statement)
    return Advised(said.statement and f"{owner}: {said.statement}", said.advice, keyed)
