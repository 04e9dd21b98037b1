"""Runs functions in other processes, with the same values as if they had run in this one.

    with Workers(jobs, check) as workers:
        shared = workers.share(problem)
        futures = [workers.submit(descend, shared, seed) for seed in seeds]
        roads = [future.result() for future in futures]  # Each is descend(check, problem, seed).

`multiprocessing` is of no use inside QGIS, where `sys.executable` may be QGIS itself. `pool` hands
out the tasks, `process` starts a worker and talks to it, and `serve` is the worker's program.
"""

from .blas import one_blas_thread
from .pool import Check, Future, Shared, Workers

__all__ = ["Check", "Future", "Shared", "Workers", "one_blas_thread"]
