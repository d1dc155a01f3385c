"""Validating raw input against the model, and wording each fault with its place and remedy."""

from __future__ import annotations

from typing import Any, TypeVar

from pydantic import ValidationError

from calcs.errors import KeyCause, KeyPath, Refusal
from calcs.message import Message
from calcs.project.model.fields import Section
from calcs.project.model.keys import keys_at

S = TypeVar("S", bound=Section)
KeyFault = tuple[KeyPath, Refusal]


def validate(model: type[S], raw: dict[str, Any]) -> tuple[S | None, list[KeyFault]]:
    """The model, or None and its faults. The keys of `raw` are already the model's own."""
    try:
        return model.model_validate(_present(raw)), []
    except ValidationError as error:
        return None, [
            ((*fault["loc"], *filter(None, one.key.split("."))), Refusal("", one.cause, one.remedy))
            for fault in error.errors()
            for one in _refusal(model, fault).each()
        ]


def _present(value: Any, is_load: bool = False) -> Any:
    """`value` without its empty keys, which then take their defaults. An empty load is kept, to be refused."""
    if isinstance(value, dict):
        kept = {key: "" if item is None and is_load else item for key, item in value.items()}
        return {key: _present(item, is_load or key == "loads") for key, item in kept.items() if item is not None}
    return [_present(item) for item in value] if isinstance(value, list) else value


def _refusal(model: type[Section], fault: Any) -> Refusal:
    cause, path = fault.get("ctx", {}).get("error"), fault["loc"]
    if isinstance(cause, Refusal):
        empty = (
            Message(
                "Write 0 if this load does not act, or remove the key.",
                form="Write 0 if this load does not act, or remove it.",
            )
            if "loads" in path
            else cause.remedy
        )
        return Refusal("", "No value is given.", empty) if fault["input"] == "" else cause
    if fault["type"] == "missing":
        return Refusal("", KeyCause.MISSING, Message("Add '{}'.", path[-1], form=""))
    if fault["type"] in ("tuple_type", "list_type"):
        return Refusal(
            "",
            "A list is needed here.",
            Message("Start each entry with '- '.", form="Remove it, and add its entries here."),
        )
    if fault["type"] in ("model_type", "dict_type"):
        names = ", ".join(keys_at(model, path)) or Message("none: write {{}}", form="")
        keys = "" if "hand_calc" in path else Message(" Its keys are {}.", names, form="")
        return Refusal(
            "",
            "A section is needed here, not a single value.",
            Message("Write {{key: value, …}}.{}", keys, form="Remove it, and fill in its fields here."),
        )
    return Refusal("", f"{fault['msg']}.", Message("See the project file reference.", form="Type it again."))
