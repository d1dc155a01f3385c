"""The input of a base plate, its rods and its concrete, echoed from what was calculated."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from calcs.geometry.base_plate import BasePlan
from calcs.project.model.base import Base
from calcs.project.model.connection import Connection
from calcs.project.model.loads import BENDING
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.units.kinds import COUPLE, FORCE, STRESS


def column_forces(words: Words, connection: Connection) -> Markup:
    """The column's own loads, as they are typed."""
    assert connection.base
    loads = connection.base.column.loads
    if connection.in_structure and connection.in_structure.at_base:
        return joined("its forces are from the analysis")
    found = [words.cases(loads)]
    for method in connection.methods:
        u = "u" if method == "LRFD" else "a"
        if not loads.cases and (given := loads.given(method)):
            found += [
                words.named(f"{name}_{u}", force, FORCE) for name, force in zip("TC", given, strict=True) if force
            ]
        for key, kind in zip(BENDING[method], (COUPLE, COUPLE, FORCE, FORCE), strict=True):
            if typed := getattr(loads, key):
                found.append(words.named(f"{key[0]}_{u}", abs(typed.value), kind, "±"))
    if loads.one_way:
        found.append(joined(f"one way: {', '.join(loads.one_way)}"))
    return joined(*found) or joined("no force of its own" if loads.any else "its forces are not given")


def base_rows(words: Words, plan: BasePlan, spec: Base) -> Iterator[InputRow]:
    rods, washer = plan.rods, plan.rods.washer
    side = "toward" if plan.offset > 0 else "away from"
    plate = joined(
        *(words.named(symbol, value) for symbol, value in (("t", plan.t), ("N", plan.length), ("B", plan.width))),
        words.sized(f"its middle {{}} from the column's center, {side} the brace", abs(plan.offset)),
        words.sized("{} fillet all around the column", plan.weld) or "CJP weld to the column",
    )
    yield InputRow("Base plate", words.of_steel(plan.steel, plate), ("base.plate",))
    if spec.rods.spacing:
        places = f"spaced {words.size(spec.rods.spacing[0])} by {words.size(spec.rods.spacing[1])}"
    else:
        pairs = (f"{_signed(words, x)} and {'±' * bool(y)}{words.size(y)}" for x, y in rods.places if y >= 0)
        places = f"from the middle at {'; '.join(pairs)}"
    washers = f"washers {words.size(washer.width)} square and {words.size(washer.t)} thick"
    text = joined(
        f"({len(rods.places)}) {words.size(rods.d)}",
        places,
        f"{words.size(rods.hole)} holes",
        washers,
        words.sized("{} fillet all around each", washer.weld) or "not welded",
    )
    yield InputRow("Rods", words.of_steel(rods.steel, text), ("base.rods",))
    pier = f"pier {words.size(plan.pier[0])} by {words.size(plan.pier[1])}" if plan.pier else "no larger than the plate"
    yield InputRow("Concrete", joined(words.named("f_prime_c", plan.fc, STRESS), pier), ("base.concrete",))
    yield InputRow("Shear", _shear(words, plan, spec), ("base.shear",))


def _signed(words: Words, length: float) -> str:
    return "−" * (length < 0) + words.size(abs(length))


def _shear(words: Words, plan: BasePlan, spec: Base) -> Markup:
    if not (lug := plan.lug):
        return joined("By friction" if plan.shear == "friction" else "By the rods")
    text = joined(
        f"By a lug {words.size(lug.t)} thick and {words.size(lug.width)} wide",
        f"embedded {words.size(lug.embedment)}" + words.sized(" below {} of grout", lug.grout),
        f"{words.size(lug.weld)} fillet on each face",
    )
    return words.of_steel(lug.steel, text)
