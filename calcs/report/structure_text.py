"""The result of a structure in words and as plain text, for the terminal and the pages."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from calcs.errors import printable
from calcs.project.model.structure import Structure
from calcs.report.terminal import Ranked, columns, working_lines
from calcs.report.wording import listed, ratio_text, rule_sides
from calcs.results.names import in_sentence
from calcs.results.structures import StructureResult
from calcs.units.beams import BEAM_MOMENT, WEIGHT
from calcs.units.format import magnitude, quantity
from calcs.units.kinds import FORCE, LENGTH, SPAN


def kind_of(structure: Structure) -> str:
    """What it is, as in "60 ft Pratt truss"."""
    truss = structure.keys.truss
    return f"{quantity(truss.span, SPAN, structure.keys.units)} {truss.type.capitalize()} truss" if truss else "Frame"


def what_governs(result: StructureResult) -> str:
    """Its worst member or joint, and each of its own checks that is not met."""
    part = result.worst_part
    words = [f"{part.id}, {in_sentence(part.governs)}"] if part else []
    failed = (check for check in result.checks.values() if check.status == "NG")
    return "; ".join([*words, *(f"not met: {in_sentence(check.title)}" for check in failed)])


def structure_verdict(result: StructureResult) -> str:
    """What a reviewer reads first, after the status."""
    return " ".join((parts_verdict(result), *result.incomplete))


def parts_verdict(result: StructureResult) -> str:
    """How its members and joints have fared, and what governs."""
    counts = Counter(part.status for part in result.parts.values())
    tally = listed(f"{count} {'is' if count == 1 else 'are'} {status}" for status, count in counts.most_common())
    structure = result.analyzed.structure
    lead = "It carries only its own weight. " * (structure.keys.self_weight and not structure.is_loaded)
    return f"{lead}Of its {len(result.parts)} members, ends and joints, {tally}. Governing: {what_governs(result)}."


def structure_row(result: StructureResult) -> Ranked:
    row = (
        result.id,
        kind_of(result.analyzed.structure),
        "",
        "",
        ratio_text(result.ratio),
        result.status,
        what_governs(result),
    )
    return Ranked(result.status, result.ratio or 0, row)


def structure_lines(result: StructureResult, with_equations: bool) -> list[str]:
    """Its reactions, its own checks, and what was assumed and what was not checked."""
    keys = result.analyzed.structure.keys
    lines = [f"{result.id} {keys.title}".strip(), f"{result.status}. {structure_verdict(result)}"]
    lines += [f"Weight: {quantity(result.weight, WEIGHT, keys.units)}", "", *_reactions(result)]
    rules: list[tuple[str, str, str]] = [
        (rule.place, " ".join(rule_sides(rule, keys.units)), rule.status)
        for check in result.checks.values()
        for rule in check.rules
    ]
    rules += [
        (f"Deflection under {one.loads}, {one.place}", quantity(one.size, LENGTH, keys.units), "for camber")
        for one in result.deflections
        if one.limit is None
    ]
    lines += ["", *columns(rules)] if rules else []
    for title, sentences in (("Assumed", result.assumptions), ("Not checked", result.not_checked)):
        lines += ["", f"{title}:", *(f"  {sentence}" for sentence in sentences)]
    if with_equations:
        own = [(check.title, check.clause, check.work) for check in result.checks.values()]
        lines += working_lines([*own, *result.working], keys.units)
    return [printable(line) for line in lines]


def _reactions(result: StructureResult) -> Iterator[str]:
    structure, system = result.analyzed.structure, result.analyzed.structure.keys.units
    parts = {"pin": "xy", "roller": "y", "roller x": "x", "fixed": "xyM"}
    held = [(node, part) for node, kind in structure.framing.supports.items() for part in parts[kind]]
    kinds = [BEAM_MOMENT if part == "M" else FORCE for _, part in held]
    heads = [f"{node} {part}, {kind.unit(system)}" for (node, part), kind in zip(held, kinds, strict=True)]
    rows = [["Reactions", *heads]]
    for key, (_, response) in result.analyzed.cases.items():
        values = (response.reactions[node]["xyM".index(part)] for node, part in held)
        rows.append([key, *(magnitude(value, kind, system) for value, kind in zip(values, kinds, strict=True))])
    yield from columns(rows, range(1, len(held) + 1))
