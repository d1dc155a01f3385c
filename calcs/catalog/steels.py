"""Specified minimum strengths by designation. Each system has its own printed values; docs/materials.md gives the sources."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcs.advice import Advised, Sentence
from calcs.errors import Refusal, by_its_values
from calcs.message import Message, sentences
from calcs.units.format import size
from calcs.units.kinds import MM, MPA, System, at_most
from calcs.units.parse import tidy


class Tier(NamedTuple):
    """Fy and Fu in ksi and in MPa, up to a thickness or diameter in inches."""

    ksi: tuple[float, float]
    mpa: tuple[float, float]
    up_to: float = math.inf


_36, _50, _50W = Tier((36, 58), (250, 400)), Tier((50, 65), (345, 450)), Tier((50, 70), (345, 485))
_55, _60, _65 = Tier((55, 70), (380, 485)), Tier((60, 75), (415, 520)), Tier((65, 80), (450, 550))
_A500B, _A500C = Tier((46, 58), (315, 400)), Tier((50, 62), (345, 425))


def _metric(*steps: tuple[float, float, float]) -> tuple[Tier, ...]:
    """From Fy and Fu in MPa, each up to a thickness in millimeters."""
    return tuple(Tier((Fy * MPA, Fu * MPA), (Fy, Fu), t * MM) for Fy, Fu, t in steps)


def _inch(*steps: tuple[float, float, float]) -> tuple[Tier, ...]:
    return tuple(Tier((Fy, Fu), (Fy / MPA, Fu / MPA), t) for Fy, Fu, t in steps)


def _european(Fu: float, *yields: float) -> tuple[Tier, ...]:
    return _metric(*((Fy, Fu, t) for Fy, t in zip(yields, (16, 40, 63, 80, 100), strict=False)))


_CSA = {
    "260W": _metric((260, 410, 65)),
    "300W": _metric((300, 440, 65)),
    "350W": _metric((350, 450, 65)),
    "38W": _inch((38, 60, 2.5), (36, 60, 4)),
    "44W": _inch((44, 64, 2.5), (40, 64, 4)),
    "50W": _inch((50, 65, 2.5), (46, 65, 4)),
}
_EN = {
    "S235": _european(360, 235, 225, 215, 215, 215),
    "S275": _european(410, 275, 265, 255, 245, 235),
    "S355": _european(470, 355, 345, 335, 325, 315),
}
# A rolled shape of these steels goes by its thickest element. One of an ASTM steel has the first row's strength.
BY_THICKNESS = {f"G40.21-{grade}": rows for grade, rows in _CSA.items()} | _EN
BY_THICKNESS |= {f"{grade}H": rows[:2] for grade, rows in _EN.items()}

STEELS: dict[str, tuple[Tier, ...]] = {
    "A36": (_36._replace(up_to=8), Tier((32, 58), (220, 400))),
    "A992": (_50,),
    "A572-42": (Tier((42, 60), (290, 415)),),
    "A572-50": (_50,),
    "A572-55": (_55,),
    "A572-60": (_60,),
    "A572-65": (_65,),
    "A529-50": (_50,),
    "A529-55": (_55,),
    "A588": (_50W._replace(up_to=4), Tier((46, 67), (315, 460), 5), Tier((42, 63), (290, 435), 8)),
    "A709-36": (_36,),
    "A709-50": (_50,),
    "A709-50S": (_50,),
    "A709-50W": (_50W,),
    "A709-HPS50W": (_50W,),
    "A709-HPS70W": (Tier((70, 85), (485, 585)),),
    "A709-HPS100W": (Tier((100, 110), (690, 760), 2.5),),
    "A913-50": (_50,),
    "A913-60": (_60,),
    "A913-65": (_65,),
    "A913-70": (Tier((70, 90), (485, 620)),),
    "A913-80": (Tier((80, 95), (550, 655)),),
    "A500-B": (_A500B,),
    "A500-C": (_A500C,),
    "A1085": (_50,),
    "A1065-50": (Tier((50, 60), (345, 415)),),
    "A53-B": (Tier((35, 60), (240, 415)),),
    "F1554-36": (Tier((36, 58), (248, 400), 4),),
    "F1554-55": (Tier((55, 75), (380, 517), 4),),
    "F1554-105": (Tier((105, 125), (724, 862), 3),),
    "A193-B7": (Tier((105, 125), (720, 860), 2.5), Tier((95, 115), (655, 795), 4), Tier((75, 100), (515, 690), 7)),
    "A449": (Tier((92, 120), (635, 830), 1), Tier((81, 105), (560, 725), 1.5), Tier((58, 90), (400, 620), 3)),
    "A307": (Tier((36, 60), (248, 414), 4),),
    "A7": _inch((33, 60, math.inf)),
    "A500-B42": (Tier((42, 58), (290, 400)),),
    "A500-C46": (Tier((46, 62), (315, 425)),),
    **BY_THICKNESS,
}
ROUND_BEFORE_2021 = {"A500-B": STEELS["A500-B42"], "A500-C": STEELS["A500-C46"]}
FULL_WALL = ("A1085", "A1065-50")
NOT_FOR_WELDING = ("F1554-105", "A193-B7", "A449")
Form = Literal["plate", "rod", "shape", "round", "box", "pipe"]
_ANY = math.inf
_A709 = {"plate": 4, "rod": 4, "shape": _ANY}
_FORMS: dict[str, dict[str, float]] = {
    "A572-42": {"plate": 6, "rod": 6, "shape": _ANY},
    "A572-50": {"plate": 4, "rod": 11, "shape": _ANY},
    "A572-55": {"plate": 2, "rod": 3.5, "shape": _ANY},
    "A572-60": {"plate": 1.25, "rod": 3.5, "shape": 2},
    "A572-65": {"plate": 1.25, "rod": 1.25, "shape": 2},
    "A529-50": {"plate": 1, "rod": 3.5, "shape": 1.5},
    "A529-55": {"plate": 1, "rod": 3, "shape": 1.5},
    **dict.fromkeys(("A709-36", "A709-50", "A709-50W", "A709-HPS50W"), _A709),
    **{name: {"plate": 4} for name in ("A709-HPS70W", "A709-HPS100W")},
    **{name: {"shape": _ANY} for name in STEELS if name.startswith(("A992", "A913", "A709-50S"))},
    **{name: {"round": _ANY, "box": _ANY} for name in STEELS if name.startswith(("A500", "A1085")) or name[-1] == "H"},
    **{f"G40.21-{grade}": {"plate": _ANY, "rod": _ANY, "shape": 40 * MM} for grade in _CSA},
    **{
        name: {"plate": _ANY, "rod": _ANY, "shape": 40 * MM, "round": _ANY, "box": _ANY}
        for name in ("G40.21-350W", "G40.21-50W")
    },
    "A53-B": {"pipe": _ANY},
    "A1065-50": {"box": _ANY},
    **{name: {"rod": _ANY} for name in STEELS if name.startswith(("F1554", "A193", "A449", "A307"))},
}
STRONGEST_YIELD = 130  # ksi: a given Fy above it is more likely a number of MPa
INCREDIBLE_YIELD = 200  # ksi: above any pin or bar, and below any structural steel's number of MPa


def thickest_made(name: str, form: Form) -> float:
    """The greatest plate, rod, flange or leg that the steel's standard has long covered; 0 where it has no such form."""
    usual = dict.fromkeys(("plate", "rod", "shape"), _ANY)
    return max(_FORMS.get(one, usual).get(form, 0) for one in name.split("/"))


@dataclass(frozen=True)
class Steel:
    name: str  # empty where the engineer gave Fy and Fu; A36/A572-50 for two designations
    Fy: float
    Fu: float
    given_name: str = ""
    Ry: float | None = None  # these two only where the engineer gave them
    Rt: float | None = None

    @property
    def label(self) -> str:
        if not self.name:
            return f"{self.given_name or 'Steel'} as given"
        return self.name.replace("G40.21-", "CSA G40.21 ").replace("-", " Gr. ")

    @property
    def reading(self) -> Sentence:
        """What was assumed of the name, if anything."""
        if "/" in self.name:
            return Advised(
                f"{self.label} has the lesser strengths of its grades.", "Name one grade alone to take its own."
            )
        return "The A7 steel is of 1939 or later. Earlier issues may be weaker." if self.name == "A7" else ""


def _key(name: str) -> str:
    text = tidy(name[:100]).upper()
    text = re.sub(r"^(?:CAN/)?(?:CSA)?[ -]*(?:G ?40\.20/)?G ?40\.21M?(?:-\d\d\b)?|^CSA", "G4021", text)
    text = re.sub(r"^(?:BS )?EN ?10(?:025|21[09])(?:-[12])?|(?<=W)[ ,]*CLASS [CH]$", "", text)
    text = re.sub(r"^[ -]*(S ?\d{3}) ?(?:J[R02]|K2)? ?(H?)(?: ?\+ ?(?:N|AR))?$", r"\1\2", text)
    metric = r"|(?<=\d)M(?![A-Z])" if text.startswith(("A", "F")) else ""  # A572M, but S355M is another steel
    return re.sub(rf"^ASTM|GRADE|GR(?=[. \dABC])|FY(?=\d){metric}|[^A-Z0-9]", "", text)


_NAMES = {_key(name): name for name in STEELS} | {
    "A99250": "A992",
    "A1085A": "A1085",
    "A1065": "A1065-50",
    "A572345": "A572-50",
    **dict.fromkeys(("A500B46", "A500BRECT"), "A500-B"),
    **dict.fromkeys(("A500C50", "A500CRECT"), "A500-C"),
    **dict.fromkeys(("A307A", "A307B"), "A307"),
    **{grade: f"G40.21-{grade}" for grade in _CSA if grade != "50W"},  # A709 has a 50W too
}


def steel_name(typed: str) -> str:
    text = re.sub(r"(?i)(A\d+) ?/ ?\1M", r"\1", tidy(typed[:100]))  # A992/A992M
    if name := _NAMES.get(_key(text)):
        return name
    first, *others = text.split("/")
    if others and (name := _NAMES.get(_key(first))):
        standard = name.partition("-")[0]
        names = [name, *(_NAMES.get(_key(other)) or _NAMES.get(_key(f"{standard}-{other}"), "") for other in others)]
        if all(names):
            return "/".join(dict.fromkeys(names))
    remedy = sentences(_offer(_key(text)), by_its_values(typed, "Fy", "Fu"))
    raise Refusal("", f"'{typed[:60]}' is not a known steel.", remedy)


def _offer(key: str) -> str:
    """The grades of a standard that is named alone; or the steel that is as strong as the name says, and no stronger."""
    graded = {name: name.partition("-") for name in STEELS if "-" in name}
    if grades := [name for name, (standard, _, _) in graded.items() if _key(standard) == key]:
        return f"Give its grade: {', '.join(grades)}."
    found = re.fullmatch(r"(A\d{3}|F1554)?(\d\d)(W|KSI)?", key)
    if not found:
        return ""
    if key == "50W":
        return "Did you mean G40.21-50W or A709-50W?"
    standard, Fy = found[1] or "A572", int(found[2])
    names = [name for name, parts in graded.items() if parts[0] == standard and parts[2].isdigit()]
    weaker = [name for name in ("A36", *names) if Fy - 5 <= STEELS[name][0].ksi[0] <= Fy]
    return f"Did you mean {weaker[-1]}?" if weaker and (found[1] or STEELS[weaker[-1]][0].ksi[0] == Fy) else ""


def find_steel(
    name: str, system: System, thickness: float = 0, early_round: bool = False, rolled: bool = False
) -> Steel:
    """`thickness` is a plate's, a rod's diameter, or that of the thickest element of a shape, `rolled` or not.

    `early_round`: round HSS made to A500 before its 2021 issue.
    """
    found = []
    for one in name.split("/"):
        rows = (ROUND_BEFORE_2021.get(one) if early_round else None) or STEELS[one]
        t = 0 if rolled and one not in BY_THICKNESS else thickness
        row = next((row for row in rows if at_most(t, row.up_to)), None)
        if row is None:
            cause = f"{one} has no listed strength above {size(rows[-1].up_to, system)}."
            raise Refusal(
                "",
                cause,
                Message(
                    "Choose another steel, or give {{Fy: …, Fu: …}}.",
                    form="Choose another steel, or type its strengths, as Fy: …, Fu: …",
                ),
            )
        found.append(row.ksi if system == "US" else (row.mpa[0] * MPA, row.mpa[1] * MPA))
    return Steel(name, min(Fy for Fy, _ in found), min(Fu for _, Fu in found))
