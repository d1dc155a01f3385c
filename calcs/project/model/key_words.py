"""A key of the project file in words, for a page that must say which input it means."""

from __future__ import annotations

import re

# The names that do not read as words once their underscores are spaces.
_WORDS = {
    "analysis_id": "name in the analysis",
    "as_given": "unbraced length taken as given",
    "beam_end": "beam's end",
    "connection_force": "end force",
    "from": "start",
    "from_end": "distance from its end",
    "id": "mark",
    "one_way": "acting one way only",
    "partial_snow": "snow on each half",
    "per_line": "number in a line",
    "self_weight": "self-weight",
    "single_angle": "loading of the angle",
    "to_beam": "edge at the beam",
    "to_column": "edge at the column",
    "Omega0": "Ω0",
    "rho": "ρ",
    "x_bar": "x̄",
    "Vu_minor": "Vu along the minor axis",
    "Va_minor": "Va along the minor axis",
}
_PLACE = re.compile(r"\[([^\]]*)\]")


def key_in_words(key: str) -> str:
    """`corner.to_column.weld` is "corner, edge at the column, weld". A load's place, as in `D[node C]`, stays whole."""
    names = re.findall(r"(?:\[[^\]]*\]|[^.])+", key)
    return ", ".join(_WORDS.get(name) or _PLACE.sub(r" (\1)", _spaced(name)) for name in names)


def _spaced(name: str) -> str:
    """The user's own names, which have capitals or digits, stay as they are typed."""
    return name.replace("_", " ") if re.fullmatch("[a-z_]+(_[12])?", name) else name
