"""The keys of `forces`, which name an analysis program's tables."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from calcs.catalog.combinations import Method
from calcs.errors import KeyCause, Refusal, refuse_all
from calcs.message import Message
from calcs.project.model.fields import Flag, Read, Section, Text, choice, text
from calcs.project.model.sources import Names, TableFile, files
from calcs.units.bending import moment_unit
from calcs.units.kinds import LENGTH
from calcs.units.parse import find_unit

Program = Literal["ETABS", "SAP2000", "RISA-3D", "STAAD"]
# The major and minor moments of a single angle are about x and y, about w and z, or about z and w.
AngleAxes = Literal["geometric", "principal", "principal swapped"]


def _moment_unit(typed: Any) -> str:
    if not moment_unit(name := text(typed)):
        raise Refusal("", f"'{name[:20]}' is not a unit of moment.", "Use one such as kip-ft, kip-in or kN-m.")
    return name


def _length_unit(typed: Any) -> str:
    if not (unit := find_unit(name := text(typed))) or unit[0] != LENGTH:
        raise Refusal("", f"'{name[:20]}' is not a unit of length.", "Use ft, in, m, cm or mm.")
    return name


class ForceColumns(Section):
    """The headers of a force table, where they are not the program's own."""

    id: Text = ""
    combination: Text = ""
    force: Text = ""
    moment: Text = ""
    moment_minor: Text = ""
    shear: Text = ""
    shear_minor: Text = ""
    torsion: Text = ""
    station: Text = ""


class ForceTableKeys(TableFile):
    program: Annotated[Program, choice(Program, SAP="SAP2000", RISA="RISA-3D", **{"STAAD.Pro": "STAAD"})] | None = None
    LRFD: Names = ()
    ASD: Names = ()
    columns: ForceColumns = Field(default_factory=ForceColumns)
    tension: Annotated[Literal["positive", "negative"], choice(("positive", "negative"))] | None = None
    unit: Text = ""
    moments: Flag = True
    moment_unit: Annotated[str, Read(_moment_unit)] = ""
    station_unit: Annotated[str, Read(_length_unit)] = ""
    angle_axes: Annotated[AngleAxes, choice(AngleAxes)] | None = None

    @property
    def patterns(self) -> dict[Method, tuple[str, ...]]:
        listed: dict[Method, tuple[str, ...]] = {"LRFD": self.LRFD, "ASD": self.ASD}
        return {method: names for method, names in listed.items() if names}

    @model_validator(mode="after")
    def _complete(self) -> Self:
        faults = []
        if self.program and self.tension:
            faults.append(
                Refusal("tension", f"{self.program} has its own sign.", Message("Remove `'tension'` or `'program'`."))
            )
        if not self.program and not (self.columns.id and self.columns.force):
            remedy: str = Message(
                "Add 'program' (ETABS, SAP2000, RISA-3D or STAAD), or 'columns: {{id: …, combination: …, force: …}}'.",
                form="Choose its `program`, or say which columns hold the member, the combination and the force.",
            )
            faults.append(Refusal("program", "The table's layout is not given.", remedy))
        elif not self.program:
            if not self.tension:
                remedy = Message(
                    "Add 'tension: positive' or 'tension: negative'.", form="Set `tension` to positive or negative."
                )
                faults.append(Refusal("tension", "The sign of tension in this table is not given.", remedy))
            if not self.columns.combination:
                remedy = "Add it. A table with one force for each member can be a schedule, with a Pu column."
                faults.append(Refusal("columns.combination", KeyCause.MISSING, remedy))
        if not self.patterns:
            remedy = Message(
                'List each method\'s by name or pattern, as in LRFD: ["DStlS*"].',
                form="Choose each method's, by name or by a pattern such as DStlS*.",
            )
            faults.append(Refusal("LRFD", "No combination is listed.", remedy))
        refuse_all(faults)
        return self


ForceTables = Annotated[
    tuple[ForceTableKeys, ...], BeforeValidator(files, json_schema_input_type=ForceTableKeys | list[ForceTableKeys])
]
