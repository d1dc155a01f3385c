"""A project's own documents as parts: Markdown narrative and attached PDFs."""

from __future__ import annotations

import posixpath
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from markupsafe import Markup

from calcs.assets import PAPER
from calcs.errors import Problem, Refusal, Where
from calcs.project.model.project import Document, Entry, Project
from calcs.project.model.structure import Structure
from calcs.project.raw import located
from calcs.project.text import decode
from calcs.report.front.markup import markdown_document, markdown_html
from calcs.report.parts import Part
from calcs.report.templates import Theme, render

_SHORT = 3000  # letters of HTML, which fill about half a page


def _in_turn(parts: list[Part], may_run_on: bool) -> list[Part]:
    """Short narratives run on from the criteria, until a part needs sheets of its own."""
    found = []
    for part in parts:
        may_run_on &= part.runs_on
        found.append(replace(part, runs_on=may_run_on))
    return found


@dataclass
class Papers:
    """Reads every document that a project names, gathering the faults of all."""

    project: Project
    theme: Theme
    html: bool
    placed: dict[str, list[Part]] = field(default_factory=lambda: {"before": [], "after": []})
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_archival: list[str] = field(default_factory=list)

    def read(self) -> dict[str, Markup]:
        """Place the narrative and the attachments. Returns the notes of each connection and structure, by its id."""
        settings = self.project.settings
        for key, make, usual in (("narrative", self.narrative, "before"), ("attachments", self.attachment, "after")):
            for index, document in enumerate(getattr(settings, key)):
                try:
                    self.placed[document.place or usual].append(make(document, index + 1))
                except Refusal as refusal:
                    path = (key, index) if isinstance(self.project.raw.get(key), list) else (key,)
                    self.problems += located(self.project.raw, refusal, path=path)
        self.placed = {"before": _in_turn(self.placed["before"], True), "after": _in_turn(self.placed["after"], False)}
        notes = {one.connection.id: self.markdown(one.connection.notes, one, "notes") for one in self.project.entries}
        return notes | {one.id: self.markdown(one.keys.notes, one, "notes") for one in self.project.structures}

    def leave_out(self) -> None:
        """For a memo, which prints neither narrative nor attachments. They stay among its embedded input."""
        titles = [part.subject for parts in self.placed.values() for part in parts]
        self.warnings = [f"A memo prints no narrative or attachment. Left out: {'; '.join(titles)}."] if titles else []
        self.not_archival = []

    def markdown(self, text: str, owner: Entry | Structure | None, key: str) -> Markup:
        """The notes of a connection or a structure, or a text of the project's."""
        try:
            return markdown_html(text, self.project.folder, top_level=4) if text else Markup()
        except Refusal as refusal:
            for fault in (Refusal(key, one.cause, one.remedy) for one in refusal.each()):
                if isinstance(owner, Structure):
                    self.problems += located(owner.raw, fault, owner.owner)
                else:
                    self.problems += owner.problems(fault) if owner else located(self.project.raw, fault)
            return Markup()

    def narrative(self, document: Document, number: int) -> Part:
        text = decode(self.project.folder.read(document.file))
        heading, body = "", Markup()
        try:
            heading, body = markdown_document(
                text, self.project.folder, posixpath.dirname(document.file.replace("\\", "/"))
            )
        except Refusal as refusal:
            for one in refusal.each():
                line = text[: max(0, text.find(one.key))].count("\n") + 1
                where = Where(str(self.project.folder.root / document.file), line)
                self.problems.append(Problem(where, ("image" if one.key else ""), one.cause, one.remedy))
        title = document.title or heading or "Narrative"
        html = render("narrative.html", self.theme, title=title, body=body)
        is_short = len(body) <= _SHORT and "<img" not in body
        return Part(f"narrative-{number}", title, f"Narr{number}", html, subtopics=True, runs_on=is_short)

    def attachment(self, document: Document, number: int) -> Part:
        from calcs.report.pdf import attachments

        data = self.project.folder.read(document.file)
        outside = attachments.inspect(data, document.file)
        if not outside.archival:
            self.not_archival.append(document.file)
        if outside.lost_marks:
            self.warnings.append(
                f"{document.file} has markups with no stored appearance, which are left out. Flatten it first."
            )
        name = PurePosixPath(document.file.replace("\\", "/")).name
        sheets = [attachments.sheet_for(page, PAPER[self.project.settings.paper]) for page in outside.pages]
        scales = [
            round(100 * attachments.scale_on(page, sheet)) for page, sheet in zip(outside.pages, sheets, strict=True)
        ]
        sizes = list(dict.fromkeys(sheets))
        pages = [{"scale": scale, "size": sizes.index(sheet)} for scale, sheet in zip(scales, sheets, strict=True)]
        css = "".join(f"@page size{i}{{size:{w}pt {h}pt}}.size{i}{{page:size{i}}}" for i, (w, h) in enumerate(sizes))
        title = f"Attachment {number}: {document.title or name}"
        body = render("attachment.html", self.theme, title=title, name=name, pages=pages, html=self.html)
        return Part(f"attachment-{number}", title, f"Att{number}", body, page_css=css, attachment=data)
