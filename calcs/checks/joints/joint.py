"""A joint: several members on one gusset, or on a tee's stem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.catalog.editions import EDITIONS
from calcs.checks.calculation import Calculation, JointCalculation, Options
from calcs.checks.connection import check_member
from calcs.checks.forces.required import find_forces
from calcs.checks.frame.clearances import clearances
from calcs.checks.frame.support import check_support, state_web_clearance, welded_edge
from calcs.checks.joints.balance import warn_of_imbalance
from calcs.checks.joints.cases import CaseSet, is_envelope, joint_cases
from calcs.checks.joints.chord import shear_under_gusset, with_utilization
from calcs.checks.joints.forces import JointForces
from calcs.checks.joints.node import analyzed_cases
from calcs.checks.joints.overlap import state_overlap
from calcs.checks.joints.plate import middle_section, other_sections
from calcs.checks.joints.senses import warn_of_senses
from calcs.checks.joints.stem import check_seam, check_stem
from calcs.checks.joints.structure import check_chord, check_chord_alone, with_node_statics
from calcs.checks.outcome import office_checks, outcome
from calcs.checks.seismic.chevron import BracedJoint
from calcs.checks.seismic.edge_welds import check_edge_welds
from calcs.checks.seismic.provisions import provisions_of
from calcs.checks.seismic.statements import warn_without_a_system
from calcs.checks.unread import unread_keys
from calcs.checks.working import BaseWork, no_more
from calcs.errors import Refusal
from calcs.geometry.chords import resolve_chord_alone
from calcs.geometry.frame import Frame, Placed
from calcs.geometry.hinge import can_fold
from calcs.geometry.joint import on_this_plate, resolve_joint
from calcs.geometry.layout import Layout
from calcs.geometry.plates import resolve_shape
from calcs.geometry.resolve import resolve
from calcs.message import Message
from calcs.model.actions import Actions, extreme
from calcs.model.findings import Finding, Topic
from calcs.model.parts import Role
from calcs.project.model.connection import Connection, attachment_of
from calcs.project.model.joint import Joint
from calcs.project.model.views import watched
from calcs.results.checks import Item, Rule
from calcs.results.connections import JointResult
from calcs.results.demands import SENSES, Demand, Envelope, Forces
from calcs.units.format import size


def check_joint(joint: Joint, options: Options, read: set[str]) -> JointResult:
    """Raises Refusal for input that is outside the method. `read` gains each key that a check asks for."""
    edition = options.edition or EDITIONS[joint.code]
    if joint.members:
        layout, members = resolve_joint(watched(joint, read), edition)
    else:
        layout, members = resolve_chord_alone(watched(joint, read), edition), []
    calc = JointCalculation(layout, options)
    frame, working = with_utilization(calc, layout.frame) if joint.in_structure else (layout.frame, [])
    ends, unbalanced = [], None
    if members:
        unbalanced = _check_plate(calc, frame, members, working)
        ends = _check_ends(calc, frame, joint.connections, members)
    else:
        check_chord_alone(calc, frame, working)
    is_seismic = any(map(provisions_of, members))
    calc.findings.never_checked("Fatigue." if is_seismic else "Fatigue and seismic detailing.")
    office_checks(calc)
    layout = replace(layout, connection=joint, frame=frame, ends=tuple(ends))
    # A structure gives its joints only such keys as they use, or as their drawings do.
    unread = [] if joint.in_structure else unread_keys(joint, read)
    return JointResult(**outcome(calc, unread), layout=layout, unbalanced=unbalanced)


def _check_plate(
    calc: JointCalculation, frame: Frame, members: Sequence[Connection], working: Sequence[Item]
) -> float | None:
    """Check the plate or the stem, and what holds it, under the forces of all the members.

    Returns the unbalanced force on the beam, if they are the braces of a chevron under AISC 341.
    """
    each = [Calculation(resolve(member, calc.edition), Options()) for member in members]
    for one in each:
        one.forces = find_forces(one)
    braces = BracedJoint(calc, frame, each)
    forces, place = JointForces(calc, frame, _cases(calc, frame, each, braces)), calc.connection.in_structure
    interfaces = {"edge": forces.edge}
    if frame.is_stem:
        check_stem(calc, frame, forces)
    else:
        if place:
            welded_edge(calc, frame, frame.edges[0], forces.edge)
            shear_under_gusset(calc, frame.edges[0], forces.edge)
            state_web_clearance(calc, frame)
        else:
            check_support(calc, frame, calc.connection.support, forces.edge)
        interfaces["section"] = middle_section(calc, frame, forces)
        other_sections(calc, frame, forces)
    if place:
        check_chord(calc, frame)
    else:
        warn_of_senses(calc, forces, members)
        warn_of_imbalance(calc, members)
    if frame.is_stem and not place:
        calc.findings.not_checked("The chord as a member, and its axial stress in the stem together with these forces.")
    statics = forces.statics(next(key for key, one in calc.checks.items() if one.available), interfaces)
    statics = with_node_statics(calc, statics, working) if place else statics
    unbalanced, analyses = braces.hand_on(forces)
    calc.statics = statics._replace(work=(*statics.work, *analyses))
    if braces.is_special and can_fold(frame):
        check_edge_welds(calc, frame)
    return unbalanced


def _check_ends(
    calc: JointCalculation, frame: Frame, alone: Sequence[Connection], members: Sequence[Connection]
) -> list[Layout]:
    """Check each member on the plate, and the fit of them all."""
    ends = [_on_this_plate(calc, *one) for one in zip(alone, members, frame.members, strict=True)]
    rules = [*clearances(frame), *(rule for end in ends for rule in _through_the_plate(end))]
    BaseWork(calc, Role.JOINT, "fit", detailing=True).limit("Fit of the parts", "Geometry", rules)
    if frame.is_stem and frame.height:
        check_seam(calc, frame, ends)
    if loose := [member.id for member in frame.members if not member.is_settled]:
        calc.findings.not_checked(f"The plate's outline around {', '.join(loose)}, and clearances: no start is given.")
    state_overlap(calc.findings, frame)
    return ends


def _cases(
    calc: JointCalculation, frame: Frame, each: Sequence[Calculation], braces: BracedJoint
) -> dict[Method, list[CaseSet]]:
    """The cases of each method. This also gives the joint its envelope: the greatest force of any member, in each sense."""
    members = [one.connection for one in each]
    calc.findings.add(gap.of(one.connection.id) for one in each for gap in one.findings.gaps)
    unloaded = [one.connection.id for one in each if not one.forces.has_loads]
    if not any(one.forces for one in each):
        return {method: [] for method in calc.methods}
    lacks_loads = len(unloaded) == len(each)  # the braces of an SCBF still have their expected strengths
    if unloaded and not lacks_loads:
        calc.findings.incomplete(
            f"The joint needs the loads of {', '.join(unloaded)}.",
            remedy_keys=[f"members.{name}.loads" for name in unloaded],
        )
    for one in each:
        warn_without_a_system(calc.findings, one.connection.seismic)
    opposed = []
    if calc.connection.senses == "opposite":
        opposed = [(i, j) for i, j in frame.leaning_apart if is_envelope(members[i]) and is_envelope(members[j])]
        if not opposed:
            calc.findings.warn(
                Advised("", keyed="senses is not used: no two members that lean apart have only required strengths.")
            )
    sets = {}
    for method in calc.methods:
        of_loads: list[CaseSet] = []
        if not lacks_loads:
            of_loads, how = joint_cases(each, method, opposed, analyzed_cases(calc, method))
            calc.findings.assume(how)
        sets[method] = braces.with_analyses(of_loads, method)
    envelopes = {method: _envelope(own) for method, own in sets.items()}
    calc.forces = Forces(envelopes, envelopes, lacks_loads=lacks_loads)
    return sets


def _envelope(sets: Sequence[CaseSet]) -> Envelope:
    every = sorted((actions for one in sets for actions in one.actions()), reverse=True)
    demands = []
    for sense, sign in zip(SENSES, (1, -1), strict=True):
        greatest = extreme(every, sign) or Actions("", 0)
        demands.append(Demand(sense.capitalize(), sense, "P", max(0.0, sign * greatest.P), greatest.case))
    return Envelope(*demands)


def _on_this_plate(calc: JointCalculation, alone: Connection, member: Connection, place: Placed) -> Layout:
    """Check a member again, on the joint's plate. What that adds to its own sheets, or changes in them, is the joint's.

    `alone` is the member as its own sheets have it, and `member` has the joint's plate for its own.
    """
    frame, options = calc.layout.frame.under(place), replace(calc.options, extra=())
    # While the joint is being designed, its plate has no thickness but this one.
    at_joints = tuple(one._replace(thickness=one.thickness or frame.t) for one in alone.at_joints)
    if alone.in_structure:
        # Only the bending of a lap on one side depends on its plate.
        options = replace(
            options, bending=resolve_shape(alone.member.shape or "", "member.shape", calc.system).pieces == 1
        )
        alone = alone if attachment_of(alone) else alone.model_copy(update={"gusset": None})
    try:
        own = check_member(alone.model_copy(update={"at_joints": at_joints}), options)
        here = check_member(member, options, seat=(frame, place))
    except Refusal as refusal:
        fault = on_this_plate(member, refusal)
        if not alone.in_structure:
            raise fault from None
        calc.findings.incomplete(
            Advised(
                Message("{}: On this joint's plate: {}", member.id, refusal.cause),
                fault.remedy,
                keyed=Message("{}: {}", member.id, fault.cause),
            )
        )
        return resolve(member, calc.edition)
    for key, check in here.checks.items():
        if key not in own.checks or not check.is_like(own.checks[key]):
            check = replace(
                check, id=check.id._replace(member=member.id), resists=None, layout=check.layout or here.layout
            )
            calc.checks[check.key] = check
    new = (one for one in here.findings if one not in own.findings and not _is_plain(one, frame))
    calc.findings.add(one.of(member.id) for one in new)
    if here.layout.at_gusset.slot and place.is_settled:
        length = size(place.on_plate(frame.outline), calc.system)
        calc.findings.assume(f"{member.id}: The slot clears the plate's edge, so it is at least {length} long.")
    return here.layout


def _through_the_plate(end: Layout) -> Iterator[Rule]:
    """A shape that is held by its web has a flange in the way of the plate."""
    shape, (fastening,) = end.at_gusset.shape, end.at_gusset.fastenings
    if shape.family in ("I", "tee") and fastening.element.key == "web":
        yield no_more(f"{end.connection.id}: flange beside the web, through the plate", (shape.bf - shape.tw) / 2, 0)


def _is_plain(finding: Finding, frame: Frame) -> bool:
    """Whether the joint's own input makes a member's finding needless. A stem is as wide as it is, and of a shape's steel."""
    of_a_stem = frame.is_stem and finding.topic in (Topic.WHOLE_WHITMORE_WIDTH, Topic.PLATE_STEEL)
    return finding.topic is Topic.ONE_GUSSET or of_a_stem
