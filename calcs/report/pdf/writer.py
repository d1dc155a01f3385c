"""Writing parts as one PDF."""

from __future__ import annotations

import io
from typing import Any

import pikepdf

from calcs.outputs import Output
from calcs.report.cache import Cache
from calcs.report.parts import Document
from calcs.report.pdf import archive
from calcs.report.pdf.fonts import by_font
from calcs.report.pdf.join import Joiner
from calcs.report.pdf.pool import WorkerPool
from calcs.report.pdf.renderer import Progress, Renderer


class _DeferredErrorFile(io.BufferedWriter):
    """A file that keeps a failed write in `failure`. qpdf aborts the process if a write raises while it makes the file's id."""

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        try:
            return len(data) if self.failure else super().write(data)
        except OSError as error:
            self.failure = error
            return len(data)

    def flush(self) -> None:
        try:
            super().flush()
        except OSError as error:
            self.failure = error


def write_pdf(
    document: Document, output: Output, cache: Cache, jobs: int | None, progress: Progress | None, pool: WorkerPool
) -> tuple[int, list[str]]:
    """Write the PDF. Returns the number of pages, and any warnings."""
    try:
        renderer = Renderer(document, cache, jobs, pool)
        pairs = renderer.every_part(progress)
        sizes = dict.fromkeys(tuple(size) for _, rendered in pairs for size in rendered.sizes)
        title_blocks = {size: renderer.title_block(size) for size in sizes}
        glyphs = by_font(renderer.glyphs)
        subsets = renderer.subsets(glyphs)
    except BaseException:  # Ctrl-C too: a worker may be in the middle of a part
        pool.stop()
        raise
    pool.stop(keep=pool.standing)
    subjects = [(part.subject, rendered) for part, rendered in pairs]
    subjects += [("Title block", rendered) for rendered in title_blocks.values()]
    by_message = {message: subject for subject, rendered in subjects for message in rendered.warnings}
    warnings = [f"{subject}: {message}" for message, subject in by_message.items()]
    unprinted = any(".notdef" in warning for warning in warnings)
    if unprinted:
        warnings.append(
            "No font here has some characters of the input. They are left blank, and the file is not PDF/A."
        )
    joiner = Joiner(pairs, title_blocks, glyphs, subsets)
    seal = next(((part, rendered.anchors["seal"]) for part, rendered in pairs if "seal" in rendered.anchors), None)
    with joiner.join() as pdf:
        if seal:
            part, (page, box) = seal
            archive.add_signature_field(pdf, joiner.pages[joiner.starts[part.key] + page], box)
        archive.embed(pdf, document.files, document.identity["date"])
        level = "U" if joiner.in_unicode else "B"
        archive.describe(pdf, document.identity, document.title, level if document.archival and not unprinted else "")
        with output.replacing() as scratch, _DeferredErrorFile(io.FileIO(scratch, "w")) as file:
            pdf.save(
                file, min_version="1.7", deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate
            )
            file.flush()
            if file.failure:
                raise file.failure
    return joiner.total, warnings
