"""Resolving a joint: several members on one gusset, or on a tee's stem."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from calcs.catalog.editions import Edition
from calcs.catalog.lengths import FIXED
from calcs.errors import FILL_IT_IN, KeyCause, Refusal, refuse_all
from calcs.geometry.chords import at_its_node, depth_of_node
from calcs.geometry.edges import EdgeResolver
from calcs.geometry.frame import Edge, Frame, Placed
from calcs.geometry.layout import JointLayout, Layout
from calcs.geometry.placing import FAR, obstacles, placed, pulled_in
from calcs.geometry.plates import resolve_shape, resolve_steel
from calcs.geometry.polygons import Polygon, rectangle
from calcs.geometry.resolve import resolve
from calcs.geometry.scope import end_of, factored
from calcs.message import Message
from calcs.model.findings import Findings
from calcs.project.model.connection import ATTACHMENTS, Connection, Gusset, attachment_of
from calcs.project.model.joint import BUCKLING_KEYS, Joint
from calcs.project.model.materials import Strengths
from calcs.project.model.views import unwatched
from calcs.units.format import size
from calcs.units.kinds import Traced


def resolve_joint(joint: Joint, edition: Edition) -> tuple[JointLayout, list[Connection]]:
    """The joint's layout, and each member with the joint's plate for its own."""
    remedy = FILL_IT_IN
    refuse_all([Refusal(key, "This is left open for design.", remedy) for key in unwatched(joint).left_open])
    support, system = joint.support, joint.units
    refuse_all(list(factored(unwatched(joint), "support.shear", unwatched(support).shear)))
    resolver = EdgeResolver(edition, system, Findings(joint.in_structure.findings if joint.in_structure else ()))
    edge = resolver.support(support)
    if place := joint.in_structure:
        edge = at_its_node(edge, place.kink, support.offset)
    plate, height = _plate(joint, edge), joint.gusset.height if joint.gusset else 0
    members = [_with_plate(member, plate) for member in joint.connections]
    layouts = [_resolved(member, edition) for member in members]
    depth = depth_of_node(edge) if support.work_point is None else support.work_point
    if not support.states("offset") and edge.length:
        resolver.assume("The work point is over the middle of the gusset.")
    if not any(at.states("offset") for at in joint.members.values()):
        resolver.assume("Every member's line passes through the work point.")
    places = [
        placed(layout, at.angle, (support.offset + at.offset, -depth), at.start, at.heel)
        for layout, at in zip(layouts, joint.members.values(), strict=True)
    ]
    plates = {layout.fastenings[0].held_by.ply.count for layout in layouts}
    if len(plates) > 1 or (edge.supporting.face == "stem" and plates != {1}):
        raise Refusal("members", "The members do not all take the same number of plates.", "Connect them alike.")
    held = layouts[0].fastenings[0].held_by
    t, steel, outline = held.ply.t, held.steel, rectangle(edge.start, 0, -edge.start, height)
    settled = _settled(places, edge, resolver)
    if edge.supporting.face == "stem":
        outline = _stem_outline(edge, height, settled, resolver, place.end if place else 0)
        if joint.gusset and isinstance(joint.gusset.thickness, float) and joint.gusset.steel:
            t = Traced(joint.gusset.thickness, "gusset.thickness")
            steel = resolve_steel(joint.gusset.steel, "gusset", system, t)
    frame = Frame(
        "joint",
        (edge,),
        settled,
        edge.cut_to_kink(outline),
        plates.pop(),
        t,
        steel,
        (support.offset, -depth),
        height,
    )
    t_support = f"{edge.supporting.t:.15g}"
    shape = edge.supporting.shape or resolve_shape(f"PL{t_support}x{t_support} in", "support.thickness", system)
    return JointLayout(joint, edition, frame, shape, findings=tuple(resolver.findings)), members


def _plate(joint: Joint, edge: Edge) -> dict[str, object]:
    """The thickness and steel under each member. On a stem with an extension, the lesser of each."""
    gusset, support, stem = joint.gusset, joint.support, edge.supporting
    buckling = {key: getattr(gusset, key) for key in BUCKLING_KEYS if gusset and gusset.states(key)}
    if stem.face != "stem":
        assert gusset
        return {"thickness": gusset.thickness, "steel": gusset.steel, **buckling}
    if gusset is None:
        return {"thickness": float(stem.t), "steel": support.steel}
    if not edge.length:
        raise Refusal("support.length", KeyCause.MISSING, "Add the length of the plate that extends the stem.")
    assert isinstance(gusset.thickness, float) and gusset.steel
    own = resolve_steel(gusset.steel, "gusset", joint.units, gusset.thickness)
    steel = Strengths.model_construct(Fy=float(min(own.Fy, stem.steel.Fy)), Fu=float(min(own.Fu, stem.steel.Fu)))
    return {"thickness": float(min(stem.t, gusset.thickness)), "steel": steel, **buckling}


def _with_plate(member: Connection, plate: dict[str, object]) -> Connection:
    """The member on the joint's plate. Its own gusset is at its other end, so that plate's length and K stay there.

    What its own gusset says of the fasteners stands, and so does its count, if it only repeats the joint's plate. A width can only
    narrow the plate, so it stands too, unless it is that of an attached gusset and the fasteners do not need one.
    """
    if end_of(member) in ("none", "threads"):
        raise Refusal(
            f"members.{member.id}",
            "This member has no end that a plate can hold.",
            "Give it bolts, welds, or a pin, with a clevis for a rod.",
        )
    is_attached, kept = bool(attachment_of(member)), ["end", "holes", "slots"]
    if not is_attached and member.gusset and member.gusset.thickness in ("auto", plate["thickness"]):
        kept.append("count")
    if not is_attached or member.pin or (member.bolts and member.bolts.per_line == 1):
        kept.append("width")
    own = {key: getattr(member.gusset, key) for key in kept if member.gusset and member.gusset.states(key)}
    gusset = Gusset.model_construct(None, **own, **plate)
    ends = dict.fromkeys(("splice", *ATTACHMENTS))
    return member.model_copy(update={"gusset": gusset, **ends, "at_joints": ()})


def _resolved(member: Connection, edition: Edition) -> Layout:
    try:
        layout = resolve(member, edition).at_gusset
    except Refusal as refusal:
        raise on_this_plate(member, refusal) from None
    if len(layout.fastenings) > 1:
        raise Refusal(
            f"members.{member.id}", "Gussets on several elements are outside the method.", "Connect it by one element."
        )
    return layout


def on_this_plate(member: Connection, refusal: Refusal) -> Refusal:
    remedy = refusal.remedy
    if refusal.key == "gusset.width":
        remedy += Message(" It goes in {}'s own `'gusset'`, with the thickness and steel.", member.id)
    return Refusal(
        f"members.{member.id}", Message("On this joint's plate, `{}`: {}", refusal.key, refusal.cause), remedy
    )


def _stem_outline(edge: Edge, extension: float, members: Sequence[Placed], resolver: EdgeResolver, end: int) -> Polygon:
    """The stem, or the plate that extends it, as far as the tee goes. `end` is the side on which it ends, if that is known."""
    tee, to_end = edge.supporting.shape, edge.supporting.from_end
    assert tee
    left = right = edge.length / 2 if extension else FAR
    if to_end is None:
        resolver.assume("The stem goes on past the members and their Whitmore sections, on both sides.")
    elif end:
        left, right = (min(left, to_end), right) if end < 0 else (left, min(right, to_end))
    else:
        # The input does not say which way the end lies. It may lie on any side where the fasteners leave room for it.
        along = [x for member in members for x, _ in member.fasteners]
        may_end_left, may_end_right = min(along) > -to_end, max(along) < to_end
        if may_end_left or not may_end_right:
            left = min(left, to_end)
        if may_end_right or not may_end_left:
            right = min(right, to_end)
        if may_end_left != may_end_right:
            side = "left" if may_end_left else "right"
            resolver.assume(f"The tee ends on the {side}, and goes on past the members on the other side.")
    return rectangle(-left, 0, right, edge.on_face(edge.apex[0], tee.d - tee.tf)[1] + extension)


def _is_its_image(one: Placed, other: Placed) -> bool:
    """Two such members of a structure each keep to their own side, so that neither comes first."""
    return one is not other and not other.is_settled and abs(one.angle + other.angle - 180) < 1e-3


def _settled(places: list[Placed], edge: Edge, resolver: EdgeResolver) -> tuple[Placed, ...]:
    """Those without a `start` are pulled in, the steepest first. A stem is so shallow that their place is relied on."""
    is_stem, system = edge.supporting.face == "stem", resolver.system
    clear, steel = (
        FIXED[system].setback if is_stem else FIXED[system].shoulder,
        [polygon for _, polygon in obstacles((edge,), False)],
    )
    done = {place.id: place for place in places if place.is_settled}
    for place in sorted((place for place in places if not place.is_settled), key=lambda place: abs(place.angle - 90)):
        images = [other.id for other in places if edge.supporting.is_analyzed and _is_its_image(place, other)]
        others = [other.envelope(FAR / 10) for other in done.values() if other.id not in images]
        if images:
            x = place.work_point[0] + clear / 2 * (1 if place.angle > 90 else -1)
            others.append(rectangle(x, -FAR, FAR, FAR) if place.angle > 90 else rectangle(-FAR, -FAR, x, FAR))
        place = pulled_in(place, [*steel, *others], clear, f"members.{place.id}")
        done[place.id] = replace(place, is_settled=is_stem)
        if is_stem:
            resolver.assume(
                f"{place.id} starts {size(place.start, system)} from its work point, {size(clear, system)} clear of other steel."
            )
    return tuple(done[place.id] for place in places)
