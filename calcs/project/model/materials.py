"""How a steel, a shape, a bolt and an electrode are read, wherever they stand: by name, or as the engineer's own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import model_validator

from calcs.catalog.bolts import OWN, USUAL_GRADES, BoltSize, Grade, find_bolt, find_grade
from calcs.catalog.shapes import SOURCE, Shape, find_shape
from calcs.catalog.steels import STEELS, steel_name
from calcs.catalog.welds import ELECTRODES, GivenElectrode, electrode_name
from calcs.errors import Fault, Refusal, nearest
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.dimensions import Dimensions, dimensions_remedy, shape_by_dimensions
from calcs.project.model.fields import Name, Read, Section, Strength
from calcs.units.kinds import STRESS, at_least

# Each is one value, though it may be given as a section: it is inherited whole or not at all.
WHOLE = ("steel", "shape", "grade", "electrode")


class Strengths(Section):
    name: Name = ""
    Fy: Strength
    Fu: Strength
    Ry: Annotated[float, Read(f.factor(1, 2, "1.1"), form="number")] | None = None
    Rt: Annotated[float, Read(f.factor(1, 2, "1.1"), form="number")] | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if not at_least(self.Fu, self.Fy):
            raise Refusal("Fu", "Fu is below Fy.", "The tensile strength is the larger: check both values.")
        return self


def _stress_up_to(ksi: float, what: str) -> Read:
    """The limit is above any that is made, and below any that is a number of MPa typed as ksi."""

    def parse(typed: Any) -> float:
        stress = f.sized(STRESS)(typed)
        if stress > ksi:
            raise Refusal("", f"No {what} is as strong as {f.text(typed)}.", "Check its unit.")
        return stress

    return Read(parse, form="quantity")


class BoltStrengths(Section):
    """Nominal stresses on the unthreaded area, as in Table J3.2."""

    name: Name = ""
    Fnv: Annotated[float, _stress_up_to(120, "bolt in shear")]
    Fnt: Annotated[float, _stress_up_to(160, "bolt")] | None = None
    rivet: f.Flag = False

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.Fnt and not at_least(self.Fnt, self.Fnv):
            raise Refusal("Fnt", "Fnt is below Fnv.", "The tensile stress is the larger: check both values.")
        return self


class WeldStrength(Section):
    name: Name = ""
    FEXX: Annotated[float, _stress_up_to(150, "electrode")]


def _grade(typed: dict[str, Any]) -> Grade:
    given = BoltStrengths.model_validate(typed)
    name = given.name or ("driven" if given.rivet else "fastener as given")
    return Grade(OWN, "", name, Fnv=given.Fnv, Fnt=given.Fnt or 0, rivet=given.rivet)


def _electrode(typed: dict[str, Any]) -> GivenElectrode:
    given = WeldStrength.model_validate(typed)
    return GivenElectrode(given.name or "as given", given.FEXX)


def shape_name(typed: Any) -> str:
    """The name as typed: what a plate's sizes mean is known only with the connection's units."""
    if isinstance(typed, dict):
        raise Refusal("", "Only a member's shape may be given by its dimensions.", f"Name a shape of the {SOURCE}.")
    try:
        find_shape(f.text(typed), "US")
    except Refusal as refusal:
        try:
            find_shape(f.text(typed), "SI")
        except Refusal:
            raise refusal from None
    return f.text(typed)


def _member_shape(typed: str) -> str:
    try:
        return shape_name(typed)
    except Refusal as refusal:
        if refusal.fault not in (Fault.UNKNOWN_SHAPE, Fault.MISSPELLED_SHAPE):
            raise
        raise Refusal("", refusal.cause, Message("{} {}", refusal.remedy, dimensions_remedy(typed))) from None


def _in_braces(text: str, section: type[Section]) -> dict[str, str]:
    """A section in one cell of a schedule: {Fy: 50 ksi, Fu: 65 ksi}."""
    keys, found = {f.fold(key): key for key in section.model_fields}, {}
    for entry in text[1:-1].split(", "):
        typed, _, value = entry.partition(":")
        if (key := keys.get(f.fold(typed[:60]))) is None:
            raise Refusal(
                "",
                Message("'{}' is not a key here.", typed.strip()[:60], form="'{}' is not one of its values."),
                nearest(typed.strip(), keys.values()),
            )
        if key in found:
            raise Refusal("", f"'{key}' is given twice.", "Keep one.")
        found[key] = value.strip()
    return found


def _named_or_own(
    by_name: Callable[[str], Any], own: Callable[[dict[str, Any]], Any], section: type[Section], *usual: str
) -> Read:
    def parse(typed: Any) -> Any:
        if isinstance(typed, dict):
            return own(typed)
        text = f.text(typed)
        return own(_in_braces(text, section)) if text.startswith("{") and text.endswith("}") else by_name(text)

    typed = {
        key: {"type": "boolean"} if one.annotation is bool else f.TEXT for key, one in section.model_fields.items()
    }
    keys = {"type": "object", "properties": typed, "additionalProperties": False}
    return Read(parse, {"anyOf": [*([{"enum": list(usual)}] if usual else []), f.TEXT, keys]}, section)


SteelSpec = Annotated[str | Strengths, _named_or_own(steel_name, Strengths.model_validate, Strengths, *STEELS)]
ShapeName = Annotated[str, Read(shape_name)]
MemberShape = Annotated[str | Shape, _named_or_own(_member_shape, shape_by_dimensions, Dimensions)]
Diameter = Annotated[BoltSize, Read(find_bolt, form="quantity")]
BoltGrade = Annotated[Grade, _named_or_own(find_grade, _grade, BoltStrengths, *USUAL_GRADES)]
Electrode = Annotated[str | GivenElectrode, _named_or_own(electrode_name, _electrode, WeldStrength, *ELECTRODES)]
BoltsInLine = Annotated[int, Read(f.count(f.MOST_PER_LINE), form="number")]
