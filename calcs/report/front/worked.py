"""What the sheets of a package will work in print: the symbols that they use, and the workings that they share."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from calcs.checks.calculation import Options
from calcs.checks.project import check_connection
from calcs.report.front.digest import Digest, Group
from calcs.report.front.symbols import Used, symbols_used
from calcs.report.sheets.selection import Depth
from calcs.report.sheets.sharing import Sharing, Workings, share, workings_of
from calcs.results.connections import Result


class Worked:
    """Gathered as the results go by, before it is known which member governs each group."""

    def __init__(self, depth: Depth) -> None:
        self.depth = depth
        self.by_id: dict[str, tuple[frozenset[Used], Workings]] = {}
        self.leaders: dict[str, Digest] = {}  # by likeness, the member that governs so far

    def add(self, result: Result, row: Digest, likeness: str) -> None:
        """Of members with one `likeness`, only the first with the highest rank is kept."""
        if leader := self.leaders.get(likeness):
            if row.rank <= leader.rank:
                return
            del self.by_id[leader.id]
        self.leaders[likeness] = row
        workings = workings_of(result) if self.depth == "full" else Workings()
        self.by_id[row.id] = symbols_used(result, self.depth), workings

    def sharing(self, groups: Sequence[Group]) -> list[Sharing]:
        return share([self.by_id[group.governing.id][1] for group in groups])

    def symbols(self, groups: Sequence[Group], options: Callable[[], Options]) -> set[Used]:
        """The few further members that are worked are checked again, which costs less than reading every member."""
        found = set[Used]().union(*(self.by_id[group.governing.id][0] for group in groups))
        for entry, _, _, only in (one for group in groups for one in group.also if self.depth != "summary"):
            found |= symbols_used(check_connection(entry.connection, options()), self.depth, only)
        return found
