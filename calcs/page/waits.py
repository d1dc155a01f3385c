"""What each form last waited for. It is kept while there is no result, so that no field goes away under the hand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.page.job import OPEN, Job, Row
from calcs.page.needs import Need, of_gaps
from calcs.page.results import Outcome
from calcs.page.subjects import Subject


class Wait(NamedTuple):
    """`own` are the needs of the result in view, and `related` those of the others that the form's values decide.

    `read` are the keys that the checks ask for, where that is known.
    """

    own: Sequence[Need] = ()
    related: Sequence[Need] = ()
    read: frozenset[str] | None = None


class Waits:
    def __init__(self) -> None:
        self._last: dict[Subject, Wait] = {}

    def update(self, job: Job, subject: Subject, outcome: Outcome, others: Sequence[Row] | None) -> Wait:
        """`others` is None where they have not been checked again."""
        wait = self._last.get(subject, Wait())
        if outcome.sheet:
            wait = wait._replace(own=outcome.needs, read=outcome.sheet.read)
        elif outcome.picks:
            wait = wait._replace(own=outcome.needs, read=outcome.picks.read or wait.read)
        elif outcome.is_open:
            earlier = [one for one in wait.own if one.is_of_a_check] if others is None else []
            wait = wait._replace(own=[*outcome.needs, *earlier])
        if others is not None:
            wait = wait._replace(related=[need for row in others for need in self._of_row(job, row)])
        self._last[subject] = wait
        return wait

    def _of_row(self, job: Job, row: Row) -> Iterator[Need]:
        """Picks take too long to be made for every row, so those of an open one are as its own form last had them."""
        name, whole = row.subject.name, job.structures.get(row.structure) if row.structure else None
        entry = whole.parts[name][0] if whole and name in whole.parts else job.whole.entries.get(name)
        if entry and row.digest:
            yield from of_gaps(entry.connection, row.digest.gaps)
        elif row.status == OPEN:
            yield from self._last.get(row.subject, Wait()).own
