"""The dock: inputs, results, and the three things that it can be asked to do."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton, QTabWidget, QVBoxLayout, QWidget

from .example_project import add_example
from .inputs.page import InputsPage
from .job_bar import JobBar
from .jobs import DesignJob, ReportJob, Run
from .projection import zoom_to
from .result_layers import add_run, occupied_extents
from .results_page import ResultsPage
from .run_folder import next_run_folder, run_number
from .task import Task
from .voice import NAME, say
from .widgets import row, scrolling

_INPUTS, _RESULTS = range(2)


class Dock(QgsDockWidget):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(NAME, iface.mainWindow())
        self.setObjectName("corridor_designer_dock")
        self._iface, self._project = iface, QgsProject.instance()
        self.inputs = InputsPage(iface.mapCanvas())
        self.results = ResultsPage(iface.mapCanvas())
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(self.inputs), say("Inputs"))
        self.tabs.addTab(scrolling(self.results), say("Results"))
        self.jobs = JobBar()
        self.example_button = QPushButton(say("Load example"))
        self.example_button.setToolTip(say("Opens a project with a synthetic town to bypass."))
        self.export_button = QPushButton(say("Export PDF"))
        self.run_button = QPushButton(say("Run"))
        self.run_button.setDefault(True)

        self.setWidget(QWidget())
        self.widget().setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 48))
        column = QVBoxLayout(self.widget())
        column.setContentsMargins(2, 2, 4, 2)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.jobs)
        column.addLayout(row(self.example_button, self.export_button, self.run_button))

        self.example_button.clicked.connect(self._load_example)
        self.export_button.clicked.connect(self._export)
        self.run_button.clicked.connect(self._run)
        self.jobs.busy_changed.connect(self._enable)
        self.openedStateChanged.connect(self._opened)
        self._project.cleared.connect(self._forget_project)
        self._enable()

    def shut_down(self) -> None:
        self._project.cleared.disconnect(self._forget_project)
        self.openedStateChanged.disconnect(self._opened)
        self.jobs.shut_down()
        self.inputs.terminals.shut_down()

    def _run(self) -> None:
        self.inputs.terminals.stop_picking()
        with self.jobs.reporting():
            snapshot = self.inputs.snapshot(next_run_folder(self._project))
            scenario = self.inputs.scenario(snapshot)
            job = DesignJob(scenario, snapshot, occupied_extents(self._project, snapshot.extent))
            self.jobs.start(Task(say("Designing the corridor"), job), self._show_run)

    def _show_run(self, run: Run) -> None:
        number, names = run_number(run.folder), [road.name for road in run.result.alternatives]
        add_run(self._project, run.file("gpkg"), number, names)
        self.results.show_run(run)
        self._enable()
        self.tabs.setTabText(_RESULTS, say("Results of run {number}", number=number))
        self.tabs.setCurrentIndex(_RESULTS)
        self.jobs.tell(say("The run's files are in"), run.folder)

    def _export(self) -> None:
        run = self.results.run
        if run is None:
            return
        dialog = QFileDialog(self, say("Export PDF"), str(run.file("pdf")), say("PDF (*.pdf)"))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("pdf")
        if dialog.exec():
            job = ReportJob(run.result, Path(dialog.selectedFiles()[0]))
            self.jobs.start(Task(say("Writing the PDF"), job), self._show_report)
        dialog.deleteLater()

    def _show_report(self, path: Path) -> None:
        self.jobs.tell(say("The report is in"), path)

    def _load_example(self) -> None:
        if not self._iface.newProject(True):  # True asks about unsaved work.
            return
        with self.jobs.reporting():
            example = add_example(self._project)
            self.inputs.site.dem.setLayer(example.dem)
            self.inputs.site.restricted.add(example.restricted)
            self.inputs.land.layer.setLayer(example.parcels)
            self.inputs.land.default.setValue(example.land_price)
            self.inputs.terminals.start.set_point(example.start)
            self.inputs.terminals.end.set_point(example.end)
            zoom_to(self._iface.mapCanvas(), [example.dem], 1.02)
            self._project.setDirty(False)
            self.jobs.tell(say("The town, its terrain and its prices are synthetic. Press Run."))

    def _forget_project(self) -> None:
        self.jobs.tell("")
        self.jobs.cancel()
        self.inputs.forget_site()
        self.results.forget()
        self.tabs.setTabText(_RESULTS, say("Results"))
        self._enable()

    def _opened(self, is_open: bool) -> None:
        self.inputs.terminals.show_markers(is_open)
        if not is_open:
            self.inputs.terminals.stop_picking()

    def _enable(self) -> None:
        idle, has_results = self.jobs.task is None, self.results.run is not None
        self.run_button.setEnabled(idle)
        self.example_button.setEnabled(idle)
        self.export_button.setEnabled(idle and has_results)
        self.tabs.setTabEnabled(_RESULTS, has_results)
