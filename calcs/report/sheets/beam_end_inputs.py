"""The input of a beam's end, echoed from what was calculated."""

from __future__ import annotations

from collections.abc import Iterator

from calcs.geometry.beam_end import BeamEnd
from calcs.report.sheets.echo import InputRow, Words, joined
from calcs.report.sheets.frame_inputs import supporting_text


def beam_end_rows(words: Words, end: BeamEnd, with_its_support: bool) -> Iterator[InputRow]:
    """The beam's end, its fitting and its bolts. In a corner the support is the column, which has a row of its own."""
    edge, fitting, key, copes = end.edge, end.fitting, end.key, end.copes
    if with_its_support:
        text = joined(supporting_text(words, edge.supporting), "A girder" * end.on_a_girder, by=". ")
        yield InputRow("Support", text, (f"{key}.to",))
    cut = joined(words.sized("{} at the top", copes.top), words.sized("{} at the bottom", copes.bottom), by=" and ")
    text = joined(
        f"{words.size(end.setback)} from the support",
        f"coped {cut}, {words.size(copes.length)} long" if copes.flanges else "not coped",
        "held sideways by a slab" * end.spec.braced,
        "checked for structural integrity" * end.spec.integrity,
    )
    yield InputRow("Beam's end", text, tuple(f"{key}.{name}" for name in ("setback", "cope", "braced", "integrity")))
    welded_to = "support" if fitting.kind == "tab" else "web"
    text = joined(
        fitting.label,
        f"{words.size(edge.length)} long",
        f"{words.size(fitting.width or fitting.out)} wide",
        words.sized(f"{{}} fillets to the {welded_to} on both sides", edge.weld),
        words.electrode(edge.spec) if edge.weld else None,
    )
    keys = tuple(f"{key}.{name}" for name in (fitting.kind, "length", "weld", "electrode"))
    yield InputRow("Its fitting", words.of_steel(fitting.steel, text), keys)
    rows, in_the_web = fitting.bolts.per_line, None
    if end.lines:
        lines = " and ".join(words.size(x - end.setback) for x in end.lines)
        in_the_web = words.bolts(rows * len(end.lines), fitting.bolts) + f" in the web, {lines} from the beam's end"
    in_the_support = words.bolts(2 * rows, fitting.bolts) + f" in the support, gage {words.size(fitting.gage)}"
    pattern = joined(
        f"pitch {words.size(fitting.bolts.pitch)}",
        f"edge distance {words.size(edge.first_bolt)}",
        f"first row {words.laid_out(end.rows[0])} below the beam's top",
        None if end.spec.bolts.deformation else "deformation at the holes allowed",
    )
    text = joined(in_the_web, None if fitting.kind == "tab" else in_the_support, pattern, by="; ")
    yield InputRow(
        f"Its {end.fitting.bolts.grade.noun}s", text, tuple(f"{key}.{name}" for name in ("bolts", "edge", "top"))
    )
