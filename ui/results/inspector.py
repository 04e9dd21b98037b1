"""The wide dock under the map, with the selected road's plots, tables and 3D view."""

from __future__ import annotations

from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QSplitter,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..formatter import say
from ..plots.curvature import CurvaturePlot
from ..plots.inspection import Inspection
from ..plots.mass_haul import MassHaulPlot
from ..plots.profile import ProfilePlot
from ..plots.profiles import ProfilesPlot
from ..plots.readout import Readout
from ..plots.section import SectionPlot
from ..plots.station_plot import StationAxis
from ..plots.view3d import View3D
from ..runs.store import Store
from ..widgets import paragraph
from .review_tab import ReviewTab
from .road_table import OtherTables, RoadTable

_SHARE_OF_THE_WINDOW = 0.44


class Inspector(QgsDockWidget):
    place_chosen = pyqtSignal(float)
    block_wanted = pyqtSignal(bool)

    def __init__(self, iface: QgisInterface, store: Store, inspection: Inspection) -> None:
        super().__init__(iface.mainWindow())
        self.setObjectName("corridor_designer_inspector")
        self._iface, self._store = iface, store
        self._has_opened = False
        self.profile, self.curvature = ProfilePlot(inspection), CurvaturePlot(inspection)
        self.mass_haul, self.section = MassHaulPlot(inspection), SectionPlot(inspection)
        self.profiles = ProfilesPlot(store)
        self.compliance = RoadTable(inspection, "compliance", say("Compliance"))
        self.review = ReviewTab(inspection)
        self.tables, self.view3d = OtherTables(inspection), View3D(store, inspection)
        self.readout, self.notice = Readout(inspection), paragraph()
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)

        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self._profile_page(inspection), say("Profile"))
        self.tabs.addTab(self.profiles, say("All profiles"))
        self.tabs.addTab(self._curves_page(inspection), say("Curves and haul"))
        self.tabs.addTab(self.compliance, say("Compliance"))
        self.tabs.addTab(self.review, say("Design review"))
        self.tabs.addTab(self.tables, say("Tables"))
        self.tabs.addTab(self.view3d, say("3D view"))
        corner = QWidget()
        self.tools = QHBoxLayout(corner)
        """A layout for buttons, beside the tabs."""
        self.tools.setContentsMargins(0, 0, 0, 0)
        self.tabs.setCornerWidget(corner)
        self.setWidget(QStackedWidget())
        self.widget().addWidget(self.notice)
        self.widget().addWidget(_stacked(self.tabs, self.readout))

        for table in (self.compliance, self.review.table, self.tables.table):
            table.place_chosen.connect(self.place_chosen)
        self.tabs.currentChanged.connect(
            lambda: self.block_wanted.emit(self.tabs.currentWidget() is self.view3d)
        )
        inspection.changed.connect(self._follow)
        self._follow()
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        self.hide()

    def open(self) -> None:
        self.setUserVisible(True)
        if not self._has_opened:
            self._has_opened, window = True, self._iface.mainWindow()
            height = round(_SHARE_OF_THE_WINDOW * window.height())
            window.resizeDocks([self], [height], Qt.Orientation.Vertical)

    def shut_down(self) -> None:
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _profile_page(self, inspection: Inspection) -> QSplitter:
        along = _stacked(self.profile, StationAxis(inspection))
        return _split(Qt.Orientation.Horizontal, {along: 3, self.section: 1})

    def _curves_page(self, inspection: Inspection) -> QWidget:
        axis = StationAxis(inspection)
        for plot in (self.curvature, self.mass_haul, axis):
            plot.widest_label = "-00,000,000"
        return _stacked(
            _split(Qt.Orientation.Vertical, {self.curvature: 2, self.mass_haul: 3}), axis
        )

    def _follow(self) -> None:
        road = self._store.selected
        self.tabs.setTabEnabled(self.tabs.indexOf(self.profiles), bool(self._store.shortlist.roads))
        self.profiles.redraw()
        self.widget().setCurrentIndex(road is not None and road.alternative is not None)
        self.setWindowTitle(road.title if road else say("Corridor plots"))
        if road is None:
            self.notice.setText(say("There is no run in this project yet."))
        else:
            self.notice.setText(
                road.run.formatter.say(road.run.load_error or say("Reading the run…"))
            )


def _stacked(upper: QWidget, lower: QWidget) -> QWidget:
    both = QWidget()
    column = QVBoxLayout(both)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    column.addWidget(upper, 1)
    column.addWidget(lower)
    return both


def _split(way: Qt.Orientation, shares: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(way)
    splitter.setHandleWidth(2)
    for widget in shares:
        splitter.addWidget(widget)
    splitter.setSizes([1000 * share for share in shares.values()])
    return splitter
