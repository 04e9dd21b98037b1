import os
import subprocess
import sys
from concurrent.futures import CancelledError
from contextlib import contextmanager
from pathlib import Path

import pytest
import worker_tasks as tasks
from processes import is_running, until, workers_of
from worker_tasks import Load

from corridor_designer import api
from corridor_designer.core.workers import Workers, limits, pool

HERE = os.getpid()
ROOT = Path(__file__).parents[2]


@contextmanager
def started(jobs=2, check=lambda: None):
    with Workers(jobs, check) as workers:
        until(lambda: jobs == 1 or workers.ready == jobs)
        yield workers
    assert not workers_of(HERE)


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_task_gives_the_same_wherever_it_runs(jobs):
    with started(jobs) as workers:
        assert (workers.submit(tasks.where).result() == HERE) == (jobs == 1)
        values = [1]
        future = workers.submit(tasks.append, values)
        values.append(2)
        assert (future.result(), values) == ([1, 0], [1, 2])
        shared = workers.share(Load("ground"))
        outer = workers.share(Load(shared.value))
        assert workers.submit(tasks.echo, [outer]).result()[0] is outer.value
        with pytest.raises(api.NoRoadError) as refusal:
            workers.submit(tasks.refuse).result()
        assert refusal.value.message.values == {"place": "the pass"}
        assert workers.ready == (jobs if jobs > 1 else 0)


def test_tasks_are_handed_out_while_the_caller_is_away():
    with started() as workers:
        futures = [workers.submit(tasks.echo, number) for number in range(20)]
        until(lambda: all(future.done() for future in futures))
        assert [future.result() for future in futures] == list(range(20))


def test_a_shared_object_is_sent_once_and_dropped_after_its_handle(tmp_path):
    with started() as workers:
        workers.submit(tasks.spin, tmp_path)  # Leaves one worker for the rest.
        shared = workers.share(Load("first"))
        assert {workers.submit(tasks.loads, shared).result()[1:] for _ in range(3)} == {(1, 1)}
        shared = workers.share(Load("second"))
        assert workers.submit(tasks.loads, shared).result()[1:] == (2, 1)


def test_what_cannot_be_pickled_is_worked_on_here():
    with started() as workers:
        assert workers.submit(tasks.where, workers.share(lambda: 0)).result() == HERE
        assert workers.submit(tasks.where).result() != HERE


def test_the_task_of_a_killed_worker_is_done_here():
    with started() as workers:
        assert workers.submit(tasks.die_unless_in, HERE).result() == "survived"
        until(lambda: workers.ready == 1)
        assert workers.submit(tasks.echo, 3).result() == 3


@pytest.mark.parametrize("programs", [[], ["/bin/false", "/no/such/python"]])
def test_all_is_done_here_if_no_worker_can_start(monkeypatch, programs):
    monkeypatch.setattr(pool, "interpreters", lambda: programs)
    with Workers(2) as workers:
        assert workers.submit(tasks.where).result() == HERE


def test_python_is_found_where_the_program_is_qgis(monkeypatch, tmp_path):
    (tmp_path / "qgis").write_text(f"#!/bin/sh\ntouch {tmp_path}/opened")
    (tmp_path / "qgis").chmod(0o755)
    (tmp_path / "sitecustomize.py").write_text("print('Welcome', end='', flush=True)")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "qgis"))
    with started() as workers:
        assert workers.submit(tasks.where).result() != HERE
    assert not (tmp_path / "opened").exists()


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_heartbeat_ends_a_wait_and_the_workers(jobs, tmp_path):
    def check():
        if any(tmp_path.iterdir()):
            raise api.StopAndKeep

    with started(jobs, check) as workers:
        kept = workers.submit(tasks.echo, 1)
        workers.wait([kept])
        endless = workers.submit(tasks.spin, tmp_path)
        with pytest.raises(api.StopAndKeep):
            workers.wait([endless])
        assert not endless.done()
        assert kept.result() == 1


def test_a_cancelled_task_never_runs(tmp_path):
    with started(1) as workers:
        future = workers.submit(tasks.spin, tmp_path)
        future.cancel()
        with pytest.raises(CancelledError):
            future.result()


def test_workers_end_in_mid_task_when_a_parent_of_any_name_is_killed(tmp_path):
    (tmp_path / "road-plugin 2").symlink_to(ROOT)
    (busy := tmp_path / "busy").mkdir()
    program = f"""
import importlib, sys, time
sys.path += [{str(tmp_path)!r}, {str(ROOT / "tests")!r}]
import worker_tasks
module = importlib.import_module("road-plugin 2.core.workers")
with module.Workers(2, modules=[module.__name__]) as workers:
    futures = [workers.submit(worker_tasks.spin, {str(busy)!r}) for _ in range(2)]
    time.sleep(100)
"""
    with subprocess.Popen([sys.executable, "-c", program]) as parent:
        try:
            until(lambda: len(list(busy.iterdir())) == 2)
        finally:
            parent.kill()
    until(lambda: not any(is_running(file.name) for file in busy.iterdir()), 10)


def test_fewer_workers_are_kept_when_much_is_shared(monkeypatch):
    monkeypatch.setattr(limits, "MEMORY", 305_000_000)
    assert Workers(64).jobs == 2
    with started() as workers:
        shared = workers.share(bytes(5_000_000))
        until(lambda: len(workers_of(HERE)) == 1)
        assert workers.submit(tasks.where, shared).result() != HERE


def test_the_number_of_jobs(monkeypatch):
    monkeypatch.delenv("CORRIDOR_JOBS")
    for cores, jobs in [(1, 1), (3, 3), (128, 8)]:
        monkeypatch.setattr(os, "sched_getaffinity", lambda _, cores=cores: range(cores))
        assert Workers(None).jobs == jobs
    monkeypatch.setenv("CORRIDOR_JOBS", " 5 ")
    assert (Workers(None).jobs, Workers(2).jobs) == (5, 2)
    monkeypatch.setenv("CORRIDOR_JOBS", "all")
    for asked in (None, 0, -1, 1.5):
        with pytest.raises(api.InputError, match="whole number from 1 up"):
            Workers(asked)
