"""What a joint has because it is a node of a structure: the checks of its chord, and what must be said of them."""

from __future__ import annotations

from collections.abc import Sequence

from calcs.advice import Advised
from calcs.checks.calculation import JointCalculation
from calcs.checks.joints.bearing import check_bearing, squeezed_web
from calcs.checks.joints.chord import end_rupture, kink, net_section
from calcs.checks.joints.heel import check_heel
from calcs.checks.joints.node import node_statics, place_of
from calcs.geometry.frame import Frame
from calcs.geometry.polygons import inside
from calcs.message import Message
from calcs.project.model.node import NodeCase
from calcs.results.checks import Item
from calcs.results.connections import Statics
from calcs.results.demands import Demand, Envelope, Forces


def check_chord(calc: JointCalculation, frame: Frame) -> None:
    """Check the chord for all but the forces on the plate."""
    place = place_of(calc)
    if frame.is_stem:
        net_section(calc, frame)
        _state_a_misfit(calc, frame)
    elif place.end and frame.edges[0].length:
        end_rupture(calc, frame)
    if place.kink:
        kink(calc, frame)
    if place.bearing:
        check_bearing(calc, frame, place.bearing)
    squeezed_web(calc, frame)
    calc.findings.not_checked("The chord's stresses within the joint, all taken together.")
    calc.findings.not_checked("The chord under the seat of any load on the node.")


def with_node_statics(calc: JointCalculation, statics: Statics, first: Sequence[Item]) -> Statics:
    """The statics of a joint, with the rest of the forces on its node. `first` is any other working of them."""
    return statics._replace(work=(*statics.work, *node_statics(calc), *first))


def check_chord_alone(calc: JointCalculation, frame: Frame, working: Sequence[Item]) -> None:
    """Check a joint that no member is fastened to: a heel, or a chord on its bearing or at its ridge."""
    place = place_of(calc)
    envelopes = {method: _envelope(cases) for method, cases in place.cases.items()}
    calc.forces = Forces(envelopes, envelopes)
    seam = check_heel(calc, frame) if place.is_heel else []
    check_chord(calc, frame)
    before = next(key for key, check in calc.checks.items() if check.available)
    calc.statics = with_node_statics(calc, Statics("", (), before, {}), (*working, *seam))


def _envelope(cases: Sequence[NodeCase]) -> Envelope:
    """Of the axial forces in the chords."""
    forces = [(side.P, node.label) for node in cases for side in node.chords]
    (pull, pulled), (push, pushed) = max(forces), min(forces)
    return Envelope(
        Demand("Tension", "tension", "P", max(0.0, pull), pulled),
        Demand("Compression", "compression", "P", max(0.0, -push), pushed),
    )


def _state_a_misfit(calc: JointCalculation, frame: Frame) -> None:
    """The check of fit is NG, and this gives the remedy."""
    off = [
        member.id
        for member in frame.members
        if min(inside(frame.under(member).outline, point) for point in member.fasteners) < member.hole / 2 - 1e-9
    ]
    if off and not frame.height:
        calc.findings.warn(
            Advised(
                f"The fasteners of {' and '.join(off)} do not fit on the stem.",
                Message(
                    "Use a deeper tee, or extend the stem with a plate: under the structure's 'joints', write '{}: "
                    "{{gusset: {{thickness: …, steel: …}}}}'.",
                    place_of(calc).node,
                    form="Use a deeper tee, or extend the stem with a plate: under the structure's `joints`, give {} a `gusset`.",
                ),
            )
        )
