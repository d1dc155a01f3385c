"""The `@limit_state` decorator, and the record of one call."""

from __future__ import annotations

import ast
import functools
import inspect
import textwrap
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcs.catalog.references import Basis, Ref, Source
from calcs.equations.signature import Equation, Symbols, convert
from calcs.equations.tree import Line
from calcs.units.kinds import Kind, System, Traced
from calcs.units.parse import parse_quantity, tidy

_OFFICE = Source((Basis.OFFICE,))


class LimitState(Equation):
    """One equation that a sheet can print, with its source."""

    def __init__(
        self, function: Callable[..., float], title: str, symbols: Symbols | None = None, source: Source = _OFFICE
    ) -> None:
        super().__init__(function, title)
        self.symbols = symbols or {}
        self.source = source
        functools.update_wrapper(self, function)

    def __call__(self, **arguments: Any) -> Worked:
        """Work the equation on forallpeople quantities, or on text such as "50 ksi"."""
        from calcs.units.physical import for_display

        wanted = [name for name in self.shapes if name != "return"]
        if set(arguments) != set(wanted):
            raise TypeError(f"{self.__name__}() takes the keyword arguments {', '.join(wanted)}.")
        systems: list[System] = []
        floats = {
            name: convert(value, self.shapes[name], functools.partial(_read, name, systems))
            for name, value in arguments.items()
        }
        step = Step(self, floats, self.plain(**floats))
        system: System = "SI" if systems and "US" not in systems else "US"
        return Worked(self.title, for_display(step.value, self.kind, system), step.lines(), system)

    @functools.cached_property
    def variables(self) -> tuple[str, ...]:
        """Every name in its body, once each. The one that it returns comes last."""
        (function,) = ast.parse(textwrap.dedent(inspect.getsource(self.plain))).body
        assert isinstance(function, ast.FunctionDef)
        names = [node.id for statement in function.body for node in ast.walk(statement) if isinstance(node, ast.Name)]
        return tuple(dict.fromkeys(reversed(names)))[::-1]

    def __reduce__(self) -> str:
        return self.__name__

    def __repr__(self) -> str:
        return f"<limit state {self.__name__}>"


def _read(name: str, systems: list[System], value: Any, kind: Kind) -> float:
    from calcs.units.physical import from_physical, system_of

    if isinstance(value, str) and (kind.force or kind.length):
        systems.append("SI" if tidy(value).lower().endswith(("m", "m2", "pa", "kn", " n")) else "US")
        return parse_quantity(value, kind)
    size, found = from_physical(value)
    if (found.force, found.length) != (kind.force, kind.length) and size != 0:
        raise TypeError(f"{name} must measure {kind.name}; {value} measures {found.name}.")
    if system := system_of(value):
        systems.append(system)
    return size


def limit_state(
    title: str, *, ref: Ref | tuple[Ref, ...], since: int | None = None, until: int | None = None, **symbols: str
) -> Callable[[Callable[..., float]], LimitState]:
    """Make a function a printable equation. handcalcs is loaded, and decorates it, when it is first printed.

    `ref` is a topic of `catalog/clauses/`, or a `Manual` topic, a `Citation` or a `Basis`. An equation that serves
    several clauses lists them. `since` and `until` are the years of the first and last editions that use it.
    `symbols` are printed in place of its variables, where the code's own letter has another meaning on the same sheets.
    A variable that is given its own name keeps it, whatever the symbol of the step that its value comes from.
    """
    source = Source(ref if isinstance(ref, tuple) else (ref,), since, until)
    return lambda function: LimitState(function, title, symbols, source)


@dataclass(frozen=True, eq=False)
class Step:
    """One call of an equation inside a check. `symbols` renames variables in print (R_n as P_n)."""

    equation: LimitState
    arguments: Mapping[str, Any]
    value: float
    ref: str = ""
    label: str = ""
    symbols: Symbols = field(default_factory=dict)

    def lines(self) -> tuple[Line, ...]:
        """Run the function again on quantities, under handcalcs, and return what it recorded."""
        from calcs.equations.recording import record

        return record(self.equation, self.arguments, self.value, self.printed_symbols(), self.label)

    def given_symbol(self, variable: str) -> str | tuple[str, ...]:
        return self.symbols.get(variable, self.equation.symbols.get(variable, variable))

    @property
    def symbol(self) -> str:
        """That of its result."""
        return str(self.given_symbol(self.equation.variables[-1]))

    def named(self, symbol: str) -> Step:
        """The same step, with another symbol for its result."""
        return replace(self, symbols={**self.symbols, self.equation.variables[-1]: symbol})

    def printed_symbols(self) -> Symbols:
        """A value that another step worked out keeps that step's symbol, unless the equation would then have it twice."""
        given = {variable: self.given_symbol(variable) for variable in self.equation.variables}
        free = (one for one in self.arguments if one in given and self.equation.symbols.get(one) != one)
        kept = {one: symbol_of(self.arguments[one], "") for one in free if step_of(self.arguments[one])}
        while True:
            printed = given | kept
            uses = Counter(name for one in printed.values() for name in ((one,) if isinstance(one, str) else one))
            if all(uses[name] == 1 for name in kept.values()):
                return printed
            kept = {variable: name for variable, name in kept.items() if uses[name] == 1}

    def renamed_sources(self) -> list[tuple[str, Step]]:
        """Each step whose result this one takes under another symbol, after that symbol."""
        printed = self.printed_symbols()
        taken = ((printed.get(variable), value) for variable, value in self.arguments.items())
        return [
            (name, source)
            for name, value in taken
            if isinstance(name, str) and (source := step_of(value)) and symbol_of(value, name) != name
        ]

    def with_sources(self) -> list[Step]:
        """The steps that its arguments came from, earliest first, and then itself."""
        return list(dict.fromkeys((*_sources(list(self.arguments.values())), self)))


def step_of(value: object) -> Step | None:
    """The step that worked a value out, if one did."""
    return value.origin if isinstance(value, Traced) and isinstance(value.origin, Step) else None


def symbol_of(value: object, otherwise: str) -> str:
    """The symbol under which a value was worked out. A magnitude goes on without its bars."""
    return step.symbol.strip("|") if (step := step_of(value)) else otherwise


def _sources(value: Any) -> Iterator[Step]:
    if isinstance(value, list | tuple):
        yield from (step for item in value for step in _sources(item))
    elif step := step_of(value):
        yield from step.with_sources()


@dataclass(frozen=True)
class Worked:
    """What a public limit state returns: the quantity in `value`, and its working when printed or displayed."""

    title: str
    value: Any
    _lines: tuple[Line, ...]
    _system: System

    def _rows(self, html: bool) -> Iterator[str]:
        from calcs.equations.typeset import HtmlWriter, TextWriter

        writer = (HtmlWriter if html else TextWriter)(self._system)
        for line in self._lines:
            yield from (f"since {writer.condition(test)}" for test in line.conditions)
            yield " = ".join(writer.sides(line))

    def __repr__(self) -> str:
        return "\n".join(self._rows(html=False))

    def _repr_html_(self) -> str:
        from calcs.equations.typeset import NOTEBOOK_STYLE

        rows = "".join(f"<div>{row}</div>" for row in self._rows(html=True))
        return f'<style>{NOTEBOOK_STYLE}</style><div class="steel-calcs">{rows}</div>'
