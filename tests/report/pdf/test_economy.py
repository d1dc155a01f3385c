"""What keeps a build quick and its memory small, judged by counts and never by a clock."""

import ctypes.util
import io
import sys
import threading
from functools import partial

import pikepdf
import pytest

from calcs.assets import PAPER
from calcs.report.parts import Part
from calcs.report.pdf import layout, pango, pool
from calcs.report.pdf.pool import Errand, WorkerPool
from calcs.report.pdf.stack import with_room
from calcs.report.templates import Theme

linux = pytest.mark.skipif(sys.platform != "linux", reason="it is about Linux")


def laid_out(body):
    return layout.lay_out(layout.Task(Part("a", "Subject", "A", body), PAPER["letter"], Theme()))


def test_a_worker_that_falls_idle_takes_the_heaviest_errand(monkeypatch):
    begun, all_queued = threading.Event(), threading.Event()

    def exchange(worker, errand):
        begun.set()
        all_queued.wait()
        return errand.call()

    def errands():
        for weight in (0, 1, 9, 5):
            yield Errand(partial(str, weight), "counts", weight)
            begun.wait()
        all_queued.set()

    monkeypatch.setattr(pool, "_START", "input()")
    made = []
    monkeypatch.setattr(pool, "_exchange", lambda *both: made.append(exchange(*both)) or made[-1])
    with WorkerPool() as workers:
        assert dict(workers.answers(errands(), 1)) == {0: "0", 1: "1", 2: "9", 3: "5"}
    assert made == ["0", "9", "5", "1"]


@linux
def test_deep_calls_map_no_memory():
    import resource

    def dive(depth):
        return depth and dive(depth - 1)

    def faults():
        before = resource.getrusage(resource.RUSAGE_THREAD).ru_minflt
        for _ in range(500):
            dive(400)  # more than 16 KB of frames
        return resource.getrusage(resource.RUSAGE_THREAD).ru_minflt - before

    if sys.gettrace():
        pytest.skip("a tracer takes memory of its own")
    assert with_room(faults) < 250


@linux
def test_only_names_from_other_systems_go_unsought(monkeypatch):
    monkeypatch.setattr(ctypes.util, "find_library", str.upper)
    with pango._no_search_for_dlls():
        foreign = ("libgobject-2.0-0", "pango-1.0-0", "fontconfig-1", "libharfbuzz-vector.0.dylib")
        assert not any(map(ctypes.util.find_library, foreign))
        assert all(map(ctypes.util.find_library, ("gobject-2.0", "pango-1.0", "harfbuzz", "fontconfig", "c")))
    assert ctypes.util.find_library is str.upper


def test_ligatures_are_off_without_the_style_that_makes_weasyprint_leak():
    letters = {text for _, _, text in laid_out("<p>office flat</p><p class='e'><i>fi</i></p>").glyphs}
    assert {"f", "i", "l"} <= letters and all(len(text) == 1 for text in letters)
    assert "font-variant" not in Theme().stylesheet() and "font-feature" not in Theme().stylesheet()


@pytest.mark.parametrize(("color", "is_kept"), [("red", False), ("lab(50 40 60)", True)])
def test_color_spaces_are_kept_only_where_they_are_used(color, is_kept):
    with pikepdf.open(io.BytesIO(laid_out(f"<p style='color: {color}'>a</p>").pdf)) as pdf:
        assert ("/ColorSpace" in pdf.pages[0].Resources) == is_kept
