"""The section of each panel as the analysis takes it: its area, its stiffness in the plane, and its weight."""

from __future__ import annotations

import math
from typing import Literal

from calcs.catalog.editions import EDITIONS
from calcs.catalog.shapes import Shape
from calcs.errors import FILL_IT_IN, InputError, Refusal
from calcs.geometry.layout import Layout
from calcs.geometry.resolve import resolve
from calcs.limit_states import areas, buckling, combined
from calcs.project.model.analyzed import PanelSection
from calcs.project.model.connection import Connection
from calcs.project.model.structure import Described, PanelSteel, Structure
from calcs.project.raw import located

_POUNDS_PER_FOOT = 1 / 12000  # in kip/in


def sections_of(structure: Structure) -> dict[str, PanelSection]:
    """The section of each panel, by its name. Raises InputError, also for a value that is left open."""
    known: dict[object, PanelSection] = {}
    problems = []
    # A chord stands the same way from end to end, whichever of its elements a splice or an end is fastened by.
    chords = {panel.name for piece in structure.framing.pieces if piece.panels[1:] for panel in piece.panels}
    keys = {
        name: (steel.body.layers, bool(steel.ends) and name not in chords) for name, steel in structure.steel.items()
    }
    for name, steel in structure.steel.items():
        key = keys[name]
        described = next(iter(steel.ends.values())) if key[1] else steel.body
        try:
            known[key] = known.get(key) or _section(steel, described)
        except Refusal as refusal:
            problems += located(described.raw, refusal, described.owner)
    if problems:
        raise InputError(problems)
    return {name: known[key] for name, key in keys.items()}


def _section(steel: PanelSteel, described: Described) -> PanelSection:
    connection = steel.body.connection
    if described.connection.left_open:
        raise Refusal(
            described.connection.left_open[0],
            "This is left open for design.",
            FILL_IT_IN,
        )
    layout = resolve(connection, EDITIONS[connection.code])
    shape = layout.shape
    axis = steel.axis or _axis_in_plane(shape, described.connection)
    area, inertia = _of_one_piece(layout, axis)
    if shape.pieces == 2 and axis == "y":
        back = shape.t / 2 if shape.family == "plate" else shape.y if shape.back == "short leg" else shape.x
        inertia = area * buckling.gap_radius.plain(math.sqrt(inertia / area), back, layout.gap) ** 2
    weight = shape.pieces * shape.weight * _POUNDS_PER_FOOT
    is_tension_only = connection.member.compression == "tension only"
    return PanelSection(
        shape, layout.steel.name, axis, shape.pieces * area, shape.pieces * inertia, weight, is_tension_only
    )


def _axis_in_plane(shape: Shape, connection: Connection) -> Literal["x", "y"]:
    """A plate that holds a member lies in the plane, and so does the element that is fastened to it."""
    member = connection.member
    connected = member.connected
    if shape.family == "angle" and shape.pieces == 2:
        is_outstanding = (
            connected in ("long leg", "short leg") and shape.b != shape.d and shape.back not in ("", connected)
        )
        return "y" if member.pair == "one face" or is_outstanding else "x"
    if shape.family == "angle":
        return "y" if (connected or shape.vertical) == "short leg" and shape.b != shape.d else "x"
    if shape.family == "box":
        is_fastened = connection.welds is not None
        return "y" if shape.Ht != shape.B and (member.plane == "short" if is_fastened else shape.turned) else "x"
    return "y" if connected in ("flange", "flanges") else "x"


def _of_one_piece(layout: Layout, axis: str) -> tuple[float, float]:
    """The area of one piece, and its moment of inertia about its own axis that is parallel to `axis`."""
    shape = layout.shape
    if shape.family == "plate":
        width, thickness = (shape.t, shape.b) if axis == "x" else (shape.b, shape.t)
        return shape.b * shape.t, combined.plate_inertia.plain(width, thickness)
    if shape.family == "rod":
        area = areas.round_area.plain(shape.d)
        return area, area * areas.rod_radius.plain(shape.d) ** 2
    if shape.hollow and (layout.full_wall or shape.by_dimensions):
        if shape.OD:
            area = areas.tube_area.plain(D=shape.OD, t=shape.tdes)
            return area, area * areas.tube_radius.plain(D=shape.OD, t=shape.tdes) ** 2
        depth, width = (shape.Ht, shape.B) if axis == "x" else (shape.B, shape.Ht)
        return areas.box_area.plain(B=shape.B, H=shape.Ht, t=shape.tdes), areas.box_inertia.plain(
            B=depth, H=width, t=shape.tdes
        )
    is_about_x = (axis == "x") != (shape.back == "short leg")
    return shape.area, shape.Ix if is_about_x else shape.Iy
