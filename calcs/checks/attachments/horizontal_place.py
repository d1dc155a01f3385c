"""Where a horizontal gusset lies: its level on its beams, and the column and the connections in its cutout."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import Loadings
from calcs.checks.working import Work, no_less
from calcs.errors import Refusal
from calcs.geometry.cross_section import solids_of
from calcs.geometry.frame import Edge, Frame
from calcs.geometry.layout import Layout
from calcs.geometry.placing import FAR
from calcs.geometry.plates import resolve_shape
from calcs.limit_states import horizontal, statics
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.horizontal import Horizontal
from calcs.results.checks import Rule
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, at_least


def check_place(calc: Calculation, frame: Frame) -> None:
    """Check the gusset's level and its cutout, as far as the input describes them."""
    spec = calc.connection.horizontal
    assert spec
    if on_webs := [edge for edge in frame.edges if edge.supporting.face == "web"]:
        if spec.level:
            rules = [rule for edge in on_webs for rule in _on_the_web(frame, edge, spec.level)]
            rules += _member_between_flanges(calc, frame, on_webs, spec.level)
            Work(calc, Role.GUSSET, "level", detailing=True).limit("Level of the gusset", "Geometry", rules)
            if frame.edges[1:]:
                calc.findings.assume("The tops of the two beams are level.")
        else:
            calc.findings.not_checked(
                Advised(
                    (
                        "The level of the gusset, and the clearance of the member and the fasteners from the flanges beside "
                        "them, since that level is not given."
                    ),
                    keyed=(
                        Message(
                            "The level of the gusset, and the clearance of the member and the fasteners from the flanges beside "
                            "them, since `horizontal.level` is not given."
                        )
                    ),
                )
            )
    if frame.cutout and (rules := [*_column(calc, frame, spec), *_connections(calc, frame, spec)]):
        Work(calc, Role.GUSSET, "cutout", detailing=True).limit("Fit of the cutout", "Geometry", rules)


def beam_moment(work: Work, frame: Frame, edge: Edge, loadings: Loadings) -> str:
    """The end of a sentence: the moment that the force along a beam has about its centroid, where the level is known."""
    calc, spec, fitting, shape = work.calc, work.calc.connection.horizontal, edge.fitting, edge.supporting.shape
    assert spec and fitting and shape
    n = frame.edges.index(edge) + 1
    if fitting.kind == "flange":
        e = work.run(horizontal.flange_arm, symbols={"e_v": f"e_v{n}"}, d=shape.d, t_fill=fitting.filler, t=frame.t)
    elif spec.level:
        e = work.run(horizontal.web_arm, symbols={"e_v": f"e_v{n}"}, y_t=spec.level, d=shape.d)
    else:
        calc.findings.not_checked("The moment in a beam where the gusset lies above or below its centroid.")
        return ""
    names = {"F": f"V_{n}" if frame.edges[1:] else "V", "a": f"e_v{n}", "M": f"M_x{n}"}
    moments: dict[Method, float] = {}
    for method, every in loadings.items():
        if V := max((one.V for one in every if one.is_applied), default=0):
            label = f"In beam {n}, {method}"
            moments[method] = work.run(statics.moment_sum, label=label, symbols=names, forces=[(V, e)], couples=[])
    return _listed(calc, moments)


def _listed(calc: Calculation, moments: Mapping[Method, float]) -> str:
    listed = [f"{quantity(M, COUPLE, calc.system)} ({method})" for method, M in moments.items() if M > 0.005]
    return f"; and for Mx = {' and '.join(listed)} from the gusset's level" if listed else ""


def _on_the_web(frame: Frame, edge: Edge, level: float) -> Iterator[Rule]:
    """The fitting lies between the web's fillets. A tab may be on either face of the gusset."""
    fitting, shape = edge.fitting, edge.supporting.shape
    assert fitting and shape
    half = fitting.width / 2 if fitting.kind == "angles" else frame.t / 2 + fitting.t + edge.weld
    for side, room in (("top", level), ("bottom", shape.d - level)):
        place = f"{fitting.name.capitalize()}: clear of the fillet of the {edge.role.noun}'s {side} flange"
        yield no_less(place, round(room - half, 9), shape.k)


def _member_between_flanges(calc: Calculation, frame: Frame, edges: list[Edge], level: float) -> Iterator[Rule]:
    """The member stops short of each beam's flanges in plan, or else passes between them."""
    (member,), reaches = frame.members, _reaches(calc.layout)
    # The deeper side of a member is toward the farther flange, which is one side for all of the beams.
    is_deeper_below = level < min(edge.supporting.shape.d for edge in edges if edge.supporting.shape) - level
    for edge in edges:
        shape, noun = edge.supporting.shape, edge.role.noun
        assert shape
        toe = (shape.bf - shape.tw) / 2 if shape.family == "I" else 0
        in_plan = min(map(edge.distance, member.envelope(FAR / 10)))
        if member.is_settled and at_least(in_plan, toe):
            yield no_less(f"Member: from the {noun}'s web, to clear its flanges in plan", in_plan, toe)
            continue
        if reaches:
            up, down = reaches if is_deeper_below else reaches[::-1]
            rooms = (("top", level - shape.tf, up), ("bottom", shape.d - shape.tf - level, down))
            rules = [
                no_less(f"From the gusset's middle to the {noun}'s {side} flange, for the member", room, reach)
                for side, room, reach in rooms
            ]
            if member.is_settled or all(rule.status == "OK" for rule in rules):
                if not at_least(*reaches):
                    side = "below" if is_deeper_below else "above"
                    calc.findings.assume(f"The member's deeper side is {side} the gusset.")
                yield from rules
                continue
        calc.findings.not_checked(f"The member's clearance from the {noun}'s flanges.")


def _reaches(layout: Layout) -> list[float]:
    """How far the member and its fasteners stand from the gusset's middle, the lesser first. A link's or a rod's is unknown."""
    if layout.link_lengths or layout.shape.family == "rod":
        return []
    if layout.shape.OD:
        return [layout.shape.OD / 2] * 2
    solids = solids_of(layout)
    plate = next((solid for solid in solids if solid.kind == "plate"), None)
    if not plate:
        return []
    middle = sum(plate.face.spans(plate.box)[0]) / 2
    depths = [depth for solid in solids for depth in plate.face.spans(solid.box)[0]]
    return sorted((round(middle - min(depths), 9), round(max(depths) - middle, 9)))


def _to_cutout(frame: Frame, edge: Edge) -> float:
    """The distance along a beam from the work point to the side of the cutout."""
    assert frame.cutout
    return round(frame.cutout[edge.is_upright] - frame.work_point[edge.is_upright], 9)


def _column(calc: Calculation, frame: Frame, spec: Horizontal) -> Iterator[Rule]:
    if not spec.column:
        calc.findings.not_checked(
            Advised(
                "That the cutout clears the column, since the column is not given.",
                keyed=Message("That the cutout clears the column, since `horizontal.column` is not given."),
            )
        )
        return
    key, along = "horizontal.column.shape", spec.column.along
    shape = resolve_shape(spec.column.shape, key, calc.system)
    if shape.pieces > 1 or shape.family not in ("I", "box", "round"):
        raise Refusal(key, f"A column of {shape.name} is outside the method.", "Use an I-shape or an HSS.")
    sides = [shape.d, shape.bf] if shape.family == "I" else [shape.OD or shape.Ht, shape.OD or shape.B]
    if not along:
        sides = [max(sides)] * 2
    turned = "" if along else ", and may be turned either way"
    calc.findings.assume(f"The column is centered on the work point{turned}.")
    for edge, side in zip(frame.edges, sides[::-1] if along == "second" else sides, strict=True):
        yield no_less(f"Cutout: clear of the column, along the {edge.role.noun}", _to_cutout(frame, edge), side / 2)


def _connections(calc: Calculation, frame: Frame, spec: Horizontal) -> Iterator[Rule]:
    for edge, beam in zip(frame.edges, spec.beams, strict=True):
        what = f"the {edge.role.noun}'s own connection"
        if beam.connection:
            yield no_less(f"Cutout: clear of {what}", _to_cutout(frame, edge), beam.connection)
        else:
            calc.findings.not_checked(
                Advised(
                    f"That the cutout clears {what}, since the size of that connection is not given.",
                    keyed=Message("That the cutout clears {}, since `{}.connection` is not given.", what, edge.key),
                )
            )
