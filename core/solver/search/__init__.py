"""One search: the distinct corridors, a start in each, and rounds that improve the best.

1. Stage 1 maps the ground and lists its corridors, cheapest first.
2. The first few get a start each, which is brought to a local minimum and joins a `pool`.
3. In `rounds`, the best take the cheaper parts of the others, and are improved by local search.
4. The winner is finished for the evaluator. If no road passes, all is tried once more.

Roads are shown to the incumbent on the way too, so that a search that is stopped has a result.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...text.messages import Message
from ...workers import Workers
from .. import tuning
from ..baselines.paper import MINIMISERS, paper_start
from ..budget import Budget
from ..corridor.corridors import Survey, survey
from ..incumbent import Incumbent
from ..problem import Problem
from ..refine.candidate import Candidate, ranked
from ..refine.local_search import drop_slight_curves
from ..refusal import nearest_miss, no_way_through
from .agreement import Agreement
from .pool import fill_pool
from .rounds import improve_pool
from .tasks import Tasks, Waiting, run_together


class Search:
    def __init__(
        self, problem: Problem, incumbent: Incumbent, budget: Budget, workers: Workers
    ) -> None:
        self._problem, self._incumbent, self._budget = problem, incumbent, budget
        self._tasks = Tasks(problem, budget, workers)
        self.agreement = Agreement()

    def run(self, method: str = "default", given: Sequence[Candidate] = ()) -> Waiting[None]:
        """Leaves the best road with the incumbent, or raises `NoRoadError`.

        The `given` roads join the pool.
        """
        problem, budget, tasks = self._problem, self._budget, self._tasks
        for attempt in range(tuning.SEARCH_ATTEMPTS):
            budget.is_hard = problem.is_rugged
            budget.begin(Message("Mapping the ground"))
            # From each end in turn. After a failure they list every way, whatever it costs.
            ends = (np.arange(budget.effort.surveys) + attempt) % 2
            surveys = yield from tasks.values(
                tasks.submit(survey, int(end), attempt > 0) for end in ends
            )
            if not (open_ := [one for one in surveys if one.corridors]):
                if attempt:
                    break
                raise no_way_through(problem, surveys[0].line)
            self._allow(open_[0])
            if method in MINIMISERS:
                self._as_in_the_paper(open_[0], method)
            else:
                budget.begin(Message("Laying out corridors"))
                pool, self.agreement = yield from fill_pool(tasks, open_, given, self._incumbent)
                yield from self.conclude(pool)
            if self._incumbent.best is not None:
                return
        raise nearest_miss(problem, self._incumbent.misses)

    def conclude(self, pool: list[Candidate]) -> Waiting[None]:
        """Spends the rest of the budget on the best of a pool, and offers them."""
        budget, incumbent = self._budget, self._incumbent
        budget.begin(Message("Improving curves and grades"))
        best, *others = yield from improve_pool(
            self._tasks, ranked(pool), incumbent, self.agreement
        )
        budget.begin(Message("Checking and pricing"))
        budget.step(max(budget.allowed - budget.steps, 0))
        best = drop_slight_curves(self._tasks.problem, best, budget)
        passed = not (best.is_invalid and best.is_beyond_repair) and incumbent.offer(best.draft)
        for other in others[: tuning.FINALISTS - 1]:
            # Closer sections can find a hairpin too tight, and the fix can cost the best its lead.
            if not other.is_beyond_repair and (not passed or incumbent.is_beaten_by(other)):
                passed |= incumbent.offer(other.draft)
        if not passed and not incumbent.misses:  # A refusal shows how near it came.
            incumbent.offer(best.draft, iterations=0)

    def _allow(self, found: Survey) -> None:
        """A budget for the length and the difficulty of the best path."""
        problem, budget = self._problem, self._budget
        budget.is_hard &= (
            problem.must_wind or found.rate > tuning.HARD_COST_RATIO * problem.unit_cost
        )
        length = min(np.abs(np.diff(found.line)).sum(), problem.longest_budgeted)
        budget.allow(
            max(length / problem.curve_spacing, tuning.SHORTEST_BUDGETED.on(budget.is_hard))
        )

    def _as_in_the_paper(self, found: Survey, method: str) -> None:
        """The numbers of curves and grade changes are set once, and stage 2 is SQP alone."""
        while self._budget.spent < tuning.PAPER_UNTIL:
            self._budget.begin(Message("Searching on the cheap cost"))
            draft = paper_start(self._problem, found, MINIMISERS[method], self._budget)
            self._budget.begin(Message("Refining on the full cost"))
            self._incumbent.offer(draft, tuning.PAPER_ITERATIONS)


def search(
    problem: Problem,
    method: str,
    incumbent: Incumbent,
    budget: Budget,
    given: Sequence[Candidate] = (),
) -> None:
    """`Search.run`, in this process."""
    with Workers(1, lambda: budget.step(0)) as workers:
        run_together([Search(problem, incumbent, budget, workers).run(method, given)], workers)


def conclude(problem: Problem, pool: list[Candidate], incumbent: Incumbent, budget: Budget) -> None:
    """`Search.conclude`, in this process."""
    with Workers(1, lambda: budget.step(0)) as workers:
        run_together([Search(problem, incumbent, budget, workers).conclude(pool)], workers)
