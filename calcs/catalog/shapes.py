"""Finding a shape by its US or metric name. shapes.csv is the AISC Shapes Database v16.0 (see NOTICE)."""

from __future__ import annotations

import csv
import functools
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcs.catalog.near_shapes import near_names, staad_name
from calcs.catalog.shape import STEEL_WEIGHT, Family, prefix_of
from calcs.catalog.shape import Shape as Shape
from calcs.catalog.spellings import SIZE, name_key, parts_of, plain_name
from calcs.errors import Fault, Refusal
from calcs.units.format import fraction, number
from calcs.units.kinds import MM, System
from calcs.units.parse import LARGEST, SMALLEST, parse_numeral, tidy

SOURCE = "AISC Shapes Database v16.0"
_FAMILIES: dict[str, Family] = {
    **dict.fromkeys(("W", "M", "S", "HP"), "I"),
    **dict.fromkeys(("WT", "MT", "ST"), "tee"),
    **{"C": "channel", "MC": "channel", "L": "angle", "HSS": "box", "Pipe": "round"},
}
_EXAMPLES = "A name has the form of W10x45, L6x4x1/2, PL1/2x8 or ROD3/4."
BACK_TO_BACK = {"LLBB": "long leg", "SLBB": "short leg"}
# ASME B36.10M: the wall that each schedule is, and the greatest outside diameter for which that holds.
_SCHEDULES = {"40": ("STD", 11), "80": ("XS", 9)}
_VERTICAL = {"LLV": "LLBB", "SLH": "LLBB", "LLH": "SLBB", "SLV": "SLBB"}


@functools.cache
def table() -> tuple[Shape, ...]:
    """Every single shape of the database, in its order."""
    with Path(__file__).with_name("shapes.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    shapes = []
    for row in rows:
        name, metric = row.pop("name"), row.pop("metric")
        values: dict[str, Any] = {key: float(value) for key, value in row.items() if value}
        shapes.append(Shape(name, "round" if row["OD"] else _FAMILIES[prefix_of(name)], metric, **values))
    return tuple(shapes)


@functools.cache
def _index(metric: bool) -> dict[str, Shape]:
    return {name_key(shape.metric if metric else shape.name): shape for shape in table()}


def _tabulated(key: str, system: System) -> Shape | None:
    """Pipe20STD is a name in both systems: the connection's own system decides."""
    return _index(system == "SI").get(key) or _index(system != "SI").get(key) or _rounded(key)


def in_both_systems(typed: str) -> dict[System, Shape]:
    """The two shapes that a name such as Pipe20STD stands for; empty for any other name."""
    us, si = (_index(metric).get(name_key(typed)) for metric in (False, True))
    return {"US": us, "SI": si} if us and si and us is not si else {}


def _rounded(key: str) -> Shape | None:
    """The one shape whose metric sizes round to the name, as Canadian tables give it: HSS152x152x13, W310x39."""
    letters, sizes = parts_of(key)
    found = [shape for shape in table() if sizes[1:] and shape.prefix == letters and _rounds_to(shape, sizes)]
    return found[0] if len(found) == 1 else None


def _rounds_to(shape: Shape, sizes: list[float]) -> bool:
    *first, last = sizes
    if shape.family != "angle" and not shape.hollow:
        depth, mass = parts_of(name_key(shape.metric))[1]
        return first == [depth] and last.is_integer() and abs(mass - last) <= 0.5
    wall = (shape.t or shape.tnom) / MM
    return (
        len(first) == len(shape.outside)
        and all(abs(a / MM - b) <= 0.51 for a, b in zip(shape.outside, first, strict=True))
        and abs(wall - last) <= (0.5 if last.is_integer() and last > 10 else 0.07)
    )


@functools.lru_cache(maxsize=4096)
def find_shape(typed: str, system: System = "US") -> Shape:
    text = plain_name(typed)
    if len(text) > 60:
        raise Refusal("", f"'{typed[:40]}…' is not the name of a shape.", _EXAMPLES)
    if bar := re.fullmatch(rf"(2?)[ -]*PL\.? ?{SIZE} ?[X*] ?{SIZE}|ROD{SIZE}", text):
        return _bar(bar, tidy(typed), system)
    pair, key, legs = re.findall(r"^(2-?(?=L|M?C))?(.*?),?([LS]LBB|[LS]L[VH])?$", name_key(text))[0]
    gap = None
    if pair and key.count("X") == 3 and (sizes := parts_of(key)[1]):
        key, gap = key.rpartition("X")[0], sizes[3] * (MM if sizes[0] > 12 else 1)
    one = _one_piece(key, tidy(typed), system)
    if one is None or (legs and (one.family != "angle" or (legs in BACK_TO_BACK and not pair))):
        near = [f"2{name} {legs}".strip() if pair else name for name in near_names(key, table())]
        near = [name.removesuffix(legs).strip() for name in near] if not key.startswith("L") else near
        cause = f"'{typed[:60]}' is not in the {SOURCE}."
        if near and gap is None:
            raise Refusal("", cause, f"Did you mean {' or '.join(near)}?", Fault.MISSPELLED_SHAPE)
        raise Refusal("", cause, _EXAMPLES, Fault.UNKNOWN_SHAPE)
    back = _VERTICAL.get(legs, legs) if one.b != one.d else ""
    if not pair:
        return replace(one, vertical=BACK_TO_BACK[back]) if back else one
    return _pair(one, gap, back, tidy(typed), by_vertical=legs in _VERTICAL)


def _one_piece(key: str, typed: str, system: System) -> Shape | None:
    if found := _tabulated(key, system):
        is_listed = key in _index(False) or key in _index(True)
        return found if is_listed else replace(found, reading=f"{typed} is read as {found.metric}, or {found.name}.")
    if found := _by_schedule(key, system) or _by_staad_name(key, system):
        return replace(found, reading=f"{typed} is read as {found.name}.")
    letters, sizes = parts_of(key)
    if letters not in ("L", "HSS") or len(sizes) != 3:
        return None
    long, short = sorted(sizes[:2], reverse=True)
    turned, how = sizes[0] < sizes[1], []
    found = _tabulated(f"{letters}{long:g}X{short:g}X{sizes[2]:g}", system)
    if not found and sizes[2].is_integer() and sizes[2] > 1 and (letters == "L" or system == "US"):
        found = _index(False).get(f"{letters}{long:g}X{short:g}X{sizes[2] / 16:g}")
        how.append("its thickness in sixteenths of an inch")
    if not found:
        return None
    how += [f"its short {'leg' if letters == 'L' else 'side'} first"] * turned
    return replace(found, turned=turned, reading=f"{typed} is read as {found.name}, typed with {' and '.join(how)}.")


def _by_schedule(key: str, system: System) -> Shape | None:
    size, _, schedule = key.partition("SCH")
    if schedule not in _SCHEDULES:
        return None
    wall, greatest = _SCHEDULES[schedule]
    found = _tabulated(size + wall, system)
    return found if found and greatest > found.OD else None


def _by_staad_name(key: str, system: System) -> Shape | None:
    """Under SI units, L50505 could as well be an angle of 50 mm, so it is only offered."""
    letters, sizes = parts_of(key)
    if letters in ("HSS", "HSST", "HSSP") and len(sizes) > 1:  # HSST8X8X0.188 has its wall as a decimal
        tubes = (shape for shape in table() if shape.prefix == "HSS" and shape.outside == sizes[:-1])
        return next((shape for shape in tubes if abs(shape.tnom - sizes[-1]) < 0.0011), None)
    if len(sizes) != 1 or (system == "SI" and not letters.startswith("PIP")):
        return None
    return _staad_index().get(key)


@functools.cache
def _staad_index() -> dict[str, Shape]:
    return {staad_name(shape): shape for shape in table()}


def _pair(one: Shape, gap: float | None, back: str, typed: str, by_vertical: bool) -> Shape:
    names = [f"2{one.name}{f'x{fraction(gap)}' if gap else ''}", f"2{one.metric}{f'X{gap / MM:.0f}' if gap else ''}"]
    if one.turned and not back:
        cause = f"'{typed}' has its short leg first, which may or may not mean that those legs are back to back."
        raise Refusal("", cause, f"Write {names[0]} SLBB if they are, or {names[0]} LLBB.")
    name, metric = (f"{name} {back}".strip() for name in names)
    reading = one.reading.replace(one.name, name).replace(one.metric, metric)
    if by_vertical and back:
        reading = f"{reading} The vertical legs of {typed} are those back to back.".strip()
    return replace(one, name=name, metric=metric, pieces=2, back=BACK_TO_BACK.get(back, ""), gap=gap, reading=reading)


def back_to_back_unsaid(shape: Shape) -> Refusal:
    name = "type: 2L" if shape.by_dimensions else shape.name
    return Refusal("member.shape", "Say which legs are back to back.", f"Write '{name} LLBB', or '{name} SLBB'.")


def with_unit_like(name: str, typed: Iterable[object], system: System) -> str:
    """A plate's or a rod's name with its unit, if one of the `typed` names had a unit. Any other name is as it was."""
    has_unit = any(isinstance(one, str) and re.search('IN|"|MM', plain_name(one)) for one in typed)
    is_bare = re.fullmatch(r"(2?PL|ROD)[\d./x-]+", name)
    return f"{name} {'in' if system == 'US' else 'mm'}" if has_unit and is_bare else name


def _bar(found: re.Match[str], typed: str, system: System) -> Shape:
    """A plate or a rod, in the connection's units unless the name gives its own."""
    text = found[0]
    inches, millimeters = bool(re.search('IN|"', text)), "MM" in text
    own: System = "SI" if millimeters else "US" if inches else system
    as_typed = [parse_numeral(size) * (MM if own == "SI" else 1) for size in found.groups()[1:] if size]
    sizes = sorted(as_typed)
    if inches and millimeters:
        raise Refusal("", f"'{text}' mixes inches and millimeters.", "Give both sizes in one unit.")
    if own == "SI" and "/" in text:
        remedy = "Give its sizes as decimals." if millimeters else f"Write '{text} in'."
        raise Refusal("", f"'{text}' has a fraction but would be read in millimeters.", remedy)
    if not all(SMALLEST < size < LARGEST for size in sizes):
        raise Refusal("", f"'{text}' has a size of zero, or beyond any real structure.", "Give its real size.")
    names = [fraction(size) if own == "US" else number(size / MM) for size in sizes]
    unit = "" if own == system else {"US": " in", "SI": " mm"}[own]
    if len(sizes) == 1:
        return Shape(f"ROD{names[0]}{unit}", "rod", d=sizes[0], weight=0.7854 * sizes[0] ** 2 * STEEL_WEIGHT)
    t, b = sizes
    name = f"{found[1]}PL{names[0]}x{names[1]}{unit}"
    reading = "" if sizes == as_typed else f"{typed} is read as {name}: the lesser size is the thickness."
    return Shape(name, "plate", pieces=2 if found[1] else 1, t=t, b=b, weight=t * b * STEEL_WEIGHT, reading=reading)


def _relative(shape: Shape, prefix: str, scale: float) -> Shape | None:
    if shape.by_dimensions:
        return None
    depth, weight = (float(size) * scale for size in shape.name.removeprefix(shape.prefix).split("x"))
    return _index(False).get(f"{prefix}{depth:g}X{weight:g}")


def tee_cut_from(shape: Shape) -> Shape | None:
    return _relative(shape, f"{shape.prefix}T", 0.5)


def parent_of(tee: Shape) -> Shape | None:
    return _relative(tee, tee.prefix[:1], 2)


# Manual Table 1-7A by leg: the gage of one line, then the first and the further gages of several.
_ANGLE_GAGES = {
    12: (6, 3, 2.5),
    10: (5, 3, 2.5),
    8: (4.5, 3, 3),
    7: (4, 2.5, 3),
    6: (3.5, 2.25, 2.5),
    5: (3, 2, 1.75),
    4: (2.5,),
    3.5: (2,),
    3: (1.75,),
    2.5: (1.375,),
    2: (1.125,),
}


def workable_gages(leg: float, lines: int) -> tuple[float, ...]:
    """The dimension string from the heel, or nothing where the table has none for so many lines."""
    one, *several = _ANGLE_GAGES.get(leg, (0,))
    if lines == 1:
        return (one,) if one else ()
    return (several[0], *[several[1]] * (lines - 1)) if several and lines <= {12: 4, 10: 3}.get(int(leg), 2) else ()
