"""From each connection as typed to an Entry: its detail, defaults and forces filled in, and its faults named."""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePath
from typing import Any

from calcs.advice import Advised, Sentence, about
from calcs.catalog.combinations import Method
from calcs.catalog.editions import EDITIONS, edition_name
from calcs.errors import PROJECT, KeyPath, Owner, OwnerKind, Refusal, Where, nearest
from calcs.message import Message
from calcs.project.assembly.bare_sizes import bare_size_faults
from calcs.project.assembly.merging import complete, overlay, with_default_bending
from calcs.project.assembly.salvage import salvaged
from calcs.project.forces.loading import Loader, Taken, has_axial, imported_by
from calcs.project.model.connection import ELEMENTS, PROJECT_WIDE, Basis, Connection
from calcs.project.model.fields import fold
from calcs.project.model.key_words import key_in_words
from calcs.project.model.materials import WHOLE
from calcs.project.model.project import Entry
from calcs.project.model.validation import KeyFault, validate
from calcs.project.notices import Notices
from calcs.project.raw import Table, flatten, holds, located
from calcs.project.reach import FORCE_TABLES, SCHEDULES
from calcs.project.schedules.job import ScheduleRow

LONGEST_ID = 60
NO_DETAIL = "none"  # declines the detail of the defaults
# A connection that has only these keys of its own is typical of its detail.
_PER_MEMBER = ("id", "analysis_id", "detail", "title", "drawing", "notes", "member.length", "loads", "hand_calc")
_NO_AXIAL_FORCE = Advised(
    "The member bends, but no force table gives its axial force.",
    Message("Give its name in the table as `'analysis_id'`, or give it an axial load of its own, which may be 0."),
)
_PER_MEMBER_PREFIXES = tuple(f"{key}." for key in _PER_MEMBER)


def id_of(own: Table) -> str:
    typed = next((value for key, value in own.items() if key.strip().lower() == "id"), None)
    return unicodedata.normalize("NFC", " ".join(typed.split())) if isinstance(typed, str) else ""


def owner_of(own: Table, kind: OwnerKind = "connections", longest: int = LONGEST_ID) -> Owner:
    """A message cuts an id that is too long."""
    name = id_of(own)
    return Owner(kind, name, name[:longest] if name[longest:] else "")


def default_keys(root: Table) -> list[str]:
    """The dotted key of each value under `defaults`. A material or a shape is one value."""
    keys = flatten(root.get("defaults") or None)
    return list(dict.fromkeys(re.sub(rf"\.({'|'.join(WHOLE)})\.\w+$", r".\1", key) for key in keys))


@dataclass
class Assembler:
    """Makes the entries of one project. `root` has the model's spelling of every key, in its `details` too.

    With a `structure`, the entries describe that structure's members.
    """

    root: Table
    details: dict[str, Table]
    found: Notices
    loader: Loader | None
    seen: dict[str, Where] = field(default_factory=dict)
    structure: str = ""

    def owner(self, own: Table) -> Owner:
        return Owner("structures", self.structure, id_of(own)[:LONGEST_ID]) if self.structure else owner_of(own)

    def check_shared(self) -> None:
        """Report the faulty values of the defaults and of each detail, even of one that no connection uses."""
        layers = {Owner("details", name): detail for name, detail in self.details.items()}
        for owner, layer in {Owner("defaults"): self.root.section("defaults"), **layers}.items():
            for path, refusal in validate(Connection, layer)[1] if layer else ():
                if holds(layer, path):
                    self.found.add(*located(layer, refusal, owner, path))

    def filled(self, own: Table) -> Table:
        """`own` with its detail and the defaults filled in. Raises Refusal if there is no such detail."""
        detail = self.detail_of(own)
        return complete(overlay(self.details[detail], own) if detail else own, self.root)

    def entry(self, own: Table) -> Entry | None:
        """A connection with faults comes back as far as it can still be checked, to find its other faults."""
        name = id_of(own)
        if name and "id" in own:
            own.put("id", name, own.places["id"])
        if isinstance(own, ScheduleRow):
            self.found.rests(name, SCHEDULES)
        if not self.structure and not has_axial(own):
            self.found.rests(name, FORCE_TABLES)
        faults = list(self.id_faults(own, name))
        try:
            detail, raw = self.detail_of(own), self.filled(own)
        except Refusal as refusal:
            (problem,) = located(complete(own, self.root), refusal, self.owner(own) if "detail" in own else PROJECT)
            self.found.add(
                problem if "detail" in own else replace(problem, owner=Owner("defaults")), spoiling=self.owner(own)
            )
            return None
        taken: dict[Method, Taken] = {}
        if detail:
            raw.put("detail", detail, raw.places["detail"])
        elif isinstance(raw.get("detail"), str):
            del raw["detail"]
        try:
            taken = self.loader.load(raw, name, own) if self.loader and name else {}
            if taken and "loads" not in own:
                with_default_bending(raw, self.root)
        except Refusal as refusal:
            faults.append(((refusal.key,), Refusal("", refusal.cause, refusal.remedy)))
        connection, invalid = validate(Connection, raw)
        faults += [*invalid, *method_faults(raw), *(bare_size_faults(connection, raw) if connection else ())]
        typical = bool(detail) and all(f"{key}.".startswith(_PER_MEMBER_PREFIXES) for key in flatten(own))
        if faults or own.unreadable:
            self.name_faults(faults, own, raw, detail, typical)
            left = salvaged(raw, [*own.unreadable, *(path for path, _ in faults)])
            connection, more = validate(Connection, left) if left else (None, [])
            self.name_faults([fault for fault in more if fault[0] == ("loads",)], own, raw, detail, typical)
        if connection is None:
            return None
        notices: list[Sentence] = [*(self.loader.compare(connection) if self.loader else ()), *_overruled(raw, own)]
        layers = own, self.details.get(detail)
        self.found.warnings += (about(name[:LONGEST_ID], sentence) for sentence in notices)
        notices += self.loader.notices.get(name, ()) if self.loader else ()
        members = tuple(match.member.name for match in self.loader.matches.get(name, ())) if self.loader else ()
        inherited = tuple(
            key
            for key, path in self.shared_keys.items()
            if holds(raw, path) and not any(_gives(layer, path) for layer in layers)
        )
        unread = [*(own.unread_bending if isinstance(own, ScheduleRow) else ())]
        if self.loader and connection.loads.bends and not connection.loads.has_axial:
            unread.append(_NO_AXIAL_FORCE)
        added = {"imported": imported_by(connection, taken), "unread_bending": tuple(unread)}
        added = {key: value for key, value in added.items() if value}
        loads = {"loads": connection.loads.model_copy(update=added)} if added else {}
        connection = connection.model_copy(update={"inherited": inherited, **loads})
        return Entry(connection, raw, typical, tuple(map(str, notices)), members)

    @functools.cached_property
    def shared_keys(self) -> dict[str, KeyPath]:
        """What the top level and the defaults offer to every connection."""
        wide = flatten({key: self.root[key] for key in PROJECT_WIDE if self.root.get(key)} or None)
        keys = [*Basis.model_fields, *wide, *default_keys(self.root)]
        keys += [f"link.{key}" for key in keys if key.startswith(("bolts.", "welds."))]
        return {key: tuple(key.split(".")) for key in keys}

    def name_faults(self, faults: list[KeyFault], own: Table, raw: Table, detail: str, typical: bool) -> None:
        """A fault in what many connections inherit is one fault, and is named where it stands."""
        of_detail = Owner("details", detail)
        for path, refusal in faults:
            shared = [(of_detail, self.details.get(detail)), (Owner("defaults"), self.root.get("defaults"))]
            shared += [(PROJECT, self.root)] if path and path[0] in (*PROJECT_WIDE, *Basis.model_fields) else []
            giver = next((owner for owner, layer in shared if holds(layer, path)), None)
            overlaps = (path[: len(cell)] == cell or cell[: len(path)] == path for cell in own.unreadable)
            if any(overlaps) and not holds(own, path):
                continue  # the cell's own fault is already named
            if path == ("code",) and "code" not in raw:
                continue  # named once, for the project
            if holds(own, path) or path == ("id",) or (giver is None and not typical):
                problems = located(raw, refusal, self.owner(own), path)
            elif giver is None:
                problems = located(self.details[detail], refusal, of_detail, path)
            else:
                problems = located(raw, refusal, giver, path)
            self.found.add(*problems, spoiling=self.owner(own))

    def detail_of(self, own: Table) -> str:
        typed = own.get("detail") or self.root.section("defaults").get("detail")
        if not isinstance(typed, str):
            return ""
        names = [typed] if typed in self.details else [name for name in self.details if fold(name) == fold(typed)]
        for name in names:
            self.found.rests(self.structure or id_of(own), Owner("details", name))
        if not names and fold(typed) == NO_DETAIL:
            return ""
        if len(names) != 1:
            remedy = nearest(typed, self.details) if self.details else ""
            raise Refusal(
                "detail",
                f"There is no detail '{typed[:60]}'.",
                remedy or Message("Add it under 'details'.", form="Make a detail of that name, or choose another."),
            )
        return names[0]

    def id_faults(self, own: Table, name: str) -> Iterator[KeyFault]:
        if not isinstance(own.get("id"), str):
            return
        if not 0 < len(name) <= LONGEST_ID:
            yield (
                ("id",),
                Refusal("", f"An id has 1 to {LONGEST_ID} characters.", Message("Put the rest in `'title'`.")),
            )
        elif name in self.seen:
            first = self.seen[name]
            other = f"Row {first.line} of {PurePath(first.file).name}" if first.cell else "Another connection"
            yield (
                ("id",),
                Refusal(
                    "",
                    Message("This id is also at {}.", first, other, form="{1} has this id too."),
                    "Give each connection its own.",
                ),
            )
        self.seen.setdefault(name, own.places["id"])


def _overruled(raw: Table, own: Table) -> Iterator[Advised]:
    """A value of the connection's own that loses to one which an element has from a detail or the defaults."""
    for name in ("bolts", "gusset", "splice"):
        for key, element in itertools.product(own.section(name), ELEMENTS):
            path = (name, element, key)
            if _gives(own, (name, key)) and _gives(raw, path) and not _gives(own, path):
                yield Advised(
                    f"The typical {key_in_words('.'.join(path))} holds, in place of its own.",
                    "Give that too, if it is to change.",
                    keyed=Message("`{}.{}` does not replace the inherited `{}`.", name, key, ".".join(path)),
                )


def _gives(layer: Any, path: KeyPath) -> bool:
    """A key with no value takes its default, and a section with nothing in it asks for the default's."""
    for key in path:
        layer = layer.get(str(key)) if isinstance(layer, Table) else None
    return layer is not None and layer != {}


def method_faults(raw: Mapping[str, object]) -> Iterator[KeyFault]:
    if fold(str(raw.get("method"))) not in ("asd", "both"):
        return
    try:
        edition = EDITIONS[edition_name(raw.get("code"))]
    except Refusal:
        return
    if "ASD" not in edition.methods:
        yield ("method",), Refusal("", f"{edition.name} has no ASD.", "Use LRFD, or AISC 360-05 or later.")
