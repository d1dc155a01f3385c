"""What a base hands on to the concrete: its forces in each case, for the anchorage that is not checked here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.base.judging import BaseChecks
from calcs.checks.base.statics import NOTHING
from calcs.message import Message
from calcs.model.actions import Actions
from calcs.model.findings import Topic
from calcs.results.checks import Heading, Item, Measured, Note, Tabulation, Values
from calcs.results.connections import Anchorage
from calcs.units.kinds import COUPLE, FORCE, MOMENT

_COLUMNS = (("P_b", FORCE), ("P_col", FORCE), ("P_up", FORCE), ("V", FORCE), ("M", MOMENT), ("T", FORCE), ("ΣT", FORCE))
_N = _COLUMNS.index(("P_up", FORCE))


def hand_on(base: BaseChecks) -> Anchorage:
    """State that the anchorage is not checked, and list its forces."""
    calc = base.calc
    lug = ", breakout at the lug" if base.plan.lug else ""
    calc.findings.not_checked(
        f"The anchorage in the concrete (ACI 318 Chapter 17): the rods' embedment, breakout, pullout, blowout and pryout{lug}, "
        "and the seismic requirements; and the pier and the footing.",
        Topic.ANCHORAGE,
    )
    if base.plan.lug:
        calc.findings.assume(
            "The rods are embedded at least 2.5 times the lug's embedment, and 2.5 times their distance from the lug, "
            "as its bearing needs (ACI 318 17.11.1)."
        )
    if not calc.forces:
        return Anchorage({}, ())
    if "LRFD" not in calc.methods:
        calc.findings.warn(
            Advised(
                "The anchorage's forces are by ASD, and ACI 318 needs strength-level forces.",
                Message("Set 'method: both'.", form="Set `method` to both."),
            )
        )
    forces = {
        method: tuple(Actions(one.case.label, _clean(-one.P), _clean(one.V), _clean(one.M)) for one in cases)
        for method, cases in base.cases.items()
    }
    return Anchorage(forces, tuple(_tables(base, forces)))


def maxima(anchorage: Anchorage) -> dict[Method, Values]:
    """The maximum of each force, by method. N is an uplift, and C a compression."""
    return {
        method: {
            "V": Measured(max(abs(one.V) for one in every), FORCE),
            "N": Measured(max(0.0, *(one.P for one in every)), FORCE),
            "C": Measured(max(0.0, *(-one.P for one in every)), FORCE),
            "M": Measured(max(abs(one.M) for one in every), COUPLE),
        }
        for method, every in anchorage.forces.items()
    }


def _clean(force: float) -> float:
    return float(force) if abs(force) > NOTHING else 0.0


def _tables(base: BaseChecks, forces: dict[Method, tuple[Actions, ...]]) -> Iterator[Item]:
    lug = " M is without the lug's own moment, which T includes." if base.plan.lug else ""
    yield Note(
        "The anchorage in the concrete is not checked. Design it for every row. The forces of a row act together, at the middle "
        "of the plate: P_up is positive in uplift, V is positive toward the brace, and a positive M presses the brace's side down. "
        "P_b and P_col are the tensions in the brace and the column. T is the maximum in one rod, and the last column is that "
        f"in all rods.{lug} The maximum of each force on the anchorage governs, and is marked."
    )
    counts = base.plan.rods.rows
    for method, cases in base.cases.items():
        if len(forces) > 1 or method == "ASD":
            yield Heading("LRFD, strength level" if method == "LRFD" else "ASD, which is not for use with ACI 318")
        rows = tuple(
            (one.case.brace, one.case.column, *on[1:], one.T, sum(T * counts[x] for x, T in one.under.tensions.items()))
            for one, on in zip(cases, forces[method], strict=True)
        )
        labels = tuple(one.case.label for one in cases)
        yield Tabulation("Combination", _COLUMNS, rows, labels=labels, governing=tuple(_extremes(rows)))


def _extremes(rows: Sequence[Sequence[float]]) -> Iterator[tuple[int, int]]:
    """The row and the column of the maximum uplift and compression, and of the maximum of each later column."""
    for column in range(_N, len(_COLUMNS)):
        values = [row[column] for row in rows]
        for sizes in (values, [-one for one in values]) if column == _N else ([abs(one) for one in values],):
            if max(sizes) > NOTHING:
                yield sizes.index(max(sizes)), column
