"""A link or a tee's stem that laps on a plate in compression, where that plate is not given."""

from __future__ import annotations

from calcs.advice import Advised
from calcs.checks.calculation import Calculation
from calcs.checks.interaction import BeamColumn, compare_beam_column
from calcs.checks.member.one_face import lone_lap
from calcs.checks.plates.buckling import is_single_lap, is_waived
from calcs.checks.working import Work
from calcs.limit_states import areas, buckling, interaction
from calcs.message import Message
from calcs.results.checks import Measured
from calcs.results.demands import Resists
from calcs.units.kinds import LENGTH


def _laps_on_nothing(calc: Calculation) -> bool:
    """Whether a single link or a tee's stem laps on a plate that is not given.

    A joint's sheets check the lap on the joint's plate, and any other flat member has `member.eccentric`.
    """
    if not (fastening := lone_lap(calc)):
        return False
    is_stem = calc.shape.family == "tee" and fastening.element.key == "web"
    is_open = not fastening.plate or (is_single_lap(calc) and is_waived(calc))
    return bool(calc.layout.link_lengths or is_stem) and is_open and not calc.connection.at_joints


def lap_without_plate(calc: Calculation) -> None:
    """Check the maximum that a single lap can carry in compression, whatever its plate may be."""
    link = calc.layout.link_lengths
    is_compressed = calc.forces.arises("compression") and not calc.forces.tension_only
    if not (is_compressed and _laps_on_nothing(calc) and (calc.wants_buckling() or (link and link.unbraced))):
        return
    work = Work(calc, calc.held, "lap")
    (fastening,) = calc.layout.fastenings
    b, t, F_y = fastening.element.width, fastening.ply.t, calc.steel.Fy
    work.note(
        "The plate's length is not given, so this is the most that a single lap can carry: on a plate of no thickness, with no sway."
    )
    e = work.run(areas.plate_eccentricity, symbols={"x_bar": "e"}, t=t)
    area = work.run(areas.plate_area, label="Area of the lap", symbols={"A_g": "A_p"}, n=1, b=b, t=t)
    P_n = work.run(buckling.compressive_strength, symbols={"F_n": "F_y", "A": "A_p"}, F_n=F_y, A=area)
    M_n = work.run(interaction.plate_moment, F_y=F_y, b=b, t=t)
    section = BeamColumn(P_n, M_n, work.run(interaction.hinge_arm, e=e))
    compare_beam_column(work, Resists.COMPRESSION, section, "e_h")
    clause = work.cite("plate compression", "interaction")
    values = {"e": Measured(e, LENGTH)}
    work.finish(work.title("lap in compression"), clause, Resists.COMPRESSION, section.nominal, values)
    if link and calc.wants_buckling():
        calc.findings.incomplete(
            Advised(
                "A link of one plate sways with its gusset in compression, and that check needs the gusset's thickness, "
                "steel, unbraced length and K.",
                keyed=Message(
                    "A link of one plate sways with its gusset in compression, and that check needs `gusset.thickness`, "
                    "`gusset.steel`, `gusset.unbraced` and `gusset.K`."
                ),
            ),
            [f"gusset.{key}" for key in ("thickness", "steel", "unbraced", "K")],
        )
    else:
        calc.findings.not_checked("The sway of a single lap in compression, which needs the plate.")
