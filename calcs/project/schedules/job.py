"""What the reader of a schedule knows of the rest of the project, and the `schedule` line that it offers as a remedy."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcs.advice import Advised
from calcs.errors import Where
from calcs.project.model.sources import Schedule
from calcs.project.raw import Table
from calcs.project.schedules.keys import short

SCHEDULE = ("schedule",)  # the path of a fault of a whole column


class ScheduleRow(Table):
    """A connection that a schedule gives. `unread_bending` says why any of its moments or shears could not be used."""

    def __init__(self, where: Where) -> None:
        super().__init__(where)
        self.unread_bending: list[Advised] = []
        self.counts_bolts = False  # it gives their number, from which those in a line follow
        self.reads_its_detail = False  # what its cells mean depends on its detail or the defaults


@dataclass(frozen=True)
class Job:
    """`filled` gives a row with its detail and the defaults filled in. It raises Refusal if there is no such detail."""

    details: frozenset[str] = frozenset()  # their names, folded
    analysis_names: frozenset[str] = frozenset()  # of the members in the force tables
    several_schedules: bool = False  # `schedule` is a list
    filled: Callable[[Table], Table] = lambda own: own

    def schedule_line(self, source: Schedule, columns: Mapping[str, str], ignore: Sequence[str] = ()) -> str:
        """The whole line of `source` with more `columns`, by dotted key, and more to `ignore`, between backticks."""
        named = {key: header for key, header in source.columns.items() if header not in ignore}
        named |= {short(key): header for key, header in columns.items()}
        parts = [f"{key}: {_quoted(value)}" for key in ("file", "sheet", "decimal") if (value := getattr(source, key))]
        if named:
            parts.append(f"columns: {{{', '.join(f'{_quoted(key)}: {_quoted(named[key])}' for key in named)}}}")
        if units := source.column_units:
            parts.append(f"column_units: {{{', '.join(f'{_quoted(one)}: {_quoted(units[one])}' for one in units)}}}")
        if source.ignore or ignore:
            parts.append(f"ignore: [{', '.join(map(_quoted, (*source.ignore, *ignore)))}]")
        return f"`{'-' if self.several_schedules else 'schedule:'} {{{', '.join(parts)}}}`"


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"[A-Za-z][\w ./()-]*", text, re.ASCII) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False).replace("`", r"\u0060")
