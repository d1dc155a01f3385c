"""What a field offers: the choices, names and shapes that its setting can take."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from typing import get_args

from calcs.catalog.bolts import SIZES, find_bolt, find_grade
from calcs.catalog.shape import Family
from calcs.catalog.shapes import BACK_TO_BACK, Shape, table
from calcs.catalog.steels import Form, thickest_made
from calcs.design import stock
from calcs.geometry.edges import FACES
from calcs.geometry.elements import elements_of, families_connected_by, ways_to_connect
from calcs.geometry.materials import form_of
from calcs.geometry.scope import OF_A_GUSSET_S_EDGE
from calcs.page.keys import Key
from calcs.page.metric import metric_name
from calcs.page.setting import FAMILIES, Setting
from calcs.project.model.connection import ATTACHMENTS, Pattern
from calcs.project.model.examples import Example
from calcs.project.model.joint import OF_EACH_MEMBER
from calcs.units.kinds import System

_SELECTIONS: dict[Family, tuple[str, ...]] = {
    "I": ("W", "HP", "S"),
    "tee": ("WT",),
    "channel": ("C", "MC", "2C"),
    "angle": ("L", "2L"),
    "box": ("square HSS", "rectangular HSS"),
    "round": ("round HSS", "Pipe"),
    "plate": ("PL", "2PL"),
    "rod": ("ROD",),
}
# The lists that a shape's field completes from, each with the families that it has and the numbers of their pieces.
SHAPE_LISTS: dict[str, tuple[tuple[Family, ...], tuple[int, ...]]] = {
    "members": (FAMILIES, (1, 2)),
    "supports": (("I", "tee", "channel", "box", "round"), (1,)),
    "columns": (("I", "box", "round"), (1,)),
    "beams": (("I",), (1,)),
    "tees": (("tee",), (1,)),
    "angles": (("angle",), (2,)),
}
_LIST_OF = {
    **dict.fromkeys(("Support", "SupportingKeys"), "supports"),
    **dict.fromkeys(("BeamSupport", "BaseColumn", "HorizontalColumn"), "columns"),
    **dict.fromkeys(("Beam", "HangerSupport", "HorizontalBeam"), "beams"),
    **{"Member": "members", "Hanger": "tees", "ClipAngles": "angles"},
}


def shape_list(key: Key) -> str:
    """The name of the list that a field completes from, if it takes a shape of the table."""
    return _LIST_OF.get(key.owner, "") if key.name == "shape" else ""


@functools.cache
def shape_names(name: str, system: System) -> list[str]:
    families, pieces = SHAPE_LISTS[name]
    shapes = [(metric_name(one) if system == "SI" else one.name, one) for one in table() if one.family in families]
    pairs = [
        f"2{single} {back}".strip()
        for single, shape in shapes
        if shape.family in ("angle", "channel")
        for back in (BACK_TO_BACK if shape.family == "angle" and shape.b != shape.d else ("",))
    ]
    return [single for single, _ in shapes] * (1 in pieces) + pairs * (2 in pieces)


def is_refused(key: Key, setting: Setting) -> bool:
    """Whether the field takes no value here, so that it has no example and no default."""
    if key.owner in ("Bolts", "Pattern") and key.name in Pattern.model_fields and key.name != "at":
        return bool(setting.text("at"))
    if key.owner == "Rods" and key.name in ("spacing", "at"):
        return bool(setting.text("at" if key.name == "spacing" else "spacing"))
    if key.owner == "Member" and key.name == "connectors":
        return setting.shape is not None and setting.shape.pieces == 1
    if key.owner != "Support" or not setting.outer:
        return False
    if setting.outer.has("members"):
        return key.name in OF_EACH_MEMBER
    return key.name in OF_A_GUSSET_S_EDGE and setting.outer.has("member") and not setting.outer.has("gusset")


def suits(example: Example, key: Key, setting: Setting) -> bool:
    if example.seismic is not None and example.seismic != setting.is_seismic:
        return False
    if any(map(setting.near, example.not_beside)):
        return False
    if example.forms:
        return not _forms_for(key, setting).isdisjoint(example.forms)
    return not example.families or not set(example.families).isdisjoint(families_for(key, setting))


def families_for(key: Key, setting: Setting) -> tuple[Family, ...]:
    """Those that the field may be about. They are all of them while nothing tells."""
    if key.owner == "Member" and key.name in ("shape", "select"):
        possible, connected = setting.families_for_the_end, setting.value("connected")
        return tuple(one for one in possible if connected and one in families_connected_by(connected)) or possible
    held = setting.held
    return tuple(shape.family for shape in held.shapes) if held and held.shapes else FAMILIES


def _forms_for(key: Key, setting: Setting) -> set[Form]:
    """What a steel is for. A section that has no shape is a plate, unless it is a pin or a rod."""
    if not setting.has("shape"):
        return {"rod" if key.owner in ("Pin", "Rods") else "plate"}
    return set(map(form_of, setting.shapes)) or set(get_args(Form))


def suggestions(key: Key, setting: Setting) -> list[str]:
    """What a field completes. It takes other values too."""
    edition, system = setting.edition, setting.system
    if key.name == "steel":
        forms = _forms_for(key, setting)
        return [name for name in key.suggestions if any(thickest_made(name, form) for form in forms)]
    if key.name == "select":
        return [name for one in dict.fromkeys(families_for(key, setting)) for name in _SELECTIONS[one]]
    if key.name == "grade" and edition:
        return [name for name in key.suggestions if find_grade(name).group in edition.bolt_stresses]
    if key.read and key.read.parse is find_bolt:
        grade = setting.value("grade")
        return [
            size.label
            for size in SIZES
            if size.system == system
            and (not size.is_small or (grade and grade.group == "A307"))
            and (size.name != "M12" or not edition or edition.has_m12)
        ]
    if key.name == "thickness":
        return [stock.typed(size, system) for size in stock.inches(stock.PLATES, system)]
    return [] if key.choices else key.suggestions


def choices(key: Key, setting: Setting) -> list[str]:
    """Those of a closed list that would not be refused."""
    narrowed = _NARROWED.get(f"{key.owner}.{key.name}") or _NARROWED.get(key.name)
    allowed = narrowed(setting) if narrowed and key.choices else None
    return key.choices if allowed is None else [one for one in key.choices if one in allowed]


def _of_any(shapes: list[Shape], allowed: Callable[[Shape], Iterable[str]]) -> set[str] | None:
    return {one for shape in shapes for one in allowed(shape)} if shapes else None


def _connected(member: Setting) -> set[str] | None:
    """Whatever is attached is one plate, on one element."""

    def ways(shape: Shape) -> Iterable[str]:
        every = ways_to_connect(shape)[0]
        return (one for one in every if not is_attached or len(elements_of(shape, one, "long")) == 1)

    is_attached = any(map(member.near, ATTACHMENTS))
    return _of_any(member.shapes, ways)


def _pairs(shape: Shape) -> tuple[str, ...]:
    return ("straddling", "one face")[: 2 if shape.family == "angle" else 1] if shape.pieces == 2 else ()


def _weld_types(setting: Setting) -> set[str] | None:
    shapes = setting.held.shapes if setting.held else []
    return _of_any(shapes, lambda shape: ("flare bevel",) if shape.family == "rod" else ("fillet", "CJP", "PJP"))


def _faces(setting: Setting) -> set[str] | None:
    """A tee's stem is the plate of a joint alone."""
    if not setting.shape:
        return None
    faces = FACES.get(setting.shape.family, ()) if setting.shape.pieces == 1 else ("legs",)
    return {face for face in faces if face != "stem" or not setting.near("member")}


def _methods(setting: Setting) -> tuple[str, ...] | None:
    return setting.edition.methods if setting.edition and len(setting.edition.methods) < 2 else None


def _holes(setting: Setting) -> tuple[str, ...] | None:
    bolts = setting if setting.has("diameter") else setting.near("bolts")
    size = bolts and bolts.value("diameter")
    return ("standard",) if size and size.is_small else None


_NARROWED: dict[str, Callable[[Setting], Iterable[str] | None]] = {
    "Member.connected": _connected,
    "Base.drawn": lambda _: ("above",),
    "Member.pair": lambda setting: _of_any(setting.shapes, _pairs),
    "Welds.type": _weld_types,
    "Bolts.slip": lambda setting: setting.edition.slip_coefficients if setting.edition else None,
    "HorizontalBeam.face": lambda setting: ("flange",) if setting.text("flange") else ("web",),
    "face": _faces,
    "method": _methods,
    "holes": _holes,
}
