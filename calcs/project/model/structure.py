"""The typed model of a structure: a truss by its span, or any plane structure by its nodes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from calcs.errors import Owner, Refusal
from calcs.message import Message
from calcs.model.framing import Framing, Restraint, StructureCase
from calcs.project.model import fields as f
from calcs.project.model.connection import Basis, Connection, DesignLimits
from calcs.project.model.fields import Flag, Read, Section, Size, Text, choice
from calcs.project.model.loads import ConnectionForce, Seismic
from calcs.project.model.node import TypedNode
from calcs.project.model.structure_loads import (
    ByCase,
    DeflectionLimit,
    DeflectionTerm,
    StructureLoads,
    deflection_limit,
    leaning_loads,
)
from calcs.project.raw import Table
from calcs.units.angles import parse_slope
from calcs.units.kinds import LENGTH
from calcs.units.parse import parse_quantity

MOST_NODES = 1000
LONGEST_ID = 16  # so that the ids of its members are not too long
TrussType = Literal["pratt", "howe", "warren", "fink"]
_STEEPEST = 60  # degrees
FROM_THE_STRUCTURE: dict[tuple[str, ...], str] = {
    ("id",): "Its id is the structure's and its own name.",
    ("analysis_id",): "Its forces come from the structure's own analysis.",
    ("loads",): Message("Give it under the structure's `'loads'`."),
    ("hand_calc",): Message("Give it under the structure's `'hand_calc'`."),
    ("member", "length"): "It follows from the nodes.",
    ("member", "slope"): "It follows from the nodes.",
    ("member", "amplify"): "Its moments are of the first order, so they always take B1.",
    ("member", "self_weight"): "Give it for the whole structure.",
    **{(key,): "Give it for the whole structure." for key in ("code", "method", "units", "combinations")},
}
"""The keys of a connection that a member of a structure does not have, each with its remedy."""


def _pitch(typed: Any) -> float:
    """Rise over run."""
    if (degrees := parse_slope(typed)) > _STEEPEST:
        raise Refusal("", f"The roof is steeper than {_STEEPEST}°.", "Write the rise first, as in 4 in 12.")
    return math.tan(math.radians(degrees))


def _point(typed: Any) -> tuple[float, float]:
    if not isinstance(typed, list) or len(typed) != 2:
        raise Refusal(
            "",
            "A node needs two coordinates.",
            Message(
                "Write [12 ft, 8 ft]: x to the right, then y upward.",
                form="Type two, as 12 ft, 8 ft: x to the right, then y upward.",
            ),
        )
    return parse_quantity(typed[0], LENGTH), parse_quantity(typed[1], LENGTH)


Names = Annotated[tuple[str, ...], Read(f.as_list(f.text, MOST_NODES), f.SEVERAL)]
Coordinates = Annotated[tuple[float, float], Read(_point, f.ONE_OR_TWO, form="quantity")]
SupportKind = Annotated[Restraint, choice(Restraint, pinned="pin", rollery="roller")]


class Truss(Section):
    """`depth` is at midspan, between the chords' centroids. `panels` counts those of the bottom chord."""

    type: Annotated[TrussType, choice(TrussType)]
    span: Size
    depth: Size | None = None
    panels: Annotated[int, Read(f.count(MOST_NODES), form="number")]
    pitch: Annotated[float, Read(_pitch)] | None = None
    end_depth: Annotated[float, Read(f.offset, form="quantity")] | None = None
    bearing: Annotated[Literal["bottom", "top"], choice(("bottom", "top"))] = "bottom"
    chords: Annotated[Literal["continuous", "pinned"], choice(("continuous", "pinned"))] = "continuous"


class ChordBracing(Section):
    """The nodes of each chord that are held out of the plane, or `all`."""

    top: Names | None = None
    bottom: Names | None = None


def _bracing(typed: Any) -> ChordBracing | tuple[str, ...]:
    if isinstance(typed, dict):
        return ChordBracing.model_validate(typed)
    names: tuple[str, ...] = f.as_list(f.text, MOST_NODES)(typed)
    return names


_LIST_OR_BY_CHORD = {"anyOf": [*f.SEVERAL["anyOf"], {"type": "object"}]}
_BY_CASE = {"anyOf": [f.TEXT, {"type": "object"}]}


class StructureKeys(Basis):
    """A structure as it is typed. Its `members` and `joints` are read apart, since they take details and defaults."""

    id: Text
    title: Text = ""
    drawing: Text = ""
    notes: Text = ""
    truss: Truss | None = None
    nodes: dict[str, Coordinates] = Field(default_factory=dict)
    supports: dict[str, SupportKind] = Field(default_factory=dict)
    members: dict[str, Any]
    joints: dict[str, Any] = Field(default_factory=dict)
    spacing: Size | None = None
    purlins: Size | None = None
    bracing: Annotated[ChordBracing | tuple[str, ...], Read(_bracing, _LIST_OR_BY_CHORD, ChordBracing)] | None = None
    loads: StructureLoads = Field(default_factory=StructureLoads)
    partial_snow: Flag = True
    self_weight: Flag = True
    leaning: Annotated[ByCase, Read(leaning_loads, _BY_CASE, ByCase)] | None = None
    deflection: dict[str, Annotated[DeflectionLimit, Read(deflection_limit)]] = Field(default_factory=dict)
    seismic: Seismic = Field(default_factory=Seismic)
    connection_force: ConnectionForce = Field(default_factory=ConnectionForce)
    design: DesignLimits = Field(default_factory=DesignLimits)
    hand_calc: dict[str, Text] = Field(default_factory=dict)


class Described(NamedTuple):
    """A member with one kind of end, or with none, before it has a length and loads. `raw` is its input, filled in.

    `layers` are the keys under the structure's `members` that describe it, the most general first. `node` is the key under
    `ends` that changes it, if one does.
    """

    connection: Connection
    raw: Table
    owner: Owner
    layers: tuple[str, ...]
    node: str = ""


class PanelSteel(NamedTuple):
    """The steel of one panel. `body` is the member without any end, and `ends` has each end that is described, by its node.

    `axis` is that of the section about which the panel bends in the plane, where the input says. `own_keys` names the member's
    keys that the structure itself gives it, and not a detail or the defaults. `by_others` has the nodes at which its
    end is left to others.
    """

    body: Described
    ends: Mapping[str, Described]
    axis: Literal["x", "y"] | None = None
    own_keys: frozenset[str] = frozenset()
    by_others: frozenset[str] = frozenset()


class DeflectionRule(NamedTuple):
    """One limit on deflection. `label` is its key, as typed."""

    label: str
    terms: tuple[DeflectionTerm, ...]
    limit: DeflectionLimit


@dataclass(frozen=True, eq=False)
class Structure:
    """A structure as it is read. Its `cases` do not yet hold its own weight, which follows from its `steel`, by panel.

    `half_spans` has the keys of the cases of partial snow, which are added to those that are typed.
    """

    keys: StructureKeys
    raw: Table
    framing: Framing
    steel: Mapping[str, PanelSteel]
    cases: tuple[StructureCase, ...]
    half_spans: frozenset[str] = frozenset()
    deflection: tuple[DeflectionRule, ...] = ()
    root: Table | None = None  # the project's own input, whose defaults its joints take
    joints: Mapping[str, TypedNode] = field(default_factory=dict)  # by node

    @property
    def id(self) -> str:
        return self.keys.id

    @property
    def owner(self) -> Owner:
        return Owner("structures", self.id)

    @property
    def is_loaded(self) -> bool:
        """Whether it carries more than its own weight."""
        return any(case.on_nodes or case.on_panels for case in self.cases)

    @property
    def described(self) -> list[Described]:
        """Each different description of a member, or of a member's end."""
        every = {
            (one.layers, one.node): one for steel in self.steel.values() for one in (steel.body, *steel.ends.values())
        }
        return list(every.values())

    @property
    def left_open(self) -> list[tuple[Described, str]]:
        """Each key of its members that `calcs design` has yet to fill."""
        return [(one, key) for one in self.described for key in one.connection.left_open]

    @property
    def open_joints(self) -> list[str]:
        """The nodes whose gusset has a thickness that `calcs design` has yet to fill."""
        return [node for node, (keys, _) in self.joints.items() if keys.gusset and keys.gusset.thickness == "auto"]

    @property
    def is_open(self) -> bool:
        return bool(self.left_open or self.open_joints)

    @property
    def ids(self) -> list[str]:
        """Its own id, and those that its panels and nodes have once it is analyzed."""
        return [self.id, *map(self.id_of, (*self.framing.panels, *self.framing.nodes))]

    def id_of(self, part: str) -> str:
        """The id of one of its panels or nodes among the project's connections and joints."""
        return f"{self.id}-{part}"
