"""What a structure's `joints` say of each node: the entry `all`, then that of its chord, then its own."""

from __future__ import annotations

from calcs.errors import Owner, Refusal
from calcs.message import Message
from calcs.model.framing import Framing
from calcs.project.assembly.merging import overlay
from calcs.project.model.keys import respelled
from calcs.project.model.node import NodeKeys, TypedNode
from calcs.project.model.validation import validate
from calcs.project.notices import Notices
from calcs.project.raw import Table, located
from calcs.project.structures.by_nodes import find_name

EVERY = "all"


def read_joints(raw: Table, owner: Owner, framing: Framing, found: Notices) -> dict[str, TypedNode]:
    """The keys of each node that has any. `raw` is the input of the structure `owner`, and its faults go to `found`."""
    known, reader = len(found.problems), _JointReader(raw, owner, framing, found)
    for typed in raw.section("joints"):
        reader.read(typed)
    if len(found.problems) > known:
        return {}
    return {node: keys for node in framing.nodes if (keys := reader.of_node(node))}


class _JointReader:
    def __init__(self, raw: Table, owner: Owner, framing: Framing, found: Notices) -> None:
        self.raw, self.owner, self.framing, self.found = raw, owner, framing, found
        chords = {piece.name: {node.name for node in piece.nodes} for piece in framing.pieces if piece.panels[1:]}
        # The nodes of each name that an entry may have, the most general first.
        self.nodes_of = {EVERY: set(framing.nodes), **chords, **{node: {node} for node in framing.nodes}}
        self.entries: dict[str, Table] = {}

    def refuse(self, refusal: Refusal, *path: str | int) -> None:
        self.found.add(*located(self.raw, refusal, self.owner, ("joints", *path)))

    def read(self, typed: str) -> None:
        entry = self.raw.section("joints")[typed]
        try:
            key = find_name(typed, self.nodes_of, "", "node or chord")
            if not isinstance(entry, Table) or key in self.entries:
                raise Refusal(
                    "",
                    "One section is needed here.",
                    Message(
                        "Write {{gusset: {{thickness: …, steel: …}}}}.",
                        form="Give it a `gusset`, with its thickness and steel.",
                    ),
                )
        except Refusal as refusal:
            self.refuse(refusal, typed)
            return
        own: Table = respelled(entry, NodeKeys, self.found, ("joints", typed), self.owner)
        for path, fault in validate(NodeKeys, own)[1]:
            self.found.add(*located(_under(("joints", typed), own), fault, self.owner, ("joints", typed, *path)))
        if own.get("bearing") and self.nodes_of[key].isdisjoint(self.framing.supports):
            self.refuse(Refusal("bearing", "No support is here.", "Give it at a support, or under 'all'."), typed)
        self.entries[key] = self.with_panel_names(own, typed, self.nodes_of[key])

    def with_panel_names(self, own: Table, typed: str, nodes: set[str]) -> Table:
        """The entry with each of its `members` under the name of its panel. It may be typed as its id."""
        members = own.section("members")
        names = {panel.name for node in nodes for panel in self.framing.panels_at[node]}
        named = Table(members.where)
        for member, placement in members.items():
            try:
                short = member if member in names else member.removeprefix(f"{self.owner.name}-")
                named.put(find_name(short, sorted(names), "", "member here named"), placement, members.places[member])
            except Refusal as refusal:
                self.refuse(refusal, typed, "members", member)
        entry = Table(own.where).take(own, own)
        if members:
            entry.put("members", named, own.places["members"])
        return entry

    def of_node(self, node: str) -> TypedNode | None:
        names = [key for key in self.entries if node in self.nodes_of[key]]
        if not names:
            return None
        names.sort(key=lambda key: (key == node, key != EVERY, key == "bottom"))
        raw = self.entries[names[0]]
        for key in names[1:]:
            raw = overlay(raw, self.entries[key])
        keys, _ = validate(NodeKeys, raw)
        assert keys  # each entry is sound, and no key needs another
        return TypedNode(keys, raw)


def _under(path: tuple[str, ...], own: Table) -> Table:
    """`own` as it stands at `path`, so that a fault is located by the model's spelling of its keys."""
    for key in reversed(path):
        outer = Table(own.where)
        outer.put(key, own, own.where)
        own = outer
    return own
