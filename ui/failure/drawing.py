"""A refusal on the map: its nearest miss as a broken red line, and a mark at each fault."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QColor

from ...core.model.refusal import Refusal
from ..formatter import say
from ..projection import extent_in
from ..results.map_items import MapLabel, MapLine
from ..runs.places import bounds

_COLOUR, _CAPTION = "#d7191c", "#444444"
_SAME_PLACE = 0.05
"""Faults nearer than this share of the line's length have one label, as two would overlap."""
_LABEL_SHARES = np.array([0.5, 0.35, 0.65, 0.2, 0.8])
_SHORTEST_LABELLED = 300.0
"""Metres. The label of a shorter line would hide it, or that of its fault."""
_CLOSE_VIEW = 250.0
"""Metres to each side of a fault."""


class MissDrawing(QObject):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._refusal: Refusal | None = None
        self.line: MapLine | None = None
        self.labels: list[MapLabel] = []
        canvas.destinationCrsChanged.connect(self._draw)

    def show(self, refusal: Refusal | None) -> None:
        self._refusal = refusal
        self._draw()

    def bring_into_view(self) -> None:
        """Leaves the map alone if it already shows all."""
        if self._refusal is not None and len(self._refusal.line):
            self._zoom(self._refusal.line, unless_shown=True)

    def zoom_to(self, place: complex) -> None:
        self._zoom(place + _CLOSE_VIEW * np.array([-1 - 1j, 1 + 1j]))

    def shut_down(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self.show(None)

    def _zoom(self, points: np.ndarray, unless_shown: bool = False) -> None:
        if self._refusal is None:
            return
        canvas, context = self._canvas, QgsProject.instance().transformContext()
        wanted = bounds(points, self._refusal.crs)
        box = extent_in(wanted, canvas.mapSettings().destinationCrs(), context)
        if box is None or (unless_shown and canvas.extent().contains(box)):
            return
        canvas.setExtent(box.buffered(max(box.width(), box.height()) / 8))
        canvas.refresh()

    def _draw(self) -> None:
        for item in filter(None, (self.line, *self.labels)):
            self._canvas.scene().removeItem(item)
        self.line, self.labels, refusal = None, [], self._refusal
        if refusal is None or not len(refusal.line):
            return
        self.line = MapLine(self._canvas, QColor(_COLOUR), 2)
        self.line.setLineStyle(Qt.PenStyle.DashLine)
        self.line.setSecondaryStrokeColor(QColor("white"))
        self.line.lay(refusal.line, refusal.crs)
        stations = np.append(0, np.cumsum(np.abs(np.diff(refusal.line))))
        marks = _marks(refusal, _SAME_PLACE * stations[-1])
        for place, numbers in marks.items():
            text = say("✗ Fault {numbers}", numbers=", ".join(numbers))
            self._label(place, refusal.crs, text, _COLOUR)
        if stations[-1] >= _SHORTEST_LABELLED:
            places = np.interp(_LABEL_SHARES * stations[-1], stations, refusal.line)
            room = np.abs(places[:, None] - [*marks, *refusal.line[[0, -1]]]).min(axis=1)
            clearest = complex(places[room.argmax()])
            self._label(clearest, refusal.crs, say("Not a valid road"), _CAPTION)

    def _label(self, place: complex, crs: str, text: str, colour: str) -> None:
        self.labels.append(MapLabel(self._canvas, QColor(colour)))
        self.labels[-1].put(place, crs, text)


def _marks(refusal: Refusal, apart: float) -> dict[complex, list[str]]:
    """The numbers of the faults, by the place of their label."""
    marks: dict[complex, list[str]] = {}
    for number, fault in enumerate(refusal.worst_faults, 1):
        if fault.place is not None:
            shared = [place for place in marks if abs(place - fault.place) <= apart]
            marks.setdefault([*shared, fault.place][0], []).append(str(number))
    return marks
