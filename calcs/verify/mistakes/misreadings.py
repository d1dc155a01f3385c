"""Mistakes that take the wrong figure from a calculation that is right."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from dataclasses import replace

from calcs.limit_states import strength
from calcs.model.parts import Role
from calcs.results.checks import Alternative, Check, Measured
from calcs.results.connections import ConnectionResult, Result
from calcs.results.figures import BlockFigure
from calcs.results.names import CheckId
from calcs.units.format import fixed, quantity
from calcs.units.kinds import AREA, FORCE, at_most, same
from calcs.verify.mistakes.mistake import Mistake
from calcs.verify.targets import Edit, Target, check_at, checks_read, method_of, ratio_of

# The figures of the whole connection that are taken for one another, each with what it is.
_FORCES = {
    "required": "the member's tension",
    "compression": "the member's compression",
    "required_connection": "the connection's force",
}
_STRENGTHS = {"available": "the strength in tension", "available_compression": "the strength in compression"}


def _scaled(check: Check, factor: float) -> Check:
    available = {method: value * factor for method, value in check.available.items()}
    return replace(check, nominal=check.nominal and check.nominal * factor, available=available)


def _taking(only: CheckId, other: Alternative, check: Check) -> Check:
    if check.id != only or not check.nominal:
        return check
    factor = other.nominal / check.nominal
    effective = {name: Measured(value * factor, kind) for name, (value, kind) in check.values.items() if name == "Ae"}
    return replace(_scaled(check, factor), values=check.values | effective | other.values)


def other_path(result: Result, target: Target) -> Iterator[Mistake]:
    for check in checks_read(result, target):
        for other in check.alternatives:
            what = "block" if isinstance(other.figure, BlockFigure) else "net section path"
            where = (
                "" if target.check else f" in the {check.id.part.noun}" + (check.id.member and f" at {check.id.member}")
            )
            sizes = ", ".join(
                f"{name} = {quantity(*other.values[name], result.connection.units)}"
                for name in ("An", "Agv", "Ant")
                if name in other.values
            )
            yield Mistake(
                f"A {what} that does not govern is used{where}: {{}}",
                f"{other.label[0].lower()}{other.label[1:]} ({sizes})",
                edit=functools.partial(_taking, check.id, other),
                figure=(check.id, other.figure),
            )


def _without(left_out: set[CheckId]) -> Edit:
    return lambda check: None if check.id in left_out else check


def check_left_out(result: Result, target: Target) -> Iterator[Mistake]:
    if target.check:
        return
    method = method_of(result, target)

    def reserve(check: Check) -> float:
        """What ranks a check among the others. For a ratio, each strength is set against its own force."""
        return 1 / ratio_of(check, method) if target.is_ratio else check.available[method]

    checks = [check for check in checks_read(result, target) if not target.is_ratio or check.required.get(method)]
    checks.sort(key=reserve)
    for taken in checks:
        if weaker := [check for check in checks if not at_most(reserve(taken), reserve(check))]:
            names = "; ".join(check.title[0].lower() + check.title[1:] for check in weaker)
            start = "Weaker limit states are" if weaker[1:] else "A weaker limit state is"
            yield Mistake(
                f"{start} left out ({names}), so that {{}} seems to govern",
                taken.title[0].lower() + taken.title[1:],
                edit=_without({check.id for check in weaker}),
            )


def _halving(applies: Callable[[CheckId], bool]) -> Edit:
    def edit(check: Check) -> Check:
        if check.id.is_detailing or not applies(check.id):
            return check
        halves = {
            name: Measured(value / 2, kind) for name, (value, kind) in check.values.items() if kind in (AREA, FORCE)
        }
        return replace(_scaled(check, 0.5), values=check.values | halves)

    return edit


def one_piece(result: ConnectionResult, target: Target) -> Iterator[Mistake]:
    layout, (held, _, welds) = result.layout, result.layout.roles
    fastening = layout.fastenings[0] if len(layout.fastenings) == 1 else None
    if layout.shape.pieces == 2:
        yield Mistake("Only one piece of the pair is counted", edit=_halving(lambda check: check.part in (held, welds)))
    elif fastening and layout.connected == "flanges":
        at_flanges = CheckId(held, "block_shear"), CheckId(held, "bearing")
        yield Mistake("Only one of the two flanges is counted", edit=_halving(lambda check: check in at_flanges))
    if fastening and fastening.plate and fastening.plate.ply.count == 2:
        plates = (Role.LINK_END, Role.LINK) if layout.link else (fastening.plate.role,)
        yield Mistake("Only one of the two plates is counted", edit=_halving(lambda check: check.part in plates))


def nominal_for_available(result: Result, target: Target) -> Iterator[Mistake]:
    if target.field == "nominal":
        method = method_of(result, target)
        yield Mistake(
            f"The available strength ({method}) is given in place of the nominal strength",
            edit=lambda check: replace(check, nominal=check.available[method]),
        )
    elif target.is_strength or target.is_ratio:
        yield Mistake(
            "The nominal strength is given in place of the available strength, without φ or Ω",
            edit=lambda check: replace(check, available=dict.fromkeys(check.available, check.nominal or 0)),
        )


def other_factor(result: Result, target: Target) -> Iterator[Mistake]:
    """Yielding's φ or Ω on a limit state that takes rupture's, or the reverse."""
    check, method = check_at(result, target), method_of(result, target)
    # A joint compares its members' checks with forces of its own, so there they resist nothing by name.
    if not (check and check.nominal and (check.resists.tension if check.resists else check.id.member)):
        return
    if not (target.is_strength or target.is_ratio):
        return

    def available(name: str, nominal: float) -> float:
        phi, omega = result.layout.edition.factors[name]
        if method == "LRFD":
            return strength.design_strength.plain(phi, nominal)
        return strength.allowable_strength.plain(nominal, omega)

    def edit(name: str, check: Check) -> Check:
        return replace(check, available={method: available(name, check.nominal or 0)})

    for right, taken in (("yielding", "rupture"), ("rupture", "yielding")):
        if same(available(right, check.nominal), check.available[method]):
            symbol, index = ("φ", 0) if method == "LRFD" else ("Ω", 1)
            wrong, proper = (fixed(result.layout.edition.factors[name][index], 2) for name in (taken, right))
            yield Mistake(f"{symbol} = {wrong} is used in place of {proper}", edit=functools.partial(edit, taken))


def other_figure(result: Result, target: Target) -> Iterator[Mistake]:
    """A value that may be right, under the wrong key."""
    for alike in (_FORCES, _STRENGTHS):
        if not target.check and target.field in alike:
            for field in (field for field in alike if field != target.field):
                yield Mistake(
                    f"Another figure is given in place of {alike[target.field]}: {{}}",
                    alike[field],
                    confused=(target, replace(target, field=field)),
                )
