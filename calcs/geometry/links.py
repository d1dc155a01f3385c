"""A link between a member and its gusset. It holds the member as a plate does, and is held as a member is."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from calcs.catalog.editions import Edition
from calcs.errors import Refusal, refuse_all
from calcs.geometry.layout import Layout, LinkLengths
from calcs.geometry.plates import link_shape
from calcs.message import Message
from calcs.project.model.connection import ATTACHMENTS, Connection, Link, Member
from calcs.project.model.views import swapped, unwatched

Resolve = Callable[[Connection, Edition, LinkLengths | None], Layout]
_PAST_THE_LINK = ("gusset", "splice", *ATTACHMENTS)
_SECTIONS = {
    "member": "link",
    "bolts": "link.bolts",
    "welds": "link.welds",
    "link_bolts": "link.bolts",
    "link_welds": "link.welds",
}
_BEFORE_THE_LINK = ("link", "reinforcement", "erection_bolts", "turnbuckle")


def with_link(connection: Connection, link: Link, edition: Edition, resolve: Resolve) -> Layout:
    refuse_all(_unsound(unwatched(connection), unwatched(link)))
    first = resolve(swapped(connection, **dict.fromkeys(_PAST_THE_LINK), at_joints=()), edition, None)
    plate = first.fastenings[0].held_by
    if plate.ply.count > 1 and not plate.both_faces:
        cause = "Plates on two flanges or two walls stand too far apart to hold one gusset between them."
        raise Refusal("link.shape", cause, "Lap them on the two faces of one element, or make them the gussets.")
    shape = link_shape(link, connection.units)
    member = Member.model_construct(shape=shape, steel=link.steel, compression=connection.member.compression)
    own = {"member": member, "bolts": link.bolts, "welds": link.welds, **dict.fromkeys(_BEFORE_THE_LINK)}
    with as_the_link_s_fault():
        beyond = resolve(swapped(connection, **own), edition, _link_lengths(first, link))
    return replace(first, link=beyond)


def _link_lengths(first: Layout, link: Link) -> LinkLengths:
    fastening = first.fastenings[0]
    ply, line, unbraced = fastening.ply, first.force_line(fastening), link.unbraced or 0
    to_member = max(unbraced - (ply.first if ply.points else 0), 0)
    return LinkLengths(unbraced, link.K or 0, to_member, max(line, fastening.element.width - line))


class OnLink(NamedTuple):
    """A member on its link. `start` runs from the link's end on the gusset to the member's, and `length` to the link's other end."""

    start: float
    length: float
    shift: float  # from the member's y to the link's


def member_on_link(layout: Layout, link: Layout) -> OnLink:
    assert link.link_lengths
    held, own = layout.fastenings[0], link.fastenings[0]
    past_the_fasteners = own.plate.end if own.plate and own.ply.points else 0
    start = own.ply.last + max(past_the_fasteners, link.link_lengths.to_member)
    return OnLink(start, start + held.ply.last + held.held_by.end, link.force_line(own) - held.held_by.ply.middle)


def _unsound(connection: Connection, link: Link) -> list[Refusal]:
    faults = []
    if not (connection.bolts or connection.welds):
        faults.append(
            Refusal(
                "link",
                "No bolts or welds hold the member to the link.",
                Message("Add `'bolts'` or `'welds'` beside it."),
            )
        )
    if bool(link.bolts) == bool(link.welds):
        faults.append(
            Refusal("link", "A link has bolts or welds of its own, to the gusset.", "Give it one of the two.")
        )
    for key, value in (
        ("bolts.per_line", link.bolts and link.bolts.per_line),
        ("welds.length", link.welds and link.welds.length),
    ):
        if value == "auto":
            faults.append(Refusal(f"link.{key}", "A link's fasteners are not designed.", "Give a value."))
    return faults


@contextmanager
def as_the_link_s_fault() -> Iterator[None]:
    """Point a refusal at the keys under `link`, where it names those that a member and its fasteners would have."""
    try:
        yield
    except Refusal as refusal:
        refuse_all([Refusal(_under_link(one.key), one.cause, one.remedy) for one in refusal.each()])


def _under_link(key: str) -> str:
    section, *rest = key.split(".")
    return ".".join((_SECTIONS.get(section, section), *rest))
