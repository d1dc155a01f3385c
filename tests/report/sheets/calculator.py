"""A reviewer's calculator: it works a printed substitution from the HTML alone, knowing nothing of the program."""

import math
import re
from html import unescape
from html.parser import HTMLParser

# Every unit in newtons and millimeters.
UNITS = {
    "in": 25.4,
    "in²": 25.4**2,
    "in³": 25.4**3,
    "in⁴": 25.4**4,
    "in⁶": 25.4**6,
    "mm⁶": 1,
    "/in": 1 / 25.4,
    "mm": 1,
    "mm²": 1,
    "mm³": 1,
    "mm⁴": 1,
    "/mm": 1,
    "kip": 4448.2216152605,
    "kN": 1000,
    "kip·in": 4448.2216152605 * 25.4,
    "kN·mm": 1000,
    "kip/in": 4448.2216152605 / 25.4,
    "kN/mm": 1000,
    "ksi": 4448.2216152605 / 25.4**2,
    "MPa": 1,
    "°": math.pi / 180,
}
_UNIT = "|".join(sorted(UNITS, key=len, reverse=True))
_QUANTITY = re.compile(rf"(\d+\.?\d*) ?({_UNIT})(?![a-z])")
_NAMES = {
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "ln": math.log,
    "abs": abs,
    "exp": math.exp,
    "sin": math.sin,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "cos": math.cos,
    "pi": math.pi,
}


class _Flattener(HTMLParser):
    """Stacked fractions, roots and exponents to brackets. Each row of class e starts an equation; m continues it."""

    def __init__(self):
        super().__init__()
        self.rows, self.closers, self.on = [], [], False

    def write(self, text):
        if self.on and None not in self.closers:
            self.rows[-1] += text

    def handle_starttag(self, tag, attributes):
        kind = (dict(attributes).get("class") or "").split()[:1]
        if dict(attributes).get("class") == "e recalled":  # results alone, of equations that another section works
            kind = []
        if tag == "p":
            self.on, self.closers = kind in (["e"], ["m"]), []
            if kind == ["e"]:
                self.rows.append("")
            self.write(" ")
        elif tag in ("span", "sup"):
            if dict(attributes).get("class") == "l next":  # a second equation on the same line
                self.rows.append("")
            marks = {"f": ("[", ")]"), "n": ("(", ")/("), "r": ("(", ")"), "l": ("", None)}
            opener, closer = ("^(", ")") if tag == "sup" else marks.get("".join(kind), ("", ""))
            self.write(opener)
            self.closers.append(closer)

    def handle_endtag(self, tag):
        if tag == "p":
            self.on = False
        elif tag in ("span", "sup") and self.closers:
            self.write(self.closers.pop() or "")

    def handle_data(self, data):
        self.write(unescape(data).replace("\u00a0", " "))


def equations(html):
    """Each printed equation as its sides, and its conditions."""
    parser = _Flattener()
    parser.feed(html)
    for row in parser.rows:
        body, *conditions = re.split(r",? since ", row)
        yield (
            [side.strip() for side in body.split(" = ")],
            [condition.split(": ")[1].strip() for condition in conditions],
        )


def value(side):
    """Raises NameError or SyntaxError where `side` holds symbols."""
    text = _QUANTITY.sub(lambda found: f"({found[1]}*{float(UNITS[found[2]]):.15f})", side)
    for old, new in (
        ("−", "-"),
        ("×", "*"),
        ("²", "**2"),
        ("^", "**"),
        ("π", " pi "),
        ("√", " sqrt"),
        ("[", "("),
        ("]", ")"),
    ):
        text = text.replace(old, new)
    text = re.sub(r"(\d|\)|pi) *(?=[(a-z])", r"\1*", text)
    return eval(text, {"__builtins__": {}}, _NAMES)


def last_digit(result):
    """The worth of one unit in the last printed place."""
    number, _, unit = result.replace("°", " °").partition(" ")
    return 10.0 ** -len(number.partition(".")[2]) * UNITS.get(unit, 1)


def holds(condition):
    left, relation, right = re.split(" ([≥≤<>]) ", condition)
    a, b = value(left), value(right)
    return math.isclose(a, b, rel_tol=1e-3) or (a > b) == (relation in "≥>")


def rework(html):
    """How many substitutions were worked again. Each must give its result to one unit of the last digit."""
    count = 0
    for sides, conditions in equations(html):
        assert all(map(holds, conditions)), conditions
        *earlier, result = sides
        worked = [
            side for side in earlier[1:] if re.search(r"\d (in|mm|kip|kN|ksi|MPa)|^[^A-Za-z]*$|^m(in|ax)\(\d", side)
        ]
        if len(sides) > 3 or worked:
            got, printed = value(earlier[-1]), value(result)
            assert abs(got - printed) <= 1.001 * last_digit(result), sides
            count += 1
    return count
