"""Works the plugin inside the QGIS desktop as a planner does, with the screen's own pointer."""

import json
import subprocess
import time
from importlib import import_module

import qgis.utils
from desktop import PLUGIN
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox, QScrollArea, QToolButton
from qgis.utils import iface

_PATIENCE = 300  # Seconds. It only turns a hang into a failure.
_double_until = {}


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


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)
    QApplication.sync()  # Returns once the screen has handed over its events, however slow it is.
    pause()


def _moving_to(widget, position):
    pause()
    area = widget
    while area is not None:
        if isinstance(area, QScrollArea):
            area.ensureWidgetVisible(widget)
        area = None if area.isWindow() else area.parentWidget()
    assert widget.isVisible() and widget.isEnabled()
    place = widget.mapToGlobal(widget.rect().center() if position is None else position)
    place *= widget.devicePixelRatioF()
    return "mousemove", place.x(), place.y()


def hover(widget, position=None):
    xdotool(*_moving_to(widget, position))


def click(widget, position=None):
    move = _moving_to(widget, position)
    # Qt would take a quick second click on one place for a double click.
    wait_until(lambda: time.monotonic() > _double_until.get(move, 0))
    xdotool(*move, "click", "--delay", 0, 1)
    _double_until[move] = time.monotonic() + QApplication.doubleClickInterval() / 1000


def drag(widget, start, end):
    xdotool(*_moving_to(widget, start), "mousedown", 1)
    hover(widget, (start + end) / 2)
    hover(widget, end)
    xdotool("mouseup", 1)


def press(widget, *keys):
    """With no window manager, the pointer must be over the window that is to have the keys."""
    hover(widget.window(), QPoint(2, 2))
    widget.activateWindow()
    widget.setFocus()
    wait_until(lambda: QApplication.activeWindow() is widget.window())
    xdotool("key", *keys)


def click_cell(table, row, column):
    table.scrollToItem(table.item(row, column))
    click(table.viewport(), table.visualItemRect(table.item(row, column)).center())


def click_tick(table, row):
    table.scrollToItem(table.item(row, 0))
    box = table.visualItemRect(table.item(row, 0))
    click(table.viewport(), QPoint(box.left() + 10, box.center().y()))


def click_tab(tabs, page):
    click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())


def map_pixel(point):
    """Of a point in the map's CRS."""
    pixel = iface.mapCanvas().getCoordinateTransform().transform(point)
    return QPoint(round(pixel.x()), round(pixel.y()))


def click_map(point, miss=0):
    """Clicks a point in the map's CRS, or `miss` pixels beside it."""
    click(iface.mapCanvas().viewport(), map_pixel(point) + QPoint(miss, 0))


def open_dock():
    action = iface.mainWindow().findChild(QAction, "corridor_designer")
    toolbar = iface.pluginToolBar()
    buttons = toolbar.findChildren(QToolButton)
    next(button for button in buttons if button.defaultAction() is action).click()
    pause()
    return qgis.utils.plugins[PLUGIN].dock


def load_example(dock):
    """Then chooses again the effort and the structures, with which the checks keep runs short."""
    fields = dock.inputs.search.effort, dock.inputs.structures.kinds
    chosen = [field.state() for field in fields]
    QgsProject.instance().setDirty(False)
    click(dock.example_button)
    wait_until(lambda: dock.inputs.terminals.end.point is not None)
    for field, state in zip(fields, chosen):
        field.restore(state)
    QgsProject.instance().setDirty(False)


def answer(button=QMessageBox.StandardButton.Yes):
    """Answers the next message box. The list that is returned then holds its text."""
    asked = []

    def look():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            asked.append(box.text())
            box.button(button).click()
        else:
            QTimer.singleShot(50, look)

    look()
    return asked


def choose(box, value):
    box.setCurrentIndex(box.findData(value))


def finish(dock):
    """Waits for the dock's job and the studies after it, and returns what the dock then says."""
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


def labels_on_the_map():
    canvas, done = iface.mapCanvas(), []
    was_rendering = canvas.renderFlag()
    drawn()
    canvas.setRenderFlag(True)
    link = canvas.mapCanvasRefreshed.connect(lambda: done.append(True))
    canvas.refresh()
    wait_until(lambda: done and not canvas.isDrawing())
    canvas.mapCanvasRefreshed.disconnect(link)
    canvas.setRenderFlag(was_rendering)
    placed = canvas.labelingResults().labelsWithinRect(canvas.extent())
    return {one.labelText.strip() for one in placed}


def drawn():
    pause(300)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    pause()
