"""Laying out a `support` that has no gusset, and the support of a hanger's tee."""

from __future__ import annotations

import math
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.lengths import FIXED, system_of_size
from calcs.errors import KeyCause, Refusal
from calcs.geometry.direct import Direct
from calcs.geometry.edges import EdgeResolver, refuse_missing
from calcs.geometry.frame import Edge, SupportingElement
from calcs.geometry.layout import Layout
from calcs.geometry.plies import Ply
from calcs.geometry.stiffening import between_rows, pairs_along
from calcs.message import Message, reworded
from calcs.model.findings import Findings
from calcs.model.parts import Role
from calcs.project.model.frame import HangerSupport, Support
from calcs.project.model.views import swapped, unwatched
from calcs.units.format import size
from calcs.units.kinds import at_least, at_most, same

_SQUARE = 90
_FLATTEST = 30  # degrees: a fillet in a sharper corner has no throat that can be relied on
_LARGE_ROD = 1  # in: from here up, a hole has twice the clearance


def _on_a_flange(resolver: EdgeResolver, spec: Support, key: str, what: str) -> SupportingElement:
    """The I-shape or the tee from whose flange `what` hangs."""
    refuse_missing(spec, key, "shape")
    on_flange = swapped(spec, face=spec.face or "flange")
    try:
        found = resolver.of(on_flange, key)
    except Refusal as refusal:
        if refusal.key != f"{key}.face":
            raise
        found = None
    if not found or found.face != "flange":
        cause = f"{what} hangs from the flange of an I-shape or a tee, and from nothing else."
        raise Refusal(
            f"{key}.{'face' if spec.face else 'shape'}", cause, Message("Use one of these, or remove `'support'`.")
        )
    return found


def _edge(supporting: SupportingElement, spec: Support, length: float, pairs: list[float] | None = None) -> Edge:
    return Edge(Role.EDGE, supporting.key, -length / 2, length, 0, supporting, spec, pairs=tuple(pairs or ()))


def above_a_tee(layout: Layout, spec: HangerSupport, flange: Ply, length: float, findings: Findings) -> Direct:
    """The beam that a tee of this `length` is bolted under. `flange` is the tee's."""
    resolver = EdgeResolver(layout.edition, layout.system, findings)
    as_support = Support.model_construct(**{key: getattr(spec, key) for key in HangerSupport.model_fields})
    beam = _on_a_flange(resolver, as_support, "hanger.support", "A tee")
    assert beam.shape
    hole, rows = flange.hole.across, flange.lines[0].stations
    if at_least(beam.shape.tw + hole, flange.spread) or at_least(flange.spread + hole, beam.shape.bf):
        cause = f"The holes run into the web of {beam.shape.label(layout.system)}, or leave its flange."
        raise Refusal("hanger.bolts.gage", cause, "Change the gage, or use a beam with a wider flange.")
    pitch = rows[1] - rows[0] if rows[1:] else length
    pairs = [0.0] if len(rows) == 2 else between_rows(pairs_along(length, beam.depth), len(rows), pitch)
    return Direct("tee", _edge(beam, as_support, length, pairs), gage=flange.spread / 2, hole=hole)


def lay_out_direct(layout: Layout, spec: Support, findings: Findings) -> Layout:
    """A rod or an angle on its support."""
    resolver = EdgeResolver(layout.edition, layout.system, findings, holds="member")
    lay_out = _rod if layout.end == "threads" else _angle
    return replace(layout, direct=lay_out(layout, spec, resolver))


def _rod(layout: Layout, spec: Support, resolver: EdgeResolver) -> Direct:
    beam, d = _on_a_flange(resolver, spec, "support", "A rod"), layout.shape.d
    assert beam.shape
    if spec.angle and not same(spec.angle, _SQUARE):
        cause = "A rod that leans on a flange is bent at its nut, which is outside the method."
        raise Refusal("support.angle", cause, "Hang it square, or give it a clevis, a pin and a gusset.")
    if spec.gage is None:
        remedy = Message(
            "Add the distance from the middle of the web to the rod. It may be 0 in, with 'through: no'.",
            form="Add the distance from the middle of the web to the rod. It may be 0 in, with `through` set to false.",
        )
        raise Refusal("support.gage", KeyCause.MISSING, remedy)
    hole = d + FIXED[system_of_size(d)].clearance * (1 + at_least(d, _LARGE_ROD)) if spec.through else 0
    if hole and at_least((beam.shape.tw + hole) / 2, spec.gage):
        remedy = Message(
            "Move the rod out; or write 'through: no' for one that hangs from a fitting under the flange.",
            form="Move the rod out; or set `through` to false for one that hangs from a fitting under the flange.",
        )
        raise Refusal("support.gage", "The rod's hole runs into the web.", remedy)
    if not at_most(spec.gage + hole / 2, beam.shape.bf / 2):
        cause = (
            f"The rod is off the flange, whose toe is {size(beam.shape.bf / 2, layout.system)} from the web's middle."
        )
        raise Refusal("support.gage", cause, "Move it in.")
    if hole:
        resolver.assume(
            f"The rod passes through a {size(hole, layout.system)} hole in the flange, and has a nut there."
        )
    beside = 2 * d + (beam.stiffeners.t + beam.stiffeners.weld if beam.stiffeners else 0)
    return Direct("rod", _edge(beam, spec, d, [-beside, beside] if hole else [0]), gage=spec.gage, hole=hole)


def _angle(layout: Layout, spec: Support, resolver: EdgeResolver) -> Direct:
    welds, shape = layout.connection.welds, layout.shape
    assert welds
    if shape.family != "angle" or shape.pieces > 1:
        cause = "There is no gusset, and only a single angle may be welded straight to its support."
        raise Refusal("support", cause, Message("Add `'gusset'`."))
    if spec.angle is None:
        raise Refusal("support.angle", KeyCause.MISSING, "Add the angle between the member and the support.")
    supporting = resolver.element(spec)
    if supporting.face == "legs":
        raise Refusal("support.face", "Only a gusset passes between two angles.", Message("Add `'gusset'`."))
    if welds.length:
        return _lapped(layout, spec, supporting, resolver)
    flattest = _FLATTEST * len(layout.fastenings)  # the second leg's fillets lie in the corner of this angle
    if not at_most(abs(spec.angle - _SQUARE), _SQUARE - flattest):
        cause = f"An end that is welded at under {flattest}° to its support is outside the method."
        remedy = "Count one leg only." if layout.fastenings[1:] else "Lap the leg on the support or on a gusset."
        raise Refusal("support.angle", cause, remedy)
    leg = min(one.element.width for one in layout.fastenings)
    return Direct("butt", _edge(supporting, spec, leg / math.sin(math.radians(spec.angle)), [0]), spec.angle)


def _lapped(layout: Layout, spec: Support, supporting: SupportingElement, resolver: EdgeResolver) -> Direct:
    shape, face = supporting.shape, supporting.face
    to_butt = Message(
        "Weld its end instead, with 'transverse: true' and no 'length'; or add a gusset.",
        form="Weld its end instead, with `welds.transverse` set to true and no `'length'`; or add a gusset.",
    )
    if layout.fastenings[1:]:
        raise Refusal("member.connected", "Only one leg can lap on the support.", "Name that leg.")
    if shape and (shape.OD or (face == "web" and shape.family == "I")):
        cause = f"A leg cannot lie flat on the {face} of {shape.label(layout.system)} and leave it."
        raise Refusal("welds.length", cause, to_butt)
    for key in ("stiffeners", "doubler"):
        if getattr(unwatched(spec), key):
            raise Refusal(
                f"support.{key}", "A leg that laps on the flange does not load the web.", Message("Remove `'{}'`.", key)
            )
    if face == "flange" and not spec.face:
        resolver.findings.warn(
            Advised(
                "With welds along it, the angle is taken to lie flat on the flange.",
                Message(
                    "If it does, write 'face: flange'. If it hangs or leans from the flange: {}",
                    reworded(to_butt, lambda words: words[0].lower() + words[1:]),
                    form="If it does, set `support.face` to flange. If it hangs or leans from the flange: {}",
                ),
            )
        )
    flat = 0.0
    if shape:
        flat = {"flange": shape.bf, "web": shape.d}.get(face, supporting.width - 3 * supporting.t)
    assert spec.angle
    return Direct("lap", _edge(supporting, spec, layout.fastenings[0].element.width), spec.angle, flat=flat)
