"""Which sections may stand together, and what each edition covers."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.catalog.combinations import STANDARDS
from calcs.catalog.editions import Edition
from calcs.catalog.shape import Family
from calcs.catalog.shapes import Shape
from calcs.errors import Refusal, refuse_all
from calcs.geometry.fastener_scope import bolt_faults, bolted_joint_faults, hardware_faults
from calcs.geometry.layout import End
from calcs.message import Message, key_names
from calcs.project.model.connection import ATTACHMENTS, Basis, Connection, Member
from calcs.project.model.frame import Support
from calcs.project.model.horizontal import beam_key
from calcs.project.model.loads import GIVEN, ByMethod
from calcs.units.kinds import at_least

_ENDS: dict[str, End] = {"bolts": "bolted", "welds": "welded", "pin": "pin", "threads": "threads"}
# The families of shape that each section can hold. Of several sections, the first here decides.
FAMILIES_HELD_BY: dict[str, tuple[Family, ...]] = {
    **dict.fromkeys(("clevis", "turnbuckle", "threads"), ("rod",)),
    "pin": ("plate",),
    "bolts": ("I", "tee", "channel", "angle", "plate"),
    "beam_end": ("I",),
    "reinforcement": ("box", "round"),
}
OF_A_GUSSET_S_EDGE = ("length", "weld", "start", "offset", "work_point")  # keys of a support
_OF_AN_AXIAL_END = (*_ENDS, "gusset", "splice", "link", "reinforcement", *ATTACHMENTS)


def end_of(connection: Connection) -> End:
    if connection.beam_end:
        return "beam"
    if connection.clevis:
        return "clevis" if connection.pin else "threads"
    end: End = next((end for key, end in _ENDS.items() if getattr(connection, key) is not None), "none")
    if end == "none" and connection.turnbuckle:
        return "threads"
    return "eyebar" if end == "pin" and connection.eyebar else end


def refuse_out_of_scope(connection: Connection, shape: Shape, edition: Edition, end: End) -> None:
    faults = [*_sections(connection, end), *_member(connection, shape, edition, end), *_loads(connection, edition)]
    if connection.bolts:
        faults += [*bolt_faults(connection.bolts, "bolts", edition), *bolted_joint_faults(connection.bolts, edition)]
    faults += [*hardware_faults(connection, shape), *_additions(connection)]
    faults += _attachment(connection, edition)
    faults += _on_its_own_gusset(connection, "base")
    faults += _horizontal(connection, edition)
    faults += _beam_end(connection, shape, edition)
    if connection.hanger:
        faults += bolt_faults(connection.hanger.bolts, "hanger.bolts", edition)
    refuse_all(faults)


def _sections(connection: Connection, end: End) -> Iterator[Refusal]:
    for group in (("bolts", "welds", "clevis") if connection.clevis else _ENDS, ("gusset", "splice", "hanger")):
        present = [key for key in group if getattr(connection, key) is not None]
        if len(present) > 1:
            only_erect = (
                Message(" If the bolts take no force, call them `'erection_bolts'`.")
                if present == ["bolts", "welds"]
                else ""
            )
            yield Refusal(
                present[1],
                Message("{} together are outside the method.", key_names(present, " and ")),
                "Keep one of them." + only_erect,
            )
    if connection.eyebar and not connection.pin:
        yield Refusal(
            "eyebar",
            "An eyebar needs its pin.",
            Message("Add 'pin: {{diameter, hole}}'.", form="Add `pin`, with its diameter and its hole."),
        )
    for key in ("gusset", "splice", "hanger"):
        if getattr(connection, key) and end == "threads":
            yield Refusal(
                key,
                f"Nothing holds the rod to the {key}.",
                Message("Give it a `'clevis'` and a `'pin'`, or remove this section."),
            )
        elif getattr(connection, key) and (end == "none" or (key == "hanger" and connection.pin)):
            yield Refusal(key, f"No bolts or welds hold the member to the {key}.", "Add them, or remove this section.")


def _additions(connection: Connection) -> Iterator[Refusal]:
    welds = connection.welds
    if connection.erection_bolts and not (welds and welds.length and welds.type != "flare bevel"):
        cause = "Erection bolts stand in the lap of an end that is welded along the force."
        yield Refusal("erection_bolts", cause, Message("Give `'welds.length'`, or remove this section."))
    if (bolts := connection.erection_bolts) and bolts.hole and not at_least(bolts.hole, bolts.diameter.d):
        yield Refusal("erection_bolts.hole", "The hole is smaller than the bolt.", "Give the hole's nominal size.")
    for key in ("An", "Ag") if connection.reinforcement else ():
        if getattr(connection.member.given, key):
            yield Refusal(
                f"member.given.{key}", "The cover plates are counted, and this may hold them too.", "Remove it."
            )


def _member(connection: Connection, shape: Shape, edition: Edition, end: End) -> Iterator[Refusal]:
    member, given = connection.member, connection.member.given
    holder = {"threads": "threads" if connection.threads else "", "pin": "pin", "eyebar": "pin", "bolted": "bolts"}
    if shape.family not in FAMILIES_HELD_BY.get(holder.get(end, ""), (shape.family,)):
        key = next(key for key in _ENDS if getattr(connection, key) is not None)
        remedy = "Rods take threads, a clevis or flare-bevel welds, HSS welds, plates bolts, welds or a pin, "
        remedy += "and open shapes bolts or welds."
        yield Refusal(key, Message("{} with `'{}'` is outside the method.", shape.name, key), remedy)
    if shape.hollow and edition.hss_shear_lag == "none":
        cause = f"{edition.name} has no rule for HSS or pipe, which had a specification of their own."
        yield Refusal("member.shape", cause, "Use AISC 360-05 or later.")
    if shape.hollow and connection.hanger and member.connected == "side plates":
        yield Refusal("hanger", "A hanger's stem is one plate, not two side plates.", "Slot the HSS.")
    if shape.family == "box" and shape.turned and (key := _by_axis(member)):
        cause = Message("The HSS has its short side first, so the x of `member.{}` could be either axis.", key)
        way = "Give the long side as d" if shape.by_dimensions else f"Write {shape.name}"
        yield Refusal("member.shape", cause, f"{way}, and take x as its strong axis.")
    if member.connectors and shape.pieces == 1:
        yield Refusal("member.connectors", f"{shape.name} is not a built-up member.", Message("Remove `'connectors'`."))
    if member.pair == "one face" and not (shape.pieces == 2 and shape.family == "angle"):
        yield Refusal(
            "member.pair", f"Only two angles can lie on one face, and {shape.name} is not.", Message("Remove `'pair'`.")
        )
    if member.slot and not (shape.hollow and end == "welded" and member.connected != "side plates"):
        yield Refusal("member.slot", "Only a slotted HSS has a slot.", Message("Remove `'slot'`."))
    if member.continuous and end != "none":
        cause = "A continuous member has no end and no holes here, but an end is given."
        yield Refusal("member.continuous", cause, "Remove one of the two.")
    for key in ("An", "U", "x_bar", "Ubs") if end in ("pin", "eyebar", "threads", "clevis") else ():
        if getattr(given, key):
            yield Refusal(f"member.given.{key}", Message("`{}` has no part at a pin or a thread.", key), "Remove it.")


def _by_axis(member: Member) -> str:
    """The key, K or Lc, that tells x from y."""
    values = {"K": member.K, "Lc": member.Lc}
    return next((key for key, one in values.items() if getattr(one, "x", None) != getattr(one, "y", None)), "")


def _loads(connection: Connection, edition: Edition) -> Iterator[Refusal]:
    loads = connection.loads
    standard = STANDARDS[connection.combinations or edition.combinations]
    for method in connection.methods:
        if method not in edition.methods:
            yield Refusal("method", f"{edition.name} has no {method}.", "Use LRFD, or AISC 360-05 or later.")
        elif loads.cases and method not in standard.rows:
            yield Refusal("combinations", f"The {method} combinations of {standard.name} are not held.", "Give Pa.")
        elif loads.any and not loads.cases and loads.given(method) is None:
            yield Refusal(
                "loads",
                f"{method} has no force of its own.",
                Message("Add {}, or change `'method'`.", GIVEN[method][0]),
            )
    yield from factored(connection, "connection_force.minimum", connection.connection_force.minimum)
    if connection.seismic.collector and not connection.seismic.states("Omega0") and connection.seismic.Omega0 == 1:
        yield Refusal("seismic.collector", "A collector takes the overstrength, which is not given.", "Add Omega0.")


def factored(connection: Basis, key: str, force: object) -> Iterator[Refusal]:
    if isinstance(force, ByMethod):
        for method in connection.methods:
            if getattr(force, method) is None:
                yield Refusal(
                    key,
                    f"{method} has no force of its own.",
                    Message("Add '{}: …'.", method, form="Type a value for {} too."),
                )
    elif isinstance(force, float) and force and len(connection.methods) > 1:
        yield Refusal(
            key,
            "One force cannot serve both methods.",
            Message("Write {{LRFD: 10 kip, ASD: 6 kip}}.", form="Type one for each, as LRFD: 10 kip, ASD: 6 kip."),
        )


def _attachment(connection: Connection, edition: Edition) -> Iterator[Refusal]:
    corner = connection.corner
    if connection.support and corner:
        yield Refusal(
            "corner",
            Message("`'support'` is given too."),
            "Keep one. For the member's other end, add a connection or a joint.",
        )
    elif connection.support and connection.support.face == "stem":
        remedy = Message(
            "Remove 'support' and any 'gusset', and list this member under 'joints'.",
            form="Remove `'support'` and any `'gusset'`, and add this member to a joint.",
        )
        yield Refusal("support.face", "A tee's stem is the plate of a joint.", remedy)
    elif (connection.support or corner) and (connection.hanger or connection.splice):
        key, plate = "corner" if corner else "support", "hanger" if connection.hanger else "splice"
        cause = f"Only a gusset is welded to a {key}, and this end has a {plate}."
        move = Message(" The beam over a tee goes in `'hanger.support'`.") if connection.hanger else ""
        yield Refusal(key, cause, Message("Remove `'{}'`, or replace `'{}'` with `'gusset'`.{}", key, plate, move))
    elif connection.support and _is_direct(connection):
        yield from _of_a_gusset(connection.support)
    elif (connection.support or corner) and (connection.gusset is None or end_of(connection) in ("none", "threads")):
        yield Refusal(
            "corner" if corner else "support",
            "There is no gusset to attach.",
            Message("Add `'gusset'`, and what holds the member to it."),
        )
    if connection.support:
        yield from factored(connection, "support.shear", connection.support.shear)
    if connection.hanger and connection.hanger.support:
        yield from factored(connection, "hanger.support.shear", connection.hanger.support.shear)
    if corner:
        forces = {"beam.reaction": corner.beam.reaction, "beam.transfer": corner.beam.transfer, "shift": corner.shift}
        for key, force in forces.items():
            yield from factored(connection, f"corner.{key}", force)
        if corner.shift and corner.to_column is None:
            yield Refusal(
                "corner.shift", "No force can be moved to a column that is not attached.", Message("Add `'to_column'`.")
            )
        if corner.to_column and corner.to_column.bolts:
            yield from bolt_faults(corner.to_column.bolts, "corner.to_column.bolts", edition)


def _on_its_own_gusset(connection: Connection, key: str) -> Iterator[Refusal]:
    """The attachment at `key` needs a gusset, and no other attachment."""
    if not getattr(connection, key):
        return
    if other := next((one for one in (*ATTACHMENTS, "splice") if one != key and getattr(connection, one)), None):
        yield Refusal(key, f"'{other}' is given too.", "Keep one. For the member's other end, add a connection.")
    elif connection.gusset is None or end_of(connection) in ("none", "threads"):
        yield Refusal(key, "There is no gusset to attach.", Message("Add `'gusset'`, and what holds the member to it."))


def _horizontal(connection: Connection, edition: Edition) -> Iterator[Refusal]:
    if not connection.horizontal:
        return
    yield from _on_its_own_gusset(connection, "horizontal")
    for i, beam in enumerate(connection.horizontal.beams):
        yield from bolt_faults(beam.bolts, f"{beam_key(i)}.bolts", edition)


def _is_direct(connection: Connection) -> bool:
    """Whether the member itself is welded to its support, or is a rod that hangs from it."""
    is_held = connection.welds or (connection.threads is not None and not connection.clevis)
    return bool(is_held) and not (connection.gusset or connection.link)


def _of_a_gusset(support: Support) -> Iterator[Refusal]:
    for key in OF_A_GUSSET_S_EDGE:
        if support.states(key):
            cause = "This describes a gusset's edge, and there is no gusset."
            yield Refusal(
                f"support.{key}", cause, Message("Add `'gusset'`; or remove `'{}'`, to fasten the member itself.", key)
            )


def _beam_end(connection: Connection, shape: Shape, edition: Edition) -> Iterator[Refusal]:
    ends = {"beam_end": connection.beam_end, "corner.beam_end": connection.corner and connection.corner.beam_end}
    for key, spec in ends.items():
        if spec and not edition.has_bending:
            yield Refusal(key, f"A beam's end is not checked under {edition.name}.", "Use AISC 360-05 or later.")
        elif spec:
            yield from bolt_faults(spec.bolts, f"{key}.bolts", edition)
    if not connection.beam_end:
        return
    if shape.family != "I" or shape.pieces > 1:
        yield Refusal("beam_end", f"A beam's end on {shape.name} is outside the method.", "Use a W, M, S or HP.")
    for key in (key for key in _OF_AN_AXIAL_END if getattr(connection, key) is not None):
        remedy = "Remove one of the two. For the member's other end, add a connection."
        yield Refusal(key, Message("`'beam_end'` is given too, and is the whole of this end."), remedy)
