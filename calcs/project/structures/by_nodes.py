"""The framing of a structure that is given by its nodes and members, and the faults that such input may have."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calcs.errors import KeyCause, Refusal, nearest, refuse_all
from calcs.message import Message
from calcs.model.framing import Framing, Node, Panel, Piece
from calcs.project.model import fields as f
from calcs.project.model.fields import fold
from calcs.project.model.structure import MOST_NODES, StructureKeys

MOST_PANELS = 4 * MOST_NODES
NAME = re.compile(r"\w[\w'+-]{0,19}")
_TOUCHING = 0.125  # in: nearer than this, two nodes are at one place, and a node is on a member's line


def find_name(typed: str, names: Iterable[str], key: str, what: str) -> str:
    """One of `names`, in any letter case where that is clear. Raises Refusal."""
    if typed in names:
        return typed
    alike = [name for name in names if name.casefold() == typed.casefold()]
    if len(alike) != 1:
        raise Refusal(key, f"There is no {what} '{typed[:40]}'.", nearest(typed, names))
    return alike[0]


def node_framing(keys: StructureKeys) -> Framing:
    """Raises Refusal."""
    if len(keys.nodes) > MOST_NODES or len(keys.members) > MOST_PANELS:
        cause = f"There are more than the limit of {MOST_NODES:,} nodes or {MOST_PANELS:,} members."
        raise Refusal("nodes", cause, "Split the structure.")
    if not keys.supports:
        raise Refusal(
            "supports",
            KeyCause.MISSING,
            Message(
                "Add 'supports: {{A: pin, B: roller}}'.",
                form="Under `supports`, give each node that is held a pin or a roller.",
            ),
        )
    refuse_all([*_name_faults("nodes", keys.nodes), *_name_faults("members", keys.members)])
    if shared := [name for name in keys.members if name in keys.nodes]:
        raise Refusal(f"members.{shared[0]}", "A node has this name too.", "Give the member its own.")
    nodes = {name: Node(name, x, y) for name, (x, y) in keys.nodes.items()}
    pieces, faults = [], []
    for name, typed in keys.members.items():
        try:
            pieces.append(_piece(name, typed, nodes))
        except Refusal as refusal:
            faults.append(refusal)
    refuse_all(faults)
    supports = {find_name(name, nodes, f"supports.{name}", "node"): kind for name, kind in keys.supports.items()}
    framing = Framing(nodes, tuple(pieces), supports)
    refuse_all(list(itertools.islice(_geometry_faults(framing), 20)))
    return framing


def _name_faults(section: str, names: Iterable[str]) -> Iterator[Refusal]:
    for name in (name for name in names if not NAME.fullmatch(name)):
        yield Refusal(
            section, f"'{name[:40]}' cannot be a name here.", "Use up to 20 letters and digits, with no point or space."
        )


def _piece(name: str, typed: Any, nodes: Mapping[str, Node]) -> Piece:
    key = f"members.{name}"
    keys = {fold(word): value for word, value in typed.items()} if isinstance(typed, dict) else {}
    if keys.keys() & {"from", "to", "through"} not in ({"from", "to"}, {"through"}):
        raise Refusal(
            key,
            "A member needs its nodes.",
            Message(
                "Write 'from: A, to: B', or 'through: [A, B, C]' for one piece.",
                form="Give `from` and `to`, or the nodes of one piece under `through`.",
            ),
        )
    try:
        listed = f.as_list(f.text, MOST_NODES)(keys.get("through") or [keys.get("from"), keys.get("to")])
    except Refusal as refusal:
        raise Refusal(key, refusal.cause, refusal.remedy) from None
    along = [nodes[find_name(one, nodes, key, "node")] for one in listed]
    if len(set(along)) < max(len(along), 2):
        raise Refusal(key, "A member runs through two nodes or more, each once.", "Check its nodes.")
    pairs = list(itertools.pairwise(along))
    names = [f"{name}.{number}" for number in range(1, len(pairs) + 1)] if pairs[1:] else [name]
    return Piece(name, name, tuple(Panel(one, *pair, name) for one, pair in zip(names, pairs, strict=True)))


def _geometry_faults(framing: Framing) -> Iterator[Refusal]:
    by_x = sorted(framing.nodes.values(), key=lambda node: node.x)
    places = [node.x for node in by_x]

    def near(low: float, high: float) -> list[Node]:
        return by_x[bisect.bisect_left(places, low - _TOUCHING) : bisect.bisect_right(places, high + _TOUCHING)]

    for node in framing.nodes.values():
        for other in near(node.x, node.x):
            if other.name > node.name and abs(other.y - node.y) <= _TOUCHING:
                yield Refusal(
                    f"nodes.{other.name}", f"This node is at the same place as {node.name}.", "Keep one of them."
                )
                return
        if not framing.panels_at[node.name]:
            yield Refusal(
                f"nodes.{node.name}", "No member meets this node, so it is a mechanism.", "Join it, or remove it."
            )
    between: dict[frozenset[Node], Panel] = {}
    for panel in framing.panels.values():
        key = f"members.{panel.piece}"
        if (twin := between.setdefault(frozenset((panel.start, panel.end)), panel)) is not panel:
            yield Refusal(
                key, f"{twin.name} already joins {panel.start.name} and {panel.end.name}.", "Keep one of them."
            )
        for node in near(*sorted((panel.start.x, panel.end.x))):
            if node not in (panel.start, panel.end) and _lies_on(panel, node):
                cause = f"Node {node.name} lies on {panel.name} without belonging to it."
                yield Refusal(key, cause, Message("List it under `'through'`, or end the member at {}.", node.name))


def _lies_on(panel: Panel, node: Node) -> bool:
    (x, y), dx, dy = panel.direction, node.x - panel.start.x, node.y - panel.start.y
    return 0 < dx * x + dy * y < panel.length and abs(dy * x - dx * y) <= _TOUCHING
