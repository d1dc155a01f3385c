"""The summary of one member's or joint's checks, as the values that check_summary.html prints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from calcs.catalog.combinations import Method
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.selection import is_idle, is_worked_by_limit_state
from calcs.report.wording import ratio_text, strength_text, strength_unit, takes_compression, with_unit
from calcs.results.checks import Check
from calcs.results.connections import Result
from calcs.results.demands import Demand
from calcs.units.kinds import FORCE


def anchor(check: Check) -> str:
    return anchor_of(check.key)


def anchor_of(key: str) -> str:
    """A joint's keys hold the ids of its members."""
    return quote(key, safe="").replace("%", "-")


@dataclass(frozen=True)
class Summary:
    """A row for every check that has a strength."""

    result: Result
    marks: Marks
    twins: Mapping[str, Sequence[Check]]  # for each check that is worked, all that share its section
    is_full: bool  # the sheets are at full detail, so they say why a check is not worked

    def context(self) -> dict[str, Any]:
        """An office's copy of an earlier connection.html finds the table's values beside the table."""
        result = self.result
        strengths = [check for check in result.checks.values() if check.available]
        table = {
            "summary": [self.row(check) for check in sorted(strengths, key=self.order)],
            "has_units": any(check.kind != FORCE for check in strengths),
            "in_structure": bool(result.connection.in_structure),
            "idle": self.is_full and any(is_idle(result, check) for check in strengths),
            "once_each": self.is_full and is_worked_by_limit_state(result),
        }
        return table | {"table": table}

    def governs(self, check: Check) -> bool:
        return any(check is other for other in self.result.governs.values())

    def order(self, check: Check) -> tuple[bool, float, float]:
        strength = check.available[self.result.connection.methods[0]]
        return not self.governs(check), -round(max(check.ratio.values(), default=0), 9), strength

    def required(self, check: Check, method: Method) -> str:
        demand = check.demand(method)
        text = strength_text(check, demand.required if demand else None, self.result.layout.system)
        has_sense = takes_compression(self.result) and not check.limits and (check.resists or check.layout)
        return f"{text}\u00a0{demand.sense[0].upper()}" if has_sense and isinstance(demand, Demand) else text

    def row(self, check: Check) -> dict[str, Any]:
        methods, system = self.result.connection.methods, self.result.layout.system
        strengths = [(self.required(check, m), strength_text(check, check.available[m], system)) for m in methods]
        labeled = [
            tuple(with_unit(check, one.get(m), system) for one in (check.required, check.available)) for m in methods
        ]
        return {
            "key": anchor(self.twins.get(check.key, [check])[0]),
            "title": check.title,
            "clause": check.clause,
            "governs": self.governs(check),
            "user_supplied": check.user_supplied,
            "strengths": strengths,
            "unit": strength_unit(check, system),
            "figures": strengths if check.kind == FORCE else labeled,  # an earlier connection.html heads these "kip"
            "interactions": [ratio_text(check.ratio[m]) for m in methods] if check.is_interaction else (),
            "ratio": ratio_text(ratio := max(check.ratio.values(), default=None)),
            "bar": round(100 * min(ratio or 0, 1)),
            "status": check.status if self.result.forces else "–",
            "worked": check.key in self.twins,
            "changed": self.marks.has(check.key),
        }
