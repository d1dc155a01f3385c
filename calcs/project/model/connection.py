"""The typed model of one connection. Sizes are in inches, forces in kip and stresses in ksi."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field, InstanceOf, model_validator
from pydantic.json_schema import SkipJsonSchema

from calcs.catalog.bolts import HoleType, find_grade
from calcs.catalog.combinations import STANDARDS, Method
from calcs.catalog.editions import EDITIONS, edition_name
from calcs.catalog.lengths import FIXED, system_of_size
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.findings import Finding
from calcs.project.model import bending
from calcs.project.model import fields as f
from calcs.project.model.base import AnalyzedBase, Base
from calcs.project.model.fields import AreaSize, Auto, Flag, Read, Section, Share, Size, Text, choice
from calcs.project.model.frame import (
    AtJoint,
    BeamEndToSupport,
    Corner,
    HangerSupport,
    LengthFactor,
    Support,
    length_factor,
    open_keys,
    open_reinforcement,
)
from calcs.project.model.hardware import Clevis, Reinforcement, Turnbuckle
from calcs.project.model.horizontal import Horizontal
from calcs.project.model.loads import ConnectionForce, Loads, Seismic
from calcs.project.model.materials import BoltGrade, BoltsInLine, Diameter, Electrode, MemberShape, ShapeName, SteelSpec
from calcs.units.kinds import System

MOST_BOLTS = 600
# Sections that a connection takes from the top level or the defaults, though it does not name them.
PROJECT_WIDE = ("design", "seismic", "connection_force")
ATTACHMENTS = ("hanger", "support", "corner", "base", "horizontal")  # the sections that say what holds the end's plate
ELEMENTS = ("long_leg", "short_leg", "flanges", "web")
Connected = Literal[
    "long leg", "short leg", "both legs", "flanges", "web", "flange", "stem", "all", "slotted", "side plates"
]
Pair = Literal["straddling", "one face"]
Compression = Literal["tension only", "checked elsewhere"]
Holes = Annotated[
    HoleType, choice(HoleType, STD="standard", SSL="short slot", LSL="long slot", OVS="oversized", oversize="oversized")
]
Slots = Annotated[Literal["across", "along"], choice(("across", "along"))]


def _point(typed: Any) -> tuple[float, float]:
    if not isinstance(typed, list) or len(typed) != 2:
        raise Refusal(
            "",
            "Each bolt needs two distances.",
            Message(
                "Write [[along, across], …], each with its unit.",
                form="Type each bolt's distances along and across, with a semicolon between bolts, each with its unit.",
            ),
        )
    return f.size(typed[0]), f.size(typed[1])


def _width(typed: Any) -> float | tuple[float, float]:
    if not isinstance(typed, list):
        return f.size(typed)
    if len(typed) != 2:
        raise Refusal(
            "",
            f"The list has {len(typed)} entries.",
            Message(
                "Give the whole width, or [4 in, 7 in] to each side.",
                form="Give the whole width, or that to each side, as 4 in, 7 in.",
            ),
        )
    return f.size(typed[0]), f.size(typed[1])


Counts = Annotated[
    int | tuple[int, ...] | Auto, Read(f.or_auto(f.one_or_list(f.count(f.MOST_PER_LINE))), f.SEVERAL, form="number")
]
Gages = Annotated[tuple[float, ...], Read(f.as_list(f.size, f.MOST_LINES - 1), f.SEVERAL, form="quantity")]
Offsets = Annotated[float | tuple[float, ...], Read(f.one_or_list(f.offset), f.SEVERAL, form="quantity")]
Points = Annotated[tuple[tuple[float, float], ...], Read(f.as_list(_point, MOST_BOLTS), f.POINTS, form="quantity")]
WeldLengths = Annotated[tuple[float, ...] | Auto, Read(f.or_auto(f.as_list(f.size, 2)), f.SEVERAL, form="quantity")]


class Given(Section):
    """The engineer's own values, for the whole member."""

    Ag: AreaSize | None = None
    An: AreaSize | None = None
    U: Share | None = None
    x_bar: Size | None = None
    r: Size | None = None
    Ubs: Share | None = None


class LengthFactors(Section):
    """About each axis; z is for twist."""

    x: LengthFactor | None = None
    y: LengthFactor | None = None
    z: LengthFactor | None = None


class EffectiveLengths(Section):
    """About each axis; z is for twist."""

    x: Size | None = None
    y: Size | None = None
    z: Size | None = None


def _one_or_by_axis(parse: Callable[[Any], float], by_axis: type[Section], form: f.Form) -> Read:
    schema = {"anyOf": [f.TEXT, {"type": "object", "properties": dict.fromkeys("xyz", f.TEXT)}]}
    return Read(
        lambda typed: by_axis.model_validate(typed) if isinstance(typed, dict) else parse(typed), schema, by_axis, form
    )


def _axes(value: float | Section | None) -> set[str]:
    return value.model_fields_set if isinstance(value, Section) else {"x", "y"} if value else set()


SingleAngle = Literal["planar", "space", "concentric", "eccentric"]
ConnectorType = Literal["snug", "pretensioned", "welded"]


class Member(Section):
    shape: MemberShape | None = None
    select: Annotated[tuple[str, ...], Read(f.as_list(f.text, 2000), f.SEVERAL)] | None = None
    steel: SteelSpec
    length: Size | None = None
    clear_length: Size | None = None
    connected: Annotated[Connected, choice(Connected, LLV="long leg", LLH="short leg", SLV="short leg")] | None = None
    pair: Annotated[Pair, choice(Pair)] | None = None
    compression: Annotated[Compression, choice(Compression)] | None = None
    plane: Annotated[Literal["long", "short"], choice(("long", "short"))] = "long"
    slot: Size | None = None
    # Or "auto", which no check sees: a connection with an open value is refused before them.
    connectors: Annotated[float, Read(f.or_auto(f.size), form="quantity")] | None = None
    connector_type: Annotated[ConnectorType, choice(ConnectorType, snugtight="snug", weld="welded")] = "snug"
    gap: Annotated[float, Read(f.offset, form="quantity")] | None = None
    continuous: Flag = False
    K: Annotated[float | LengthFactors, _one_or_by_axis(length_factor, LengthFactors, "number")] | None = None
    Lc: Annotated[float | EffectiveLengths, _one_or_by_axis(f.size, EffectiveLengths, "quantity")] | None = None
    single_angle: Annotated[SingleAngle, choice(SingleAngle, box="space")] | None = None
    load_point: bending.LoadPoint | None = None
    self_weight: Flag = False
    slope: bending.Slope = 0.0
    stem: bending.Stem | None = None
    Lb: bending.Unbraced | None = None
    Cb: bending.MomentGradient | None = None
    Cm: bending.EquivalentMoment | None = None
    Lv: Size | None = None
    amplify: Flag = True
    axes: bending.AngleAxes = "principal"
    lateral_restraint: bending.LateralRestraint = "none"
    flange_holes: bending.FlangeHoles | None = None
    given: Given = Field(default_factory=Given)

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.shape is None) == (self.select is None):
            raise Refusal(
                "shape",
                "A member needs either a shape or a select.",
                Message("Give one, such as shape: L4x4x1/2.", form="Give one, such as L4x4x1/2."),
            )
        if _axes(self.K) & _axes(self.Lc):
            raise Refusal("Lc", "Lc already holds K, and both are given for one axis.", "Keep one of the two.")
        return self


class Pattern(Section):
    """Where the bolts stand in one element."""

    per_line: Counts | None = None
    pitch: Size | None = None
    end: Size | None = None
    gage: Gages | None = None
    edge: Size | None = None
    stagger: Offsets | None = None
    at: Points | None = None


class Filler(Section):
    thickness: Size
    count: Annotated[int, Read(f.count(10), form="number")] = 1


class Bolts(Pattern):
    diameter: Diameter
    grade: BoltGrade = find_grade("A325-N")
    holes: Holes = "standard"
    slots: Slots = "across"
    hole: Size | None = None
    slip: Annotated[str, choice(("class A", "class B", "class C"), A="class A", B="class B", C="class C")] | None = None
    pretensioned: Flag = False
    filler: Filler | None = None
    deformation: Flag = True
    edges: Annotated[Literal["sheared", "cut"], choice(("sheared", "cut"))] = "sheared"
    long_leg: Pattern | None = None
    short_leg: Pattern | None = None
    flanges: Pattern | None = None
    web: Pattern | None = None


WeldType = Literal["fillet", "CJP", "PJP", "flare bevel"]


class Welds(Section):
    type: Annotated[WeldType, choice(WeldType, flare="flare bevel")] = "fillet"
    size: Size | None = None
    throat: Size | None = None
    electrode: Electrode = "E70"
    length: WeldLengths | None = None
    transverse: Flag = False


class PlateInput(Section):
    thickness: Annotated[float | Auto, Read(f.or_auto(f.size), form="quantity")] | None = None
    steel: SteelSpec | None = None
    end: Size | None = None
    width: Annotated[float | tuple[float, float], Read(_width, f.ONE_OR_TWO, form="quantity")] | None = None
    count: Annotated[int, Read(f.count(6), form="number")] | None = None
    holes: Holes | None = None
    slots: Slots | None = None
    unbraced: Size | None = None
    K: LengthFactor | None = None


class Gusset(PlateInput):
    as_given: Flag = False
    long_leg: PlateInput | None = None
    short_leg: PlateInput | None = None
    flanges: PlateInput | None = None
    web: PlateInput | None = None


class Link(Section):
    """A tongue or lap plates between the member and its gusset, with their own fasteners to the gusset."""

    shape: ShapeName
    steel: SteelSpec
    end: Size | None = None
    unbraced: Size | None = None
    K: LengthFactor | None = None
    bolts: Bolts | None = None
    welds: Welds | None = None


def close_fit(pin: float) -> float:
    """The largest hole that D5 allows for every pin."""
    return pin + FIXED[system_of_size(pin)].pin_fit


class Pin(Section):
    diameter: Size
    hole: Size = 0
    clear_end: Size | None = None
    steel: SteelSpec | None = None
    gap: Annotated[float, Read(f.offset, form="quantity")] | None = None

    @model_validator(mode="after")
    def _close_fit(self) -> Self:
        vars(self)["hole"] = self.hole or close_fit(self.diameter)
        return self


class Eyebar(Section):
    head: Size
    radius: Size


class Threads(Section):
    pass


def _yes_or_section(typed: Any) -> Any:
    """`threads: yes` is the empty section, and `threads: no` is none."""
    return ({} if f.flag(typed) else None) if isinstance(typed, str) else typed


class HangerBolts(Section):
    diameter: Diameter
    grade: BoltGrade = find_grade("A325-N")
    per_line: BoltsInLine
    pitch: Size | None = None
    gage: Size | None = None


class Hanger(Section):
    shape: ShapeName
    steel: SteelSpec
    length: Size
    end: Size | None = None
    bolts: HangerBolts
    support: HangerSupport | None = None


class DesignLimits(Section):
    """What `calcs design` must keep to, beyond the code."""

    max_ratio: Share | None = None
    max_depth: Size | None = None
    max_length: Size | None = None
    slenderness: Flag = True


class Basis(Section):
    """What a connection takes from the project unless it sets its own."""

    code: Annotated[str, Read(edition_name, {"enum": list(EDITIONS)})]
    method: Annotated[Literal["LRFD", "ASD", "both"], choice(("LRFD", "ASD", "both"))] = "LRFD"
    units: Annotated[System, choice(System, metric="SI")] = "US"
    combinations: Annotated[str, choice(STANDARDS, **{name[5:]: name for name in STANDARDS})] | None = None

    @property
    def methods(self) -> tuple[Method, ...]:
        return ("LRFD", "ASD") if self.method == "both" else (self.method,)


class FarSide(NamedTuple):
    """What meets a column opposite to a beam's end. `push` is the share of the beam's compression that it pushes back."""

    has_a_beam: bool = False
    push: float = 0


class Leaving(NamedTuple):
    """How a brace leaves its gusset in a structure's elevation. `is_on_a_column` says that a column alone holds the gusset."""

    is_rightward: bool
    rises: bool
    is_on_a_column: bool = False


class InStructure(NamedTuple):
    """A member's place in a structure. `group` is the name under which the input describes it, such as top or diagonals.

    The end that the connection describes is at `end_nodes`. `at_ends` says whether the first and the last station of its
    diagrams are such ends. `findings` are what the structure has to say of it.
    """

    structure: str
    group: str
    panel: str
    end_nodes: tuple[str, ...]
    at_ends: tuple[bool, bool]
    has_weight: bool  # the analysis holds the member's own weight
    findings: tuple[Finding, ...] = ()
    at_base: AnalyzedBase | None = None  # where its end is a base
    is_in_a_V: bool = False  # it is a brace under AISC 341, and ends within a beam's span
    far_side: FarSide = FarSide()  # of the column at its `beam_end`, or at that of its corner
    has_an_end_by_others: bool = False
    leaves_its_gusset: Leaving | None = None


class Connection(Basis):
    id: Text
    title: Text = ""
    drawing: Text = ""
    notes: Text = ""
    detail: Text = ""
    analysis_id: Annotated[str | tuple[str, ...], Read(f.one_or_list(f.text, 2000), f.SEVERAL)] = ""
    member: Member
    loads: Loads = Field(default_factory=Loads)
    seismic: Seismic = Field(default_factory=Seismic)
    connection_force: ConnectionForce = Field(default_factory=ConnectionForce)
    bolts: Bolts | None = None
    welds: Welds | None = None
    gusset: Gusset | None = None
    splice: Gusset | None = None
    pin: Pin | None = None
    eyebar: Eyebar | None = None
    threads: Annotated[
        Threads | None, BeforeValidator(_yes_or_section, json_schema_input_type=Threads | bool | None)
    ] = None
    clevis: Clevis | None = None
    turnbuckle: Annotated[
        Turnbuckle | None, BeforeValidator(_yes_or_section, json_schema_input_type=Turnbuckle | bool | None)
    ] = None
    reinforcement: Reinforcement | None = None
    erection_bolts: Bolts | None = None
    link: Link | None = None
    beam_end: BeamEndToSupport | None = None
    hanger: Hanger | None = None
    support: Support | None = None
    corner: Corner | None = None
    base: Base | None = None
    horizontal: Horizontal | None = None
    design: DesignLimits = Field(default_factory=DesignLimits)
    hand_calc: dict[str, Text] = Field(default_factory=dict)
    # The dotted keys whose values come from the project's defaults or its top level.
    inherited: SkipJsonSchema[tuple[str, ...]] = Field(default=(), repr=False)
    # The joints that it meets at.
    at_joints: SkipJsonSchema[tuple[InstanceOf[AtJoint], ...]] = ()
    # Of a seismic brace that meets a joint: the start of each of its ends, as far as they are given.
    starts: SkipJsonSchema[tuple[float, ...]] = Field(default=(), repr=False)
    in_structure: SkipJsonSchema[InstanceOf[InStructure] | None] = None

    @property
    def left_open(self) -> list[str]:
        """The keys that `calcs design` has yet to fill."""
        found = ["member.select"] if self.member.select else []
        may_be_auto = {
            "bolts": "per_line",
            "welds": "length",
            "gusset": "thickness",
            "splice": "thickness",
            "member": "connectors",
        }
        for name, key in may_be_auto.items():
            section = getattr(self, name)
            parts = {name: section} | {f"{name}.{part}": getattr(section, part, None) for part in ELEMENTS}
            found += [f"{path}.{key}" for path, part in parts.items() if getattr(part, key, None) == "auto"]
        covers = ("shape", "weld", "length")
        found += [f"reinforcement.{key}" for key in covers if getattr(self.reinforcement, key, None) == "auto"]
        if self.base:  # in a structure, the other end may have another attachment
            found += self.base.left_open
        if self.horizontal:
            return found + self.horizontal.left_open
        found += open_keys({"beam_end": self.beam_end, "corner.beam_end": self.corner and self.corner.beam_end})
        found += open_reinforcement({"beam_end.to": self.beam_end.to if self.beam_end else None})
        if self.support and self.gusset:
            found += open_reinforcement({"support": self.support})
        if self.corner:
            found += open_reinforcement({"corner.beam": self.corner.beam, "corner.column": self.corner.column})
            edges = {"corner.to_beam": self.corner.to_beam, "corner.to_column": self.corner.to_column}
            return found + open_keys({**edges, "corner": self.corner})
        return found + open_keys({"support": self.support})


def attachment_of(connection: Connection) -> str | None:
    """The key of its attachment, if it has one."""
    return next((key for key in ATTACHMENTS if getattr(connection, key)), None)


def own_start(connection: Connection) -> float | None:
    """From the work point of its attachment to the member's end, if that is given."""
    start = getattr(getattr(connection, attachment_of(connection) or "", None), "start", None)
    return start if isinstance(start, float) else None
