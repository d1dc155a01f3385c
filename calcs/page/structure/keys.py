"""The keys of a structure's form. They are those of the model, but for the few that `unfolding.py` takes apart into fields."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from dataclasses import replace

from calcs.catalog.combinations import CASES
from calcs.page.keys import Key, section_key
from calcs.project.model import fields as f
from calcs.project.model.connection import Connection
from calcs.project.model.fields import Read
from calcs.project.model.help import hint
from calcs.project.model.node import NodeKeys
from calcs.project.model.structure import FROM_THE_STRUCTURE, StructureKeys

OWN_KEYS = ("from", "to", "through", "axis", "by_others", "ends")
"""What a member has in a structure, and a connection has not."""
_NAMES = Read(f.as_list(f.text, 1000), f.SEVERAL)


def one_of(names: Iterable[str]) -> Read:
    return Read(f.text, {"enum": list(names)})


def _section(name: str, text: str, *keys: Key) -> Key:
    return Key(name, "section", text, keys={key.name: key for key in keys})


def _value(name: str, text: str, read: Read | None = None) -> Key:
    return Key(name, "value", text, read=read or Read(f.text))


def _model_s(section: str, name: str, read: Read | None = None) -> Key:
    """A field with the help of a key of the model's."""
    return replace(_value(name, hint(section, name).sentence, read), owner=section)


@functools.cache
def end_key() -> Key:
    """A connection's keys, without those that the structure gives."""
    whole = section_key(Connection)
    keys = {name: key for name, key in whole.keys.items() if (name,) not in FROM_THE_STRUCTURE}
    member = {name: key for name, key in keys["member"].keys.items() if ("member", name) not in FROM_THE_STRUCTURE}
    return replace(whole, keys=keys | {"member": replace(keys["member"], keys=member)})


def _members(model: Key) -> Key:
    own = (
        _model_s("StructureEntry", "from"),
        _model_s("StructureEntry", "to"),
        _value("through", "Or the nodes of one piece that is rigid through the inner ones, with commas.", _NAMES),
        _model_s("StructureEntry", "axis", one_of("xy")),
        _value("by_others", "The nodes at which others design its end, with commas; or all."),
        Key("ends", "named", "An end that differs from the other one, or a splice in a chord.", entry=end_key()),
    )
    entry = replace(end_key(), keys={key.name: key for key in own} | end_key().keys)
    return Key("members", "named", model.help, required=True, entry=entry)


def _cases(kind: str, text: str, fields: Iterable[str]) -> Key:
    keys = (_value(name, "Where it acts.") if name == "on" else _model_s("StructureLoad", name) for name in fields)
    load = _section("", "", *keys)
    case = _section("", "", _value("name", "The name of the case."), Key("parts", "list", entry=load))
    return Key(kind, "list", text, entry=case)


@functools.cache
def structure_key() -> Key:
    model = section_key(StructureKeys).keys
    kinds = dict(zip(CASES, ("Dead", "Live", "Roof live", "Snow", "Rain", "Wind", "Seismic"), strict=True))
    one_way = model["loads"].keys["one_way"]
    place = _section("", "", _value("x", "To the right."), _value("y", "Upward."))
    own = (
        _section(
            "size",
            "A new size moves every node in proportion.",
            _value("span", "From the leftmost node to the rightmost."),
            _value("height", "From the lowest node to the highest."),
        ),
        Key("nodes", "named", "Each has x to the right and y upward, with units.", entry=place),
        _members(model["members"]),
        Key("joints", "named", model["joints"].help, entry=section_key(NodeKeys)),
        _section(
            "bracing",
            "The nodes that are held out of the plane, with commas. The supports always are.",
            _model_s("ChordBracing", "top", _NAMES),
            _model_s("ChordBracing", "bottom", _NAMES),
            _value("nodes", "The held nodes, or all.", _NAMES),
        ),
        _section(
            "loads",
            model["loads"].help,
            *(_cases(kind, name, ("on", "down", "right", "at")) for kind, name in kinds.items()),
            one_way,
        ),
        _section(
            "leaning",
            "The gravity on other columns that the structure steadies. It is needed where a story can sway.",
            _value(
                "none",
                "Choose true if no other column leans on it. Otherwise type their loads below.",
                one_of(["true"]),
            ),
            *(_cases(kind, name, ("on", "down")) for kind, name in kinds.items() if kind not in ("W", "E")),
        ),
        replace(model["deflection"], help="A limit for each load or sum of loads, such as L/240 or a length."),
        replace(model["hand_calc"], help="Type a value of your own, and see why it differs."),
    )
    return Key("", "section", keys=model | {key.name: key for key in own})
