"""The checks of a gusset in a corner: its two edges, and the beam and the column that support them."""

from __future__ import annotations

from collections.abc import Mapping

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.attachments.beam_end.end import check_beam_end
from calcs.checks.attachments.beam_end.forces import EndForces
from calcs.checks.attachments.fittings import bolted_edge
from calcs.checks.attachments.gusset import finish_attachment, in_both_senses
from calcs.checks.attachments.neck import check_neck
from calcs.checks.attachments.uniform_force import CornerForces, UniformForceMethod, summed
from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import Loading, Loadings, magnitude, normal_of
from calcs.checks.frame.support import state_web_clearance, welded_edge
from calcs.checks.frame.titles import supporting_title
from calcs.checks.frame.webs import web_shear, web_shear_beyond
from calcs.checks.working import Work, no_less
from calcs.geometry.beam_end import BeamEnd
from calcs.geometry.frame import Edge, Frame
from calcs.limit_states import statics
from calcs.message import Message
from calcs.model.actions import Actions
from calcs.model.findings import Topic
from calcs.model.parts import Role
from calcs.project.model.frame import Corner
from calcs.project.model.loads import ByMethod, for_method
from calcs.results.checks import Measured, Values
from calcs.results.demands import Demand
from calcs.units.format import quantity
from calcs.units.kinds import COUPLE, FORCE


def check_corner(calc: Calculation) -> None:
    """Check a corner gusset by the Uniform Force Method."""
    frame, spec, work = calc.layout.frame, calc.connection.corner, Work(calc)
    assert frame and spec
    forces = _CornerForces(work, frame, spec)
    _state_beam_forces(calc, spec)
    earlier = set(calc.checks)
    loadings = in_both_senses(work, frame, forces.on_the_edges)
    check_neck(calc, frame, loadings[Role.BEAM])
    for edge in frame.edges:
        check = bolted_edge if edge.fitting else welded_edge
        check(calc, frame, edge, loadings[edge.role])
    _frame_shear(calc, frame, spec, loadings)
    if calc.layout.beam_end:
        _stiffeners_past(calc, frame.edges[0], calc.layout.beam_end)
        calc.findings.assume("The beam's end takes its axial force in both senses, with the whole of its shear.")
        check_beam_end(work, calc.layout.beam_end, {method: forces.on_the_beam_end(method) for method in calc.methods})
    else:
        handed_on = f"The beam's own connection to the column{_at_the_end(calc, forces.at_the_beam_end)}."
        calc.findings.not_checked(handed_on, Topic.BEAM_END_FORCES)
    if calc.connection.in_structure:  # where each has sheets of its own
        calc.findings.not_checked("The gusset's local forces together with the beam's and the column's own.")
    else:
        calc.findings.not_checked("Bending and axial force in the beam and the column.")
    state_web_clearance(calc, frame)
    beam_end = {"beam_end": forces.at_the_beam_end} if forces.at_the_beam_end else {}
    finish_attachment(work, work.cite("uniform force"), loadings, earlier, beam_end)


class _CornerForces:
    """The forces on the two edges, and those that they hand on to the beam's own connection."""

    def __init__(self, work: Work, frame: Frame, spec: Corner) -> None:
        self.frame, self.spec = frame, spec
        self.uniform = UniformForceMethod(work, frame, spec)
        self.shifted: dict[Method, float] = {}  # the share of the force across the beam's edge that moves to the column
        self.at_the_beam_end: dict[Method, Values] = {}

    def on_the_edges(self, work: Work, method: Method, demand: Demand, is_printed: bool) -> list[Actions]:
        """The actions on each edge under one force in the brace."""
        share = 0 if demand.is_trial and self.spec.shift != "all" else self.shifted.get(method)
        found, self.shifted[method] = self.uniform.forces(work, method, demand.required, demand.symbol, share)
        if is_printed:
            self.uniform.equilibrium(work, found, demand.required, demand.symbol)
        if is_printed and not demand.is_trial:
            self.at_the_beam_end[method] = self.handed_on(work, method, found)
        beam = Actions(demand.source, P=found.V_b, V=found.H_b, M=found.M_b)
        column = Actions(demand.source, P=found.H_c, V=found.V_c, M=found.M_c)
        return [beam, column][: len(self.frame.edges)]

    def on_the_beam_end(self, method: Method) -> EndForces:
        """What the beam's end takes. Under a brace that has no force, that is the beam's own."""
        R, A = for_method(self.spec.beam.reaction, method), for_method(self.spec.beam.transfer, method)
        if not (found := self.at_the_beam_end.get(method)):
            return EndForces(R, A, A, crossing=A)
        M = found["M"].value if "M" in found else 0
        return EndForces(found["V"].value, found["N"].value, found["N"].value, M if M >= 0 else -M, A)

    def handed_on(self, work: Work, method: Method, found: CornerForces) -> Values:
        """Work the forces that the beam's own connection to the column must carry."""
        work.note("Handed on to the beam's own connection, with its reaction R and the transfer force A:")
        R, A = for_method(self.spec.beam.reaction, method), for_method(self.spec.beam.transfer, method)
        V = summed(work, "Shear at the beam's end", "V_e", {"V_b": magnitude(work, found.V_b, "V_b"), "R": R})
        N = summed(work, "Axial force there", "N_e", {"H_c": magnitude(work, found.H_c, "H_c"), "A": A})
        values = {"V": Measured(V, FORCE), "N": Measured(N, FORCE)}
        if self.uniform.column is None:
            names, lever = {"F": "V_b", "a": "e_c", "M": "M_e"}, [(found.V_b, self.uniform.e_c)]
            M = work.run(statics.moment_sum, label="Moment there", symbols=names, forces=lever, couples=[])
            values["M"] = Measured(M, COUPLE)
        return values


def _stiffeners_past(calc: Calculation, edge: Edge, end: BeamEnd) -> None:
    """Check that the beam's first pair of stiffeners clears the fitting on its web, and any cope."""
    if plates := edge.supporting.stiffeners:
        first, taken = (
            edge.stiffened_at[0] - plates.t / 2 - plates.weld,
            max(end.fitting.out, end.setback + end.copes.length),
        )
        rule = no_less(f"From the column to the stiffeners, past the beam's {end.fitting.name}", first, taken)
        work = Work(calc, Role.BEAM, "stiffeners_fit", detailing=True)
        work.limit(work.title("stiffeners", ", beside its end connection"), "Geometry", [rule])


def _state_beam_forces(calc: Calculation, spec: Corner) -> None:
    if spec.beam.reaction is None:
        calc.findings.assume(
            Advised(
                "The beam has no reaction of its own.",
                keyed=Message("The beam has no reaction of its own, since `corner.beam.reaction` is not given."),
            )
        )
    if spec.beam.transfer is None:
        calc.findings.assume("No transfer force crosses the column.")
    if calc.connection.in_structure:
        calc.findings.assume(
            "No other brace at this node acts with this one, and the frame's distortion adds no force."
        )
    else:
        calc.findings.assume("The beam has no other gusset at this end, and the frame's distortion adds no force.")
    if spec.work_point is None:
        calc.findings.assume("The work point is where the center lines of the beam and the column meet.")
    else:
        calc.findings.not_checked("The moment that the eccentric work point puts into the beam and the column.")


def _frame_shear(calc: Calculation, frame: Frame, spec: Corner, loadings: Mapping[Role, Loadings]) -> None:
    """Check the webs of the beam and the column in shear."""

    def at_the_end(work: Work, method: Method, loading: Loading) -> tuple[float, str]:
        R = for_method(spec.beam.reaction, method)
        return summed(work, "Shear at the beam's end", "V_e", {"N": loading.N, "R": R}), "V_e"

    beam, work = frame.edges[0], Work(calc, Role.BEAM, "web_shear")
    web_shear(work, work.title("web shear"), beam.supporting, loadings[Role.BEAM], at_the_end)
    if spec.beam.reaction:
        work = Work(calc, Role.BEAM, "web_shear_beyond")
        web_shear_beyond(
            work,
            work.title(""),
            beam.supporting,
            loadings[Role.BEAM],
            lambda _, method, __: (for_method(spec.beam.reaction, method), "R"),
        )
    _shear_under(calc, beam, loadings[Role.BEAM], spec.beam.reaction)
    if Role.COLUMN in loadings and frame.column and frame.column.face == "flange":
        work = Work(calc, Role.COLUMN, "web_shear")
        web_shear(work, work.title("web shear"), frame.column, loadings[Role.COLUMN], normal_of)
        _shear_under(calc, frame.edges[1], loadings[Role.COLUMN], None)
    elif frame.column and frame.column.face == "wall":
        calc.findings.not_checked("Shear in the column.")


def _shear_under(calc: Calculation, edge: Edge, loadings: Loadings, own: float | ByMethod | None) -> None:
    """Check web shear at the middle of an edge, where a couple makes it greater than at the edge's end."""

    def shear(work: Work, method: Method, loading: Loading) -> tuple[float, str]:
        work.note("V_0 is the shear that it has of its own.")
        sizes = {"M": loading.M, "L": edge.length, "N": loading.N, "V_0": for_method(own, method)}
        return work.run(statics.chevron_shear, symbols={"V_b": "V_m"}, **sizes), "V_m"

    if any(statics.chevron_shear.plain(one.M, edge.length, one.N, 0) > one.N + 1e-9 for one in loadings.each()):
        title = supporting_title(edge, "web shear under the gusset")
        web_shear(Work(calc, edge.role, "web_shear_under"), title, edge.supporting, loadings, shear)


def _at_the_end(calc: Calculation, forces: Mapping[Method, Values]) -> str:
    """The end of a sentence: the forces at the beam's end, by method."""
    listed = (
        f"{', '.join(f'{name} = {quantity(*value, calc.system)}' for name, value in values.items())} ({method})"
        for method, values in forces.items()
    )
    return f", for {' and '.join(listed)}" if forces else ""
