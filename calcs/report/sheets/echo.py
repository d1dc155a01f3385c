"""How a sheet words the input that it echoes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from calcs.catalog.steels import Steel
from calcs.checks.forces.combinations import effect_of
from calcs.equations.typeset import HtmlWriter
from calcs.project.model.connection import Bolts, HangerBolts, Welds
from calcs.project.model.frame import Attached, ColumnBolts
from calcs.project.model.loads import ByMethod, Loads
from calcs.units import format as fmt
from calcs.units.kinds import FORCE, LENGTH, STRESS, Kind, System

_NO_CHANGE = 0.005  # of a length. In proportion, it moves a ratio of 1 by half of its last printed digit


class InputRow(NamedTuple):
    label: str
    text: Markup
    keys: tuple[str, ...]  # the keys of the project file that it shows


def joined(*pieces: str | None, by: str = ", ") -> Markup:
    return Markup(by).join(piece for piece in pieces if piece)


class Words:
    """Writes values in a sheet's units."""

    def __init__(self, system: System) -> None:
        self.system = system

    def size(self, value: float) -> str:
        return fmt.size(value, self.system).replace(" ", "\u00a0")

    def sized(self, pattern: str, value: float | None) -> str:
        """A length put into `pattern`, as in "pitch {}"; or nothing, where there is no length."""
        return pattern.format(self.size(value)) if value else ""

    def laid_out(self, *values: float) -> str:
        """Lengths that the sketch rounds: as it shows them, and then as they ran, unless that changes nothing."""
        return self._rounded(values, [fmt.to_shop(value, self.system) for value in values])

    def in_two(self, first: float, second: float) -> str:
        """The two parts of such a length, rounded so that they add up to it."""
        part, whole = (fmt.to_shop(value, self.system) for value in (first, first + second))
        return self._rounded([first, second], [part, whole - part])

    def _rounded(self, values: Sequence[float], rounded: Sequence[float]) -> str:
        shown, exact = (" + ".join(fmt.dimension(v, self.system) for v in each) for each in (rounded, values))
        unit = f"\u00a0{LENGTH.unit(self.system)}"
        if "." not in exact:
            return exact + unit
        is_close = all(abs(r - v) <= _NO_CHANGE * abs(v) for r, v in zip(rounded, values, strict=True))
        return shown + unit if is_close else f"{shown}{unit} (calculated as {exact})"

    def quantity(self, value: float, kind: Kind) -> str:
        return fmt.quantity(value, kind, self.system).replace("-", "−").replace(" ", "\u00a0")

    def symbol(self, name: str) -> Markup:
        return Markup(HtmlWriter(self.system).name(name))

    def named(self, symbol: str, value: float, kind: Kind = LENGTH, sign: str = "") -> Markup:
        return self.symbol(symbol) + f"\u00a0{sign}{self.quantity(value, kind)}"

    def of_steel(self, steel: Steel, *sentences: str) -> Markup:
        """What is said of a part, and then its steel."""
        stresses = joined(self.named("F_y", steel.Fy, STRESS), self.named("F_u", steel.Fu, STRESS))
        return joined(*sentences, f"{steel.label}: " + stresses, by=". ")

    def bolts(self, count: int, bolts: Bolts | ColumnBolts | HangerBolts) -> Markup:
        """Their count, size and grade."""
        stresses = {"F_nv": bolts.grade.Fnv, "F_nt": bolts.grade.Fnt}
        given = joined(*(self.named(symbol, value, STRESS) for symbol, value in stresses.items() if value))
        return joined(
            f"({count}) {bolts.diameter.label} {bolts.grade.label}", given and "(" + given + ", as given)", by=" "
        )

    def cases(self, loads: Loads) -> Markup:
        return joined(*(self.named(effect_of(case).symbol, case.force, FORCE) for case in loads.cases))

    def electrode(self, spec: Welds | Attached) -> Markup:
        if isinstance(spec.electrode, str):
            return joined(spec.electrode)
        return f"electrode {spec.electrode.name} (" + self.named("F_EXX", spec.electrode.FEXX, STRESS) + ")"

    def by_method(self, force: float | ByMethod) -> str:
        if isinstance(force, float):
            return fmt.quantity(force, FORCE, self.system)
        return " and ".join(
            f"{fmt.quantity(one, FORCE, self.system)} ({method})" for method, one in force if one is not None
        )
