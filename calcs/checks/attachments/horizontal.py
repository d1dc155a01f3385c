"""The checks of a horizontal gusset: the force that each beam takes, each edge, and the legs beside a cutout."""

from __future__ import annotations

import functools
from collections.abc import Iterator

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.attachments.fittings import bolted_edge
from calcs.checks.attachments.flange import flange_edge, web_near_its_end
from calcs.checks.attachments.gusset import finish_attachment, in_both_senses
from calcs.checks.attachments.horizontal_place import beam_moment, check_place
from calcs.checks.attachments.legs import check_legs
from calcs.checks.attachments.neck import check_neck
from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import Loading, Loadings, pull_or_push
from calcs.checks.frame.sections import Cut, plate_section
from calcs.checks.frame.support import edge_actions, maxima
from calcs.checks.working import Work, no_less
from calcs.geometry.attachments.horizontal import shelf
from calcs.geometry.attachments.horizontal_edges import near_side
from calcs.geometry.frame import Edge, Fitting, Frame
from calcs.geometry.polygons import gap
from calcs.limit_states import horizontal, statics
from calcs.message import Message
from calcs.model.actions import Actions
from calcs.model.findings import Topic
from calcs.model.parts import Role
from calcs.results.checks import Rule
from calcs.results.demands import Demand
from calcs.results.names import Title


def check_horizontal(calc: Calculation) -> None:
    """Check a gusset that lies in plan on one beam or between two."""
    frame, work = calc.layout.frame, Work(calc)
    assert frame
    earlier = set(calc.checks)
    loadings = in_both_senses(work, frame, functools.partial(_on_two_beams if frame.edges[1:] else _on_one_beam, frame))
    if frame.cutout:
        check_legs(calc, frame, loadings)
    else:
        check_neck(calc, frame, loadings[Role.BEAM_1])
    for edge in frame.edges:
        assert edge.fitting
        if edge.fitting.kind == "flange":
            flange_edge(calc, frame, edge, loadings[edge.role])
            continue
        bolted_edge(calc, frame, edge, _without_moment(work, edge, loadings[edge.role]))
        if edge.fitting.kind == "angles":
            web_near_its_end(calc, edge, loadings[edge.role])
        if not frame.edges[1:]:
            _true_moments(calc, frame, edge, loadings[edge.role])
    if rules := list(_fit(calc, frame)):
        Work(calc, Role.GUSSET, "on_beams", detailing=True).limit("Fit of the gusset on its beams", "Geometry", rules)
    check_place(calc, frame)
    _state(work, frame, loadings)
    finish_attachment(work, "", loadings, earlier, {})


def _on_two_beams(frame: Frame, work: Work, method: Method, demand: Demand, is_printed: bool) -> list[Actions]:
    """Each beam takes the component that lies along it."""
    brace, P = [(demand.required, frame.members[0].angle)], demand.symbol
    work.note("Each beam takes only the component along it, on its center line. γ is the brace's angle to beam 1.")
    V_1 = work.run(statics.along_edge, label="Along beam 1", symbols={"P": P, "V": "V_1"}, members=brace)
    V_2 = work.run(statics.across_edge, label="Along beam 2", symbols={"P": P, "N": "V_2"}, members=brace)
    work.note(
        "The three forces meet at the work point, so they have no moment about it. The resultant is the brace's force."
    )
    work.run(statics.resultant, label="Equilibrium", symbols={"V": "V_1", "N": "V_2"}, V=V_1, N=V_2)
    return [Actions(demand.source, P=0, V=V) for V in (V_1, V_2)]


def _on_one_beam(frame: Frame, work: Work, method: Method, demand: Demand, is_printed: bool) -> list[Actions]:
    """The one edge takes shear, normal force and moment, at the face of a web or the center line of a flange."""
    (edge,), (member,) = frame.edges, frame.members
    face = "flange's center line" if edge.supporting.face == "flange" else "web's face"
    work.note(
        f"x_0 runs from the middle of the edge to the work point, and s to where the brace's line crosses the {face}."
    )
    sizes = {"x_0": frame.work_point[0] - edge.middle, "e": edge.supporting.center, "gamma": member.angle}
    s = (
        0.0
        if abs(statics.crossing.plain(**sizes)) < 1e-9
        else work.once("s", lambda: work.run(statics.crossing, **sizes))
    )
    actions = edge_actions(work, demand.source, [(demand.required, member.angle, s)], {"P": demand.symbol})
    work.run(statics.resultant, label="Equilibrium", V=actions.V, N=actions.P)
    return [actions]


def _without_moment(work: Work, edge: Edge, loadings: Loadings) -> Loadings:
    """The loadings of a fitting, with any moment at its face turned into an equivalent pull and push."""
    if not any(one.M for one in loadings.each()):
        return loadings
    assert edge.fitting
    spec = edge.fitting.bolts
    work.note(
        "The fitting and the web take the moment as an equivalent force across the edge, N_e, which is their "
        f"N. It gives every {spec.grade.noun} the elastic force of the end one."
    )
    length = work.run(horizontal.moment_length, n=spec.per_line, s=spec.pitch, L=edge.length)

    def equivalents(loading: Loading, is_printed: bool) -> Iterator[Loading]:
        for pulls in (loading.pulls, not loading.pulls):
            N, _ = pull_or_push(work if is_printed else work.draft(), loading, length, pulls)
            if N:
                yield loading._replace(N=N, M=0, pulls=pulls)

    work.note("L is L_m here.")
    return Loadings(
        {
            method: [each for one in every for each in equivalents(one, one is every[0] or one.is_applied)]
            for method, every in loadings.items()
        }
    )


def _true_moments(calc: Calculation, frame: Frame, edge: Edge, loadings: Loadings) -> None:
    """Check the plates on one beam under their own moment, which no equivalent force stands for in an interaction.

    That is the gusset along the toes of clip angles. At a tab it is both plies, under the greater of its ends' moments.
    """
    fitting = edge.fitting
    assert fitting
    if fitting.kind == "angles":
        heading = Title("", element="gusset", detail=", at the angles' toes")
        places, cuts = (
            [fitting.out],
            [Cut(edge.role, "toe", heading, 1, edge.length + 2 * shelf(edge), frame.t, frame.steel)],
        )
    elif any(one.M for one in loadings.each()):
        plies: dict[str, Fitting | Frame] = {"tab": fitting, "gusset": frame}
        headings = {name: Title("", element=name, detail=", with the edge's moment") for name in plies}
        places = [0, fitting.gage]
        cuts = [
            Cut(edge.role, f"bent_{name}", headings[name], 1, edge.length, ply.t, ply.steel)
            for name, ply in plies.items()
        ]
    else:
        return
    x_0, gamma = frame.work_point[0] - edge.middle, frame.members[0].angle
    s = max(abs(statics.crossing.plain(x_0, edge.supporting.center + out, gamma)) for out in places)

    def bent(loading: Loading) -> Loading:
        label, names = "Moment on the section", {"F": "N", "a": "s_t"}
        M = Work(calc).run(statics.moment_sum, label=label, symbols=names, forces=[(loading.N, s)], couples=[])
        return loading._replace(M=M)

    on_the_cut = Loadings({method: [bent(one) for one in every] for method, every in loadings.items()})
    for cut in cuts:
        plate_section(calc, cut, on_the_cut, rupture=fitting.kind == "angles")


def _fit(calc: Calculation, frame: Frame) -> Iterator[Rule]:
    """Each edge lies on the gusset, and clears the other edge and the other beam."""
    if not frame.edges[1:]:
        return
    for edge, other in (frame.edges, frame.edges[::-1]):
        assert edge.fitting and other.fitting
        what = (
            f"{edge.fitting.bolts.grade.noun}s, with their end distance"
            if edge.fitting.kind == "flange"
            else edge.fitting.name
        )
        corner, name = near_side(other, calc.system), "corner"
        if frame.cutout:
            corner, name = frame.cutout[edge.is_upright], "cutout"
        yield no_less(
            f"From the gusset's {name} to the {edge.role.noun}'s {what}", edge.start - corner, shelf(edge) / 2
        )
    one, other = frame.edges
    assert one.fitting and other.fitting
    place = f"From the first beam's {one.fitting.name} to the second beam's {other.fitting.name}"
    yield no_less(place, gap(one.footprint, other.footprint), 0)


def _state(work: Work, frame: Frame, loadings: dict[Role, Loadings]) -> None:
    calc = work.calc
    findings, on_webs = calc.findings, [edge for edge in frame.edges if edge.supporting.face == "web"]
    if frame.edges[1:]:
        findings.assume("The beams are at right angles, and the brace's line passes where their center lines meet.")
        findings.assume("Each beam is a strut, whose ends take the force along it.")
    else:
        findings.assume("The brace's line meets the beam's center line at the work point.")
    if on_webs and frame.edges[1:]:
        findings.assume("A fitting takes its force at the web's face. Half of the web's thickness adds no moment.")
    for edge in frame.edges:
        forces = maxima(calc, loadings[edge.role]) + beam_moment(work, frame, edge, loadings[edge.role])
        findings.not_checked(
            f"The {edge.role.noun} as a member, and its end connections{forces}.", Topic.SUPPORT_FORCES
        )
    if not frame.edges[1:]:
        findings.not_checked("Weak-axis bending and torsion of the beam, from the force across it.")
    if frame.edges[1:] and not frame.cutout:
        findings.assume("No column stands in the gusset's corner, and the beams' own connection clears it.")
    if frame.cutout and not frame.members[0].is_settled:
        findings.incomplete(
            Advised(
                "The Whitmore section beside a cutout needs the place where the member starts, which is not given.",
                keyed=Message("The Whitmore section beside a cutout needs `horizontal.start`."),
            ),
            ["horizontal.start"],
        )
