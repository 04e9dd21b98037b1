"""The plugin as QGIS sees it: one action, which opens the dock."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMessageBox

from .ui.requirements import missing_packages_advice
from .ui.voice import NAME, say

if TYPE_CHECKING:
    from .ui.dock import Dock

_ICON = Path(__file__).parent / "resources" / "icons" / "corridor.svg"


class CorridorDesignerPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.dock: Dock | None = None

    def initGui(self) -> None:
        self.action = QAction(QIcon(str(_ICON)), NAME, self.iface.mainWindow())
        self.action.setObjectName("corridor_designer")
        self.action.setStatusTip(say("Design the cheapest buildable road between two points"))
        self.action.triggered.connect(self.open_dock)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToMenu(NAME, self.action)

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        self.iface.removePluginMenu(NAME, self.action)
        self.iface.removeToolBarIcon(self.action)
        self.action.deleteLater()

    def open_dock(self) -> None:
        if self.dock is None:
            advice = missing_packages_advice()
            if advice:
                QMessageBox.warning(self.iface.mainWindow(), NAME, advice)
                return
            # Imported late: it needs those packages, and they would slow the start of QGIS.
            from .ui.dock import Dock

            self.dock = Dock(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)
