"""Mistakes with the edition, the method, the material and the count of pieces or shear planes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from calcs.catalog.combinations import Method
from calcs.catalog.editions import EDITIONS
from calcs.checks.calculation import Override
from calcs.equations.decorator import LimitState
from calcs.limit_states import areas, blocks, bolts
from calcs.results.connections import ConnectionResult, Result
from calcs.results.names import CheckId
from calcs.units.format import fixed
from calcs.verify.mistakes.mistake import Arguments, Mistake, in_equations, setting, together, uses
from calcs.verify.targets import Target, checks_read, method_of


def other_edition(result: Result, target: Target) -> Iterator[Mistake]:
    own = result.layout.edition.name
    for name, edition in EDITIONS.items():
        if name != own:
            yield Mistake(f"Another edition's rule is used: that of {{}} in place of {own}", name, edition=edition)


def other_method(result: Result, target: Target) -> Iterator[Mistake]:
    other: Method = "ASD" if target.method == "LRFD" else "LRFD"
    if target.by_method:
        yield Mistake(f"{other} is used in place of {target.method}", method=other)


def other_compression_factor(result: Result, target: Target) -> Iterator[Mistake]:
    """Another edition's φ or Ω, or rupture's. The calculation runs again, since an interaction holds the factor."""
    edition, method = result.layout.edition, method_of(result, target)
    in_compression = any(check.resists and not check.resists.tension for check in checks_read(result, target))
    if not in_compression or not (target.is_strength or target.is_ratio):
        return
    symbol, index = ("φ", 0) if method == "LRFD" else ("Ω", 1)
    proper = edition.factors["compression"][index]
    others = [other.factors["compression"] for other in EDITIONS.values() if method in other.methods]
    for factors in dict.fromkeys((*others, edition.factors["rupture"])):
        if factors[index] != proper:
            yield Mistake(
                f"{symbol} = {fixed(factors[index], 2)} is used in place of {fixed(proper, 2)}",
                edition=replace(edition, factors={**edition.factors, "compression": factors}),
            )


def other_stress(result: Result, target: Target) -> Iterator[Mistake]:
    steels = [result.layout.steel]
    ends = [result.layout] if isinstance(result, ConnectionResult) else result.layout.ends
    for layout in (one for end in ends for one in (end, end.at_gusset)):
        steels += [layout.steel, *(fastening.plate.steel for fastening in layout.fastenings if fastening.plate)]

    def swap(argument: str, wanted: str, taken: str) -> Override:
        # Two steels may share one stress, so each is known by the input that it came from.
        others = {getattr(steel, wanted).origin: getattr(steel, taken) for steel in steels}

        def override(check: CheckId, equation: LimitState, arguments: Arguments) -> Arguments:
            origin = getattr(arguments.get(argument), "origin", None)
            return arguments | {argument: others[origin]} if origin in others else arguments

        return override

    yielding = together(swap("F_y", "Fy", "Fu"), swap("F_n", "Fy", "Fu"))  # a stocky plate's Fn is its Fy
    yield Mistake("Fy is used in place of Fu", override=swap("F_u", "Fu", "Fy"))
    yield Mistake("Fu is used in place of Fy", override=yielding)


def shear_planes(result: ConnectionResult, target: Target) -> Iterator[Mistake]:
    if result.connection.bolts:
        double = any(fastening.shear_planes > 1 for fastening in result.layout.fastenings)
        sentence = f"The bolts are taken in {'single shear, not double' if double else 'double shear, not single'}"
        yield Mistake(sentence, override=setting([bolts.bolt_shear, bolts.bolt_slip], n_s=1 if double else 2))


def holes_of_one_piece(result: ConnectionResult, target: Target) -> Iterator[Mistake]:
    def halved(arguments: Arguments) -> Arguments:
        return {name: [(row[0] / 2, *row[1:]) for row in arguments[name]] for name in ("holes", "staggers")}

    if result.layout.shape.pieces == 2 and result.connection.bolts:
        rupture = CheckId(result.layout.roles[0], "rupture")
        sentence = "The holes of one piece only are taken from the area of the pair"
        yield Mistake(sentence, override=in_equations([areas.net_area], halved, rupture))


def term_left_out(result: Result, target: Target) -> Iterator[Mistake]:
    """A limit state that is left out of a check which takes the minimum of several."""

    def only(kept: slice, limit_state: str) -> Override:
        return in_equations([bolts.least_strength], lambda given: {"strengths": given["strengths"][kept]}, limit_state)

    checks, terms = checks_read(result, target), {}
    if uses(checks, blocks.block_shear):
        terms["yielding of the block's shear planes"] = setting([blocks.block_shear], A_gv=math.inf)
        terms["rupture of the block's shear planes"] = setting([blocks.block_shear], A_nv=math.inf)
    if any(check.id.limit_state == "bearing" or check.is_bolt_group for check in checks):
        terms["tearout"] = only(slice(1), "bearing")
        terms["bearing, which limits tearout"] = only(slice(1, None), "bearing")
    if target.check and any(check.is_bolt_group for check in checks):
        terms["bearing and tearout, so that bolt shear alone counts"] = only(slice(1), "group")
        terms["bolt shear"] = only(slice(1, None), "group")
        terms["bearing and tearout in the plate"] = only(slice(2), "group")
    yield from (Mistake(f"A limit state is left out: {term}", override=override) for term, override in terms.items())
