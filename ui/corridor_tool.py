"""The corridor map's two buttons: one draws it, and one designs a road through a place on it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsReferencedPointXY
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QPushButton

from .. import api
from ..core.export.outputs import FORMATS, write_files
from ..core.model.scenario import Scenario
from .corridor_layer import (
    add_corridor_layer,
    mapped_folder,
    remove_corridor_layer,
    show_corridor_layer,
)
from .dock import Dock
from .formatter import say
from .inputs.points.point_tool import PointTool
from .projection import point_in
from .runs.folder import copy_path
from .runs.run import Run
from .runs.task import Task
from .widgets import row


class CorridorTool(QObject):
    def __init__(self, dock: Dock) -> None:
        super().__init__(dock)
        self._dock, self._project = dock, QgsProject.instance()
        self._is_designing = False
        self.draw = QPushButton(say("Corridor map"))
        self.draw.setToolTip(
            say("Estimates how much more the best road through each place would cost.")
        )
        self.through = QPushButton(say("Design through a place"))
        self.through.setToolTip(
            say("Click the corridor map, and the best road through there becomes a new run.")
        )
        self.through.setCheckable(True)
        dock.results.tools.addLayout(row(self.draw, self.through))
        self._picker = PointTool(dock.iface.mapCanvas())

        self.draw.clicked.connect(self._draw)
        self.through.clicked.connect(self._pick)
        self._picker.picked.connect(self._design)
        self._picker.deactivated.connect(lambda: self.through.setChecked(False))
        dock.openedStateChanged.connect(self._picker.end)
        dock.inspection.changed.connect(self._enable)
        dock.jobs.busy_changed.connect(self._follow_job)
        dock.store.removed.connect(lambda road: self._forget(road.run))
        dock.runner.finished.connect(self._hide_if_outdated)
        self._project.layersRemoved.connect(self._enable)
        self._enable()

    def shut_down(self) -> None:
        self._project.layersRemoved.disconnect(self._enable)
        self._picker.end()
        self._picker.deleteLater()

    @property
    def _mapped(self) -> Run | None:
        folder = mapped_folder(self._project)
        return next((run for run in self._dock.store.runs if run.folder.resolve() == folder), None)

    def _draw(self) -> None:
        road = self._dock.store.selected
        if road is None or (result := road.run.result) is None:
            return
        run, formatter = road.run, road.run.formatter
        path = run.folder / FORMATS["map"].name

        def job(task: Task) -> None:
            if not path.exists():  # A run's inputs never change.
                write_files(result, {"map": path}, formatter)

        def deliver(_: None) -> None:
            if run in self._dock.store.runs:
                if run.folder != path.parent:  # A save has moved the run meanwhile.
                    copy_path(path, run.folder / path.name)
                add_corridor_layer(self._project, run.folder / path.name, run.number)
                self._dock.jobs.tell(
                    say("The corridor map is a rough estimate. Design through a place to price it.")
                )

        self._dock.jobs.start(Task(say("Mapping the corridors"), job), deliver)

    def _pick(self, begins: bool) -> None:
        if begins:
            show_corridor_layer(self._project, True)
            self._picker.begin()
            self._dock.jobs.tell(say("Click the place that the road must pass."))
        else:
            self._picker.end()

    def _design(self, clicked: QgsPointXY) -> None:
        self._picker.end()
        run, crs = self._mapped, self._dock.iface.mapCanvas().mapSettings().destinationCrs()
        if run is None or run.scenario is None:
            return
        own = QgsCoordinateReferenceSystem(run.scenario.crs or run.crs)
        if (place := point_in(QgsReferencedPointXY(clicked, crs), own)) is not None:
            via = _via_with(run.scenario, complex(place.x(), place.y()))
            self._dock.runner.start(
                say("Designing the corridor"), api.design, run, via=via, alternatives=1
            )
            self._is_designing = self._dock.jobs.task is not None

    def _hide_if_outdated(self) -> None:
        """Any other run may have other inputs than the map."""
        if not self._is_designing:
            show_corridor_layer(self._project, False)

    def _forget(self, run: Run) -> None:
        if not run.roads and run.folder.resolve() == mapped_folder(self._project):
            remove_corridor_layer(self._project)

    def _follow_job(self, is_busy: bool) -> None:
        self._is_designing &= is_busy
        self._enable()

    def _enable(self) -> None:
        is_idle, mapped = self._dock.jobs.task is None, self._mapped
        self.draw.setEnabled(is_idle and self._dock.inspection.road is not None)
        self.through.setEnabled(is_idle and mapped is not None and mapped.scenario is not None)
        if not self.through.isEnabled():
            self._picker.end()


def _via_with(scenario: Scenario, place: complex) -> list[tuple[float, ...]]:
    """Its via points, with one more in the leg that this lengthens least."""
    points = np.array([complex(*one[:2]) for one in (scenario.start, *scenario.via, scenario.end)])
    gaps = np.abs(points - place)
    leg = int(np.argmin(gaps[:-1] + gaps[1:] - np.abs(np.diff(points))))
    return [*scenario.via[:leg], (place.real, place.imag), *scenario.via[leg:]]
