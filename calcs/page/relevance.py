"""Which fields and sections of a form apply, and which are put away."""

from __future__ import annotations

from collections.abc import Mapping

from calcs.catalog.combinations import CASES, Method
from calcs.page.items import Item
from calcs.page.subjects import Subject
from calcs.project.model.joint import OF_EACH_MEMBER
from calcs.project.model.loads import BENDING, BENDING_KEYS, GIVEN, GIVEN_KEYS
from calcs.project.raw import dotted

# A section is not offered beside one of its alternatives, nor without one of those that it goes with.
_ALTERNATIVES = (
    *(("bolts", "welds", "beam_end", end) for end in ("pin", "threads", "clevis", "turnbuckle")),
    ("gusset", "splice", "hanger", "beam_end"),
    ("support", "corner", "base", "horizontal"),
    ("angles", "end_plate", "tab"),
)
_GOES_WITH = {
    "eyebar": {"pin"},
    "support": {"gusset", "welds", "threads"},
    **{name: {"gusset"} for name in ("corner", "base", "horizontal", "link")},
    **{name: {"welds"} for name in ("reinforcement", "erection_bolts")},
}
_ELEMENTS = {"long_leg": "both legs", "short_leg": "both legs", "flanges": "all", "web": "all"}
_OF_EACH_MEMBER = tuple(f"support.{key}" for key in OF_EACH_MEMBER)  # in a joint
# Few members need these, so each is put away until a check asks for it.
_OF_BENDING = tuple(
    f"member.{key}"
    for key in (
        *("self_weight", "slope", "stem", "Lb", "Cb", "Cm", "Lv", "amplify"),
        *("axes", "lateral_restraint", "load_point", "flange_holes"),
    )
)
# No check reads these, though every connection may use them; and a check reads these, though few connections do.
_ALWAYS = ("title", "drawing", "notes", "member.shape", "member.select", "member.length")
_SELDOM = ("code", "method", "units", "combinations", "detail", "format", "bolts.at", "bolts.hole", "member.continuous")


class Relevance:
    """`read` are the keys that the checks ask for; without it every field applies."""

    def __init__(self, subject: Subject, by_name: Mapping[str, Item], read: frozenset[str] | None) -> None:
        self.subject, self.by_name, self.read = subject, by_name, read

    def put_away(self, group: Item) -> None:
        present = {item.key.name for item in group.items if item.key.kind == "section" and item.present}
        for item in group.items:
            if not item.present:
                item.spare = not item.problems and not self._is_offered(item, present)
            elif item.key.kind == "value":
                is_seldom = item.name in _SELDOM and self.subject.kind != "project"
                is_stated = bool(item.text or item.problems or (item.inherited and not is_seldom))
                item.spare = not is_stated and (is_seldom or not self._applies(item, group))
                item.is_moment = group.name == "loads" and item.key.name in self._moment_keys
            self.put_away(item)

    def _is_offered(self, item: Item, present: set[str]) -> bool:
        name = item.key.name
        if item.name in _OF_BENDING:
            return item.name in (self.read or ())
        if self.subject.kind == "defaults":
            return name in ("bolts", "welds", "gusset", "splice", "filler")
        if name in _ELEMENTS:
            connected = self.by_name.get("member.connected")
            return connected is not None and _ELEMENTS[name] in (connected.text, connected.inherited)
        has_rival = any(name in names and present & set(names) for names in _ALTERNATIVES)
        return not has_rival and (name not in _GOES_WITH or not present.isdisjoint(_GOES_WITH[name]))

    def _applies(self, item: Item, group: Item) -> bool:
        if group.name == "loads":
            return self._load_applies(item.key.name)
        if group.name == "base.column.loads":  # an axial force alone, typed as the brace's is
            return self._axial_applies(item.key.name, self._given_in(group.name) or self._given_in("loads"))
        if group.name == "loads.transverse":
            return self._transverse_applies(item.key.name)
        if item.name in _OF_BENDING:
            return item.name in (self.read or ())
        if self.subject.kind == "project":
            return item.name != "format"
        if self.subject.kind == "joints" and item.name in _OF_EACH_MEMBER:
            return False
        if self.read is None or item.key.required or item.name in _ALWAYS or group.name in ("design", "hand_calc"):
            return True
        if group.problems or self._is_new(group, self.read):
            return True
        if self.subject.kind == "joints":  # its members and plate are checked under other names
            return group.name != "support" or item.name in self.read
        return item.name in self.read

    def _is_new(self, group: Item, read: frozenset[str]) -> bool:
        """Whether it was added since the last result, by itself or with a section that holds it."""
        around = (self.by_name[dotted(group.path[: depth + 1])] for depth in range(len(group.path)))
        added = (one for one in around if one.key.optional or isinstance(one.path[-1], int))
        return any(read.isdisjoint(inner.name for inner in one.walk() if inner is not one) for one in added)

    def _given_in(self, group: str) -> set[str]:
        section = self.by_name.get(group)  # a detail has no loads
        return {one.key.name for one in section.items if one.is_given} if section else set()

    @property
    def _methods(self) -> list[Method]:
        field = self.by_name.get("method")
        used = (field and (field.text or field.inherited)) or "LRFD"
        return [method for method in GIVEN if used in (method, "both")]

    @property
    def _moment_keys(self) -> list[str]:
        """The moments and shears that may be typed. They go with a required strength, and not with load cases."""
        return [] if self._given_in("loads") & set(CASES) else [key for one in self._methods for key in BENDING[one]]

    def _load_applies(self, name: str) -> bool:
        given = self._given_in("loads")
        if name == "one_way":
            return bool((given | self._given_in("loads.transverse")) & {"W", "E"})
        if name in BENDING_KEYS:
            return name in self._moment_keys and bool(given & set(BENDING_KEYS))
        return self._axial_applies(name, given)

    def _axial_applies(self, name: str, given: set[str]) -> bool:
        if name in CASES:
            return not given & {*GIVEN_KEYS, *BENDING_KEYS}
        return not given & set(CASES) and any(name == GIVEN[method][0] for method in self._methods)

    def _transverse_applies(self, name: str) -> bool:
        """The loads along the member keep the form that they have. The first takes that of the axial force."""
        given = self._given_in("loads.transverse") or self._given_in("loads")
        if name in CASES:
            return not given & {*GIVEN, *GIVEN_KEYS, *BENDING_KEYS}
        return name in self._methods and not given & set(CASES)
