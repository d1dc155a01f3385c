"""The rows of a sheet: a step as label, symbols = values = result, and the clause; or a note.

A row knows its width, so that it can be broken, or set beside a figure, before the page is laid out. Lengths are in points,
and are those of A4, the narrower paper.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape

from markupsafe import Markup

from calcs.equations.decorator import Step
from calcs.equations.tree import Call, Each, Expr, Line, Num, Op, Sym
from calcs.equations.typeset import HtmlWriter, TextWriter, symbol_parts
from calcs.errors import printable
from calcs.report.pdf.folding import folded
from calcs.report.sheets.widths import SIZE, label_width, term_widths
from calcs.units.kinds import System

COLUMN, LABEL = 381, 105  # what the equations' column and the labels' column hold
INDENT, GAP = 14, 8  # of an equation's later lines; and before a clause
LINE, FRACTION_LINE = 11.8, 25.1
_BADGE = 22


@dataclass(frozen=True)
class Run:
    """Part of an equation."""

    html: str

    def __add__(self, other: Run) -> Run:
        return Run(self.html + other.html)

    def join(self, runs: Sequence[Run]) -> Run:
        return Run(self.html.join(run.html for run in runs))

    @property
    def width(self) -> float:
        return sum(term_widths(self.html))

    @property
    def longest_term(self) -> float:
        """The width that cannot be broken."""
        return max(term_widths(self.html))

    @property
    def has_fraction(self) -> bool:
        return 'class="f"' in self.html


_EQUALS, _CONTINUED = Run(" =\u00a0"), Run("=\u00a0")


@dataclass(frozen=True)
class Row:
    """One equation. Each of its `lines` is a list of sides. `aside` is its clause or, if it `is_verdict`, its status."""

    label: str
    lines: Sequence[Sequence[Run]]
    aside: str = ""
    is_verdict: bool = False
    for_pdf: bool = False
    outcome: Run = Run("")  # its name and its result alone
    symbol: str = ""  # of its result
    source: str = ""  # a link to the section that works it out, which ends its label

    @property
    def has_label_above(self) -> bool:
        return label_width(self.label) > LABEL

    @property
    def aside_width(self) -> float:
        return GAP + (_BADGE if self.is_verdict else label_width(self.aside)) if self.aside else 0

    def runs(self) -> list[Run]:
        return [_EQUALS.join(sides) for sides in self.lines]

    def rooms(self, room: float) -> Iterator[tuple[Run, float]]:
        """Each line, with what it has of `room`. Only the first has the clause beside it."""
        first, *further = self.runs()
        yield first, room - self.aside_width
        yield from ((run, room - INDENT) for run in further)

    def height(self, room: float = COLUMN) -> float:
        lines = ((1 + run.width // max(free, 1), run.has_fraction) for run, free in self.rooms(room))
        return LINE * self.has_label_above + sum(count * (FRACTION_LINE if tall else LINE) for count, tall in lines)

    def fitted(self, room: float = COLUMN) -> Row:
        """The same row; but if its first line is too long, with its values on a line under its symbols."""
        (first, *further), (run, free) = self.lines, next(self.rooms(room))
        if run.width <= free or not first[2:]:
            return self
        return replace(self, lines=[first[:2], [_CONTINUED + first[2], *first[3:]], *further])

    def __html__(self) -> str:
        """Layout time goes by the number of boxes, so a tab sets the label off, and not a column."""
        first, *further = self.runs()
        html, label = "", escape(printable(self.label), quote=False)
        if self.has_label_above:
            html, label = f'<p class="l">{label}</p>', ""
        tall = " tall" if first.has_fraction else ""
        if self.is_verdict:
            html += f'<p class="c v{tall}"><b class="badge {self.aside}">{self.aside}</b></p>'
        elif self.aside:
            html += f'<p class="c{tall}">{escape(printable(self.aside))}</p>'
        label += f" {self.source!s}" if self.source else ""
        as_glyphs = folded("label", label) if self.for_pdf else None
        label = f'<span class="l">{label}\t</span>' if as_glyphs is None else f"{as_glyphs}\t"
        wraps = self.aside and not self.is_verdict and first.width > COLUMN - self.aside_width
        style = f' style="padding-right:{self.aside_width:.0f}pt"' if wraps else ""
        kind = "e recalled" if self.source else "e"
        return f'{html}<p class="{kind}"{style}>{label}{first.html}</p>' + "".join(
            f'<p class="m">{run.html}</p>' for run in further
        )


@dataclass(frozen=True)
class Closing:
    """An available strength and its ratio on one line. The strength's clause joins its label, and the ratio ends at the verdict."""

    strength: Row
    ratio: Row
    method: str
    whose: str = ""  # the members that the ratio is of, where a section serves several

    @property
    def label(self) -> str:
        """Only a design strength and an allowable strength have a clause, and their names say the method."""
        clause = self.strength.aside
        label = f"{self.strength.label}, {clause or self.method}"
        return label if label_width(label) <= LABEL or not clause else f"{self.method} strength, {clause}"

    @property
    def lead(self) -> str:
        return f"Ratio{', ' * bool(self.whose)}{self.whose}\u00a0\u00a0"

    @property
    def gap(self) -> float:
        widths = sum(run.width for row in (self.strength, self.ratio) for run in row.runs())
        return COLUMN - self.ratio.aside_width - widths - label_width(self.lead)

    @property
    def fits(self) -> bool:
        are_plain = self.strength.height() == replace(self.ratio, label="").height() == LINE
        return are_plain and self.gap >= GAP and label_width(self.label) <= LABEL

    def __html__(self) -> str:
        lead = f'<span class="l next" style="margin-left:{self.gap / SIZE:.1f}em">{escape(printable(self.lead))}</span>'
        both = self.strength.runs()[0] + Run(f" {lead}") + self.ratio.runs()[0]
        return replace(self.ratio, label=self.label, lines=[[both]]).__html__()


@dataclass(frozen=True)
class NoteRow:
    """A sentence among the equations."""

    html: str
    width: float

    @classmethod
    def of(cls, text: str, system: System) -> NoteRow:
        return cls(HtmlWriter(system).prose(text), label_width(TextWriter(system).prose(text)))

    def height(self, room: float = COLUMN) -> float:
        return LINE * (1 + self.width // (room + LABEL * self.is_wide))

    @property
    def is_wide(self) -> bool:
        """One that is too long for a line of the equations' column starts at the margin."""
        return self.width > COLUMN

    def __html__(self) -> str:
        return f'<p class="note{" wide" * self.is_wide}">{self.html}</p>'


def rows_of(step: Step, system: System, status: str = "", for_pdf: bool = False) -> list[Row]:
    """One row for each line of a step. With `status` they are verdicts, and it stands where the clause would."""
    writer = (PdfWriter if for_pdf else HtmlWriter)(system)
    lines, rows = step.lines(), []
    for line in lines:
        aside = status or (step.ref if line is lines[-1] else "")
        rows.append(_set(Row(line.label, (), aside, bool(status), for_pdf, symbol=line.target.name), line, writer))
    return rows


def step_rows(step: Step, system: System, for_pdf: bool = False) -> Markup:
    return Markup().join(rows_of(step, system, for_pdf=for_pdf))


def _set(row: Row, line: Line, writer: HtmlWriter) -> Row:
    """`row` with an equation's sides and conditions, on as few lines as hold them."""
    sides = _sides(line, writer)
    row = replace(row, lines=[sides], outcome=_EQUALS.join([Run(writer.name(line.target.name)), sides[-1]])).fitted()
    for test in line.conditions:
        writer.in_line = writer.in_line or _reads_in_line(test)
        because, (*earlier, last) = Run(f"since {writer.condition(test)}"), row.lines
        joined = replace(row, lines=[*earlier, [*last[:-1], last[-1] + Run(", ") + because]])
        run, free = list(joined.rooms(COLUMN))[-1]
        row = joined if run.width <= free else replace(row, lines=[*row.lines, [because]])
    return row


def _sides(line: Line, writer: HtmlWriter) -> list[Run]:
    """Its fractions take the form that reads best, unless only the other keeps a term that cannot break on the page."""

    def longest(sides: Sequence[Run]) -> float:
        return max(side.longest_term for side in sides)

    in_line = _reads_in_line(line.expr)
    best = [Run(side) for side in writer.sides(line, in_line)]
    if longest(best) <= COLUMN - 2 * INDENT:
        return best
    return min(best, [Run(side) for side in writer.sides(line, not in_line)], key=longest)


def _reads_in_line(expr: Expr, within: bool = False) -> bool:
    """Whether its fractions are as plain with a slash: each is over a single value, and none is `within` another."""
    match expr:
        case Op(op="/"):
            return not within and _is_single(expr.right) and _reads_in_line(expr.left, True)
        case Op(op="**"):
            return True  # a base and an exponent are always set in line
        case Op():
            return _reads_in_line(expr.left, within) and _reads_in_line(expr.right, within)
        case Call(args=parts) | Each(terms=parts):
            return all(_reads_in_line(part, within) for part in parts)
    return True


def _is_single(expr: Expr) -> bool:
    """A value, or a power or a function of one."""
    match expr:
        case Op("**", base, Num()) | Call(args=(base,)):
            return isinstance(base, Num | Sym)
    return isinstance(expr, Num | Sym)


class PdfWriter(HtmlWriter):
    """Writes italics, subscripts and bold in the glyphs of the equation font, where it has them, and not with tags."""

    def name(self, name: str) -> str:
        if "/" in name:
            return "/".join(map(self.name, name.split("/")))
        html = ""
        for letters, subscript in symbol_parts(name):
            html += letters if letters in "φΩ" else folded("i", letters) or f"<i>{escape(letters)}</i>"
            if subscript:
                html += folded("sub", subscript) or f"<sub>{escape(subscript)}</sub>"
        return html

    def result(self, text: str) -> str:
        return folded("b", text) or super().result(text)
