"""What the page asks for, and what an action answers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from pydantic import BaseModel, ConfigDict, Field

from calcs.errors import KeyPath
from calcs.page.labels import field_name
from calcs.page.subjects import Subject
from calcs.page.working_copy import Edit
from calcs.page.workspace import Seen, Workspace
from calcs.project.raw import DEEPEST
from calcs.project.yaml.editing import YamlFile

JOB = "job"


class Request(BaseModel):
    """One click, or the text of one field.

    `run` is the same for the letters that are typed into a field at one time. `seen` is what the view showed.
    """

    model_config = ConfigDict(extra="forbid")
    action: str
    path: tuple[int | str, ...] = Field((), max_length=DEEPEST)
    text: str = ""
    run: str = ""
    seen: Seen | None = None
    fields: dict[str, str] = {}


@dataclass
class Done:
    """`go` is the view to show next, with the `query` of its address, and `focus` the path of the field to move to."""

    notice: str = ""
    go: Subject | str | None = None
    focus: KeyPath = ()
    query: dict[str, str] = field(default_factory=dict)


class Asked:
    """A request, with the workspace that it acts on and the subject of the view that sent it."""

    def __init__(self, workspace: Workspace, subject: Subject, request: Request) -> None:
        self.workspace, self.copy, self.subject, self.request = workspace, workspace.copy, subject, request
        self.path: KeyPath = request.path

    def field(self, name: str) -> str:
        return self.request.fields.get(name, "").strip()

    def edit(self, label: str, apply: Callable[[YamlFile], YamlFile], subject: Subject | None = None) -> None:
        self.copy.edit(Edit(label, apply, subject or self.subject))

    def named(self, path: KeyPath) -> str:
        return field_name(self.subject, path)
