"""Where a connection's member is not the one that was analyzed."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calcs.advice import Advised
from calcs.catalog.shapes import Shape, find_shape
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.forces.frames.reading import ModelMember
from calcs.project.model.connection import Connection
from calcs.units.format import quantity
from calcs.units.kinds import SPAN

_LENGTH_TOLERANCE = 0.01


def differences(connection: Connection, frames: list[ModelMember], file: str) -> Iterator[Advised]:
    """`frames` are those whose forces the connection takes: alike members, or the pieces of one."""
    member, units = connection.member, connection.units
    try:
        own = find_shape(member.shape, units) if isinstance(member.shape, str) else None
    except Refusal:
        own = None  # named where the member is laid out
    for frame in frames:
        if own and frame.shape and not _same(own, frame.shape):
            yield Advised(
                f"The shape is {own.label(units)}, but {frame.section} in the model ({file}, member {frame.member}).",
                keyed=Message(
                    "`member.shape` is {}, but {} in the model ({}, member {}).",
                    own.label(units),
                    frame.section,
                    file,
                    frame.member,
                ),
            )
    lengths = [frame.length for frame in frames if frame.length]
    if member.length and lengths:
        totals = (max(lengths), sum(lengths))
        if not any(math.isclose(member.length, total, rel_tol=_LENGTH_TOLERANCE) for total in totals):
            longest = max(frames, key=lambda frame: frame.length or 0)
            here, there = (quantity(length, SPAN, units) for length in (member.length, max(lengths)))
            yield Advised(
                f"The length is {here}, but {there} in the model ({file}, member {longest.member}).",
                keyed=Message(
                    "`member.length` is {}, but {} in the model ({}, member {}).", here, there, file, longest.member
                ),
            )


def _same(one: Shape, other: Shape) -> bool:
    """Whatever the name's units, and a pair's gap, which a model seldom has as it is built."""
    sizes = ("pieces", "weight", "d", "b", "bf", "Ht", "B", "OD")
    return (
        one.family == other.family
        and all(math.isclose(getattr(one, size), getattr(other, size), rel_tol=0.005) for size in sizes)
        and (one.back == other.back or not (one.back and other.back))
    )
