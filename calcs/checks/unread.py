"""Input that changes nothing: the keys that a connection states and no check reads."""

from __future__ import annotations

from calcs.catalog.combinations import CASES
from calcs.catalog.shapes import Shape
from calcs.project.model.connection import Connection
from calcs.project.model.joint import Subject
from calcs.project.model.views import stated_keys

# These are printed, or serve a command other than the check.
_USED_ELSEWHERE = (
    *("id", "title", "drawing", "notes", "detail", "analysis_id", "hand_calc", "design", "inherited"),
    *(
        "code",
        "method",
        "units",
        "member.compression",
        "loads.imported",
        "at_joints",
        "starts",
        "in_structure",
        "senses",
    ),
    *("support.drawn", "corner.drawn", "horizontal.drawn", "erection_bolts.grade", "load"),
    *(f"loads.{key}" for case in CASES for key in (case, f"transverse.{case}")),
    *(f"base.column.loads.{case}" for case in CASES),
    # A detail may serve members that have no compression. Each sheet echoes these.
    *("member.K", "member.Lc", "bolts.pretensioned", "beam_end.braced", "corner.beam_end.braced"),
)
_FROM_A_STRUCTURE = ("member.length", "member.Lb", "member.Cb", "member.stem", "member.self_weight", "seismic")


def unread_keys(connection: Subject, read: set[str], shape: Shape | None = None) -> list[str]:
    """The keys that the input states and that are not in `read`. `shape` is that of a connection's member."""
    spared = list(_USED_ELSEWHERE)
    if isinstance(connection, Connection) and connection.in_structure:
        spared += _FROM_A_STRUCTURE
    if shape and shape.pieces == 2:
        spared.append("member.connector_type")
    elif shape and shape.family == "angle":
        spared.append("member.single_angle")
    prefixes = tuple(f"{key}." for key in spared)
    return [key for key in stated_keys(connection) if key not in read and not f"{key}.".startswith(prefixes)]
