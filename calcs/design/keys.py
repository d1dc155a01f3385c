"""The keys that a project may leave open, and how a value is put into a connection."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import Any, NamedTuple, TypeVar

from calcs.errors import KeyPath
from calcs.model.parts import Role
from calcs.project.model.connection import ELEMENTS, Member, Pin, close_fit
from calcs.project.model.fields import Section
from calcs.project.model.frame import FITTING_SIZES
from calcs.project.model.joint import Subject
from calcs.project.raw import dotted

Path = KeyPath  # from a connection down to one of its values
S = TypeVar("S", bound=Section)


class Choice(NamedTuple):
    """A value that a key may take. `size` ranks it, `value` is for the model and `typed` for the project file."""

    size: float
    value: Any
    typed: str


class Stage(IntEnum):
    """The order in which open values are settled."""

    SHAPE = auto()
    FASTENERS = auto()
    PLATE = auto()
    EDGE = auto()
    COVERS = auto()  # they are sized anew for each candidate
    CONNECTORS = auto()


@dataclass(frozen=True, eq=False)
class OpenKey:
    """A key that the design can fill. `words` describes a pick, and `element` is the one that the key is for, if any.

    One that `follows` is not searched for, but is worked out from the others.
    """

    path: Path
    stage: Stage
    words: str
    element: str = ""
    follows: bool = False

    def __str__(self) -> str:
        return dotted(self.path)

    @property
    def open_path(self) -> Path:
        """Where the project file leaves it open."""
        return ("member", "select") if self is SHAPE else self.path


def _by_element(section: str, name: str, stage: Stage, words: str) -> list[OpenKey]:
    """A section's own key, and then that of each element."""
    own = [OpenKey((section, one, name), stage, f"{words} in the {one.replace('_', ' ')}", one) for one in ELEMENTS]
    return [OpenKey((section, name), stage, words), *own]


SHAPE = OpenKey(("member", "shape"), Stage.SHAPE, "{}")
CONNECTORS = OpenKey(("member", "connectors"), Stage.CONNECTORS, "connectors at {}")
WELD_LENGTH = OpenKey(("welds", "length"), Stage.FASTENERS, "{} welds")
BOLT_COUNTS = _by_element("bolts", "per_line", Stage.FASTENERS, "{} per line")
THICKNESSES = [
    key for name in ("gusset", "splice") for key in _by_element(name, "thickness", Stage.PLATE, "{} " + name)
]
GUSSET_THICKNESS = THICKNESSES[0]

EDGE_PATHS: dict[Role, Path] = {
    Role.EDGE: ("support",),
    Role.BEAM: ("corner", "to_beam"),
    Role.COLUMN: ("corner", "to_column"),
}
EDGE_WORDS = {Role.EDGE: "", Role.BEAM: " to the beam", Role.COLUMN: " to the column"}
EDGE_PATHS |= {Role.BEAM_1: ("horizontal", "beams", 0), Role.BEAM_2: ("horizontal", "beams", 1)}
EDGE_WORDS |= {role: f" to the {role.noun}" for role in (Role.BEAM_1, Role.BEAM_2)}
EDGE_PATHS |= {Role.BRACED_COLUMN: ("base", "to_column"), Role.BASE_EDGE: ("base", "to_plate")}
EDGE_WORDS |= {Role.BRACED_COLUMN: " to the column", Role.BASE_EDGE: " to the base plate"}
EDGE_LENGTHS = {
    role: OpenKey((*path, "length"), Stage.EDGE, "{} edge" + EDGE_WORDS[role]) for role, path in EDGE_PATHS.items()
}
EDGE_WELDS = {
    role: OpenKey((*path, "weld"), Stage.EDGE, "{} fillets" + EDGE_WORDS[role]) for role, path in EDGE_PATHS.items()
}

BASE_PLATE = OpenKey(("base", "plate", "thickness"), Stage.EDGE, "{} base plate")
BASE_WELD = OpenKey(("base", "plate", "weld"), Stage.EDGE, "{} fillets around the column")
ROD_DIAMETER = OpenKey(("base", "rods", "diameter"), Stage.EDGE, "{} anchor rods")

# These follow from the other values: the least that gives the members their clearances, and the plate that covers them.
STARTS = {
    name: OpenKey((name, "start"), Stage.EDGE, "start at {}", follows=True) for name in ("support", "corner", "base")
}
HEIGHT = OpenKey(("gusset", "height"), Stage.EDGE, "{} high", follows=True)

COVER_PLATES = OpenKey(("reinforcement", "shape"), Stage.COVERS, "{} cover plates")
COVER_WELD = OpenKey(("reinforcement", "weld"), Stage.COVERS, "{} fillets on them")
COVER_LENGTH = OpenKey(("reinforcement", "length"), Stage.COVERS, "{} to each side")
COVER_KEYS = (COVER_PLATES, COVER_WELD, COVER_LENGTH)

# What reinforces the web behind each edge: by the edge's role, the plate, and its key.
REINFORCEMENT = {
    (role, plate, name): OpenKey((*path, plate, name), Stage.EDGE, f"{{}} {words} on the {role.noun}")
    for role, path in (
        (Role.BEAM_END, ("beam_end", "to")),
        (Role.EDGE, ("support",)),
        (Role.BEAM, ("corner", "beam")),
        (Role.COLUMN, ("corner", "column")),
    )
    for plate, fillets in (("stiffeners", "fillets of the stiffeners"), ("doubler", "fillets of the doubler"))
    for name, words in (("thickness", plate), ("weld", fillets))
}


class FittingKeys(NamedTuple):
    """What one fitting may leave open. It has one of the `sizes`."""

    weld: OpenKey
    rows: OpenKey
    sizes: tuple[OpenKey, ...]

    @property
    def every(self) -> tuple[OpenKey, ...]:
        """The cheapest to raise comes first."""
        return self.weld, *self.sizes, self.rows


def _of_a_fitting(path: Path, where: str, weld: OpenKey | None = None) -> FittingKeys:
    sizes = (
        OpenKey((*path, kind, key), Stage.EDGE, f"{{}} {kind.replace('_', ' ')}{where}") for kind, key in FITTING_SIZES
    )
    rows = OpenKey((*path, "bolts", "per_line"), Stage.EDGE, "{} rows of bolts" + where)
    return FittingKeys(weld or OpenKey((*path, "weld"), Stage.EDGE, "{} fillets" + where), rows, tuple(sizes))


# By the part that their checks belong to.
FITTINGS: dict[Role, tuple[FittingKeys, ...]] = {
    Role.BEAM_END: tuple(_of_a_fitting(path, " at the beam's end") for path in (("beam_end",), ("corner", "beam_end"))),
    **{
        role: (_of_a_fitting(EDGE_PATHS[role], EDGE_WORDS[role], EDGE_WELDS[role]),)
        for role in (Role.COLUMN, Role.BEAM_1, Role.BEAM_2)
    },
}
FITTING_OF = {key: keys for some in FITTINGS.values() for keys in some for key in keys.every}

_EVERY = (SHAPE, CONNECTORS, WELD_LENGTH, *BOLT_COUNTS, *THICKNESSES, *EDGE_LENGTHS.values(), *EDGE_WELDS.values())
_BY_NAME = {
    dotted(key.open_path): key
    for key in (*FITTING_OF, *_EVERY, BASE_PLATE, BASE_WELD, ROD_DIAMETER, HEIGHT, *REINFORCEMENT.values())
}
_BY_NAME |= {str(key): key for key in (*STARTS.values(), *COVER_KEYS)}
OPEN_KEYS = tuple(_BY_NAME.values())

Values = Mapping[OpenKey, Choice]


@functools.cache
def start_of(member: str) -> OpenKey:
    """The start of one member of a joint."""
    name = member.replace("{", "{{").replace("}", "}}")
    return OpenKey(("members", member, "start"), Stage.EDGE, name + " at {}", follows=True)


def open_keys(connection: Subject) -> list[OpenKey]:
    starts = {f"members.{name}.start": start_of(name) for name in getattr(connection, "members", ())}
    return [starts.get(name) or _BY_NAME[name] for name in connection.left_open]


def with_values(connection: S, values: Values) -> S:
    for key, choice in values.items():
        connection = with_value(connection, key.path, choice.value)
    return connection


def _within(held: Any, path: Path, value: Any) -> Any:
    """A copy of a section, or of a list or a table of sections, with one value changed."""
    if isinstance(held, dict):
        return held | {path[0]: with_value(held[path[0]], path[1:], value)}
    if isinstance(held, tuple):
        return tuple(with_value(one, path[1:], value) if i == path[0] else one for i, one in enumerate(held))
    return with_value(held, path, value)


def with_value(section: S, path: Path, value: Any) -> S:
    """A copy with one value changed. A shape takes the place of a selection, and a pin's default hole follows the pin."""
    name = str(path[0])
    if path[1:]:
        value = _within(getattr(section, name), path[1:], value)
    update = {name: value}
    if isinstance(section, Member) and name == "shape":
        update["select"] = None
    if isinstance(section, Pin) and name == "diameter" and not section.states("hole"):
        section = section.model_copy()
        vars(section)["hole"] = close_fit(value)
    return section.model_copy(update=update)
