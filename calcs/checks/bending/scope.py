"""Which moments can be used, and what is said of those that cannot. Input of a release is never refused for its moments."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.advice import Advised
from calcs.catalog.combinations import STANDARDS
from calcs.checks.calculation import Calculation
from calcs.checks.member.section import is_single_angle
from calcs.errors import Refusal, refuse_all
from calcs.message import Message, joined, key_names
from calcs.project.model.key_words import key_in_words
from calcs.project.model.loads import BENDING, BENDING_KEYS
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, SPAN, at_most


def span_axis(calc: Calculation) -> str:
    """The axis about which a downward load bends the member. It is y where the name lays the section on its side."""
    shape = calc.shape
    is_on_its_side = is_single_angle(shape) and shape.vertical == "short leg" and shape.b != shape.d
    return "y" if is_on_its_side or (shape.family == "box" and shape.turned) else "x"


def typed_moments_apply(calc: Calculation) -> bool:
    """Whether typed moments have one reading: they go with a required strength, about an axis that is not in doubt."""
    return not calc.connection.loads.cases and span_axis(calc) == "x"


def refuse_unsound_loads(calc: Calculation) -> None:
    """Refuse loads along the member that cannot be placed on it, or that a method lacks."""
    refuse_all(list(_faults(calc)))


def _faults(calc: Calculation) -> Iterator[Refusal]:
    connection = calc.connection
    transverse, member = connection.loads.transverse, connection.member
    if not (transverse or member.self_weight):
        return
    if not member.length and transverse:
        yield Refusal("member.length", "Loads along the member need its length.", Message("Add `'length'`."))
    if not transverse:
        return
    standard = STANDARDS[connection.combinations or calc.edition.combinations]
    for method in calc.methods:
        if transverse.by_case and method not in standard.rows:
            remedy = "Give the combined loads under ASD."
            yield Refusal("loads.transverse", f"The {method} combinations of {standard.name} are not held.", remedy)
        elif not transverse.by_case and not getattr(transverse, method):
            yield Refusal(
                "loads.transverse",
                f"{method} has no load of its own.",
                Message("Add '{}: …'.", method, form="Type a value for {} too."),
            )
    each = {case.kind: case.loads for case in connection.loads.bending_cases if not case.name}
    each |= {f"{case.kind}.{case.name}": case.loads for case in connection.loads.bending_cases if case.name}
    each |= {method: case.loads for method in calc.methods for case in getattr(transverse, method)}
    for key, loads in each.items():
        for at in (load.at for load in loads if load.at and member.length and not at_most(load.at, member.length)):
            cause = f"A load at {quantity(at, SPAN, calc.system)} is beyond the member's end."
            yield Refusal(f"loads.transverse.{key}", cause, "Measure from the member's start, within its length.")


def state_unused_moments(calc: Calculation) -> None:
    """Make the member INCOMPLETE for each moment or shear that is given and cannot be checked."""
    loads, member, gap = calc.connection.loads, calc.connection.member, calc.findings.incomplete
    imported = list(loads.imported.values())
    for unread in loads.unread_bending:
        gap(unread)
    for sentence in (one.moments_problem for one in imported if one.moments_problem):
        gap(sentence, remedy_keys=["forces.moments"])
    if any(one.moments_unread for one in imported):
        calc.findings.not_checked(
            Advised(
                "The moments and shears of the force table: left unread, as stated.",
                keyed=Message("The moments and shears of the force table: left unread, as `forces.moments` states."),
            )
        )
    if torsion := max((one.torsion for one in imported), default=0):
        calc.findings.not_checked(f"Torsion, of which the force table has {_moment(calc, torsion)}.")
    if member.self_weight and not calc.forces.has_loads:
        calc.findings.not_checked(
            Advised("Bending from the member's own weight: no load is given.", "For that alone, give a load of 0.")
        )
    elif member.self_weight and not member.length:
        gap(
            Advised(
                "Bending from the member's own weight needs its length, which is not given.",
                keyed=Message("Bending from the member's own weight needs `member.length`."),
            ),
            ["member.length"],
        )
    typed = (
        [f"loads.{key}" for key in BENDING_KEYS if (one := getattr(loads, key)) and one.value] if loads.bends else []
    )
    if not calc.edition.has_bending:
        keys = [*typed, *["loads.transverse"] * bool(loads.transverse), *["member.self_weight"] * member.self_weight]
        remedy = [Message("remove {}", key_names(keys))] * bool(keys)
        if any(one.diagrams for one in imported):
            keys.append("forces.moments")
            remedy.append(Message("set `forces.moments` to false"))
        if keys:
            advice = Message("Use AISC 360-05 or later; or, if it is checked elsewhere, {}.", joined(" and ", remedy))
            gap(Advised(f"Bending is not checked under {calc.edition.name}.", advice), remedy_keys=keys)
    elif typed:
        _of_typed_moments(calc, typed)


def _moment(calc: Calculation, value: float) -> str:
    return quantity(value, COUPLE, calc.system)


def _of_typed_moments(calc: Calculation, typed: list[str]) -> None:
    loads, gap, named = calc.connection.loads, calc.findings.incomplete, key_names(typed)
    if loads.cases:
        gap(
            Advised(
                "The given moments and shears cannot be paired with load cases, so that bending is not checked.",
                Message(
                    "Give the axial force as Pu or Pa, or give the loads along the member by case, as `loads.transverse`."
                ),
                keyed=Message("{} cannot be paired with load cases, so that bending is not checked.", named),
            ),
            remedy_keys=typed,
        )
    elif span_axis(calc) == "y":
        gap(
            Advised(
                "The name of the shape lays it on its side, so the axes of the given moments and shears could be either.",
                "Name the shape with its long side first and without LLH or SLV, and take x as its strong axis.",
                keyed=Message("The name of the shape lays it on its side, so the axes of {} could be either.", named),
            ),
            remedy_keys=["member.shape", *typed],
        )
    else:
        stated = {method: [getattr(loads, key) for key in keys] for method, keys in BENDING.items()}
        for method in calc.methods:
            others = [values for other, values in stated.items() if other != method]
            lacking = [
                f"loads.{key}"
                for i, key in enumerate(BENDING[method])
                if stated[method][i] is None and any(values[i] and values[i].value for values in others)
            ]
            if lacking:
                symbols = " or ".join(key_in_words(key.removeprefix("loads.")) for key in lacking)
                gap(
                    Advised(
                        f"{method} has no {symbols}, though the other method has that force.",
                        keyed=Message(
                            "{} has no {}, though the other method has that force.", method, key_names(lacking, " or ")
                        ),
                    ),
                    lacking,
                )
