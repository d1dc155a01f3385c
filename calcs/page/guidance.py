"""What the form tells of each field: its help, its examples, its choices and its default, fitted to its setting."""

from __future__ import annotations

import functools
from typing import NamedTuple

from calcs.page import offers
from calcs.page.items import Item
from calcs.page.keys import Key
from calcs.page.plain import shown
from calcs.page.setting import Setting
from calcs.page.usual import usual
from calcs.project.model.help import hint
from calcs.project.raw import Table
from calcs.project.yaml.reader import read_yaml

_MOST_ALIKE = 4  # examples under one lead


class Guidance(NamedTuple):
    """`examples` are as they are typed in the field, under their leads. `shapes` names a list of shapes to complete from."""

    help: str
    examples: dict[str, list[str]]
    choices: list[str]
    suggestions: list[str]
    shapes: str
    default: str


class Guide:
    """The guidance for the fields of a form, whose outermost group is `top`. `root` is the project file."""

    def __init__(self, top: Item, root: Table) -> None:
        self._top, self._settings = Setting(top, root), dict[int, Setting]()
        self._note(self._top)

    def _note(self, setting: Setting) -> None:
        for item in setting.group.items:
            self._settings[id(item)] = setting
            if item.items:
                self._note(setting.within(item))

    @property
    def shape_lists(self) -> dict[str, list[str]]:
        return {name: offers.shape_names(name, self._top.system) for name in offers.SHAPE_LISTS}

    def of(self, item: Item) -> Guidance:
        key, setting = item.key, self._settings[id(item)]
        sentence, every = hint(key.owner, key.name, setting.path) if key.owner else (key.help, ())
        is_refused = offers.is_refused(key, setting)
        examples: dict[str, list[str]] = {}
        for one in every:
            if not (is_refused or key.choices) and offers.suits(one, key, setting):
                examples.setdefault(one.lead, []).append(_as_typed(key, one.text(setting.system)))
        return Guidance(
            sentence,
            {lead: texts[:_MOST_ALIKE] for lead, texts in examples.items()},
            [] if is_refused else offers.choices(key, setting),
            offers.suggestions(key, setting),
            offers.shape_list(key),
            "" if is_refused else usual(item, setting),
        )


@functools.lru_cache(maxsize=2048)
def _as_typed(key: Key, example: str) -> str:
    return shown(key, read_yaml(example, "", []))
