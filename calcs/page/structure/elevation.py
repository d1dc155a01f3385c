"""A structure's elevation for the page, as the figures that its template draws. Each member and joint is a link."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from calcs.model.framing import Framing, Node, Panel, StructureCase
from calcs.report.wording import ratio_text
from calcs.results.checks import worst
from calcs.results.structures import PartResult
from calcs.units.format import quantity
from calcs.units.kinds import SPAN, System

WIDTH, _TALLEST, _MARGIN = 720, 270, 52
_SHADES = ((0.5, "low"), (0.75, "middle"), (0.9, "high"), (math.inf, "full"))
_ROOM = 34  # the length of a member that has room for its ratio; a failing one needs more, for its status
_SHORT = {"NG": "NG", "INCOMPLETE": "INC."}
_ARROW = 20
Point = tuple[float, float]


class Mark(NamedTuple):
    """A member from `start` to `end`, or a node, which has one place. Without an `id` it has no sheets.

    `shade` names its look, and `label` stands at `at`, turned by `angle`. `words` say the same in full.
    """

    name: str
    id: str
    start: Point
    end: Point
    shade: str
    label: str
    words: str
    at: Point
    angle: float = 0


class Elevation(NamedTuple):
    """`box` is the left, top, right and bottom of the nodes. Each of the `arrows` is a load, from its tail to its head.

    Unless it `is_roomy`, only the joints that fail have their labels.
    """

    members: list[Mark]
    nodes: list[Mark]
    supports: list[tuple[Point, str]]
    arrows: list[tuple[Point, Point]]
    box: tuple[float, float, float, float]
    span: str
    depth: str
    height: float
    is_roomy: bool
    width: float = WIDTH


class Verdicts(NamedTuple):
    """What is known of the parts of the structure `id`: their results by id, and the ids of those that wait for one."""

    id: str
    parts: Mapping[str, PartResult]
    waiting: Collection[str] = ()

    def of(self, names: Iterable[str]) -> tuple[str, str, str, str]:
        """The id of the worst of some parts, its shade, its label, and that in full."""
        ids = [f"{self.id}-{name}" for name in names]
        parts = [self.parts[one] for one in ids if one in self.parts]
        if not parts:
            return ids[0] if ids[0] in self.waiting else "", "unchecked", "", "not yet checked"
        status, ratio = worst(one.status for one in parts), max(one.ratio or 0 for one in parts)
        part = max((one for one in parts if one.status == status), key=lambda one: one.ratio or 0)
        figure = ratio_text(ratio)
        if status == "NO LOAD":
            return part.id, "unloaded", "", status
        words = f"ratio {figure}, {status}. {part.governs}"
        if status == "OK":
            return part.id, next(name for limit, name in _SHADES if round(ratio, 2) <= limit), figure, words
        return part.id, status, f"{figure} {_SHORT[status]}", words


def elevation(framing: Framing, verdicts: Verdicts, cases: Iterable[StructureCase], units: System) -> Elevation:
    xs, ys = ([getattr(node, axis) for node in framing.nodes.values()] for axis in "xy")
    span, depth = max(xs) - min(xs), max(ys) - min(ys)
    scale = min((WIDTH - 2.6 * _MARGIN) / max(span, 1), _TALLEST / max(depth, 1))
    left = (WIDTH - _MARGIN - span * scale) / 2

    def at(x: float, y: float) -> Point:
        return round(left + (x - min(xs)) * scale, 1), round(_MARGIN + (max(ys) - y) * scale, 1)

    def member(panel: Panel) -> Mark:
        ends = (f"{panel.name}-{node.name}" for node in (panel.start, panel.end))
        own = (name for name in ends if name not in framing.panels and name not in framing.nodes)
        part, shade, label, words = verdicts.of((panel.name, *own))
        start, end = at(*panel.start[1:]), at(*panel.end[1:])
        is_crossed = len(framing.panels) < 200 and any(map(panel.crosses, framing.panels.values()))
        angle = (math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90) % 180 - 90
        if panel.length * scale < _ROOM * (1 + 1.3 * (shade in _SHORT)):
            label = _SHORT.get(shade, "")
        middle = at(*panel.point(panel.length * (0.28 if is_crossed else 0.5)))
        return Mark(panel.name, part, start, end, shade, label, words, middle, round(angle, 1))

    def joint(node: Node) -> Mark:
        part, shade, label, words = verdicts.of((node.name,))
        x, y = place = at(node.x, node.y)
        rise = sum(panel.away_from(node.name)[1] for panel in framing.panels_at[node.name])
        is_below = rise > 0 or node.y == min(ys)
        beside = (x, y + (34 if node.name in framing.supports else 21)) if is_below else (x, y - 29)
        shade, words = (shade, words) if part else ("plain", "")
        return Mark(node.name, part, place, place, shade, label, words, beside)

    supports = [(at(*framing.nodes[name][1:]), str(kind)) for name, kind in framing.supports.items()]
    arrows = []
    for (x, y), (right, up) in _loaded(framing, cases):
        head = at(x, y)
        head = head[0] - 8 * right, head[1] + 8 * up
        arrows.append(((head[0] - (_ARROW - 6) * right, head[1] + (_ARROW - 6) * up), head))
    box = (*at(min(xs), max(ys)), *at(max(xs), min(ys)))
    is_roomy = all(panel.length * scale >= _ROOM for panel in framing.panels.values() if panel.direction[0])
    sizes = quantity(span, SPAN, units, 4), quantity(depth, SPAN, units, 4)
    members, nodes = list(map(member, framing.panels.values())), list(map(joint, framing.nodes.values()))
    return Elevation(members, nodes, supports, arrows, box, *sizes, box[3] + 76, is_roomy)


def _loaded(framing: Framing, cases: Iterable[StructureCase]) -> list[tuple[Point, Point]]:
    """Each place that has a load, with its direction. Where cases differ in sense, the first is shown."""
    found: dict[tuple[Point, int], Point] = {}
    for case in cases:
        loads = [(framing.nodes[node][1:], x, y) for node, x, y in case.on_nodes]
        for name, x, y, along in case.on_panels:
            panel = framing.panels[name]
            places = [panel.length * share for share in (0.15, 0.32, 0.68, 0.85)] if along is None else [along]
            loads += [(panel.point(one), x, y) for one in places]
        for place, x, y in loads:
            for axis, way in enumerate(((math.copysign(1, x), 0.0), (0.0, math.copysign(1, y)))):
                if (x, y)[axis]:
                    found.setdefault((place, axis), way)
    return [(place, way) for (place, _), way in found.items()]
