"""The values that each open key may take, least first."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcs.catalog.anchor_rods import STOCK_RODS
from calcs.catalog.shapes import with_unit_like
from calcs.design import stock
from calcs.design.families import Candidate, lightest_first
from calcs.design.keys import (
    BASE_PLATE,
    BASE_WELD,
    EDGE_WELDS,
    FITTING_OF,
    REINFORCEMENT,
    ROD_DIAMETER,
    SHAPE,
    WELD_LENGTH,
    Choice,
    FittingKeys,
    OpenKey,
)
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.geometry.plates import resolve_shape
from calcs.limit_states.detailing import minimum_fillet_length
from calcs.message import Message
from calcs.project.model.connection import ELEMENTS, Connection
from calcs.project.model.fields import MOST_PER_LINE
from calcs.project.model.joint import Subject
from calcs.project.raw import dotted
from calcs.units.format import size
from calcs.units.kinds import MM, System, at_least, at_most

_LONGEST_WITH_AN_OPEN_SHAPE: dict[System, float] = {"US": 24, "SI": 600 * MM}
_LONGEST: dict[System, float] = {"US": 60, "SI": 1500 * MM}


def maximum_length(connection: Connection) -> float:
    """The longest connection that may be picked. The default is short where a long one could buy a lighter shape."""
    default = _LONGEST_WITH_AN_OPEN_SHAPE if connection.member.select else _LONGEST
    return connection.design.max_length or default[connection.units]


def _in_stock(sizes: stock.Sizes, system: System) -> list[Choice]:
    return [Choice(one, one, stock.typed(one, system)) for one in stock.inches(sizes, system)]


def plate_sizes(system: System) -> list[Choice]:
    return _in_stock(stock.PLATES, system)


def _fitting_sizes(key: OpenKey, fitting: FittingKeys, system: System) -> list[Choice]:
    if key is fitting.rows:
        return [Choice(n, n, str(n)) for n in range(2, MOST_PER_LINE + 1)]
    if key is fitting.weld:
        return _in_stock(stock.FILLETS, system)
    if key is fitting.sizes[0]:
        return [
            Choice(one.weight, one.name, one.name) for one in lightest_first([stock.CLIP_ANGLES[system]], system, "")
        ]
    return plate_sizes(system)


def edge_sizes(key: OpenKey, connection: Subject) -> list[Choice]:
    """The fillets of an edge, or the lengths with which it stays on its support; or the sizes of a part of a base."""
    if key.follows:
        return _in_stock(stock.WELD_LENGTHS, connection.units)
    if fitting := FITTING_OF.get(key):
        return _fitting_sizes(key, fitting, connection.units)
    if key is ROD_DIAMETER:
        return [Choice(d, d, stock.typed(d, connection.units)) for d in STOCK_RODS[connection.units]]
    if key in (BASE_PLATE, BASE_WELD):
        return _in_stock(stock.PLATES if key is BASE_PLATE else stock.FILLETS, connection.units)
    if key in REINFORCEMENT.values():
        return _in_stock(stock.FILLETS if key.path[-1] == "weld" else stock.PLATES, connection.units)
    found = _in_stock(stock.FILLETS if key in EDGE_WELDS.values() else stock.EDGES, connection.units)
    room = 2 * ((connection.support and connection.support.from_end) or math.inf)
    if key.path[:2] == ("base", "to_plate") and isinstance(connection, Connection):
        room = _on_the_base_plate(connection)
    return [one for one in found if at_most(one.size, room)] or found[:1]


def _on_the_base_plate(connection: Connection) -> float:
    """The longest edge that ends on the base plate, whichever way an HSS column is turned. Raises Refusal."""
    base = connection.base
    assert base
    depth = 0.0  # in a structure the column is not yet known, so the check of fit is left to find the end
    if base.column.shape:
        shape = resolve_shape(base.column.shape, "base.column.shape", connection.units)
        depth = shape.tw if base.column.face == "web" else max(shape.d, shape.Ht, shape.OD)
    return float(base.plate.length / 2 + base.plate.offset - depth / 2 - getattr(base.to_plate, "from"))


def shape_choices(connection: Connection) -> list[Choice]:
    return [Choice(one.weight, one.name, one.name) for one in candidates(connection)]


def fastener_choices(key: OpenKey, connection: Connection, offered: Sequence[Choice] = ()) -> list[Choice]:
    """The weld lengths or bolt counts that a connection allows, of those `offered` or of all. Raises Refusal."""
    longest = maximum_length(connection)
    if connection.welds and key is WELD_LENGTH:
        least = minimum_fillet_length.plain(connection.welds.size or 0)
        offered = offered or [
            one._replace(value=(one.size,)) for one in _in_stock(stock.WELD_LENGTHS, connection.units)
        ]
        found = [one for one in offered if at_least(one.size, least) and at_most(one.size, longest)]
    else:
        offered = offered or [Choice(n, n, str(n)) for n in range(1, MOST_PER_LINE + 1)]
        lines = _pitches(key, connection)
        found = [one for one in offered if all(at_most((one.size - 1) * s + lead, longest) for s, lead in lines)]
    if not found:
        cause = f"No connection is as short as {size(longest, connection.units)}."
        raise Refusal("design.max_length", cause, "Allow a longer one.")
    return found


def _pitches(key: OpenKey, connection: Connection) -> list[tuple[float, float]]:
    """The pitch and the stagger of each element that takes its count from `key`."""
    bolts = connection.bolts
    assert bolts
    if key.element:
        patterns = [getattr(bolts, key.element)]
    else:
        stated = [own for name in ELEMENTS if (own := getattr(bolts, name))]
        patterns = [own for own in stated if not (own.per_line or own.at)]
        if len(stated) < 2 or not patterns:
            patterns.append(bolts)
    found = []
    for pattern in patterns:
        pitch = pattern.pitch or bolts.pitch
        stagger = pattern.stagger or bolts.stagger or 0
        if pitch is None:
            raise Refusal(
                dotted((*key.path[:-1], "pitch")), KeyCause.MISSING, Message("Add `'pitch'`: it is not designed.")
            )
        found.append((pitch, max(stagger) - min(stagger) if isinstance(stagger, tuple) else stagger))
    return found


def back_to_back(connection: Connection) -> str:
    """Which legs of two unequal angles are back to back, where the name does not say."""
    member = connection.member
    return "SLBB" if (member.connected == "short leg") != (member.pair == "one face") else "LLBB"


def tied_to_shape(connection: Connection) -> list[str]:
    """The given values that are true of one shape only."""
    return [key for key in ("Ag", "An", "x_bar", "r") if getattr(connection.member.given, key)]


def refuse_given(connection: Connection) -> None:
    remedy = Message("Remove it, or give the shape in place of `'select'`.")
    refuse_all(
        [
            Refusal(f"member.given.{key}", f"A given {key} belongs to one shape, and the shape is open.", remedy)
            for key in tied_to_shape(connection)
        ]
    )


def candidates(connection: Connection) -> list[Candidate]:
    """The shapes that the member may have, lightest first. Raises Refusal."""
    member = connection.member
    if member.shape:
        shape = resolve_shape(member.shape, str(SHAPE), connection.units)
        return [Candidate(member.shape if isinstance(member.shape, str) else shape.name, shape)]
    try:
        found = lightest_first(member.select or (), connection.units, back_to_back(connection))
    except Refusal as refusal:
        raise Refusal("member.select", refusal.cause, refusal.remedy) from None
    return [Candidate(with_unit_like(one.name, member.select or (), connection.units), one.shape) for one in found]
