"""Resolving a connection into its Layout, and refusing what is outside the method."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.editions import Edition
from calcs.catalog.lengths import FIXED
from calcs.catalog.shapes import Shape
from calcs.catalog.steels import FULL_WALL
from calcs.errors import FILL_IT_IN, Refusal, refuse_all
from calcs.geometry.additions import covered, with_erection_holes
from calcs.geometry.attachments import LAY_OUT_ATTACHMENT
from calcs.geometry.attachments.beam_end import own_beam_end
from calcs.geometry.attachments.hanger import hanger_tee
from calcs.geometry.elements import Element, back_legs, connected_word, elements_of
from calcs.geometry.ends import LAY_OUT_END
from calcs.geometry.ends.lap import Lap
from calcs.geometry.fitting import fitted
from calcs.geometry.layout import Layout, LinkLengths
from calcs.geometry.links import with_link
from calcs.geometry.materials import warn_of_shape, warn_of_steel
from calcs.geometry.plates import bare_plates, resolve_shape, resolve_steel
from calcs.geometry.rods import clevis_element, rod_element
from calcs.geometry.scope import end_of, refuse_out_of_scope
from calcs.geometry.welded import is_butted
from calcs.message import Message
from calcs.model.findings import Findings, Topic
from calcs.project.model.connection import Connection, attachment_of
from calcs.project.model.views import unwatched
from calcs.units.kinds import Traced


def resolve(connection: Connection, edition: Edition) -> Layout:
    """The layout of a member with its end. Raises Refusal, whose `each()` lists every fault found."""
    refuse_all([Refusal(key, "This is left open for design.", FILL_IT_IN) for key in connection.left_open])
    if connection.link and not connection.beam_end:  # the two together are refused
        return with_link(connection, connection.link, edition, _one_fastening)
    return _one_fastening(connection, edition)


def _one_fastening(connection: Connection, edition: Edition, link_lengths: LinkLengths | None = None) -> Layout:
    member, system = connection.member, connection.units
    shape = resolve_shape(member.shape or "", "member.shape", system)
    end = end_of(connection)
    refuse_out_of_scope(unwatched(connection), shape, edition, end)
    if shape.family == "angle" and shape.pieces == 2 and (end != "none" or member.connectors or shape.b == shape.d):
        shape = replace(shape, back=back_legs(shape, member))
    steel = resolve_steel(
        member.steel,
        "link" if link_lengths else "member",
        system,
        shape,
        shape.family == "round" and edition.early_round_a500,
    )
    if shape.hollow and steel.name in FULL_WALL and edition.full_wall:
        shape = replace(shape, tdes=shape.tnom)
    if shape.family == "plate" and not link_lengths:
        shape = replace(shape, t=Traced(shape.t, "member.thickness"))
    layout, findings = Layout(connection, edition, shape, steel, end, link_lengths=link_lengths), Findings()
    _warn_of_material(layout, findings)
    layout = replace(layout, gap=_typed_gap(layout))
    if end in LAY_OUT_END:
        layout = _with_its_end(layout, findings)
    if connection.beam_end:
        layout = replace(layout, beam_end=own_beam_end(layout, connection.beam_end, findings))
    if connection.reinforcement:
        layout = covered(layout, connection.reinforcement)
    if attachment := attachment_of(connection):
        layout = LAY_OUT_ATTACHMENT[attachment](layout, findings)
    return replace(layout, findings=tuple(findings))


def _with_its_end(layout: Layout, findings: Findings) -> Layout:
    """The member's connected elements, the plates that hold them, and the fasteners between the two."""
    connection, shape = layout.connection, layout.shape
    word, elements = _connected(layout)
    _state_pair(layout, elements, word, findings)
    if connection.member.connected is None and shape.family in ("angle", "channel"):
        what = "back-to-back legs" if elements[0].straddles and word != "web" else elements[0].name
        why = ", since that is vertical and the plate is taken to be" if shape.vertical else ""
        findings.assume(f"The member is connected by its {what}{why}.")
    elif connection.member.connected is None and shape.family == "box":
        findings.assume("The HSS is slotted, with one plate through it.")
    tee = hanger_tee(connection)
    lap = Lap(elements, bare_plates(connection, shape, elements, tee, findings), findings)
    _warn_of_plates(layout, lap, tee)
    between = (plate.t for element, plate in zip(elements, lap.plates, strict=True) if plate and element.straddles)
    layout = replace(layout, connected=word, gap=next(between, layout.gap))
    layout = fitted(LAY_OUT_END[layout.end](layout, lap), findings)
    if connection.erection_bolts:
        layout = with_erection_holes(layout, connection.erection_bolts, findings)
    return layout


def _connected(layout: Layout) -> tuple[str, tuple[Element, ...]]:
    """What is connected, in a word, and those elements."""
    connection, shape = layout.connection, layout.shape
    if connection.clevis and connection.pin:
        return "", (clevis_element(connection.clevis, connection.pin),)
    if shape.family == "rod":
        return "", (rod_element(shape),)
    word = connected_word(shape, connection.member)
    return word, elements_of(shape, word, connection.member.plane if shape.Ht != shape.B else "long")


def _typed_gap(layout: Layout) -> float:
    """The gap between the pieces of a pair, where no plate between them sets it."""
    stated = layout.connection.member.gap if layout.shape.pieces == 2 else None
    if stated is not None:
        return stated
    if layout.shape.pieces == 2 and layout.connection.member.pair != "one face" and layout.connection.at_joints:
        return min((joint.thickness for joint in layout.connection.at_joints if joint.thickness), default=0)
    return layout.shape.gap or 0


def _state_pair(layout: Layout, elements: tuple[Element, ...], word: str, findings: Findings) -> None:
    shape, member = layout.shape, layout.connection.member
    welds = layout.connection.welds
    if shape.pieces == 1 or len(elements) > 1 or member.pair or (welds and is_butted(welds)):
        return
    if elements[0].straddles:
        findings.assume("The pair straddles one plate.")
        if len({joint.thickness for joint in layout.connection.at_joints if joint.thickness}) > 1:
            findings.assume(
                "Its two plates differ in thickness, so the connectors or a filler must make up the difference."
            )
    else:
        findings.assume("The two angles lie side by side on one face of the plate.")
    outstanding = {"LLBB": "short leg", "SLBB": "long leg"}
    if shape.b == shape.d and any(
        outstanding[legs] == word for legs in re.findall("[LS]LBB", str(member.shape).upper())
    ):
        findings.warn(
            Advised(
                f"The legs of {shape.name} are equal, so the input does not show that the outstanding legs are connected, "
                "and the pair is taken to straddle.",
                Message("Set `member.pair` to 'one face' or 'straddling'."),
                keyed=Message(
                    "The legs of {} are equal, so 'connected: {}' does not say that the outstanding legs are connected, "
                    "and the pair is taken to straddle.",
                    shape.name,
                    word,
                    form="The legs of {} are equal, so “{}”, under `member.connected`, does not say that the outstanding legs "
                    "are connected, and the pair is taken to straddle.",
                ),
            )
        )


def _warn_of_material(layout: Layout, findings: Findings) -> None:
    shape, name = layout.shape, layout.steel.name
    warn_of_shape(findings, shape, layout.steel, layout.system)
    if shape.hollow and name in FULL_WALL and not layout.edition.full_wall:
        findings.warn(f"{layout.edition.name} does not list {name}, so its full wall is not counted.")
    if shape.OD and shape.area > 1.015 * math.pi * shape.tdes * (shape.OD - shape.tdes):
        findings.warn(f"The tabulated area of {shape.name} is over 1.5 % more than its wall gives.")


def _warn_of_plates(layout: Layout, lap: Lap, tee: Shape | None) -> None:
    gap = layout.shape.gap
    stated = layout.connection.member.gap if layout.shape.pieces == 2 else None
    for element, bare in zip(lap.elements, lap.plates, strict=True):
        if bare is None:
            continue
        if tee:
            warn_of_shape(lap.findings, tee, bare.steel, layout.system)
            continue
        of_steel = Findings()
        warn_of_steel(of_steel, f"A {bare.name} plate", bare.steel, "plate", bare.t, layout.system)
        lap.findings.add(replace(finding, topic=Topic.PLATE_STEEL) for finding in of_steel)
        if stated is not None and element.straddles and abs(stated - bare.t) > FIXED[layout.system].clearance + 1e-9:
            lap.findings.warn(
                Advised(
                    f"The pair's given gap is not the {bare.name}'s thickness. Slenderness takes no more than the plate and "
                    "any fillers.",
                    keyed=Message(
                        "`member.gap` is not the {}'s thickness. Slenderness takes no more than the plate and any fillers.",
                        bare.name,
                    ),
                )
            )
        elif stated is None and gap and element.straddles and abs(gap - bare.t) > FIXED[layout.system].clearance + 1e-9:
            lap.findings.warn(f"The gap in {layout.shape.name} is not the {bare.name}'s thickness, which is used.")
