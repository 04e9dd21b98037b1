"""The latest run: its comparison, its remarks and the selected road's profile."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QComboBox, QPushButton, QVBoxLayout, QWidget

from ..core.comparison import remarks
from .comparison_table import ComparisonTable, swatch
from .jobs import Run
from .profile_view import ProfileView
from .projection import zoom_to
from .result_layers import layers_of
from .voice import VOICE, say
from .widgets import paragraph, row, yielding


class ResultsPage(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.run: Run | None = None
        self.table = ComparisonTable()
        self.remarks = paragraph()
        self.selected = QComboBox()
        self.selected.setToolTip(say("The alternative whose profile is shown."))
        self.profile = ProfileView()
        self.zoom_road = QPushButton(say("Zoom to road"))
        self.zoom_profile = QPushButton(say("Zoom to profile"))
        self.zoom_profile.setToolTip(say("The profile plot is also on the map, south of the DEM."))

        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(self.table, 100)
        column.addWidget(self.remarks)
        column.addLayout(row(yielding(self.selected), self.zoom_road, self.zoom_profile))
        column.addWidget(self.profile, 1)

        self.selected.currentIndexChanged.connect(self._show_profile)
        self.table.currentCellChanged.connect(self._select_column)
        self.zoom_road.clicked.connect(self._zoom_to_road)
        self.zoom_profile.clicked.connect(self._zoom_to_profile)

    def show_run(self, run: Run) -> None:
        self.forget()
        self.run = run
        self.table.compare(run.result)
        voice = VOICE.in_currency(run.result.scenario.currency)
        self.remarks.setText("\n".join(f"• {voice.say(one)}" for one in remarks(run.result)))
        for index, road in enumerate(run.result.alternatives):
            self.selected.addItem(swatch(index), road.name)
        self._zoom("land_take", None)

    def forget(self) -> None:
        self.run = None
        self.selected.clear()

    def _select_column(self, row: int, column: int) -> None:
        if column >= 0:
            self.selected.setCurrentIndex(column)

    def _show_profile(self, index: int) -> None:
        if self.run is not None:
            self.profile.show_road(self.run.result.alternatives[index])

    def _zoom_to_road(self) -> None:
        self._zoom("land_take", self.selected.currentIndex() + 1)

    def _zoom_to_profile(self) -> None:
        self._zoom("profile_areas", self.selected.currentIndex() + 1)

    def _zoom(self, table: str, number: int | None) -> None:
        if self.run is not None:
            layers = layers_of(QgsProject.instance(), self.run.file("gpkg"), table, number)
            zoom_to(self._canvas, layers)
