"""The nodes and members of a Pratt, Howe, Warren or Fink truss, from its span and its panels."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from calcs.errors import KeyCause, Refusal
from calcs.message import Message
from calcs.model.framing import Framing, Node, Panel, Piece, Restraint
from calcs.project.model.structure import MOST_NODES, Truss

CHORDS = ("top", "bottom")
WEBS = ("diagonals", "verticals")
_AGREES = 0.01  # of the depth: a pitch is typed to few digits


def truss_framing(truss: Truss) -> Framing:
    """The nodes are L0 to Ln below, and U above, each from the left. Raises Refusal."""
    depth, end_depth = _depths(truss)
    _refuse_unsound(truss, depth, end_depth)
    n, span = truss.panels, truss.span
    lower = [Node(f"L{i}", span * i / n, 0.0) for i in range(n + 1)]

    def above(number: int, share: float) -> Node:
        return Node(f"U{number}", span * share, depth - (depth - end_depth) * abs(2 * share - 1))

    if truss.type == "warren":
        upper = {i: above(i, (i - 0.5) / n) for i in range(1, n + 1)}
    elif truss.type == "fink":
        count = n + n % 2  # of the top chord's panels
        upper = {i: above(i, i / count) for i in range(1, count)}
        lower = _fink_bottom(n, span)
    else:
        upper = {i: above(i, i / n) for i in (range(n + 1) if end_depth else range(1, n))}
    top = list(upper.values()) if end_depth else [lower[0], *upper.values(), lower[-1]]
    chords = [_chord(name, nodes, truss) for name, nodes in zip(CHORDS, (top, lower), strict=True)]
    taken = {panel.name for chord in chords for panel in chord.panels}
    pairs = [(upper[u], lower[i]) for u, i in sorted(_webs(truss.type, n)) if u in upper]
    webs = [_web(*pair) for pair in pairs if _name(*pair) not in taken]
    first, last = (top[0], top[-1]) if truss.bearing == "top" else (lower[0], lower[-1])
    supports: dict[str, Restraint] = {first.name: "pin", last.name: "roller"}
    return Framing({node.name: node for node in (*lower, *upper.values())}, (*chords, *webs), supports)


def _depths(truss: Truss) -> tuple[float, float]:
    """The depth at midspan and that at the ends, from whichever of the three keys are given."""
    rise = None if truss.pitch is None else truss.pitch * truss.span / 2
    depth, end_depth = truss.depth, truss.end_depth
    if depth is None:
        if not rise:
            raise Refusal("truss.depth", KeyCause.MISSING, "Add the depth at midspan, or a pitch.")
        return (end_depth or 0) + rise, end_depth or 0
    if rise is None:
        flat = 0 if truss.type == "fink" else depth
        return depth, flat if end_depth is None else end_depth
    left = depth - rise
    left = 0 if abs(left) <= _AGREES * depth else left
    if left < 0:
        remedy = (
            "Give a greater depth or a flatter pitch; or leave the depth out, for chords that meet at the supports."
        )
        raise Refusal("truss.pitch", "At this pitch the chords cross before they reach the supports.", remedy)
    if end_depth is not None and abs(left - end_depth) > _AGREES * depth:
        raise Refusal(
            "truss.end_depth", "The depth, the pitch and the end depth do not agree.", "Give two of the three."
        )
    return depth, left if end_depth is None else end_depth


def _refuse_unsound(truss: Truss, depth: float, end_depth: float) -> None:
    n, is_sloped = truss.panels, end_depth != depth
    if 2 * n + 2 > MOST_NODES:
        raise Refusal(
            "truss.panels", f"The truss has more than the limit of {MOST_NODES:,} nodes.", "Use fewer panels."
        )
    if n < (minimum := 3 if truss.type == "fink" else 2):
        raise Refusal(
            "truss.panels", f"This truss has {minimum} panels or more.", "Give the number along its bottom chord."
        )
    if end_depth > depth:
        raise Refusal("truss.end_depth", "The ends are deeper than midspan.", "Describe such a truss by its nodes.")
    if truss.type == "fink" and end_depth:
        raise Refusal(
            "truss.type", "The chords of a Fink truss meet at its supports.", "Give its depth or its pitch alone."
        )
    if is_sloped and truss.type != "fink" and n % 2 != (truss.type == "warren"):
        wanted = "an odd" if truss.type == "warren" else "an even"
        raise Refusal(
            "truss.panels", "The ridge falls between two nodes.", f"Give this truss {wanted} number of panels."
        )
    if truss.bearing == "top" and (truss.type == "warren" or not end_depth):
        cause = "The top chord of this truss has no nodes of its own over the supports."
        raise Refusal("truss.bearing", cause, Message("Remove `'bearing'`, or describe the truss by its nodes."))


def _fink_bottom(n: int, span: float) -> list[Node]:
    """An odd number of equal panels. An even number comes of halving the middle one, under a hanger from the ridge."""
    equal = n - 1 + n % 2
    places = sorted([span * i / equal for i in range(equal + 1)] + [span / 2] * (n - equal))
    return [Node(f"L{i}", x, 0.0) for i, x in enumerate(places)]


def _webs(kind: str, n: int) -> Iterator[tuple[int, int]]:
    """Each web member, by the numbers of its upper and its lower node."""
    if kind == "warren":
        yield from ((i, lower) for i in range(1, n + 1) for lower in (i - 1, i))
    elif kind == "fink" and n % 2:
        yield from ((upper, i) for i in range(1, n) for upper in (i, i + 1))
    elif kind == "fink":
        yield from ((upper, i) for i in range(1, n // 2) for upper in (i, i + 1))
        yield n // 2, n // 2
        yield from ((upper, i) for i in range(n // 2 + 1, n) for upper in (i - 1, i))
    else:
        yield from ((i, i) for i in range(n + 1))
        for i in range(n):
            falls_to_the_right = (2 * i < n) == (kind == "pratt")
            yield (i, i + 1) if falls_to_the_right else (i + 1, i)


def _name(one: Node, other: Node) -> str:
    """U before L, or else the node on the left first."""
    first, second = sorted((one, other), key=lambda node: (node.name[0] != "U", node.x))
    return first.name + second.name


def _chord(name: str, nodes: Sequence[Node], truss: Truss) -> Piece:
    panels = tuple(Panel(_name(start, end), start, end, name) for start, end in itertools.pairwise(nodes))
    hinges = frozenset(node.name for node in nodes[1:-1] if truss.chords == "pinned")
    return Piece(name, name, panels, hinges)


def _web(upper: Node, lower: Node) -> Piece:
    name = _name(upper, lower)
    is_vertical = abs(upper.x - lower.x) < 1e-9
    return Piece(name, "verticals" if is_vertical else "diagonals", (Panel(name, upper, lower, name),))
