"""The one change to a scenario that turns a refusal into a road, where that can be shown.

`options` lists the changes that bear on a refusal. One is offered only with a road that meets every
rule after it: the nearest miss, or else the first that a quick search finds.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..evaluator import evaluate
from ..geometry.design import Design
from ..model.progress import Cancelled, Progress, ProgressCallback
from ..model.refusal import Refusal, Remedy, reworded
from ..model.result import Result
from ..model.scenario import CONSTRUCTION, Scenario, Search
from ..site.reading import site_for_search
from ..site.site import Site
from ..solver.problem import Problem
from ..text.errors import CorridorError, InputError, NoRoadError
from ..text.messages import Message
from .changes import changed
from .options import Options

_SAME_PLACE = 0.001
_MOST_FAILED_SEARCHES = 3
"""A search that fails takes all its budget, while one that succeeds stops at its first road."""
_BEGUN = 0.25
"""One that is refused before this share of its progress has cost little, and is not counted."""


class _Found(Cancelled):
    """Ends a trial search at its first road."""


@dataclass
class Remedies:
    search: Callable[[Scenario, ProgressCallback], Result]
    problem_of: Callable[[Scenario, Site], Problem]
    progress: ProgressCallback
    searches_left: int = _MOST_FAILED_SEARCHES

    def design(self, scenario: Scenario) -> Result:
        """Searches, and adds what can be shown to a refusal, or to the note on a missing side."""
        try:
            result = self.search(scenario, self.progress)
        except NoRoadError as error:
            add = partial(self._with_remedy, scenario, site_for_search(scenario))
            raise NoRoadError.of(reworded(error.message, add)) from None
        self.searches_left = 0  # A planner who has a road should not be kept waiting.
        add = partial(self._with_remedy, scenario, result.site)
        return replace(result, notes=tuple(reworded(note, add) for note in result.notes))

    def _with_remedy(self, scenario: Scenario, site: Site, refusal: Refusal) -> Refusal:
        shown = None
        for option in Options(refusal, scenario, site, self.problem_of(scenario, site)):
            for remedy in option:
                known = refusal.miss if shown is None else shown.road
                if (road := self._road_after(scenario, site, remedy, known)) is None:
                    break
                shown = replace(remedy, road=road)
            if shown is not None:
                break
        return replace(refusal, crs=site.crs, remedy=shown)

    def _road_after(
        self, scenario: Scenario, site: Site, remedy: Remedy, known: Design | None
    ) -> Design | None:
        try:
            scenario = changed(scenario, site, remedy.changes)
            if known is not None and self._passes(
                known := replace(known, structures=None), scenario
            ):
                return known
        except InputError:  # The change contradicts something else in the scenario.
            return None
        return self._first_road(scenario, remedy) if self.searches_left else None

    def _passes(self, design: Design, scenario: Scenario) -> bool:
        site = site_for_search(scenario)
        ends = design.plan.vertices[0, [0, -1]]
        return (
            abs(ends - site.terminals).max() < _SAME_PLACE
            and design.length <= self.problem_of(scenario, site).max_length
            and not evaluate(design, site, scenario).broken
        )

    def _first_road(self, scenario: Scenario, remedy: Remedy) -> Design | None:
        stage = Message("No road yet. Trying a change: {action}", action=remedy.action)

        furthest = 0.0

        def watch(progress: Progress) -> None:
            nonlocal furthest
            furthest = max(furthest, progress.fraction)
            if progress.best:
                raise _Found(progress.best[0].design)
            self.progress(Progress(progress.fraction, stage))

        quick = replace(scenario.search, alternatives=1, effort="quick", method=Search.method)
        try:
            trial = replace(scenario, search=quick, objective=CONSTRUCTION)
            return self.search(trial, watch).alternatives[0].design
        except _Found as found:
            return found.args[0]
        except CorridorError:
            self.searches_left -= furthest > _BEGUN
            return None
