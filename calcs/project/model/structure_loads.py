"""The typed model of a structure's loads, and of its limits on deflection."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal, NamedTuple

from calcs.catalog.combinations import CASES
from calcs.errors import Refusal, nearest
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.fields import Read, Section, fold
from calcs.project.model.loads import MOST_GRAVITY_CASES, OTHER_KEYS, OneWay, refuse_bad_name, refuse_count
from calcs.units.bending import line_load_unit, number_and_unit, parse_area_load, parse_line_load
from calcs.units.kinds import FORCE, LENGTH
from calcs.units.parse import FORCE_UNIT, NUMERAL, parse_numeral, parse_quantity, tidy

MOST_LOADS = 2000  # in one case
_FORMS = Message(
    "Write 20 psf or 0.5 kip/ft on a truss, {{node: C, down: 10 kip}}, or {{member: TC, down: 0.3 kip/ft}}.",
    form="Choose where it acts under `on`, and type a load such as 20 psf, 0.3 kip/ft or 10 kip.",
)
_LOAD_KEYS = ("node", "member", "down", "right", "at")


class Amount(NamedTuple):
    """A force; or a force on each inch of length, or on each square inch of area."""

    size: float
    per: Literal["point", "length", "area"]


class TypedLoad(NamedTuple):
    """One load as it is typed: on a `node`, on a `member`, or with neither on a truss's roof. `path` is its place in its case."""

    down: Amount | None
    right: Amount | None = None
    node: str = ""
    member: str = ""
    at: float | None = None
    path: tuple[str | int, ...] = ()


class TypedCase(NamedTuple):
    """Loads that add. A lone case has no name."""

    name: str
    loads: tuple[TypedLoad, ...]


def _amount(typed: Any) -> Amount:
    _, unit = number_and_unit(typed, _FORMS)
    if not unit or re.fullmatch(FORCE_UNIT, unit, re.IGNORECASE):
        return Amount(parse_quantity(typed, FORCE), "point")
    return Amount(parse_line_load(typed), "length") if line_load_unit(unit) else Amount(parse_area_load(typed), "area")


def _at_key(key: str, parse: Callable[[Any], Any], typed: Any) -> Any:
    """Parse a value, and name its key in any refusal."""
    try:
        return parse(typed)
    except Refusal as refusal:
        raise Refusal(".".join(filter(None, (key, refusal.key))), refusal.cause, refusal.remedy) from None


def _is_one_load(typed: Any) -> bool:
    return isinstance(typed, dict) and not {"node", "member"}.isdisjoint(map(fold, typed))


def typed_load(typed: Any) -> TypedLoad:
    if not isinstance(typed, dict):
        return TypedLoad(_amount(typed))
    keys = {fold(key): value for key, value in typed.items()}
    for key in (key for key in typed if fold(key) not in _LOAD_KEYS):
        turned = {"up": "Write down with a minus sign.", "left": "Write right with a minus sign."}
        raise Refusal(
            "",
            Message("A load has no key '{}'.", key[:40], form="A load has no '{}'."),
            turned.get(fold(key)) or nearest(key, _LOAD_KEYS),
        )
    if ("node" in keys) == ("member" in keys):
        raise Refusal("", "A load is on either a node or a member.", _FORMS)
    if not keys.keys() & {"down", "right"}:
        raise Refusal("", "The load has no size.", "Add 'down' or 'right'.")
    down, right = (_at_key(key, _amount, keys[key]) if key in keys else None for key in ("down", "right"))
    at = _at_key("at", f.offset, keys["at"]) if "at" in keys else None
    names = {key: f.text(keys[key]) for key in ("node", "member") if key in keys}
    if not all(names.values()):
        raise Refusal("", "The load does not say what it is on.", _FORMS)
    return TypedLoad(down, right, names.get("node", ""), names.get("member", ""), at)


def _loads(typed: Any) -> tuple[TypedLoad, ...]:
    if not isinstance(typed, list):
        return (typed_load(typed),)
    loads: tuple[TypedLoad, ...] = f.as_list(typed_load, MOST_LOADS)(typed)
    return tuple(load._replace(path=(number,)) for number, load in enumerate(loads))


def _one_case(typed: Any) -> tuple[TypedCase, ...]:
    if isinstance(typed, dict) and not _is_one_load(typed):
        raise Refusal(
            "",
            "This load has one case, whose parts add.",
            Message("List them: [15 psf, {{member: bottom, down: 5 psf}}].", form="Give each as a load of its own."),
        )
    return (TypedCase("", _loads(typed)),)


def _cases(typed: Any) -> tuple[TypedCase, ...]:
    """One case, or by name the cases that never act together."""
    if not isinstance(typed, dict) or _is_one_load(typed):
        return _one_case(typed)
    refuse_count(len(typed), MOST_GRAVITY_CASES)
    for name in typed:
        refuse_bad_name(name)
    if len(set(map(fold, typed))) < len(typed):
        raise Refusal("", "Two cases have one name.", "Give each its own.")
    return tuple(TypedCase(name, _at_key(name, _loads, loads)) for name, loads in typed.items())


_ANY_LOADS = {"type": ["string", "number", "array", "object"]}
OneCase = Annotated[tuple[TypedCase, ...], Read(_one_case, _ANY_LOADS, form="quantity")]
Cases = Annotated[tuple[TypedCase, ...], Read(_cases, _ANY_LOADS, form="quantity")]


class ByCase(Section):
    """Unfactored loads on a structure, downward positive."""

    D: OneCase = ()
    L: Cases = ()
    Lr: Cases = ()
    S: Cases = ()
    R: Cases = ()


class StructureLoads(ByCase):
    W: Cases = ()
    E: Cases = ()
    one_way: OneWay = ()


def leaning_loads(typed: Any) -> ByCase:
    """Gravity by case; or 0 or none, where no other column leans on the structure."""
    if isinstance(typed, dict):
        return ByCase.model_validate(typed)
    if fold(f.text(typed)) != "none" and parse_quantity(typed, FORCE):
        raise Refusal(
            "",
            "The load on leaning columns is given by case.",
            Message(
                "Write {{D: 200 kip, S: 120 kip}}, or none.",
                form="Type the load of each case, such as 200 kip, or set `none` to true.",
            ),
        )
    return ByCase()


class DeflectionLimit(NamedTuple):
    """The span over `ratio`; or else `size`."""

    ratio: float | None
    size: float | None = None


def deflection_limit(typed: Any) -> DeflectionLimit:
    text = tidy(f.text(typed))[:80]
    if found := re.fullmatch(rf"(?:L|H|span) ?/ ?({NUMERAL})", text, re.IGNORECASE):
        if (ratio := parse_numeral(found[1])) >= 10:
            return DeflectionLimit(ratio)
    elif re.match(r"[0-9.]", text) and not re.search("/ ?[a-z]", text, re.IGNORECASE):
        return DeflectionLimit(None, f.sized(LENGTH)(text))
    raise Refusal("", f"'{text[:40]}' is not a limit on deflection.", "Write L/240, or a length such as 1 in.")


class DeflectionTerm(NamedTuple):
    """A factor on a kind of load, or on its one case `name`."""

    factor: float
    kind: str
    name: str = ""


def deflection_terms(typed: str) -> tuple[DeflectionTerm, ...]:
    """The loads that a limit is for: S, D + S, D + 0.7S, or 0.42W.up."""
    kinds = {fold(word): kind for word, kind in OTHER_KEYS.items()} | {fold(kind): kind for kind in CASES}
    terms = []
    for part in tidy(typed[:200]).split("+"):
        found = re.fullmatch(r" ?([0-9]*\.?[0-9]+)? ?\*? ?([A-Za-z ]+?)(?:\.(.+?))? ?", part)
        if not found or fold(found[2]) not in kinds:
            raise Refusal("", f"'{part.strip()[:40]}' is not a load.", "Write S, D + S, or 0.42W.up.")
        terms.append(DeflectionTerm(float(found[1] or 1), kinds[fold(found[2])], found[3] or ""))
    if len({term.kind for term in terms}) < len(terms):
        raise Refusal(
            "", "One kind of load is named twice.", "Cases of one kind never act together: give each its own limit."
        )
    return tuple(terms)
