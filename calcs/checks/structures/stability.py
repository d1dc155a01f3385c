"""The stability of a structure in its plane: its tension-only members, the sway of its stories, and its change of shape."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcs.advice import Advised
from calcs.catalog.combinations import ALPHA, Method
from calcs.checks.calculation import StructureCalculation
from calcs.checks.working import BaseWork, no_more
from calcs.limit_states import stability
from calcs.message import Message
from calcs.model.parts import Role
from calcs.project.model.analyzed import SolvedCombination, Story
from calcs.project.notices import some
from calcs.results.checks import Heading, Rule, Tabulation
from calcs.units.format import quantity
from calcs.units.kinds import FORCE, LENGTH, NUMBER, SPAN

_MOST_B2 = 1.5  # for the effective length method
_MOST_B2_IN_BENDING = 1.1  # for K = 1 in a story that its columns steady by bending
_MOST_SOFTENING = (
    0.05  # the share of a structure's stiffness that its change of shape may take, where B2 does not cover it
)
_MOST_TILT = 0.05  # radians


def check_stability(calc: StructureCalculation) -> None:
    combinations = [one for own in calc.analyzed.combinations.values() for one in own]
    _tension_only(calc, combinations)
    if any(one.sway for one in combinations):
        _sway(calc)
    elif calc.analyzed.levels and not calc.edition.has_sway:
        calc.findings.incomplete(
            Advised(f"The sway of a story is not checked to {calc.edition.name}.", "Use AISC 360-05 or later."),
            remedy_keys=["code"],
        )
    elif calc.analyzed.levels:
        calc.findings.not_checked("Notional loads and B2: no story both sways and carries gravity, its own or leaning.")
    elif any(case.leaning for case in calc.analyzed.structure.cases):
        calc.findings.incomplete(
            "Columns lean on the structure, but it has no columns of its own, so B2 cannot be found.",
            remedy_keys=["leaning"],
        )
    else:
        calc.findings.assume("The structure has no story that sways, so it takes neither notional loads nor B2.")
    _change_of_shape(calc, combinations)


def _tension_only(calc: StructureCalculation, combinations: Sequence[SolvedCombination]) -> None:
    """A tension-only member that nothing takes over from must not be compressed."""
    worst: dict[str, tuple[float, str]] = {}
    for one in combinations:
        for name in one.response.pushed:
            worst[name] = max(worst.get(name, (0, "")), (-one.response.axial(name), one.label))
    if worst:
        work = BaseWork(calc, Role.STRUCTURE, "mechanism")
        work.note(
            "These members are tension only, and the structure is a mechanism once they go slack. "
            "Cross each with a second diagonal, or make it a member that takes compression."
        )
        rules = [
            no_more(f"Compression in {name}, {label}", P, 0, kind=FORCE) for name, (P, label) in sorted(worst.items())
        ]
        work.limit("Mechanism when members go slack", work.cite("stability"), rules)
    if alone := [key for key, (_, response) in calc.analyzed.cases.items() if response.pushed]:
        calc.findings.assume(
            f"Alone, {some(alone)} would compress a tension-only member that nothing takes over from. "
            "The table of forces by case gives it that compression."
        )


def _sway(calc: StructureCalculation) -> None:
    work, rules = BaseWork(calc, Role.STRUCTURE, "sway"), list[Rule]()
    work.note(
        "H is the story's shear under the notional loads alone, and its drift is the maximum that they give it. "
        "Its gravity holds that of the leaning columns. The horizontal loads of each combination are multiplied by its B_2, "
        "which is the maximum of any story. N in the name of a combination is the notional load, to the right."
    )
    for method, combinations in calc.analyzed.combinations.items():
        every = [(one, story) for one in combinations if one.sway for story in one.sway.stories]
        for level in calc.analyzed.levels:
            own = [(one, story) for one, story in every if story.level == level]
            for is_braced in dict.fromkeys(story.is_braced for _, story in own):
                alike = [row for row in own if row[1].is_braced == is_braced]
                one, story = max(alike, key=lambda row: row[1].amplifier)
                rules.append(_story(work, method, one.label, story))
        rows = [(one.label, one.sway) for one in combinations if one.sway]
        columns = (("Y_i", FORCE), ("N_i", FORCE), ("B_2", NUMBER), ("H_added", FORCE))
        values = tuple(
            (
                sway.stories[0].gravity,
                sway.sense * sway.stories[0].shear,
                sway.amplifier,
                sum(one.x for one in sway.added),
            )
            for _, sway in rows
        )
        work.add(Tabulation(f"{method} combination", columns, values, labels=tuple(label for label, _ in rows)))
    work.note(
        "The table has the sums over all levels. Its last column is the horizontal load that the analysis adds: the notional load "
        "times B_2, and what B_2 adds to any sway that the vertical loads give."
    )
    work.limit("Sway of the stories", work.cite("effective length method"), rules)
    _state_sway(calc, rules)


def _story(work: BaseWork, method: Method, label: str, story: Story) -> Rule:
    """One story under the combination that gives it the maximum B2."""
    system, alpha, level = work.calc.system, ALPHA[method], story.level
    name = (
        f"Story from {quantity(level.bottom, SPAN, system)} to {quantity(level.top, SPAN, system)}, {method}, {label}"
    )
    work.add(Heading(name))
    names = {"N_i": "H", "Y_i": "P_story"}
    H = work.run(stability.notional_load, label="Notional loads above", symbols=names, alpha=alpha, Y_i=story.gravity)
    if not story.is_braced:
        work.note("The columns steady this story by bending, so R_M is taken at its minimum.")
    buckling = work.run(stability.story_buckling, R_M=story.R_M, H=H, L=level.height, Delta_H=story.drift)
    if math.isinf(story.amplifier):
        work.note("The story is unstable: it buckles under its gravity load. Its forces are of the first order.")
        return Rule(f"{name}: maximum gravity load", story.gravity, False, buckling / alpha, FORCE, "NG")
    B2 = work.run(stability.sway_amplifier, alpha=alpha, P_story=story.gravity, P_estory=buckling)
    return no_more(f"{name}: B2", B2, _MOST_B2 if story.is_braced else _MOST_B2_IN_BENDING, "INCOMPLETE", NUMBER)


def _state_sway(calc: StructureCalculation, rules: Sequence[Rule]) -> None:
    findings = calc.findings
    if any(rule.status == "INCOMPLETE" for rule in rules):
        findings.incomplete(
            Advised(
                f"B2 is over {_MOST_B2}, or over {_MOST_B2_IN_BENDING} in a story that its columns steady by bending, so "
                "K = 1 does not hold and the direct analysis method is needed.",
                "Stiffen the bracing.",
            )
        )
    if calc.analyzed.structure.keys.leaning is None:
        findings.incomplete(
            Advised(
                "The structure carries gravity through a story that can sway, so B2 needs the load on the columns that "
                "lean on it.",
                Message(
                    "Give 'leaning: {{D: 200 kip, S: 120 kip}}', or 'leaning: none'.",
                    form="Under `leaning`, give the load of each case that leans on it, or none.",
                ),
            ),
            ["leaning"],
        )
    findings.assume("Stability is by the effective length method, with the nominal stiffness and K = 1 in the plane.")
    findings.assume("Notional loads act each way in the combinations that have no lateral load, and in no other.")
    if "ASD" in calc.methods:
        findings.assume("In ASD the notional load keeps its factor α, which is on the safe side.")


def _change_of_shape(calc: StructureCalculation, combinations: Sequence[SolvedCombination]) -> None:
    """A linear analysis does not hold for a structure that is nearly a mechanism, or for a flat arch."""
    panels = calc.analyzed.structure.framing.panels.values()
    for one in (one for one in combinations if not one.response.pushed):
        tilted = max(panels, key=lambda panel: abs(one.response.tilt(panel)))
        if abs(one.response.tilt(tilted)) > _MOST_TILT:
            moved = quantity(abs(one.response.tilt(tilted)) * tilted.length, LENGTH, calc.system, 3)
            why = f"one end of {tilted.name} moves {moved} across the other"
        elif _softening(calc, one) > _MOST_SOFTENING:
            why = f"its compressed members take away over {100 * _MOST_SOFTENING:g} % of its stiffness"
        else:
            continue
        calc.findings.incomplete(
            Advised(
                f"The structure changes its shape too much for a linear analysis: under {one.label}, {why}. It may be "
                "close to a mechanism.",
                "Deepen it or stiffen it.",
            )
        )
        return


def _softening(calc: StructureCalculation, solved: SolvedCombination) -> float:
    """The work that the axial forces do as the panels tilt, over the strain energy: Rayleigh's estimate of P/Pcr.

    That of the columns is left out where B2 covers it.
    """
    response, stories = solved.response, solved.sway.stories if solved.sway else ()
    amplified = {panel.name for story in stories for panel in story.level.columns}
    lost = stored = 0.0
    for name, panel in calc.analyzed.structure.framing.panels.items():
        section, P, stations = calc.analyzed.sections[name], response.axial(name), response.stations[name]
        first, last = stations[0].Mx, stations[-1].Mx
        lost -= 0 if name in amplified else P * response.tilt(panel) ** 2 * panel.length
        stored += (
            (P**2 / section.area + (first**2 + first * last + last**2) / (3 * section.inertia)) * panel.length / calc.E
        )
    return lost / stored if stored else 0
