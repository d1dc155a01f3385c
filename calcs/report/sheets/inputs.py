"""A connection's input, echoed from what was calculated. Its assumptions say which values are defaults."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from calcs.catalog.combinations import REVERSIBLE
from calcs.catalog.shapes import SOURCE
from calcs.catalog.steels import FULL_WALL
from calcs.checks.forces.combinations import effect_of
from calcs.geometry.layout import Layout
from calcs.project.model.connection import Basis, Connection, Member
from calcs.project.model.loads import GIVEN, ConnectionForce, Loads, Seismic
from calcs.report.sheets.beam_end_inputs import beam_end_rows
from calcs.report.sheets.bending_inputs import bending_row, load_rows
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.report.sheets.end_inputs import end_rows
from calcs.report.sheets.frame_inputs import direct_rows, frame_rows
from calcs.results.connections import ConnectionResult, Result
from calcs.units import format as fmt
from calcs.units.beams import BEAM_LOAD
from calcs.units.kinds import FACTOR, FORCE, LINE_LOAD, NUMBER, SPAN

# The sizes that are echoed for each family: of a shape from the table, and of one that is given by its dimensions.
_FLANGED = dict.fromkeys(("I", "tee", "channel"), ("d", "bf", "tf", "tw", "k"))
_TABULATED = {"angle": ("k",), "box": ("tdes",), "round": ("OD", "tdes"), **_FLANGED}
_GIVEN = {
    "angle": ("b", "d", "t", "k"),
    "box": ("Ht", "B", "tnom", "tdes"),
    "round": ("OD", "tnom", "tdes"),
    **_FLANGED,
}
_SYMBOLS = {"Ht": "H", "tnom": "t_nom", "bf": "b_f", "tf": "t_f", "tw": "t_w", "k": "k_des", "tdes": "t", "OD": "D"}
_LOADED_THROUGH = {
    "planar": "one leg, planar truss",
    "space": "one leg, box or space truss",
    "concentric": "its centroid",
    "eccentric": "one leg, with the moments of its offset",
}


def input_rows(result: Result) -> Iterator[InputRow]:
    """The basis; then a member with its end; then the attachment, which is all that a joint has."""
    connection, edition, combinations = result.connection, result.layout.edition, None
    if isinstance(connection, Connection) and (connection.loads.cases or connection.loads.bending_cases):
        standard = connection.combinations or edition.combinations
        combinations = f"{standard} combinations"
    methods = " and ".join(connection.methods)
    units = f"{connection.units} units"
    yield InputRow("Basis", joined(edition.name, methods, units, combinations), tuple(Basis.model_fields))
    if isinstance(result, ConnectionResult):
        yield from member_rows(result)
    if result.layout.frame:
        yield from frame_rows(connection, result.layout.frame)
    if isinstance(result, ConnectionResult) and (end := result.layout.at_gusset.beam_end):
        yield from beam_end_rows(Words(connection.units), end, not result.layout.frame)
    if isinstance(result, ConnectionResult) and (direct := result.layout.at_gusset.direct):
        yield from direct_rows(result.connection, direct)


def member_rows(result: ConnectionResult) -> Iterator[InputRow]:
    """The member, its forces and its end."""
    layout, connection, words = result.layout, result.connection, Words(result.layout.system)
    of_buckling = ("member.K", "member.Lc", "member.single_angle", "member.load_point", "member.compression")
    rows = (
        InputRow("Member", _member(words, layout), ("member",)),
        InputRow("Section", _section(words, result), ("member.shape", "member.given")),
        InputRow("Buckling", _buckling(words, connection.member), of_buckling),
        bending_row(result),
        InputRow("Axial force" if connection.in_structure else "Loads", _loads(words, connection.loads), ("loads",)),
        *load_rows(result),
        InputRow("Seismic", _seismic(words, result), ("seismic",)),
        InputRow("End force", connection_force_text(words, connection.connection_force), ("connection_force",)),
    )
    yield from (row for row in rows if row.text)
    yield from end_rows(layout)
    if layout.link:
        yield from end_rows(layout.link)


def _member(words: Words, layout: Layout) -> Markup:
    member, shape, fastenings = layout.connection.member, layout.shape, layout.fastenings
    held, pair, plane = "", str(member.pair or ""), ""
    if fastenings and shape.family not in ("plate", "rod"):
        word = fastenings[0].element.name if layout.connected in ("long leg", "short leg") else layout.connected
        word = "all elements" if word == "all" else word
        held = word if shape.hollow else f"{word} connected"
    elif not fastenings and member.connected:
        held = f"{member.connected} connected"
    if shape.pieces == 2 and len(fastenings) == 1:
        pair = "straddling" if fastenings[0].element.straddles else "on one face"
    if shape.Ht != shape.B and fastenings:
        plane = f"plate along the {member.plane} side"
    text = joined(
        shape.label(layout.system),
        held,
        pair,
        plane,
        f"{words.size(layout.slot)} slot" if layout.slot else None,
        f"{fmt.quantity(member.length, SPAN, layout.system)} long" if member.length else None,
        f"{fmt.quantity(member.clear_length, SPAN, layout.system)} from end to end" if member.clear_length else None,
        "continuous" if member.continuous else None,
        f"{words.size(member.gap)} gap" if member.gap is not None and shape.pieces == 2 else None,
        _connectors(words, member),
    )
    return words.of_steel(layout.steel, text)


def _section(words: Words, result: ConnectionResult) -> Markup:
    shape, properties = result.layout.shape, result.properties
    sizes = (_GIVEN if shape.by_dimensions else _TABULATED).get(shape.family, ())
    listed = joined(
        *(
            words.named(one.symbol, one.value, BEAM_LOAD if one.kind == LINE_LOAD else one.kind)
            for one in properties
            if not one.given
        ),
        *(words.named(_SYMBOLS.get(name, name), getattr(shape, name)) for name in sizes),
    )
    source = "nominal sizes" if shape.hollow and result.layout.steel.name in FULL_WALL else SOURCE
    source = "from the dimensions given" if shape.by_dimensions else source
    given = joined(*(words.named(one.symbol, one.value, one.kind) for one in properties if one.given))
    return joined(listed and listed + f" ({source})", given and "As given: " + given, by=". ")


def _connectors(words: Words, member: Member) -> str | None:
    kind = "snug-tight" if member.connector_type == "snug" else member.connector_type
    if not member.states("connector_type"):
        return words.sized("connectors at {}", member.connectors)
    return f"{kind} connectors{words.sized(' at {}', member.connectors)}"


def _buckling(words: Words, member: Member) -> Markup:
    lengths = []
    for symbol, value, kind in (("K_", member.K, NUMBER), ("L_c", member.Lc, SPAN)):
        by_axis = {"": value} if value is None or isinstance(value, float) else dict(value)
        lengths += [words.named(f"{symbol}{axis}".rstrip("_"), one, kind) for axis, one in by_axis.items() if one]
    angle = f"loaded through {_LOADED_THROUGH[member.single_angle]}" if member.single_angle else None
    point = member.load_point
    place = None
    if point:
        place = f"force {words.size(point.from_heel)} from the heel and {words.size(point.behind_leg)} behind the leg"
    return joined(*lengths, angle, place, member.compression)


def _loads(words: Words, loads: Loads) -> Markup:
    if loads.cases:
        one_way = ", ".join(effect_of(one).label for one in loads.cases if one.kind in REVERSIBLE and not one.reverses)
        return joined(
            words.cases(loads), "unfactored, tension positive", one_way and f"one way only: {one_way}", by="; "
        )
    if loads.bends and not loads.has_axial:
        return Markup("No axial force given")
    forces = []
    for method, keys in GIVEN.items():
        given, imported, signed = loads.given(method), loads.imported.get(method), getattr(loads, keys[0])
        if given and imported:
            given = given._replace(compression=imported.compression)
        if given and (given.compression or not isinstance(signed, float)):
            forces += [words.named(f"{key[0]}_{key[1]}", one, FORCE) for key, one in zip(keys[1:], given, strict=True)]
        elif given:
            forces.append(words.named(f"P_{keys[0][1]}", given.tension, FORCE))
    return joined(*forces) or Markup("None given")


def _seismic(words: Words, result: ConnectionResult) -> Markup:
    seismic, expected = result.connection.seismic, result.expected
    if not expected:
        # The beams and columns of a braced frame are under AISC 341, though only its braces are checked to it.
        is_beside = result.connection.in_structure or seismic.is_braced_frame
        return seismic_text(words, seismic.model_copy(update={"system": None}) if is_beside else seismic)
    ratios = (words.named(symbol, ratio, FACTOR) for symbol, ratio in zip(("R_y", "R_t"), expected.ratios, strict=True))
    return joined(seismic_text(words, seismic), None if seismic.code else expected.code.name, *ratios)


def seismic_text(words: Words, seismic: Seismic) -> Markup:
    symbols = {"SDS": "S_DS", "rho": "rho", "Omega0": "Omega_0"}
    stated = (
        words.named(symbol, getattr(seismic, key), FACTOR) for key, symbol in symbols.items() if seismic.states(key)
    )
    system = "AISC 341 does not apply" if seismic.system == "none" else seismic.system
    return joined(system, seismic.code, *stated, "the member is a collector" if seismic.collector else None)


def connection_force_text(words: Words, asked: ConnectionForce) -> Markup:
    minimum = f"minimum {words.by_method(asked.minimum)}" if asked.minimum is not None else None
    share = f"{100 * asked.develop:g} % of the member's available yielding strength" if asked.develop else None
    return joined(minimum, share, by="; ")
