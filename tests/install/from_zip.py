"""Run inside QGIS: installs a zip as its plugin manager does, and uses the plugin as a newcomer."""

import importlib
import sys

import planner
import pyplugin_installer
import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox

planner.PLUGIN = NAME = "corridor_designer"


def read_warning():
    box = QApplication.activeModalWidget()
    warnings.append(box.text() if isinstance(box, QMessageBox) else "")
    box.close()


assert not qgis.utils.available_plugins.count(NAME)
planner.fill_screen()

# First as on a QGIS that lacks them.
sys.modules.update(scipy=None, matplotlib=None)
pyplugin_installer.instance().installFromZipFile(sys.argv[1])
assert qgis.utils.plugins[NAME].__module__ == f"{NAME}.plugin"
assert sys.modules[NAME].__file__.startswith(QgsApplication.qgisSettingsDirPath())
assert QgsApplication.processingRegistry().algorithmById(f"{NAME}:design")
warnings = []
QTimer.singleShot(0, read_warning)
qgis.utils.iface.mainWindow().findChild(QAction, NAME).trigger()
assert "sudo apt install python3-scipy python3-matplotlib" in warnings[0]
del sys.modules["scipy"], sys.modules["matplotlib"]

dock = planner.open_dock()
planner.load_example(dock)
planner.choose(dock.inputs.search.effort, "quick")
said = planner.run(dock)
assert len(QgsProject.instance().mapLayersByName("Axis")) == 2, said

page = importlib.import_module(f"{NAME}.ui.help").open_help().page
assert "cheapest" in page.toPlainText()
assert page.loadResource(
    QTextDocument.ResourceType.ImageResource, QUrl("docs/images/qgis.png")
).width()
