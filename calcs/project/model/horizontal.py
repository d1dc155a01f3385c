"""The typed model of a horizontal gusset, which is clipped, tabbed or bolted to one or two beams."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import create_model

from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.fields import Flag, ListEntry, Read, Section, Size, choice
from calcs.project.model.frame import (
    Attached,
    ClipAngles,
    ColumnBolts,
    Offset,
    Signed,
    Tab,
    open_keys,
    or_its,
)
from calcs.project.model.materials import ShapeName, SteelSpec, shape_name

Flange = Literal["top", "bottom"]


def _cutout(typed: Any) -> tuple[float, float]:
    if not (isinstance(typed, list) and len(typed) == 2):
        raise Refusal(
            "",
            "This is no cutout.",
            Message(
                "Write its two sides, as [6 in, 8 in]: along each beam in turn.",
                form="Type its two sides, as 6 in, 8 in: along each beam in turn.",
            ),
        )
    return f.size(typed[0]), f.size(typed[1])


if TYPE_CHECKING:
    _From = ListEntry
else:  # `from` is a word of Python's, so it cannot be written as a field
    _From = create_model("From", __base__=ListEntry, **{"from": (Signed | None, None)})


class HorizontalBeam(_From):
    """A beam, and what fastens the gusset to it."""

    shape: ShapeName
    steel: SteelSpec
    face: Annotated[Literal["web", "flange"], choice(("web", "flange"))] | None = None
    from_end: Size | None = None
    angles: Annotated[ClipAngles, or_its(ClipAngles, "shape", f.or_auto(shape_name), "text")] | None = None
    tab: Annotated[Tab, or_its(Tab, "thickness", f.or_auto(f.size), "quantity")] | None = None
    flange: Annotated[Flange, choice(Flange, true="bottom", yes="bottom")] | None = None
    bolts: ColumnBolts
    weld: Annotated[float | f.Auto, Read(f.or_auto(f.size), form="quantity")] | None = None
    filler: Offset | None = None
    length: Size | None = None
    extent: Size | None = None
    opposite: Flag = True
    connection: Size | None = None


class HorizontalColumn(Section):
    """The column that a cutout lets pass. Its depth lies `along` one of the beams."""

    shape: ShapeName
    along: Annotated[Literal["first", "second"], choice(("first", "second"))] | None = None


class Horizontal(Attached):
    start: Size | None = None
    beams: tuple[HorizontalBeam, ...]
    cutout: Annotated[tuple[float, float], Read(_cutout, f.ONE_OR_TWO, form="quantity")] | None = None
    column: Annotated[HorizontalColumn, or_its(HorizontalColumn, "shape", shape_name, "text")] | None = None
    level: Size | None = None

    @property
    def left_open(self) -> list[str]:
        """The keys that `calcs design` has yet to fill."""
        return open_keys({beam_key(i): beam for i, beam in enumerate(self.beams)})


def beam_key(index: int) -> str:
    """Where the input describes a beam."""
    return f"horizontal.beams[{index + 1}]"
