"""The plugin as QGIS sees it: an action that opens the dock, and a Processing provider."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .ui.formatter import NAME, say
from .ui.help import close_help, open_help
from .ui.processing.provider import Provider
from .ui.requirements import missing_packages_advice
from .ui.runs.entry import read_entry
from .ui.translation import Translation
from .ui.widgets import warn

if TYPE_CHECKING:
    from .ui.dock import Dock

_ICON = str(Path(__file__).parent / "resources" / "icons" / "corridor.svg")


class CorridorDesignerPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        """Under `qgis_process`, `iface` is None and `initGui` is never called."""
        self.iface = iface
        self.dock: Dock | None = None
        self._provider: Provider | None = None
        self._actions: list[QAction] = []
        self._translation = Translation()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider(_ICON, self._dock_standard)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        window = self.iface.mainWindow()
        design = QAction(QIcon(_ICON), NAME, window)
        design.setObjectName("corridor_designer")
        design.setStatusTip(say("Design the cheapest buildable road between two points"))
        design.triggered.connect(self.open_dock)
        manual = QAction(
            QgsApplication.getThemeIcon("mActionHelpContents.svg"), say("Help"), window
        )
        manual.triggered.connect(lambda: open_help())
        self._actions = [design, manual]
        self.iface.addToolBarIcon(design)
        for action in self._actions:
            self.iface.addPluginToMenu(NAME, action)
        self.iface.projectRead.connect(self._open_saved_work)
        self._open_saved_work()

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        if self._actions:
            self.iface.projectRead.disconnect(self._open_saved_work)
            close_help()
        for action in self._actions:
            self.iface.removePluginMenu(NAME, action)
            self.iface.removeToolBarIcon(action)
            action.deleteLater()
        # The registry deletes a provider that it refuses, as it does a second copy of the plugin's.
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._translation.remove()

    def open_dock(self) -> None:
        if self.dock is None:
            advice = missing_packages_advice()
            if advice:
                warn(self.iface.mainWindow(), NAME, advice)
                return
            # Imported late: these need those packages, which would slow the start of QGIS.
            from .ui.adjust.command import AdjustCommand
            from .ui.adjust.line.page import LinePage
            from .ui.corridor_tool import CorridorTool
            from .ui.dock import Dock

            self.dock = Dock(self.iface, tools=(AdjustCommand, CorridorTool, LinePage))
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)

    def _dock_standard(self) -> dict[str, Any]:
        return {} if self.dock is None else self.dock.inputs.standard.state()

    def _open_saved_work(self) -> None:
        if read_entry(QgsProject.instance()) and not missing_packages_advice():
            self.open_dock()
