"""A structure's form. Each group of members has the form of a connection within it."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from typing import Any

from calcs.errors import KeyCause, KeyPath, Problem, Refusal
from calcs.message import KeyName, Message
from calcs.page.form import Form
from calcs.page.items import Item
from calcs.page.labels import field_label
from calcs.page.origins import Origins
from calcs.page.structure import loads
from calcs.page.structure.edits import AXES, extent, length_text
from calcs.page.structure.keys import OWN_KEYS, end_key, one_of
from calcs.page.structure.known import Known
from calcs.page.structure.origins import GroupOrigins, connection_keys
from calcs.page.structure.unfolding import place_of, unfolded
from calcs.page.subjects import Subject, spelled
from calcs.project.model.structure import Structure
from calcs.project.raw import Table
from calcs.project.structures.by_nodes import find_name
from calcs.project.structures.joints import EVERY
from calcs.project.structures.trusses import CHORDS, WEBS
from calcs.project.yaml.editing import YamlFile, value_at

MOST_IN_FULL = 12  # of the entries under `members`; with more, only those that are asked for show their fields
_OF_A_TRUSS = ("truss", "purlins", "partial_snow", "bracing.top", "bracing.bottom")
_OF_A_FRAME = ("size", "nodes", "supports", "bracing.nodes", "leaning")
_BASIS = ("code", "method", "units", "combinations")
_FROM_THE_FRAMING = (
    *("corner.angle", "corner.drawn", "corner.work_point", "corner.beam", "corner.column"),
    *("base.angle", "base.drawn", "base.column", "beam_end.to"),
)
_SELDOM_OF_A_GROUP = ("title", "drawing", "notes", "member.K", "member.Lc", "member.Cb", "member.Cm", "member.Lv")


class StructureForm(Form):
    """`structure` is what was read, unless it has a fault. `shown` are the entries of a long list that show their fields."""

    def __init__(
        self, file: YamlFile, subject: Subject, structure: Structure | None, known: Known, shown: Container[str] = ()
    ) -> None:
        self.file, self.subject, self.structure, self.known = file, subject, structure, known
        self.origins = origins = Origins(file, subject, None)
        if structure:
            origins.merged = structure.raw
        own = origins.own | unfolded(origins.own) | {"size": self._size()}
        self.top = self._item(subject.key, (), subject.title, own, origins.merged | own | self._shared())
        self.by_name = {item.name: item for item in self.top.walk() if item.path}
        self.is_truss = self.by_name["truss"].present
        self._note_anchors(self.top, [])
        self._put_away_its_own()
        self.groups: dict[KeyPath, Form] = {}
        entries = self.by_name["members"].items
        for entry in entries:
            if len(entries) <= MOST_IN_FULL or entry.label in shown:
                self._fill(entry)
        self.by_path = {item.path: item for item in self.top.walk()}
        self.by_name = {item.name: item for item in self.top.walk() if item.path}
        self._offer_names()
        self.placed = []

    def _shared(self) -> dict[str, Any]:
        return {key: self.origins.merged[key] for key in ("seismic", "connection_force") if key in self.origins.merged}

    def _size(self) -> dict[str, str]:
        nodes, found = self.origins.own.get("nodes"), {}
        for name, axis in AXES.items():
            if isinstance(nodes, dict) and (ends := extent(nodes, axis)):
                found[name] = length_text(ends[1] - ends[0], max(place_of(one)[axis] for one in nodes.values()))
        return found

    def _put_away_its_own(self) -> None:
        for name in _OF_A_FRAME if self.is_truss else _OF_A_TRUSS:
            item = self.by_name[name]
            item.spare = not any(one.text for one in item.walk())
        self.by_name["truss"].spare &= bool(self.by_name["nodes"].items)
        for entry in self.by_name["members"].items:
            own = {item.key.name: item for item in entry.items if item.key.name in OWN_KEYS}
            entry.items = list(own.values())
            for name in ("from", "to", "through"):
                is_idle = bool(own["through"].text) if name != "through" else bool(own["from"].text or own["to"].text)
                own[name].spare = not own[name].text and (self.is_truss or is_idle)
            own["axis"].spare = not own["axis"].text
            own["by_others"].spare = self.is_truss and not own["by_others"].text
            for end in own["ends"].items:
                end.items = []
        for entry in self.by_name["joints"].items:
            for item in entry.items:
                item.spare = item.key.name in ("title", "drawing", "notes") and not item.text

    def _refined_by(self, name: str) -> list[str]:
        """The more general entries of a truss, the nearest first."""
        framing = self.known.framing
        if not self.is_truss or name in (*CHORDS, "webs"):
            return []
        group = framing.piece_named[framing.panels[name].piece].group if framing and name in framing.panels else ""
        return [group] if group in CHORDS else [group, "webs"]

    def _fill(self, entry: Item) -> None:
        """Add the fields of a connection to an entry under `members`, and to each of its ends."""
        assert self.origins.home is not None
        members = (*self.origins.home, spelled(value_at(self.file.root, self.origins.home), "members"))
        refines = [(name, connection_keys(self.file, (*members, name))) for name in self._refined_by(entry.label)]
        home, ends = (*members, entry.label), entry.items[-1]
        entry.items += self._fields(entry, GroupOrigins(self.file, home, refines, self._read(entry.label, "")))
        refines = [(entry.label, connection_keys(self.file, home)), *refines]
        for end in ends.items:
            place = (*home, spelled(value_at(self.file.root, home), "ends"), end.label)
            end.items = self._fields(end, GroupOrigins(self.file, place, refines, self._read(entry.label, end.label)))

    def _read(self, name: str, node: str) -> Table | None:
        described = self.structure.described if self.structure else ()
        return next((one.raw for one in described if (one.layers[-1], one.node) == (name, node)), None)

    def _fields(self, entry: Item, origins: GroupOrigins) -> list[Item]:
        label = f"{self.subject.name}.{entry.label}"
        form = Form(Subject("connections", label), origins, (), self.known.read.get(str(entry.path[1])), label)
        self.groups[entry.path] = form
        keys = end_key().keys
        items = [item for item in form.top.items if item.key.name in keys]
        member = form.by_name["member"]
        member.items = [item for item in member.items if item.key.name in keys["member"].keys]
        for name, item in form.by_name.items():
            if name in _SELDOM_OF_A_GROUP or name.startswith(_FROM_THE_FRAMING):
                item.spare = not item.text
                item.key = replace(item.key, required=False)
            item.path = (*entry.path, *item.path)
        return items

    def _offer_names(self) -> None:
        """A field that names a node or a member is a list of them."""
        for item in self.top.walk():
            match item.path:
                case ("members", _, "from" | "to"):
                    item.key = replace(item.key, read=one_of(self.nodes))
                case ("loads" | "leaning", *_, "on"):
                    item.key = replace(item.key, read=one_of(self._places(on_members=item.path[0] == "loads")))

    @property
    def nodes(self) -> list[str]:
        if self.is_truss:
            return list(self.known.framing.nodes) if self.known.framing else []
        return [item.label for item in self.by_name["nodes"].items]

    def _places(self, on_members: bool) -> Iterator[str]:
        framing = self.known.framing
        members = [*framing.piece_named, *framing.panels] if framing else []
        typed = [] if self.is_truss else [item.label for item in self.by_name["members"].items]
        yield from (f"node {name}" for name in self.nodes)
        yield from (f"member {name}" for name in dict.fromkeys((*typed, *members)) if on_members)

    def offered(self, group: Item) -> list[str] | None:
        """The names that a new entry of a group may have. None where the name is the user's own."""
        framing = self.known.framing
        panels = list(framing.panels) if framing else []
        match group.path:
            case ("members",) if self.is_truss:
                names = [*CHORDS, "webs", *WEBS, *panels]
            case ("joints",):
                names = [
                    EVERY,
                    *(one.name for one in (framing.pieces if framing else ()) if one.panels[1:]),
                    *self.nodes,
                ]
            case ("supports",):
                names = self.nodes
            case ("members", str(name), "ends"):
                names = self._nodes_of(name)
            case ("joints", str(node), "members"):
                names = [one.name for one in framing.panels_at[node]] if framing and node in framing.nodes else panels
            case _:
                return None
        return [name for name in names if name not in {item.label for item in group.items}]

    def _nodes_of(self, name: str) -> list[str]:
        framing = self.known.framing
        panels = [
            panel
            for piece in (framing.pieces if framing else ())
            for panel in piece.panels
            if name in (panel.name, piece.group) or (name == "webs" and piece.group in WEBS)
        ]
        return list(dict.fromkeys(node.name for one in panels for node in (one.start, one.end))) or self.nodes

    def place(self, problems: Iterable[Problem]) -> None:
        """Give each problem to the field that it names, or else to the nearest group."""
        for problem in dict.fromkeys(problems):
            paths = [self._nearest(path) for path in self._paths(problem)]
            given = (path for path in paths if self.by_path[path].is_given)
            item = self.by_path[next(given, paths[0])] if paths and paths[0] else None
            if item:
                problem = _in_the_form_s_words(problem, item, self.is_truss)
                item.problems.append(problem)
                item.spare = False
                self.reveal(problem.remedy, item.path)
                self._ask_for_the_remedy(problem)
            self.placed.append((problem, item))

    def _ask_for_the_remedy(self, problem: Problem) -> None:
        """A load by area waits for the spacing."""
        if isinstance(problem.remedy, Message) and KeyName("spacing") in problem.remedy.parts:
            self.by_name["spacing"].is_asked_for = True

    def _nearest(self, path: KeyPath) -> KeyPath:
        return next(path[:size] for size in range(len(path), -1, -1) if path[:size] in self.by_path)

    def _paths(self, problem: Problem) -> list[KeyPath]:
        """Where it may stand. A fault of a detail stands in each group that takes it."""
        owner, path = problem.owner, problem.path
        if owner.kind in ("details", "defaults"):
            takers = (home for home, form in self.groups.items() if owner.name in ("", form.origins.detail))
            return [(*home, *path) for home in takers]
        if (owner.kind, owner.name) != ("structures", self.subject.name):
            return []
        if owner.label.startswith(f"{owner.name}."):
            return [(*home, *path) for home in self._homes(owner.label.removeprefix(f"{owner.name}."))]
        if owner.label.startswith(f"{owner.name}-"):
            return [(*home, *path) for home in self.joint_entries(owner.label.removeprefix(f"{owner.name}-"))]
        if path[:1] in (("loads",), ("leaning",)) and path[1:2] != ("one_way",):
            return [loads.field_of(problem, self.origins.own)]
        if path[:1] == ("hand_calc",):
            return [("hand_calc", ".".join(map(str, path[1:]))), path]
        return [(*path, "nodes") if path == ("bracing",) else path]

    def _homes(self, label: str) -> list[KeyPath]:
        """The entries that a label such as diagonals or U0L1.L1 stands for, the nearest first."""
        name, _, node = label.partition(".")
        entries = [item.label for item in self.by_path["members",].items]
        homes: list[KeyPath] = []
        for one in (name, *self._refined_by(name)):
            try:
                typed = find_name(one, entries, "", "")
            except Refusal:
                continue
            homes += [("members", typed, "ends", node)] * bool(node) + [("members", typed)]
        return homes or [("members",)]

    def joint_entries(self, node: str) -> list[KeyPath]:
        """The entries under `joints` that hold at a node, the nearest first."""
        pieces = self.known.framing.pieces if self.known.framing else ()
        chords = (one.name for one in pieces if node in {at.name for at in one.nodes})
        paths: list[KeyPath] = [("joints", name) for name in (node, *chords, EVERY)]
        return [path for path in paths if path in self.by_path] or [("joints",)]

    @property
    def rest(self) -> list[Item]:
        """The fields that say where it is drawn, and under which code it is checked."""
        return [self.by_name[name] for name in ("drawing", "notes", *_BASIS)]

    @staticmethod
    def section_of(entry: Item) -> str:
        """An entry under `members` in a few words: its nodes, and its shape or family."""
        text = {item.path[2:]: item.text or item.inherited for item in entry.walk()}
        nodes = text["through",] or " to ".join(filter(None, (text["from",], text["to",])))
        return " · ".join(filter(None, (text.get(("member", "shape")) or text.get(("member", "select")), nodes)))

    def stray(self, problem: Problem) -> KeyPath | None:
        is_own = (problem.owner.kind, problem.owner.name) == ("structures", self.subject.name)
        return problem.path if is_own and problem.cause == KeyCause.UNKNOWN else None

    def words(self, item: Item) -> str:
        """A load goes by its kind alone."""
        is_a_load = item.path[0] in ("loads", "leaning") and item.path[2:]
        return field_label(self.subject, (*item.path[:2], item.label) if is_a_load else item.path)

    @staticmethod
    def plain(group: Item, *but: str) -> Item:
        """A group without its lists by name, which a structure adds to in its own way."""
        items = [one for one in group.items if one.key.kind != "named" and one.key.name not in but]
        return replace(group, items=items)


def _in_the_form_s_words(problem: Problem, item: Item, is_truss: bool) -> Problem:
    """The reader's remedies for a load, a node or a missing key tell how to write it in the file."""
    if item.path[0] in ("loads", "leaning") and item.path[1:2] != ("one_way",):
        return loads.in_the_form_s_words(problem, item, is_truss)
    if problem.cause == KeyCause.MISSING:
        return replace(problem, cause="This needs a value." if item.key.kind == "value" else "Add one.", remedy="")
    return problem
