"""The numbered sections of a sheet's working: one for each check, and one for the forces that several checks share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from calcs.equations.decorator import Step
from calcs.geometry.layout import Layout
from calcs.report.drawings.figures import figure_scene
from calcs.report.revisions.changes import Marks
from calcs.report.sheets.beside import Block, above, beside, html_of
from calcs.report.sheets.families import InFamily
from calcs.report.sheets.printer import Printer
from calcs.report.sheets.repeats import Place, Repeats, taken_from
from calcs.report.sheets.rows import COLUMN, LABEL, LINE, Closing, NoteRow, Row
from calcs.report.sheets.selection import equals_bolt_shear
from calcs.report.sheets.summary import anchor
from calcs.report.sheets.widths import label_width
from calcs.report.templates import Theme
from calcs.report.wording import listed
from calcs.results.checks import Alternative, Check, Heading, Item, Note, Verdict
from calcs.results.connections import Result
from calcs.results.figures import Figure
from calcs.units import format as fmt
from calcs.units.kinds import FORCE

DRAWN_ALTERNATIVES = 4
_HEADING_TYPE, _NUMBER = 1.2, 40  # a heading's width to a label's; and the points that its number and its spaces take
_SAME_FOR_EACH = Note(
    "Each equation of this section gives the same result for each of these members. The first is shown."
)


def section(key: str, title: str, clause: str, rows: Markup, blocks: Iterable[Block] = ()) -> dict[str, Any]:
    """What connection.html prints under a heading. Its count of equations says whether a page may end within it.

    A table counts as several.
    """
    equations = sum(isinstance(row, Row | Closing) + 6 * isinstance(row, Markup) for block in blocks for row in block)
    plain = {"user_supplied": False, "alternatives": (), "family": None, "changed": False}
    return {"key": key, "title": title, "clause": clause, "rows": rows, "equations": equations, **plain}


def _by_element(work: Iterable[Item]) -> list[list[Item]]:
    """A check's items, parted at each heading."""
    parts: list[list[Item]] = [[]]
    for item in work:
        if isinstance(item, Heading):
            parts.append([])
        parts[-1].append(item)
    return parts


def _without_idle_headings(work: list[Item]) -> list[Item]:
    """A method needs no heading if each has only its strength and its ratio, whose labels name it."""
    _, *parts = _by_element(work)
    if all(len(part) == 3 and isinstance(part[1], Step) and _is_headed_by_its_method(part) for part in parts):
        return [item for item in work if not isinstance(item, Heading)]
    return work


def _is_headed_by_its_method(part: Sequence[Item]) -> bool:
    return isinstance(part[-1], Verdict) and part[0] == Heading(part[-1].method)


def _strengths(check: Check, verdict: Verdict) -> tuple[object, ...]:
    """The available strength of a verdict: the check's own, or the moment that its ratio divides by."""
    return check.available.get(verdict.method), verdict.step.arguments.get("M_c")


def _verdicts(check: Check) -> list[Verdict]:
    return [item for item in check.work if isinstance(item, Verdict)]


class Working(Printer):
    """Prints the checks of one member or joint."""

    def __init__(self, result: Result, theme: Theme, marks: Marks, for_pdf: bool) -> None:
        super().__init__(result.layout.system, theme, marks, for_pdf)
        self.result = result
        self.layout = result.layout  # that of the check in hand
        self.repeats, self.mark = Repeats(), ""
        self.here, self.places = Place(""), dict[Step, Place]()  # the section in hand, and that of each printed step

    def follow(self, first: Working, mark: str) -> None:
        """Be a further member on the sheets of `first`, and refer to its work. `mark` starts this member's anchors."""
        self.repeats, self.mark = first.repeats, mark

    def in_print(self) -> Sequence[Check]:
        """The checks whose working the sheets hold."""
        return list(self.result.checks.values())

    def block(self, item: Item) -> Block:
        if isinstance(item, Figure):
            return [above(self.svg(figure_scene(item, self.layout)))]
        if not isinstance(item, Step) or item in self.printed:
            return super().block(item)
        for step in item.with_sources():
            self.places.setdefault(step, self.here)
        taken = [
            (self.rows(step.named(symbol))[-1], self.places[step])
            for symbol, step in item.renamed_sources()
            if self.places[step].anchor != self.here.anchor
        ]
        return [*([taken_from(taken)] if taken else []), *super().block(item)]

    def statics(self, key: str, title: str, clause: str, work: Sequence[Item]) -> dict[str, Any]:
        """A section of forces. Its free-body diagram stands beside the equations after it, where they have room."""
        self.layout = self.result.layout
        rows, blocks, self.here = Markup(), list[Block](), Place(self.mark + key)
        parts: list[list[Item]] = [[]]
        for item in work:
            if isinstance(item, Figure):
                parts.append([])
            parts[-1].append(item)
        for items in parts:
            own = self.repeats.shortened(
                [self.block(item) for item in items if not isinstance(item, Figure)], self.here
            )
            rows += self.illustrated([item for item in items if isinstance(item, Figure)], own)
            blocks += own
        return section(key, title, clause, rows, blocks) | {"changed": self.marks.has(key)}

    def check(self, twins: Sequence[Check], title: str, family: InFamily | None = None) -> dict[str, Any]:
        """The section of a check, which its `twins` share."""
        check = twins[0]
        self.layout = check.layout or self.result.layout
        rows, every = Markup(), list[Block]()
        work = self.work_of(check)
        if twins[1:] and (not family or family.letter == "a"):
            work.insert(0, _SAME_FOR_EACH)
        if family:
            rows += self.on_the_heading(work, f"{family.name} {check.clause}")
        for items in _by_element(_without_idle_headings(work)):
            under = items[0].text if items and isinstance(items[0], Heading) else ""
            self.here = Place(self.mark + anchor(check), check.id.part, under)
            blocks = self.blocks([item for item in items if not isinstance(item, Figure | Heading)], twins)
            rows += self.illustrated(items, blocks, LINE if family and not rows else 0)
            every += blocks
        return section(anchor(check), title, check.clause, rows, every) | {
            "family": family,
            "user_supplied": check.user_supplied,
            "alternatives": [self.alternative(other) for other in check.alternatives[:DRAWN_ALTERNATIVES]],
            "changed": self.marks.has(*(twin.key for twin in twins)),
        }

    def on_the_heading(self, work: list[Item], heading: str) -> Markup:
        """Take from `work` the note that names its one case, or else the one that opens it, if the heading's line has room."""
        notes = [item for item in work if isinstance(item, Note) and item.names_case] or work[:1]
        if len(notes) != 1 or not isinstance(notes[0], Note) or any(isinstance(one, Figure | Heading) for one in work):
            return Markup()
        row = NoteRow.of(notes[0].text, self.system)
        if _HEADING_TYPE * label_width(heading) + row.width > COLUMN + LABEL - _NUMBER:
            return Markup()
        work.remove(notes[0])
        return Markup(f'<p class="note aside">{row.html}</p>')

    def work_of(self, check: Check) -> list[Item]:
        """Without the steps that are printed already."""
        work = [item for item in check.work if not (isinstance(item, Step) and item in self.printed)]
        if equals_bolt_shear(check, self.in_print()):
            bolts = self.layout.connection.bolts if isinstance(self.layout, Layout) else None
            noun = bolts.grade.noun if bolts else "bolt"
            text = f"{noun.capitalize()} shear controls over bearing and tearout, so the strength is that of {noun} shear, above."
            work = [Note(text), *(item for item in work if isinstance(item, Verdict))]
        return work

    def blocks(self, items: Sequence[Item], twins: Sequence[Check]) -> list[Block]:
        """The rows of `items`. A ratio shares the line of the strength before it, where there is room."""
        blocks: list[Block] = []
        for before, item in zip((None, *items), items, strict=False):
            if not isinstance(item, Verdict):
                blocks.append(self.block(item))
                continue
            ratios = self.ratios(item, twins)
            whose, (*steps, ratio) = ratios[0]
            is_its_strength = isinstance(before, Step) and before.value in _strengths(twins[0], item)
            if is_its_strength and not steps and blocks[-1] and isinstance(strength := blocks[-1][-1], Row):
                closing = Closing(strength, ratio, item.method, whose)
                if closing.fits:
                    blocks[-1:] = [blocks[-1][:-1], [closing]]
                    del ratios[0]
            blocks += [rows for _, rows in ratios]
        return self.repeats.shortened([block for block in blocks if block], self.here)

    def ratios(self, verdict: Verdict, twins: Sequence[Check]) -> list[tuple[str, list[Row]]]:
        """The rows of each twin's verdict by one method, with whose they are unless all print the same."""
        place = _verdicts(twins[0]).index(verdict)
        alike: dict[str, tuple[list[str], list[Row]]] = {}
        for twin in twins:
            for own in _verdicts(twin)[place : place + 1]:
                rows = self.rows(own.step, own.status)
                alike.setdefault(Markup().join(rows), ([], rows))[0].append(twin.id.member)
        if len(alike) == 1:
            return [("", rows) for _, rows in alike.values()]
        whose = [(listed(members), rows) for members, rows in alike.values()]
        return [(of, [*rows[:-1], replace(rows[-1], label=f"{rows[-1].label}: {of}")]) for of, rows in whose]

    def illustrated(self, items: Sequence[Item], blocks: Sequence[Block], heading: float = 0) -> Markup:
        """One element's part of a check: its own heading, then its last figure beside the `blocks` of its steps.

        If the figure comes first, it also stands beside the check's heading, which has the height `heading`.
        """
        figures = [item for item in items if isinstance(item, Figure)]
        opening = self.items([*(item for item in items if isinstance(item, Heading)), *figures[:-1]])
        if not figures:
            return opening + html_of(blocks)
        scene = figure_scene(figures[-1], self.layout)
        return opening + beside(self.svg(scene), scene.printed_size, blocks, 0 if opening else heading)

    def alternative(self, other: Alternative) -> dict[str, Any]:
        area = other.values.get("An")
        return {
            "figure": self.svg(figure_scene(other.figure, self.layout, small=True)),
            "label": other.label,
            "nominal": fmt.quantity(other.nominal, FORCE, self.system),
            "area": self.symbol("A_n") + f" {fmt.quantity(*area, self.system)}, " if area else "",
        }
