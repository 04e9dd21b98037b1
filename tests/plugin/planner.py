"""Works the plugin inside the QGIS desktop as a planner does, with the screen's own pointer."""

import json
import subprocess
import time
from importlib import import_module

import qgis.utils
from desktop import PLUGIN
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QScrollArea, QToolButton
from qgis.utils import iface

_PATIENCE = 120  # Seconds. It only turns a hang into a failure.


def pause(milliseconds=30):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition):
    deadline = time.monotonic() + _PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "QGIS never got there"
        pause()


def fill_screen():
    iface.mainWindow().setGeometry(QApplication.primaryScreen().geometry())
    iface.messageBar().clearWidgets()
    pause()


def click(widget, position=None):
    pause()
    for area in iface.mainWindow().findChildren(QScrollArea):
        if area.isAncestorOf(widget):
            area.ensureWidgetVisible(widget)
    assert widget.isVisible() and widget.isEnabled()
    place = widget.mapToGlobal(widget.rect().center() if position is None else position)
    subprocess.run(
        ["xdotool", "mousemove", str(place.x()), str(place.y()), "click", "1"], check=True
    )
    pause(100)


def click_map(point, miss=0):
    """Clicks a point in the map's CRS, or `miss` pixels beside it."""
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(point)
    click(canvas.viewport(), QPoint(round(pixel.x()) + miss, round(pixel.y())))


def open_dock():
    action = iface.mainWindow().findChild(QAction, "corridor_designer")
    toolbar = iface.pluginToolBar()
    buttons = toolbar.findChildren(QToolButton)
    next(button for button in buttons if button.defaultAction() is action).click()
    pause()
    return qgis.utils.plugins[PLUGIN].dock


def load_example(dock):
    QgsProject.instance().setDirty(False)
    click(dock.example_button)
    wait_until(lambda: dock.inputs.terminals.end.point is not None)


def choose(box, value):
    box.setCurrentIndex(box.findData(value))


def finish(dock):
    """Waits for the dock's job, and returns what the dock then says."""
    wait_until(lambda: dock.jobs.task is None and not QgsApplication.taskManager().count())
    return dock.jobs.status.text()


def run(dock):
    click(dock.run_button)
    return finish(dock)


def module(name):
    return import_module(f"{PLUGIN}.{name}")


def scenario_of(dock, folder):
    """What Run would hand to the core."""
    snapshot = dock.inputs.snapshot(folder)
    keys = json.loads(json.dumps(dock.inputs.scenario(snapshot), allow_nan=False))
    snapshot.write(lambda: None)
    return module("api").parse_scenario(keys, folder)


def drawn():
    pause(300)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    pause()
