"""The keys that name a table's file, and those of `schedule`."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.fields import Read, Section, Text, choice
from calcs.units.bending import line_load_unit, moment_unit
from calcs.units.parse import find_unit

Names = Annotated[tuple[str, ...], Read(f.as_list(f.text, 2000), f.SEVERAL)]


class TableFile(Section):
    file: Text
    sheet: Text = ""
    decimal: Annotated[Literal["point", "comma"], choice(("point", "comma"))] | None = None


def _headers(typed: Any) -> dict[str, str]:
    """Each header by its key, which may be dotted or nested."""
    if not isinstance(typed, dict):
        raise Refusal(
            "",
            "A section is needed here.",
            Message("Write each key with its header, as in {{Pu: Axial}}.", form="Choose what each column gives."),
        )
    found: dict[str, str] = {}
    for key, header in typed.items():
        if isinstance(header, dict):
            found |= {f"{key}.{below}": name for below, name in _headers(header).items()}
        elif isinstance(header, list) or not f.text(header):
            raise Refusal(
                key,
                "One header is needed here.",
                Message("Write it as in {{Pu: Axial}}.", form="Choose what the column gives."),
            )
        else:
            found[key] = f.text(header)
    return found


_HEADERS = {"type": "object", "additionalProperties": {"type": ["string", "number", "object"]}}


def _units(typed: Any) -> dict[str, str]:
    """Each unit by its column's header."""
    if not isinstance(typed, dict) or not all(isinstance(unit, str) for unit in typed.values()):
        raise Refusal(
            "",
            "A section is needed here.",
            Message("Write each header with its unit, as in {{Axial: kip}}.", form="Choose each column's unit."),
        )
    for header, unit in typed.items():
        if not (find_unit(unit) or moment_unit(unit) or line_load_unit(unit)):
            raise Refusal(header, f"'{unit[:20]}' is not a unit.", "Use one such as kip, ft, in or kip-ft.")
    return dict(typed)


_UNITS = {"type": "object", "additionalProperties": {"type": "string"}}


class Schedule(TableFile):
    columns: Annotated[dict[str, str], Read(_headers, _HEADERS)] = Field(default_factory=dict)
    column_units: Annotated[dict[str, str], Read(_units, _UNITS)] = Field(default_factory=dict)
    ignore: Names = ()


def files(typed: Any) -> list[Any]:
    """A name, a section or a list of either, as a list of sections."""
    listed = typed if isinstance(typed, list) else [typed]
    return [item if isinstance(item, dict) else {"file": item} for item in listed]


Schedules = Annotated[
    tuple[Schedule, ...], BeforeValidator(files, json_schema_input_type=str | Schedule | list[str | Schedule])
]
