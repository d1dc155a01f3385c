"""The gallery's input as an SI project would have it: in round metric sizes, and not merely converted."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from calcs.catalog.bolts import SIZES
from calcs.catalog.shapes import Shape, find_shape
from calcs.design import stock
from calcs.units.kinds import KN, MM, MPA
from calcs.units.parse import NUMERAL, parse_numeral

_WORDS = ("id", "title", "notes")
_THIN = (3, 5, 6, 8, 10, 12, 16, 20, 22, 25, 28, 30)  # mm: of plates and fillets
_METERS_IN_A_FOOT = 0.3  # the metric module
# Each unit's metric one, its size in that, and the step that values are rounded to.
_UNITS = {
    "ft": ("m", _METERS_IN_A_FOOT, 0.05),
    "kip": ("kN", 1 / KN, 5),
    "kip/ft": ("kN/m", 1 / KN / _METERS_IN_A_FOOT, 0.5),
    "kip-ft": ("kN-m", _METERS_IN_A_FOOT / KN, 5),
    "psf": ("kPa", 0.04788, 0.05),
    "ksi": ("MPa", 1 / MPA, 5),
}
_QUANTITY = re.compile(rf"({NUMERAL}) (in|{'|'.join(sorted(_UNITS, key=len, reverse=True))})\b(?! [0-9])")


def in_metric(value: Any, section: str = "", key: str = "") -> Any:
    """`value` stands at `key` of `section`."""
    if isinstance(value, dict):
        return {name: in_metric(one, key, name) for name, one in value.items()}
    if isinstance(value, list):
        return [in_metric(one, section, key) for one in value]
    if not isinstance(value, str) or key in _WORDS or value == "auto":
        return value
    if key in ("shape", "angles", "column"):
        return metric_name(find_shape(value))
    if key == "diameter" and section.endswith(("bolts", "rods")):
        sizes = stock.RODS["SI"] if section == "rods" else [one.nominal for one in SIZES if one.system == "SI"]
        return _QUANTITY.sub(lambda found: f"M{_nearest(sizes, parse_numeral(found[1]))}", value)
    return _QUANTITY.sub(lambda found: _quantity(parse_numeral(found[1]), found[2]), value)


def metric_name(shape: Shape) -> str:
    if shape.family == "rod":
        return f"ROD{_nearest(stock.RODS['SI'], shape.d)} mm"
    if shape.family == "plate":
        return f"{'2' * (shape.pieces - 1)}PL{_millimeters(shape.t)}x{_millimeters(shape.b)} mm"
    return re.sub("(?<=[0-9])X(?=[0-9])", "x", shape.metric or shape.name)


def _quantity(size: float, unit: str) -> str:
    if unit == "in":
        return f"{_millimeters(size)} mm"
    name, factor, step = _UNITS[unit]
    return f"{round(size * factor / step) * step:g} {name}"


def _nearest(millimeters: Iterable[float], inches: float) -> int:
    return round(min(millimeters, key=lambda size: abs(size - inches / MM)))


def _millimeters(inches: float) -> int:
    if 0 < inches <= 1.25:
        return _nearest(_THIN, inches)
    step = 5 if inches < 8 else 10
    return round(inches / MM / step) * step
