"""The variables that a step prints, found without typesetting it: those of the branches that ran, and of their tests."""

from __future__ import annotations

import ast
import functools
import inspect
from collections.abc import Iterator, Sequence
from types import CodeType
from typing import Any, NamedTuple

from calcs.equations.decorator import LimitState, Step


class _Statement(NamedTuple):
    """An assignment, or a test with the statements of each of its two `arms`."""

    variables: frozenset[str]
    code: CodeType
    arms: tuple[Sequence[_Statement], ...] = ()


def variables_of(step: Step) -> frozenset[str]:
    empty = frozenset(name for name, value in step.arguments.items() if isinstance(value, list | tuple) and not value)
    statements = _body(step.equation, empty)
    if not any(one.arms for one in statements):
        return frozenset().union(*(one.variables for one in statements))
    return frozenset(_run(statements, step.equation.plain.__globals__ | dict(step.arguments)))


def _run(statements: Sequence[_Statement], values: dict[str, Any]) -> Iterator[str]:
    for one in statements:
        yield from one.variables
        outcome = eval(one.code, values)  # the equation's own code, on the values that it has run on
        if one.arms:
            yield from _run(one.arms[not outcome], values)


@functools.cache
def _body(equation: LimitState, empty: frozenset[str]) -> list[_Statement]:
    """Without the variables of a sum over one of the `empty` lists, which is not printed."""

    def within(node: ast.AST) -> Iterator[str]:
        if isinstance(node, ast.Name):
            yield node.id
        elif not (isinstance(node, ast.GeneratorExp) and ast.unparse(node.generators[0].iter) in empty):
            yield from (name for child in ast.iter_child_nodes(node) for name in within(child))

    def read(nodes: Sequence[ast.stmt]) -> list[_Statement]:
        found = []
        for node in nodes:
            if isinstance(node, ast.If):
                test = compile(ast.Expression(node.test), equation.__name__, "eval")
                found.append(_Statement(frozenset(within(node.test)), test, (read(node.body), read(node.orelse))))
            elif isinstance(node, ast.Assign):
                assignment = compile(ast.Module([node], []), equation.__name__, "exec")
                found.append(_Statement(frozenset(within(node)), assignment))
        return found

    (function,) = ast.parse(inspect.getsource(equation.plain)).body
    assert isinstance(function, ast.FunctionDef)
    return read(function.body)
