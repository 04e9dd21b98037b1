"""Starts a job that yields a `Result`, and adds that to the project as a new run."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsProject, QgsReferencedRectangle
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ... import api
from ...core.model.progress import ProgressCallback, checkpoint
from ...core.model.result import Result
from ...core.model.scenario import Scenario
from ...core.read.designs import Designs
from ..formatter import formatter, say
from ..inputs.page import InputsPage
from ..result_layers import latest_run_number, occupied_extents
from .folder import copy_run, next_run, write_scenario
from .job_bar import JobBar
from .jobs import Compute, RunJob
from .legend import Legend
from .places import bounds
from .run import Run
from .shortlist import Shortlist
from .store import Store
from .task import Task

_Inputs = tuple[Callable[[], None], QgsReferencedRectangle]


class Runner(QObject):
    """Makes runs, one at a time. Disable what starts one while `jobs.task` is set."""

    best_changed = pyqtSignal(object, object, object)
    """The best roads so far, their CRS, and their costs' `Formatter`. At the end, no roads."""
    arriving = pyqtSignal(object)
    """With the new `Run`, before its layers are added. The map is cheaper to move until then."""
    finished = pyqtSignal(object)
    """With the new `Run`, whose first road is by then selected."""

    def __init__(self, inputs: InputsPage, jobs: JobBar, store: Store, legend: Legend) -> None:
        super().__init__()
        self._inputs, self._jobs, self._store, self._legend = inputs, jobs, store, legend
        self._project = QgsProject.instance()
        self._job: RunJob | None = None
        self._best: object = None
        self.took_the_form = False
        """Whether the latest run was made from the form, and not from an earlier run's inputs."""
        jobs.advanced.connect(self._advance)
        jobs.busy_changed.connect(self._end)

    def design(self) -> None:
        self.start(say("Designing the corridor"), api.design)

    def price(self, designs: Designs, like: Run | None = None, **changes: object) -> None:
        def compute(scenario: Scenario, progress: ProgressCallback) -> Result:
            return api.price(scenario, designs, progress)

        self.start(say("Pricing"), compute, like, designs.crs, **changes)

    def price_alike(self) -> None:
        """Prices the shortlist's unlike roads on its latest inputs, as a run in their place."""
        shortlist = self._store.shortlist
        changes = {"via": ()} if shortlist.has_other_via_points else {}
        with self._jobs.reporting():
            self.price(Shortlist(shortlist.unlike).designs(), shortlist.reference, **changes)

    def start(
        self,
        description: str,
        compute: Compute,
        like: Run | None = None,
        crs: str | None = None,
        **changes: object,
    ) -> None:
        """Calls `compute(scenario, progress)` in the background. Failures show in the job bar.

        The scenario is that of the run `like`, with any `changes` to its keys, or else the dock's
        present inputs. If `compute` works from given designs, pass their `crs`, so that the best so
        far are drawn in it.
        """
        if self._jobs.task is not None:
            return
        self.took_the_form = like is None
        with self._jobs.reporting():
            numbers = [latest_run_number(self._project), *(run.number for run in self._store.runs)]
            number, folder = next_run(self._project, max(numbers) + 1)
            write, site = (
                self._inputs_of(like, folder, **changes) if like else self._present_inputs(folder)
            )
            occupied = occupied_extents(self._project, site)
            context = self._project.transformContext()
            self._job = RunJob(number, folder, write, compute, occupied, context, formatter(), crs)
            self._jobs.start(Task(description, self._job), self._add)

    def _present_inputs(self, folder: Path) -> _Inputs:
        snapshot = self._inputs.snapshot(folder)
        keys = self._inputs.scenario(snapshot)

        def write() -> None:
            snapshot.write(checkpoint)
            write_scenario(folder, keys)

        return write, snapshot.extent

    def _inputs_of(self, run: Run, folder: Path, **changes: object) -> _Inputs:
        known = run.result.site.terrain_outline if run.result else run.roads[0].design.plan.vertices
        return partial(copy_run, run.folder, folder, outputs=False, **changes), bounds(
            known, run.crs
        )

    def _advance(self, progress: api.Progress) -> None:
        best = [road.total for road in progress.best]
        if self._job is not None and best and best != self._best:
            self._best = best
            self.best_changed.emit(progress.best, self._job.crs, self._job.formatter)

    def _end(self, busy: bool) -> None:
        if not busy:
            self._job = self._best = None
            self.best_changed.emit((), None, None)

    def _add(self, run: Run) -> Iterator[None]:
        self._store.give_colours(run)
        self.arriving.emit(run)
        yield
        yield from self._legend.adding(run)
        self._store.add(run)
        yield
        self._jobs.tell(say("The run's files are in"), run.folder)
        self.finished.emit(run)
        yield
        self._legend.show(run)
