"""What a column's own force does at its base: it stresses the wall that holds the gusset, and the section at its foot."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import OF_YIELD, Method
from calcs.checks.base.judging import BaseChecks, Basis, Compared, factored
from calcs.checks.base.statics import Followed
from calcs.checks.frame.loading import magnitude
from calcs.checks.working import Work
from calcs.geometry.frame import Edge
from calcs.limit_states import buckling, chords
from calcs.message import Message
from calcs.project.model.base import BaseCase
from calcs.results.names import Title
from calcs.units.kinds import at_most


def with_utilization(work: Work, edge: Edge, cases: Mapping[Method, Sequence[BaseCase]]) -> Edge:
    """An edge on an HSS, whose utilization is no less than the column's own loads give."""
    wall, shape = edge.supporting, edge.supporting.shape
    if wall.utilization is None or shape is None or wall.face != "wall" or work.calc.connection.in_structure:
        return edge

    sizes = {"A_g": shape.area, "c": wall.center, "I": shape.Iy if wall.depth < wall.width else shape.Ix}

    def use(work: Work, method: Method, case: BaseCase) -> float:
        P_e = work.run(chords.fiber_force, P=-case.column + 0.0, M=abs(case.moment), **sizes)
        return work.run(chords.utilization, P_e=P_e, k_c=OF_YIELD[method], F_y=wall.steel.Fy, A_g=shape.area)

    every = [(method, case) for method, own in cases.items() for case in own]
    worst = max(every, key=lambda one: use(work.draft(), *one))
    if at_most(use(work.draft(), *worst), wall.utilization):
        return edge
    work.calc.findings.warn(
        Advised(
            "The wall's given utilization is less than the column's own loads give, so the wall is checked with theirs.",
            keyed=Message(
                "`{}.utilization` is less than the column's own loads give, so the wall is checked with theirs.",
                wall.key,
            ),
        )
    )
    return replace(edge, supporting=replace(wall, utilization=use(work.draft(), *worst)))


def check_foot(base: BaseChecks) -> None:
    """Check the column's section under the gusset, which has the brace's share of the compression as well as its own."""
    column = base.statics.frame.edges[1].supporting
    sizes = {"F_n": column.steel.Fy, "A": base.plan.column.shape.area}
    nominal = base.statics.draft.run(buckling.compressive_strength, symbols={"F_n": "F_y", "A": "A_g"}, **sizes)

    def compare(work: Work, method: Method, one: Followed) -> Compared:
        pushed = magnitude(work, one.weld.N, "N_w") if one.weld.N < 0 else 0.0
        return factored(work, method, pushed, "N_w", nominal, "compression", "P_n")

    base.judge(Basis("column_foot", Title("compression at its foot", "Column"), ["plate compression"]), compare)
