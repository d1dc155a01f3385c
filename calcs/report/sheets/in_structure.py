"""What the sheets of a structure's members and joints have beyond those of a connection."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from calcs.project.model.joint import Joint, Subject
from calcs.report.front.digest import Digest
from calcs.report.sheets.echo import InputRow
from calcs.report.templates import Theme, render
from calcs.units.kinds import FORCE


def origin_rows(part: Subject, has_its_sheets: bool) -> list[InputRow]:
    """Where its forces come from, if it is part of a structure. An extract may lack the structure's own sheets."""
    if not part.in_structure:
        return []
    name = part.in_structure.structure
    structure = Markup("structure {}").format(name)
    if has_its_sheets:
        link = Markup('<a class="shown" href="part:sheets-{}">{}</a>').format(quote(name, safe=""), structure)
        structure = link + f", from sheet {name}.1"
    else:
        structure += ", whose analysis and own checks are not shown here"
    if isinstance(part, Joint):
        lead = f"Node {part.in_structure.node}. Its geometry and its forces come from "
    else:
        lead = f"Member {part.in_structure.panel}. Its length, its bracing and its forces come from "
    return [InputRow("Structure", lead + structure + ".", ())]


def _lines(parts: Sequence[Digest]) -> Iterator[tuple[list[str], Digest]]:
    """A joint shares its line with a mirror image whose line would say the same, or the same under mirrored loads."""
    waiting = {part.id: part for part in parts}

    def said(part: Digest) -> tuple[object, ...]:
        return part.status, part.ratio, part.required, part.available, len(part.remarks), part.title, part.changed

    for part in parts:
        if waiting.pop(part.id, None):
            image = waiting.get(part.node.mirror) if part.node else None
            if image and said(image) == said(part) and part.status in ("OK", "NO LOAD"):
                yield [part.id, waiting.pop(image.id).id], part
            else:
                yield [part.id], part


def sheets_of_a_part(first: Subject, parts: Sequence[Digest], theme: Theme, context: dict[str, Any]) -> Markup:
    """The sheets of `first`, from the `context` of connection.html, and then a table of all the `parts` that share them."""
    is_joint, table = isinstance(first, Joint), Markup()
    if parts:
        lead = (
            f"Joint {first.id} governs the joints of this kind" if is_joint else f"Member {first.id} governs this group"
        )
        context = context | {"members": (), "verdict": f"{lead} and is calculated here. {context['verdict']}"}
        listed = {"id": first.id, "parts": parts, "lines": list(_lines(parts)), "are_joints": is_joint}
        listed["is_delegated"] = context["is_delegated"]
        table = render(
            "structure_parts.html", theme, **listed, both=len(first.methods) > 1, unit=FORCE.unit(first.units)
        )
    return Markup('<div class="of-structure">{}{}</div>').format(render("connection.html", theme, **context), table)
