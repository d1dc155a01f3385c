"""The response of a plane structure to a set of loads."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from calcs.analysis.elements import Array, Elements, Freedom, Stiffness
from calcs.analysis.mechanisms import free_nodes
from calcs.analysis.slack import slack_of
from calcs.analysis.spans import LoadedPanel
from calcs.errors import Refusal
from calcs.message import Message
from calcs.model.framing import Framing, NodeLoad, PanelLoad
from calcs.model.response import Movement, Reaction, Response

_NOISE = 1e-7  # of the maximum force or displacement
_PUSHED = 1e-5  # of the maximum force: a compression that a slack member is left with only if nothing else can take it
_MOST_NAMED = 12


class Solver:
    """One structure, made ready for any number of sets of loads. Raises Refusal if it is a mechanism."""

    def __init__(self, framing: Framing, stiffness: Mapping[str, Stiffness]) -> None:
        self.framing, self.elements = framing, Elements(framing, stiffness)
        elements = self.elements
        if free := free_nodes(elements):
            raise _mechanism(free)
        self.row_of = {panel.name: row for row, panel in enumerate(elements.panels)}
        self.moves = {node: [elements.freedoms[Freedom(node, way)] for way in "xy"] for node in framing.nodes}
        self.flexibility = np.linalg.inv(elements.assembled(elements.deforming, elements.stiffness))
        self.rods = np.flatnonzero([own.is_tension_only for own in elements.own])
        self.coupling = np.array([self._tension_from_slack(rod) for rod in self.rods.tolist()])

    def solve(self, on_nodes: Iterable[NodeLoad], on_panels: Sequence[PanelLoad] = ()) -> Response:
        elements = self.elements
        loads = np.zeros(elements.size)
        for load in (*on_nodes, *self.framing.at_nodes(on_panels)):
            loads[self.moves[load.node]] += load.x, load.y
        spans = self._spans(on_panels)
        imposed = np.zeros((len(spans), 3))
        imposed[:, 1:] = [span.end_turns(own.EI) for span, own in zip(spans, elements.own, strict=True)]
        displacements, forces = self._linear(loads, imposed)
        noise = _NOISE * float(max(np.abs(loads).max(), np.abs(forces[:, 0]).max()))

        may_slacken = np.ones(len(self.rods), dtype=bool)
        taut = forces[self.rods, 0]
        while (taut < -noise).any():
            imposed[self.rods, 0] = -self._slack(taut, may_slacken)
            displacements, forces = self._linear(loads, imposed)
            is_pushed = may_slacken & (forces[self.rods, 0] < -noise * _PUSHED / _NOISE)
            if not is_pushed.any():
                break
            may_slacken &= ~is_pushed
        supporting = elements.on_freedoms(forces) - loads
        is_pushed = ~may_slacken & (forces[self.rods, 0] < -noise)
        slack = self.rods[~is_pushed & (forces[self.rods, 0] <= noise)]
        forces[slack, 0] = 0
        return Response(
            self._movements(displacements),
            self._reactions(supporting, noise),
            {
                panel.name: span.stations(P, first, last, noise)
                for panel, span, (P, first, last) in zip(elements.panels, spans, forces.tolist(), strict=True)
            },
            self._names(slack),
            self._names(self.rods[is_pushed]),
        )

    def _linear(self, loads: Array, imposed: Array) -> tuple[Array, Array]:
        """The displacements and the elements' forces. `imposed` are the deformations that the elements have without any force."""
        elements, free = self.elements, self.elements.free
        displacements, forces = np.zeros(elements.size), -elements.forces(imposed)
        for _ in range(2):  # the second pass takes up what rounding has left out of balance
            displacements[:free] += self.flexibility @ (loads - elements.on_freedoms(forces))[:free]
            forces = elements.forces(elements.deformations(displacements) - imposed)
        return displacements, forces

    def _tension_from_slack(self, rod: int) -> Array:
        """What each tension-only member gains when one of them is given a unit of slack."""
        imposed = np.zeros((len(self.elements.panels), 3))
        imposed[rod, 0] = -1
        _, forces = self._linear(np.zeros(self.elements.size), imposed)
        return np.take(forces[:, 0], self.rods)

    def _slack(self, taut: Array, may_slacken: NDArray[np.bool_]) -> Array:
        slack = np.zeros(len(taut))
        if may_slacken.any():
            coupling = self.coupling[np.ix_(may_slacken, may_slacken)]
            stiffness = self.elements.stiffness[self.rods[may_slacken], 0, 0]
            slack[may_slacken] = slack_of(taut[may_slacken], coupling, stiffness)
        return slack

    def _spans(self, on_panels: Iterable[PanelLoad]) -> list[LoadedPanel]:
        own: list[list[PanelLoad]] = [[] for _ in self.row_of]
        for load in on_panels:
            own[self.row_of[load.panel]].append(load)
        return [*map(LoadedPanel, self.elements.panels, own)]

    def _movements(self, displacements: Array) -> dict[str, Movement]:
        moves = displacements[list(self.moves.values())]
        moves[np.abs(moves) <= _NOISE * np.abs(moves).max()] = 0
        return {node: Movement(x, y) for node, (x, y) in zip(self.moves, moves.tolist(), strict=True)}

    def _reactions(self, supporting: Array, noise: float) -> dict[str, Reaction]:
        parts = {node: {"x": 0.0, "y": 0.0, "turn": 0.0} for node in self.framing.supports}
        for freedom, number in self.elements.freedoms.items():
            if number >= self.elements.free and abs(supporting[number]) > noise:
                parts[freedom.node][freedom.way] += float(supporting[number])
        return {node: Reaction(*own.values()) for node, own in parts.items()}

    def _names(self, rows: Iterable[int]) -> frozenset[str]:
        return frozenset(self.elements.panels[row].name for row in rows)


def _mechanism(free: Sequence[str]) -> Refusal:
    named = ", ".join(free[:_MOST_NAMED]) + (f" and {len(free) - _MOST_NAMED} more" if free[_MOST_NAMED:] else "")
    return Refusal(
        "members",
        f"The structure is a mechanism: the node{'s' * bool(free[1:])} {named} can move without straining any member.",
        Message("Add a diagonal or a support, or make a member continuous with `'through'`."),
    )
