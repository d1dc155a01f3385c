"""The typed model of a connection's loads, and of what raises them. Forces are in kip, tension positive."""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, InstanceOf, model_validator
from pydantic.json_schema import SkipJsonSchema

from calcs.advice import Advised, Sentence
from calcs.catalog.combinations import CASE_NAMES, CASES, REVERSIBLE, Method
from calcs.catalog.seismic import LEAST_OVERSTRENGTH, SEISMIC_CODES
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.diagrams import Diagram
from calcs.project.model import fields as f
from calcs.project.model.fields import Flag, Read, Section, Share, choice, fold
from calcs.units.bending import Reversible, SpanLoad, parse_moments, parse_shears, parse_span_load
from calcs.units.kinds import FORCE
from calcs.units.senses import BothSenses, parse_force, parse_senses, without_both_signs

MOST_CASES = 24
MOST_GRAVITY_CASES = 12  # each is combined with every case of the other loads
# Other words for the keys of the cases. In a schedule's header, EL is an elevation.
OTHER_KEYS = {word: case for case, words in CASE_NAMES.items() for word in words} | {"EL": "E"}
# The keys of a required strength: signed or in both senses, then each sense by itself.
GIVEN: dict[Method, tuple[str, str, str]] = {"LRFD": ("Pu", "Tu", "Cu"), "ASD": ("Pa", "Ta", "Ca")}
GIVEN_KEYS = tuple(key for keys in GIVEN.values() for key in keys)
# The keys of the moments about x and y, and of the shears that go with them.
BENDING: dict[Method, tuple[str, str, str, str]] = {
    "LRFD": ("Mux", "Muy", "Vu", "Vu_minor"),
    "ASD": ("Max", "May", "Va", "Va_minor"),
}
BENDING_KEYS = tuple(key for keys in BENDING.values() for key in keys)
MOST_SPAN_LOADS = 50
_BY_NAME = {"type": "object", "additionalProperties": f.TEXT}
_ONE_OR_MANY: dict[str, Any] = {"anyOf": [*f.SEVERAL["anyOf"], _BY_NAME]}


class NamedForce(NamedTuple):
    """One of several cases of one load that never act together. A lone one has no name."""

    name: str
    force: float
    both_signs: bool = False  # it is typed with ±


class LoadCase(NamedTuple):
    """`kind` is D, L, Lr, S, R, W or E."""

    kind: str
    name: str
    force: float
    reverses: bool

    @property
    def key(self) -> str:
        return f"{self.kind}.{self.name}" if self.name else self.kind

    @property
    def names(self) -> set[str]:
        return case_names(self.kind, self.name)

    @property
    def subscript(self) -> str:
        return re.sub(r"[_/ ]", "", self.name)


class BendingCase(NamedTuple):
    """The loads along a member in one load case."""

    kind: str
    name: str
    loads: tuple[SpanLoad, ...]
    reverses: bool

    @property
    def names(self) -> set[str]:
        return case_names(self.kind, self.name)


def case_names(kind: str, name: str) -> set[str]:
    """What stands for a case in `one_way`, in lower case. There, WL and EQ are read as W.L and E.Q."""
    short = () if name else {"W": ("w.l",), "E": ("e.q", "e.l")}.get(kind, ())
    return {kind.casefold(), f"{kind}.{name}".rstrip(".").casefold(), *short}


@dataclass(frozen=True, repr=False)
class Imported:
    """Where an analysis table's required strength stands, and its greatest compression (positive) if it has any."""

    source: str
    compression: float = 0
    compression_source: str = ""
    # Each combination, with the minimum and the maximum force along the member.
    by_combination: tuple[tuple[str, float, float], ...] = ()
    # The forces along each of its members in each combination, where any of them has a moment or a shear.
    diagrams: tuple[Diagram, ...] = ()
    moments_unread: bool = False  # the table has moments or shears, and `forces.moments` leaves them out
    moments_problem: Sentence = ""  # why its moments could not all be read, and the remedy
    torsion: float = 0  # the maximum magnitude, in kip-in
    assumptions: tuple[Sentence, ...] = ()  # how its moments and shears were taken, for the sheet to state
    overstrength: tuple[tuple[str, float, float], ...] = ()  # as `by_combination`, from a structure's own analysis

    def __repr__(self) -> str:
        """Short, but different wherever any value is, since caches are keyed on it."""
        return f"Imported({self.source!r}, {hashlib.sha256(ascii(vars(self)).encode()).hexdigest()})"


def _alternatives(typed: Any) -> tuple[NamedForce, ...]:
    named = {"": typed}
    if isinstance(typed, dict):
        named = {f.text(name): force for name, force in typed.items()}
    elif isinstance(typed, list):
        named = {str(number): force for number, force in enumerate(typed, 1)}
    refuse_count(len(named), MOST_CASES)
    names = set(map(fold, named))
    if names & {"t", "c", "tension", "compression"}:
        cause = "A case is named for its direction, not for its sense."
        raise Refusal(
            "",
            cause,
            Message("Write {{left: 20 kip, right: -60 kip}}.", form="Type them as left: 20 kip, right: -60 kip."),
        )
    if names >= {"x", "y", "z"}:
        cause = "One of x, y and z is vertical, and acts with the others."
        raise Refusal("", cause, "Add it into each horizontal case.")
    return tuple(_alternative(name, force, isinstance(typed, dict)) for name, force in named.items())


def _alternative(name: str, typed: Any, is_named: bool) -> NamedForce:
    if is_named:
        refuse_bad_name(name)
    if fold(name) in ("v", "ev", "vert", "vertical"):
        cause = "These cases never act together, but a vertical effect acts with a horizontal one."
        raise Refusal(name, cause, Message("Add it into each case. For an earthquake's, give `seismic.SDS` instead."))
    try:
        size = without_both_signs(typed)
        return NamedForce(name, parse_force(size or typed or ""), size is not None)
    except Refusal as refusal:
        raise Refusal(name if is_named else "", refusal.cause, refusal.remedy) from None


def _gravity(typed: Any) -> float | tuple[NamedForce, ...]:
    """One force, or by name the cases that never act together."""
    if isinstance(typed, list):
        remedy = Message(
            "Give their sum. If they never act together, name each: {{first: 25 kip, second: 30 kip}}.",
            form="Give their sum. If they never act together, name each, as first: 25 kip, second: 30 kip.",
        )
        raise Refusal("", "A list could be loads that add, or cases that never act together.", remedy)
    if not isinstance(typed, dict):
        return parse_force(typed)
    refuse_count(len(typed), MOST_GRAVITY_CASES)
    names = {fold(f.text(name)) for name in typed}
    if names & {"tension", "compression"} or names >= {"t", "c"} or names == {"c"}:
        remedy = Message(
            "Give it another name, and make a compression negative: {{left: 20 kip, right: -60 kip}}.",
            form="Give it another name, and make a compression negative, as left: 20 kip, right: -60 kip.",
        )
        raise Refusal("", "A case's name does not give its sense.", remedy)
    cases = []
    for name, force in typed.items():
        refuse_bad_name(name := f.text(name))
        try:
            cases.append(NamedForce(name, parse_force("" if force is None else force)))
        except Refusal as refusal:
            raise Refusal(name, refusal.cause, refusal.remedy) from None
    return tuple(cases)


def refuse_count(count: int, most: int) -> None:
    if not 1 <= count <= most:
        raise Refusal("", f"There are {count} cases.", f"Give from 1 to {most}.")


def refuse_bad_name(name: str) -> None:
    if not re.fullmatch(r"[\w +-]{1,20}", name):
        raise Refusal("", f"'{name[:40]}' cannot name a case.", "Use up to 20 letters, digits, spaces and signs.")


def _case_key(typed: Any) -> str:
    """W, E, or one case of them: W.up, Wx."""
    text = f.text(typed)
    kind = next((case for word, case in OTHER_KEYS.items() if len(word) > 2 and fold(word) == fold(text)), "")
    found = re.fullmatch(r"([WE])[ ._]?(.{0,20})", kind or text, re.IGNORECASE)
    if not found:
        remedy = Message(
            "Write [W], or [W.up] for one case of several.", form="Type W, or W.up for one case of several."
        )
        raise Refusal("", f"'{text[:40]}' is not a wind or seismic case.", remedy)
    return f"{found[1].upper()}.{found[2]}".rstrip(".")


def _tension(typed: Any) -> float:
    if (force := parse_force(typed)) < 0:
        raise Refusal("", "A tension is given as a magnitude.", "Give a compression under Cu or Ca, and 0 here.")
    return force


class SpanCase(NamedTuple):
    """The loads along a member in one case, which add. A lone case has no name."""

    name: str
    loads: tuple[SpanLoad, ...]


def _span_loads(typed: Any) -> tuple[SpanLoad, ...]:
    loads: tuple[SpanLoad, ...] = f.as_list(parse_span_load, MOST_SPAN_LOADS)(typed)
    return loads


def _one_span_case(typed: Any) -> tuple[SpanCase, ...]:
    return (SpanCase("", _span_loads(typed)),)


def _span_cases(typed: Any) -> tuple[SpanCase, ...]:
    """One case, or by name the cases that never act together."""
    if not isinstance(typed, dict):
        return _one_span_case(typed)
    refuse_count(len(typed), MOST_GRAVITY_CASES)
    cases = []
    for name, loads in typed.items():
        refuse_bad_name(name := f.text(name))
        try:
            cases.append(SpanCase(name, _span_loads(loads)))
        except Refusal as refusal:
            raise Refusal(name, refusal.cause, refusal.remedy) from None
    return tuple(cases)


OneSpanCase = Annotated[tuple[SpanCase, ...], Read(_one_span_case, f.SEVERAL, form="quantity")]
SpanCases = Annotated[tuple[SpanCase, ...], Read(_span_cases, _ONE_OR_MANY, form="quantity")]


class Transverse(Section):
    """Loads along a member, downward positive: by case, or already combined for each method."""

    D: OneSpanCase = ()
    L: SpanCases = ()
    Lr: SpanCases = ()
    S: SpanCases = ()
    R: OneSpanCase = ()
    W: SpanCases = ()
    E: SpanCases = ()
    LRFD: OneSpanCase = ()
    ASD: OneSpanCase = ()

    @property
    def by_case(self) -> bool:
        return any(getattr(self, kind) for kind in CASES)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.by_case and (self.LRFD or self.ASD):
            raise Refusal("", "Load cases and combined loads are mixed.", "Give D, L, … or LRFD and ASD, not both.")
        if not (self.by_case or self.LRFD or self.ASD):
            raise Refusal(
                "",
                "No load is given.",
                Message(
                    "Write {{D: 0.2 kip/ft, S: 3 kip at 5 ft}}, or remove this key.",
                    form="Type a load such as 0.2 kip/ft or 3 kip at 5 ft, or remove this section.",
                ),
            )
        return self


Moments = Annotated[Reversible, Read(parse_moments, form="quantity")]
Shears = Annotated[Reversible, Read(parse_shears, form="quantity")]
OneWay = Annotated[tuple[str, ...], Read(f.as_list(_case_key, 2 * MOST_CASES), f.SEVERAL)]
Load = Annotated[float, Read(parse_force, form="quantity")]
Gravity = Annotated[float | tuple[NamedForce, ...], Read(_gravity, {"anyOf": [f.TEXT, _BY_NAME]}, form="quantity")]
Alternatives = Annotated[tuple[NamedForce, ...], Read(_alternatives, _ONE_OR_MANY, form="quantity")]
Required = Annotated[float | BothSenses, Read(parse_senses, _ONE_OR_MANY, form="quantity")]
Tension = Annotated[float, Read(_tension, form="quantity")]
Compression = Annotated[float, Read(lambda typed: abs(parse_force(typed)), form="quantity")]


class Loads(Section):
    """Axial forces, tension positive, by case or as required strengths; and what bends the member."""

    D: Load | None = None
    L: Gravity | None = None
    Lr: Gravity | None = None
    S: Gravity | None = None
    R: Load | None = None
    W: Alternatives | None = None
    E: Alternatives | None = None
    one_way: OneWay = ()
    Pu: Required | None = None
    Pa: Required | None = None
    Tu: Tension | None = None
    Cu: Compression | None = None
    Ta: Tension | None = None
    Ca: Compression | None = None
    Mux: Moments | None = None
    Muy: Moments | None = None
    Vu: Shears | None = None
    Vu_minor: Shears | None = None
    Max: Moments | None = None
    May: Moments | None = None
    Va: Shears | None = None
    Va_minor: Shears | None = None
    transverse: Transverse | None = None
    imported: SkipJsonSchema[dict[Method, InstanceOf[Imported]]] = Field(default_factory=dict)
    # Why moments or shears in its row of a schedule could not be used, each with the remedy.
    unread_bending: SkipJsonSchema[tuple[Advised, ...]] = ()

    @property
    def cases(self) -> list[LoadCase]:
        found, one_way = [], {key.casefold() for key in self.one_way}
        for kind in CASES:
            value = getattr(self, kind)
            if isinstance(value, tuple):
                for name, force, both_signs in value:
                    case = LoadCase(kind, name, force, False)
                    reverses = kind in REVERSIBLE and (both_signs or one_way.isdisjoint(case.names))
                    found.append(case._replace(reverses=reverses))
            elif value is not None:
                found.append(LoadCase(kind, "", value, False))
        return found

    @property
    def bending_cases(self) -> list[BendingCase]:
        """The loads along the member that are given by case."""
        one_way = {key.casefold() for key in self.one_way}
        return [
            BendingCase(kind, name, loads, kind in REVERSIBLE and one_way.isdisjoint(case_names(kind, name)))
            for kind in (CASES if self.transverse else ())
            for name, loads in getattr(self.transverse, kind)
        ]

    def given(self, method: Method) -> BothSenses | None:
        """The required strengths that are given outright, without what a force table adds."""
        signed, tension, compression = (getattr(self, key) for key in GIVEN[method])
        if signed is None and tension is None and compression is None:
            return BothSenses(0, 0) if self.bends and not self.has_axial else None
        if not isinstance(signed, BothSenses):
            signed = BothSenses(max(0.0, signed or 0), max(0.0, -(signed or 0)))
        return BothSenses(tension or signed.tension, compression or signed.compression)

    @property
    def has_axial(self) -> bool:
        return any(getattr(self, key) is not None for key in (*CASES, *GIVEN_KEYS))

    @property
    def bends(self) -> bool:
        """Whether a moment, a shear or a load along the member is typed."""
        return any(getattr(self, key) is not None for key in (*BENDING_KEYS, "transverse"))

    @property
    def any(self) -> bool:
        return self.has_axial or self.bends

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.cases and any(map(self.given, GIVEN)):
            raise Refusal("", "Load cases and required strengths are mixed.", "Give D, L, … or Pu and Pa, not both.")
        for keys in GIVEN.values():
            signed, tension, compression = (getattr(self, key) for key in keys)
            pulls, pushes = signed if isinstance(signed, BothSenses) else ((signed or 0) > 0, (signed or 0) < 0)
            if (pulls and tension is not None) or (pushes and compression is not None):
                other = keys[1] if pulls and tension is not None else keys[2]
                cause = f"{keys[0]} and {other} give the same sense."
                raise Refusal(keys[0], cause, f"Give {keys[1]} and {keys[2]} alone.")
        return self


SeismicSystem = Literal["OCBF", "SCBF", "none"]


class Seismic(Section):
    """With this section, E is the horizontal effect QE of ASCE 7. `system` puts the member under AISC 341, as a brace."""

    system: Annotated[SeismicSystem, choice(SeismicSystem)] | None = None
    code: Annotated[str, choice(SEISMIC_CODES, **{name[5:]: name for name in SEISMIC_CODES})] | None = None
    SDS: Annotated[float, Read(f.factor(0, 4, "1.0"), form="number")] | None = None
    rho: Annotated[float, Read(f.factor(1, 1.5, "1.3"), form="number")] = 1.0
    Omega0: Annotated[float, Read(f.factor(1, 4, "2"), form="number")] = 1.0
    collector: Flag = False

    @model_validator(mode="after")
    def _overstrength_of_the_system(self) -> Self:
        if self.is_braced_frame and not self.states("Omega0"):
            vars(self)["Omega0"] = LEAST_OVERSTRENGTH
        elif self.is_braced_frame and self.Omega0 < LEAST_OVERSTRENGTH:
            cause = f"An {self.system} has an overstrength factor of at least {LEAST_OVERSTRENGTH:g}."
            raise Refusal("Omega0", cause, "Remove Omega0, or give that of the building's system.")
        return self

    @property
    def is_braced_frame(self) -> bool:
        return self.system in ("OCBF", "SCBF")

    @property
    def has_effects(self) -> bool:
        """Whether E is the horizontal effect, which these factors raise. `system: none` alone changes no force."""
        return self.is_braced_frame or bool(self.model_fields_set - {"system", "code"})


Magnitude = Annotated[float, Read(f.sized(FORCE, zero=True), form="quantity")]


class ByMethod(Section):
    LRFD: Magnitude | None = None
    ASD: Magnitude | None = None


def by_method(typed: Any) -> float | ByMethod:
    if isinstance(typed, dict):
        return ByMethod.model_validate(typed)
    if without_both_signs(typed) or (force := parse_force(typed)) < 0:
        raise Refusal("", "This force has no sign: it acts in each sense that the loads have.", "Give its size alone.")
    return force


Factored = Annotated[float | ByMethod, Read(by_method, f.FACTORED, ByMethod, form="quantity")]


def for_method(force: float | ByMethod | None, method: Method) -> float:
    if force is None or isinstance(force, float):
        return force or 0.0
    return (force.LRFD if method == "LRFD" else force.ASD) or 0.0


class ConnectionForce(Section):
    """The least that a connection is checked for. `develop` is a share of the member's available yielding strength."""

    minimum: Factored | None = None
    develop: Share | None = None
