"""Getting each part's pages: from the cache, from workers, or from this process."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile

from calcs.report.cache import Cache
from calcs.report.parts import CONTENTS, Document, Listed, Part
from calcs.report.pdf import runs
from calcs.report.pdf.fonts import Glyphs
from calcs.report.pdf.layout import RenderedPart, Task, dumped_pages, lay_out
from calcs.report.pdf.pango import pango_version
from calcs.report.pdf.pool import Errand, WorkerPool, usable_cores
from calcs.report.pdf.stack import with_room
from calcs.report.pdf.subsets import subset_of
from calcs.report.templates import render

Progress = Callable[[int, int], None]
_RECIPES_PER_WORKER = 3  # fewer do not repay the start of a process
_MOST_WORKERS = 8
_TAGS_OF_A_RECIPE = 2000  # about, for one that is not written out yet
_FEW_RECIPES = 30  # fewer are written out in this process, which spares each worker the import of all the checks
_LARGE = 300  # with more parts, the process that joins them lays none out, and so keeps its memory for the pages


def _lay_out_here(task: Task) -> RenderedPart:
    """Lay a part out in this process.

    A layout's boxes refer to each other, so only the garbage collector frees them. Collected at once, while they are the
    youngest generation, they are walked one time and nothing older is walked at all.
    """
    collecting = gc.isenabled()
    gc.disable()
    try:
        return with_room(lambda: lay_out(task))
    finally:
        gc.collect(0)
        if collecting:
            gc.enable()


def _with_html(task: Task) -> Task:
    """The task with its body written out, in place of the recipe for it."""
    return replace(task, part=replace(task.part, body=task.part.html(for_pdf=True)))


def _errand(task: Task) -> Errand:
    """Layout takes time by the number of tags."""
    body = task.part.body
    weight = body.count("<") if isinstance(body, str) else _TAGS_OF_A_RECIPE
    return Errand(partial(dumped_pages, task), f"laid out '{task.part.subject}'", weight)


class Renderer:
    """Lays a document's parts out, here or in workers. With `workers_only`, this process never imports WeasyPrint."""

    def __init__(self, document: Document, cache: Cache, jobs: int | None, pool: WorkerPool) -> None:
        self.document, self.cache, self.jobs, self.pool = document, cache, jobs, pool
        self.workers_only = jobs != 1 and (pool.standing > 0 or len(document.parts) > _LARGE)
        asking = [Errand(pango_version, "lays out the pages")]
        self.pango = dict(pool.answers(asking, 1))[0] if self.workers_only else pango_version()
        self.glyphs: set[tuple[int, int, str]] = set()

    def _take_glyphs(self, rendered: RenderedPart) -> RenderedPart:
        """Move a part's glyphs into the set of the whole document. Parts use much the same ones."""
        self.glyphs.update((font, glyph, text) for font, glyph, text in rendered.glyphs)
        rendered.glyphs = []
        return rendered

    def pages(
        self, parts: Sequence[Part], progress: Progress | None = None, size: tuple[float, float] | None = None
    ) -> list[RenderedPart]:
        tasks = [
            Task(replace(part, attachment=b""), size or self.document.paper, self.document.theme) for part in parts
        ]
        keys = [self.cache.key("pages", self.pango, task.fingerprint()) for task in tasks]
        cached = enumerate(map(self.cache.get, keys))
        found = {i: self._take_glyphs(RenderedPart.load(entry)) for i, entry in cached if entry}
        missing = [i for i in range(len(tasks)) if i not in found]
        # Workers begin on what is written already, while the recipes are written out.
        missing.sort(key=lambda i: not isinstance(parts[i].body, str))
        for number, rendered in self._laid_out([tasks[i] for i in missing]):
            i = missing[number]
            if not rendered.system_fonts:  # the machine's fonts are not in the key
                self.cache.put(keys[i], rendered.dump())
            found[i] = self._take_glyphs(rendered)
            if progress:
                progress(len(found), len(tasks))
        return [found[i] for i in range(len(tasks))]

    def _laid_out(self, tasks: Sequence[Task]) -> Iterator[tuple[int, RenderedPart]]:
        """Each task's number and pages, in any order."""
        recipes = sum(not isinstance(task.part.body, str) for task in tasks)
        worthwhile = self.jobs or min(usable_cores(), _MOST_WORKERS, recipes // _RECIPES_PER_WORKER)
        jobs = max(min(worthwhile, recipes), self.pool.standing, 1)
        if not tasks or (jobs < 2 and not self.workers_only):
            return enumerate(map(_lay_out_here, tasks))
        sent = map(_with_html, tasks) if recipes < _FEW_RECIPES else tasks
        # They are loaded in this thread, whose memory the joining can reuse.
        return ((number, RenderedPart.load(data)) for number, data in self.pool.answers(map(_errand, sent), jobs))

    def subsets(self, glyphs: Glyphs) -> dict[int, bytes]:
        """Each bundled font, cut down to its glyphs. Standing workers share that, and have fontTools loaded already."""
        keys = {index: self.cache.key("font", index, sorted(used)) for index, used in glyphs.items()}
        found = {index: entry for index, key in keys.items() if (entry := self.cache.get(key))}
        missing = [index for index in glyphs if index not in found]
        calls = [partial(subset_of, index, sorted(glyphs[index])) for index in missing]
        made: Iterator[tuple[int, bytes]] = enumerate(call() for call in calls)
        if self.workers_only:
            made = self.pool.answers((Errand(call, "cut the fonts") for call in calls), max(self.pool.standing, 1))
        for number, entry in made:
            found[missing[number]] = entry
            self.cache.put(keys[missing[number]], entry)
        return found

    def every_part(self, progress: Progress | None) -> list[tuple[Part, RenderedPart]]:
        """The document's parts as they are joined, with any table of contents put second."""
        parts = list(self.document.parts)
        followers = list(takewhile(lambda part: part.runs_on, parts[1:])) if self.document.has_contents else []
        del parts[1 : 1 + len(followers)]
        parts = runs.run_together(parts)
        pairs = list(zip(parts, self.pages(parts, progress), strict=True))
        return self.with_contents(pairs, followers) if self.document.has_contents else pairs

    def with_contents(
        self, pairs: list[tuple[Part, RenderedPart]], followers: Sequence[Part]
    ) -> list[tuple[Part, RenderedPart]]:
        """The contents lists its `followers`, and its length moves every page after it.

        So it is laid out again until it says where they stand, and its length stays the same.
        """
        count, start = 1 + len(pairs) // 42, 1 + len(pairs[0][1].sizes)
        own = [Listed(part, f"{CONTENTS}.1", start, []) for part in followers]
        while True:
            entries, page = list(own), start + count
            for part, rendered in pairs[1:]:
                entries += runs.listed(part, rendered, page)
                page += len(rendered.sizes)
            (contents,) = runs.run_together([self.document.contents(entries), *followers])
            (rendered,) = self.pages([contents])
            _, *found = runs.listed(contents, rendered, start)
            if len(rendered.sizes) == count and [one.page for one in found] == [one.page for one in own]:
                return [pairs[0], (contents, rendered), *pairs[1:]]
            count, own = len(rendered.sizes), found

    def title_block(self, size: tuple[float, ...]) -> RenderedPart:
        body = render("title_block.html", self.document.theme, project=self.document.identity)
        return self.pages([Part("frame", "", "", body)], size=(size[0], size[1]))[0]
