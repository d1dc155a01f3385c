"""What changed between two versions of a project: inputs as typed, and results as stored."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from typing import Any

from calcs.errors import Refusal
from calcs.project.hand_values import is_hand_key
from calcs.report.as_json import FORMAT, Json, StructureJson
from calcs.report.revisions.structure_inputs import DEFAULT_PLATE
from calcs.report.revisions.structure_words import SIDES, highest, structure_details
from calcs.report.revisions.tabled import DIGEST, PRECISION, TABLED
from calcs.report.wording import ratio_text
from calcs.units.angles import parse_slope
from calcs.units.bending import parse_area_load, parse_line_load, parse_moments, parse_span_load
from calcs.units.kinds import AREA, FORCE, LENGTH, STRESS, TOLERANCE
from calcs.units.parse import parse_quantity
from calcs.units.senses import parse_senses

Inputs = dict[str, str]
_OUTCOME = (
    "status",
    "required",
    "compression",
    "interfaces",
    "available",
    "ratio",
    "governs",
    "required_connection",
    "available_compression",
    "expected",
)
_OF_A_STRUCTURE = ("weight", "deflections", "analysis", "combinations", "bracing")
_OF_A_CHECK = ("status", "nominal", "available", "ratio", "values")
_READERS: tuple[Callable[[str], Any], ...] = (
    *(functools.partial(parse_quantity, kind=kind) for kind in (LENGTH, FORCE, STRESS, AREA)),
    *(parse_senses, parse_moments, parse_span_load, parse_slope, parse_area_load, parse_line_load),
)


@dataclass(frozen=True)
class Marks:
    """Where one connection's change bars go. `inputs` has the keys that changed, and every section that holds one."""

    inputs: tuple[str, ...] = ()
    results: tuple[str, ...] = ()  # by their keys in the JSON
    new: bool = False

    @property
    def any(self) -> bool:
        return bool(self.new or self.inputs or self.results)

    def touches(self, keys: Iterable[str]) -> bool:
        return self.new or any(key in self.inputs for key in keys)

    def has(self, *keys: str) -> bool:
        return self.new or any(key in self.results for key in keys)


@dataclass(frozen=True)
class Version:
    """One side of a comparison: by id, the inputs and the JSON of each connection and joint, and then of each structure."""

    connections: dict[str, tuple[Inputs, Json]]
    program: str = ""
    revision: str = ""
    fingerprint: str = ""

    @property
    def structure_of(self) -> dict[str, str]:
        """The id of the structure that each member or joint of one belongs to."""
        return {part: name for name, (_, data) in self.connections.items() for part in data.get("parts", ())}

    def only(self, ids: Collection[str]) -> Version:
        """The id of a structure takes its members and joints."""
        owners = self.structure_of
        chosen = {name: found for name, found in self.connections.items() if name in ids or owners.get(name) in ids}
        return replace(self, connections=chosen)


def _equal(old: Any, new: Any, tolerance: float = TOLERANCE) -> bool:
    """Keys that only one side has are a newer program's additions, not a changed result."""
    if isinstance(old, dict) and isinstance(new, dict):
        return all(_equal(old[key], new[key]) for key in old.keys() & new.keys())
    if isinstance(old, tuple | list) and isinstance(new, tuple | list):
        return len(old) == len(new) and all(_equal(*pair, tolerance) for pair in zip(old, new, strict=True))
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=1e-12)
    return bool(old == new)


def _same_input(old: str | None, new: str | None, tolerance: float) -> bool:
    """3/4 in retyped as 0.75 in is no change, nor is 40 kip-ft as 480 kip-in."""
    if old == new or old is None or new is None:
        return old == new
    if old[:1] == new[:1] == "[" and old.count(", ") == new.count(", "):  # lists, as the record keeps what was typed
        items = ([item.strip("[]") for item in text.split(", ")] for text in (old, new))
        return all(_same_input(one, other, tolerance) for one, other in zip(*items, strict=True))
    for read in _READERS:
        try:
            return _equal(read(old), read(new), tolerance)
        except Refusal:
            continue
    return False


def _changed_keys(old: Inputs, new: Inputs, results_differ: bool) -> list[str]:
    """A table's digest counts only where it alone explains the results, as a row that governs nothing is no change.

    A hand value is no input of the calculation, and a final package keeps none.
    """
    keys = [
        key
        for key in sorted({*old, *new} - {DIGEST})
        if not _same_input(old.get(key), new.get(key), PRECISION if key.startswith(TABLED) else TOLERANCE)
        and not is_hand_key(key)
    ]
    return keys or [DIGEST] * (results_differ and old.get(DIGEST) != new.get(DIGEST))


def _brief(connection: Json) -> Json:
    return {key: connection[key] for key in ("id", "status", "ratio")}


def _with_ratio(structure: Json, parts: dict[str, Json]) -> Json:
    """A structure's JSON with the maximum ratio of its parts, by method."""
    ratios: dict[str, dict[str, float | None]] = {}
    for name in structure["parts"]:
        for method, ratio in parts[name].items():
            ratios.setdefault(method, {})[name] = ratio
    return structure | {"ratio": {method: highest(own) for method, own in ratios.items()}}


def _of_a_structure(old: Json, new: Json) -> Json:
    """What the change of a structure has beside a connection's. `reactions` lists the cases in which they differ."""
    before, after = ({case: one["reactions"] for case, one in side["analysis"].items()} for side in (old, new))
    return {
        **{name: {"old": old[name], "new": new[name]} for name in ("units", "weight", "deflections")},
        "reactions": [case for case in {**after, **before} if not _equal(before.get(case), after.get(case))],
    }


class Comparison:
    """Feed it the new version's connections one at a time, and each structure after its parts."""

    def __init__(self, old: Version) -> None:
        self.old = old
        ratios = {name: data.get("ratio", {}) for name, (_, data) in old.connections.items()}
        self.unmatched = {
            name: (inputs, _with_ratio(data, ratios) if isinstance(data, StructureJson) else data)
            for name, (inputs, data) in old.connections.items()
        }
        self.ratios: dict[str, Json] = {}
        self.structure_of: dict[str, str] = {}
        self.differing: set[str] = set()
        self.added: list[Json] = []
        self.changed: list[Json] = []

    def add(self, inputs: Inputs, new: Json) -> Marks:
        if is_structure := isinstance(new, StructureJson):
            new = _with_ratio(new, self.ratios)
            self.structure_of |= dict.fromkeys(new["parts"], new["id"])
        self.ratios[new["id"]] = new["ratio"]
        old_inputs, old = self.unmatched.get(new["id"], ({}, {}))
        if not old or isinstance(old, StructureJson) != is_structure:
            self.added.append(_brief(new))
            return Marks(new=True)
        del self.unmatched[new["id"]]
        checks = []
        for key in {**new["checks"], **old["checks"]}:
            before, after = old["checks"].get(key), new["checks"].get(key)
            if not (before and after and all(_equal(before[name], after[name]) for name in _OF_A_CHECK)):
                sides = [
                    side and {name: side[name] for name in ("status", "available", "ratio")} for side in (before, after)
                ]
                checks.append({"key": key, "title": (after or before)["title"], "old": sides[0], "new": sides[1]})
        results = (*_OUTCOME, *_OF_A_STRUCTURE) if is_structure else (*_OUTCOME, "anchorage")
        outcome = [name for name in results if name in old and name in new and not _equal(old[name], new[name])]
        if is_structure and (old["parts"] != new["parts"] or self.differing.intersection(new["parts"])):
            outcome.append("parts")
        keys = _changed_keys(old_inputs, inputs, bool(checks or outcome))
        if is_structure and not outcome:
            keys = [key for key in keys if not key.startswith(DEFAULT_PLATE)]
        if keys or checks or outcome:
            typed = [{"key": key, "old": old_inputs.get(key), "new": inputs.get(key)} for key in keys]
            outcomes = {name: {"old": old.get(name), "new": new.get(name)} for name in _OUTCOME}
            outcomes |= _of_a_structure(old, new) if is_structure else {}
            self.changed.append({"id": new["id"], "inputs": typed, **outcomes, "checks": checks})
            self.differing.add(new["id"])
        sections = {section for key in keys for section in itertools.accumulate(key.split("."), "{}.{}".format)}
        return Marks(tuple(sorted(sections)), (*(check["key"] for check in checks), *outcome))

    def as_json(self) -> Json:
        """A part names its `structure`, whose entry has the changes of input. One that was typed by itself keeps its own."""
        before, after = self.old.structure_of, self.structure_of

        def owned(one: Json, owners: dict[str, str]) -> Json:
            return one | {"structure": owners[one["id"]]} if one["id"] in owners else one

        stayed = {part: name for part, name in after.items() if before.get(part) == name}
        return {
            "format": FORMAT,
            "added": [owned(one, after) for one in self.added],
            "removed": [owned(_brief(old), before) for _, old in self.unmatched.values()],
            "changed": [owned(one, stayed) | ({"inputs": []} if one["id"] in stayed else {}) for one in self.changed],
        }


def change_rows(changes: Json, name: Callable[[str], str] = str) -> list[dict[str, Any]]:
    """The comparison in words: for each connection what happened, its state before and after, and the details.

    A structure has one row, which speaks for its parts. `name` writes the key of an input.
    """

    def state(status: str, ratios: dict[str, float | None]) -> str:
        return status if (ratio := highest(ratios)) is None else f"{ratio_text(ratio)} {status}"

    rows = []
    for change in (one for one in changes["changed"] if "structure" not in one):
        before, after = (state(change["status"][side], change["ratio"][side]) for side in SIDES)
        details = [_in_words(typed, name) for typed in change["inputs"]]
        if "weight" in change:
            details = [*(details or ["The input is the same, but results differ"]), *structure_details(change, changes)]
        elif not details:
            titles = ", ".join(check["title"].lower() for check in change["checks"]) or "the required strength"
            details = [f"The input is the same, but results differ: {titles}"]
        rows.append({"id": change["id"], "what": "Changed", "before": before, "after": after, "details": details})
    for what, side in (("added", "after"), ("removed", "before")):
        for item in (one for one in changes[what] if "structure" not in one):
            blank = {"id": item["id"], "what": what.capitalize(), "before": "–", "after": "–", "details": []}
            rows.append(blank | {side: state(item["status"], item["ratio"])})
    return rows


def _in_words(typed: Json, name: Callable[[str], str]) -> str:
    if typed["key"] == DIGEST:
        return "The force table differs along the member, within the same extremes"
    return f"{name(typed['key'])}: {_short(typed['old'])} → {_short(typed['new'])}"


def _short(value: str | None) -> str:
    return "(none)" if value is None else value if len(value) <= 200 else f"{value[:200]}…"
