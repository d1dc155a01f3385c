"""A result's strengths in groups along the load path, from the member to what supports it."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from calcs.geometry.layout import Layout
from calcs.model.parts import Role
from calcs.results.checks import Check
from calcs.results.connections import Result


class Stage(Enum):
    """A kind of place on the load path."""

    MEMBER = auto()  # between its ends. Every other stage is the connection's
    END = auto()  # its net section, its fasteners, and any cover plates or hardware
    SHARE = auto()  # of a joint's plate, which one member takes
    LINK_AT_MEMBER = auto()
    LINK_AT_GUSSET = auto()
    PLATE = auto()  # that holds the end: a gusset, a splice or a tee's stem
    HANGER = auto()
    STEM = auto()  # of a chord, between the members
    MIDDLE_SECTION = auto()
    OTHER_SECTION = auto()  # of a joint's plate, beside a member
    EDGE = auto()  # of a gusset or at a beam's end, with its welds or its fitting
    SUPPORT = auto()  # the steel behind an edge
    BASE = auto()
    RODS = auto()
    LUG = auto()
    OFFICE = auto()  # a plug-in does not say where its check applies


class Station(NamedTuple):
    """One place on the load path. An edge and its support have the `edge`'s role, and a share has its `member`'s id."""

    stage: Stage
    edge: Role | None = None
    member: str = ""


class Ratios(NamedTuple):
    """The greatest ratio of the connection and that of the member. Each is None where nothing of it has a ratio."""

    connection: float | None = None
    member: float | None = None


_BY_ROLE = {
    role: stage
    for stage, roles in {
        Stage.END: (
            Role.COVER_PLATES,
            Role.SEISMIC,
            Role.TURNBUCKLE,
            Role.CLEVIS,
            Role.PIN,
            Role.BOLTS,
            Role.WELDS,
            Role.ERECTION_BOLTS,
        ),
        Stage.LINK_AT_MEMBER: (Role.LINK_END,),
        Stage.LINK_AT_GUSSET: (Role.LINK, Role.LINK_BOLTS, Role.LINK_WELDS),
        Stage.PLATE: (Role.GUSSET, Role.SPLICE, Role.STEM_AS_GUSSET, Role.JOINT),
        Stage.HANGER: (Role.HANGER,),
        Stage.STEM: (Role.STEM,),
        Stage.OFFICE: (Role.OFFICE,),
    }.items()
    for role in roles
}
# Limit states, where one role spans several stages.
_BEHIND_AN_EDGE = {
    *("base_metal", "base_metal_yielding", "yielding", "buckling", "punching"),
    *("flange_bending", "flange_prying", "flange_block_shear", "wall", "wall_punching", "wall_under_shear"),
    *("web_yielding", "web_crippling", "web_buckling", "web_sidesway", "web_bending"),
    *("web_shear", "web_shear_under", "web_shear_beyond", "web_tearout", "web_block_shear"),
}
_AT_THE_MIDDLE = {"plate", "plate_shear", "plate_tension", "plate_shear_rupture", "plate_rupture", "holes", "buckling"}
_IN_A_BASE = {
    **dict.fromkeys(("rods", "rods_as_anchors", "rod_bearing", "washer_weld"), Stage.RODS),
    **dict.fromkeys(("lug_bearing", "lug_shear", "lug_shear_rupture", "lug_flexure", "lug_weld"), Stage.LUG),
}


def station_of(check: Check, has_end: bool = True) -> Station:
    """A check of the member belongs to its end if it resists the connection's force, as rupture does."""
    part, limit_state = check.id.part, check.id.limit_state
    if check.id.member and part is not Role.OFFICE:
        return Station(Stage.SHARE, member=check.id.member)
    if part in _BY_ROLE:
        return Station(_BY_ROLE[part])
    match part:
        case Role.MEMBER:
            return Station(Stage.END if has_end and check.resists and not check.resists.of_member else Stage.MEMBER)
        case Role.SECTION:
            return Station(Stage.MIDDLE_SECTION if limit_state in _AT_THE_MIDDLE else Stage.OTHER_SECTION)
        case Role.BASE:
            return Station(_IN_A_BASE.get(limit_state, Stage.BASE))
        case Role.CHORD:
            return Station(Stage.SUPPORT, Role.EDGE)
        case Role.BEAM_END if limit_state == "web_block_shear":  # the beam's own web
            return Station(Stage.EDGE, part)
        case Role.BASE_EDGE if limit_state in _BEHIND_AN_EDGE:
            return Station(Stage.BASE)
    return Station(Stage.SUPPORT if limit_state in _BEHIND_AN_EDGE else Stage.EDGE, part)


def _order(station: Station) -> tuple[int, int, int]:
    """Each edge is followed by its own support."""
    if station.edge:
        return Stage.EDGE.value, list(Role).index(station.edge), station.stage.value
    return station.stage.value, 0, 0


def along_the_path(result: Result) -> dict[Station, list[Check]]:
    """Every check that has a strength. A joint's members keep the order in which they are checked."""
    has_end = not isinstance(result.layout, Layout) or result.layout.end != "none"
    found: dict[Station, list[Check]] = {}
    for check in result.checks.values():
        if check.available:
            found.setdefault(station_of(check, has_end), []).append(check)
    return {station: found[station] for station in sorted(found, key=_order)}


def greatest_ratio(checks: Sequence[Check]) -> float | None:
    """Over the checks, and over the methods in use."""
    return max((ratio for check in checks for ratio in check.ratio.values()), default=None)


def ratios_of(result: Result) -> Ratios:
    """A plug-in's check resists the connection's force, so it counts as the connection's."""
    groups = along_the_path(result)
    member = groups.pop(Station(Stage.MEMBER), [])
    return Ratios(greatest_ratio([check for checks in groups.values() for check in checks]), greatest_ratio(member))


def ratio_of_the_end(result: Result) -> float | None:
    """That of all between the member and its plate, which is the same at both of its ends."""
    stages = (Stage.END, Stage.LINK_AT_MEMBER, Stage.LINK_AT_GUSSET)
    groups = along_the_path(result).items()
    return greatest_ratio([check for station, checks in groups if station.stage in stages for check in checks])
