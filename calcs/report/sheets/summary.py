"""The summary of one member's or joint's checks, in groups along the load path, as check_summary.html prints it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple
from urllib.parse import quote

from calcs.catalog.combinations import Method
from calcs.model.parts import Role
from calcs.report.drawings.ratio_tags import Tag
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.selection import is_idle, is_worked_by_limit_state
from calcs.report.sheets.summary_columns import columns_for
from calcs.report.wording import ratio_text, strength_text, strength_unit, takes_compression, with_unit
from calcs.results.checks import Check, worst
from calcs.results.connections import JointResult, Result
from calcs.results.demands import Demand
from calcs.results.load_path import Stage, Station, along_the_path, greatest_ratio, ratios_of
from calcs.results.names import capitalized
from calcs.units.kinds import FORCE

_LONGEST_PREFIX = 10  # letters, in the column of sheets
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would read as figures
_NAMES = {
    Stage.MEMBER: "Member",
    Stage.END: "Member end",
    Stage.LINK_AT_MEMBER: "Link at member",
    Stage.LINK_AT_GUSSET: "Link at gusset",
    Stage.MIDDLE_SECTION: "Middle section",
    Stage.OTHER_SECTION: "Beside a member",
    Stage.RODS: "Anchor rods",
    Stage.LUG: "Lug",
    Stage.OFFICE: "User-supplied",
}  # any other is named for its part
_OF_EDGES = {
    Station(Stage.EDGE, Role.EDGE): "Edge",
    Station(Stage.EDGE, Role.BEAM_END): "Beam end",
    Station(Stage.SUPPORT, Role.BEAM_END): "Its support",
}
# These share a group with other parts, so their titles keep their leads.
_AMONG_OTHERS = (Role.TURNBUCKLE, Role.CLEVIS, Role.PIN, Role.ERECTION_BOLTS, Role.BASE, Role.OFFICE)


def _in_the_column(prefix: str) -> str:
    """What stands before a sheet's number there. A long prefix keeps its end, and the title block has it whole."""
    return f"{prefix}." if len(prefix) <= _LONGEST_PREFIX else f"…{prefix[2 - _LONGEST_PREFIX :].lstrip()}."


def anchor(check: Check) -> str:
    return anchor_of(check.key)


def anchor_of(key: str) -> str:
    """A joint's keys hold the ids of its members."""
    return quote(key, safe="").replace("%", "-")


def both_ratios(result: Result) -> str:
    """What opens a verdict in delegated design, where the member is another's. It is empty unless both have a ratio."""
    connection, member = ratios_of(result)
    if connection is None or member is None:
        return ""
    return f"Connection ratio {ratio_text(connection)}; member ratio {ratio_text(member)}. "


class PathGroup(NamedTuple):
    """The checks of one station, the worst first. It has a `letter` if the sketch has its tag."""

    station: Station
    name: str
    letter: str
    checks: Sequence[Check]
    plate: str  # what the plate that holds the members is called


def _name(station: Station, checks: Sequence[Check], plate: str) -> str:
    if station.stage is Stage.SHARE:
        return f"{plate} at {station.member}"
    if any(check.id.part is Role.CHORD for check in checks):
        return Role.CHORD.label
    if station.edge:
        return _OF_EDGES.get(station) or station.edge.label + " edge" * (station.stage is Stage.EDGE)
    if station.stage is Stage.BASE:
        return Role.BASE.label
    return _NAMES.get(station.stage) or checks[0].id.part.label


def _letter(index: int) -> str:
    """A to Z, and then AA, BB and so on."""
    turns, place = divmod(index, len(_LETTERS))
    return _LETTERS[place] * (1 + turns)


def title_within(group: PathGroup, check: Check) -> str:
    """A check's title without what its group's name says."""
    title, stage = check.name, group.station.stage
    if stage is Stage.OFFICE:
        return check.title
    if stage is Stage.SHARE:
        title = title._replace(lead="") if title.lead == group.plate else title
    elif check.id.part not in _AMONG_OTHERS or title.lead == group.name:
        title = title._replace(lead="")
    if stage is Stage.SUPPORT and title.element == check.id.part.noun:
        title = title._replace(element="")
    return capitalized(title.text)


class Summary:
    """A row for every check that has a strength."""

    def __init__(
        self, result: Result, marks: Marks, twins: Mapping[str, Sequence[Check]], is_full: bool, is_sketched: bool
    ) -> None:
        """`twins` has, for each check that is worked, all that share its section.

        If it `is_full`, the sheets are at full detail, and say why a check is not worked.
        """
        self.result, self.marks, self.twins, self.is_full = result, marks, twins, is_full
        self.groups: list[PathGroup] = []
        stations, frame = along_the_path(result), result.layout.frame
        plate = (Role.STEM if frame and frame.is_stem else Role.GUSSET).label
        for station, checks in stations.items():
            is_tagged = is_sketched and len(stations) > 1 and greatest_ratio(checks) is not None
            letter = _letter(sum(bool(one.letter) for one in self.groups)) if is_tagged else ""
            name = _name(station, checks, plate)
            self.groups.append(PathGroup(station, name, letter, sorted(checks, key=self.order), plate))

    def tags(self) -> list[Tag]:
        """For the sketch."""
        found = []
        for station, _, letter, checks, _ in (group for group in self.groups if group.letter):
            status = worst(check.status for check in checks)
            fails = status in ("NG", "INCOMPLETE")
            found.append(Tag(station, f"{letter} {ratio_text(greatest_ratio(checks))}{f' {status}' * fails}", fails))
        return found

    def context(self, prefix: str) -> dict[str, Any]:
        """`prefix` starts the numbers of the sheets."""
        result, strengths = self.result, [check for group in self.groups for check in group.checks]
        rows = {check.key: self.row(check) for check in strengths}
        groups = [self.group(group, rows) for group in self.groups]
        has_units = any(check.kind != FORCE for check in strengths)
        table = {
            "groups": groups,
            "columns": columns_for(groups, has_units, _in_the_column(prefix)),
            "sheet": _in_the_column(prefix),
            "has_units": has_units,
            "in_structure": bool(result.connection.in_structure),
            "idle": self.is_full and any(is_idle(result, check) for check in strengths),
            "as_member_force": any(check.is_as_member_force for check in strengths),
            "is_joint": isinstance(result, JointResult),
            "once_each": self.is_full and is_worked_by_limit_state(result),
        }
        # An office's copy of an earlier connection.html lists these by ratio, so their titles give the tags' letters.
        letters = {check.key: f" [{group.letter}]" for group in self.groups if group.letter for check in group.checks}
        listed = [
            rows[one.key] | {"title": one.title + letters.get(one.key, "")} for one in sorted(strengths, key=self.order)
        ]
        return table | {"table": table, "summary": listed}

    def group(self, group: PathGroup, rows: Mapping[str, dict[str, Any]]) -> dict[str, Any]:
        """A table with only one group does not name it."""
        is_named = len(self.groups) > 1
        own = []
        for check in group.checks:
            title = title_within(group, check) if is_named else check.title
            title += " (user-supplied)" * (check.user_supplied and not is_named) + " (governs)" * self.governs(check)
            row, mark = rows[check.key], "*" * check.is_as_member_force
            own.append(
                row | {"title": title, "strengths": [(one + mark, other + mark) for one, other in row["strengths"]]}
            )
        return {"name": group.name if is_named else "", "letter": group.letter, "rows": own}

    def governs(self, check: Check) -> bool:
        return any(check is other for other in self.result.governs.values())

    def order(self, check: Check) -> tuple[float, bool, float]:
        """The greatest ratio first. Without a load, the least strength."""
        strength = check.available[self.result.connection.methods[0]]
        return -round(max(check.ratio.values(), default=0), 9), not self.governs(check), strength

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
