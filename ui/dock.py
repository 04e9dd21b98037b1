"""The dock: the inputs, the results, and the parts that work behind them, wired together."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable, Protocol

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtWidgets import QPushButton, QTabWidget, QVBoxLayout, QWidget

from ..core.read.designs import Designs
from .example_project import add_example
from .failure.failure import Failure
from .formatter import NAME, UNITS, say
from .help import open_help
from .inputs.page import InputsPage
from .plots.inspection import Inspection
from .projection import zoom_to
from .result_layers import layers_of
from .results.best_so_far import BestSoFar
from .results.exporting import Exporting
from .results.inspector import Inspector
from .results.page import ResultsPage
from .results.road_marks import RoadMarks
from .runs.job_bar import JobBar
from .runs.legend import Legend
from .runs.runner import Runner
from .runs.saving import Saving
from .runs.store import Store
from .runs.studying import Studying
from .widgets import ChoiceBox, row, scrolling

_INPUTS, _RESULTS = range(2)
_HELP = ("docs/inputs.md", "docs/results.md", "docs/adjust.md#start-from-a-line")


class Part(Protocol):
    def shut_down(self) -> None:
        """Takes back all that it gave to QGIS: map items, map tools, connections and tasks."""


class Dock(QgsDockWidget):
    """Each of `tools` is called with the dock, and adds a feature that the dock does not know of.

    A tool reads `store`, starts jobs through `runner`, and reports failures in `jobs.reporting()`.
    Its widgets go in `results.tools`, `results.add_action`, `inspector.tools` or a tab of `tabs` or
    `inspector.tabs`. It draws through `inspection.show_draft` and `inspector.profile.overlay`.
    """

    def __init__(self, iface: QgisInterface, tools: Iterable[Callable[[Dock], Part]]) -> None:
        super().__init__(NAME, iface.mainWindow())
        self.setObjectName("corridor_designer_dock")
        self.iface, self._project, canvas = iface, QgsProject.instance(), iface.mapCanvas()
        self.inputs, self.jobs, self.store = InputsPage(canvas), JobBar(), Store()
        legend = Legend(self.store)
        self.runner = Runner(self.inputs, self.jobs, self.store, legend)
        self.studying = Studying(self.store, self.jobs)
        self.saving = Saving(self.inputs, self.jobs, self.store, legend)
        self.inspection = Inspection(self.store)
        self.results = ResultsPage(self.store)
        self.inspector = Inspector(iface, self.store, self.inspection)
        self.map = RoadMarks(canvas, self.store, self.inspection)
        self.best_so_far = BestSoFar(canvas)
        self.failure = Failure(canvas, self.inputs, self.jobs, self.runner)
        self.exporting = Exporting(self, iface, self.store, self.jobs)
        self._lay_out()
        self._add_actions()
        self._connect()
        self._tools = [tool(self) for tool in tools]
        self.saving.restore()
        self._enable()

    def shut_down(self) -> None:
        self.openedStateChanged.disconnect(self._opened)
        self.iface.mapCanvas().selectionChanged.disconnect(self.jobs.clear_error)
        UNITS.changed.disconnect(self._refresh_text)
        workers: list[Part] = [self.jobs, self.studying, self.saving, self.inputs.map]
        views: list[Part] = [self.map, self.best_so_far, self.failure, self.inspector]
        for part in (*self._tools, *workers, *views):
            part.shut_down()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(self.inputs), say("Inputs"))
        self.tabs.addTab(scrolling(self.results), say("Results"))
        units: dict[object, str] = {False: say("Metric units"), True: say("US units")}
        self.units = ChoiceBox(units, UNITS.us, say("The units of the dock and of its exports."))
        self.tabs.setCornerWidget(self.units)
        self.help_button = QPushButton(say("Help"))
        self.example_button = QPushButton(say("Load example"))
        self.example_button.setToolTip(say("Opens a project with a synthetic town to bypass."))
        self.export_button = QPushButton(say("Export…"))
        self.run_button = QPushButton(say("Run"))
        self.run_button.setDefault(True)

        self.setWidget(QWidget())
        self.widget().setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 48))
        column = QVBoxLayout(self.widget())
        column.setContentsMargins(2, 2, 4, 2)
        column.addWidget(self.inputs.offer)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.failure.panel)
        column.addWidget(self.jobs)
        buttons = (self.help_button, self.example_button, self.export_button, self.run_button)
        column.addLayout(row(*buttons))

    def _add_actions(self) -> None:
        add = self.results.add_action
        self.results.menu.addSeparator()
        self.zoom_road = add(say("Zoom to road"))
        self.zoom_road.triggered.connect(
            lambda: self.map.zoom_to_roads(filter(None, [self.store.selected]))
        )
        self.zoom_profile = add(say("Zoom to its profile on the map"))
        self.zoom_profile.triggered.connect(self._zoom_to_profile)
        self.show_plots = add(say("Plots"), say("Opens the plots and tables of the selected road."))
        self.show_plots.triggered.connect(self.inspector.open)
        self.export_profile = add(say("Profile PDF"), say("Exports the selected road's profile."))
        self.export_profile.triggered.connect(self.exporting.export_profile)
        self.price_again = add(
            say("Price again"), say("Prices the selected road with the present inputs.")
        )
        self.price_again.triggered.connect(self._price_again)
        for action in (self.zoom_road, self.show_plots):
            self.results.add_button(action)

    def _connect(self) -> None:
        self.help_button.clicked.connect(self._help)
        self.example_button.clicked.connect(self._load_example)
        self.export_button.clicked.connect(self.exporting.ask)
        self.run_button.clicked.connect(self._run)
        self.units.currentIndexChanged.connect(lambda: UNITS.use_us(self.units.currentData()))
        UNITS.changed.connect(self._refresh_text)
        self.runner.best_changed.connect(self.best_so_far.show)
        self.runner.arriving.connect(self.map.zoom_to_run)
        self.runner.finished.connect(self._show_results)
        self.saving.restored.connect(self._show_results)
        self.saving.cleared.connect(lambda: self.tabs.setCurrentIndex(_INPUTS))
        self.saving.cleared.connect(self.failure.clear)
        self.inputs.changed.connect(self.jobs.clear_error)
        self.iface.mapCanvas().selectionChanged.connect(self.jobs.clear_error)
        self.inspector.place_chosen.connect(self.map.zoom_to_station)
        self.results.cautions.place_chosen.connect(self.map.zoom_to_station)
        self.results.price_alike.clicked.connect(self.runner.price_alike)
        self.inspector.block_wanted.connect(self.studying.want_block)
        self.openedStateChanged.connect(self._opened)
        for signal in (self.jobs.busy_changed, self.inspection.changed):
            signal.connect(self._enable)

    def _help(self) -> None:
        """Opens the page on what the dock is showing."""
        if not self.tabs.isVisible():
            open_help("docs/adjust.md")
        elif self.inputs.terrain.layers() or self.tabs.currentIndex() != _INPUTS:
            open_help(_HELP[self.tabs.currentIndex()])
        else:
            open_help("docs/tutorial.md")

    def _refresh_text(self) -> None:
        self.inputs.refresh_text()
        self.failure.refresh_text()
        self.results.refresh()
        self.inspection.changed.emit()

    def _run(self) -> None:
        self.inputs.map.stop_picking()
        if self.inputs.problems():
            self.tabs.setCurrentIndex(_INPUTS)
        self.runner.design()

    def _price_again(self) -> None:
        if (road := self.store.selected) is not None:
            self.runner.price(Designs(road.run.crs, ((road.name, road.design),)))

    def _show_results(self) -> None:
        if self.store.runs:
            self.tabs.setCurrentIndex(_RESULTS)
            if self.isVisible():
                self.inspector.open()

    def _zoom_to_profile(self) -> None:
        if (road := self.store.selected) is not None:
            areas = layers_of(self._project, road.run.package, "profile_areas", road.number)
            zoom_to(self.iface.mapCanvas(), areas)

    def _load_example(self) -> None:
        if not self.iface.newProject(True):  # True asks about unsaved work.
            return
        with self.jobs.reporting():
            example = add_example(self._project)
            self.inputs.restore({})  # A new project keeps the last standard, prices and search.
            self.inputs.site.dem.setLayer(example.dem)
            self.inputs.site.restricted.add(example.restricted)
            self.inputs.land.layer.setLayer(example.parcels)
            self.inputs.land.default.restore(example.land_price)
            self.inputs.terminals.start.set_point(example.start)
            self.inputs.terminals.end.set_point(example.end)
            self.inputs.traffic.restore(example.traffic)
            zoom_to(self.iface.mapCanvas(), [example.dem], 1.02)
            self._project.setDirty(False)
            self.jobs.tell(say("The town, its terrain and its prices are synthetic. Press Run."))

    def _opened(self, is_open: bool) -> None:
        self.inputs.map.show_markers(is_open)
        self.map.switch(is_open)
        self.failure.switch(is_open)
        if is_open and self.store.runs:
            self.inspector.open()
        elif not is_open:
            self.inputs.map.stop_picking()
            self.inspector.hide()

    def _enable(self) -> None:
        idle, has_result = self.jobs.task is None, self.inspection.road is not None
        for control in (
            self.run_button,
            self.example_button,
            self.price_again,
            self.results.price_alike,
        ):
            control.setEnabled(idle)
        for control in (self.export_button, self.export_profile):
            control.setEnabled(idle and has_result)
        if not self.store.runs and self.tabs.currentIndex() == _RESULTS:
            self.tabs.setCurrentIndex(_INPUTS)  # Qt would go on to the next tab.
        self.tabs.setTabEnabled(_RESULTS, bool(self.store.runs))
        if not self.store.runs:
            self.inspector.hide()
