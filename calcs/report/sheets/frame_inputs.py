"""The input of a gusset's attachment, echoed from what was calculated."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from markupsafe import Markup

from calcs.geometry.direct import Direct
from calcs.geometry.frame import Edge, Frame, Placed, SupportingElement
from calcs.model.parts import Role
from calcs.project.model.connection import Connection
from calcs.project.model.frame import Support
from calcs.project.model.joint import Joint, Subject
from calcs.project.model.loads import ByMethod
from calcs.project.model.node import JointInStructure
from calcs.report.sheets.base_inputs import base_rows, column_forces
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.units import format as fmt
from calcs.units.kinds import FORCE, NUMBER, SPAN

_FROM = {"angles": "", "tab": " from the web", "flange": " from its center line"}  # how the bolts' gage is measured
_NEAR_ITS_END = 36  # in: a shorter distance along a chord is given as a size


def frame_rows(subject: Subject, frame: Frame) -> Iterator[InputRow]:
    return _BY_KIND[frame.kind](Words(subject.units), frame, subject)


def direct_rows(connection: Connection, direct: Direct) -> Iterator[InputRow]:
    """The support of a member or a tee that has no gusset."""
    words, spec = Words(connection.units), direct.edge.spec
    rod = f"the rod {words.size(direct.gage)} from the middle of its web"
    place = {
        "tee": "",
        "rod": joined(rod, words.sized("through a {} hole", direct.hole) or "hung under the flange"),
        "butt": f"the angle's end welded to it at {fmt.number(direct.angle)}°",
        "lap": f"the angle's leg lapped on it at {fmt.number(direct.angle)}°",
    }[direct.way]
    own_shear = _force(words, "its own shear", getattr(spec, "shear", None))
    text = joined(supporting_text(words, direct.supporting), place, own_shear, by="; ")
    yield InputRow("Support", text, (direct.supporting.key,))


def _support(words: Words, frame: Frame, connection: Connection) -> Iterator[InputRow]:
    assert connection.support
    yield from _one_edge(words, frame, connection.support)
    yield InputRow("Line", _place(words, frame, frame.members[0]), ("support.angle", "support.start", "support.heel"))


def _corner(words: Words, frame: Frame, connection: Connection) -> Iterator[InputRow]:
    corner, (beam, *column) = connection.corner, frame.edges
    assert corner and frame.column
    forces = joined(_force(words, "reaction", corner.beam.reaction), _force(words, "transfer", corner.beam.transfer))
    yield InputRow("Beam", joined(supporting_text(words, beam.supporting, False), forces, by="; "), ("corner.beam",))
    yield InputRow("Column", supporting_text(words, frame.column), ("corner.column",))
    yield InputRow("To beam", _edge(words, beam), ("corner.to_beam",))
    yield InputRow("To column", _edge(words, column[0]) if column else joined("not attached"), ("corner.to_column",))
    x, y = (words.laid_out(-value + 0.0) for value in frame.work_point)
    shift = "all of the force across the beam edge" if corner.shift == "all" else _force(words, "", corner.shift)
    work_point = f"work point {x} and {y} behind the corner"
    text = joined(_place(words, frame, frame.members[0]), work_point, shift and f"{shift} moved to the column")
    yield InputRow("Brace", text, tuple(f"corner.{key}" for key in ("angle", "start", "heel", "work_point", "shift")))


def _horizontal(words: Words, frame: Frame, connection: Connection) -> Iterator[InputRow]:
    spec = connection.horizontal
    assert spec
    for beam, edge in zip(spec.beams, frame.edges, strict=True):
        origin, fitting = frame.work_point[edge.is_upright], edge.fitting
        assert fitting
        is_clipped = fitting.kind == "angles"
        place = joined(
            f"{words.size(edge.length)} long",
            f"from {words.laid_out(edge.start - origin).replace('-', '−', edge.start < origin)} past the work point",
            f"the gusset to {words.laid_out(edge.far_end - origin)}",
            words.sized("{} fillet on each face", edge.weld),
            words.electrode(spec) if edge.weld else None,
            None if spec.ductility else "no factor for ductility",
        )
        bolted = joined(
            f"At the {fitting.label}" if fitting.kind == "flange" else fitting.label,
            words.sized("{} filler", fitting.filler),
            words.bolts(fitting.bolts.per_line * (2 if is_clipped else 1), fitting.bolts),
            f"pitch {words.size(fitting.bolts.pitch)}",
            f"{'gage ' * is_clipped}{words.size(fitting.gage)}{_FROM[fitting.kind]}",
            f"edge distance {words.size(fitting.end)}",
        )
        text = (
            joined(place, bolted, by=". ") if fitting.kind == "flange" else words.of_steel(fitting.steel, place, bolted)
        )
        own = words.sized("its own connection to {} past the work point", beam.connection or 0)
        steel = joined(supporting_text(words, edge.supporting, bool(beam.from_end)), own)
        yield InputRow(edge.role.label, steel, (edge.key,))
        yield InputRow(f"To {edge.role.label.lower()}", text, (edge.key,))
    if spec.cutout:
        sides = (f"{words.size(side)} along beam {number}" for number, side in enumerate(spec.cutout, 1))
        yield InputRow("Cutout", joined(*sides), ("horizontal.cutout",))
        if column := spec.column:
            turned = column.along and f"its depth along the {column.along} beam"
            yield InputRow("Column", joined(column.shape, turned), ("horizontal.column",))
    if spec.level:
        yield InputRow("Level", joined(f"{words.size(spec.level)} below the top of steel"), ("horizontal.level",))
    keys = tuple(f"horizontal.{key}" for key in ("angle", "start", "heel"))
    yield InputRow("Brace", joined("in plan", _place(words, frame, frame.members[0])), keys)


def _base(words: Words, frame: Frame, connection: Connection) -> Iterator[InputRow]:
    assert connection.base and frame.column and frame.base
    forces = column_forces(words, connection)
    yield InputRow("Column", joined(supporting_text(words, frame.column, False), forces, by="; "), ("base.column",))
    yield InputRow("To column", _edge(words, frame.edges[1]), ("base.to_column",))
    yield InputRow("To plate", _edge(words, frame.edges[0]), ("base.to_plate",))
    height = words.sized("{} above the plate", frame.work_point[1]) or "at the top of the plate"
    text = joined(_place(words, frame, frame.members[0]), f"work point {height}")
    yield InputRow("Brace", text, tuple(f"base.{key}" for key in ("angle", "start", "heel", "work_point")))
    yield from base_rows(words, frame.base, connection.base)


def _joint(words: Words, frame: Frame, joint: Joint) -> Iterator[InputRow]:
    if frame.members:
        yield from _one_edge(words, frame, joint.support)
    else:
        yield InputRow("Support", supporting_text(words, frame.edges[0].supporting, False), ("support",))
    if place := joint.in_structure:
        yield from _node(words, place)
    if frame.height and (gusset := joint.gusset):
        sizes = joined(
            f"({frame.plates}) {words.size(frame.t)} thick",
            f"{words.size(frame.height)} high",
            words.sized("{} unbraced", gusset.unbraced),
            words.named("K", gusset.K, NUMBER) if gusset.K else None,
        )
        yield InputRow("Extension" if frame.is_stem else "Gusset", words.of_steel(frame.steel, sizes), ("gusset",))
    for number, (member, connection) in enumerate(zip(frame.members, joint.connections, strict=True), 1):
        offset = words.sized("offset {}", member.work_point[0] - frame.work_point[0])
        text = joined(
            joined(member.id, member.label, _place(words, frame, member), offset),
            words.cases(connection.loads),
            by="; ",
        )
        yield InputRow(f"Member {number}", text, (f"members.{member.id}",))
    if load := joint.load:
        combined = (words.named(f"P_{key[1]}", force, FORCE) for key in ("Pu", "Pa") if (force := getattr(load, key)))
        stated = joined(words.cases(load.as_loads), *combined)
        yield InputRow(
            "Node load", joined(stated, "positive toward the members", by="; ") if stated else joined("none"), ("load",)
        )


def _node(words: Words, place: JointInStructure) -> Iterator[InputRow]:
    """What a joint of a structure takes from it."""
    sides = (joined(one.id, one.shape.label(words.system), f"at {fmt.number(one.angle)}°") for one in place.chords)
    yield InputRow("Chord", joined(*sides, by="; "), ())
    if place.bearing:
        yield InputRow("Bearing", joined(f"{words.size(place.bearing.length)} long"), ("bearing",))


# For each kind of attachment: its rows, from the connection or the joint that has it.
_BY_KIND: dict[str, Callable[[Words, Frame, Any], Iterator[InputRow]]] = {
    "support": _support,
    "corner": _corner,
    "base": _base,
    "horizontal": _horizontal,
    "joint": _joint,
}


def _one_edge(words: Words, frame: Frame, support: Support) -> Iterator[InputRow]:
    """The support, and the one edge that is welded to it, or the stem that is part of it."""
    (edge,), height = frame.edges, frame.work_point[1]
    own_shear = _force(words, "its own shear", support.shear)
    yield InputRow("Support", joined(supporting_text(words, edge.supporting), own_shear, by="; "), ("support",))
    if height <= 0:
        depth = f"{words.laid_out(-height)} behind it"
    elif frame.is_stem:
        depth = f"{words.laid_out(height + edge.supporting.depth)} from the back of the flange"
    else:
        depth = f"{words.laid_out(height)} from the face"
    offset = f"offset {words.size(support.offset)}"
    text = joined(_edge(words, edge), offset, f"work point {depth}")
    yield InputRow("Stem" if frame.is_stem else "Edge", text, ("support",))


def _force(words: Words, name: str, force: float | ByMethod | str | None) -> str | None:
    return None if force is None or isinstance(force, str) else f"{name} {words.by_method(force)}".strip()


def supporting_text(words: Words, supporting: SupportingElement, with_its_end: bool = True) -> Markup:
    shape, from_end, sizes = supporting.shape, supporting.from_end, {"t": supporting.t}
    if shape and not shape.hollow and supporting.face != "legs":
        sizes = {"d": shape.d, "t_w": shape.tw, "t_f": shape.tf, "k": shape.k}
    elif shape and shape.family == "box":
        sizes["B"] = supporting.width
    if supporting.is_analyzed and from_end and from_end < _NEAR_ITS_END:
        to_end = words.size(from_end)
    else:
        to_end = fmt.quantity(from_end or 0, SPAN, words.system)
    text = joined(
        f"{shape.label(words.system)}, at its {supporting.face}" if shape else "A plate",
        *map(words.named, sizes, sizes.values()),
        words.named("U", supporting.utilization, NUMBER) if supporting.utilization is not None else None,
        f"{to_end} from its end" if from_end and with_its_end else None,
    )
    return joined(words.of_steel(supporting.steel, text), *reinforcement(words, supporting), by=". ")


def reinforcement(words: Words, supporting: SupportingElement) -> Iterator[Markup]:
    """What reinforces its web, and what holds that from swaying."""
    if plates := supporting.stiffeners:
        length = "full depth" if plates.is_full_depth else f"{words.size(plates.length)} long"
        sizes = f"Stiffeners in pairs, {words.size(plates.t)} by {words.size(plates.width)}"
        yield words.of_steel(plates.steel, joined(sizes, length, f"{words.size(plates.weld)} fillets on both faces"))
    if doubler := supporting.doubler:
        weld = words.sized("{} fillets", doubler.weld) or "CJP welds"
        yield words.of_steel(doubler.steel, joined(f"Doubler, {words.size(doubler.t)} thick", weld))
    if sway := supporting.sidesway:
        flange = f"loaded flange {'restrained against rotation' if sway.is_restrained else 'free to rotate'}"
        yield joined(words.named("L_b", sway.L_b, SPAN), flange, "moment below My" * sway.is_elastic)


def _edge(words: Words, edge: Edge) -> Markup:
    weld = joined(words.sized("{} fillet on each face", edge.weld) or "CJP weld", words.electrode(edge.spec))
    text = joined(
        words.sized("{} long", edge.length),
        f"from {words.size(edge.start)}" if edge.role is not Role.EDGE else None,
        None if edge.supporting.face == "stem" else weld,
        None if edge.spec.ductility else "no factor for ductility",
    )
    if not (fitting := edge.fitting):
        return text
    is_tab = fitting.kind == "tab"
    bolted = joined(
        fitting.label,
        None if is_tab else f"{words.size(fitting.width)} wide",
        words.bolts(fitting.bolts.per_line * (1 if is_tab else 2), fitting.bolts),
        f"pitch {words.size(fitting.bolts.pitch)}",
        f"{words.size(fitting.gage)} from the column" if is_tab else f"gage {words.size(fitting.gage)}",
        f"edge distance {words.size(fitting.end)}",
    )
    return words.of_steel(fitting.steel, text, bolted)


def _place(words: Words, frame: Frame, member: Placed) -> Markup:
    start = f"its end {words.size(member.start)} from the work point" if member.is_settled else "start not given"
    return joined(f"at {fmt.number(member.angle)}°", start, frame.heel_of(member))
