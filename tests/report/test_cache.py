"""The cache never serves a stale page."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from calcs.report import cache
from calcs.report.pdf import renderer
from tests import pdfs
from tests.pdfs import ROD, build
from tests.support import ANGLE


@pytest.fixture
def laid(monkeypatch, tmp_path):
    """The keys of the parts that were laid out, not taken from a cache of this test's own."""
    monkeypatch.setenv("CALCS_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    keys, real = [], renderer.lay_out
    monkeypatch.setattr(renderer, "lay_out", lambda task: keys.append(task.part.key) or real(task))
    return keys


def test_only_what_changed_is_laid_out_again(calcs, tmp_path, laid):
    build(calcs, tmp_path / "job", ROD, ROD)
    laid.clear()
    build(calcs, tmp_path / "job", ROD, ROD)
    assert laid == []
    build(calcs, tmp_path / "job", ROD, {**ROD, "loads": {"Pu": "11 kip"}})
    assert laid == ["cover", "sheets-C2", "contents"]  # the summary follows the contents


def test_each_thing_that_affects_a_page_is_in_the_key(calcs, tmp_path, laid, monkeypatch):
    job = tmp_path / "job"
    (job / "templates").mkdir(parents=True)
    noted, args, settings = {**ROD, "notes": "![x](a.png)"}, [], {}
    changes = [
        lambda: Image.new("L", (9, 9)).save(job / "a.png"),
        lambda: Image.new("L", (9, 12)).save(job / "a.png"),
        lambda: (job / "templates" / "style.css").write_text("h1 {color: red}"),
        lambda: settings.update(method="LRFD"),  # no longer a default
        lambda: settings.update(paper="A4"),
        lambda: args.extend(["--detail", "governing"]),
        lambda: monkeypatch.setattr(cache, "program_digest", lambda: b"other code or libraries"),
    ]
    for change in changes:
        change()
        laid.clear()
        cached = build(calcs, job, noted, args=args, **settings).read_bytes()
        assert "sheets-C1" in laid
    assert cached == build(calcs, job, noted, args=[*args, "--no-cache"], **settings).read_bytes()


def test_the_program_digest_covers_code_and_libraries(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "PACKAGE", tmp_path)
    digests = []
    for change in (
        lambda: (tmp_path / "a.py").write_text("1"),
        lambda: (tmp_path / "a.py").write_text("2"),
        lambda: monkeypatch.setattr(cache.metadata, "version", str),
    ):
        change()
        digests.append(cache.program_digest.__wrapped__())
    assert len(set(digests)) == 3


def test_a_large_job_is_laid_out_wholly_by_workers_and_gives_the_same_bytes(calcs, tmp_path, laid, monkeypatch):
    usual = build(calcs, tmp_path / "job", ROD, args=["--no-cache"]).read_bytes()
    laid.clear()
    monkeypatch.setattr(renderer, "_LARGE", 1)
    assert build(calcs, tmp_path / "job", ROD).read_bytes() == usual and not laid


def test_damaged_entries_are_rebuilt(calcs, tmp_path, laid):
    good = build(calcs, tmp_path / "job", ANGLE).read_bytes()
    entries = sorted((tmp_path / "cache").iterdir())
    contents = [entry.read_bytes() for entry in entries]
    for i, entry in enumerate(entries):
        entry.write_bytes([b"", contents[i][:-9], contents[i - 1], contents[i].replace(b"1", b"2")][i % 4])
    assert build(calcs, tmp_path / "job", ANGLE).read_bytes() == good


def test_a_cache_that_cannot_be_written_does_no_harm(calcs, tmp_path, laid):
    (tmp_path / "cache").write_text("a file in the folder's place")
    assert "Rod rupture" in pdfs.text(build(calcs, tmp_path / "job", ROD))


def test_size_is_bounded_by_dropping_the_least_recently_used(tmp_path, laid, monkeypatch):
    monkeypatch.setattr(cache, "LARGEST", 3500)
    store = cache.Cache()
    keys = [store.key(i) for i in range(6)]
    for age, key in enumerate(keys):
        store.put(key, bytes(1000))
        os.utime(store.folder / key, (age, age))
    (store.folder / "other").write_bytes(bytes(9000))
    store.get(keys[0])
    store.trim()
    assert {path.name for path in store.folder.iterdir()} == {keys[0], keys[4], keys[5], "other"}


def test_writers_and_readers_at_once_see_whole_entries_or_none(laid):
    store, data = cache.Cache(), os.urandom(200_000)

    def use(_):
        store.put(store.key("same"), data)
        return store.get(store.key("same"))

    with ThreadPoolExecutor(6) as pool:
        assert set(pool.map(use, range(60))) - {None} == {data}
