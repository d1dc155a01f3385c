"""A connection's sheets in a memo, which works the governing checks and little else."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from calcs.report.for_page import for_page
from calcs.report.sheets.connection import Sheets, View
from calcs.report.sheets.detailing import detailing_section
from calcs.report.sheets.families import title_of
from calcs.report.sheets.selection import equals_bolt_shear, with_twins, worked_checks
from calcs.report.sheets.working import section
from calcs.results.checks import Check, Note
from calcs.results.connections import Result

_CLOSE = 2 / 3  # of the governing ratio


def _ratio(check: Check) -> float:
    return max(check.ratio.values(), default=0)


class MemoView(View):
    """It works what governs in another sense of force, or in bending, only if that fails or comes close."""

    def __init__(self, result: Result, *rest: Any) -> None:
        super().__init__(for_page(result, is_memo=True), *rest)
        if not self.sheets.members:  # a member of a group may be worked for the sake of just that sense
            self.worked = worked_checks(result, "governing", list(self.closest()))
            self.twins = {check.key: twins for twins in with_twins(self.worked) for check in twins}

    def closest(self) -> Iterator[str]:
        """The keys of the checks to work. Bolt shear comes with a bolt group that it controls, and is shorter."""
        least = min(1, _CLOSE * (self.result.ratio or 0))
        for check in (*self.result.governs.values(), *(one for one in self.worked if _ratio(one) >= least)):
            yield check.key
            yield from (one.key for one in self.strengths if equals_bolt_shear(check, [one]))

    def checks(self, sections: Sequence[Sequence[Check]]) -> Iterator[dict[str, Any]]:
        """Each under its own heading, and without the drawings of the next weakest paths and blocks."""
        return (self.check(twins, title_of(twins, self.summary.groups)) | {"alternatives": ()} for twins in sections)

    def sections(self) -> Iterator[dict[str, Any]]:
        """The forces on a gusset's edges are worked out only if a check that follows them is worked."""
        statics, keys = self.result.statics, list(self.result.checks)
        following = keys[keys.index(statics.before) :] if statics and statics.before in keys else []
        needs_statics = any(check.key in following for check in self.worked)
        yield from (one for one in super().sections() if needs_statics or one["key"] != "interfaces")
        if met := [check for check in self.rules if check.status == "OK"]:
            yield self.named_only(met)

    def named_only(self, met: Sequence[Check]) -> dict[str, Any]:
        """The section that names the detailing requirements that are met."""
        names = "; ".join(f"{check.title} ({check.clause})" if check.clause else check.title for check in met)
        rows = Markup('<p class="remark">{}.</p>').format(names)
        rows += self.items(item for check in met for item in check.work if isinstance(item, Note))
        return section("met", "Detailing requirements that are met", "", rows)

    def detailing(self) -> dict[str, Any] | None:
        """Those that are not met, or not verified, with their working."""
        others = [check for check in self.rules if check.status != "OK"]
        return detailing_section(others, self) if others else None


class MemoSheets(Sheets):
    @property
    def view(self) -> type[View]:
        return MemoView
