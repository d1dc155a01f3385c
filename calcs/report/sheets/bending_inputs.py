"""The echo of what bends a member, and of how it is braced and stands."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calcs.catalog.combinations import REVERSIBLE, Method, case_label
from calcs.model.diagrams import Diagram
from calcs.model.parts import Role
from calcs.project.model.connection import Member
from calcs.project.model.loads import BENDING, BendingCase, Loads
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.results.connections import ConnectionResult
from calcs.units.beams import BEAM_LOAD, BEAM_MOMENT
from calcs.units.bending import SpanLoad
from calcs.units.kinds import DEGREES, FACTOR, FORCE, SPAN

_SYMBOLS = {"LRFD": ("M_ux", "M_uy", "V_u", "V_um"), "ASD": ("M_ax", "M_ay", "V_a", "V_am")}
_KINDS = (BEAM_MOMENT, BEAM_MOMENT, FORCE, FORCE)
_KEYS = ("Lb", "Cb", "Cm", "Lv", "amplify", "self_weight", "slope", "stem", "axes", "lateral_restraint", "flange_holes")
BENDING_KEYS = tuple(f"member.{key}" for key in _KEYS)


def load_rows(result: ConnectionResult) -> Iterator[InputRow]:
    """The moments, the shears and the loads along the member: as they are typed, and as an analysis gave them."""
    words, loads, methods = Words(result.layout.system), result.connection.loads, result.connection.methods
    rows = {"Moment, shear": _typed(words, loads), "Span loads": _along(words, loads)}
    source = "Moments" if result.connection.in_structure else "Force table"
    rows[source] = joined(*(_tabled(words, loads, method, len(methods) > 1) for method in methods), by=". ")
    return (InputRow(label, text, ("loads",)) for label, text in rows.items() if text)


def loads_in_brief(result: ConnectionResult) -> Markup:
    """All that bends a member, for its row in the table of a typical detail."""
    words, loads, methods = Words(result.layout.system), result.connection.loads, result.connection.methods
    tabled = (_tabled(words, loads, method, len(methods) > 1) for method in methods)
    weight = "self-weight" * result.connection.member.self_weight
    return joined(_typed(words, loads), *_by_case(words, loads), *tabled, weight, by="; ") or Markup(
        "The offset of its ends"
    )


def bending_row(result: ConnectionResult) -> InputRow:
    """Each key of bending that is stated, and the default of each other one that the checks took."""
    words, member = Words(result.layout.system), result.connection.member
    holes = member.flange_holes
    text = joined(
        _unbraced(words, result),
        _moment_factors(words, result),
        words.named("L_v", member.Lv, SPAN) if member.Lv else _shear_length(words, result),
        _of_an_angle(result),
        _stance(result),
        _weight(words, result),
        f"({holes.count}) {words.size(holes.diameter)} holes in each flange" if holes else None,
        by="; ",
    )
    return InputRow("Bending", text, BENDING_KEYS)


def _typed(words: Words, loads: Loads) -> Markup:
    by_method = (
        joined(
            *(
                words.named(symbol, given.value, kind, "±" * given.reverses)
                for key, symbol, kind in zip(keys, _SYMBOLS[method], _KINDS, strict=True)
                if (given := getattr(loads, key))
            )
        )
        for method, keys in BENDING.items()
    )
    return joined(*by_method, by="; ")


def _along(words: Words, loads: Loads) -> Markup:
    if not loads.transverse:
        return Markup()
    cases = loads.bending_cases
    one_way = ", ".join(_name(case) for case in cases if case.kind in REVERSIBLE and not case.reverses)
    return joined(
        *_by_case(words, loads),
        f"{'unfactored' if cases else 'already combined'}, downward positive",
        one_way and f"one way only: {one_way}",
        by="; ",
    )


def _by_case(words: Words, loads: Loads) -> list[str]:
    """The loads along the member in each case, or by each method."""
    each = [(_name(case), case.loads) for case in loads.bending_cases]
    each += [(method, case.loads) for method in BENDING for case in getattr(loads.transverse, method, ())]
    return [f"{name}: {', '.join(_span_load(words, one) for one in own)}" for name, own in each]


def _name(case: BendingCase) -> str:
    return case_label(case.kind, case.name)


def _span_load(words: Words, load: SpanLoad) -> str:
    if load.at is None:
        return words.quantity(load.size, BEAM_LOAD)
    return f"{words.quantity(load.size, FORCE)} at {words.quantity(load.at, SPAN)}"


def _tabled(words: Words, loads: Loads, method: Method, names_method: bool) -> Markup:
    """The range of each force over the stations of a method's combinations."""
    diagrams = loads.imported[method].diagrams if method in loads.imported else ()
    if not diagrams:
        return Markup()
    stations = [station for diagram in diagrams for station in diagram.stations]
    axes = "wz" if all(diagram.principal_axes for diagram in diagrams) else "xy"
    ranges = []
    for name, symbol, kind in zip(
        ("Mx", "My", "V", "V_minor"), (*(f"M_{a}" for a in axes), "V", "V_m"), _KINDS, strict=True
    ):
        low, high = (pick(getattr(station, name) for station in stations) for pick in (min, max))
        if low or high:
            ranges.append(words.named(symbol, low, kind) + (f" to {words.quantity(high, kind)}" if high != low else ""))
    return joined(f"{method}, " * names_method + _extent(diagrams), joined(*ranges), by=": ")


def _extent(diagrams: Sequence[Diagram]) -> str:
    count = len({diagram.label for diagram in diagrams})
    if all(diagram.is_envelope for diagram in diagrams):
        return "1 envelope" if count == 1 else f"{count} envelopes"
    return "1 combination" if count == 1 else f"{count} combinations"


def _takes(result: ConnectionResult, *names: str) -> bool:
    """Whether a check of bending has one of these among its values."""
    return any(name in check.values for check in result.bending_checks for name in names)


def _unbraced(words: Words, result: ConnectionResult) -> Markup:
    given = result.connection.member.Lb
    if given is None:
        taken = [check.values["Lb"].value for check in result.bending_checks if "Lb" in check.values]
        return words.named("L_b", max(taken), SPAN) if taken else Markup()
    if isinstance(given, float):
        return words.named("L_b", given, SPAN) + ("" if given else ", braced continuously")
    sides = (f"{name} {'not braced' if length is None else words.quantity(length, SPAN)}" for name, length in given)
    return words.symbol("L_b") + f" {', '.join(sides)}"


def _moment_factors(words: Words, result: ConnectionResult) -> Markup:
    member, found = result.connection.member, " from the moments, or else 1"
    is_amplified = _takes(result, *(f"B1{axis}" for axis in "xywz"))
    defaults = [
        words.symbol(symbol)
        for symbol, given, is_taken in (("C_b", member.Cb, _takes(result, "Cb")), ("C_m", member.Cm, is_amplified))
        if is_taken and not given
    ]
    return joined(
        *(words.named(symbol, given, FACTOR) for symbol, given in (("C_b", member.Cb), ("C_m", member.Cm)) if given),
        joined(*defaults, by=" and ") + found if defaults else None,
        _amplification(words, member, is_amplified),
        by="; ",
    )


def _amplification(words: Words, member: Member, is_amplified: bool) -> str | None:
    if not member.amplify:
        others = ", but with others all are amplified by " + words.symbol("B_1") if is_amplified else ""
        return "the given moments are second-order already" + others
    if is_amplified or member.states("amplify"):
        return "amplified by " + words.symbol("B_1")
    return None


def _shear_length(words: Words, result: ConnectionResult) -> Markup:
    length, is_checked = result.connection.member.length, result.find(Role.MEMBER, "shear")
    is_checked = is_checked or result.find(Role.MEMBER, "shear_minor")
    if length and is_checked and result.layout.shape.family == "round":
        return words.named("L_v", length, SPAN)
    return Markup()


def _of_an_angle(result: ConnectionResult) -> Markup:
    member, shape = result.connection.member, result.layout.shape
    bends = shape.family == "angle" and shape.pieces == 1 and bool(result.bending_checks)
    axes = f"{member.axes} axes"
    restraint = "no lateral restraint" if member.lateral_restraint == "none" else "restrained at the maximum moment"
    is_stated = member.states("lateral_restraint")
    return joined(
        axes if bends or member.states("axes") else None,
        restraint if is_stated or (bends and member.axes == "geometric") else None,
    )


def _stance(result: ConnectionResult) -> str | None:
    member, shape = result.connection.member, result.layout.shape
    part = "stem" if shape.family != "angle" else "web legs" if shape.pieces == 2 else "vertical leg"
    if member.stem:
        return f"{part} {member.stem}"
    is_loaded = result.bending_checks and (result.connection.loads.transverse or member.self_weight)
    return f"{part} down or up" if is_loaded and shape.family in ("tee", "angle") else None


def _weight(words: Words, result: ConnectionResult) -> Markup:
    if place := result.connection.in_structure:
        return Markup("self-weight is in the analysis" if place.has_weight and result.bending_checks else "")
    member, is_stated = result.connection.member, result.connection.member.states("self_weight")
    weight = "self-weight added" if member.self_weight else "self-weight not added"
    slope = f"slope {words.quantity(member.slope, DEGREES)}" if member.slope else "level"
    is_loaded = bool(result.connection.loads.transverse)
    return joined(
        weight if is_stated or is_loaded else None, slope if member.self_weight or member.states("slope") else None
    )
