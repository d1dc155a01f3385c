"""Whether a column that is not read could change a result, by its header or by its cells."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Collection, Sequence

from calcs.catalog.bolts import find_grade
from calcs.catalog.steels import steel_name
from calcs.errors import Refusal
from calcs.message import Message, key_names
from calcs.project.model.connection import Connection
from calcs.project.model.fields import fold
from calcs.project.model.keys import leaves
from calcs.project.schedules.headings import ColumnHeading
from calcs.project.schedules.job import Job
from calcs.project.schedules.keys import SENSE, by_name, has_a_common_name, names
from calcs.project.schedules.meanings import Ambiguity, likely_key
from calcs.project.schedules.senses import sense_of
from calcs.project.schedules.words import FORCES, OTHER_STEEL, PARTS, Words, word_set, words
from calcs.project.tables.blocks import squeezed
from calcs.units.kinds import FORCE, LENGTH, STRESS, Kind
from calcs.units.parse import find_unit, tidy

# These are keys too, but a column of such a name is as often about something else.
_PLAIN_WORDS = ("type", "count", "end", "at", "head", "size", "length", "x", "y", "z", "k", "lrfd", "asd", "minimum",
                "develop", "collector", "sds", "rho", "omega0", "unbraced", "pretensioned")  # fmt: skip
_LIKE_MANY = ("title", "notes", "drawing", "id", "member.connector_type", "member.continuous", "member.single_angle")
_REMARKS = word_set("remarks description location status finish paint coating")
# No check takes the results of another calculation, nor where a member stands.
_RESULTS = word_set(
    "weight capacity available allowable strength resistance φ phi pn rn φpn φrn phipn phirn ratio dcr uc unity "
    "utilization check result shear moment deflection"
)
_PLACES = word_set(
    "grid gridline level floor story storey bay zone elevation elev el tos height camber trib tributary node joint "
    "sheet drawing dwg date by cost price cut ship shipping area x y z rx ry rz combination combo lc source"
)
_HARMLESS = tuple(map(words, ("load case", "load type", "k", "bolt length", "total length", "washers", "nuts")))
_SUPPORTS = word_set("beam column girder")
_INPUT = PARTS | word_set(
    "diameter thickness material pitch gage edge distance hole slip faying fillet electrode stagger staggered threads "
    "thread row tension compression force uplift unbraced stitch connector connectors filler fillers slot leg legs "
    "length span pretensioned pretension omega overstrength double pieces angles eccentricity "
    "lb lx ly lz kx ky kz tg tp db nb lw le"
)
_LIKELY = {
    "end distance": "bolts.end", "edge distance": "bolts.end", "bolt edge distance": "bolts.end",
    "pitch": "bolts.pitch", "gage": "bolts.gage", "bolt per row": "bolts.per_line", "bolt count per row": "bolts.per_line",
    "diameter": "bolts.diameter", "thickness": "gusset.thickness", "plate thickness": "gusset.thickness",
    "plate": "gusset", "connection plate": "gusset", "plate material": "gusset.steel", "plate width": "gusset.width",
    "l": "member.length", "span": "member.length", "unbraced length": "member.Lc", "connected leg": "member.connected",
    "work pt length": "member.length", "work point length": "member.length", "wp length": "member.length",
    "omega": "seismic.Omega0", "overstrength": "seismic.Omega0", "bolt row": "bolts.per_line",
    "stitch pitch": "member.connectors", "hole": "bolts.holes", "slip class": "bolts.slip",
}  # fmt: skip
_SHAPE = re.compile(
    r"(?:\(\d\)|\d)?[ -]*(?:(?:[LWCSM]|[WMS]T|MC|HP|HSS|TS|PL|FB)'?s?\.? ?\d[\d ./\"-]*x ?[\d.].*|(?:PIPE|ROD) ?[\dØ].*)"
    r"|[\d ./-]+\" ?(?:Ø|dia\.?)? ?(?:STD |XS )?(?:ROD|PIPE)",
    re.IGNORECASE,
)
_BOLTS = re.compile(
    r"\b(A ?(325|490|307)|F ?(1852|2280|3125))|^\(?\d+\)?[ x-]*(M\d\d\b|[\d/-]+\" ?(Ø|dia))|\bbolts\b", re.I
)
_WELDS = re.compile(r"\d.*\b(fillet|weld)|\bE[678]0(XX|\d\d)\b|^[CP]JP$", re.IGNORECASE)
_SYSTEM = re.compile("[OS]CBF", re.IGNORECASE)
_LEGS = re.compile("[LS]L(BB|V|H)", re.IGNORECASE)
_PLATE = re.compile(r"PL\.? ?\d+/\d.*|[\d/]+\" ?(PL|plate)\b.*", re.IGNORECASE)


def is_shape(cell: str) -> bool:
    return bool(_SHAPE.fullmatch(tidy(cell[:80])))


def is_steel(cell: str) -> bool:
    return _reads(steel_name, cell)


def is_bolt_grade(cell: str) -> bool:
    return _reads(find_grade, cell) and "group" not in cell.lower()


def _reads(parse: Callable[[str], object], cell: str) -> bool:
    if not re.match(r"(?i)(ASTM ?)?[AF] ?\d{2}", cell):
        return False
    try:
        parse(cell[:60])
    except Refusal:
        return False
    return True


def holds(kind: Kind, heading: ColumnHeading, cells: Sequence[str]) -> bool:
    """Whether the column's unit, or that of a cell, is of this kind."""
    numbered = (tidy(cell[:40]) for cell in cells if re.match(r"[-+±]?\d", cell))
    units = {heading.unit, *(re.sub(r"^[-+±\d.,/ ]+|(?<=')[-\d /\"]+$| \(?[TC]\b.*", "", cell) for cell in numbered)}
    return any(found and found[0] == kind for found in map(find_unit, units))


def is_result(heading: ColumnHeading) -> bool:
    """Capacity is; Required Capacity and Connection Capacity are forces to design for."""
    terms = words(heading.name)
    asked = "required" in terms or (terms & word_set("design connection") and terms & word_set("strength capacity"))
    return bool(terms & _RESULTS) and not asked


def _is_no_input(heading: ColumnHeading) -> bool:
    terms = words(heading.name)
    if terms in _HARMLESS or terms & _REMARKS or heading.name.lower() == "row":
        return True
    if terms & PARTS:
        return bool(terms & word_set("weight capacity ratio dcr check"))
    if terms & FORCES - {"force"}:
        return is_result(heading)
    return is_result(heading) or bool(terms & _PLACES)


def possible_input(heading: ColumnHeading, cells: Sequence[str], taken: Collection[str], job: Job) -> Ambiguity | None:
    """Why an unread column may be meant as input. To pass over such a one would check the wrong member."""
    terms = heading.words
    if "remarks" in words(heading.name):
        return None
    if not by_name(heading.name) and (misspelled := _misspelled(heading.name)):
        return misspelled
    if holds(FORCE, heading, cells) and not is_result(heading):
        advice = "A load is Pu, Pa, Tu, Cu, Ta, Ca, D, L, Lr, S, R, W or E. Cases that never act together are S.drift, L.2 and so on."
        # A header such as Nc,Ed may be of a compression, so that is always offered too.
        keys = ("loads.Cu",) if terms & word_set("compression c") else ("loads.Pu", "loads.Tu", "loads.Cu")
        shear = ("loads.Vu",) if "v" in terms else ()
        return Ambiguity("This column holds forces, but its header is no load's name.", (*keys, *shear), advice)
    if "member.shape" not in taken and not terms & PARTS and any(map(is_shape, cells)):
        return Ambiguity("This column holds shapes.", () if terms & OTHER_STEEL - {"hanger"} else ("member.shape",))
    if "seismic.system" not in taken and any(_SYSTEM.fullmatch(tidy(cell[:80])) for cell in cells):
        return Ambiguity("This column holds seismic systems.", ("seismic.system",))
    if _is_no_input(heading) or (terms & _SUPPORTS and not terms & (PARTS | FORCES)):
        return None
    if not terms & PARTS and (by_cells := _by_cells(terms, cells, taken, job)):
        return by_cells
    if len(heading.name) > 1 and by_name(heading.name) and not terms & PARTS:
        return None  # a synonym, whose key has a column of its own
    if terms & _INPUT or re.search("bolt|weld|gusset", heading.name.lower()):
        return _by_words("This column seems to describe the member or its connection.", terms)
    if holds(LENGTH, heading, cells) or holds(STRESS, heading, cells):
        return _by_words(
            Message(
                "This column holds sizes or stresses, but its header is no key.",
                form="This column holds sizes or stresses, but its header does not say which.",
            ),
            terms,
        )
    return None


def _by_words(cause: str, terms: Words) -> Ambiguity:
    key = next((key for phrase, key in _LIKELY.items() if word_set(phrase) == terms), "") or likely_key(terms)
    return Ambiguity(cause, (key, "member.Lb") if key == "member.Lc" else (key,))


def _misspelled(name: str) -> Ambiguity | None:
    word = squeezed(name)
    sections = {squeezed(key).rstrip("s") for key in Connection.model_fields}
    sections.add("transverse")
    dotted = "." in name and squeezed(name.partition(".")[0]).rstrip("s") in sections
    keys = {name: key for name, (rank, key) in names().items() if not rank and (dotted or not has_a_common_name(key))}
    close = [key for key in leaves(Connection) if squeezed(key.split(".")[-1]) == word and word not in _PLAIN_WORDS]
    close = [key for key in close if not has_a_common_name(key)]
    if not close and len(word) > 3 and (dotted or not words(name) & PARTS):
        matches = difflib.get_close_matches(word, keys, 2, 0.5 if dotted else 0.82)
        close = [keys[match] for match in matches if keys[match] not in _LIKE_MANY or dotted]
    if not close and not dotted:
        return None
    offer = Message("Did you mean {}?", key_names(list(dict.fromkeys(close))[:3], " or ")) if close else ""
    return Ambiguity(
        Message("This header is not a known key.", form="This header is not known."), tuple(close[:1]), offer
    )


def _by_cells(terms: Words, cells: Sequence[str], taken: Collection[str], job: Job) -> Ambiguity | None:
    if "detail" not in taken and all(fold(cell) in job.details for cell in cells):
        return Ambiguity("This column holds the names of details.", ("detail",))
    # A lone C is as often a phase or a grid line.
    if all(map(sense_of, cells)) and (
        len("".join(cells)) > 1 or terms <= word_set("type force dir direction action sign")
    ):
        return Ambiguity("This column seems to say whether the force is tension or compression.", (SENSE,))
    tests: list[tuple[str, Callable[[str], object], tuple[str, ...]]] = [
        ("bolts", _BOLTS.search, ("bolts",)),
        ("welds", _WELDS.search, ("welds",)),
        ("steels", is_steel, ("member.steel", "gusset.steel")),
        ("plates", _PLATE.fullmatch, ("gusset",)),
        ("the legs that are connected", _LEGS.fullmatch, ()),
    ]
    for what, test, keys in tests:
        if any(test(tidy(cell[:80])) for cell in cells):
            return Ambiguity(f"This column holds {what}.", () if terms & OTHER_STEEL else keys)
    return None
