"""During a search, its best roads on the map with their costs."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor

from ...core.alternative import Alternative
from ...core.export.colours import alternative_colour
from ...core.messages import Message, Quantity, Unit, Voice
from ...core.names import road_label
from .map_items import MapLabel, MapLine


class BestSoFar(QObject):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.items: list[tuple[MapLine, MapLabel]] = []
        self._shown: tuple[Sequence[Alternative], str, Voice] = ((), "", Voice())
        canvas.destinationCrsChanged.connect(self._draw)

    def show(self, roads: Sequence[Alternative], crs: str, voice: Voice) -> None:
        self._shown = roads, crs, voice
        self._draw()

    def shut_down(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self.show((), "", Voice())

    def _draw(self) -> None:
        roads, crs, voice = self._shown
        while len(self.items) > len(roads):
            for item in self.items.pop():
                self._canvas.scene().removeItem(item)
        for index in range(len(self.items), len(roads)):
            colour = QColor(alternative_colour(index))
            axis = MapLine(self._canvas, colour, 3)
            axis.setSecondaryStrokeColor(QColor("white"))
            self.items.append((axis, MapLabel(self._canvas, colour)))
        for index, (road, (axis, label)) in enumerate(zip(roads, self.items), 1):
            points, cost = road.survey.points, Quantity(road.total, Unit.MONEY)
            axis.lay(points, crs)
            text = voice.say(Message("{name}: {cost}", name=road_label(road.name), cost=cost))
            label.put(points[len(points) * (index + 1) // (len(roads) + 3)], crs, text)
