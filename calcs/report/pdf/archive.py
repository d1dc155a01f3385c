"""What makes the joined pages an archival, signable file: PDF/A-3 metadata, embedded files, a signature field."""

from __future__ import annotations

import importlib.util
import mimetypes
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pikepdf
from pikepdf import Dictionary, Name

from calcs.errors import printable
from calcs.report.parts import Embedded
from calcs.report.pdf.navigation import annotate
from calcs.version import PROGRAM

SIGNATURE_FIELD = "EngineerSeal"
_TYPES = {".yaml": "application/yaml", ".md": "text/markdown"}


def _stamp(date: str) -> str:
    return f"D:{date.replace('-', '')}000000Z"


def describe(pdf: pikepdf.Pdf, identity: dict[str, Any], title: str, level: str) -> None:
    """Write the file's metadata. Every date is the package's own, so that the same input gives the same bytes.

    `level` is that of PDF/A-3, U or B, or empty for no claim.
    """
    author = identity["firm"]["name"] or identity["engineer"]["name"]
    with pdf.open_metadata(set_pikepdf_as_editor=False) as xmp:
        xmp["dc:title"] = printable(title if title == identity["name"] else f"{identity['name']}: {title}")
        if author:
            xmp["dc:creator"] = [printable(author)]
        about = (
            identity["number"] and f"Job {identity['number']}",
            identity["revision"] and f"Revision {identity['revision']}",
        )
        xmp["dc:description"] = printable(". ".join(filter(None, (title, *about, identity["mark"]))))
        xmp["xmp:CreatorTool"] = xmp["pdf:Producer"] = PROGRAM
        xmp["xmp:CreateDate"] = xmp["xmp:ModifyDate"] = f"{identity['date']}T00:00:00+00:00"
        if level:
            xmp["pdfaid:part"], xmp["pdfaid:conformance"] = "3", level
    spec = importlib.util.find_spec("weasyprint")
    assert spec and spec.origin
    profile = pdf.make_stream((Path(spec.origin).parent / "pdf" / "sRGB2014.icc").read_bytes(), N=3)
    intent = Dictionary(
        Type=Name.OutputIntent,
        S=Name.GTS_PDFA1,
        OutputConditionIdentifier="sRGB IEC61966-2.1",
        DestOutputProfile=profile,
    )
    pdf.Root.OutputIntents, pdf.Root.Lang = [intent], "en-US"
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)


def embed(pdf: pikepdf.Pdf, files: Iterable[Embedded], date: str) -> None:
    specs = {}
    types = mimetypes.MimeTypes()  # Python's own table, not the machine's
    for file in files:
        kind = _TYPES.get(Path(file.name).suffix) or types.guess_type(file.name)[0]
        stream = pdf.make_stream(b"", Type=Name.EmbeddedFile, Subtype=Name(f"/{kind or 'application/octet-stream'}"))
        stream.write(file.deflated, filter=Name.FlateDecode, type_check=False)
        stream.Params = Dictionary(Size=file.size, ModDate=_stamp(date))
        spec = Dictionary(Type=Name.Filespec, F=file.name, UF=file.name, EF=Dictionary(F=stream, UF=stream))
        spec.AFRelationship = Name(f"/{file.relationship}")
        specs[file.name] = pdf.make_indirect(spec)
    if specs:
        tree = pikepdf.NameTree.new(pdf)
        for name, spec in specs.items():
            tree[name] = spec
        pdf.Root.Names, pdf.Root.AF = Dictionary(EmbeddedFiles=tree.obj), list(specs.values())


def add_signature_field(pdf: pikepdf.Pdf, page: pikepdf.Object, box: list[float]) -> None:
    """Add an empty signature field. Its appearance is empty too, so nothing that looks like a seal is ever drawn."""
    blank = pdf.make_stream(
        b"", Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, box[2] - box[0], box[3] - box[1]], Resources=Dictionary()
    )
    field = pdf.make_indirect(
        Dictionary(
            Type=Name.Annot,
            Subtype=Name.Widget,
            FT=Name.Sig,
            T=SIGNATURE_FIELD,
            TU="Seal and signature",
            Rect=box,
            F=4,
            P=page,
            AP=Dictionary(N=blank),
        )
    )
    annotate(page, field)
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=[field]))
