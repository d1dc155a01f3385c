"""Workers that start early and stay between builds change no byte, and none is left behind."""

import subprocess
import sys

import pytest

import calcs
from calcs.api import run_build
from calcs.outputs import Output
from calcs.report.documents import Printing
from calcs.report.pdf.pango import pango_version
from calcs.report.pdf.pool import Errand, WorkerPool
from tests.pdfs import ROD
from tests.support import ANGLE, write_project


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    return write_project(tmp_path / "job", ROD, ANGLE)


def alone(job):
    return calcs.build(job, job / "alone.pdf", jobs=1, cache=False).read_bytes()


def built_by(pool, job, **printing):
    run_build(job, Output(job / "out.pdf"), (), "full", None, (), Printing(cache=False, pool=pool, **printing))
    return (job / "out.pdf").read_bytes()


def test_standing_workers_serve_one_build_after_another(job):
    with WorkerPool(standing=2) as pool:
        workers = list(pool._workers)
        assert list(pool.answers([Errand(pango_version, "asks")], 1)) == [(0, pango_version())]
        assert built_by(pool, job) == alone(job)
        write_project(job, {**ROD, "title": "Changed"}, ANGLE, ROD)
        assert built_by(pool, job, jobs=3) == alone(job)
        assert pool._workers == workers and len(workers) == 2
    assert all(worker.poll() is not None for worker in workers)


def test_a_worker_that_was_ended_between_builds_is_replaced(job):
    with WorkerPool(standing=1) as pool:
        pool._workers[0].kill()
        pool._workers[0].wait()
        assert built_by(pool, job) == alone(job)


def test_pages_of_a_build_that_was_stopped_do_not_reach_the_next(job):
    def stop(done, total):
        raise KeyboardInterrupt

    with WorkerPool(standing=2) as pool:
        with pytest.raises(KeyboardInterrupt):
            built_by(pool, job, progress=stop)
        assert built_by(pool, job) == alone(job)


def test_the_command_leaves_weasyprint_to_its_worker(job):
    code = "import sys; from calcs.cli import main; main(); sys.exit('weasyprint' in sys.modules)"
    words = ["build", job, "-o", job / "out.pdf", "--no-cache", "--jobs", "2"]
    done = subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert (job / "out.pdf").read_bytes() == alone(job)


def test_an_input_error_is_all_that_is_said_though_a_worker_was_starting(job):
    write_project(job, {**ROD, "lods": {}})
    command = [sys.executable, "-m", "calcs", "build", job, "-o", job / "out.pdf", "--jobs"]
    early, none = (subprocess.run([*command, jobs], capture_output=True, text=True) for jobs in "21")
    assert early.returncode == 2 and "Did you mean loads" in early.stderr and early.stderr == none.stderr
