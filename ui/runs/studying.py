"""Studies the selected road and then the shortlist in the background, a step at a time."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject

from ... import api
from ...core.model.alternative import Alternative
from ...core.model.result import Result
from ...core.read.designs import Designs
from ...core.studies import studies_of
from ...core.tables import TABLES
from ...core.tables.appraisal import criteria
from ...core.tables.cautions import cautions
from ...core.text.messages import Message, Quantity, Unit
from ..formatter import say
from .job_bar import JobBar
from .run import Findings, Road, Run
from .shortlist import Shortlist
from .store import Store
from .task import Task

SHOWN_TABLES = tuple(key for key in TABLES if key not in ("earthwork", "setting_out"))

_Step = tuple[object, Callable[[], Any], Callable[[Any], None]]
"""A step's key, its work for the background, and the function that stores the outcome."""


class Studying(QObject):
    def __init__(self, store: Store, jobs: JobBar) -> None:
        super().__init__()
        self._store, self._jobs = store, jobs
        self.task: Task | None = None
        self._wants_block = False
        self._tried: set[object] = set()
        store.selection_changed.connect(self._begin)
        store.changed.connect(self._begin)

    def shut_down(self) -> None:
        task, self.task = self.task, None
        if task is not None:
            task.abandon()

    def want_block(self, wanted: bool) -> None:
        self._wants_block = wanted
        self._next()

    def _begin(self) -> None:
        self._tried.clear()
        if self.task is not None and not self._store.runs:
            self.task.cancel()
        self._next()

    def _next(self) -> None:
        road = self._store.selected
        if self.task is not None or road is None:
            return
        steps = chain(_steps(road, self._wants_block), _shortlist_steps(self._store.shortlist))
        for key, work, take in steps:
            if key not in self._tried:
                self._tried.add(key)
                description = say("Studying the selected road")  # QGIS would read a name as HTML.
                self.task = Task(description, partial(_call, work))
                self._take = take
                self.task.ended.connect(self._end)
                QgsApplication.taskManager().addTask(self.task)
                return

    def _end(self, outcome: object) -> None:
        self.task = None
        if not isinstance(outcome, api.Cancelled):
            with self._jobs.reporting():
                if isinstance(outcome, Exception):
                    raise outcome
                self._take(outcome)
                self._store.studied.emit()
        self._next()


def _call(work: Callable[[], Any], task: Task) -> Any:
    return work()


def _locked(run: Run, work: Callable[..., Any], *arguments: object) -> Callable[[], Any]:
    def call() -> Any:
        with run.lock:
            return work(*arguments)

    return call


def _loading(run: Run) -> _Step:
    roads = list(run.roads)
    return run, _locked(run, _price_again, run, roads), partial(_take_result, run, roads)


def _steps(road: Road, with_block: bool) -> Iterator[_Step]:
    run, result = road.run, road.run.result
    if result is None or road.alternative is None:
        yield _loading(run)
        return
    if road.block is None and with_block:
        cutting = _locked(run, _block, run, result, road.alternative)
        yield (road, "block"), cutting, partial(setattr, road, "block")
    if road.findings is None:
        work = _locked(run, _findings, run, result, road.alternative)
        yield road, work, partial(setattr, road, "findings")


def _shortlist_steps(shortlist: Shortlist) -> Iterator[_Step]:
    for road in shortlist.roads:
        if road.run.result is None and road.run.load_error is None:
            yield _loading(road.run)
        elif road.alternative is not None and road.cautions is None:
            work = _locked(road.run, cautions, road.run.result, road.alternative)
            yield (road, "cautions"), work, partial(setattr, road, "cautions")
    is_loaded = shortlist.roads and all(road.alternative for road in shortlist.roads)
    if is_loaded and shortlist.verdict is None and shortlist.is_like_for_like:
        yield shortlist, shortlist.judge, partial(setattr, shortlist, "verdict")


def _block(run: Run, result: Result, road: Alternative) -> object:
    from ...core.export.report.drawing.block import cut_block  # Loads matplotlib, which is slow.

    return cut_block(road, result.site, run.formatter)


def _findings(run: Run, result: Result, road: Alternative) -> Findings:
    studies = studies_of(result)
    tables = {key: TABLES[key](result, road, run.formatter) for key in SHOWN_TABLES}
    tables["criteria"] = criteria(result)
    return Findings(studies.sight(road), studies.review(road), studies.mass_haul(road), tables)


def _price_again(run: Run, roads: list[Road]) -> Result | Message:
    """The run's result, or why its data no longer gives it."""
    designs = Designs(run.crs, tuple((road.name, road.design) for road in roads))
    try:
        result = api.price(run.read_scenario(), designs)
    except api.CorridorError as error:
        return Message(
            "The figures of run {number} are as they were saved, but its data cannot be read, so "
            "it cannot be drawn or exported. {reason}",
            number=run.number,
            reason=error.message,
        )
    for road, now in zip(roads, result.alternatives):
        if not road.is_priced_as(now):
            return Message(
                "The figures of run {number} are as they were saved, but its data no longer gives "
                "them: {name} was priced at {then}, and would now be at {now}. Restore the data, "
                "or press Price again.",
                number=run.number,
                name=road.name,
                then=Quantity(road.total, Unit.MONEY),
                now=Quantity(now.total, Unit.MONEY),
            )
    return result


def _take_result(run: Run, roads: list[Road], outcome: Result | Message) -> None:
    run.load_error = outcome if isinstance(outcome, Message) else None
    if isinstance(outcome, Result):
        for road, alternative in zip(roads, outcome.alternatives):
            road.alternative = alternative
        run.hold(outcome)
