"""The keys that a column may give, and the headers that name each."""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from calcs.catalog.combinations import CASE_NAMES, CASES
from calcs.message import Message
from calcs.project.model import fields as f
from calcs.project.model.connection import Connection
from calcs.project.model.fields import Read
from calcs.project.model.keys import leaves
from calcs.project.model.loads import BENDING_KEYS
from calcs.project.schedules.words import Words, words
from calcs.project.tables.blocks import squeezed

# Keys of a schedule alone. A callout gives several keys of its section.
SENSE, BOLT_COUNT = "sense", "bolts.count"
CALLOUTS = ("bolts", "welds", "gusset", "splice")
LABELS = ("id", "detail", "title", "notes", "drawing")
# What a column of each of these must hold, where its name leaves a doubt.
MEANS = {
    "welds.length": "the length of each weld",
    "bolts.per_line": "the bolts in each line along the force",
    "bolts.end": "the distance from the member's end to the first bolt",
    BOLT_COUNT: "the number of bolts at one end, in all",
    "member.Lc": "the effective length, K times the unbraced length",
    "member.Lb": "Lb, the length between braces against twist in bending",
    "loads.Pu": "Pu (LRFD, tension positive)",
    "loads.Tu": "Tu (LRFD, a tension)",
    "loads.Cu": "Cu (LRFD, a compression without its sign)",
    "loads.Pa": "Pa (ASD, tension positive)",
}

# Other words for a key. Each counts only where no column has the key's own name, the first before the later.
_SYNONYMS = {
    "id": ("member id", "mark", "member mark", "label", "member"),
    "detail": ("typical detail",),
    "member.shape": ("section", "size", "member size"),
    "member.steel": ("material", "steel grade"),
    "member.Lc": ("KL", "effective length"),
    "member.Lc.x": ("KLx", "KxLx"),
    "member.Lc.y": ("KLy", "KyLy"),
    "member.Lc.z": ("KLz", "KzLz"),
    "loads.Tu": ("factored tension",),
    "loads.Cu": ("factored compression",),
    **{f"loads.{case}": others for case, others in CASE_NAMES.items()},
}
# Headers as drafters word them, in any order and with the abbreviations of words.py. They come after the synonyms.
_PHRASES = {
    "id": "brace mark, piece mark, mk, brace id, brace no, brace label, brace name, mark no, tag, hanger mark, brace",
    "detail": "detail, detail no, detail ref, connection detail, connection type",
    "member.shape": "brace size, angle size, rod size, size",
    "member.steel": "brace material, angle material",
    "member.length": "brace length, length",
    "member.K": "k factor",
    BOLT_COUNT: "no of bolts, total bolts, total no of bolts, bolts per end, bolts each end, no of bolts per end, "
    "no of bolts each end",
    "bolts.per_line": "bolts per line, no of bolts per line",
    "bolts.diameter": "bolt dia, bolt size",
    "bolts.grade": "bolt grade, bolt type",
    "bolts.pitch": "bolt spacing",
    "bolts.gage": "bolt gage",
    "bolts.end": "bolt end distance",
    "bolts.holes": "hole type, bolt hole type",
    "welds.size": "weld size, fillet size, fillet weld size, weld leg",
    "welds.length": "weld length each, weld length each side, weld length per side",
    "welds.electrode": "electrode, weld electrode",
    "welds.type": "weld type",
    "bolts": "bolts",
    "welds": "weld, fillet weld",
    **{
        f"{plate}{key}": ", ".join(f"{plate} {extra} {word}" for extra in ("", "plate") for word in typed)
        for plate in ("gusset", "splice")
        for key, typed in (
            ("", ("", "size")),
            (".thickness", ("thk", "t")),
            (".steel", ("material",)),
            (".width", ("width",)),
            (".steel.Fy", ("Fy",)),
            (".steel.Fu", ("Fu",)),
        )
    },
}
BY_PHRASE = 20  # the rank of the first phrase
_KINDS = r"(?:loads\.)?(wind|w|seismic|eq|e)"
_CASE = re.compile(rf"{_KINDS}(?:\.([\w +-]{{1,20}})|([-+]?[xyz][-+]?|[0-9]{{1,2}}|[-+]))", re.IGNORECASE)
_LOOSE_CASE = re.compile(rf"{_KINDS}[ _-]([\w +-]{{1,20}})()", re.IGNORECASE)

# Only a dotted key names a case of these, since Live Floor and Live Partition may be meant to add. S.No is a row's number.
_GRAVITY_CASE = re.compile(r"(?:loads\.)?(L|Lr|S|LL|SL|live|snow)\.(?!nos?$|[nl]$)(\w[\w +-]{0,19})", re.IGNORECASE)

_SPAN_CASE = re.compile(r"(?:loads\.)?transverse\.(L|Lr|S|W|E)\.(\w[\w +-]{0,19})", re.IGNORECASE)
# Without its prefix, each of these may head something else, as Max and Slope do. bending.py tells by the column.
_IN_DOUBT = (
    *(f"loads.{key}" for key in BENDING_KEYS),
    *(
        f"member.{key}"
        for key in ("self_weight", "slope", "stem", "Cb", "Cm", "Lv", "amplify", "axes", "lateral_restraint")
    ),
)
_OF_THE_FRAME = {"base", "beam_end", "horizontal", "stiffeners", "doubler"}
_OF_THE_FRAME |= {"restrained", "elastic", "through", "opposite", "system", "Ry", "Rt", "clear_length", "Lb"}


class Meaning(NamedTuple):
    """Of two columns for one key, the lower rank has it."""

    rank: int
    key: str


@functools.cache
def names() -> dict[str, Meaning]:
    """By each header, squeezed. The keys of `member` and `loads` need no prefix."""
    found = {squeezed(word): Meaning(rank, key) for key in _SYNONYMS for rank, word in enumerate(_SYNONYMS[key], 1)}
    for key in leaves(Connection):
        found[squeezed(key)] = Meaning(0, key)
        if key.startswith(("member.", "loads.")) and key not in (*_IN_DOUBT, "member.clear_length"):
            found[squeezed(key.partition(".")[2])] = Meaning(0, key)
    return found | {squeezed(word): Meaning(0, f"member.steel.{word}") for word in ("Fy", "Fu")}


@functools.cache
def bending_names() -> dict[str, str]:
    """The keys that `names` has only with their prefix, by their own name, squeezed."""
    return {squeezed(short(key)): key for key in _IN_DOUBT}


def bends(key: str) -> bool:
    """Whether the key is of a moment, a shear or a load along the member."""
    return key.startswith("loads.") and key.split(".")[1] in (*BENDING_KEYS, "transverse")


def is_for_bending(key: str) -> bool:
    return bends(key) or key in _IN_DOUBT or key.startswith(("member.Lb", "member.load_point", "member.flange_holes"))


def has_a_common_name(key: str) -> bool:
    """Whether a header that is like this key's last word is so only by chance, as Top, Level, Column and Max are."""
    return is_for_bending(key) or not _OF_THE_FRAME.isdisjoint(key.split("."))


@functools.cache
def phrases() -> dict[Words, Meaning]:
    return {
        words(phrase): Meaning(BY_PHRASE + (rank if key == "id" else 0), key)
        for key, listed in _PHRASES.items()
        for rank, phrase in enumerate(listed.split(", "))
    }


def by_name(name: str) -> Meaning | None:
    """What a header without its unit stands for, if it is a key or a synonym."""
    if not name.lower().startswith("seismic.") and (case := _case_key(name, _CASE)):
        return Meaning(0, case)
    if found := re.fullmatch(r"hand[ _-]?calc\.(.+)", name, re.IGNORECASE):
        return Meaning(0, f"hand_calc.{found[1]}")
    if found := _SPAN_CASE.fullmatch(name):
        return Meaning(0, f"loads.transverse.{found[1].capitalize()}.{found[2]}")
    if squeezed(name) in names() and names()[squeezed(name)].key in _IN_DOUBT and "." not in name.rstrip("."):
        return None  # Member Slope, Loads Max
    if squeezed(name) not in names() and (found := _GRAVITY_CASE.fullmatch(name)):
        return Meaning(0, f"{names()[found[1].lower()].key}.{found[2]}")
    return names().get(squeezed(name))


def loose_case(name: str) -> str:
    """The key of `Wind X`, which is a case only where it holds forces."""
    return _case_key(name, _LOOSE_CASE)


def _case_key(name: str, pattern: re.Pattern[str]) -> str:
    """The dotted key of one wind or seismic case of several."""
    found = pattern.fullmatch(name)
    return f"loads.{'W' if found[1][0] in 'Ww' else 'E'}.{found[2] or found[3]}" if found else ""


def key_of(typed: str) -> str:
    """The dotted key that an entry of `schedule.columns` names, or nothing."""
    own = {squeezed(key): key for key in (SENSE, BOLT_COUNT, *CALLOUTS)}
    found = by_name(typed)
    return own.get(squeezed(typed)) or (found.key if found else bending_names().get(squeezed(typed), ""))


def short_name(key: str) -> Message:
    """A key within a sentence. The terminal has it as short as a header may."""
    return Message("{1}", key, short(key), form="`{0}`")


def short(key: str) -> str:
    """The key as a header or `schedule.columns` may give it."""
    return key.removeprefix("member.").removeprefix("loads.")


def read_of(key: str) -> Read:
    if key.startswith("hand_calc."):
        return Read(f.text, form="text" if key.lower().endswith((".source", ".tolerance")) else "quantity")
    if key == BOLT_COUNT:
        return Read(f.text, form="number")
    if key in (SENSE, *CALLOUTS):
        return Read(f.text)
    cases = (f"{section}.{case}" for section in ("loads", "loads.transverse") for case in CASES)
    return leaves(Connection)[next((case for case in cases if key.startswith(f"{case}.")), key)]
