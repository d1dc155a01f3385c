"""Which of a table's cases are the combinations of each method. A load case is never one of them."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from calcs.advice import Sentence
from calcs.catalog.combinations import Method
from calcs.errors import Refusal, refuse_all
from calcs.project.forces.names import halves, whole
from calcs.project.model.force_tables import ForceTableKeys
from calcs.project.notices import some
from calcs.units.parse import tidy

_USUAL_CASE = re.compile(
    r"(\d+[ :]+)?(load case \d+|(super|s)?[ _-]?(dead|dl)|self[ _-]?weight|sw|(roof )?live|ll|lr|snow|sl|rain|modal|[dlsr]"
    r"|(wind|wl|w|seismic|quake|eq|e|spec|rs)[ _+-]?[xyz]?[+-]?)( load)?"
)
_BETWEEN = re.compile("[,;]")
_LINEAR = re.compile("$|lin|modal|primary|static|resp")


def _plain(name: str) -> str:
    return whole(tidy(name).casefold())


def _named(pattern: str, name: str) -> bool:
    """By the whole name, by its number (STAAD's `101 1.2D+1.6L`), or by a range of numbers."""
    number = re.match(r"(\d{1,9})(?:$|[ :])", name)
    span = re.fullmatch(r"(\d{1,9})(?: ?(?:-|to) ?(\d{1,9}))?", pattern)
    return pattern == name or bool(number and span and int(span[1]) <= int(number[1]) <= int(span[2] or span[1]))


def _fits(pattern: str, name: str) -> bool:
    return fnmatch.fnmatchcase(name, pattern.replace("[", "[[]"))


def _matching(
    matches: Callable[[str, str], bool], pattern: str, plain: dict[str, str], stems: dict[str, str]
) -> list[str]:
    """The names that match. A half of an envelope also matches by its stem, and brings the other half."""
    names = {name for name in plain if matches(pattern, plain[name])}
    own = set(plain.values())
    halved = [name for name in plain if stems[name] not in own]
    wanted = {stems[name] for name in halved if name in names or matches(pattern, stems[name])}
    return [name for name in plain if name in names or (stems[name] in wanted)]


def _is_case(name: str, kind: str) -> bool:
    return "comb" not in _plain(kind) if kind else bool(_USUAL_CASE.fullmatch(_plain(name)))


class Matched(NamedTuple):
    """The `names` that one entry of a list matches, and those of them that are `taken`. An `exact` entry is no pattern."""

    names: list[str]
    taken: list[str]
    exact: bool


class Cases:
    """The names in a table. `kinds` gives the table's own type for each, or ''. `listed` are the entries of all the lists."""

    def __init__(self, kinds: dict[str, str], listed: Iterable[str]) -> None:
        self.kinds, self.plain = kinds, {name: _plain(name) for name in kinds}
        # ETABS 9 has an envelope's halves as COMB3 MAX and COMB3 MIN. They answer to COMB3, and are taken together.
        self.stems = {name: halves(self.plain[name])[0] for name in kinds}
        in_full = {_plain(entry) for typed in listed for entry in self.entries(typed)}
        self.load_cases = {
            name
            for name, kind in kinds.items()
            if _is_case(name if self.plain[name] in in_full else self.stems[name], kind)
        }

    def entries(self, typed: str) -> list[str]:
        """`DStlS1, DStlS2` is two entries, unless a name in the table has such a mark in it."""
        if not _BETWEEN.search(typed) or any(map(_BETWEEN.search, self.kinds)):
            return [typed]
        return [part.strip() for part in _BETWEEN.split(typed) if part.strip()] or [typed]

    def matched(self, typed: str) -> Matched:
        pattern, plain, stems = _plain(typed), self.plain, self.stems
        names = _matching(_named, pattern, plain, stems)
        exact = len({stems[name] for name in names}) == 1 and (
            pattern.isdigit() or any(pattern in (plain[name], stems[name]) for name in names)
        )
        names = names or _matching(_fits, pattern, plain, stems)
        # Braces that take only tension need a nonlinear analysis, in which each combination is run as a case.
        taken = [n for n in names if n not in self.load_cases or (exact and self.kinds[n].lower().startswith("non"))]
        return Matched(names, taken, exact)

    def taken(self, listed: Iterable[str]) -> list[str]:
        """What a list takes, in the table's order."""
        found = {name for typed in listed for entry in self.entries(typed) for name in self.matched(entry).taken}
        return [name for name in self.kinds if name in found]


def sort_combinations(
    source: ForceTableKeys, kinds: dict[str, str], envelope: bool, warnings: list[Sentence]
) -> dict[Method, set[str]]:
    """The names that each method takes. `kinds` gives the table's own type for each name in it, or ''."""
    table = Cases(kinds, (*source.LRFD, *source.ASD))
    cases = table.load_cases
    offer = f"Its combinations are {some(name for name in kinds if name not in cases) or 'none: export them too'}."
    chosen: dict[Method, set[str]] = {}
    faults = []
    for method, patterns in source.patterns.items():
        chosen[method], passed_over, unmarked = set(), [], []
        for typed in (entry for listed in patterns for entry in table.entries(listed)):
            pattern, (names, taken, exact) = _plain(typed), table.matched(typed)
            if not pattern.strip("*?") and not all(kinds.values()):
                cause = f"{source.file} does not tell load cases from combinations, so '{typed}' could take either."
                faults.append(Refusal(method, cause, f"List the combinations by name. {offer}"))
            elif not taken and (names or not envelope):
                what = "is a load case, not a combination, in" if names else "matches nothing in"
                apart = "Some of its names hold a comma or a semicolon, so list each apart, in quotes. "
                remedy = apart * bool(not names and _BETWEEN.search(typed)) + offer
                faults.append(Refusal(method, f"'{typed[:60]}' {what} {source.file}.", remedy))
            chosen[method].update(taken)
            passed_over += [name for name in names if name not in taken]
            unmarked += [name for name in taken if not kinds[name] and not exact]
        passed_over = [name for name in passed_over if name not in chosen[method]]
        if nonlinear := [name for name in passed_over if not _LINEAR.match(_plain(kinds[name]))]:
            cause = f"The {method} list matches {some(nonlinear)}, of the type {kinds[nonlinear[0]][:30]}."
            remedy = "Name in full a nonlinear case that is a combination, or narrow the list."
            faults.append(Refusal(method, cause, remedy))
        elif passed_over:
            warnings.append(
                f"{source.file}: load cases that match the {method} list are not used: {some(passed_over)}."
            )
        if unmarked:
            warnings.append(f"{source.file} does not mark its combinations. Taken as {method}: {some(unmarked, 40)}.")
    if twice := sorted(chosen.get("LRFD", set()) & chosen.get("ASD", set())):
        faults.append(Refusal("ASD", f"Both methods list {some(twice)}.", "Narrow the patterns: each belongs to one."))
    for method, names_of in chosen.items() if envelope else ():
        if others := [name for name in kinds if name not in names_of]:
            cause = (
                f"{source.file} is an envelope that also takes in {some(others)}, which may hide the {method} forces."
            )
            faults.append(Refusal(method, cause, "Solve an envelope for each method, or export by combination."))
    refuse_all(faults)
    if unused := [name for name in kinds if name not in cases and not any(name in names for names in chosen.values())]:
        warnings.append(f"{source.file}: listed for no method, and so not used: {some(unused)}.")
    return chosen
