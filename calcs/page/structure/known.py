"""What a structure's form keeps from the last time that its input was sound, so that it holds still while there is a fault."""

from __future__ import annotations

from dataclasses import dataclass, field

from calcs.model.framing import Framing
from calcs.page.needs import Need


@dataclass
class Known:
    """`read` has the keys that the checks ask for, by the name of each entry under `members`.

    `targets` are what a hand value may be compared with, by key, and `of_joints` has the same for each node. `needs` are
    what the last whole result, or the last picks, waited for.
    """

    framing: Framing | None = None
    read: dict[str, frozenset[str]] = field(default_factory=dict)
    targets: dict[str, str] = field(default_factory=dict)
    of_joints: dict[str, dict[str, str]] = field(default_factory=dict)
    needs: list[Need] = field(default_factory=list)
