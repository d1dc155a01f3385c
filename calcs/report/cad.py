"""A project's drawings as a CAD file: each structure's elevation, each detail, and each plate's cutting outline."""

from __future__ import annotations

from typing import NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import every_result
from calcs.drawing.canvas import Canvas
from calcs.drawing.dxf.dimensions import Figures
from calcs.drawing.dxf.document import Titled, dxf
from calcs.drawing.text import Text
from calcs.geometry.cutting import CutPlate, Unfixed, cut_plate
from calcs.geometry.flat_plates import flat_plates
from calcs.geometry.layout import Layout
from calcs.outputs import Output
from calcs.project.model.project import Project
from calcs.report.drawings.cutting import cutting_outline, flat_outline
from calcs.report.drawings.sketch import sketches
from calcs.report.drawings.structure.dimensions import long_dimension
from calcs.report.drawings.structure.framing import uncut_elevation
from calcs.report.front.identity import latest_revision
from calcs.results.connections import Result
from calcs.results.structures import StructureResult
from calcs.version import PROGRAM

_NOTES = (
    "These drawings show what was checked. They are not shop drawings, and the calculation package is the record.",
    "Members, supports and plates may go on past what is drawn. Do not measure to a break line.",
    "Cut a gusset only from its cutting outline. Its shape in a detail may be only for show.",
)
_WHY = {
    Unfixed.NO_EDGES: "The input does not give the gusset's edges. Add 'support', 'corner', 'base' or 'horizontal'.",
    Unfixed.NO_START: "The outline or the holes depend on where a member starts. Give each member's 'start'.",
    Unfixed.HOLE_AT_AN_EDGE: "A hole does not lie wholly within the plate. Move the member, or enlarge the plate.",
    Unfixed.KINKED_STEM: "The plate extends a stem that has a kink, and that edge is not laid out. Draw it from the detail.",
}


class Exported(NamedTuple):
    """The results that a file holds, by id, and the warnings of what it leaves out."""

    results: dict[str, Result | StructureResult]
    warnings: list[str]


def write_drawings(project: Project, output: Output, options: Options) -> Exported:
    results: dict[str, Result | StructureResult] = {}
    structures, details, left_out = list[list[Titled]](), list[list[Titled]](), dict[Unfixed, list[str]]()
    for result in every_result(project, options):
        if isinstance(result, StructureResult):
            results[result.id] = result
            keys = result.analyzed.structure.keys
            title = _title(result.id, keys.title, result.status)
            scene, figures = uncut_elevation(result.analyzed), Figures(keys.units, long_dimension, in_feet=True)
            structures.append([Titled([title, "Elevation"], scene, figures)])
            continue
        name, plate = result.connection.id, cut_plate(result.layout)
        results[name], title = result, _title(name, result.connection.title, result.status)
        scenes, figures = sketches(result), Figures(result.layout.system)
        row = [Titled([title, f"Detail {i} of {len(scenes)}"], scene, figures) for i, scene in enumerate(scenes, 1)]
        if isinstance(plate, CutPlate):
            outline = cutting_outline(result.layout, plate)
            row.append(Titled([title, "Cutting outline"], outline, figures, is_to_cut=True))
        elif plate:
            left_out.setdefault(plate, []).append(name)
        for flat in flat_plates(result.layout) if isinstance(result.layout, Layout) else ():
            outline = flat_outline(flat, result.layout.system)
            row.append(Titled([title, f"Cutting outline of the {flat.name}"], outline, figures, is_to_cut=True))
        details.append(row)
    output.write(dxf([[_heading(project)], *structures, *details], project.settings.units))
    warnings = [f"No cutting outline for {', '.join(names)}. {_WHY[why]}" for why, names in left_out.items()]
    return Exported(results, warnings)


def _title(name: str, title: str | None, status: str) -> str:
    """Any status but OK comes first, where no long title can hide it."""
    return f"{f'[{status}] ' * (status != 'OK')}{name}{f': {title}' if title else ''}"


def _heading(project: Project) -> Titled:
    identity, canvas = project.settings.project, Canvas()
    revision = f"revision {latest.id}" if (latest := latest_revision(identity)) else ""
    size = f"Full size, in {'millimeters' if project.settings.units == 'SI' else 'inches'}."
    canvas.annotate(Text((0, 0), [size, *_NOTES]))
    return Titled(
        [identity.name, ", ".join(filter(None, (identity.number, revision, identity.status, PROGRAM)))], canvas
    )
