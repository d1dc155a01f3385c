"""The typed model of a joint: several members on one gusset, or on a tee's stem."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, InstanceOf, model_validator

from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.connection import Basis, Connection, DesignLimits
from calcs.project.model.fields import Auto, Flag, Read, Section, Size, Text, choice
from calcs.project.model.frame import (
    Angle,
    FollowingSize,
    Heel,
    LengthFactor,
    Signed,
    Support,
    open_keys,
    open_reinforcement,
    or_its,
)
from calcs.project.model.loads import Alternatives, Gravity, Load, Loads
from calcs.project.model.materials import SteelSpec
from calcs.project.model.node import JointInStructure
from calcs.units.angles import parse_angle

Senses = Literal["any", "opposite"]
OF_EACH_MEMBER = ("angle", "start", "heel")  # keys of a support that a joint has for each member instead
BUCKLING_KEYS = ("unbraced", "K", "as_given")


class Placement(Section):
    """One member of a joint. `offset` runs along the support, from the joint's work point to the member's own."""

    angle: Angle
    start: FollowingSize | None = None
    offset: Signed = 0
    heel: Annotated[Heel, choice(Heel)] = "far"


class JointGusset(Section):
    thickness: Annotated[float | Auto, Read(f.or_auto(f.size), form="quantity")]
    steel: SteelSpec
    height: FollowingSize
    unbraced: Size | None = None
    K: LengthFactor | None = None
    as_given: Flag = False


class JointLoad(Section):
    """Whatever acts on a joint's node across its support, apart from its members. It is positive toward them."""

    D: Load | None = None
    L: Gravity | None = None
    Lr: Gravity | None = None
    S: Gravity | None = None
    R: Load | None = None
    W: Alternatives | None = None
    E: Alternatives | None = None
    Pu: Load | None = None
    Pa: Load | None = None

    @property
    def as_loads(self) -> Loads:
        return Loads.model_construct(self.model_fields_set, **vars(self))

    @property
    def is_combined(self) -> bool:
        return self.Pu is not None or self.Pa is not None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.is_combined and self.as_loads.cases:
            raise Refusal("", "Load cases and combined loads are mixed.", "Give D, L, … or Pu and Pa, not both.")
        return self


def _joint_load(typed: Any) -> JointLoad:
    if not isinstance(typed, dict) and f.fold(f.text(typed)) != "none":
        remedy = Message(
            "Write {{D: 4.8 kip, S: 9.6 kip}}, {{Pu: 15 kip}} or none.",
            form="Type it by case, as D: 4.8 kip, S: 9.6 kip; or as Pu: 15 kip; or none.",
        )
        raise Refusal("", "The load on a joint is given as its members' forces are.", remedy)
    return JointLoad.model_validate(typed if isinstance(typed, dict) else {})


_NONE_OR_BY_CASE = f.word_or_section("none")


class JointKeys(Section):
    """A joint as it is typed, which names its members by their ids."""

    id: Text
    title: Text = ""
    drawing: Text = ""
    notes: Text = ""
    support: Support
    gusset: JointGusset | None = None
    members: dict[str, Annotated[Placement, or_its(Placement, "angle", parse_angle, "quantity")]]
    senses: Annotated[Senses, choice(Senses)] = "any"
    load: Annotated[JointLoad, Read(_joint_load, _NONE_OR_BY_CASE, JointLoad)] | None = None
    hand_calc: dict[str, Text] = Field(default_factory=dict)


class Joint(JointKeys, Basis):
    """A joint with the `connections` of its members, in the order of `members`. It takes its basis from them."""

    connections: tuple[Connection, ...]
    design: DesignLimits = Field(default_factory=DesignLimits)
    inherited: tuple[str, ...] = ()  # the keys whose values come from the project's defaults
    in_structure: InstanceOf[JointInStructure] | None = None

    @property
    def detail(self) -> str:
        """A joint is never one of a typical detail."""
        return ""

    @property
    def left_open(self) -> list[str]:
        """The keys that `calcs design` has yet to fill."""
        webs = [] if self.in_structure else open_reinforcement({"support": self.support})
        plate = [f"gusset.{key}" for key in ("thickness", "height") if getattr(self.gusset, key, None) == "auto"]
        members = {f"members.{name}": at for name, at in self.members.items()}
        return plate + webs + open_keys({"support": self.support, **members})


Subject = Connection | Joint  # whatever has its own result and its own sheets
