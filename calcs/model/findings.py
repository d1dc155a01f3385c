"""Findings: what a sheet says beside its checks. Each is an assumption, a warning, or something that is not checked."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from calcs.advice import Advised, Sentence, about, statement_of


class FindingKind(Enum):
    ASSUMPTION = auto()
    WARNING = auto()
    NOT_CHECKED = auto()  # and left to others, so that the status stands
    INCOMPLETE = auto()  # it must be checked and cannot be


class Topic(Enum):
    """What a finding is about, for the few that other code must recognize. No code reads a finding's text."""

    BASIS = auto()  # the method or the units
    GAGE = auto()  # of the member's bolts, where none is given
    PLATE_END = auto()  # a plate's end distance, where none is given
    ONE_GUSSET = auto()
    WHOLE_WHITMORE_WIDTH = auto()
    UNUSUAL_STEEL = auto()  # a shape is not usually made of it
    PLATE_STEEL = auto()  # any warning about the steel of the plate that holds a member
    AT_ITS_JOINT = auto()  # checked in this package, on the sheets of a joint
    ANCHORAGE = auto()  # of a base in its concrete, which the verdict, the summary and the cover name
    AISC_341 = auto()  # it is not checked, though the seismicity is high. They name that too
    COMPRESSION = auto()  # these name forces or lengths, so they differ among the members of a detail
    BRACING_LENGTH = auto()
    END_FORCES = auto()
    SUPPORT_FORCES = auto()
    BEAM_END_FORCES = auto()


@dataclass(frozen=True, slots=True)
class Finding:
    """`text` is its statement, which is all that a page prints. `told` is the whole of it, with any keys and advice.

    `needs` has the keys that are missing from the input, and `remedy_keys` any others that its advice says to change.
    On a joint, `member` is the id of the one that it is said of, and the keys are then as that member's checks have them.
    Where its text points to the sheets of something else, `alone` says the same for a memo, which may lack them.
    """

    kind: FindingKind
    sentence: Sentence
    topic: Topic | None = None
    needs: tuple[str, ...] = ()
    remedy_keys: tuple[str, ...] = ()
    alone: str = ""
    is_general: bool = (
        False  # an exclusion of any job, as fatigue is. Any other could govern, so it stays on its own sheet
    )
    member: str = ""

    @property
    def advice(self) -> str:
        return self.sentence.advice if isinstance(self.sentence, Advised) else ""

    @property
    def text(self) -> str:
        return statement_of(self.sentence)

    @property
    def told(self) -> str:
        return str(self.sentence)

    def of(self, owner: str) -> Finding:
        """The same finding, on the sheets of a joint that `owner` meets."""
        alone = self.alone and f"{owner}: {self.alone}"
        return replace(self, sentence=about(owner, self.sentence), alone=alone, member=owner)


class Findings:
    """The findings of one connection or joint, each once, in the order in which they are made."""

    def __init__(self, first: Iterable[Finding] = ()) -> None:
        self._found = dict.fromkeys(first)

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._found)

    def add(self, findings: Iterable[Finding]) -> None:
        self._found.update(dict.fromkeys(findings))

    def assume(self, text: Sentence, topic: Topic | None = None, alone: str = "") -> None:
        self._found[Finding(FindingKind.ASSUMPTION, text, topic, alone=alone)] = None

    def by_default(self, defaults: Mapping[str, str], topic: Topic | None = None) -> None:
        """Assume several defaults, each a phrase and its sentence. A page has the phrases, in one sentence for all."""
        for number, sentence in enumerate(defaults.values()):
            self.assume(Advised("" if number else f"By default: {'; '.join(defaults)}.", keyed=sentence), topic)

    def warn(self, text: Sentence, topic: Topic | None = None, alone: str = "") -> None:
        self._found[Finding(FindingKind.WARNING, text, topic, alone=alone)] = None

    def not_checked(self, text: Sentence, topic: Topic | None = None, alone: str = "") -> None:
        self._found[Finding(FindingKind.NOT_CHECKED, text, topic, alone=alone)] = None

    def never_checked(self, text: Sentence) -> None:
        """An exclusion that says nothing of this steel or its loads, so that a general note may state it."""
        self._found[Finding(FindingKind.NOT_CHECKED, text, is_general=True)] = None

    def incomplete(self, text: Sentence, needs: Iterable[str] = (), remedy_keys: Iterable[str] = ()) -> None:
        """Something must be checked and cannot be. The statement says why, and the advice gives the remedy."""
        self._found[Finding(FindingKind.INCOMPLETE, text, None, tuple(needs), tuple(remedy_keys))] = None

    @property
    def gaps(self) -> list[Finding]:
        """Those that make the result INCOMPLETE."""
        return of_kind(self, FindingKind.INCOMPLETE)


class Stated:
    """The findings of a result, as the sentences of each of its lists, in the words that the user is told."""

    findings: tuple[Finding, ...]

    def texts(self, *kinds: FindingKind) -> tuple[str, ...]:
        return tuple(dict.fromkeys(one.told for kind in kinds for one in of_kind(self.findings, kind)))

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self.texts(FindingKind.ASSUMPTION)

    @property
    def incomplete(self) -> tuple[str, ...]:
        """What must be checked and cannot be. It is among both the warnings and what is not checked."""
        return self.texts(FindingKind.INCOMPLETE)

    @property
    def not_checked(self) -> tuple[str, ...]:
        return self.texts(FindingKind.INCOMPLETE, FindingKind.NOT_CHECKED)

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.texts(FindingKind.WARNING, FindingKind.INCOMPLETE)


def of_kind(findings: Iterable[Finding], kind: FindingKind) -> list[Finding]:
    return [finding for finding in findings if finding.kind is kind]
