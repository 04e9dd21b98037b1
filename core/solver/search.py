"""One search: the distinct corridors, a start in each, and rounds that improve the best.

1. Stage 1 maps the ground and lists its corridors, cheapest first.
2. Each of the first few gets a start, which is brought to a local minimum and joins a pool. More
   follow for as long as the best starts disagree.
3. In each round, the roads that could still win take the cheaper parts of the others, and are then
   improved by local search. They are fewer each time, as in successive halving.
4. The rounds end when they gain next to nothing, or when the budget is spent. The winner is then
   finished for the evaluator.

A road is offered to the incumbent early on too, so that a search that is stopped has a result.
"""

from __future__ import annotations

import itertools
import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..text.messages import Message, Quantity, Unit
from ..workers import Workers
from . import tuning
from .baselines.paper import MINIMISERS, paper_start
from .budget import Budget
from .corridor.corridors import Corridor, Survey, survey
from .corridor.starts import reroute, start
from .corridor.wavefront import LABEL
from .incumbent import Incumbent
from .problem import Problem
from .refine.candidate import Candidate
from .refine.crossover import cross_over, joined
from .refine.local_search import converge, drop_slight_curves, improve, parts
from .refusal import nearest_miss, no_way_through
from .tasks import Tasks, Waiting, run_together

_log = logging.getLogger(__name__)


@dataclass
class Agreement:
    """What a search measured of its own sureness."""

    corridors: int = 0
    starts: int = 0
    second_start: float = 0.0
    """The share by which the second-best start cost more than the best."""
    is_hard: bool = False
    last_gain: float = 0.0
    """The share that the last rounds saved."""
    is_settled: bool = False

    def note(self, road: Message | str) -> Message:
        measured = Message(
            "{road}: corridors tried, {corridors}; independent starts, {starts}. The second-best "
            "start cost {gap} more than the best, and the last improvements saved {gain}.",
            road=road,
            starts=self.starts,
            corridors=self.corridors,
            gap=Quantity(self.second_start, Unit.PERCENT, 1),
            gain=Quantity(max(self.last_gain, 0), Unit.PERCENT, 1),
        )
        if self.is_settled:
            return measured
        return Message("{measured} More effort may find a cheaper road.", measured=measured)


class Search:
    def __init__(
        self, problem: Problem, incumbent: Incumbent, budget: Budget, workers: Workers
    ) -> None:
        self._problem, self._incumbent, self._budget = problem, incumbent, budget
        self._tasks, self._effort = Tasks(problem, budget, workers), budget.effort
        self.agreement = Agreement()

    def run(self, method: str = "default", given: Sequence[Candidate] = ()) -> Waiting[None]:
        """Leaves the best road with the incumbent, or raises `NoRoadError`.

        The `given` roads join the pool.
        """
        problem, budget = self._problem, self._budget
        for attempt in range(tuning.SEARCH_ATTEMPTS):
            budget.is_hard = problem.is_rugged
            surveys = yield from self._surveys(attempt)
            if not (open_ := [one for one in surveys if one.corridors]):
                if attempt:
                    break
                raise no_way_through(problem, surveys[0].line)
            cost_ratio = open_[0].rate / problem.unit_cost
            budget.is_hard &= problem.must_wind or cost_ratio > tuning.HARD_COST_RATIO
            length = min(np.abs(np.diff(open_[0].line)).sum(), problem.longest_budgeted)
            shortest = tuning.SHORTEST_BUDGETED.on(self._budget.is_hard)
            budget.allow(max(length / problem.curve_spacing, shortest))
            if method in MINIMISERS:
                self._as_in_the_paper(open_[0], method)
            else:
                pool = yield from self._pool(open_, given)
                yield from self.conclude(pool)
            if self._incumbent.best is not None:
                return
        raise nearest_miss(problem, self._incumbent.misses)

    def conclude(self, pool: list[Candidate]) -> Waiting[None]:
        """Spends the rest of the budget on the best of a pool, and offers them."""
        self._budget.begin(Message("Improving curves and grades"))
        pool = sorted(pool, key=_score)
        history = [pool[0].score]
        for number in itertools.count():
            if is_rescored := bool(number) and self._needs_strictness:
                self._problem = self._tasks.problem = self._problem.steered(is_strict=True)
                best = pool[: tuning.DONORS]
                pool = [Candidate.of(self._problem, one.draft, one.scarcity) for one in best]
                pool.sort(key=_score)
                history = [pool[0].score]
            pool = yield from self._round(pool, 0 if is_rescored else number)
            history.append(pool[0].score)
            _log.info("Round %d: %s", number + 1, [one.summary(self._problem) for one in pool[:4]])
            # Where starts disagree there are many minima, and one round in vain says little.
            rounds = self._effort.settled_rounds.on(self._budget.is_hard)
            rounds += self.agreement.second_start > tuning.DISAGREEMENT and not self._budget.is_hard
            gain = history[-1 - rounds :][0] / history[-1] - 1
            is_settled = len(history) > rounds and gain < self._effort.settled_gain.on(
                self._budget.is_hard
            )
            self.agreement.last_gain, self.agreement.is_settled = gain, is_settled
            if is_settled or self._budget.spent >= 1:
                break
        self._budget.begin(Message("Checking and pricing"))
        self._budget.step(max(self._budget.allowed - self._budget.steps, 0))
        best, incumbent = drop_slight_curves(self._problem, pool[0], self._budget), self._incumbent
        passed = not (best.is_invalid and best.is_beyond_repair) and incumbent.offer(best.draft)
        for other in pool[1 : tuning.FINALISTS]:
            # Closer sections can find a hairpin too tight, and the fix can cost the best its lead.
            if not other.is_beyond_repair and (not passed or incumbent.is_beaten_by(other)):
                passed |= incumbent.offer(other.draft)
        if not passed and not incumbent.misses:  # A refusal shows how near it came.
            incumbent.offer(best.draft, iterations=0)

    @property
    def _needs_strictness(self) -> bool:
        """Whether the last road that was finished failed, on a site where heights are limited."""
        problem = self._problem
        return problem.limits_heights and not problem.is_strict and self._incumbent.has_just_failed

    def _surveys(self, attempt: int) -> Waiting[list[Survey]]:
        """From each end in turn. After a failure they list every way, whatever it costs."""
        self._budget.begin(Message("Mapping the ground"))
        count = self._effort.surveys.on(self._budget.is_hard)
        tasks = (self._tasks.submit(survey, (n + attempt) % 2, attempt > 0) for n in range(count))
        return (yield from self._tasks.values(tasks))

    def _pool(self, surveys: list[Survey], given: Sequence[Candidate]) -> Waiting[list[Candidate]]:
        """The starts after their descents."""
        self._budget.begin(Message("Laying out corridors"))
        problem, tried, independent = self._problem, [], []
        found: list[Candidate] = []
        listed, size = _in_turn(surveys), self._effort.starts.on(self._budget.is_hard)
        while True:
            ranked = sorted([*given, *found], key=_score)
            # Once there are roads, half of the starts keep near the best, as donors for them.
            followed = [] if len(problem.ties.via) else ranked[: size // 2 if found else 0]
            batch = [_corridor_of(problem, one) for one in followed if not one.is_beyond_repair]
            tried += (fresh := list(itertools.islice(listed, size - len(batch))))
            best = ranked[0] if ranked else None
            tasks = [
                self._tasks.submit(_descended, corridor, number, best)
                for number, corridor in enumerate([*fresh, *batch], len(found))
            ]
            for task in tasks:
                found.append((yield from self._tasks.value(task)))
                _log.info("Start %d: %s", len(found), found[-1].summary(problem))
                is_best = found[-1] is min(found, key=_score)
                if self._incumbent.best is None and is_best and found[-1].may_pass:
                    self._show(found[-1])
            independent += [one.score for one in found[-len(tasks) :][: len(fresh)]]
            first, second = np.sort(independent)[[0, min(1, len(independent) - 1)]]
            agree = second < first * (1 + self._effort.agreed_starts.on(self._budget.is_hard))
            is_sound, is_hard = self._incumbent.best is not None, self._budget.is_hard
            is_wide_open = not is_sound or second > first * (1 + tuning.DISAGREEMENT)
            if (agree and is_sound) or self._budget.spent >= tuning.STARTS_UNTIL.on(
                is_hard or is_wide_open
            ):
                break
        self.agreement = Agreement(
            len(set(tried)), len(tried), second / first - 1, self._budget.is_hard
        )
        return [*given, *found]

    def _show(self, road: Candidate) -> None:
        """A quick finish. With limits on height in mountains, it needs a little descent."""
        is_tight = self._budget.is_hard and self._problem.limits_heights
        self._incumbent.offer(road.draft, tuning.EARLY_FINISH_ITERATIONS * is_tight)

    def _round(self, pool: list[Candidate], number: int) -> Waiting[list[Candidate]]:
        """The pool, in order, after one round on those that could still win."""
        problem, tasks, budget = self._problem, self._tasks, self._budget
        most, lag = tuning.CONTENDERS[min(number, len(tuning.CONTENDERS) - 1)]
        limit = pool[0].score * (1 + lag.on(self._budget.is_hard))
        leaders = [one for one in pool[:most] if one.score <= limit]
        others = pool[len(leaders) :]
        # The first round takes what the starts have to give. Later, only rivals have anything new.
        donors = pool[: tuning.DONORS] if number == 0 else leaders[:]
        receivers = tuning.RECEIVERS.on(budget.is_hard)
        if len(donors) > 1:
            crossed = (
                tasks.submit(cross_over, one, [donor for donor in donors if donor is not one])
                for one in leaders[:receivers]
            )
            leaders[:receivers] = yield from tasks.values(crossed)
        share = self._effort.round_share.on(self._budget.is_hard) * budget.allowed / len(leaders)
        splits = [parts(one.draft, tuning.ROUND_TASKS // len(leaders), budget) for one in leaders]
        submitted = [
            [tasks.submit(_improved, one, part, share / len(split)) for part in split]
            for one, split in zip(leaders, splits)
        ]
        if number and self._incumbent.is_beaten_by(leaders[0]) and leaders[0].may_pass:
            self._show(leaders[0])  # While the workers are busy.
        improved = []
        for one, split, own in zip(leaders, splits, submitted):
            improved.append(joined(problem, one, split, (yield from tasks.values(own)), budget))
        return sorted([*improved, *others], key=_score)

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


def _in_turn(surveys: Sequence[Survey]) -> Iterator[Corridor]:
    """The best corridor of each survey, then the second best, and so on, round and round."""
    for corridors in zip(*(itertools.cycle(one.corridors) for one in surveys)):
        yield from corridors


def _corridor_of(problem: Problem, road: Candidate) -> Corridor:
    along = road.cost_profile(problem)
    path = np.zeros(len(along.stations), LABEL)
    path["station"], path["height"] = along.stations, along.heights
    path["point"], path["direction"] = along.points, along.directions
    fill_price = problem.scarcity * problem.costs.earthwork.shortage_price
    path["cost"] = problem.unit_cost * along.cumulative(fill_price)
    return Corridor((path,))


def _descended(
    problem: Problem, corridor: Corridor, number: int, best: Candidate | None, budget: Budget
) -> Candidate:
    draft = start(_knowing(problem, best) if best else problem, corridor, number, budget)
    return converge(problem, draft, budget, best.score if best else np.inf)


def _improved(
    problem: Problem, candidate: Candidate, part: tuple[int, int], steps: float, budget: Budget
) -> Candidate:
    steered = _knowing(problem, candidate)
    return improve(
        problem, candidate, lambda _, *rest: reroute(steered, *rest), steps, budget, part
    )


def _knowing(problem: Problem, road: Candidate) -> Problem:
    """With fill priced between the first guess and what this road would pay for more."""
    return problem.steered(scarcity=round((problem.scarcity + road.scarcity) / 2, 1))


def _score(candidate: Candidate) -> float:
    return candidate.score
