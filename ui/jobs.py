"""The work that the dock sends to the background."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsReferencedRectangle

from .. import api
from ..core.export.outputs import FORMATS, write_files
from ..core.messages import Message
from ..core.progress import checkpoint
from ..core.result import Result
from ..core.site.gis.window import Window
from .projection import extent_in
from .run_folder import filling
from .snapshot import Snapshot
from .task import Task
from .voice import VOICE


@dataclass(frozen=True)
class Run:
    folder: Path
    result: Result

    def file(self, format: str) -> Path:
        return self.folder / FORMATS[format][0]


@dataclass(frozen=True)
class DesignJob:
    scenario: dict[str, Any]
    snapshot: Snapshot
    occupied: Sequence[QgsReferencedRectangle]
    """The parts of the map that the profile plots must keep off."""

    def __call__(self, task: Task) -> Run:
        folder = self.snapshot.folder
        with filling(folder):
            task.report(api.Progress(0, Message("Copying the layers")))
            self.snapshot.write(checkpoint)
            # Designing from the file, as the command line does, proves that it holds every input.
            file = folder / "scenario.json"
            file.write_text(json.dumps(self.scenario, indent=2, ensure_ascii=False), "utf-8")
            run = Run(folder, api.design(api.read_scenario(file), task.report))
            task.report(api.Progress(1, Message("Writing the layers")))
            occupied = list(self._windows(QgsCoordinateReferenceSystem(run.result.crs)))
            paths = {name: run.file(name) for name in ("json", "gpkg")}
            write_files(run.result, paths, VOICE, {"gpkg": {"occupied": occupied}})
            checkpoint()
        return run

    def _windows(self, crs: QgsCoordinateReferenceSystem) -> Iterator[Window]:
        for extent in self.occupied:
            box = extent_in(extent, crs, self.snapshot.context)
            if box is not None:
                yield Window(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())


@dataclass(frozen=True)
class ReportJob:
    result: Result
    path: Path

    def __call__(self, task: Task) -> Path:
        write_files(self.result, {"pdf": self.path}, VOICE)
        return self.path
