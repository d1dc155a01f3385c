"""The element that supports a gusset's edge, and which checks it gets: a flange, a web, the wall of an HSS, or a plate."""

from __future__ import annotations

from dataclasses import replace

from calcs.advice import Advised
from calcs.catalog.combinations import Method
from calcs.checks.calculation import BaseCalculation
from calcs.checks.frame import provisions
from calcs.checks.frame.loading import Loading, Loadings, against_force, equivalent
from calcs.checks.frame.sections import shear_rupture
from calcs.checks.frame.titles import supporting_title
from calcs.checks.frame.walls import hss_wall, wall_is_within_limits
from calcs.checks.frame.webs import reinforcement_rules, web_bending, web_under_flange
from calcs.checks.working import BaseWork
from calcs.geometry.frame import Edge, Fitting, Frame, HeldPlate, SupportingElement
from calcs.limit_states import blocks, statics
from calcs.message import Message, key_names
from calcs.model.parts import Role
from calcs.project.model.key_words import key_in_words
from calcs.results.checks import Measured
from calcs.units.kinds import AREA


def check_supporting_element(calc: BaseCalculation, frame: Frame | HeldPlate, edge: Edge, loadings: Loadings) -> None:
    """Check the element that supports an edge, or say why it cannot be checked."""
    supporting, plates = edge.supporting, frame.plates
    plate = edge.fitting or frame  # what stands on the support
    welded = not edge.fitting or edge.fitting.kind == "tab"
    if welded:
        _base_metal(calc, edge, loadings, plates)
    if edge.role is Role.BASE_EDGE:
        return  # the checks of the base follow that plate down to the concrete
    if supporting.face == "plate":
        calc.findings.not_checked("Bending of the supporting plate, its anchors and the concrete.")
    elif plates > 1:
        calc.findings.incomplete(
            f"The {edge.role.noun} under two gussets, which stand off its web, is outside the method."
        )
    elif supporting.face == "legs":  # they lie in the plate's plane, so the check of their base metal covers them
        calc.findings.assume("The gusset passes between the angles. Only its fillets along their toes are counted.")
    elif not any(one.N or one.M for one in loadings.each()):
        if supporting.face == "wall":
            wall_is_within_limits(calc, edge, loadings, plate)
        reinforcement_rules(calc, edge, plate.t)
    elif keys := _missing_keys(supporting):
        calc.findings.incomplete(
            Advised(
                f"The {edge.role.noun}'s {supporting.face} needs {_in_words(keys)}.",
                keyed=Message("The {}'s {} needs {}.", edge.role.noun, supporting.face, key_names(keys, " and ")),
            ),
            keys,
        )
    elif supporting.face == "flange":
        web_under_flange(calc, edge, loadings, plate.t)
    elif supporting.face == "web" and welded:
        web_bending(calc, edge, loadings, plate.t)
    elif supporting.face == "web" and edge.fitting and edge.role is Role.BEAM_1:
        width = bolted_width(edge.fitting, frame.t, loadings)
        web_bending(calc, replace(edge, length=edge.fitting.span), loadings, width)
    elif supporting.face == "wall":
        hss_wall(calc, edge, loadings, plate)
    else:
        calc.findings.incomplete(
            Advised(
                "Fasteners that pull on a column's web are outside the method.", "Move the work point to its center."
            )
        )


def _in_words(keys: list[str]) -> str:
    lacking = " and ".join(f"its {key_in_words(key.rpartition('.')[2])}" for key in keys)
    return f"{lacking}, which {'are' if keys[1:] else 'is'} not given"


def bolted_width(fitting: Fitting, t: float, loadings: Loadings) -> float:
    """The width on which a fitting loads a web: its bolts' gage; or, if it pushes, its heels on a plate `t` thick."""
    pushes = any(one.N and not one.pulls for one in loadings.each())
    return min(fitting.gage, t + 2 * fitting.t) if pushes else fitting.gage


def has_its_end(calc: BaseCalculation, edge: Edge) -> bool:
    """Whether the input has all that the web behind a flange needs. If not, the connection is INCOMPLETE."""
    if keys := _missing_keys(edge.supporting):
        calc.findings.incomplete(
            Advised(
                f"The {edge.role.noun}'s web needs {_in_words(keys)}.",
                keyed=Message("The {}'s web needs {}.", edge.role.noun, key_names(keys, " and ")),
            ),
            keys,
        )
    return not keys


def _missing_keys(supporting: SupportingElement) -> list[str]:
    """The keys that a force across the edge needs, and that the input does not give."""
    keys = []
    if supporting.from_end is None:
        keys.append(f"{supporting.key}.from_end")
    if supporting.face == "wall" and supporting.utilization is None:
        keys.append(f"{supporting.key}.utilization")
    return keys


def _base_metal(calc: BaseCalculation, edge: Edge, loadings: Loadings, plates: int) -> None:
    """Check shear rupture of the supporting element along the welds."""
    work, supporting = BaseWork(calc, edge.role, "base_metal"), edge.supporting
    area = work.run(blocks.gross_shear_area, symbols={"l_v": "L"}, planes=[(2 * plates, edge.length, supporting.t)])
    nominal = shear_rupture(work, supporting.steel.Fu, area, "A_gv")

    def force(work: BaseWork, method: Method, loading: Loading) -> tuple[float, str]:
        if supporting.face == "flange":  # the web takes what acts across it
            return loading.V, "V"
        across, symbol = equivalent(work, loading, edge.length)
        return work.run(statics.resultant, symbols={"N": symbol}, V=loading.V, N=across), "R"

    title = supporting_title(edge, f"{supporting.face} shear rupture at the welds")
    against_force(work, title, provisions.SHEAR_RUPTURE, loadings, force, nominal, {"Anv": Measured(area, AREA)})
