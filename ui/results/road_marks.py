"""The selected road's highlight and the marker on the map, which follows the pointer."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsPointXY, QgsProject, QgsReferencedPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor

from ..plots.inspection import Inspection
from ..plots.readout import readings
from ..projection import extent_in, point_in
from ..result_layers import layers_of
from ..runs.comparability import join_the_same_places
from ..runs.places import axis_of, bounds, qgis_crs
from ..runs.run import Road, Run
from ..runs.store import Store
from ..styles import LABELLED_VARIABLE
from .map_items import MapLabel, MapLine

_HOVER_PIXELS = 15
_AROUND_A_PLACE = 120 * (1 + 1j)


class RoadMarks(QObject):
    def __init__(self, canvas: QgsMapCanvas, store: Store, inspection: Inspection) -> None:
        super().__init__()
        self._canvas, self._store, self._inspection = canvas, store, inspection
        self._is_on = False
        self.highlight = MapLine(canvas, QColor(255, 225, 0, 120), 12)
        self._core = MapLine(canvas, QColor(), 4)  # Gives the road its own colour back.
        self.marker = MapLabel(canvas, QColor("#0050c8"))
        self._links = (
            (canvas.xyCoordinates, self._hover),
            (canvas.destinationCrsChanged, self._draw),
            (store.selection_changed, self._draw),
            (store.selection_changed, self._label_selected),
            (inspection.changed, self._mark),
            (inspection.moved, self._mark),
        )
        for signal, slot in self._links:
            signal.connect(slot)
        self._draw()

    def switch(self, is_on: bool) -> None:
        self._is_on = is_on
        self._draw()

    def shut_down(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        for item in (self.highlight, self._core, self.marker):
            self._canvas.scene().removeItem(item)
        self._canvas.expressionContextScope().removeVariable(LABELLED_VARIABLE)

    def zoom_to_run(self, run: Run) -> None:
        """Zooms to a new run's roads, and to those of the shortlist that join the same places."""
        ticked = self._store.shortlist.roads
        rivals = (road for road in ticked if join_the_same_places(road, run.roads[0]))
        self.zoom_to_roads([*run.roads, *rivals])

    def zoom_to_roads(self, roads: Iterable[Road]) -> None:
        """Zooms the map to roads, which must be in one CRS."""
        axes = {road: axis_of(road.design) for road in roads}
        if axes:
            self._zoom(np.concatenate(list(axes.values())), next(iter(axes)).run.crs)

    def zoom_to_station(self, station: float) -> None:
        self._inspection.reveal(station)
        run, road, index = self._inspection.run, self._inspection.road, self._inspection.index
        if run is not None and road is not None and index is not None:
            self._zoom(road.survey.points[index] + np.array([-1, 1]) * _AROUND_A_PLACE, run.crs)

    def _zoom(self, points: np.ndarray, crs: str) -> None:
        shown_in = self._canvas.mapSettings().destinationCrs()
        box = extent_in(bounds(points, crs), shown_in, QgsProject.instance().transformContext())
        if box is not None:
            self._canvas.setExtent(box.buffered(0.06 * max(box.width(), box.height())))
            self._canvas.refresh()

    def _draw(self) -> None:
        road = self._store.selected
        for line in (self.highlight, self._core):
            line.reset()
        if road is not None and self._is_on:
            self._core.setColor(QColor(road.colour))
            for line in (self.highlight, self._core):
                line.lay(axis_of(road.design), road.run.crs)
        self._mark()

    def _label_selected(self) -> None:
        """On this map, though not in a print layout, the other roads show only their names."""
        road, project = self._store.selected, QgsProject.instance()
        scope = self._canvas.expressionContextScope()
        layers = layers_of(project, road.run.package, number=road.number) if road else []
        before = map(project.mapLayer, scope.variable(LABELLED_VARIABLE) or ())
        scope.setVariable(LABELLED_VARIABLE, [layer.id() for layer in layers])
        for layer in (*before, *layers):
            if layer is not None and layer.labelsEnabled():
                layer.triggerRepaint()

    def _mark(self, with_figures: bool = False) -> None:
        """The figures would hide the map's labels, so only a pointer on the map brings them."""
        run, road, index = self._inspection.run, self._inspection.road, self._inspection.index
        if self._is_on and run is not None and road is not None and index is not None:
            text = "\n".join(readings(self._inspection)[:4]) if with_figures else ""
            self.marker.put(road.survey.points[index], run.crs, text)
        else:
            self.marker.hide()

    def _hover(self, pointer: QgsPointXY) -> None:
        run, road = self._inspection.run, self._inspection.road
        if not self._is_on or run is None or road is None:
            return
        shown_in = self._canvas.mapSettings().destinationCrs()
        beside = pointer.project(_HOVER_PIXELS * self._canvas.mapUnitsPerPixel(), 90)
        here, reach = (
            point_in(QgsReferencedPointXY(one, shown_in), qgis_crs(run.crs))
            for one in (pointer, beside)
        )
        if here is not None and reach is not None:
            gaps = np.abs(road.survey.points - complex(here.x(), here.y()))
            if gaps.min() <= here.distance(reach):
                self._inspection.reveal(road.survey.stations[gaps.argmin()])
                self._mark(with_figures=True)
            elif self.marker.text:
                self._mark()
