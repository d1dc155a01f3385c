"""The rows of the table of scope, without what an earlier row or the table's lead has said."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcs.report.front.scope import ScopeRow

_LONG = 40  # letters. A shorter list of limit states is repeated


def without_repeats(rows: Sequence[ScopeRow]) -> Iterator[ScopeRow]:
    """The parts of a row that have the limit states of an earlier row's are named together, as "as for" that row."""
    first: dict[tuple[str, str], str] = {}
    for row in rows:
        lines: dict[str, list[str]] = {}
        for line in row.checked:
            part, limit_states = line
            name = first.setdefault(line, row.names[0])
            is_repeated = name != row.names[0] and len(limit_states) > _LONG
            lines.setdefault(f"as for {name}" if is_repeated else limit_states, []).append(part)
        yield row._replace(checked=tuple(("; ".join(parts), text) for text, parts in lines.items()))
