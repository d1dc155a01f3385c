"""The types of the model's fields: how each is read from text, and how the schema describes it."""

from __future__ import annotations

import datetime
import functools
import re
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, PlainValidator, WithJsonSchema

from calcs.errors import Refusal, nearest, printable
from calcs.message import Message
from calcs.project.model.dates import parse_date
from calcs.units.kinds import AREA, LENGTH, STRESS, Kind
from calcs.units.parse import NUMERAL, parse_numeral, parse_quantity, tidy

MOST_PER_LINE = 100
MOST_LINES = 24
LONGEST_TEXT = 50_000
LONGEST_NAME = 40
Auto = Literal["auto"]
Form = Literal["text", "number", "quantity"]
TEXT: dict[str, Any] = {"type": ["string", "number"]}
SEVERAL: dict[str, Any] = {"anyOf": [TEXT, {"type": "array", "items": TEXT}]}
ONE_OR_TWO: dict[str, Any] = {"anyOf": [TEXT, {"type": "array", "items": TEXT, "minItems": 2, "maxItems": 2}]}
FACTORED: dict[str, Any] = {"anyOf": [TEXT, {"type": "object", "properties": {"LRFD": TEXT, "ASD": TEXT}}]}
POINTS: dict[str, Any] = {"type": "array", "items": {"type": "array", "items": TEXT, "minItems": 2, "maxItems": 2}}


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", arbitrary_types_allowed=True, defer_build=True)

    def states(self, key: str) -> bool:
        """Whether the input gave `key`, so that its value is not a default."""
        return key in self.model_fields_set


class ListEntry(Section):
    """A section that is typed as one of a list, so its keys are named by its number, as in beams[2].weld."""


class Read:
    """Field metadata: `parse` turns what was typed into the value, and `schema` tells an editor what may be typed.

    `form` tells a schedule whether the cell holds a number, and whether that takes its column's unit.
    """

    def __init__(
        self, parse: Callable[[Any], Any], schema: Mapping[str, Any] = TEXT, section: Any = None, form: Form = "text"
    ) -> None:
        self.parse, self.schema, self.section, self.form = parse, dict(schema), section, form

    @property
    def several(self) -> bool:
        return self.schema in (SEVERAL, POINTS)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return PlainValidator(self.parse).__get_pydantic_core_schema__(Any, handler)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return WithJsonSchema(self.schema).__get_pydantic_json_schema__(schema, handler)


def text(typed: Any) -> str:
    if isinstance(typed, dict | list):
        raise Refusal(
            "", "Text is needed here, not a list or a section.", Message("Put it in quotes.", form="Type it again.")
        )
    if len(str(typed)) > LONGEST_TEXT:
        raise Refusal("", f"The text is longer than {LONGEST_TEXT:,} characters.", "Move it to a narrative file.")
    return "" if typed is None else str(typed).strip()


@functools.lru_cache(maxsize=4096)
def fold(word: str) -> str:
    return re.sub(r"[\s_-]", "", tidy(word)).casefold()


def choice(options: Any, **aliases: str) -> Read:
    """One of a Literal's words, in any letter case or spacing."""
    names = get_args(options) or tuple(options)
    known = {fold(name): name for name in names} | {fold(alias): name for alias, name in aliases.items()}

    def parse(typed: Any) -> str:
        if fold(text(typed)) not in known:
            raise Refusal("", f"'{text(typed)[:60]}' is not a choice here.", nearest(text(typed), names))
        return str(known[fold(text(typed))])

    return Read(parse, {"enum": list(names)})


def word_or_section(*words: str) -> dict[str, Any]:
    """The schema of a section for which one of `words` may stand."""
    return {"anyOf": [{"enum": list(words)}, TEXT, {"type": "object"}]}


def sized(kind: Kind, zero: bool = False) -> Callable[[Any], float]:
    def parse(typed: Any) -> float:
        value = parse_quantity(typed, kind)
        if value < 0 or (value == 0 and not zero):
            cause = f"'{tidy(str(typed))}' is {'negative' if value else 'zero'}."
            raise Refusal("", cause, f"Give a positive {kind.name}.")
        return value

    return parse


def count(most: int) -> Callable[[Any], int]:
    def parse(typed: Any) -> int:
        found = re.fullmatch(r"([0-9]{1,9})(\.0*)?", tidy(text(typed)))
        if not found or not 1 <= int(found[1]) <= most:
            raise Refusal("", f"'{text(typed)[:60]}' is not a count from 1 to {most}.", "Give a whole number.")
        return int(found[1])

    return parse


def _numeral(number: str, remedy: str) -> float:
    """`remedy` holds an example that suits the key."""
    if not re.fullmatch(NUMERAL, number[:41]):
        raise Refusal("", f"'{number[:40]}' is not a number.", remedy)
    return parse_numeral(number)


def factor(low: float, high: float, example: str) -> Callable[[Any], float]:
    def parse(typed: Any) -> float:
        number, remedy = tidy(text(typed)), f"Give a factor such as {example}."
        if number.startswith("-") or not low <= (value := _numeral(number, remedy)) <= high:
            raise Refusal("", f"'{number[:60]}' is not from {low:g} to {high:g}.", remedy)
        return value

    return parse


def one_or_list(parse: Callable[[Any], Any], most: int = MOST_LINES) -> Callable[[Any], Any]:
    def each(typed: Any) -> Any:
        if not isinstance(typed, list):
            return parse(typed)
        if not 1 <= len(typed) <= most:
            raise Refusal("", f"The list has {len(typed)} entries.", f"Give from 1 to {most}.")
        return tuple(map(parse, typed))

    return each


def as_list(parse: Callable[[Any], Any], most: int = MOST_LINES) -> Callable[[Any], Any]:
    return lambda typed: one_or_list(parse, most)(typed if isinstance(typed, list) else [typed])


def or_auto(parse: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda typed: "auto" if isinstance(typed, str) and fold(typed) == "auto" else parse(typed)


def _name(typed: Any) -> str:
    name = " ".join(printable(text(typed)).split())
    if len(name) > LONGEST_NAME:
        raise Refusal("", f"A name has at most {LONGEST_NAME} characters.", Message("Put the rest in `'notes'`."))
    return name


def flag(typed: Any) -> bool:
    word = fold(text(typed))
    if word not in ("true", "yes", "y", "on", "1", "false", "no", "n", "off", "0"):
        raise Refusal("", f"'{text(typed)[:60]}' is neither true nor false.", "Write true or false.")
    return word in ("true", "yes", "y", "on", "1")


def _share(typed: Any) -> float:
    number, remedy = tidy(text(typed)), "Give a factor such as 0.85."
    value = _numeral(number.removeprefix("-").rstrip("% "), remedy) / (100 if number.endswith("%") else 1)
    if number.startswith("-") or not 0.001 <= value <= 1:
        raise Refusal("", f"'{number[:60]}' is not above 0 and at most 1.", remedy)
    return value


size = sized(LENGTH)
offset = sized(LENGTH, zero=True)

Text = Annotated[str, Read(text)]
Name = Annotated[str, Read(_name)]
Size = Annotated[float, Read(size, form="quantity")]
AreaSize = Annotated[float, Read(sized(AREA), form="quantity")]
Strength = Annotated[float, Read(sized(STRESS), form="quantity")]
Share = Annotated[float, Read(_share, form="number")]
Flag = Annotated[bool, Read(flag, {"type": "boolean"})]
Date = Annotated[datetime.date, Read(lambda typed: parse_date(text(typed)), {"type": "string"})]
