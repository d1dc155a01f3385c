"""The shapes that each group may have, and the picks that a search begins with."""

from __future__ import annotations

import functools
import itertools

from calcs.design import connectors, covers
from calcs.design.alone import member_alone
from calcs.design.choices import candidates, edge_sizes, fastener_choices, plate_sizes, refuse_given
from calcs.design.families import Candidate
from calcs.design.keys import CONNECTORS, SHAPE, Choice, Stage, with_value, with_values
from calcs.design.obstacles import excess
from calcs.design.structures.trial import OpenStructures, Trial
from calcs.design.structures.values import OpenValue, Picked
from calcs.errors import InputError, Refusal
from calcs.project.model.connection import Connection
from calcs.project.raw import located

_UNLIKELY = 1.1  # times over a limit, under the forces that other shapes give


class Shapes:
    """Raises InputError for a family that is not known, or for an end that has no choices."""

    def __init__(self, open_structures: OpenStructures) -> None:
        self.open = open_structures
        self.offered: dict[OpenValue, dict[Choice, Candidate]] = {}
        self.stand_ins: dict[OpenValue, Choice] = {}
        self._governing: dict[OpenValue, set[str]] = {}
        for value in (one for one in self.open.values if one.is_asked_for):
            try:
                if value.key is SHAPE:
                    self.offered[value] = _offered(value)
                else:
                    self.stand_ins[value] = _stand_in(value)
            except Refusal as refusal:
                described = value.takers[0].described
                raise InputError(located(described.raw, refusal, described.owner)) from None

    def of(self, value: OpenValue) -> list[Choice]:
        """Lightest first."""
        return list(self.offered[value])

    def are_mixed(self, value: OpenValue) -> bool:
        return len({(one.shape.family, one.shape.pieces) for one in self.offered[value].values()}) > 1

    def at(self, share: float) -> Picked:
        """Each group's shape that is some `share` of the way from its lightest to its heaviest."""
        shapes = {value: self.of(value)[round(share * (len(own) - 1))] for value, own in self.offered.items()}
        return {**self.stand_ins, **shapes}

    def first_trial(self) -> Trial:
        """One with middling shapes, for its forces. Raises InputError if every one that is tried is refused."""
        first = self.open.trial(self.at(0.3))
        others = (self.open.trial(self.at(i / 20)) for i in range(21))
        if found := next((one for one in itertools.chain([first], others) if not one.problems), None):
            return found
        raise InputError(first.problems)

    def changed(self, picks: Picked, shapes: Picked) -> Picked:
        """`picks` with other shapes. One that is no pair has no connectors, unless they are asked for."""
        single = {
            one
            for value, choice in shapes.items()
            if self.offered[value][choice].shape.pieces == 1
            for one in value.takers
        }
        kept = {value: choice for value, choice in picks.items() if value.is_asked_for or value.takers[0] not in single}
        return {**kept, **shapes}

    def is_likely(self, trial: Trial, value: OpenValue, choice: Choice) -> bool:
        """Whether a shape is likely to pass as a member, once the structure is analyzed with it."""
        return self.excess(trial, value, choice) <= _UNLIKELY

    def excess(self, trial: Trial, value: OpenValue, choice: Choice) -> float:
        """How many times over a limit a shape is, without its ends and under the trial's forces; 0 if it is not over.

        Only the members are tried that govern some of the group's lighter shapes.
        """
        members = {entry.connection.id: entry.as_connection for entry in trial.members(value)}

        def over(name: str, shape: Choice) -> float:
            return max(excess(member_alone(with_values(members[name], {SHAPE: shape}))), default=0)

        if value not in self._governing:
            lighter = [one for one in self.of(value) if one.size <= trial.picks[value].size]
            samples = lighter[0], lighter[len(lighter) // 2]
            self._governing[value] = {max(members, key=functools.partial(over, shape=one)) for one in samples}
        return max((over(name, choice) for name in self._governing[value] & members.keys()), default=0)


def _offered(value: OpenValue) -> dict[Choice, Candidate]:
    described = {id(one.described): one.described.connection for one in value.takers}.values()
    for connection in described:
        refuse_given(connection)
    return {Choice(one.weight, one.name, one.name): one for one in candidates(next(iter(described)))}


def _stand_in(value: OpenValue) -> Choice:
    """A value with which a structure can be analyzed before its ends are picked. Raises Refusal."""
    if value.key.stage is Stage.PLATE:
        return plate_sizes(value.structures[0].keys.units)[0]
    connection: Connection = value.takers[0].described.connection
    if value.key.stage is Stage.COVERS:
        return covers.stand_in(value.key, connection.units)
    if value.key is CONNECTORS:
        return connectors.spacings([with_value(connection, ("member", "length"), value.takers[0].length)])[0]
    choices = (
        edge_sizes(value.key, connection) if value.key.stage is Stage.EDGE else fastener_choices(value.key, connection)
    )
    return choices[len(choices) // 4]
