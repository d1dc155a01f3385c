"""The typed model of a base: a gusset between a column and its base plate, with the rods and the concrete under them."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field

from calcs.catalog.anchor_rods import LARGEST_ROD, SMALLEST_ROD
from calcs.catalog.combinations import Method
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.fields import Auto, Read, Section, Size, choice, fold
from calcs.project.model.frame import Attached, EdgeLength, EdgeWeld, Offset, Signed, SupportingKeys, ToBeam, open_keys
from calcs.project.model.loads import Loads
from calcs.project.model.materials import SteelSpec
from calcs.units.kinds import LENGTH, MM, STRESS, at_least, at_most
from calcs.units.parse import parse_quantity

_MOST_RODS = 24
_CONCRETE = 1.0, 20.0  # ksi: outside these, the unit is more likely wrong


def _rod_diameter(typed: Any) -> float:
    metric = re.fullmatch(r"m([0-9]{2})", fold(f.text(typed)))
    d = int(metric[1]) * MM if metric else f.size(typed)
    if not (at_least(d, SMALLEST_ROD) and at_most(d, LARGEST_ROD)):
        raise Refusal("", "Rods of this size are outside the method.", "Use 1/2 in to 2-1/2 in, or M12 to M60.")
    return d


def _two_sizes(typed: Any) -> tuple[float, float]:
    if not isinstance(typed, list) or len(typed) != 2:
        raise Refusal(
            "",
            "Two sizes are needed.",
            Message(
                "Write [24 in, 10 in], with that in the brace's plane first.",
                form="Type two, as 24 in, 10 in, with that in the brace's plane first.",
            ),
        )
    return f.size(typed[0]), f.size(typed[1])


def _rod_place(typed: Any) -> tuple[float, float]:
    if not isinstance(typed, list) or len(typed) != 2:
        remedy = Message(
            "Write [[toward the brace, across], …], each from the plate's middle and with its unit.",
            form="Type each rod's distances toward the brace and across, with a semicolon between rods, each from the "
            "plate's middle and with its unit.",
        )
        raise Refusal("", "Each rod needs two distances.", remedy)
    return parse_quantity(typed[0], LENGTH), parse_quantity(typed[1], LENGTH)


def _concrete_strength(typed: Any) -> float:
    try:
        strength = f.sized(STRESS)(typed)
    except Refusal as refusal:
        raise Refusal("", refusal.cause, "Write a stress such as 4 ksi or 28 MPa.") from None
    if not _CONCRETE[0] <= strength <= _CONCRETE[1]:
        raise Refusal(
            "", f"{f.text(typed)} is no strength of structural concrete.", "Check its unit: 4 ksi, or 28 MPa."
        )
    return strength


TwoSizes = Annotated[tuple[float, float], Read(_two_sizes, f.SEVERAL, form="quantity")]
RodPlaces = Annotated[
    tuple[tuple[float, float], ...], Read(f.as_list(_rod_place, _MOST_RODS), f.POINTS, form="quantity")
]


class BaseColumn(SupportingKeys):
    """The column, with the forces that it has above the gusset."""

    loads: Loads = Field(default_factory=Loads)


class BaseEdge(ToBeam):
    """One of the gusset's two welded edges."""


class BasePlate(Section):
    thickness: EdgeLength
    length: Size
    width: Size
    steel: SteelSpec
    weld: EdgeWeld
    offset: Signed = 0


class Washers(Section):
    welded: f.Flag = False
    weld: Size | None = None
    width: Size | None = None
    thickness: Size | None = None


def _washers(typed: Any) -> Washers:
    if isinstance(typed, dict):
        return Washers.model_validate(typed)
    return Washers.model_validate({"welded": str(choice(("loose", "welded")).parse(typed) == "welded")})


class Rods(Section):
    diameter: Annotated[float | Auto, Read(f.or_auto(_rod_diameter), form="quantity")]
    steel: SteelSpec
    spacing: TwoSizes | None = None
    at: RodPlaces | None = None
    hole: Size | None = None
    washers: Annotated[Washers, Read(_washers, f.word_or_section("loose", "welded"), Washers)] = Field(
        default_factory=Washers
    )


class Concrete(Section):
    fc: Annotated[float, Read(_concrete_strength, form="quantity")]
    pier: TwoSizes | None = None
    grout: Offset | None = None


class Lug(Section):
    thickness: Size
    width: Size
    embedment: Size
    weld: Size
    steel: SteelSpec | None = None


class ByLug(Section):
    lug: Lug


def _shear_path(typed: Any) -> str | ByLug:
    if isinstance(typed, dict):
        return ByLug.model_validate(typed)
    if fold(f.text(typed)) not in ("rods", "friction"):
        remedy = Message(
            "Write rods or friction. For a lug, give its thickness, width, embedment and weld under `'lug'`."
        )
        raise Refusal("", f"'{f.text(typed)[:60]}' is no path for the shear.", remedy)
    return fold(f.text(typed))


class Base(Attached):
    column: BaseColumn
    to_column: BaseEdge
    to_plate: BaseEdge
    plate: BasePlate
    rods: Rods
    concrete: Concrete
    shear: Annotated[
        Literal["rods", "friction"] | ByLug, Read(_shear_path, f.word_or_section("rods", "friction"), ByLug)
    ] = "rods"
    work_point: Offset | None = None

    @property
    def left_open(self) -> list[str]:
        """The keys that `calcs design` has yet to fill."""
        sizes = {"base.plate.thickness": self.plate.thickness, "base.rods.diameter": self.rods.diameter}
        welded = {"base.to_column": self.to_column, "base.to_plate": self.to_plate, "base.plate": self.plate}
        return [*open_keys({**welded, "base": self}), *(key for key, value in sizes.items() if value == "auto")]


class BaseCase(NamedTuple):
    """What reaches a base at one time: the tension in the brace and in the column, and the column's shear and moment.

    A positive shear acts toward the brace's side, and a positive moment presses that side down.
    """

    label: str
    brace: float
    column: float
    shear: float = 0
    moment: float = 0


class AnalyzedBase(NamedTuple):
    """The cases of a structure's analysis at one base. `is_seismic`: some of them hold an earthquake."""

    cases: tuple[tuple[Method, BaseCase], ...]
    is_seismic: bool
