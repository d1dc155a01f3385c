"""A result as the pages of a package or a memo state it."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeVar

from calcs.results.connections import ConnectionResult, JointResult
from calcs.results.structures import StructureResult

_Result = TypeVar("_Result", bound=ConnectionResult | JointResult | StructureResult)


def for_page(result: _Result, is_memo: bool = False) -> _Result:
    """The same result with only the statements of its findings: no key and no advice. A memo's point to no other sheets."""
    stated = (replace(one, sentence=(is_memo and one.alone) or one.text) for one in result.findings if one.text)
    return replace(result, findings=tuple(stated))
