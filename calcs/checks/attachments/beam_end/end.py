"""The checks of a beam's end along its load path: the web, the fitting with its bolts and welds, and the support."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.attachments.beam_end.bolts import bolts_in_the_support, is_concentric, web_bolts
from calcs.checks.attachments.beam_end.copes import coped_section
from calcs.checks.attachments.beam_end.fit import end_fit
from calcs.checks.attachments.beam_end.fitting import in_flexure, on_the_web
from calcs.checks.attachments.beam_end.forces import EndForces, end_loadings, pulling, resultant_of
from calcs.checks.attachments.beam_end.integrity import integrity
from calcs.checks.attachments.beam_end.single_plate import single_plate
from calcs.checks.attachments.beam_end.support import end_support, on_its_share, squeezed_web
from calcs.checks.attachments.beam_end.web import butted_web, lapped_web
from calcs.checks.attachments.fittings import (
    angle_welds,
    bolt_rules,
    fitting_in_shear,
    fitting_prying,
    state_the_other_side,
    support_bolts,
)
from calcs.checks.attachments.wrench import wrench_at_beam_end
from calcs.checks.calculation import Calculation
from calcs.checks.frame.loading import Loadings
from calcs.checks.frame.welds import edge_weld, weld_rules
from calcs.checks.working import Work
from calcs.errors import Refusal
from calcs.geometry.beam_end import BeamEnd
from calcs.limit_states import beam_ends
from calcs.message import Message
from calcs.units.kinds import at_most


def check_beam_end(work: Work, end: BeamEnd, forces: Mapping[Method, EndForces]) -> Loadings:
    """Check the end under each method's forces. `work` gains their statics. Returns the loadings of the beam."""
    calc = work.calc
    _bolt_rules(calc, end)
    if any(one.crossing for one in forces.values()):
        end = replace(end, edge=replace(end.edge, supporting=replace(end.edge.supporting, is_squeezed=True)))
    loadings = load_path(work, end, forces)
    squeezed_web(calc, end, forces)
    if end.spec.integrity:
        integrity(calc, end, forces, load_path)
    end_fit(calc, end)
    wrench_at_beam_end(calc, end)
    state_the_other_side(calc, end.edge, any(one.crossing for one in forces.values()))
    _state(calc, end)
    return loadings


def load_path(work: Work, end: BeamEnd, forces: Mapping[Method, EndForces]) -> Loadings:
    """Make the checks of strength, and return the loadings of the beam."""
    calc, fitting, end = work.calc, end.fitting, on_its_share(work.calc, end)
    loadings = end_loadings(work, end, forces)
    on_the_fitting = loadings.on_the_fitting
    if end.copes.flanges:
        coped_section(calc, end, loadings.on_the_beam)
    if fitting.kind == "end_plate":
        _end_plate_welds(work, end, on_the_fitting)
    else:
        lapped_web(calc, end, loadings)
    if fitting.kind == "tab":
        single_plate(calc, end, on_the_fitting)
    else:
        _bolted_to_the_support(calc, end, on_the_fitting)
    end_support(calc, end, on_the_fitting)
    return loadings.on_the_beam


def _bolt_rules(calc: Calculation, end: BeamEnd) -> None:
    further = []
    if end.lines and end.fitting.kind == "angles":
        further.append(("Web, side", end.lines[0] - end.web.setback, False))
        further.append(("Angles, toe on the web", end.beyond_bolts, True))
    if end.to_a_cope is not None:
        if end.to_a_cope <= end.fitting.hole / 2:
            remedy = Message("Use fewer bolts or a smaller cope, or move them with `'top'`.")
            raise Refusal(f"{end.key}.bolts", "A row of bolts lies in the cope.", remedy)
        further += [("Web, to the cope", end.to_a_cope, False)] * bool(end.lines)
    bolt_rules(calc, end.web, end.edge, end.fitting, end.lines, further)


def _end_plate_welds(statics: Work, end: BeamEnd, loadings: Loadings) -> None:
    calc, edge, bolts = statics.calc, end.edge, end.fitting.bolts
    if at_most(edge.length, 4 * edge.weld):
        raise Refusal(f"{end.key}.weld", "The fillets are too large for the end plate's length.", "Use smaller ones.")
    statics.note(
        "The end plate's fillets stop short of its ends. No more of them counts than one pitch at each "
        f"{end.fitting.bolts.grade.noun}."
    )
    length = min(statics.run(beam_ends.stopped_weld, L=edge.length, w=edge.weld), bolts.per_line * bolts.pitch)
    butted_web(calc, end, loadings, length)
    edge_weld(calc, edge, loadings, 1, end.shape.tw, length, ductile=False)
    weld_rules(calc, edge, (end.shape.tw, end.fitting.t))


def _bolted_to_the_support(calc: Calculation, end: BeamEnd, loadings: Loadings) -> None:
    """Check double angles or an end plate."""
    edge, fitting = end.edge, end.fitting
    if fitting.kind == "angles":
        if end.lines:
            web_bolts(calc, end, loadings, is_conventional=False)
        else:
            angle_welds(calc, end.web, edge, fitting, loadings)
        on_the_web(calc, end, loadings)
        if end.lines and not is_concentric(calc, end):
            in_flexure(calc, end, loadings)
    fitting_in_shear(calc, edge, fitting, loadings, resultant_of)
    group = support_bolts(calc, edge, fitting, loadings)
    bolts_in_the_support(calc, end, loadings)
    if pulled := pulling(loadings):
        fitting_prying(calc, end.web, edge, fitting, pulled, group)


def _state(calc: Calculation, end: BeamEnd) -> None:
    say, spec = calc.findings, end.spec
    if not spec.bolts.deformation:
        say.assume("Deformation at the holes of the beam's end is not a design consideration.")
    if end.copes.flanges:
        say.not_checked("What the copes take from the beam's own restraint against twist.")
    if not spec.integrity:
        say.assume(
            Advised(
                "The building code is taken to ask for no structural integrity check.",
                keyed=Message(
                    "The building code asks for no structural integrity check, since `{}.integrity` is not given.",
                    end.key,
                ),
            )
        )
