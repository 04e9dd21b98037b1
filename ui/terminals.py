"""The road's start and end: clicked on the map or typed, and shown in the project's CRS."""

from __future__ import annotations

import math
from functools import partial

from qgis.core import QgsPointXY, QgsRasterLayer, QgsReferencedPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QLineEdit, QToolButton

from ..core.errors import InputError
from ..core.messages import Message
from .point_tool import PointTool
from .projection import crs_of, point_in
from .terminal_marker import TerminalMarker
from .voice import say
from .widgets import Group, paragraph, row, yielding


class Terminal(QObject):
    """Keeps its point in the CRS where it was given, so that a change of CRS cannot move it."""

    def __init__(self, canvas: QgsMapCanvas, name: Message, marker: TerminalMarker) -> None:
        super().__init__()
        self._canvas, self._name, self.marker = canvas, name, marker
        self.point: QgsReferencedPointXY | None = None
        self.x, self.y = QLineEdit(), QLineEdit()
        for box in (self.x, self.y):
            yielding(box).textEdited.connect(self._typed)
        self.button = QToolButton()
        self.button.setText(say("Pick"))
        self.button.setCheckable(True)
        self.button.setToolTip(say("Click the {terminal} point on the map.", terminal=name))
        self.button.setAccessibleName(say("Pick {terminal}", terminal=name))

    def set_point(self, point: QgsReferencedPointXY | None) -> None:
        self.point = point
        crs = self._canvas.mapSettings().destinationCrs()
        shown = None if point is None else point_in(point, crs)
        self.marker.move_to(shown)
        in_degrees = crs.isGeographic()
        names = (
            (say("Longitude"), say("Latitude")) if in_degrees else (say("Easting"), say("Northing"))
        )
        for index, (box, name) in enumerate(zip((self.x, self.y), names)):
            box.setPlaceholderText(name)
            box.setToolTip(say("{axis}, in the project's CRS.", axis=name))
            box.setText("" if shown is None else f"{shown[index]:.{7 if in_degrees else 2}f}")
            box.setCursorPosition(0)

    def on(self, dem: QgsRasterLayer) -> list[float]:
        """The coordinates in the DEM's CRS."""
        if self.point is None:
            raise InputError(
                "The road has no {terminal} point. Press Pick and click the map, or type two "
                "coordinates with no thousands separator.",
                terminal=self._name,
            )
        point = point_in(self.point, crs_of(dem))
        if point is None or not dem.extent().contains(point):
            raise InputError(
                'The {terminal} point lies outside "{dem}". Move it, or choose another DEM.',
                terminal=self._name,
                dem=dem.name(),
            )
        return [point.x(), point.y()]

    def _typed(self) -> None:
        x, y = (_number(box.text()) for box in (self.x, self.y))
        point = QgsPointXY(x, y) if math.isfinite(x + y) else None
        crs = self._canvas.mapSettings().destinationCrs()
        self.point = None if point is None else QgsReferencedPointXY(point, crs)
        self.marker.move_to(point)


class TerminalsForm(Group):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(say("Terminals"))
        self._canvas = canvas
        self.start = Terminal(canvas, Message("start"), TerminalMarker(canvas, "A", "#1b7837"))
        self.end = Terminal(canvas, Message("end"), TerminalMarker(canvas, "B", "#b2182b"))
        self._both = (self.start, self.end)
        self._picking: Terminal | None = None
        self._hint = paragraph()
        for terminal, label in zip(self._both, (say("Start (A)"), say("End (B)"))):
            self.form.addRow(label, row(terminal.x, terminal.y, terminal.button))
            terminal.button.clicked.connect(partial(self._toggle, terminal))
        self.form.addRow(self._hint)
        self._tool = PointTool(canvas)
        self._tool.picked.connect(self._picked)
        self._tool.deactivated.connect(self._wait_for)
        canvas.destinationCrsChanged.connect(self._follow_crs)
        self._follow_crs()

    def clear(self) -> None:
        self.stop_picking()
        for terminal in self._both:
            terminal.set_point(None)

    def stop_picking(self) -> None:
        self._tool.end()

    def show_markers(self, shown: bool) -> None:
        for terminal in self._both:
            terminal.marker.setOpacity(float(shown))

    def shut_down(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._follow_crs)
        self.stop_picking()
        self._tool.deleteLater()
        for terminal in self._both:
            self._canvas.scene().removeItem(terminal.marker)

    def _toggle(self, terminal: Terminal, pressed: bool) -> None:
        if pressed:
            self._tool.begin()
            self._wait_for(terminal)
        else:
            self.stop_picking()

    def _picked(self, point: QgsPointXY) -> None:
        if self._picking is not None:
            crs = self._canvas.mapSettings().destinationCrs()
            self._picking.set_point(QgsReferencedPointXY(point, crs))
        if self._picking is self.start and self.end.point is None:
            self._wait_for(self.end)
        else:
            self.stop_picking()

    def _wait_for(self, picking: Terminal | None = None) -> None:
        self._picking = picking
        for terminal in self._both:
            terminal.button.setChecked(terminal is picking)
        if picking is not None:
            self._hint.setText(picking.button.toolTip())
        else:
            crs = self._canvas.mapSettings().destinationCrs()
            name = crs.authid() or say("the project's CRS")
            self._hint.setText(say("Pick on the map, or type in {crs}.", crs=name))

    def _follow_crs(self) -> None:
        for terminal in self._both:
            terminal.set_point(terminal.point)
        self._wait_for(self._picking)


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan
