"""The road's start and end: clicked on the map or typed, and shown in the project's CRS."""

from __future__ import annotations

from functools import partial

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QLineEdit, QToolButton

from ...core.errors import InputError
from ...core.messages import Message
from ...core.site.terminals import OUTSIDE, SWAPPED
from ...core.site.text.coordinates import parse_point
from ..projection import point_in
from ..voice import say
from ..widgets import Group, paragraph, row, yielding
from .point_tool import PointTool
from .terminal_marker import TerminalMarker

_WGS_84 = "EPSG:4326"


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
            box.setToolTip(
                say("{axis}, in the project's CRS, or degrees with N, S, E or W.", axis=name)
            )
            box.setText("" if shown is None else f"{shown[index]:.{7 if in_degrees else 2}f}")
            box.setCursorPosition(0)

    def on(self, terrain: QgsReferencedRectangle, dem: str) -> list[float]:
        """The coordinates in the terrain's CRS."""
        if self.point is None and not (self.x.text() or self.y.text()):
            raise InputError(
                "The road has no {terminal} point. Press Pick and click the map, or type its "
                "coordinates.",
                terminal=self._name,
            )
        given = self._parsed() if self.point is None else self.point
        point = _inside(terrain, given, given.crs())
        if point is not None:
            return [point.x(), point.y()]
        swapped = QgsPointXY(given.y(), given.x())
        if _inside(terrain, swapped, given.crs()) is not None:
            raise InputError(SWAPPED, terminal=self._name, dem=dem)
        for angles in (given, swapped):
            if _inside(terrain, angles, QgsCoordinateReferenceSystem(_WGS_84)) is not None:
                raise InputError(
                    'The {terminal} point lies outside the DEM "{dem}", and looks like degrees, '
                    "which the map is not in. Type it with letters: {longitude} and {latitude}.",
                    terminal=self._name,
                    dem=dem,
                    longitude=f"{abs(angles.x())}{'W' if angles.x() < 0 else 'E'}",
                    latitude=f"{abs(angles.y())}{'S' if angles.y() < 0 else 'N'}",
                )
        raise InputError(OUTSIDE, terminal=self._name, dem=dem)

    def _parsed(self) -> QgsReferencedPointXY:
        crs = self._canvas.mapSettings().destinationCrs()
        typed = parse_point(self.x.text(), self.y.text(), crs.isGeographic())
        if typed.in_degrees and not crs.isGeographic():
            crs = QgsCoordinateReferenceSystem(_WGS_84)
        return QgsReferencedPointXY(QgsPointXY(typed.x, typed.y), crs)

    def _typed(self) -> None:
        try:
            self.point = self._parsed()
        except InputError:  # Half typed, perhaps. Run says what is wrong with it.
            self.point = None
        crs = self._canvas.mapSettings().destinationCrs()
        self.marker.move_to(None if self.point is None else point_in(self.point, crs))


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


def _inside(
    terrain: QgsReferencedRectangle, place: QgsPointXY, crs: QgsCoordinateReferenceSystem
) -> QgsPointXY | None:
    point = point_in(QgsReferencedPointXY(place, crs), terrain.crs())
    return point if point is not None and terrain.contains(point) else None
