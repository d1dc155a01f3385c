"""The value that an empty field takes, which the form shows in gray."""

from __future__ import annotations

from collections.abc import Callable

from calcs.catalog.anchor_rods import USUAL_GROUT
from calcs.catalog.lengths import FIXED, system_of_size
from calcs.catalog.seismic import GOES_WITH, LEAST_OVERSTRENGTH
from calcs.geometry.edges import FACES
from calcs.geometry.elements import elements_of, ways_to_connect
from calcs.geometry.patterns import nominal_hole, workable_gage
from calcs.page.items import Item
from calcs.page.keys import text_of
from calcs.page.plain import shown
from calcs.page.setting import Setting
from calcs.page.subjects import get
from calcs.project.model.connection import ELEMENTS, PROJECT_WIDE, Basis, close_fit
from calcs.units.format import size


def usual(item: Item, setting: Setting) -> str:
    """Empty where there is none, or where only the checks can tell."""
    key = item.key
    if project_s := _of_the_project(item, setting):
        return project_s
    rule = _RULES.get(f"{key.owner}.{key.name}") or _RULES.get(key.name)
    found = rule(setting) if rule else None
    return key.default if found is None else found


def _of_the_project(item: Item, setting: Setting) -> str:
    """The defaults inherit nothing in their form, but the project's own values stand behind them."""
    if item.path[0] not in (*Basis.model_fields, *PROJECT_WIDE):
        return ""
    value: object = setting.root
    for part in item.path:
        value = get(value, str(part))
    return "" if item.text else shown(item.key, value)


def _connected(member: Setting) -> str:
    return ways_to_connect(member.shape, member.value("pair"))[1] if member.shape else ""


def _gage(bolts: Setting) -> str:
    member = bolts.held
    if not (member and member.shape and bolts.path[-1] == "bolts" and member.path[-1] == "member") or bolts.text("at"):
        return ""
    shape, connected = member.shape, member.value("connected") or _connected(member)
    if shape.family == "rod" or connected not in ways_to_connect(shape)[0]:
        return ""
    element, *others = elements_of(shape, connected, "long")
    lines = max(len(one) if isinstance(one, tuple) else 1 for one in map(bolts.value, ("per_line", "stagger")))
    return "" if others else ", ".join(size(one, bolts.system) for one in workable_gage(shape, element, lines))


def _hole(bolts: Setting) -> str:
    """In the bolt's own units, as its table has it."""
    bolt, holes = bolts.value("diameter"), bolts.value("holes")
    if not (bolt and holes and bolts.edition) or (bolt.is_small and holes != "standard"):
        return ""
    return size(nominal_hole(bolt, holes, "along", bolts.edition).across, bolt.system)


def _as_the_bolts(name: str) -> Callable[[Setting], str]:
    """A plate's holes are the member's, unless the member's elements or lines have their own."""

    def rule(plate: Setting) -> str:
        bolts = (plate.near("link") or plate).near("bolts")
        if bolts is None or (name == "end" and (bolts.text("stagger") or any(map(bolts.has, ELEMENTS)))):
            return ""
        return bolts.text(name)

    return rule


def _fitting_steel(fitting: Setting) -> str:
    gusset = fitting.near("gusset")
    return "A36" if "beam_end" in fitting.path else gusset.text("steel") if gusset else ""


def _face(part: Setting) -> str:
    if part.shape is None or part.shape.pieces > 1:
        return "plate" if part.text("thickness") and not part.text("shape") else ""
    return FACES.get(part.shape.family, ("",))[0]


def _weld_type(welds: Setting) -> str | None:
    """A rod has no usual one."""
    return "" if welds.held and welds.held.shape and welds.held.shape.family == "rod" else None


def _seismic_code(seismic: Setting) -> str:
    code = GOES_WITH.get(seismic.edition.name) if seismic.edition else None
    return code.name if code and seismic.is_seismic else ""


def _plate_steel(lug: Setting) -> str:
    plate = lug.near("plate")
    return plate.text("steel") if plate else ""


_RULES: dict[str, Callable[[Setting], str | None]] = {
    "combinations": lambda setting: setting.edition.combinations if setting.edition else "",
    "Seismic.code": _seismic_code,
    "Seismic.Omega0": lambda seismic: text_of(LEAST_OVERSTRENGTH) if seismic.is_seismic else None,
    "Member.connected": _connected,
    "Member.K": lambda member: "" if member.text("Lc") or member.path[0] == "members" else "1",
    "Bolts.gage": _gage,
    "Bolts.hole": _hole,
    "Bolts.pretensioned": lambda bolts: "true" if bolts.text("slip") else None,
    "Welds.type": _weld_type,
    **{f"Gusset.{name}": _as_the_bolts(name) for name in ("end", "holes", "slots")},
    "Pin.hole": lambda pin: size(close_fit(d), system_of_size(d)) if (d := pin.value("diameter")) else "",
    "ClipAngles.steel": lambda _: "A36",
    **dict.fromkeys(("EndPlate.steel", "Tab.steel", "BeamTab.steel"), _fitting_steel),
    **dict.fromkeys(("Support.face", "SupportingKeys.face", "BaseColumn.face"), _face),
    "Lug.steel": _plate_steel,
    "Concrete.grout": lambda concrete: size(USUAL_GROUT[concrete.system], concrete.system),
    "setback": lambda end: "" if end.has("tab") else size(FIXED[end.system].setback, end.system),
    "max_ratio": lambda _: "1",
}
