"""Where the members of a joint are checked, since its own sheets hold only what its plate adds."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from calcs.project.model.joint import Joint
from calcs.report.front.digest import Digest, Group
from calcs.report.sheets.echo import InputRow, joined
from calcs.report.wording import ratio_text


class OwnSheets(NamedTuple):
    """A member's own result: the prefix of its sheets, its status, and the ratios of the member and of its end."""

    id: str
    prefix: str
    status: str
    member: float | None
    end: float | None

    @classmethod
    def of(cls, member: Digest, group: Group) -> OwnSheets:
        return cls(member.id, group.name, member.status, member.ratios[1], member.end_ratio)

    def words(self) -> Markup:
        link = Markup('<a class="shown" href="part:sheets-{}">{}.1</a>').format(
            quote(self.prefix, safe=""), self.prefix
        )
        named = (("member", self.member), ("end", self.end))
        ratios = (f"{name}\u00a0{ratio_text(ratio)}" for name, ratio in named if ratio is not None)
        return joined(f"{self.id}, from sheet " + link, *ratios, Markup("<b>{}</b>").format(self.status))


def own_sheets_rows(joint: Joint, known: Sequence[OwnSheets]) -> list[InputRow]:
    """The row that stands over a joint's summary. `known` lacks the members that the document leaves out."""
    by_id, ids = {one.id: one for one in known}, [member.id for member in joint.connections]
    if not ids:
        return []
    each = (by_id[name].words() if name in by_id else f"{name}, not shown here" for name in ids)
    lead = "Each member, and its end with its welds or fasteners: "
    return [InputRow("On other sheets", lead + joined(*each, by="; ") + ".", ())]
