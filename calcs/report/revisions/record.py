"""The record inside a built PDF (its input files, results and fingerprint), and reading a version back."""

from __future__ import annotations

import hashlib
import json
import os
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from calcs.checks.calculation import Options
from calcs.checks.project import every_result, open_project
from calcs.errors import InputError, Problem, Where
from calcs.files import reachable
from calcs.project.hand_values import project_text, schedule_texts, without_hand_values
from calcs.project.model.project import Entry, Project
from calcs.project.raw import flatten
from calcs.report.as_json import FORMAT, JointJson, Json, StructureJson, result_json
from calcs.report.front.identity import latest_revision
from calcs.report.parts import Embedded
from calcs.report.revisions.changes import Inputs, Version
from calcs.report.revisions.structure_inputs import structure_inputs
from calcs.report.revisions.tabled import tabled_inputs
from calcs.results.checks import Status, worst
from calcs.version import PROGRAM

RESULTS, RECORD = "results.json", "record.json"


def inputs_of(entry: Entry) -> Inputs:
    """As typed, with defaults and details filled in, and with forces that came from an analysis table."""
    inputs = flatten(entry.raw)
    del inputs["id"]
    return inputs if entry.is_joint else inputs | tabled_inputs(entry.as_connection)


def input_files(project: Project, others: dict[str, bytes], has_qa: bool) -> dict[str, bytes]:
    """What a package embeds as its input. That holds hand values only if it `has_qa`."""
    files = {**project.folder.read_files, **others}
    if not project.file:
        files["project.yaml"] = json.dumps(project.raw, indent=1).encode()
    if not has_qa:
        own = project.file or "project.yaml"
        files[own] = project_text(files[own], own)
        files = {name: data for name, data in files.items() if all(name != one.file for one in project.hand_cells)}
        files |= schedule_texts(list(project.hand_cells))
    return dict(sorted(files.items()))


def fingerprint(files: dict[str, bytes]) -> str:
    """The first 16 hex digits of the SHA-256 of the files' own SHA-256 digests, in the order of their names."""
    digest = hashlib.sha256(b"".join(hashlib.sha256(data).digest() for data in files.values())).hexdigest()
    return "-".join(digest[i : i + 4] for i in range(0, 16, 4))


def revision_of(project: Project) -> str:
    latest = latest_revision(project.settings.project)
    return latest.id if latest else ""


class Recorder:
    """Compresses the results as they come, so that a large job's are never all in memory."""

    def __init__(self, has_qa: bool) -> None:
        self.has_qa = has_qa
        self.compressor = zlib.compressobj()
        self.chunks: list[bytes] = []
        self.size = 0
        self.statuses: set[Status] = set()
        self.inputs: dict[str, Inputs] = {}
        self.joints: list[Json] = []
        self.structures: list[Json] = []
        self.write(f'{{"format": {FORMAT}, "connections": [')

    def write(self, text: str) -> None:
        self.size += len(text)
        self.chunks.append(self.compressor.compress(text.encode("ascii")))

    def add(self, inputs: Inputs, connection: Json) -> None:
        if isinstance(connection, JointJson):
            self.joints.append(connection)
        elif isinstance(connection, StructureJson):
            self.structures.append(connection)
        else:
            is_first = len(self.inputs) == len(self.joints) + len(self.structures)
            self.write(("" if is_first else ",\n") + json.dumps(connection))
        self.statuses.add(connection["status"])
        self.inputs[connection["id"]] = inputs if self.has_qa else without_hand_values(inputs)

    def embedded(self, project: Project, files: dict[str, bytes], is_memo: bool = False) -> Iterator[Embedded]:
        self.write(f'], "joints": {json.dumps(self.joints)}, "structures": {json.dumps(self.structures)}')
        self.write(f', "status": "{worst(self.statuses)}"}}\n')
        yield Embedded(RESULTS, b"".join((*self.chunks, self.compressor.flush())), self.size, "Data")
        record = {
            "format": FORMAT,
            "program": PROGRAM,
            "revision": revision_of(project),
            "fingerprint": fingerprint(files),
            "inputs": self.inputs,
            **({"memo": True} if is_memo else {}),
        }
        yield Embedded.of(RECORD, json.dumps(record).encode(), "Data")
        for name, data in files.items():
            yield Embedded.of(f"input-{name}" if name in (RESULTS, RECORD) else name, data, "Source")


def read_version(path: Path, options: Options | None = None) -> Version:
    """A built PDF gives the results stored in it; a project is checked now."""
    if path.suffix.lower() == ".pdf":
        return _stored(path)
    return version_of(open_project(path), options or Options())


def version_of(project: Project, options: Options) -> Version:
    found = [result_json(result) for result in every_result(project, options)]
    inputs = {entry.connection.id: inputs_of(entry) for entry in project.entries}
    inputs |= {structure.id: structure_inputs(structure) for structure in project.structures}
    connections = {data["id"]: (inputs[data["id"]], data) for data in found}
    return Version(connections, PROGRAM, revision_of(project))


class Issued(NamedTuple):
    """What a built PDF is. Its `revision` is "" if it has none."""

    revision: str
    is_memo: bool


def stored_revision(path: Path) -> str | None:
    """The revision of the package or memo at `path`: "" if it has none, and None if neither can be read there."""
    found = issued_at(path)
    return found.revision if found else None


def issued_at(path: Path) -> Issued | None:
    if path.suffix.lower() != ".pdf" or not os.path.isfile(reachable(path)):
        return None
    import pikepdf

    try:
        with pikepdf.open(reachable(path), inherit_page_attributes=False) as pdf:
            record = json.loads(pdf.attachments[RECORD].get_file().read_bytes())
            return Issued(str(record["revision"]), "memo" in record)
    except (OSError, pikepdf.PdfError, pikepdf.PasswordError, KeyError, ValueError, TypeError):
        return None


def _stored(path: Path) -> Version:
    import pikepdf

    def refuse(cause: str, remedy: str) -> InputError:
        return InputError([Problem(Where(str(path)), "", cause, remedy)])

    try:
        with pikepdf.open(path) as pdf:
            results, record = (json.loads(pdf.attachments[name].get_file().read_bytes()) for name in (RESULTS, RECORD))
        if record["format"] > FORMAT:
            raise refuse(f"It was built by {record['program']}, in a newer format.", "Upgrade steel-calcs.")
        every = (
            *results["connections"],
            *results.get("joints", ()),
            *map(StructureJson, results.get("structures", ())),
        )
        connections = {data["id"]: (record["inputs"][data["id"]], data) for data in every}
        return Version(connections, record["program"], record["revision"], record["fingerprint"])
    except OSError as error:
        raise refuse(f"The file cannot be read: {error.strerror}.", "Check its name and folder.") from None
    except (pikepdf.PdfError, pikepdf.PasswordError):
        raise refuse("The file is damaged, encrypted or not a PDF.", "Use the file as it was built.") from None
    except (KeyError, ValueError, TypeError):
        raise refuse(
            "The PDF holds no results of steel-calcs.", "Use the file as it was built, not a reprint."
        ) from None
