"""The steel of a structure's members: each group as it is typed, with its detail, the defaults and any ends that differ."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from calcs.errors import REMOVE_KEY, Owner, Refusal
from calcs.message import Message
from calcs.model.framing import Framing, Panel, Piece
from calcs.project.assembly.entries import NO_DETAIL, Assembler
from calcs.project.assembly.merging import overlay
from calcs.project.model.connection import ATTACHMENTS, Connection
from calcs.project.model.fields import fold
from calcs.project.model.keys import respelled
from calcs.project.model.structure import FROM_THE_STRUCTURE, Described, PanelSteel, StructureKeys
from calcs.project.raw import Table, located
from calcs.project.structures.attachments import framed_entry
from calcs.project.structures.by_nodes import find_name
from calcs.project.structures.trusses import CHORDS, WEBS

_FASTENERS = ("bolts", "welds", "pin", "threads", "clevis", "turnbuckle", "beam_end")
_END_KEYS = (*_FASTENERS, "gusset", "splice", "eyebar", "reinforcement", "erection_bolts", "link", *ATTACHMENTS)
_OWN_KEYS = ("from", "to", "through", "ends", "axis")  # that a member has in a structure, and a connection has not
_SHARED = ("code", "method", "units", "combinations", "seismic", "connection_force", "design", "drawing")


def has_an_end(connection: Connection) -> bool:
    return any(getattr(connection, key) is not None for key in _FASTENERS)


def _is_by_others(typed: object) -> bool:
    return isinstance(typed, str) and fold(typed) == fold("by others")


class MemberReader:
    """Reads the members of one structure. Faults go to the assembler's notices, each once for its group."""

    def __init__(self, keys: StructureKeys, raw: Table, assembler: Assembler) -> None:
        self.keys, self.raw, self.assembler = keys, raw, assembler
        self.typed: dict[str, Table] = {}  # the connection's keys of each entry under `members`
        self.extras: dict[str, Table] = {}  # and its other keys
        self.of_panel: dict[str, tuple[str, ...]] = {}  # the entries that describe each panel
        self.described: dict[tuple[tuple[str, ...], str], Described | None] = {}

    @property
    def owner(self) -> Owner:
        return Owner("structures", self.assembler.structure)

    def refuse(self, refusal: Refusal, *path: str) -> None:
        self.assembler.found.add(*located(self.raw, refusal, self.owner, path))

    def read(self, framing: Framing) -> tuple[Framing, dict[str, PanelSteel]] | None:
        """The steel of each panel, and the framing with a hinge at each splice. None where there are faults."""
        known = len(self.assembler.found.problems)
        self.sort_keys(framing)
        if len(self.assembler.found.problems) > known:
            return None
        self.of_panel = {panel.name: self.layers(piece, panel) for piece in framing.pieces for panel in piece.panels}
        pieces, steel = [], {}
        for piece in (one for whole in framing.pieces for one in self.parted(whole)):
            spliced = {
                node.name for node in piece.nodes[1:-1] if any(self.end_keys(p, node.name) for p in piece.panels)
            }
            pieces.append(piece._replace(hinges=piece.hinges | spliced))
            for panel in piece.panels:
                if found := self.steel_of(piece, panel, spliced):
                    steel[panel.name] = found
        self.refuse_stray_ends(framing)
        is_sound = len(self.assembler.found.problems) == known
        return (replace(framing, pieces=tuple(pieces)), steel) if is_sound else None

    def sort_keys(self, framing: Framing) -> None:
        """Part each entry into a connection's keys and its own."""
        members = self.raw.section("members")
        names = [*CHORDS, "webs", *WEBS, *framing.panels] if self.keys.truss else list(members)
        for typed, entry in members.items():
            try:
                name = find_name(typed, names, "", "group or member")
                if not isinstance(entry, Table) or name in self.typed:
                    raise Refusal(
                        "",
                        "One section is needed here.",
                        Message(
                            "Write {{member: {{shape: …, steel: …}}}} or {{detail: A}}.",
                            form="Give it a `member.shape` and a steel, or a `detail`.",
                        ),
                    )
            except Refusal as refusal:
                self.refuse(refusal, "members", typed)
                continue
            self.extras[name] = extras = Table(entry.where)
            for key in (key for key in entry if fold(key) in _OWN_KEYS):
                extras.put(fold(key), entry[key], entry.places[key])
            own = Table(entry.where).take(entry, (key for key in entry if fold(key) not in _OWN_KEYS))
            self.typed[name] = self.checked(own, "members", typed)
            if self.keys.truss and extras.keys() & {"from", "to", "through"}:
                self.refuse(Refusal("", "A truss places its own members.", "Remove its nodes."), "members", typed)
            if extras.get("axis") not in (None, "x", "y"):
                self.refuse(Refusal("axis", "This is not an axis of the section.", "Write x or y."), "members", typed)
            if not isinstance(extras.get("ends"), Table | None) and not _is_by_others(extras["ends"]):
                remedy = Message(
                    "Write {{NODE: {{bolts: …}}}}, or 'by others'.",
                    form="Give each node its end, or leave that to others.",
                )
                self.refuse(Refusal("ends", "A section is needed here.", remedy), "members", typed)
            if _is_by_others(extras.get("ends")) and (keys := sorted(self.typed[name].keys() & _END_KEYS)):
                remedy = Message(
                    "Remove '{}', or leave one end to others: 'ends: {{NODE: by others}}'.",
                    keys[0],
                    form="Remove `{}`, or leave one end to others under `ends`.",
                )
                self.refuse(Refusal("ends", "The ends are by others, and are described too.", remedy), "members", typed)

    def checked(self, own: Table, *path: str) -> Table:
        """A member's keys in the model's spelling, with a fault for each that the structure gives."""
        table: Table = respelled(own, Connection, self.assembler.found, path, self.owner)
        for keys, remedy in FROM_THE_STRUCTURE.items():
            if keys[-1] in (table.section(keys[0]) if keys[1:] else table):
                self.refuse(
                    Refusal(
                        ".".join(keys),
                        Message(
                            "A member of a structure does not have this key.",
                            form="A member of a structure does not take this.",
                        ),
                        remedy,
                    ),
                    *path,
                )
        return table

    def layers(self, piece: Piece, panel: Panel) -> tuple[str, ...]:
        """The entries that describe a panel, the most general first."""
        names = ["webs"] * (piece.group in WEBS and bool(self.keys.truss)) + [piece.group, panel.name]
        return tuple(name for name in dict.fromkeys(names) if name in self.typed)

    def parted(self, piece: Piece) -> Iterator[Piece]:
        """A pinned chord that has ends of its own is a row of separate members."""
        first = self.describe(self.of_panel[piece.panels[0].name]) if piece.hinges else None
        if first and has_an_end(first.connection):
            yield from (Piece(one.name, piece.group, (one._replace(piece=one.name),)) for one in piece.panels)
        else:
            yield piece

    def end_keys(self, panel: Panel, node: str) -> list[tuple[str, str]]:
        """Each entry that changes a panel's end at a node, with the node's name as it is typed there."""
        if node not in (panel.start.name, panel.end.name):
            return []
        return [
            (name, typed)
            for name in self.of_panel[panel.name]
            for typed in self.extras[name].section("ends")
            if typed.casefold() == node.casefold()
        ]

    def refuse_stray_ends(self, framing: Framing) -> None:
        for name, extras in self.extras.items():
            panels = [panel for panel in framing.panels.values() if name in self.of_panel[panel.name]]
            nodes = {node.name for panel in panels for node in (panel.start, panel.end)}
            if not panels:
                self.refuse(Refusal("", "The truss has no such members.", "Remove this entry."), "members", name)
            for typed in extras.section("ends"):
                try:
                    find_name(typed, nodes, "", "node of this member named")
                except Refusal as refusal:
                    self.refuse(refusal, "members", name, "ends", typed)

    def steel_of(self, piece: Piece, panel: Panel, spliced: set[str]) -> PanelSteel | None:
        layers = self.of_panel[panel.name]
        if not layers:
            group = "webs" if piece.group in WEBS else piece.group
            cause = f"Nothing describes the {piece.group}{' chord' * (group in CHORDS)}."
            self.refuse(
                Refusal(
                    "members",
                    cause,
                    Message(
                        "Add '{}: {{member: {{shape: …, steel: …}}}}'.", group, form="Give `{}` a shape and a steel."
                    ),
                )
            )
            return None
        if not (usual := self.describe(layers)):
            return None
        ends, by_others = {}, set()
        for node in (panel.start.name, panel.end.name):
            if node in spliced or node in (piece.nodes[0].name, piece.nodes[-1].name):
                changes = self.changes(piece, panel, node)
                own = [(name, typed) for name, typed in changes if not _is_by_others(self.extras[name]["ends"][typed])]
                if changes[-1] not in own if changes else self.is_by_others(layers):
                    by_others.add(node)
                elif (end := self.describe(layers, node, own)) and has_an_end(end.connection):
                    ends[node] = end
        body = usual._replace(connection=usual.connection.model_copy(update=dict.fromkeys(_END_KEYS)))
        stated = [self.extras[name].get("axis") for name in reversed(layers)]
        axis: Literal["x", "y"] | None = next(filter(None, stated), None)
        own_keys = frozenset(key for name in layers for key in self.typed[name].section("member"))
        return PanelSteel(body, ends, axis, own_keys, frozenset(by_others))

    def is_by_others(self, layers: tuple[str, ...]) -> bool:
        """Whether the last entry that speaks of a panel's ends leaves them to others."""
        for name in reversed(layers):
            if _is_by_others(self.extras[name].get("ends")):
                return True
            if self.typed[name].keys() & {"detail", *_FASTENERS}:
                break
        return False

    def changes(self, piece: Piece, panel: Panel, node: str) -> list[tuple[str, str]]:
        """What changes a panel's end at a node. A splice that one of two panels describes is the other's too."""
        neighbors = (one for other in piece.panels for one in self.end_keys(other, node))
        return self.end_keys(panel, node) or list(dict.fromkeys(neighbors))

    def describe(
        self, layers: tuple[str, ...], node: str = "", changes: list[tuple[str, str]] | None = None
    ) -> Described | None:
        """The member that some entries describe; with `changes`, as it is at one node."""
        node = node if changes else ""
        if layers and (layers, node) not in self.described:
            own = Table(self.typed[layers[-1]].where).take(self.raw, filter(self.raw.__contains__, _SHARED))
            for name in layers:
                own = self.refined(own, self.typed[name], keeps_section=False)
            for name, typed in changes or ():
                own = self.with_end(own, name, typed)
            label = ".".join((self.keys.id, layers[-1], *filter(None, [node])))
            own.put("id", label, own.where)
            self.assembler.seen.pop(label, None)
            entry = self.assembler.entry(own) if self.keys.truss else framed_entry(self.assembler, own)
            owner = self.assembler.owner(own)
            self.described[layers, node] = (
                Described(entry.as_connection, entry.raw, owner, layers, node) if entry else None
            )
        return self.described.get((layers, node))

    def with_end(self, own: Table, name: str, node: str) -> Table:
        path, typed = ("members", name, "ends", node), self.extras[name].section("ends")[node]
        if not isinstance(typed, Table):
            self.refuse(
                Refusal(
                    "",
                    "A section is needed here.",
                    Message(
                        "Write {{bolts: …}}, {{detail: B}} or 'by others'.",
                        form="Give it bolts, welds or a detail, or leave it to others.",
                    ),
                ),
                *path,
            )
            return own
        end = self.checked(typed, *path)
        for key in end.section("member").keys() & {"shape", "select", "steel"}:
            self.refuse(Refusal(f"member.{key}", "An end cannot change the member.", REMOVE_KEY), *path)
        return self.refined(own, end, keeps_section=True)

    def refined(self, base: Table, own: Table, keeps_section: bool) -> Table:
        """`own` over `base`. Another detail starts afresh, and other fasteners take the place of the whole end."""
        details = self.assembler.details
        try:
            theirs, ours = (details.get(self.assembler.detail_of(one)) for one in (base, own))
        except Refusal:
            return overlay(base, own)  # the assembler names the fault
        whole = overlay(theirs, base) if theirs else base
        has_detail = "detail" in own and bool(ours)
        fasteners = (overlay(ours, own) if has_detail and ours else own).keys() & _FASTENERS
        if not has_detail and (fasteners <= whole.keys() or not whole.keys() & _FASTENERS):
            return overlay(base, own)
        if has_detail and ours:
            kept = Table(base.where).take(base, filter(base.__contains__, _SHARED))
            if keeps_section or not ours.section("member").keys() & {"shape", "select"}:
                member = whole.section("member")
                theirs_only = ours.section("member").keys() - {"shape", "select", "steel"}
                kept.put("member", Table(member.where).take(member, member.keys() - theirs_only), member.where)
            return overlay(kept, own)
        kept = Table(base.where).take(
            whole, (key for key in whole if key not in _END_KEYS or key in ("gusset", *ATTACHMENTS))
        )
        kept.put("detail", NO_DETAIL, base.where)
        return overlay(kept, own)
