"""A structure's input, echoed from what was analyzed with each default marked, and its bill of material."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from calcs.catalog.combinations import CASES, REVERSIBLE, case_label
from calcs.catalog.editions import EDITIONS
from calcs.catalog.lengths import ELASTIC_MODULUS
from calcs.model.framing import Panel
from calcs.project.model.analyzed import Analyzed, PanelSection
from calcs.project.model.connection import Basis
from calcs.project.model.structure import DeflectionRule, Structure, Truss
from calcs.project.model.structure_loads import Amount, ByCase, TypedLoad
from calcs.project.notices import some
from calcs.project.structures.trusses import CHORDS
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.report.sheets.inputs import connection_force_text, seismic_text
from calcs.report.sheets.structure.tables import Column, Table, figures, table, words
from calcs.report.wording import listed
from calcs.results.structures import StructureResult
from calcs.units.beams import AREA_LOAD, BEAM_LOAD, WEIGHT
from calcs.units.format import fixed, number
from calcs.units.kinds import AREA, FORCE, INERTIA, LENGTH, SPAN, STRESS

_PER = {"point": FORCE, "length": BEAM_LOAD, "area": AREA_LOAD}
_SUPPORTS = {"pin": "pin", "roller": "roller, held in y", "roller x": "roller, held in x", "fixed": "fixed"}
_NAMED = 12


def structure_rows(structure: Structure) -> Iterator[InputRow]:
    keys, framing, say = structure.keys, structure.framing, Words(structure.keys.units)
    edition = EDITIONS[keys.code]
    basis = joined(
        edition.name,
        " and ".join(keys.methods),
        f"{keys.units} units",
        f"{keys.combinations or edition.combinations} combinations",
        say.named("E", ELASTIC_MODULUS[keys.units], STRESS),
    )
    count = f"{len(framing.nodes)} nodes and {len(framing.panels)} members"
    supports = joined(*(f"{node} {_SUPPORTS[kind]}" for node, kind in framing.supports.items()), by="; ")
    rows = (
        InputRow("Basis", basis, tuple(Basis.model_fields)),
        InputRow(
            "Geometry", joined(_truss(say, keys.truss) if keys.truss else None, count, by="; "), ("truss", "nodes")
        ),
        InputRow("Supports", supports, ("supports", "truss.bearing")),
        InputRow("Roof", _roof(say, structure), ("spacing", "purlins")),
        InputRow("Bracing", _bracing(structure), ("bracing",)),
        InputRow("Loads", _loads(say, structure), ("loads", "self_weight", "partial_snow")),
        InputRow("Leaning", _leaning(say, keys.leaning), ("leaning",)),
        InputRow("Seismic", seismic_text(say, keys.seismic), ("seismic",)),
        InputRow("End force", connection_force_text(say, keys.connection_force), ("connection_force",)),
        InputRow("Deflection", _limits(say, structure.deflection, bool(keys.truss)), ("deflection",)),
    )
    return (row for row in rows if row.text)


def _truss(say: Words, truss: Truss) -> Markup:
    return joined(
        f"{truss.type.capitalize()} truss",
        f"span {say.quantity(truss.span, SPAN)}",
        f"{truss.panels} panels",
        f"depth {say.quantity(truss.depth, SPAN)} at midspan" if truss.depth else None,
        f"depth {say.quantity(truss.end_depth, SPAN)} at the ends" if truss.end_depth is not None else None,
        f"pitch {number(12 * truss.pitch)} in 12" if truss.pitch else None,
        f"{truss.chords} chords",
        f"bearing on the {truss.bearing} chord",
    )


def _roof(say: Words, structure: Structure) -> Markup:
    keys = structure.keys
    purlins = f"at {say.quantity(keys.purlins, SPAN)}" if keys.purlins else "at the panel points"
    return joined(
        f"Spacing of the {'trusses' if keys.truss else 'structures'} {say.quantity(keys.spacing, SPAN)}"
        if keys.spacing
        else None,
        f"{len(structure.framing.purlins)} purlins {purlins}" if keys.truss else None,
        by="; ",
    )


def _bracing(structure: Structure) -> Markup:
    framing = structure.framing
    top = (node.name for piece in framing.pieces if piece.group == "top" for node in piece.nodes)
    others = framing.held - framing.supports.keys() - set(top if framing.purlins_brace else ())
    nodes = ", ".join(name for name in framing.nodes if name in others)
    places = filter(None, ("at the supports", "at each purlin" * framing.purlins_brace, nodes and f"at {nodes}"))
    return joined(f"Held out of the plane {listed(places)}")


def _amount(say: Words, amount: Amount | None, *ways: str) -> str | None:
    """`ways` are the words for a positive amount and for a negative one."""
    return None if amount is None else f"{say.quantity(abs(amount.size), _PER[amount.per])} {ways[amount.size < 0]}"


def _load(say: Words, load: TypedLoad) -> str:
    parts = _amount(say, load.down, "down", "up"), _amount(say, load.right, "to the right", "to the left")
    size = " and ".join(filter(None, parts))
    if load.node:
        return f"{size} at {load.node}"
    at = "" if load.at is None else f" at {say.quantity(load.at, SPAN)}"
    return f"{size} on {load.member}{at}" if load.member else size


def _cases(say: Words, loads: ByCase, reversing: Sequence[str] = ()) -> Iterator[str]:
    for kind in CASES:
        for name, own in getattr(loads, kind, ()):
            way = "" if kind not in REVERSIBLE else "; acts both ways" if kind in reversing else "; one way only"
            yield f"{case_label(kind, name)}: {', '.join(_load(say, load) for load in own)}{way}"


def _loads(say: Words, structure: Structure) -> Markup:
    """A line for each case."""
    keys = structure.keys
    has_snow = bool(keys.truss and keys.loads.S)
    halves = "snow also on each half of the span" if structure.half_spans else "no half-span cases of snow"
    added = joined(
        "Unfactored",
        f"self-weight {'added to D' if keys.self_weight else 'not added'}",
        halves if has_snow else None,
        by="; ",
    )
    reversing = [case.kind for case in structure.cases if case.reverses]
    return joined(*(list(_cases(say, keys.loads, reversing)) or ["None given"]), added, by="\n")


def _leaning(say: Words, leaning: ByCase | None) -> Markup:
    return Markup() if leaning is None else joined(*_cases(say, leaning), by="; ") or Markup("None, as stated")


def _limits(say: Words, rules: Sequence[DeflectionRule], is_truss: bool) -> Markup:
    def limit(rule: DeflectionRule) -> str:
        ratio, size = rule.limit
        return (
            f"{'span' if is_truss else 'span or height'} / {number(ratio)}"
            if ratio
            else say.quantity(size or 0, LENGTH)
        )

    return joined(*(f"{rule.label}: {limit(rule)}" for rule in rules), by="; ") or Markup("No limit is given")


def group_name(structure: Structure, group: str) -> str:
    """As a sentence has it: top chord, diagonals, or a member's own name."""
    return f"{group} chord" if structure.keys.truss and group in CHORDS else group


def _lots(analyzed: Analyzed) -> Iterator[tuple[str, PanelSection, list[Panel]]]:
    """The panels of one section in each group of a truss, or anywhere in another structure, with a name for them."""
    structure, framing = analyzed.structure, analyzed.structure.framing
    lots: dict[tuple[str, str], list[Panel]] = {}
    for name, panel in framing.panels.items():
        group = framing.piece_named[panel.piece].group if structure.keys.truss else ""
        lots.setdefault((group, repr(analyzed.sections[name])), []).append(panel)
    for (group, _), panels in lots.items():
        name = some(list(dict.fromkeys(panel.piece for panel in panels)), _NAMED)
        if group:
            is_whole = sum(other == group for other, _ in lots) == 1
            which = "" if is_whole else f": {some([panel.name for panel in panels], _NAMED)}"
            name = group_name(structure, group).capitalize() + which
        yield name, analyzed.sections[panels[0].name], panels


def bill_of_material(result: StructureResult) -> Table:
    """Each lot of members with the section that the analysis took, and its length and weight between the nodes."""
    system, lots = result.analyzed.structure.keys.units, list(_lots(result.analyzed))
    sections = [section for _, section, _ in lots]
    lengths = [sum(panel.length for panel in panels) for _, _, panels in lots]
    weights = [*(one.weight * length for one, length in zip(sections, lengths, strict=True)), result.weight]
    each = [WEIGHT.convert(one.weight, system) * SPAN.size(system) for one in sections]
    described = (
        words("Section", (one.shape.label(system) + ", tension only" * one.is_tension_only for one in sections), 88),
        words("Steel", (one.steel for one in sections), 48),
        figures("Area", AREA, system, [one.area for one in sections], 36),
        figures("I", INERTIA, system, [one.inertia for one in sections], 46),
        words("about", (one.axis for one in sections), 30),
        Column("Count", [str(len(panels)) for _, _, panels in lots], width=26),
        figures("Length", SPAN, system, lengths, 42),
        Column(f"{WEIGHT.unit(system)}/{SPAN.unit(system)}", [number(one) for one in each], width=30),
    )
    return table(
        words("Members", [*(name for name, _, _ in lots), "Total"]),
        *(column._replace(cells=[*column.cells, ""]) for column in described),
        Column(f"Weight, {WEIGHT.unit(system)}", [fixed(WEIGHT.convert(one, system), 0) for one in weights], width=46),
        totals=1,
    )
