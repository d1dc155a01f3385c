"""The table of usual mistakes. To add one, write a function that yields its `Mistake`s and give it a row."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calcs.results.connections import ConnectionResult, Result
from calcs.units.kinds import RATIO
from calcs.verify.mistakes import (
    basis,
    column_curve,
    columns,
    flexure,
    frames,
    holes,
    loads,
    misreadings,
    plates,
    shear_lag,
)
from calcs.verify.mistakes.at_joints import InConnection, on_the_plate
from calcs.verify.mistakes.mistake import Mistake
from calcs.verify.targets import Target, checks_read

Mistakes = Callable[[Result, Target], Iterable[Mistake]]


class Row(NamedTuple):
    """One kind of mistake in the table. Mistakes of one `topic` tend to come together, so their pairs are tried first."""

    name: str
    mistakes: Mistakes
    topic: str = ""


def _of_members(mistakes: InConnection) -> Mistakes:
    """Mistakes that are made in a member, whether on its own sheets or on a joint's plate."""

    def offered(result: Result, target: Target) -> Iterable[Mistake]:
        if isinstance(result, ConnectionResult):
            return mistakes(result, target)
        return on_the_plate(mistakes, result, target)

    return offered


def _of_connections(mistakes: InConnection) -> Mistakes:
    """Mistakes in a member's own attachment, which it does not have at a joint."""
    return lambda result, target: mistakes(result, target) if isinstance(result, ConnectionResult) else ()


def _of_fastenings(mistakes: InConnection) -> Mistakes:
    """Mistakes at each fastening that the target is read from: the member's, or its link's on the gusset.

    `mistakes` is given the results with that fastening's layout, whose `roles` name its checks.
    """

    def at_each(result: ConnectionResult, target: Target) -> Iterator[Mistake]:
        checks = checks_read(result, target)
        if any(not check.layout for check in checks):
            yield from mistakes(result, target)
        if result.layout.link and any(check.layout for check in checks):
            yield from mistakes(replace(result, layout=result.layout.link), target)

    return _of_members(at_each)


def _of_strengths(mistakes: Mistakes) -> Mistakes:
    """Misreadings of a finished strength. They cannot be carried into an interaction, so they explain none."""

    def offered(result: Result, target: Target) -> Iterable[Mistake]:
        return () if any(check.kind == RATIO for check in checks_read(result, target)) else mistakes(result, target)

    return offered


# A pair is applied from the top down: the second mistake is drawn from the results of the first. Misreadings come last.
MISTAKES = (
    Row("edition", basis.other_edition),
    Row("method", basis.other_method),
    Row("raise left out", _of_members(loads.raise_left_out)),
    Row("compression missed", _of_members(loads.compression_missed)),
    Row("combination", loads.other_combination),
    Row("hole allowance", _of_fastenings(holes.hole_allowance), "section"),
    Row("stagger", _of_members(holes.missed_stagger), "section"),
    Row("holes of one piece", _of_fastenings(basis.holes_of_one_piece), "section"),
    Row("end bolt", _of_fastenings(holes.end_bolt), "bolts"),
    Row("enlarged hole", _of_fastenings(holes.enlarged_hole), "bolts"),
    Row("shear planes", _of_fastenings(basis.shear_planes), "bolts"),
    Row("other leg", _of_fastenings(shear_lag.other_leg), "section"),
    Row("shear lag case", _of_fastenings(shear_lag.other_case), "section"),
    Row("no shear lag", _of_fastenings(shear_lag.no_shear_lag), "section"),
    Row("rounded U", _of_fastenings(shear_lag.rounded)),
    Row("single angle", _of_members(columns.single_angle), "column"),
    Row("member K", _of_members(columns.other_length)),
    Row("connectors", _of_members(columns.connectors), "column"),
    Row("axis", _of_members(columns.other_axis), "column"),
    Row("slender element", _of_members(columns.slender_element), "column"),
    Row("twist", _of_members(columns.twist_left_out), "column"),
    Row("plate K", plates.other_length, "plate"),
    Row("one thickness", plates.as_one_thickness, "plate"),
    Row("plateau", plates.plateau),
    Row("plateau for member", _of_members(column_curve.plateau_for_member)),
    Row("lateral buckling", _of_members(flexure.lateral_buckling_left_out)),
    Row("Cb", _of_members(flexure.other_gradient)),
    Row("bending", column_curve.bending),
    Row("H1 equation", _of_members(flexure.other_interaction)),
    Row("angle", _of_connections(frames.angle)),
    Row("couple", frames.couple, "edge"),
    Row("ductility", frames.ductility, "edge"),
    Row("edge weld", frames.edge_weld, "edge"),
    Row("support", frames.end_of_support),
    Row("stress", basis.other_stress),
    Row("column curve", column_curve.other_branch),
    Row("compression factor", basis.other_compression_factor),
    Row("term left out", basis.term_left_out),
    Row("path or block", _of_strengths(misreadings.other_path), "section"),
    Row("check left out", misreadings.check_left_out),
    Row("one piece", _of_strengths(_of_fastenings(misreadings.one_piece))),
    Row("factor", misreadings.other_factor),
    Row("nominal", _of_strengths(misreadings.nominal_for_available)),
    Row("interaction", frames.interaction_for_ratio),
    Row("other figure", misreadings.other_figure),
)
