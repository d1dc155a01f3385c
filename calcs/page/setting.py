"""What a field stands among: its sections, its shape, and the edition and units of its form."""

from __future__ import annotations

import functools
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, get_args

from calcs.catalog.editions import EDITIONS, Edition
from calcs.catalog.shape import Family
from calcs.catalog.shapes import Shape, find_shape
from calcs.design.families import family
from calcs.errors import Refusal
from calcs.geometry.scope import FAMILIES_HELD_BY
from calcs.page.items import Item
from calcs.page.keys import section_key
from calcs.page.plain import meaning, typed_value
from calcs.page.subjects import get
from calcs.project.model.connection import Basis
from calcs.project.raw import Table
from calcs.units.kinds import System

FAMILIES: tuple[Family, ...] = get_args(Family)
_BASIS = section_key(Basis)


@dataclass(frozen=True)
class Setting:
    """That of the fields of `group`. `outer` is that of the group that holds it, and `root` the project file."""

    group: Item
    root: Table
    outer: Setting | None = None

    def within(self, group: Item) -> Setting:
        return Setting(group, self.root, self)

    @functools.cached_property
    def path(self) -> tuple[str, ...]:
        """The keys that lead to the group, without the numbers of any lists."""
        return tuple(part for part in self.group.path if isinstance(part, str))

    @functools.cached_property
    def _items(self) -> dict[str, Item]:
        return {item.key.name: item for item in self.group.items if item.present}

    def has(self, name: str) -> bool:
        return name in self._items

    def near(self, name: str) -> Setting | None:
        """That of the nearest section of this name, within the group or one that holds it."""
        if name in self._items and self._items[name].key.kind == "section":
            return self.within(self._items[name])
        return self.outer and self.outer.near(name)

    def text(self, name: str) -> str:
        item = self._items.get(name)
        return (item.text or item.inherited or item.key.default) if item else ""

    def value(self, name: str) -> Any:
        """What the model makes of one of the group's fields. None if that is empty, or is refused."""
        text = self.text(name)
        return meaning(self._items[name].key, typed_value(self._items[name].key, text)) if text else None

    def _basis(self, name: str) -> Any:
        """The form's own code or units; or else those of the defaults, or of the project."""
        if self.outer:
            return self.outer._basis(name)
        item = self._items.get(name)
        own = item and (item.text or item.inherited)
        typed = own or (not self.has("project") and get(get(self.root, "defaults"), name)) or get(self.root, name)
        return meaning(_BASIS.keys[name], typed)

    @functools.cached_property
    def system(self) -> System:
        return self.outer.system if self.outer else self._basis("units") or "US"

    @functools.cached_property
    def edition(self) -> Edition | None:
        return self.outer.edition if self.outer else EDITIONS.get(self._basis("code"))

    @property
    def is_seismic(self) -> bool:
        """Whether the member is a brace to AISC 341."""
        seismic = self.near("seismic")
        return seismic is not None and seismic.value("system") in ("OCBF", "SCBF")

    @functools.cached_property
    def shape(self) -> Shape | None:
        """The one that the group names."""
        named = self.value("shape")
        with suppress(Refusal):
            return find_shape(named, self.system) if isinstance(named, str) else named
        return None

    @functools.cached_property
    def shapes(self) -> list[Shape]:
        """The one that the group names, or one from each family that it is to be picked from."""
        with suppress(Refusal):
            selected = (family(name, self.system) for name in self.value("select") or ())
            return [self.shape] if self.shape else [one.shape for found in selected for one in (found[0], found[-1])]
        return []

    @functools.cached_property
    def held(self) -> Setting | None:
        """That of the member or the link, which the group's fasteners hold."""
        if self.path[-1:] in (("member",), ("link",)):
            return self
        return self.within(self._items["member"]) if self.has("member") else self.outer and self.outer.held

    @property
    def families_for_the_end(self) -> tuple[Family, ...]:
        """Those that the member may be of, in the setting of its own fields."""
        end = self.outer or self
        held = next((families for name, families in FAMILIES_HELD_BY.items() if end.has(name)), FAMILIES)
        has_no_hss = self.edition is not None and self.edition.hss_shear_lag == "none"
        return tuple(one for one in held if not (has_no_hss and one in ("box", "round")))
