"""The typed model of a project: who made it, its documents, and its connections."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field
from pydantic.json_schema import SkipJsonSchema

from calcs.advice import Sentence
from calcs.errors import Owner, Problem, Refusal
from calcs.project.folder import Folder
from calcs.project.model import fields as f
from calcs.project.model.analyzed import Analyzed
from calcs.project.model.connection import Basis, Connection, DesignLimits
from calcs.project.model.fields import Date, Read, Section, Text, choice
from calcs.project.model.force_tables import ForceTables
from calcs.project.model.joint import Joint, Subject
from calcs.project.model.loads import ConnectionForce, Seismic
from calcs.project.model.sources import Schedules, files
from calcs.project.model.structure import Structure
from calcs.project.raw import Table, located
from calcs.project.tables.sheet import Cells

FORMAT = 1
_OWN = ("", "id", "member", "member.length")


class Firm(Section):
    name: Text = ""
    address: Text = ""
    registration: Text = ""
    logo: Text = ""


class Engineer(Section):
    name: Text = ""
    license: Text = ""
    state: Text = ""
    expires: Text = ""


class Revision(Section):
    id: Text
    date: Date
    description: Text = ""


class Identity(Section):
    name: Text
    number: Text = ""
    client: Text = ""
    location: Text = ""
    by: Text = ""
    checked: Text = ""
    status: Annotated[Literal["draft", "final"], choice(("draft", "final"))] = "draft"
    draft_text: Text = "Draft: not for construction"
    seal_text: Text = ""
    firm: Firm = Field(default_factory=Firm)
    engineer: Engineer = Field(default_factory=Engineer)
    revisions: tuple[Revision, ...] = ()


class Document(Section):
    """A narrative or an attachment."""

    file: Text
    title: Text = ""
    place: Annotated[Literal["before", "after"], choice(("before", "after"))] | None = None


Documents = Annotated[
    tuple[Document, ...], BeforeValidator(files, json_schema_input_type=str | Document | list[str | Document])
]


class Letter(Section):
    """The letter of a delegated connection design."""

    to: Text = ""
    forces: Text = ""
    shop_drawings: Text = ""
    text: Text = ""


def _format(typed: Any) -> int:
    if f.text(typed) != str(FORMAT):
        raise Refusal("", f"This program reads format {FORMAT}, not {f.text(typed)[:20]}.", "Upgrade steel-calcs.")
    return FORMAT


class Settings(Basis):
    """The project file but for its connections."""

    format: Annotated[int, Read(_format, {"const": FORMAT})] = FORMAT
    project: Identity
    paper: Annotated[Literal["letter", "A4"], choice(("letter", "A4"))] = "letter"
    narrative: Documents = ()
    attachments: Documents = ()
    letter: Letter | None = None
    since: Text = ""
    qa: f.Flag | None = None
    design: DesignLimits = Field(default_factory=DesignLimits)
    seismic: Seismic = Field(default_factory=Seismic)
    connection_force: ConnectionForce = Field(default_factory=ConnectionForce)


class Tables(Section):
    schedule: Schedules = ()
    forces: ForceTables = ()


class ProjectFile(Tables, Settings):
    """Every key of the file, for its spelling and its schema. Each part is validated by itself."""

    defaults: Connection | None = None
    details: dict[str, Any] = Field(default_factory=dict)
    connections: tuple[Any, ...] = ()
    joints: tuple[Any, ...] = ()
    structures: tuple[Any, ...] = ()


@functools.cache
def _added_keys(model: type[Section]) -> list[str]:
    """Those that nobody types, and so the schema leaves out."""
    return [key for key, one in model.model_fields.items() if SkipJsonSchema in map(type, one.metadata)]


@dataclass(frozen=True)
class Entry:
    """A connection or a joint, and its input as typed with its detail, the defaults and any imported forces filled in.

    `typical`: it differs from its detail only in its name, length and loads. `notices` are what the project's warnings
    say of it, and `analysis_members` the members of a force table that it is matched with. `structure` is the id of the
    structure that it is a member or a joint of, if it is not typed by itself.
    """

    connection: Subject
    raw: Table
    typical: bool = False
    notices: tuple[str, ...] = ()
    analysis_members: tuple[str, ...] = ()
    structure: str = ""

    @property
    def is_joint(self) -> bool:
        return isinstance(self.connection, Joint)

    @property
    def as_connection(self) -> Connection:
        """Its connection, for code that has ruled joints out."""
        assert isinstance(self.connection, Connection)
        return self.connection

    @property
    def all_of_its_input(self) -> str:
        """A connection's, as typed and with all that the reading adds. It differs whenever its results may."""
        connection = self.as_connection
        parts = connection, connection.loads
        return repr((self.raw, [getattr(part, key) for part in parts for key in _added_keys(type(part))]))

    @property
    def owner(self) -> Owner:
        """A member of a structure is labeled as its group."""
        connection = self.connection
        if not isinstance(connection, Joint) and (place := connection.in_structure):
            return Owner("structures", place.structure, f"{place.structure}.{place.group}")
        if self.structure:
            return Owner("structures", self.structure, connection.id)
        return Owner("joints" if self.is_joint else "connections", connection.id)

    def problems(self, refusal: Refusal) -> list[Problem]:
        """A fault in a detail's bolts, welds or plates is named as the detail's, so that it is listed once."""
        found = []
        for one in refusal.each():
            is_own = not self.typical or one.key in _OWN or one.key.partition(".")[0] in ("loads", "hand_calc")
            found += located(self.raw, one, self.owner if is_own else Owner("details", self.connection.detail))
        return found


@dataclass(frozen=True)
class Project:
    """What `calcs.load` returns. `name` is the default name of the output."""

    settings: Settings
    entries: tuple[Entry, ...]
    raw: Table
    folder: Folder
    name: str
    file: str = ""  # the project file within the folder; empty for a project made from a dict
    notices: tuple[Sentence, ...] = ()
    columns: tuple[Sentence, ...] = ()  # for each schedule, which column became which key
    structures: tuple[Structure, ...] = ()
    hand_cells: tuple[Cells, ...] = ()  # of its schedules
    analyses: Mapping[str, Analyzed] = field(
        default_factory=dict
    )  # by id, of the structures whose parts are in `entries`

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notices, as the user is told them."""
        return tuple(map(str, self.notices))

    @property
    def column_maps(self) -> tuple[str, ...]:
        return tuple(map(str, self.columns))

    @property
    def joints(self) -> list[Joint]:
        return [entry.connection for entry in self.entries if isinstance(entry.connection, Joint)]
