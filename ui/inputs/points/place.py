"""A point that is clicked, dragged or typed, and shown in the project's CRS."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import QLocale, pyqtSignal
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ....core.site.terminals import OUTSIDE, SWAPPED
from ....core.text.coordinates import parse_point
from ....core.text.errors import InputError
from ....core.text.messages import Message
from ...formatter import say
from ...projection import crs_definition, point_in
from ...widgets import row, shrinkable
from ..fields.quantity_box import is_number
from .map_link import MapLink, PickButton
from .marker import Marker

_WGS_84 = "EPSG:4326"


class Place(QWidget):
    """Keeps its point in the CRS where it was given, so that a change of CRS cannot move it."""

    edited = pyqtSignal()
    dragged = pyqtSignal()
    """Its marker has been dragged, and the point is about to follow."""
    placed = pyqtSignal()
    """The mouse has set the point, by a click or a drag."""
    default = None

    def __init__(self, link: MapLink, name: Message, marker: Marker) -> None:
        super().__init__()
        self._link, self.marker = link, marker
        self.point: QgsReferencedPointXY | None = None
        self.east, self.north = QLineEdit(), QLineEdit()
        for box in (self.east, self.north):
            shrinkable(box).textEdited.connect(self._typed)
        self.button = PickButton(link, say("Pick"), "")
        self.button.picked.connect(self._picked)
        marker.on_drop = self._dropped
        self.setLayout(row(self.east, self.north, self.button))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.setFocusProxy(self.east)
        link.crs_changed.connect(self._follow_crs)
        self.rename(name)

    def rename(self, name: Message) -> None:
        self.name = name
        self.button.setToolTip(say("Click the {terminal} point on the map.", terminal=name))
        self.button.setAccessibleName(say("Pick {terminal}", terminal=name))
        self._follow_crs()

    def set_point(self, point: QgsReferencedPointXY | None) -> None:
        self.point = point
        self.east.clear()
        self.north.clear()
        self._follow_crs()
        self.edited.emit()

    def state(self) -> dict[str, Any] | None:
        point = self.point
        if point is None:
            return None
        return {"x": point.x(), "y": point.y(), "crs": crs_definition(point.crs())}

    def restore(self, state: Any) -> None:
        x, y, crs = map((state if isinstance(state, dict) else {}).get, ("x", "y", "crs"))
        if is_number(x) and is_number(y) and isinstance(crs, str):
            self.set_point(
                QgsReferencedPointXY(QgsPointXY(x, y), QgsCoordinateReferenceSystem(crs))
            )
        else:
            self.set_point(None)

    def is_blank(self) -> bool:
        return self.point is None and not (self.east.text() or self.north.text())

    def on(self, terrain: QgsReferencedRectangle, dem: str) -> list[float]:
        """The coordinates in the terrain's CRS."""
        if self.is_blank():
            raise InputError(
                "The road has no {terminal} point. Press Pick and click the map, or type its "
                "coordinates.",
                terminal=self.name,
            )
        given = self._parsed() if self.point is None else self.point
        point = _inside(terrain, given, given.crs())
        if point is not None:
            return [point.x(), point.y()]
        swapped = QgsPointXY(given.y(), given.x())
        if _inside(terrain, swapped, given.crs()) is not None:
            raise InputError(SWAPPED, terminal=self.name, dem=dem)
        for angles in (given, swapped):
            if _inside(terrain, angles, QgsCoordinateReferenceSystem(_WGS_84)) is not None:
                raise InputError(
                    'The {terminal} point lies outside the DEM "{dem}", and looks like degrees, '
                    "which the map is not in. Type it with letters: {longitude} and {latitude}.",
                    terminal=self.name,
                    dem=dem,
                    longitude=f"{abs(angles.x())}{'W' if angles.x() < 0 else 'E'}",
                    latitude=f"{abs(angles.y())}{'S' if angles.y() < 0 else 'N'}",
                )
        raise InputError(OUTSIDE, terminal=self.name, dem=dem)

    def _picked(self, point: QgsReferencedPointXY) -> None:
        self._link.stop_picking()
        self.set_point(point)
        self.placed.emit()

    def _dropped(self, point: QgsReferencedPointXY) -> None:
        self.dragged.emit()
        self._picked(point)

    def _follow_crs(self) -> None:
        in_degrees, shown = self._link.crs().isGeographic(), self._mark()
        axes = (
            (say("Longitude"), say("Latitude")) if in_degrees else (say("Easting"), say("Northing"))
        )
        locale = QLocale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        for index, (box, axis) in enumerate(zip((self.east, self.north), axes)):
            box.setPlaceholderText(axis)
            box.setAccessibleName(say("{axis}, {terminal}", axis=axis, terminal=self.name))
            box.setToolTip(
                say("{axis}, in the project's CRS, or degrees with N, S, E or W.", axis=axis)
            )
            if self.point is not None:
                decimals = 7 if in_degrees else 2
                box.setText("" if shown is None else locale.toString(shown[index], "f", decimals))
                box.setCursorPosition(0)

    def _mark(self) -> QgsPointXY | None:
        shown = None if self.point is None else point_in(self.point, self._link.crs())
        self.marker.move_to(shown)
        return shown

    def _parsed(self) -> QgsReferencedPointXY:
        crs = self._link.crs()
        typed = parse_point(self.east.text(), self.north.text(), crs.isGeographic())
        if typed.in_degrees and not crs.isGeographic():
            crs = QgsCoordinateReferenceSystem(_WGS_84)
        return QgsReferencedPointXY(QgsPointXY(typed.x, typed.y), crs)

    def _typed(self) -> None:
        try:
            self.point = self._parsed()
        except InputError:  # Half typed, perhaps. The problems say what is wrong with it.
            self.point = None
        self._mark()
        self.edited.emit()


def _inside(
    terrain: QgsReferencedRectangle, place: QgsPointXY, crs: QgsCoordinateReferenceSystem
) -> QgsPointXY | None:
    point = point_in(QgsReferencedPointXY(place, crs), terrain.crs())
    return point if point is not None and terrain.contains(point) else None
