"""Numbers in cells, whichever mark is their decimal point. One that could be read two ways is refused."""

from __future__ import annotations

import re
from collections.abc import Iterable

from calcs.advice import Advised
from calcs.errors import Refusal
from calcs.message import Message
from calcs.project.tables.sheet import Formatted, Stored, Unusable, made_a_date
from calcs.project.tables.shown import NumberRules, shown_number
from calcs.units.parse import tidy

_NUMBER = re.compile(
    r"([-+]?) ?([0-9]{1,3}(?:[ '][0-9]{3})+(?:[.,][0-9]+)?|[0-9.,]*[0-9][.,]?)([eE][-+]?[0-9]{1,3})? ?([^0-9 .,/-][^0-9]*2?)?"
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(\{mark}[0-9]{{3}})+") for mark in ".,"}
MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(rf"\d\d?[-. ]+{MONTH}([-. ]+\d+)?|{MONTH}[-. ]+\d+|\d+([-/.])\d\d?\2\d+([ T]\d+:.*)?", re.IGNORECASE)
_NAMES = {".": "point", ",": "comma"}
_SMALL_UNITS = ("lb", "lbs", "lbf", "n", "psi")  # nobody gives these to three decimals


def _decimal_mark(digits: str) -> str:
    """The decimal mark that the digits prove; '?' for 1,200 or 1.200; nothing where they have no mark."""
    marks = [mark for mark in digits if mark in ".,"]
    if not marks:
        return ""
    if _GROUPED[marks[0]].fullmatch(digits):
        return "?" if len(marks) == 1 else ".,".replace(marks[0], "")
    return marks[-1]


class Numbers:
    """Reads the numbers of one table. `cells` are all of them: those that are plain tell how to read the rest."""

    def __init__(self, cells: Iterable[str], delimiter: str, declared: str | None, key: str) -> None:
        self.key = key
        self.declared = {"point": ".", "comma": ",", None: ""}[declared]
        typed = {cell for cell in cells if type(cell) is str and ("," in cell or "." in cell)}
        found = (_NUMBER.fullmatch(tidy(cell[:80]).strip("()")) for cell in typed)
        proved = {_decimal_mark(number[2]) for number in found if number} - {"?", ""}
        self.commas = self.declared == "," or (not self.declared and proved == {","} and delimiter != ",")
        self.may_group = not self.declared and "," not in proved and delimiter != ";"
        # How a lone mark before three digits is read, where the table leaves no doubt.
        self.lone: dict[str, str] = {}
        if self.declared:
            self.lone = dict.fromkeys(".,", self.declared)
        elif self.commas:
            self.lone = {",": ","}
        elif proved == {"."}:
            self.lone = dict.fromkeys(".,", ".")
        elif not proved and delimiter != ";":
            self.lone = {".": "."}
        self.inferred = ""  # the first cell whose comma was taken for a decimal mark on the evidence of others

    def split(
        self, cell: str, unit: str = "", large: bool = False, reading: NumberRules | None = None
    ) -> tuple[str, str]:
        """A plain number and its unit, if it has one. Other text comes back whole, for its own reader to judge.

        `unit` is the column's. `large`: it is a length that runs to thousands of millimeters.
        `reading` is how the column reads a number, where that is more than its unit.
        """
        if isinstance(cell, Unusable):
            raise cell.refusal
        if isinstance(cell, Formatted):
            return shown_number(cell, reading or NumberRules(unit))
        if isinstance(cell, Stored):
            return str(cell), ""
        text = tidy(cell)
        if len(text) > 80:
            return text, ""
        if _DATE.fullmatch(text):
            raise made_a_date(text).refusal
        found = _NUMBER.fullmatch(re.sub(r"^\(([0-9.][^()]*)\)", r"-\1", text))  # (12.5) is an accountant's minus
        if not found:
            return text, ""
        digits, unit = found[2], (found[4] or unit).lower().rstrip(".")
        if self.may_group and _GROUPED[","].fullmatch(digits) and (unit in _SMALL_UNITS or (large and unit == "mm")):
            digits = digits.replace(",", "")
        return found[1] + self._plain(digits, text) + (found[3] or ""), found[4] or ""

    def _plain(self, digits: str, text: str) -> str:
        mark = _decimal_mark(digits)
        if mark == "?":
            mark = self.lone.get(digits[-4], "")
            if not mark:
                cause = f"'{text}' could mean {digits[:-4]}{digits[-3:]} or {float(digits.replace(',', '.')):g}."
                raise Refusal(
                    "",
                    cause,
                    Message(
                        "Write it so, or add 'decimal: point' or 'decimal: comma' to '{}'.",
                        self.key,
                        form="Write it so, or set `{}.decimal` to point or comma.",
                    ),
                )
            if mark == "," and not self.declared:
                self.inferred = self.inferred or text
        if mark and self.declared not in ("", mark):
            cause = Message(
                "'{}' does not fit 'decimal: {}'.", text, _NAMES[self.declared], form="'{}' does not fit a decimal {}."
            )
            raise Refusal("", cause, f"Write it with a decimal {_NAMES[self.declared]}.")
        whole, point, rest = re.sub("[ ']", "", digits).partition(mark or ".")
        other = ".,".replace(mark or ".", "")
        if (other in whole and not _GROUPED[other].fullmatch(whole)) or re.search("[.,]", rest):
            raise Refusal("", f"'{text}' is not a number.", "Write it as 1200.5.")
        return whole.replace(other, "") + ("." if point else "") + rest

    def notices(self, file: str) -> list[Advised]:
        if not self.inferred:
            return []
        return [
            Advised(
                f"{file} has decimal commas, so '{self.inferred}' is read as {self.inferred.replace(',', '.')}.",
                Message(
                    "Add 'decimal: comma' to '{}' to confirm it.",
                    self.key,
                    form="Set `{}.decimal` to comma to confirm it.",
                ),
            )
        ]
