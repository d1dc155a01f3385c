"""The typed model of a gusset's attachment: one welded edge, or a corner."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple

from pydantic import create_model

from calcs.catalog.bolts import find_grade
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.fields import Auto, Flag, Read, Section, Size, choice, fold
from calcs.project.model.loads import ByMethod, Factored, by_method
from calcs.project.model.materials import BoltGrade, Diameter, Electrode, ShapeName, SteelSpec, shape_name
from calcs.units.angles import parse_angle
from calcs.units.kinds import LENGTH
from calcs.units.parse import parse_quantity

Face = Literal["flange", "web", "wall", "plate", "stem", "legs"]
Heel = Literal["far", "near"]
Drawn = Literal["above", "below", "left", "right"]  # where a gusset lies, beside its support
UPRIGHT = 10  # degrees: a member that leans less than this is a vertical, as on a sloping chord


length_factor = f.factor(0.05, 20, "1.0")


def _weld(typed: Any) -> float | str:
    return {"cjp": "CJP", "auto": "auto"}.get(fold(f.text(typed))) or f.size(typed)


def _utilization(typed: Any) -> float:
    number = f.text(typed)
    return f.factor(0, 100, "40 %")(number[:-1]) / 100 if number.endswith("%") else f.factor(0, 1, "0.4")(number)


def _work_point(typed: Any) -> tuple[float, float] | str:
    if isinstance(typed, list) and len(typed) == 2:
        return parse_quantity(typed[0], LENGTH), parse_quantity(typed[1], LENGTH)
    if isinstance(typed, str) and fold(typed) == "corner":
        return "corner"
    raise Refusal(
        "",
        "This is no work point.",
        Message(
            "Write corner, or [2 in, 3 in] from the column's face and the beam's flange.",
            form="Type corner, or two distances such as 2 in, 3 in from the column's face and the beam's flange.",
        ),
    )


def _shift(typed: Any) -> float | ByMethod | str:
    return "all" if isinstance(typed, str) and fold(typed) == "all" else by_method(typed)


Angle = Annotated[float, Read(parse_angle, form="quantity")]
EdgeWeld = Annotated[float | Literal["CJP"] | Auto, Read(_weld, form="quantity")]
EdgeLength = Annotated[float | Auto, Read(f.or_auto(f.size), form="quantity")]
Signed = Annotated[float, Read(lambda typed: parse_quantity(typed, LENGTH), form="quantity")]
LengthFactor = Annotated[float, Read(length_factor, form="number")]
Offset = Annotated[float, Read(f.offset, form="quantity")]
# A size that the design works out from the others, if it is "auto". An open value is refused before any check.
FollowingSize = Annotated[float, Read(f.or_auto(f.size), form="quantity")]


def _fillet_or_groove(typed: Any) -> float | str:
    return "CJP" if fold(f.text(typed)) == "cjp" else f.size(typed)


GivenWeld = Annotated[float | Literal["CJP"], Read(_fillet_or_groove, form="quantity")]


OpenSize = EdgeLength  # any size, or auto


class StiffenerKeys(Section):
    thickness: OpenSize
    width: Size
    weld: OpenSize
    steel: SteelSpec = "A36"
    length: Size | None = None
    electrode: Electrode = "E70"


class DoublerKeys(Section):
    thickness: OpenSize
    weld: EdgeWeld
    steel: SteelSpec = "A36"
    electrode: Electrode = "E70"


class Reinforced(Section):
    """What reinforces a web behind a loaded flange, and what holds that web from swaying."""

    stiffeners: StiffenerKeys | None = None
    doubler: DoublerKeys | None = None
    Lb: Size | None = None
    restrained: Flag = False
    elastic: Flag = False


class SupportingKeys(Reinforced):
    """The steel that an edge is fastened to."""

    shape: ShapeName | None = None
    steel: SteelSpec
    face: Annotated[Face, choice(Face)] | None = None
    side: Annotated[Literal["long", "short"], choice(("long", "short"))] = "long"
    utilization: Annotated[float, Read(_utilization, form="number")] | None = None
    from_end: Size | None = None


class Attached(Section):
    """What one edge and a corner have in common."""

    angle: Angle | None = None
    start: FollowingSize | None = None
    heel: Annotated[Heel, choice(Heel)] = "far"
    electrode: Electrode = "E70"
    ductility: Flag = True
    drawn: Annotated[Drawn, choice(("above", "below"))] = "above"


class Support(SupportingKeys, Attached):
    thickness: Size | None = None
    length: EdgeLength | None = None
    weld: EdgeWeld | None = None
    offset: Signed = 0
    work_point: Signed | None = None
    shear: Factored | None = None
    gage: Offset | None = None  # of a rod
    through: Flag = True
    drawn: Annotated[Drawn, choice(Drawn)] = "above"  # left or right makes the support a column


class HangerSupport(Reinforced):
    shape: ShapeName
    steel: SteelSpec
    from_end: Size | None = None
    shear: Factored | None = None


class Beam(Reinforced):
    shape: ShapeName
    steel: SteelSpec
    reaction: Factored | None = None
    transfer: Factored | None = None


if TYPE_CHECKING:
    _From = Section
else:  # `from` is a word of Python's, so it cannot be written as a field
    _From = create_model("From", __base__=Section, **{"from": (Offset, ...)})


class ToBeam(_From):
    length: EdgeLength
    weld: EdgeWeld


# A fitting's size and its number of bolts may be "auto", which no check sees: an open value is refused before them.
_thickness, _angles = f.or_auto(f.size), f.or_auto(shape_name)
Thickness = Annotated[float, Read(_thickness, form="quantity")]


class ClipAngles(Section):
    shape: Annotated[str, Read(_angles)]
    steel: SteelSpec | None = None


class EndPlate(Section):
    thickness: Thickness
    width: Size | None = None
    steel: SteelSpec | None = None


class Tab(Section):
    thickness: Thickness
    steel: SteelSpec | None = None
    reach: Size | None = None


class ColumnBolts(Section):
    diameter: Diameter
    grade: BoltGrade = find_grade("A325-N")
    per_line: Annotated[int, Read(f.or_auto(f.count(f.MOST_PER_LINE)), form="number")]
    pitch: Size
    gage: Size | None = None
    end: Size | None = None


def or_its(section: type[Section], key: str, parse: Callable[[Any], Any], form: f.Form) -> Read:
    """A section, or the value of its one needed key."""

    def read(typed: Any) -> Section:
        if not isinstance(typed, dict):
            parse(typed)
        return section.model_validate(typed if isinstance(typed, dict) else {key: typed})

    return Read(read, {"anyOf": [f.TEXT, {"type": "object"}]}, section, form)


class FittingKeys(Section):
    """A fitting, with its bolts and its weld."""

    length: EdgeLength | None = None
    weld: EdgeWeld | None = None
    angles: Annotated[ClipAngles, or_its(ClipAngles, "shape", _angles, "text")] | None = None
    end_plate: Annotated[EndPlate, or_its(EndPlate, "thickness", _thickness, "quantity")] | None = None
    tab: Annotated[Tab, or_its(Tab, "thickness", _thickness, "quantity")] | None = None
    bolts: ColumnBolts | None = None
    opposite: Flag = True


class ToColumn(FittingKeys, _From):
    weld: EdgeWeld


class BeamTab(Tab):
    edge: Size | None = None


class BeamBolts(ColumnBolts):
    lines: Annotated[tuple[float, ...], Read(f.as_list(f.size, 3), f.SEVERAL, form="quantity")] = ()
    deformation: Flag = True


class Cope(Section):
    top: Offset = 0
    bottom: Offset = 0
    length: Size


class BeamEndKeys(FittingKeys):
    """A beam's own connection. In a corner its support is the column."""

    tab: Annotated[BeamTab, or_its(BeamTab, "thickness", _thickness, "quantity")] | None = None
    length: Size | None = None
    bolts: BeamBolts
    edge: Size | None = None
    setback: Size | None = None
    top: Size | None = None
    cope: Cope | None = None
    braced: Flag = False
    integrity: Flag = False


class BeamSupport(SupportingKeys):
    thickness: Size | None = None
    girder: Flag | None = None


class BeamEndToSupport(BeamEndKeys):
    to: BeamSupport
    electrode: Electrode = "E70"


class Corner(Attached):
    beam: Beam
    column: SupportingKeys
    to_beam: ToBeam
    to_column: ToColumn | None = None
    beam_end: BeamEndKeys | None = None
    work_point: Annotated[tuple[float, float] | str, Read(_work_point, f.ONE_OR_TWO, form="quantity")] | None = None
    shift: Annotated[float | ByMethod | str, Read(_shift, f.FACTORED, ByMethod, "quantity")] | None = None


class AtJoint(NamedTuple):
    """A joint that a member meets at, and the thickness of its plate; 0 where that is left open.

    `is_a_V` says that this member leans one way there, and another the other way.
    """

    id: str
    thickness: float
    is_a_V: bool = False
    angle: float = 90  # of the member to the joint's support, in degrees


FITTING_SIZES = (("angles", "shape"), ("end_plate", "thickness"), ("tab", "thickness"))


def open_keys(edges: Mapping[str, Section | None]) -> list[str]:
    """The keys that are left open in some edges, which are given by their dotted keys, and in their fittings."""
    found = []
    for path, edge in edges.items():
        found += [f"{path}.{key}" for key in ("length", "weld", "start") if getattr(edge, key, None) == "auto"]
        for part, key in (("bolts", "per_line"), *FITTING_SIZES):
            if getattr(getattr(edge, part, None), key, None) == "auto":
                found.append(f"{path}.{part}.{key}")
    return found


def open_reinforcement(webs: Mapping[str, Reinforced | None]) -> list[str]:
    """The keys that are left open in the stiffeners and the doubler of each of these, which go by their paths."""
    return [
        f"{path}.{name}.{key}"
        for path, web in webs.items()
        for name in ("stiffeners", "doubler")
        for key in ("thickness", "weld")
        if getattr(getattr(web, name, None), key, None) == "auto"
    ]
