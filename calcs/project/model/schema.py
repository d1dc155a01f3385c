"""The JSON Schema of the project file, for editors."""

from __future__ import annotations

import json
from typing import Any

from calcs.project.model.fields import SEVERAL
from calcs.project.model.hints import HINTS
from calcs.project.model.joint import JointKeys
from calcs.project.model.node import NodeKeys
from calcs.project.model.project import ProjectFile
from calcs.project.model.structure import ChordBracing, StructureKeys
from calcs.project.model.structure_loads import ByCase
from calcs.project.model.structure_schema import add_structure_keys

# A key that these sections need may come from a detail or from the defaults, so the schema does not ask for it.
_WHOLE = ("ProjectFile", "Identity", "Revision", "Document", "Schedule", "ForceTableKeys", "Truss")
_CONNECTION = {"$ref": "#/$defs/Connection"}
_LIKE = {"StructureMember": "Member", "NodeSupport": "Support", "NodeGusset": "Gusset"}  # whose hints they share
_HINTS = {
    "code": "The edition of the specification.",
    "units": "How results are printed. Input may use either system.",
    "combinations": "The edition of ASCE 7. Default: the one that goes with the code.",
    "since": "An earlier package or project file, against which changes are marked.",
    "defaults": "Values for the sections that a connection has, wherever it gives none.",
    "details": "Typical details by name: connections without id or loads.",
    "schedule": "A CSV file or workbook with one connection a row.",
    "forces": "An analysis program's table of member forces, matched by id.",
    "detail": "The typical detail that this connection starts from.",
    "notes": "Markdown, printed with the connection.",
    "hand_calc": "Values for calcs verify, by their path in the results, such as member.rupture.",
    "shape": "Such as W10x45, L6x4x1/2, 2L4x3x3/8 LLBB, HSS6x4x3/8, PL1/2x14 or ROD3/4. A member's may be {type, d, b, t}.",
    "select": "For calcs design, in place of shape: a family such as W8, or a list of shapes.",
    "steel": "Such as A572-50, or {Fy: 50 ksi, Fu: 65 ksi} with an optional name.",
    "grade": "Such as A325-N, or your own bolt or rivet: {name, Fnv, Fnt, rivet}.",
    "electrode": "Such as E70, or your own: {name, FEXX}.",
    "connected": "The elements that the bolts or welds hold.",
    "compression": "Why buckling is not checked here. Without it, everything is checked.",
    "connectors": "Spacing of the stitch connectors in a built-up member, or auto.",
    "connector_type": "How the stitch connectors are fastened.",
    "gap": "Between the two pieces of a pair. Default: the plate between them.",
    "continuous": "A chord with no end and no holes here.",
    "K": "The effective length factor. A member's may be {x, y, z}, where z is for twist.",
    "Lc": "In place of K: the effective length, or {x, y, z}, where z is for twist.",
    "single_angle": "How a compressed single angle is loaded: by one leg in a planar or space truss, at its centroid, or off it.",
    "unbraced": "A plate's length in compression, from the Whitmore section to its support.",
    "pretensioned": "Whether the bolts are pretensioned on Class A or B surfaces.",
    "Pu": "The required strength by LRFD: 70 kip, -40 kip, ±120 kip or 70 kip T / 40 kip C.",
    "Pa": "The required strength by ASD, written as Pu is.",
    "one_way": "The wind or seismic cases that act only with the sign typed, such as [W].",
    "minimum": "The minimum force on the connection. Under both methods: {LRFD: …, ASD: …}.",
    "develop": "The share of the member's available yielding strength that the connection must carry.",
    "diameter": "With its unit, such as 3/4 in. A bolt may also be M20.",
    "per_line": "Bolts in each line along the force: one count, a list with one for each line, or auto.",
    "pitch": "Spacing of the bolts along a line, such as 3 in.",
    "end": "From the end of this part to its nearest bolt, such as 1.5 in.",
    "gage": "A dimension string across the force: from the heel, or between centered lines.",
    "edge": "In a plate: from an edge to the first line, for a pattern off center.",
    "stagger": "How much further from the end every second line starts, or a list with one offset for each line.",
    "at": "An irregular pattern: [[along, across], …], from the member's end and from the heel or one edge.",
    "slip": "The surface class of a slip-critical joint.",
    "deformation": "Whether hole deformation at service load is a design consideration.",
    "transverse": "Whether there is a weld across the end.",
    "width": "Centered on the fasteners, or [4 in, 7 in] to each side. Without it a gusset is as wide as fits.",
    "pair": "Whether the two pieces are on both faces of the plate, or two angles side by side on one.",
    "count": "How many there are in all.",
    "clear_end": "From the edge of the pin's hole to the member's end.",
    "angle": "Between the member and the beam or the welded edge: 45 deg, or 9 in 12.",
    "start": "From the work point to the member's end. With it, the gusset's outline is worked out.",
    "weld": "The fillet on each face, or CJP, or auto.",
    "from_end": "From the support's nearer end to the middle of the weld.",
    "utilization": "The U of Chapter K: the stress in an HSS's face, over the stress that it may carry.",
    "joints": "Gussets, or tee stems, that several members share.",
    "LRFD": "The strength combinations, by name, number, range or pattern.",
    "ASD": "The allowable-stress combinations, by name, number, range or pattern.",
    "tension": "The sign of tension in a table that comes from no listed program.",
    "decimal": "The decimal mark of the table, where a number such as 1,200 could be read two ways.",
    "columns": "The header that holds each key, where the table has its own name for it.",
    "column_units": "The unit of each column that states none, by its header.",
    "ignore": "Headers of columns that are no input.",
}


def hint(section: str, key: str) -> str:
    """One line of help for a key of the model's class named `section`."""
    return (
        HINTS.get(f"{section}.{key}")
        or HINTS.get(f"{_LIKE.get(section)}.{key}")
        or _HINTS.get(key)
        or HINTS.get(key, "")
    )


def project_schema() -> dict[str, Any]:
    schema = ProjectFile.model_json_schema()
    for model in (JointKeys, StructureKeys, NodeKeys, ChordBracing, ByCase):  # these are read apart from the file
        own = model.model_json_schema()
        schema["$defs"] |= own.pop("$defs", {}) | {"Joint" if model is JointKeys else model.__name__: own}
    add_structure_keys(schema["$defs"])
    for name, section in {"ProjectFile": schema, **schema["$defs"]}.items():
        section.pop("title", None)
        if name not in _WHOLE:
            section.pop("required", None)
        for key, entry in section["properties"].items():
            entry.pop("title", None)
            if entry.get("default") in (None, "", []):
                entry.pop("default", None)
            if text := hint(name, key):
                entry["description"] = text
    keys = schema["properties"]
    keys["details"]["additionalProperties"] = _CONNECTION
    keys["connections"]["items"] = {"allOf": [_CONNECTION, {"required": ["id"]}]}
    keys["joints"]["items"] = {"$ref": "#/$defs/Joint"}
    keys["structures"]["items"] = {"allOf": [{"$ref": "#/$defs/StructureKeys"}, {"required": ["id", "members"]}]}
    for section in ("Bolts", "HangerBolts", "ColumnBolts"):
        grade = schema["$defs"][section]["properties"]["grade"]
        grade["default"] = grade["anyOf"][0]["enum"][0]
    for case in schema["$defs"]["Transverse"]["properties"].values():  # a named case too may be a list, which adds
        case["anyOf"] = [
            form | {"additionalProperties": SEVERAL} if form["type"] == "object" else form for form in case["anyOf"]
        ]
    # Draft 7 is the one that every YAML editor reads.
    text = json.dumps({**schema, "description": "A steel-calcs project file."})
    text = text.replace('"#/$defs/', '"#/definitions/').replace('"$defs":', '"definitions":')
    return {"$schema": "http://json-schema.org/draft-07/schema#", **json.loads(text)}


def schema_text() -> str:
    return json.dumps(project_schema(), indent=1) + "\n"
