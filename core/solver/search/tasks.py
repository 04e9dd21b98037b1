"""The parts of a search that can run side by side, in worker processes.

A search is a generator that submits tasks, and yields each that it must wait for. What it submits
depends only on the values of earlier tasks, each with random numbers of its own, and never on which
ends first. So the road is the same for any number of workers, and searches can share them.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable
from dataclasses import dataclass
from typing import Any, Callable, TypeVar

import numpy as np

from ...workers import Check, Future, Workers
from ..budget import Budget
from ..problem import Problem
from ..tuning import ByGround, Effort

T = TypeVar("T")
Waiting = Generator[Future, None, T]
"""A part of a search that waits for tasks, and returns a `T`."""


class Tasks:
    def __init__(self, problem: Problem, budget: Budget, workers: Workers) -> None:
        # Searches that are only steered differently send one problem, and build its tables once.
        self._shared, self.budget, self._workers = (
            workers.share(problem.unsteered),
            budget,
            workers,
        )
        self.problem = problem
        """That of the tasks to come. It may be steered anew."""

    def submit(self, function: Callable[..., T], *arguments: object) -> Future[tuple[T, float]]:
        """Queues `function(problem, *arguments, budget)`."""
        budget, seed = self.budget, int(self.budget.rng.integers(2**62))
        steering = {"constraint": self.problem.constraint, "is_strict": self.problem.is_strict}
        task = _Task(function, arguments, steering, budget.efforts, budget.is_hard, seed)
        return self._workers.submit(_run, self._shared, task)

    def value(self, task: Future[tuple[T, float]]) -> Waiting[T]:
        """Its work is charged to the search's budget."""
        while not task.done():
            yield task
        value, steps = task.result()
        self.budget.step(steps)
        return value

    def values(self, tasks: Iterable[Future[tuple[T, float]]]) -> Waiting[list[T]]:
        found = []
        for task in list(tasks):
            found.append((yield from self.value(task)))
        return found


def run_together(searches: Iterable[Waiting[None]], workers: Workers) -> None:
    """Takes each on whenever the task that it waits for is done."""
    awaited: dict[Waiting[None], Future | None] = dict.fromkeys(searches)
    while awaited:
        for search, task in list(awaited.items()):
            if task is None or task.done():
                awaited[search] = next(search, None)
        awaited = {search: task for search, task in awaited.items() if task is not None}
        workers.wait(task for task in awaited.values() if task is not None)


@dataclass(frozen=True)
class _Task:
    function: Callable
    arguments: tuple
    steering: dict
    efforts: ByGround[Effort]
    is_hard: bool
    seed: int


def _run(check: Check, problem: Problem, task: _Task) -> tuple[Any, float]:
    budget = Budget(task.efforts, np.random.default_rng(task.seed), lambda fraction, stage: check())
    budget.is_hard, problem = task.is_hard, problem.steered(**task.steering)
    return task.function(problem, *task.arguments, budget), budget.steps
