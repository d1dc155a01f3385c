"""The JSON Schema of the project file, for editors."""

from __future__ import annotations

import json
from typing import Any

from calcs.project.model.fields import SEVERAL
from calcs.project.model.help import description
from calcs.project.model.joint import JointKeys
from calcs.project.model.node import NodeKeys
from calcs.project.model.project import ProjectFile
from calcs.project.model.structure import ChordBracing, StructureKeys
from calcs.project.model.structure_loads import ByCase
from calcs.project.model.structure_schema import add_structure_keys

# A key that these sections need may come from a detail or from the defaults, so the schema does not ask for it.
_WHOLE = ("ProjectFile", "Identity", "Revision", "Document", "Schedule", "ForceTableKeys", "Truss")
_CONNECTION = {"$ref": "#/$defs/Connection"}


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
            if text := description(name, key):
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
