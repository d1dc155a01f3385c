"""One connection's sheets: verdict, sketch, inputs, summary, then each check worked."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple, get_args

from markupsafe import Markup

from calcs.catalog.combinations import STANDARDS
from calcs.checks.calculation import Options
from calcs.checks.project import check_connection
from calcs.model.findings import FindingKind
from calcs.project.model.joint import Subject
from calcs.report.drawings.ratio_tags import tag_ratios
from calcs.report.drawings.sketch import in_rows, sketches
from calcs.report.for_page import for_page
from calcs.report.front.digest import Digest
from calcs.report.front.scope import General
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.at_a_joint import OwnSheets, own_sheets_rows
from calcs.report.sheets.bending_inputs import BENDING_KEYS
from calcs.report.sheets.detailing import detailing_section
from calcs.report.sheets.echo import InputRow
from calcs.report.sheets.families import families, in_order, title_of
from calcs.report.sheets.in_structure import origin_rows, sheets_of_a_part
from calcs.report.sheets.inputs import input_rows
from calcs.report.sheets.referred import referred_section
from calcs.report.sheets.repeats import with_section_numbers
from calcs.report.sheets.selection import (
    Depth,
    with_twins,
    worked_checks,
)
from calcs.report.sheets.summary import Summary, both_ratios
from calcs.report.sheets.working import Working
from calcs.report.templates import Theme, render
from calcs.report.wording import (
    is_a_beam,
    ratio_text,
    verdict,
)
from calcs.results.checks import Check, Status
from calcs.results.connections import ConnectionResult, JointResult, Result
from calcs.results.demands import Demand
from calcs.results.failures import unmet
from calcs.units import format as fmt
from calcs.units.kinds import FORCE

_MAY_DIFFER = (("member",), BENDING_KEYS, ("loads",))  # the rows of input that a further member repeats
# An office's copy of an earlier connection.html asks each method for these. Its `rows` now hold them all.
_FOR_EARLIER_TEMPLATES = {"stated": False, "others": (), "compression": ""}


class Also(NamedTuple):
    """A further member of a typical detail, worked where it differs from the governing one."""

    connection: Subject
    reason: str
    governs: bool  # in one sense of force, or in bending
    marks: Marks
    only: tuple[str, ...] | None = None  # the keys of the checks that are worked, where not all that differ are


@dataclass(frozen=True)
class Sheets:
    """The recipe for a connection's pages. It holds the input, not the results, so it is small to keep and to send."""

    connection: Subject
    prefix: str
    heading: str
    members: tuple[Digest, ...]
    notes: Markup
    depth: Depth
    marks: Marks
    theme: Theme
    options: Callable[[], Options]  # its repr names the plug-ins by their content
    also: tuple[Also, ...] = ()
    general: tuple[General, ...] = ()  # what the design criteria state for it
    has_structure: bool = False  # the sheets of the structure that it is part of are in the same document
    of_tabulated: tuple[str, ...] = ()  # what is not checked only for members that are not worked
    is_delegated: bool = False  # the project has a letter, so the connection's ratio is told from the member's
    refers: tuple[tuple[str, str], ...] = ()  # the key and the signature of each check that earlier sheets work
    own_sheets: tuple[OwnSheets, ...] = ()  # of the members of its joints

    @property
    def view(self) -> type[View]:
        return View

    def fingerprint(self) -> str:
        """Without the theme, which every key of the cache holds."""
        return repr([_stated(getattr(self, one.name)) for one in fields(self) if one.name != "theme"])

    def html(self, for_pdf: bool = False) -> str:
        view = self.view(check_connection(self.connection, self.options()), self, self.marks, for_pdf)
        context, shown, also = view.context(), view.shown(), list[dict[str, Any]]()
        for connection, reason, governs, marks, only in self.also:
            result = check_connection(connection, self.options())
            further = self.view(result, self, marks, for_pdf, shown, only)
            further.follow(view, f"also-{len(also) + 1}-")
            also.append(further.further(view.result) | {"reason": reason, "governs": governs})
            shown += further.shown()
        if self.connection.in_structure:
            page = sheets_of_a_part(self.connection, self.members, self.theme, context | {"also": also})
        else:
            page = render("connection.html", self.theme, **context, also=also)
        return with_section_numbers(page)


def _stated(value: Any) -> Any:
    """A model with what it states told from what it takes by default, since the page marks the difference."""
    if isinstance(value, tuple):
        return [_stated(item) for item in value]
    if not hasattr(value, "model_fields_set"):
        return value
    return [(key, key in value.model_fields_set, _stated(item)) for key, item in value]


class View(Working):
    """One member's results as the values that connection.html prints."""

    def __init__(
        self,
        result: Result,
        sheets: Sheets,
        marks: Marks,
        for_pdf: bool,
        shown: Sequence[Check] = (),
        only: Sequence[str] | None = None,
    ) -> None:
        """`shown` are the checks that are worked for other members of the detail.

        With `only`, no strength is worked but those with its keys, and no rule that is met is listed.
        """
        super().__init__(for_page(result), sheets.theme, marks, for_pdf)
        self.sheets, self.methods = sheets, result.connection.methods
        self.strengths = [check for check in result.checks.values() if check.available]
        fresh = {key for key, check in result.checks.items() if not any(check.is_like(other) for other in shown)}
        self.rules = [check for check in result.checks.values() if check.rules and check.key in fresh]
        self.rules = [check for check in self.rules if only is None or check.status != "OK"]
        self.worked = [check for check in worked_checks(result, sheets.depth, only) if check.key in fresh]
        self.signatures = dict(sheets.refers if result.connection.id == sheets.connection.id else ())
        self.referred = [check for check in self.worked if check.key in self.signatures]
        self.worked = [check for check in self.worked if check.key not in self.signatures]
        self.earlier, self.is_narrowed = shown, only is not None
        # For each check that is worked: all that share its section, of which the first gives the equations.
        self.twins = {check.key: twins for twins in with_twins(self.worked) for check in twins}

    def shown(self) -> list[Check]:
        return [*self.worked, *self.referred, *self.rules]

    @functools.cached_property
    def summary(self) -> Summary:
        """A further member of a detail has no sketch of its own, but a further joint has."""
        places = self.twins | {check.key: [check] for check in self.referred}
        is_sketched = isinstance(self.result, JointResult) or self.result.connection.id == self.sheets.connection.id
        is_full = self.sheets.depth == "full" and not self.is_narrowed
        return Summary(self.result, self.marks, places, is_full, is_sketched)

    def of_member(self, inputs: Iterable[InputRow]) -> dict[str, Any]:
        """What may differ among the members of a detail."""
        result, depth = self.result, self.sheets.depth
        if isinstance(result, JointResult):
            inputs = (*inputs, *own_sheets_rows(result.connection, self.sheets.own_sheets))
        return {
            "id": result.connection.id,
            "status": result.status,
            "ratio": None if result.ratio is None else ratio_text(result.ratio),
            "verdict": (both_ratios(result) if self.sheets.is_delegated else "") + verdict(result, for_page=True),
            "changed": self.marks.any,
            "inputs": [{**row._asdict(), "changed": self.marks.touches(row.keys)} for row in inputs],
            **self.summary.context(self.sheets.prefix),
            "warnings": result.texts(FindingKind.WARNING),
            "assumptions": result.assumptions,
            "not_checked": result.not_checked,
            "expected": self.expected(),
            "demand": self.demand(result) if isinstance(result, ConnectionResult) and not self.is_narrowed else None,
            "checks": list(self.sections()),
            "detailing": self.detailing() if self.rules and depth != "summary" else None,
        }

    def sketch(self) -> Markup:
        """Each row of drawings is a block of its own, so that a page may end between two."""
        tag_ratios(canvases := sketches(self.result, side_by_side=True), self.summary.tags())
        return Markup().join(
            Markup("<div>{}</div>").format(Markup().join(map(self.svg, row))) for row in in_rows(canvases)
        )

    def further(self, first: Result) -> dict[str, Any]:
        """A further member of a detail repeats the input that may differ, and a part of a structure that which does."""
        is_joint, known = isinstance(self.result, JointResult), list(input_rows(first))
        rows = input_rows(self.result)
        return self.of_member(
            row for row in rows if (row not in known if self.is_narrowed else row.keys in _MAY_DIFFER)
        ) | {
            "noun": "Joint" if is_joint else "Member",
            "sketch": self.sketch() if is_joint else "",
            "is_narrowed": self.is_narrowed,
        }

    def context(self) -> dict[str, Any]:
        result, connection, general = self.result, self.result.connection, self.sheets.general
        return self.of_member((*origin_rows(connection, self.sheets.has_structure), *input_rows(result))) | {
            "general": general,
            "own_assumptions": [s for s in result.assumptions if not any(s in one.assumptions for one in general)],
            "own_not_checked": [
                *(s for s in result.not_checked if not any(s in one.not_checked for one in general)),
                *self.sheets.of_tabulated,
            ],
            "prefix": self.sheets.prefix,
            "heading": self.sheets.heading,
            "title": connection.title,
            "drawing": connection.drawing,
            "sketch": self.sketch(),
            "notes": self.sheets.notes,
            "notes_changed": self.marks.touches(("notes",)),
            "unit": FORCE.unit(self.system),
            "methods": self.methods,
            "rules_status": {
                one: [check.title for check in self.rules if check.status == one] for one in get_args(Status)
            }
            | {"NG": unmet(self.rules, self.system)},
            "has_rules": bool(self.rules),
            "members": self.sheets.members,
            "is_delegated": self.sheets.is_delegated,
        }

    def sections(self) -> Iterator[dict[str, Any]]:
        """Each check that is worked; and before those of the frame, the forces on its edges."""
        statics = self.result.statics
        has_statics = statics and self.sheets.depth != "summary" and (self.worked or not self.is_narrowed)
        before = statics.before if statics and has_statics else None
        ahead = list(itertools.takewhile(lambda key: key != before, self.result.checks))
        behind = list(self.result.checks)[len(ahead) :]
        yield from self.checks(self.in_sections(ahead))
        if statics and behind:
            title = "Forces on the gusset's edges" if len(statics.interfaces) > 1 else "Forces on the edge"
            yield self.statics("interfaces", statics.title or title, statics.clause, statics.work)
        yield from self.checks(self.in_sections(behind))
        if self.referred:
            yield referred_section(self.referred, self.signatures, self)
        if statics and statics.anchorage and statics.anchorage.work:
            yield self.statics("anchorage", "Forces on the anchorage", "", statics.anchorage.work)

    def in_sections(self, keys: Iterable[str]) -> list[Sequence[Check]]:
        """Those of these checks that are worked, each with its twins, along the load path."""
        sections = [self.twins[key] for key in keys if key in self.twins and self.twins[key][0].key == key]
        return in_order(sections, self.summary.groups)

    def checks(self, sections: Sequence[Sequence[Check]]) -> Iterator[dict[str, Any]]:
        """Each of `sections` is a check, with its twins."""
        groups = self.summary.groups
        places = dict(families(sections, groups))
        return (self.check(twins, title_of(twins, groups), places.get(twins[0].key)) for twins in sections)

    def in_print(self) -> Sequence[Check]:
        return [*self.earlier, *self.worked]

    def expected(self) -> dict[str, Any] | None:
        """The section that works out a brace's expected strengths."""
        expected = self.result.expected if isinstance(self.result, ConnectionResult) else None
        if not expected or self.is_narrowed or self.sheets.depth == "summary":
            return None
        clause = f"{expected.code.name} {'F2.3' if expected.system == 'SCBF' else 'F1.6a'}"
        return {"clause": clause, "rows": self.items(expected.work), "changed": self.marks.has("expected")}

    def demand(self, result: ConnectionResult) -> dict[str, Any] | None:
        """The section that works out the required strengths."""
        forces, methods = result.forces, []
        if not forces or self.sheets.depth == "summary" or is_a_beam(result):
            return None
        for method in forces.member:
            demands = forces.listed(method)
            worked = [self.one_demand(one, len(demands) > 1) for one in demands]
            rows = render("demands.html", self.sheets.theme, demands=worked)
            methods.append({"method": method, "rows": rows, **_FOR_EARLIER_TEMPLATES})
        standard = STANDARDS[result.connection.combinations or result.layout.edition.combinations]
        combined = [method for method in forces.member if any(demand.clause for demand in forces.listed(method))]
        clauses = ", ".join(dict.fromkeys(standard.clauses[method] for method in combined))
        return {
            "clause": clauses and f"{standard.name} {clauses}",
            "methods": methods,
            "count": sum(len(forces.listed(method)) for method in forces.member),
            "tension_only": forces.tension_only and forces.arises("compression"),
            "changed": self.marks.has("required", "compression", "required_connection"),
        }

    def one_demand(self, demand: Demand, one_of_several: bool) -> dict[str, Any]:
        force = functools.partial(fmt.quantity, kind=FORCE, system=self.system)
        others = [row for row in demand.combinations if row[1] is not demand.step]
        worked = demand.step if demand.required or not one_of_several else None
        if one_of_several:
            others = [row for row in others if row[1].value > 0]
        rows = Markup()
        if worked:
            # Every case is worked, though only one enters the combination that governs.
            cases = (source for _, step in demand.combinations for source in step.with_sources()[:-1])
            rows = self.items((*cases, *worked.with_sources()[:-1]))
            rows += Markup().join(self.rows(replace(worked, label=demand.title) if one_of_several else worked))
            self.printed.add(worked)
        return {
            "rows": rows,
            "label": demand.title if one_of_several else "Required strength",
            "symbol": self.symbol(demand.symbol),
            "required": force(demand.required),
            "source": demand.source,
            "stated": not (demand.step and demand.required),
            "others": [
                f"{label} = {force(step.value)}".replace(" ", "\u00a0")
                for label, step in sorted(others, key=lambda row: -row[1].value)
            ],
        }

    def detailing(self) -> dict[str, Any] | None:
        return detailing_section(self.rules, self, self.sheets.depth == "full")
