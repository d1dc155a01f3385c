"""A structure's loads, from what is typed to forces on its nodes and along its panels."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator

from calcs.catalog.combinations import CASES, REVERSIBLE
from calcs.errors import KeyPath, Refusal
from calcs.message import Message
from calcs.model.framing import Framing, NodeLoad, Panel, PanelLoad, Spot, StructureCase
from calcs.project.model.loads import case_names
from calcs.project.model.structure import DeflectionRule, StructureKeys
from calcs.project.model.structure_loads import Amount, ByCase, TypedCase, TypedLoad, deflection_terms
from calcs.project.model.validation import KeyFault
from calcs.project.structures.by_nodes import find_name
from calcs.units.kinds import at_most

Load = NodeLoad | PanelLoad
Stretch = tuple[float, float]  # of the span that is loaded, as x
_UPWARD = ("up", "uplift", "upward", "suction")
_EVERYWHERE = (-math.inf, math.inf)


class LoadReader:
    """Reads the loads of one structure. `faults` gains each that cannot be placed, and `half_spans` each case that is added."""

    def __init__(self, keys: StructureKeys, framing: Framing) -> None:
        self.keys, self.framing = keys, framing
        self.faults: list[KeyFault] = []
        self.half_spans: set[str] = set()

    def cases(self) -> tuple[StructureCase, ...]:
        loads, found = self.keys.loads, []
        one_way = {key.casefold() for key in loads.one_way}
        for kind in CASES:
            typed: tuple[TypedCase, ...] = getattr(loads, kind)
            # A load that only the leaning columns have is a case too.
            for case in typed or [TypedCase(one.name, ()) for one in getattr(self.keys.leaning, kind, ())]:
                reverses = kind in REVERSIBLE and one_way.isdisjoint(case_names(kind, case.name))
                found.append(self.case(kind, case, case.name, _EVERYWHERE)._replace(reverses=reverses))
                self.refuse_misnamed(found[-1], len(typed))
            found += self.partial_snow(typed) if kind == "S" else []
        known = {name for case in found for name in case_names(case.kind, case.name)}
        for key in (key for key in loads.one_way if key.casefold() not in known):
            self.faults.append(
                (("loads", "one_way"), Refusal("", f"There is no case {key}.", "Name a case of W or E."))
            )
        return tuple(found)

    def refuse_misnamed(self, case: StructureCase, count: int) -> None:
        """A case's name does not turn its load, so one that is named for a direction must act that way."""
        name, path = case.name.casefold(), ("loads", case.kind, case.name)
        upward = sum(load.y for load in (*case.on_nodes, *self.framing.at_nodes(case.on_panels)))
        if name in _UPWARD and upward < 0 and not case.reverses:
            remedy = "Write an upward load with a minus sign, as -25 psf; or give the case another name."
            self.fault(path, Refusal("", f"The case is named {case.name}, but its load acts downward.", remedy))
        elif name == "right" and count == 1 and case.kind in REVERSIBLE and not case.is_lateral:
            remedy = Message(
                "Write {{node: C, right: 2 kip}} for a horizontal load; or give the case another name.",
                form="For a horizontal load, choose a node under `on` and give `right`; or give the case another name.",
            )
            self.fault(path, Refusal("", "This reads as a case named right, whose load is vertical.", remedy))

    def partial_snow(self, typed: Iterable[TypedCase]) -> Iterator[StructureCase]:
        """Each case of snow that lies along a truss, again on its left half alone and on its right half alone."""
        truss, taken = self.keys.truss, {case.name.casefold() for case in typed}
        if not (truss and self.keys.partial_snow):
            return
        halves = {"left": (-math.inf, truss.span / 2), "right": (truss.span / 2, math.inf)}
        for case, (side, stretch) in itertools.product(typed, halves.items()):
            name = f"{case.name} {side}".strip()
            name = f"{name} half" if name.casefold() in taken else name
            self.half_spans.add(f"S.{name}")
            yield self.case("S", case, name, stretch)

    def case(self, kind: str, typed: TypedCase, name: str, stretch: Stretch) -> StructureCase:
        found: list[Load] = []
        for load in typed.loads:
            try:
                found += self.placed(load, stretch)
            except Refusal as refusal:
                self.fault(("loads", kind, *filter(None, [typed.name]), *load.path), refusal)
        on_nodes = tuple(load for load in found if isinstance(load, NodeLoad) and (load.x or load.y))
        on_panels = tuple(load for load in found if isinstance(load, PanelLoad) and (load.x or load.y))
        return StructureCase(kind, name, on_nodes, on_panels, leaning=self.leaning(kind, typed.name))

    def fault(self, path: KeyPath, refusal: Refusal) -> None:
        self.faults.append(((*path, *filter(None, [refusal.key])), Refusal("", refusal.cause, refusal.remedy)))

    def placed(self, load: TypedLoad, stretch: Stretch) -> list[Load]:
        if load.node:
            return [self.on_node(load, stretch)]
        if load.member:
            return list(self.on_member(load, stretch))
        assert load.down
        if not load.down.size:
            return []
        if not self.keys.truss or load.down.per == "point":
            remedy = Message(
                "Write {{node: C, down: 10 kip}} or {{member: TC, down: 0.3 kip/ft}}; or on a truss, 20 psf or 0.5 kip/ft.",
                form="Choose a node or a member under `on`. A truss's roof takes a load such as 20 psf or 0.5 kip/ft.",
            )
            raise Refusal("", "This load is on nothing.", remedy)
        return list(self.on_roof(self.per_length(load.down), self.keys.truss.span, stretch))

    def per_length(self, amount: Amount | None) -> float:
        if amount and amount.per == "area" and not self.keys.spacing:
            raise Refusal(
                "",
                "A load by area needs the distance between structures.",
                Message("Add `'spacing'` to the structure."),
            )
        return amount.size * ((self.keys.spacing or 0) if amount.per == "area" else 1) if amount else 0

    def on_node(self, load: TypedLoad, stretch: Stretch) -> NodeLoad:
        node = self.framing.nodes[find_name(load.node, self.framing.nodes, "node", "node")]
        if load.at is not None or any(one and one.per != "point" for one in (load.down, load.right)):
            raise Refusal(
                "",
                Message("A load on a node is a force, and has no `'at'`."),
                Message("Write {{node: C, down: 10 kip}}.", form="Type a force such as 10 kip, and leave `at` empty."),
            )
        share = _share_at(node.x, stretch)
        return NodeLoad(node.name, share * _size(load.right), -share * _size(load.down))

    def on_member(self, load: TypedLoad, stretch: Stretch) -> Iterator[Load]:
        framing = self.framing
        name = find_name(load.member, {**framing.piece_named, **framing.panels}, "member", "member")
        panels = framing.piece_named[name].panels if name in framing.piece_named else (framing.panels[name],)
        are_forces = {one.per == "point" for one in (load.down, load.right) if one and one.size}
        if are_forces - {load.at is not None}:
            cause = "A force on a member needs its place, and a load along it has none."
            raise Refusal(
                "",
                cause,
                Message(
                    "Write 'down: 2 kip, at: 4 ft', or 'down: 0.3 kip/ft'.",
                    form="Type a force such as 2 kip with its place under `at`, or a load along it such as 0.3 kip/ft.",
                ),
            )
        if load.at is not None:
            spot = _along(panels, load.at, runs_backward=self.is_named_backward(name))
            share = _share_at(spot.panel.point(spot.along)[0], stretch)
            yield _at_spot(spot, share * _size(load.right), -share * _size(load.down))
            return
        down, right = self.per_length(load.down), self.per_length(load.right)
        for key, size, axis, way in (("down", down, 0, "horizontal"), ("right", right, 1, "vertical")):
            if size and all(abs(panel.direction[axis]) < 1e-9 for panel in panels):
                cause = f"This load acts on each {way} foot, and {name} has no such length, so it is on nothing."
                raise Refusal(key, cause, "Give it as a force on a node.")
        for panel in panels:
            run, rise = map(abs, panel.direction)
            share = _share_along(panel, stretch)
            yield PanelLoad(panel.name, share * right * rise, -share * down * run)

    def is_named_backward(self, name: str) -> bool:
        """Whether a panel of a truss is named for its end first, as the first of a top chord that starts at L0 is."""
        panel = self.framing.panels.get(name)
        return bool(self.keys.truss and panel and name == panel.end.name + panel.start.name)

    def on_roof(self, intensity: float, span: float, stretch: Stretch) -> Iterator[Load]:
        """The roof spans simply from purlin to purlin. Beyond the top chord, it spans to the supports."""
        bottom = self.framing.piece_named["bottom"].panels
        spots = list(self.framing.purlins)
        if _x_of(spots[0]) > 1e-9:
            spots = [Spot(bottom[0], 0.0), *spots, Spot(bottom[-1], bottom[-1].length)]
        forces = [0.0] * len(spots)
        for i, (left, right) in enumerate(itertools.pairwise(map(_x_of, spots))):
            start, end = max(left, stretch[0]), min(right, stretch[1])
            if end > start:
                to_the_right = ((start + end) / 2 - left) / (right - left)
                forces[i] += intensity * (end - start) * (1 - to_the_right)
                forces[i + 1] += intensity * (end - start) * to_the_right
        return (_at_spot(spot, 0.0, -force) for spot, force in zip(spots, forces, strict=True))

    def leaning(self, kind: str, name: str) -> tuple[NodeLoad, ...]:
        """The gravity on leaning columns that goes with a case: that of its name, or else the greatest of its kind."""
        typed: tuple[TypedCase, ...] = getattr(self.keys.leaning or ByCase(), kind, ())
        each = {case.name.casefold(): tuple(self.leaning_loads(kind, case)) for case in typed}
        greatest = max(each.values(), key=lambda loads: -sum(load.y for load in loads), default=())
        return each.get(name.casefold(), greatest)

    def leaning_loads(self, kind: str, case: TypedCase) -> Iterator[NodeLoad]:
        """A force without a node bears on the highest level, so that every story steadies it."""
        highest = max(self.framing.nodes.values(), key=lambda node: node.y)
        for load in case.loads:
            try:
                if load.member or load.right or not load.down or load.down.per != "point" or load.down.size < 0:
                    remedy = Message(
                        "Write 200 kip; or for each level, {{node: C, down: 100 kip}} with a node of that level.",
                        form="Type a force such as 200 kip; or one for each level, with a node of that level under `on`.",
                    )
                    raise Refusal("", "The load on leaning columns is a downward force.", remedy)
                yield self.on_node(load._replace(node=load.node or highest.name), _EVERYWHERE)
            except Refusal as refusal:
                self.fault(("leaning", kind, *filter(None, [case.name]), *load.path), refusal)

    def deflection_rules(self, cases: Iterable[StructureCase]) -> tuple[DeflectionRule, ...]:
        known = {(case.kind, name) for case in cases for name in ("", case.name.casefold())}
        known |= {("D", "")} if self.keys.self_weight else set()
        rules = []
        for label, limit in self.keys.deflection.items():
            try:
                terms = deflection_terms(label)
                for term in (term for term in terms if (term.kind, term.name.casefold()) not in known):
                    case = f"{term.kind}.{term.name}".rstrip(".")
                    raise Refusal("", f"The structure has no load {case}.", "Give a limit for a load that it has.")
                rules.append(DeflectionRule(label, terms, limit))
            except Refusal as refusal:
                self.fault(("deflection", label), refusal)
        return tuple(rules)


def _size(amount: Amount | None) -> float:
    return amount.size if amount else 0.0


def _x_of(spot: Spot) -> float:
    return spot.panel.point(spot.along)[0]


def _share_at(x: float, stretch: Stretch) -> float:
    """The part of a force that lies in the loaded stretch. One at its very edge is halved."""
    if any(abs(x - edge) < 1e-6 for edge in stretch):
        return 0.5
    return float(stretch[0] < x < stretch[1])


def _share_along(panel: Panel, stretch: Stretch) -> float:
    """The part of a panel that lies in the loaded stretch. Its load is spread over the whole panel."""
    left, right = sorted((panel.start.x, panel.end.x))
    if right - left < 1e-9:
        return _share_at(left, stretch)
    return max(0.0, min(right, stretch[1]) - max(left, stretch[0])) / (right - left)


def _along(panels: tuple[Panel, ...], at: float, runs_backward: bool) -> Spot:
    """The place that is `at` a distance along a member from its first node."""
    for panel in panels:
        if at_most(at, panel.length):
            along = min(at, panel.length)
            return Spot(panel, panel.length - along if runs_backward else along)
        at -= panel.length
    raise Refusal(
        "at", "This place is beyond the member's end, so the load is on nothing.", "Measure from its first node."
    )


def _at_spot(spot: Spot, x: float, y: float) -> Load:
    panel, along = spot
    if min(along, panel.length - along) < 1e-6:
        return NodeLoad((panel.start if along < panel.length / 2 else panel.end).name, x, y)
    return PanelLoad(panel.name, x, y, along)
