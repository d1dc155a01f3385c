"""The warnings that can be given only once all of a connection's checks are made."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.statements.assumptions import has_fillets
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.connection import ELEMENTS, EffectiveLengths, LengthFactors
from calcs.project.model.views import stated_keys, unwatched
from calcs.units.format import quantity
from calcs.units.kinds import FORCE

_PLATES = [
    "link",
    "gusset",
    "splice",
    *(f"{plate}.{element}" for plate in ("gusset", "splice") for element in ELEMENTS),
]
# The keys that have a use only in compression.
_FOR_COMPRESSION = {
    *("member.K", "member.Lc", "member.single_angle"),
    *(f"member.K.{axis}" for axis in LengthFactors.model_fields),
    *(f"member.Lc.{axis}" for axis in EffectiveLengths.model_fields),
    *(f"{plate}.{key}" for plate in _PLATES for key in ("unbraced", "K")),
}


def state_warnings(calc: Calculation) -> None:
    """Warn of input that looks wrong, and of each rule that is only advice and is not met."""
    _warn_of_the_sign(calc)
    if calc.shape.by_dimensions:
        _warn_of_the_outline(calc)
    if calc.findings.gaps and calc.held is Role.MEMBER:
        _warn_of_unchecked_buckling(calc)
    for check in calc.checks.values():
        for rule in check.rules:
            if rule.status == "WARN" and rule.limit is not None:
                provided, limit = (quantity(value, rule.kind, calc.system) for value in (rule.provided, rule.limit))
                side = "below" if rule.is_minimum else "above"
                calc.findings.warn(f"{check.title}. {rule.place}: {provided} is {side} {limit}.")


def _warn_of_the_sign(calc: Calculation) -> None:
    """Warn of a key for compression where there is only tension: the load may have been typed with the wrong sign.

    The Manual's examples give a compression as a positive force. A typical detail and a structure's group are spared, since
    they may serve both senses.
    """
    connection = unwatched(calc.connection)
    is_shared = connection.detail or connection.in_structure
    if is_shared or connection.member.compression or not calc.forces or calc.forces.arises("compression"):
        return
    keys = (key for key in stated_keys(connection) if key not in connection.inherited)
    if own := next((key for key in keys if key in _FOR_COMPRESSION), None):
        calc.findings.warn(
            Advised(
                "The input provides for compression, and there is none.",
                "Check the sign of the loads: tension is positive.",
                keyed=Message("`{}` is for compression, and there is none.", own),
            )
        )


def _warn_of_the_outline(calc: Calculation) -> None:
    """Warn where a rolled shape would be weaker than the rectangles that its dimensions give."""
    shape, warn = calc.shape, calc.findings.warn
    buckles = calc.has(Role.MEMBER, "buckling") and not calc.given.r
    on_flanges = any(fastening.element.key == "flanges" for fastening in calc.layout.fastenings)
    if shape.tf and shape.slope is None and (buckles or (on_flanges and calc.connection.welds)):
        warn(
            Advised(
                "The flanges are taken as parallel. Those of S, ST and C shapes slope 2 in 12, which lowers ry by about "
                "a tenth and thins their toes.",
                Message("Give `member.shape.slope`, such as 2 in 12, or 0 if they are parallel."),
            )
        )
    if not has_fillets(shape) and any(fastening.element.key == "web" for fastening in calc.layout.fastenings):
        warn(
            Advised(
                "The web is taken as flat up to the flange. Fillets or welds leave less room there.",
                keyed=Message(
                    "The web is taken as flat up to the flange. Fillets or welds leave less room there: give `member.shape.k`."
                ),
            )
        )


def _warn_of_unchecked_buckling(calc: Calculation) -> None:
    is_pushed = any(push.required for _, push in calc.forces.member.values())
    if not is_pushed or not calc.wants_buckling() or calc.has(Role.MEMBER, "buckling"):
        return
    method, (_, push) = max(calc.forces.connection.items(), key=lambda item: item[1].compression.required)
    calc.findings.warn(
        Advised(
            f"Compression of {quantity(push.required, FORCE, calc.system)} ({method}, {push.source}) is not fully checked.",
            Message(
                "If its buckling is not for this package, set `member.compression` to 'tension only' or 'checked elsewhere'."
            ),
        )
    )
