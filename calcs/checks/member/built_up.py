"""Pairs in compression, E6: the modified slenderness, the spacing of the connectors, and the ends."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.member.axes import Axis, both_axes
from calcs.checks.member.section import pair_section, piece_radius
from calcs.checks.working import Work, no_more
from calcs.limit_states import buckling, strength
from calcs.message import Message
from calcs.model.parts import Role
from calcs.results.checks import Rule, Status
from calcs.units.kinds import CONDITION, Traced

_K_I = {"angle": 0.50, "channel": 0.75, "plate": 0.86}


def pair_axes(work: Work, lengths: tuple[float, float]) -> tuple[list[Axis], list[Axis]]:
    """A pair's axes, twice: as one unit, and with the slenderness about y modified for the shear in its connectors."""
    calc, member = work.calc, work.calc.connection.member
    pair = pair_section(work)
    spacing = Traced(member.connectors or 0, "member.connectors")
    x, y = both_axes(work, lengths, (pair.r_x, pair.r_y))
    names = {"s_o": y.symbol, "s_m": "L_cm/r_y", "a_over_r": "a/r_i", "r_ib": "r_b", "x_bar": "x_bar_1"}
    if not member.states("connector_type"):
        is_riveted = calc.connection.bolts and calc.connection.bolts.grade.rivet
        calc.findings.assume(f"The connectors are {'taken as snug-tight' if is_riveted else 'snug-tight bolts'}.")
    if member.connector_type == "snug":
        modified = work.run(buckling.snug_connectors, symbols=names, s_o=y.ratio, a_over_r=_piece(work, spacing))
    elif calc.edition.welded_connectors == "separation ratio":
        sizes = {"x_bar": pair.x_bar, "t_g": pair.gap, "a": spacing, "r_ib": pair.r_b}
        modified = work.run(buckling.separated_connectors, symbols=names, s_o=y.ratio, **sizes)
    else:
        sizes = {"a_over_r": _piece(work, spacing), "K_i": _K_I[calc.shape.family]}
        modified = work.run(buckling.welded_connectors, symbols=names, s_o=y.ratio, **sizes)
    return [x, y], [x, y._replace(ratio=modified, symbol=names["s_m"])]


def _piece(work: Work, spacing: float) -> float:
    """The slenderness of one piece between connectors."""
    names = {"L": "a", "r": "r_i", "L_over_r": "a/r_i"}
    return work.run(strength.slenderness, label="Between connectors", symbols=names, L=spacing, r=piece_radius(work))


def connector_spacing(calc: Calculation, x: Axis, y: Axis) -> None:
    """Check the connectors' spacing against the unmodified slenderness, which is the stricter reading."""
    work = Work(calc, Role.MEMBER, "connector_spacing")
    names = {"s_x": x.symbol, "s_y": y.symbol}
    limit = work.run(
        buckling.maximum_connector_spacing, symbols=names, r_i=piece_radius(work), s_x=x.ratio, s_y=y.ratio
    )
    rule = no_more("Connectors", Traced(calc.connection.member.connectors or 0, "member.connectors"), limit)
    work.limit("Maximum connector spacing in compression", work.cite("built-up rules"), [rule])


def built_up_ends(calc: Calculation) -> None:
    """Check that the end connection holds the two pieces from slipping past each other."""
    bolts, end = calc.connection.bolts, calc.layout.end
    slip_critical = calc.edition.built_up_ends == "slip-critical"
    needed = "slip-critical" if slip_critical else "pretensioned on Class A or B surfaces"
    if end == "none":
        calc.findings.assume(f"The ends of the pair are welded, or their bolts are {needed}.")
        return
    condition = "Welded" if end == "welded" else f"Welded, or bolts {needed}"
    status: Status = "NG"
    if bolts and bolts.grade.rivet:
        calc.findings.assume("The rivets are tight and fill their holes, so the ends of the pair do not slip.")
        condition, status = "Riveted, so that it does not slip", "OK"
    elif end == "welded" or (bolts and (bolts.slip or (bolts.pretensioned and not slip_critical))):
        status = "OK"
    elif bolts and bolts.grade.group in calc.edition.pretension and not bolts.states("pretensioned"):
        status = "INCOMPLETE"
        key = "bolts.slip" if slip_critical else "bolts.pretensioned"
        calc.findings.incomplete(
            Advised(
                f"The end bolts of a pair in compression must be {needed}, which is not stated.",
                Message("Give `{}`.", key),
                keyed=f"The end bolts of a pair in compression must be {needed}.",
            ),
            [key],
        )
    work = Work(calc, Role.MEMBER, "built_up_end")
    rule = Rule(condition, status == "OK", True, True, CONDITION, status)
    work.limit("End connection of a pair in compression", work.cite("built-up rules"), [rule])
