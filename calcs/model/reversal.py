"""Whether a brace's seismic cases hold both directions of the earthquake."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.advice import Advised
from calcs.message import Message

LEAST_REVERSAL = 0.5  # of a brace's seismic force in one sense: less in the other is not its reversal
ONE_SIDED = Advised(
    "The earthquake reverses, but this brace is given its seismic force mostly in one sense.",
    Message("Take E out of `loads.one_way`, or add the case of the other direction."),
    keyed=Message(
        "The earthquake reverses, but `loads.one_way` gives this brace its seismic force mostly in one sense."
    ),
)


def is_one_sided(cases: Sequence[tuple[float, bool]]) -> bool:
    """Each case is its force in the brace, and whether it also acts reversed."""
    forces = [0.0, *(force for force, _ in cases), *(-force for force, reverses in cases if reverses)]
    lesser, greater = sorted((max(forces), -min(forces)))
    return lesser < LEAST_REVERSAL * greater
