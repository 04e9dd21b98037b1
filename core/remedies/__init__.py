"""The one change to a scenario that turns a refusal into a road, where that can be shown.

`options` lists the changes that bear on a refusal. One is offered only with a road that meets every
rule after it: the nearest miss, or else the first that a quick search finds.
"""

from __future__ import annotations

import logging
from dataclasses import dataclass, replace
from typing import Callable

from ..evaluator import evaluate
from ..geometry.design import Design
from ..model.progress import Cancelled, Progress, ProgressCallback
from ..model.refusal import Refusal, Remedy
from ..model.result import Result
from ..model.scenario import CONSTRUCTION, Scenario, Search
from ..site.reading import site_for_search
from ..site.site import Site
from ..solver.problem import Problem
from ..text.errors import CorridorError, InputError
from ..text.messages import Message
from .changes import changed
from .options import Options

MOST_FAILED_SEARCHES = 3
"""A search that fails takes all its budget, while one that succeeds stops at its first road."""
_BEGUN = 0.25
"""One that is refused before this share of its progress has cost little, and is not counted."""
_SAME_PLACE = 0.001
_log = logging.getLogger(__name__)


class _Found(Cancelled):
    """Ends a trial search at its first road."""


def trying(remedy: Remedy, refusal: Message, progress: ProgressCallback) -> ProgressCallback:
    """Passes on a trial's progress with the refusal, and without roads that are not as asked."""
    stage = Message("No road yet. Trying a change: {action}", action=remedy.action)
    return lambda trial: progress(Progress(trial.fraction, stage, refusal=refusal))


@dataclass
class Remedies:
    scenario: Scenario
    site: Site
    problem_of: Callable[[Scenario, Site], Problem]
    search: Callable[[Scenario, ProgressCallback], Result]
    progress: ProgressCallback
    searches_left: int

    def added_to(self, refusal: Refusal) -> Refusal:
        """If a trial finds a road for the scenario as it is, the remedy has no changes."""
        scenario, site, shown = self.scenario, self.site, None
        refusal = replace(refusal, crs=site.crs)
        for option in Options(refusal, scenario, site, self.problem_of(scenario, site)):
            for remedy in option:
                known = refusal.miss if shown is None else shown.road
                road = self._road_after(remedy, known, trying(remedy, refusal, self.progress))
                if road is None:
                    break
                if self._passes(road, scenario, site):
                    return replace(refusal, remedy=Remedy(Message(""), {}, road=road))
                shown = replace(remedy, road=road)
            if shown is not None:
                break
        return replace(refusal, remedy=shown)

    def _road_after(
        self, remedy: Remedy, known: Design | None, tell: ProgressCallback
    ) -> Design | None:
        try:
            scenario = changed(self.scenario, self.site, remedy.changes)
            if known is not None and self._passes(known, scenario, site_for_search(scenario)):
                return known
        except InputError:  # The change contradicts something else in the scenario.
            return None
        return self._first_road(scenario, tell) if self.searches_left else None

    def _passes(self, road: Design, scenario: Scenario, site: Site) -> bool:
        problem = self.problem_of(scenario, site)
        return (
            abs(road.plan.vertices[0, [0, -1]] - problem.terminals).max() < _SAME_PLACE
            and road.length <= problem.max_length
            and problem.curves in (None, len(road.curves))
            and problem.grade_changes in (None, len(road.grade_changes))
            and not evaluate(road, site, scenario).broken
        )

    def _first_road(self, scenario: Scenario, tell: ProgressCallback) -> Design | None:
        furthest = 0.0

        def watch(progress: Progress) -> None:
            nonlocal furthest
            if progress.best:
                raise _Found(progress.best[0].design)
            furthest = progress.fraction
            tell(progress)

        quick = replace(scenario.search, alternatives=1, effort="quick", method=Search.method)
        try:
            result = self.search(replace(scenario, search=quick, objective=CONSTRUCTION), watch)
            road = result.alternatives[0].design
        except _Found as found:
            (road,) = found.args
        except CorridorError:
            self.searches_left -= furthest > _BEGUN
            return None
        except (ArithmeticError, ValueError):  # The refusal is still true, and must be told.
            _log.warning("A trial search broke down", exc_info=True)
            self.searches_left -= 1
            return None
        return replace(road, structures=None)  # Each scenario then chooses among its own kinds.
