"""Keeps the runs' groups and layers in step with the store."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsDataProvider, QgsProject

from ..corridor_layer import move_corridor_layer
from ..result_layers import (
    adding_run,
    group_of,
    label_alternative,
    layers_of,
    recolour_alternative,
    remove_layers,
    rename_alternative,
    result_layers,
    show_in_full,
    show_run,
)
from .run import Road, Run
from .store import Store


class Legend:
    def __init__(self, store: Store) -> None:
        self._store, self._project = store, QgsProject.instance()
        store.renamed.connect(self._rename)
        store.recoloured.connect(self._recolour)
        store.ticked.connect(self._tick)
        store.changed.connect(self._label)
        store.removed.connect(self._remove)
        store.selection_changed.connect(self._show_selected)

    def adding(self, run: Run) -> Iterator[None]:
        """Adds the run's layers, a step at each `next`. They stay unticked until `show`."""
        named = [(road.name, road.colour) for road in run.roads]
        return adding_run(self._project, run.package, run.number, named)

    def show(self, run: Run) -> None:
        show_run(self._project, run.package)

    def move(self, run: Run, folder: Path) -> None:
        """Has the run and its layers use a copy of its folder."""
        layers = layers_of(self._project, run.package)
        printed = result_layers(self._project, "layout")
        layers += [
            one for one in printed if Path(one.source()).parent.resolve() == run.folder.resolve()
        ]
        move_corridor_layer(self._project, run.folder, folder)
        run.folder = folder
        for layer in layers:
            file, *options = layer.source().split("|")
            source = "|".join([str(folder / Path(file).name), *options])
            layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())

    def _show_selected(self) -> None:
        if (road := self._store.selected) is not None:
            show_in_full(self._project, road.run.package, road.number)

    def _tick(self, road: Road) -> None:
        """Shows or hides a road. A run that was hidden as a whole shows only its ticked roads."""
        run = group_of(self._project, road.run.package)
        for one in [road] if run is None or run.isVisible() else road.run.roads:
            group = group_of(self._project, one.run.package, one.number)
            if group is not None and one.ticked:
                group.setItemVisibilityCheckedParentRecursive(True)
            elif group is not None:
                group.setItemVisibilityChecked(False)
        if run is not None and not any(one.ticked for one in road.run.roads):
            run.setItemVisibilityChecked(False)

    def _label(self) -> None:
        """On the map, as in the comparison, roads of one name are told apart by their runs."""
        for road, name in self._store.shortlist.names.items():
            label_alternative(self._project, road.run.package, road.number, name)

    def _recolour(self, road: Road, old: str) -> None:
        recolour_alternative(self._project, road.run.package, road.number, old, road.colour)

    def _rename(self, road: Road) -> None:
        rename_alternative(self._project, road.run.package, road.number, road.name)

    def _remove(self, road: Road) -> None:
        remove_layers(self._project, road.run.package, road.number)
