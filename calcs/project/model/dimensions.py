"""A member's shape by its dimensions."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Any, Literal, NamedTuple

from calcs.catalog import sections
from calcs.catalog.near_shapes import TUBES
from calcs.catalog.shapes import BACK_TO_BACK, Shape
from calcs.catalog.spellings import in_millimeters, name_key, parts_of, plain_name
from calcs.errors import Refusal, refuse_all
from calcs.message import Message
from calcs.project.model.fields import Name, Read, Section, Size, choice, text
from calcs.units.format import fraction, number
from calcs.units.kinds import LENGTH, MM, System, at_most
from calcs.units.parse import NUMERAL, parse_numeral, tidy

Type = Literal["L", "2L", "2L LLBB", "2L SLBB", "I", "tee", "channel", "2C", "tube", "round"]
_OTHER_WORDS = {"angle": "L", "W": "I", "H": "I", "T": "tee", "WT": "tee", "C": "channel", "pipe": "round",
                "CHS": "round", **dict.fromkeys(("HSS", "RHS", "SHS", "box"), "tube")}  # fmt: skip
_THINNEST = 0.04  # in: below this a thickness is a slip of its unit
_STEEPEST = 0.25


def _slope(typed: Any) -> float:
    """Rise over run."""
    words, slope = tidy(text(typed))[:60].lower(), math.inf
    if words == "0":
        slope = 0
    elif found := re.fullmatch(rf"({NUMERAL}) ?(%|°|deg)", words):
        slope = parse_numeral(found[1]) / 100 if found[2] == "%" else math.tan(math.radians(parse_numeral(found[1])))
    elif (found := re.fullmatch(rf"({NUMERAL}) ?(?:in|on|:) ?({NUMERAL})", words)) and parse_numeral(found[2]):
        slope = parse_numeral(found[1]) / parse_numeral(found[2])
    if not 0 <= slope <= _STEEPEST:
        remedy = "Write it as 2 in 12, 14% or 8 deg, and no steeper than 3 in 12; or 0 for parallel faces."
        raise Refusal("", f"'{words}' is not the slope of a flange.", remedy)
    return slope


class Dimensions(Section):
    """A shape that the table lacks. A tube's t is its nominal wall; k runs from an outer face to the toe of a fillet."""

    type: Annotated[Type, choice(Type, **_OTHER_WORDS)]
    name: Name = ""
    d: Size | None = None
    b: Size | None = None
    t: Size | None = None
    bf: Size | None = None
    tf: Size | None = None
    tw: Size | None = None
    k: Size | None = None
    slope: Annotated[float, Read(_slope)] | None = None


class _Form(NamedTuple):
    letters: str
    build: Callable[..., Shape]
    keys: tuple[str, ...]
    room: tuple[tuple[str, int, str], ...]  # a thickness, so many times of which must be less than a size


_FLANGED = ("d", "bf", "tf", "tw")
_WEB = (("tf", 3, "d"), ("tw", 2, "bf"), ("tf", 1, "bf"), ("tw", 2, "d"))
_FORMS = {
    "L": _Form("L", sections.angle, ("d", "b", "t"), (("t", 2, "d"), ("t", 2, "b"))),
    "I": _Form("I", sections.i_shape, _FLANGED, _WEB),
    "tee": _Form("T", sections.tee, _FLANGED, (("tf", 2, "d"), *_WEB[1:])),
    "channel": _Form("C", sections.channel, _FLANGED, _WEB),
    "tube": _Form("Tube ", sections.tube, ("d", "b", "t"), (("t", 4, "d"), ("t", 4, "b"))),
    "round": _Form("Round ", sections.round_tube, ("d", "t"), (("t", 2, "d"),)),
}


def shape_by_dimensions(typed: dict[str, Any]) -> Shape:
    given = Dimensions.model_validate(typed)
    word, _, back = given.type.partition(" ")
    form, pieces = _FORMS[{"2L": "L", "2C": "channel"}.get(word, word)], 2 if word[0] == "2" else 1
    sizes = _sizes(given, form)
    system: System = "SI" if "m" in str(typed["d"]).lower() else "US"
    words = "x".join(number(size / MM) if system == "SI" else fraction(size) for size in sizes.values())
    name = f"{'2' * (pieces - 1)}{form.letters}{words} {LENGTH.unit(system)} {back}".strip()
    shape = form.build(**sizes) if given.slope is None else _sloped(form, sizes, given.slope)
    return replace(
        shape,
        name=given.name or name,
        pieces=pieces,
        k=_fillet_toe(shape, given.k) if given.k else shape.k,
        back=BACK_TO_BACK[back] if back and shape.b != shape.d else "",
        turned=shape.family == "box" and not at_most(sizes["b"], sizes["d"]),
    )


def _sizes(given: Dimensions, form: _Form) -> dict[str, float]:
    stated = {key: value for key, value in given if isinstance(value, float) and key not in ("k", "slope")}
    if "bf" in form.keys and "b" in stated and "bf" not in stated:
        stated["bf"] = stated.pop("b")
    needs = f"Type {given.type} takes {', '.join(form.keys)}."
    otherwise = Message(", or write 'type: round'", form=", or make it type: round") if given.type == "tube" else ""
    refuse_all(
        [Refusal(key, needs, f"Remove '{key}'.") for key in stated if key not in form.keys]
        + [
            Refusal(key, needs, Message("Add '{}'{}.", key, otherwise * (key == "b")))
            for key in form.keys
            if key not in stated
        ]
    )
    remedy = "Check the sizes and their units."
    for thickness, count, size in form.room:
        if stated[thickness] < _THINNEST:
            raise Refusal(thickness, f"{thickness} is below 1 mm, which is outside the method.", remedy)
        if at_most(stated[size], count * stated[thickness]):
            times = f"{count} times " * (count > 1)
            raise Refusal(thickness, f"{size} must be more than {times}{thickness}.", remedy)
    return {key: stated[key] for key in form.keys}


def _sloped(form: _Form, sizes: dict[str, float], slope: float) -> Shape:
    if "tf" not in sizes:
        raise Refusal("slope", "Only the flanges of an I, a tee or a channel can slope.", Message("Remove `'slope'`."))
    shape = replace(form.build(**sizes, slope=slope), slope=float(slope))
    if shape.toe < _THINNEST or at_most(shape.d, shape.k * (1 if shape.family == "tee" else 2)):
        remedy = "Check the slope, and give tf as the mean thickness, midway between the web and the toe."
        raise Refusal("slope", "At this slope the flange has no thickness at its toe, or leaves no web.", remedy)
    return shape


def _fillet_toe(shape: Shape, k: float) -> float:
    if shape.hollow:
        raise Refusal("k", "A tube has no fillets.", Message("Remove `'k'`."))
    most = shape.d / (2 if shape.family in ("I", "channel") else 1)
    if shape.bf:
        most = min(most, shape.tf + (shape.bf - shape.tw) / 2)
    if not at_most(shape.k, k) or at_most(most, k):
        remedy = "Give the distance from the outer face of the flange or leg to the toe of its fillet."
        raise Refusal("k", "k is less than the thickness, or leaves no flat beside the fillet.", remedy)
    return k


def dimensions_remedy(typed: str) -> str:
    """How to give a shape that the table lacks: in full, where its name holds its dimensions."""
    with suppress(Refusal):
        key = name_key(plain_name(typed[:60]))
        pair, one, back = re.findall(r"^(2(?=-?L))?-?(.*?)([LS]LBB)?$", key)[0]
        letters, sizes = parts_of(one)
        sizes = [sizes[0], *sizes] if letters == "SHS" and len(sizes) == 2 else sizes
        if (letters == "L" and len(sizes) == 3) or (letters in TUBES and len(sizes) in (2, 3)):
            word = "L" if letters == "L" else "tube" if len(sizes) == 3 else "round"
            unit = "mm" if in_millimeters(sizes) else "in"
            section = {"type": f"2L {back}".strip() if pair else word}
            section |= {key: f"{size:g} {unit}" for key, size in zip(_FORMS[word].keys, sizes, strict=True)}
            shape_by_dimensions(section)
            return Message(
                "For the shape itself, write {{{}}}.",
                ", ".join((f"{key}: {value}" for key, value in section.items())),
                form="For the shape itself, type its dimensions, as {}.",
            )
    return Message(
        "A member of another shape is given by its dimensions, such as {{type: I, d: …, bf: …, tf: …, tw: …}}.",
        form="A member of another shape is given by its dimensions, such as type: I, d: …, bf: …, tf: …, tw: …",
    )
