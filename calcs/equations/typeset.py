"""Writing a recorded line as symbols = values = result, in HTML or plain text."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass
from html import escape

from calcs.equations.tree import Call, Each, Expr, Line, Num, Op, Sym, evaluate
from calcs.units import format as fmt
from calcs.units.kinds import COEFFICIENT, DEGREES, FACTOR, RATIO, System

NOTEBOOK_STYLE = (
    ".steel-calcs{font-family:'STIX Two Text',serif;line-height:1.8}"
    ".steel-calcs .f{display:inline-block;vertical-align:middle;text-align:center;line-height:1.3}"
    ".steel-calcs .n{display:block;border-bottom:1px solid}.steel-calcs .r{border-top:1px solid}"
)
GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "Delta": "Δ",
    "eta": "η",
    "theta": "θ",
    "lamda": "λ",  # lambda is a word of Python's
    "mu": "μ",
    "rho": "ρ",
    "phi": "φ",
    "psi": "ψ",
    "Omega": "Ω",
}
_MARKS = {"bar": "\u0304", "prime": "′"}
_SUBSCRIPTED = re.compile(r"(?<![\w.])[A-Za-z]_[A-Za-z0-9]{1,3}\b")
FRACTION = re.compile('<span class="f"[^>]*><span class="n">(.*?)</span>(.*?)</span>')
_RELATIONS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}
SUM, PRODUCT, POWER, ATOM = range(4)
MOST_DIGITS = 9


@dataclass(frozen=True)
class Piece:
    """Written text, how tightly it binds, and whether it is bare numerals or a value with a unit."""

    text: str
    binding: int = ATOM
    numeral: bool = False
    value: bool = False
    stacked: bool = False


def _is_compound(divisor: Piece) -> bool:
    """Whether it needs brackets after a slash."""
    return divisor.binding <= PRODUCT or (divisor.value and "/" in divisor.text)


def symbol_parts(name: str) -> list[tuple[str, str]]:
    """Letters and subscripts. `x_bar` is x̄; a double underscore sets symbols side by side (`phi__R_n`)."""
    parts = []
    for word in name.split("__"):
        base, *rest = word.split("_")
        letters = GREEK.get(base, base) + "".join(_MARKS[mark] for mark in rest if mark in _MARKS)
        parts.append((letters, ",".join(GREEK.get(mark, mark) for mark in rest if mark not in _MARKS)))
    return parts


class TextWriter:
    """Plain text. The HTML writer changes only the marks."""

    space = " "

    def __init__(self, system: System) -> None:
        self.system = system
        self.digits = fmt.DIGITS
        self.in_line = False

    def name(self, name: str) -> str:
        if "/" in name:
            return "/".join(map(self.name, name.split("/")))
        return "".join(letters + sub for letters, sub in symbol_parts(name))

    def text(self, text: str) -> str:
        return text

    def prose(self, text: str) -> str:
        """A sentence, with each word that has a subscript (`r_c`) set as a symbol."""
        return _SUBSCRIPTED.sub(lambda found: self.name(found[0]), self.text(text))

    def result(self, text: str) -> str:
        return text

    def fraction(self, top: Piece, bottom: Piece) -> Piece:
        return self.quotient(top, bottom)

    def quotient(self, top: Piece, bottom: Piece) -> Piece:
        """On one line: for a ratio, a symbol over a constant, and the base of a power."""
        below = self.bracket(bottom, _is_compound(bottom))
        above = self.bracket(top, top.binding == SUM)
        return Piece(f"{above}{self.space}/{self.space}{below}", PRODUCT, stacked=True)

    def power(self, base: str, exponent: Piece) -> str:
        return f"{base}²" if exponent.text == "2" else f"{base}^{self.bracket(exponent, not exponent.numeral)}"

    def root(self, inside: Piece) -> str:
        return f"√({inside.text})"

    def bracket(self, piece: Piece, needed: bool = True) -> str:
        return f"({piece.text})" if needed else piece.text

    def factor(self, piece: Piece, needed: bool) -> str:
        return self.bracket(piece, needed)

    def sides(self, line: Line, in_line: bool = False) -> list[str]:
        """The name, the symbols, the values and the result, without a side that only repeats another.

        `in_line` writes every fraction with a slash, as those of a ratio always are.
        """
        target = line.target
        self.digits, self.in_line = self.digits_for(line), in_line or target.kind == RATIO
        values = self.write(line.expr, True).text
        self.digits = fmt.DIGITS
        result = self.value(target).text
        name = [] if target.kind == RATIO else [self.name(target.name)]
        sides = [*name, self.write(line.expr, False).text, values]
        kept = {self.bare(side): side for side in reversed(sides) if self.bare(side) != self.bare(result)}
        if isinstance(line.expr, Num):
            return [*name, self.result(line.expr.text)]
        return [*(side for side in sides if kept.get(self.bare(side)) is side), self.result(result)]

    def bare(self, side: str) -> str:
        return re.sub(r"\s", "", side)

    def digits_for(self, line: Line) -> int:
        """The fewest digits in the values with which a calculator gives the printed result, to its last digit."""
        target = line.target
        printed = fmt.magnitude(target.value, target.kind, self.system, fmt.DIGITS)
        last_digit = 10.0 ** -len(printed.partition(".")[2])
        if target.kind != RATIO:
            last_digit = min(last_digit, abs(float(printed)) * 1e-3 or 1e-4)
        for digits in range(fmt.DIGITS, MOST_DIGITS):
            try:
                got = evaluate(line.expr, functools.partial(self.as_printed, digits))
            except (ArithmeticError, ValueError, TypeError):
                continue
            if abs(target.kind.convert(got, self.system) - float(printed)) <= last_digit:
                return digits
        return MOST_DIGITS

    def as_printed(self, digits: int, symbol: Sym) -> float:
        return float(fmt.magnitude(symbol.value, symbol.kind, self.system, digits)) * symbol.kind.size(self.system)

    def condition(self, test: Op) -> str:
        """A test in symbols, then in values."""
        relation = self.text(_RELATIONS[test.op])
        symbols, values = (
            f"{self.write(test.left, numeric).text} {relation} {self.write(test.right, numeric).text}"
            for numeric in (False, True)
        )
        return f"{symbols}: {values}"

    def value(self, symbol: Sym) -> Piece:
        text = fmt.quantity(symbol.value, symbol.kind, self.system, self.digits)
        text = text.replace("-", "−").replace(" ", self.space)
        with_unit = bool(symbol.kind.unit(self.system)) and symbol.kind != DEGREES
        return Piece(text, numeral=not with_unit and text[0] != "−", value=with_unit or text[0] == "−")

    def symbol(self, name: str) -> Piece:
        """A name such as Lc/r binds as the quotient that it is."""
        return Piece(self.name(name), PRODUCT, stacked=True) if "/" in name else Piece(self.name(name))

    def write(self, expr: Expr, numeric: bool) -> Piece:
        match expr:
            case Num():
                return Piece(expr.text, numeral=expr.text != "π")
            case Sym():
                return self.value(expr) if numeric or expr.kind == COEFFICIENT else self.symbol(expr.name)
            case Op(op="+" | "-"):
                return self.added(expr, numeric)
            case Op(op="*"):
                return self.multiplied(expr, numeric)
            case Op(op="/"):
                by_constant = isinstance(expr.right, Num) or (isinstance(expr.right, Sym) and expr.right.kind == FACTOR)
                halved = isinstance(expr.left, Sym) and by_constant
                write = self.quotient if self.in_line or halved else self.fraction
                return write(*self.operands(expr, numeric))
            case Op():
                base, exponent = self.operands(expr, numeric)
                needed = base.binding < ATOM or base.value or base.stacked
                return Piece(self.power(self.bracket(base, needed), exponent), POWER)
            case Call():
                return self.called(expr, numeric)
            case Each():
                return self.each(expr, numeric)

    def operands(self, expr: Op, numeric: bool) -> tuple[Piece, Piece]:
        """Those of a power or a fraction, each on one line: brackets cannot grow, and a stack of stacks is hard to read."""
        outer, self.in_line = self.in_line, True
        left, right = self.write(expr.left, numeric), self.write(expr.right, numeric)
        self.in_line = outer
        return left, right

    def added(self, expr: Op, numeric: bool) -> Piece:
        left = self.write(expr.left, numeric)
        if isinstance(expr.right, Each) and not expr.right.terms:
            return left
        if isinstance(expr.left, Num) and isinstance(expr.right, Sym) and expr.right.kind == DEGREES:
            left = Piece(f"{left.text}°")
        if (positive := _without_minus(expr.right)) is not None:
            return self.added(Op("-" if expr.op == "+" else "+", expr.left, positive), numeric)
        right = self.write(expr.right, numeric)
        needed = right.text.startswith("−") or (expr.op == "-" and right.binding == SUM)
        sign = "+" if expr.op == "+" else "−"
        return Piece(f"{left.text} {sign}{self.space}{self.bracket(right, needed)}", SUM)

    def multiplied(self, expr: Op, numeric: bool) -> Piece:
        if (negated := _negated(expr)) is not None:
            return self.called(Call("neg", (negated,)), numeric)
        kept = [factor for factor in _factors(expr) if not _is_one(factor)] or [expr.left]
        factors = [self.write(factor, numeric) for factor in kept]
        if not factors[1:]:
            return factors[0]
        text = ""
        for index, factor in enumerate(factors):
            starts_with_digit = factor.text[0].isdigit() and index > 0
            inline_quotient = factor.stacked and factor.binding == PRODUCT
            needed = factor.binding == SUM or factor.value or starts_with_digit or inline_quotient
            spaced = index > 0 and not needed and not factor.text.startswith("(") and not factors[index - 1].numeral
            if index > 0 and factor.stacked and not needed and (numeric or factors[index - 1].numeral):
                text += f"{self.space}×{self.space}"  # 2 beside a fraction would read as a mixed number
            elif spaced:
                text += self.space
            text += self.factor(factor, needed)
        return Piece(text, PRODUCT)

    def called(self, expr: Call, numeric: bool) -> Piece:
        if expr.name == "neg" and (positive := _without_minus(expr.args[0])) is not None:
            return self.write(positive, numeric)
        args = [self.write(arg, numeric) for arg in expr.args]
        if expr.name == "neg":
            needed = args[0].binding == SUM or args[0].text.startswith("−")
            return Piece(f"−{self.bracket(args[0], needed)}", SUM)
        if expr.name == "sqrt":
            return Piece(self.root(args[0]), POWER)
        inside = ", ".join(arg.text for arg in args)
        if expr.name in ("sind", "cosd", "tand", "asind"):
            return Piece(f"{expr.name[:-1]}({inside}{'°' if isinstance(expr.args[0], Num) else ''})")
        return Piece(f"{expr.name}({inside})")

    def each(self, expr: Each, numeric: bool) -> Piece:
        if not expr.terms:
            return Piece("0", numeral=True)
        if len(expr.terms) == 1:
            return self.write(expr.terms[0], numeric)
        if not numeric and not expr.spelled:
            term = self.write(expr.terms[0], False)
            inside = self.bracket(term, expr.name != "sum" or term.binding == SUM)
            return Piece(f"Σ{self.space}{inside}" if expr.name == "sum" else expr.name + inside, PRODUCT)
        if expr.name != "sum":
            return self.called(Call(expr.name, expr.terms), numeric)
        return self.write(functools.reduce(functools.partial(Op, "+"), expr.terms), numeric)


def _is_one(factor: Expr) -> bool:
    """Whether it is a coefficient of 1, which is not written."""
    return isinstance(factor, Sym) and factor.kind == COEFFICIENT and factor.value == 1


def _without_minus(term: Expr) -> Expr | None:
    """A term without the sign of its negative coefficient, to merge with a sign before it: 0.9D − W, and W for −(−1)W.

    None if it has no such coefficient. The sign of a value is never merged, since the value is printed as it ran.
    """
    match term:
        case Sym(value=value, kind=kind) if kind == COEFFICIENT and value < 0:
            return Sym(term.name, -value, kind)
        case Each(terms=(only,)):
            return _without_minus(only)
        case Op("*" | "/" as op, left, right) if (positive := _without_minus(left)) is not None:
            return Op(op, positive, right)
    return None


def _negated(product: Op) -> Expr | None:
    """A product without its leading minus sign or coefficient of −1, so that (−1)M reads −M. None if it has neither."""
    match product.left:
        case Sym(value=-1, kind=kind) if kind == COEFFICIENT:
            return product.right
        case Call("neg", (inner,)):
            return Op("*", inner, product.right)
        case Op(op="*") as left if (rest := _negated(left)) is not None:
            return Op("*", rest, product.right)
    return None


def _factors(expr: Expr) -> list[Expr]:
    return [*_factors(expr.left), *_factors(expr.right)] if isinstance(expr, Op) and expr.op == "*" else [expr]


class HtmlWriter(TextWriter):
    """Italic symbols, upright units, stacked fractions. A line may break only before + or −, or after a comma.

    `data-copy` is how an element is typed on one line, with {} for each of its parts. It is what a PDF gives when copied.
    """

    space = "\u00a0"

    def name(self, name: str) -> str:
        return _html_name(name)

    def text(self, text: str) -> str:
        return escape(text)

    def result(self, text: str) -> str:
        return f"<b>{text}</b>"

    def bare(self, side: str) -> str:
        return super().bare(FRACTION.sub(r"\1/\2", side))

    def fraction(self, top: Piece, bottom: Piece) -> Piece:
        above = "({})" if top.binding == SUM or top.stacked else "{}"
        below = "({})" if _is_compound(bottom) or bottom.stacked else "{}"
        inside = f'<span class="n">{top.text}</span>{bottom.text}'
        return Piece(f'<span class="f" data-copy="{above}/{below}">{inside}</span>', stacked=True)

    def factor(self, piece: Piece, needed: bool) -> str:
        if piece.stacked and not needed:  # typed on one line, it would run into its neighbors
            return re.sub('data-copy="(.*?)"', r'data-copy="(\1)"', piece.text, count=1)
        return super().factor(piece, needed)

    def power(self, base: str, exponent: Piece) -> str:
        typed = "^{}" if exponent.numeral else "^({})"
        return f"{base}²" if exponent.text == "2" else f'{base}<sup data-copy="{typed}">{exponent.text}</sup>'

    def root(self, inside: Piece) -> str:
        if 'class="f"' in inside.text:
            return f'<span class="s" data-copy="{{}}">√</span><span class="r t" data-copy="({{}})">{inside.text}</span>'
        return f'√<span class="r" data-copy="({{}})">{inside.text}</span>'


@functools.cache
def _html_name(name: str) -> str:
    if "/" in name:
        return "/".join(map(_html_name, name.split("/")))
    return "".join(
        (letters if letters in "φΩ" else f"<i>{escape(letters)}</i>") + (f"<sub>{escape(sub)}</sub>" if sub else "")
        for letters, sub in symbol_parts(name)
    )
