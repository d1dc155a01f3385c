"""Which checks a set of sheets leaves to earlier sheets that print the very same working.

A working is known by its signature, a hash of its steps and their values. Sheets that refer to one hold only that
signature, and the place is filled in when the package is joined. So they stay in the cache when the working moves.
"""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calcs.equations.decorator import Step
from calcs.report.sheets.selection import equals_bolt_shear, with_twins, worked_checks
from calcs.results.checks import Check, Heading, Item, Note, Tabulation
from calcs.results.connections import Result
from calcs.units.kinds import Traced

_FEWEST_STEPS = 2  # a single line is no longer than a reference to it
_FEWEST_SPARED = 6  # steps on one set of sheets. Fewer are no longer than the table that would replace them
_SIZE = 12  # of a signature, in bytes


class Sharable(NamedTuple):
    """A check whose working may serve two sets of sheets."""

    key: str
    has_section: bool  # it has one of its own, and does not follow a twin
    may_refer: bool
    steps: int


class Workings(NamedTuple):
    """What is kept of one result: its checks that may be shared, and their signatures end to end."""

    checks: tuple[Sharable, ...] = ()
    signatures: bytes = b""

    def each(self) -> Iterator[tuple[Sharable, str]]:
        return ((one, self.signatures[i * _SIZE : (i + 1) * _SIZE].hex()) for i, one in enumerate(self.checks))


class Sharing(NamedTuple):
    """For one set of sheets, the keys of checks and their signatures."""

    refers: dict[str, str]  # to a working on earlier sheets
    lends: dict[str, str]  # its own working to later sheets


def share(sheets: Sequence[Workings]) -> list[Sharing]:
    """The first of the `sheets` to have a working prints it."""
    first: dict[str, tuple[int, str]] = {}
    found = [Sharing({}, {}) for _ in sheets]
    for index, workings in enumerate(sheets):
        known = [(check, signature) for check, signature in workings.each() if check.may_refer and signature in first]
        if sum(check.steps for check, _ in known) >= _FEWEST_SPARED:
            for check, signature in known:
                owner, key = first[signature]
                found[index].refers[check.key] = found[owner].lends[key] = signature
        for check, signature in workings.each():
            if check.has_section:
                first.setdefault(signature, (index, check.key))
    return found


def workings_of(result: Result) -> Workings:
    """Those of a result at full detail. A check that governs or fails is always worked on its own sheets."""
    worked, signer = worked_checks(result, "full"), _Signer()
    with_sections = {twins[0].key for twins in with_twins(worked)}
    staying = {check.key for check in result.governs.values()} | _taken_up(worked)
    basis, checks, signatures = (result.connection.code, result.layout.system), [], b""
    for check in worked:
        if check.bending_demands or check.user_supplied or equals_bolt_shear(check, worked):
            continue
        if len(_steps(check)) >= _FEWEST_STEPS:
            may_refer = check.key not in staying and check.status in ("OK", "NO LOAD")
            checks.append(Sharable(check.key, check.key in with_sections, may_refer, len(_steps(check))))
            named = (
                check.id._replace(member="").key,
                check.name,
                check.clause,
                signer.of(tuple(check.available.items())),
            )
            signatures += _hashed((basis, named, [text for item in check.work if (text := signer.item(item))]))
    return Workings(_one_copy(tuple(checks)), signatures)


@functools.lru_cache(maxsize=1024)
def _one_copy(checks: tuple[Sharable, ...]) -> tuple[Sharable, ...]:
    """It serves the many members of a large job that have the same checks."""
    return checks


def _steps(check: Check) -> list[Step]:
    return [item for item in check.work if isinstance(item, Step)]


def _taken_up(worked: Sequence[Check]) -> set[str]:
    """The keys of the checks whose strength a later check of the same member takes as found above."""
    keys, later = set[str](), dict[str, set[float]]()
    groups = [check for check in worked if check.is_bolt_group]
    for check in reversed(worked):
        taken = later.setdefault(check.id.member, set())
        strengths = {check.nominal, *check.available.values()}
        if strengths & taken or any(equals_bolt_shear(group, [check]) for group in groups):
            keys.add(check.key)
        own = _steps(check)
        made = {step.value for step in own}
        taken.update(value for step in own for value in _numbers(tuple(step.arguments.values())) if value not in made)
    return keys


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, list | tuple):
        yield from (number for item in value for number in _numbers(item))
    else:
        yield value


def _hashed(value: object) -> bytes:
    return hashlib.blake2b(repr(value).encode(errors="backslashreplace"), digest_size=_SIZE).digest()


class _Signer:
    """Writes what a working prints as values to hash. A step takes in the steps that its arguments came from."""

    def __init__(self) -> None:
        self.known: dict[Step, bytes] = {}

    def item(self, item: Item) -> object:
        """None for a ratio, which each sheet works for itself, and for a figure, which may be a mirror image."""
        if isinstance(item, Step):
            return self.step(item)
        if isinstance(item, Tabulation):
            return item.what, [name for name, _ in item.columns], self.of(item.rows), item.labels
        return item.text if isinstance(item, Note | Heading) else None

    def step(self, step: Step) -> bytes:
        if step not in self.known:
            equation, symbols = step.equation.plain, sorted(step.symbols.items())
            named = equation.__module__, equation.__name__, step.ref, step.label, symbols
            self.known[step] = _hashed((named, self.of(step.arguments)))
        return self.known[step]

    def of(self, value: Any) -> object:
        if isinstance(value, float | int):
            rounded = f"{round(value, 9) + 0.0:.9g}"  # mirrored geometry differs in its last bits
            origin = value.origin if isinstance(value, Traced) else None
            return (rounded, self.step(origin)) if isinstance(origin, Step) else rounded
        if isinstance(value, list | tuple):
            return [self.of(item) for item in value]
        return [(name, self.of(item)) for name, item in value.items()] if isinstance(value, Mapping) else value
