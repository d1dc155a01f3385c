"""Bolt holes in the tension flange of an I-shape or a channel, F13.1."""

from __future__ import annotations

from calcs.checks.bending.flexure.properties import Piece
from calcs.checks.bending.nominal import HoledFlange
from calcs.checks.working import Work
from calcs.errors import REMOVE_KEY, Refusal
from calcs.limit_states import flexure
from calcs.units.kinds import at_least

_KEY = "member.flange_holes"


def refuse_unsound_holes(work: Work, holes: HoledFlange) -> None:
    """Refuse holes in a shape that F13.1 is not applied to, and holes that take the whole flange."""
    shape = work.calc.shape
    if shape.family not in ("I", "channel"):
        raise Refusal(_KEY, "Holes in a flange are checked only for an I-shape or a channel.", REMOVE_KEY)
    if at_least(holes.number * holes.width, shape.bf):
        raise Refusal(_KEY, "The holes leave no flange.", "Give the number and size of the holes across one flange.")


def rupture_moment(piece: Piece, holes: HoledFlange, M_p: float) -> float:
    """The nominal moment of one piece at its holes, which is `M_p` where rupture does not apply."""
    shape, steel = piece.shape, piece.work.calc.steel
    if piece.of_a_pair:
        piece.work.note("The holes are in the flange of each channel.")
    A_fg = piece.run(flexure.gross_flange, b_f=shape.bf, t_f=shape.tf)
    A_fn = piece.run(flexure.net_flange, A_fg=A_fg, n_h=holes.number, d_w=holes.width, t_f=shape.tf)
    Y_t = piece.run(flexure.hole_coefficient, F_y=steel.Fy, F_u=steel.Fu)
    flange = {"F_u": steel.Fu, "A_fn": A_fn, "Y_t": Y_t, "F_y": steel.Fy, "A_fg": A_fg}
    return piece.run(flexure.flange_rupture_moment, **flange, S=piece.elastic_modulus(), M_p=M_p)


def holed_flange_moment(work: Work, holes: HoledFlange) -> float:
    """The whole member's nominal moment about x for H4: that of F13.1 where it applies, and otherwise Mp."""
    refuse_unsound_holes(work, holes)
    piece = Piece(work, "x")
    M_p = piece.run(flexure.plastic_moment, ref="beam plastic eq", F_y=work.calc.steel.Fy, Z=piece.plastic_modulus())
    moment = rupture_moment(piece, holes, M_p)
    return piece.run(flexure.both_pieces, {"M_n1": "M_fr"}, M_n1=moment) if piece.of_a_pair else moment
