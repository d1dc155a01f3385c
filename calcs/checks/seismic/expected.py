"""A brace's expected strengths: in tension, in compression, and after buckling."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.catalog.references import Citation
from calcs.catalog.seismic import product_of
from calcs.checks.calculation import Calculation
from calcs.checks.member import axes
from calcs.checks.member.buckling import nominal_compression
from calcs.checks.member.section import gross_area, is_single_angle, pair_section, principal_radii
from calcs.checks.seismic.lengths import clear_length, longest_length
from calcs.checks.seismic.provisions import Provisions, provisions_of, ratios_of
from calcs.checks.working import Work
from calcs.limit_states import buckling, seismic
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.seismic import Expected


def find_expected(calc: Calculation) -> Expected | None:
    """Work them out, if the member is a brace of an OCBF or an SCBF."""
    provisions = provisions_of(calc.connection)
    if provisions is None:
        return None
    system, code = provisions
    work = Work(calc, Role.SEISMIC, "expected")
    ratios = ratios_of(calc.steel, product_of(calc.shape.family), "member.steel")
    area = gross_area(work)
    F_ye = work.run(seismic.expected_stress, R_y=ratios.Ry, F_y=calc.steel.Fy)
    tension = work.run(seismic.expected_tension, ref=_clause(provisions, "F2.3", "F1.6a"), F_ye=F_ye, A_g=area)
    if calc.connection.member.compression == "tension only" and system == "OCBF":
        return Expected(system, code, ratios, F_ye, tension, 0.0, 0.0, 0.0, tuple(work.items))
    clear = clear_length(work)
    if clear:
        compression = _compression(work, provisions, F_ye, tension, clear)
    else:
        work.note("The brace's length from end to end is not known, so C_e is taken at its upper bound, T_e.")
        calc.findings.assume(
            Advised(
                "The brace's length from end to end is not given, so the expected compression is taken as great as the "
                "expected tension.",
                keyed=Message(
                    "`member.clear_length` is not given, so the expected compression is taken as great as the expected tension."
                ),
            )
        )
        compression = tension
    if system == "SCBF":
        after = work.run(seismic.post_buckling, ref=Citation("341 F2.3"), c=code.post_buckling, C_e=compression)
        least = _least_after_buckling(calc, provisions, F_ye, tension, clear)
    else:
        after = least = seismic.post_buckling.plain(code.post_buckling, nominal_compression(calc) or 0.0)
    return Expected(system, code, ratios, F_ye, tension, compression, after, least, tuple(work.items), clear)


def _clause(provisions: Provisions, special: str, ordinary: str) -> Citation:
    return Citation(f"341 {special if provisions.system == 'SCBF' else ordinary}")


def _compression(
    work: Work, provisions: Provisions, F_ye: float, tension: float, length: float, is_least: bool = False
) -> float:
    """From flexural buckling alone. Any other mode would only lower the force on the connection."""
    calc, code = work.calc, provisions.code
    work.note("L_b is the brace's length from end to end.")
    factors = [_length_factor(calc, axis, length, is_least) for axis in "xy"]
    if is_single_angle(calc.shape):
        factors = [max(factors)] * 2
    lengths = [
        work.run(buckling.effective_length, symbols={"L": "L_b", "L_c": f"L_c{name}"}, K=K, L=length)
        for name, K in (zip("xy", factors, strict=True) if factors[0] != factors[1] else [("", factors[0])])
    ]
    weakest = max(axes.both_axes(work, (lengths[0], lengths[-1]), radii(work)), key=lambda about: about.ratio)
    F_e = axes.euler(work, weakest, "F_e")
    names = {"F_y": "F_ye", "F_n": "F_cre"}
    F_cre = work.run(buckling.column_stress, label="Expected critical stress", symbols=names, F_y=F_ye, F_e=F_e)
    sizes = {"T_e": tension, "F_cre": F_cre, "A_g": gross_area(work)}
    if provisions.system == "SCBF":
        return work.run(seismic.expected_compression, c=code.buckling_divisor, **sizes)
    return work.run(seismic.ordinary_compression, c=code.ordinary_buckling, **sizes)


def radii(work: Work) -> tuple[float, float]:
    """About x and about y, with a pair taken as one."""
    if work.calc.shape.pieces == 2:
        pair = pair_section(work)
        return pair.r_x, pair.r_y
    return principal_radii(work)


def _length_factor(calc: Calculation, axis: str, length: float, is_least: bool) -> float:
    """K about one axis, as it is given or as Lc implies it. It is at most 1, since the brace buckles between its own ends.

    A given K or Lc may already allow for the gussets' length. So the least strength takes that effective length as it stands.
    """
    whole, stated = calc.connection.member.length, axes.stated_length(calc, axis)
    if stated:
        return min(1.0, stated / (length if is_least else whole or length))
    return min(1.0, axes.typed(calc, "K", axis) or 1.0)


def _least_after_buckling(
    calc: Calculation, provisions: Provisions, F_ye: float, tension: float, clear: float | None
) -> float:
    """A lower bound: on the longest that the brace may be, or from Pn where it may twist or its connectors may slip."""
    share, length = provisions.code.post_buckling, longest_length(calc.connection, clear)
    if not length or calc.shape.pieces == 2 or calc.shape.family in ("angle", "tee", "channel"):
        return seismic.post_buckling.plain(share, nominal_compression(calc) or 0.0)
    least = _compression(Work(calc.scratch()), provisions, F_ye, tension, length, is_least=True)
    return seismic.post_buckling.plain(share, least)
