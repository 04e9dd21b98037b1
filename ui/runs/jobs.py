"""The work that the job bar shows: making a run, and exporting roads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsReferencedRectangle,
)

from ... import api
from ...core.export.outputs import output_paths, write_files
from ...core.gis.crs import crs_text, working_crs
from ...core.gis.window import Window
from ...core.model.progress import ProgressCallback, checkpoint
from ...core.model.result import Result
from ...core.model.scenario import Scenario
from ...core.site.terminals import terminals_in
from ...core.site.terrain.sources import open_terrain
from ...core.text.messages import Formatter, Message, Notes
from ..projection import extent_in
from .folder import SCENARIO, filling
from .run import Run
from .shortlist import Shortlist
from .task import Task

Compute = Callable[[Scenario, ProgressCallback], Result]


@dataclass
class RunJob:
    number: int
    folder: Path
    write_inputs: Callable[[], None]
    compute: Compute
    occupied: Sequence[QgsReferencedRectangle]
    """The parts of the map that the profile plots must keep off."""
    context: QgsCoordinateTransformContext
    formatter: Formatter
    crs: str | None = None
    """The CRS of the best roads so far. If it is not given, it is set before there are any."""

    def __call__(self, task: Task) -> Run:
        with filling(self.folder):
            task.report(api.Progress(0, Message("Copying the layers")))
            self.write_inputs()
            # Working from the file, as the command line does, proves that it holds every input.
            scenario = api.read_scenario(self.folder / SCENARIO)
            self.formatter = self.formatter.in_currency(scenario.currency)

            def report(progress: api.Progress) -> None:
                if progress.best and self.crs is None:
                    self.crs = _search_crs(scenario)
                task.report(progress)

            result = self.compute(scenario, report)
            task.report(api.Progress(1, Message("Writing the layers")))
            occupied = list(self._windows(QgsCoordinateReferenceSystem(result.crs)))
            paths = output_paths(self.folder, ("json", "gpkg"))
            write_files(result, paths, self.formatter, {"gpkg": {"occupied": occupied}})
            checkpoint()
        return Run.of(result, self.number, self.folder)

    def _windows(self, crs: QgsCoordinateReferenceSystem) -> Iterator[Window]:
        for extent in self.occupied:
            box = extent_in(extent, crs, self.context)
            if box is not None:
                yield Window(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())


@dataclass(frozen=True)
class ExportJob:
    shortlist: Shortlist
    paths: Mapping[str, Path]
    options: Mapping[str, Mapping[str, Any]]

    def __call__(self, task: Task) -> Path:
        """Returns the one file, or the folder of several."""
        with self.shortlist.priced() as result:
            write_files(result, self.paths, self.shortlist.reference.formatter, self.options)
        first, *others = self.paths.values()
        return first.parent if others else first


def _search_crs(scenario: Scenario) -> str:
    terrain = open_terrain(scenario, Notes())
    return crs_text(working_crs(terrain.crs, terminals_in(terrain.crs, scenario, terrain)))
