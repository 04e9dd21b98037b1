"""The queue of tasks, and the threads that hand them to the workers."""

from __future__ import annotations

import itertools
import logging
import threading
from collections.abc import Iterable, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, field
from typing import Any, Callable, Generic, TypeVar
from weakref import WeakValueDictionary

from .blas import one_blas_thread
from .limits import affordable, job_count
from .process import Process, interpreters
from .serve import pack, unpack

Check = Callable[[], None]
"""The caller's heartbeat, which may raise to end the work."""
T = TypeVar("T")

_HEARTBEAT = 0.05

_log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class Shared(Generic[T]):
    """Stands for a large object in a task's arguments. Workers drop the object after its handle."""

    value: T
    key: int
    packed: _Packed | None
    """`None` if no worker can have it."""


@dataclass(frozen=True)
class _Packed:
    data: bytes
    needs: dict[int, Shared]
    """The shared objects that it refers to, directly or not, by key."""

    @property
    def values(self) -> dict[int, object]:
        return {key: shared.value for key, shared in self.needs.items()}


@dataclass(eq=False)
class Future(Generic[T]):
    _workers: Workers
    _outcome: tuple[Any, BaseException | None] | None = field(default=None, init=False)

    def done(self) -> bool:
        return self._outcome is not None

    def cancel(self) -> None:
        """A worker that has begun it goes on to the end, and the value is thrown away."""
        self._workers._settle(self, (None, CancelledError()))

    def result(self) -> T:
        while self._outcome is None:
            self._workers.wait([self])
        value, error = self._outcome
        if error is not None:
            raise error
        return value


class Workers:
    """Processes that last as long as the `with` block. Only the thread that opens it may use it."""

    def __init__(
        self, jobs: int | None = 1, check: Check = lambda: None, modules: Sequence[str] = ()
    ) -> None:
        """With one job, all runs in this process. A worker imports `modules` before it is ready."""
        self.jobs = min(job_count(jobs), affordable(0))
        self._check, self._modules = check, modules
        self._exits = ExitStack()
        self._keys = itertools.count()
        self._shared: WeakValueDictionary[int, Shared] = WeakValueDictionary()
        """By the `id` of the value."""
        self._changed = threading.Condition()
        """Guards all that follows."""
        self._queue: dict[Future, _Packed] = {}
        self._returned: dict[Future, _Packed] = {}
        """The tasks that only this process may run."""
        self._processes: list[Process] = []
        self._kept = self.jobs if self.jobs > 1 else 0
        self._ready = self._lost = 0
        self._threads = [
            threading.Thread(target=self._attend, args=(number,), daemon=True)
            for number in range(self._kept)
        ]

    def __enter__(self) -> Workers:
        self._exits.enter_context(one_blas_thread())
        self._exits.callback(self._end_workers)
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._exits.close()

    @property
    def ready(self) -> int:
        """How many workers are taking tasks."""
        return self._ready

    def share(self, value: T) -> Shared[T]:
        """Pickled now, and sent once to each worker that needs it. Nobody may change it after.

        Where it is part of a task, of that task's value or of another shared object, it is only
        referred to.
        """
        with self._changed:
            if (known := self._shared.get(id(value))) is not None:
                return known
            try:
                packed = self._pack(value) if self._kept else None
            except Exception as error:
                _log.info("A %s cannot go to the workers: %s", type(value).__name__, error)
                packed = None
            self._shared[id(value)] = shared = Shared(value, next(self._keys), packed)
            size = sum(len(one.packed.data) for one in self._shared.values() if one.packed)
            self._keep(affordable(size))
        return shared

    def submit(self, function: Callable[..., T], *arguments: object) -> Future[T]:
        """Queues `function(check, *arguments)`. Wherever it runs, it gets copies of them."""
        with self._changed:
            task = self._pack((function, arguments))
            future: Future[T] = Future(self)
            can_travel = all(shared.packed for shared in task.needs.values())
            (self._queue if can_travel else self._returned)[future] = task
            self._changed.notify_all()
        return future

    def wait(self, futures: Iterable[Future]) -> None:
        """Until one of them is done. Where workers are lacking, it runs tasks meanwhile."""
        awaited = set(futures)
        while awaited:
            self._check()
            with self._changed:
                if any(future.done() for future in awaited):
                    return
                if not (taken := self._take_here(awaited)):
                    self._changed.wait(_HEARTBEAT)
                    continue
            self._run_here(*taken)

    def _end_workers(self) -> None:
        with self._changed:
            self._keep(0)
            for process in self._processes:
                process.kill()
        for thread in self._threads:
            thread.join()

    def _pack(self, value: object) -> _Packed:
        needs: dict[int, Shared] = {}
        by_id = dict(self._shared)

        def key_of(part: object) -> int | None:
            shared = part if isinstance(part, Shared) else by_id.get(id(part))
            if shared is None:
                return None
            needs.update({shared.key: shared, **(shared.packed.needs if shared.packed else {})})
            return shared.key

        return _Packed(pack(value, key_of), needs)

    def _keep(self, count: int) -> None:
        self._kept = min(self._kept, count)
        self._changed.notify_all()

    def _settle(self, future: Future, outcome: tuple[Any, BaseException | None]) -> None:
        with self._changed:
            self._queue.pop(future, None)
            self._returned.pop(future, None)
            future._outcome = future._outcome or outcome
            self._changed.notify_all()

    def _take_here(self, awaited: set[Future]) -> tuple[Future, _Packed] | None:
        """The earliest awaited task that falls to this process."""
        for tasks in (self._returned, self._queue if self._lost or not self._ready else {}):
            for future in tasks:
                if future in awaited:
                    return future, tasks.pop(future)
        return None

    def _run_here(self, future: Future, task: _Packed) -> None:
        interruptions = []

        def check() -> None:
            try:
                self._check()
            except Exception as error:
                interruptions.append(error)
                raise

        function, arguments = unpack(task.data, task.values)
        try:
            self._settle(future, (function(check, *arguments), None))
        except Exception as error:
            if error in interruptions:
                raise
            self._settle(future, (None, error))
        finally:
            self._give_back(future, task)

    def _give_back(self, future: Future, task: _Packed) -> None:
        with self._changed:
            if not future.done():
                self._returned[future] = task
                self._changed.notify_all()

    def _attend(self, number: int) -> None:
        """A thread's work: starts one worker, and feeds it until it is lost or no longer kept."""
        for interpreter in interpreters():
            with suppress(OSError, EOFError), closing(Process(interpreter)) as process:
                with self._changed:
                    if number >= self._kept:
                        return
                    self._processes.append(process)
                process.prepare(self._modules)
                self._feed(number, process)
                break
            if number >= self._kept:
                return
        with self._changed:
            if number < self._kept:
                _log.info("Worker %d is lost, and this process does its work", number + 1)
                self._lost += 1

    def _feed(self, number: int, process: Process) -> None:
        with self._changed:
            self._ready += 1
        try:
            while self._run_next(number, process):
                pass
        finally:
            with self._changed:
                self._ready -= 1

    def _run_next(self, number: int, process: Process) -> bool:
        """Returns whether the worker can take another task."""
        with self._changed:
            self._changed.wait_for(lambda: self._queue or number >= self._kept)
            if number >= self._kept:
                return False
            task = self._queue.pop(future := next(iter(self._queue)))
            alive = [shared.key for shared in self._shared.values()]
        needed = {key: one.packed.data for key, one in task.needs.items() if one.packed}
        try:
            self._settle(future, unpack(process.run(task.data, needed, alive), task.values))
        except Exception:
            # The task may be what ended the worker, so no other worker gets it.
            self._give_back(future, task)
            return False
        return True
